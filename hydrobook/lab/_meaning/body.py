"""The rows under one header, gathered in blocks as columns of numbers."""

import re
from array import array
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest

from hydrobook._lab_options import SIZES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.cells import Numbers, is_blank, is_numeric
from hydrobook.lab._meaning.columns import Column, read_heading
from hydrobook.lab._meaning.header import Plan
from hydrobook.lab._meaning.kinds import kind_of, size_named
from hydrobook.lab._meaning.sizes import WIDEST, stated_sizes
from hydrobook.tables import NoValue, Row, tidy

MOST_PIPES = 100
_BLOCK = 2048  # rows
_BESIDE_WITHIN = 50  # rows that are searched for sizes beside the table
_LETTER = re.compile(r"[^-+.,:\d\s]")
_DIGIT = re.compile(r"\d")


class Body:
    """One table's runs. `context` holds its titles, and other rows that may state a size."""

    def __init__(self, plan: Plan, line: int, context: list[Row], decimal: str | None) -> None:
        self.plan, self.line, self.context, self.decimal = plan, line, context, decimal
        self.title = next((_title(row) for _, row in reversed(context) if _names_pipe(row)), "")
        self.lines = array("i")
        self.numbers = {
            column.index: Numbers(column.unit, decimal, column.factor != 1)
            for column in (*plan.readings, *plan.of(*SIZES, "unknown"))
        }
        self.unknown = plan.of("unknown")
        self.labels: dict[str, int] = {}  # of the pipes that a column names
        self.codes = array("b")
        self._readings = sorted(column.index for column in plan.readings)
        self._pipes = [column.index for column in plan.of("pipe")]
        self._known = {c.index for kind in plan.kinds for c in plan.of(kind) if c.heading}
        self._width = plan.width
        self._block: list[Sequence[object]] = []

    def sort(self, row: Sequence[object]) -> str:
        """What a row is: "run", "blank", "text", "size", or else why it is a summary."""
        try:
            text = "".join(row)  # type: ignore[arg-type]
        except TypeError:
            pass
        else:
            if not _LETTER.search(text):
                return "run" if _DIGIT.search(text) else "text" if text.strip() else "blank"
        own = [row[index] for index in self._readings if index < len(row)]
        numeric = [isinstance(cell, NoValue) or _is_number(cell) for cell in own]
        if not any(numeric) and all(map(is_blank, row)):
            return "blank"
        for index, cell in enumerate(row[: self.plan.width]):
            if isinstance(cell, str) and (mark := _mark(cell[:100])):
                leads = index <= self._readings[0] or not any(map(_is_number, row[:index]))
                if mark == "summary" or (leads and mark == "opens summary"):
                    if leads or words.SUMMARY_START.match(cell.strip().lower()):
                        return f"a summary, {shown(cell)}"
                elif leads and mark == "size" and index not in self._pipes:
                    beside = index + 1 < self._readings[0] and not {index, index + 1} & self._known
                    if not (beside and any(numeric)):
                        return "size"
        return "run" if any(numeric) else "text"

    def is_header(self, row: Sequence[object], after_gap: bool) -> bool:
        """Whether a row of text heads some other table."""
        texts = {cell.strip() for cell in row[:WIDEST] if isinstance(cell, str)} - {""}
        texts = {t for t in texts if _LETTER.search(t) and not words.MISSING.match(t.lower())}
        own = [row[i] for i in self._readings if i < len(row) and isinstance(row[i], str)]
        headings = [read_heading(0, [str(cell)]) for cell in own if str(cell).strip() in texts]
        return len(texts) > 1 and (
            after_gap or any(c.unit is not None or kind_of(c) != "unknown" for c in headings)
        )

    def add(self, line: int, row: Sequence[object]) -> None:
        if len(self.lines) < _BESIDE_WITHIN:
            self.look_beside(line, row)
        self.lines.append(line)
        self._block.append(row)
        if len(self._block) == _BLOCK:
            self.flush()

    def look_beside(self, line: int, row: Sequence[object]) -> None:
        """Keep any size that stands beside the table, where there is no heading."""
        known = {index for index in self._known if index <= max(self._readings)}
        known |= {column.index for column in self.plan.of(*SIZES, "pipe")}
        beside = [None if index in known else cell for index, cell in enumerate(row[:WIDEST])]
        if any(isinstance(cell, str) for cell in beside) and stated_sizes([(line, beside)]):
            self.context.append((line, beside))

    def flush(self) -> None:
        if not self._block:
            return
        done = len(self.lines) - len(self._block)
        lines = self.lines[done:]
        cells = list(zip_longest(*(row[:WIDEST] for row in self._block), fillvalue=""))
        blank = [""] * len(lines)
        ignored = {column.index for column in self.plan.of("ignored")}
        for index in range(self._width, len(cells)) if not done else ():
            if index not in ignored and not all(map(is_blank, cells[index])):
                self.numbers[index] = Numbers(None, self.decimal)
                self.unknown.append(replace(Column(index), place=self.plan.readings[0].place))
        for index, numbers in self.numbers.items():
            numbers.extend(cells[index] if index < len(cells) else blank, lines)
        named = [cells[index] if index < len(cells) else blank for index in self._pipes]
        for parts in zip(*named, strict=True):
            label = " ".join(_label(part) for part in parts if not is_blank(part))
            if not label and self.codes:  # a pipe is often named on its first row only
                self.codes.append(self.codes[-1])
                continue
            if label not in self.labels and len(self.labels) == MOST_PIPES:
                column = self.plan.of("pipe")[0]
                raise LabFileError(
                    f"{column} names over {MOST_PIPES} pipes: if they are not pipes, give "
                    f"--ignore-column {column.index + 1}"
                )
            self.codes.append(self.labels.setdefault(label, len(self.labels)))
        self._block = []


def _label(cell: object) -> str:
    return f"{cell:g}" if isinstance(cell, float) else str(cell).strip()[:60]


def _is_number(cell: object) -> bool:
    if isinstance(cell, str) and cell.replace(".", "", 1).isdecimal():
        return True
    return is_numeric(cell)


@lru_cache(4096)
def _mark(text: str) -> str:
    """What a cell says of its row, if anything."""
    if not _LETTER.search(text) or is_numeric(text):
        return ""
    lower = tidy(text).lower()
    if words.SUMMARY.fullmatch(lower):
        return "summary"
    if words.SUMMARY_START.match(lower) and not words.MISSING.fullmatch(lower):
        return "opens summary"
    if not any(map(str.isalpha, lower)) or words.COUNTER.match(lower):
        return ""
    label = read_heading(0, [text.rstrip(" :=")])
    symbol = text.rstrip().endswith((":", "=")) and len(label.words) == 1
    return "size" if symbol or size_named(label) or label.is_in("volume", "mass") else ""


def _title(row: Sequence[object]) -> str:
    return " ".join(dict.fromkeys(_label(cell) for cell in row[:WIDEST] if not is_blank(cell)))[:60]


def _names_pipe(row: Sequence[object]) -> bool:
    title = _title(row).lower()
    return bool(words.PIPE.search(title)) and not words.NAMES["length"].search(title)
