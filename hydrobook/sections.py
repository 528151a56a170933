"""The geometry of a stream: in a closed conduit that is part full, or in an open channel.

Plain numbers may be in any one unit of length, and results come in that unit. A pint quantity
is converted to metres, and so is every section that is passed to `hydrobook.modern`: give it
metres or a quantity. Sizes and depths broadcast together.

>>> round(Circle(2).hydraulic_radius(1), 3)
0.5
>>> Egg(3).area([2, 3]).round(3)
array([3.023, 4.594])
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from hydrobook._deferred import interpolate
from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    non_negative,
    positive,
    read,
    require,
    result,
    snapped,
)
from hydrobook._numerics import clip, maximum, minimum, polynomial, where

__all__ = ["Circle", "Egg", "Rectangle", "Section", "Trapezoid"]


class Wet(NamedTuple):
    """The water in a section, measured in some unit of length: a closed section's own height."""

    area: Array
    perimeter: Array
    width: Array


class Section(ABC):
    """What every section offers.

    `height` is from the invert (the floor) to the crown, and is infinite in an open channel.
    """

    height: Output

    def area(self, depth: Input) -> Output:
        """The area of the stream, A."""
        unit, wet = self._at(depth)
        return result(wet.area * unit**2)

    def wetted_perimeter(self, depth: Input) -> Output:
        """The length of wall under water, P. The free surface does not count."""
        unit, wet = self._at(depth)
        return result(wet.perimeter * unit)

    def top_width(self, depth: Input) -> Output:
        """The width of the free surface, T."""
        unit, wet = self._at(depth)
        return result(wet.width * unit)

    def hydraulic_radius(self, depth: Input) -> Output:
        """Area over wetted perimeter, a quarter of the hydraulic diameter; 0 when empty."""
        unit, wet = self._at(depth)
        return result(wet.area / where(wet.perimeter > 0, wet.perimeter, 1) * unit)

    @abstractmethod
    def first_moment(self, depth: Input) -> Output:
        """The area times the depth of its centroid. Times ρg, it is the force of the pressure."""

    @abstractmethod
    def depth(self, area: Input) -> Output:
        """The depth at which the stream has this area, to about eight digits or better."""

    @abstractmethod
    def _at(self, depth: Input) -> tuple[Output, Wet]:
        """A unit of length, and the water at this depth in that unit."""

    @property
    @abstractmethod
    def _sizes(self) -> tuple[Output, ...]:
        """The arguments that would make this section again."""

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self._sizes))})"


class ClosedSection(Section):
    """A section with a crown. It has one shape at every size, so it is worked out for height 1."""

    def first_moment(self, depth: Input) -> Output:
        height, fill, headroom = self._filled(depth)
        return result(self._moment(fill, headroom) * height**3)

    def depth(self, area: Input) -> Output:
        height, given = read(section=positive(self.height), area=non_negative(area, "m**2"))
        full = self._full_area() * height**2
        rule = "area must be at most that of the full section"
        require(snapped(given, full) <= full, rule, area=given, full=full)
        fill = self._inverse(_area_scale)(_share_scale(minimum(given / full, 1)))
        return result(fill * height)

    def _at(self, depth: Input) -> tuple[Array, Wet]:
        height, fill, headroom = self._filled(depth)
        return height, self._wet(fill, headroom)

    def _filled(self, depth: Input) -> tuple[Array, Array, Array]:
        """The height, and the shares of it that lie below and above the surface."""
        height, y = read(section=positive(self.height, "m"), depth=non_negative(depth, "m"))
        require(y <= height, "depth must be at most the crown", depth=y, crown=height)
        return height, y / height, (height - y) / height

    @property
    def _sizes(self) -> tuple[Output, ...]:
        return (self.height,)

    @staticmethod
    @abstractmethod
    def _wet(fill: Array, headroom: Array) -> Wet:
        """`headroom` is 1 − `fill`, passed apart so that it keeps its digits at the crown."""

    @staticmethod
    @abstractmethod
    def _moment(fill: Array, headroom: Array) -> Array:
        """The first moment of the water's area about its surface."""

    @classmethod
    @cache
    def _full_area(cls) -> float:
        return float(cls._wet(np.array(1.0), np.array(0.0)).area)

    @classmethod
    @cache
    def _inverse(cls, scale: Callable[[Wet], Array]) -> Callable[[Array], Array]:
        """The function that gives the fill from `scale`, which must rise with the water.

        It is a spline through exact values, from a film to the crown. So `scale` must be smooth
        in log(fill) at the invert, and in √headroom at the crown.
        """
        odds = np.exp(4 * np.sinh(np.linspace(-4.2, 1.97, 12_000)))
        fill, headroom = np.append(odds / (1 + odds), 1), np.append(1 / (1 + odds), 0)
        nodes = scale(cls._wet(fill, headroom))
        spline = interpolate.CubicSpline(nodes, np.log(fill))

        def find(value: Array) -> Array:
            logarithm = minimum(spline(clip(value, nodes[0], nodes[-1]))[()], 0)
            return where(value < nodes[0], 0, np.exp(logarithm))

        return find


