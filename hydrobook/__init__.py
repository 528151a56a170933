"""The package under the book.

``modern`` holds today's formulas in SI, ``sources`` each historical text's formulas in its
author's units, and ``units`` the way between them. ``checks``, ``explorers``, ``figures`` and
``notebook`` serve the chapters and need the ``book`` extra.
"""

from hydrobook import modern, sources, units

__all__ = ["modern", "sources", "units"]
