"""A drawing of an apparatus, and the parts that it is made of."""

import math
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hydrobook.figures._style import AUTHOR, DENSE, GUIDE, INK, PAPER, SOLID, WATER

Point = tuple[Any, Any]
Align = Literal["left", "center", "right"]

#: The width of a scene or a graph, and the size of its text, in pixels
PANEL, TEXT = 320, 13


class Look(NamedTuple):
    """How a shape is painted. A dot is a line of no length, as wide as the dot."""

    kind: Literal["line", "fill", "dots", "text"]
    colour: str = INK
    width: float = 2
    linestyle: str = "-"
    align: Align = "center"


class Shape(NamedTuple):
    """Points in pixels from the top left. A row of NaN lifts the pen."""

    look: Look
    points: NDArray[np.float64]
    opacity: float = 1
    text: str = ""


class Scene:
    """A window on an apparatus, from `x[0]` to `x[1]` and `y[0]` to `y[1]`, in any one unit.

    It is to scale, and centred in `width` by `height` pixels, unless `stretch` lets the two
    directions differ. Parts are painted in the order in which they are added. A point is
    (x, y), and either may be an array: ``scene.wall((0, 1), (xs, ys))``.

    >>> scene = Scene(x=(0, 4), y=(0, 3))
    >>> scene.vessel(1, 0, 3, 2, level=1.5)
    >>> scene.pixels((4, 3), (2, 0)).tolist()
    [[320.0, 0.0], [160.0, 240.0]]
    """

    def __init__(
        self,
        x: tuple[float, float],
        y: tuple[float, float],
        height: int = 240,
        width: int = PANEL,
        stretch: bool = False,
    ) -> None:
        if x[0] >= x[1] or y[0] >= y[1]:
            raise ValueError(f"x and y must each run from low to high; got {x} and {y}")
        self.size = width, height
        self.shapes: list[Shape] = []
        across, up = width / (x[1] - x[0]), height / (y[1] - y[0])
        if not stretch:
            across = up = min(across, up)
        self._scale = float(across), -float(up)
        self._origin = float(width - across * sum(x)) / 2, float(height + up * sum(y)) / 2

    def pixels(self, *points: Point) -> NDArray[np.float64]:
        """Where points fall, in pixels from the top left."""
        # A page's explorer draws its scene thousands of times, so plain numbers skip NumPy.
        (across, up), (left, top) = self._scale, self._origin
        for x, y in points:
            if isinstance(x, _ARRAYS) or isinstance(y, _ARRAYS):
                break
        else:
            return np.array([(x * across + left, y * up + top) for x, y in points], dtype=float)
        rows = np.concatenate([columns(x, y) for x, y in points])
        return rows * self._scale + self._origin

    # Strokes

    def line(self, *points: Point, style: dict[str, Any] = GUIDE, opacity: float = 1) -> None:
        """A line in one of the book's styles, such as ``TODAY``."""
        look = Look("line", style["color"], style.get("linewidth", 2), style.get("linestyle", "-"))
        self.shapes.append(Shape(look, self.pixels(*points), opacity))

    def outline(self, *points: Point) -> None:
        """What an old author predicts, to lay over what happens."""
        self.line(*points, style=AUTHOR)

    def wall(self, *points: Point, width: float = 2) -> None:
        """A solid boundary."""
        self.shapes.append(Shape(Look("line", INK, width), self.pixels(*points)))

    def fill(self, *points: Point, colour: str = WATER, opacity: float = 1) -> None:
        """A polygon."""
        self.shapes.append(Shape(Look("fill", colour), self.pixels(*points), opacity))

    def dots(self, *points: Point, colour: str = INK, size: float = 7, opacity: float = 1) -> None:
        """Dots, `size` pixels across."""
        self.shapes.append(Shape(Look("dots", colour, size), self.pixels(*points), opacity))

    def label(
        self,
        text: str,
        at: Point,
        align: Align = "center",
        shift: tuple[float, float] = (0, 0),
        colour: str = INK,
    ) -> None:
        """One line of text, or a `Reading`, moved from `at` by `shift` pixels right and up."""
        place = self.pixels(at)
        place[:, 0] += shift[0]
        place[:, 1] -= shift[1]
        self.shapes.append(Shape(Look("text", colour, align=align), place, text=text))

    # Parts

    def box(
        self,
        left: float,
        bottom: float,
        right: float,
        top: float,
        colour: str = WATER,
        opacity: float = 1,
    ) -> None:
        """A filled rectangle."""
        corners = (left, bottom), (right, bottom), (right, top), (left, top)
        self.fill(*corners, colour=colour, opacity=opacity)

    def water(
        self, x: ArrayLike, low: ArrayLike, high: ArrayLike, colour: str = WATER, opacity: float = 1
    ) -> None:
        """The fluid between two lines, such as a bed and a surface, at each `x`."""
        along, bed, top = columns(x, low, high).T
        self.fill((along, bed), (along[::-1], top[::-1]), colour=colour, opacity=opacity)

    def pipe(
        self,
        x: ArrayLike,
        axis: ArrayLike,
        bore: ArrayLike,
        colour: str | None = WATER,
        opacity: float = 1,
    ) -> None:
        """A pipe from the side, by the height of its axis and its bore at each `x`.

        A change of bore makes a cone or a nozzle. With no `colour` it is empty.
        """
        middle, width = np.asarray(axis, dtype=float), np.asarray(bore, dtype=float)
        x, low, high = columns(x, middle - width / 2, middle + width / 2).T
        if colour:
            self.water(x, low, high, colour, opacity)
        self.wall((x, low))
        self.wall((x, high))

    def vessel(
        self,
        left: float,
        bottom: float,
        right: float,
        top: float,
        level: float | None = None,
        outlet: tuple[float, float] | None = None,
        inlet: tuple[float, float] | None = None,
        colour: str = WATER,
        opacity: float = 1,
    ) -> None:
        """An open tank that is filled to `level`, or without one a closed vessel that is full.

        `outlet`, on the right, and `inlet`, on the left, are openings as (height, size).
        """
        self.box(left, bottom, right, top if level is None else level, colour, opacity)
        if level is not None:
            self.line((left, level), (right, level), style=_SURFACE)

        def side(x: float, hole: tuple[float, float] | None) -> list[Point]:
            if hole is None:
                return [(x, bottom), (x, top)]
            low, high = hole[0] - hole[1] / 2, hole[0] + hole[1] / 2
            return [(x, bottom), (x, low), (math.nan, math.nan), (x, high), (x, top)]

        lid = [(left, top)] * (level is None)
        self.wall(*side(left, inlet)[::-1], *side(right, outlet), *lid)

    def ground(self, x: ArrayLike, surface: ArrayLike, bottom: float) -> None:
        """Earth, or any solid, from `bottom` up to a surface."""
        self.water(x, bottom, surface, SOLID)

    def standpipe(self, at: Point, level: float, top: float, colour: str = DENSE) -> None:
        """A glass tube that stands on the point `at`, with liquid up to `level`."""
        x, foot = at
        half = 3 / self._scale[0]
        self.box(x - half, foot, x + half, level, colour)
        for edge in (x - half, x + half):
            self.wall((edge, foot), (edge, top), width=1)

    def manometer(self, at: Point, reading: float, height: float, colour: str = INK) -> None:
        """A U-tube on a tapping. Its legs are `height` long, and differ in level by `reading`."""
        (x, y), step = at, 12 / self._scale[0]
        bend, top = y + 0.15 * height, y + 1.15 * height
        near, far, rest = x + step, x + 2 * step, (bend + top) / 2
        glass = [x, x, near, near, far, far], [y, top, top, bend, bend, top]
        self.line(glass, style={"color": GUIDE["color"], "linewidth": 1.3})
        liquid = [near, near, far, far], [rest - reading / 2, bend, bend, rest + reading / 2]
        self.line(liquid, style={"color": colour, "linewidth": 4})

    def gauge(self, at: Point, share: float, rival: float | None = None) -> None:
        """A dial on a stem above `at`, at this share of its range; `rival` is the author's."""
        foot = self.pixels(at)[0]
        centre = foot - [0, 26]
        self.shapes.append(Shape(Look("line"), np.array([foot, centre])))
        self.shapes.append(Shape(Look("dots", INK, 36), centre[None]))
        self.shapes.append(Shape(Look("dots", PAPER, 33), centre[None]))
        for reading, colour in ((rival, AUTHOR["color"]), (share, INK)):
            if reading is not None:
                turn = math.radians(270 * reading - 135)
                tip = centre + 13 * np.array([math.sin(turn), -math.cos(turn)])
                self.shapes.append(Shape(Look("line", colour), np.array([centre, tip])))

    def arrow(
        self, start: Point, end: Point, style: dict[str, Any] | None = None, opacity: float = 1
    ) -> None:
        """An arrow, whose head shrinks with it."""
        style = style or {"color": INK, "linewidth": 1.5}
        ends = self.pixels(start, end)
        colour, width = style["color"], style.get("linewidth", 2)
        shaft = Look("line", colour, width, style.get("linestyle", "-"))
        self.shapes.append(Shape(shaft, ends, opacity))
        tail, tip = (complex(*point) for point in ends.tolist())
        back = (tail - tip) * 7 / math.hypot(abs(tail - tip), 10)
        head = [(z.real, z.imag) for z in (tip + back * (1 + 0.5j), tip, tip + back * (1 - 0.5j))]
        self.shapes.append(Shape(Look("line", colour, width), np.array(head), opacity))

    def dimension(
        self,
        start: Point,
        end: Point,
        text: str,
        align: Align = "center",
        shift: tuple[float, float] = (0, 10),
    ) -> None:
        """A length between two arrow heads, with its label; also a scale bar."""
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        for tip in (start, end):
            self.arrow(middle, tip, {"color": INK, "linewidth": 1})
        self.label(text, middle, align, shift)


