"""Several ways to one quantity: checked against each other, and joined."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hydrobook._inputs import Array
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.pipes import Part
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.twins import bore_in

AGREE = 0.03  #: the share by which two ways may differ, beyond their rounding
_SAMPLE = 1000  # rows in which the rounding is looked for
_MOST_PLACES = 9


@dataclass(frozen=True, eq=False)
class Measure:
    """A velocity or a head for each row, in SI, and what it was worked out from.

    `step` is what the last digit of a reading is worth. A `weak` measure has a heading that does
    not say that it is a loss, or says that it is calculated, and so gives way to any other.
    """

    values: Array
    sources: list[tuple[str, Column]]
    raw: dict[str, Any]
    sentence: str
    step: Any = 0.0
    weak: bool = False
    timings: Any = 1
    factor: Any = 1.0
    notes: list[str] = field(default_factory=list)

    @property
    def options(self) -> str:
        """The options that choose this way."""
        roles: dict[str, list[str]] = {}
        for role, column in self.sources:
            roles.setdefault(role, []).append(str(column.index + 1))
        options = " ".join(f"--{role}-column {','.join(at)}" for role, at in roles.items())
        return f"{options} --diameter {self.bore}" if self.bore else options

    @property
    def bore(self) -> str:
        """The bore that its heading gives, or nothing."""
        size = bore_in(self.sources[0][1])
        return "" if size is None else f"{size.m_as('mm'):g}mm"

    def __str__(self) -> str:
        return " with ".join(str(column) for _, column in self.sources)


def rounding(part: Part, column: Column) -> float:
    """The step of the last digit that the column shows, in its unit."""
    values = part.body.numbers[column.index].values[:_SAMPLE]
    values = values[np.abs(values) < 1e15]
    for places in range(_MOST_PLACES):
        if np.allclose(values, values.round(places), 1e-12, 0):
            return 10.0**-places * (column.factor or 1)
    return 0.0


def join(measures: list[Measure], what: str, part: Part, record: Record) -> Measure:
    """One measure from all that agree. The first is used, and the others where it has no value."""
    measures = sorted(measures, key=lambda m: (bool(np.isnan(m.values).all()), m.weak))
    best, *others = measures
    used = [best]
    for other in others:
        if best.bore and other.bore and best.bore != other.bore:
            raise LabFileError(_question(used[0], other, ", which are of two pipes"))
        if np.isnan(other.values).all():
            if _may_be_left_empty(other, best, part):
                continue
            raise LabFileError(_question(used[0], other, ", and the second has no numbers"))
        if why := _difference(best, other, part):
            if other.weak and not best.weak:
                record.note(f"{other} was not used: it is not the same as {used[0]}")
                continue
            hint = "; a velocity depends on the bore" if "velocity" in best.raw | other.raw else ""
            if best.sources[0][1].unit == other.sources[0][1].unit and not best.bore:
                hint += "; if they are of two pipes, each needs its own --diameter"
            raise LabFileError(_question(used[0], other, why + hint))
        gaps = np.isnan(best.values) & ~np.isnan(other.values)
        shared = (~np.isnan(best.values) & ~np.isnan(other.values)).any()
        if gaps.any() and (shared or not other.weak or best.weak):
            sentence = f"{best.sentence} Where that is blank, {other.sentence[0].lower()}"
            best = replace(
                best,
                values=np.where(gaps, other.values, best.values),
                step=np.where(gaps, other.step, best.step),
                sources=best.sources + other.sources,
                sentence=sentence + other.sentence[1:],
                raw={},
                factor=1.0,
                timings=1,
            )
            used.append(other)
        elif shared:
            best = replace(best, sentence=f"{best.sentence} The {what} from {other} agrees.")
        else:
            record.note(f"{other} was not used: if it is the {what}, give {other.options}")
    record.say(best.sentence)
    for measure in used:
        for note in measure.notes:
            record.note(note)
        for role, column in measure.sources:
            record.use(role, f"{replace(column, hidden=False)}, in {column.scale}")
    return best


def _may_be_left_empty(empty: Measure, best: Measure, part: Part) -> bool:
    """An empty column is harmless if it is one to be worked out, or another pipe fills it."""
    role, column = empty.sources[0]
    numbers = part.body.numbers[column.index]
    direct = len(best.sources) == len(empty.sources) == 1 and role != "velocity"
    unused = np.isnan(numbers.values).all() and not numbers.texts
    return empty.weak or not (direct and unused) or bool(np.isnan(best.values).all())


def _difference(one: Measure, other: Measure, part: Part) -> str:
    gap = np.abs(one.values - other.values)
    gap -= AGREE * np.abs(one.values) + (one.step + other.step) / 2
    apart = gap > 0
    if not apart.any():
        return ""
    at = int(apart.argmax())
    line, first, second = part.lines[at], one.values[at], other.values[at]
    ratio = f", where the second gives {second / first:.3g} times the first" if first else ""
    return f", and they disagree on line {line}{ratio}"


def _question(one: Measure, other: Measure, why: str) -> str:
    return (
        f"more than one column could serve, {one} and {other}{why}: choose {one.options} or "
        f"{other.options}"
    )
