"""The six assignments, as a student would hand them in."""

import zipfile

import nbformat
import pytest
from otter.run import main as otter_run

from hydrobook.course import CourseError, assign, assignments, grade
from hydrobook.course.masters import make

# A plausible mistake in each, and the points for derivation, function and design that it leaves
MISTAKES = {
    "friction": ("reynolds >= 4000", "reynolds >= 2300", (4, 4, 6)),
    "sewer": ("0.8 * diameter, slope, n", "diameter, slope, n", (4, 6, 4)),
    "chimney": ("max(weather)", "min(weather)", (4, 6, 4)),
    "air-main": ("sp.sqrt(p_2**2 + f * L", "sp.sqrt(p_2**2 + 4 * f * L", (0, 6, 6)),
    "control-volume": (
        "return line.slope,",
        "return (9.81 * masses / momentum).mean(),",
        (4, 3, 6),
    ),
    "blowdown": ("return run.t[-1], coldest", "return run.t[-1], run.y[1, -1]", (4, 4, 6)),
}


@pytest.mark.parametrize("name", assignments())
def test_solution_blank_and_mistake(name, tmp_path):
    made, folder = tmp_path / "made", tmp_path / "in"
    make(assignments()[name], made, run_tests=False)
    folder.mkdir()
    (made / f"student/{name}.ipynb").rename(folder / "blank.ipynb")
    solution = nbformat.read(made / f"autograder/{name}.ipynb", 4)
    nbformat.write(solution, folder / "solution.ipynb")
    right, wrong, points = MISTAKES[name]
    (cell,) = (cell for cell in solution.cells if right in cell.source)
    cell.source = cell.source.replace(right, wrong)
    nbformat.write(solution, folder / "wrong.ipynb")

    rows = grade(name, folder, tmp_path / "grades.csv")
    assert rows.status.tolist() == ["graded"] * 3
    scores = rows[["derivation", "function", "design"]].to_numpy().tolist()
    assert scores == [[0, 0, 0], [4, 6, 6], list(points)]
    assert rows.note.tolist()[:2] == ["", ""]
    assert rows.written.isna().all()


def test_assign(master, submit, tmp_path, monkeypatch):
    out = tmp_path / "out"
    assert [path.relative_to(out).as_posix() for path in assign(master, out)] == [
        "autograder/mine-autograder.zip",
        "autograder/mine.ipynb",
        "student/mine.ipynb",
    ]
    assert "4711" not in (out / "student/mine.ipynb").read_text("utf-8")
    (out / "student/mine.ipynb").write_text("edited")
    with pytest.raises(CourseError, match="--overwrite"):
        assign(master, out)
    assert (out / "student/mine.ipynb").read_text("utf-8") == "edited"

    # The zip works in otter alone, on its own copy of the package, as it must on Gradescope.
    monkeypatch.delenv("PYTHONPATH", raising=False)  # which would come before that copy
    autograder = out / "autograder/mine-autograder.zip"
    code = "import hydrobook\ndouble = lambda x: 2 * x * ('submission' in hydrobook.__file__)"
    path = submit("a.ipynb", code)
    assert otter_run(str(path), autograder=str(autograder), output_dir=None).total == 2
    rows = grade(autograder, path.parent, tmp_path / "grades.csv")
    assert list(rows.columns[2:5]) == ["q1", "essay", "total"]
    assert rows.total[0] == 2
    assert "setup.sh" in zipfile.ZipFile(autograder).namelist()


def test_a_master_whose_solution_fails_is_refused(master, tmp_path):
    master.write_text(master.read_text("utf-8").replace("2 * x", "x + 1"))
    with pytest.raises(CourseError, match="otter cannot use"):
        assign(master, tmp_path / "out")
    assert not (tmp_path / "out").exists()
    with pytest.raises(CourseError, match="one of air-main"):
        assign("sewers", tmp_path / "out")


def test_what_is_no_master_is_refused(master, submit, tmp_path):
    with pytest.raises(CourseError, match="no # BEGIN QUESTION"):
        assign(submit("a.ipynb", "1"), tmp_path / "out")
    master.write_text(master.read_text("utf-8").replace("generate: true", "generate: false"))
    with pytest.raises(CourseError, match="generate: true"):
        assign(master, tmp_path / "out")
