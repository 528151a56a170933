"""Number a chapter's figures, equations and worked examples, and the links that cite them.

The numbers stand in the notebook's own Markdown, so they are the same in JupyterLab, on a page
and in print. A chapter's number is the one in its title.
"""

import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import nbformat
from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx

from hydrobook.book._boxes import tags

_ANCHOR = r'<a id="((?:eq|fig|example|sec)-[\w-]+)"></a>'
_EQUATION = re.compile(r'(<a id="(eq-[\w-]+)"></a>)\s*\$\$(.+?)(?:\\tag\{[^}]*\})?\s*\$\$', re.S)
_CAPTION = re.compile(rf"\A(?:{_ANCHOR}\s*)?(?:\*\*Figure [\d.?]+\*\* )?")
_EXAMPLE = re.compile(rf"\A(?:{_ANCHOR}\s*)?\*\*Worked example(?: [\d.?]*[\d?])?\.? *")
_CODE = re.compile(r"(`+).*?\1", re.S)
_CITATION = re.compile(r"\[([^\[\]]*)\]\(([^()#:\s]*)#((?:eq|fig|example|sec)-[\w-]+)\)")
_NUMBER = re.compile(r"(?:(?<=\()|(?<=[Ff]igure )|(?<=[Ee]xample ))(?:\?|\d+\.\d+)")


def number(notebook: NotebookNode, folder: Path) -> None:
    """Bring the numbers of a notebook that lies in `folder` up to date. Its boxes must be off."""
    own = _count(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = cite(cell.source, folder, own)


def cite(markdown: str, folder: Path, own: dict[str, str]) -> str:
    """Give each link to an anchor the number that its target has."""

    def renewed(link: re.Match[str]) -> str:
        text, page, anchor = link.groups()
        if page and not (folder / page).exists():
            return link[0]  # a notebook that was downloaded alone
        found = _stored(folder / page) if page else own
        if anchor not in found:
            raise ValueError(f"{link[0]} cites an anchor that {page or 'this page'} does not have")
        return f"[{_NUMBER.sub(found[anchor], text, 1)}]({page}#{anchor})"

    return replace_citations(markdown, renewed)


def replace_citations(markdown: str, by: Callable[[re.Match[str]], str]) -> str:
    """Rewrite each link to an anchor, given as its text, page and anchor, unless it is in code."""
    code = [range(*found.span()) for found in _CODE.finditer(markdown)]
    return _CITATION.sub(
        lambda link: link[0] if any(link.start() in span for span in code) else by(link), markdown
    )


def number_exercises(app: Sphinx, _doctree: nodes.document, page: str) -> None:
    """Count a chapter's exercises from 1, under its number. Sphinx counts through the book."""
    title, numbers = app.env.titles.get(page), app.env.toc_fignumbers.get(page, {})
    if title and "exercise" in numbers and (chapter := re.match(r"(\d+)\. ", title.astext())):
        labels = enumerate(numbers["exercise"], 1)
        numbers["exercise"] = {label: (int(chapter[1]), count) for count, label in labels}


def _stored(path: Path) -> dict[str, str]:
    """The anchors of another chapter, and the numbers that they have there."""
    prose = "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    numbered = r"\s*(?:\$\$[^$]*\\tag\{|\*\*Figure |\*\*Worked example )(\d+(?:\.\d+)?)"
    return dict(re.findall(rf"{_ANCHOR}(?:{numbered})?", prose))


def _count(notebook: NotebookNode) -> dict[str, str]:
    cells = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    prose = "\n".join(cell.source for cell in cells)
    chapter = "".join(re.findall(r"\A# (\d+\.) ", prose))
    anchors = re.findall(_ANCHOR, prose)
    if twice := [name for name, times in Counter(anchors).items() if times > 1]:
        raise ValueError(f"the anchor {twice[0]!r} is used twice")
    numbers, counts = dict.fromkeys(anchors, ""), Counter[str]()

    def next_one(kind: str, anchor: str | None) -> str:
        counts[kind] += 1
        numbers[anchor or ""] = f"{chapter}{counts[kind]}"
        return numbers[anchor or ""]

    def equation(found: re.Match[str]) -> str:
        return f"{found[1]}\n\n$${found[3].strip()} \\tag{{{next_one('eq', found[2])}}}$$"

    def opening(found: re.Match[str], kind: str, closing: str) -> str:
        anchor = f'<a id="{found[1]}"></a>' * bool(found[1])
        return f"{anchor}**{kind} {next_one(kind, found[1])}.{closing}"

    for cell in cells:
        cell.source = _EQUATION.sub(equation, cell.source)
        cell.source = _EXAMPLE.sub(lambda found: opening(found, "Worked example", " "), cell.source)
        if "caption" in tags(cell):
            cell.source = _CAPTION.sub(lambda found: opening(found, "Figure", "** "), cell.source)
    return numbers
