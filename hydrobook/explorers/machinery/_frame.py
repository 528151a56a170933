"""What a model returns: one state of the apparatus, with its curves and its numbers."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from hydrobook.explorers.machinery._controls import SI_ONLY, Units, with_unit
from hydrobook.figures import Scene


class Impossible(ValueError):
    """Raised by a model whose sliders describe no possible state. The reader sees the text."""


class Form(NamedTuple):
    """How a number is written. ``explorer.js`` has the twin of `write`."""

    factor: float
    unit: str
    places: int | None
    digits: int
    signed: bool

    def write(self, value: float) -> str:
        value, places = value * self.factor, self.places
        if not math.isfinite(value):
            return "–"
        if places is None:
            scientific = f"{value:.{self.digits - 1}e}"
            value, places = float(scientific), self.digits - 1 - int(scientific.split("e")[1])
        number = f"{value:{'+' * self.signed}z.{max(places, 0)}f}"
        return with_unit(number.replace("-", "−"), self.unit)


class Reading(str):
    """A number with its unit, as text. A page can interpolate it, and change its unit.

    It shows `places` decimals if they are given, and otherwise `digits` significant figures,
    which suits a number that keeps away from zero.

    >>> Reading(0.04567, "m/s"), Reading(-2.26, "%", places=1, signed=True)
    ('0.0457 m/s', '−2.3 %')
    """

    value: float
    _form: Form

    def __new__(
        cls,
        value: Any,
        unit: str = "",
        places: int | None = None,
        digits: int = 3,
        signed: bool = False,
    ) -> Self:
        form = Form(1, unit, places, digits, signed)
        self = super().__new__(cls, form.write(float(value)))
        self.value, self._form = float(value), form
        return self

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.value, *self._form[1:]

    def form(self, units: Units = SI_ONLY, his: bool = False) -> Form:
        """How it is written in SI or in the author's units, to about the same precision."""
        if not (his or units.pairs):
            return self._form
        factor, unit = units.convert(self._form.unit, his)
        places = self._form.places
        if places is not None:
            places = max(0, round(places - math.log10(factor)))
        return self._form._replace(factor=factor, unit=unit, places=places)


class Phrase(str):
    """Words and readings as one text, in which each reading can still be interpolated.

    >>> Phrase(Reading(52, "mm", places=0), " deep")
    '52 mm deep'
    """

    parts: tuple[str, ...]

    def __new__(cls, *parts: str) -> Self:
        self = super().__new__(cls, "".join(parts))
        self.parts = tuple(piece for part in parts for piece in pieces(part))
        return self

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.parts


def pieces(text: str) -> tuple[str, ...]:
    """The plain texts and the readings that a read-out or a label is made of."""
    return text.parts if isinstance(text, Phrase) else (text,)


def written(text: str, units: Units, his: bool) -> str:
    """A read-out or a label in the units that the reader has chosen."""
    return "".join(
        part.form(units, his).write(part.value) if isinstance(part, Reading) else str(part)
        for part in pieces(text)
    )


class WithFormer(dict[str, Any]):
    """Read-outs or curves, and `former` ones that are not shown but can be looked up by name."""

    def __init__(self, shown: Mapping[str, Any], former: Mapping[str, Any]) -> None:
        super().__init__(shown)
        self._former = former

    def __missing__(self, name: str) -> Any:
        return self._former[name]


@dataclass(frozen=True)
class Frame:
    """One state: (x, y) for each line and the text of each read-out, by name; and the scene.

    A page interpolates only between states that agree in their message, their plain texts, their
    parts and their numbers of points. If the physics jumps while those stay the same, name each
    side of the jump in `regime`.
    """

    curves: Mapping[str, tuple[Any, Any]] = field(default_factory=dict)
    readouts: Mapping[str, str] = field(default_factory=dict)
    message: str = ""
    scene: Scene | None = None
    regime: Hashable = None
