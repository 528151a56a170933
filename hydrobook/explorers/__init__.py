"""The book's explorers. Leave one as the last line of a cell to show it."""

from hydrobook.explorers._air import air_main, blowing_engine, wind_reservoir
from hydrobook.explorers._definition import Explorer, Frame, Impossible, Slider
from hydrobook.explorers._draught import any_fluid, chimney, gas_main

__all__ = [
    "Explorer",
    "Frame",
    "Impossible",
    "Slider",
    "air_main",
    "any_fluid",
    "blowing_engine",
    "chimney",
    "gas_main",
    "wind_reservoir",
]
