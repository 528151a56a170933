"""The picture of a furnace and its brick chimney. Heights in it start from the grate."""

from functools import cache

import numpy as np

from hydrobook.explorers._drawing import HEIGHT, canvas, equation, thermometer
from hydrobook.explorers.machinery import Reading
from hydrobook.figures import (
    AUTHOR,
    FIRE,
    GUIDE,
    HOT,
    INK,
    PANEL,
    PAPER,
    SOLID,
    TODAY,
    WATER,
    Point,
    Scene,
    Shape,
    strokes,
)

_FLOOR, _GROUND = -32, -14
_AXIS, _FOOT, _NECK, _BORE = 184, 23, 15, 7  # the stack's middle, and its half-widths
_COURSES = 18
_MORTAR = {"color": SOLID, "linewidth": 0.8}
_STOKER = 1.75  # m
# Half of his outline, from between the legs to the neck, in shares of his height
_HALF = np.column_stack(
    [[0, 0.04, 0.11, 0.1, 0.13, 0.17, 0.14, 0.03], [0.42, 0, 0, 0.7, 0.45, 0.46, 0.8, 0.84]]
)
_BODY = np.vstack([_HALF, _HALF[::-1] * [-1, 1]]).T
_HEAD = np.exp(2j * np.pi * np.arange(10) / 10)


def _bricks(scene: Scene, outline: Point) -> None:
    scene.fill(outline, colour=AUTHOR["color"])
    scene.fill(outline, colour=GUIDE["color"], opacity=0.45)


@cache
def _backdrop() -> list[Shape]:
    """The sky, the ground and the furnace's brickwork."""
    scene = canvas(_FLOOR)
    scene.box(0, _GROUND, PANEL, _FLOOR + HEIGHT, WATER, opacity=0.45)
    scene.ground([0, PANEL], _GROUND, _FLOOR)
    _bricks(scene, ([24, 24, 34, 94, 104, 166, 166], [_GROUND, 34, 44, 44, 30, 30, _GROUND]))
    rows = np.arange(_GROUND, 30, 5.5)
    joints = np.arange(30, 160, 11) + 5.5 * (np.arange(len(rows)) % 2)[:, None]
    scene.line(strokes(24, rows + 5.5, 166, rows + 5.5), style=_MORTAR)
    scene.line(strokes(joints, rows[:, None], joints, rows[:, None] + 5.5), style=_MORTAR)
    arch = np.linspace(38, 90, 7)
    scene.line(strokes(arch, 37, arch, 44), style=_MORTAR)
    scene.box(24, _GROUND, 96, 0, PAPER)  # the ash pit
    scene.arrow((3, -8), (44, -8))
    scene.label("air", (3, -23), "left")
    scene.label("furnace (not to scale)", (32, -23), "left")
    scene.label("suction", (216, -23), "left")
    return scene.shapes


@cache
def _fire(bed: float) -> list[Shape]:
    """Flames over coal on a grate, through which the air rises. `bed` is in tommer."""
    scene, depth = canvas(_FLOOR), 2.6 * bed
    x = np.linspace(32, 96, 17)
    tongues = np.array([0, 11, 3, 16, 5, 12, 3, 18, 6, 13, 4, 16, 5, 11, 3, 8, 0])
    lean = 0.25 * tongues
    scene.fill((x + lean, depth + tongues), colour=FIRE)
    scene.fill((x + lean / 2, depth + 0.45 * tongues), colour=AUTHOR["color"], opacity=0.7)
    scene.box(32, 0, 96, depth, INK)
    scene.box(32, 0, 96, depth, AUTHOR["color"], opacity=0.3)
    scene.dots((x[1:-1], depth * (0.25 + tongues[1:-1] / 36)), colour=FIRE, size=2)
    scene.dots((x[1::2], -1), size=4)
    for place in (56, 72, 88):
        scene.arrow((place, -13), (place, -3), {"color": INK, "linewidth": 1})
    scene.arrow((116, 15.5), (156, 15.5))
    return scene.shapes


