"""Error bars from the instruments' tolerances, by the root-sum-square rule.

f and Re are written in terms of what was really read, so that the errors are independent. Each
tolerance is taken as one standard uncertainty.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pint

from hydrobook import modern
from hydrobook._lab_options import TOLERANCES
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._runs import Runs, blocks, pick, spread
from hydrobook.lab._units import option
from hydrobook.tables import parse_unit, tidy
from hydrobook.units import ZERO_CELSIUS, Quantity

_SAMPLE = 10_001  # rows, from which the budget's medians are taken
_SIZE = re.compile(r"(?:±|\+/?-)? ?((?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?) ?(.*)", re.IGNORECASE)


class Tolerance(NamedTuple):
    size: float
    unit: str  # an SI unit, or "" for a share of the reading


@dataclass(frozen=True)
class Effect:
    """One line of an uncertainty budget: the medians over a pipe's rows, as fractions."""

    reading: str
    relative_uncertainty: float
    power: float
    effect: float
    dominates: int  # in how many rows this reading has the largest effect


def read_tolerances(given: Mapping[str, Any] | None, runs: Runs) -> dict[str, Tolerance]:
    """The tolerances in SI. One that belongs to no reading of the file is refused."""
    found = {}
    for name, value in (given or {}).items():
        if name not in TOLERANCES:
            raise LabFileError(f"{shown(name)} has no tolerance: use {', '.join(TOLERANCES)}")
        if value is not None:
            found[name] = _tolerance(name, value)
    read = [name for name in TOLERANCES if _was_read(name, runs)]
    for name, tolerance in found.items():
        if name not in read:
            options = ", ".join(f"--{other}-tolerance" for other in read)
            raise LabFileError(
                f"--{name}-tolerance fits no reading that was used; use {options}, each in the "
                "unit of its reading or in per cent"
            )
        if name == "flow" and tolerance.unit and (tolerance.unit == "kg/s") != _mass_flow(runs):
            kind = "kg/s" if _mass_flow(runs) else "L/min"
            raise LabFileError(f"--flow-tolerance must be in per cent, or in a unit like {kind}")
    if "flow" in found and (parts := found.keys() & {"volume", "mass", "time"}):
        raise LabFileError(f"--flow-tolerance already covers --{min(parts)}-tolerance: give one")
    return found


def caveats(runs: Runs, tolerances: dict[str, Tolerance]) -> list[str]:
    """Notes on tolerances that may not mean what was intended."""
    gauges = "; ".join(filter(None, map(runs.columns.get, ("head", "pressure", "upstream"))))
    in_metres = "head" in tolerances and tolerances["head"].unit
    if in_metres and "; " in gauges and np.all(runs.head_factor == 1):
        return ["--head-tolerance was taken as a height of the flowing fluid, for every gauge"]
    return []


def error_bars(
    runs: Runs, tolerances: dict[str, Tolerance], reynolds: np.ndarray, friction: np.ndarray
) -> dict[str, Any]:
    """The standard uncertainties of each row's f and Re, and the reading that dominates f's."""
    of_f, of_re = np.empty(friction.size), np.empty(friction.size)
    largest = np.empty(friction.size, np.int8)
    for block in blocks(friction.size):
        share, f_power, re_power = _terms(runs, tolerances, block)
        effects = np.abs(share * f_power)
        of_f[block] = friction[block] * np.linalg.norm(effects, axis=0)
        of_re[block] = reynolds[block] * np.linalg.norm(share * re_power, axis=0)
        largest[block] = np.where(effects.any(axis=0), effects.argmax(axis=0), len(tolerances))
    return {
        "friction_factor_uncertainty": of_f,
        "reynolds_uncertainty": of_re,
        "dominant": pd.Categorical.from_codes(largest, pd.Index([*tolerances, "none"])),
    }


def budget(
    runs: Runs, tolerances: dict[str, Tolerance], dominant: pd.Series, mine: np.ndarray
) -> list[Effect]:
    """What each reading does to the f of these rows, the largest effect first."""
    share, power, _ = _terms(runs, tolerances, spread(mine, _SAMPLE))
    medians = np.median([share, power, np.abs(share * power)], axis=2).T.tolist()
    effects = [
        Effect(name, a, b, c, int(((dominant == name).to_numpy() & mine).sum()))
        for name, (a, b, c) in zip(tolerances, medians, strict=True)
    ]
    return sorted(effects, key=lambda line: (-line.effect, -line.dominates))


