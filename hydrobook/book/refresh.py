"""Run notebooks and store their outputs: ``python -m hydrobook.book.refresh NOTEBOOK...``."""

import argparse
from pathlib import Path

import nbformat
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from hydrobook.book import _boxes, _numbering
from hydrobook.book._execute import execute
from hydrobook.explorers.machinery import WIDGET_MIME

__all__ = ["refresh"]


def refresh(path: Path) -> None:
    """Run one notebook and save it in the committed form. If a cell fails, nothing is saved."""
    notebook = execute(path)
    notebook.metadata.pop("widgets", None)
    notebook.metadata.language_info.pop("version", None)
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        tags = set(_boxes.tags(cell))
        if tags & {"hide-input", "remove-input", "remove-cell", "solution", "exercise"}:
            cell.metadata["jupyter"] = {"source_hidden": True}
        if "solution" in tags:
            cell.metadata["jupyter"]["outputs_hidden"] = cell.metadata["collapsed"] = True
        for output in cell.outputs:
            # A widget means nothing without its kernel.
            output.get("data", {}).pop(WIDGET_MIME, None)
        cell.outputs = [output for output in cell.outputs if output.get("data") != {}]
    nbformat.write(dressed(notebook, path.parent), path)


def dressed(notebook: NotebookNode, folder: Path) -> NotebookNode:
    """The notebook, with its numbers and its boxes up to date."""
    _boxes.take_off(notebook)
    _numbering.number(notebook, folder)
    _boxes.put_on(notebook)
    return notebook


def renumber(path: Path) -> None:
    """Bring a notebook's numbers and boxes up to date, without running it."""
    nbformat.write(dressed(nbformat.read(path, as_version=4), path.parent), path)


def _main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="+", type=Path)
    parser.add_argument("--no-run", action="store_true", help="only renew the numbers and boxes")
    options = parser.parse_args()
    for path in options.notebooks:
        try:
            (renumber if options.no_run else refresh)(path)
        except (OSError, ValueError, CellExecutionError) as error:
            parser.exit(1, f"{path} was left as it is: {error}\n")


if __name__ == "__main__":
    _main()
