"""The explorers of "Pipes"."""

import math
from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading, Slider
from hydrobook.figures import (
    DENSE,
    FIRE,
    GUIDE,
    HOT,
    INK,
    SOLID,
    TODAY,
    VARIANT,
    WATER,
    Scene,
    moving_dot,
    moving_line,
    strokes,
)
from hydrobook.units import GRAVITY

_WATER, _OIL = 1e-6, 5e-6  # kinematic viscosities, m²/s
_DENSITY = 1000  # of water, kg/m³
_MILLI = 1e-3

_TUBE, _SPAN = 0.01, 1.0  # the bore, and the length from the first standpipe to the last, m
_TURBULENT = np.geomspace(modern.LAMINAR_LIMIT, 20_000, 9)
_DYE = {"color": VARIANT["color"], "linewidth": 2}
_THIN = {"color": INK, "linewidth": 1}

# The tube's scene is laid out in pixels.
_AXIS, _RADIUS, _LAST_LEVEL, _PER_METRE = 52, 26, 100, 170
_TAPS = np.linspace(40, 235, 4)
_ACROSS = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 21))  # r/R, closer together at the wall


def _draw_pipe_loss(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xscale="log", xlim=(150, 20_000), xlabel="Reynolds number")
    ax.set(yscale="log", ylim=(0.02, 0.4), ylabel="friction factor f")
    ax.set_xticks([200, 1000, 2300, 10_000], ["200", "1000", "2300", "10 000"])
    ax.set_yticks([0.02, 0.05, 0.1, 0.2, 0.4], ["0.02", "0.05", "0.1", "0.2", "0.4"])
    ax.xaxis.set_minor_locator(NullLocator())
    ax.yaxis.set_minor_locator(NullLocator())
    laminar = np.array([170, modern.LAMINAR_LIMIT - 1])
    ax.plot(laminar, modern.friction_factor(laminar, 0), **VARIANT, label="laminar")
    wall = moving_line(ax, TODAY, "turbulent, this wall")
    smooth = modern.friction_factor(_TURBULENT, 0)
    ax.plot(_TURBULENT, smooth, **GUIDE, label="turbulent, smooth wall")
    return {"wall": wall, "now": moving_dot(ax, TODAY)}


def _add_dye(scene: Scene, laminar: bool) -> None:
    """A thread that stays whole, or a sketch of one that the eddies tear apart."""
    x = np.linspace(22, 232, 2 if laminar else 64)
    spread = 0 * x if laminar else 0.85 * _RADIUS * np.tanh(((x - x[0]) / 80) ** 2)
    if not laminar:
        scene.water(x[::3], _AXIS - spread[::3], _AXIS + spread[::3], _DYE["color"], 0.2)
    scene.line((x, _AXIS + spread * (0.6 * np.sin(x / 4.3) + 0.4 * np.sin(x / 2.5))), style=_DYE)
    scene.wall((10, 18), (10, _AXIS), (22, _AXIS), width=3)
    scene.label("dye", (3, 9), "left")


def _add_profile(scene: Scene, velocity: float, laminar: bool) -> None:
    profile = modern.laminar_profile if laminar else modern.turbulent_profile
    start, reach = 246, 22 * velocity
    rows = np.linspace(-0.66, 0.66, 5)
    y = _AXIS + _RADIUS * rows
    scene.line((start, _AXIS - _RADIUS), (start, _AXIS + _RADIUS), style=_THIN)
    scene.line(strokes(start, y, start + reach * np.asarray(profile(abs(rows))), y), style=_THIN)
    tips = start + reach * np.asarray(profile(abs(_ACROSS)))
    scene.line((tips, _AXIS + _RADIUS * _ACROSS), style=TODAY)
    scene.label("velocity", (start + 24, 9))


