"""The explorer of "Emptying a wind reservoir"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import VIENNA
from hydrobook.explorers._drawing import canvas, thermometer
from hydrobook.explorers.air._parts import jet, mercury
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Impossible, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    DENSE,
    FIRE,
    GAS,
    GUIDE,
    INK,
    PAPER,
    SOLID,
    TODAY,
    Scene,
    moving_dot,
    moving_line,
    ring,
)
from hydrobook.sources import vienna_air as vienna
from hydrobook.sources.vienna_air import MERCURY_ZOLL
from hydrobook.units import FUSS, ZERO_CELSIUS

# The text's example
_VOLUME, _AREA = 982, np.pi / 4 / 12**2  # cubic and square Fuss
_BAROMETER, _FINAL = 27, 7  # Zoll
_CELSIUS = 6

_WATCHED = 130  # s
_PLOTTED = np.linspace(0, _WATCHED, 16)
_TIMES = np.linspace(0, 260, 2001)  # s; long enough to empty the vessel
_COLDEST = 40  # K below the start; the foot of the thermometer


class _Air(NamedTuple):
    """The air in the vessel, at each of `_TIMES` or at one of them."""

    manometer: Array  # Zoll
    celsius: Array
    density: Array  # over that of the air outside


def _draw_reservoir(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, _WATCHED), xlabel="time (s)")
    ax.set(ylim=(0, 18.5), yticks=[0, 5, 10, 15], ylabel="manometer (Zoll)")
    return {
        "text": moving_line(ax, AUTHOR, "the Vienna text"),
        "today": moving_line(ax, TODAY, "today, with this wall"),
        "target": moving_line(ax, GUIDE, "final reading"),
        "his dot": moving_dot(ax, AUTHOR),
        "our dot": moving_dot(ax, TODAY),
    }


@cache
def _by_today(start: float, wall: float) -> _Air:
    outside, kelvin = _BAROMETER * MERCURY_ZOLL, _CELSIUS + ZERO_CELSIUS
    state = modern.blowdown(
        _TIMES,
        volume=_VOLUME * FUSS**3,
        pressure=outside + start * MERCURY_ZOLL,
        temperature=kelvin,
        back_pressure=outside,
        area=_AREA * FUSS**2,
        wall_conductance=wall,
    )
    pressure, temperature = np.asarray(state.pressure), np.asarray(state.temperature)
    density = pressure / outside * kelvin / temperature
    return _Air((pressure - outside) / MERCURY_ZOLL, temperature - ZERO_CELSIUS, density)


@cache
def _by_the_text(start: float) -> tuple[Array, Array]:
    """Times, and the manometer's readings at them."""
    readings = start * np.linspace(1, 0, 400) ** 2
    columns = start / 12, readings / 12, _BAROMETER / 12
    return np.asarray(vienna.emptying_time(_VOLUME, _AREA, *columns, _CELSIUS)), readings


def _vessel(scene: Scene, air: _Air, wall: float) -> None:
    """The air pales as it thins, and turns blue as it cools. The wall's heat flows in."""
    left, bottom, right, top, axis = 100, 32, 240, 182, 107
    chill = float(_CELSIUS - air.celsius)
    scene.box(left - 6, bottom - 6, right + 6, top + 6, SOLID)
    scene.box(left, bottom, right, top, PAPER)
    scene.box(right - 1, axis - 5, right + 7, axis + 5, PAPER)
    thick = float(air.density - 1) * 1.4
    scene.vessel(left, bottom, right, top, outlet=(axis, 10), colour=GAS, opacity=thick)
    scene.box(left + 1, bottom + 1, right - 1, top - 1, DENSE, opacity=0.35 * chill / _COLDEST)
    jet(scene, right, axis, 10, 17 * float(np.sqrt(air.manometer)))
    scene.label("volume V", (186, 163))
    scene.label("pressure p", (186, 146))
    scene.label("jet, v", (254, axis + 30), "left")
    scene.label("area A", (254, axis - 30), "left")
    scene.label("outside, pₐ", (317, 13), "right")

    watts = wall * chill
    for x in (156, 186, 216):
        scene.arrow(
            (x, bottom),
            (x, bottom + watts / 280),
            {"color": FIRE, "linewidth": 2.5},
            opacity=float(wall > 0),
        )
    scene.label("wall's heat", (164, 13), "right")
    scene.label(Reading(watts / 1000, "kW", places=1), (170, 13), "left")

    thermometer(scene, (120, 50), 165 - 105 * chill / _COLDEST, 172, size=14)
    scene.label(Reading(air.celsius, "°C", places=0), (130, 107), "left")


