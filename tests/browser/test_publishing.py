"""The site as a whole: on a server, and its downloads."""

import functools
import http.server
import shutil
import threading
from pathlib import Path

from bs4 import BeautifulSoup


def test_under_a_sub_path(browser, site):
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        base = f"http://127.0.0.1:{server.server_port}/{site.name}/"
        page, answers = browser.new_page(), []
        page.on("response", lambda response: answers.append((response.url, response.status)))
        page.goto(f"{base}search.html?q=Colebrook")
        page.locator("#search-results a", has_text="Fitting the friction law").first.click()
        page.locator("mjx-container").first.wait_for()
        page.close()
        server.shutdown()
    assert not [a for a in answers if a[1] >= 400 or not a[0].startswith(base)]


def test_a_downloaded_notebook_runs_alone(installed, site, tmp_path):
    page = site / "chapters/guide/experiment.html"
    parsed = BeautifulSoup(page.read_text("utf-8"), "html.parser")
    link = parsed.select_one("a.btn-download-source-button")["href"]
    notebook = shutil.copy(page.parent / link, tmp_path)
    installed.run("python", "-m", "hydrobook.book.refresh", notebook)
    assert "image/png" in Path(notebook).read_text("utf-8")
