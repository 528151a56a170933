"""The explorers of "Open channels"."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.explorers.machinery import (
    Choice,
    Explorer,
    Frame,
    Phrase,
    Reading,
    Slider,
    WithFormer,
)
from hydrobook.figures import (
    GUIDE,
    INK,
    PAPER,
    SOLID,
    TODAY,
    VARIANT,
    Scene,
    moving_dot,
    moving_line,
)
from hydrobook.sections import Rectangle
from hydrobook.units import GRAVITY

Array = NDArray[np.float64]

_SURFACE = {"color": TODAY["color"], "linewidth": 1.5}

# The gate

_WIDTH, _POOL, _APRON, _EDGE = 3.0, 2.0, 30.0, 35.0  # m; the picture ends at the last
_CANAL = Rectangle(_WIDTH)
_CONTRACTION, _CONCRETE = 0.61, 0.015  # C_c, and Manning's n
_STATIONS = np.linspace(0, _EDGE, 71)
_ON_APRON = slice(0, 61, 10)
_ROLLER = 4.5  # the drawn length of a jump over the depth behind it; the theory gives none
_ALONG = np.linspace(0, 1, 7)
# Bubbles, as shares of the roller's length and of the depth there
_FOAM = np.array([[0.2, 0.33, 0.4, 0.52, 0.6, 0.72, 0.85], [0.7, 0.8, 0.5, 0.82, 0.58, 0.84, 0.7]])


class _FreeStream(NamedTuple):
    """What leaves a gate that is not drowned: m³/s, and depths in m at the stations."""

    flow: float
    depths: Array
    sequents: Array


def _gate_flow(jet: float, level: float) -> float:
    """Bernoulli's equation from the pool to the jet, over which the water stands at `level`."""
    speed = np.sqrt(2 * GRAVITY * (_POOL - level) / (1 - (jet / _POOL) ** 2))
    return float(_WIDTH * jet * speed)


@cache
def _free_stream(opening: float) -> _FreeStream:
    jet = _CONTRACTION * opening
    flow = _gate_flow(jet, jet)
    line = modern.gradually_varied_profile(_CANAL, flow, 0, _CONCRETE, jet, _STATIONS, "inlet")
    depths = np.asarray(line.depth)
    return _FreeStream(flow, depths, np.asarray(modern.sequent_depth(_CANAL, depths, flow)))


def _drowned_level(jet: float, tailwater: float) -> float:
    """The depth against the back of a drowned gate, by the momentum balance on the roller."""

    def surplus(level: float) -> float:
        per_width = _gate_flow(jet, level) / _WIDTH
        momentum = per_width**2 / GRAVITY * (1 / jet - 1 / tailwater)
        return momentum - (tailwater**2 - level**2) / 2

    return float(brentq(surplus, jet, tailwater))


def _draw_gate(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(-1, _APRON + 1), xlabel="distance from the gate (m)")
    ax.set(ylim=(0, 1.4), yticks=[0, 0.5, 1], ylabel="depth (m)")
    return {
        "needed": moving_line(ax, VARIANT, "what a jump there needs"),
        "tailwater": moving_line(ax, GUIDE, "the tailwater"),
        "stream": moving_line(ax, TODAY, "the fast stream, if left alone"),
        "jump": moving_dot(ax, VARIANT),
    }


def _gate_scene(opening: float, x: Array, surface: Array, tailwater: float, foam: float) -> Scene:
    """`x` and `surface` run along the fast stream, and then along the roller."""
    scene = Scene(x=(-8, _EDGE), y=(-0.62, 2.75), height=230, stretch=True)
    gate = -0.7  # distances count from the thinnest section, just behind it
    scene.ground([-8, _EDGE], 0, -0.3)
    scene.box(-8, -0.09, _APRON, 0, GUIDE["color"])
    scene.box(-8, 0, gate, _POOL)
    # The surface leaves the edge of the gate, or meets the gate higher up if it is drowned.
    lip = np.sqrt(surface[0] ** 2 + (1 - _CONTRACTION**2) * opening**2)
    line = np.r_[gate, x, _EDGE], np.r_[lip, surface, surface[-1]]
    scene.water(line[0], 0, line[1])
    scene.line(line, style=_SURFACE)
    scene.line((-8, _POOL), (gate, _POOL), style=_SURFACE)
    roller = x[-_ALONG.size :], surface[-_ALONG.size :]
    bubbles = np.interp(_FOAM[0], _ALONG, roller[0]), np.interp(_FOAM[0], _ALONG, roller[1])
    scene.dots((bubbles[0], _FOAM[1] * bubbles[1]), colour=PAPER, size=4, opacity=foam)
    scene.wall((gate, opening + 0.03), (gate, opening + 2.0), width=5)
    scene.arrow((-6, 0.14), (-2, 0.14))
    scene.arrow((_APRON, 0.14), (_EDGE - 1, 0.14))
    scene.label("pool", (-4.6, 1.6))
    scene.label("2 m", (-4.6, 1.3))
    scene.label("gate", (gate, 2.2), "left", (8, 0))
    scene.line((26, tailwater), (_EDGE, tailwater))
    scene.label("tailwater", (_EDGE, tailwater), "right", (-3, 12))
    scene.label("heights × 9", (_EDGE, 2.55), "right", (-3, 0))
    scene.label("concrete apron, 30 m", (13, -0.46))
    scene.label("earth", (_EDGE, -0.46), "right", (-2, 0))
    return scene


