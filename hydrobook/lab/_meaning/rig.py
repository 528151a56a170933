"""The bore, length and fluid of each pipe: from its columns, from a title, or from an option."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hydrobook import modern
from hydrobook._lab_options import ROLES, SIZES
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning.columns import Column
from hydrobook.lab._meaning.header import choice
from hydrobook.lab._meaning.pipes import Part
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.tables import NoValue
from hydrobook.units import Quantity

SMALLEST, LARGEST = 1e-12, 1e12  #: of a size, in SI
_SHOWN_IN = {"diameter": "mm", "length": "m", "temperature": "degC", "density": "kg/m**3"}
_EXAMPLES = {"diameter": "16mm", "length": "1.5m"}
_ALIKE = {"temperature": 2e-4, "viscosity": 0.03, "density": 0.005}  # shares; for others:
_ALIKE_SIZE = 1e-3
_INLET_AND_OUTLET = 0.01  # the share, about 3 K, within which two thermometers are averaged


@dataclass(frozen=True)
class Rig:
    """In SI: each a float, or an array with a value for each row. The viscosity is kinematic."""

    diameter: float
    length: Any
    viscosity: Any
    density: Any
    temperature: Any


def find_rigs(parts: list[Part], request: Request, record: Record) -> list[Rig]:
    """An option overrules the file, unless the file's value changes from run to run."""
    sizes: list[dict[str, Any]] = [{} for _ in parts]
    for name in SIZES:
        if name in SIZES[2:] and _fluid_is_given(name, request):
            _note_unused(name, parts, record)
            stated: list[tuple[Any, str]] = [(None, "")] * len(parts)
        else:
            stated = [_stated(name, part, request, record) for part in parts]
        known = [_si(name, value) for value, _ in stated if value is not None]
        varies = bool(known) and not _alike(name, min(map(np.min, known)), max(map(np.max, known)))
        for own, part, (value, where) in zip(sizes, parts, stated, strict=True):
            own[name] = _decide(name, value, where, varies, part, request, record)
    return [_rig(own, record) for own in sizes]


def _fluid_is_given(name: str, request: Request) -> bool:
    if "viscosity" in request.sizes or "dynamic" in request.sizes:
        return name != "density"
    return False


def _note_unused(name: str, parts: list[Part], record: Record) -> None:
    for part in parts:
        for source in (*part.body.plan.of(name), *part.stated(name)):
            record.note(f"{source} was not used, since --viscosity is given")


def _si(name: str, value: Any) -> Any:
    return value.m_as(next(unit for unit in ROLES[name] if value.is_compatible_with(unit)))


def _alike(name: str, one: float, other: float) -> bool:
    return abs(one - other) <= _ALIKE.get(name, _ALIKE_SIZE) * abs(other)


def _text(name: str, value: Any) -> str:
    value = value.to(_SHOWN_IN.get(name, value.units))
    low, high = np.min(value.m), np.max(value.m)
    return (f"{low:.4g}" if low == high else f"{low:.4g} to {high:.4g}") + f" {value.units:~P}"


def _stated(name: str, part: Part, request: Request, record: Record) -> tuple[Any, str]:
    """What the file says of a size, and where; or None."""
    found = [
        (value, column)
        for column in part.body.plan.of(name)
        if (value := _in_column(name, column, part, request, record)) is not None
    ]
    if found:
        each = [_si(name, value) for value, _ in found]
        slack = _INLET_AND_OUTLET if name == "temperature" else _ALIKE_SIZE
        if name != "viscosity" and not all(np.allclose(x, each[0], slack, 0) for x in each):
            raise LabFileError(choice([(name, column) for _, column in found], ", and they differ"))
        if name == "temperature" and len(found) > 1:
            mean = Quantity(sum(each) / len(each), "K")
            return mean, "the mean of " + " and ".join(str(column) for _, column in found)
        return found[0][0], str(found[0][1])
    sizes = part.stated(name)
    values = [_si(name, size.value) for size in sizes]
    if sizes and name != "viscosity" and not _alike(name, min(values), max(values)):
        listed = " and ".join(dict.fromkeys(str(size) for size in sizes[:4]))
        if name not in request.sizes:
            raise LabFileError(f"the file gives more than one {name}, in {listed}: give --{name}")
        record.note(f"the file gives more than one {name}, in {listed}; --{name} was used")
        return None, ""
    return (sizes[0].value, str(sizes[0])) if sizes else (None, "")


