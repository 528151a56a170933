"""Marks that are given by hand, and all that then happens to the grades. No kernel is started."""

import csv
import json
from pathlib import Path

import nbformat
import pytest

from hydrobook.cli import main
from hydrobook.course import CourseError, _grade, export, grade
from hydrobook.course._assigning.autograder import Autograder
from hydrobook.course._assigning.briefs import Brief
from hydrobook.course._marking import grading_run
from hydrobook.course._marking.records import read_grades
from hydrobook.course.masters import make

RIGHT, WRONG = "double = lambda x: 2 * x", "double = lambda x: x + 1"
HIDDEN = '""" # BEGIN TEST CONFIG\nhidden: true\nfailure_message: {}\n""" # END TEST CONFIG'
CHANGED = "essay: the answer has changed since it was marked"


class Week:
    """An instructor's folder, with three hand-ins graded."""

    def __init__(self, master, submit):
        self.master, self.submit, self.folder, self.ran = master, submit, master.parent, []
        self.out = self.folder / "grades.csv"

    def assign(self, idea):
        notebook = nbformat.read(self.master, 4)
        for cell in notebook.cells:
            cell.source = cell.source.replace("# HIDDEN", HIDDEN.format(idea))
            cell.source = cell.source.replace("manual: true", "manual: true\npoints: 4")
        nbformat.write(notebook, self.folder / "own.ipynb")
        self.zip = make(self.folder / "own.ipynb", self.folder / "made", run_tests=False)

    def run_all(self, notebooks, autograder, jobs, seconds, megabytes, done, cell):
        for name, notebook in notebooks:
            self.ran.append(name)
            right = int(RIGHT.encode() in notebook)
            found = {"score": 1 + right, "public": [1, 1], "hidden": [right, 1]}
            found["failed"] = [] if right else [1]
            done(name, {"status": "graded", "note": "", "questions": {"q1": found}})

    def grade(self, **options):
        self.ran.clear()
        rows = grade(self.zip, self.folder / "in", self.out, **{"update": True, **options})
        return rows.set_index(rows.submission.str.removesuffix(".ipynb"))

    def type(self, extra=(), drop=None, encoding="utf-8-sig", **cells):
        """Save as Excel does in much of Europe, with rows and columns turned round."""
        rows = [{c: t for c, t in row.items() if c != drop} for row in read_grades(self.out)]
        for row in rows:
            row |= {c: t.removesuffix(".0") for c, t in row.items() if c != "record"}
            row |= cells.get(row["submission"].removesuffix(".ipynb"), {})
        rows = [*rows[::-1], *extra]
        with self.out.open("w", encoding=encoding, errors="replace", newline="") as file:
            headings = list({column: 0 for row in rows for column in row})[::-1]
            writer = csv.DictWriter(file, headings, delimiter=";")
            writer.writeheader()
            writer.writerows(rows)

    def save_from_page(self, name, value, time, replaces=("",), file="grades-marks.json", **other):
        row = next(row for row in read_grades(self.out) if row["submission"] == name)
        seen = dict(part.split("=") for part in row["record"].split())["seen.essay"]
        edit = {"submission": name, "column": "essay", "value": value, "replaces": replaces}
        edits = [edit | {"seen": seen, "browser": "one", "time": time} | other]
        saved = {"format": "hydrobook marks 1", "assignment": "mine", "edits": edits}
        (self.folder / file).write_text(json.dumps(saved))

    def feedback(self, name):
        return (self.folder / f"grades-feedback/{name}.ipynb.txt").read_text("utf-8")


@pytest.fixture
def week(master, submit, monkeypatch):
    week = Week(master, submit)
    monkeypatch.setattr(grading_run, "run_all", week.run_all)
    week.assign("Large numbers double too.")
    for name, code in {"a": RIGHT, "b": WRONG, "Ł": WRONG}.items():
        submit(f"{name}.ipynb", code)
    week.grade(update=False)
    return week


