"""Where a table's header is: in one row or several, or down the side of the page."""

import re
from collections.abc import Sequence, Set
from dataclasses import replace
from datetime import timedelta
from itertools import zip_longest

from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.cells import is_blank, is_numeric, plain_number, unit_in_cell
from hydrobook.lab._meaning.columns import Column, read_heading
from hydrobook.lab._meaning.header import NoHeader, Plan, choose_columns
from hydrobook.lab._meaning.kinds import kind_of, size_named
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.sizes import WIDEST
from hydrobook.tables import Merged, Row, parse_unit
from hydrobook.units import ureg

DEEPEST = 4  # rows in one header
SAMPLE = 5  # rows that may show a column's unit
_SIXTY = 60.0
_HOURS = re.compile(r"\bh\w*:m\w*\b(?!:)")
_MINUTES = re.compile(r"(?<!:)\bm\w*:s")
_GROUPS = (words.ELSEWHERE, words.DERIVED, words.CALCULATED, words.MERCURY, words.UNCERTAINTY)


def find_header(
    rows: Sequence[Row], request: Request, place: str, hidden: Set[int] = frozenset()
) -> tuple[Plan, int, int]:
    """The first header in these rows: its plan, where it starts, and where the data start."""
    cells = [row[:WIDEST] for _, row in rows]
    nearest = NoHeader("found no table, with columns parted by commas, semicolons or tabs", -1)
    at = 0
    while at < len(cells):
        end = at + 1
        if filled := sum(not is_blank(cell) for cell in cells[at]):
            while end < len(cells) and _continues(cells[end - 1], cells[end]):
                end += 1
        for start in _starts(cells, at, end) if filled else ():
            below = cells[end : end + SAMPLE]
            columns = _columns(cells[start:end], below, place)
            columns = [replace(c, hidden=True) if c.index in hidden else c for c in columns]
            try:
                plan = choose_columns(columns, request)
            except NoHeader as failure:
                # A single cell is more likely a title, or a row cut by the wrong separator.
                if sum(bool(column.heading) for column in columns) < 2:
                    failure.likeness = min(failure.likeness, 1) - 1
                nearest = max(nearest, failure, key=lambda failure: failure.likeness)
                continue
            # With every column and unit given by options, there need be no header.
            if all(is_numeric(column.heading) for column in plan.readings):
                return plan, at, at
            if not any(is_numeric(column.heading) for column in plan.readings):
                return plan, start, end
        at = end
    raise nearest


def turned(rows: Sequence[Row]) -> list[Row]:
    """The table with its columns for rows. Rows that hold no runs are blanked."""
    if not rows or rows[-1][0] > WIDEST:
        return []
    lines: list[Sequence[object]] = [()] * rows[-1][0]
    for line, row in rows:
        has_runs = sum(not is_blank(cell) for cell in row) > 2 and any(map(is_numeric, row))
        if has_runs or (row and words.PIPE_LABEL.fullmatch(str(row[0]).lower())):
            lines[line - 1] = row
    runs = max((sum(map(is_numeric, row)) for row in lines), default=0)
    lines = [() if runs > 1 and sum(map(is_numeric, row)) == 1 else row for row in lines]
    return list(enumerate(zip_longest(*lines), 1))


def _text(cell: object) -> str:
    return "" if is_blank(cell) else f"{cell:g}" if isinstance(cell, float) else str(cell).strip()


def _continues(above: Sequence[object], row: Sequence[object]) -> bool:
    """Whether this row holds more of the header that the row above is part of."""
    pairs = list(zip_longest(above, row))
    if any(is_numeric(cell) for cell in above[:2]):
        return False
    numbered = [(over, cell) for over, cell in pairs if is_numeric(cell)]
    if numbered:  # only as 1, 2, 3 under one heading
        counts = [plain_number(cell) for _, cell in numbered]
        spread = all(is_blank(over) or isinstance(over, Merged) for over, _ in numbered[1:])
        return spread and len(counts) > 1 and counts == list(range(1, len(counts) + 1))
    texts = [cell for cell in row if isinstance(cell, str) and cell.strip()]
    if any(
        parse_unit(text) is not None and not words.MISSING.match(text.lower()) for text in texts
    ):
        return True
    headings = [read_heading(0, [text]) for text in set(texts)]
    return len(headings) > 1 and any(
        column.unit is not None
        or column.says(words.UPSTREAM)
        or column.says(words.FIRST)
        or column.says(words.BEFORE)
        or kind_of(column) not in ("unknown", "uncertainty")
        for column in headings
    )


