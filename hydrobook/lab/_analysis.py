"""From the runs of a file to friction factors, and the laws that each pipe follows."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from hydrobook import modern
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._laws import TURBULENT, Laws, fit_laws
from hydrobook.lab._pipes import size_of, split
from hydrobook.lab._result import LabFit, PipeFit
from hydrobook.lab._runs import Runs, blocks, pick
from hydrobook.lab._suspects import diagnose
from hydrobook.lab._uncertainty import budget, caveats, error_bars, read_tolerances
from hydrobook.units import GRAVITY

_REGIMES = pd.Index(["laminar", "transitional", "turbulent"])
_LARGEST = 1e100  # f or Re, or its inverse, that can still be squared


def analyse(runs: Runs, tolerances: Mapping[str, Any] | None = None) -> LabFit:
    """Reduce the runs, and fit each pipe apart.

    `tolerances` maps readings to sizes or shares, as in ``{"diameter": "0.1 mm", "flow": "2%"}``.
    """
    known = read_tolerances(tolerances, runs)
    codes, names = split(runs)
    columns = _reduce(runs)
    reynolds, friction = columns["reynolds"], columns["friction_factor"]
    if several := len(names) > 1:
        columns["pipe"] = pd.Categorical.from_codes(codes, pd.Index(names))
    if known:
        columns |= error_bars(runs, known, reynolds, friction)
    rows = pd.DataFrame(columns, copy=False)

    pipes, notes, how = [], runs.notes + caveats(runs, known), list(runs.how)
    for code, name in enumerate(names):
        mine = codes == code
        (bore, one_bore), (length, one_length) = (
            size_of(size, mine) for size in (runs.diameter, runs.length)
        )
        laws, said = fit_laws(rows, mine, bore)
        suspects, alarm = diagnose(runs, reynolds, friction, mine)
        said += alarm
        if not one_bore:
            said.append(
                f"the bores differ a little, and are taken for one pipe of {1000 * bore:.4g} mm"
            )
        pipes.append(
            PipeFit(
                name if several or runs.pipe is not None else None,
                bore,
                length if one_length else None,
                int(mine.sum()),
                *laws,
                suspects=suspects,
                budget=budget(runs, known, rows.dominant, mine) if known else [],
                notes=said,
            )
        )
        notes += [f"{pipes[-1].title}: {note}" for note in said] if several else said
    if several:
        laws = Laws()
        if runs.pipe is None:
            how.append(f"The sizes show {len(pipes)} pipes, and each is fitted apart.")
    return LabFit(rows, *laws, runs.columns, runs.left_out, notes, how, pipes)


def _reduce(runs: Runs) -> dict[str, Any]:
    """The columns that every result has."""
    count = len(runs.lines)
    reynolds, friction, regime = np.empty(count), np.empty(count), np.empty(count, np.int8)
    sizes = runs.velocity, runs.head, runs.diameter, runs.length, runs.viscosity
    for block in blocks(count):
        v, head, diameter, length, nu = (pick(size, block) for size in sizes)
        with np.errstate(all="ignore"):
            reynolds[block] = v * diameter / nu
            friction[block] = 2 * GRAVITY * diameter * head / (length * v**2)
        both = np.array([reynolds[block], friction[block]])
        if not (sound := ((both > 1 / _LARGEST) & (both < _LARGEST)).all(axis=0)).all():
            line = runs.lines[block][sound.argmin()]
            raise LabFileError(f"line {line} gives an f or a Reynolds number that is out of range")
        regime[block] = np.digitize(reynolds[block], (modern.LAMINAR_LIMIT, TURBULENT))
    return {
        "line": runs.lines,
        "velocity": runs.velocity,
        "head_loss": runs.head,
        "reynolds": reynolds,
        "friction_factor": friction,
        "regime": pd.Categorical.from_codes(regime, _REGIMES),
    }
