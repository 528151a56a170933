"""The explorer of "Sizing a self-cleansing sewer".

`design_sewer` is too slow to run at every stop of the storm's slider. A pipe's fall does not
depend on the storm, so we let it lay each stock pipe once, and then only choose among them.
"""

import math
from dataclasses import replace
from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import COLDING
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import (
    Choice,
    Explorer,
    Frame,
    Impossible,
    Phrase,
    Reading,
    Slider,
)
from hydrobook.figures import (
    AUTHOR,
    DENSE,
    GUIDE,
    PAPER,
    SOLID,
    TODAY,
    WATER,
    Scene,
    moving_dot,
    moving_line,
)
from hydrobook.sections import Circle
from hydrobook.sewer_design import NoPipeServes, Sewer, Stream, design_sewer
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD

_STOCK = [0.15, 0.225, 0.3, 0.375, 0.45, 0.525, 0.6, 0.75, 0.9]  # m
_MANNING_N = 0.013
_LAWS = {
    "Colding": ("Colding, clean clay", 80, AUTHOR),
    "Manning": (f"Manning, n = {_MANNING_N}", 240, TODAY),
}
_FILLS = np.geomspace(0.01, 0.9, 1500)  # 0.9 of the bore carries more than the full pipe does

# The scene is laid out in pixels
_METRE, _INVERT, _STEEPENED = 140, 92, 50
_TURNS = np.linspace(-1, 1, 33)


@cache
def _laid(daily: float, velocity: float) -> dict[str, list[Sewer]]:
    """By each law, the stock pipes that the daily flow can clean, each on its fall."""
    laid: dict[str, list[Sewer]] = {law: [] for law in _LAWS}
    for size in _STOCK:
        try:
            design = design_sewer(daily, daily, velocity, [size], _MANNING_N)
        except NoPipeServes:
            continue
        for law, sewer in zip(_LAWS, (design.colding, design.manning), strict=True):
            laid[law] += [sewer] if sewer else []
    return laid


@cache
def _refusal(law: str, daily: float, velocity: float) -> str:
    """Why the largest pipe fails, for any storm that it does not serve."""
    deluge = 1000  # m³/s
    try:
        design_sewer(daily, deluge, velocity, _STOCK[-1:], _MANNING_N)
    except NoPipeServes as error:
        return error.rejected[law.lower()][_STOCK[-1]]
    raise AssertionError("no stock pipe carries a deluge")


@cache
def _rating(law: str, sewer: Sewer) -> tuple[Array, ...]:
    """The flow, depth, velocity and wall shear in this sewer, at many depths."""
    pipe, depth = Circle(sewer.diameter), sewer.diameter * _FILLS
    area, radius = np.asarray(pipe.area(depth)), np.asarray(pipe.hydraulic_radius(depth))
    if law == "Colding":
        flow = area * FOD * colding.uniform_velocity(radius / FOD, sewer.slope)
    else:
        flow = np.asarray(modern.manning_flow(pipe, depth, sewer.slope, _MANNING_N))
    shear = sewer.daily.shear * radius / pipe.hydraulic_radius(sewer.daily.depth)
    return flow, depth, flow / area, shear


def _chosen(law: str, stock: list[Sewer], storm: float) -> Sewer | None:
    """The smallest that carries the storm, with the storm in it."""
    for sewer in stock:
        if sewer.capacity >= storm:
            rating = _rating(law, sewer)
            stream = Stream(*(float(np.interp(storm, rating[0], column)) for column in rating))
            return replace(sewer, storm=stream)
    return None


def _draw_designer(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(100, 950), xticks=[150, 300, 450, 600, 750, 900], xlabel="stock pipe (mm)")
    ax.set(yscale="log", ylim=(8, 7000), ylabel="full flow on its fall (L/s)")
    lines = {"storm": moving_line(ax, GUIDE, "storm")}
    for law, (*_, style) in _LAWS.items():
        lines[f"{law} capacity"] = moving_line(ax, style, law)
        lines[f"{law} stock"] = moving_line(ax, style | {"linestyle": "", "markersize": 4})
        lines[f"{law} dot"] = moving_dot(ax, style)
    lines["Colding dot"].set_markersize(12)  # the other often lies on it
    return lines


def _segment(centre: float, diameter: float, depth: float) -> tuple[Array, Array]:
    """The outline of the water in a round pipe."""
    radius, turn = _METRE * diameter / 2, math.acos(1 - 2 * depth / diameter) * _TURNS
    return centre + radius * np.sin(turn), _INVERT + radius * (1 - np.cos(turn))


def _bore(diameter: float) -> Reading:
    return Reading(1000 * diameter, "mm", places=0)


