"""The explorer of "The blowing engine"."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import VIENNA
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    FIRE,
    GAS,
    GUIDE,
    INK,
    TODAY,
    WATER,
    Scene,
    moving_area,
    moving_dot,
    moving_line,
)
from hydrobook.sources import vienna_air as vienna
from hydrobook.sources.vienna_air import MERCURY_ZOLL
from hydrobook.units import FUSS, GRAVITY, PFUND, ZERO_CELSIUS

# The example of Nr. 332
_BLAST = 5.70  # cubic Fuss of free air per second, by today's theory
_BAROMETER = 27.2  # Zoll
_KELVIN = 20 + ZERO_CELSIUS

# Each stage has a fixed part of the clock, so that even a short one can be watched.
_STAGES = ("compression", "delivery", "the piston turns back", "drawing in")
_BEGINS, _ENDS = np.array([0, 25, 50, 56]), np.array([25, 50, 56, 100])  # %

_HEAD, _STROKE, _FLOOR, _ROOF = 106, 136, 74, 170  # the cylinder, in pixels
_OUTLET, _INLET, _PORT = 148, 96, 24  # the heights of its two ports, and their size


class _Air(NamedTuple):
    """The air in the cylinder, over the swept volume and the state of the air outside."""

    volume: float
    pressure: float
    density: float

    @property
    def warmth(self) -> float:
        return self.pressure / self.density


def _draw_engine(figure: Figure) -> dict[str, Any]:
    ax = figure.subplots()
    ax.set(xlim=(-0.04, 1.04), xlabel="volume (share of the stroke)")
    ax.set(ylim=(0.9, 2.2), ylabel="pressure (outside = 1)", yticks=[1, 1.5, 2])
    return {
        "work": moving_area(ax, WATER, "the engine's work"),
        "today": moving_line(ax, TODAY | {"linewidth": 1}),
        "traced": moving_line(ax, TODAY | {"linewidth": 3}, "today, exponent n"),
        "text": moving_line(ax, AUTHOR, "isothermal, Nr. 333"),
        "dot": moving_dot(ax, TODAY),
    }


def _loop(ratio: float, exponent: float, done: Any = (1, 1, 1, 1)) -> tuple[Array, Array]:
    """Volumes and pressures on the indicator diagram, with this share of each stage done."""
    compressed, delivered, fallen, drawn = done
    rising = ratio ** np.linspace(0, compressed, 9)
    shrinking = rising ** (-1 / exponent)
    left, pressure = shrinking[-1] * (1 - delivered), rising[-1] ** (1 - fallen)
    volumes = np.append(shrinking, [left, left, left + drawn])
    return volumes, np.append(rising, [rising[-1], pressure, pressure])


def _air(volume: float, pressure: float, exponent: float) -> _Air:
    return _Air(volume, pressure, pressure ** (1 / exponent))


@cache
def _readouts(manometer: float, exponent: float) -> dict[str, Reading]:
    outside, ratio = _BAROMETER * MERCURY_ZOLL, 1 + manometer / _BAROMETER
    his = vienna.stroke_work(_BLAST, manometer / 12, _BAROMETER / 12) * PFUND * GRAVITY * FUSS
    ours = modern.compression_work(_BLAST * FUSS**3, outside, outside * ratio, exponent)
    leaving = _KELVIN * _air(0, ratio, exponent).warmth
    return {
        "Power, isothermal": Reading(his / 1000, "kW"),
        "Power, exponent n": Reading(ours / 1000, "kW"),
        "Extra": Reading(100 * (ours / his - 1), "%", places=1),
        "Air leaves at": Reading(leaving - ZERO_CELSIUS, "°C", places=0),
    }


def _fill(scene: Scene, air: _Air, *boxes: tuple[float, float, float, float]) -> None:
    """Air is darker as it is denser, and glows as it is warmer."""
    for box in boxes:
        scene.box(*box, GAS, opacity=air.density / 2.5)
        scene.box(*box, FIRE, opacity=1.2 * (air.warmth - 1))


def _valve(scene: Scene, y: float, share: float, way: int) -> None:
    """A flap that lifts and shuts again as its stage goes by. It opens rightwards if `way` is 1."""
    lift = 4 * share * (1 - share)
    x, hinge, turn = _HEAD - 12 - 9 * way, y + _PORT / 2, 0.85 * lift
    flap = x + way * _PORT * np.sin(turn), hinge - _PORT * np.cos(turn)
    scene.wall((x, hinge), flap, width=3)
    scene.dots((x, hinge), size=6)
    scene.arrow((58 - 16 * way * lift, y), (58 + 16 * way * lift, y), opacity=lift)


def _casing(scene: Scene, delivered: _Air, manometer: float) -> None:
    """The reservoir with its manometer, the two ports and the cylinder's walls."""
    low, high, back = _OUTLET - _PORT / 2, _OUTLET + _PORT / 2, _HEAD + _STROKE + 14
    _fill(scene, delivered, (4, 118, 78, 186), (78, low, _HEAD - 3, high))
    around = [back, _HEAD, _HEAD, 78, 78, 4, 4, 78, 78, _HEAD, _HEAD, 78]
    heights = [_ROOF, _ROOF, high, high, 186, 186, 118, 118, low, low, *[_INLET + _PORT / 2] * 2]
    scene.wall((around, heights))
    scene.wall(([78, _HEAD, _HEAD, back], [_INLET - _PORT / 2] * 2 + [_FLOOR] * 2))
    scene.manometer((16, 186), 1.8 * manometer, 60)
    scene.label("reservoir", (41, 173))
    scene.label("p₂", (20, _OUTLET))
    scene.label("air, p₁", (4, _INLET - 18), "left")


