"""Downloads as they come. Nothing here runs a notebook."""

import io
import json
import stat
import struct
import sys
import zipfile

import pytest

from hydrobook.course._collecting.hand_ins import hand_ins
from hydrobook.course._errors import CourseError, Unusable


def notebook(*cells, assignment="mine"):
    marks = {"otter": {"assignment_name": assignment}} if assignment else {}
    code = [{"cell_type": "code", "source": source} for source in cells]
    return json.dumps({"cells": code, "metadata": marks}).encode()


BLANK = "def double(x):\n    ..."
ANSWER = "def double(x):\n    return 2 * x"
UNTOUCHED, WORKED = notebook("import otter", BLANK), notebook("import otter", ANSWER)
EARLIER = notebook("import otter", "def double(x):\n    y = 3\n    return y")
CHAPTER = notebook("import numpy\nslope = 1\nflow = 2\ndepth = 3", assignment=None)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def patched(data, offset, form, value):
    """With a field changed in the last member's entry of the zip's list."""
    data = bytearray(data)
    struct.pack_into(form, data, data.rindex(b"PK\1\2") + offset, value)
    return bytes(data)


def from_zip(tmp_path, data):
    (tmp_path / "all.zip").write_bytes(data)
    return hand_ins(tmp_path / "all.zip", "mine", "mine")


def from_folder(tmp_path, files):
    for name, content in files.items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_bytes(content)
    return hand_ins(tmp_path / "in", "mine", "mine")


@pytest.fixture(params=["folder", "zip", "wrapped folder", "wrapped zip", "zip in a folder"])
def download(request, tmp_path):
    def read(files):
        if "wrapped" in request.param:
            files = {f"week/all/{name}": content for name, content in files.items()}
        files = files | {"__MACOSX/._a.ipynb": b"\0", ".DS_Store": b"\0"}
        if request.param == "zip in a folder":
            files = {"submissions.zip": zipped(files)}
        if request.param.endswith("zip"):
            return from_zip(tmp_path, zipped(files))
        return from_folder(tmp_path, files)

    return read


def content(hand_in):
    try:
        return hand_in.read()
    except Unusable:
        return None


def rows(found):
    return {one.submission: (one.name, one.identifier, one.late, content(one)) for one in found}


def test_canvas(download):
    found = download(
        {
            "studenta_101_9001_mine.ipynb": EARLIER,
            "studenta_101_9007_mine-1.ipynb": WORKED,
            "studenta_101_9008_report_2_3_final.pdf": b"%PDF",
            "studenta_LATE_102_9002_MINE.IPYNB": WORKED,
            "stude\u0301nt_b-2_103_9003_mine.ipynb.txt": WORKED,
            "studentlate_104_9004_work.zip": zipped({"a/mine.ipynb": WORKED, "a/._b.ipynb": b""}),
            "studentd_LATE_105_text.html": b"<p>",
            "LATE_anon_a1B2c_9005_mine.json": WORKED,
            "anon_12345_9006_mine.ipynb": WORKED,
            "emailed.ipynb": WORKED,
            "gradebook.csv": b"",
        }
    )
    assert rows(found) == {
        "canvas-101": ("studenta", "101", "no", WORKED),
        "canvas-102": ("studenta", "102", "yes", WORKED),
        "canvas-103": ("studént_b-2", "103", "no", WORKED),
        "canvas-104": ("studentlate", "104", "no", WORKED),
        "canvas-105": ("studentd", "105", "yes", None),
        "canvas-anon_a1B2c": ("", "anon_a1B2c", "yes", WORKED),
        "canvas-anon_12345": ("", "anon_12345", "no", WORKED),
        "emailed.ipynb": ("", "", "", WORKED),
    }
    first = next(one for one in found if one.identifier == "101")
    assert first.file == first.former_keys[0] == "studenta_101_9007_mine-1.ipynb"
    assert "9001_mine.ipynb (it was uploaded earlier)" in first.note
    assert len(first.former_keys) == 3