def _tolerance(name: str, value: Any) -> Tolerance:
    units, example = TOLERANCES[name]
    wrong = LabFileError(
        f"--{name}-tolerance needs a size such as {example}, or a share below 100% such as 2%; "
        f"got {shown(value)}"
    )
    if isinstance(value, str):
        if not (parts := _SIZE.fullmatch(tidy(value[:100]))):
            raise wrong
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", parts[1]):
            raise LabFileError(f"--{name}-tolerance {shown(value)} is ambiguous: drop the comma")
        number = float(parts[1].replace(",", "."))
        share = parts[2].lower() in ("%", "percent", "per cent") or not (number or parts[2])
        if (unit := "percent" if share else parse_unit(parts[2])) is None:
            raise wrong
        value = Quantity(number, unit)
    if not isinstance(value, pint.Quantity):
        return Tolerance(*option(f"{name}-tolerance", value, *units)) if value else Tolerance(0, "")
    step = value - Quantity(0, value.units)  # which makes a temperature a difference
    for unit in ("", *units):
        if step.is_compatible_with(unit) and 0 <= step.m_as(unit) < (1e12 if unit else 1):
            return Tolerance(float(step.m_as(unit)), unit)
    raise wrong


def _is_in(runs: Runs, name: str, unit: str) -> bool:
    return name in runs.raw and runs.raw[name].is_compatible_with(unit)


def _mass_flow(runs: Runs) -> bool:
    return _is_in(runs, "flow", "kg/s")


def _was_read(name: str, runs: Runs) -> bool:
    if name == "temperature":
        viscosity = _water()[0]
        return bool(
            viscosity[0] <= np.min(runs.viscosity) <= np.max(runs.viscosity) <= viscosity[-1]
        )
    if name in ("head", "pressure"):
        return any(_is_in(runs, role, TOLERANCES[name][0][0]) for role in (name, "upstream"))
    if name == "velocity":
        return runs.by_velocity and name in runs.raw
    if name == "flow":
        return not runs.by_velocity
    return name in ("diameter", "length") or name in runs.raw


def _terms(runs: Runs, tolerances: dict[str, Tolerance], rows: Any) -> np.ndarray:
    """Relative uncertainties, powers in f, and powers in Re: for each reading, in each row."""
    terms = np.empty((3, len(tolerances), len(runs.lines[rows])))
    for at, (name, tolerance) in enumerate(tolerances.items()):
        terms[0, at], terms[1, at], terms[2, at] = _term(runs, name, tolerance, rows)
    return np.nan_to_num(terms, copy=False)  # a gauge adds nothing to a row that it did not serve


def _term(runs: Runs, name: str, tolerance: Tolerance, rows: Any) -> tuple[Any, Any, Any]:
    size, unit = tolerance

    def raw(role: str, unit: str) -> Any:
        return Quantity(pick(runs.raw[role].magnitude, rows), runs.raw[role].units).m_as(unit)

    def share(reading: Any) -> Any:
        return size / np.abs(reading) if unit else np.where(np.isnan(reading), 0, size)

    si = unit or TOLERANCES[name][0][0]
    if name == "diameter":
        return share(pick(runs.diameter, rows)), *((1, 1) if runs.by_velocity else (5, -1))
    if name == "length":
        return share(pick(runs.length, rows)), -1, 0
    if name == "temperature":
        table, *columns = _water()
        kelvin, of_nu, of_rho = (np.interp(pick(runs.viscosity, rows), table, c) for c in columns)
        weighed = "mass" in runs.raw or _mass_flow(runs)
        power = 2 * weighed - _was_read("pressure", runs)  # of the density, in f
        step = size if unit else size * (kelvin - ZERO_CELSIUS)
        return step / kelvin, power * of_rho, -of_nu - weighed * of_rho
    if name in ("head", "pressure"):
        if not (_is_in(runs, "upstream", si) and _is_in(runs, "downstream", si)):
            return share(raw(name, si)), 1, 0
        up, down = raw("upstream", si), raw("downstream", si)
        return size * (math.sqrt(2) if unit else np.hypot(up, down)) / np.abs(up - down), 1, 0
    if name == "time":
        return share(raw(name, si)) / np.sqrt(pick(runs.timings, rows)), 2, -1
    if name == "flow" and si != "kg/s":
        return (
            share(pick(runs.velocity, rows) * math.pi / 4 * pick(runs.diameter, rows) ** 2),
            -2,
            1,
        )
    return share(raw(name, si)), -2, 1


@cache
def _water() -> tuple[np.ndarray, ...]:
    """Rising viscosities, their temperatures, and the powers of T in viscosity and density."""
    kelvin = ZERO_CELSIUS + np.linspace(100, 0, 1001)
    nu, rho = np.asarray(modern.water_viscosity(kelvin)), modern.water_density(kelvin)
    return nu, kelvin, *(np.gradient(np.log(y), np.log(kelvin)) for y in (nu, rho))
