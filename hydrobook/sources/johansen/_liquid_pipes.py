"""Johansen's losses in a liquid. **A refuted theory**; each function names its cure."""

import numpy as np

from hydrobook._inputs import (
    Input,
    Output,
    fraction,
    non_negative,
    positive,
    read,
    require,
    result,
    zero_to_one,
)
from hydrobook._numerics import maximum
from hydrobook.units import GRAVITY

_PEAK_OVER_MEAN = 15 / 8  # V/c, since √(1 − r/R) has the mean 8/15 over a circle
_NOT_ZERO = 1e-300  # stands in for a divisor of 0, so that no head gives no flow


def sudden_loss(
    velocity: Input, area_ratio: Input, contraction: Input = 1, revised: bool = False
) -> Output:
    r"""The head lost where a throat opens suddenly into a chamber.

    .. math:: h = m_1 \frac{v_1^2}{g} \left(1 - \frac{F_1}{T_1}\right)

    Parameters
    ----------
    velocity : v₁, of the jet in the throat, m/s.
    area_ratio : F₁/T₁, the throat over the chamber, from 0 to 1.
    contraction : m₁, in the throat, above 0 and up to 1.
    revised : whether to use his second formula, with m₁F₁ for F₁.

    Returns
    -------
    h, in m.

    Range
    -----
    He claims it for any sudden widening, and later prefers the second formula. Both are refuted,
    and not for design: use `modern.expansion_loss`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Tversnitsforandringer"; the second formula under "Tversnitsforandringer ved luftformige
    legemers bevægelse".
    Derived in :doc:`/chapters/johansen/sections`.

    >>> round(sudden_loss(3, 0.5), 3)
    0.459
    """
    velocity, area_ratio, contraction = read(
        velocity=non_negative(velocity, "m/s"),
        area_ratio=zero_to_one(area_ratio),
        contraction=fraction(contraction),
    )
    head_spent = contraction * velocity**2 / GRAVITY  # m₁v₁²/g, on making the jet
    # The jet's impact on the liquid in the chamber gives a share of that back.
    share_regained = area_ratio * contraction if revised else area_ratio
    return result(head_spent * (1 - share_regained))


def gradual_loss(velocity: Input, area_ratio: Input) -> Output:
    r"""The head lost in a diffuser: all that it should recover.

    .. math:: h = \frac{v_1^2}{2g} \left(1 - \frac{F_1^2}{T_1^2}\right)

    Parameters
    ----------
    velocity : v₁, in the throat, m/s.
    area_ratio : F₁/T₁, the throat over the wide end, from 0 to 1.

    Returns
    -------
    h, in m.

    Range
    -----
    He claims it for any gradual widening, whatever its angle. Refuted, and not for design: use
    `modern.expansion_loss`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Tversnitsforandringer".
    Derived in :doc:`/chapters/johansen/sections`.

    >>> round(gradual_loss(3, 0.5), 3)
    0.344
    """
    velocity, area_ratio = read(
        velocity=non_negative(velocity, "m/s"), area_ratio=zero_to_one(area_ratio)
    )
    velocity_head = velocity**2 / (2 * GRAVITY)  # in the throat
    share_left = area_ratio**2  # of that head, at the wide end
    return result(velocity_head * (1 - share_left))


def velocity_after_throats(
    head: Input,
    jet_area: Input,
    throats: Input,
    chambers: Input,
    contractions: Input = 1,
    revised: bool = False,
) -> Output:
    r"""The speed of the last jet, after a `sudden_loss` at each throat in series.

    .. math::

        H = \frac{v^2}{2g} + \sum_i m_i \frac{v_i^2}{g} \left(1 - \frac{F_i}{T_i}\right)
        \qquad v_i = \frac{mF}{m_i F_i} v

    `throats`, `chambers` and `contractions` have the throats along their last axis.

    Parameters
    ----------
    head : H, over the outlet, m.
    jet_area : mF, of the last jet, m².
    throats : each throat's area Fᵢ, m².
    chambers : the section Tᵢ after each throat, at least Fᵢ, m².
    contractions : each throat's mᵢ, above 0 and up to 1.
    revised : whether to use his second formula, with 1 − mᵢFᵢ/Tᵢ.

    Returns
    -------
    v, in m/s.

    Range
    -----
    He claims it for any number of throats. Refuted, and not for design: add up
    `modern.expansion_loss`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Tversnitsforandringer"; the second formula under "Tversnitsforandringer ved luftformige
    legemers bevægelse".
    Derived in :doc:`/chapters/johansen/sections`.

    >>> round(velocity_after_throats(10, 1, throats=[1], chambers=[2]), 2)
    9.9
    """
    head, jet_area = read(head=non_negative(head, "m"), jet_area=positive(jet_area, "m**2"))
    throats, chambers, contractions = read(
        throats=positive(throats, "m**2"),
        chambers=positive(chambers, "m**2"),
        contractions=fraction(contractions),
    )
    rule = "throats must be at most chambers"
    require(throats <= chambers, rule, throats=throats, chambers=chambers)

    # Every loss goes as the square of the flow, so find them for a flow of 1.
    unit_speeds = 1 / (contractions * throats)
    unit_losses = sudden_loss(unit_speeds, throats / chambers, contractions, revised)
    unit_total = np.atleast_1d(unit_losses).sum(axis=-1)
    # The flow is mFv, and the head pays for the last jet and for the losses.
    head_per_speed_squared = 1 / (2 * GRAVITY) + jet_area**2 * unit_total
    return result(np.sqrt(head / head_per_speed_squared))


