"""Wall friction in a full pipe."""

import math

import numpy as np

from hydrobook._inputs import Argument, Array, Input, Output, positive, read, result
from hydrobook._numerics import anywhere, in_blocks, maximum, where

LAMINAR_LIMIT = 2300.0  #: the Reynolds number below which pipe flow is taken as laminar
ROUGHEST = 0.5  # ε/D at which the bumps on the wall meet on the axis
POISEUILLE = 64  # f Re, in laminar flow

# Colebrook's two constants, from the laws of rough and of smooth pipes
_ROUGH, _SMOOTH = 3.7, 2.51


def friction_factor(reynolds: Input, relative_roughness: Input) -> Output:
    r"""Darcy's friction factor f, defined by Δp = f (L/D) ρv²/2.

    .. math::

        f = \frac{64}{\mathrm{Re}} \qquad (\mathrm{Re} < 2300)

        \frac{1}{\sqrt f} = -2\log_{10}\left(\frac{\varepsilon}{3.7D}
        + \frac{2.51}{\mathrm{Re}\sqrt f}\right) \qquad (\mathrm{Re} \ge 2300)

    The second is Colebrook's equation, which is solved to machine precision.

    Parameters
    ----------
    reynolds : Re = vD/ν, above 0.
    relative_roughness : ε/D, from 0 to 0.5.

    Returns
    -------
    f, a pure number.

    Range
    -----
    Steady, fully developed flow in a full round pipe. Moody's chart ends at ε/D = 0.05. Here f
    jumps at Re = 2300; real pipes lie anywhere between the two laws from about 2000 to 4000.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    L. F. Moody, "Friction factors for pipe flow", *Trans. ASME* 66 (1944) 671.
    Derived in :doc:`/chapters/foundations/pipes`.

    >>> friction_factor(1000, 0)
    0.064
    >>> friction_factor([1e4, 1e6], 1e-4).round(4)
    array([0.031 , 0.0134])
    """
    re, roughness = read(
        reynolds=positive(reynolds),
        relative_roughness=Argument(relative_roughness, at_least=0, at_most=ROUGHEST),
    )
    return result(in_blocks(either_law, re, roughness))


def either_law(reynolds: Array, roughness: Array) -> Array:
    """`friction_factor`, for arrays that have been checked."""
    laminar = reynolds < LAMINAR_LIMIT
    if not anywhere(laminar):
        return colebrook(reynolds, roughness)
    turbulent = colebrook(maximum(reynolds, LAMINAR_LIMIT), roughness)
    return where(laminar, POISEUILLE / reynolds, turbulent)


def colebrook(reynolds: Array, roughness: Array) -> Array:
    """The turbulent friction factor, for a Reynolds number of at least 2300."""
    # With x = ln(10) / (2√f) the equation reads x + ln(a + bx) = 0. That is so nearly linear
    # that two of Halley's steps, after one substitution of x = 6, reach the last digit.
    scale = math.log(10) / 2
    a, b = roughness * (1 / _ROUGH), (_SMOOTH / scale) / reynolds
    x = -np.log(a + 6 * b)
    for _ in range(2):
        inside = a + b * x
        miss, bend = x + np.log(inside), b / inside
        slope = 1 + bend
        x -= miss * slope / (slope * slope + 0.5 * miss * bend * bend)
    return (scale / x) ** 2


def colebrook_slopes(reynolds: Array, roughness: Array, friction: Array) -> tuple[Array, Array]:
    """The slopes of ln f against ln Re and against ln(ε/D), where Colebrook's f is `friction`."""
    root = np.sqrt(friction)
    # The two terms inside his logarithm. Differentiate the equation, and each gives one slope.
    rough, smooth = roughness * (1 / _ROUGH), _SMOOTH / (reynolds * root)
    weight = (2 / math.log(10)) * root
    common = 2 * weight / (rough + smooth * (1 + weight))
    return -common * smooth, common * rough
