"""Johansen's emptying vessel. **A refuted theory**; use `modern.blowdown`."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from hydrobook._deferred import integrate, interpolate
from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    fraction,
    non_negative,
    positive,
    read,
    read_scalars,
    require,
    result,
)
from hydrobook._numerics import clip, maximum, minimum, where
from hydrobook.sources.johansen._gas import K, exponent, gas_mass_flow
from hydrobook.sources.johansen._openings import capped_contraction

Method = Literal["exact", "first order", "second order", "steps"]

_LEAST_OVERPRESSURE = 1e-11  # as a share of p₀; a vessel with less counts as emptied
_HIGHEST_RATIO = 1 - 1e-12  # of p₁/p in a step, since his A is infinite at 1
_TABLE_POINTS = 2001  # in the table of time against the gas that is left
_LEAST_ROOT = 1e-5  # that table stops this short of the end, where the flow is 0,
_LEAST_SURPLUS = 1e-14  # or sooner, if the share that has still to go would be lost in rounding
_NUDGE = 1e-200j  # makes a square root complex, and keeps it from 0


def emptying_coefficients(
    pressure_ratio: Input, contraction: Input = 1, n: Input = K, k: Input = K, mended: bool = False
) -> tuple[Output, Output]:
    r"""His D and F, in flow / first flow = 1 − Dq + Fq², where q is the share of the gas gone.

    .. math::

        D = A + B \qquad A = \frac12 + \frac{n}{2(1 - r)}
        \qquad B = \frac{n}{2k} \frac{1 - a}{1 - a + ar}

        F = \frac{n(n - 1)}{2} \left(\frac{1}{2(1 - r)} + \frac{B}{n}\right) + AB

        {} + \frac{1 - 2k}{2} B^2 - \frac{A^2}{2} - \frac{n}{2(1 - r)}

    Here a = 2m − 1/k. As he gives them, D and F lack a factor of his own equation, and the last
    term of F has the wrong sign. `mended` puts both right: it turns that sign, and multiplies the
    flow by the series of

    .. math:: \left(1 + \frac{(1 - q)^n - 1}{kr + 1 - r}\right)^{-1/2k}

    Parameters
    ----------
    pressure_ratio : r = p₁/p₀, outside over inside at the start, from 0 to below 1.
    contraction : m, before it is capped, above 0 and up to 1.
    n : the exponent of pvⁿ = constant in the vessel, at least 1.
    k : the ratio of specific heats, at least 1; his is 1.41.
    mended : whether to put his two slips right.

    Returns
    -------
    D and F, both pure numbers.

    Range
    -----
    He claims the series for a small q. Like him, we hold m at its first value, which is inexact
    where it is capped. Mended or not, the theory is refuted, and not for design: use
    `modern.blowdown`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Udstrømning af luftformige legemer under foranderligt tryk".
    Derived in :doc:`/chapters/johansen/emptying`.

    >>> [round(emptying_coefficients(1 / 1.5, mended=fix)[0], 2) for fix in (False, True)]
    [2.36, 1.97]
    """
    pressure_ratio, contraction, n, k = read(
        pressure_ratio=Argument(pressure_ratio, at_least=0, below=1),
        contraction=fraction(contraction),
        n=exponent(n),
        k=exponent(k),
    )
    a = 2 * capped_contraction(1, pressure_ratio, contraction) - 1 / k  # his a

    # The flow is √(1 − q), for the density in the vessel, times factors of the form
    # (1 + weight ((1 − q)ⁿ − 1))^power. Each is listed as (weight, power).
    overpressure = (1 / (1 - pressure_ratio), 1 / 2)  # with √(1 − q), it gives his A
    jet_density = ((1 - a) / (1 - a + a * pressure_ratio), 1 / (2 * k))  # gives his B
    factors: list[tuple[Output, Output]] = [overpressure, jet_density]
    if mended:
        dropped = (1 / (k * pressure_ratio + 1 - pressure_ratio), -1 / (2 * k))  # he sets it to 1
        factors.append(dropped)

    # Add their logarithms, to −Dq + curvature q². That of √(1 − q) is −q/2 − q²/4.
    first_order = 1 / 2 + sum(power * weight * n for weight, power in factors)  # D
    bends = (power * weight * n * (n - 1 - weight * n) / 2 for weight, power in factors)
    curvature = sum(bends) - 1 / 4
    # The exponential of that sum has F as its term in q².
    sign_slip = 0 if mended else n / (1 - pressure_ratio)  # twice the term that he turns round
    second_order = curvature + first_order**2 / 2 - sign_slip  # F
    return result(first_order), result(second_order)


def emptied_share(
    times: Input,
    volume: Input,
    pressure: Input,
    back_pressure: Input,
    density: Input,
    area: Input,
    contraction: Input = 1,
    n: Input = K,
    k: Input = K,
    method: Method = "exact",
    steps: int = 20,
    mended: bool = False,
) -> Output:
    r"""The share q of its gas that a vessel has lost. Its pressure is then p₀ (1 − q)ⁿ.

    .. math:: \rho_0 V \frac{dq}{dt} = \dot m\bigl(p_0 (1 - q)^n,\ \rho_0 (1 - q)\bigr)

    Here ṁ is `gas_mass_flow`, at the vessel's pressure and density. The methods are

    - ``"exact"``: this equation integrated, with m capped at every instant;
    - ``"first order"`` and ``"second order"``: his closed forms, from `emptying_coefficients`;
    - ``"steps"``: the first-order form begun anew in each of `steps` equal parts of the time.

    With τ = ṁt/ρ₀V at the first flow, and F = 0 in the first order, the closed forms are

    .. math::

        q = \frac{2 \tanh(\Delta\tau/2)}{\Delta + D \tanh(\Delta\tau/2)}
        \qquad \Delta = \sqrt{D^2 - 4F}

    Parameters
    ----------
    times : t, from the opening of the vessel, s. Only this may be an array.
    volume : V, m³.
    pressure : p₀, absolute, in the vessel at the start, Pa.
    back_pressure : p₁, absolute, outside; above 0 and at most p₀, Pa.
    density : ρ₀, in the vessel at the start, kg/m³.
    area : f, of the opening, m².
    contraction : m, before it is capped, above 0 and up to 1.
    n : the exponent of pvⁿ = constant in the vessel, at least 1.
    k : the ratio of specific heats, at least 1; his is 1.41.
    method : one of the four above.
    steps : the number of parts, for ``"steps"``.
    mended : whether the closed forms use the mended D and F.

    Returns
    -------
    q at each time, a pure number. It stops growing when the vessel reaches p₁.

    Range
    -----
    He asks only that q be small. His closed forms expand √(1 − 2Aq), so we raise a ValueError for a
    q past 1/2A, or a first step that long. Refuted, and not for design: use `modern.blowdown`.

    References
    ----------
    L. F. Johansen, *Elementerne af en ny theori for fluiders bevægelse* (Kristiania, 1897), under
    "Udstrømning af luftformige legemer under foranderligt tryk".
    Derived in :doc:`/chapters/johansen/emptying`.

    >>> round(emptied_share(5, 1, 1.5e5, 1e5, 1.8, 1e-4), 3)
    0.09
    """
    (times,) = read(times=non_negative(times, "s"))
    volume, pressure, back_pressure, density, area, contraction, n, k = read_scalars(
        volume=positive(volume, "m**3"),
        pressure=positive(pressure, "Pa"),
        back_pressure=positive(back_pressure, "Pa"),
        density=positive(density, "kg/m**3"),
        area=non_negative(area, "m**2"),
        contraction=fraction(contraction),
        n=exponent(n),
        k=exponent(k),
    )
    if method not in get_args(Method):
        raise ValueError(f"method must be one of {get_args(Method)}; got {method!r}")
    if not isinstance(steps, int | np.integer) or steps < 1:
        raise ValueError(f"steps must be a whole number, at least 1; got {steps!r}")

    first_flow = gas_mass_flow(pressure, back_pressure, density, area, contraction, k)  # Q₁/g
    if first_flow == 0 or pressure - back_pressure < _LEAST_OVERPRESSURE * pressure:
        return result(np.zeros(times.shape))
    vessel = _Vessel(volume, pressure, back_pressure, density, area, contraction, n, k)
    if method == "exact":
        return result(1 - _left_by_integration(vessel, times))
    count = steps if method == "steps" else 1
    return result(1 - _left_by_closed_forms(vessel, times, method, count, mended))


@dataclass(frozen=True)
class _Vessel:
    """The vessel at the start. Below, `left` is 1 − q, the share of its gas that it still has."""

    volume: float
    pressure: float
    back_pressure: float
    density: float
    area: float
    contraction: float
    n: float
    k: float

    @property
    def left_at_end(self) -> float:
        """The share that stays, when the pressure has fallen to that outside."""
        return (self.back_pressure / self.pressure) ** (1 / self.n)

    def pressure_at(self, left: Array) -> Array:
        return self.pressure * left**self.n

    def rate(self, left: Array) -> Array:
        """The share of what is left that goes in a second: Q₁/Q₀, if he began at this instant."""
        pressure = maximum(self.pressure_at(left), self.back_pressure)
        density = self.density * left
        flow = gas_mass_flow(
            pressure, self.back_pressure, density, self.area, self.contraction, self.k
        )
        return flow / (self.volume * self.density * left)


def _left_by_integration(vessel: _Vessel, times: Array) -> Array:
    """Tabulate the time, dt = −d(ln left)/rate, and read the table backwards."""
    at_end = vessel.left_at_end
    # The flow ends as a square root, so the time is smooth in `root`, which falls from 1 to 0.
    last_root = max(_LEAST_ROOT, (_LEAST_SURPLUS / (1 - at_end)) ** 0.5)
    root = np.linspace(1, last_root, _TABLE_POINTS)
    left = at_end ** (1 - root**2)
    time_per_root = -2 * np.log(at_end) * root / vessel.rate(left)
    clock = integrate.cumulative_simpson(time_per_root, x=1 - root, initial=0)

    root_at_times = interpolate.PchipInterpolator(clock, root)(clip(times, 0, clock[-1]))
    return at_end ** (1 - root_at_times**2)


def _left_by_closed_forms(
    vessel: _Vessel, times: Array, method: Method, steps: int, mended: bool
) -> Array:
    """Use his closed form in each of `steps` parts of the time, from the state then reached."""
    left = np.ones(times.shape)
    for step in range(steps):
        ratio = minimum(vessel.back_pressure / vessel.pressure_at(left), _HIGHEST_RATIO)
        first_order, second_order = emptying_coefficients(  # D and F
            ratio, vessel.contraction, vessel.n, vessel.k, mended
        )
        if method != "second order":
            second_order = 0.0
        scaled_time = vessel.rate(left) * times / steps  # t Q₁/Q₀
        share_gone = _closed_form(scaled_time, first_order, second_order)  # q
        if step == 0:
            limit = (1 - ratio) / (1 + vessel.n - ratio)  # 1/2A
            rule = f"times must end before q passes 1/2A, the limit of the method {method!r}"
            require(share_gone <= limit, rule, times=times, limit=limit)
        left = maximum(left * (1 - share_gone), vessel.left_at_end)
    return left


def _closed_form(scaled_time: Array, first_order: Output, second_order: Output) -> Array:
    """Solve dq/dτ = 1 − Dq + Fq², whether its roots are real or not; infinite past a pole."""
    root = np.sqrt(first_order**2 - 4 * second_order + _NUDGE)  # √(D² − 4F)
    growth = (np.tanh(root * scaled_time / 2) / root).real  # a tangent, if the root is imaginary
    before_pole = abs(root.imag) * scaled_time < np.pi
    return where(before_pole, 2 * growth / (1 + first_order * growth), np.inf)