def _sluice_gate(opening: float, tailwater: float) -> Frame:
    free = _free_stream(opening)
    jet, flow, needed = free.depths[0], free.flow, free.sequents[_ON_APRON]
    # A jump stands where the stream's sequent depth is the tailwater's.
    toe = min(float(np.interp(-tailwater, -free.sequents, _STATIONS)), _APRON)
    x = np.r_[toe * _ALONG, toe + _ROLLER * tailwater * _ALONG]
    surface: Array = np.array(np.interp(x, _STATIONS, free.depths), ndmin=1)
    where: str = Phrase(Reading(toe, "m", places=1), " from the gate")
    swept = tailwater < needed[-1]
    leaving = free.depths[_ON_APRON][-1] if swept else tailwater
    if tailwater > needed[0]:
        surface[:] = _drowned_level(jet, tailwater)
        flow, where = _gate_flow(jet, surface[0]), "drowned, against the gate"
    onto_earth: str = Reading(flow / (_WIDTH * leaving), "m/s")
    if not swept and x[-1] > _APRON:
        where, onto_earth = "partly off the apron", "uneven, in the jump"
    if swept:
        x[-1], surface[-1], where = _EDGE, free.depths[-1], "swept off the apron"
    else:
        foot = surface[_ALONG.size]
        surface[_ALONG.size :] = foot + (tailwater - foot) * _ALONG * (2 - _ALONG)
    return Frame(
        {
            "needed": (_STATIONS[_ON_APRON], needed),
            "tailwater": ([0, _APRON], [tailwater, tailwater]),
            "stream": (_STATIONS[_ON_APRON], free.depths[_ON_APRON]),
            "jump": (toe, tailwater),
        },
        WithFormer(
            {
                "Flow": Reading(flow, "m³/s"),
                "Speed of the sheet": Reading(flow / (_WIDTH * jet), "m/s", places=1),
                "Speed on to the earth": onto_earth,
                "The jump is": where,
            },
            {"Speed onto the earth": onto_earth},
        ),
        scene=_gate_scene(opening, x, surface, tailwater, foam=float(not swept)),
    )


sluice_gate = Explorer(
    "A sluice gate in a level channel 3 m wide",
    [
        Slider.over("tailwater", "Depth of the tailwater", "m", 0.65, 1.3, start=0.9),
        Choice("opening", "Opening of the gate", "m", (0.2, 0.25, 0.3, 0.35, 0.4), 0.3),
    ],
    _draw_gate,
    _sluice_gate,
    scene="Water from a deep pool shoots under a gate and along a concrete apron as a thin "
    "stream. It then rises through a foaming jump to the depth of the tailwater.",
)

# The hump

_FLUME = Rectangle(2.0)
_UPSTREAM = {"color": INK}
_UNDISTURBED, _FOOT, _END = 1.0, 2.0, 3.5  # m: the depth, and from the crest to each of these
_TOP_ENERGY = 1.6  # m, where the graph's curve ends
_RISING = np.linspace(-_FOOT, 0, 8)
_BED = np.linspace(-_FOOT, _FOOT, 21)


def _shape(x: ArrayLike) -> Array:
    """The height of the hump, as a share of its crest's."""
    return np.asarray(np.cos(np.pi / 2 * np.asarray(x) / _FOOT) ** 2)


def _depth(energy: Any, critical: float, fast: bool = False) -> Any:
    """A root of the cubic E = y + y_c³/2y²: the deep one, or the shallow one if `fast`."""
    angle = np.arccos(np.clip(1 - 2 * (1.5 * critical / energy) ** 3, -1, 1))
    return energy / 3 * (1 + 2 * np.cos((angle - 2 * np.pi * fast) / 3))


def _jump_height(above: float, below: float, critical: float, rise: float) -> float:
    """The height of the bed at which the streams with these two heads have sequent depths."""

    def surplus(bed: float) -> float:
        fast, slow = _depth(above - bed, critical, True), _depth(below - bed, critical)
        return float(2 * critical**3 - fast * slow * (fast + slow))

    highest = min(rise, below - 1.5 * critical)
    return float(brentq(surplus, 0, highest)) if surplus(highest) > 0 else highest


