"""Read a class list, and find in it who handed something in."""

import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from hydrobook.course._errors import CourseError

# Headings, without case, spaces or signs. The first of _IDS that a student has is the identifier.
_IDS = (
    *("identifier", "id", "studentid", "studentnumber", "studentno", "idnumber", "userid", "sid"),
    *("sisuserid", "username", "login", "sisloginid", "emailaddress", "email", "number"),
)
_WHOLE = ("fullname", "studentname", "name", "student", "names", "students")
_FIRST = ("firstname", "givenname", "forename", "first")
_LAST = ("lastname", "surname", "familyname", "last")
_HEADINGS = {*_IDS, *_WHOLE, *_FIRST, *_LAST}
_TITLE_LINES = 10  # the headings are among the first so many lines
_PARTICIPANT = re.compile(r"([^\W\d][^\d,;]{5,})(\d+)")  # Moodle's "Participant 7", in any language
_MOODLE_COLUMNS = 6  # its worksheet has at least so many
_SHORTEST_ID = 3  # a shorter one is not looked for inside a file's name
_MOST_WORDS = 6  # of a name whose words are tried in every rotation

Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Student:
    name: str
    identifiers: tuple[str, ...] = ()

    @property
    def identifier(self) -> str:
        return self.identifiers[0] if self.identifiers else ""

    @property
    def key(self) -> str:
        """What the brief is drawn by."""
        return _plain(self.identifier) or " ".join(_words(self.name))

    @property
    def label(self) -> str:
        both = self.name and self.identifier
        return f"{self.name} ({self.identifier})" if both else self.name or self.identifier


def read_students(path: Path) -> list[Student]:
    """In the order of a table with headings, or of a list with one name to a line."""
    from hydrobook.tables import TableError, readings  # it loads pandas and pint

    tables, failure = [], None
    try:
        for reading in readings(path, None, None):
            try:
                rows = [(n, [_text(cell) for cell in cells]) for n, cells in reading.rows()]
            except TableError as error:
                failure = error
                continue
            tables.append([(line, cells) for line, cells in rows if any(cells)])
    except TableError as error:
        failure = error
    if not tables:
        raise CourseError(f"the class list {path.name!r} cannot be read: {failure}")
    found: dict[str, tuple[int, Student]] = {}
    for line, student in _students(tables, path):
        if student.key in found:
            raise CourseError(
                f"lines {found[student.key][0]} and {line} of {path.name!r} are both "
                f"{student.identifier or student.name!r}: give each student one line, and an ID "
                "that is their own"
            )
        if student.key:
            found[student.key] = line, student
    if not found:
        raise CourseError(f"the class list {path.name!r} has no students")
    return [student for _, student in found.values()]


def find(students: list[Student], name: str, identifier: str, entry: str) -> Student | None:
    """By the name and identifier from a course system, or else by the hand-in's own name."""
    if name or identifier:
        by_name = [s for s in students if "".join(_words(name)) in _spellings(s)]
        by_id = [s for s in students if _plain(identifier) in _aliases(s)]
        # A name outranks a number, since Moodle's number is not one that other lists have.
        tries = [[s for s in by_id if s in by_name], by_name, by_id]
    else:
        words = _words(re.sub(r"(?i)\.(ipynb|zip)$", "", entry))
        spans = itertools.combinations(range(len(words) + 1), 2)
        runs = {"".join(words[start:end]) for start, end in spans}
        runs_for_ids = {_plain(run) for run in runs if len(run) >= _SHORTEST_ID}
        runs_for_ids.add(_plain("".join(words)))
        by_id = _longest({s: runs_for_ids & _squashed(s) for s in students})
        by_name = _longest({s: runs & _spellings(s) for s in students})
        short = [s for s in by_name if _squashed(s).intersection(map(_plain, words))]
        tries = [short, by_name, by_id]
    return next((found[0] for found in tries if len(found) == 1), None)


