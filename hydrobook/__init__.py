"""The package under the book.

``modern`` holds today's formulas in SI, ``sources`` each historical text's formulas in its
author's units, and ``units`` the way between them. ``sections`` is the geometry of a part-full
conduit, and ``sewer_design`` sizes one. ``measured`` holds the published values that the
chapters quote, and ``lab`` reduces your own. ``checks``, ``explorers``, ``figures``, ``notebook``
and ``exercises`` serve the chapters, ``course`` the assignments and ``book`` the build; these
need the ``book`` extra.
"""

from typing import TYPE_CHECKING

from hydrobook._deferred import submodules

__all__ = ["lab", "measured", "modern", "sections", "sewer_design", "sources", "units"]

if TYPE_CHECKING:
    from hydrobook import lab, measured, modern, sections, sewer_design, sources, units
else:
    __getattr__, __dir__ = submodules(__name__, __all__)
