"""Gas at constant temperature in a level pipe.

The gas speeds up as its pressure falls, and the pipe chokes when it leaves at √(RT). We follow
its *slowness* u = RT/v², which falls towards 1. Momentum and continuity integrate to

    (u₁ − 1 − ln u₁) − (u₂ − 1 − ln u₂) = fL/D

between inlet and outlet. We call fL/D the pipe's *resistance*. Each bracket is the resistance that
would bring the gas from there to choking. Since pv is constant, p₂/p₁ = √(u₂/u₁).
"""

from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np

from hydrobook._inputs import (
    ROUNDING,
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
from hydrobook._numerics import maximum, minimum, root_between, where
from hydrobook.modern._gas import AIR_GAS_CONSTANT, gas_arguments, nozzle_flux, require_outflow
from hydrobook.modern._gas_dynamics import expansion_to, stagnation_heating

_AT_REST = 1e-30  # a speed v/√(RT) that stands for 0, at which the slowness would be infinite
_NEWTON_STEPS = 5  # enough to reach the last digit at any resistance
_NEARLY_CHOKED = 1e-8  # the least u − 1 that Newton's method divides by
_PRINTED_DIGITS = 1e-9  # a limit copied from an error message may be too large by this share


def resistance_to_choking(slowness: Output) -> Output:
    """The fL/D that takes the gas from a slowness u to choking."""
    return slowness - 1 - np.log(slowness)


def _slowness_at(resistance: Output) -> Output:
    """The slowness u of gas that is this fL/D short of choking: the inverse of the above."""
    # Solve y − ln(1 + y) = fL/D for the excess y = u − 1. Newton's steps fall on it from above.
    excess = resistance + np.sqrt(2 * resistance)
    for _ in range(_NEWTON_STEPS):
        miss = excess - np.log1p(excess) - resistance
        excess -= miss * (1 + 1 / maximum(excess, _NEARLY_CHOKED))
    return 1 + excess


def _choking_pressure(inlet_pressure: Array, resistance: Array) -> Array:
    """The lowest pressure that the outlet can reach, at which u₂ = 1."""
    return inlet_pressure / np.sqrt(_slowness_at(resistance))


def _read_pipe(**arguments: Argument) -> SimpleNamespace:
    """The checked arguments by name, and with them the pipe's `area`, `resistance` and `rt`."""
    pipe = SimpleNamespace(**dict(zip(arguments, read(**arguments), strict=True)))
    pipe.area = np.pi / 4 * pipe.diameter**2
    pipe.resistance = pipe.friction_factor * pipe.length / pipe.diameter
    pipe.rt = pipe.gas_constant * pipe.temperature
    return pipe


def read_pipe_between_pressures(
    inlet_pressure: Input,
    outlet_pressure: Input,
    temperature: Input,
    length: Input,
    diameter: Input,
    friction_factor: Input,
    **gas: Argument,
) -> SimpleNamespace:
    """A pipe with a pressure at each end, and its gas, checked as by `_read_pipe`."""
    pipe = _read_pipe(
        inlet_pressure=positive(inlet_pressure, "Pa"),
        outlet_pressure=non_negative(outlet_pressure, "Pa"),
        temperature=gas_temperature(temperature),
        length=positive(length, "m"),
        diameter=positive(diameter, "m"),
        friction_factor=positive(friction_factor),
        **gas,
    )
    require(
        pipe.outlet_pressure <= pipe.inlet_pressure,
        "outlet_pressure must be at most inlet_pressure (both absolute, Pa)",
        outlet_pressure=pipe.outlet_pressure,
        inlet_pressure=pipe.inlet_pressure,
    )
    return pipe


def isothermal_pipe_mass_flow(
    inlet_pressure: Input,
    outlet_pressure: Input,
    temperature: Input,
    length: Input,
    diameter: Input,
    friction_factor: Input,
    gas_constant: Input = AIR_GAS_CONSTANT,
) -> Output:
    r"""Mass flow of an ideal gas along a level pipe at constant temperature.

    .. math:: \dot m^2 = \frac{A^2\,(p_1^2 - p_2^2)}{RT\,\left(fL/D + 2\ln(p_1/p_2)\right)}

    Here A = πD²/4. The logarithm pays for the gas's acceleration.

    Parameters
    ----------
    inlet_pressure : p₁, static, just inside the pipe, Pa.
    outlet_pressure : p₂, Pa, from 0 to `inlet_pressure`.
    temperature : T, K.
    length, diameter : L and D, m.
    friction_factor : f, Darcy's, above 0.
    gas_constant : R, J/(kg K).

    Returns
    -------
    The mass flow ṁ, kg/s.

    Range
    -----
    A pipe whose wall holds the gas at one temperature, with one f all along it. It chokes when
    the gas leaves at √(RT); a lower outlet pressure then adds no flow.

    References
    ----------
    Crane Co., *Flow of Fluids Through Valves, Fittings, and Pipe*, Technical Paper 410 (2009).
    For choking, J. O. Wilkes, *Fluid Mechanics for Chemical Engineers*, 2nd ed. (2005).
    Derived in :doc:`/chapters/foundations/gases`.

    >>> round(isothermal_pipe_mass_flow(2e5, 1e5, 293.15, 100, 0.1, 0.02), 3)
    1.014
    """
    pipe = read_pipe_between_pressures(
        inlet_pressure,
        outlet_pressure,
        temperature,
        length,
        diameter,
        friction_factor,
        gas_constant=positive(gas_constant, "J/kg/K"),
    )
    # A choked pipe keeps its own pressure at the outlet, however low the pressure beyond.
    inlet = pipe.inlet_pressure
    outlet = maximum(pipe.outlet_pressure, _choking_pressure(inlet, pipe.resistance))

    drop = inlet - outlet
    acceleration = 2 * np.log1p(drop / outlet)  # 2 ln(p₁/p₂), with no digits lost in a small drop
    flux_squared = drop * (inlet + outlet) / (pipe.rt * (pipe.resistance + acceleration))
    return result(pipe.area * np.sqrt(flux_squared))


def isothermal_pipe_outlet_pressure(
    mass_flow: Input,
    inlet_pressure: Input,
    temperature: Input,
    length: Input,
    diameter: Input,
    friction_factor: Input,
    gas_constant: Input = AIR_GAS_CONSTANT,
) -> Output:
    r"""Pressure at the end of a level pipe that carries an ideal gas at constant temperature.

    .. math:: p_1^2 - p_2^2 = \frac{\dot m^2 RT}{A^2}\left(\frac{fL}{D} + 2\ln\frac{p_1}{p_2}\right)

    Here A = πD²/4. This is the inverse of `isothermal_pipe_mass_flow`. Of the two roots p₂ it
    takes the higher, at which the gas leaves no faster than √(RT).

    Parameters
    ----------
    mass_flow : ṁ, kg/s.
    inlet_pressure : p₁, static, just inside the pipe, Pa.
    temperature : T, K.
    length, diameter : L and D, m.
    friction_factor : f, Darcy's.
    gas_constant : R, J/(kg K).

    Returns
    -------
    The static pressure p₂ just inside the outlet, Pa. It is p₁ if ṁ, L or f is 0.

    Range
    -----
    A pipe whose wall holds the gas at one temperature, with one f all along it. ṁ runs from 0 to
    the flow that chokes the pipe, inclusive; more raises a ``ValueError`` that gives that flow.

    References
    ----------
    Crane Co., *Flow of Fluids Through Valves, Fittings, and Pipe*, Technical Paper 410 (2009).
    For choking, J. O. Wilkes, *Fluid Mechanics for Chemical Engineers*, 2nd ed. (2005).
    Derived in :doc:`/chapters/foundations/gases`.

    >>> isothermal_pipe_outlet_pressure([0, 0.5, 1], 2e5, 293.15, 100, 0.1, 0.02).round(-2)
    array([200000., 182000., 104600.])
    """
    pipe = _read_pipe(
        mass_flow=non_negative(mass_flow, "kg/s"),
        inlet_pressure=positive(inlet_pressure, "Pa"),
        temperature=gas_temperature(temperature),
        length=non_negative(length, "m"),
        diameter=positive(diameter, "m"),
        friction_factor=non_negative(friction_factor),
        gas_constant=positive(gas_constant, "J/kg/K"),
    )
    # Continuity, ṁ = ρvA with ρ = p/RT, reads ṁ = pA/√(RT) times the speed v/√(RT).
    flow_per_pascal = pipe.area / np.sqrt(pipe.rt)

    # The pipe carries most when that speed is 1 at the outlet.
    lowest = _choking_pressure(pipe.inlet_pressure, pipe.resistance)
    choking_flow = flow_per_pascal * lowest
    require(
        pipe.mass_flow <= choking_flow * (1 + _PRINTED_DIGITS),
        "mass_flow must be at most the flow that chokes the pipe (kg/s)",
        mass_flow=pipe.mass_flow,
        choking_flow=choking_flow,
    )

    # Find how far the inlet is from choking. The outlet is nearer by the pipe's resistance.
    inlet_speed = pipe.mass_flow / (flow_per_pascal * pipe.inlet_pressure)
    inlet_slowness = maximum(inlet_speed, _AT_REST) ** -2
    to_spare = resistance_to_choking(inlet_slowness) - pipe.resistance
    outlet_slowness = _slowness_at(maximum(to_spare, 0))
    outlet = pipe.inlet_pressure * np.sqrt(minimum(outlet_slowness / inlet_slowness, 1))

    # Both ends of the range are known exactly, so keep rounding out of them.
    choked = pipe.mass_flow >= choking_flow * (1 - ROUNDING)
    no_loss = (pipe.mass_flow == 0) | (pipe.resistance == 0)
    return result(where(no_loss, pipe.inlet_pressure, where(choked, lowest, outlet)))


@dataclass(frozen=True)
class MainFlow:
    """The flow in kg/s, and the static pressures in Pa at the two ends of the pipe."""

    mass_flow: Output
    inlet_pressure: Output
    outlet_pressure: Output


def main_with_nozzle(
    pressure: Input,
    temperature: Input,
    back_pressure: Input,
    length: Input,
    diameter: Input,
    nozzle_diameter: Input,
    friction_factor: Input,
    entry_loss: Input = 0.5,
    discharge_coefficient: Input = 1,
    gas_constant: Input = AIR_GAS_CONSTANT,
    k: Input = 1.4,
) -> MainFlow:
    r"""Flow from a reservoir through an isothermal pipe and out of a nozzle at its end.

    .. math::

        \ln\frac{p}{p_1} = (1 + K)\,\frac{v_1^2}{2RT}

        p_1^2 - p_2^2 = \frac{\dot m^2 RT}{A^2}\left(\frac{fL}{D} + 2\ln\frac{p_1}{p_2}\right)

    These are the entry, and the pipe of `isothermal_pipe_mass_flow`, with A = πD²/4. The nozzle
    passes the same ṁ, by `nozzle_mass_flow` from the stagnation state at the pipe's end.

    Parameters
    ----------
    pressure, temperature : p and T in the reservoir, Pa and K.
    back_pressure : Pa, from 0 to `pressure`.
    length, diameter : L and D of the pipe, m.
    nozzle_diameter : m, at most `diameter`.
    friction_factor : f, Darcy's.
    entry_loss : K, in velocity heads; 0.5 suits a square edge.
    discharge_coefficient, gas_constant, k : as in `nozzle_mass_flow`.

    Returns
    -------
    A `MainFlow`: `mass_flow` ṁ in kg/s, and the static `inlet_pressure` p₁ and `outlet_pressure`
    p₂ of the pipe in Pa.

    Range
    -----
    An ideal gas, at the reservoir's temperature as far as the nozzle. Either the pipe or the
    nozzle may choke; a lower back pressure then adds no flow.

    References
    ----------
    Those of `isothermal_pipe_mass_flow` and `nozzle_mass_flow`, which are derived in
    :doc:`/chapters/foundations/gases`. Used in :doc:`/chapters/air/pipes`.

    >>> round(main_with_nozzle(1.1e5, 293.15, 1e5, 100, 0.1, 0.05, 0.025).mass_flow, 2)
    0.19
    """
    main = _read_pipe(
        pressure=positive(pressure, "Pa"),
        temperature=gas_temperature(temperature),
        back_pressure=non_negative(back_pressure, "Pa"),
        length=non_negative(length, "m"),
        diameter=positive(diameter, "m"),
        nozzle_diameter=positive(nozzle_diameter, "m"),
        friction_factor=non_negative(friction_factor),
        entry_loss=non_negative(entry_loss),
        discharge_coefficient=fraction(discharge_coefficient),
        **gas_arguments(gas_constant, k),
    )
    require_outflow(main.pressure, main.back_pressure)
    require(
        main.nozzle_diameter <= main.diameter,
        "nozzle_diameter must be at most diameter",
        nozzle_diameter=main.nozzle_diameter,
        diameter=main.diameter,
    )
    back_ratio = main.back_pressure / main.pressure
    opening = main.discharge_coefficient * (main.nozzle_diameter / main.diameter) ** 2
    system = (back_ratio, opening, main.k, main.resistance, main.entry_loss)

    # Seek the speed v₂/√(RT) at the pipe's end at which the nozzle passes what the pipe brings.
    at_rest, choked = _AT_REST, np.ones_like(back_ratio)[()]
    speed = root_between(_nozzle_surplus, at_rest, choked, *system)
    # If the nozzle could pass more than even a choked pipe brings, the pipe sets the flow.
    speed = where(_nozzle_surplus(choked, *system) >= 0, choked, speed)
    no_flow = main.back_pressure == main.pressure
    speed = where(no_flow, at_rest, speed)

    inlet_ratio, outlet_ratio = _end_pressures(speed, main.resistance, main.entry_loss)
    flow = main.area * main.pressure * outlet_ratio * speed / np.sqrt(main.rt)  # ρ₂v₂A
    return MainFlow(
        mass_flow=result(where(no_flow, 0, flow)),
        inlet_pressure=result(main.pressure * inlet_ratio),
        outlet_pressure=result(main.pressure * outlet_ratio),
    )


def _end_pressures(speed: Array, resistance: Array, entry_loss: Array) -> tuple[Array, Array]:
    """Inlet and outlet pressure over the reservoir's, for an outlet speed v₂/√(RT)."""
    # Go up the pipe: the inlet is further from choking than the outlet, by the resistance.
    outlet_slowness = speed**-2
    inlet_slowness = _slowness_at(resistance + resistance_to_choking(outlet_slowness))
    # The entry costs one velocity head to set the gas moving, and its loss besides.
    inlet_ratio = np.exp(-(1 + entry_loss) / (2 * inlet_slowness))
    return inlet_ratio, inlet_ratio * np.sqrt(outlet_slowness / inlet_slowness)


def _nozzle_surplus(
    speed: Array, back_ratio: Array, opening: Array, k: Array, resistance: Array, entry_loss: Array
) -> Array:
    """What the nozzle would pass, less what the pipe brings, in units that make p = RT = A = 1."""
    _, outlet_ratio = _end_pressures(speed, resistance, entry_loss)
    # The gas reaches the nozzle already moving, so the nozzle is fed from its stagnation state.
    mach_squared = speed**2 / k
    stagnation_rt = stagnation_heating(mach_squared, k)
    stagnation_pressure = outlet_ratio * np.exp(expansion_to(mach_squared, k))
    supply = maximum(stagnation_pressure, back_ratio)  # a trial speed may leave too little
    return opening * nozzle_flux(supply, back_ratio, stagnation_rt, k) - outlet_ratio * speed