def _u_tube(scene: Scene, reading: float, his: float, final: float) -> None:
    """The manometer, with marks on its open leg for the final reading and the text's."""
    far, near, bend, rest, top, per_zoll = 26, 58, 46, 130, 214, 4.2
    turn = ring(((near + far) / 2, bend), (near - far) / 2, 180, 360)
    turn = turn[0][::5], turn[1][::5]
    glass = (far, top), turn, (near, top - 4), (150, top - 4), (150, 184)
    scene.line(*glass, style={"color": GUIDE["color"], "linewidth": 9})
    scene.line(*glass, style={"color": PAPER, "linewidth": 6})
    high, low = rest + per_zoll * reading, rest - per_zoll * reading
    scene.line((far, high), turn, (near, low), style={"color": INK, "linewidth": 6})
    scene.dimension((76, low), (76, high), "h", "left", (5, 0))
    scene.line((4, rest + per_zoll * final), (48, rest + per_zoll * final))
    scene.outline((4, rest + per_zoll * his), (48, rest + per_zoll * his))
    scene.label(mercury(reading), (42, 232))


def _stopwatch(scene: Scene, time: float) -> None:
    """Its hand goes round once in the time that we watch."""
    x, y, turn = 284, 226, 2 * np.pi * time / _WATCHED
    scene.wall((x, y), (x, y + 27), width=5)
    scene.dots((x, y), size=46)
    scene.dots((x, y), colour=PAPER, size=42)
    scene.dots((x + np.array([0, 17, 0, -17]), y + np.array([17, 0, -17, 0])), size=3)
    scene.wall((x, y), (x + 15 * np.sin(turn), y + 15 * np.cos(turn)))
    scene.label(Reading(time, "s", places=0), (254, y), "right")


def _reservoir(start: float, wall: float, time: float = 20, final: float = _FINAL) -> Frame:
    if final >= start:
        raise Impossible("The manometer can only fall: the final reading must be below the first.")
    air, (times, readings) = _by_today(start, wall), _by_the_text(start)
    now = _Air(*(np.asarray(np.interp(time, _TIMES, values)) for values in air))
    his_now = float(np.interp(time, times, readings))
    ours = np.interp(-final, -air.manometer, _TIMES)

    scene = canvas()
    _vessel(scene, now, wall)
    _u_tube(scene, float(now.manometer), his_now, final)
    _stopwatch(scene, time)
    return Frame(
        {
            "text": (_PLOTTED, np.interp(_PLOTTED, times, readings)),
            "today": (_PLOTTED, np.interp(_PLOTTED, _TIMES, air.manometer)),
            "target": ([0, _WATCHED], [final, final]),
            "his dot": (time, his_now),
            "our dot": (time, now.manometer),
        },
        {
            "Time, the text": Reading(np.interp(-final, -readings, times), "s", places=1),
            "Time, today": Reading(ours, "s", places=1),
            "The air is then at": Reading(np.interp(ours, _TIMES, air.celsius), "°C", places=1),
        },
        scene=scene,
    )


_WALLS = {
    0: "insulated",
    300: "still air, 300 W/K",
    3000: "3000 W/K",
    100_000: "100 000 W/K",
}

wind_reservoir = Explorer(
    "How long does the manometer take to fall to the dotted line?",
    [
        Slider.clock("time", "Time", "s", _WATCHED, start=20),
        Slider.over("start", "First reading", "Zoll", 8, 18, start=10),
        Choice("wall", "Wall", "W/K", list(_WALLS), 0, names=list(_WALLS.values())),
    ],
    _draw_reservoir,
    _reservoir,
    scene="A reservoir lets out a jet of air, beside a stopwatch. Its mercury manometer and its "
    "thermometer fall, and the air inside grows paler. A dashed mark shows the text's reading.",
    units=VIENNA,
)