@cache
def _flume_stream(flow: float) -> tuple[float, float, tuple[Array, Array]]:
    """The critical depth, the undisturbed specific energy, and the curve of E against y."""
    critical = float(modern.critical_depth(_FLUME, flow))
    shallow, deep = (_depth(_TOP_ENERGY, critical, fast) for fast in (True, False))
    depths = np.r_[np.geomspace(shallow, critical, 10), np.geomspace(critical, deep, 11)[1:]]
    curve = np.asarray(modern.specific_energy(_FLUME, depths, flow)), depths
    return critical, float(modern.specific_energy(_FLUME, _UNDISTURBED, flow)), curve


def _draw_hump(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 1.65), xticks=[0, 0.5, 1, 1.5], xlabel="specific energy E (m)")
    ax.set(ylim=(0, 1.65), yticks=[0, 0.5, 1, 1.5], ylabel="depth y (m)")
    return {
        "critical": moving_line(ax, GUIDE, "critical depth"),
        "curve": moving_line(ax, TODAY),
        "upstream": moving_dot(ax, _UPSTREAM, "upstream"),
        "crest": moving_dot(ax, VARIANT, "on the crest"),
    }


def _hump_scene(rise: float, critical: float, above: float, below: float) -> Scene:
    """`above` and `below` are the heads before the hump and after it. A jump parts them."""
    choked, toe = above > below, 0.0
    if choked:
        share = _jump_height(above, below, critical, rise) / rise
        toe = 2 * _FOOT / np.pi * np.arccos(np.sqrt(share))
    falling, leaving = np.linspace(0, toe, 5), np.linspace(toe, _FOOT, 8)
    if not choked:
        falling, leaving = np.split(np.linspace(0, _FOOT, 13), [5])

    def level(x: Array, head: float, fast: bool = False) -> Array:
        bed = rise * _shape(x)
        return np.asarray(bed + _depth(head - bed, critical, fast))

    levels = np.r_[level(_RISING, above), level(falling, above, choked), level(leaving, below)]
    x, surface = np.r_[-_END, _RISING, falling, leaving, _END], np.pad(levels, 1, "edge")
    scene = Scene(x=(-_END, _END), y=(-0.3, 1.75), height=230, stretch=True)
    scene.fill((x, surface), (_END, 0), (-_END, 0))
    scene.line((x, surface), style=_SURFACE)
    bed = np.r_[-_END, _BED, _END], np.r_[0, rise * _shape(_BED), 0]
    scene.fill(bed, (_END, -0.3), (-_END, -0.3), colour=SOLID)
    scene.wall(bed)
    heads = [-_END, toe, toe, _END], [above, above, below, below]
    scene.line(heads, style={"color": INK, "linewidth": 1})
    scene.label("energy line", (-_END, above), "left", (3, 11))
    scene.label("jump" * choked, (toe, below), "left", (6, 11))
    scene.label("heights × 2.5", (_END, 1.65), "right", (-3, 0))
    scene.arrow((-3.3, 0.45), (-2.4, 0.45))
    for at, top, style in ((-2.2, levels[0], _UPSTREAM), (0, levels[_RISING.size], VARIANT)):
        floor = rise * (at == 0)
        scene.line((at, floor), (at, top), style={"color": style["color"], "linewidth": 1.5})
        scene.dots((at, top), colour=style["color"], size=8)
    return scene


def _channel_hump(rise: float, flow: float) -> Frame:
    critical, undisturbed, curve = _flume_stream(flow)
    # The crest needs the least specific energy, 1.5 y_c. If that is lacking, the water backs up.
    energy = max(undisturbed, rise + 1.5 * critical)
    upstream, crest = _depth(energy, critical), _depth(energy - rise, critical)
    return Frame(
        {
            "critical": ([0, _TOP_ENERGY], [critical, critical]),
            "curve": curve,
            "upstream": (energy, upstream),
            "crest": (energy - rise, crest),
        },
        {
            "Depth upstream": Reading(upstream, "m", places=2),
            "Depth on the crest": Reading(crest, "m", places=2),
            "Fr on the crest": Reading(modern.froude_number(_FLUME, crest, flow), places=2),
            "The flow is": "choked" if energy > undisturbed else "not choked",
        },
        scene=_hump_scene(rise, critical, energy, undisturbed),
    )


channel_hump = Explorer(
    "A hump in a channel 2 m wide",
    [
        Slider.over("rise", "Height of the hump", "m", 0, 0.6, start=0.2),
        Slider.over("flow", "Flow", "m³/s", 1.5, 2.5, start=2),
    ],
    _draw_hump,
    _channel_hump,
    scene="A stream passes over a smooth hump, and its surface dips at the crest. A high hump "
    "backs the water up; it then shoots down the far side and jumps back to its old depth.",
)