def _students(tables: list[Rows], path: Path) -> Iterator[tuple[int, Student]]:
    # Sid is a name, and so is either half of "Surname, Given name".
    names = {
        line
        for line, cells in tables[0]
        if re.fullmatch(r"Sid|Student, [^,]+|[^,]+, Student", cells[0])
        and len(_HEADINGS.intersection(_words(cells[0]))) == 1
    }
    headed = [
        (len(_HEADINGS.intersection(map(_heading, cells))), rows[place:])
        for rows in tables
        for place, (line, cells) in enumerate(rows[:_TITLE_LINES])
        if line not in names
    ]
    known, rows = max(headed, key=lambda pair: pair[0], default=(0, []))
    if worksheet := next(filter(_is_worksheet, tables), None):
        rows = worksheet
        headings = [_heading(cell) for cell in rows[0][1]]
        if "identifier" not in headings:
            headings[:3] = "identifier", "fullname", "email" if "@" in rows[1][1][2] else ""
    elif known:
        headings = [_heading(cell) for cell in rows[0][1]]
    else:
        for line, cells in tables[0]:
            if len(list(filter(None, cells))) > 1 or re.search(r"[;|].*\w|,.*[\d@]", cells[0]):
                raise CourseError(
                    f"line {line} of {path.name!r} has several columns, and no heading says what "
                    "they are: head them Name and ID, or give one name to a line"
                )
            yield line, Student("".join(cells).strip(",; "))
        return
    for line, cells in rows[1:]:
        row = dict(zip(headings, cells, strict=False))
        whole, first, last = (
            next(filter(None, map(row.get, kind)), "") for kind in (_WHOLE, _FIRST, _LAST)
        )
        # Beside a first name or a surname, "Name" is the other.
        parts = (first, last) if first and last else (first, whole, last)
        name = " ".join(filter(None, parts))
        if "identifier" in row and (numbered := _participant(row["identifier"], worksheet)):
            row["identifier"] = numbered
        if _heading(name) != "pointspossible":  # Canvas's second line
            yield line, Student(name, tuple(filter(None, map(row.get, _IDS))))


def _participant(text: str, worksheet: Rows | None) -> str:
    found = _PARTICIPANT.fullmatch(text)
    return found[2] if found and (worksheet or found[1].strip() == "Participant") else ""


def _is_worksheet(rows: Rows) -> bool:
    """Whether it is Moodle's: wide, with the same word and a number at the start of each line."""
    if len(rows) < 2 or min(len(cells) for _, cells in rows) < _MOODLE_COLUMNS:
        return False
    if _heading(rows[0][1][0]) in _HEADINGS - {"identifier", "id"}:
        return False
    found = [_PARTICIPANT.fullmatch(cells[0]) for _, cells in rows[1:]]
    return all(found) and len({match[1] for match in found if match}) == 1


def _text(cell: object) -> str:
    return "" if cell is None else " ".join(str(cell).split())


def _words(text: str) -> list[str]:
    """Without case, accents or signs."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def _heading(text: str) -> str:
    return "".join(_words(text))


def _plain(identifier: str) -> str:
    """A spreadsheet drops a number's leading zeros."""
    return re.sub(r"^0+(?=\d+$)", "", identifier.strip().casefold())


def _aliases(student: Student) -> set[str]:
    forms = {form for given in student.identifiers for form in (given, given.split("@")[0])}
    return {_plain(form) for form in forms or {student.name}} - {""}


def _squashed(student: Student) -> set[str]:
    return {_plain(_heading(alias)) for alias in _aliases(student)} - {""}


def _spellings(student: Student) -> set[str]:
    """The name run together, surname first or last. Canvas may drop a letter with an accent."""
    spellings = set()
    for name in (student.name, re.sub(r"[^\x00-\x7f]", "", student.name)):
        words = _words(name)
        turns = range(min(len(words), _MOST_WORDS))
        spellings |= {"".join(words[turn:] + words[:turn]) for turn in turns}
    return spellings


def _longest(matches: dict[Student, set[str]]) -> list[Student]:
    lengths = {student: max(map(len, found)) for student, found in matches.items() if found}
    return [student for student, length in lengths.items() if length == max(lengths.values())]
