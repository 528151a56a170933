"""Gas in a level, insulated pipe with friction: Fanno flow.

Friction drives the gas towards Mach 1, from either side. A star marks the state there.
"""

import math
from typing import NamedTuple

import numpy as np

from hydrobook._inputs import Array, Input, Output, non_negative, read, result
from hydrobook._numerics import clip, minimum, root_between, where
from hydrobook.modern._gas import AIR_GAS_CONSTANT, gas_arguments
from hydrobook.modern._gas_dynamics import (
    over_sonic_temperature,
    specific_heat_ratio,
    stagnation_heating,
)
from hydrobook.modern._gas_pipes import read_pipe_between_pressures, resistance_to_choking

_SLOWEST_MACH = 1e-26  # the search for the inlet's Mach number starts here, below any real flow
_VACUUM = 1e-30  # stands for p₂/p₁ = 0, which we could not divide by
_NO_DROP = 1 - 1e-15  # stands for p₂/p₁ = 1, at which the search would find no flow


class Fanno(NamedTuple):
    """Darcy's fL*/D from here to Mach 1; pressure and temperature over their values there."""

    length: Output
    pressure: Output
    temperature: Output


def fanno(mach: Input, k: Input = 1.4) -> Fanno:
    r"""The state of an ideal gas in an insulated pipe, and how far it is from choking.

    .. math::

        \frac{T}{T^*} = \frac{k+1}{2 + (k-1)M^2} \qquad
        \frac{p}{p^*} = \frac{1}{M}\sqrt{\frac{T}{T^*}}

        \frac{fL^*}{D} = \frac{1 - M^2}{kM^2} + \frac{k+1}{2k}\ln\left(M^2\frac{T}{T^*}\right)

    The star marks Mach 1, which the gas would reach in a further length L* of a pipe of diameter
    D. Between two sections, fL/D is the difference of their lengths. The factor f is Darcy's, so
    tables that use Fanning's head this column 4fL*/D.

    Parameters
    ----------
    mach : M, the speed over the local speed of sound.
    k : the ratio of specific heats.

    Returns
    -------
    A `Fanno` of pure numbers: `length` fL*/D, `pressure` p/p* and `temperature` T/T*.

    Range
    -----
    Any M, below or above 1, in a level pipe of one bore and one f, with no shock. At M = 0 the
    length and the pressure are infinite. k is constant and at least 1; 1 is isothermal.

    References
    ----------
    S. Farokhi, *Aircraft Propulsion*, 2nd ed. (Wiley, 2014), Appendix E.
    Derived in :doc:`/chapters/foundations/gases`.

    >>> state = fanno(0.5)
    >>> round(state.length, 4), round(state.pressure, 4), round(state.temperature, 4)
    (1.0691, 2.1381, 1.1429)
    """
    mach, k = read(mach=non_negative(mach), k=specific_heat_ratio(k))
    mach_squared = mach**2
    temperature = over_sonic_temperature(mach_squared, k)
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        # Continuity: ρv is constant, with ρ = p/RT and v = M √(kRT).
        pressure = np.sqrt(temperature) / mach
        length = _sonic_length(mach_squared, k)
    # Gas at rest never chokes, but the formula gives ∞ − ∞ for it.
    length = where(np.isnan(length), np.inf, length)
    return Fanno(length=result(length), pressure=result(pressure), temperature=result(temperature))


def _sonic_length(mach_squared: Array, k: Array) -> Array:
    """fL*/D, from a Mach number to the speed of sound."""
    # In terms of u = (v*/v)² it is the isothermal pipe's u − 1 − ln u, times a constant.
    slowness = 1 / (mach_squared * over_sonic_temperature(mach_squared, k))
    return (k + 1) / (2 * k) * resistance_to_choking(slowness)


def fanno_pipe_mass_flow(
    inlet_pressure: Input,
    outlet_pressure: Input,
    temperature: Input,
    length: Input,
    diameter: Input,
    friction_factor: Input,
    gas_constant: Input = AIR_GAS_CONSTANT,
    k: Input = 1.4,
) -> Output:
    r"""Mass flow of an ideal gas along an insulated pipe with friction (Fanno flow).

    .. math::

        \dot m = \frac{\pi D^2}{4}\,p_1 M_1\sqrt{\frac{k}{RT_1}}

        \frac{fL}{D} = \left(\frac{fL^*}{D}\right)_1 - \left(\frac{fL^*}{D}\right)_2 \qquad
        \frac{p_2}{p_1} = \frac{(p/p^*)_2}{(p/p^*)_1}

    The last two fix the Mach numbers M₁ and M₂ at the ends, with the ratios that `fanno` gives.

    Parameters
    ----------
    inlet_pressure, temperature : p₁ and T₁, static, just inside the inlet, Pa and K.
    outlet_pressure : p₂, Pa, from 0 to `inlet_pressure`.
    length, diameter : L and D, m.
    friction_factor : f, Darcy's, above 0.
    gas_constant : R, J/(kg K).
    k : the ratio of specific heats; 1 reproduces `isothermal_pipe_mass_flow`.

    Returns
    -------
    The mass flow ṁ, kg/s.

    Range
    -----
    A level pipe with one f all along it. The gas enters below the speed of sound, and chokes when
    it leaves at that speed; a lower outlet pressure then adds no flow.

    References
    ----------
    S. Farokhi, *Aircraft Propulsion*, 2nd ed. (Wiley, 2014), Appendix E.
    Derived in :doc:`/chapters/foundations/gases`.

    >>> round(fanno_pipe_mass_flow(2e5, 1e5, 293.15, 100, 0.1, 0.02), 3)
    1.017
    """
    pipe = read_pipe_between_pressures(
        inlet_pressure,
        outlet_pressure,
        temperature,
        length,
        diameter,
        friction_factor,
        **gas_arguments(gas_constant, k),
    )
    pressure_ratio = clip(pipe.outlet_pressure / pipe.inlet_pressure, _VACUUM, _NO_DROP)

    # Seek the inlet's Mach number at which these pressures need just this length of pipe.
    # It may be of any size up to 1, so we search in ln M².
    slowest, sonic = math.log(_SLOWEST_MACH**2), 0.0
    system = (pressure_ratio, pipe.resistance, pipe.k)
    mach_squared = np.exp(root_between(_length_surplus, slowest, sonic, *system))

    flux = pipe.inlet_pressure * np.sqrt(pipe.k * mach_squared / pipe.rt)  # ρ₁v₁
    return result(where(pipe.outlet_pressure < pipe.inlet_pressure, pipe.area * flux, 0))


def _length_surplus(
    log_mach_squared: Array, pressure_ratio: Array, resistance: Array, k: Array
) -> Array:
    """The fL/D in which gas from this inlet falls to the outlet's pressure, less the pipe's own."""
    inlet = np.exp(log_mach_squared)  # M₁²
    # Continuity and energy keep p² M² T₀/T constant. That is a quadratic in the outlet's M².
    constant = inlet * stagnation_heating(inlet, k) / pressure_ratio**2
    outlet = constant / (0.5 + np.sqrt(0.25 + (k - 1) / 2 * constant))  # M₂²
    outlet = minimum(outlet, 1)  # the gas chokes rather than pass Mach 1
    needed = _sonic_length(inlet, k) - _sonic_length(outlet, k)
    # Lengths grow as 1/M₁² in a slow flow. The factor evens that out, and does not move the root.
    return inlet * (needed - resistance)
