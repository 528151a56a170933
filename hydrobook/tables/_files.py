"""A file's rows, in each of the ways that it could be read."""

import csv
import itertools
import os
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import IO, TypeAlias

import pandas as pd

from hydrobook import _encodings as encodings
from hydrobook._messages import shown
from hydrobook.tables._source import SIZE_LIMIT, Reading, Row, TableError, require_small
from hydrobook.tables._spaced import is_padded, is_spaced, spaced_rows

_BLOCK = 2**20  # bytes at a time, and the length of line that is always read
_TOP, _TOP_WIDTH = 300, 2000  # the lines, and the characters of each, that show a text's layout

Source: TypeAlias = str | os.PathLike[str] | IO[bytes] | pd.DataFrame
_Lines: TypeAlias = Callable[[], Iterable[str]]


def readings(source: Source, sheet: str | None, encoding: str | None) -> Iterator[Reading]:
    """Each sheet of a workbook, or each encoding and separator of a text, likeliest first."""
    if isinstance(source, pd.DataFrame):
        levels = [list(source.columns.get_level_values(i)) for i in range(source.columns.nlevels)]
        yield Reading(lambda: enumerate(itertools.chain(levels, source.itertuples(False, None)), 1))
        return
    data = _bytes(source)
    if data.startswith(b"PK"):
        from hydrobook.tables._workbook import sheets

        yield from sheets(data, sheet)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise TableError("this is an old .xls or a locked workbook: save it as plain xlsx or CSV")
    else:
        _require_lines(data)
        for name, note in _encodings(data, encoding):
            yield from _text_readings(partial(encodings.lines, data, name), note)


def _text_readings(lines: _Lines, note: str) -> Iterator[Reading]:
    top = [line[:_TOP_WIDTH] for line in itertools.islice(lines(), _TOP)]
    tabbed = partial(_unpadded, lines) if is_padded(top) else lines
    for separator in "\t;,|":
        rows = partial(_split, tabbed if separator == "\t" else lines, separator)
        yield Reading(rows, separator, note=note)
    if is_spaced(top):
        yield Reading(lambda: spaced_rows(lines()), " ", note=note)


def _bytes(source: str | os.PathLike[str] | IO[bytes]) -> bytes:
    try:
        if isinstance(source, str | os.PathLike):
            require_small(os.stat(source).st_size, "the file")
            with open(source, "rb") as file:
                data = file.read(SIZE_LIMIT + 1)
        else:
            data = source.read(SIZE_LIMIT + 1)
    except OSError as error:
        raise TableError(f"cannot read {shown(source)}: {error.strerror}") from None
    require_small(len(data), "the file")
    if not data or data.isspace():
        raise TableError("the file is empty")
    return data.encode() if isinstance(data, str) else data


def _require_lines(data: bytes) -> None:
    for start in range(0, len(data) - _BLOCK, _BLOCK):
        if all(data.find(end, start, start + _BLOCK) < 0 for end in (b"\n", b"\r")):
            raise TableError("a line is over 1 MB long: give each run a line of its own")


def _encodings(data: bytes, encoding: str | None) -> Iterator[tuple[str, str]]:
    """The encodings to try, each with a note for the user."""
    if known := encoding or encodings.marked(data):
        if not encodings.decodes(data, known):
            raise TableError(f"the file is not {shown(known)} text: set --encoding")
        yield known, ""
    elif b"\0" not in data[:4096] and encodings.decodes(data, "utf-8"):
        yield "utf-8", ""
    else:
        # Code pages differ only in names and signs like ³ and µ. So the usual Western ones go
        # before a guess; a wrong one gives an unknown unit, not a wrong number.
        for name in ("cp1252", "utf-8", "cp850", *encodings.guessed(data)):
            note = f"the file is not clean UTF-8, and was read as {name}; --encoding overrides that"
            yield name, note


def _unpadded(lines: _Lines) -> Iterator[str]:
    return (re.sub("\t+", "\t", line) for line in lines())


def _split(lines: _Lines, separator: str) -> Iterator[Row]:
    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line + 20 or (reader.line_num > line and len(cells[-1]) > 200):
                raise csv.Error("a cell runs on over many lines")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise TableError(f"line {line} is not CSV, or has an unclosed quote: {error}") from None
