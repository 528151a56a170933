"""What one column is, by its words and its unit."""

import re

from hydrobook._lab_options import FLOWS, ROLES, SIZES
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.units import ureg

#: Kinds that are not roles, and why such a column is not used
PASSED_OVER = {
    "uncertainty": "an uncertainty",
    "derived": "a theoretical or derived value",
    "gradient": "a loss per length",
    "elsewhere": "a reading of something other than the pipe",
    "counter": "a label of the runs",
}
_BARE = re.compile(r"(?:[δ∆]|delta )?t ?\d?(?: (?:avg|mean|av))?")


def kind_of(column: Column) -> str:
    """A role, a key of `PASSED_OVER`, "pipe", "tapping" (a third or later), or "unknown"."""
    if column.says(words.UNCERTAINTY) or "%" in column.heading:
        return "uncertainty"
    if column.says(words.DERIVED) or (column.says(words.POWER) and not column.is_in("volume")):
        return "derived"
    if re.match(r"(log\w*|ln|lg|sqrt|(relative )?roughness)\b", column.words):
        return "derived"
    if column.unit is None and words.PIPE_LABEL.fullmatch(column.words):
        return "pipe"
    if size := size_named(column):
        return "elsewhere" if column.says(words.NOT_THE_PIPE) else size
    if column.is_in(*FLOWS):
        role = next(role for role in FLOWS if column.is_in(role))
        if role == "velocity" and column.says(words.NOT_THE_MEAN):
            return "derived"
        return role
    if column.says(words.CHANGES) and not column.says(words.DIFFERENCE):
        return "unknown"
    if loss := _loss(column):
        return loss
    if not column.is_in(*ROLES):
        named = [role for role in FLOWS if column.is_named(role)]
        if named and not re.search(r"stamp|of day|clock|date|regime|type", column.words):
            return "time" if "time" in named else named[0]
        if column.amount is not None or (column.unit is None and _is_timing(column)):
            return "time"
        if column.says(words.COUNTER) and len(column.words.split()) <= 3:
            return "counter"
    if column.says(words.ELSEWHERE):
        return "elsewhere"
    if column.says(words.HARMLESS) or (column.words == "g" and column.unit is not None):
        return "derived"
    return "gradient" if column.words in ("i", "s", "j", "sf") and _is_ratio(column) else "unknown"


def size_named(column: Column) -> str | None:
    """Which of `SIZES` this is a heading or a label of."""
    if column.is_in("temperature"):
        return "temperature"
    for size in SIZES:
        if column.is_in(size) and size in words.SYMBOLS:
            if words.SYMBOLS[size].fullmatch(column.words):
                return size
        elif column.is_in(size) and size != "temperature":
            return size
        if column.is_named(size) and (column.is_in(size) or column.unit is None):
            of_loss = column.says(words.DIFFERENCE) and column.is_named("head", "pressure")
            return None if of_loss or column.says(words.PER_LENGTH) else size
    return None


def _is_timing(column: Column) -> bool:
    return bool(_BARE.fullmatch(column.words)) and column.heading[:1] != "T" and column.words != "t"


def _is_ratio(column: Column) -> bool:
    return column.unit is None or column.unit.dimensionless


def _loss(column: Column) -> str | None:
    """The kind of a column that holds a head or a pressure."""
    measured = column.is_in("head", "pressure")
    named = column.is_named("head", "pressure")
    up, down = column.says(words.UPSTREAM), column.says(words.DOWNSTREAM)
    if column.says(words.PER_LENGTH) and (named or re.search("gradient|slope", column.words)):
        return "gradient"
    if named and column.unit is not None and not measured:
        per_metre = (column.unit * ureg.m).is_compatible_with
        return "gradient" if per_metre("m") or per_metre("Pa") else None
    loose = column.says(words.DIFFERENCE) or column.says(words.TAPPING)
    if not (named or (measured and (up or down or loose or column.is_in("pressure")))):
        return None
    if column.says(words.ELSEWHERE):
        return "elsewhere"
    if not (up or down or column.says(words.DIFFERENCE)):
        up, down = column.says(words.FIRST), column.says(words.SECOND)
        if not (up or down) and column.says(words.FURTHER):
            return "tapping"
    if up != down:
        return "upstream" if up else "downstream"
    if column.says(words.LEVEL) and not (up or column.says(words.DIFFERENCE)):
        return "elsewhere"
    if not (named or up or column.says(words.DIFFERENCE)):
        return None
    if measured:
        return "head" if column.is_in("head") else "pressure"
    return "pressure" if column.is_named("pressure") else "head"