def columns(*values: ArrayLike) -> NDArray[np.float64]:
    """Numbers and arrays, broadcast and flattened, as the columns of a table."""
    table = np.empty((*np.broadcast(*values).shape, len(values)))
    for at, column in enumerate(values):
        table[..., at] = column
    return table.reshape(-1, len(values))


def ring(centre: Point, radius: float, start: float = 0, end: float = 360) -> Point:
    """The points of a circle, or of an arc between two angles in degrees from the x axis."""
    turn = np.radians(start + (end - start) * _ARC)
    return centre[0] + radius * np.cos(turn), centre[1] + radius * np.sin(turn)


def strokes(x0: ArrayLike, y0: ArrayLike, x1: ArrayLike, y1: ArrayLike) -> Point:
    """Many separate straight strokes, to be drawn as one line."""
    ends = columns(x0, x1, np.nan, y0, y1, np.nan)
    return ends[:, :3].ravel()[:-1], ends[:, 3:].ravel()[:-1]


def sample(look: Look) -> NDArray[np.float64]:
    """The points of a key's sample of a line, a dot or a fill, within 28 by 14 pixels."""
    corners = {"line": [(1, 7), (27, 7)], "dots": [(14, 7)]}
    return np.array(corners.get(look.kind, [(4, 2), (24, 2), (24, 12), (4, 12)]), dtype=float)


_ARC = np.linspace(0, 1, 41)
_ARRAYS = (np.ndarray, list, tuple, range)
_SURFACE = {"color": DENSE, "linewidth": 1.5}
