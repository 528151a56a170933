"""The explorer of "Vessels in series"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.interpolate import CubicSpline

from hydrobook import measured, modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import Explorer, Frame, Phrase, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    GAS,
    INK,
    MEASURED,
    SOLID,
    TODAY,
    Scene,
    moving_dot,
    moving_line,
)
from hydrobook.sources import johansen

# The chain is solved with the supply's pressure and density, and the throat's area, all 1.
_K = 1.41  # his own value
_SUPPLY, _TEMPERATURE, _THROAT = 10, 293, 1e-4  # bar, K and m²
_GRAMS = 1000 * _THROAT * 1e5 * _SUPPLY / np.sqrt(modern.AIR_GAS_CONSTANT * _TEMPERATURE)  # g/s
_CRITICAL = float(modern.critical_pressure_ratio(_K))
_LEAST, _MOST = 0.5, 30  # cm², the outlet's area
_RATIOS = 1 - 0.95 * np.linspace(1, 0, 19) ** 1.7  # closest where the curves are steepest

# The scene is in pixels, from the left end of the axis.
_WALLS, _HALF_HEIGHT = (4, 84, 216), 62
_BORE, _LIP = 14, 7  # of the throat; and the radius to which each opening is rounded
_ALONG, _QUARTER = np.sin(np.linspace(0, np.pi / 2, 11)), np.linspace(0, np.pi / 2, 5)


@cache
def _weisbach() -> tuple[Array, Array]:
    """A closed line round Weisbach's range for a rounded mouthpiece, at the pressures he tried.

    His coefficients multiply the ideal flux at the outside pressure, with no choking.
    """
    ratios = 1 / (1 + np.linspace(*measured.WEISBACH_AIR_PRESSURES, 8))
    squared = 2 * _K / (_K - 1) * (ratios ** (2 / _K) - ratios ** (1 + 1 / _K))
    low, high = np.multiply.outer(measured.WEISBACH_AIR["rounded"], _GRAMS * np.sqrt(squared))
    return np.r_[ratios, ratios[::-1], ratios[0]], np.r_[low, high[::-1], low[0]]


def _draw_chain(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 1.02), xticks=[0, 0.25, 0.5, 0.75, 1], xlabel="outside / supply pressure")
    ax.set(ylim=(0, 350), yticks=range(0, 301, 100), ylabel="flow of air (g/s)")
    ax.xaxis.set_major_formatter("{x:g}")
    band = {"color": MEASURED["color"], "linewidth": 0.9}
    lines = {
        "his": moving_line(ax, AUTHOR, "Johansen's chain"),
        "ours": moving_line(ax, TODAY, "today's chain"),
    }
    alone = _GRAMS * np.asarray(johansen.gas_mass_flow(1, _RATIOS, 1, 1, 1))
    ax.plot(
        _RATIOS,
        alone,
        **AUTHOR | {"linestyle": "-."},
        linewidth=1.3,
        label="Johansen, throat alone",
    )
    return lines | {
        "measured": moving_line(ax, band, "Weisbach, throat alone"),
        "his dot": moving_dot(ax, AUTHOR),
        "our dot": moving_dot(ax, TODAY),
    }


class _His(NamedTuple):
    """His flow, and the pressure and temperature between the openings, over the supply's."""

    mass_flow: float
    pressure: float
    warmth: float


def _iterated(ratio: float, outlet: float) -> _His:
    chain = johansen.vessels_in_series(1, ratio, 1, [1, outlet])
    return _His(chain.mass_flow, chain.pressures[1], chain.temperature_ratios[1])


def _today(ratio: float, outlet: float) -> modern.OrificeChain:
    return modern.orifices_in_series(1, 1, ratio, [1, outlet], gas_constant=1, k=_K)


def _solved(outlet: float) -> Array:
    """Today's flow and his `_His` at each ratio. At the last ratio, 1, nothing flows."""
    rows = [(_today(r, outlet).mass_flow, *_iterated(r, outlet)) for r in _RATIOS[:-1]]
    return np.array([*rows, (0, 0, 1, 1)])


@cache
def _table() -> CubicSpline:
    """The same against the logarithm of the outlet: it is too slow to solve at every stop."""
    outlets = np.geomspace(_LEAST, _MOST, 17)
    return CubicSpline(np.log(outlets), [_solved(outlet) for outlet in outlets])


@cache
def _curves(outlet: float) -> tuple[Array, CubicSpline]:
    """His flows and today's in g/s, and his `_His` against the root of the drop."""
    rows = _table()(np.log(outlet)) if _LEAST <= outlet <= _MOST else _solved(outlet)
    return _GRAMS * rows[:, [1, 0]].T, CubicSpline(np.sqrt(1 - _RATIOS[::-1]), rows[::-1, 1:])