def test_moodle(download):
    found = download(
        {
            "Student A_7_assignsubmission_file/mine.ipynb": WORKED,
            "Student A_7_assignsubmission_onlinetext/onlinetext.html": b"<p>",
            "Student A_8_assignsubmission_file_/deep/er/mine.ipynb": WORKED,
            "Student Ø-2_9_assignsubmission_file_my_1_2_work.ipynb": WORKED,
            "Student C_10_assignsubmission_onlinetext_onlinetext.html": b"<p>",
        }
    )
    assert rows(found) == {
        "moodle-7": ("Student A", "7", "", WORKED),
        "moodle-8": ("Student A", "8", "", WORKED),
        "moodle-9": ("Student Ø-2", "9", "", WORKED),
        "moodle-10": ("Student C", "10", "", None),
    }


def test_blackboard(download):
    one, two = "attempt_2026-03-01-09-00-00", "attempt_2026-03-02-08-00-00"
    found = download(
        {
            f"Week_4_s_a_{one}.txt": "Name: Student Å (s_a)\r\nAssignment: Week_4".encode(),
            f"Week_4_s_a_{one}_mine.ipynb": EARLIER,
            f"Week_4_s_a_{two}_Untitled.ipynb": notebook(ANSWER, assignment=None),
            f"Week_4_s_b_{one}_mine.ipynb": WORKED,
            f"Week_4_s_b_{two}_mine.ipynb": UNTOUCHED,
            f"Week_4_s_c_{one}.txt": b"Name: Student C (2) (s_c)\n",
        }
    )
    assert rows(found) == {
        "blackboard-s_a": ("Student Å", "s_a", "", notebook(ANSWER, assignment=None)),
        "blackboard-s_b": ("", "s_b", "", WORKED),
        "blackboard-s_c": ("Student C (2)", "s_c", "", None),
    }
    assert [one.look for one in found] == [False, True, False]
    assert "not the last" in found[1].note


@pytest.mark.parametrize(
    "names",
    [
        ["a_b.ipynb", "c_d_e.ipynb", "f_101_9001_mine.ipynb", "notes.txt"],
        ["mine_2026_10_a.ipynb", "mine_2026_11_b.ipynb"],
        ["lab_1_2_a.ipynb", "lab_1_3_b.ipynb"],
        ["lab_101_500_a.ipynb", "lab_101_500_b.ipynb"],
        ["a_101_500_mine.ipynb", "b_101_500_mine.ipynb"],
        ["a_4711_20260301_mine.ipynb", "b_4712_20260302_mine.ipynb"],
        ["a_4711_2026_mine.ipynb", "b_4712_2026_mine.ipynb"],
        ["a_attempt_2_mine.ipynb", "stude\u0301nt.ipynb"],
    ],
)
def test_a_plain_folder_has_a_row_for_each_entry(tmp_path, names):
    found = from_folder(tmp_path, dict.fromkeys(names, WORKED))
    assert rows(found) == dict.fromkeys(names, ("", "", "", WORKED))


