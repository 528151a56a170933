"""The site as a whole: its links, its scoreboard, its access for all, its downloads."""

import functools
import http.server
import re
import shutil
import threading
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from bs4 import BeautifulSoup

from hydrobook import modern

ROOT = Path(__file__).parents[2]
PAGES = re.findall(r"chapters/\S+", (ROOT / "_toc.yml").read_text())


@functools.cache
def parsed(path):
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


@functools.cache
def anchors(path):
    return {tag["id"] for tag in parsed(path).select("[id]")}


def test_every_internal_link_is_relative_and_leads_somewhere(site):
    broken = []
    for page in (site / f"{name}.html" for name in PAGES):
        for tag in parsed(page).select("[href], [src]"):
            url = urlsplit(tag.get("href") or tag.get("src") or "")
            if url.scheme:
                continue
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            if not (target.is_relative_to(site) and target.exists()) or (
                url.fragment and unquote(url.fragment) not in anchors(target)
            ):
                broken.append((page.name, url.geturl()))
    assert not broken


def test_the_reference_has_every_function_of_modern(site):
    functions = {name for name in modern.__all__ if callable(getattr(modern, name))}
    found = anchors(site / "chapters/reference/api.html")
    assert {f"hydrobook.modern.{name}" for name in functions} <= found


@pytest.mark.parametrize("name", PAGES)
def test_on_a_phone_in_the_dark(visit, name):
    page = visit(name, viewport={"width": 375, "height": 700}, color_scheme="dark")
    page.evaluate("window.MathJax?.startup?.promise")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    # Highlighted code and typeset maths are the theme's and MathJax's markup.
    ours = {"include": [["article"]], "exclude": [[".highlight"], ["mjx-container"]]}
    found = Axe().run(page, context=ours, options={"preload": False}).response["violations"]
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    assert not [(v["id"], node["html"][:150]) for v in serious for node in v["nodes"][:2]]


def test_under_a_sub_path(browser, site):
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site.parents[1])
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        base, page = f"http://127.0.0.1:{server.server_port}/_build/html/", browser.new_page()
        answers = []
        page.on("response", lambda response: answers.append((response.url, response.status)))
        page.goto(f"{base}search.html?q=Colebrook")
        page.locator("#search-results a", has_text="Fitting the friction law").first.click()
        page.locator("mjx-container").first.wait_for()
        page.close()
        server.shutdown()
    assert not [a for a in answers if a[1] >= 400 or not a[0].startswith(base)]


def test_a_downloaded_notebook_runs_alone(installed, site, tmp_path):
    page = site / "chapters/guide/experiment.html"
    link = parsed(page).select_one("a.btn-download-source-button")["href"]
    notebook = shutil.copy(page.parent / link, tmp_path)
    installed.run("python", "-m", "hydrobook.book.refresh", notebook)
    assert "image/png" in Path(notebook).read_text("utf-8")
