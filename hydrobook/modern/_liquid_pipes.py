"""A liquid in a full pipe: changes of section, a whole pipeline, and the velocity profile."""

import math

import numpy as np

from hydrobook._inputs import (
    Array,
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
    snapped,
    zero_to_one,
)
from hydrobook._numerics import maximum, minimum, root_between
from hydrobook.modern._friction import friction_factor
from hydrobook.units import GRAVITY


def expansion_loss(velocity: Input, area_ratio: Input, cone_angle: Input = math.pi) -> Output:
    r"""The head lost where a pipe widens, suddenly or in a cone.

    .. math:: h = \min\left(2.6\sin\frac\theta2,\ 1\right)
        \left(1 - \frac{A_1}{A_2}\right)^2 \frac{v_1^2}{2g}

    A sudden step loses Borda and Carnot's (v₁ − v₂)²/2g. A diffuser loses the share 2.6 sin(θ/2)
    of that, up to all of it, by Crane's empirical rule.

    Parameters
    ----------
    velocity : v₁, in the narrow part, m/s.
    area_ratio : A₁/A₂, narrow over wide, 0 to 1.
    cone_angle : the full angle θ, in radians from 0 to π. The default, π, is a sudden step.

    Returns
    -------
    h, in m of the liquid.

    Range
    -----
    Turbulent flow that fills the wide pipe. The wall friction of a very long cone is left out.

    References
    ----------
    W. C. Unwin, "Hydraulics", *Encyclopaedia Britannica*, 11th ed., vol. 14, §36.
    Crane Co., *Flow of Fluids Through Valves, Fittings, and Pipe*, Technical Paper 410 (2009).
    The sudden loss is derived in :doc:`/chapters/johansen/sections`.

    >>> round(expansion_loss(4, 0.5), 3)
    0.204
    """
    v, ratio, angle = read(
        velocity=non_negative(velocity, "m/s"),
        area_ratio=zero_to_one(area_ratio),
        cone_angle=angle_up_to(cone_angle, math.pi),
    )
    return result(minimum(2.6 * np.sin(angle / 2), 1) * (v * (1 - ratio)) ** 2 / (2 * GRAVITY))


def venturi_flow(
    pressure_drop: Input,
    diameter: Input,
    throat_diameter: Input,
    discharge_coefficient: Input = 1,
    density: Input = 1000,
) -> Output:
    r"""The flow through a level Venturi meter.

    .. math:: Q = C_d\,\frac{\pi d^2}{4}\sqrt{\frac{2\,\Delta p}{\rho\,[1 - (d/D)^4]}}

    Parameters
    ----------
    pressure_drop : Δp, from the pipe to the throat, Pa.
    diameter : D, of the pipe, m.
    throat_diameter : d, m; below `diameter`.
    discharge_coefficient : C_d, above 0 and at most 1.
    density : ρ, kg/m³.

    Returns
    -------
    Q, in m³/s.

    Range
    -----
    Steady flow of a liquid that does not boil in the throat. The default C_d of 1 leaves out
    friction; Herschel measured 0.97 to 1.

    References
    ----------
    W. C. Unwin, "Hydraulics", *Encyclopaedia Britannica*, 11th ed., vol. 14, §32.
    Derived in :doc:`/chapters/johansen/sections`.

    >>> round(venturi_flow(1e4, 0.1, 0.05), 5)
    0.00907
    """
    drop, wide, narrow, cd, rho = read(
        pressure_drop=pressure_difference(pressure_drop),
        diameter=positive(diameter, "m"),
        throat_diameter=positive(throat_diameter, "m"),
        discharge_coefficient=fraction(discharge_coefficient),
        density=positive(density, "kg/m**3"),
    )
    rule = "throat_diameter must be below diameter"
    require(narrow < wide, rule, throat_diameter=narrow, diameter=wide)
    speed = np.sqrt(2 * drop / (rho * (1 - (narrow / wide) ** 4)))
    return result(cd * np.pi / 4 * narrow**2 * speed)


