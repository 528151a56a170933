"""The Vienna air text: Nr. 331-333 of an unnamed German textbook, and the example before them.

Lengths are in Vienna Fuss, and so are the mercury columns ``manometer`` (above the atmosphere)
and ``barometer``. Forces are in Pfund and temperatures in °C. The text's air keeps its
temperature and never chokes. The formulas for steady flow and for work therefore suit small
overpressures only, and `emptying_time` also needs a wall that holds the temperature steady.
"""

import numpy as np

from hydrobook import units
from hydrobook._deferred import special
from hydrobook._inputs import (
    Argument,
    Array,
    Input,
    Output,
    non_negative,
    positive,
    read,
    require,
    result,
)

__all__ = [
    "FRICTION",
    "MERCURY",
    "MERCURY_ZOLL",
    "blast_volumes",
    "emptying_time",
    "nozzle_velocity",
    "nozzle_velocity_from_pipe",
    "pressure_per_density",
    "stroke_work",
]

MERCURY = 766.87  #: Pfund per cubic Fuss
MERCURY_ZOLL = MERCURY / 12 * units.PFUND * units.GRAVITY / units.FUSS**2  #: Pa in a Zoll
FRICTION = 0.025  #: the text's ε, Darcy's f
_JET_CONSTANT = 1900.5  # Fuss/s in (4): √(2k ln 10) at 0 °C
_EXPANSION = 0.00366  # of air, per °C


def _celsius(temperature: Input) -> Argument:
    return Argument(temperature, "degC", above=-273.15)


def _k(temperature: Array) -> Array:
    return _JET_CONSTANT**2 / (2 * np.log(10)) * (1 + _EXPANSION * temperature)


def _columns(manometer: Input, barometer: Input) -> dict[str, Argument]:
    return {"manometer": non_negative(manometer, "fuss"), "barometer": positive(barometer, "fuss")}


def _read_main(length: Input, pipe: Input, nozzle: Input, **others: Argument) -> list[Array]:
    """Return L/D, d⁴/D⁴ and the other arguments."""
    l, wide, narrow, *rest = read(
        length=non_negative(length, "fuss"),
        pipe_diameter=positive(pipe, "fuss"),
        nozzle_diameter=positive(nozzle, "fuss"),
        **others,
    )
    rule = "nozzle_diameter must be at most pipe_diameter"
    require(narrow <= wide, rule, nozzle_diameter=narrow, pipe_diameter=wide)
    return [l / wide, (narrow / wide) ** 4, *rest]


def pressure_per_density(temperature: Input) -> Output:
    r"""The text's k = P/ρ for air, today's RT, as its constant 1900.5 implies.

    .. math:: k = \frac{1900.5^2}{2\ln 10}\,(1 + 0.00366\,t)

    Parameters
    ----------
    temperature : t, of the air, in °C.

    Returns
    -------
    k, in Fuss²/s².

    Range
    -----
    The text sets no limit. It holds for dry air, for which today's constants are 1901.1 and
    0.003661.

    References
    ----------
    The Vienna air text (author, title and date unknown), Nr. 331, the step from (3) to (4).
    Derived in :doc:`/chapters/air/pipes`.

    >>> round(pressure_per_density(6), -2)
    801500.0
    """
    (t,) = read(temperature=_celsius(temperature))
    return result(_k(t))


