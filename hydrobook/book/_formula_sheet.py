"""Gather the chapters' boxed results, and write the formula sheet from them."""

import posixpath
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from urllib.parse import quote, unquote

import nbformat
from docutils.nodes import make_id
from sphinx.errors import SphinxError

from hydrobook.book import _boxes, reader

PAGE = "chapters/reference/formulas"
PLACE = "<!-- formulas -->"

_ANCHOR = re.compile(r'<a id="[\w-]+"></a>')
_HEADING = re.compile(r"^##? (.+)", re.M)  # a derivation may run through several subsections
_FENCED = re.compile(r"^```.*?^```", re.M | re.S)
# A formula and a piece of code are matched too, so that no link is sought inside them.
_LINK = re.compile(
    r"\$\$.*?\$\$|\$[^$]*\$|`[^`]*`"
    r"|(?P<image>!?)\[(?P<text>[^\[\]]*)\]\((?P<file>[^()#:\s]*)(?P<anchor>#[\w-]+)?\)",
    re.S,
)


def markdown(pages: dict[str, Path]) -> str:
    """The boxes of a book's pages, which are given in order with their files."""
    parts = [
        part
        for page, path in pages.items()
        if path.suffix == ".ipynb"
        for part in _chapter(page, path, pages)
    ]
    return reader.linked("\n\n".join(parts)) or "No chapter has a boxed result."


def _chapter(page: str, path: Path, book: Collection[str]) -> list[str]:
    try:
        notebook = nbformat.reader.reads(path.read_text("utf-8"))  # quick, for it does not validate
    except ValueError as error:
        raise SphinxError(f"{path} failed: {error}") from None
    _boxes.take_off(notebook)
    headings: list[str] = []
    boxes: list[str] = []
    for cell in (cell for cell in notebook.cells if cell.cell_type == "markdown"):
        if "remove-cell" in _boxes.tags(cell):
            continue
        headings += _HEADING.findall(_FENCED.sub("", cell.source))
        if "result" in _boxes.tags(cell):
            text = _moved(_ANCHOR.sub("", cell.source), page, book)
            boxes += _box(text, page, headings[-1] if headings else "")
    title = headings[0] if headings else page
    return [f"## {title}", '<div class="hb-sheet">', *boxes, "</div>"] if boxes else []


def _box(text: str, page: str, section: str) -> Iterator[str]:
    yield '<div class="hb-result">'
    yield text
    address = _from_the_sheet(f"{page}.html") + f"#{make_id(section)}" * bool(section)
    yield f'<a class="hb-derived" href="{address}">From “{section or page}”</a>'
    yield "</div>"


def _moved(text: str, page: str, book: Collection[str]) -> str:
    """Make a page's links lead from the sheet. One to a page that is not in the book is undone."""

    def moved(link: re.Match[str]) -> str:
        if link["text"] is None:
            return link[0]
        file = posixpath.join(posixpath.dirname(page), unquote(link["file"]))
        file = posixpath.normpath(file).lstrip("/") if link["file"] else f"{page}.ipynb"
        name, suffix = posixpath.splitext(file)
        if suffix in (".ipynb", ".md") and name not in book:
            return link["text"]
        return f"{link['image']}[{link['text']}]({_from_the_sheet(file)}{link['anchor'] or ''})"

    return _LINK.sub(moved, text)


def _from_the_sheet(file: str) -> str:
    return quote(posixpath.relpath(file, posixpath.dirname(PAGE)))
