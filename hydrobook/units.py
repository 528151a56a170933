"""The measures of Copenhagen and Vienna, as plain factors to SI and as pint units.

>>> round(38 * FOD, 2)
11.93
>>> round(Quantity(1, "fod**3").to("pot").magnitude)
32
>>> round(Quantity(27, "zoll").to("mm").magnitude, 1)
711.2

``barg``, ``psig`` and ``kPag`` are gauge pressures, over a standard atmosphere. Like °C they have
an offset, so write ``Quantity(2, "barg")``, and not ``2 * ureg.barg``.

>>> round(Quantity(2, "barg").to("kPa").magnitude, 3)
301.325
"""

import copyreg
import threading
from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = [
    "ATMOSPHERE",
    "FOD",
    "FUSS",
    "GRAVITY",
    "PFUND",
    "POT",
    "TOMME",
    "ZERO_CELSIUS",
    "ZOLL",
    "Quantity",
    "ureg",
]

FOD = 0.3138535  #: the Danish foot, m
TOMME = FOD / 12  #: the Danish inch, m
POT = FOD**3 / 32  #: the Danish pot, m³
FUSS = 0.31608  #: the Vienna foot, m
ZOLL = FUSS / 12  #: the Vienna inch, m
PFUND = 0.56006  #: the Vienna pound, kg
GRAVITY = 9.80665  #: standard gravity, m/s²
ZERO_CELSIUS = 273.15  #: K
ATMOSPHERE = 101325  #: the standard atmosphere, Pa
_PSI = 0.45359237 * GRAVITY / 0.0254**2  # Pa

_DEFINITIONS = (
    f"fod = {FOD} * meter",
    "tomme = fod / 12 = _ = tommer",
    "linie = fod / 144 = _ = linier",
    "pot = fod ** 3 / 32 = _ = potter",
    f"fuss = {FUSS} * meter = _ = Fuss = vienna_fuss",
    "zoll = fuss / 12 = _ = Zoll = vienna_zoll",
    f"pfund = {PFUND} * kilogram = _ = Pfund = vienna_pfund",
    "pfund_force = pfund * standard_gravity",
    f"barg = 1e5 * pascal; offset: {ATMOSPHERE}",
    f"kPag = 1e3 * pascal; offset: {ATMOSPHERE}",
    f"psig = {_PSI} * pascal; offset: {ATMOSPHERE}",
)
_ONE_AT_A_TIME = threading.Lock()  # two registries would not mix


def _registry() -> Any:
    """Our registry. It is made on first use, since pint is slow to load and floats need none."""
    with _ONE_AT_A_TIME:
        return _make_registry()


@cache
def _make_registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    for definition in _DEFINITIONS:
        registry.define(definition)
    copyreg.pickle(registry.Unit, _pickle_unit)
    copyreg.pickle(registry.Quantity, lambda q: (_unpickle_quantity, (q.magnitude, q.units)))
    return registry


def _pickle_unit(unit: Any) -> tuple[Any, ...]:
    return _unpickle_unit, (dict(_registry().Quantity(1, unit).unit_items()),)


# pint would unpickle into its application registry, which has no fod and does not mix with ours.
# Users' pickles name these two functions, so they keep their names and their module.
def _unpickle_unit(powers: dict[str, float]) -> Any:
    registry = _registry()
    for name in powers:
        registry.parse_units(name)  # defines a prefixed unit
    return registry.Unit(registry.UnitsContainer(powers))


def _unpickle_quantity(magnitude: Any, unit: Any) -> Any:
    return _registry().Quantity(magnitude, unit)


if TYPE_CHECKING:
    ureg: Any
    Quantity: Any
else:

    def __getattr__(name: str) -> Any:
        if name not in ("ureg", "Quantity"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals().update(ureg=_registry(), Quantity=_registry().Quantity)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