def emptying_time(
    volume: Input,
    area: Input,
    manometer: Input,
    final_manometer: Input,
    barometer: Input,
    temperature: Input,
) -> Output:
    r"""The time for a reservoir's manometer to fall, as its air escapes through an opening.

    .. math:: t = \frac{V}{a\,p\sqrt{2k}}\,R, \qquad R = \int_{p'}^{P}\frac{dx}{\sqrt{\ln(x/p)}}

    The pressures P, p′ and p are those of the columns b + h, b + h′ and b, and k is
    `pressure_per_density`. We take R in closed form. The fragment lacks this formula; it is rebuilt
    from the worked example.

    Parameters
    ----------
    volume : V, of the reservoir, in cubic Fuss.
    area : a, of the opening, which the jet fills, in square Fuss.
    manometer : h, at the start, in Fuss of mercury.
    final_manometer : h′, at the end, in Fuss of mercury; at most h.
    barometer : b, in Fuss of mercury.
    temperature : of the air, in °C; it sets k.

    Returns
    -------
    t, in seconds.

    Range
    -----
    The example falls from 10 to 7 Zoll, with the air at one temperature. That is refuted: if the
    wall gives the air no heat, the time is about 40 % too long even at a small overpressure. For
    today's, see `modern.blowdown`.

    References
    ----------
    The Vienna air text (author, title and date unknown), the example before Nr. 331, which cites
    the lost formula as (16).
    Derived in :doc:`/chapters/air/wind-reservoir`.

    >>> round(emptying_time(982, 0.005454, 10 / 12, 7 / 12, 27 / 12, 6), 1)
    30.3
    """
    v, a, final, t, h, b = read(
        volume=positive(volume, "fuss**3"),
        area=positive(area, "fuss**2"),
        final_manometer=non_negative(final_manometer, "fuss"),
        temperature=_celsius(temperature),
        **_columns(manometer, barometer),
    )
    rule = "final_manometer must be at most manometer"
    require(final <= h, rule, final_manometer=final, manometer=h)
    # With x = p exp(u²), R becomes p √π times the change in erfi(u).
    span = special.erfi(np.sqrt(np.log1p(h / b))) - special.erfi(np.sqrt(np.log1p(final / b)))
    return result(v / a * np.sqrt(np.pi / (2 * _k(t))) * span)


def nozzle_velocity_from_pipe(
    length: Input,
    pipe_diameter: Input,
    nozzle_diameter: Input,
    manometer: Input,
    barometer: Input,
    temperature: Input,
) -> Output:
    r"""The jet's velocity by (2), from a manometer on the pipe.

    .. math::

       c = \sqrt{\frac{2k}{N}\ln\frac{b + h'}{b}}

       N = 1 + \left[0.025\,\frac{L}{D} - \left(\frac{b}{b + h'}\right)^2\right]\frac{d^4}{D^4}

    Here k is `pressure_per_density`, and N is our name for the text's denominator. A length of 0
    gives (1). Neither formula counts a loss in the nozzle.

    Parameters
    ----------
    length : L, of the pipe from the manometer to the nozzle, in Fuss.
    pipe_diameter : D, in Fuss.
    nozzle_diameter : d, in Fuss; at most D.
    manometer : h′, in Fuss of mercury.
    barometer : b, in Fuss of mercury.
    temperature : of the air, in °C; it sets k.

    Returns
    -------
    c, in Fuss/s.

    Range
    -----
    The text names no limit of pressure. With the example's pipe and up to 10 Zoll on the reservoir,
    (1) is about 1 % above today's theory at most. But (2) overstates the friction: it is 3.5 % low
    at 3.1 Zoll, and worse at higher pressures.

    References
    ----------
    The Vienna air text (author, title and date unknown), Nr. 331, equations (1) and (2).
    Derived in :doc:`/chapters/air/pipes`.

    >>> round(nozzle_velocity_from_pipe(0, 1 / 3, 1 / 6, 1 / 12, 27 / 12, 20))
    255
    """
    slenderness, narrowing, t, h, b = _read_main(
        length,
        pipe_diameter,
        nozzle_diameter,
        temperature=_celsius(temperature),
        **_columns(manometer, barometer),
    )
    # In velocity heads of the jet: the jet and the wall, less what the air has at the manometer.
    heads = 1 + (FRICTION * slenderness - (b / (b + h)) ** 2) * narrowing
    rule = "manometer must be above 0 where there is neither a length of pipe nor a narrowing"
    require(heads > 0, rule, manometer=h)
    return result(np.sqrt(2 * _k(t) * np.log1p(h / b) / heads))


