"""The formulas, from the London rule to the slope of a self-cleansing sewer."""

import numpy as np

from hydrobook._inputs import Input, Output, non_negative, positive, read, require, result
from hydrobook._numerics import minimum
from hydrobook.sections import Circle

GRAVITY = 31.25  #: fod/s²
ALPHA = 0.013568  #: in (18)
BETA = 0.013207  #: in (18), fod/s
_CONSTANT, _LINEAR = 0.00005428, 0.00005284  # (20), as printed
_EYTELWEIN = 0.007565  # a quarter of Darcy's f
_LONDON_FLOW, _LONDON_DECLINE = 65.83, 0.0233  # (2), the line through Medworth's 6-inch trials


def medworth_flow(diameter: Input, slope: Input) -> Output:
    r"""The flow of a full glazed pipe by (3), the London rule, in **English** measure.

    .. math:: Q = (65.83 - 0.0233\,l)\left(\frac{D}{6}\right)^{5/2}

    Parameters
    ----------
    diameter : D, in English inches.
    slope : 1/l, for a fall of 1 in l.

    Returns
    -------
    Q, in English cubic feet a minute.

    Range
    -----
    It is Colding's summary of Medworth's trials, on pipes of up to 12 inches. He distrusts it, and
    it is refuted: at 1 in 800 a 6-inch pipe would carry three times as much as a perfectly smooth
    one. On slopes flatter than 1 in 2825 its flow would be negative, and that raises an error.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equations (1) to (3).
    Derived in :doc:`/chapters/sewers/london`.

    >>> medworth_flow(6, 1 / 100)
    63.5
    """
    d, s = read(diameter=positive(diameter, "inch"), slope=positive(slope))
    six_inch = _LONDON_FLOW - _LONDON_DECLINE / s
    require(six_inch >= 0, "slope must be at least 1/2825, or (3) gives a negative flow", slope=s)
    return result(six_inch * (d / 6) ** 2.5)


def eytelwein_velocity(hydraulic_radius: Input, slope: Input) -> Output:
    r"""Uniform flow by the short form of Eytelwein's formula, with the constant friction of (4).

    .. math:: v = \sqrt{\frac{2gRS}{0.007565}}

    With g = 31.25 fod/s² this is v² = 8262 RS; he prints 8267.

    Parameters
    ----------
    hydraulic_radius : R, his s/c, the stream's area over its wetted perimeter, in fod.
    slope : S, his h/l, the fall of the water's surface per length.

    Returns
    -------
    v, in fod/s.

    Range
    -----
    He takes it as an approximation for pipes, full or not, and for channels. Its friction factor,
    0.030, is too large for glazed pipes: above 2 fod/s his own runs give about 0.017.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, the unnumbered formula after equation (5). We quote
    Eytelwein at second hand, from Colding.
    Derived in :doc:`/chapters/sewers/london`.

    >>> round(eytelwein_velocity(0.25, 0.01), 2)
    4.54
    """
    r, s = read(hydraulic_radius=non_negative(hydraulic_radius, "fod"), slope=non_negative(slope))
    return result(np.sqrt(2 * GRAVITY * r * s / _EYTELWEIN))


def entry_velocity(
    distance: Input, initial_velocity: Input, hydraulic_radius: Input, slope: Input
) -> Output:
    r"""The velocity of a stream at a distance from its entry, by (5).

    .. math::

       v^2 = \frac{1}{k}\left[gS - \left(gS - kv_0^2\right)e^{-2kx}\right]

       k = \frac{0.007565}{2R}

    Here g is 31.25 fod/s².

    Parameters
    ----------
    distance : x, from the entry, in fod.
    initial_velocity : v₀, at the entry, in fod/s.
    hydraulic_radius : R, his s/c, the stream's area over its wetted perimeter, in fod.
    slope : S, his h/l, the fall of the water's surface per length.

    Returns
    -------
    v, in fod/s.

    Range
    -----
    He uses it to show that a stream forgets its entry within 175 diameters; his gauges cannot
    settle that. It takes the section of the stream as constant, and so is only an estimate, since a
    stream that speeds up must get thinner.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equations (4) and (5).
    Derived in :doc:`/chapters/sewers/entry`.

    >>> round(entry_velocity(100, 0, 0.25, 0.01), 2)
    4.43
    """
    x, v0, r, s = read(
        distance=non_negative(distance, "fod"),
        initial_velocity=non_negative(initial_velocity, "fod/s"),
        hydraulic_radius=positive(hydraulic_radius, "fod"),
        slope=non_negative(slope),
    )
    memory = np.exp(-_EYTELWEIN * x / r)
    return result(np.sqrt(eytelwein_velocity(r, s) ** 2 * (1 - memory) + v0**2 * memory))


def friction_factor(velocity: Input) -> Output:
    r"""His friction law (18), for water in glazed clay pipes.

    .. math:: f = 0.013568 + \frac{0.013207}{v}

    Parameters
    ----------
    velocity : v, the mean velocity, in fod/s.

    Returns
    -------
    Darcy's friction factor f, a pure number.

    Range
    -----
    He offers it for any filling. His runs span 0.4 to 3.8 fod/s, in pipes of 4 and 12 inches;
    outside them it gives no warning. It is rough: it misses those runs by −15 to +16 % in full
    pipes, and by −25 to +43 % in part-full ones.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equation (18).
    Derived in :doc:`/chapters/sewers/friction`.

    >>> round(friction_factor(2.5), 5)
    0.01885
    """
    (v,) = read(velocity=positive(velocity, "fod/s"))
    return result(ALPHA + BETA / v)