def pipe_velocity(
    head: Input,
    length: Input,
    diameter: Input,
    a: Input,
    b: Input,
    inlet_contraction: Input = 1,
    inlet_ratio: Input = 1,
    jet_ratio: Input = 1,
) -> Output:
    r"""The velocity in a round pipe between a reservoir and a nozzle.

    .. math::

        H = \zeta \frac{v^2}{2g} + \frac{4L}{D} (av + bv^2)
        \qquad \zeta = \frac{2F^2}{mf^2} + \left(\frac{F}{m'f'}\right)^2 - 1

    F is the pipe's section. Darcy's friction factor is 8g (b + a/v).

    Parameters
    ----------
    head : H, from the reservoir's surface to the nozzle, m.
    length : L, m.
    diameter : D, m.
    a : the coefficient of friction in v, s.
    b : the coefficient of friction in v², s²/m.
    inlet_contraction : m, at the reservoir, above 0 and up to 1.
    inlet_ratio : f/F, the inlet over the pipe's section, above 0 and up to 1.
    jet_ratio : m′f′/F, the nozzle's jet over the pipe's section, above 0 and up to 1.

    Returns
    -------
    v, in m/s.

    Range
    -----
    He claims it for steady flow in a full pipe of one section. The term for the inlet is refuted.
    Not for design: use `modern.pipeline_flow`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Friktionsmodstanden ved væskers bevægelse", equations (1) to (4).
    Derived in :doc:`/chapters/johansen/liquid-friction`.

    >>> round(pipe_velocity(10, length=0, diameter=0.1, a=0, b=0), 2)
    9.9
    """
    head, length, diameter, a, b, inlet_contraction, inlet_ratio, jet_ratio = read(
        head=non_negative(head, "m"),
        length=non_negative(length, "m"),
        diameter=positive(diameter, "m"),
        a=non_negative(a, "s"),
        b=non_negative(b, "s**2/m"),
        inlet_contraction=fraction(inlet_contraction),
        inlet_ratio=fraction(inlet_ratio),
        jet_ratio=fraction(jet_ratio),
    )
    wall_over_section = 4 * length / diameter  # OL/F, where O is the perimeter
    # The two ends, in velocity heads of the pipe
    inlet = 2 / (inlet_contraction * inlet_ratio**2)  # 2/ρG, from his (1)
    nozzle = jet_ratio**-2 - 1  # 2E/ρ, from his (3)

    # H = linear v + square v²
    linear = wall_over_section * a  # M/gρ
    square = wall_over_section * b + (inlet + nozzle) / (2 * GRAVITY)  # P/gρ, and the ends
    # The positive root, in the form that loses no digits when the linear term rules
    divisor = linear + np.sqrt(linear**2 + 4 * square * head)
    return result(2 * head / maximum(divisor, _NOT_ZERO))


def velocity_profile(radius_ratio: Input) -> Output:
    r"""The velocity across a round pipe, over the mean velocity.

    .. math:: \frac{v_r}{c} = \frac{15}{8} \sqrt{1 - \frac{r}{R}}

    Parameters
    ----------
    radius_ratio : r/R, from 0 on the axis to 1 at the wall.

    Returns
    -------
    The velocity at r over the mean velocity c, a pure number.

    Range
    -----
    He claims it for a round pipe, with no limit on the speed. Refuted, and not for design: use
    `modern.laminar_profile` or `modern.turbulent_profile`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Friktionsmodstanden ved væskers bevægelse".
    Derived in :doc:`/chapters/johansen/liquid-friction`.

    >>> velocity_profile(0)
    1.875
    """
    (radius_ratio,) = read(radius_ratio=zero_to_one(radius_ratio))
    share_of_peak = np.sqrt(1 - radius_ratio)  # his v² falls evenly from V² to 0 at the wall
    return result(_PEAK_OVER_MEAN * share_of_peak)
