"""The explorer of "Changes of section"."""

from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.johansen._head_lines import ENERGY, PRESSURE, add_key
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    DENSE,
    GUIDE,
    INK,
    TODAY,
    Scene,
    moving_dot,
    moving_line,
)
from hydrobook.sources import johansen
from hydrobook.units import GRAVITY

_RATIOS = np.linspace(0, 1, 21)
_UNIT_HEAD = np.sqrt(2 * GRAVITY)  # the speed whose head is 1
_SUDDEN = 180  # degrees
_REATTACHES = 8  # roughly how far behind a step the stream meets the wall, in heights of the step

# The scene is in pixels.
_MOUTH, _END, _AXIS = 70, 318, 60
_TOP, _VELOCITY_HEAD = 234, 75  # the energy line over the throat, and the scale of heads
_ALONG = np.linspace(0, 1, 15) ** 1.5  # shares of the length in which the stream spreads
_TURN = np.linspace(0.6, 2 * np.pi, 19)
_EDDY = {"color": INK, "linewidth": 1}


class _Widening(NamedTuple):
    """The two radii, the length of the cone, and the length in which the stream spreads."""

    narrow: float
    wide: float
    cone: float
    spread: float

    @classmethod
    def of(cls, ratio: float, angle: float) -> "_Widening":
        """To scale. The view draws back to make room for a long cone."""
        step = 1 - np.sqrt(ratio)
        cone = step / np.tan(np.radians(angle / 2))
        spread = (cone**4 + (_REATTACHES * step) ** 4) ** (1 / 4)
        wide = 205 / (spread**4 + 5.6**4) ** (1 / 4)
        return cls(wide * (1 - step), wide, wide * cone, wide * spread)


def _draw_widening(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 1), ylim=(0, 2), xlabel="narrow area / wide area")
    ax.set(yticks=[0, 0.5, 1, 1.5, 2], ylabel="loss / throat's velocity head")
    return {
        "his": moving_line(ax, AUTHOR, "Johansen"),
        "ours": moving_line(ax, TODAY, "today"),
        "ratio": moving_line(ax, GUIDE),
        "his dot": moving_dot(ax, AUTHOR),
        "our dot": moving_dot(ax, TODAY),
    }


def _add_heads(scene: Scene, pipe: _Widening, his: float, ours: float) -> None:
    """Only the ends are computed. Between them, head is lost in step with the velocity head."""
    radius = pipe.narrow + (pipe.wide - pipe.narrow) * _ALONG
    x = np.concatenate([[2], _MOUTH + pipe.spread * _ALONG, [_END]])
    kinetic = np.pad((pipe.narrow / radius) ** 4, 1, "edge")
    spent = _VELOCITY_HEAD * (1 - kinetic) / (1 - kinetic[-1])
    energy = _TOP - ours * spent
    level = energy - _VELOCITY_HEAD * kinetic
    for at, height in ((_MOUTH - 12, level[0]), (x[8], level[8]), (x[-2] + 8, level[-1])):
        scene.standpipe((at, _AXIS), height, _TOP + 4)
    scene.standpipe((_END - 12, _AXIS), level[-1], _TOP + 4)
    scene.line((x, energy), style=ENERGY)
    scene.line((x, level), style=PRESSURE)
    scene.outline((x, _TOP - his * spent))
    scene.dimension((6, level[0]), (6, _TOP), "v₁²/2g", "left", (4, 0))


def _add_pipe(scene: Scene, pipe: _Widening) -> None:
    bores = 2 * np.array([pipe.narrow, pipe.narrow, pipe.wide, pipe.wide])
    walls = [2, _MOUTH, _MOUTH + pipe.cone, _END]
    scene.water(walls, _AXIS - bores / 2, _AXIS + bores / 2)
    scene.water(
        [2, _MOUTH, _MOUTH + pipe.spread, _END], _AXIS - bores / 2, _AXIS + bores / 2, DENSE
    )
    scene.pipe(walls, _AXIS, bores, colour=None)
    scene.arrow((14, _AXIS), (58, _AXIS))
    scene.arrow((272, _AXIS), (272 + 44 * (pipe.narrow / pipe.wide) ** 2, _AXIS))


def _add_eddies(scene: Scene, pipe: _Widening) -> None:
    """One in each corner that the stream does not fill, turning with the stream beside it."""
    step, empty = pipe.wide - pipe.narrow, 1 - pipe.cone / pipe.spread
    slant = step / pipe.spread
    dx = 0.17 * empty * pipe.spread * np.cos(_TURN)
    x = pipe.cone + 0.2 * empty * pipe.spread + dx
    y = pipe.wide - empty * step * (0.42 - 0.24 * np.sin(_TURN)) + 0.4 * slant * dx
    for side in (-1, 1):
        scene.line((_MOUTH + x, _AXIS + side * y), style=_EDDY, opacity=empty)


def _widening_scene(ratio: float, cone: float, his: float, ours: float) -> Scene:
    scene, pipe = canvas(), _Widening.of(ratio, cone)
    add_key(scene, 251, "with Johansen's loss")
    _add_heads(scene, pipe, his, ours)
    _add_pipe(scene, pipe)
    _add_eddies(scene, pipe)
    scene.label("throat A₁, v₁", (2, 8), "left")
    scene.label("pipe A₂, v₂", (_END, 8), "right")
    if cone == _SUDDEN:
        x = _MOUTH + np.array([0, 1, 1, 0, 0]) * (pipe.spread + 16)
        y = _AXIS + np.array([-1, -1, 1, 1, -1]) * (pipe.wide - 3)
        scene.line((x, y), style=GUIDE | {"color": INK, "linewidth": 1.6})
    return scene


def _widening(ratio: float, cone: float) -> Frame:
    ratios = np.append(_RATIOS, ratio)  # the curve's, then the slider's
    his_loss = johansen.sudden_loss if cone == _SUDDEN else johansen.gradual_loss
    his = np.asarray(his_loss(_UNIT_HEAD, ratios))
    ours = np.asarray(modern.expansion_loss(_UNIT_HEAD, ratios, np.radians(cone)))
    return Frame(
        {
            "his": (_RATIOS, his[:-1]),
            "ours": (_RATIOS, ours[:-1]),
            "ratio": ([ratio, ratio], [0, 2]),
            "his dot": (ratio, his[-1]),
            "our dot": (ratio, ours[-1]),
        },
        {
            "Loss, Johansen": Reading(his[-1], "velocity heads", places=2),
            "Loss, today": Reading(ours[-1], "velocity heads", places=2),
        },
        scene=_widening_scene(ratio, cone, his[-1], ours[-1]),
    )


widening = Explorer(
    "What does a widening cost?",
    [
        Slider.over("ratio", "Narrow / wide area", "", 0.1, 0.9, start=0.3),
        Slider.over("cone", "Angle of the cone", "°", 5, _SUDDEN, start=_SUDDEN, log=True),
    ],
    _draw_widening,
    _widening,
    scene="A stream from a throat spreads to fill a wider pipe, with eddies in the corners. The "
    "water in the standpipes rises along the pipe while the energy line falls, and Johansen's "
    "falls further. At a sudden step, a dotted box encloses the mixing.",
)
