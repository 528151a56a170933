"""Wall friction in a full pipe."""

import math
from typing import Any

import numpy as np

from hydrobook._inputs import Argument, Array, Input, Output, positive, read, result
from hydrobook._numerics import anywhere, in_blocks, maximum, where

LAMINAR_LIMIT = 2300.0  #: the Reynolds number below which pipe flow is taken as laminar
ROUGHEST = 0.5  # ε/D at which the bumps on the wall meet on the axis
POISEUILLE = 64  # f Re, in laminar flow

# Colebrook's two constants, from the laws of rough and of smooth pipes
_ROUGH, _SMOOTH = 3.7, 2.51
_SCALE = math.log(10) / 2  # turns his −2 log₁₀ into −ln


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


def colebrook(reynolds: Any, roughness: Any) -> Array:
    """The turbulent friction factor, for a Reynolds number of at least 2300."""
    log: Any = np.log
    if not isinstance(reynolds, np.ndarray):  # nothing here can overflow, and floats are quickest
        reynolds, roughness, log = float(reynolds), float(roughness), math.log

    # With x = ln(10)/(2√f) and r = Re ln(10)/5.02, the equation reads x = ln(r/w), where
    # w = x + rε/3.7D. So w + ln w = z, where z = ln r + rε/3.7D is known, and is at least 6.96.
    # Most steps are taken in place, since a new array costs as much as the sum that fills it.
    r = reynolds * (_SCALE / _SMOOTH)
    x = log(r)
    w = r * roughness
    w *= 1 / _ROUGH
    w += x  # x and w start as ln r and z. Each is too large by ln w.

    # ln w is a little less than ln z. The two numbers are fitted to give w within 3 parts in 10⁶.
    log_w = log(w)
    divisor = 1.2148 - 0.5599 * log_w
    divisor += w
    log_w -= log_w / divisor
    x -= log_w
    w -= log_w

    # One of Halley's steps then reaches the last digit.
    r /= w
    miss, x = x, log(r)
    miss -= x
    slope = w + 1
    bend = miss * w
    bend /= slope
    bend *= 0.5
    slope -= bend
    miss /= slope
    x += miss

    x *= x
    return _SCALE**2 / x


def colebrook_slopes(reynolds: Array, roughness: Array, friction: Array) -> tuple[Array, Array]:
    """The slopes of ln f against ln Re and against ln(ε/D), where Colebrook's f is `friction`."""
    root = np.sqrt(friction)
    # The two terms inside his logarithm. Differentiate the equation, and each gives one slope.
    rough, smooth = roughness * (1 / _ROUGH), _SMOOTH / (reynolds * root)
    weight = (2 / math.log(10)) * root
    common = 2 * weight / (rough + smooth * (1 + weight))
    return -common * smooth, common * rough
