"""The loss of each run, as a head of the flowing fluid."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from hydrobook._lab_options import LOSSES
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.flow import NEEDS_DENSITY
from hydrobook.lab._meaning.measures import Measure, rounding
from hydrobook.lab._meaning.pipes import Part
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.rig import Rig
from hydrobook.units import GRAVITY, Quantity

MERCURY = 13_546.0  #: kg/m³, at 20 °C
#: The length that each unit of pressure is a column of
_HEIGHTS = {
    Quantity(1, f"{length}{liquid}").units: Quantity(1.0, "inch" if length == "in" else length)
    for liquid, lengths in (("Hg", "mm cm in"), ("H2O", "mm cm m in ft"))
    for length in lengths.split()
}


def losses(part: Part, rig: Rig, request: Request) -> list[Measure]:
    """Each way to the loss: a column of it, or the difference of two tappings."""
    plan, measures = part.body.plan, []
    for role in ("head", "pressure"):
        for column in plan.of(role):
            values = part.values(column)
            scale, factor, said, notes = _to_head(column, role, part, rig, request)
            plain = column.says(words.DIFFERENCE) or column.says(words.GAUGE)
            weak = not (plain or _is_mercury(column)) or column.says(words.CALCULATED)
            if column.says(words.FIRST) and not plain and role in request.names:
                notes.append(f"{column} may be one tapping's reading: see --upstream-column")
            measure = Measure(
                values * scale,
                [(role, column)],
                {role: Quantity(values, column.unit)},
                f"The loss is {column}, in {column.scale}{said}.",
                rounding(part, column) * scale,
                weak,
                factor=factor,
                notes=notes,
            )
            measures.append(_positive(measure))
    for ends in zip(plan.of("upstream"), plan.of("downstream"), strict=True):
        measures.append(_positive(_between(ends, part, rig, request)))
    role, column = measures[0].sources[0]
    if role not in request.names and all(m.sources[0][1].says(words.CALCULATED) for m in measures):
        raise LabFileError(
            f"{column} seems to be calculated, not measured: name the measured loss with "
            f"--head-column or --pressure-column, or if this is it, give {measures[0].options}"
        )
    return measures


def _between(ends: tuple[Column, Column], part: Part, rig: Rig, request: Request) -> Measure:
    sources = list(zip(LOSSES[2:], ends, strict=True))
    each = [_to_head(column, role, part, rig, request) for role, column in sources]
    up, down = (part.values(c) * read[0] for c, read in zip(ends, each, strict=True))
    _, factor, said, notes = each[0]
    return Measure(
        up - down,
        sources,
        {role: Quantity(part.values(column), column.unit) for role, column in sources},
        f"The loss is {ends[0]} less {ends[1]}, in {ends[0].scale}{said}.",
        sum(rounding(part, c) * read[0] for c, read in zip(ends, each, strict=True)),
        factor=factor,
        notes=notes,
    )


def _positive(measure: Measure) -> Measure:
    """Turn the sign of a loss that is negative throughout."""
    if (measure.values > 0).any() or not (measure.values < 0).any():
        return measure
    note = f"the loss from {measure} is negative throughout, and its sign was turned"
    raw = {role: -value if len(measure.raw) == 1 else value for role, value in measure.raw.items()}
    return replace(measure, values=-measure.values, raw=raw, notes=[*measure.notes, note])


def _is_mercury(column: Column) -> bool:
    return bool(words.MERCURY.search(f"{column.heading.lower()} {column.unit}".replace("_H", " h")))


def _is_marked(column: Column) -> bool:
    return _is_mercury(column) or column.says(words.OTHER_LIQUID)


def _says_water(column: Column) -> bool:
    return column.says(words.WATER) or "H2O" in str(column.unit)


def _liquid(column: Column, role: str, part: Part, request: Request) -> tuple[Any, list[str]]:
    """What the reading is of: a liquid's density, "fluid" or "gauge"; and any notes."""
    height = column.is_in("head") or column.unit in _HEIGHTS
    usual = "fluid" if column.is_in("head") else "gauge"
    fellows = part.body.plan.of(*LOSSES)
    titles = " ".join(str(c)[:300] for _, row in part.context for c in row if isinstance(c, str))
    titled = bool(words.MERCURY.search(titles.lower()) or words.OTHER_LIQUID.search(titles.lower()))
    elsewhere = any(map(_is_marked, fellows + part.body.plan.of("spare")))
    meant = _is_marked(column) or not (elsewhere or (_says_water(column) and len(fellows) > 1))
    if request.manometer is not None and height and meant:
        liquid = MERCURY if request.manometer == "mercury" else request.manometer
        if liquid == "gauge" and column.is_in("head"):
            raise LabFileError(
                f"{column} is a length, not a pressure: with --manometer gauge, give "
                f"--pressure-column {column.index + 1} and a --pressure-unit such as mmHg"
            )
        return liquid, []
    if height and column.says(words.INCLINED) and role not in request.units:
        raise LabFileError(
            f"{column} is read along a slope: say what height a reading of 1 stands for, as in "
            f"--{role}-unit '0.5 mm' for 30 degrees"
        )
    if not height or not (_is_marked(column) or (titled and meant and not _says_water(column))):
        return usual, []
    if _is_mercury(column) and re.search(
        r"(under|below|beneath) water|water[- ]over", column.words
    ):
        return MERCURY, []
    taken = "a true pressure" if usual == "gauge" else "a head of the flowing fluid"
    has_unit = bool(re.search(r"[(\[].*(m|in)\b", column.heading.lower()))
    told = role in request.units and (has_unit or usual == "gauge")
    sensed = column.says(words.SENSOR) and not column.says(words.MANOMETER)
    if told or (usual == "gauge" and sensed and not titled):
        return usual, [
            f"{column} was taken as {taken}; if it was read on a mercury manometer, give "
            "--manometer mercury"
        ]
    other = "a true pressure, --manometer gauge" if usual == "gauge" else "a head of the fluid "
    raise LabFileError(
        f"{column} may be read on a manometer of mercury or another liquid: give --manometer "
        "mercury if the flowing fluid stands on mercury, or the other liquid's density, as in "
        f"--manometer 1590kg/m3; or, if it is already {other}"
        + ("" if usual == "gauge" else "itself, --manometer fluid")
    )


def _to_head(
    column: Column, role: str, part: Part, rig: Rig, request: Request
) -> tuple[Any, Any, str, list[str]]:
    """Metres of head for a reading of 1, and for a metre of reading; that in words; and notes."""
    liquid, notes = _liquid(column, role, part, request)
    if liquid != "fluid" and rig.density is None:
        raise LabFileError(NEEDS_DENSITY)
    one = Quantity(1.0, column.unit)
    if liquid == "gauge":
        return one.m_as("Pa") / rig.density / GRAVITY, 1.0, ", as a pressure", notes
    metres = _HEIGHTS.get(column.unit, one).m_as("m")
    if liquid == "fluid":
        return metres, 1.0, ", as a height of the flowing fluid", notes
    factor = np.abs(liquid / rig.density - 1)
    name = "mercury" if liquid == MERCURY else f"a liquid of {liquid:g} kg/m³"
    said = f", of {name} against the flowing fluid: the head is {np.mean(factor):.4g} times that"
    return metres * factor, factor, said, notes
