"""Size a round sewer that keeps itself clean, by Colding's law and by Manning's, in SI.

The method is Colding's. Each stock pipe is given the slope at which the daily peak flow just
reaches the least velocity. The smallest pipe that then carries the storm flow, running full and
under no pressure, is chosen. No steeper slope is tried, though one may let a smaller pipe serve.
Flow is steady and uniform.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from hydrobook import modern
from hydrobook._deferred import interpolate, pd
from hydrobook._inputs import Array, Input, positive, read, read_scalars, require, snapped
from hydrobook.sections import Circle
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD, GRAVITY

__all__ = ["NoPipeServes", "Sewer", "SewerDesign", "Stream", "design_sewer"]

_WATER = 1000.0  # kg/m³
_Law = Callable[[Circle, Input, Input], Array]  # the flow at a depth and slope


class NoPipeServes(ValueError):
    """By neither law does a stock pipe serve on the flattest slope that cleans it.

    The message and `rejected` give each one's reason. A steeper slope may still rescue a pipe.
    """

    rejected: Mapping[str, Mapping[float, str]]


@dataclass(frozen=True)
class Stream:
    """One uniform flow: m³/s, m, m/s, and the mean wall shear ρgRS in Pa."""

    flow: float
    depth: float
    velocity: float
    shear: float


@dataclass(frozen=True)
class Sewer:
    """A pipe (m), its fall per length, its full flow (m³/s), and the two flows in it."""

    diameter: float
    slope: float
    capacity: float
    daily: Stream
    storm: Stream


@dataclass(frozen=True)
class SewerDesign:
    """The sewer by each law, or None where that law finds no pipe.

    ``rejected["colding"]`` and ``rejected["manning"]`` say why each smaller pipe was passed over.
    """

    colding: Sewer | None
    manning: Sewer | None
    rejected: Mapping[str, Mapping[float, str]]

    def table(self) -> pd.DataFrame:
        """The designs side by side. A law that finds no pipe has no column."""
        laws = {"Colding": self.colding, "Manning": self.manning}
        return pd.DataFrame({law: _column(sewer) for law, sewer in laws.items() if sewer})


def _column(sewer: Sewer) -> dict[str, float]:
    column = {
        "diameter (mm)": 1000 * sewer.diameter,
        "slope, 1 in": 1 / sewer.slope,
        "full flow (L/s)": 1000 * sewer.capacity,
    }
    for name, stream in (("daily", sewer.daily), ("storm", sewer.storm)):
        column[f"{name} depth (mm)"] = 1000 * stream.depth
        column[f"{name} velocity (m/s)"] = stream.velocity
        column[f"{name} wall shear (Pa)"] = stream.shear
    return column


def design_sewer(
    daily_flow: Input,
    storm_flow: Input,
    least_velocity: Input,
    diameters: Input,
    manning_n: Input = 0.013,
    resistance_ratio: Input = 1,
    steepest_slope: Input = 0.1,
) -> SewerDesign:
    r"""The smallest stock pipe that carries the storm on the flattest slope that cleans it.

    .. math::

        A = \frac{q}{w} \qquad Q_\text{full}(S) \ge Q

        S_\text{Manning} = \frac{n^2 w^2}{R^{4/3}}

        S_\text{Colding} = \frac{F_1}{F}\,\frac{0.00005428\,w^2 + 0.00005284\,w}{R}

    The daily flow's area A fixes its hydraulic radius R in each pipe, and so the slope S by each
    law. On that slope the full pipe must carry the storm. Colding's law is in fod and seconds, and
    the function converts to them.

    Parameters
    ----------
    daily_flow : q, the peak of an ordinary dry day, m³/s.
    storm_flow : Q, the greatest flow, sewage included, m³/s; at least q.
    least_velocity : w, what the daily flow must reach, m/s.
    diameters : the stock of inside diameters, m, in any order. The rest are single values.
    manning_n : n, s/m^(1/3). The default is for a sewer in service.
    resistance_ratio : Colding's F₁/F. His 1 is for clean water in new glazed pipes, and is too
        hopeful for a real sewer. His own worked designs use 1.33.
    steepest_slope : the most that the ground allows. It only rules out pipes that need more.

    Returns
    -------
    colding, manning : the `Sewer` by each law, in SI, or None where that law finds no pipe.
    rejected : for each law, why each smaller pipe was passed over.

    Range
    -----
    Round pipes in steady, uniform flow. By each law, a pipe is tried on one slope only: that at
    which the daily flow just reaches w. A pipe that the daily flow would overfill at that velocity
    is passed over. Raises `NoPipeServes` if neither law finds a pipe. A steeper slope may let a
    rejected one serve.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*.
    R. Manning, "On the flow of water in open channels and pipes", *Trans. Inst. Civil Engineers
    of Ireland* 20 (1891) 161.
    Derived in :doc:`/chapters/sewers/sizing`.

    >>> design = design_sewer(0.02, 0.09, 0.75, [0.2, 0.3, 0.4, 0.5])
    >>> design.manning.diameter, round(1 / design.manning.slope)
    (0.4, 256)
    """
    daily, storm, least, n, ratio, steepest = read_scalars(
        daily_flow=positive(daily_flow, "m**3/s"),
        storm_flow=positive(storm_flow, "m**3/s"),
        least_velocity=positive(least_velocity, "m/s"),
        manning_n=positive(manning_n, "s/m**(1/3)"),
        resistance_ratio=positive(resistance_ratio),
        steepest_slope=positive(steepest_slope),
    )
    rule = "storm_flow must be at least daily_flow"
    require(storm >= daily, rule, storm_flow=storm, daily_flow=daily)
    stock = np.unique(read(diameters=positive(diameters, "m"))[0])
    if not stock.size:
        raise ValueError("diameters must hold at least one size; got none")

    pipes = Circle(stock)
    full = np.pi / 4 * stock**2
    fits = snapped(full, daily / least) >= daily / least
    radii = np.asarray(pipes.hydraulic_radius(pipes.depth(np.minimum(daily / least, full))))

    def by_colding(pipe: Circle, depth: Input, slope: Input) -> Array:
        velocity = colding.uniform_velocity(pipe.hydraulic_radius(depth) / FOD, slope, ratio)
        return np.asarray(FOD * velocity * pipe.area(depth))

    def by_manning(pipe: Circle, depth: Input, slope: Input) -> Array:
        return np.asarray(modern.manning_flow(pipe, depth, slope, n))

    laws: dict[str, tuple[_Law, Array]] = {
        "colding": (by_colding, np.asarray(colding.uniform_slope(radii / FOD, least / FOD, ratio))),
        "manning": (by_manning, (n * least) ** 2 / radii ** (4 / 3)),
    }
    chosen: dict[str, Sewer] = {}
    rejected: dict[str, dict[float, str]] = {law: {} for law in laws}
    for law, (flow_at, slopes) in laws.items():
        columns = (stock, fits, slopes, flow_at(pipes, stock, slopes))
        for size, room, slope, capacity in zip(
            *(np.ravel(c).tolist() for c in columns), strict=True
        ):
            if not room:
                reason = f"the daily flow alone overfills it at {least:g} m/s"
            elif slope > steepest:
                reason = f"it needs a slope of {slope:.3g}, and {steepest:.3g} is the steepest"
            elif capacity < storm:
                reason = f"at 1 in {1 / slope:.0f} it carries only {capacity:.3g} m³/s"
            else:
                streams = _streams(Circle(size), slope, np.array([daily, storm]), flow_at)
                chosen[law] = Sewer(size, slope, capacity, *streams)
                break
            rejected[law][size] = reason
    if not chosen:
        lines = [
            f"{law.title()}, {size:g} m: {reason}"
            for law, reasons in rejected.items()
            for size, reason in reasons.items()
        ]
        error = NoPipeServes("\n".join(["no pipe in diameters serves:", *lines]))
        error.rejected = rejected
        raise error
    return SewerDesign(chosen.get("colding"), chosen.get("manning"), rejected)


def _streams(pipe: Circle, slope: float, flows: Array, law: _Law) -> list[Stream]:
    # By either law, 0.9 of the diameter carries more than the full pipe, and is below the peak.
    # Depth against flow is nearly a power law, so a spline of the logarithms inverts it well.
    grid = 0.9 * pipe.diameter * np.exp(-20 * np.linspace(1, 0, 400) ** 2 - np.linspace(1, 0, 400))
    depths = np.exp(
        interpolate.CubicSpline(np.log(law(pipe, grid, slope)), np.log(grid))(np.log(flows))
    )
    shears = _WATER * GRAVITY * pipe.hydraulic_radius(depths) * slope
    rows = np.column_stack([flows, depths, flows / pipe.area(depths), shears])
    return [Stream(*row) for row in rows.tolist()]
