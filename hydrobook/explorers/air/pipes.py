"""The explorer of "Air in pipes"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import VIENNA
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.air._parts import jet, mercury
from hydrobook.explorers.machinery import Explorer, Frame, Impossible, Reading, Slider, WithFormer
from hydrobook.figures import (
    AUTHOR,
    FIRE,
    GAS,
    GUIDE,
    HOT,
    SOLID,
    TODAY,
    VARIANT,
    Scene,
    moving_dot,
    moving_line,
)
from hydrobook.sources import vienna_air as vienna
from hydrobook.sources.vienna_air import FRICTION, MERCURY_ZOLL
from hydrobook.units import FUSS, ZERO_CELSIUS, ZOLL

# The text's example
_BORE, _BAROMETER = 4, 27.2  # Zoll
_CELSIUS, _NOZZLE_COEFFICIENT = 20, 0.85

_MANOMETER = Slider.over("manometer", "Reservoir manometer", "Zoll", 1, 7, start=3.1, log=True)
_LENGTH = Slider.over("length", "Length of pipe", "Fuss", 160, 1280, start=320, log=True)
_NOZZLE = Slider.over("nozzle", "Nozzle diameter", "Zoll", 1, _BORE, start=2, log=True)
_PLOTTED = np.linspace(0.25, _BORE, 16)  # Zoll
_SOLVED = frozenset([*_PLOTTED, *_NOZZLE.values])

_AXIS, _WIDE, _ENTRY = 72, 28, 62  # pixels: the pipe's height, its bore and where it begins


class _Blast(NamedTuple):
    """Free air in cubic Fuss/s by three methods, and today's manometers on the pipe in Zoll."""

    printed: Array
    mended: Array
    today: Array
    head: Array
    end: Array


def _draw_air_main(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 4.15), xlabel="nozzle diameter (Zoll)")
    ax.set(ylim=(0, 19), yticks=[0, 5, 10, 15], ylabel="free air (Fuss³/s)")
    return {
        "printed": moving_line(ax, AUTHOR, "the text"),
        "mended": moving_line(ax, VARIANT, "the text, jet mended"),
        "today": moving_line(ax, TODAY, "today, same coefficients"),
        "dot": moving_dot(ax, TODAY),
    }


@cache
def _blasts(manometer: float, length: float, sizes: frozenset[float]) -> tuple[Array, Array]:
    """The nozzles in order, and for each a column that makes a `_Blast`. One solution does all."""
    nozzles, columns = np.array(sorted(sizes)), (manometer / 12, _BAROMETER / 12)
    speed = vienna.nozzle_velocity(length, _BORE / 12, nozzles / 12, *columns, _CELSIUS)
    mended, printed = vienna.blast_volumes(speed, nozzles / 12, *columns)
    outside, kelvin = _BAROMETER * MERCURY_ZOLL, _CELSIUS + ZERO_CELSIUS
    flow = modern.main_with_nozzle(
        outside + manometer * MERCURY_ZOLL,
        kelvin,
        outside,
        length * FUSS,
        _BORE * ZOLL,
        nozzles * ZOLL,
        friction_factor=FRICTION,
        discharge_coefficient=_NOZZLE_COEFFICIENT,
    )
    today = np.asarray(flow.mass_flow) * modern.AIR_GAS_CONSTANT * kelvin / outside / FUSS**3
    ends = (np.array([flow.inlet_pressure, flow.outlet_pressure]) - outside) / MERCURY_ZOLL
    return nozzles, np.array([printed, mended, today, *ends])


def _shade(manometer: float) -> float:
    return 0.2 + 0.8 * manometer / _MANOMETER.values[-1]


def _reach(volume: float, diameter: float) -> float:
    """An arrow's length, which goes as the root of the speed so that slow air can be seen."""
    return 2.1 * float(np.sqrt(volume / (np.pi / 4 * (diameter / 12) ** 2)))


