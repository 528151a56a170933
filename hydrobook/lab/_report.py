"""A result in words, in parts that can be printed as they come."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from hydrobook.lab._runs import chosen, spread
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD

if TYPE_CHECKING:
    from hydrobook.lab._result import LabFit, PipeFit

# The heading and the format of each column that the rows may have
_COLUMNS = {
    "line": (f"{'line':>6}", "%6d"),
    "velocity": (f"{'v (m/s)':>10}", "%10.4g"),
    "reynolds": (f"{'Re':>10}", " %9.0f"),
    "friction_factor": (f"{'f':>10}", " %9.4g"),
    "friction_factor_uncertainty": (f"{'+/-':>10}", " %9.2g"),
    "regime": (f"  {'regime':14}", "  %-14s"),
    "dominant": ("dominant", "%s"),
}


def title(name: str) -> str:
    """A pipe's name, with the word "pipe" in it."""
    return name if "pipe" in name.lower() else f"Pipe {name}".strip()


def parts(result: "LabFit", most: int | None = None) -> Iterator[str]:
    """The report, to be joined by line breaks. Of each pipe, `most` rows are listed."""
    rows, several = result.rows, len(result.pipes) > 1
    yield from result.reading()
    for pipe in result.pipes:
        yield ""
        if several:
            length = f"{pipe.length:.4g} m" if pipe.length else "as in each row"
            yield f"{pipe.title}: bore {1000 * pipe.diameter:.4g} mm, length {length}"
        mine = (rows["pipe"] == pipe.name).to_numpy() if several else np.ones(len(rows), bool)
        if most is not None and pipe.rows > most:
            yield from _table(rows.iloc[spread(mine, most)], np.ones(most, bool))
            yield f"... and {pipe.rows - most} more rows between these"
        else:
            yield from _table(rows, mine)
        for lines in (_laws(pipe), _budget(pipe)):
            if lines:
                yield "\n".join(["", *lines])
    if any(pipe.budget for pipe in result.pipes):
        yield (
            "\nEach tolerance is taken as one standard uncertainty, and so is each +/-."
            "\nThe 95 % intervals come from the scatter alone, and leave the tolerances out."
        )


def _table(rows: pd.DataFrame, mine: np.ndarray) -> Iterator[str]:
    names = [name for name in _COLUMNS if name in rows]
    yield "".join(_COLUMNS[name][0] for name in names).rstrip()
    form = "".join(_COLUMNS[name][1] for name in names)
    for block in chosen(mine, *(rows[name].array for name in names)):
        cells = zip(*(np.asarray(column).tolist() for column in block), strict=True)
        yield "\n".join([(form % row).rstrip() for row in cells])


def _laws(pipe: "PipeFit") -> list[str]:
    lines = [
        f"{name}: {law.text(scale, unit)}"
        for name, law, scale, unit in (
            ("Laminar f over 64/Re", pipe.laminar_ratio, 1, ""),
            ("Colding's alpha", pipe.alpha, 1, ""),
            ("Colding's beta", pipe.beta, 1, " m/s"),
            ("Colebrook roughness", pipe.roughness, 1000, " mm"),
        )
        if law
    ]
    if pipe.alpha:
        lines.append(f"(His own: {colding.ALPHA:.3g} and {colding.BETA * FOD:.3g} m/s.)")
    return lines


def _budget(pipe: "PipeFit") -> list[str]:
    if not pipe.budget:
        return []
    lines = [
        "Uncertainty budget (the median of the rows):",
        f"{'reading':13}{'relative uncertainty':>20}{'power':>8}{'effect on f':>13}",
    ]
    lines += [
        f"{line.reading:13}{100 * line.relative_uncertainty:18.3g} %{line.power + 0:8.2g}"
        f"{100 * line.effect:11.3g} %"
        for line in pipe.budget
    ]
    for line in sorted(pipe.budget, key=lambda line: -line.dominates):
        if line.dominates:
            where = f"{line.dominates} of {pipe.rows} rows"
            why = ": it enters f to the fifth power" if line.power == 5 else ""
            lines.append(f"The {line.reading} dominates in {where}{why}.")
    return lines