def fill_at(degrees: Input) -> Array:
    """Depth over diameter in a circle whose wetted arc spans this angle."""
    return np.sin(np.radians(np.asarray(degrees, dtype=float)) / 4) ** 2


class Circle(ClosedSection):
    r"""A round pipe.

    .. math::

        A = \frac{D^2}{8}(\theta - \sin\theta)

        P = \frac{D\theta}{2} \qquad T = D\sin\frac{\theta}{2}

    At a depth y the wetted arc spans the angle θ = 2 arccos(1 − 2y/D).

    Parameters
    ----------
    diameter : D, inside the wall, m.

    Returns
    -------
    A `Section`, with the area A in m², and the wetted perimeter P and top width T in m.

    Range
    -----
    Depths from 0 to D. A greater one raises a ValueError.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/sewers/part-full`.

    >>> Circle(2).top_width(1)
    2.0
    """

    def __init__(self, diameter: Input) -> None:
        self.diameter = self.height = result(*read(diameter=positive(diameter, "m")))

    @staticmethod
    def _wet(fill: Array, headroom: Array) -> Wet:
        return _segment(fill, headroom)

    @staticmethod
    def _moment(fill: Array, headroom: Array) -> Array:
        return _segment_moment(fill, headroom)


class Egg(ClosedSection):
    r"""The standard egg, point down, 3r high and 2r wide.

    .. math::

        \frac{T}{2} = \begin{cases}
        \sqrt{y(r - y)} & y \le r/5 \\
        \sqrt{9r^2 - (2r - y)^2} - 2r & r/5 < y \le 2r \\
        \sqrt{r^2 - (y - 2r)^2} & y > 2r
        \end{cases}

    Its crown is a half circle of radius r, its sides have radius 3r, and its invert r/2. The area
    and the wetted perimeter at a depth y are those of these arcs, exactly.

    Parameters
    ----------
    height : 3r, inside the wall, m.

    Returns
    -------
    A `Section`, with the area in m², and the wetted perimeter and top width T in m.

    Range
    -----
    Depths from 0 to 3r. A greater one raises a ValueError.

    References
    ----------
    L. A. Rossman, *Storm Water Management Model Reference Manual*, vol. II, *Hydraulics*,
    EPA/600/R-17/111 (2017), describes SWMM, whose tabulated egg checks ours.
    Used in :doc:`/chapters/sewers/part-full`.

    >>> round(Egg(3).top_width(2), 6)
    2.0
    """

    def __init__(self, height: Input) -> None:
        self.height = result(*read(height=positive(height, "m")))

    @staticmethod
    def _wet(fill: Array, headroom: Array) -> Wet:
        # With height 1, the sides have radius 1 and run from a depth of 1/15 to 2/3.
        low = minimum(fill, 1 / 15)
        invert = _segment(low, 1 / 3 - low)
        middle = clip(fill, 1 / 15, 2 / 3)
        first, last = np.arcsin(2 / 3 - 1 / 15), np.arcsin(2 / 3 - middle)
        sides = first - last + (np.sin(2 * first) - np.sin(2 * last)) / 2 - (middle - 1 / 15) / 0.75
        above = minimum(headroom, 1 / 3)
        top = _segment(2 / 3 - above, above)
        in_sides, in_top = fill > 1 / 15, fill > 2 / 3
        area = invert.area + where(in_sides, sides, 0)
        perimeter = invert.perimeter + where(in_sides, 2 * (first - last), 0)
        return Wet(
            area + where(in_top, top.area - math.pi / 18, 0),
            perimeter + where(in_top, top.perimeter - math.pi / 3, 0),
            where(in_top, top.width, where(in_sides, 2 * np.cos(last) - 4 / 3, invert.width)),
        )

    @staticmethod
    def _moment(fill: Array, headroom: Array) -> Array:
        # The sides and the crown have their centres on the springing, where the egg is widest.
        # So take moments about that level, arc by arc, with heights above it as positive.
        joint, springing, crown_radius = 1 / 15, 2 / 3, 1 / 3
        low = minimum(fill, joint)
        invert_moment = _segment_moment(low, 1 / 3 - low)
        invert = (low - springing) * _segment(low, 1 / 3 - low).area - invert_moment

        def of_sides(level: Output) -> Output:
            """The integral of u T du, where T = 2√(1 − u²) − 4/3 at a height u."""
            return -2 / 3 * ((1 - level**2) ** 1.5 + level**2)

        level = fill - springing
        sides = of_sides(clip(level, joint - springing, 0)) - of_sides(joint - springing)
        above = minimum(headroom, crown_radius)
        half_width = np.sqrt(above * (2 * crown_radius - above))
        crown = 2 / 3 * (crown_radius**3 - half_width**3)

        # Move the axis to the surface. Water in the invert alone needs no move.
        about_surface = level * Egg._wet(fill, headroom).area - (invert + sides + crown)
        return where(fill > joint, about_surface, invert_moment)