def _masonry(scene: Scene, top: float) -> None:
    """A tapering shaft with a cap, in courses of brick."""
    sides = np.array([-_FOOT, -_NECK, -_NECK - 4, -_NECK - 4, -_NECK - 1, -_NECK - 1])
    levels = np.array([_GROUND, top - 13, top - 9, top - 4, top - 4, top])
    outline = _AXIS + np.append(sides, -sides[::-1]), np.append(levels, levels[::-1])
    _bricks(scene, outline)
    y = np.linspace(_GROUND, top - 13, _COURSES + 1)
    half = np.linspace(_FOOT, _NECK, _COURSES + 1)
    scene.line(strokes(_AXIS - half[1:], y[1:], _AXIS + half[1:], y[1:]), style=_MORTAR)
    bond = _BORE + (half[1:] - _BORE) * np.resize([0.33, 0.67], _COURSES)
    joints = _AXIS + np.array([-bond, bond])
    scene.line(strokes(joints, y[:-1], joints, y[1:]), style=_MORTAR)


def _gas(scene: Scene, top: float, heat: float) -> None:
    """The way from the fire to the sky, cut open, and brighter as `heat` goes from 0 to 1."""
    left, right = _AXIS - _BORE, _AXIS + _BORE
    way = (
        [32, 32, 38, 91, 101, left, left, right, right, 96, 96],
        [0, 31, 37, 37, 23, 23, top, top, 8, 8, 0],
    )
    scene.fill(way, colour=HOT)
    scene.fill(way, colour=FIRE, opacity=0.4 * heat)
    scene.arrow((_AXIS, 0.55 * top), (_AXIS, 0.88 * top))
    for across, up, size in ((1, 6, 14), (11, 15, 19), (29, 21, 23)):
        puff = _AXIS + across, top + up
        scene.dots(puff, colour=GUIDE["color"], size=size, opacity=0.4 - across / 160)


def _suction(scene: Scene, top: float, draught: float) -> None:
    """It grows in proportion to the depth below the neutral plane, to `draught` Pa at the fire."""
    edge, reach = _AXIS + _FOOT + 9, 0.6 * draught
    scene.fill(([edge, edge + reach, edge], [0, 0, top]), colour=TODAY["color"], opacity=0.2)
    for share in (0, 0.25, 0.5):
        scene.arrow((edge + (1 - share) * reach, share * top), (edge, share * top), TODAY)


def _stoker(scene: Scene, size: float) -> None:
    head = complex(290, _GROUND) + size * (0.92j + 0.08 * _HEAD)
    scene.fill((290 + size * _BODY[0], _GROUND + size * _BODY[1]), colour=INK)
    scene.fill((head.real, head.imag), colour=INK)


@cache
def _weather(outside: float) -> list[Shape]:
    scene = canvas(_FLOOR)
    scene.dots((22, 215), colour=FIRE, size=20, opacity=(outside + 20) / 60)
    thermometer(scene, (10, 49), 63 + 0.4 * outside, 81, size=10)
    scene.label(Reading(outside, "°C", places=0), (18, 62), "left")
    return scene.shapes


def stack_scene(
    height: float, his: float, draught: float, stack: float, outside: float, bed: float
) -> Scene:
    """Today's `height`, Colding's and the stoker's share a scale, which shrinks as they grow."""
    scene = canvas(_FLOOR)
    top = 76 * height**0.185  # a taller stack is always drawn taller
    metre = top / height
    scene.shapes += _backdrop()
    scene.line((0, top), (PANEL, top))
    _masonry(scene, top)
    _gas(scene, top, stack / 400)
    scene.shapes += _fire(bed)
    _suction(scene, top, draught)
    _stoker(scene, _STOKER * metre)
    left, right = _AXIS - _FOOT - 4, _AXIS + _FOOT + 4
    scene.outline(([left, left, right, right], [30, his * metre, his * metre, _GROUND]))
    scene.label("Colding", (left - 4, his * metre), "right", colour=AUTHOR["color"])
    scene.label("neutral plane", (3, top + 9), "left")
    scene.dimension((312, 0), (312, top), "")
    equation(scene, "H", Reading(height, "m"), (262, top + 9))
    scene.shapes += _weather(outside)
    return scene
