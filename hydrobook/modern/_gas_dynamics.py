"""The gas tables: the state of an ideal gas at a Mach number, and across a normal shock."""

from typing import NamedTuple

import numpy as np

from hydrobook._deferred import special
from hydrobook._inputs import Argument, Input, Output, non_negative, read, result
from hydrobook._numerics import minimum


class Isentropic(NamedTuple):
    """Pressure, temperature and density over their stagnation values; area over the throat's."""

    pressure: Output
    temperature: Output
    density: Output
    area: Output


class NormalShock(NamedTuple):
    """The Mach number behind a shock, and three ratios of the value behind to that ahead."""

    mach: Output
    pressure: Output
    temperature: Output
    stagnation_pressure: Output


def specific_heat_ratio(k: Input) -> Argument:
    return Argument(k, at_least=1)


def stagnation_heating(mach_squared: Output, k: Output) -> Output:
    """T₀/T, from the energy balance c_p T₀ = c_p T + v²/2."""
    return 1 + (k - 1) / 2 * mach_squared


def over_sonic_temperature(mach_squared: Output, k: Output) -> Output:
    """T/T*, where T* is the temperature at Mach 1. With no heat added, both have the same T₀."""
    return stagnation_heating(1, k) / stagnation_heating(mach_squared, k)


def expansion_to(mach_squared: Output, k: Output) -> Output:
    """ln(p₀/p): how far a gas must expand from rest, without loss, to reach a Mach number."""
    # This is k/(k − 1) ln(T₀/T), which is 0/0 at k = 1. SciPy's exprel(x) = (eˣ − 1)/x lets us
    # cancel the k − 1, and leaves M²/2 there.
    log_heating = np.log(stagnation_heating(mach_squared, k))
    return k / 2 * mach_squared / special.exprel(log_heating)


def isentropic(mach: Input, k: Input = 1.4) -> Isentropic:
    r"""The state of an ideal gas that has reached a Mach number without heat or friction.

    .. math::

        \frac{T_0}{T} = 1 + \frac{k-1}{2}M^2

        \frac{p}{p_0} = \left(\frac{T}{T_0}\right)^{k/(k-1)} \qquad
        \frac{\rho}{\rho_0} = \left(\frac{T}{T_0}\right)^{1/(k-1)}

        \frac{A}{A^*} = \frac{1}{M}\left(\frac{2}{k+1}\,\frac{T_0}{T}\right)^{(k+1)/(2(k-1))}

    The subscript 0 marks the gas at rest, and the star a throat at Mach 1.

    Parameters
    ----------
    mach : M, the speed over the local speed of sound.
    k : the ratio of specific heats.

    Returns
    -------
    An `Isentropic` of pure numbers: `pressure` p/p₀, `temperature` T/T₀, `density` ρ/ρ₀ and
    `area` A/A*.

    Range
    -----
    Any M from 0, where the area is infinite. k is constant and at least 1; 1 gives the
    isothermal limit, p/p₀ = exp(−M²/2).

    References
    ----------
    Ames Research Staff, *Equations, Tables, and Charts for Compressible Flow*, NACA Report 1135
    (1953).
    Derived in :doc:`/chapters/foundations/gases`.

    >>> state = isentropic(2)
    >>> round(state.pressure, 4), round(state.area, 4)
    (0.1278, 1.6875)
    """
    mach, k = read(mach=non_negative(mach), k=specific_heat_ratio(k))
    mach_squared = mach**2
    expansion = expansion_to(mach_squared, k)

    # Continuity: ρvA is the same here as in the throat, with v = M √(kRT) and ρ ∝ p^(1/k).
    with np.errstate(divide="ignore", over="ignore"):  # gas at rest needs an infinite area
        throat_density = np.exp((expansion - expansion_to(1, k)) / k)  # ρ*/ρ
        speed = mach * np.sqrt(over_sonic_temperature(mach_squared, k))  # v/v*
        area = throat_density / speed

    return Isentropic(
        pressure=result(np.exp(-expansion)),
        temperature=result(1 / stagnation_heating(mach_squared, k)),
        density=result(np.exp(-expansion / k)),
        area=result(area),
    )


def normal_shock(mach: Input, k: Input = 1.4) -> NormalShock:
    r"""The jump in an ideal gas across a shock that stands square to the flow.

    .. math::

        M_2^2 = \frac{2 + (k-1)M_1^2}{2kM_1^2 - (k-1)}

        \frac{p_2}{p_1} = 1 + \frac{2k}{k+1}\left(M_1^2 - 1\right)

        \frac{T_2}{T_1} = \frac{p_2}{p_1}\,\frac{2 + (k-1)M_1^2}{(k+1)M_1^2}

        \frac{p_{02}}{p_{01}} = \frac{p_2}{p_1}\left(\frac{T_1}{T_2}\right)^{k/(k-1)}

    The gas passes from 1 to 2. It keeps its stagnation temperature, and loses stagnation pressure.

    Parameters
    ----------
    mach : M₁, of the gas ahead, as seen from the shock.
    k : the ratio of specific heats.

    Returns
    -------
    A `NormalShock` of pure numbers: `mach` M₂, `pressure` p₂/p₁, `temperature` T₂/T₁ and
    `stagnation_pressure` p₀₂/p₀₁.

    Range
    -----
    M₁ is at least 1, where nothing changes. A slower shock would lower the entropy, and raises a
    ``ValueError``. k is at least 1, and constant: a poor model once a strong shock makes the gas
    very hot.

    References
    ----------
    Ames Research Staff, *Equations, Tables, and Charts for Compressible Flow*, NACA Report 1135
    (1953).
    Derived in :doc:`/chapters/foundations/gases`.

    >>> behind = normal_shock(2)
    >>> round(behind.mach, 4), round(behind.pressure, 4), round(behind.stagnation_pressure, 4)
    (0.5774, 4.5, 0.7209)
    """
    ahead, k = read(mach=Argument(mach, at_least=1), k=specific_heat_ratio(k))
    ahead_squared = ahead**2

    # Mass, momentum and energy together give Prandtl's v₁v₂ = v*², so ρ₂/ρ₁ = v₁/v₂ = (v₁/v*)².
    density = ahead_squared * over_sonic_temperature(ahead_squared, k)
    # Momentum then gives the pressure, and the gas law the temperature.
    pressure = 1 + 2 * k / (k + 1) * (ahead_squared - 1)
    temperature = pressure / density
    # The gas is slower by the ratio of densities, and sound is faster by the root of T₂/T₁.
    behind = ahead / density / np.sqrt(temperature)
    # Bring the gas on each side to rest without loss, and compare the two pressures.
    stagnation = pressure * np.exp(expansion_to(behind**2, k) - expansion_to(ahead_squared, k))

    return NormalShock(
        mach=result(behind),
        pressure=result(pressure),
        temperature=result(temperature),
        stagnation_pressure=result(minimum(stagnation, 1)),  # rounding must not show a gain
    )
