"""Johansen's contraction and mouthpieces. **A refuted theory**; each function names its cure."""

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
    read,
    require,
    result,
    zero_to_one,
)
from hydrobook._numerics import maximum


def contraction_coefficient(
    wall_angle: Input = math.pi / 2, area_ratio: Input = 0, re_entrant: bool = False
) -> Output:
    r"""His m: the speed of approach over the jet's, averaged over the vessel.

    .. math:: m = \frac{1 - f/f_0}{\sqrt{1 + \sin^2\alpha}} + \frac{f}{f_0}

    The first term is for the liquid beside the opening, and the second for that above it. A
    re-entrant wall multiplies the first by a further √½.

    Parameters
    ----------
    wall_angle : α, between the wall and the flow, from 0 to π/2, in radians.
    area_ratio : f/f₀, the opening over the vessel's section, from 0 to 1.
    re_entrant : whether the wall turns back into the vessel.

    Returns
    -------
    m, a pure number.

    Range
    -----
    He claims it for liquids and gases, until `capped_contraction` sets in. Refuted, and not for
    design: use `modern.contraction_coefficient`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Kontraktionskoefficienten".
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> round(contraction_coefficient(), 3)
    0.707
    """
    wall_angle, area_ratio = read(
        wall_angle=angle_up_to(wall_angle, math.pi / 2),
        area_ratio=zero_to_one(area_ratio),
    )
    # The liquid beside the opening strikes the wall, which divides its velocity head by this.
    impact = 1 + np.sin(wall_angle) ** 2
    if re_entrant:
        impact = 2 * impact  # turning back to the opening halves that head again
    speed_beside = 1 / np.sqrt(impact)  # v′/v
    # The liquid above the opening, the share f/f₀, keeps its whole speed.
    return result(speed_beside * (1 - area_ratio) + area_ratio)


def capped_contraction(pressure: Input, back_pressure: Input, contraction: Input) -> Output:
    r"""The contraction, cut down where his jet's pressure would be negative.

    .. math:: m_\text{capped} = \min\left(m,\ \frac{p_0}{2 (p_0 - p_1)}\right)

    Parameters
    ----------
    pressure : p₀, absolute, at rest behind the opening, Pa.
    back_pressure : p₁, absolute, outside; at most p₀, Pa.
    contraction : m, as the shape of the opening would have it, above 0 and up to 1.

    Returns
    -------
    The capped m, a pure number.

    Range
    -----
    He claims it for liquids and gases, down to ½ for a vacuum. Refuted, and not for design: a
    rounded mouthpiece runs full at any head, and `modern.cavitation_head` gives the real limit of a
    square-edged one.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Kontraktionskoefficienten" and, for a gas, "Luftformige legemers bevægelse".
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> capped_contraction(4e5, [3e5, 0], 1)
    array([1. , 0.5])
    """
    pressure, back_pressure, contraction = read(
        pressure=positive(pressure, "Pa"),
        back_pressure=non_negative(back_pressure, "Pa"),
        contraction=fraction(contraction),
    )
    rule = "back_pressure must be at most pressure"
    require(back_pressure <= pressure, rule, back_pressure=back_pressure, pressure=pressure)

    overpressure = pressure - back_pressure  # Hgρ, or D for a gas
    # His jet has the pressure p₀ − 2mD, and cannot spend more than the whole of p₀.
    share_spent = 2 * contraction * overpressure / pressure
    return result(contraction / maximum(1, share_spent))


def tube_coefficient(contraction: Input, area_ratio: Input = 1) -> Output:
    r"""The coefficient of discharge of a short tube, on the area of its inlet.

    .. math:: m' = \frac{1 + m F/f}{2 F/f}

    Parameters
    ----------
    contraction : m, with which the water enters the tube, above 0 and up to 1.
    area_ratio : F/f, inlet over outlet; 1 for a cylinder.

    Returns
    -------
    m′, a pure number.

    Range
    -----
    He claims it for cylinders and cones that run full, up to `full_tube_limit`. For a cylinder the
    number is near the truth, though the argument is not sound. Not for design: use
    `modern.short_tube_coefficient`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Ansatsrør", parts 1 (cylinders) and 2 (cones).
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> tube_coefficient(0.6)
    0.8
    """
    contraction, area_ratio = read(
        contraction=fraction(contraction), area_ratio=positive(area_ratio)
    )
    # He puts the speed at the outlet halfway between v and that of the contracted flow.
    contracted_speed = contraction * area_ratio  # m F/f, as a share of v
    outlet_speed = (1 + contracted_speed) / 2  # m′ F/f
    return result(outlet_speed / area_ratio)


def full_tube_limit(back_pressure: Input, coefficient: Input) -> Output:
    r"""The overpressure at which a short tube stops running full.

    .. math:: Hg\rho = \frac{p_1}{2m' - 1}

    Parameters
    ----------
    back_pressure : p₁, the absolute pressure outside, Pa.
    coefficient : m′, from `tube_coefficient`, above ½.

    Returns
    -------
    Hgρ, in Pa.

    Range
    -----
    He claims it for cylinders and cones. It is right in kind, but comes from a refuted theory. Not
    for design: use `modern.cavitation_head`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Ansatsrør", part 2.
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> full_tube_limit(1e5, 0.75)
    200000.0
    """
    back_pressure, coefficient = read(
        back_pressure=non_negative(back_pressure, "Pa"),
        coefficient=Argument(coefficient, above=0.5),
    )
    # His pressure at the contraction, p′ = p₁ − (2m′ − 1) Hgρ, is 0 at the limit.
    suction_per_overpressure = 2 * coefficient - 1
    return result(back_pressure / suction_per_overpressure)
