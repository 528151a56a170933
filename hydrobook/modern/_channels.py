"""A stream with a free surface, at one place: its Froude number, its energy and its jump."""

import numpy as np

from hydrobook._inputs import Array, Input, Output, non_negative, positive, read, require, result
from hydrobook._numerics import everywhere, minimum, where
from hydrobook.modern._depth_search import DEEPEST, SHALLOWEST, depth_where, shape_of
from hydrobook.modern._part_full import critical_depth
from hydrobook.sections import ClosedSection, Section
from hydrobook.units import GRAVITY

_JUST_FULL = 1 + 1e-12  # a jump to the crown itself is not to be refused for its rounding


def froude_number(section: Section, depth: Input, flow: Input) -> Output:
    r"""The speed of a stream over that of a long, low wave on it.

    .. math:: \mathrm{Fr} = \frac{Q/A}{\sqrt{gA/T}}

    A is the area of the stream and T its top width, so A/T is its mean depth.

    Parameters
    ----------
    section : any `Section`, in metres.
    depth : m, from 0 to the crown, if there is one.
    flow : Q, m³/s, 0 or more.

    Returns
    -------
    Fr, a pure number: below 1 the flow is subcritical, and above 1 supercritical.

    Range
    -----
    Hydrostatic pressure, a gentle slope, and one velocity across the stream. No flow gives 0, and
    so does a full conduit, where T is 0. A flow with no depth raises a ValueError.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Rectangle
    >>> round(froude_number(Rectangle(2), 0.25, 3), 2)
    3.83
    """
    y, velocity = _depth_and_velocity(section, depth, flow)
    # The mean depth is infinite in a full conduit, so work with its reciprocal.
    area = section.area(y)
    per_mean_depth = section.top_width(y) / where(area > 0, area, 1)
    return result(velocity * np.sqrt(per_mean_depth / GRAVITY))


def specific_energy(section: Section, depth: Input, flow: Input) -> Output:
    r"""The head of a stream above its bed: its depth plus its velocity head.

    .. math:: E = y + \frac{Q^2}{2gA^2}

    A is the area of the stream. For a given flow, E is least at the `critical_depth`.

    Parameters
    ----------
    section : any `Section`, in metres.
    depth : y, m, from 0 to the crown, if there is one.
    flow : Q, m³/s, 0 or more.

    Returns
    -------
    The specific energy E, m.

    Range
    -----
    Hydrostatic pressure, a gentle slope, and one velocity across the stream. A full conduit is
    taken to have no pressure at its crown. No flow gives the depth itself, and a flow with no
    depth raises a ValueError.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Rectangle
    >>> round(specific_energy(Rectangle(2), 0.25, 3), 3)
    2.085
    """
    y, velocity = _depth_and_velocity(section, depth, flow)
    return result(y + velocity**2 / (2 * GRAVITY))


def sequent_depth(section: Section, depth: Input, flow: Input) -> Output:
    r"""The depth on the other side of a hydraulic jump, from either side.

    .. math:: \frac{Q^2}{gA_1} + A_1 \bar z_1 = \frac{Q^2}{gA_2} + A_2 \bar z_2

    A is the area of the stream, and :math:`\bar z` the depth of its centroid below the surface.
    In a rectangle this is Bélanger's equation,
    :math:`y_2/y_1 = (\sqrt{1 + 8\,\mathrm{Fr}_1^2} - 1)/2`.

    Parameters
    ----------
    section : any `Section`, in metres.
    depth : y₁, m, before the jump or after it; above 0, and at most the crown.
    flow : Q, m³/s, above 0: still water has no jump.

    Returns
    -------
    The other depth y₂, m, whose own sequent is y₁. The critical depth is its own sequent. Near it
    the result is good to about eight digits, and elsewhere to more.

    Range
    -----
    A jump so short that friction and the slope of the bed do not count. If the jump would fill a
    closed conduit and put it under pressure, there is no sequent depth: a ValueError states the
    least depth that has one. A depth at the crown is taken to have no pressure there.

    References
    ----------
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Rectangle
    >>> sequent_depth(Rectangle(2), [0.25, 1.2356], 3).round(3)
    array([1.236, 0.25 ])
    """
    _, y, q = read(
        section=shape_of(section), depth=positive(depth, "m"), flow=positive(flow, "m**3/s")
    )
    # A jump loses energy, but keeps this.
    force = specific_force(section, y, q)
    critical = critical_depth(section, q)
    if isinstance(section, ClosedSection):
        _refuse_to_fill(section, y, q, critical)

    # The force is least at the critical depth and grows both ways, so search the other side.
    before_jump = y < critical
    low = where(before_jump, critical, SHALLOWEST)
    high = where(before_jump, minimum(section.height, DEEPEST), critical)
    other = depth_where(specific_force, force, section, q, low=low, high=high)
    return result(where(y == critical, y, other))


def specific_force(section: Section, depth: Output, flow: Output) -> Output:
    """The flux of momentum plus the force of the pressure, over ρg, in m³."""
    return flow**2 / (GRAVITY * section.area(depth)) + section.first_moment(depth)


def _refuse_to_fill(section: ClosedSection, depth: Array, flow: Array, critical: Output) -> None:
    """A free surface can hold back no more than it does when it touches the crown."""
    when_full = specific_force(section, section.height, flow)
    held = specific_force(section, depth, flow) <= when_full * _JUST_FULL
    if not everywhere(held):
        least = depth_where(specific_force, when_full, section, flow, high=critical)
        rule = "depth must be at least the sequent of the crown, or the jump fills the conduit"
        require(held, rule, depth=depth, least=least)


def _depth_and_velocity(section: Section, depth: Input, flow: Input) -> tuple[Array, Array]:
    _, y, q = read(
        section=shape_of(section), depth=non_negative(depth, "m"), flow=non_negative(flow, "m**3/s")
    )
    area = section.area(y)
    require((area > 0) | (q == 0), "depth must be above 0 where there is a flow", depth=y, flow=q)
    return y, q / where(area > 0, area, 1)
