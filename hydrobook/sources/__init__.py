"""Each historical text's formulas, as its author meant them and in his units.

They are here to be studied; design with `hydrobook.modern`. Arguments may be floats, lists,
arrays, Series or pint quantities. Results are plain numbers in the author's units.
"""

from typing import TYPE_CHECKING

from hydrobook._deferred import submodules

__all__ = ["colding_draught", "colding_sewers", "johansen", "vienna_air"]

if TYPE_CHECKING:
    from hydrobook.sources import colding_draught, colding_sewers, johansen, vienna_air
else:
    __getattr__, __dir__ = submodules(__name__, __all__)
