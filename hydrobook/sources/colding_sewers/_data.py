"""The measurements.

Each file in ``data/`` holds a table as transcribed, keyed by its first column, and ``mends.csv``
holds every change. In rows 52 to 78 of ``levels_12.csv`` the transcription has more numbers than
columns. In most rows the eighth and ninth repeat the seventh and sixth, or nearly. Which numbers
are the spare ones is our choice: they stand in the column ``surplus``, and `mends` lists them.
The notes in ``runs.csv`` are ours.
"""

from __future__ import annotations

from functools import cache
from importlib.resources import files

import numpy as np

from hydrobook._deferred import pd
from hydrobook.sections import Circle, fill_at


def _text(name: str) -> pd.DataFrame:
    with (files(__package__) / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return pd.read_csv(file, dtype=str, keep_default_na=False)


def cells(name: str, mended: bool) -> pd.DataFrame:
    """A table as text, so that its printed digits are kept."""
    table = _text(name)
    table = table.set_index(table.columns[0], drop=False).rename_axis(None)
    if mended:
        changes = _text("mends").query("table == @name")
        for row, column, used in zip(changes.row, changes.column, changes.used, strict=True):
            table.loc[row, column] = used
    return table.drop(columns="row", errors="ignore")


def numbers(name: str, mended: bool) -> pd.DataFrame:
    return _numbers(name, mended).copy()


@cache
def _numbers(name: str, mended: bool) -> pd.DataFrame:
    table = cells(name, mended).drop(columns="surplus", errors="ignore").reset_index(drop=True)
    numeric = table.columns.difference(["station", "side_inlets", "note"])
    return table.assign(**{column: pd.to_numeric(table[column]) for column in numeric})


def mends() -> pd.DataFrame:
    """Every changed cell: table, row, column, transcribed, used, evidence and status, as text.

    This list is ours, and is no table of the text.

    The status is *mended*, or *unreadable* where the evidence settles no value. A cell is
    changed only if it contradicts other numbers in the paper, never to improve a fit. A last
    digit that is finer than the evidence stays as transcribed.

    The status *set aside* marks the numbers for which a row has no column. They are given only
    here: ``mended=False`` does not bring them back.
    """
    changes = _text("mends")
    cases = [changes.column == "surplus", changes.used == ""]
    return changes.assign(status=np.select(cases, ["set aside", "unreadable"], "mended"))


def pipes() -> pd.DataFrame:
    """The two pipes, indexed by nominal inches (4 and 12).

    The columns are the diameter, area and length that he adopts, and the diameter that he found
    later by filling some lengths with water, in fod and square fod. They come from the passage
    after his two lists of bores, and from its footnote.
    """
    return numbers("pipes", True).set_index("inches")


def calibration(mended: bool = True) -> pd.DataFrame:
    """How many lengths of each pipe (`pipes`) had each narrowest `diameter`, in fod.

    These are his two unnumbered lists of bores, in the description of the rig.
    """
    table = numbers("calibration", mended)
    table.loc[table.inches == 4, "diameter"] /= 144  # gauged in linier
    return table


def side_inlets() -> pd.DataFrame:
    """Each side inlet's distance from the funnel, and the level of the trough's floor there.

    Both are in fod, with a row for each of the five inlets of each pipe. They come from the
    unnumbered lists before each pipe's table of runs.
    """
    return numbers("side_inlets", True)


def _pipe(pipe: int) -> int:
    if pipe not in (4, 12):
        raise ValueError(f"pipe must be 4 or 12; got {pipe!r}")
    return int(pipe)


def stations(pipe: int, mended: bool = True) -> pd.DataFrame:
    """The inlet, gauges and outlet of a pipe: distance, and the bed's level in each span of runs.

    `pipe` is 4 or 12. Distances and levels are in fod, and all levels are above the lakes' datum
    mark. They come from his unnumbered lists of the gauges and the bed, under the heading of that
    pipe's experiments.
    """
    return numbers(f"stations_{_pipe(pipe)}", mended).set_index("station")


def water_levels(pipe: int, mended: bool = True) -> pd.DataFrame:
    """Water levels by run and station, in fod above the lakes' datum mark.

    `pipe` is 4 or 12. These are the columns headed *Vandreisningen under Forsøgene* in that pipe's
    unnumbered table of runs. NaN is a level that was not read, or is unreadable.
    """
    return numbers(f"levels_{_pipe(pipe)}", mended).set_index("run")


def runs(mended: bool = True) -> pd.DataFrame:
    """Runs 2 to 78: the pipe (`inches`), discharge, open side inlets, trough level and a note.

    These come from the columns of discharge (cubic fod/s) and of remarks in his two unnumbered
    tables of runs. Levels are in fod. NaN is a value that is not given, or is unreadable.
    """
    return numbers("runs", mended).set_index("run")


def profile(run: int, mended: bool = True) -> pd.DataFrame:
    """Distance and the levels of bed, crown and water at each station, in one run, in fod.

    It joins `stations` to one row of his tables of runs, as `water_levels` gives it. The water at
    ``inlet`` and ``outlet`` is that in the basin and the box. `mended` applies to the water; the
    bed is the mended one in either case.
    """
    if run not in range(2, 79):
        raise ValueError(f"run must be a whole number from 2 to 78; got {run!r}")
    pipe = 4 if run < 34 else 12
    places = stations(pipe)
    bed = places.iloc[:, 1 if run < 20 or 34 <= run < 40 else 2]
    crown = bed + pipes().diameter[pipe]
    water = water_levels(pipe, mended).reindex([run]).iloc[0]
    return pd.DataFrame({"distance": places.distance, "bed": bed, "crown": crown, "water": water})


def friction_runs(mended: bool = True) -> pd.DataFrame:
    """The 32 rows that he fits: 18 of full pipes, then 14 by degree of filling.

    These are the two unnumbered tables between his (16) and (17). `velocity` is in fod/s, and
    lengths are in fod. `inches`, `diameter`, `hydraulic_radius` and `readable` are added by us.

    Runs 34 and 58 stand in both tables. `angle` is the filling in degrees. `slope` is printed only
    in the second table, and `entry_head` (his h₀) only in the first, for the 13 runs fed from the
    basin; run 76 very likely had no funnel. Run 55 contradicts his (16) under every 3-for-5
    reading: it keeps its transcribed f, with `readable` false.

    >>> friction_runs().query("not readable").run.tolist()
    [55]
    """

    def both(mended: bool) -> pd.DataFrame:
        full = numbers("friction_full", mended).assign(angle=360)
        return pd.concat([full, numbers("friction_by_filling", mended)], ignore_index=True)

    table = both(mended)
    table["readable"] = table.friction_factor.notna()
    table["friction_factor"] = table.friction_factor.fillna(both(False).friction_factor)
    table["inches"] = np.where(table.run < 34, 4, 12)
    table["diameter"] = table.inches.map(pipes().diameter)
    depth = table.diameter * fill_at(table.angle.clip(upper=360))
    table["hydraulic_radius"] = Circle(table.diameter).hydraulic_radius(depth)
    first = ["run", "velocity", "friction_factor", "inches", "diameter", "angle"]
    return table[[*first, "hydraulic_radius", "slope", "entry_head", "readable"]]
