"""The files of the built book. These tests come first, and so start the build."""

import functools
import json
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from support.contents import PAGES

from hydrobook import modern
from hydrobook.course import assignments


@functools.cache
def tags(path):
    """The attributes of each element of a page."""
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda _, attributes: found.append(dict(attributes))
    parser.feed(path.read_text("utf-8"))
    return [tag for tag in found if tag.keys() & {"id", "href", "src"}]


@functools.cache
def anchors(path):
    return {tag["id"] for tag in tags(path) if "id" in tag}


def test_every_internal_link_is_relative_and_leads_somewhere(site):
    broken = []
    for page in (site / f"{name}.html" for name in PAGES):
        links = {tag.get("href") or tag.get("src") or "" for tag in tags(page)}
        assert len(links) > len(PAGES) / 2  # the sidebar's alone are more
        for url in map(urlsplit, links):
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


def test_the_build_needs_no_widget_script_and_indexes_no_data(site):
    assert "jupyter-widgets" not in (site / "chapters/index.html").read_text("utf-8")
    assert (site / "searchindex.js").stat().st_size < 30_000 * len(PAGES)


def test_the_site_offers_student_versions_and_nothing_secret(visit, site):
    links = visit("chapters/assignments/index").locator("article a[download]")
    offered = links.evaluate_all("all => all.map(a => a.getAttribute('href'))")
    assert sorted(offered) == sorted(f"{name}.ipynb" for name in assignments())
    secrets = {"# SOLUTION", "BEGIN SOLUTION", "hidden: true", "hidden=True"}
    for name, master in assignments().items():
        assert "grader.check" in (site / f"chapters/assignments/{name}.ipynb").read_text("utf-8")
        cells = ["".join(cell["source"]) for cell in json.loads(master.read_bytes())["cells"]]
        secrets |= {re.search(r"test_\w+\(", cell)[0] for cell in cells if "hidden: true" in cell}
        secrets.add(cells[-3][:30])  # the model of the written answer
    for path in site.rglob("*"):
        if (
            path.suffix in (".html", ".ipynb", ".js", ".md", ".txt")
            and "instructors" not in path.name
        ):
            text = path.read_text("utf-8")
            assert not [secret for secret in secrets if secret in text], path
    assert not list(site.rglob("*.zip"))
