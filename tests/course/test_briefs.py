"""Each student's own design data."""

import zipfile
from types import SimpleNamespace

import nbformat
import pytest
from nbformat.v4 import new_code_cell

from hydrobook.course import CourseError, assign
from hydrobook.course._assigning.autograder import load
from hydrobook.course._assigning.brief_cell import data_of, is_brief
from hydrobook.course._assigning.class_list import Student, find, read_students
from hydrobook.course._assigning.drawing import draw

BRIEF = "# BRIEF\nflow = 1  # m³/s\nfall = 2.50  # m\nbore = 1  # m"
RULES = """\
# IGNORE
# BRIEF RULES
CHOICES = {"flow": [1, 2, 3, 4], "bore": [1, 2]}

def figures(flow, fall, bore):
    if flow == 4:
        raise ValueError
    return {"peak": f"{double(flow)} m³/s in {bore} m"}
"""
SEED = "heron-on-the-weir"
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Mine (7)\n,,,,,Manual Posting\n"
    '    Points Possible,,,,,2\n"A, Student",101,,sa1,One,\n"É, Student",102,,se2,One,\n'
)


def add_brief(master, rules=RULES):
    notebook = nbformat.read(master, 4)
    notebook.cells[-3:-3] = [new_code_cell(BRIEF), new_code_cell(rules)]
    nbformat.write(notebook, master)


def hand_in(submission, name="", identifier=""):
    return SimpleNamespace(submission=submission, name=name, identifier=identifier)


def test_from_class_list_to_flag(master, tmp_path):
    add_brief(master)
    people, out = tmp_path / "class.csv", tmp_path / "out"
    people.write_text("Name,ID\nStudent A,101\nStudent B,102\n=../C,103\n")
    assign(master, out, class_list=people, seed=SEED)
    files = {path.name: path.read_bytes() for path in (out / "student").iterdir()}
    a, b = files["mine-Student-A-101.ipynb"], files["mine-Student-B-102.ipynb"]
    assert len(files) == 3
    for secret in (SEED, "CHOICES", "Student B", "peak"):
        assert secret.encode() not in a
    with zipfile.ZipFile(out / "autograder/mine-autograder.zip") as archive:
        assert not any(SEED.encode() in archive.read(n) for n in archive.namelist() if "/" not in n)
    assert "'=../C" in (out / "autograder/mine-briefs.csv").read_text("utf-8")
    (cell,) = (c.source for c in nbformat.reads(a.decode(), 4).cells if is_brief(c.source))
    assert "  # m³/s\nfall = 2.50  # m\n" in cell

    people.write_text(people.read_text("utf-8") + "Student D,100\n")
    autograder = load(out / "autograder/mine-autograder.zip", tmp_path, people, SEED)
    assert autograder.figures == {"peak": "2 m³/s in 1 m"}
    of, data = autograder.briefs.of, data_of(cell)
    own = of(hand_in("101", "astudent", "101"), a)
    assert (own.student, own.data, own.flag) == ("Student A (101)", data, "")
    assert own.figures == {"peak": f"{2 * data['flow']} m³/s in {data['bore']} m"}
    copied = of(hand_in("Student A.ipynb"), b)
    assert copied.figures == own.figures
    assert "another student, Student B (102)" in copied.flag
    assert "no one student" in of(hand_in("mine.ipynb"), b).flag
    assert "master's own" in of(hand_in("101.ipynb"), master.read_bytes()).flag
    assert "in fall" in of(hand_in("101.ipynb"), a.replace(b"fall = 2.50", b"fall = 3")).flag
    assert "no design data" in of(hand_in("101.ipynb"), b"[").flag

    people.write_text("\n".join(f"Student {letter}" for letter in "ABCDEFG"))
    with pytest.raises(CourseError, match=r"7 students.* only 6 briefs"):
        load(master, tmp_path, people, SEED)


def test_the_draw():
    rules = {"double": lambda x: 2 * x}
    exec(RULES, rules)
    own, keys = data_of(BRIEF), list("abcdef")
    draws = [draw(rules, own, keys, str(seed))[1:] for seed in range(20)]
    for seed, drawn in enumerate(draws):
        assert len({data for data, _ in drawn}) == 6
        assert not any("'flow': 4" in data for data, _ in drawn)
        assert drawn[-1][0] == repr(own)
        assert draw(rules, own, keys[:3], str(seed))[1:] == drawn[:3]
    assert len({drawn[0][0] for drawn in draws}) > 3


def test_what_cannot_be_drawn_is_refused(master, tmp_path):
    people = tmp_path / "class.txt"
    people.write_text("Student A")
    with pytest.raises(CourseError, match="go together"):
        assign(master, tmp_path / "out", class_list=people)
    with pytest.raises(CourseError, match="no brief"):
        load(master, tmp_path, people, SEED)
    add_brief(master, RULES.removeprefix("# IGNORE\n"))
    with pytest.raises(CourseError, match="must open with # IGNORE"):
        assign(master, tmp_path / "out")


@pytest.mark.parametrize(
    ("text", "encoding", "labels"),
    [
        (CANVAS, "utf-8-sig", ["A, Student (101)", "É, Student (102)"]),
        ("sep=;\nSurname;First name;Student no.\nÉ;Student;007\n", "cp1252", ["Student É (007)"]),
        ("Name\tE-mail\nStudent A\ta@example.org\n", "utf-16", ["Student A (a@example.org)"]),
        ("Identifier,Full name,Grade\nParticipant 7,Student A,\n", "utf-8", ["Student A (7)"]),
        (
            "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert\n"
            "Teilnehmer/in7,Student A,,,,\n",
            "utf-8",
            ["Student A (7)"],
        ),
        ("A, Student\r\n\r\nStudent B\r\n", "utf-8", ["A, Student", "Student B"]),
    ],
)
def test_class_lists(tmp_path, text, encoding, labels):
    (tmp_path / "class.csv").write_bytes(text.encode(encoding))
    assert [student.label for student in read_students(tmp_path / "class.csv")] == labels


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("Name,ID\n", "no students"),
        ("Student A\nstudent a\n", "lines 1 and 2"),
        ("Student A,101\n", "no heading"),
    ],
)
def test_bad_class_lists(tmp_path, text, cause):
    (tmp_path / "class.csv").write_text(text, "utf-8")
    with pytest.raises(CourseError, match=cause):
        read_students(tmp_path / "class.csv")


def test_matching():
    people = [Student("Student A", ("1",)), Student("Student A", ("2", "sa2@example.org"))]
    people += [Student("É, Student", ("0303",)), Student("Student AB", ("4",))]
    for name, identifier, entry, place in [
        ("astudent", "2", "", 1),
        ("Student É", "1", "", 2),  # Moodle's number is nobody's ID
        ("", "SA2", "", 1),
        ("", "", "mine-Student-A-1.ipynb", 0),
        ("", "", "303_mine.zip", 2),
        ("", "", "student_ab.ipynb", 3),
    ]:
        assert find(people, name, identifier, entry) == people[place]
    assert find(people, "Student A", "99", "") is None
    assert find(people, "", "", "mine (1).ipynb") is None