def _tube_scene(velocity: float, roughness: float, loss: float, laminar: bool, oil: bool) -> Scene:
    scene = canvas(height=250)
    pale, deep = (HOT, FIRE) if oil else (WATER, DENSE)
    scene.box(2, _AXIS - _RADIUS, 318, _AXIS + _RADIUS, pale, 0.6 if oil else 1)
    levels = _LAST_LEVEL + _PER_METRE * loss * np.linspace(1, 0, len(_TAPS))
    for tap, level in zip(_TAPS, levels, strict=True):
        scene.standpipe((tap, _AXIS + _RADIUS), level, 244, deep)
    x = np.linspace(2, 318, 61)
    bumps = 20 * roughness * (np.arange(len(x)) % 2)
    for side in (-1, 1):
        scene.wall((x, _AXIS + side * (_RADIUS - bumps)))
    scene.line((_TAPS, levels), style=TODAY)
    scene.line((_TAPS[0], levels[0]), (252, levels[0]))
    middle = (levels[0] + levels[-1]) / 2
    scene.line((248, levels[0]), (248, levels[-1]), style=_THIN)
    scene.label("loss", (256, middle + 16), "left")
    scene.label(Reading(loss / _MILLI, "mm"), (256, middle), "left")
    scene.label("bore drawn enlarged", (138, 9), colour=GUIDE["color"])
    _add_dye(scene, laminar)
    _add_profile(scene, velocity, laminar)
    return scene


def _pipe_loss(velocity: float, roughness: float, viscosity: float) -> Frame:
    wall, flow = roughness * _MILLI, velocity * math.pi / 4 * _TUBE**2
    # Rounded, so that the last digit does not decide on which side of the jump a stop falls
    reynolds = round(velocity * _TUBE / viscosity, 6)
    laminar = reynolds < modern.LAMINAR_LIMIT
    friction = modern.friction_factor(reynolds, wall / _TUBE)
    loss = float(modern.head_loss(flow, _SPAN, _TUBE, wall, viscosity=viscosity))
    return Frame(
        {
            "wall": (_TURBULENT, modern.friction_factor(_TURBULENT, wall / _TUBE)),
            "now": (reynolds, friction),
        },
        {
            "The flow is": "laminar" if laminar else "turbulent",
            "Reynolds number": Reading(reynolds),
            "Friction factor": Reading(friction),
            "Head lost in 1 m": Reading(loss / _MILLI, "mm"),
        },
        scene=_tube_scene(velocity, roughness, loss, laminar, oil=viscosity == _OIL),
    )


pipe_loss = Explorer(
    "The head lost in one metre of a 10 mm tube",
    [
        Slider.over("velocity", "Mean velocity", "m/s", 0.1, 1.6, start=0.8, log=True),
        Slider.over("roughness", "Roughness of the wall", "mm", 0, 0.2, start=0),
        Choice("viscosity", "Liquid", "m²/s", (_OIL, _WATER), _OIL, names=("thin oil", "water")),
    ],
    _draw_pipe_loss,
    _pipe_loss,
    scene="A liquid runs along a level tube under four standpipes, whose levels fall in a straight "
    "line. In laminar flow a thread of dye stays whole and the velocity profile is a parabola. In "
    "turbulent flow the dye spreads across the tube and the profile is blunt.",
)

_LENGTH, _BORE, _CAST_IRON = 200, 0.1, 0.26e-3  # of the rising main, m
_FITTINGS = 3  # the sum of K, without the valve
_SHUT_OFF, _DROOP = 40, 0.02  # the pump at full speed: m, and m for each (L/s)²
_TOP = 52  # of the graph, m
_SHARES = np.linspace(0, 1, 14)


def _pump_head(flow: float | np.ndarray, speed: float) -> float | np.ndarray:
    """In metres, for a flow in L/s and a speed in per cent."""
    return _SHUT_OFF * (speed / 100) ** 2 - _DROOP * flow**2


@cache
def _resistances() -> tuple[np.ndarray, np.ndarray, float]:
    """Flows in L/s; the main's loss over the square of each; and the same for a K of 1."""
    flows = np.geomspace(0.3, 40, 400)
    main = modern.head_loss(flows * _MILLI, _LENGTH, _BORE, _CAST_IRON, _FITTINGS, _WATER)
    return flows, main / flows**2, float(modern.head_loss(_MILLI, 0, _BORE, 0, 1))


def _valve_loss(flow: float | np.ndarray, valve: float) -> float | np.ndarray:
    return valve * _resistances()[2] * flow**2


def _system_head(flow: float | np.ndarray, lift: float, valve: float) -> float | np.ndarray:
    flows, resistances, _ = _resistances()
    return lift + np.interp(flow, flows, resistances) * flow**2 + _valve_loss(flow, valve)


