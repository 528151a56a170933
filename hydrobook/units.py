"""The measures of Copenhagen and Vienna, as plain factors to SI and as pint units.

>>> round(38 * FOD, 2)
11.93
>>> round(Quantity(1, "fod**3").to("pot").magnitude)
32
>>> round(Quantity(27, "zoll").to("mm").magnitude, 1)
711.2
"""

from typing import Any

import pint

__all__ = [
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

ureg: Any = pint.UnitRegistry()
for _definition in (
    f"fod = {FOD} * meter",
    "tomme = fod / 12 = _ = tommer",
    "linie = fod / 144 = _ = linier",
    "pot = fod ** 3 / 32 = _ = potter",
    f"fuss = {FUSS} * meter = _ = Fuss = vienna_fuss",
    "zoll = fuss / 12 = _ = Zoll = vienna_zoll",
    f"pfund = {PFUND} * kilogram = _ = Pfund = vienna_pfund",
    "pfund_force = pfund * standard_gravity",
):
    ureg.define(_definition)

Quantity = ureg.Quantity
