"""Johansen's gas, as it leaves a vessel. **A refuted theory**; each function names its cure."""

from dataclasses import dataclass

import numpy as np

from hydrobook._inputs import (
    Argument,
    Input,
    Output,
    fraction,
    non_negative,
    positive,
    read,
    result,
)
from hydrobook._numerics import maximum
from hydrobook.sources.johansen._openings import capped_contraction

K = 1.41  #: his ratio of specific heats


def exponent(k: Input) -> Argument:
    return Argument(k, at_least=1)


@dataclass(frozen=True)
class GasJet:
    """The gas in the opening. `temperature_ratio` is T over that in the vessel.

    Refuted; see `modern.nozzle_mass_flow`.
    """

    contraction: Output
    pressure: Output
    density: Output
    velocity: Output
    temperature_ratio: Output


def gas_jet(
    pressure: Input, back_pressure: Input, density: Input, contraction: Input = 1, k: Input = K
) -> GasJet:
    r"""The state of a jet of gas, from (p + D) v = RT with D the overpressure p₀ − p₁.

    .. math::

        p = p_0 - 2mD \qquad \rho = \rho_0 \left(\frac{kp + D}{kp_1 + D}\right)^{1/k}

        u = \sqrt{\frac{2D}{\rho}} \qquad \frac{T}{T_0} = \frac{p + D}{p_0} \frac{\rho_0}{\rho}

    Parameters
    ----------
    pressure : p₀, absolute, in the vessel, Pa.
    back_pressure : p₁, absolute, outside; at most p₀, Pa.
    density : ρ₀, in the vessel, kg/m³.
    contraction : m, which `capped_contraction` cuts down so that p is not negative.
    k : the ratio of specific heats; his is 1.41, and 1 gives his isothermal case.

    Returns
    -------
    A `GasJet`: the capped `contraction` m, `pressure` p in Pa, `density` ρ in kg/m³, `velocity` u
    in m/s and `temperature_ratio` T/T₀.

    Range
    -----
    He claims it for a permanent gas at any back pressure, down to a vacuum. Refuted, and not for
    design: the state of a gas does not depend on its speed. `modern.nozzle_mass_flow` has the true
    theory.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Luftformige legemers bevægelse".
    Derived in :doc:`/chapters/johansen/gas-outflow`.

    >>> round(gas_jet(2, 1, 1).density, 3)
    0.536
    """
    pressure, back_pressure, density, contraction, k = read(
        pressure=positive(pressure, "Pa"),
        back_pressure=non_negative(back_pressure, "Pa"),
        density=positive(density, "kg/m**3"),
        contraction=fraction(contraction),
        k=exponent(k),
    )
    overpressure = pressure - back_pressure  # D
    capped = capped_contraction(pressure, back_pressure, contraction)  # m
    jet_pressure = maximum(pressure - 2 * capped * overpressure, 0)  # p

    # His adiabatic law: (p + D/k) vᵏ is constant, and the gas has the vessel's density at p = p₁.
    expansion = (k * jet_pressure + overpressure) / (k * back_pressure + overpressure)
    jet_density = density * expansion ** (1 / k)  # ρ
    # His equation of state, (p + D) v = RT
    temperature_ratio = (jet_pressure + overpressure) / pressure * density / jet_density
    return GasJet(
        contraction=result(capped),
        pressure=result(jet_pressure),
        density=result(jet_density),
        velocity=result(np.sqrt(2 * overpressure / jet_density)),  # u, as for a liquid
        temperature_ratio=result(temperature_ratio),
    )


def gas_mass_flow(
    pressure: Input,
    back_pressure: Input,
    density: Input,
    area: Input,
    contraction: Input,
    k: Input = K,
) -> Output:
    r"""The mass of gas that leaves a vessel in a second.

    .. math:: \dot m = m f \rho u = m f \sqrt{2 (p_0 - p_1) \rho}

    The capped m, ρ and u are those of `gas_jet`. His Q is the weight, g times this.

    Parameters
    ----------
    pressure : p₀, absolute, in the vessel, Pa.
    back_pressure : p₁, absolute, outside; at most p₀, Pa.
    density : ρ₀, in the vessel, kg/m³.
    area : f, of the opening, m².
    contraction : m, before it is capped, above 0 and up to 1.
    k : the ratio of specific heats, at least 1; his is 1.41.

    Returns
    -------
    ṁ, in kg/s, or in any units consistent with those of the arguments.

    Range
    -----
    He claims it at any back pressure, while the state in the vessel does not change. For air and a
    rounded opening it is up to 7 % above the ideal flow, by errors that largely cancel. Not for
    design: use `modern.nozzle_mass_flow`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Luftformige legemers bevægelse".
    Derived in :doc:`/chapters/johansen/gas-outflow`.

    >>> gas_mass_flow(1, [0.5, 0], 1, 1, 1).round(3)
    array([0.732, 0.707])
    """
    pressure, area = read(pressure=positive(pressure, "Pa"), area=non_negative(area, "m**2"))
    jet = gas_jet(pressure, back_pressure, density, contraction, k)
    jet_area = jet.contraction * area  # mf
    return result(jet_area * jet.density * jet.velocity)


def gas_work_capacity(
    pressure: Input, back_pressure: Input, density: Input, contraction: Input = 1, k: Input = K
) -> Output:
    r"""The work that unit mass of gas can do: his A, of acceleration, plus his E, of expansion.

    .. math::

        A = \frac{p_0 - p_1}{2m \sqrt{\rho_0 \rho}}
        \qquad E = \frac{p_1}{\rho_0} \left[\left(\frac{p_0}{p_1}\right)^{1/k} - 1\right]

    The capped m and ρ are those of `gas_jet`.

    Parameters
    ----------
    pressure : p₀, absolute, in the vessel, Pa.
    back_pressure : p₁, absolute, outside; at most p₀, Pa.
    density : ρ₀, in the vessel, kg/m³.
    contraction : m, before it is capped, above 0 and up to 1.
    k : the ratio of specific heats, at least 1; his is 1.41.

    Returns
    -------
    A + E, in J/kg.

    Range
    -----
    He claims it for any outflow of a permanent gas. Refuted, and not for design: for a small
    overpressure it exceeds the `modern.compression_work` that puts it back.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Luftformige legemers bevægelse".
    Derived in :doc:`/chapters/johansen/gas-outflow`.

    >>> gas_work_capacity(2, 1, 1, contraction=0.5, k=1)
    2.0
    """
    pressure, back_pressure, density, k = read(
        pressure=positive(pressure, "Pa"),
        back_pressure=non_negative(back_pressure, "Pa"),
        density=positive(density, "kg/m**3"),
        k=exponent(k),
    )
    jet = gas_jet(pressure, back_pressure, density, contraction, k)
    overpressure = pressure - back_pressure  # D
    acceleration = overpressure / (2 * jet.contraction * np.sqrt(density * jet.density))  # A
    # E = p₁ (v₁ − v₀) pushes back the surroundings. In this form p₁ may be 0.
    swollen = back_pressure ** (1 - 1 / k) * pressure ** (1 / k)  # p₁v₁/v₀
    expansion = (swollen - back_pressure) / density  # E
    return result(acceleration + expansion)
