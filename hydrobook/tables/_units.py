"""Units as people type them.

pint evaluates what it parses, and tells mL from ML. So text is only looked up here, in any
letter case, and pint is handed names from this table and one-digit powers.
"""

import re
import unicodedata
from functools import lru_cache
from typing import Any

from hydrobook._spellings import SPELLINGS
from hydrobook.units import ureg

_NAMES = {word: unit for unit, words in SPELLINGS.items() for word in words.split()}
# A pressure in a lab file is a loss, so a gauge unit adds no atmosphere.
_NAMES |= {"barg": "bar", "kpag": "kPa", "psig": "psi", "psia": "psi", "bara": "bar"}
_NAMES |= {"lit": "liter", "lits": "liter", "ltrs": "liter", "sek": "s", "seg": "s", "kgs": "kg"}
_NAMES |= {"gram": "g", "grams": "g", "gm": "g", "lbs": "lb", "kgf": "kgf", "lbf": "lbf"}
_NAMES |= {"ccm": "milliliter", "cumecs": "m**3/s", "atm": "atm", "ms": "ms", "dyn": "dyn"}
_SCALES = {"c": "degC", "celsius": "degC", "f": "degF", "fahrenheit": "degF", "k": "kelvin"}
# A program's name for a column leaves the slash out, as in Q_m3s. Nothing is measured in m³·s.
_NO_SLASH = re.compile(r"(?i)^([a-z]+[23](?=(?:s|min|hr?)$)|m?l(?=min$)|kg(?=m3$))")
_FACTOR = re.compile(r"([/*.· ]*)([a-zμ]+)(?:(?:\^|\*\*)?(-?[1-3]))?", re.IGNORECASE)
_COLUMN = re.compile(
    r"(?<=[mnt]) ?(?:of )?(?:h2o|water|wc|ws|vs|wg|ce|ca|w\.c\.?)(?![a-z])", re.IGNORECASE
)


def tidy(text: object) -> str:
    """Plain forms of wide letters, superscripts, spaces and minus signs."""
    return " ".join(unicodedata.normalize("NFKC", str(text)).replace("−", "-").split())


def parse_unit(text: str) -> Any:
    """The pint unit that `text` spells, or None."""
    return _parse(text[:100])


@lru_cache(4096)
def _parse(text: str) -> Any:
    text = tidy(text.replace("º", "°").replace("˚", "°")).strip("()[]{} .")
    text = re.sub(r"\^\(?(-?\d)\)?", r"^\1", text)
    text = re.sub(r"/\((\w+)[ .·*](\w+)$", r"/\1/\2", text)  # kg/(m s)
    text = _NO_SLASH.sub(r"\1/", text)
    text = re.sub(r"(?i)(?<=[a-z][23])(?=[smh])|(?<=^[lm])(?=(s|min|h)\^?-1)", " ", text)  # m3s-1
    text = re.sub(r"(?i)^(kg|lb)(?=/(cm|in)\^?2$)", r"\1f", text)  # a weight on an area
    text = re.sub(r"(?i)^(ns|pas)\b", lambda unit: f"{unit[0][:-1]} s", text)
    if not 0 < len(text) <= 40:
        return None
    if scale := _SCALES.get(re.sub(r"^(°|o(?=.$)|deg(rees?)?) ?", "", text.lower())):
        return ureg.Unit(scale)
    text = re.sub(r"(?i)[ -]?(of )?(hg|mercury)", "hg", _COLUMN.sub("water", text))
    text = re.sub(r"(?i) per ", "/", text)
    unit, at = ureg.dimensionless, 0
    while at < len(text):
        if not (factor := _FACTOR.match(text, at)) or (at and not factor[1]) or "**" in factor[1]:
            return None
        # Only its letter case tells a megapascal from a millipascal, except in a viscosity.
        viscous = factor[2].lower() == "mpa" and factor.end() < len(text)
        exact = "mPa" if viscous else factor[2]
        if not (name := exact if exact in ("mPa", "MPa") else _NAMES.get(exact.lower())):
            return None
        unit *= ureg.Unit(name) ** (int(factor[3] or 1) * (-1 if "/" in factor[1] else 1))
        at = factor.end()
    return unit