def test_the_worked_notebook_is_chosen(tmp_path):
    part = notebook(ANSWER, "slope = ...")
    cases = {
        "untouched": (WORKED, {"mine.ipynb": UNTOUCHED}),
        "appended": (notebook("import otter", BLANK, ANSWER), {"mine.ipynb": UNTOUCHED}),
        "pasted": (
            notebook(ANSWER, assignment=None),
            {"mine.ipynb": UNTOUCHED, "c.ipynb": CHAPTER},
        ),
        "chapter": (part, {"mine.ipynb": CHAPTER}),
        "other": (part, {"mine.ipynb": notebook(ANSWER, assignment="other")}),
        "damaged": (WORKED, {"mine.ipynb": WORKED[:-9], "b.zip": b"PK"}),
        "checkpoint": (
            WORKED,
            {"mine-checkpoint.ipynb": EARLIER, ".ipynb_checkpoints/a.ipynb": b""},
        ),
        "data": (WORKED, {"run_100_200_a.csv": b"", "run_300_400_b.csv": b""}),
        "old": (WORKED, {"mine old.ipynb": EARLIER, "data.json": b"{}"}),
    }
    files = {
        f"{case}/{name}": data
        for case, (right, others) in cases.items()
        for name, data in {"x.ipynb": right, **others}.items()
    }
    found = from_folder(tmp_path, files)
    assert {one.submission: one.read() for one in found} == {c: v[0] for c, v in cases.items()}
    assert all(one.note.startswith(f"Chose {one.submission}/x.ipynb. Passed") for one in found)
    assert [one.submission for one in found if one.look] == ["damaged", "old"]


@pytest.mark.parametrize("encoding", ["cp437", "utf-8"])
def test_names_in_a_zip_that_does_not_give_their_encoding(tmp_path, encoding):
    raw = "é".encode(encoding)
    data = zipped({f"all/{'#' * len(raw)}.ipynb": WORKED})
    data = data.replace(b"all/" + b"#" * len(raw), b"all\\" + raw)
    assert rows(from_zip(tmp_path, data)) == {"é.ipynb": ("", "", "", WORKED)}


GOOD = zipped({"mine.ipynb": WORKED})
BAD = {
    "leads outside": zipped({"mine.ipynb": WORKED, "a/../../b": b""}),
    "'/b' leads": zipped({"/b": b""}),
    "'C:/b' leads": zipped({"C:\\b": b""}),
    "20 deep": zipped({"a/" * 21 + "mine.ipynb": WORKED}),
    "2 GB": patched(GOOD, 24, "<I", 2_100_000_000),
    "password": patched(GOOD, 8, "<H", 1),
    "damaged": GOOD[:-30],
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_download_is_refused_but_a_students_bad_zip_costs_one_row(tmp_path, cause):
    with pytest.raises(CourseError, match=cause):
        from_zip(tmp_path, BAD[cause])
    bad, good = from_zip(tmp_path, zipped({"a.zip": BAD[cause], "b.zip": GOOD}))
    with pytest.raises(Unusable, match=cause):
        bad.read()
    assert good.read() == WORKED


def test_too_many_files(tmp_path, monkeypatch):
    monkeypatch.setattr("hydrobook.course._collecting.download.MOST_FILES", 2)
    with pytest.raises(CourseError, match="over 2 files"):
        from_zip(tmp_path, zipped(dict.fromkeys("abc", b"")))


@pytest.mark.skipif(sys.platform == "win32", reason="Windows lets only administrators make links")
def test_what_is_not_read(tmp_path):
    link = zipfile.ZipInfo("mine.ipynb")
    link.external_attr = stat.S_IFLNK << 16
    (tmp_path / "solution.ipynb").write_bytes(WORKED)
    (tmp_path / "in/linked").mkdir(parents=True)
    (tmp_path / "in/linked/mine.ipynb").symlink_to(tmp_path / "solution.ipynb")
    (tmp_path / "in/own link.ipynb").symlink_to(tmp_path / "solution.ipynb")
    files = {
        "checksum.zip": patched(GOOD, 16, "<I", 0),
        "deep.zip": zipped({"a.zip": zipped({"b.zip": GOOD})}),
        "huge.zip": patched(GOOD, 24, "<I", 60_000_000),
        "link.zip": zipped({link: "../solution.ipynb"}),
        "twice.zip": zipped({"a.zip": GOOD}),
    }
    *bad, own_link, twice = from_folder(tmp_path, files)
    for one, cause in zip(bad, ["damaged", "zips deep", "50 MB", "a link", "a link"], strict=True):
        with pytest.raises(Unusable, match=cause):
            one.read()
    assert own_link.read() == twice.read() == WORKED