def _in_column(name: str, column: Column, part: Part, request: Request, record: Record) -> Any:
    values, skip = part.values(column, filled=True), f"--ignore-column {column.index + 1}"
    texts = part.body.numbers[column.index].texts
    for at, cell in texts.items():
        formula = isinstance(cell, NoValue)
        if formula or any(map(str.isdigit, str(cell))):
            what = "a formula with no stored value" if formula else "not a plain number"
            raise LabFileError(
                f"line {part.body.lines[at]}: the {name} in {column} is {what}: mend it, or give "
                f"{skip} and --{name}"
            )
    if np.isnan(values).all():
        return None
    if np.isnan(part.values(column)).any():
        record.say(f"Where {column} has no number, the one above it serves.")
    steady = values.min() == values.max()
    if not column.is_in(name):
        covered = name in request.sizes or name in SIZES[3:]
        if covered and np.ptp(part.body.numbers[column.index].values) == 0:
            record.note(f"{column} has no known unit, and was not used: see --{name}-unit")
            return None
        raise LabFileError(
            f"{column} has no known unit of {name}: give one with --{name}-unit, or give {skip}"
        )
    value = float(np.mean(values)) if name == "diameter" and not steady else values
    value = float(values[0]) if steady else value
    return Quantity(2 * value if "radius" in column.words else value, column.unit)


def _decide(
    name: str, value: Any, where: str, varies: bool, part: Part, request: Request, record: Record
) -> Any:
    """The size to use, as a quantity; or None."""
    given = request.sizes.get(name)
    if name == "viscosity" and "dynamic" in request.sizes:
        return Quantity(request.sizes["dynamic"], "Pa*s")
    option = None if given is None else Quantity(given, ROLES[name][0])
    of_fluid = name in SIZES[3:] and value is not None and "temperature" in request.sizes
    if of_fluid and _is_of_water(name, value, request):
        return None
    if of_fluid and not varies:
        record.note(
            f"the {name} of water at --temperature was used, though the file says "
            f"{_text(name, value)} in {where}; for another fluid, give --density and --viscosity"
        )
        return None
    whose = f" of {part.label!r}" if part.label and varies else ""
    if option is not None and (value is None or not varies):
        if value is not None and not _alike(name, float(np.mean(_si(name, value))), option.m):
            record.note(
                f"--{name} {_text(name, option)} was used, though the file says "
                f"{_text(name, value)} in {where}"
            )
        record.say(f"The {name}{whose} is {_text(name, option)}, from --{name}.")
        return option
    if value is None:
        if name in _EXAMPLES:
            raise LabFileError(
                f"the file does not give the pipe's {name} with a unit: give --{name}, such as "
                f"{_EXAMPLES[name]}"
            )
        return None
    if option is not None:
        record.note(
            f"--{name} was not used where the file gives its own, which is not the same for all "
            "the runs; --pipe chooses one pipe, and --ignore-column drops a column"
        )
    if not SMALLEST < np.min(_si(name, value)) <= np.max(_si(name, value)) < LARGEST:
        raise LabFileError(f"the {name} in {where} is out of range, {_text(name, value)}: mend it")
    record.say(f"The {name}{whose} is {_text(name, value)}, from {where}.")
    return value


def _is_of_water(name: str, value: Any, request: Request) -> bool:
    """Whether a density or viscosity in the file is only that of water at --temperature."""
    density, viscosity = _water(request.sizes["temperature"], "--temperature")
    own = density if name == "density" else viscosity
    own *= density if value.is_compatible_with("Pa*s") else 1
    return bool(np.allclose(_si(name, value), own, _ALIKE[name], 0))


def _water(kelvin: Any, what: str) -> tuple[Any, Any]:
    try:
        if np.ndim(kelvin):
            each, rows = np.unique(kelvin, return_inverse=True)
            density, viscosity = modern.water_density(each), modern.water_viscosity(each)
            return np.asarray(density)[rows], np.asarray(viscosity)[rows]
        return float(modern.water_density(kelvin)), float(modern.water_viscosity(kelvin))
    except ValueError:
        worst = max(np.min(kelvin), np.max(kelvin), key=lambda value: abs(value - 323))
        raise LabFileError(
            f"{what} must be that of liquid water, 0 to 100 degC; got {worst:g} K"
        ) from None


def _rig(sizes: dict[str, Any], record: Record) -> Rig:
    each: list[Any] = [None if sizes[name] is None else _si(name, sizes[name]) for name in SIZES]
    diameter, length, kelvin, density, viscosity = each
    if viscosity is None:
        if kelvin is None:
            raise LabFileError("give the water's --temperature, or --density and --viscosity")
        water, viscosity = _water(kelvin, "the temperature, in the file or --temperature,")
        if density is not None and not np.allclose(density, water, 0.01, 0):
            raise LabFileError(
                "the file's density is not that of water: give the fluid's --density and "
                "--viscosity"
            )
        return Rig(diameter, length, viscosity, water, kelvin)
    if kelvin is not None:
        record.note("the viscosity in the file was used, and not that of water at the temperature")
    if sizes["viscosity"].is_compatible_with("Pa*s"):
        if density is None and kelvin is not None:
            density = _water(kelvin, "the temperature")[0]
        if density is None:
            raise LabFileError("a dynamic --viscosity also needs the fluid's --density")
        viscosity = viscosity / density
    return Rig(diameter, length, viscosity, density, None)