def _fall(slope: float) -> Phrase:
    return Phrase("1 in ", Reading(1 / slope, places=0))


def _draw_sewer(scene: Scene, law: str, sewer: Sewer, serves: bool) -> None:
    """The section, and under it a wedge with the fall. A pipe that fails is drawn brimful."""
    title, centre, style = _LAWS[law]
    size = sewer.diameter
    scene.label(title, (centre, 251))
    axis = centre, _INVERT + _METRE * size / 2
    scene.dots(axis, size=_METRE * size + 6)
    scene.dots(axis, colour=PAPER, size=_METRE * size)
    scene.fill(_segment(centre, size, sewer.storm.depth if serves else size), colour=WATER)
    scene.fill(_segment(centre, size, sewer.daily.depth), colour=DENSE)
    text = Phrase(_bore(size), "" if serves else " fails")
    scene.label(text, (centre, _INVERT + _METRE * size + 13))

    slope = _STEEPENED * sewer.slope
    run = 130 / math.hypot(1, slope * 130 / 36)  # so that the wedge fits 130 by 36
    left, right, foot = centre - run / 2, centre + run / 2, 38
    scene.fill(([left, left, right], [foot, foot + run * slope, foot]), colour=SOLID)
    bed = {"color": style["color"], "linewidth": 3}
    scene.line((left, foot + run * slope), (right, foot), style=bed)
    scene.label(Phrase("falls ", _fall(sewer.slope)), (centre, foot - 11))


def _designer_scene(laid: dict[str, list[Sewer]], chosen: dict[str, Sewer | None]) -> Scene:
    scene = canvas()
    scene.box(0, _INVERT - 12, 320, 241, SOLID)
    for law, sewer in chosen.items():
        if laid[law]:
            _draw_sewer(scene, law, sewer or laid[law][-1], sewer is not None)
    for text, x, colour in (("daily", 2, DENSE), ("storm", 62, WATER)):
        scene.box(x, 2, x + 14, 14, colour)
        scene.label(text, (x + 18, 8), "left")
    scene.label(f"falls drawn {_STEEPENED} × steeper", (318, 8), "right")
    return scene


def _described(stream: Stream) -> Phrase:
    depth = Reading(1000 * stream.depth, "mm", places=0)
    speed, shear = Reading(stream.velocity, "m/s", places=2), Reading(stream.shear, "Pa", places=1)
    return Phrase(depth, " deep, ", speed, ", ", shear)


def _designer(daily: float, storm: float, velocity: float) -> Frame:
    if storm < daily:
        raise Impossible("The storm flow includes the sewage, so it cannot be the smaller.")
    laid = _laid(daily / 1000, velocity)
    chosen = {law: _chosen(law, stock, storm / 1000) for law, stock in laid.items()}
    curves: dict[str, tuple[object, object]] = {"storm": ([100, 950], [storm, storm])}
    # The two laws side by side, for the pipe and then for each flow
    readouts = {law + flow: "–" for flow in ("", ", daily", ", storm") for law in _LAWS}
    for law, sewer in chosen.items():
        stock = [1000 * s.diameter for s in laid[law]], [1000 * s.capacity for s in laid[law]]
        curves[f"{law} capacity"] = curves[f"{law} stock"] = stock
        if sewer:
            curves[f"{law} dot"] = 1000 * sewer.diameter, 1000 * sewer.capacity
            readouts[law] = Phrase(_bore(sewer.diameter), " at ", _fall(sewer.slope))
            readouts[f"{law}, daily"] = _described(sewer.daily)
            readouts[f"{law}, storm"] = _described(sewer.storm)
        else:
            readouts[law] = f"none; 900 mm: {_refusal(law, daily / 1000, velocity)}"
    refused = (
        "No pipe up to 900 mm serves on the flattest fall that cleans it, and steeper falls are "
        "not tried."
    )
    message = "" if any(chosen.values()) else refused
    return Frame(curves, readouts, message, _designer_scene(laid, chosen))


sewer_designer = Explorer(
    "The smallest sewer that serves on the flattest fall that cleans it",
    [
        # Each change of pipe is a jump, so only one of the two flows can slide over a wide range.
        Choice("daily", "Daily peak flow", "L/s", [2, 5, 10, 20, 40, 60], 60),
        Slider.over("storm", "Storm flow", "L/s", 60, 1000, start=250, log=True),
        Choice("velocity", "Least velocity", "m/s", [0.6, 0.75, 0.9], 0.75),
    ],
    _draw_designer,
    _designer,
    scene="The pipes chosen by Colding's law and by Manning's, in section and to one scale, with "
    "the daily flow and the storm in each. A wedge under each shows its fall.",
    units=COLDING,
)
