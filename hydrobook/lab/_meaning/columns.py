"""A heading taken apart: its words, its unit, and any factor or fixed volume in it."""

import re
from dataclasses import dataclass
from typing import Any

from hydrobook._lab_options import ROLES
from hydrobook._messages import shown
from hydrobook.lab._meaning.words import NAMES
from hydrobook.lab._units import sizes_in, split_factor
from hydrobook.tables import parse_unit, tidy

LONGEST_HEADING = 200  # characters
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_SQUARED = re.compile(r"(?<![\w.])([vuqVUQ])²")


def suits(unit: Any, *roles: str) -> bool:
    return unit is not None and any(unit.is_compatible_with(u) for r in roles for u in ROLES[r])


@dataclass(frozen=True)
class Column:
    """A heading. Its numbers times `factor` are in `unit`, which is None if none is known.

    `factor` is None where it could be read in two ways. `amount` is the volume or mass that a
    time is for. `place` is "row" where the runs go across the page.
    """

    index: int
    heading: str = ""
    words: str = ""
    unit: Any = None
    factor: float | None = 1.0
    amount: Any = None
    place: str = "column"
    hidden: bool = False

    def is_in(self, *roles: str) -> bool:
        return suits(self.unit, *roles)

    def is_named(self, *roles: str) -> bool:
        return any(NAMES[role].search(self.words) for role in roles)

    def says(self, words: re.Pattern[str]) -> bool:
        return bool(words.search(self.words))

    @property
    def scale(self) -> str:
        """The unit in words, with its factor."""
        return f"{self.unit}" if self.factor == 1 else f"{self.factor:g} {self.unit}"

    def __str__(self) -> str:
        hidden = ", which is hidden" if self.hidden else ""
        return f"{shown(self.heading)} ({self.place} {self.index + 1}{hidden})"


def read_heading(index: int, parts: list[str], place: str = "column") -> Column:
    """The column whose heading has these parts, from the top down."""
    words, units, factor, amount = [], [], 1.0, None
    sure = True
    for at, part in enumerate(parts):
        text, times, certain = split_factor(_SQUARED.sub(r"\1^2", part[:LONGEST_HEADING]))
        factor, sure = factor * times, sure and certain
        below = parse_unit(text) if at and not _is_symbol(text, parts[at + 1 :]) else None
        name, unit = ("", below) if below else _split(text)
        fixed = [size for _, size in sizes_in(text) if suits(size.units, "volume", "mass")]
        amount = fixed[0] if len(fixed) == 1 else amount
        words.append(name)
        units += [] if unit is None else [unit]
    name = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|[_,:()]", " ", " ".join(words))
    heading = " ".join(tidy(p[:LONGEST_HEADING]) for i, p in enumerate(parts) if words[i] or not i)
    unit = units[0] if len(set(units)) == 1 else None
    return Column(index, heading, tidy(name).lower(), unit, factor if sure else None, amount, place)


def _is_symbol(text: str, under: list[str]) -> bool:
    """'h1' is not in hours, and nor is an 'h' that has its unit under it."""
    has_unit = any(parse_unit(part) is not None for part in under)
    return bool(re.fullmatch(r"[hHlL]\d", text)) or (len(text) == 1 and has_unit)


def _split(text: str) -> tuple[str, Any]:
    """The words of a heading, with any that are in brackets, and its unit or None."""
    if suits(whole := parse_unit(text), "flow", "velocity"):  # "L/min" is not an L in minutes
        return "", whole
    for found in reversed(list(_BRACKETS.finditer(text))):
        # "(mm)", "(in mm)", "(mm, measured)"
        first, _, rest = found[1].partition(",")
        if (unit := parse_unit(first) or parse_unit(first.removeprefix("in "))) is not None:
            return f"{text[: found.start()]} {rest} {text[found.end() :]}".strip(), unit
    # "flow_L_min", "Head loss in mm", "Q / L/min". A last word "in" may mean the inlet.
    plain = _BRACKETS.sub(" ", text).strip()
    asides = " ".join(_BRACKETS.findall(text))
    for gap in re.finditer(r" in | i |[ _,/]+|(?=°)", plain):
        name, rest = plain[: gap.start()], plain[gap.end() :]
        rest = re.sub(r"(?i)(?<=deg)_|_(?=h2o|hg)", "", rest.replace("_per_", "/"))
        unit = None if rest.lower() == "in" else parse_unit(rest.replace("_", "/"))
        if suits(unit, "temperature") and len(rest) == 1:  # "h_f" is not in Fahrenheit
            unit = unit if name.lower() == "t" or "temp" in name.lower() else None
        counted = re.search(r"(?i)(for|per|of|fill|collect)[ _][\d.,]+$", name)
        if name and suits(unit, *ROLES) and not counted:
            return f"{name} {asides}", unit
    return f"{plain} {asides}".strip(), None
