"""A CSV file of which single cells are changed, and every other byte is kept.

The module `csv` cannot do that: it forgets which cells were quoted, and how each line ended.
"""

import re
from pathlib import Path

from hydrobook._encodings import decoded
from hydrobook.course._errors import CourseError

_LARGEST = 50_000_000  # bytes
_PREAMBLE = re.compile(r"\ufeff?(sep=.\r?\n)?[\r\n]*")


class Verbatim:
    """`rows` are the cells as they are meant, stripped, and padded to the headings' width."""

    def __init__(self, path: Path) -> None:
        self.name = str(path)
        try:
            with path.open("rb") as file:
                data = file.read(_LARGEST + 1)
        except OSError as error:
            raise CourseError(f"{self.name!r} cannot be read: {error.strerror}") from None
        if len(data) > _LARGEST or data.startswith((b"PK\3\4", b"\xd0\xcf")):
            raise CourseError(f"{self.name!r} must be the CSV file that Canvas or Moodle gives")
        self._text, self.encoding = decoded(data)
        start = len(self._text) - len(_PREAMBLE.sub("", self._text, count=1))
        unquoted = re.sub(r'"[^"]*"', "", re.split(r"[\r\n]", self._text[start:], maxsplit=1)[0])
        self.separator = max(",;\t", key=unquoted.count)
        self._cells = self._split(start)
        self._changes: dict[tuple[int, int], str] = {}
        width = len(self._cells[0])
        self.rows = [([*map(_meant, row)] + [""] * width)[:width] for row in self._cells]

    def _split(self, start: int) -> list[list[re.Match[str]]]:
        mark = self.separator
        cell = re.compile(rf'("(?:[^"]|"")*+"|(?!")[^{mark}\r\n]*)({mark}|\r\n?|\n|\Z)')
        rows: list[list[re.Match[str]]] = [[]]
        while match := cell.match(self._text, start):
            rows[-1].append(match)
            if not match[2]:
                return rows
            if match[2] != mark:
                rows.append([])
            start = match.end()
        raise CourseError(f"{self.name!r}, row {len(rows)}: a quotation mark is out of place")

    def put(self, row: int, column: int, number: str) -> None:
        cells = self._cells[row]
        missing = max(column + 1 - len(cells), 0)  # a spreadsheet may drop empty cells at the end
        start, end = (cells[-1].end(1),) * 2 if missing else cells[column].span(1)
        quoted = self.separator in number or self._text[start:end].startswith('"')
        self._changes[start, end] = self.separator * missing + (f'"{number}"' if quoted else number)

    def __bytes__(self) -> bytes:
        parts, done = [], 0
        for (start, end), text in sorted(self._changes.items()):
            parts += [self._text[done:start], text]
            done = end
        return "".join([*parts, self._text[done:]]).encode(self.encoding)


def _meant(cell: re.Match[str]) -> str:
    return (cell[1][1:-1].replace('""', '"') if cell[1].startswith('"') else cell[1]).strip()