def _furnace(scene: Scene, x: float, blast: float) -> None:
    """The fire grows with the blast."""
    scene.fill((x + np.array([0, 64, 64, 52, 12, 0]), [38, 38, 100, 128, 128, 100]), colour=SOLID)
    flames = np.array([0, 0.6, 0.4, 1, 0.5, 0.75, 0])
    across = x + 32 + np.array([-27, -18, -9, 0, 9, 17, 27])
    for colour, size in ((HOT, 19), (FIRE, 10)):
        scene.fill((across, 42 + size * np.sqrt(blast) * flames), colour=colour)


def _main_scene(manometer: float, length: float, nozzle: float, blast: _Blast) -> Scene:
    """The nozzle is to scale against the bore. The pipe's length is not."""
    scene, head, last, free = canvas(), float(blast.head), float(blast.end), float(blast.today)
    end = 186 + 17 * np.log2(length / _LENGTH.values[0])
    tip, mouth = end + 16, _WIDE * nozzle / _BORE
    _furnace(scene, tip, free)
    scene.vessel(4, 38, _ENTRY, 112, outlet=(_AXIS, _WIDE), colour=GAS, opacity=_shade(manometer))
    edges = np.linspace(_ENTRY, end, 6)
    for left, right, reading in zip(edges, edges[1:], np.linspace(head, last, 5), strict=False):
        scene.box(left, _AXIS - _WIDE / 2, right, _AXIS + _WIDE / 2, GAS, _shade(reading))
    scene.pipe([_ENTRY, end], _AXIS, _WIDE, None)
    scene.pipe([end, tip], _AXIS, [_WIDE, mouth], GAS, _shade(last))
    jet(scene, tip, _AXIS, mouth, _reach(free, nozzle))
    middle, dense = (_ENTRY + end) / 2, 1 + (head + last) / 2 / _BAROMETER
    scene.arrow((middle, _AXIS), (middle + _reach(free / dense, _BORE), _AXIS))

    for name, x, reading in (("p₀", 14, manometer), ("p₁", 82, head), ("p₂", end - 12, last)):
        foot = 112 if name == "p₀" else _AXIS + _WIDE / 2
        scene.line((x, foot), (x, 112), style=GUIDE | {"linestyle": "-"})
        scene.manometer((x, 112), 13 * reading, 96)
        scene.label(f"{name} − pₐ", (x + 18, 251))
        scene.label(mercury(reading), (x + 18, 235))

    scene.label("v", (middle - 9, _AXIS))
    scene.label("vⱼ", (tip + 12, _AXIS + 24))
    scene.label("d", (tip - 6, _AXIS - 24))
    scene.label("bore D", (middle + 6, _AXIS + 24))
    scene.dimension((_ENTRY + 2, 44), (end, 44), "L, not to scale", shift=(4, -12))
    scene.label("reservoir", (4, 14), "left")
    scene.label("furnace", (tip + 32, 14))
    return scene


def _air_main(manometer: float, length: float, nozzle: float) -> Frame:
    if nozzle > _BORE:
        raise Impossible("A nozzle cannot be wider than the pipe that it narrows.")
    nozzles, solved = _blasts(manometer, length, _SOLVED | {nozzle})
    curves, here = (_Blast(*solved[:, nozzles.searchsorted(at)]) for at in (_PLOTTED, nozzle))
    printed, mended, today = (Reading(flow, "Fuss³/s") for flow in here[:3])
    return Frame(
        {
            "printed": (_PLOTTED, curves.printed),
            "mended": (_PLOTTED, curves.mended),
            "today": (_PLOTTED, curves.today),
            "dot": (nozzle, here.today),
        },
        WithFormer(
            {"The text": printed, "The text, jet mended": mended, "Today": today},
            {"By Nr. 332": printed, "Jet at outer density": mended},
        ),
        scene=_main_scene(manometer, length, nozzle, here),
    )


air_main = Explorer(
    "How much air reaches the furnace?",
    [_MANOMETER, _LENGTH, _NOZZLE],
    _draw_air_main,
    _air_main,
    scene="A reservoir blows through a pipe and a nozzle into a furnace. Three mercury manometers, "
    "on the reservoir and at the two ends of the pipe, read less and less.",
    units=VIENNA,
)
