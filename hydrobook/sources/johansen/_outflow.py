"""Johansen's liquid jet and its forces. **A refuted theory**; each function names its cure."""

import math

import numpy as np

from hydrobook._inputs import (
    Argument,
    Input,
    Output,
    angle_up_to,
    fraction,
    non_negative,
    positive,
    pressure_difference,
    read,
    require,
    result,
)
from hydrobook._numerics import maximum
from hydrobook.units import GRAVITY


def outflow_velocity(head: Input, feed_velocity: Input = 0, feed_share: Input = 1) -> Output:
    r"""The speed of a liquid in the opening of a vessel that is fed from above.

    .. math:: v = \sqrt{2gH + \frac{f_1}{F} v_0^2}

    Parameters
    ----------
    head : H, the depth of the opening plus any overpressure on the surface as a head, m.
    feed_velocity : v₀, the speed at which the vessel is fed, m/s.
    feed_share : f₁/F, the share of the surface that the feed covers, above 0 and up to 1.

    Returns
    -------
    v, in m/s.

    Range
    -----
    He claims it for any share. With a share of 1, or no feed, this is Bernoulli's equation, and
    sound. For a smaller share it is refuted. Not for design: `modern.pipeline_flow` adds losses.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Væskers bevægelse i lukkede kanaler under konstant tryk".
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> round(outflow_velocity(5), 2)
    9.9
    """
    head, feed_velocity, feed_share = read(
        head=non_negative(head, "m"),
        feed_velocity=non_negative(feed_velocity, "m/s"),
        feed_share=fraction(feed_share),
    )
    from_head = 2 * GRAVITY * head  # 2gH
    from_feed = feed_share * feed_velocity**2  # v₀² f₁/F: its impact, spread over the surface
    return result(np.sqrt(from_head + from_feed))


def starting_time(height: Input, head: Input, area_ratio: Input) -> Output:
    r"""The time to steady flow, in a vessel whose area tapers evenly down to the opening.

    .. math:: t = \frac{2}{3} \left(\frac{f_0}{f} + 2\right) \frac{h}{\sqrt{2gH}}

    The transcription has h under the root, which does not give a time. His form for a gas has the
    length outside it, as here.

    Parameters
    ----------
    height : h, of the surface above the opening, m.
    head : H, that height plus any overpressure on the surface as a head, m.
    area_ratio : f₀/f, the surface's area over the opening's, at least 1.

    Returns
    -------
    t, in s.

    Range
    -----
    He offers it as an approximation to the time in which the surface layer reaches the opening,
    after which he holds the flow to be steady. Refuted, and not for design: use
    `modern.starting_velocity`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Væskers bevægelse i lukkede kanaler under konstant tryk".
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> round(starting_time(5, 5, 4), 2)
    2.02
    """
    height, head, area_ratio = read(
        height=positive(height, "m"),
        head=positive(head, "m"),
        area_ratio=Argument(area_ratio, at_least=1),
    )
    taper = 2 / 3 * (area_ratio + 2)  # from his integral of the section over the depth
    jet_velocity = np.sqrt(2 * GRAVITY * head)  # v
    return result(taper * height / jet_velocity)


def jet_pressure(overpressure: Input, back_pressure: Input, contraction: Input) -> Output:
    r"""The pressure of the liquid in the opening.

    .. math:: p = \max\bigl(p_1 - (2m - 1) Hg\rho,\ 0\bigr)

    Parameters
    ----------
    overpressure : Hgρ, of the liquid at rest behind the opening, Pa.
    back_pressure : p₁, the absolute pressure outside, Pa.
    contraction : m, above 0 and up to 1.

    Returns
    -------
    p, absolute, in Pa; at least 0.

    Range
    -----
    He claims it for any opening, down to a pressure of 0. Refuted, and not for design: where a jet
    has the speed √(2gH) it has the pressure of its surroundings, as `modern.jet_reaction` assumes.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Det specifikke tryk under hastighedsforøgelsen".
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> jet_pressure(2e4, 1e5, 1)
    80000.0
    """
    overpressure, back_pressure, contraction = read(
        overpressure=pressure_difference(overpressure),
        back_pressure=non_negative(back_pressure, "Pa"),
        contraction=fraction(contraction),
    )
    # He spends 2m Hgρ on speeding the liquid up, where only Hgρ is to be had.
    shortfall = (2 * contraction - 1) * overpressure
    return result(maximum(back_pressure - shortfall, 0))


