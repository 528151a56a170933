"""A liquid leaving a large vessel through a hole or a short tube."""

import math
from functools import cache

import numpy as np

from hydrobook import measured
from hydrobook._inputs import (
    Array,
    Input,
    Output,
    angle_up_to,
    fraction,
    non_negative,
    positive,
    read,
    require,
    result,
)
from hydrobook.units import GRAVITY

KIRCHHOFF = math.pi / (math.pi + 2)  #: the contraction at a thin flat wall

#: Flow over A √(2gH), for water, as `hydrobook.measured` credits them
DISCHARGE_COEFFICIENTS = {
    "sharp orifice": measured.MAIR,
    "short tube": measured.CASTEL[0].discharge,
    "converging cone": measured.CASTEL[13.4].discharge,
    "rounded mouthpiece": measured.WEISBACH[3.5],
}


@cache
def _quadrature() -> tuple[Array, Array]:
    """Gauss's points u from 0 to 1, and their weights times cot(πu/2)."""
    nodes, weights = np.polynomial.legendre.leggauss(16)
    u = (nodes + 1) / 2
    return u, weights / 2 / np.tan(np.pi * u / 2)


def contraction_coefficient(wall_angle: Input = math.pi / 2) -> Output:
    r"""A free jet's area over that of the opening which it leaves.

    .. math:: \frac{1}{C_c} = 1 + \int_0^1 \sin(\beta u)\cot\frac{\pi u}{2}\,du

    A flat wall, β = π/2, gives Kirchhoff's π/(π + 2). Borda's re-entrant tube, β = π, gives ½.

    Parameters
    ----------
    wall_angle : β, between the wall and the jet's axis, in radians from 0 to π.

    Returns
    -------
    C_c, from ½ to 1.

    Range
    -----
    An opening much smaller than its vessel. The theory is exact for a long slot in ideal flow, and
    within about 3 % of measurements on round openings.

    References
    ----------
    G. Kirchhoff, "Zur Theorie freier Flüssigkeitsstrahlen", *J. reine angew. Math.* 70 (1869) 289.
    R. von Mises, "Berechnung von Ausfluß- und Überfallzahlen", *Z. VDI* 61 (1917) 447.
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> contraction_coefficient([0, math.pi / 2, math.pi]).round(3)
    array([1.   , 0.611, 0.5  ])
    """
    (beta,) = read(wall_angle=angle_up_to(wall_angle, math.pi))
    u, weights = _quadrature()
    return result(1 / (1 + np.sin(beta[..., None] * u) @ weights))


def short_tube_coefficient(contraction: Input = KIRCHHOFF) -> Output:
    r"""The discharge coefficient of a square-edged tube that runs full.

    .. math:: C_d = \frac{1}{\sqrt{1 + (1/C_c - 1)^2}}

    The jet contracts inside it and then loses `expansion_loss`.

    Parameters
    ----------
    contraction : C_c, the neck's area over the tube's; above 0 and at most 1.

    Returns
    -------
    C_d, the flow over A √(2gH), for a tube of area A under a head H.

    Range
    -----
    A tube at least 1½ diameters long, under less than `cavitation_head`. Wall friction is left out,
    so a real tube passes a little less: about 0.82.

    References
    ----------
    W. C. Unwin, "Hydraulics", *Encyclopaedia Britannica*, 11th ed., vol. 14, §49.
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> round(short_tube_coefficient(), 3)
    0.844
    """
    (cc,) = read(contraction=fraction(contraction))
    return result(1 / np.hypot(1, 1 / cc - 1))


def cavitation_head(
    contraction: Input = KIRCHHOFF,
    back_pressure: Input = 101325,
    vapour_pressure: Input = 2339,
    density: Input = 1000,
) -> Output:
    r"""The head at which the liquid boils in the contraction of a short tube.

    .. math:: H = \frac{p_b - p_v}{\rho g\,[(C_d/C_c)^2 - 1]}

    The suction there is (C_d/C_c)² − 1 times the head, where C_d is `short_tube_coefficient`.

    Parameters
    ----------
    contraction : C_c, above 0 and below 1.
    back_pressure : p_b, absolute, Pa; at least `vapour_pressure`.
    vapour_pressure : p_v, absolute, Pa. The default is water's at 20 °C.
    density : ρ, kg/m³.

    Returns
    -------
    H, in m of the liquid.

    Range
    -----
    Wall friction and dissolved air are left out. Beyond this head the flow no longer depends on the
    back pressure, and a very short tube lets go of its jet.

    References
    ----------
    W. H. Nurick, "Orifice cavitation and its effect on spray mixing", *J. Fluids Eng.* 98 (1976)
    681.
    Derived in :doc:`/chapters/johansen/contraction`.

    >>> round(cavitation_head(), 1)
    11.1
    """
    cc, back, vapour, rho = read(
        contraction=fraction(contraction),
        back_pressure=non_negative(back_pressure, "Pa"),
        vapour_pressure=non_negative(vapour_pressure, "Pa"),
        density=positive(density, "kg/m**3"),
    )
    require(cc < 1, "contraction must be below 1, or there is no suction", contraction=cc)
    rule = "back_pressure must be at least vapour_pressure"
    require(back >= vapour, rule, back_pressure=back, vapour_pressure=vapour)
    return result((back - vapour) / (rho * GRAVITY * ((short_tube_coefficient(cc) / cc) ** 2 - 1)))


def starting_velocity(time: Input, head: Input, length: Input) -> Output:
    r"""The jet's speed after a loss-free outlet is opened.

    .. math:: v = V\tanh\frac{Vt}{2L} \qquad V = \sqrt{2gH}

    Parameters
    ----------
    time : t, since the outlet was opened, s.
    head : H, m.
    length : L, m, of a uniform tube. For a tapering one it is the integral, along the tube, of
        outlet area over local area.

    Returns
    -------
    v, in m/s.

    Range
    -----
    The liquid starts from rest and is not compressed. The head is constant, the supply's surface is
    large, and there is no friction.

    References
    ----------
    F. M. White, *Fluid Mechanics*, 7th ed. (McGraw-Hill, 2011), on the unsteady Bernoulli equation.
    Derived in :doc:`/chapters/johansen/outflow`.

    >>> starting_velocity([0, 1, 60], head=5, length=10).round(2)
    array([0.  , 4.54, 9.9 ])
    """
    t, h, l = read(
        time=non_negative(time, "s"), head=non_negative(head, "m"), length=positive(length, "m")
    )
    final = np.sqrt(2 * GRAVITY * h)
    return result(final * np.tanh(final * t / (2 * l)))
