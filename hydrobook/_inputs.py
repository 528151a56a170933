"""One way in for every formula: convert quantities, refuse the impossible, broadcast."""

import inspect
import itertools
import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hydrobook._numerics import Array, anywhere, everywhere, where
from hydrobook._quantities import AnyQuantity, is_quantity, magnitude
from hydrobook.units import ZERO_CELSIUS

Input: TypeAlias = ArrayLike | AnyQuantity
Output: TypeAlias = float | Array

#: Two numbers that differ by no more than this share are one value, converted in two ways.
ROUNDING = 4e-15

_PLAIN = frozenset({float, int, np.float64, np.int64})
_COLDEST_AIR = 180  # K, a little colder than any weather
_LEAST_GAS_CONSTANT = 10  # J/(kg K), below that of any gas


@dataclass(slots=True)
class Argument:
    """A value as the caller gave it, the unit of a plain number, and the range allowed.

    A `difference` is between two pressures or temperatures. `of_gas` marks a gas's temperature.
    """

    value: Input
    unit: str = ""
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    difference: bool = False
    of_gas: bool = False


def positive(value: Input, unit: str = "") -> Argument:
    return Argument(value, unit, above=0)


def non_negative(value: Input, unit: str = "") -> Argument:
    return Argument(value, unit, at_least=0)


def gas_temperature(value: Input) -> Argument:
    return Argument(value, "K", above=0, of_gas=True)


def pressure_difference(value: Input) -> Argument:
    return Argument(value, "Pa", at_least=0, difference=True)


def fraction(value: Input) -> Argument:
    return Argument(value, above=0, at_most=1)


def zero_to_one(value: Input) -> Argument:
    return Argument(value, at_least=0, at_most=1)


def angle_up_to(value: Input, most: float) -> Argument:
    return Argument(value, "rad", at_least=0, at_most=most)


def read(**arguments: Argument) -> list[Array]:
    """Return the arguments, in order, as checked float arrays of one shape.

    If all are single numbers, each is a ``np.float64``: see `hydrobook._numerics`.
    Two in one unit that differ only by rounding are made equal, since one may bound the other.
    """
    return _ordinary_numbers(arguments) or _read_in_full(arguments)


def read_scalars(**arguments: Argument) -> list[float]:
    """Return the arguments, in order, as checked floats."""
    for name, argument in arguments.items():
        if type(argument.value) not in _PLAIN and (shape := _floats(name, argument).shape):
            raise ValueError(f"{name} must be a single number; got shape {shape}")
    return [float(number) for number in read(**arguments)]


def snapped(values: Array, bound: Output) -> Array:
    """The values, with `bound` in place of any that only rounding keeps from it."""
    near = abs(values - bound) <= ROUNDING * np.abs(bound)
    return where(near, bound, values) if anywhere(near) else values


def require(allowed: ArrayLike, rule: str, **values: Output) -> None:
    """Raise a ValueError that states `rule` and the first values that break it."""
    if not everywhere(allowed):
        first = np.argmin(allowed)
        got = ", ".join(f"{name} = {np.ravel(v)[first]:.10g}" for name, v in values.items())
        raise ValueError(f"{rule}; got {got}")


def result(values: ArrayLike) -> Output:
    """Return a float for scalar input, and an array otherwise."""
    if isinstance(values, float):
        return float(values)
    array = np.asarray(values, dtype=float)
    return array if array.ndim else float(array)


def _ordinary_numbers(arguments: dict[str, Argument]) -> list[Any] | None:
    """The short way, for plain numbers with nothing to convert, round, warn of or refuse."""
    numbers: list[Any] = []
    measured: list[tuple[str, float]] = []
    for argument in arguments.values():
        given: Any = argument.value
        if type(given) not in _PLAIN:
            return None
        try:
            value = float(given)
        except OverflowError:
            return None
        if not _is_ordinary(value, argument):
            return None
        if unit := argument.unit:
            for earlier_unit, earlier in measured:
                if unit == earlier_unit and 0 < abs(value - earlier) <= ROUNDING * abs(earlier):
                    return None
            measured.append((unit, value))
        numbers.append(np.float64(value))
    return numbers


