"""Windows and macOS, as far as any system can act them."""

import os
import subprocess
import sys
import zipfile

import nbformat
import pytest

from hydrobook.course import grade
from hydrobook.course._marking import feedback
from hydrobook.course.masters import make

RIGHT = "def double(x):\n    return 2 * x\n"
NO_FORK_OR_ALARM = """
import os, signal
vars(os).pop("fork", None)
for name in ("setitimer", "SIGALRM", "ITIMER_REAL"):
    vars(signal).pop(name, None)
"""
NO_UTF8 = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
links = pytest.mark.skipif(sys.platform == "win32", reason="only administrators may make links")


def test_grading_without_fork_alarms_or_utf8(master, submit, tmp_path, monkeypatch):
    """The time limit is too short for two processes to load their libraries within it."""
    notebook = nbformat.read(master, 4)
    (hidden,) = (cell for cell in notebook.cells if "4711" in cell.source)
    hidden.source = hidden.source.replace("9422", "9422 * len('ρ')")
    nbformat.write(notebook, master)
    submit("a.ipynb", f"while True: pass\n{RIGHT}")
    (tmp_path / "site").mkdir()
    (tmp_path / "site/sitecustomize.py").write_text(NO_FORK_OR_ALARM, "utf-8")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site"), prepend=os.pathsep)
    out = tmp_path / "grades.csv"
    command = [sys.executable, "-m", "hydrobook", "grade", master, tmp_path / "in", "--out", out]
    subprocess.run([*command, "--time-limit", "4"], env=os.environ | NO_UTF8, check=True)
    row = out.read_text("utf-8-sig").splitlines()[1].replace('"', "")
    assert row.startswith("a.ipynb,graded,2.0,,2.0,2.0,cell 1 did not end within 1 s")


@links
def test_a_master_behind_a_link(master, tmp_path):
    """As are macOS's temporary folders. No relative path leads from it, as from another drive."""
    (deep := tmp_path / "private/var").mkdir(parents=True)
    (tmp_path / "var").symlink_to(deep)
    master.rename(deep / master.name)
    autograder = make(tmp_path / "var" / master.name, tmp_path / "made", run_tests=False)
    with zipfile.ZipFile(autograder) as archive:
        assert b"4711" in archive.read("tests/q1.py")


@links
def test_names_that_differ_only_in_case_keep_their_own_feedback(master, tmp_path):
    (notes := tmp_path / "grades-feedback").mkdir()
    (notes / "A.ipynb.txt").touch()
    if not (notes / "a.ipynb.txt").exists():  # act a disk that ignores case
        (notes / "a.ipynb.txt").symlink_to(notes / "A.ipynb.txt")
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        archive.writestr("A.ipynb", "")
        archive.writestr("a.ipynb", "words")
    grade(master, tmp_path / "all.zip", tmp_path / "grades.csv", overwrite=True)
    found = {path.read_text("utf-8").splitlines()[0] for path in notes.iterdir()}
    assert found == {"A.ipynb: empty", "a.ipynb: not a notebook"}


def test_feedback_has_names_that_windows_allows(tmp_path, monkeypatch):
    monkeypatch.setattr(feedback, "_FORBIDDEN", feedback._NOT_ON_WINDOWS)
    given = ["aux.ipynb", "NUL", "why?.ipynb", "a\tb", "auxiliary.ipynb"]
    names = [feedback.feedback_path(tmp_path / "grades.csv", name).name for name in given]
    for name, start in zip(
        names, ["_.ipynb", "_", "why_", "a_b", "auxiliary.ipynb.txt"], strict=True
    ):
        assert name.startswith(start)
