"""Small things that a chapter shows: tables, and the guard on numbers quoted in prose."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from tabulate import tabulate

__all__ = ["Shown", "percent", "quoted", "table"]

BUILD_FLAG = "HYDROBOOK_BUILD"  # the book's Sphinx extension sets this for its kernels

# JupyterLab reads no style sheet of ours, so a box carries its own look. The page drops it.
_BOXES = {
    "result": "border: 2px solid #0072b2; border-radius: 6px; padding: 8px 16px",
    "example": "border-left: 4px solid #009e73; padding-left: 14px",
    "author": "border-left: 3px dashed #d55e00; padding-left: 14px",
    "caption": "font-size: 90%",
}
_LABEL = "font-size: 80%; font-weight: bold; text-transform: uppercase"


def boxed(kind: str, markdown: str, label: str = "") -> str:
    """Markdown in one of the book's boxes."""
    heading = f'<div class="hb-label" style="{_LABEL}">{escape(label, quote=False)}</div>\n'
    opening = f'<div class="hb-{kind}" style="{_BOXES[kind]}">\n{heading * bool(label)}'
    return f"{opening}\n{markdown}\n\n</div>"


def in_build() -> bool:
    """Whether this kernel's outputs are going into the HTML, where no widget can work."""
    return bool(os.environ.get(BUILD_FLAG))


@dataclass(frozen=True, repr=False)
class Shown:
    """Markdown that a cell displays."""

    markdown: str

    def _repr_markdown_(self) -> str:
        return self.markdown

    def __repr__(self) -> str:
        return "<table>"


def table(rows: Iterable[Sequence[object]], header: Sequence[str], digits: int = 4) -> Shown:
    """A table whose floats show `digits` significant figures. Strings are kept as typed."""
    cells = [[f"{x:.{digits}g}" if isinstance(x, float) else x for x in row] for row in rows]
    return Shown(tabulate(cells, header, tablefmt="github", disable_numparse=True))


def percent(fraction: float, places: int = 0) -> str:
    """A relative error as the book prints it, with its sign.

    >>> print(percent(-0.262).split(), percent(0.003, 1).split())
    ['−26', '%'] ['+0.3', '%']
    """
    return f"{100 * fraction:+z.{places}f}\N{NO-BREAK SPACE}%".replace("-", "−")


def quoted(value: float, prose: str) -> None:
    """Assert that a computed value rounds to the digits that the prose quotes.

    >>> quoted(37.8, "38")
    """
    places = -int(Decimal(prose).as_tuple().exponent)
    if not abs(float(value) - float(prose)) <= 0.5000001 * 10.0**-places:
        raise AssertionError(f"{float(value):.8g} does not round to {prose}")
