"""The picture of a gas main that runs from the works over a hillside."""

import numpy as np

from hydrobook._inputs import Array
from hydrobook.explorers._drawing import HEIGHT, canvas
from hydrobook.explorers.machinery import Reading
from hydrobook.figures import DENSE, FIRE, GAS, INK, PANEL, PAPER, WATER, Scene

#: Places along the main, as shares of its length, and their shares of its rise
ALONG = np.linspace(0, 1, 17)
CLIMB = (1 - np.cos(np.pi * ALONG)) / 2

_START, _RUN, _DATUM, _COVER = 70, 203, 64, 11  # the main's start, length, level and depth
_STRETCH = 7
_X = _START + _RUN * ALONG
_GAUGES, _LAMPS, _ARROWS = (0, 8, 16), (4, 12, 15), (1, 5, 9, 13)
_TOMME = 8  # pixels of a gauge


def _gasholder(scene: Scene, works: float) -> None:
    """A bell that floats in a tank. Its load sets the pressure, which lowers the water inside."""
    ground = _DATUM + _COVER
    brim, crown = ground + 24, ground + 62
    scene.box(6, ground, 62, brim, DENSE)
    bell = [12, 12, 22, 46, 56, 56], [ground + 4, crown - 5, crown, crown, crown - 5, ground + 4]
    inside = brim - 5 * works
    scene.fill((bell[0], [inside, *bell[1][1:-1], inside]), colour=GAS)
    scene.wall(bell)
    scene.wall(([6, 6, 62, 62], [brim + 4, ground, ground, brim + 4]))
    scene.wall(([6, 6, 62, 62], [brim, crown + 20, crown + 20, brim]), width=1)
    scene.box(24, crown, 44, crown + 5 * works, INK)
    scene.label("works", (34, crown + 45))
    scene.label(Reading(works, "tommer", places=2), (6, crown + 29), "left")


def _lamp(scene: Scene, x: float, ground: float, pressure: float) -> None:
    """A street lamp, whose flame grows with the pressure."""
    base, flame = ground + 24, 2 + 2.6 * pressure
    scene.wall((x, ground - _COVER + 4), (x, base))
    glass = x + np.array([-4, -7, 0, 7, 4, -4]), base + np.array([0, 14, 19, 14, 0, 0])
    scene.fill(glass, colour=PAPER)
    scene.dots((x, base + 7), colour=FIRE, size=26, opacity=0.1 * pressure)
    drop = np.array([[0, -0.28, -0.2, 0, 0.2, 0.28], [0, 0.25, 0.55, 1, 0.55, 0.25]])
    scene.fill((x + flame * drop[0], base + 1 + flame * drop[1]), colour=FIRE)
    scene.wall(glass, width=1)


def hill_scene(slope: float, pressures: Array, works: float, velocity: float) -> Scene:
    """`slope` is the rise over the length; `pressures` are in tommer, at each place of ALONG."""
    scene = canvas()
    main = _DATUM + _STRETCH * _RUN * slope * CLIMB
    ground = main + _COVER
    scene.box(0, 0, PANEL, HEIGHT, WATER, opacity=0.45)
    scene.ground([0, *_X, PANEL], [ground[0], *ground, ground[-1]], 0)
    _gasholder(scene, works)
    route = [34, 34, *_X, PANEL], [ground[0] + 28, _DATUM, *main, main[-1]]
    scene.line((_START, _DATUM), (308, _DATUM))
    scene.wall(route, width=10)
    scene.line(route, style={"color": GAS, "linewidth": 8})
    for i in _ARROWS:
        tail, step = np.array([_X[i], main[i]]), np.array([_X[2] - _X[0], main[i + 2] - main[i]])
        scene.arrow(tuple(tail), tuple(tail + step * velocity / 8))
    for i in _LAMPS:
        _lamp(scene, _X[i], ground[i], pressures[i])
    for i in _GAUGES:
        foot = _X[i], ground[i] + 12
        scene.wall((_X[i], main[i] + 4), foot, width=1.3)
        scene.manometer(foot, _TOMME * pressures[i], 44, DENSE)
    for i, shift in ((0, 38), (-1, 2)):
        reading = Reading(pressures[i], "tommer", places=2)
        scene.label(reading, (_X[i], ground[i]), shift=(shift, 72))
    scene.dimension((304, _DATUM), (304, main[-1]), "H", "left", (5, 0))
    scene.label(f"heights stretched {_STRETCH} times", (4, 10), "left")
    return scene
