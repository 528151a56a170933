"""What an earlier release wrote keeps working. Commit edde44a wrote everything in released/."""

import shutil
from pathlib import Path

import pytest

from hydrobook.course import grade
from hydrobook.course._marking import grading_run

RELEASED = Path(__file__).with_name("released")
AUTOGRADER = RELEASED / "mine-autograder.zip"


@pytest.fixture
def folder(tmp_path):
    """Its student notebook, answered rightly and wrongly, and an empty file."""
    (tmp_path / "in").mkdir()
    for path in RELEASED.glob("in/*.json"):  # as .ipynb, pytest would run them
        shutil.copy(path, tmp_path / "in" / f"{path.stem}.ipynb")
    (tmp_path / "in/c.ipynb").touch()
    return tmp_path / "in"


@pytest.fixture
def resumed(tmp_path, monkeypatch):
    """Its progress file, which must leave nothing to run."""

    def run_all(notebooks, *_):
        assert not list(notebooks)

    shutil.copy(RELEASED / "grades.csv.progress", tmp_path)
    monkeypatch.setattr(grading_run, "run_all", run_all)


def test_its_autograder_grades_its_student_notebooks(folder, tmp_path):
    rows = grade(AUTOGRADER, folder, tmp_path / "grades.csv")
    assert rows.total.fillna(-1).tolist() == [2, 1, -1]
    assert rows.note.tolist()[:2] == ["", ""]
    then, now = (
        path.read_text("utf-8-sig") for path in (RELEASED / "grades.csv", tmp_path / "grades.csv")
    )
    for old, new in zip(then.splitlines()[:3], now.splitlines(), strict=False):
        assert new.startswith(f"{old},")


def test_its_progress_file_is_resumed(folder, resumed, tmp_path):
    assert grade(AUTOGRADER, folder, tmp_path / "grades.csv").q1.tolist()[:2] == [2, 1]
    assert "1 of 1 hidden tests failed" in (tmp_path / "grades-feedback/b.ipynb.txt").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("with_feedback", [True, False])
def test_marks_typed_into_its_grades_are_kept(folder, resumed, tmp_path, with_feedback):
    text = (RELEASED / "grades.csv").read_text("utf-8-sig").replace('"', "").replace(",", ";")
    text = text.replace("2.0;;2.0;2.0;", "2;2,5;2;2;très bien").replace("1.0;;", "1,5;;")
    out = tmp_path / "grades.csv"
    out.write_text(text, "cp1252")
    if with_feedback:
        shutil.copytree(RELEASED / "grades-feedback", tmp_path / "grades-feedback")

    rows = grade(AUTOGRADER, folder, out, overwrite=True)
    assert rows.total.fillna(-1).tolist() == [4.5, 1.5, -1]
    assert rows.note[0] == "très bien"
    assert "1.5 is kept as your mark, though the tests give 1" in rows.look[1]
    assert rows.attrs["copy"].read_text("cp1252") == text


def test_its_rows_for_files_become_one_for_each_student(folder, resumed, tmp_path):
    names = {"a.ipynb": "studenta_11_501_mine.ipynb", "b.ipynb": "studentb_12_502_mine.ipynb"}
    names["c.ipynb"] = "studenta_11_503_notes.txt"
    out = tmp_path / "grades.csv"
    shutil.copy(RELEASED / "grades.csv", out)
    for path in (out, tmp_path / "grades.csv.progress"):
        text = path.read_text("utf-8").replace('2.0,""', '2.0,"3"', 1)
        for old, new in names.items():
            text = text.replace(old, new)
        path.write_text(text, "utf-8")
    for old, new in names.items():
        (folder / old).rename(folder / new)
    rows = grade(AUTOGRADER, folder, out, update=True)
    assert rows[["identifier", "total"]].to_numpy().tolist() == [["11", 5], ["12", 1]]
