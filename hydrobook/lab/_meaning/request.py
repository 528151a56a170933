"""What the user has said about the file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Request:
    """The options, checked. `sizes` are in SI; `units` gives a role's unit, and factor or None."""

    names: Mapping[str, str | int] = field(default_factory=dict)
    units: Mapping[str, tuple[Any, float | None]] = field(default_factory=dict)
    sizes: Mapping[str, float] = field(default_factory=dict)
    amount: Any = None
    totals: set[str] | None = None
    manometer: str | float | None = None
    pipe: str | None = None
    ignore: Sequence[str | int] = ()
    use_hidden: bool = False
    decimal: str | None = None