def _jet_speed(flux: float, before: float, after: float) -> float:
    """The speed in an opening, by continuity. If it is choked, the gas expands no further there."""
    density = before * max(after / before, _CRITICAL) ** (1 / _K)
    return float(flux / density)


def _opening(scene: Scene, x: float, area: float, speed: float, choked: bool) -> None:
    """A wall with a rounded opening. The jet and its arrow are longer the faster it is."""
    half = _BORE / 2 * np.sqrt(area)
    plume = (half + 7 * speed * _ALONG) * np.sqrt(1 - _ALONG**6)
    along = x + 76 * speed * _ALONG
    edge = {"color": INK, "linewidth": 0.8}  # no fill, since a deeper colour means denser gas
    scene.line((along, plume), (along[::-1], -plume[::-1]), style=edge)
    lip_x = np.append(x - _LIP * np.sin(_QUARTER), [x - _LIP, x, x])
    lip_y = np.append(half + _LIP * (1 - np.cos(_QUARTER)), [_HALF_HEIGHT, _HALF_HEIGHT, half])
    for side in (1, -1):
        scene.fill((lip_x, side * lip_y), colour=SOLID)
        scene.wall((lip_x, side * lip_y), width=1.5)
    scene.arrow((x, 0), (x + 55 * speed, 0), {"color": INK, "linewidth": 3 if choked else 1.5})
    if choked:
        scene.label("choked", (x + 6, half + 17), "left")


def _chain_scene(ratio: float, outlet: float, his: _His, ours: modern.OrificeChain) -> Scene:
    """The bores are to scale, and a vessel's colour deepens with its pressure."""
    scene = canvas(-118, 246)
    pressures, edges, top = [*ours.pressures, ratio], [*_WALLS, 320], _HALF_HEIGHT
    for n, name in enumerate(["supply", "between", "outside"]):
        middle = (edges[n] + edges[n + 1]) / 2
        scene.box(edges[n], -top, edges[n + 1], top, GAS, opacity=0.55 * pressures[n])
        scene.gauge((middle, top), pressures[n], his.pressure if n == 1 else None)
        scene.label(name, (middle, 118))
        scene.label(Reading(_SUPPLY * pressures[n], "bar", places=1), (middle, -top - 12))
        if n < 2:
            scene.label(f"{_TEMPERATURE} K", (middle, -top - 28))
    left, throat, right = _WALLS
    scene.wall(([right, left, left, right], [top, top, -top, -top]))
    cooled = Reading(_TEMPERATURE * his.warmth, "K", places=0)
    between = Reading(_SUPPLY * his.pressure, "bar", places=1)
    his_state = Phrase("Johansen: ", between, ", ", cooled)
    scene.label(his_state, ((throat + right) / 2, -top - 45), colour=AUTHOR["color"])
    for n, (x, area) in enumerate([(throat, 1), (right, outlet)]):
        speed = _jet_speed(ours.mass_flow / area, pressures[n], pressures[n + 1])
        _opening(scene, x, area, speed, ours.choked[n])
    return scene


def _chain(ratio: float, outlet: float) -> Frame:
    (his_flows, our_flows), spline = _curves(outlet)
    his, ours = _His(*spline(np.sqrt(1 - ratio)).tolist()), _today(ratio, outlet)
    error = his.mass_flow / ours.mass_flow - 1
    cooling = _TEMPERATURE * (1 - his.warmth)
    return Frame(
        {
            "his": (_RATIOS, his_flows),
            "ours": (_RATIOS, our_flows),
            "measured": _weisbach(),
            "his dot": (ratio, _GRAMS * his.mass_flow),
            "our dot": (ratio, _GRAMS * ours.mass_flow),
        },
        {
            "Flow, today": Reading(_GRAMS * ours.mass_flow, "g/s", places=0),
            "His flow against today's": Reading(100 * error, "%", places=0, signed=True),
            "Choked, today": " and ".join(np.array(["throat", "outlet"])[ours.choked]) or "neither",
            "His cooling, from 293 K": Reading(cooling, "K", places=0),
        },
        scene=_chain_scene(ratio, outlet, his, ours),
    )


vessel_chain = Explorer(
    "A rounded throat of 1 cm², a vessel, and a rounded outlet",
    [
        Slider.over("ratio", "Outside / supply pressure", "", 0.12, 0.95, start=0.7),
        Slider.over("outlet", "Outlet", "cm²", _LEAST, _MOST, start=2, log=True),
    ],
    _draw_chain,
    _chain,
    scene="Air passes from a supply through a throat into a vessel, and out by an outlet. Gauges "
    "show the three pressures, each jet is as long as it is fast, and a choked opening is marked.",
    units=JOHANSEN,
)
