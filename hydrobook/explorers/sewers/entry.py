"""The explorer of "How a stream forgets its entry"."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook._inputs import Array
from hydrobook.explorers._authors import COLDING
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider
from hydrobook.explorers.sewers._rig import SURFACE, section
from hydrobook.figures import AUTHOR, DENSE, GUIDE, VARIANT, Scene, moving_dot, moving_line
from hydrobook.sections import Circle
from hydrobook.sources import colding_sewers as colding

_LENGTH, _HIS_LENGTH = 250, 175  # fod, or diameters
_FORGOTTEN = 0.005  # the memory that Colding counts as none
_FASTEST, _STEEPEST = 12, 50  # fod/s, and 1 in this
_SHARES = np.linspace(0, 1, 17) ** 1.6  # of the length over which the stream forgets
_TAIL = np.array([0.04, 0.1, 0.2, 0.45, 1])  # of the rest of the pipe
_ARROWS = np.arange(5) * 48.0  # fod from the entry
_BANDS = np.linspace(0, 1, 7) ** 1.5  # of the tint, as shares of that length
# The scene, in pixels
_ENTRY, _END, _BED, _BORE, _DROP, _CHUTE = 46, 316, 126, 50, 70, 56


def _draw_entry(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(-6, _LENGTH), ylim=(0, 12.5), xlabel="diameters from the entry")
    ax.set(ylabel="velocity (fod/s)", xticks=[0, 100, _HIS_LENGTH, _LENGTH])
    return {
        "end": moving_line(ax, VARIANT, "uniform flow"),
        "his": moving_line(ax, AUTHOR, "Colding"),
        "entry": moving_dot(ax, AUTHOR),
        "forgotten": moving_dot(ax, VARIANT, "entry forgotten"),
    }


@cache
def _stream(depth: float) -> tuple[float, float]:
    """The hydraulic radius, and the length over which the stream forgets."""
    radius = float(Circle(1).hydraulic_radius(depth / 100))
    memory = float(colding.entry_velocity(1, 1, radius, 0)) ** 2  # after one fod
    return radius, np.log(_FORGOTTEN) / np.log(memory)


@cache
def _inset(fill: float) -> Scene:
    """The section, and the labels that stand still."""
    scene = canvas()
    section(scene, (280, 222), 32, fill)
    scene.label("section", (242, 222), "right")
    scene.label("enters at", (_ENTRY + 6, 222), "left")
    scene.label("forgets in", (_ENTRY - 3, 16), "left")
    scene.label("heights stretched", (_END, 16), "right")
    return scene


def _pipe_scene(speeds: Array, fall: float, fill: float, forgets: float) -> Scene:
    """The chute rises with the entry's velocity head. `speeds` are those at the arrows."""
    scene, deep = canvas(), _BORE * fill

    def bed(distance: Any) -> tuple[Array, Array]:
        share = distance / _LENGTH
        return _ENTRY + (_END - _ENTRY) * share, _BED - _DROP * _STEEPEST / fall * share

    x, y = bed(np.array([0, _LENGTH]))
    x, y = np.r_[4, x], np.r_[_BED + _CHUTE * (speeds[0] / _FASTEST) ** 2, y]
    scene.ground(x, y, 44)
    scene.water(x, y, y + deep)
    scene.water(x[:2], y[:2], y[:2] + deep, DENSE)
    for band in range(len(_BANDS) - 1):
        ends, floor = bed(forgets * _BANDS[band : band + 2])
        scene.water(ends, floor, floor + deep, DENSE, 1 - band / (len(_BANDS) - 1))
    scene.line((x, y + deep), style=SURFACE)
    scene.wall((x, y))
    scene.wall((x[1:], y[1:] + _BORE))

    above = _BORE * (0.14 + 0.36 * fill)
    tips = bed(_ARROWS + 44 * speeds / _FASTEST)
    for x0, y0, x1, y1 in zip(*bed(_ARROWS), *tips, strict=True):
        scene.arrow((x0, y0 + above), (x1, y1 + above))

    (mark,), (floor,) = bed(np.array([forgets]))
    scene.line((_ENTRY, _BED), (_ENTRY, 32), (mark, 32), (mark, floor + _BORE), style=GUIDE)
    scene.line((_ENTRY, 32), (mark, 32), style=VARIANT | {"linestyle": "-"})
    scene.label(Reading(forgets, "fod"), (_ENTRY + 68, 16), "left")
    scene.label(Reading(speeds[0], "fod/s"), (_ENTRY + 6, 205), "left")
    scene.shapes += _inset(fill).shapes
    return scene


def _entry(initial: float, fall: float, depth: float) -> Frame:
    radius, forgets = _stream(depth)
    reach = np.append(forgets * _SHARES, forgets + (_LENGTH - forgets) * _TAIL)
    places = np.r_[_HIS_LENGTH, _ARROWS, reach]
    speeds = np.asarray(colding.entry_velocity(places, initial, radius, 1 / fall))
    there, arrows, curve = np.split(speeds, [1, 1 + len(_ARROWS)])
    final = colding.eytelwein_velocity(radius, 1 / fall)
    return Frame(
        {
            "his": (reach, curve),
            "end": ([0, _LENGTH], [final, final]),
            "entry": (0, initial),
            "forgotten": (forgets, curve[len(_SHARES) - 1]),
        },
        {
            "Uniform flow": Reading(final, "fod/s"),
            "After 175 diameters": Reading(there[0], "fod/s"),
            "Forgets in": Reading(forgets, "diameters"),
        },
        scene=_pipe_scene(arrows, fall, depth / 100, forgets),
    )


stream_entry = Explorer(
    "A stream enters a sewer",
    [
        Slider.over("initial", "Velocity at the entry", "fod/s", 2, _FASTEST, start=8, log=True),
        Slider.over("fall", "Fall of 1 in", "", _STEEPEST, 800, start=100, log=True),
        Slider.over("depth", "Depth / bore", "%", 10, 100, start=50, log=True),
    ],
    _draw_entry,
    _entry,
    scene="A chute shoots water into a sloping sewer, seen from the side and in section. Arrows "
    "show the speed along it, and a tint fades out where the stream has forgotten its entry.",
    units=COLDING,
)
