"""Plots and sketches. A line's style says whose it is, the same throughout the book.

``AUTHOR`` is the historical text, ``TODAY`` today's theory, ``VARIANT`` a second version of
either, ``MEASURED`` an experiment and ``GUIDE`` a line to read by. Pass one as ``**AUTHOR``.
A `Scene` draws an apparatus, for a sketch or an explorer, in ``WATER``, ``DENSE`` (deeper water),
``GAS``, ``HOT``, ``FIRE`` and ``SOLID``.
"""

from hydrobook.figures import sketches
from hydrobook.figures._moody import draw_moody, sewer_points
from hydrobook.figures._paint import PIXEL, paint, sheet, show
from hydrobook.figures._scene import PANEL, TEXT, Look, Point, Scene, Shape, ring, sample, strokes
from hydrobook.figures._style import (
    AUTHOR,
    DENSE,
    FIRE,
    GAS,
    GUIDE,
    HOT,
    INK,
    MEASURED,
    PAPER,
    SOLID,
    TODAY,
    VARIANT,
    WATER,
    book_style,
    moving_area,
    moving_dot,
    moving_line,
    plot,
    plot_file,
)

__all__ = [
    "AUTHOR",
    "DENSE",
    "FIRE",
    "GAS",
    "GUIDE",
    "HOT",
    "INK",
    "MEASURED",
    "PANEL",
    "PAPER",
    "PIXEL",
    "SOLID",
    "TEXT",
    "TODAY",
    "VARIANT",
    "WATER",
    "Look",
    "Point",
    "Scene",
    "Shape",
    "book_style",
    "draw_moody",
    "moving_area",
    "moving_dot",
    "moving_line",
    "paint",
    "plot",
    "plot_file",
    "ring",
    "sample",
    "sewer_points",
    "sheet",
    "show",
    "sketches",
    "strokes",
]
