"""Sizes, and factors of units, as people type them in a heading, a title or an option."""

import re
from collections.abc import Iterator
from typing import Any

import pint

from hydrobook._inputs import Input, positive, read_scalars
from hydrobook._messages import shown
from hydrobook.lab._errors import LabFileError
from hydrobook.tables import parse_unit, tidy
from hydrobook.units import Quantity, ureg

_EXAMPLES = {"m": "16mm", "K": "20degC", "kg/m**3": "998kg/m3", "m**3": "10L"}
_NUMBER = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)(?:/(\d+))? ?(.*)", re.I)
_SIZE = re.compile(
    r"(?<![\d.,/^])(?<![^\W\d_ø⌀Ø])(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?|\.\d+)(?:/([1-9]\d?))?"
    r"(?: ?[x×*] ?10\^?(-\d\d?))?(?: ?(?:±|\+/-) ?[\d.,]+)?[ _]?(?=[^\W\d]|°)",
    re.IGNORECASE,
)
_POWER = re.compile(
    r"([x×*·/] ?)?(?<![\d.])(?:10 ?(?:\^|\*\*) ?\(?([-+]?\d\d?)\)?|10(-\d\d?)|10?e([-+]?\d\d?))"
    r"(?![\d.]) ?[x×*·]?",
    re.IGNORECASE,
)
_MULTIPLE = re.compile(
    r"(?:(?<![a-z])x|[×/]|(?<!\*)\*) ?(\d[\d.]*)(?![\d.]| ?(?:g\b|[lL]\b|m[lL]))"
)
_LEADING = re.compile(r"(?<=[(\[])(0\.0*1|10+) ?(?=mm|cm|m\b|m3|k?Pa|m?bar|m?[lL]/)")


def split_factor(heading: str) -> tuple[str, float, bool]:
    """A heading without its factor; the factor; and whether it is sure to multiply.

    'Q ×10⁻⁴' and '(10³ Pa)' do. Under 'Q ×10⁴', some write Q times 10⁴, and others Q over it.
    """
    text = tidy(re.sub(r"(?<=10)(?=[⁻⁺⁰¹²³⁴-⁹])", "^", heading).replace("–", "-"))
    if found := _POWER.search(text):
        power = int(found[2] or found[3] or found[4])
        factor, sure = 10.0**power, power < 0 or not found[1]
    elif found := _LEADING.search(text):
        factor, sure = float(found[1]), True
    elif found := _MULTIPLE.search(text):
        factor, sure = 1.0, False
    else:
        return text, 1.0, True
    rest = f"{text[: found.start()]} {text[found.end() :]}"
    return tidy(re.sub(r"[(\[] *[)\]]", " ", rest)), factor, sure


def sizes_in(text: str) -> Iterator[tuple[tuple[int, int], Any]]:
    """Each number with a unit in a sentence: its span, and the quantity."""
    for found in _SIZE.finditer(text):
        tail = re.match(r"[^,;:=()\[\]]{0,20}", text[found.end() :])
        pieces = re.split(r"(?=[ _])", tail[0] if tail else "")
        for count in (3, 2, 1):
            spelt = "".join(pieces[:count])
            unit = parse_unit(spelt)
            # In "16 mm L = 2 m", the L is not part of the unit.
            if unit is not None and (count == 1 or re.search(r"(?i)deg|°|pa|-1", spelt)):
                number = float(found[1].replace(",", ".")) / int(found[2] or 1)
                grouped = re.fullmatch(r"[1-9]\d{0,2},\d00", found[1]) and unit == ureg.mm
                number *= 10.0 ** int(found[3] or 0) * (1000 if grouped else 1)
                yield (found.start(), found.end() + len(spelt)), Quantity(number, unit)
                break


def scaled_unit(text: str) -> tuple[Any, float | None]:
    """The unit of an option such as 'L/s' or '1e-4 m3/s', and its factor if it has one."""
    parts = _NUMBER.fullmatch(tidy(text[:100]))
    if not parts or parts[2]:
        return parse_unit(text), None
    factor = float(parts[1].replace(",", "."))
    return parse_unit(parts[3]) if 0 < factor < float("inf") else None, factor


def option(name: str, value: Input | str, *units: str) -> tuple[float, str]:
    """A positive size in the first of `units` that suits it, and that unit.

    Text must carry its unit. A plain number is taken to be in the first unit.
    """
    if isinstance(value, str):
        parts = _NUMBER.fullmatch(tidy(value[:100]))
        unit = parts and parse_unit(parts[3])
        if not parts or unit is None:
            example = _EXAMPLES.get(units[0], "1mPa.s")
            raise LabFileError(
                f"--{name} needs a number and a known unit, such as {example}; got {shown(value)}"
            )
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", parts[1]):
            raise LabFileError(f"--{name} {shown(value)} is ambiguous: write it without a comma")
        number = float(parts[1].replace(",", ".")) / (float(parts[2] or 1) or float("nan"))
        value = Quantity(number, unit)
    suits = [u for u in units if isinstance(value, pint.Quantity) and value.is_compatible_with(u)]
    chosen = (suits or units)[0]
    try:
        return read_scalars(**{name: positive(value, chosen)})[0], chosen
    except ValueError as error:
        raise LabFileError(f"--{error}") from None
