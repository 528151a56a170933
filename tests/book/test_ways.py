"""The front page's three ways through the book, and the syllabus that follows them."""

import functools
import json
import re

import pytest
from support.contents import LESSONS, ROOT

from hydrobook.book._boxes import RECORD

CHAPTERS = [ROOT / f"{page}.ipynb" for page in LESSONS]
NUMBERS = {path.resolve(): number for number, path in enumerate(CHAPTERS, 1)}
NAMES = ["A first course", "Sewers and channels", "Gases"]

# A lesson may point back at a chapter that a way leaves out, if it can be followed without it.
ASIDES = {
    (4, 3): "likens Mach's number to Froude's, and a shock to a jump",
    (11, 3): "names a free surface among the things that a model in a pipe leaves out",
    (11, 7): "says who Colding is",
    (11, 9): "quotes his law for clay, to guess where the new constants came from",
    (11, 10): "quotes his allowance for iron, for the same guess",
    (16, 13): "notes that a draining tank has the same coefficient",
    (17, 7): "names a systematic error, and explains this one",
    (17, 9): "names the fitting of a line, and shows how to do it by hand",
    (18, 17): "quotes the one result of Johansen's that it uses",
    (20, 14): "derives its formula afresh, and then likens it to the one for air",
    (25, 19): "likens a loss to one that it has just explained",
    (25, 20): "restates the share that Johansen allows a jet",
}


def prose(path):
    cells = json.loads(path.read_bytes())["cells"]
    return "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")


def linked(text, folder):
    files = ((folder / file).resolve() for file in re.findall(r"\]\(([\w./-]+\.ipynb)", text))
    return [NUMBERS[file] for file in files if file in NUMBERS]


@functools.cache
def needs(number):
    """The earlier chapters that a lesson links to."""
    path = CHAPTERS[number - 1]
    lesson = prose(path).partition(f"## {RECORD}")[0]
    return {other for other in linked(lesson, path.parent) if other < number}


@functools.cache
def cards():
    front = prose(ROOT / "chapters/index.ipynb")
    return dict(re.findall(r'<div class="hb-way">\s*\*\*(.+?)\*\*(.*?)</div>', front, re.S))


def way(name):
    return linked(cards()[name], ROOT / "chapters")


def timetable(name):
    """A course's chapters and assignments, week by week."""
    text = (ROOT / "chapters/guide/instructors.md").read_text("utf-8")
    whole, shorter = (
        [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()]
        for table in re.findall(r"^\| Week .*\n(?:\|.*\n)+", text, re.M)
    )
    if name in NAMES:
        weeks = [row[shorter[0].index(name)] for row in shorter[2:]]
    else:
        weeks = [f"{row[1]} {row[2]}" for row in whole[2:]]
    return [(list(map(int, re.findall(r"\d+", w))), re.findall("`(.+?)`", w)) for w in weeks]


@pytest.mark.parametrize("name", NAMES)
def test_a_way_is_in_order_and_lacks_nothing(name):
    chapters = way(name)
    assert chapters == sorted(set(chapters))
    assert chapters == list(map(int, re.findall(r"^- \*\*(\d+)\*\*", cards()[name], re.M)))
    gaps = {(number, other) for number in chapters for other in needs(number) - set(chapters)}
    assert gaps <= set(ASIDES), "(chapter, one that it links to): add the second, or an aside"


def test_the_ways_leave_out_only_the_last_chapter():
    assert list(cards()) == NAMES
    assert {number for name in NAMES for number in way(name)} == set(range(1, len(CHAPTERS)))


@pytest.mark.parametrize("name", [*NAMES, "The whole book"])
def test_the_syllabus_follows_the_way_and_sets_no_assignment_too_soon(name):
    folder = ROOT / "chapters/assignments"
    rows = re.findall(r'href="([\w-]+)\.ipynb"(.*)', (folder / "index.md").read_text("utf-8"))
    first = {assignment: set(linked(row, folder)) for assignment, row in rows}
    handed_out = {7, 9} if name == "A first course" else set()  # as the syllabus says
    read, assigned = [], []
    for chapters, assignments in timetable(name):
        read += chapters
        assigned += assignments
        for assignment in assignments:
            assert first[assignment] <= {*read, *handed_out}
    assert read == (way(name) if name in NAMES else list(NUMBERS.values()))
    assert sorted(assigned) == sorted(
        a for a in first if first[a] - handed_out <= set(read) and first[a] - handed_out
    )
