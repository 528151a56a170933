"""Volumes and times that are running totals, so that a run has only the rise from the last."""

from collections.abc import Mapping
from itertools import combinations
from typing import Any

import numpy as np

from hydrobook._inputs import Array
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.pipes import Part
from hydrobook.units import Quantity

#: The values of --cumulative, and what each says is a running total
TOTALS = {"volume": {"volume"}, "time": {"time"}, "both": {"volume", "time"}, "none": set[str]()}
_SAMPLE, _FEWEST = 1000, 4  # rows by which the readings are judged
_SCATTER = 0.06  # of ln(loss) about a power of the flow, in a sound experiment
_BETTER = 2.5  # how many times less scatter shows that the other reading is the right one
_LONGEST_FIRST = 5  # a first total over this many of the largest rise did not start from zero


def rises(total: Any) -> Any:
    """What each row adds. The first counts from zero, unless it is plainly a meter's start."""
    steps = np.diff(total.m, prepend=0.0)
    if len(steps) > 1 and steps[0] > _LONGEST_FIRST * np.fmax.reduce(steps[1:]):
        steps[0] = 0.0
    return Quantity(steps, total.units)


def running_totals(read: Mapping[str, tuple[Any, Column]], part: Part) -> set[str]:
    """Which of "volume" and "time" are running totals. Asks, unless the headings settle it."""
    rising = {role for role, (value, _) in read.items() if _is_rising(value.m[:_SAMPLE])}
    named = {role for role in rising if read[role][1].says(words.CUMULATIVE)}
    if named == rising:
        return named
    likely = _best_fitting(
        {role: value[:_SAMPLE] for role, (value, _) in read.items()}, rising, part
    )
    if not (doubtful := likely | named):
        return set()
    option = next(name for name, roles in TOTALS.items() if roles == doubtful)
    others = " or ".join(name for name in TOTALS if name not in (option, "none"))
    raise LabFileError(
        f"the numbers in {' and '.join(str(read[role][1]) for role in sorted(doubtful))} seem to "
        f"be running totals: if so, give --cumulative {option} (or {others}, to say which are); "
        "if each run starts from zero, give --cumulative none"
    )


def _is_rising(values: Array) -> bool:
    steps = np.diff(values[np.isfinite(values)])
    return bool(steps.size and (steps > 0).all())


def _best_fitting(read: Mapping[str, Any], rising: set[str], part: Part) -> set[str]:
    """The columns whose rises fit the loss, where the numbers as they stand do not."""
    plan = part.body.plan
    columns = plan.of("head", "pressure")[:1] or plan.of("upstream", "downstream")
    first, *second = (part.values(column)[:_SAMPLE] for column in columns)
    loss = np.abs(first - sum(second))

    def scatter(totals: tuple[str, ...]) -> float:
        each = {role: (rises(value) if role in totals else value).m for role, value in read.items()}
        with np.errstate(all="ignore"):
            x, y = np.log(each.get("volume", 1.0) / each["time"]), np.log(loss)
        if (sound := np.isfinite(x + y)).sum() < _FEWEST or not np.ptp(x[sound]):
            return np.inf
        x, y = x[sound] - x[sound].mean(), y[sound] - y[sound].mean()
        return float(np.std(y - np.clip(x @ y / (x @ x), 1, 2) * x))  # laminar to wholly rough

    best = min((c for n in (1, 2) for c in combinations(sorted(rising), n)), key=scatter)
    is_better = scatter(best) < _SCATTER < scatter(()) and _BETTER * scatter(best) < scatter(())
    return set(best) if is_better else set()
