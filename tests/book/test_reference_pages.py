"""The formula sheet and the index, in a small book."""

import shutil
import subprocess
import sys

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_markdown_cell, new_notebook
from sphinx.errors import SphinxError
from support.contents import LESSONS, PAGES, ROOT

from hydrobook.book import _formula_sheet, _index
from hydrobook.book.refresh import dressed

BOX = r"""**A law.** With [water (?)](#eq-law),
[air](../air/one.md) and [oil](../oil/two.ipynb#eq-oil),

<a id="eq-law"></a>
$$v = [a](b)$$"""
AIR = """# 2. Air

## First

A fan is mentioned, and so is a duct.

## A fan, and a duct

Nothing is stressed here.

A *fan* moves air.

## The text, checked

A **bellows**.
"""
INDEX = """# Index

```{book-index}
Fan: air/one, oil/two
  in a duct: air/one "duct"
  belt of: oil/two
Élan: air/one "is mentioned"
Blower: see Fan
Grease: see Oil
Oil: oil/two
```
"""


def write_chapter(path, box):
    cells = [
        new_markdown_cell("# 1. Water\n\n## Why it's wet\n\n```sh\n# no heading\n```"),
        new_markdown_cell(box, metadata={"tags": ["result"]}),
        new_markdown_cell("Not a result."),
    ]
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(dressed(new_notebook(cells=cells), path.parent), path)


def test_a_small_book_gathers_its_own_pages_and_none_goes_stale(tmp_path):
    chapters, site = tmp_path / "chapters", tmp_path / "_build/html/chapters"
    write_chapter(chapters / "water/wet.ipynb", BOX)
    for name, text in {
        "air/one": AIR,
        "reference/book-index": INDEX,
        "reference/formulas": f"# Sheet\n\n{_formula_sheet.PLACE}",
    }.items():
        (chapters / name).parent.mkdir(exist_ok=True)
        (chapters / f"{name}.md").write_text(text, "utf-8")
    shutil.copy(ROOT / "_config.yml", tmp_path)
    (tmp_path / "_toc.yml").write_text(
        "format: jb-book\nroot: chapters/water/wet\nchapters:\n- file: chapters/air/one\n"
        "- file: chapters/reference/formulas\n- file: chapters/reference/book-index"
    )

    def build():
        command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
        run = subprocess.run([*command, tmp_path], capture_output=True, errors="replace")
        assert not run.returncode, run.stdout + run.stderr
        return run.stderr

    def page(name):
        return BeautifulSoup((site / f"{name}.html").read_text("utf-8"), "html.parser").article

    def target(link):
        return page("air/one").find(id=link["href"].removeprefix("../air/one.html#"))

    assert "the index" not in build()
    assert not (site.parent / "genindex.html").exists()
    (box,) = page("reference/formulas").select(".hb-result")
    assert [(link.text, link["href"]) for link in box.select("a")] == [
        ("water (1.1)", "../water/wet.html#eq-law"),
        ("air", "../air/one.html"),
        ("From “Why it\u2019s wet”", "../water/wet.html#why-it-s-wet"),
    ]
    assert page("water/wet").find(id="why-it-s-wet")
    assert "and oil," in box.text
    assert "[a](b)" in box.text
    assert box.select_one(".hb-number").text == "(1.1)"

    index = page("reference/book-index").select_one(".hb-index")
    assert [term.text for term in index.select(".hb-term")] == [
        "Blower",
        "Élan",
        "Fan",
        "in a duct",
    ]
    mention, stressed, heading = index.select("a.hb-locator")
    assert target(mention).text == "A fan is mentioned, and so is a duct."
    assert target(stressed).text == "A fan moves air."
    assert target(heading).h2.text.startswith("A fan, and a duct")
    assert stressed.text == "2\xa0A fan, and a duct"
    assert index.select_one(index.select_one(".hb-see a")["href"]).text.startswith("Fan")

    write_chapter(chapters / "water/wet.ipynb", BOX.replace("A law", "A rule"))
    edited = AIR.replace("A *fan* moves air.", "").replace("is mentioned", "turns")
    (chapters / "air/one.md").write_text(edited + "\nIt is mentioned.", "utf-8")
    assert "seeks 'is mentioned' in chapters/air/one, which does not speak of it" in build()
    assert "A rule." in page("reference/formulas").text
    assert target(page("reference/book-index").select("a.hb-locator")[1]).name == "section"


def test_a_book_without_a_box_says_so():
    assert _formula_sheet.markdown({}) == "No chapter has a boxed result."


def test_a_damaged_notebook_is_named(tmp_path):
    (tmp_path / "torn.ipynb").write_text("{")
    with pytest.raises(SphinxError, match=r"torn\.ipynb failed"):
        _formula_sheet.markdown({"torn": tmp_path / "torn.ipynb"})


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("Fan air/one", "not of the form"),
        ('Fan: air/one "unclosed', "not of the form"),
        ("  belt: air/one", "not of the form"),
        ("Fan: air/one\nFan: air/two", "'Fan' twice"),
        ("Fan: air/one; see also Blower", "'Blower', which is not in the index"),
    ],
)
def test_a_faulty_entry_is_named(lines, cause):
    with pytest.raises(ValueError, match=cause):
        _index.parse(lines.splitlines())


def test_every_entry_of_our_index_names_a_page_of_our_book():
    """The build passes over a page that is not in the book, and so would miss a misspelt one."""
    text = (ROOT / f"{_index.PAGE}.md").read_text("utf-8")
    entries = _index.parse(text.partition("```{book-index}")[2].partition("```")[0].splitlines())
    assert len(entries) >= 200
    every = [each for entry in entries for each in (entry, *entry.subentries)]
    assert all(entry.locators or entry.see or entry.subentries for entry in every)
    named = {page for entry in every for page, _ in entry.locators}
    assert set(LESSONS) <= named <= set(PAGES)