def _system_curve(lift: float, valve: float) -> tuple[np.ndarray, float | np.ndarray]:
    flows = _SHARES * brentq(lambda q: _system_head(q, lift, valve) - _TOP, 0, 40)
    return flows, _system_head(flows, lift, valve)


def _draw_pump_and_pipe(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 50), xlabel="flow (L/s)", ylim=(0, _TOP), ylabel="head (m)")
    return {
        "pump": moving_line(ax, VARIANT, "the pump gives"),
        "system": moving_line(ax, TODAY, "the system needs"),
        "lift": moving_line(ax, GUIDE, "the lift alone"),
        "now": moving_dot(ax, TODAY),
    }


def _pump_scene(lift: float, head: float, throttled: float, valve: float, flow: float) -> Scene:
    """Heights are in metres above the lower surface, and distances in pixels."""
    scene = Scene(x=(0, 320), y=(-15, 53), height=260, stretch=True)
    pump, gate, tank, low, high = 78, 124, 262, -5, lift - 4
    scene.ground([0, 150, tank - 8, 320], [-9, -9, lift - 7, lift - 7], -15)
    scene.vessel(4, -9, 50, 2.5, level=0, outlet=(low, 3))
    scene.vessel(tank, lift - 7, 316, lift + 2.5, level=lift, inlet=(high, 3))
    scene.pipe([50, 150, tank - 10, tank], [low, low, high, high], 3)
    for colour, size in ((INK, 30), (SOLID, 26)):
        scene.dots((pump, low), colour=colour, size=size)
    scene.fill((pump - 6, low - 2), (pump + 9, low), (pump - 6, low + 2), colour=INK)
    # The gap is that of a jet which would lose K velocity heads in widening again.
    edge = low - 1.5 + 3 / (1 + math.sqrt(valve))
    scene.box(gate - 3, edge, gate + 3, edge + 3.4, INK)
    scene.wall((gate, edge), (gate, edge + 7), (gate - 8, edge + 7), (gate + 8, edge + 7))
    scene.label("pump", (pump, -12))
    scene.label("valve", (gate, -12))
    line = [50, pump, pump, gate, gate, tank], [0, 0, head, head, head - throttled, lift]
    scene.line(line, style=TODAY)
    scene.label("energy line", (pump, head), "left", (0, 10), TODAY["color"])
    scene.line((4, lift), (tank, lift))
    scene.dimension((14, 0), (14, lift), "lift", "left", (6, 0))
    scene.arrow((tank - 2, high), (tank + 1.6 * flow, high))
    scene.label(Reading(flow, "L/s", places=1), (tank + 27, lift + 5.5))
    scene.label("200 m of pipe", (240, -12))
    return scene


def _pump_and_pipe(valve: float, lift: float, speed: float) -> Frame:
    flows = _SHARES * math.sqrt(_pump_head(0, speed) / _DROOP)
    flow = brentq(lambda q: _pump_head(q, speed) - _system_head(q, lift, valve), 0, 40)
    head = float(_pump_head(flow, speed))
    throttled = float(_valve_loss(flow, valve))
    return Frame(
        {
            "pump": (flows, _pump_head(flows, speed)),
            "system": _system_curve(lift, valve),
            "lift": ([0, 50], [lift, lift]),
            "now": (flow, head),
        },
        {
            "Flow": Reading(flow, "L/s", places=1),
            "The pump's head": Reading(head, "m", places=1),
            "Lost in the valve": Reading(throttled, "m", places=1),
            "Power to the water": Reading(
                _DENSITY * GRAVITY * flow * _MILLI * head / 1000, "kW", places=2
            ),
        },
        scene=_pump_scene(lift, head, throttled, valve, flow),
    )


pump_and_pipe = Explorer(
    "Where a pump and its pipe agree",
    [
        Slider.over("valve", "The valve's K", "", 0.2, 500, start=0.2, log=True),
        Slider.over("lift", "Lift", "m", 5, 22, start=15),
        Slider.over("speed", "The pump's speed", "%", 80, 110, start=100),
    ],
    _draw_pump_and_pipe,
    _pump_and_pipe,
    scene="A pump draws from a low tank and drives water through a valve and up a hill to a high "
    "tank. The energy line leaps up at the pump, drops at the valve, and slopes down along the "
    "pipe to the upper surface.",
)