def _is_ordinary(value: float, argument: Argument) -> bool:
    """Whether a number is allowed, and is not within rounding of a bound unless it is on it."""
    least, most = argument.at_least, argument.at_most
    return (
        math.isfinite(value)
        and (argument.above is None or value > argument.above)
        and (argument.below is None or value < argument.below)
        and (least is None or value - least > ROUNDING * abs(least) or value == least)
        and (most is None or most - value > ROUNDING * abs(most) or value == most)
        and not (argument.of_gas and value < _COLDEST_AIR)
    )


def _read_in_full(arguments: dict[str, Argument]) -> list[Array]:
    arrays = {name: _checked(name, argument) for name, argument in arguments.items()}
    try:
        shape = np.broadcast(*arrays.values()).shape
    except ValueError:
        shapes = ", ".join(f"{name} {a.shape}" for name, a in arrays.items() if a.ndim)
        raise ValueError(f"these shapes do not broadcast together: {shapes}") from None
    for (first, one), (second, other) in itertools.combinations(arguments.items(), 2):
        if one.unit and one.unit == other.unit:
            arrays[second] = snapped(arrays[second], arrays[first])
    _warn_of_celsius(arguments, arrays)
    return [a if a.shape == shape else np.broadcast_to(a, shape) for a in arrays.values()]


def _checked(name: str, argument: Argument) -> Array:
    array = _floats(name, argument)
    # An array is in order if its extremes are, and any NaN becomes one of them.
    extremes = (array.min(), array.max()) if array.size > 1 else array.flat
    if all(_is_ordinary(float(value), argument) for value in extremes):
        return array
    for bound in (argument.at_least, argument.at_most):
        array = snapped(array, bound) if bound else array
    allowed, rule = _in_range(array, argument)
    require(allowed, f"{name} must be {rule}", **{name: array})
    return array


def _in_range(array: Array, argument: Argument) -> tuple[NDArray[np.bool_], str]:
    allowed, rule = np.isfinite(array), "finite"
    for words, bound, compare in (
        ("above", argument.above, np.greater),
        ("at least", argument.at_least, np.greater_equal),
        ("below", argument.below, np.less),
        ("at most", argument.at_most, np.less_equal),
    ):
        if bound is not None:
            allowed = allowed & compare(array, bound)
            rule += f" and {words} {bound:g} {argument.unit}".rstrip()
    return allowed, rule


def _warn_of_celsius(arguments: dict[str, Argument], arrays: dict[str, Array]) -> None:
    """Warn of a plain temperature too cold to be meant, unless the gas is in scaled units."""
    for name in (name for name, argument in arguments.items() if argument.of_gas):
        if not anywhere(arrays[name] < _COLDEST_AIR):
            continue
        plain = np.asarray(_converted(arguments[name].value, lambda q: q.magnitude * np.nan), float)
        real = arrays.get("gas_constant", np.inf) >= _LEAST_GAS_CONSTANT
        if np.any((plain < _COLDEST_AIR) & real):
            # The message has no value in it, so that a loop is warned once.
            warnings.warn(
                f"{name} is below {_COLDEST_AIR} and is taken as kelvin. If you meant °C, add "
                f'{ZERO_CELSIUS} or give Quantity(…, "degC"); if the gas is that cold, give '
                'Quantity(…, "K").',
                stacklevel=_callers_level(),
            )


def _callers_level() -> int:
    """The `stacklevel` that points a warning at the first line outside this package."""
    frame, level = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__name__", "").startswith("hydrobook."):
        frame, level = frame.f_back, level + 1
    return level


def _floats(name: str, argument: Argument) -> Array:
    value = argument.value
    plain = _converted(value, lambda q: magnitude(name, q, argument.unit, argument.difference))
    try:
        array = np.asarray(plain)
        if plain is not None and array.dtype.kind in "iufO" and not np.ma.is_masked(plain):
            return array.astype(float, copy=False)[()]
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{name} must be a real number or an array of them; got {value!r:.60}")


def _converted(value: Any, convert: Callable[[Any], Any]) -> Any:
    """Convert every quantity in `value`. NumPy would strip their units unconverted."""
    if is_quantity(value):
        return convert(value)
    if hasattr(value, "tolist") and getattr(getattr(value, "dtype", None), "kind", "") == "O":
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [v if isinstance(v, float) else _converted(v, convert) for v in value]
    return value
