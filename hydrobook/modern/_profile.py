"""Steady flow whose depth changes gradually along a conduit or a channel."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from hydrobook._deferred import integrate, optimize
from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    non_negative,
    positive,
    read,
    read_scalars,
    require,
    result,
)
from hydrobook.modern._channels import froude_number, specific_force
from hydrobook.modern._depth_search import DEEPEST, shape_of
from hydrobook.modern._part_full import critical_depth, manning_flow, normal_depths
from hydrobook.sections import ClosedSection, Section

_STEPS = np.linspace(0, 1, 2001)  # along one stretch of a water line
_AT_THE_END = 1 + 1e-6  # a distance within this factor of a line's length is taken as its end


@dataclass(frozen=True)
class Profile:
    """A water line, in metres. `jump` is the distance to a hydraulic jump, if there is one.

    `normal_depth` is NaN on a level or an adverse bed, where no flow is uniform.
    """

    depth: Output
    normal_depth: float
    critical_depth: float
    jump: float | None


def gradually_varied_profile(
    section: Section,
    flow: Input,
    slope: Input,
    manning_n: Input,
    control_depth: Input,
    distances: Input,
    control: Literal["outlet", "inlet"] = "outlet",
) -> Profile:
    r"""The depth near one end of a long conduit or channel.

    .. math::

        \frac{dy}{dx} = \frac{S - S_f}{1 - \mathrm{Fr}^2} \qquad
        S_f = \frac{n^2 Q^2}{A^2 R^{4/3}}

    Here x runs downstream, A is the area of the stream and R its hydraulic radius. An outlet
    controls subcritical flow, upstream; a lower tailwater gives a free fall, at the critical
    depth. An inlet controls supercritical flow, downstream; a deeper entry is taken as critical.

    On a falling bed the flow far from the control is uniform. If that flow lies on the other side
    of critical, a jump of no length joins the two at their sequent depths. On a level or an adverse
    bed the water deepens all the way from the control: these are the curves H2 and A2 from an
    outlet, and H3 and A3 from an inlet.

    Parameters
    ----------
    section : any `Section` of a single size, in metres.
    flow : Q, m³/s, above 0.
    slope : S, fall per length; 0 for a level bed, and below 0 for an adverse one.
    manning_n : n, s/m^(1/3).
    control_depth : m, at the end that `control` names; above 0, and at most the crown.
    distances : m from that end; the only argument that may be an array.
    control : "outlet" or "inlet".

    Returns
    -------
    depth : y at each of the distances, m.
    normal_depth : the lower one, m; NaN on a level or an adverse bed.
    critical_depth : m.
    jump : the distance to a hydraulic jump, m, or None.

    Range
    -----
    A gentle slope and hydrostatic pressure, which fails close to the critical depth. A conduit
    that would run full raises a ValueError. H3 and A3 end at the critical depth, and the stream
    must jump before then, at a place that its tailwater decides. So they need a `control_depth`
    below critical, and a distance past their end raises a ValueError that states their length.

    References
    ----------
    J.-B. Bélanger, *Essai sur la solution numérique de quelques problèmes relatifs au mouvement
    permanent des eaux courantes* (Paris, 1828).
    V. T. Chow, *Open-Channel Hydraulics* (McGraw-Hill, 1959).
    Derived in :doc:`/chapters/foundations/channels`.

    >>> from hydrobook.sections import Circle
    >>> gradually_varied_profile(Circle(1), 0.3, 0.001, 0.013, 0.9, [0, 300]).depth.round(3)
    array([0.9  , 0.649])
    """
    if control not in ("outlet", "inlet"):
        raise ValueError(f"control must be 'outlet' or 'inlet'; got {control!r}")
    read_scalars(section=shape_of(section))
    crown = float(section.height) if isinstance(section, ClosedSection) else None
    q, s, n, start = read_scalars(
        flow=positive(flow, "m**3/s"),
        slope=Argument(slope),
        manning_n=positive(manning_n, "s/m**(1/3)"),
        control_depth=Argument(control_depth, "m", above=0, at_most=crown),
    )
    (x,) = read(distances=non_negative(distances, "m"))
    stream = _Stream(section, q, s, n, critical=float(critical_depth(section, q)))
    start = max(start, stream.critical) if control == "outlet" else min(start, stream.critical)
    if s > 0:
        return _towards_uniform_flow(stream, start, x, control)
    if control == "outlet":
        return _deepening_upstream(stream, start, x)
    return _towards_critical_flow(stream, start, x)


@dataclass(frozen=True)
class _Stream:
    """What stays the same all along a water line."""

    section: Section
    flow: float
    slope: float
    manning_n: float
    critical: float

    def length_per_depth(self, depth: Array) -> Array:
        """|dx/dy|. Unlike dy/dx it is finite at the critical depth, so we integrate over depth."""
        froude = froude_number(self.section, depth, self.flow)
        on_unit_slope = np.asarray(manning_flow(self.section, depth, 1, self.manning_n))
        friction_slope = (self.flow / on_unit_slope) ** 2
        return abs((1 - froude**2) / (self.slope - friction_slope))

    def stretch(self, first: float, last: float) -> tuple[Array, Array]:
        """Distances and depths as the water deepens from `first` to `last`, neither one normal."""
        # Step in the logarithm of the depth, most finely at the ends, where the line may be steep.
        share, growth = np.sin(np.pi / 2 * _STEPS) ** 2, math.log(last / first)
        y = np.minimum(first * np.exp(growth * share), last)
        return growth * integrate.cumulative_simpson(
            y * self.length_per_depth(y), x=share, initial=0
        ), y


def _towards_uniform_flow(stream: _Stream, start: float, x: Array, control: str) -> Profile:
    """The M and S curves of a falling bed."""
    section, flow, critical = stream.section, stream.flow, stream.critical
    normal, upper = map(float, normal_depths(section, flow, stream.slope, stream.manning_n))
    if start > upper:
        raise ValueError(
            f"control_depth must be at most the upper normal depth, {upper:.6g} m, or the "
            f"conduit runs full; got {start:.6g}"
        )

    def surplus(depth: float) -> float:
        """The specific force above that of the uniform flow. It is 0 at a jump."""
        return float(specific_force(section, depth, flow) - specific_force(section, normal, flow))

    across_critical = normal < critical if control == "outlet" else normal > critical
    jumps = across_critical and surplus(critical) < 0
    if abs(start - normal) < 1e-7 * normal or (jumps and surplus(start) <= 0):
        return Profile(result(np.full(x.shape, normal)), normal, critical, None)
    last_gap = abs(optimize.brentq(surplus, start, critical) - normal) if jumps else 1e-8 * normal

    # In an open channel that is all but level, the normal depth may dwarf the control's. The
    # steps below would be too coarse there, so the shallow part is worked out first.
    lead_reach, lead_depths = np.zeros(1), np.array([start])
    if not isinstance(section, ClosedSection) and not jumps and start < normal / 4:
        lead_reach, lead_depths = stream.stretch(start, normal / 2)

    # The normal depth is infinitely far away, so integrate over the logarithm of the gap to it.
    first_gap = lead_depths[-1] - normal
    decay = np.log(abs(first_gap) / last_gap) * _STEPS**2
    gap = first_gap * np.exp(-decay)
    y = normal + gap
    onward = integrate.cumulative_simpson(abs(gap) * stream.length_per_depth(y), x=decay, initial=0)
    reach = np.append(lead_reach[:-1], lead_reach[-1] + onward)
    depth = result(np.interp(x, reach, np.append(lead_depths[:-1], y), right=normal))
    return Profile(depth, normal, critical, float(reach[-1]) if jumps else None)


def _deepening_upstream(stream: _Stream, start: float, x: Array) -> Profile:
    """H2 and A2. Only a crown ends them, so the depth is doubled until the line is long enough."""
    ceiling = min(float(stream.section.height), DEEPEST)
    reach, y = np.zeros(1), np.array([start])
    while reach[-1] < x.max(initial=0) and y[-1] < ceiling:
        deeper = min(2 * y[-1], ceiling)
        onward, depths = stream.stretch(y[-1], deeper)
        reach = np.append(reach, reach[-1] + onward[1:])
        y = np.concatenate([y, depths[1:-1], [deeper]])
    return _line_that_ends(stream, reach, y, x, "the conduit runs full")


def _towards_critical_flow(stream: _Stream, start: float, x: Array) -> Profile:
    """H3 and A3. Friction slows the stream until it is critical, and there the line ends."""
    if start == stream.critical:
        raise ValueError(
            f"control_depth must be below the critical depth, {start:.6g} m, at the inlet of a "
            "level or an adverse bed; deeper flow is controlled by the outlet"
        )
    reach, y = stream.stretch(start, stream.critical)
    return _line_that_ends(stream, reach, y, x, "the stream is critical; it must jump before then")


def _line_that_ends(stream: _Stream, reach: Array, y: Array, x: Array, ending: str) -> Profile:
    rule = f"distances must be at most the length, in m, at which {ending}"
    require(x <= reach[-1] * _AT_THE_END, rule, distances=x, length=np.full(x.shape, reach[-1]))
    return Profile(result(np.interp(x, reach, y)), math.nan, stream.critical, None)
