"""The velocity of each run: from a flow, or from a volume or a mass and its timings."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from hydrobook._inputs import Array
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.header import choice
from hydrobook.lab._meaning.measures import Measure, rounding
from hydrobook.lab._meaning.pipes import Part
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.rig import Rig
from hydrobook.lab._meaning.totals import rises, running_totals
from hydrobook.units import Quantity

NEEDS_DENSITY = "a pressure drop, a manometer's liquid or a mass needs the fluid's --density"
_REPEATS_WITHIN = 1.5  # the longest of the timings of one run, over the shortest
_Read = tuple[Any, list[tuple[str, Column]], str]  # a quantity, its columns, and in words


def flows(part: Part, rig: Rig, request: Request, record: Record) -> list[Measure]:
    """Each way to the velocity, the rawest first."""
    measures = list(_timed(part, rig, request, record))
    for role in ("flow", "velocity"):
        for column in part.body.plan.of(role):
            values, scale = part.values(column), _to_velocity(column.unit, rig)
            sentence = f"The {role} is {column}, in {column.scale}."
            raw, step = {role: Quantity(values, column.unit)}, rounding(part, column) * scale
            weak = column.says(words.CALCULATED) and role not in request.names
            measures.append(Measure(values * scale, [(role, column)], raw, sentence, step, weak))
    return measures


def _to_velocity(unit: Any, rig: Rig) -> Any:
    one, area = Quantity(1.0, unit), math.pi / 4 * rig.diameter**2
    if one.is_compatible_with("m/s"):
        return one.m_as("m/s")
    if one.is_compatible_with("m**3/s"):
        return one.m_as("m**3/s") / area
    if rig.density is None:
        raise LabFileError(NEEDS_DENSITY)
    return one.m_as("kg/s") / rig.density / area


def _timed(part: Part, rig: Rig, request: Request, record: Record) -> Iterator[Measure]:
    plan = part.body.plan
    if not plan.of("time"):
        return
    amounts = [read for role in ("volume", "mass") for read in _amounts(role, part, record)]
    times = _differences("time", plan.of("time"), part)
    amounts, times = _each_run(amounts, times, part, request)
    groups = [times]
    if len(times) > 1:
        if len(amounts) == len(times) and len({read[1][0][0] for read in amounts}) == 1:
            yield _paired(amounts, times, rig, part)
            return
        alike: dict[object, list[_Read]] = {}
        for read in times:
            column = read[1][0][1]
            key = (column.says(words.AVERAGE), column.unit, str(column.amount))
            alike.setdefault(key, []).append(read)
        groups = sorted(alike.values(), key=lambda group: group[0][1][0][1].says(words.AVERAGE))
    for group in groups:
        time, count = _mean(group, part)
        timers = [source for read in group for source in read[1]]
        said = " and ".join(read[2] for read in group)
        said = f"the mean of {said}" if len(group) > 1 else said
        for amount, sources, what in amounts or [_fixed(timers[0][1], part, request, record)]:
            if request.amount is not None and sources:
                record.note(f"--volume was not used, since the file has {what}")
            role = "mass" if amount.is_compatible_with("kg") else "volume"
            with np.errstate(all="ignore"):
                values = amount.m / time.m * _to_velocity(amount.units / time.units, rig)
                step = np.abs(values * rounding(part, timers[0][1]) / time.m)
            raw = {role: Quantity(np.broadcast_to(amount.m, time.shape), amount.units)}
            sentence = f"The flow is the {role}, {what}, over the time, {said}."
            yield Measure(
                values, sources + timers, raw | {"time": time}, sentence, step, timings=count
            )


def _each_run(
    amounts: list[_Read], times: list[_Read], part: Part, request: Request
) -> list[list[_Read]]:
    """The amounts and the times, with running totals turned into what each run adds."""
    both, totals = {"volume": amounts, "time": times}, request.totals
    if totals is None:
        firsts = {role: (each[0][0], each[0][1][0][1]) for role, each in both.items() if each}
        totals = running_totals(firsts, part)
    for role in totals:
        both[role] = [(rises(x), at, f"the row's rise in {said}") for x, at, said in both[role]]
    return list(both.values())


def _differences(role: str, columns: list[Column], part: Part) -> list[_Read]:
    """Each column as it stands; but a start and an end give their difference."""
    before = [c for c in columns if c.says(words.BEFORE)]
    after = [c for c in columns if c.says(words.AFTER) and c not in before]
    reads: list[_Read] = []
    if len(before) == len(after) == 1:
        start, end = (Quantity(part.values(c), c.unit) for c in before + after)
        said = f"{after[0]} less {before[0]}"
        reads.append((end - start, [(role, before[0]), (role, after[0])], said))
        columns = [c for c in columns if c not in before + after]
        if columns and role == "time":
            reads = []
    return reads + [
        (Quantity(part.values(c), c.unit), [(role, c)], f"{c} in {c.scale}") for c in columns
    ]


def _amounts(role: str, part: Part, record: Record) -> list[_Read]:
    reads = _differences(role, part.body.plan.of(role), part)
    for at, (amount, sources, said) in enumerate(reads):
        column = sources[0][1]
        whole = part.body.numbers[column.index].values
        if len(sources) == 1 and len(whole) > 1 and np.isnan(whole[1:]).all() and whole[0] > 0:
            amount = Quantity(part.values(column, filled=True), column.unit)
            reads[at] = amount, sources, said
            record.note(f"{column} has one number, which was taken for every run")
        gross = column.says(words.AFTER) or column.says(words.CONTAINER)
        if len(sources) == 1 and (gross or column.says(words.BEFORE)):
            record.note(f"{column} was taken as only what flowed in the time, with no tare")
    return reads


def _fixed(time: Column, part: Part, request: Request, record: Record) -> _Read:
    """The one volume or mass that every timing is for."""
    stated = [(time.amount, "its heading")] if time.amount is not None else []
    stated = stated or [(size.value, str(size)) for size in part.stated("amount")]
    if request.amount is not None:
        for amount, where in stated:
            same = amount.is_compatible_with(request.amount)
            if not same or not math.isclose(amount.m_as(request.amount.units), request.amount.m):
                record.note(f"--volume was used, though the file says {amount:g~P} in {where}")
        shown = request.amount.to("L" if request.amount.is_compatible_with("L") else "kg")
        return shown, [], f"{shown:g~P} from --volume"
    if len({f"{amount.to_base_units():.6g}" for amount, _ in stated}) != 1 or stated[0][0].m <= 0:
        raise LabFileError(
            f"found no column of flow, and no one volume that {time} is for: give it with "
            "--volume, such as 10L or 7.5kg, or name a column with --volume-column or --flow-column"
        )
    return stated[0][0], [], f"{stated[0][0]:g~P} from {stated[0][1]}"


def _average(each: list[Array], sources: list[tuple[str, Column]], part: Part) -> tuple[Array, Any]:
    """The mean of the repeats that each row has, and their number."""
    stack = np.array(each)
    stack[~(stack > 0)] = np.nan
    apart = np.fmax.reduce(stack) > _REPEATS_WITHIN * np.fmin.reduce(stack)
    if apart.any():
        why = f", and on line {part.lines[apart.argmax()]} they are too unlike to be repeats"
        raise LabFileError(choice(sources, why) + ", or mend that line")
    count = np.isfinite(stack).sum(axis=0)
    with np.errstate(invalid="ignore"):
        return np.nansum(stack, axis=0) / count, count


def _mean(group: list[_Read], part: Part) -> tuple[Any, Any]:
    if len(group) == 1:
        return group[0][0], 1
    mean, count = _average([read[0].m for read in group], [read[1][0] for read in group], part)
    return Quantity(mean, group[0][0].units), count


def _paired(amounts: list[_Read], times: list[_Read], rig: Rig, part: Part) -> Measure:
    """Repeats that each have their own volume and their own time."""
    pairs = list(zip(amounts, times, strict=True))
    with np.errstate(all="ignore"):
        each = [a[0].m / t[0].m * _to_velocity(a[0].units / t[0].units, rig) for a, t in pairs]
    sources = [source for amount, time in pairs for source in amount[1] + time[1]]
    values, count = _average(each, sources, part)
    said = " and ".join(f"{amount[2]} over {time[2]}" for amount, time in pairs)
    raw = {sources[0][0]: amounts[0][0], "time": times[0][0]}
    return Measure(values, sources, raw, f"The flow is the mean of {said}.", timings=count)
