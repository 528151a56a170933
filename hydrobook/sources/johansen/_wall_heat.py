"""Johansen's heat through the wall of a vessel. **For a small loss of gas only**.

Unlike his refuted theory of outflow, this part is ordinary thermodynamics. For design, use
`modern.blowdown`.

``heating`` is his 2rt/c_v: the wall's conductance times the time, over the heat capacity of
the gas in the vessel. He leaves out the mass of the gas, which is put back here.
"""

import numpy as np

from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    non_negative,
    read,
    require,
    result,
)
from hydrobook._numerics import root_between
from hydrobook.sources.johansen._gas import K, exponent

_PEAK_TOLERANCE = 1e-12  # lets a heating that is at the limit but for rounding pass


def vessel_temperature(share: Input, stiffness: Input, chill: Input = 0, k: Input = K) -> Output:
    r"""The temperature in a vessel by his equation of state, when the share q of the gas has gone.

    .. math::

        \bigl(1 + \sigma (1 + \eta)\bigr) \ln\frac{T}{T_0}
        - \sigma \left(\frac{T}{T_0} - 1\right) = (k - 1) \ln(1 - q)

    T₀ is the gas's own first temperature. The rate K at which it cools depends on the chill, so
    `stiffness` cannot be held while `chill` is varied.

    Parameters
    ----------
    share : q, from 0 to below 1.
    stiffness : σ, his s p₀v₀/c_v, which is `heating` over the fall in T/T₀.
    chill : η, his H/T₀, by which the gas starts colder than the air outside; above −1 and −1/σ.
    k : the ratio of specific heats, at least 1; his is 1.41.

    Returns
    -------
    T/T₀, a pure number.

    Range
    -----
    He claims it while the gas cools at a steady rate K, which needs a small loss of gas. Not for
    design: for a real vessel, use `modern.blowdown`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Udstrømning af luftformige legemer under foranderligt tryk".
    Derived in :doc:`/chapters/johansen/wall-heat`.

    >>> round(vessel_temperature(0.5, 0, k=2), 6)
    0.5
    """
    share, stiffness, chill, k = read(
        share=Argument(share, at_least=0, below=1),
        stiffness=non_negative(stiffness),
        chill=Argument(chill, above=-1),
        k=exponent(k),
    )
    first_capacity = 1 + stiffness * chill  # (sRH + c_v)/c_v: the wall acts as more heat capacity
    rule = "chill must be above −1/stiffness, or the gas cannot cool at that rate"
    require(first_capacity > 0, rule, chill=chill, stiffness=stiffness)

    adiabatic = (k - 1) * np.log1p(-share)  # ln(T/T₀), if no heat came in
    # That capacity grows as the gas cools, so the root lies above adiabatic/first_capacity.
    # One less is safely too cold, and no cooling at all is too warm.
    too_cold, too_warm = adiabatic / first_capacity - 1, 0.0
    log_ratio = root_between(_state_surplus, too_cold, too_warm, adiabatic, stiffness, chill)
    return result(np.exp(log_ratio))


def _state_surplus(log_ratio: Array, adiabatic: Array, stiffness: Array, chill: Array) -> Array:
    """The left side of his equation of state less the right, at ln(T/T₀) = `log_ratio`."""
    return (stiffness * (1 + chill) + 1) * log_ratio - stiffness * np.expm1(log_ratio) - adiabatic


def cooling_fraction(heating: Input, depth: int = 1, k: Input = K) -> Output:
    r"""The cooling for each share q of the gas gone, (T₀ − T)/qT₀, by his continued fraction.

    .. math:: y_0 = k - 1 \qquad y_{j+1} = k - 1 - \frac{x}{y_j}

    Parameters
    ----------
    heating : x, his 2rt/c_v: the wall's conductance times the time, over the gas's heat capacity.
    depth : the number of levels j, at least 1. A depth of 1 gives his K₂, and 2 his K₃.
    k : the ratio of specific heats, above 1; his is 1.41.

    Returns
    -------
    y at that depth, a pure number.

    Range
    -----
    His limit of validity is where the cooling would begin to shrink with time, which is x = (k −
    1)²/2 at depth 1; past it, a ValueError is raised. The fraction rests on a slip. Not for design:
    use `modern.blowdown`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Udstrømning af luftformige legemer under foranderligt tryk".
    Derived in :doc:`/chapters/johansen/wall-heat`.

    >>> round(cooling_fraction(0.041), 6)
    0.31
    """
    heating, k = read(heating=non_negative(heating), k=Argument(k, above=1))
    if not isinstance(depth, int | np.integer) or depth < 1:
        raise ValueError(f"depth must be a whole number, at least 1; got {depth!r}")
    rule = f"heating must be within the limit of validity at depth {depth}, where the cooling peaks"

    adiabatic = k - 1  # y with no heat from the wall, which gives his K₁
    cooling, slope = adiabatic, 0 * heating  # y and dy/dx
    for _ in range(depth):
        slope = (heating * slope / cooling - 1) / cooling
        cooling = adiabatic - heating / cooling
        # Both q and x grow as the time does, so T₀ − T goes as xy, and peaks where this is 0.
        growth = cooling + heating * slope
        require(growth >= -_PEAK_TOLERANCE, rule, heating=heating)
    return result(cooling)


def effective_exponent(heating: Input, k: Input = K) -> Output:
    r"""The n of pvⁿ that stands in for the heat from the wall.

    .. math:: n = \frac{h + c_p}{h + c_v} = \frac{x/2 + k}{x/2 + 1}

    Parameters
    ----------
    heating : x, his 2rt/c_v: the wall's conductance times the time, over the gas's heat capacity.
    k : the ratio of specific heats, at least 1; his is 1.41.

    Returns
    -------
    n, a pure number from k down to 1.

    Range
    -----
    He offers it as a reasonable approximation. While little gas has gone, the cooling that it gives
    is within 6 % up to a `heating` of 1, and tends to twice the true one for a large `heating`. Not
    for design: use `modern.blowdown`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Udstrømning af luftformige legemer under foranderligt tryk", at its end.
    Derived in :doc:`/chapters/johansen/wall-heat`.

    >>> effective_exponent([0, 2], k=1.5)
    array([1.5 , 1.25])
    """
    heating, k = read(heating=non_negative(heating), k=exponent(k))
    wall_capacity = heating / 2  # h/c_v: the heat that comes in for each degree of cooling
    return result((wall_capacity + k) / (wall_capacity + 1))
