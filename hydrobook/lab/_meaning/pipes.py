"""The runs of each pipe, and the sizes that belong to them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hydrobook._inputs import Array
from hydrobook._lab_options import LOSSES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning.body import MOST_PIPES, Body
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.sizes import Size, stated_sizes
from hydrobook.lab._meaning.table import Tables
from hydrobook.lab._meaning.twins import bore_in
from hydrobook.tables import Row

SAME_BORE = 0.02  #: bores that differ by less than this share are measurements of one


@dataclass(frozen=True, eq=False)
class Part:
    """Some `rows` of a table, all of one pipe. `own` are the sizes stated for it alone."""

    body: Body
    rows: np.ndarray | slice
    label: str
    own: list[Size]
    shared: list[Size] = field(default_factory=list)

    @property
    def lines(self) -> np.ndarray:
        return np.frombuffer(self.body.lines, np.intc)[self.rows]

    def values(self, column: Column, filled: bool = False) -> Array:
        """The column's numbers in its unit; if `filled`, a blank repeats the number above."""
        values = self.body.numbers[column.index].values
        values = (filled_down(values) if filled else values)[self.rows]
        return values if column.factor in (1, None) else values * (column.factor or 1)

    def text(self, column: Column, row: int) -> Any:
        """What a row of this part holds in place of a number, or None."""
        at = row if isinstance(self.rows, slice) else int(self.rows[row])
        return self.body.numbers[column.index].texts.get(at)

    def stated(self, name: str) -> list[Size]:
        return [s for s in self.own if s.name == name] or [s for s in self.shared if s.name == name]

    @property
    def context(self) -> list[Row]:
        return self.body.context


def filled_down(values: Array) -> Array:
    known = ~np.isnan(values)
    if known.all() or not known.any():
        return values
    return values[np.maximum.accumulate(np.where(known, np.arange(len(values)), known.argmax()))]


def find_pipes(tables: Tables, request: Request, record: Record) -> list[Part]:
    """Each pipe that is to be fitted. Asks where two might differ in a bore that is not given."""
    first = stated_sizes(tables.bodies[0].context)
    shared = stated_sizes(tables.footer)
    shared += [size for size in first if size.name != "diameter" or len(tables.bodies) == 1]
    parts: list[Part] = []
    for number, body in enumerate(tables.bodies, 1):
        own = stated_sizes(body.context) + (shared if len(tables.bodies) == 1 else [])
        if bores := _in_headings(body):
            own = bores + [size for size in own if size.name != "diameter"]
        title = (body.title or f"table {number}") if len(tables.bodies) > 1 else ""
        parts += _split(Part(body, slice(None), title, own, shared))
    if len(parts) > MOST_PIPES:
        raise LabFileError(f"the file holds over {MOST_PIPES} pipes: part it into several")
    labels = [part.label for part in parts]
    parts = [
        replace(p, label=f"{p.label} (line {p.lines[0]})") if labels.count(p.label) > 1 else p
        for p in parts
    ]
    if request.pipe not in (None, "each", "same"):
        return [_chosen(parts, str(request.pipe), record)]
    if request.pipe is None and len(parts) > 1 and not all(map(_has_bore, parts)):
        second = parts[1]
        what = (
            f"line {second.body.line} starts another table"
            if second.body is not parts[0].body
            else f"line {second.lines[0]} starts another pipe"
        )
        raise LabFileError(
            f"{what}, and the file does not give the bore of each of {_listed(parts)}: fit one, "
            "as with --pipe 1 and its own --diameter; or, if all have one bore, give --pipe each "
            "to fit them apart or --pipe same to fit them together"
        )
    if request.pipe is None or request.pipe == "each":
        if len(parts) > 1:
            record.say(f"There are {len(parts)} pipes, which are fitted apart: {_listed(parts)}.")
        return parts
    record.say("All the runs are taken to be of one pipe, as --pipe same says.")
    return [replace(part, label="", shared=shared + first) for part in parts]


def _in_headings(body: Body) -> list[Size]:
    """The bore in the heading of the loss. Losses of two bores are asked about later."""
    found = [(c, bore) for c in body.plan.of(*LOSSES) if (bore := bore_in(c)) is not None]
    sizes = [Size("diameter", bore, body.line, column.heading) for column, bore in found]
    return sizes[:1]


def _split(whole: Part) -> Iterator[Part]:
    """A table's rows, parted by the names of pipes and then by the column of bores."""
    body = whole.body
    named = [whole]
    if len(body.labels) > 1:
        codes = np.frombuffer(body.codes, np.int8)
        named = [
            replace(whole, rows=np.flatnonzero(codes == code), label=f"{whole.label} {label}")
            for label, code in body.labels.items()
        ]
    for part, label in zip(named, body.labels or [""], strict=True):
        own = stated_sizes([(int(part.lines[0]), [f"pipe {label}"])]) if label else []
        if len(named) > 1:  # a bore in the title cannot be known to serve every pipe
            part = replace(part, own=own, shared=part.own + part.shared, label=part.label.strip())
        elif own:
            part = replace(part, own=part.own + own)
        yield from _by_bore(part)


def _by_bore(part: Part) -> Iterator[Part]:
    columns = part.body.plan.of("diameter")
    bores = part.values(columns[0], filled=True) if columns else np.zeros(1)
    sizes = np.unique(bores[bores > 0])
    if not sizes.size or sizes[-1] <= sizes[0] * (1 + SAME_BORE):
        yield part
        return
    steps = sizes[1:][np.diff(np.log(sizes)) > math.log1p(SAME_BORE)]
    if not 0 < len(steps) < MOST_PIPES:
        raise LabFileError(
            f"{columns[0]} does not hold the bores of a few pipes: if it does not matter, give "
            f"--ignore-column {columns[0].index + 1}"
        )
    groups, rows = np.searchsorted(steps, bores, "right"), np.arange(len(part.body.lines))
    unit = "" if columns[0].unit is None else f"{columns[0].unit:~}"
    for group in sorted(range(len(steps) + 1), key=lambda group: int(np.argmax(groups == group))):
        label = f"{part.label} {np.median(bores[groups == group]):g} {unit}".strip()
        yield replace(part, rows=rows[part.rows][groups == group], label=label)


def _has_bore(part: Part) -> bool:
    columns = part.body.plan.of("diameter")
    in_column = any(not np.isnan(part.values(column)).all() for column in columns)
    return in_column or any(size.name == "diameter" for size in part.own)


def _chosen(parts: list[Part], name: str, record: Record) -> Part:
    found = [part for part in parts if part.label.lower() == name]
    if not found and name.isdecimal() and 0 < int(name) <= len(parts):
        found = [parts[int(name) - 1]]
    found = found or [part for part in parts if f" {name} " in f" {part.label.lower()} "]
    if len(found) != 1:
        raise LabFileError(f"--pipe must be each, same, or one of {_listed(parts)}")
    record.say(f"Only {shown(found[0].label or name)} is fitted, as --pipe says.")
    return found[0]


def _listed(parts: list[Part]) -> str:
    return ", ".join(
        shown(part.label) if part.label.isdecimal() else f"{number}: {shown(part.label)}"
        for number, part in enumerate(parts[:12], 1)
    )
