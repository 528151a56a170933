"""The files that Canvas and Moodle import."""

import pytest

from hydrobook.course import CourseError, export
from hydrobook.course._marking.history import History

HEADINGS = "submission,status,q1,essay,total,possible,note,name,identifier,late,file\n"
GRADES = HEADINGS + (
    "{0}-1,graded,15.5,2,17.5,20,,Student A,1,,mine.ipynb\n"
    "{0}-2,graded,16,,16,16,,Student B,2,,mine.ipynb\n"
    "{0}-3,not a notebook,,,,16,,Student C,3,,\n"
    "{0}-4,graded,0,0,0,20,,Student D,4,,mine-1.ipynb\n"
    "{0}-9,graded,1,1,2,20,,Student Z,9,,mine.ipynb\n"
)
CANVAS = (
    "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Mined (7),Week 4: Mine (8),Final Score\r\n"
    ",,,,,,Manual Posting,\r\n"
    "    Points Possible,,,,,5.00,20.00,(read only)\r\n"
    '"A, Student",1,007,sa1,One,1.00,{},"5"\r\n'
    '"B, Student",2,,sb2,One,,{},\r\n'
    '"C, Student",3,,,One,,12.00,\r\n'
    '"D, Student",4,,,One,,EX,\r\n'
    '"É, Student",5,,,One,,,\r\n'
    '"Student, Test",6,,,One,,,\r\n'
)
EMPTY = CANVAS.format("", "")


@pytest.fixture
def run(tmp_path):
    def exported(grades, gradebook, encoding="utf-8", out="out.csv", **options):
        (tmp_path / "grades.csv").write_text(grades, "utf-8")
        (tmp_path / "book.csv").write_bytes(gradebook.encode(encoding))
        report = export(tmp_path / "grades.csv", tmp_path / "book.csv", tmp_path / out, **options)
        return report, report.out.read_bytes().decode(encoding)

    return exported


@pytest.mark.parametrize("column", [None, "week 4: mine", "Week 4: Mine (8)", "8"])
def test_canvas(run, column):
    report, text = run(GRADES.format("canvas"), CANVAS.format("", "3.00"), column=column)
    assert text == CANVAS.format("17.5", "16")
    assert report.not_in_grades == ["É, Student (5)"]
    assert report.not_in_gradebook == ["Student Z (canvas-9)"]
    assert report.no_total == ["C, Student (3)"]
    assert report.left_alone == ["D, Student (4): excused"]
    assert report.unmarked == ["B, Student (2): essay"]
    assert report.replaced == ["B, Student (2): 3.00 becomes 16"]
    assert not report.warnings
    assert "No total, so left as they were (1):\n  C, Student (3)" in str(report)


@pytest.mark.parametrize(
    ("mark", "encoding", "grade"), [(",", "utf-8", '"87,5"'), (";", "cp1252", "87,5")]
)
def test_moodle_in_another_language_and_out_of_100(run, mark, encoding, grade):
    sheet = (
        'ID|"Vollständiger Name"|Status|Bewertung|Bestwertung|Änderbar|Geändert|Kommentar\n'
        'Teilnehmer/in1|"Student A"|Abgegeben|{}|"100,00"|Ja|-|"two\nlines, ""quoted"""\n'
        'Teilnehmer/in2|"Student B"|Abgegeben|{}|"100,00"|Ja|-|\n'
        'Teilnehmer/in3|"Student C"|Abgegeben|"50,00"|"100,00"|Ja|-|\n'
        'Teilnehmer/in4|"Student D"|Abgegeben|{}|"100,00"|Ja|-|\n'
        'Teilnehmer/in9|"Somebody else"|Abgegeben||"100,00"|Ja|-|'
    ).replace("|", mark)
    report, text = run(GRADES.format("moodle"), sheet.format("", "", ""), encoding)
    assert text == sheet.format(grade, "80", "0")  # a missing written mark is not scaled away
    assert "out of 20 are scaled to its 100" in report.warnings[0]
    assert report.not_in_gradebook == ["Student Z (moodle-9)"]


def test_nothing_is_scaled_until_the_whole_is_known(run):
    report, text = run(HEADINGS + "canvas-1,graded,16,,16,16,,,1,,mine.ipynb", EMPTY)
    assert text == CANVAS.format("16", "")
    assert "not scaled" in report.warnings[0]


def test_grades_with_a_row_for_each_file(run):
    grades = (
        "submission,status,q1,essay,total,possible,note\n"
        "astudent_1_9001_mine.ipynb,graded,16,4,20,16,\n"
        "astudent_1_9002_a.pdf,not a notebook,0,,0,16,\n"
        "cstudent_3_9003_mine.ipynb,timed out,0,,0,16,\n"
        "sb2.ipynb,graded,8,,8,16,\n"
    )
    report, text = run(grades, EMPTY)
    assert text == CANVAS.format("20", "8")
    assert report.no_total == ["C, Student (3)"]
    assert report.matched_by_name == ["sb2.ipynb is B, Student (2)"]
    with pytest.raises(CourseError, match="--update"):
        run(grades.replace("4,20", "4,16"), EMPTY, overwrite=True)


def test_a_mark_typed_since_the_total_was_added_up(run):
    record = History(id={"row": "0" * 8}, auto={"q1": "16", "total": "16"})
    grades = "submission,q1,essay,total,identifier,essay comment,record\ncanvas-1,16,{},16,1,,{}"
    with pytest.raises(CourseError, match="--update"):
        run(grades.format("3", record), EMPTY, column="8")
    assert run(grades.format("", record), EMPTY, column="8")[0].filled == 1


def test_what_is_refused(run, tmp_path):
    grades = GRADES.format("canvas")
    scale = "Identifier,Full name,Status,Grade,Scale\nParticipant 1,Student A,,,Pass"
    for cause, given, book, options in [
        ("no assignment 'Final Score'", grades, EMPTY, {"column": "Final Score"}),
        ("cannot tell which", grades, EMPTY.replace("Mined", "Mine"), {}),
        ("neither Canvas's", grades, "a,b\n1,2", {}),
        ("neither Canvas's", grades, "", {}),
        ("quotation mark", grades, EMPTY + '"', {}),
        ("not Scale", grades, scale, {}),
        ("not a number", grades.replace("17.5", "=A1"), EMPTY, {}),
        ("anonymous", HEADINGS + "canvas-anon_a,graded,1,1,2,20,,,anon_a,,mine.ipynb", EMPTY, {}),
        ("a new file", grades, EMPTY, {"out": "grades.csv", "overwrite": True}),
    ]:
        with pytest.raises(CourseError, match=cause):
            run(given, book, **options)
    assert not (tmp_path / "out.csv").exists()
    run(grades, EMPTY)
    with pytest.raises(CourseError, match="--overwrite"):
        run(grades, EMPTY)