def _starts(cells: Sequence[Sequence[object]], at: int, end: int) -> list[int]:
    """The rows at which the header may start, likeliest first."""
    last = end - 1
    while last > at and _only_units(cells[last]):
        last -= 1
    starts = list(range(last, max(at, end - DEEPEST) - 1, -1))
    first = last
    while first - 1 in starts and _groups(cells[first - 1], cells[first]):
        first -= 1
    # To drop a row of groups would be to drop what it says, such as "Orifice".
    return [start for start in starts if start <= first]


def _only_units(row: Sequence[object]) -> bool:
    columns = [read_heading(0, ["", _text(cell)]) for cell in row if not is_blank(cell)]
    return 2 * sum(c.unit is not None and not c.words for c in columns) >= len(columns)


def _groups(row: Sequence[object], below: Sequence[object]) -> bool:
    """Whether this row heads groups of the columns below it, and is not a title."""
    texts = {_text(cell) for cell in row} - {""}
    first = next((i for i, cell in enumerate(below) if not is_blank(cell)), 0)
    if len(texts) == 1 and any(map(_text, row[: first + 1])):
        return False
    if any(is_numeric(cell) or re.search(r"[:=]", _text(cell)) for cell in row):
        return False
    return any(isinstance(cell, Merged) for cell in row) or any(
        (column.unit is not None and not re.search(r"\d ?[cm]?m$", column.heading))
        or any(map(column.says, _GROUPS))
        for column in (read_heading(0, [text]) for text in texts)
    )


def _columns(
    header: Sequence[Sequence[object]], below: Sequence[Sequence[object]], place: str
) -> list[Column]:
    columns: list[Column] = []
    stacks = list(zip_longest(*header))
    group, is_label, stated = "", False, False
    for index, stack in enumerate(stacks):
        parts = [_text(cell) for cell in stack]
        # In a text file, a heading that was merged stands over only its first column.
        if len(parts) > 1 and not parts[0] and parts[1] and _spreads(group, parts[1:]):
            parts[0] = group
        group = parts[0]
        column = read_heading(index, list(dict.fromkeys(filter(None, parts))), place)
        beside = stacks[index + 1][0] if index + 1 < len(stacks) else None
        is_unit = stated and parse_unit(column.heading) is not None
        stated, is_label = is_label, bool(size_named(column)) and is_numeric(beside)
        if is_label or stated or is_unit:  # a size that stands beside the table
            column = Column(index, place=place)
        cells = [row[index] for row in below if index < len(row) and not is_blank(row[index])]
        if column.unit is None and not re.search(r"[(\[](?!\w+:\w)", column.heading):
            units = {unit_in_cell(cell) for cell in cells} - {None}
            column = replace(column, unit=units.pop()) if len(units) == 1 else column
        columns.append(_on_the_clock(column, cells))
    return columns


def _on_the_clock(column: Column, cells: Sequence[object]) -> Column:
    """1:15 is in minutes and seconds, unless its heading says hours; Excel takes it for hours."""
    heading = column.heading.lower()
    if cells and (column.unit == ureg.hour or _HOURS.search(heading)):
        if all(isinstance(cell, str) and cell.count(":") == 1 for cell in cells):
            return replace(column, factor=_SIXTY)
    elif _MINUTES.search(heading):
        times = [cell.total_seconds() / _SIXTY for cell in cells if isinstance(cell, timedelta)]
        if times and max(times) >= _SIXTY and all(round(time, 3) % 1 == 0 for time in times):
            return replace(column, factor=1 / _SIXTY) if len(times) == len(cells) else column
    return column


def _spreads(group: str, parts: list[str]) -> bool:
    """Whether a heading to the left may also be that of a column with these lower parts."""
    upper, lower = read_heading(0, [group]), read_heading(0, ["", *filter(None, parts)])
    if size_named(lower) or kind_of(lower) in ("pipe", "derived"):
        return False
    if upper.unit is not None:
        return lower.unit in (None, upper.unit)
    return not (lower.is_in("flow", "velocity", "volume", "time") and upper.is_named("head"))
