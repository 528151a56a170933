"""From the tables of a file to its runs, in SI."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning.flow import flows
from hydrobook.lab._meaning.loss import losses
from hydrobook.lab._meaning.measures import join
from hydrobook.lab._meaning.pipes import Part, find_pipes
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.rig import Rig, find_rigs
from hydrobook.lab._meaning.table import Tables
from hydrobook.lab._meaning.unused import account_for_columns, usable_rows
from hydrobook.lab._runs import Runs, pick
from hydrobook.units import Quantity

_EACH_ROW = ("velocity", "head", "diameter", "length", "viscosity", "timings", "head_factor")


def assemble(tables: Tables, request: Request, record: Record) -> Runs:
    parts = find_pipes(tables, request, record) if tables.bodies else []
    rigs = find_rigs(parts, request, record)
    with np.errstate(over="ignore", invalid="ignore"):
        each = [_runs(part, rig, request, record) for part, rig in zip(parts, rigs, strict=True)]
    left_out = dict(sorted(record.left_out.items()))
    kept = [(part.label, runs) for part, runs in zip(parts, each, strict=True) if len(runs.lines)]
    if not kept:
        why = "".join(f"; line {line}: {left_out[line]}" for line in list(left_out)[:3])
        raise LabFileError(f"there is no usable row below the header{why}")
    if record.unlisted:
        record.note(f"{record.unlisted} more rows were left out, and are not listed")
    runs = kept[0][1] if len(kept) == 1 else _together(kept)
    return replace(
        runs, columns=record.columns, left_out=left_out, notes=record.notes, how=record.how
    )


def _runs(part: Part, rig: Rig, request: Request, record: Record) -> Runs:
    flow = join(flows(part, rig, request, record), "flow", part, record)
    loss = join(losses(part, rig, request), "loss", part, record)
    account_for_columns(part, flow.values, request, record)
    used = usable_rows(part, flow, loss, record)
    rows = slice(None) if used.all() else used
    raw = (flow.raw or {"velocity": Quantity(flow.values, "m/s")}) | (
        loss.raw or {"head": Quantity(loss.values, "m")}
    )
    if rig.temperature is not None:
        raw["temperature"] = Quantity(np.broadcast_to(rig.temperature, used.shape), "K")
    return Runs(
        lines=part.lines[rows],
        velocity=flow.values[rows],
        head=loss.values[rows],
        diameter=rig.diameter,
        length=pick(rig.length, rows),
        viscosity=pick(rig.viscosity, rows),
        raw={role: value[rows] for role, value in raw.items()},
        timings=pick(flow.timings, rows),
        head_factor=pick(loss.factor, rows),
    )


def _together(pipes: list[tuple[str, Runs]]) -> Runs:
    """The runs of several pipes, in the order of the file."""
    each = [runs for _, runs in pipes]
    counts = [len(runs.lines) for runs in each]
    lines = np.concatenate([runs.lines for runs in each])
    order = slice(None) if (np.diff(lines) > 0).all() else np.argsort(lines)

    def joined(values: list[Any]) -> Any:
        if not any(map(np.ndim, values)) and len(set(values)) == 1:
            return values[0]
        whole = [np.broadcast_to(value, n) for value, n in zip(values, counts, strict=True)]
        return np.concatenate(whole)[order]

    fields = {name: joined([getattr(runs, name) for runs in each]) for name in _EACH_ROW}
    raw = {
        role: Quantity(joined([runs.raw[role].m_as(first.units) for runs in each]), first.units)
        for role, first in each[0].raw.items()
        if all(role in runs.raw and runs.raw[role].is_compatible_with(first) for runs in each)
    }
    labels = list(dict.fromkeys(label for label, _ in pipes))
    codes = np.repeat(np.array([labels.index(label) for label, _ in pipes], np.int8), counts)
    pipe = pd.Categorical.from_codes(codes[order], labels) if len(labels) > 1 else None
    return Runs(lines=lines[order], pipe=pipe, raw=raw, **fields)