@pytest.mark.parametrize("lost", ["nothing", "record", "results"])
def test_what_is_typed_survives_every_regrade(week, lost):
    week.type(
        a={"essay": "2,5", "essay comment": "- Bien écrit; bravo", "group": "=1+1"},
        b={"q1": "1,5", "note": "seen in class", "comment": "Come and see me"},
        Ł={"essay": "4"},
        extra=[{"submission": "on paper", "q1": "2", "essay": "1"}],
        encoding="cp1252",
        drop=lost,
    )
    if lost == "results":
        (week.folder / "grades.csv.results").unlink()
    week.submit("late.ipynb", RIGHT)
    (week.folder / "in/a.ipynb").unlink()
    for options in ({}, {"overwrite": True}, {"overwrite": True}, {}):
        before = week.out.read_bytes()
        rows = week.grade(**options)
        totals = {"Ł": 5, "b": 1.5, "a": 4.5, "on paper": 3, "late": 2}
        assert list(rows.total.items()) == list(totals.items())
        assert rows.possible.tolist() == [6, 2, 6, 6, 2]
        assert (rows.group["a"], rows.note["b"]) == ("=1+1", "seen in class")
        assert rows.attrs["look"] == [("a.ipynb", ["its hand-in is not in the folder"])]
        assert not options or rows.attrs["copy"].read_bytes() == before
    assert not week.ran
    assert len(list(week.folder.glob("grades-old-*.csv"))) == 3  # one for the row with no record
    assert "2.5 of 4, marked by hand\n  - Bien écrit; bravo" in week.feedback("a")
    for said in ("(the tests gave 1)", "- Large numbers double too.", "Come and see me"):
        assert said in week.feedback("b")
    assert "Large numbers" not in week.feedback("late")


def test_an_update_runs_what_changed_and_flags_marks_until_they_are_seen_to(week):
    week.type(a={"essay": "3"}, b={"q1": "2"})
    week.submit("a.ipynb", WRONG)
    week.submit("b.ipynb", RIGHT)
    rows = week.grade()
    assert week.ran == ["a.ipynb", "b.ipynb"]
    assert (rows.total["a"], rows.look["a"]) == (4, CHANGED)

    # An override stays one, though the tests agreed with it for a while.
    week.submit("b.ipynb", WRONG)
    week.assign("Other words.")
    rows = week.grade()
    assert len(week.ran) == 3
    assert (rows.q1["b"], rows.look["a"]) == (2, CHANGED)
    week.type(a={"look": ""}, b={"q1": ""})
    rows = week.grade()
    assert (rows.q1["b"], rows.essay["a"], rows.attrs["look"]) == (1, 3, [])
    week.type(a={"submission": "Student A"})
    rows = week.grade()
    assert (rows.essay["a"], "'Student A' was typed" in rows.look["a"]) == (3, True)


def test_the_page_and_the_file_each_give_marks(week):
    week.save_from_page("a.ipynb", "3", time=1)
    assert week.grade().total["a"] == 5
    week.type(a={"essay": "2"})
    rows = week.grade()  # the same saved file, which has been taken in already
    assert (rows.essay["a"], rows.look["a"]) == (2, "")

    week.save_from_page("a.ipynb", "4", time=2, replaces=["3"])
    for _ in range(2):
        assert week.grade().look["a"] == "essay: the marking page has '4', but '2' stands"
    week.save_from_page("a.ipynb", "4", time=3, replaces=["2"], file="elsewhere.json")
    rows = week.grade(marks=week.folder / "elsewhere.json", update=False)
    assert (rows.essay["a"], rows.look["a"]) == (4, "")

    week.save_from_page("b.ipynb", "1", time=4)
    week.submit("b.ipynb", RIGHT)
    assert week.grade().look["b"] == CHANGED


def test_a_comment_from_the_page_outlives_a_code_page(week):
    week.save_from_page("a.ipynb", "Is τ right?", time=1, column="essay comment")
    week.grade()
    week.type(encoding="cp1252")
    assert week.grade()["essay comment"]["a"] == "Is τ right?"


def test_rows_that_excel_has_put_into_one_column(week):
    week.type(a={"essay": "3", "comment": "Good; go on"})
    week.grade()
    with week.out.open(encoding="utf-8-sig", newline="") as file:
        rows = [line.rstrip().replace('"', "", 2).split(";") for line in file]

    def save():
        with week.out.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file, delimiter=";").writerows([*row, ""] for row in rows)

    save()
    assert week.grade().loc["a", ["total", "comment"]].tolist() == [5, "Good; go on"]
    rows[1].append("2")
    save()
    with pytest.raises(CourseError, match="Text to Columns"):
        week.grade()


