"""Turn a chapter's plain cells into the book's markup, as Sphinx reads it.

The committed notebooks hold only Markdown that JupyterLab and GitHub can show. A code cell
tagged ``exercise`` calls `exercises.ask`, and becomes a sphinx-exercise box that holds everything.
An exercise may also be written out in the notebook: a Markdown cell with that tag, which opens with
a heading, and then cells tagged ``solution``, which are folded.
"""

import itertools
import re

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from hydrobook.book._boxes import for_the_page, tags
from hydrobook.book._numbering import replace_citations

__all__ = ["read"]

_CALL = re.compile(r"""exercises\.(?:ask|check)\(\s*(["'])(.+?)\1""")
_CALLS = ("exercise", "self-check", "prediction")  # tags of cells that show only their output
_SWITCH = (
    '<label class="hb-switch"><input type="checkbox" role="switch"> '
    "Show the code that draws and checks</label>"
)
_CLOSE = "```{exercise-end}\n```"


def read(text: str) -> NotebookNode:
    """Read a notebook for the build."""
    notebook = nbformat.reads(text, as_version=4)
    cells, label = [], ""
    for solving, group in itertools.groupby(notebook.cells, lambda cell: "solution" in tags(cell)):
        if solving:
            opening = f"```{{solution-start}} {label}\n:class: dropdown\n```"
            cells += [
                new_markdown_cell(opening),
                *group,
                new_markdown_cell("```{solution-end}\n```"),
            ]
            continue
        for cell in group:
            if "self-check" in tags(cell) and cells and cells[-1].source == _CLOSE:
                continue  # the box that `ask` made has an answer form already
            if "exercise" not in tags(cell):
                cells.append(cell)
                continue
            title, body = _title(cell)
            label = "exercise-" + re.sub(r"\W+", "-", title.lower()).strip("-")
            if cell.cell_type == "code":
                opening = f"```{{exercise-start}} {title}\n:label: {label}\n```"
                cells += [new_markdown_cell(opening), cell, new_markdown_cell(_CLOSE)]
            else:
                cell.source = f"````{{exercise}} {title}\n:label: {label}\n{body}\n````"
                cells.append(cell)
    for cell in cells:
        # The notebook folds cells in its own ways; the book folds them by their tags.
        cell.metadata.pop("jupyter", None)
        if cell.cell_type == "code" and any(tag in tags(cell) for tag in _CALLS):
            cell.metadata.tags.append("remove-input")
        elif cell.cell_type == "code" and "hide-input" in tags(cell):
            cell.metadata.tags[cell.metadata.tags.index("hide-input")] = "backstage"
        elif cell.cell_type == "markdown":
            cell.source = linked(cell.source)
        if "solution" in tags(cell):
            cell.source = re.sub(r"<details><summary>.*</summary>|</details>", "", cell.source)
        # A figure's text/plain is its description.
        for output in cell.get("outputs", []):
            if "image/png" in output.get("data", {}):
                cell.metadata["mystnb"] = {"image": {"alt": output.data["text/plain"]}}
    if any("backstage" in tags(cell) for cell in cells) and cells[0].source.startswith("# "):
        title, _, rest = cells[0].source.partition("\n")
        cells[0].source = f"{title}\n\n{_SWITCH}\n\n{rest}"
    elif any("backstage" in tags(cell) for cell in cells):
        cells.insert(0, new_markdown_cell(_SWITCH))
    notebook.cells = for_the_page(cells)
    return notebook


def linked(markdown: str) -> str:
    """Make HTML of the links to a chapter's own anchors, of which Sphinx knows nothing."""
    return replace_citations(
        markdown,
        lambda link: f'<a href="{link[2].replace(".ipynb", ".html")}#{link[3]}">{link[1]}</a>',
    )


def exercise_titles(notebook: NotebookNode) -> list[str]:
    """The titles of the exercises that a notebook sets or checks."""
    code = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")
    return list(dict.fromkeys(call[2] for call in _CALL.finditer(code)))


def _title(cell: NotebookNode) -> tuple[str, str]:
    """An exercise's title, and any Markdown after it."""
    if cell.cell_type == "code":
        if not (call := _CALL.match(cell.source)):
            raise ValueError("an exercise's code cell must open with exercises.ask('its title')")
        return call[2], ""
    if not (heading := re.match(r"### Exercise: (.+)\n", cell.source)):
        raise ValueError("an exercise cell must open with '### Exercise: its title'")
    return heading[1], cell.source[heading.end() :]
