"""The book's one look, applied without touching the reader's own matplotlib settings."""

import io
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import IO, Any

import matplotlib.style
import numpy as np
from IPython.display import display
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

# Okabe and Ito's colours, which colour-blind readers can tell apart; dashes back them up.
AUTHOR: dict[str, Any] = {"color": "#D55E00", "linestyle": "--"}
TODAY: dict[str, Any] = {"color": "#0072B2", "linestyle": "-"}
VARIANT: dict[str, Any] = {"color": "#009E73", "linestyle": "-."}
GUIDE: dict[str, Any] = {"color": "#666666", "linestyle": ":", "linewidth": 1.3}
MEASURED: dict[str, Any] = {"color": "black", "linestyle": "", "marker": "o", "markersize": 4}

# What a scene is painted with. The explorers' style sheet has a dark twin for each colour here.
PAPER, INK, SOLID = "#ffffff", "#333333", "#dcd6cc"
WATER, DENSE, GAS, HOT, FIRE = "#cfe6f7", "#7fb8e0", "#b9aedb", "#f7c59b", "#f0a202"

DPI = 120
STYLE: dict[Any, Any] = {
    "axes.grid": True,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 10.5,
    "font.size": 10.5,
    "grid.color": "#e6e6e6",
    "legend.fontsize": 10,
    "legend.frameon": False,
    "lines.linewidth": 2,
    "path.simplify": False,
    "path.snap": False,
    "svg.fonttype": "path",
    "svg.hashsalt": "hydrobook",
}


def book_style(changes: dict[Any, Any] | None = None) -> AbstractContextManager[None]:
    """A context in which matplotlib draws in the book's look."""
    return matplotlib.style.context(["default", STYLE, changes or {}])


@contextmanager
def plot(alt: str, panels: int = 1, height: float = 4.0, **settings: Any) -> Iterator[Any]:
    """Yield axes to draw on, then show them with a legend. `alt` describes the picture.

    `settings` go to ``Axes.set``. With more than one panel, an array of axes is yielded.
    """
    picture = io.BytesIO()
    with plot_file(picture, "png", panels, height, **settings) as axes:
        yield axes
    display({"image/png": picture.getvalue(), "text/plain": alt}, raw=True)


@contextmanager
def plot_file(
    file: IO[bytes], kind: str, panels: int = 1, height: float = 4.0, **settings: Any
) -> Iterator[Any]:
    """As `plot`, but write the picture to an open `file`, as "png", "svg" or "pdf"."""
    with book_style():
        figure = Figure(figsize=(6.8, height), dpi=DPI, layout="constrained", facecolor="white")
        yield figure.subplots(1, panels)
        for axes in figure.axes:
            axes.set(**settings)
        if any(axes.get_legend_handles_labels()[0] for axes in figure.axes):
            figure.legend(loc="outside lower center", ncols=2)  # where no curve can run into it
        if kind == "png":  # `savefig` would draw it twice
            FigureCanvasAgg(figure).print_png(file, metadata={"Software": None})
        else:
            figure.savefig(file, format=kind)


def moving_line(axes: Axes, style: dict[str, Any], label: str = "") -> Line2D:
    """An empty line for an explorer to move."""
    return axes.plot([], [], **style, label=label)[0]


def moving_area(axes: Axes, colour: str, label: str = "") -> Polygon:
    """An empty filled polygon for an explorer to move."""
    return axes.fill([np.nan], [np.nan], color=colour, linewidth=0, label=label)[0]


def moving_dot(axes: Axes, style: dict[str, Any], label: str = "") -> Line2D:
    """A single dot for an explorer to move, in the colour of `style`."""
    return axes.plot([], [], "o", color=style["color"], markersize=8, label=label)[0]
