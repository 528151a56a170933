"""Parts of Colding's rig, for the scenes of the chapters on his experiments."""

from typing import Any

import numpy as np

from hydrobook.explorers._authors import COLDING
from hydrobook.explorers.machinery import Units
from hydrobook.figures import DENSE, PAPER, SOLID, WATER, Scene, ring
from hydrobook.units import FOD

SURFACE: dict[str, Any] = {"color": DENSE, "linewidth": 1.5}
#: Colding gives depths in fod, and flows by the second, in these experiments.
DEPTHS = Units(COLDING.name, {"mm": ("fod", 1000 * FOD)})
LEVELS = Units(
    COLDING.name,
    {**COLDING.pairs, "L/s": ("fod³/s", 1000 * FOD**3), "cm": ("inches", 2.54)},
)


def wetted_arc(centre: tuple[float, float], radius: float, fill: float) -> tuple[Any, Any]:
    """The wall of a round pipe, as far up as this share of its bore."""
    turn = np.arccos(1 - 2 * fill) * np.linspace(-1, 1, 21)
    return centre[0] + radius * np.sin(turn), centre[1] - radius * np.cos(turn)


def section(scene: Scene, centre: tuple[float, float], radius: float, fill: float | None) -> None:
    """A pipe seen from its end, with water to this share of its bore. With none, it is shut."""
    wall = ring(centre, radius)
    scene.fill(wall, colour=SOLID if fill is None else PAPER)
    if fill is not None:
        x, y = wetted_arc(centre, radius, fill)
        scene.fill((x, y), colour=WATER)
        scene.line((x[[0, -1]], y[0]), style=SURFACE)
    scene.wall(wall)


def basin(scene: Scene, left: float, bottom: float, right: float, top: float, level: float) -> None:
    """The water in a tank. If its level was not read, which is NaN, the tank is shut."""
    if np.isnan(level):
        scene.box(left, bottom, right, top, SOLID)
    else:
        scene.box(left, bottom, right, level)
        scene.line((left, level), (right, level), style=SURFACE)
