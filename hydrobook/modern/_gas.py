"""An ideal gas, expanded or compressed without loss."""

import numpy as np

from hydrobook._deferred import special
from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    fraction,
    gas_temperature,
    non_negative,
    positive,
    read,
    require,
    result,
)
from hydrobook._numerics import minimum
from hydrobook.modern._gas_dynamics import expansion_to, specific_heat_ratio

AIR_GAS_CONSTANT = 287.05  #: dry air, J/(kg K)


def gas_arguments(gas_constant: Input, k: Input) -> dict[str, Argument]:
    return {"gas_constant": positive(gas_constant, "J/kg/K"), "k": specific_heat_ratio(k)}


def require_outflow(pressure: Output, back_pressure: Output) -> None:
    require(
        back_pressure <= pressure,
        "back_pressure must be at most pressure (both absolute, Pa)",
        back_pressure=back_pressure,
        pressure=pressure,
    )


def critical_expansion(k: Output) -> Output:
    """ln(p₀/p*) at which a nozzle chokes, in a form that stays finite at k = 1."""
    return expansion_to(1, k)


def flux_number(expansion: Output, k: Output) -> Output:
    """ṁ √(RT₀) / (A p₀) of an isentropic jet, for an expansion ln(p₀/p) no more than critical."""
    return np.exp(-expansion / k) * np.sqrt(2 * expansion * special.exprel((1 - k) / k * expansion))


def nozzle_flux(p: Array, back: Array, rt: Output, k: Output) -> Output:
    """Mass flow per unit area from rest at p and RT, with choking."""
    with np.errstate(divide="ignore"):
        expansion = np.log1p((p - back) / back)
    return p / np.sqrt(rt) * flux_number(minimum(expansion, critical_expansion(k)), k)


def critical_pressure_ratio(k: Input = 1.4) -> Output:
    r"""Back pressure over supply pressure at which a nozzle chokes.

    .. math:: \frac{p^*}{p_0} = \left(\frac{2}{k+1}\right)^{k/(k-1)}

    This is the pressure ratio of `isentropic` at Mach 1.

    Parameters
    ----------
    k : the ratio of specific heats.

    Returns
    -------
    p*/p₀, a pure number.

    Range
    -----
    An ideal gas that expands from rest without loss. k is at least 1; 1 gives the limit 1/√e.

    References
    ----------
    Y. Çengel and J. Cimbala, *Fluid Mechanics: Fundamentals and Applications* (McGraw-Hill, 2006).
    Derived in :doc:`/chapters/foundations/gases`.

    >>> round(critical_pressure_ratio(), 4)
    0.5283
    """
    (exponent,) = read(k=specific_heat_ratio(k))
    return result(np.exp(-critical_expansion(exponent)))


def nozzle_mass_flow(
    pressure: Input,
    temperature: Input,
    back_pressure: Input,
    area: Input,
    discharge_coefficient: Input = 1,
    gas_constant: Input = AIR_GAS_CONSTANT,
    k: Input = 1.4,
) -> Output:
    r"""Mass flow of an ideal gas from rest through a converging nozzle.

    .. math:: \dot m = C_d A p\sqrt{\frac{2k}{(k-1)RT}\left(r^{2/k} - r^{(k+1)/k}\right)}

    This is Saint-Venant and Wantzel's formula. The ratio r is back pressure over supply, but never
    less than `critical_pressure_ratio`: below that the nozzle is choked.

    Parameters
    ----------
    pressure, temperature : p and T of the gas at rest upstream, Pa and K.
    back_pressure : Pa, from 0 to `pressure`.
    area : A, of the throat, m².
    discharge_coefficient : :math:`C_d`, above 0, at most 1.
    gas_constant : R, J/(kg K).
    k : the ratio of specific heats; 1 gives an isothermal jet.

    Returns
    -------
    The mass flow ṁ, kg/s.

    Range
    -----
    Any back pressure up to the supply's. The coefficient is held constant, which suits a rounded
    nozzle; that of a sharp orifice changes with r.

    References
    ----------
    A. J. C. B. de Saint-Venant and L. Wantzel, "Mémoire et expériences sur l'écoulement de l'air",
    *Journal de l'École Polytechnique* 16 (1839) 85.
    W. C. Unwin, "Hydraulics", *Encyclopaedia Britannica*, 11th ed., §§63-64.
    Derived in :doc:`/chapters/foundations/gases`.

    >>> nozzle_mass_flow(3e5, 293.15, [2.5e5, 1e5, 0], 1e-4).round(4)
    array([0.0541, 0.0708, 0.0708])
    """
    p, t, back, a, cd, r, exponent = read(
        pressure=positive(pressure, "Pa"),
        temperature=gas_temperature(temperature),
        back_pressure=non_negative(back_pressure, "Pa"),
        area=non_negative(area, "m**2"),
        discharge_coefficient=fraction(discharge_coefficient),
        **gas_arguments(gas_constant, k),
    )
    require_outflow(p, back)
    return result(cd * a * nozzle_flux(p, back, r * t, exponent))


def compression_work(
    volume: Input, inlet_pressure: Input, outlet_pressure: Input, k: Input = 1.4
) -> Output:
    r"""Work to draw in, compress and deliver an ideal gas.

    .. math:: W = \frac{k}{k-1}\,p_1V\left(\left(\frac{p_2}{p_1}\right)^{(k-1)/k} - 1\right)

    Parameters
    ----------
    volume : V, drawn in, measured at the inlet, m³.
    inlet_pressure, outlet_pressure : p₁ and p₂, Pa.
    k : the exponent in pVᵏ = constant; 1 gives the isothermal work p₁V ln(p₂/p₁).

    Returns
    -------
    The work W done on the gas, J.

    Range
    -----
    There is no friction, leakage or clearance. An outlet pressure below the inlet's raises a
    ``ValueError``.

    References
    ----------
    J. R. Couper, W. R. Penney and J. R. Fair, *Chemical Process Equipment: Selection and Design*,
    2nd ed. (2009).
    Derived in :doc:`/chapters/air/blowing-engine`.

    >>> compression_work(1, 1e5, 2e5, k=[1, 1.4]).round()
    array([69315., 76655.])
    """
    v, p1, p2, exponent = read(
        volume=non_negative(volume, "m**3"),
        inlet_pressure=positive(inlet_pressure, "Pa"),
        outlet_pressure=positive(outlet_pressure, "Pa"),
        k=specific_heat_ratio(k),
    )
    rule = "outlet_pressure must be at least inlet_pressure"
    require(p2 >= p1, rule, outlet_pressure=p2, inlet_pressure=p1)
    rise = np.log(p2 / p1)
    return result(p1 * v * rise * special.exprel((exponent - 1) / exponent * rise))
