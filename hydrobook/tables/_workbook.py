"""The sheets of an xlsx workbook, as they look.

openpyxl reads the strings and the styles. When it streams a sheet it tells neither what is merged
or hidden nor which formulas have no value, so the sheet itself is read here, in two passes.
"""

import contextlib
import io
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from functools import cache
from typing import Any
from xml.parsers import expat

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_ISO8601
from openpyxl.xml.constants import ARC_WORKBOOK, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from hydrobook._messages import shown
from hydrobook.tables._formats import shown_by
from hydrobook.tables._source import Merged, NoValue, Reading, Row, TableError, require_small

_WIDEST, _LONGEST = 256, 1_048_576  # the part of a sheet that is read
_ROW, _CELL, _VALUE, _FORMULA, _INLINE, _RUN, _TEXT = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "c", "v", "f", "is", "r", "t")
)


def sheets(data: bytes, wanted: str | None) -> Iterator[Reading]:
    """A reading of each sheet, or only of the one that is `wanted`."""
    with _undamaged():
        packed = zipfile.ZipFile(io.BytesIO(data))
        require_small(sum(part.file_size for part in packed.infolist()), "the workbook, unpacked,")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
        # Some programs store 0 for every formula, and ask Excel to work them out on opening.
        settings = packed.read(ARC_WORKBOOK) if ARC_WORKBOOK in packed.namelist() else b""
        uncalculated = b'fullCalcOnLoad="1"' in settings
    titles = [sheet.title for sheet in book.worksheets]
    if wanted is not None and wanted not in titles:
        raise TableError(f"--sheet must be one of {', '.join(map(shown, titles))}")
    for title in titles if wanted is None else [wanted]:
        with _undamaged():
            sheet = _Sheet(book[title], uncalculated)
        yield Reading(
            sheet.rows,
            sheet=title,
            note=f"only the first {_WIDEST} columns were read" if sheet.too_wide else "",
            hidden_rows=sheet.hidden_rows,
            hidden_columns=sheet.hidden_columns,
            hidden=book[title].sheet_state != "visible",
        )


@contextlib.contextmanager
def _undamaged() -> Iterator[None]:
    try:
        yield
    except TableError:
        raise
    except Exception:  # openpyxl lets through whatever its XML or zip reader raises
        raise TableError(
            "the file is not an xlsx workbook, or is damaged: save it again as xlsx or CSV"
        ) from None


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size) or 1) == 0


def _column(reference: str | None, previous: int) -> int:
    """The column of a cell such as B7, from 1. One that gives none follows the last."""
    return column_index_from_string(reference.rstrip("0123456789")) if reference else previous + 1


class _Sheet:
    """The size that a sheet states for itself is often wrong, and is never used."""

    def __init__(self, sheet: Any, uncalculated: bool) -> None:
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.too_wide = False
        self._sheet = sheet
        self._not_values = (None, "", "0") if uncalculated else (None, "")
        self._merged: dict[int, list[tuple[int, int, int]]] = {}  # top: left, right, bottom
        self._line = self._at = 0
        self._format = cache(self._find_format)
        # Merged ranges are listed after the cells, hence a pass of its own.
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler = self._survey
        with sheet._get_source() as source:
            parser.ParseFile(source)

    def _survey(self, name: str, attributes: dict[str, str]) -> None:
        space, _, tag = name.rpartition(" ")
        if space != SHEET_MAIN_NS:
            return
        if tag == "c":
            self._at = _column(attributes.get("r"), self._at)
        elif tag in ("v", "is"):
            self.too_wide |= self._at > _WIDEST
        elif tag == "row":
            self._line, self._at = int(float(attributes.get("r", self._line + 1))), 0
            if _is_hidden(attributes, "ht"):
                self.hidden_rows.add(self._line)
        elif tag == "col" and _is_hidden(attributes, "width"):
            first, last = max(int(attributes["min"]), 1), min(int(attributes["max"]), _WIDEST)
            self.hidden_columns.update(range(first - 1, last))
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(attributes["ref"])
            if (left or 1) <= _WIDEST:
                extent = (left or 1) - 1, min(right or _WIDEST, _WIDEST), bottom or _LONGEST
                self._merged.setdefault(top or 1, []).append(extent)

    def rows(self) -> Iterator[Row]:
        """Every row from the first, with each cell of a merged range holding its value."""
        ranges: list[tuple[int, int, int, object]] = []
        with _undamaged():
            for line, cells in self._stored():
                for left, right, bottom in self._merged.get(line, ()):
                    value = cells[left] if left < len(cells) else None
                    value = Merged(value) if isinstance(value, str) else value
                    ranges.append((left, right, bottom, value))
                for left, right, _, value in ranges:
                    cells += [None] * (right - len(cells))
                    cells[left:right] = [value] * (right - left)
                ranges = [extent for extent in ranges if extent[2] > line]
                yield line, cells

    def _stored(self) -> Iterator[tuple[int, list[object]]]:
        last = 0
        with self._sheet._get_source() as source:
            for _, row in iterparse(source):
                if row.tag != _ROW:
                    continue
                line = int(float(row.get("r", last + 1)))
                if not last < line <= _LONGEST:
                    raise ValueError("a row is out of order")
                yield from ((blank, []) for blank in range(last + 1, line))
                cells: list[object] = []
                column = 0
                for cell in row.findall(_CELL):
                    column = _column(cell.get("r"), column)
                    if column <= _WIDEST and (value := self._value(cell)) is not None:
                        cells += [None] * (column - len(cells))
                        cells[column - 1] = value
                row.clear()
                yield (last := line), cells

    def _value(self, cell: Any) -> object:
        kind, text = cell.get("t", "n"), cell.findtext(_VALUE)
        if (inline := cell.find(_INLINE)) is not None:
            return "".join(part.findtext(_TEXT, "") for part in (inline, *inline.findall(_RUN)))
        if text in self._not_values and (formula := cell.findtext(_FORMULA)) is not None:
            # A formula may well give empty text, as in IF(A1="", "", ...).
            return None if kind == "str" and text == "" else NoValue(f"={formula or '...'}")
        if not text:
            return None
        if kind == "n":
            number = int(text) if text.isdecimal() and len(text) < 16 else float(text)
            show = self._format(cell.get("s"))
            return show(number) if show else number
        if kind == "s":
            return self._sheet._shared_strings[int(text)]
        if kind == "d":
            when = from_ISO8601(text)
            is_time = isinstance(when, time)
            return datetime.combine(datetime.min, when) - datetime.min if is_time else when
        return text == "1" if kind == "b" else text  # or an error, such as #DIV/0!

    def _find_format(self, style: str | None) -> Any:
        try:
            code = ReadOnlyCell(self._sheet, 1, 1, None, style_id=int(style or 0)).number_format
        except IndexError:
            return None
        return shown_by(code or "General", self._sheet.parent.epoch)
