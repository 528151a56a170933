"""Submissions that go wrong, and runs that are cut short."""

import csv
import signal
import subprocess
import sys
import time
import zipfile
from functools import partial

import psutil
import pytest

from hydrobook.course import CourseError, grade
from hydrobook.course._marking.records import Progress

RIGHT = "def double(x):\n    return 2 * x\n"


def sleeper(record):
    """Code that starts a process outside its own session, and notes it.

    Only Linux lets us follow one that also drops its environment and its parent.
    """
    if sys.platform != "linux":
        return (
            "import pathlib, subprocess, sys\n"
            "command = [sys.executable, '-c', 'import time; time.sleep(300)']\n"
            "child = subprocess.Popen(command, start_new_session=True)\n"
            f"pathlib.Path({str(record)!r}).write_text(str(child.pid))\n"
        )
    return (
        "import subprocess\n"
        f"subprocess.run('sleep 300 & echo $! > {record}', "
        f"shell=True, start_new_session=True, env={{}})\n"
    )


def is_running(record):
    try:
        return psutil.Process(int(record.read_text("utf-8"))).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def wait_for(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("it never happened")


def test_every_submission_gets_its_row(master, submit, tmp_path):
    folder, out = tmp_path / "in", tmp_path / "grades.csv"
    submit("=1+1 Søren Ø.ipynb", sleeper(tmp_path / "a") + "open('litter', 'x')\n" + RIGHT)
    submit("crash.ipynb", RIGHT + "import os\nos._exit(1)")
    submit("loop.ipynb", sleeper(tmp_path / "b") + "while True: pass")
    submit("no code.ipynb", "")
    submit("other.ipynb", RIGHT, assignment="sewer")
    submit("pasted.ipynb", RIGHT, assignment=None)
    submit("peek.ipynb", "def double(x):\n    assert x == 1, x\n    return 2\n1 / 0")
    with zipfile.ZipFile(folder / "zipped.zip", "w") as archive:
        archive.write(submit(".own.ipynb", "open('litter', 'x')\n" + RIGHT), "work/a.ipynb")
    (folder / "report.pdf").write_bytes(b"%PDF\xff")
    (folder / "zero.ipynb").touch()
    before = {path: path.read_bytes() for path in folder.iterdir()}

    grade(master, folder, out, cell_limit=3)
    with out.open(encoding="utf-8-sig") as file:
        rows = [(row["submission"], row["status"], row["total"]) for row in csv.DictReader(file)]
    assert rows == [
        ("'=1+1 Søren Ø.ipynb", "graded", "2.0"),
        ("crash.ipynb", "graded", "2.0"),
        ("loop.ipynb", "graded", "0.0"),
        ("no code.ipynb", "empty", ""),
        ("other.ipynb", "wrong assignment", ""),
        ("pasted.ipynb", "graded", "2.0"),
        ("peek.ipynb", "graded", "1.0"),
        ("report.pdf", "not a notebook", ""),
        ("zero.ipynb", "empty", ""),
        ("zipped.zip", "graded", "2.0"),
    ]
    assert not is_running(tmp_path / "a")
    assert not is_running(tmp_path / "b")
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    feedback = (tmp_path / "grades-feedback/peek.ipynb.txt").read_text("utf-8")
    assert "1 of 1 hidden tests failed" in feedback
    assert "4711" not in feedback
    assert "secret" not in feedback

    with pytest.raises(CourseError, match="--overwrite"):
        grade(master, folder, out)
    with pytest.raises(CourseError, match="outside the folder"):
        grade(master, folder, folder / "grades.csv")


@pytest.mark.parametrize("stop", ["interrupt", "kill"])
def test_an_interrupted_run_goes_on(master, submit, tmp_path, stop):
    if stop == "interrupt" and sys.platform == "win32":
        pytest.skip("Windows cannot send Ctrl-C to one process")
    count, record, out = tmp_path / "count", tmp_path / "pid", tmp_path / "grades.csv"
    submit("a.ipynb", f"print('run', file=open({str(count)!r}, 'a'), flush=True)\n{RIGHT}")
    submit("b.ipynb", sleeper(record) + "while True: pass")
    command = [sys.executable, "-m", "hydrobook", "grade", master, tmp_path / "in", "--out", out]
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL) if stop == "interrupt" else None
    with subprocess.Popen([*command, "--jobs", "1"], preexec_fn=listen) as run:
        wait_for(lambda: record.exists() and record.read_text("utf-8"))
        if stop == "interrupt":
            run.send_signal(signal.SIGINT)
        else:
            run.kill()
    wait_for(lambda: not is_running(record))
    assert not out.exists()

    with pytest.raises(CourseError, match="other tests or limits"):
        grade(master, tmp_path / "in", out, time_limit=5)
    submit("b.ipynb", RIGHT)
    assert grade(master, tmp_path / "in", out).total.tolist() == [2, 2]
    assert count.read_text("utf-8") == "run\n"
    assert not (tmp_path / "grades.csv.progress").exists()


def test_a_record_of_format_1_opens_though_its_last_line_is_cut(tmp_path):
    path = tmp_path / "grades.csv.progress"
    path.write_text(
        '{"format": 1, "settings": "s"}\n'
        '{"name": "a.ipynb", "notebook": "n", "outcome": {"status": "crashed", "note": ""}}\n'
        '{"name": "b.ipynb", "noteb'
    )
    progress = Progress(path, "s", overwrite=False)
    assert progress.get("a.ipynb", "n") == {"status": "crashed", "note": ""}
    assert progress.get("b.ipynb", "n") is None
