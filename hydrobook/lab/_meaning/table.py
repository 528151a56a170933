"""From a file to its tables of runs, and an account of every row that is not a run."""

import itertools
import math
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from hydrobook._lab_options import SIZES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.body import MOST_PIPES, Body
from hydrobook.lab._meaning.cells import is_blank, is_numeric, settle_marks
from hydrobook.lab._meaning.header import NoHeader, Plan
from hydrobook.lab._meaning.layout import DEEPEST, SAMPLE, find_header, turned
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.sizes import stated_sizes
from hydrobook.tables import Reading, Row, TableError

_HEADER_WITHIN = 100  # rows
_MOST_CONTEXT = 200  # rows that are searched for sizes, between two tables or after the last
_MOST_HEADERS = 3 * MOST_PIPES


@dataclass(frozen=True)
class _Found:
    reading: Reading
    plan: Plan
    titles: list[Row]
    header: list[Row]
    skip: int
    across: bool = False


@dataclass
class Tables:
    """The tables of runs in a file, and the rows after the last, which may state sizes."""

    bodies: list[Body] = field(default_factory=list)
    footer: list[Row] = field(default_factory=list)


def read_tables(readings: Iterable[Reading], request: Request, record: Record) -> Tables:
    """Use the reading that has a header, or explain the row that came nearest to being one."""
    usable, failures = [], []
    for reading in readings:
        try:
            usable.append(_find(reading, request))
        except NoHeader as failure:
            failures.append(failure)
        if usable and not reading.sheet:
            break
    if hidden := [found.reading.sheet for found in usable if found.reading.hidden]:
        usable = [found for found in usable if not found.reading.hidden] or usable
        record.note(f"the sheet {shown(hidden[0])} is hidden, and holds a table: see --sheet")
    if len(usable) > 1:
        sheets = " and ".join(shown(found.reading.sheet) for found in usable)
        raise LabFileError(f"the sheets {sheets} each hold a table: choose one with --sheet")
    if not usable:
        nearest = max(failures, key=lambda failure: failure.likeness, default="there is no sheet")
        raise LabFileError(str(nearest))
    found = usable[0]
    _describe(found, record)
    tables = _Walk(found, request, record).tables()
    used = [b.numbers[c.index] for b in tables.bodies for c in b.plan.readings + b.plan.of(*SIZES)]
    for note in settle_marks(used, found.reading.separator):
        record.note(note)
    return tables


def _find(reading: Reading, request: Request) -> _Found:
    try:
        top = list(itertools.islice(_from_first_filled(reading), _HEADER_WITHIN + SAMPLE))
    except TableError as error:
        raise NoHeader(str(error), 1 if reading.separator in (",", " ") else 0) from None
    try:
        plan, start, end = find_header(top, request, "column", reading.hidden_columns)
        return _Found(reading, plan, top[:start], top[start:end], end)
    except NoHeader as failure:
        whole = len(top) < _HEADER_WITHIN or not any(any(row) for _, row in top[-SAMPLE:])
        across = turned([row for row in top if any(row[1])]) if whole else []
        try:
            plan, _, end = find_header(across[: 2 * SAMPLE + DEEPEST], request, "row")
        except NoHeader as other:
            raise other if other.likeness > max(failure.likeness, 2) else failure from None
    runs = {column.index + 1 for kind in plan.kinds for column in plan.of(kind) if column.heading}
    hidden = {index + 1 for index in reading.hidden_columns}
    view = replace(reading, rows=lambda: iter(across), hidden_rows=hidden, hidden_columns=set())
    return _Found(view, plan, [row for row in top if row[0] not in runs], [], end, True)


def _from_first_filled(reading: Reading) -> Iterator[Row]:
    return itertools.dropwhile(lambda row: all(map(is_blank, row[1])), reading.rows())


def _describe(found: _Found, record: Record) -> None:
    reading, header = found.reading, found.header
    where = f" of the sheet {shown(reading.sheet)}" if reading.sheet else ""
    if found.across:
        record.say(f"The runs go across the page{where}, so a 'line' is the number of a column.")
    elif len(header) > 1:
        record.say(f"The headings are on lines {header[0][0]} to {header[-1][0]}{where}.")
    elif header:
        record.say(f"The headings are on line {header[0][0]}{where}.")
    if reading.note:
        record.note(reading.note)


