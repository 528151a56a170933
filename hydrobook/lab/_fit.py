"""The one call that takes a lab file to its results."""

from collections.abc import Mapping, Sequence
from typing import Any

from hydrobook._inputs import Input
from hydrobook._lab_options import ROLES
from hydrobook._messages import shown
from hydrobook.lab._analysis import analyse
from hydrobook.lab._errors import LabFileError
from hydrobook.lab._meaning.assemble import assemble
from hydrobook.lab._meaning.columns import suits
from hydrobook.lab._meaning.record import Record
from hydrobook.lab._meaning.request import Request
from hydrobook.lab._meaning.rig import LARGEST, SMALLEST
from hydrobook.lab._meaning.table import read_tables
from hydrobook.lab._meaning.totals import TOTALS
from hydrobook.lab._result import LabFit
from hydrobook.lab._units import option, scaled_unit
from hydrobook.tables import Source, TableError, readings, tidy
from hydrobook.units import Quantity

_DECIMALS = {None: None, "point": ".", ".": ".", "comma": ",", ",": ","}
_LIQUIDS = {"mercury": "mercury", "hg": "mercury", "fluid": "fluid", "gauge": "gauge"}


def fit(
    source: Source,
    diameter: Input | str | None = None,
    length: Input | str | None = None,
    temperature: Input | str | None = None,
    *,
    density: Input | str | None = None,
    viscosity: Input | str | None = None,
    volume: Input | str | None = None,
    cumulative: str | None = None,
    manometer: Input | str | None = None,
    pipe: str | int | None = None,
    ignore_column: str | int | Sequence[str | int] | None = None,
    hidden_rows: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    tolerances: Any = None,
    **columns: str | int | None,
) -> LabFit:
    """Reduce a table of flow against loss of head, and fit the laws of friction to it.

    The keywords are the options of ``hydrobook fit``. Raises `LabFileError` where the file leaves
    something in doubt.

    Parameters
    ----------
    source : a path or binary file (CSV, TSV or xlsx), or a DataFrame, whose first row is line 2.
    diameter, length : of the pipe between its tappings, unless the file gives them. These sizes
        may be text with a unit, pint quantities, or plain numbers in SI. They overrule the file,
        except where its value changes from run to run.
    temperature : of the water. For another fluid, give `density` and `viscosity` instead.
    viscosity : kinematic or dynamic, as its unit shows; a plain number is in m²/s.
    volume : the volume or mass that each timing is for.
    cumulative : which columns are running totals: "volume" (or mass), "time", "both" or "none".
    manometer : "mercury" under the flowing fluid, or another liquid's density; "fluid" for a head
        of the flowing fluid itself; or "gauge" for a true pressure.
    pipe : the name or number of one pipe or table; "each" to fit them apart; or "same".
    ignore_column : one or more columns that do not matter.
    hidden_rows : "skip" or "use".
    decimal : "point" or "comma".
    sheet, encoding : of the file.
    tolerances : of the instruments, for the error bars.
    **columns : ``flow_column`` and ``flow_unit``, and the same for ``velocity``, ``volume``,
        ``mass``, ``time``, ``head``, ``pressure``, ``upstream``, ``downstream``, ``diameter``,
        ``length``, ``temperature``, ``density`` and ``viscosity``. A column is a heading, or a
        number from 1. A unit may have a factor, as in "1e-4 m3/s".

    >>> import pandas as pd
    >>> table = pd.DataFrame({"Flow (L/min)": [10, 20], "Head loss (mm)": [100, 330]})
    >>> fit(table, "16 mm", "1.5 m", "20 degC").friction_factor.round(4)
    array([0.0304, 0.0251])
    """
    if unknown := columns.keys() - {f"{r}_{kind}" for r in ROLES for kind in ("column", "unit")}:
        raise TypeError(f"fit() got an unexpected keyword argument {min(unknown)!r}")
    if decimal not in _DECIMALS:
        raise LabFileError(f"--decimal must be point or comma; got {shown(decimal)}")
    if hidden_rows not in (None, "skip", "use"):
        raise LabFileError(f"--hidden-rows must be skip or use; got {shown(hidden_rows)}")
    if cumulative is not None and cumulative not in TOTALS:
        raise LabFileError(f"--cumulative must be {' or '.join(TOTALS)}; got {shown(cumulative)}")
    if density is not None and viscosity is None:
        raise LabFileError("--density is for another fluid, which also needs its --viscosity")
    sizes = dict(diameter=diameter, length=length, density=density, viscosity=viscosity)
    request = Request(
        names={r: key for r in ROLES if (key := columns.get(f"{r}_column")) is not None},
        units={r: _unit(r, str(text)) for r in ROLES if (text := columns.get(f"{r}_unit"))},
        sizes=_sizes(sizes | {"temperature": temperature if viscosity is None else None}),
        amount=None if volume is None else Quantity(*option("volume", volume, "m**3", "kg")),
        totals=None if cumulative is None else TOTALS[cumulative],
        manometer=None if manometer is None else _liquid(manometer),
        pipe=None if pipe is None else tidy(pipe).lower(),
        ignore=[ignore_column] if isinstance(ignore_column, str | int) else ignore_column or (),
        use_hidden=hidden_rows == "use",
        decimal=_DECIMALS[decimal],
    )
    record = Record()
    try:
        runs = assemble(
            read_tables(readings(source, sheet, encoding), request, record), request, record
        )
    except TableError as error:
        raise LabFileError(str(error)) from None
    return analyse(runs, tolerances)


def _sizes(given: Mapping[str, Input | str | None]) -> dict[str, float]:
    """In SI. A dynamic viscosity has the key "dynamic"."""
    sizes = {}
    for name, value in given.items():
        if value is not None:
            size, unit = option(name, value, *ROLES[name])
            if not SMALLEST < size < LARGEST:
                raise LabFileError(f"--{name} is out of range: {size:g} in SI")
            sizes["dynamic" if unit == "Pa*s" else name] = size
    return sizes


def _unit(role: str, text: str) -> tuple[Any, float | None]:
    unit, factor = scaled_unit(text)
    if not suits(unit, role):
        example = ROLES[role][0].replace("**", "")
        raise LabFileError(
            f"--{role}-unit must be a unit of {role}, like {example}; got {shown(text)}"
        )
    return unit, factor


def _liquid(manometer: Input | str) -> str | float:
    if isinstance(manometer, str) and not any(map(str.isdigit, manometer)):
        if (name := _LIQUIDS.get(manometer.strip().lower())) is None:
            raise LabFileError(
                "--manometer must be mercury, fluid, gauge, or a density such as 1590kg/m3; got "
                + shown(manometer)
            )
        return name
    return option("manometer", manometer, "kg/m**3")[0]