class Trapezoid(Section):
    r"""An open channel with a flat bed and two equal sloping banks.

    .. math::

        A = (b + my)\,y \qquad T = b + 2my

        P = b + 2y\sqrt{1 + m^2}

    Parameters
    ----------
    bottom_width : b, in metres; 0 makes a V.
    side_slope : m, a pure number, the run of a bank over its rise; 0 makes a rectangle.

    Returns
    -------
    A `Section`, with the area A in m², and the wetted perimeter P and top width T in m.

    Range
    -----
    Any depth y from 0 up: the banks have no top. If b and m are both 0, it raises a ValueError.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Used in :doc:`/chapters/foundations/channels`.

    >>> Trapezoid(bottom_width=3, side_slope=2).area(1.5)
    9.0
    """

    def __init__(self, bottom_width: Input, side_slope: Input) -> None:
        bed, bank = read(
            bottom_width=non_negative(bottom_width, "m"), side_slope=non_negative(side_slope)
        )
        rule = "bottom_width must be above 0 where side_slope is 0"
        require((bed > 0) | (bank > 0), rule, bottom_width=bed, side_slope=bank)
        self.bottom_width, self.side_slope = result(bed), result(bank)
        self.height = result(bed + math.inf)

    def first_moment(self, depth: Input) -> Output:
        y = self._broadcast(depth=non_negative(depth, "m"))
        # A rectangle has its centroid half way down, and the two triangles a third of the way.
        return result(self.bottom_width * y**2 / 2 + self.side_slope * y**3 / 3)

    def depth(self, area: Input) -> Output:
        given = self._broadcast(area=non_negative(area, "m**2"))
        # T² = b² + 4mA, and the area is the depth times the mean of the two widths.
        top_width = np.sqrt(self.bottom_width**2 + 4 * self.side_slope * given)
        mean_width = (self.bottom_width + top_width) / 2
        return result(given / where(given > 0, mean_width, 1))

    def _at(self, depth: Input) -> tuple[Output, Wet]:
        y = self._broadcast(depth=non_negative(depth, "m"))
        run = self.side_slope * y  # of each bank, under water
        return 1.0, Wet(
            area=(self.bottom_width + run) * y,
            perimeter=self.bottom_width + 2 * np.hypot(run, y),
            width=self.bottom_width + 2 * run,
        )

    def _broadcast(self, **argument: Argument) -> Array:
        return read(section=non_negative(self.bottom_width), **argument)[1]

    @property
    def _sizes(self) -> tuple[Output, ...]:
        return self.bottom_width, self.side_slope


class Rectangle(Trapezoid):
    r"""An open channel with a flat bed and upright walls.

    .. math:: A = by \qquad P = b + 2y \qquad T = b

    Parameters
    ----------
    width : b, m, above 0.

    Returns
    -------
    A `Section`, with the area A in m², and the wetted perimeter P and top width T in m.

    Range
    -----
    Any depth y from 0 up: the walls have no top.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Used in :doc:`/chapters/foundations/channels`.

    >>> Rectangle(2).hydraulic_radius(1)
    0.5
    """

    def __init__(self, width: Input) -> None:
        self.width = result(*read(width=positive(width, "m")))
        super().__init__(self.width, side_slope=0)

    @property
    def _sizes(self) -> tuple[Output, ...]:
        return (self.width,)


# θ − sin θ = θ³ times this polynomial in θ², to the last digit for θ < 1.
_SERIES = [(-1) ** n / math.factorial(2 * n + 3) for n in reversed(range(9))]


def _segment(below: Array, above: Array) -> Wet:
    """Water `below` deep in a circle whose diameter is `below` + `above`."""
    diameter = below + above
    angle = 4 * np.arctan2(np.sqrt(below), np.sqrt(above))
    excess = where(angle < 1, angle**3 * polynomial(_SERIES, angle**2), angle - np.sin(angle))
    return Wet(excess * diameter**2 / 8, angle * diameter / 2, 2 * np.sqrt(below * above))


# sin α − sin³α/3 − α cos α = α⁵ times this polynomial in α², to the last digit for α < 1.
_MOMENT_SERIES = [
    (-1) ** (power // 2) * (3 / 4 + 3**power / 12 - power) / math.factorial(power)
    for power in reversed(range(5, 31, 2))
]


def _segment_moment(below: Array, above: Array) -> Array:
    """The first moment of the same water about its surface. α is half the wetted angle."""
    radius = (below + above) / 2
    half = 2 * np.arctan2(np.sqrt(below), np.sqrt(above))
    shallow = half**5 * polynomial(_MOMENT_SERIES, half**2)
    deep = np.sin(half) - np.sin(half) ** 3 / 3 - half * np.cos(half)
    return where(half < 1, shallow, deep) * radius**3


def _share_scale(share: Array) -> Array:
    return np.log(maximum(share, 1e-300)) - np.cbrt(1 - share)


def _area_scale(wet: Wet) -> Array:
    return _share_scale(wet.area / wet.area[-1])
