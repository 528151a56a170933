"""A pint quantity, from any registry, as a plain number in the unit that a formula wants."""

import sys
from fractions import Fraction
from typing import Any, Protocol

import numpy as np

from hydrobook import units

_VACUUM = 1e-9  # Pa: what rounding leaves of an atmosphere less an atmosphere


class AnyQuantity(Protocol):
    """A pint quantity, in a signature that must not import pint."""

    def to_base_units(self) -> Any: ...


def is_quantity(value: Any) -> bool:
    """Nobody can have made one unless pint has been imported, so this never imports it."""
    return isinstance(value, getattr(sys.modules.get("pint"), "Quantity", ()))


def magnitude(name: str, value: Any, unit: str, difference: bool) -> Any:
    """`value` in `unit`. A `difference` takes no offset from a scale such as °C or barg."""
    level = value.check("[temperature]") or value.check("[pressure]")
    si = _in_base_units(value)
    if not si.is_compatible_with(unit):
        wanted = f"convertible to {unit}" if unit else "dimensionless"
        raise ValueError(f"{name} must be {wanted}; got {value.units}")
    if not level:
        return si.m_as(unit)

    zero = type(value)(0, value.units)
    if difference:
        return _in_base_units(value - zero).m_as(unit)
    if any(part.startswith("delta_") for part, _ in value.unit_items()):
        kind = "a temperature" if value.check("[temperature]") else "a pressure"
        raise ValueError(f"{name} must be {kind}, and not a difference of two; got {value.units}")
    if value.check("[pressure]") and zero.m_as("Pa"):
        return np.where(abs(si.m_as("Pa")) < _VACUUM, 0, si.m_as(unit))
    return si.m_as(unit)


def _in_base_units(value: Any) -> Any:
    """The same in our registry. The caller's need not know fod or Fuss, nor ours its units."""
    base = value.to_base_units()
    powers = {part: _simple(float(power)) for part, power in base.unit_items()}
    return units.Quantity(base.magnitude, units.ureg.UnitsContainer(powers))


def _simple(power: float) -> float:
    """pint compares powers exactly, and 2/3 − 1 is not quite −1/3; nor is −0.333."""
    near = float(Fraction(power).limit_denominator(12))
    return near if abs(near - power) < 1e-3 else power
