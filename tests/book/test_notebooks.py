"""What nbval would let through, and proof that it catches the rest."""

import re
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from support.contents import PAGES, ROOT

from hydrobook.book.refresh import refresh
from hydrobook.checks import SCALE, VERDICT_MIME

NOTEBOOKS = sorted(
    p
    for p in ROOT.glob("chapters/**/*.ipynb")
    if not {".ipynb_checkpoints", "assignments"} & set(p.parts)
)
CHAPTERS = [path for path in NOTEBOOKS if path.parent.name not in ("chapters", "guide")]


def name(path):
    return f"{path.parent.name}-{path.stem}"


def faults(notebook):
    """Everything that would exempt a cell from comparison, or spoil it without a kernel."""
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for count, cell in enumerate(code, 1):
        if cell.execution_count != count:
            yield f"code cell {count} was cleared or run out of order"
        marks = " ".join([cell.source, *cell.metadata.get("tags", [])])
        if re.search("nbval|pytest_validate|skip-execution|raises-exception", marks, re.I):
            yield f"code cell {count} is exempted from checking"
        if re.search("widget-view|hb-explorer|VBox|'stderr'", str(cell.outputs)):
            yield f"code cell {count} stores a widget, the HTML's data or a warning"


@pytest.mark.parametrize("path", NOTEBOOKS, ids=name)
def test_every_cell_is_checked(path):
    notebook = nbformat.read(path, 4)
    assert not list(faults(notebook)), f"run: python -m hydrobook.book.refresh {path}"
    assert path.relative_to(ROOT).with_suffix("").as_posix() in PAGES


@pytest.mark.parametrize("path", CHAPTERS, ids=name)
def test_a_chapter_has_its_parts(path):
    cells = nbformat.read(path, 4).cells
    tags = [cell.metadata.get("tags", []) for cell in cells]
    exercises = [i for i, tag in enumerate(tags) if "exercise" in tag]
    for at in exercises:
        title = re.fullmatch(r'exercises\.ask\((".+")\)', cells[at].source)[1]
        assert cells[at + 1].source == f"exercises.check({title}, ...)"
        assert "self-check" in tags[at + 1]
        in_sight = cells[at].outputs[0].data["text/markdown"].split("<details")[0]
        assert "**" not in in_sight
    assert not any("solution" in tag for tag in tags)
    shown = [cell for cell in cells if re.fullmatch(r"explorers\.\w+", cell.source)]
    assert shown
    assert all("image/png" in cell.outputs[0].data for cell in shown)

    prose = " ".join(cell.source for cell in cells if cell.cell_type == "markdown")
    module = f"hydrobook/exercises/{path.parent.name}/{path.stem.replace('-', '_')}.py"
    prose += (ROOT / module).read_text("utf-8")
    for cell in cells:
        for number in re.findall(r'^quoted\(.*, "(.+)"\)$', cell.source, re.M):
            assert re.search(rf"(?<![\d.]){re.escape(number)}(?!\.?\d)", prose), number


def records(path):
    outputs = [o for cell in nbformat.read(path, 4).cells for o in cell.get("outputs", [])]
    return [o.data[VERDICT_MIME] for o in outputs if VERDICT_MIME in o.get("data", {})]


@pytest.mark.parametrize("path", [p for p in CHAPTERS if p.parent.name != "foundations"], ids=name)
def test_every_verdict_names_its_question_and_is_a_sentence(path):
    for record in records(path):
        assert record["verdict"] in SCALE[record["against"]]
        assert record["says"].endswith((".", "?"))
        assert not re.search(r"\$|np\.|\bnan\b|derived formula", record["says"])
    assert sum(record["key"] for record in records(path)) == 1


def test_the_front_page_has_a_real_example_of_each_word():
    prose = nbformat.read(ROOT / "chapters/index.ipynb", 4).cells[-1].source
    words = set()
    for part, premises in zip(prose.split("### Is it true?"), (True, False), strict=True):
        for word, page in re.findall(r"^\| \*(.+?)\* \|.*\]\((.+?)\)", part, re.M):
            found = records(ROOT / "chapters" / page)
            assert (word, premises) in {(r["verdict"], r["against"] == "premises") for r in found}
            words.add(word)
    assert words == {word for scale in SCALE.values() for word in scale}


def test_a_cleared_cell_is_a_fault():
    notebook = nbformat.read(ROOT / "chapters/notation.ipynb", 4)
    notebook.cells[-1].update(outputs=[], execution_count=None)
    assert "cleared" in next(faults(notebook))


def run_pytest(notebook, folder, *options):
    nbformat.write(notebook, folder / "spoilt.ipynb")
    command = [sys.executable, "-m", "pytest", "-c", ROOT / "pyproject.toml", "spoilt.ipynb"]
    run = subprocess.run([*command, *options], cwd=folder, capture_output=True)
    return run.stdout.decode(errors="replace")


def test_nbval_fails_on_a_changed_digit_and_on_an_emptied_output(tmp_path):
    notebook = nbformat.read(ROOT / "chapters/notation.ipynb", 4)
    measures, draught, _ = (cell for cell in notebook.cells if cell.cell_type == "code")
    data = measures.outputs[0].data
    data["text/markdown"] = data["text/markdown"].replace("0.31608", "0.31609")
    draught.outputs = []
    assert "2 failed, 1 passed" in run_pytest(notebook, tmp_path, "-k", "Cell")


@pytest.mark.parametrize("chosen", ["Cell or again", "again"])
def test_a_name_that_is_bound_again_is_caught_even_in_a_picture(tmp_path, chosen):
    picture = "display({'image/png': 'AAAA' * len(str(x))}, raw=True)"
    cells = [new_code_cell(code) for code in ("x = 1", "x + 1", picture, "x = 'one'", "2")]
    report = run_pytest(new_notebook(cells=cells), tmp_path, "-k", chosen)
    assert set(re.findall(r"Cell (\d) shows something else", report)) == {"1", "2"}
    assert "1 failed" in report


def test_refresh_leaves_a_failing_notebook_alone(tmp_path):
    path = tmp_path / "broken.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell("1 / 0")]), path)
    before = path.read_bytes()
    with pytest.raises(Exception, match="ZeroDivisionError"):
        refresh(path)
    assert path.read_bytes() == before
