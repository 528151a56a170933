"""What a check finds, and how an error is put in words."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from hydrobook.measured import Errors

MARK = "✓"


class CheckFailed(AssertionError):
    """What the chapter claims is not what the computation found."""


@dataclass(frozen=True)
class Evidence:
    """The finding of one check, with its worst relative error where it measured one.

    `series` sums up the errors of a comparison at many points. `measured` says that the
    reference was measured, and `scatter` how well. `of_code` marks a check of this package,
    which says nothing about an author.
    """

    finding: str
    agrees: bool
    error: float | None = None
    _: KW_ONLY
    series: Errors | None = None
    measured: bool = False
    scatter: float | None = None
    of_code: bool = False

    def _repr_markdown_(self) -> str:
        return f"> {MARK} {self.finding}"

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        """What a notebook stores. The errors' last digits would differ between machines."""
        printer.text("<check>")


def in_percent(error: float, sign: str = "") -> str:
    """An error to two significant figures."""
    shown = 0 if abs(error) <= 1e-9 else 100 * error
    digits = np.format_float_positional(shown, 2, fractional=False, trim="-")
    return f"{sign if shown > 0 else ''}{digits}\N{NO-BREAK SPACE}%".replace("-", "−")
