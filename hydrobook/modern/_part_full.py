"""Uniform and critical flow in a conduit or a channel, with a free surface."""

from collections.abc import Callable
from functools import cache

import numpy as np

from hydrobook._deferred import optimize
from hydrobook._inputs import (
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
from hydrobook._numerics import amended, clip, in_blocks, maximum, minimum, where
from hydrobook.modern._depth_search import depth_where, shape_of
from hydrobook.modern._friction import LAMINAR_LIMIT
from hydrobook.sections import ClosedSection, Section, Wet
from hydrobook.units import GRAVITY


def manning_flow(section: Section, depth: Input, slope: Input, manning_n: Input) -> Output:
    r"""Uniform flow by Manning's formula.

    .. math:: Q = \frac{1}{n} A R^{2/3} \sqrt{S}

    A is the area of the stream and R its hydraulic radius.

    Parameters
    ----------
    section : any `Section`, in metres.
    depth : m, from 0 to the crown, if there is one.
    slope : S, fall per length, 0 or more.
    manning_n : n, s/m^(1/3); 0.013 is usual for a sewer in service.

    Returns
    -------
    The flow Q, m³/s.

    Range
    -----
    Rough turbulent flow, which is not checked. n is taken as the same at every depth.

    References
    ----------
    R. Manning, "On the flow of water in open channels and pipes", *Trans. Inst. Civil Engineers
    of Ireland* 20 (1891) 161.
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Circle
    >>> round(manning_flow(Circle(0.3), 0.15, 0.005, 0.013), 4)
    0.0342
    """
    _, y, s, n = read(
        section=shape_of(section),
        depth=non_negative(depth, "m"),
        slope=non_negative(slope),
        manning_n=positive(manning_n, "s/m**(1/3)"),
    )
    return result(_uniform_factor(section, y) * np.sqrt(s) / n)


def colebrook_flow(
    section: Section, depth: Input, slope: Input, roughness: Input, viscosity: Input = 1.31e-6
) -> Output:
    r"""Uniform flow by `friction_factor`, with the hydraulic diameter 4R for D.

    .. math::

        Q = -2A\sqrt{8gRS}\,\log_{10}\left(\frac{\varepsilon}{14.8R}
        + \frac{2.51\,\nu}{4R\sqrt{8gRS}}\right)

    A is the area of the stream and R its hydraulic radius. The slope fixes Re √f, so Colebrook's
    equation gives the velocity with no iteration.

    Parameters
    ----------
    section : any `Section`, in metres.
    depth : m, from 0 to the crown, if there is one.
    slope : S, fall per length, 0 or more.
    roughness : ε, the wall's equivalent sand roughness, m.
    viscosity : ν, kinematic, m²/s. The default is water at 10 °C.

    Returns
    -------
    The flow Q, m³/s.

    Range
    -----
    Turbulent flow, in which a roughness above 2R raises a ValueError. Below Re = 2300 the round
    pipe's 64/Re is used, which is only an estimate for a film. Slopes that fall within the jump
    between the two laws give Re = 2300.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    The friction law is taught in :doc:`/chapters/foundations/pipes`.

    >>> from hydrobook.sections import Circle
    >>> round(colebrook_flow(Circle(0.3), 0.15, 0.005, 1.5e-3), 4)
    0.0345
    """
    _, y, s, k, nu = read(
        section=shape_of(section),
        depth=non_negative(depth, "m"),
        slope=non_negative(slope),
        roughness=non_negative(roughness, "m"),
        viscosity=positive(viscosity, "m**2/s"),
    )
    d = maximum(4 * section.hydraulic_radius(y), 1e-100)
    karman = np.sqrt(2 * GRAVITY * d * s) * d / nu  # Re √f
    laminar, k = karman**2 / 64, snapped(k, d / 2)
    rule = "roughness must be at most twice the hydraulic radius"
    require((laminar < LAMINAR_LIMIT) | (k <= d / 2), rule, roughness=k, hydraulic_radius=d / 4)
    turbulent = -2 * karman * np.log10(k / (3.7 * d) + 2.51 / maximum(karman, 1))
    reynolds = minimum(laminar, maximum(turbulent, LAMINAR_LIMIT))
    return result(section.area(y) * reynolds * nu / d)


def normal_depths(
    section: Section, flow: Input, slope: Input, manning_n: Input
) -> tuple[Output, Output]:
    r"""The depths at which `manning_flow` equals `flow`.

    .. math:: A R^{2/3} = \frac{nQ}{\sqrt S}

    The area A and the hydraulic radius R depend on the depth. A closed conduit carries most a
    little below its crown, so between the full flow and that peak there are two depths.

    Parameters
    ----------
    section : any `Section`, in metres.
    flow : Q, m³/s, 0 or more.
    slope : S, fall per length, above 0: a level or an adverse bed has no normal depth.
    manning_n : n, s/m^(1/3).

    Returns
    -------
    lower : the normal depth, m.
    upper : the second one, m. **It is NaN** below the full flow, and in an open channel.

    Range
    -----
    That of `manning_flow`. A flow above a closed conduit's peak raises a ValueError that states
    the peak. Depths are good to about eight digits.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`, and the two depths in
    :doc:`/chapters/sewers/part-full`.

    >>> from hydrobook.sections import Circle
    >>> [round(y, 4) for y in normal_depths(Circle(0.3), 0.07, 0.005, 0.013)]
    [0.2528, 0.2991]
    """
    _, q, s, n = read(
        section=shape_of(section),
        flow=non_negative(flow, "m**3/s"),
        slope=positive(slope),
        manning_n=positive(manning_n, "s/m**(1/3)"),
    )
    if not isinstance(section, ClosedSection):
        # An open channel carries more at every greater depth, so each flow has just one.
        depth = depth_where(_uniform_factor, n * q / np.sqrt(s), section)
        return result(where(q > 0, depth, 0)), result(q * np.nan)

    height = section.height + 0 * q  # in the shape of the flows
    most, full, find = _rating(type(section))

    def both(height: Array, q: Array, s: Array, n: Array) -> tuple[Array, Array]:
        peak = np.exp(most) * np.cbrt(height) ** 8 * np.sqrt(s) / n
        rule = "flow must be at most the peak flow of this section and slope, in m³/s"
        require(q <= peak * (1 + 1e-13), rule, flow=q, peak=peak)
        shortfall = -np.log(clip(q / peak, 1e-300, 1))
        root = np.sqrt(shortfall)
        upper = amended(q * np.nan, shortfall <= most - full + 1e-13, find, root)
        return find(-root) * height, upper * height

    lower, upper = in_blocks(both, height, q, s, n, outputs=2)
    return result(lower), result(upper)


def critical_depth(section: Section, flow: Input) -> Output:
    r"""The depth at which the Froude number is 1. Shallower flow outruns its own waves.

    .. math:: Q^2 T = g A^3

    The area A and the top width T depend on the depth.

    Parameters
    ----------
    section : any `Section`, in metres.
    flow : Q, m³/s, 0 or more.

    Returns
    -------
    The critical depth, m; 0 for no flow.

    Range
    -----
    Hydrostatic pressure, a gentle slope, and one velocity across the stream. In a closed conduit
    the critical depth nears the crown as the flow grows, but never reaches it.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Circle
    >>> round(critical_depth(Circle(0.3), 0.07), 4)
    0.2062
    """
    _, q = read(section=shape_of(section), flow=non_negative(flow, "m**3/s"))
    if not isinstance(section, ClosedSection):
        return result(where(q > 0, depth_where(_critical_flow, q, section), 0))

    height = section.height + 0 * q  # in the shape of the flows
    number = maximum(q**2 / (GRAVITY * height**5), 1e-300)
    return result(section._inverse(_critical_scale)(-np.log1p(1 / number)) * height)


def _uniform_factor(section: Section, depth: Array) -> Output:
    """A R^(2/3): the part of Manning's formula that belongs to the section."""
    return section.area(depth) * section.hydraulic_radius(depth) ** (2 / 3)


def _critical_flow(section: Section, depth: Array) -> Output:
    """The flow that moves just as fast as a long wave at this depth."""
    area = section.area(depth)
    return area * np.sqrt(GRAVITY * area / section.top_width(depth))


def _critical_scale(wet: Wet) -> Array:
    return -np.log1p(wet.width / wet.area**3)


def _log_conveyance(wet: Wet) -> Array:
    return (5 * np.log(wet.area) - 2 * np.log(wet.perimeter)) / 3


@cache
def _rating(shape: type[ClosedSection]) -> tuple[float, float, Callable[[Array], Array]]:
    """log(A R^(2/3)) at its peak and when full, and the fill from ±√(peak less that log).

    The signed root passes smoothly through the peak, where the flow itself cannot be inverted.
    """

    def at(fill: float) -> float:
        return float(_log_conveyance(shape._wet(np.array(fill), np.array(1 - fill))))

    top = optimize.minimize_scalar(
        lambda fill: -at(fill), bounds=(0.8, 1), options={"xatol": 1e-10}
    )
    peak_area = shape._wet(np.array(top.x), np.array(1 - top.x)).area

    def scale(wet: Wet) -> Array:
        return np.sign(wet.area - peak_area) * np.sqrt(-top.fun - _log_conveyance(wet))

    return -top.fun, at(1.0), shape._inverse(scale)
