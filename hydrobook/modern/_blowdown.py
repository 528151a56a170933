"""A vessel of gas emptying through a nozzle."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from hydrobook._deferred import integrate, optimize
from hydrobook._inputs import (
    Array,
    Input,
    Output,
    fraction,
    gas_temperature,
    non_negative,
    positive,
    read,
    read_scalars,
    result,
)
from hydrobook.modern._gas import (
    AIR_GAS_CONSTANT,
    critical_expansion,
    flux_number,
    gas_arguments,
    require_outflow,
)

_MET = 1e-10  # the share of the starting overpressure at which the pressures count as equal
_LAST_DIGITS = 4 * np.finfo(float).eps


@dataclass(frozen=True)
class Blowdown:
    """The gas in the vessel at each of the times asked for: Pa, K and kg."""

    pressure: Output
    temperature: Output
    mass: Output


def blowdown(
    times: Input,
    volume: Input,
    pressure: Input,
    temperature: Input,
    back_pressure: Input,
    area: Input,
    discharge_coefficient: Input = 1,
    wall_conductance: Input = 0,
    gas_constant: Input = AIR_GAS_CONSTANT,
    k: Input = 1.4,
) -> Blowdown:
    r"""State of a well-mixed ideal gas in a rigid vessel that empties through a nozzle.

    .. math::

        \frac{dm}{dt} = -\dot m \qquad pV = mRT

        m c_v\frac{dT}{dt} = G\,(T_\text{wall} - T) - \dot m RT

    The outflow ṁ is `nozzle_mass_flow`, and :math:`c_v = R/(k-1)`. The wall is held at the
    starting temperature.

    Parameters
    ----------
    times : t, s since the nozzle opened, in any order.
    volume : V, m³.
    pressure, temperature : p and T at the start, Pa and K.
    back_pressure, area, discharge_coefficient, gas_constant, k : as in `nozzle_mass_flow`.
    wall_conductance : G, the heat transfer coefficient times the wall's area, W/K.

    Returns
    -------
    A `Blowdown`: `pressure` p in Pa, `temperature` T in K and `mass` m in kg, at each time.

    Range
    -----
    Choked or not, but the gas must stay ideal and not condense. Once the pressures have met, to
    1 part in 10¹⁰ of their first difference, the gas warms at constant pressure. Only `times` may
    be an array.

    References
    ----------
    For measurements, M. A. Haque, S. M. Richardson, G. Saville, G. Chamberlain and L. Shirvill,
    "Blowdown of pressure vessels II", *Trans. IChemE* B 70 (1992) 10.
    Derived in :doc:`/chapters/johansen/wall-heat`.

    >>> state = blowdown([0, 10, 600], 1, 5e5, 300, 1e5, 1e-4)
    >>> (state.pressure / 1e5).round(1), state.temperature.round()
    (array([5. , 3.8, 1. ]), array([300., 277., 189.]))
    """
    (t,) = read(times=non_negative(times, "s"))
    v, p0, t0, back, a, cd, conductance, r, exponent = read_scalars(
        volume=positive(volume, "m**3"),
        pressure=positive(pressure, "Pa"),
        temperature=gas_temperature(temperature),
        back_pressure=non_negative(back_pressure, "Pa"),
        area=non_negative(area, "m**2"),
        discharge_coefficient=fraction(discharge_coefficient),
        wall_conductance=non_negative(wall_conductance, "W/K"),
        **gas_arguments(gas_constant, k),
    )
    require_outflow(p0, back)
    flow_rate = cd * a * math.sqrt(r * t0) / v
    left, warmth = np.ones((2, t.size))
    if flow_rate > 0 and back < p0 and t.any():
        heating = (exponent - 1) * conductance * t0 / (p0 * v * flow_rate)
        left, warmth = _history(flow_rate * t.ravel(), (p0 - back) / p0, heating, exponent)
    p = (back + (p0 - back) * left).reshape(t.shape)
    temperatures = (t0 * warmth).reshape(t.shape)
    return Blowdown(result(p), result(temperatures), result(p * v / (r * temperatures)))


def _history(times: Array, drop: float, heating: float, k: float) -> Array:
    """The share of the overpressure left, and T/T₀, at times in units of V/(C_d A √(RT₀)).

    `drop` is the starting overpressure over p₀; `heating` is the wall's rate in the same time.
    """
    back, choked = 1 - drop, float(critical_expansion(k))
    choked_flux = flux_number(choked, k)

    def slopes(_: float, state: Array) -> list[float]:
        # The unknowns are the overpressure and the cooling, so that both keep their digits.
        # A trial step may overshoot the back pressure; the flow then takes the other sign.
        excess, cooling = drop * state[0], state[1]
        p, warmth = back + abs(excess), max(1 - cooling, 1e-12)
        expansion = math.log1p(abs(excess) / back) if back else choked
        flux = flux_number(expansion, k) if expansion < choked else choked_flux
        outflow = math.copysign(flux * math.sqrt(warmth), excess)
        heat = heating * cooling
        return [(heat - k * p * outflow) / drop, warmth * ((k - 1) * outflow - heat / p)]

    # Stiff when the wall governs. LSODA is the quicker; Radau takes over where it gives up.
    for method in (integrate.LSODA, integrate.Radau):
        solver = method(slopes, 0, [1.0, 0.0], times.max(), rtol=1e-9, atol=1e-15)
        if found := _until_met(solver, times):
            break
    else:
        raise RuntimeError("blowdown could not integrate this vessel's equations")
    (left, cooling), end = found
    warmth, after = 1 - cooling, times > end
    # At constant pressure the energy equation is logistic in T.
    rate = heating / (k * (back + drop * _MET))
    warmth[after] = 1 / (1 + (1 / warmth[after] - 1) * np.exp(-rate * (times[after] - end)))
    left[after] = 0
    return np.where(times == 0, 1, np.clip([left, warmth], 0, 1))


def _until_met(solver: Any, times: Array) -> tuple[Array, float] | None:
    """The state at each time, held once the pressures have met, and the time at which it stopped.

    It is None if the solver fails. `solve_ivp` would take the same steps, but it spends longer on
    its events and on an interpolant for every step than on the equations.
    """
    wanted, order = np.unique(times, return_inverse=True)
    states, done = np.empty((2, wanted.size)), 0
    while done < wanted.size:
        try:
            solver.step()
            if solver.status == "failed":
                return None
            met = solver.y[0] <= _MET
            if not met and solver.t < wanted[done]:
                continue
            curve = solver.dense_output()
            end = _meeting(curve) if met else solver.t
        except ValueError:  # as when the interpolant misses the meeting that its step has found
            return None
        reached = wanted.size if met else int(np.searchsorted(wanted, end, "right"))
        states[:, done:reached] = curve(np.minimum(wanted[done:reached], end))
        done = reached
    return states[:, order], end


def _meeting(curve: Any) -> float:
    """The time within one step at which the pressures meet."""
    return optimize.brentq(lambda t: curve(t)[0] - _MET, curve.t_old, curve.t, xtol=_LAST_DIGITS)
