"""Each chapter is a lesson, with any record after it."""

import copy
import re

import nbformat
import pytest
from support.contents import LESSONS, ROOT

from hydrobook.book._boxes import RECORD, tags
from hydrobook.book.reader import exercise_titles
from hydrobook.book.refresh import dressed
from hydrobook.checks import VERDICT_MIME
from hydrobook.exercises._catalogue import catalogue
from hydrobook.exercises.machinery import Exercise

CHAPTERS = [ROOT / f"{page}.ipynb" for page in LESSONS]
each = pytest.mark.parametrize("path", CHAPTERS, ids=lambda p: f"{p.parent.name}-{p.stem}")


def layers(path):
    cells = nbformat.read(path, 4).cells
    starts = [i for i, cell in enumerate(cells) if cell.source.startswith(f"## {RECORD}")]
    at = starts[0] if starts else len(cells)
    return cells[:at], cells[at:]


def outputs(cells, kind):
    found = (output.get("data", {}) for cell in cells for output in cell.get("outputs", []))
    return [data[kind] for data in found if kind in data]


@each
def test_its_numbers_and_boxes_are_up_to_date(path):
    notebook = nbformat.read(path, 4)
    assert notebook.cells[0].source.startswith(f"# {CHAPTERS.index(path) + 1}. ")
    assert dressed(copy.deepcopy(notebook), path.parent) == notebook, "run refresh with --no-run"


@each
def test_the_lesson_has_its_parts(path):
    lesson, record = layers(path)
    prose = "\n".join(cell.source for cell in lesson if cell.cell_type == "markdown")
    foundation = path.parent.name == "foundations"
    assert {"prediction", "result", "example"} <= {tag for cell in lesson for tag in tags(cell)}
    assert prose.count("**Worked example") >= 1 + foundation
    assert "\n## What to remember" in prose
    assert len(outputs(lesson, VERDICT_MIME)) <= 6
    assert foundation or outputs(record, VERDICT_MIME)
    assert foundation or "../foundations/" in prose
    assert not any(re.search("^## ", c.source, re.M) for c in record[1:])


@each
def test_it_has_exercises_of_every_kind(path):
    lesson, _ = layers(path)
    titles = exercise_titles(nbformat.v4.new_notebook(cells=lesson))
    kinds = {catalogue(Exercise)[title].kind for title in titles}
    assert len(titles) >= (6 if path.parent.name == "foundations" else 5)
    assert {"Estimate", "Calculation", "Derivation", "Open question"} <= kinds
    assert {"Design", "Diagnosis"} & kinds
    assert "Find the fault" in kinds or path.parent.name != "johansen"


@each
def test_every_figure_has_a_caption(path):
    cells = nbformat.read(path, 4).cells
    for cell, after in zip(cells, [*cells[1:], cells[0]], strict=True):
        assert len(outputs([cell], "image/png")) == ("caption" in tags(after)), cell.source


@each
def test_no_formula_is_left_as_sympy_sets_it(path):
    """The first page of SymPy shows what a bare result looks like."""
    bare = outputs(nbformat.read(path, 4).cells, "text/latex")
    assert len(bare) <= (4 if path == CHAPTERS[0] else 0), bare