def resistance(velocity: Input) -> Output:
    r"""His coefficient of resistance F, by (20).

    .. math:: F = 0.00005428 + \frac{0.00005284}{v}

    This is f/8g, so that the slope is F v² over the hydraulic radius.

    Parameters
    ----------
    velocity : v, the mean velocity, in fod/s.

    Returns
    -------
    F, in s²/fod.

    Range
    -----
    Clean water in glazed clay pipes. It follows from (18), which roughly fits his runs from 0.4 to
    3.8 fod/s. His Table II takes it on to 16 fod/s.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equation (20).
    Derived in :doc:`/chapters/sewers/friction`.

    >>> round(resistance(2), 7)
    8.07e-05
    """
    (v,) = read(velocity=positive(velocity, "fod/s"))
    return result(_CONSTANT + _LINEAR / v)


def uniform_slope(hydraulic_radius: Input, velocity: Input, resistance_ratio: Input = 1) -> Output:
    r"""The slope that sustains a velocity, by (21).

    .. math:: S = \frac{F_1}{F}\left(0.00005428 + \frac{0.00005284}{v}\right)\frac{v^2}{R}

    Parameters
    ----------
    hydraulic_radius : R, his s/c, the stream's area over its wetted perimeter, in fod.
    velocity : v, the mean velocity, in fod/s.
    resistance_ratio : F₁/F of (26): 1 for glazed clay, and 4/3 for cast iron.

    Returns
    -------
    S, his h/l, the fall of the water's surface per length.

    Range
    -----
    Uniform flow, at any filling. It rests on (18), which roughly fits his runs from 0.4 to 3.8
    fod/s. The chapter leaves his 4/3 for cast iron undecided.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equations (20), (21) and (26).
    Derived in :doc:`/chapters/sewers/friction`.

    >>> round(1 / uniform_slope(0.25, 2.5))
    530
    """
    r, v, ratio = read(
        hydraulic_radius=positive(hydraulic_radius, "fod"),
        velocity=non_negative(velocity, "fod/s"),
        resistance_ratio=positive(resistance_ratio),
    )
    return result(ratio * (_CONSTANT * v + _LINEAR) * v / r)


def uniform_velocity(hydraulic_radius: Input, slope: Input, resistance_ratio: Input = 1) -> Output:
    r"""The velocity that a slope sustains: (21) solved for it.

    .. math:: 0.00005428\,v^2 + 0.00005284\,v = \frac{RS}{F_1/F}

    Parameters
    ----------
    hydraulic_radius : R, his s/c, the stream's area over its wetted perimeter, in fod.
    slope : S, his h/l, the fall of the water's surface per length.
    resistance_ratio : F₁/F of (26): 1 for glazed clay, and 4/3 for cast iron.

    Returns
    -------
    v, the root that is not negative, in fod/s.

    Range
    -----
    Uniform flow, at any filling. Like `uniform_slope`, it rests on (18), which roughly fits his
    runs from 0.4 to 3.8 fod/s.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equations (20), (21) and (26).
    Derived in :doc:`/chapters/sewers/friction`.

    >>> round(uniform_velocity(0.25, 1 / 530), 2)
    2.5
    """
    r, s, ratio = read(
        hydraulic_radius=non_negative(hydraulic_radius, "fod"),
        slope=non_negative(slope),
        resistance_ratio=positive(resistance_ratio),
    )
    drive = r * s / ratio
    # The quadratic's root, in the form that keeps its digits on a very flat slope.
    return result(2 * drive / (_LINEAR + np.sqrt(_LINEAR**2 + 4 * _CONSTANT * drive)))


def self_cleansing_slope(
    diameter: Input, flow: Input, velocity: Input, resistance_ratio: Input = 1
) -> Output:
    r"""The slope at which a flow runs at a given velocity in a round pipe.

    .. math::

       \frac{q}{w} = \frac{d^2}{8}\,(\theta - \sin\theta)

       R = \frac{d}{4}\left(1 - \frac{\sin\theta}{\theta}\right)

       S = \frac{F_1}{F}\left(0.00005428 + \frac{0.00005284}{w}\right)\frac{w^2}{R}

    The first equation fixes the angle of filling θ, in radians, and so the hydraulic radius R. This
    is (27) to (34) without tables.

    Parameters
    ----------
    diameter : d, in fod.
    flow : q, in cubic fod a second (his tables are by the minute).
    velocity : w, in fod/s. He takes 2.5 as the least that keeps a sewer clean.
    resistance_ratio : F₁/F of (26): 1 for glazed clay, and 4/3 for cast iron.

    Returns
    -------
    S, the fall per length.

    Range
    -----
    Uniform flow. The stream's area, q/w, must fit in the pipe, or an error is raised. He applies it
    to pipes of up to 4 fod, though he tried none above 12 inches. His Table I has falls up to 2.5 %
    flatter than these.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, equations (7), (9), (21) and (26) to (34).
    Derived in :doc:`/chapters/sewers/sizing`.

    >>> round(1 / self_cleansing_slope(diameter=2, flow=169.5 / 60, velocity=4.5))
    222
    """
    d, q, v, ratio = read(
        diameter=positive(diameter, "fod"),
        flow=positive(flow, "fod**3/s"),
        velocity=positive(velocity, "fod/s"),
        resistance_ratio=positive(resistance_ratio),
    )
    pipe, full = Circle(d), np.pi / 4 * d**2
    rule = "flow must be at most what fills the pipe at this velocity, in cubic fod/s"
    require(q <= full * v * (1 + 1e-12), rule, flow=q, most=full * v)
    stream_area = minimum(q / v, full)
    hydraulic_radius = pipe.hydraulic_radius(pipe.depth(stream_area))
    return uniform_slope(hydraulic_radius, v, ratio)
