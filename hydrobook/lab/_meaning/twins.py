"""Pipes that stand side by side, each with its own columns."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from hydrobook._lab_options import ROLES
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.kinds import kind_of
from hydrobook.lab._meaning.sizes import WIDEST_BORE
from hydrobook.lab._units import sizes_in
from hydrobook.units import ureg

_OF_A_BORE = re.compile(rf"{words.PIPE.pattern}|{words.NAMES['diameter'].pattern}|\bd ?=? ?\d")
_OF_A_LENGTH = re.compile(r"\b(over|per|along|length|long|apart|l ?=)")


def other_pipes(columns: Sequence[Column], named: Mapping[str, list[Column]]) -> list[Column]:
    """Where a set of columns is repeated across the page, those not in the set that is named."""
    if not named:
        return []
    kinds: dict[str, list[Column]] = {}
    for column in columns:
        kinds.setdefault(kind_of(column), []).append(column)
    repeated = {
        kind: each
        for kind, each in kinds.items()
        if kind in (*ROLES, "pipe") and len(each) > 1 and len({c.unit for c in each}) == 1
    }
    for role, chosen in named.items():
        if len(chosen) == 1 and chosen[0] in (twins := repeated.get(role, [])):
            return [
                column
                for each in repeated.values()
                if _alternate(twins, each)
                for twin, column in zip(twins, each, strict=True)
                if twin != chosen[0]
            ]
    return []


def _alternate(one: list[Column], other: list[Column]) -> bool:
    pairs = [(a.index, b.index) for a, b in zip(one, other, strict=False)]
    return len(one) == len(other) and all(max(a) < min(b) for a, b in pairwise(pairs))


def bore_in(column: Column) -> Any:
    """The bore in a heading such as 'Pipe B (14 mm) Head loss (mm)', or None."""
    text = column.heading.lower()
    sizes = [(left, size) for (left, _), size in sizes_in(text) if size.units in (ureg.mm, ureg.cm)]
    if len(sizes) != 1 or not _OF_A_BORE.search(text) or _OF_A_LENGTH.search(text):
        return None
    left, size = sizes[0]
    is_bore = 0 < size.m_as("m") < WIDEST_BORE and not words.NOT_THE_PIPE.search(text[:left])
    return size if is_bore else None