def pipeline_flow(
    head: Input,
    length: Input,
    diameter: Input,
    nozzle_diameter: Input,
    roughness: Input = 0,
    entry_loss: Input = 0.5,
    viscosity: Input = 1e-6,
) -> Output:
    r"""The flow from a reservoir through a pipe and a rounded nozzle.

    .. math:: H = \left[K + f\frac LD + \left(\frac Dd\right)^4\right]\frac{v^2}{2g}
        \qquad Q = \frac{\pi D^2}{4}v

    Here f is `friction_factor` at ε/D and the flow's own Reynolds number, vD/ν.

    Parameters
    ----------
    head : H, of the reservoir's surface above the nozzle, m.
    length, diameter, roughness : L, D and ε, of the pipe, m; ε is at most D/2.
    nozzle_diameter : d, m, at most `diameter`; equal to it for an open end.
    entry_loss : K, in velocity heads; 0.5 suits a square edge.
    viscosity : ν, kinematic, m²/s.

    Returns
    -------
    Q, in m³/s.

    Range
    -----
    Steady flow in a full pipe, with no loss in the nozzle. A head within the jump from laminar to
    turbulent flow gives Re = 2300.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    Derived in :doc:`/chapters/johansen/liquid-friction`.

    >>> round(pipeline_flow(20, 100, 0.05, 0.02), 4)
    0.0045
    """
    h, l, d, nozzle, wall, entry, nu = read(
        head=non_negative(head, "m"),
        length=non_negative(length, "m"),
        diameter=positive(diameter, "m"),
        nozzle_diameter=positive(nozzle_diameter, "m"),
        roughness=non_negative(roughness, "m"),
        entry_loss=non_negative(entry_loss),
        viscosity=positive(viscosity, "m**2/s"),
    )
    rule = "nozzle_diameter must be at most diameter"
    require(nozzle <= d, rule, nozzle_diameter=nozzle, diameter=d)
    wall = snapped(wall, d / 2)
    require(wall <= d / 2, "roughness must be at most half the diameter", roughness=wall)
    ends = entry + (d / nozzle) ** 4
    ideal = np.sqrt(2 * GRAVITY * h / ends)

    def surplus(share: Array, reynolds: Array, slenderness: Array, relative: Array) -> Array:
        f = friction_factor(maximum(share * reynolds, 1e-100), relative)
        return share**2 * (1 + f * slenderness) - 1

    system = (ideal * d / nu, l / d / ends, wall / d)
    share = root_between(surplus, 0.0, 2.0, *system)
    return result(np.pi / 4 * d**2 * ideal * share)


def laminar_profile(radius_ratio: Input) -> Output:
    r"""The velocity across a round pipe in laminar flow: Poiseuille's parabola.

    .. math:: \frac uv = 2\left[1 - \left(\frac rR\right)^2\right]

    Parameters
    ----------
    radius_ratio : r/R, from 0 on the axis to 1 at the wall.

    Returns
    -------
    u/v, the velocity there over the mean velocity.

    Range
    -----
    Steady flow of a Newtonian fluid, far from the inlet, below a Reynolds number of about 2300.

    References
    ----------
    F. M. White, *Fluid Mechanics*, 7th ed. (McGraw-Hill, 2011).
    Derived in :doc:`/chapters/foundations/pipes`.

    >>> laminar_profile(0)
    2.0
    """
    (r,) = read(radius_ratio=zero_to_one(radius_ratio))
    return result(2 * (1 - r**2))


def turbulent_profile(radius_ratio: Input, exponent: Input = 1 / 7) -> Output:
    r"""The velocity across a round pipe in turbulent flow, by the power law.

    .. math:: \frac uv = \frac{(n + 1)(n + 2)}{2}\left(1 - \frac rR\right)^n

    Parameters
    ----------
    radius_ratio : r/R, from 0 on the axis to 1 at the wall.
    exponent : n, above 0 and at most 1.

    Returns
    -------
    u/v, the velocity there over the mean velocity.

    Range
    -----
    It is a fit: 1/7 suits Reynolds numbers near 10⁵, and it fails very near the wall.

    References
    ----------
    N. Afzal, "Power law and log law velocity profiles in fully developed turbulent pipe flow:
    equivalent relations at large Reynolds numbers", *Acta Mechanica* 151 (2001) 171.
    Used in :doc:`/chapters/johansen/liquid-friction`.

    >>> round(turbulent_profile(0), 3)
    1.224
    """
    r, n = read(radius_ratio=zero_to_one(radius_ratio), exponent=fraction(exponent))
    return result((1 - r) ** n * (n + 1) * (n + 2) / 2)
