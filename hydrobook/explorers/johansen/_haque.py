"""Haque's vessel of nitrogen, as both chapters on emptying compute it and draw it."""

import math
from copy import copy
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.interpolate import CubicSpline, RectBivariateSpline

from hydrobook import measured, modern
from hydrobook._inputs import Array
from hydrobook.explorers._drawing import canvas, thermometer
from hydrobook.explorers.johansen._gas_jet import K
from hydrobook.explorers.machinery import Frame, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    GAS,
    INK,
    PAPER,
    SOLID,
    TODAY,
    WATER,
    Scene,
    moving_dot,
    moving_line,
    strokes,
)
from hydrobook.sources import johansen
from hydrobook.units import ATMOSPHERE

_RIG = measured.HAQUE_VESSEL
_BAR = 1e5  # Pa
_COLDEST = sorted(measured.HAQUE_COLDEST.values())
_RUN = 100  # s

WALL_AREA, GAS_CONSTANT, FIRST_KELVIN = _RIG["wall"], _RIG["gas_constant"], _RIG["temperature"]
FIRST_MASS = _RIG["pressure"] * _RIG["volume"] / (GAS_CONSTANT * FIRST_KELVIN)
COEFFICIENT = 0.8  # of the orifice, as HydDown has it

CLOCK = Slider.clock("time", "Time", "s", _RUN, start=30, plays=10)
_DRAWN_TIMES = (np.linspace(0, math.sqrt(_RUN), 26) ** 2).round(2)  # closest where it is steepest
SECONDS = np.union1d(_DRAWN_TIMES, np.linspace(0, _RUN, 2 * _RUN + 1))  # at which a run is computed
_DRAWN = np.searchsorted(SECONDS, _DRAWN_TIMES)


class Gas(NamedTuple):
    """The gas in the vessel, at one time or at all `SECONDS`."""

    bar: Array
    kelvin: Array

    def at(self, time: float) -> "Gas":
        return Gas(*(np.asarray(np.interp(time, SECONDS, values)) for values in self))


@cache
def _his_table() -> RectBivariateSpline:
    """The logarithm of the share left, by n and by the time through the orifice's whole area."""
    exponents, times = np.linspace(1, K, 21), np.linspace(0, _RUN, 201)
    vessel = _RIG["volume"], _RIG["pressure"], ATMOSPHERE, FIRST_MASS / _RIG["volume"], _RIG["area"]
    gone = np.array([johansen.emptied_share(times, *vessel, n=n) for n in exponents])
    return RectBivariateSpline(exponents, times, np.log1p(-gone))


def his_run(n: Array | float, coefficient: float) -> Gas:
    """By Johansen's equation, in which a smaller opening only slows the clock."""
    left = np.exp(_his_table().ev(n, coefficient * SECONDS))
    return Gas(_RIG["pressure"] / _BAR * left**n, FIRST_KELVIN * left ** (n - 1))


@cache
def our_run(coefficient: float, conductance: float) -> tuple[Gas, Array]:
    """By today's energy equation: the gas, and the flow in kg/s."""
    vessel = {name: value for name, value in _RIG.items() if name != "wall"}
    state = modern.blowdown(
        SECONDS,
        back_pressure=ATMOSPHERE,
        discharge_coefficient=coefficient,
        wall_conductance=conductance,
        **vessel,
    )
    gas = Gas(np.asarray(state.pressure) / _BAR, np.asarray(state.temperature))
    return gas, -np.gradient(state.mass, SECONDS, edge_order=2)


@cache
def _whole_area() -> CubicSpline:
    """Pressure, temperature and flow against time, with no heat and a coefficient of 1."""
    gas, flow = our_run(1, 0)
    return CubicSpline(SECONDS, [*gas, flow], axis=1)


@cache
def unheated_run(coefficient: float) -> tuple[Gas, Array]:
    """`our_run` with no heat from the wall, in which a smaller opening only slows the clock."""
    if not 0 < coefficient <= 1:
        return our_run(coefficient, 0)
    bar, kelvin, flow = _whole_area()(coefficient * SECONDS)
    return Gas(bar, kelvin), coefficient * flow


