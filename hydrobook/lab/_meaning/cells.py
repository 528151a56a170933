"""Cells to numbers, with a decimal point or a decimal comma."""

import math
import re
from array import array
from collections.abc import Sequence
from contextlib import suppress
from datetime import timedelta
from functools import lru_cache
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from hydrobook._inputs import Array
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.tables import Formatted, parse_unit, tidy
from hydrobook.units import Quantity, ureg

MOST_REASONS = 10_000  #: rows whose reason for being left out is kept
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?:(?:[1-9]\d{{0,2}}(?:[{other} '’]\d{{3}})+|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][-+]?\d+)?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_GROUPING = {mark: str.maketrans(mark, ".", other + " '’") for mark, other in (".,", ",.")}
_WITH_UNIT = re.compile(r"([-+.,\d]{1,30}(?:[eE][-+]?\d+)?) ?((?![eE])(?:°|[^\W\d]).{0,30})")
_CLOCK = re.compile(r"(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d(?:[.,]\d+)?)")
_PLAIN = re.compile(r"[-+.,0-9eE\n]*")
_THOUSAND = re.compile(r"^[-+]?[1-9]\d{0,2}\.\d{3}$", re.MULTILINE)


def is_blank(cell: object) -> bool:
    return not cell.strip() if isinstance(cell, str) else cell is None or pd.isna(cell) is True


def _text(cell: object) -> str:
    text = str(cell)[:100]
    return text.strip() if text.isascii() else tidy(text)


def _values(cell: object) -> tuple[float, float]:
    """The cell's value with a decimal point, and with a decimal comma; NaN where it has none."""
    if isinstance(cell, Real) and not isinstance(cell, bool):
        return float(cell), float(cell)
    text = _text(cell) if isinstance(cell, str) or hasattr(cell, "is_finite") else ""
    point, comma = (
        float(text.translate(_GROUPING[mark])) if _FORMS[mark].fullmatch(text) else math.nan
        for mark in ".,"
    )
    return point, comma


def plain_number(cell: object) -> float | None:
    """The value of a cell that is judged alone, where a lone mark is a decimal one."""
    values = [value for value in _values(cell) if not math.isnan(value)]
    return min(values, key=abs, default=None)


def _measure(cell: object) -> tuple[object, Any]:
    """A cell as a number and a unit, if it is like '12 mm' or '1:05'; else itself and None."""
    if isinstance(cell, timedelta):
        return cell.total_seconds(), ureg.s
    if isinstance(cell, str):
        text = _text(cell)
        if clock := _CLOCK.fullmatch(text):
            minutes = 60 * int(clock[1] or 0) + int(clock[2])
            return 60 * minutes + float(clock[3].replace(",", ".")), ureg.s
        if (parts := _WITH_UNIT.fullmatch(text)) and (unit := parse_unit(parts[2])) is not None:
            return parts[1], unit
    return cell, None


def unit_in_cell(cell: object) -> Any:
    return _measure(cell)[1]


def is_numeric(cell: object) -> bool:
    return plain_number(cell) is not None or plain_number(_measure(cell)[0]) is not None


@lru_cache(256)
def _conversion(unit: Any, to: Any) -> tuple[float, float] | None:
    """The factor and the offset from one unit to another, if there are any."""
    if not unit.is_compatible_with(to):
        return None
    zero, one = (Quantity(value, unit).m_as(to) for value in (0.0, 1.0))
    return one - zero, zero


class Numbers:
    """A column's values, gathered block by block. Text is NaN, and is kept in `texts` by row.

    1,234 and 1.234 can each be read in two ways. They are held as 1.234 until `settle` knows the
    decimal mark; `marks` has those that other cells, such as 0.5 or 12,5, have shown. A cell with
    its own unit is converted, unless the heading has a factor (`scaled`), which may not apply.
    """

    def __init__(self, unit: Any, decimal: str | None, scaled: bool = False) -> None:
        self.unit, self.decimal, self.scaled = unit, decimal, scaled
        self.texts: dict[int, object] = {}
        self.marks: set[str] = set()
        self.first: dict[str, tuple[int, str]] = {}  # the first doubtful cell with each mark
        self._values = array("d")
        self._doubts = bytearray()  # the code of the mark in each doubtful cell, or 0

    @property
    def values(self) -> Array:
        return np.frombuffer(self._values)

    def extend(self, cells: Sequence[Any], lines: Sequence[int]) -> None:
        with suppress(TypeError, ValueError):
            return self._extend_plain(cells, lines)
        for cell, line in zip(cells, lines, strict=True):
            value, doubt = (math.nan, 0) if is_blank(cell) else self._read(cell, line)
            if math.isnan(value) and len(self.texts) < MOST_REASONS and not is_blank(cell):
                self.texts[len(self._values)] = cell
            self._values.append(value)
            self._doubts.append(doubt)

    def _extend_plain(self, cells: Sequence[Any], lines: Sequence[int]) -> None:
        """The quick way, for a block of bare numbers with one mark. Raises for any other."""
        text = "\n".join(cells)
        mark = "," if "," in text else "."
        mixed = mark == "," and "." in text
        if mixed or not _PLAIN.fullmatch(text) or self.decimal not in (None, mark):
            raise ValueError
        text = text.replace(",", ".")
        if len(parts := text.split("\n")) != len(cells):
            raise ValueError
        values, doubts = array("d", [float(part or "nan") for part in parts]), bytes(len(cells))
        doubtful = set() if self.decimal else set(_THOUSAND.findall(text))
        if doubtful:
            code = ord(mark)
            doubts = bytes([code if part in doubtful else 0 for part in parts])
            at = doubts.index(code)
            self.first.setdefault(mark, (lines[at], cells[at]))
        if text.count(".") > len(doubts) - doubts.count(0):
            self.marks.add(mark)
        self._values += values
        self._doubts += doubts

    def _read(self, cell: object, line: int) -> tuple[float, int]:
        number, unit = _measure(cell)
        if isinstance(cell, Formatted) and unit is not None:
            number = _values(number)[0]
        if unit is None or self.unit is None or unit == self.unit:
            return self._number(number, line)
        if not (change := _conversion(unit, self.unit)) or (self.scaled and unit != ureg.s):
            return math.nan, 0
        value, doubt = self._number(number, line)
        return value * change[0] + change[1], doubt

    def _number(self, number: object, line: int) -> tuple[float, int]:
        point, comma = _values(number)
        if self.decimal:
            return comma if self.decimal == "," else point, 0
        if math.isnan(point) != math.isnan(comma):
            self.marks.add("," if math.isnan(point) else ".")
            return comma if math.isnan(point) else point, 0
        if point < comma or comma < point:
            mark = "." if abs(point) < abs(comma) else ","
            self.first.setdefault(mark, (line, str(number)))
            return min(point, comma, key=abs), ord(mark)
        return point, 0

    def settle(self, grouping: str) -> None:
        """Read the doubtful cells with this mark as thousands."""
        if grouping in self.first:
            rows = np.frombuffer(self._doubts, np.uint8) == ord(grouping)
            self.values[rows] = np.round(1000 * self.values[rows], 9)
        self._doubts = bytearray()


def settle_marks(columns: Sequence[Numbers], separator: str) -> list[str]:
    """Find the decimal mark that these columns share, apply it, and return any note."""
    marks = set().union(*(column.marks for column in columns))
    doubts = sorted((*where, mark) for column in columns for mark, where in column.first.items())
    if separator == "," and "," not in marks and all(mark == "." for *_, mark in doubts):
        marks.add(".")
    grouping = "." if "," in marks else ","
    grouped = [doubt for doubt in doubts if doubt[2] == grouping]
    notes = []
    if doubts:
        line, cell, _ = (grouped or doubts)[0]
        where, pair = f"line {line}: {shown(cell)}", _values(cell)
        if len(marks) != 1:
            raise LabFileError(
                f"{where} is ambiguous, {pair[0]:g} with --decimal point or "
                f"{pair[1]:g} with --decimal comma: give one of them"
            )
        if grouped:
            notes = [f"{where} was read as {pair[',' in marks]:g}; --decimal overrides that"]
    for column in columns:
        column.settle(grouping)
    return notes
