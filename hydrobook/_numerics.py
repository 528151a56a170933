"""Steps that let one statement of a formula serve both a single number and an array.

A single number is a ``np.float64``. It overflows and divides by zero as an array does, and its
arithmetic is nearly as quick as a float's. But NumPy's functions for choosing and SciPy's solver
for arrays spend far longer on it than the formula does, so each has a short cut here.
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hydrobook._deferred import elementwise, optimize

Array: TypeAlias = NDArray[np.float64]

_BLOCK = 24576
_FINEST = 4 * np.finfo(float).smallest_normal  # leaves a root's relative tolerance to decide
_number: Callable[[Any], Any] = np.float64


def anywhere(condition: Any) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Any) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def where(condition: Any, chosen: Any, otherwise: Any) -> Array:
    """`np.where`. Both choices must fit the shape of the condition."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, chosen, otherwise)
    return _number(chosen if condition else otherwise)


def minimum(one: Any, other: Any) -> Array:
    """`np.minimum`, which passes a NaN on."""
    if isinstance(one, np.ndarray) or isinstance(other, np.ndarray):
        return np.minimum(one, other)
    return _number(one if one < other or one != one else other)


def maximum(one: Any, other: Any) -> Array:
    """`np.maximum`, which passes a NaN on."""
    if isinstance(one, np.ndarray) or isinstance(other, np.ndarray):
        return np.maximum(one, other)
    return _number(one if one > other or one != one else other)


def clip(values: Any, least: Any, most: Any) -> Array:
    return minimum(maximum(values, least), most)


def polynomial(coefficients: Sequence[float], x: Array) -> Array:
    """`np.polyval`: the highest power comes first."""
    total: Any = coefficients[0]
    for coefficient in coefficients[1:]:
        total = total * x + coefficient
    return total


def amended(values: Array, condition: Any, formula: Callable[..., Any], *arrays: Array) -> Array:
    """Overwrite `values` with `formula` where the condition holds, and work it out only there."""
    if not isinstance(values, np.ndarray):
        return formula(*arrays) if condition else values
    values[condition] = formula(*(array[condition] for array in arrays))
    return values


def in_blocks(formula: Callable[..., Any], *arrays: Array, outputs: int = 1) -> Any:
    """`formula` of arrays of one shape, in pieces small enough to stay in the processor's cache."""
    if not isinstance(arrays[0], np.ndarray):
        return formula(*arrays)
    flat, values = [array.reshape(-1) for array in arrays], np.empty((outputs, arrays[0].size))
    for start in range(0, arrays[0].size, _BLOCK):
        values[:, start : start + _BLOCK] = formula(*(a[start : start + _BLOCK] for a in flat))
    shaped = values.reshape(outputs, *arrays[0].shape)
    return shaped if outputs > 1 else shaped[0]


def root_between(
    surplus: Callable[..., Any], low: Any, high: Any, *others: Any, within: float = _FINEST
) -> Array:
    """The x at which ``surplus(x, *others)`` changes sign, to its last digits or `within` this.

    It is NaN where the sign is the same at `low` as at `high`.
    """
    if not any(isinstance(given, np.ndarray) for given in (low, high, *others)):

        def at(x: float) -> float:
            return surplus(_number(x), *others)

        try:
            return _number(optimize.brentq(at, low, high, xtol=within, maxiter=200))
        except (ValueError, RuntimeError):
            if np.sign(at(low)) * np.sign(at(high)) > 0:
                return _number(np.nan)
            # It has met a NaN or has not settled, and the solver for arrays is the hardier.
    found = elementwise.find_root(surplus, (low, high), args=others, tolerances={"xatol": within})
    return found.x[()]