class _Walk:
    """One pass down the file, which starts a new table at each header or name of a pipe."""

    def __init__(self, found: _Found, request: Request, record: Record) -> None:
        self.found, self.request, self.record = found, request, record
        rows = found.reading.rows() if found.across else _from_first_filled(found.reading)
        self.rows, self.ahead = itertools.islice(rows, found.skip, None), deque[Row]()
        line = found.header[0][0] if found.header else 1
        self.bodies = [Body(found.plan, line, list(found.titles), request.decimal)]
        for row in found.header:
            self.bodies[0].look_beside(*row)
        self.between: list[Row] = []  # the rows since the last run
        self.foreign = 0  # the line of the header of a table that does not hold runs
        self.headers = 0

    def tables(self) -> Tables:
        reading, record = self.found.reading, self.record
        blanks: list[int] = []
        while row := self.ahead.popleft() if self.ahead else next(self.rows, None):
            line, cells = row
            body = self.bodies[-1]
            kind = body.sort(cells)
            if kind == "blank":
                blanks += [line] * (len(blanks) < _MOST_CONTEXT)  # reported only if more follows
                continue
            gap = bool(blanks)
            while blanks:
                record.leave_out(blanks.pop(), "blank")
            if kind == "run" and not self.foreign:
                if line in reading.hidden_rows and not self.request.use_hidden:
                    record.leave_out(line, "hidden in the workbook; --hidden-rows use fits it")
                    continue
                if self.between:
                    body = self._resume()
                if reading.separator == "," and len(cells) > body.plan.width:
                    _require_width(line, cells, body.plan.width)
                body.add(line, cells)
            elif not (kind in ("text", "size") and self._starts_table(row, kind, gap)):
                self._pass_over(row, kind)
        for body in self.bodies:
            body.flush()
            for column in body.plan.readings:
                if column.index in reading.hidden_columns:
                    name = replace(column, hidden=False)
                    record.note(f"{name} is hidden in the workbook, and was read all the same")
        return Tables([body for body in self.bodies if body.lines], self.between)

    def _pass_over(self, row: Row, kind: str) -> None:
        line, cells = row
        if kind in ("text", "size", "run") and len(self.between) < _MOST_CONTEXT:
            self.between.append(row)
        if self.foreign:
            kind = f"part of another table, which starts on line {self.foreign}"
        elif kind in ("text", "size"):
            first = next(cell for cell in cells if not is_blank(cell))
            kind = f"{'a size of the rig' if kind == 'size' else 'not a run'}, {shown(first)}"
        self.record.leave_out(line, kind)

    def _starts_table(self, row: Row, kind: str, gap: bool) -> bool:
        """If this row starts the header of more runs, take that header and open their table."""
        body = self.bodies[-1]
        if not body.is_header(row[1], gap or bool(self.between)):
            return False
        if (headers := self.headers + 1) > _MOST_HEADERS:
            raise LabFileError(f"line {row[0]} starts yet another table: give it a file of its own")
        self.headers = headers
        self.ahead += itertools.islice(self.rows, max(0, DEEPEST + SAMPLE - len(self.ahead)))
        rows = [row, *self.ahead]
        depth = next(
            (i for i, (_, cells) in enumerate(rows) if body.sort(cells) == "run"), math.inf
        )
        try:
            plan, start, end = find_header(rows, self.request, body.plan.readings[0].place)
        except NoHeader as failure:
            if failure.likeness > 2 and depth <= DEEPEST and kind == "text":
                raise LabFileError(f"line {row[0]} starts another table, where {failure}") from None
            start = end = 0
        if start or not end:
            if not any(map(is_numeric, row[1])) and not self.foreign:
                self.foreign = row[0] if kind == "text" or depth == 1 else 0
            return False
        for _ in range(end - 1):
            self.ahead.popleft()
        self._open(plan, row[0])
        return True

    def _resume(self) -> Body:
        """After rows of text, the runs are another pipe's if that text may name one."""
        body, rows = self.bodies[-1], self.between
        titles = [row for row in rows if _is_title(row[1])]
        if not body.lines:
            self.bodies[-1] = Body(body.plan, body.line, body.context + rows, body.decimal)
        elif titles or stated_sizes(rows):
            self._open(body.plan, (titles or rows)[0][0])
        self.between = []
        return self.bodies[-1]

    def _open(self, plan: Plan, line: int) -> None:
        if len(self.bodies) == MOST_PIPES:
            raise LabFileError(f"line {line} starts yet another table: give it a file of its own")
        self.bodies.append(Body(plan, line, self.between, self.request.decimal))
        self.between, self.foreign = [], 0


def _is_title(cells: Sequence[object]) -> bool:
    texts = {str(cell).strip().lower() for cell in cells if not is_blank(cell)}
    if len(texts) != 1:
        return any(words.PIPE.match(text) for text in texts)
    return any(map(str.isalpha, text := texts.pop())) and not words.MISSING.match(text)


def _require_width(line: int, row: Sequence[object], width: int) -> None:
    beyond = [str(cell).strip() for cell in row[width:]]
    if beyond[0].isdecimal():
        raise LabFileError(
            f"line {line} has more cells than the header, as when commas both part the cells and "
            "mark decimals: save the file with semicolons or tabs"
        )
