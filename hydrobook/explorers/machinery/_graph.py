"""An explorer's graph: matplotlib draws what stands still, and what moves becomes shapes."""

import io
import re
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axis import Axis
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogFormatterSciNotation, LogLocator, MaxNLocator, NullFormatter
from matplotlib.transforms import Affine2D

from hydrobook._inputs import Array
from hydrobook.explorers.machinery._definition import Definition
from hydrobook.explorers.machinery._frame import Frame
from hydrobook.figures import PANEL, PIXEL, TEXT, Look, Shape, book_style

_FAR = 2000  # pixels; a point further off the picture than this is drawn at this distance
_SIZES = dict.fromkeys(
    ["font.size", "axes.titlesize", "axes.labelsize", "xtick.labelsize", "ytick.labelsize"], TEXT
)


class Graph:
    """The axes of an explorer, laid out once for both systems of units.

    Beside a scene it is a panel that fits a phone. Without one it has the width of the page.
    """

    def __init__(self, explorer: Definition) -> None:
        self._explorer = explorer
        systems = [False, True] if explorer.units.pairs else [False]
        with book_style(_SIZES if explorer.scene else {}):
            drawn = [self._draw(his) for his in systems]
        self.figures, self._moving = [figure for figure, _ in drawn], drawn[0][1]
        for twins in zip(*(figure.axes for figure in self.figures), strict=True):
            edges = np.array([axes.get_position().extents for axes in twins])
            corner, far = edges[:, :2].max(axis=0), edges[:, 2:].min(axis=0)
            for axes in twins:
                axes.set_position((*corner, *(far - corner)))
        self.size = tuple(round(side) for side in self.figures[0].bbox.size)
        self.legend = [
            (_look(handle), label)
            for axes in self.figures[0].axes
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        ]
        order = sorted(self._moving, key=lambda name: self._moving[name].get_zorder())
        self._parts = {name: self._part(self._moving[name]) for name in order}

    def shapes(self, frame: Frame) -> dict[str, Shape]:
        """The moving parts of this state, by name."""
        shapes = {}
        for name, (look, opacity, in_pixels) in self._parts.items():
            x, y = frame.curves.get(name, ((), ()))
            if size := np.broadcast(x, y).size:
                points = np.empty((size, 2))
                points[:, 0], points[:, 1] = x, y
                points = in_pixels(points)
                if not abs(points).max() <= _FAR:
                    points[~np.isfinite(points).all(axis=1)] = np.nan
                    points = points.clip(-_FAR, _FAR)
                shapes[name] = Shape(look, points, opacity)
        return shapes

    def bounds(self, name: str) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of the axes that hold this part, in pixels."""
        left, bottom, right, top = self._moving[name].axes.bbox.extents
        return left, self.size[1] - top, right, self.size[1] - bottom

    def svg(self, his: bool) -> str:
        """What stands still, as the contents of an SVG element."""
        out = io.StringIO()
        with book_style({"svg.fonttype": "none"}):
            self.figures[his].savefig(out, format="svg", transparent=True)
        svg = out.getvalue()
        return re.sub(r"\s+", " ", svg[svg.index('<g id="figure_1"') : svg.rindex("</svg>")])

    def _draw(self, his: bool) -> tuple[Figure, dict[str, Any]]:
        scene = self._explorer.scene
        figure = Figure(figsize=(PANEL / PIXEL, 3.3) if scene else (6.8, 3.6), dpi=PIXEL)
        moving = dict(self._explorer.draw(figure))
        if scene and len(figure.axes) > 1:
            figure.set_figheight(2.3 * len(figure.axes))
        figure.set_size_inches(*np.round(figure.get_size_inches() * PIXEL) / PIXEL)
        for axes in figure.axes:
            self._label(axes.xaxis, his)
            self._label(axes.yaxis, his)
        figure.set_layout_engine("constrained")
        figure.draw_without_rendering()
        figure.set_layout_engine("none")
        for part in moving.values():
            part.set_visible(False)
        return figure, moving

    def _label(self, axis: Axis, his: bool) -> None:
        """Number an axis in the unit shown, and with no small exponents."""
        label, log = axis.get_label_text(), axis.get_scale() == "log"
        unit = re.search(r"\(([^()]+)\)$", label)
        factor, shown = self._explorer.units.convert(unit[1], his) if unit else (1, "")
        if unit and factor != 1:
            low, high = sorted(np.multiply(axis.get_view_interval(), factor))
            subs = [1] if high > 300 * low else [1, 2, 5]
            locator = (
                LogLocator(subs=subs, numticks=9) if log else MaxNLocator(6, steps=[1, 2, 5, 10])
            )
            ticks = [tick for tick in locator.tick_values(low, high) if low <= tick <= high]
            labels = [f"{tick:zg}".replace("-", "−") for tick in ticks]
            axis.set_ticks(np.divide(ticks, factor), labels)
            axis.set_ticks([], minor=True)
            axis.set_label_text(f"{label[: unit.start()]}({shown})")
        elif self._explorer.scene and isinstance(
            axis.get_major_formatter(), LogFormatterSciNotation
        ):
            axis.set_major_formatter(_decade)
        if self._explorer.scene and log:
            axis.set_minor_formatter(NullFormatter())

    def _part(self, artist: Any) -> tuple[Look, float, Callable[[Array], Array]]:
        """How it looks, and the way from its data to pixels from the top left."""
        opacity = to_rgba(_colour(artist), artist.get_alpha())[3]
        transform = artist.get_transform().frozen()
        flip = Affine2D().scale(1, -1).translate(0, self.size[1])
        linear = (transform.get_affine() + flip).frozen().transform_affine
        if transform.is_affine:
            return _look(artist), opacity, linear
        return _look(artist), opacity, lambda data: linear(transform.transform_non_affine(data))


def _decade(value: float, _: object) -> str:
    power = np.log10(value)
    if abs(power) < 4 or power != round(power):
        return f"{value:g}"
    return "10" + str(round(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def _colour(artist: Any) -> Any:
    if isinstance(artist, Line2D):
        return artist.get_color()
    artist = getattr(artist, "patches", None) or artist  # bars, and lines with error bars
    while isinstance(artist, list | tuple):
        artist = artist[0]
    if isinstance(artist, Line2D):
        return artist.get_color()
    colours = np.reshape(artist.get_facecolor(), (-1, 4))
    return colours[0] if len(colours) else artist.get_edgecolor()[0]


def _look(artist: Any) -> Look:
    colour = to_hex(_colour(artist))
    if not isinstance(artist, Line2D):
        return Look("fill", colour)
    if artist.get_linestyle() == "None":
        return Look("dots", colour, artist.get_markersize() + 1)
    return Look("line", colour, artist.get_linewidth(), str(artist.get_linestyle()))