def test_the_marks_of_one_assignment_never_count_for_another(week, monkeypatch):
    load = _grade.load

    def call_it(name):
        monkeypatch.setattr(
            _grade, "load", lambda *given: Autograder(**vars(load(*given)) | {"assignment": name})
        )

    call_it("next")
    with pytest.raises(CourseError, match="another assignment"):
        week.grade()
    assert week.grade(overwrite=True).attrs["copy"]
    week.type(a={"essay": "3"})
    call_it("mine")
    with pytest.raises(CourseError, match="another assignment"):
        week.grade(overwrite=True)


def test_an_export_counts_every_mark_and_none_of_the_instructors_own_columns(week):
    book, out = week.folder / "book.csv", week.folder / "upload.csv"
    book.write_text(
        "Student,ID,Section,Other (7),Mine (8)\nPoints Possible,,,6,60\nA,101,One,,\nB,102,One,,\n"
    )
    week.save_from_page("a.ipynb", "3", time=1)
    week.type(a={"identifier": "101"})  # so the grades are the newer file
    with pytest.raises(CourseError, match="--update"):
        export(week.out, book, out)
    week.grade()
    week.type(b={"group": "2", "identifier": "102", "total": "4"})
    assert not export(week.out, book, out).unmarked
    assert out.read_text("utf-8").endswith("One,,50\nB,102,One,,40\n")


def test_the_command_ends_with_who_needs_a_look(week, capsys):
    week.type(a={"essay": "40"}, b={"essay": "good"}, Ł={"total": "0,5"})
    (week.folder / "in/zero\x1b.ipynb").touch()
    arguments = [week.zip, week.folder / "in", "--out", week.out, "--update"]
    assert main(["grade", *map(str, arguments)]) == 0
    look = capsys.readouterr().out.partition("Need a look (4):")[2]
    for said in ("over the maximum of 4", "'good' is not a number", "0.5 was typed", "zero\\x1b"):
        assert said in look
    rows = [(row["essay"], row["total"]) for row in read_grades(week.out)]
    assert rows == [("", "0.5"), ("good", ""), ("40.0", "42.0"), ("", "")]


def test_what_cannot_be_done_loses_nothing(week, monkeypatch):
    week.type(a={"essay": "3"})
    week.submit("late.ipynb", RIGHT)
    typed = week.out.read_text("utf-8")
    for name, text, cause in [
        ("~$grades.csv", "", "open in a spreadsheet"),
        ("grades-marks.json", "{", "damaged"),
        ("grades.csv", typed + typed.splitlines()[-1], "two rows for 'a.ipynb'"),
        ("grades.csv", typed.replace("submission", "who"), "no column 'submission'"),
        ("grades.csv", typed.replace("\nid.row", "\n;id.row"), "slipped"),
    ]:
        (week.folder / name).write_text(text, "utf-8")
        with pytest.raises(CourseError, match=cause):
            week.grade(overwrite=True)
        assert (week.folder / name).read_text("utf-8") == text
        (week.folder / name).unlink()
    week.out.write_text(typed, "utf-8")

    def refuse(*_):
        raise PermissionError

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refuse)  # as Windows does, if Excel opens it meanwhile
        with pytest.raises(CourseError, match="save and close"):
            week.grade()
    assert (week.out.read_text("utf-8"), week.ran) == (typed, ["late.ipynb"])
    with monkeypatch.context() as patch:
        patch.setattr(_grade.Results, "save", refuse)  # just after the grades are written
        with pytest.raises(PermissionError):
            week.grade()
    rows = week.grade()
    assert (rows.total["a"], rows.total["late"], rows.attrs["look"], week.ran) == (5, 2, [], [])


def test_a_brief_reaches_the_grades_the_feedback_and_the_page(week, monkeypatch):
    class Briefs:
        def of(self, hand_in, notebook):
            flag = "It holds the data of Student A." if hand_in.submission == "b.ipynb" else ""
            return Brief("", {"flow": 0.04}, {"pipe": "450 mm"}, flag)

    load = _grade.load
    with monkeypatch.context() as patch:
        patch.setattr(
            _grade, "load", lambda *given: Autograder(**vars(load(*given)) | {"briefs": Briefs()})
        )
        week.type(a={"essay": "3"})
        rows = week.grade()
    assert (rows.brief["a"], rows.look["b"]) == ("flow = 0.04", "It holds the data of Student A.")
    assert "450 mm" in week.feedback("a")
    assert "450 mm" in rows.attrs["page"].read_text("utf-8")
    assert "450 mm" not in week.feedback("b")
    assert "Student A" not in week.feedback("b")
    with pytest.raises(CourseError, match="--class-list"):
        week.grade()
