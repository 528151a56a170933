"""The sizes of the rig, where a file states them in a title or beside a label."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from hydrobook._lab_options import SIZES
from hydrobook._messages import shown
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.cells import is_blank, plain_number
from hydrobook.lab._meaning.columns import Column, read_heading, suits
from hydrobook.lab._meaning.kinds import size_named
from hydrobook.lab._units import sizes_in
from hydrobook.tables import Row, parse_unit, tidy
from hydrobook.units import Quantity, ureg

WIDEST = 256  # columns
WIDEST_BORE = 0.2  # m: a longer size beside the word "pipe" is not taken for its bore
_AFTER = re.compile(r" ?(long|bore|diameter|dia|i\.?d|o\.?d|between)\b(?! ?[:=]| ?\d)", re.I)
_SAME_AS = {"long": "length", "between": "length"}
_PAIR = re.compile(r"([^:=]+)[:=] ?([-+.,\d]+)")


@dataclass(frozen=True)
class Size:
    """`name` is one of `SIZES`, or "amount": the volume or mass that each time is for."""

    name: str
    value: Any
    line: int
    text: str

    def __str__(self) -> str:
        return f"{shown(self.text)} on line {self.line}"


def stated_sizes(rows: Iterable[Row]) -> list[Size]:
    """Each size in these rows: in a sentence, or beside or under its label."""
    listed, found = list(rows), []
    for (line, row), (_, below) in zip_longest(listed, listed[1:], fillvalue=(0, ())):
        filled = [(i, cell) for i, cell in enumerate(row[:WIDEST]) if not is_blank(cell)]
        for at, (index, cell) in enumerate(filled):
            if not isinstance(cell, str) or plain_number(cell) is not None:
                continue
            text = tidy(cell[:300])
            own = list(_in_sentence(text))
            if not own:
                beside = [other for _, other in filled[at + 1 : at + 4] if other not in ("=", cell)]
                own = _labelled(text, beside) or _labelled(text, below[index : index + 1])
            found += [Size(name, value, line, text) for name, value in own]
    return found


def _name(label: Column) -> str | None:
    if label.says(words.UNCERTAINTY):
        return None
    if label.is_in("volume", "mass"):
        rest = words.BEFORE.search(label.words) or re.search("tank|of bucket|total", label.words)
        return None if rest and "collect" not in label.words else "amount"
    return None if label.says(words.NOT_THE_PIPE) else size_named(label)


def _sized(label: Column, value: Any) -> list[tuple[str, Any]]:
    name = _name(label)
    if name is None or (name in SIZES and not suits(value.units, name)):
        return []
    return [(name, 2 * value if "radius" in label.words else value)]


def _labelled(text: str, cells: Sequence[object]) -> list[tuple[str, Any]]:
    """From a label such as 'Bore (mm)', and the cells after it: 16, or 16 and mm, or 16 mm."""
    if pair := _PAIR.fullmatch(text):
        text, cells = pair[1], [pair[2], *cells]
    if not cells:
        return []
    label = read_heading(0, [text.rstrip(" :=")])
    first, second = (tidy(cell)[:100] for cell in [*cells, ""][:2])
    number, unit = plain_number(first), label.unit or parse_unit(second)
    if number is None and parse_unit(first) is not None:
        number, unit = plain_number(second), parse_unit(first)
    elif number is None and len(sizes := list(sizes_in(first))) == 1 and not sizes[0][0][0]:
        number, unit = sizes[0][1].m, sizes[0][1].units
    if number is None or unit is None or label.factor is None:
        return []
    return _sized(Column(0, text, label.words, unit), Quantity(number * label.factor, unit))


def _in_sentence(text: str) -> Iterator[tuple[str, Any]]:
    """From 'D = 16 mm, L = 1.5 m', 'Pipe A 16 mm', or 'a tube 2 m long'."""
    start = 0
    for (left, right), value in sizes_in(text):
        clause = re.split(r"[,;]", text[start:left])[-1].replace("_", " ").lower()
        clause = re.sub(r"(\b(is|of|was)\b|[\s:=≈(])+$", "", clause).strip(" #()")
        start = right
        if after := _AFTER.match(text, right):
            clause, start = _SAME_AS.get(after[1].lower(), after[1].lower()), after.end()
        if words.UNCERTAINTY.search(clause) or words.NOT_THE_PIPE.search(clause):
            continue
        last = (clause.split() or [""])[-1]
        # "Pipe D 14 mm" may name the pipe, but either way it gives the bore.
        named = _sized(Column(0, text, clause, value.units), value) if clause else []
        if words.PIPE.fullmatch(clause) and suits(value.units, "diameter"):
            named = []
        elif not named and not words.PIPE.fullmatch(last):
            named = _sized(Column(0, text, last, value.units), value)
        if named:
            yield from named
        elif _is_bore(text, clause, value):
            yield "diameter", value


def _is_bore(text: str, clause: str, value: Any) -> bool:
    """A size in inches is more often the pipe's name in the trade than its bore."""
    return (
        value.units in (ureg.mm, ureg.cm)
        and value.m_as("m") < WIDEST_BORE
        and bool(words.PIPE.search(text.lower()))
        and not re.search(r"rough|ε|\b[ek]s?$|thick|head|loss|level|offset|zero", clause)
    )
