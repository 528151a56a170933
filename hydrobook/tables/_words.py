"""The ways in which a line with only spaces to part it can be cut into cells."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from hydrobook.tables._units import parse_unit

ONLY_NUMBERS = re.compile(r" *[-+.]?\d[-+.,\deE ]*")
RULE = re.compile(r"[-=_+#* ]*")
PARTED = re.compile(r"\d\"? *(?:[;|\t]|, |,\S*,)")  # a number, and then some other separator
_NUMBER = re.compile(r"[-+−]?[.,]?\d(?:[\d.,:']*\d)?\.?(?:[eE][-+]?\d+)?")
_WORD = re.compile(r'"[^"]{0,80}"|(?:\([^()]{0,80}\)|\[[^\[\]]{0,80}\]|\S)+')
_PHRASE = re.compile(r"\S+(?: \S+)*")
_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_NOTHING = re.compile(r"[-–—?*x]+|n/?a|nan|#.*", re.IGNORECASE)
_GOES_ON = re.compile(
    r"loss|drop|rate|diff\.?|difference|reading|factor|number|no\.?|collected|taken|\d|of|in|/",
    re.IGNORECASE,
)
_LEADS_ON = re.compile(r"(?i)(.* )?(of|in|/|delta|mean|average|upstream|downstream|inlet|outlet)")


class Piece(NamedTuple):
    """Some text, and where it stands in its line."""

    text: str
    start: int
    end: int


Cut: TypeAlias = Callable[[str], list[Piece]]


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    return not is_number(text) and parse_unit(text) is not None


def is_data(line: str) -> bool:
    """Whether a line starts with a number, or is a label or two with several numbers."""
    if ONLY_NUMBERS.fullmatch(line):
        return True
    numbers = [is_number(piece.text) for piece in at_values(line)]
    starts = bool(numbers) and is_number(line.split(None, 1)[0])
    return starts or sum(numbers) >= max(2, len(numbers) / 2)


def is_units(line: str) -> bool:
    """Whether a line holds only units, as under a row of names."""
    cells = [piece.text for piece in at_spaces(uncommented(line))]
    return all(c == "-" or _BRACKETS.fullmatch(c) or _is_unit(c) for c in cells)


def units_in(line: str) -> int:
    """How many of a line's words seem to carry a unit, as 'Flow (L/s)' and 'dh_mm' do."""
    return sum("_" in p.text or p.text.endswith((")", "]")) for p in at_spaces(line))


def uncommented(line: str) -> str:
    return re.sub(r"^ *[#%]+", lambda mark: " " * len(mark[0]), line)


def at_gaps(line: str) -> list[Piece]:
    """Cut where there are two spaces or more."""
    return [Piece(found[0].strip('"'), *found.span()) for found in _PHRASE.finditer(line)]


def at_spaces(line: str) -> list[Piece]:
    """Cut at every space that is not within brackets or quotes."""
    return [Piece(found[0].strip('"'), *found.span()) for found in _WORD.finditer(line)]


def _joining(belongs: Callable[[str, str], object]) -> Cut:
    """A cut at spaces, but for a single one before a word that `belongs` to the cell before it."""

    def cut(line: str) -> list[Piece]:
        pieces: list[Piece] = []
        for word in at_spaces(line):
            last = pieces[-1] if pieces else None
            near = last and word.start == last.end + 1 and len(last.text) < 200
            if last and near and line[word.start] != '"' and belongs(last.text, word.text):
                pieces[-1] = Piece(f"{last.text} {word.text}", last.start, word.end)
            else:
                pieces.append(word)
        return pieces

    return cut


def _same_value(cell: str, word: str) -> bool:
    if is_number(word) or _NOTHING.fullmatch(word) or _NOTHING.fullmatch(cell):
        return False
    return _is_unit(word) if is_number(cell) else not cell[:1].isdigit()


def _is_bracket(_cell: str, word: str) -> bool:
    return word.startswith(("(", "["))


def _is_open(cell: str, _word: str) -> bool:
    return not cell.endswith((")", "]"))


def _same_name(cell: str, word: str) -> object:
    goes_on = _GOES_ON.fullmatch(word) or _LEADS_ON.fullmatch(cell)
    return _is_bracket(cell, word) or (_is_open(cell, word) and goes_on)


def _same_name_or_unit(cell: str, word: str) -> object:
    return _same_name(cell, word) or (_is_open(cell, word) and _is_unit(word))


def _same_label(cell: str, word: str) -> bool:
    return _same_value(cell, word) or (cell.isalpha() and word.isdecimal() and len(word) < 3)


at_values = _joining(_same_value)  # keeps '12 mm' and 'Std dev' whole

#: The likeliest first
VALUE_CUTS: tuple[Cut, ...] = (at_values, at_gaps, at_spaces, _joining(_same_label))
HEADING_CUTS: tuple[Cut, ...] = (
    at_gaps,
    _joining(_same_name),
    _joining(_same_name_or_unit),
    _joining(_is_open),
)
