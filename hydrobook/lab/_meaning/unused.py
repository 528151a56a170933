"""Rows that are not runs, and columns that are not used: each is accounted for."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hydrobook._inputs import Array
from hydrobook._lab_options import FLOWS, LOSSES, ROLES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning import words
from hydrobook.lab._meaning.cells import MOST_REASONS
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.kinds import PASSED_OVER
from hydrobook.lab._meaning.measures import Measure
from hydrobook.lab._meaning.pipes import Part
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.tables import NoValue

_SMALLEST, _LARGEST = 1e-30, 1e30
_SAMPLE = 1000  # rows by which a column is judged
_FEWEST = 3  # rows that can show a pattern
_EXACT = 0.005  # the share within which a rounded number is taken to be a calculated one
_SUMMARIES: dict[str, Callable[[Array], Any]] = {
    "mean": np.mean,
    "sum": np.sum,
    "standard deviation": lambda values: np.std(values, ddof=1),
    "population's standard deviation": np.std,
}


def usable_rows(part: Part, flow: Measure, loss: Measure, record: Record) -> np.ndarray:
    """Which rows are runs. The reason for each of the others is recorded."""
    sound = [(m.values > _SMALLEST) & (m.values < _LARGEST) for m in (flow, loss)]
    for role, value in flow.raw.items():  # two negative numbers do not make a flow
        sound[0] &= ~(value.m <= 0) if role == "time" else True
    used, lines = sound[0] & sound[1], part.lines
    bad = np.flatnonzero(~used)
    for at in bad[:MOST_REASONS]:
        record.leave_out(int(lines[at]), _reason(loss if sound[0][at] else flow, part, int(at)))
    record.unlisted += len(bad[MOST_REASONS:])
    if _FEWEST < used.sum() <= _SAMPLE:
        _drop_summaries(part, [column for _, column in flow.sources + loss.sources], used, record)
    return used


def _reason(measure: Measure, part: Part, at: int) -> str:
    for role, column in measure.sources:
        cell = part.text(column, at)
        if isinstance(cell, NoValue):
            return (
                f"the {role} is a formula with no stored value, {shown(cell.formula)}: open the "
                "workbook in a spreadsheet program, and save it again"
            )
        if cell is not None:
            return f"the {role} is not a number, {shown(cell)}"
    role, value = measure.sources[0][0], measure.values[at]
    for own, column in measure.sources:
        read = part.body.numbers[column.index].values[
            at if isinstance(part.rows, slice) else part.rows[at]
        ]
        if np.isnan(read) and np.isnan(value):
            return f"the {own} is blank"
        if own in FLOWS and read <= 0:
            return f"the {own} is {'zero' if read == 0 else 'negative'}"
    size = "zero" if value == 0 else "negative" if value < 0 else "out of range"
    return f"the {'loss' if role == 'upstream' else role} is {size}"


def _drop_summaries(part: Part, columns: list[Column], used: np.ndarray, record: Record) -> None:
    """Leave out last rows that have no label, but are the mean or the sum of those above."""
    rows = np.flatnonzero(used)
    table = [part.values(column)[rows] for column in columns]
    table = [values for values in table if not np.isnan(values).any()]
    for runs in range(max(_FEWEST, len(rows) - len(_SUMMARIES)), len(rows)):
        varied = [values for values in table if np.ptp(values[:runs]) > 0.1 * abs(values[0])]
        found = {
            at: name
            for at in range(runs, len(rows))
            for name, summary in _SUMMARIES.items()
            if len(varied) > 1
            and all(np.isclose(v[at], summary(v[:runs]), _EXACT, 0) for v in varied)
        }
        if len(found) == len(rows) - runs:
            for at, name in found.items():
                used[rows[at]] = False
                record.leave_out(int(part.lines[rows[at]]), f"a summary, the {name} of those above")
            return


def account_for_columns(part: Part, velocity: Array, request: Request, record: Record) -> None:
    """Say why each other column is not used, and ask about any that might matter."""
    plan, asked = part.body.plan, []
    reasons = {**PASSED_OVER, "spare": "not needed", "ignored": "as the options say"}
    passed = [(c, why) for kind, why in reasons.items() for c in plan.of(kind) if c.heading]
    told = all(request.names.keys() & group for group in (FLOWS, LOSSES))
    for column in part.body.unknown:
        values = part.values(column)[:_SAMPLE]
        known = np.isfinite(values)
        if not known.any() or (not column.heading and 2 * known.sum() <= len(values)):
            continue
        if not column.heading and _stands_beside(column, part):
            continue
        if why := _harmless(column, values[known], velocity[:_SAMPLE][known]):
            passed.append((column, why))
        elif not _may_matter(column, values[known]) or (
            told and 2 * len(np.unique(values[known])) > known.sum()
        ):
            record.note(f"{column} holds numbers, and was not used")
        else:
            asked.append(column)
    if asked:
        numbers = {c.index + 1 for c in asked} | {c.index + 1 for c in plan.of("ignored")}
        raise LabFileError(
            f"cannot tell what the numbers in {' and '.join(map(str, asked[:12]))} are: if they do "
            f"not change the result, give --ignore-column {','.join(map(str, sorted(numbers)))}; "
            "or say what they are, as with --diameter-column, --length-column, "
            "--temperature-column or --head-column"
        )
    if passed:
        passed.sort(key=lambda pair: pair[0].index)
        record.say(f"Not used: {'; '.join(f'{column}, {why}' for column, why in passed)}.")


def _may_matter(column: Column, values: Array) -> bool:
    """Whether its unit or its name says that a column could change the result."""
    suggestive = words.SUGGESTIVE.fullmatch(column.words) and np.ptp(values) > 0
    changes = column.says(words.CHANGES) and not column.says(words.VALVE)
    return column.is_in(*ROLES) or changes or bool(suggestive)


def _stands_beside(column: Column, part: Part) -> bool:
    """Whether the column holds the sizes that are stated beside the table."""
    return any(column.index < len(row) and row[column.index] for _, row in part.context[-3:]) and (
        any(size.line >= part.body.line for size in part.own)
    )


def _harmless(column: Column, values: Array, velocity: Array) -> str:
    if column.says(words.CHANGES) or len(values) < 2:
        return ""
    if column.unit is None and values[0] in (0, 1) and (np.diff(values) == 1).all():
        return PASSED_OVER["counter"]
    moving = velocity > 0
    values, velocity = values[moving], velocity[moving]
    if len(values) < _FEWEST or column.is_in("head", "pressure") or np.ptp(velocity) == 0:
        return ""
    for power in (1, 2, -1):
        ratio = values / velocity**power
        if np.ptp(values) and np.allclose(ratio, ratio.mean(), _EXACT, 0):
            return "worked out from the flow"
    return ""
