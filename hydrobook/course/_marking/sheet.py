"""The grades as a CSV file, read however a spreadsheet has saved it, and written one way."""

import csv
import io
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from hydrobook._encodings import decoded
from hydrobook.course._errors import CourseError
from hydrobook.course._files import replacing

Row = dict[str, str]

_NUMBER = re.compile(r"[+-]?([0-9]{1,9}([.,][0-9]*)?|[.,][0-9]+)")
_RISKY = re.compile(r"[=+\-@\s'＝＋－＠]|[\d\W]+$")
_PLAIN_INTEGER = re.compile(r"[1-9][0-9]{0,10}")  # which a spreadsheet gives back as it was
_PACKED = (
    "the spreadsheet put each row into its first column, and what was typed there or beside it "
    "cannot be placed. Take that out, and split the column at its commas (in Excel: Data, Text to "
    "Columns)"
)


@dataclass
class Sheet:
    """Every cell as it stands in the file."""

    columns: list[str]
    rows: list[Row]


def number(text: str) -> float | None:
    """With a decimal point or comma; None if it is anything else."""
    text = text.strip().removeprefix("'")
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def guarded(text: str, column: str = "submission") -> str:
    """With an apostrophe, if a spreadsheet would take it for a formula, a number or a date."""
    harmless = column != "submission" and _PLAIN_INTEGER.fullmatch(text)
    return f"'{text}" if _RISKY.match(text) and not harmless else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _RISKY.match(text[1:]) else text


def read_sheet(path: Path, ours: Collection[str] = (), names: Collection[str] = ()) -> Sheet:
    """Headings are matched to `ours` in any case. `names` that it may hold tell the code page."""
    saved = re.sub(r"\A\ufeff?(sep=.\r?\n)?", "", decoded(path.read_bytes(), names)[0])
    text = _unpacked(saved)
    spelling = {column.casefold(): column for column in ("submission", *ours)}
    for delimiter in ",;\t":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
        try:
            headings = [unguarded(cell).strip() for cell in next(reader, [])]
        except csv.Error:
            continue
        headings = [h if h in ours else spelling.get(h.casefold(), h) for h in headings]
        if "submission" in headings:
            break
    else:
        raise CourseError(
            f"{str(path)!r} has no column 'submission' in its first line, so it cannot be read as "
            "grades: mend its headings, and save it as CSV"
        )
    try:
        lines = [line for line in reader if any(map(str.strip, line))]
    except csv.Error as error:
        cause = _PACKED if text != saved else f"a quotation mark is out of place ({error})"
        raise CourseError(f"{str(path)!r}, line {reader.line_num}: {cause}") from None
    width = max(map(len, [headings, *lines]))
    headings, *lines = ([*line, *[""] * (width - len(line))] for line in [headings, *lines])
    places: dict[str, int] = {}
    for place, heading in enumerate(headings):
        if heading or any(line[place] for line in lines):
            unique = heading and heading not in places
            places[heading if unique else f"{heading} (column {place + 1})".strip()] = place
    return Sheet(list(places), [{c: line[i] for c, i in places.items()} for line in lines])


def _unpacked(text: str) -> str:
    """Where Excel expects semicolons, it opens each of our lines as one cell, and saves it so."""
    if not re.match(r'"?submission,""|"""submission"",', text):
        return text
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=";")
    return "".join(";".join(cells).rstrip(";") + "\n" for cells in lines)


def write_sheet(path: Path, columns: list[str], rows: Iterable[Iterable[str | float]]) -> None:
    """With commas, decimal points, and the mark by which Excel knows UTF-8."""
    with replacing(path, "utf-8-sig") as file:
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows([map(guarded, columns), *rows])