def _piston(scene: Scene, air: _Air) -> None:
    """The piston, the air before it, and the push that the engine must add to the atmosphere's."""
    face, axis = _HEAD + _STROKE * air.volume, (_FLOOR + _ROOF) / 2
    port = _HEAD - 21, _INLET - _PORT / 2, _HEAD, _INLET + _PORT / 2
    _fill(scene, air, (_HEAD, _FLOOR, face, _ROOF), port)
    scene.box(face, axis - 3, face + 74, axis + 3, GUIDE["color"])
    scene.box(face, _FLOOR, face + 10, _ROOF, INK)
    push = face + 14, axis + 16
    scene.arrow(
        (push[0] + 50 * (air.pressure - 1), push[1]),
        push,
        TODAY | {"linewidth": 3},
        opacity=1 - air.pressure**-4,
    )
    scene.label("p₁", (face + 24, axis - 22))
    scene.label("piston, area A", (face + 12, _ROOF + 13))
    scene.label("air in the cylinder:", (250, 222), "right")
    scene.label(Reading(_KELVIN * air.warmth - ZERO_CELSIUS, "°C", places=0), (256, 222), "left")


def _travels(scene: Scene, his: float, ours: float) -> None:
    """The stroke, and marks at the volumes where the valve opens by the text and today."""
    start, his, ours = _HEAD + _STROKE * np.array([1, his, ours])
    scene.line((ours, 48), (ours, _FLOOR), style=TODAY)
    scene.outline((his, 48), (his, _FLOOR))
    scene.label("valve opens", (his - 6, 60), "right")
    scene.dimension((his, 44), (start, 44), "x", shift=(0, -10))
    scene.dimension((_HEAD, 21), (start, 21), "stroke L", shift=(0, -11))


def _engine(manometer: float, exponent: float, cycle: float = 35) -> Frame:
    ratio = 1 + manometer / _BAROMETER
    done = np.clip((cycle - _BEGINS) / (_ENDS - _BEGINS), 0, 1)
    whole, traced = _loop(ratio, exponent), _loop(ratio, exponent, done)
    air, delivered = _air(traced[0][-1], traced[1][-1], exponent), _air(0, ratio, exponent)

    scene = canvas()
    _piston(scene, air)
    _casing(scene, delivered, manometer)
    _valve(scene, _OUTLET, done[1], way=-1)
    _valve(scene, _INLET, done[3], way=1)
    _travels(scene, 1 / ratio, 1 / delivered.density)
    scene.label(_STAGES[_ENDS.searchsorted(cycle)], (200, 244), colour=TODAY["color"])
    curves = {"work": whole, "today": whole, "traced": traced, "text": _loop(ratio, 1)}
    return Frame(
        curves | {"dot": (air.volume, air.pressure)}, _readouts(manometer, exponent), scene=scene
    )


blowing_engine = Explorer(
    "What does it take to blow 180 litres of free air a second?",
    [
        Slider.clock("cycle", "Through the cycle", "%", 100, start=35),
        Slider.over("manometer", "Reservoir manometer", "Zoll", 3, 30, start=15, log=True),
        Slider.over("exponent", "Exponent n", "", 1, 1.4, start=1.4),
    ],
    _draw_engine,
    _engine,
    scene="A piston compresses the air in a cylinder, pushes it through a valve into the "
    "reservoir, and draws in fresh air through a second valve.",
    units=VIENNA,
)