def draw_panels(figure: Figure, his: str, ours: str) -> dict[str, Line2D]:
    """Pressure and temperature against time, with these names for the two theories."""
    above, below = figure.subplots(2, 1, sharex=True)
    above.set(ylim=(-5, 155), yticks=[0, 50, 100, 150], ylabel="pressure (bar)")
    below.set(ylim=(50, 305), yticks=[100, 200, 300], ylabel="temperature (K)")
    below.set(xlim=(-2, _RUN + 2), xlabel="time (s)")
    below.axhspan(*_COLDEST, color=SOLID, label="lowest measured, Haque et al.")
    return {
        "our p": moving_line(above, TODAY, ours),
        "his p": moving_line(above, AUTHOR, his),
        "our T": moving_line(below, TODAY),
        "his T": moving_line(below, AUTHOR),
        "his p dot": moving_dot(above, AUTHOR),
        "our p dot": moving_dot(above, TODAY),
        "his T dot": moving_dot(below, AUTHOR),
        "our T dot": moving_dot(below, TODAY),
    }


def vessel_frame(time: float, ours: Gas, his: Gas, scene: Scene) -> Frame:
    """Both theories through the whole run, and at this time."""
    curves: dict[str, tuple[Array | float, Array]] = {}
    for whose, run in {"his": his, "our": ours}.items():
        for letter, values, now in zip("pT", run, run.at(time), strict=True):
            curves[f"{whose} {letter}"] = SECONDS[_DRAWN], values[_DRAWN]
            curves[f"{whose} {letter} dot"] = time, now
    return Frame(
        curves,
        {
            "Coldest, Johansen": Reading(his.kelvin.min(), "K", places=0),
            "Coldest, today": Reading(ours.kelvin.min(), "K", places=0),
            "Coldest, measured": "{} to {} K".format(*_COLDEST),
        },
        scene=scene,
    )


# The scene is laid out in pixels, from the bottom left.
_METRE = 152
_LENGTH, _BORE, _STEEL = 1.524, 0.273, 0.025  # m
_THICK, RADIUS, _HOLE = (_METRE * x for x in (_STEEL, _BORE / 2, math.sqrt(_RIG["area"] / math.pi)))
LEFT, RIGHT, AXIS = 8, 8 + _METRE * _LENGTH, 72
_TOP = AXIS + RADIUS + _THICK
# Half of the wall, from the axis: its inner face, the orifice, and its outer face
_HALF_WALL = (
    np.array([LEFT, LEFT, RIGHT, RIGHT, *[RIGHT + _THICK] * 2, *[LEFT - _THICK] * 2]),
    np.array([0, RADIUS, RADIUS, _HOLE, _HOLE, *[RADIUS + _THICK] * 2, 0]),
)
_DIAL, _DIAL_RADIUS, _DIAL_RANGE = (60, 165), 42, 150  # the range is in bar
_TUBE, _TUBE_FOOT, _PER_KELVIN = 163, 102, 0.44
_LONGEST_JET, _HALF_JET = 88, 0.22  # and the flow in kg/s that gives half of that
_THIN = {"color": INK, "linewidth": 1}


def _molecules(count: int, groups: int) -> Array:
    """Groups of points that are spread evenly through the vessel, by the golden ratio."""
    index = np.arange(count)
    x = np.linspace(LEFT + 4, RIGHT - 4, count)
    y = AXIS + (RADIUS - 3) * (2 * (index * (math.sqrt(5) - 1) / 2 % 1) - 1)
    return np.array([(x[first::groups], y[first::groups]) for first in range(groups)])


_FADING = (0.3, 0.7, 1.5, 3)  # each group of molecules fades as this power of the density
_MOLECULES = _molecules(64, len(_FADING))


def _cylinder(scene: Scene, gas: Gas, wall: str) -> None:
    """The gas pales as it thins, and turns blue as it cools."""
    warmth = float(gas.kelvin) / FIRST_KELVIN
    left = float(gas.bar) * _BAR / _RIG["pressure"] / warmth
    scene.box(LEFT - _THICK, 2 * AXIS - _TOP, RIGHT + _THICK, _TOP, wall)
    inside = LEFT, AXIS - RADIUS, RIGHT, AXIS + RADIUS
    for colour, opacity in ((PAPER, 1), (WATER, 1 - warmth**3), (GAS, left)):
        scene.box(*inside, colour, opacity)
    for (x, y), power in zip(_MOLECULES, _FADING, strict=True):
        scene.dots((x, y), size=3, opacity=0.8 * left**power)
    for side in (-1, 1):
        scene.wall((_HALF_WALL[0], AXIS + side * _HALF_WALL[1]), width=1)