def efficiency(contraction: Input) -> Output:
    r"""A jet's work capacity over its kinetic energy, and also the jet's gravity G over g.

    .. math:: E = \frac{G}{g} = \frac{1}{2m}

    Parameters
    ----------
    contraction : m, above 0 and up to 1.

    Returns
    -------
    E, a pure number.

    Range
    -----
    He claims it for free outflow, with m from ½ to 1; a smaller m gives an E above 1. Refuted, and
    not for design: by `modern.jet_force` a jet can deliver all its energy. Gravity does not change.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Arbeidsevnen".
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> efficiency(1)
    0.5
    """
    (contraction,) = read(contraction=fraction(contraction))
    return result(1 / (2 * contraction))  # E


def settled_velocity(head: Input, contraction: Input) -> Output:
    r"""The speed to which a jet drops once clear of the opening.

    .. math:: w = v \sqrt{\frac{G}{g}} = \sqrt{\frac{2gH}{2m}}

    Parameters
    ----------
    head : H, over the opening, m.
    contraction : m, the flow over f √(2gH), as in `modern.DISCHARGE_COEFFICIENTS`.

    Returns
    -------
    w, in m/s.

    Range
    -----
    He claims it for every free jet. Refuted, and not for design: a jet keeps the speed with which
    it leaves, and Castel's were all faster than this. Use `modern.pipeline_flow`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Arbeidsevnen".
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> round(settled_velocity(5, 1), 2)
    7.0
    """
    in_opening = outflow_velocity(head)  # v
    gravity_ratio = efficiency(contraction)  # G/g
    return result(in_opening * np.sqrt(gravity_ratio))


def jet_force(
    velocity: Input,
    area: Input,
    density: Input,
    plate_velocity: Input = 0,
    angle: Input = math.pi / 2,
    rebound: Input = 0,
) -> Output:
    r"""The force of a jet normal to a plate. On a plate at rest it is also the jet's reaction.

    .. math:: Q = \tfrac12 \rho f (v - c)^2 \qquad N = Q \sin\alpha \, (1 + \sin\delta)

    He treats the oblique plate and the rebound apart, and calls both angles α.

    Parameters
    ----------
    velocity : v, of the jet, m/s.
    area : f, of the *opening*, whatever the contraction, m².
    density : ρ, kg/m³.
    plate_velocity : c, at which the plate retreats, at most v, m/s.
    angle : α, between jet and plate, from 0 to π/2, in radians.
    rebound : δ, by which a rim turns the water back from the plate's plane, ±π/2, in radians.

    Returns
    -------
    N, in newtons.

    Range
    -----
    He claims it for any jet, contracted or not. Refuted, and not for design: use
    `modern.jet_force`, `modern.oblique_plate_force` and `modern.jet_reaction`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Væskers stød".
    Derived in :doc:`/chapters/johansen/jet-force`.

    >>> jet_force(10, 1e-4, 1000)
    5.0
    """
    velocity, area, density, plate_velocity, angle, rebound = read(
        velocity=non_negative(velocity, "m/s"),
        area=non_negative(area, "m**2"),
        density=positive(density, "kg/m**3"),
        plate_velocity=Argument(plate_velocity, "m/s"),
        angle=angle_up_to(angle, math.pi / 2),
        rebound=Argument(rebound, "rad", at_least=-math.pi / 2, at_most=math.pi / 2),
    )
    rule = "plate_velocity must be at most velocity"
    require(plate_velocity <= velocity, rule, plate_velocity=plate_velocity, velocity=velocity)

    closing_speed = velocity - plate_velocity  # v − c
    head_on = density * area * closing_speed**2 / 2  # Q: half of what momentum gives a full jet
    normal = head_on * np.sin(angle)  # N, on a plate with no rim
    return result(normal * (1 + np.sin(rebound)))  # water that is turned back pushes too
