"""Explorers, exercises, boxes and the bench in a real JupyterLab."""

import json
import os
import re
import subprocess
import sys
import time

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect
from support.bench import BOXES, download, mark, write
from support.contents import ROOT

from hydrobook import explorers
from hydrobook.explorers.bench import Bench
from hydrobook.explorers.machinery import WIDGET_MIME

PATIENCE = 120_000  # ms
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
CLOSE = """async () => {
    for (const widget of [...jupyterapp.shell.widgets("main")]) widget.dispose();
    await jupyterapp.serviceManager.sessions.shutdownAll();
}"""


def wait_for(found):
    deadline = time.monotonic() + PATIENCE / 1000
    while not (value := found()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return value


class Lab:
    """JupyterLab's page, with one notebook open at a time."""

    def __init__(self, browser, folder, address):
        self.browser, self.folder, self.address, self.page = browser, folder, address, None

    def start(self):
        """A new page, which remembers nothing of the last."""
        if self.page:
            self.page.close()
        self.page = self.browser.new_page(viewport={"width": 1200, "height": 1100})
        self.page.set_default_timeout(PATIENCE)
        self.page.goto(self.address)
        self.page.wait_for_function("window.jupyterapp?.restored.then(() => true)")

    def shut_down(self):
        self.page.evaluate(CLOSE)

    def open(self, name, notebook=None):
        """Open a notebook in a new kernel. If one is given, it is saved under `name` first."""
        if notebook:
            nbformat.write(notebook, self.folder / name)
        self.shut_down()
        command = "async path => void await jupyterapp.commands.execute('docmanager:open', {path})"
        self.page.evaluate(command, name)
        session = "jupyterapp.shell.currentWidget?.sessionContext?.session"
        self.page.wait_for_function(f"{session}?.kernel?.status == 'idle'")
        return self.page


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    """A new server on loopback, with settings of its own."""
    folder = tmp_path_factory.mktemp("lab")
    homes = {f"JUPYTER_{name}_DIR": str(folder / name) for name in ("CONFIG", "DATA", "RUNTIME")}
    options = [
        "--no-browser",
        "--ip=127.0.0.1",
        "--port=0",
        "--expose-app-in-browser",
        "--ServerApp.allow_root=True",
        "--LabApp.news_url=",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    command = [sys.executable, "-m", "jupyterlab", *options]
    server = subprocess.Popen(command, cwd=folder, env=os.environ | homes)
    try:
        files = wait_for(lambda: list(folder.glob("RUNTIME/jpserver-*.json")))
        about = json.loads(wait_for(files[0].read_bytes))
        lab = Lab(browser, folder, f"{about['url']}lab?reset&token={about['token']}")
        lab.start()
        yield lab
        lab.shut_down()
        lab.page.close()
    finally:
        server.terminate()
        server.wait()


def test_a_saved_explorer_shows_its_still_until_it_is_run(lab):
    cell = new_code_cell("from hydrobook import explorers\nexplorers.chimney")

    def run(page):
        page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        expect(page.locator(".hb-live .hb-scene")).to_be_visible(timeout=PATIENCE)
        expect(page.locator(".jp-RenderedImage img")).to_be_hidden()

    page = lab.open("explorer.ipynb", new_notebook(cells=[cell], metadata=KERNEL))
    run(page)
    page.locator(".hb-live [role=slider]").first.press("ArrowRight")
    moved = explorers.chimney.at([explorers.chimney.start[0] + 1, *explorers.chimney.start[1:]])
    expect(page.locator(".hb-live output")).to_have_text(
        list(moved.readouts.values()), timeout=PATIENCE
    )
    page.evaluate("jupyterapp.commands.execute('docmanager:save')")
    wait_for(lambda: WIDGET_MIME in (lab.folder / "explorer.ipynb").read_text("utf-8"))

    lab.shut_down()
    lab.start()
    page = lab.open("explorer.ipynb")
    expect(page.locator(".jp-RenderedImage img")).to_be_visible(timeout=PATIENCE)
    error = page.get_by_text(re.compile("model not found|Loading widget"))
    error.wait_for(state="attached")
    expect(error).to_be_hidden()
    run(page)


def test_no_solution_shows_until_it_is_asked_for(lab):
    notebook = nbformat.read(ROOT / "chapters/johansen/jet-force.ipynb", 4)
    ask = next(cell for cell in notebook.cells if "exercise" in cell.metadata.get("tags", []))
    notebook.cells = [new_code_cell("from hydrobook import exercises"), ask, new_code_cell("6 * 7")]

    page = lab.open("exercise.ipynb", notebook)
    answer = page.get_by_text("204 N")
    expect(page.get_by_text("A nozzle of 20 mm")).to_be_visible(timeout=PATIENCE)
    expect(answer).to_be_hidden()
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(page.locator(".jp-RenderedText", has_text="42")).to_be_visible(timeout=PATIENCE)
    for title in ("A hint", "Another hint", "Solution"):
        expect(answer).to_be_hidden()
        page.get_by_text(title, exact=True).click()
    expect(answer).to_be_visible()


def test_a_chapter_has_its_boxes_and_a_folded_record(lab):
    notebook = nbformat.read(ROOT / "chapters/johansen/jet-force.ipynb", 4)
    result = next(cell for cell in notebook.cells if "result" in cell.metadata.get("tags", []))
    record = next(cell for cell in notebook.cells if cell.source.startswith("## The text, checked"))
    notebook.cells = [result, record, new_markdown_cell("The long algebra")]

    page = lab.open("boxes.ipynb", notebook)
    expect(page.locator(".hb-result")).to_have_css("border-top-width", "2px", timeout=PATIENCE)
    expect(page.locator(".hb-result mjx-container").first).to_be_visible(timeout=PATIENCE)
    algebra = page.locator(".jp-RenderedMarkdown", has_text="The long algebra")
    expect(algebra).to_be_hidden()
    page.get_by_text("1 cell hidden").click()
    expect(algebra).to_be_visible()


def test_the_bench(lab, tmp_path):
    cell = new_code_cell("from hydrobook.explorers.bench import Bench\nBench(seed=1)")
    page = lab.open("bench.ipynb", new_notebook(cells=[cell], metadata=KERNEL))
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    bench = page.frame_locator(".hb-bench-frame")
    bench.get_by_text("about 1450.0 mm").first.wait_for(state="attached")
    expect(page.locator(".jp-RenderedImage img")).to_be_hidden()
    bench.get_by_label("Valve", exact=True).press("End")
    bench.locator(".hb-watch").click()
    expect(bench.get_by_role("timer")).not_to_have_text("0.00 s")
    bench.locator(".hb-watch").click()
    expect(bench.locator(".hb-collecting")).to_contain_text("Now read the jug")
    write(bench, 900, 300, 0.8, 25)
    assert download(page, bench, tmp_path).read_text("utf-8-sig").splitlines() == [
        f"Pipe,Bore (mm),Length (m),Temperature (°C),{','.join(BOXES)}",
        "A,5,1,18.5,900,300,0.8,25",
    ]
    assert mark(bench, 1000 * Bench().roughness).startswith("Right")
    assert bench.locator("html").evaluate("html => html.scrollHeight <= innerHeight")
