"""Gas through a row of orifices, with a large chamber after each."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hydrobook._deferred import optimize
from hydrobook._inputs import (
    Array,
    Input,
    fraction,
    gas_temperature,
    non_negative,
    positive,
    read,
    read_scalars,
)
from hydrobook.modern._gas import (
    AIR_GAS_CONSTANT,
    critical_expansion,
    flux_number,
    gas_arguments,
    require_outflow,
)


@dataclass(frozen=True)
class OrificeChain:
    """The flow in kg/s; and for each orifice the pressure before it, in Pa, and if it chokes."""

    mass_flow: float
    pressures: Array
    choked: NDArray[np.bool_]


def orifices_in_series(
    pressure: Input,
    temperature: Input,
    back_pressure: Input,
    areas: Input,
    discharge_coefficients: Input = 1,
    gas_constant: Input = AIR_GAS_CONSTANT,
    k: Input = 1.4,
) -> OrificeChain:
    r"""Steady flow of an ideal gas through orifices in series, any of which may choke.

    .. math::

        \dot m = C_i A_i p_i\sqrt{\frac{2k}{(k-1)RT}\left(r_i^{2/k} - r_i^{(k+1)/k}\right)}

        r_i = \max\left(\frac{p_{i+1}}{p_i},\ \frac{p^*}{p_0}\right)

    Each orifice i follows `nozzle_mass_flow` from the pressure pᵢ before it, and chokes at the
    `critical_pressure_ratio` p*/p₀. Its jet comes to rest in the next chamber, and so regains the
    temperature of the supply.

    Parameters
    ----------
    pressure, temperature : p₁ and T of the supply, Pa and K.
    back_pressure : after the last orifice, Pa, from 0 to `pressure`.
    areas : Aᵢ, a list of the orifices in order, m².
    discharge_coefficients : Cᵢ, one for each or one for all.
    gas_constant, k : R in J/(kg K), and the ratio of specific heats.

    Returns
    -------
    An `OrificeChain`: `mass_flow` ṁ in kg/s; and for each orifice, `pressures` pᵢ in Pa and
    whether it is `choked`.

    Range
    -----
    Insulated chambers, large enough that no jet carries its speed to the next orifice. It solves
    one chain: all but `areas` and `discharge_coefficients` are single values.

    References
    ----------
    For each orifice, A. J. C. B. de Saint-Venant and L. Wantzel, "Mémoire et expériences sur
    l'écoulement de l'air", *Journal de l'École Polytechnique* 16 (1839) 85.
    Derived in :doc:`/chapters/johansen/series`.

    >>> orifices_in_series(10e5, 293.15, 1e5, [1e-4, 3e-4, 3e-4]).choked
    array([ True, False,  True])
    """
    p0, t, back, r, gamma = read_scalars(
        pressure=positive(pressure, "Pa"),
        temperature=gas_temperature(temperature),
        back_pressure=non_negative(back_pressure, "Pa"),
        **gas_arguments(gas_constant, k),
    )
    a, cd = read(
        areas=positive(areas, "m**2"), discharge_coefficients=fraction(discharge_coefficients)
    )
    if a.ndim != 1 or not a.size:
        raise ValueError(f"areas must be a list of one or more; got shape {a.shape}")
    require_outflow(p0, back)
    critical = float(critical_expansion(gamma))
    most, openings = float(flux_number(critical, gamma)), cd * a / math.sqrt(r * t)

    def upstream(flow: float) -> Array:
        """The pressures that this flow needs. Going upstream, each is explicit and unique."""
        pressures = [back]
        for opening in openings[::-1]:
            after, if_choked = pressures[-1], flow / (opening * most)
            if if_choked >= after * math.exp(critical):
                pressures.append(if_choked)
                continue
            # The nozzle formula is a quadratic in the rise of p^((k − 1)/k).
            number, share = (flow / (opening * after)) ** 2, (gamma - 1) / gamma
            rise = number / (1 + math.sqrt(1 + 2 * number * share))
            pressures.append(after * math.exp(math.log1p(rise * share) / share if share else rise))
        return np.array(pressures[::-1])

    limit = 2 * most * p0 * openings.min()
    flow = limit * optimize.brentq(lambda x: upstream(x * limit)[0] - p0, 0, 1, xtol=1e-15)
    pressures = upstream(flow)
    return OrificeChain(
        float(flow), pressures[:-1], pressures[:-1] > pressures[1:] * math.exp(critical)
    )