def _jet(scene: Scene, flow: float) -> None:
    """A plume that shrinks with the flow. Its length is not to scale."""
    mouth, reach = RIGHT + _THICK, _LONGEST_JET * flow / (flow + _HALF_JET)
    along = np.array([0, 0.4, 0.75, 0.92, 1])
    spread = _HOLE + reach * np.array([0, 0.09, 0.15, 0.11, 0])
    scene.water(mouth + reach * along, AXIS - spread, AXIS + spread, GAS)
    scene.arrow((mouth, AXIS), (mouth + 0.8 * reach, AXIS))
    texts = {26: "outside pₐ", -23: "opening A", -39: Reading(flow, "kg/s", places=2)}
    for above, text in texts.items():
        scene.label(text, (284, AXIS + above))


def _on_dial(bar: Array | float, radius: float) -> tuple[Array, Array]:
    turn = np.radians(270 * np.asarray(bar) / _DIAL_RANGE - 135)
    return _DIAL[0] + radius * np.sin(turn), _DIAL[1] + radius * np.cos(turn)


_BARS, _KELVINS = np.linspace(0, _DIAL_RANGE, 7), np.linspace(50, 300, 6)
_DIAL_TICKS = strokes(*_on_dial(_BARS, _DIAL_RADIUS - 8), *_on_dial(_BARS, _DIAL_RADIUS - 2))
_LEVELS: Array = np.asarray(_TUBE_FOOT + _PER_KELVIN * _KELVINS, dtype=float)
_TUBE_TICKS = strokes(_TUBE + 5, _LEVELS, _TUBE + 10, _LEVELS)


def _gauge(scene: Scene, ours: Gas, his: Gas) -> None:
    scene.wall((_DIAL[0], _TOP + 2), _DIAL, width=4)
    scene.dots(_DIAL, size=2 * _DIAL_RADIUS)
    scene.dots(_DIAL, colour=PAPER, size=2 * _DIAL_RADIUS - 5)
    scene.line(_DIAL_TICKS, style=_THIN)
    scene.line(_DIAL, _on_dial(ours.bar, _DIAL_RADIUS - 9), style=TODAY | {"linewidth": 4})
    scene.outline(_DIAL, _on_dial(his.bar, _DIAL_RADIUS - 3))
    scene.dots(_DIAL)
    scene.label("pressure p", (_DIAL[0], 250))
    for gas, style, y in ((ours, TODAY, 234), (his, AUTHOR, 218)):
        scene.label(Reading(gas.bar, "bar", places=0), (_DIAL[0], y), colour=style["color"])


def _temperatures(scene: Scene, ours: Gas, his: Gas) -> None:
    low, high, our_level, his_level = _TUBE_FOOT + _PER_KELVIN * np.array(
        [*_COLDEST, ours.kelvin, his.kelvin]
    )
    top, blue = _LEVELS[-1] + 3, TODAY["color"]
    scene.box(_TUBE - 11, low, _TUBE + 82, high, SOLID)
    for text, above in {"lowest": 8, "measured": -8}.items():
        scene.label(text, (_TUBE + 88, (low + high) / 2), "left", (0, above))
    thermometer(scene, (_TUBE, AXIS), our_level, top)
    scene.line(_TUBE_TICKS, style=_THIN)
    scene.outline((_TUBE - 6, his_level), (_TUBE + 26, his_level))
    scene.label("temperature T", (_TUBE, 250))
    scene.label(Reading(ours.kelvin, "K", places=0), (_TUBE - 15, our_level), "right", colour=blue)
    reading = Reading(his.kelvin, "K", places=0)
    scene.label(reading, (_TUBE + 30, his_level), "left", colour=AUTHOR["color"])


@lru_cache(maxsize=1000)
def _vessel(bar: float, kelvin: float, flow: float, wall: str) -> Scene:
    """The cylinder and its jet, which are the same whatever Johansen predicts."""
    scene = canvas()
    _cylinder(scene, Gas(np.asarray(bar), np.asarray(kelvin)), wall)
    _jet(scene, flow)
    return scene


def vessel_scene(time: float, ours: Gas, his: Gas, flow: Array, wall: str = SOLID) -> Scene:
    """The vessel to scale, on its side, with both theories on its instruments."""
    ours, his = ours.at(time), his.at(time)
    now = float(ours.bar), float(ours.kelvin), float(np.interp(time, SECONDS, flow))
    scene = copy(_vessel(*now, wall))
    scene.shapes = list(scene.shapes)
    _gauge(scene, ours, his)
    _temperatures(scene, ours, his)
    return scene


def length_bar(scene: Scene, y: float) -> None:
    """The vessel's length, marked at this height."""
    scene.dimension((LEFT, y), (RIGHT, y), Reading(_LENGTH, "m"), shift=(0, -9))