def nozzle_velocity(
    length: Input,
    pipe_diameter: Input,
    nozzle_diameter: Input,
    manometer: Input,
    barometer: Input,
    temperature: Input,
    entry_loss: Input = 0.5,
    nozzle_loss: Input = 0.384,
) -> Output:
    r"""The jet's velocity by (4), from the manometer on the reservoir.

    .. math::

       c = 1900.5\sqrt{\frac{1 + 0.00366\,t}{N}\log_{10}\frac{b + h}{b}}

       N = 1 + \varepsilon_2 + \left(\varepsilon_1 + 0.025\,\frac{L}{D}\right)\frac{d^4}{D^4}

    N is our name for the text's denominator.

    Parameters
    ----------
    length : L, of the pipe, in Fuss.
    pipe_diameter : D, in Fuss.
    nozzle_diameter : d, in Fuss; at most D.
    manometer : h, in Fuss of mercury.
    barometer : b, in Fuss of mercury.
    temperature : t, of the air, in °C.
    entry_loss : ε₁, in velocity heads of the pipe.
    nozzle_loss : ε₂, in velocity heads of the jet.

    Returns
    -------
    c, in Fuss/s.

    Range
    -----
    A pipe without bends or sudden changes of section; the text names no limit of pressure. It
    overstates the friction, so with the example's pipe it is 3.4 % below today's theory at 3.1
    Zoll, and 11 % at 12 Zoll. For today's, see `modern.main_with_nozzle`.

    References
    ----------
    The Vienna air text (author, title and date unknown), Nr. 331, equations (3) and (4).
    Derived in :doc:`/chapters/air/pipes`.

    >>> round(nozzle_velocity(320, 1 / 3, 1 / 6, 3.1 / 12, 27.2 / 12, 20), 2)
    249.65
    """
    slenderness, narrowing, t, entry, nozzle, h, b = _read_main(
        length,
        pipe_diameter,
        nozzle_diameter,
        temperature=_celsius(temperature),
        entry_loss=non_negative(entry_loss),
        nozzle_loss=non_negative(nozzle_loss),
        **_columns(manometer, barometer),
    )
    # In velocity heads of the jet: the jet itself, the nozzle, the entry and the wall.
    heads = 1 + nozzle + (entry + FRICTION * slenderness) * narrowing
    return result(np.sqrt(2 * _k(t) * np.log1p(h / b) / heads))


def blast_volumes(
    velocity: Input, nozzle_diameter: Input, manometer: Input, barometer: Input
) -> tuple[Output, Output]:
    r"""The volumes of air that a nozzle delivers each second, by Nr. 332.

    .. math:: V_1 = \frac{\pi d^2}{4}\,c, \qquad V_2 = V_1\left(1 + \frac{h}{b}\right)

    Parameters
    ----------
    velocity : c, of the jet, in Fuss/s.
    nozzle_diameter : d, in Fuss.
    manometer : h, on the reservoir, in Fuss of mercury.
    barometer : b, in Fuss of mercury.

    Returns
    -------
    V₁, said to be at the inner pressure, and V₂, said to be at the outer; both in cubic Fuss/s.

    Range
    -----
    The text offers them for the jet of (4), but slips. The jet has already expanded to the outer
    pressure, so V₁ is the volume of free air, and V₂ overstates it by h/b: 11 % in the example.

    References
    ----------
    The Vienna air text (author, title and date unknown), Nr. 332.
    Used in :doc:`/chapters/air/pipes`.

    >>> [round(volume, 2) for volume in blast_volumes(249.65, 1 / 6, 3.1 / 12, 27.2 / 12)]
    [5.45, 6.07]
    """
    c, d, h, b = read(
        velocity=non_negative(velocity, "fuss/s"),
        nozzle_diameter=positive(nozzle_diameter, "fuss"),
        **_columns(manometer, barometer),
    )
    swept = np.pi / 4 * d**2 * c
    return result(swept), result(swept * (1 + h / b))


def stroke_work(volume: Input, manometer: Input, barometer: Input) -> Output:
    r"""The work to blow a cylinderful of free air into the regulator.

    .. math:: W = Fs\,p\ln\frac{p'}{p}, \qquad p = 766.87\,b, \qquad p' = 766.87\,(b + h)

    The pressures are in Pfund per square Fuss. Nr. 333 breaks off just before this sum; the last
    step is ours.

    Parameters
    ----------
    volume : Fs, the piston's area times its stroke, in cubic Fuss.
    manometer : h, on the regulator, in Fuss of mercury.
    barometer : b, in Fuss of mercury.

    Returns
    -------
    W, in Fuss-Pfund.

    Range
    -----
    The text keeps the air at one temperature. In a real cylinder it warms, and W is 1.5 % too low
    at 3.1 Zoll and 4.4 % at 10. For today's, see `modern.compression_work`.

    References
    ----------
    The Vienna air text (author, title and date unknown), Nr. 333.
    Derived in :doc:`/chapters/air/blowing-engine`.

    >>> round(stroke_work(1, 3.1 / 12, 27.2 / 12), 1)
    187.6
    """
    v, h, b = read(volume=non_negative(volume, "fuss**3"), **_columns(manometer, barometer))
    return result(v * MERCURY * b * np.log1p(h / b))
