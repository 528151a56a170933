"""The explorer of "Heat through the wall"."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers.johansen import _haque as haque
from hydrobook.explorers.johansen._gas_jet import K
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider
from hydrobook.figures import FIRE, HOT, Scene
from hydrobook.sources import johansen

_CAPACITY = haque.FIRST_MASS * haque.GAS_CONSTANT / (K - 1)  # J/K, of the gas at first
_HEAT = {"color": FIRE, "linewidth": 2.5}
_HALF_ARROW = 2  # kW, at which the arrows of heat have half of their greatest length


@cache
def _by_his_rule(conductance: float) -> haque.Gas:
    """Each time is the end of a run of that length, for which his rule gives one exponent."""
    n = johansen.effective_exponent(conductance * haque.SECONDS / _CAPACITY)
    return haque.his_run(n, haque.COEFFICIENT)


def _draw_wall(figure: Figure) -> dict[str, Line2D]:
    return haque.draw_panels(figure, "his rule, beyond its range", "today")


def _heat_arrows(scene: Scene, kilowatts: float) -> None:
    share = kilowatts / (kilowatts + _HALF_ARROW)
    for x in np.linspace(haque.LEFT + 24, haque.RIGHT - 24, 4):
        for side in (-1, 1):
            wall = haque.AXIS + side * (haque.RADIUS + 1)
            scene.arrow((x, wall), (x, wall - side * haque.RADIUS * share), _HEAT)
    middle = (haque.LEFT + haque.RIGHT) / 2
    scene.label("steel wall, held at 288 K", (middle, 35))
    scene.label("heat coming in:", (middle + 15, 15), "right")
    scene.label(Reading(kilowatts, "kW", places=1), (middle + 22, 15), "left")


def _wall(time: float = haque.CLOCK.start, transfer: float = 70) -> Frame:
    conductance = transfer * haque.WALL_AREA
    his, (ours, flow) = _by_his_rule(conductance), haque.our_run(haque.COEFFICIENT, conductance)
    scene = haque.vessel_scene(time, ours, his, flow, wall=HOT)
    _heat_arrows(scene, conductance * (haque.FIRST_KELVIN - float(ours.at(time).kelvin)) / 1000)
    return haque.vessel_frame(time, ours, his, scene)


wall_heat = Explorer(
    "The same nitrogen, warmed by its steel wall",
    [haque.CLOCK, Slider.over("transfer", "Heat transfer", "W/m²K", 5, 500, start=70, log=True)],
    _draw_wall,
    _wall,
    scene="A steel cylinder blows a jet of nitrogen, and arrows of heat enter the gas from the "
    "wall. A pressure gauge and a thermometer show today's theory, with Johansen's rule dashed.",
    units=JOHANSEN,
)
