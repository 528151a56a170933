"""A lab's points on a Moody chart, beside Colding's."""

import io
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from hydrobook.figures import AUTHOR, MEASURED, draw_moody, plot, plot_file, sewer_points
from hydrobook.lab._report import title
from hydrobook.lab._runs import blocks, spread

_HEIGHT = 4.6  # inches
_COLOURS = ("black", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
_MARKERS = "os^Dv<>P"
_MOST_NAMED = 10  # pipes in the legend
_MOST_POINTS = 5000  # of one pipe; beyond it, points that would hide each other are drawn once
_MOST_BARS = 200  # of one pipe
_CELLS = 400  # each way, within one of which points hide each other


def _draw(ax: Axes, rows: pd.DataFrame) -> None:
    re, f, his = rows.reynolds, rows.friction_factor, sewer_points()
    draw_moody(
        ax,
        (min(re.min() / 1.5, 1000), max(re.max() * 1.5, 2e6)),
        (min(f.min() / 1.2, 0.01), max(f.max() * 1.2, 0.07)),
    )
    crosses = {"color": AUTHOR["color"], "label": "Colding's runs of 1852"}
    ax.plot(his.reynolds, his.friction_factor, "x", markersize=5, **crosses)
    names = list(rows["pipe"].cat.categories) if "pipe" in rows else [None]
    for at, (name, colour, marker) in enumerate(zip(names, cycle(_COLOURS), cycle(_MARKERS))):
        mine = np.ones(len(rows), bool) if name is None else (rows["pipe"] == name).to_numpy()
        label = "your measurements" if name is None else title(name)[:36].replace("$", r"\$")
        many = bool(mine.sum() > _MOST_POINTS)
        points = rows.iloc[_visible(rows, mine) if many else np.flatnonzero(mine)]
        ax.plot(
            points.reynolds,
            points.friction_factor,
            **MEASURED | {"color": colour, "marker": marker},
            label=label if at < _MOST_NAMED else None,
            rasterized=many,
        )
        if "dominant" in rows:
            bars = rows.iloc[spread(mine, _MOST_BARS)]
            ax.errorbar(
                bars.reynolds,
                bars.friction_factor,
                bars.friction_factor_uncertainty,
                bars.reynolds_uncertainty,
                fmt="none",
                ecolor=colour,
                elinewidth=0.9,
                label=None if at else "one standard uncertainty",
            )


def _visible(rows: pd.DataFrame, mine: np.ndarray) -> np.ndarray:
    """One of these rows for each cell of the chart that holds any, so that no stray is lost."""
    axes = [rows[name].to_numpy() for name in ("reynolds", "friction_factor")]
    limits = [np.log([values.min(), values.max()]) for values in axes]
    holder = np.full((_CELLS, _CELLS), -1)
    for block in blocks(mine.size):
        found = block.start + np.flatnonzero(mine[block])
        x, y = (
            ((np.log(values[found]) - low) / (high - low or 1) * (_CELLS - 1)).astype(int)
            for values, (low, high) in zip(axes, limits, strict=True)
        )
        holder[x, y] = found
    return holder[holder >= 0]


def show(rows: pd.DataFrame) -> None:
    with plot("A Moody chart with these measurements, and Colding's.", height=_HEIGHT) as ax:
        _draw(ax, rows)


def chart(rows: pd.DataFrame, kind: str) -> bytes:
    """The picture, as a file of this kind."""
    picture = io.BytesIO()
    with plot_file(picture, kind, height=_HEIGHT) as ax:
        _draw(ax, rows)
    return picture.getvalue()
