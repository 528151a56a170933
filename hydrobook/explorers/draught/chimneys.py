"""The explorers of "Chimneys and gas mains"."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook.explorers._authors import COLDING, WATER_TOMME
from hydrobook.explorers.draught._hill import ALONG, CLIMB, hill_scene
from hydrobook.explorers.draught._stack import stack_scene
from hydrobook.explorers.machinery import Explorer, Frame, Impossible, Reading, Slider, Units
from hydrobook.figures import AUTHOR, TODAY, VARIANT, moving_dot, moving_line
from hydrobook.sources import colding_draught as colding
from hydrobook.units import FOD, ZERO_CELSIUS

_STACKS = np.geomspace(60, 400, 18)  # °C


def _draw_chimney(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xticks=[100, 200, 300, 400], xlim=(45, 415), xlabel="temperature in the stack (°C)")
    ax.set(yscale="log", ylim=(1.4, 200), ylabel="least height (m)")
    ax.set_yticks([2, 5, 10, 20, 50, 100, 200])
    return {
        "his": moving_line(ax, AUTHOR, "Colding, air at 0 °C"),
        "ours": moving_line(ax, TODAY, "today, this weather, no losses"),
        "his dot": moving_dot(ax, AUTHOR),
        "our dot": moving_dot(ax, TODAY),
    }


def _chimney(stack: float, outside: float, bed: float) -> Frame:
    if stack <= outside:
        raise Impossible("The stack is no warmer than the air outside, so no height will draw.")
    draught = colding.fire_draught(bed, "small coal")
    kelvin = np.append(_STACKS, stack) + ZERO_CELSIUS  # the curve's, then the slider's
    his = FOD * np.asarray(colding.chimney_height(draught, ZERO_CELSIUS / kelvin))
    per_metre = np.asarray(modern.stack_draught(1, kelvin, outside + ZERO_CELSIUS))
    needed = float(draught) * WATER_TOMME
    ours = needed / per_metre
    return Frame(
        {
            "his": (_STACKS, his[:-1]),
            "ours": (_STACKS, ours[:-1]),
            "his dot": (stack, his[-1]),
            "our dot": (stack, ours[-1]),
        },
        {
            "The fire needs": Reading(needed, "Pa", places=0),
            "Each metre draws": Reading(per_metre[-1], "Pa", places=2),
            "Height, Colding": Reading(his[-1], "m"),
            "Height, today": Reading(ours[-1], "m"),
        },
        scene=stack_scene(ours[-1], his[-1], needed, stack, outside, bed),
    )


chimney = Explorer(
    "How tall must the chimney be?",
    [
        Slider.over("stack", "Stack temperature", "°C", 60, 400, start=130, log=True),
        Slider.over("outside", "Outside temperature", "°C", -20, 40, start=0),
        Slider.over("bed", "Bed of small coal", "tommer", 1, 6, start=3, log=True),
    ],
    _draw_chimney,
    _chimney,
    scene="Air rises through a bed of coal, passes along a flue and goes up a brick chimney. That "
    "is as tall as the fire needs, with Colding's height in outline and a stoker for scale. "
    "The suction grows from nothing at the neutral plane, at the top, down to the fire.",
    units=COLDING,
)

_LENGTH, _BORE = 3000, 1 / 3  # fod
_GAS, _AIR = 0.45, 1 / 770  # the density of the gas over air's, and of air over water's
_TOMMER = 12  # in a fod


def _draw_gas_main(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 1.04 * FOD * _LENGTH), xlabel="distance along the main (m)")
    ax.set(ylim=(0, 1300), ylabel="gauge pressure (Pa)")
    return {
        "still": moving_line(ax, VARIANT, "no flow"),
        "flowing": moving_line(ax, AUTHOR, "gas flowing, by Colding"),
        "far end": moving_dot(ax, AUTHOR),
    }


def _gas_main(rise: float, works: float, velocity: float) -> Frame:
    distance = _LENGTH * ALONG
    lift = _TOMMER * np.asarray(colding.overpressure(rise * CLIMB, _GAS))
    loss = _TOMMER * np.asarray(colding.water_head_loss(velocity, distance, _BORE, _GAS * _AIR))
    flowing = works + lift - loss
    if flowing[-1] < 0:
        raise Impossible("The pressure gives out before the far end, where air would leak in.")
    return Frame(
        {
            "still": (FOD * distance, WATER_TOMME * (works + lift)),
            "flowing": (FOD * distance, WATER_TOMME * flowing),
            "far end": (FOD * _LENGTH, WATER_TOMME * flowing[-1]),
        },
        {
            "Gained by height": Reading(lift[-1], "tommer", places=2),
            "Lost to the flow": Reading(loss[-1], "tommer", places=2),
            "Left at the far end": Reading(flowing[-1], "tommer", places=2),
        },
        scene=hill_scene(rise / _LENGTH, flowing, works, velocity),
    )


gas_main = Explorer(
    "Town gas in a main 105 mm wide and 942 m long",
    [
        # At the worst ends of all three, the pressure only just lasts.
        Slider.over("rise", "Rise to the far end", "fod", -80, 200, start=50),
        Slider.over("works", "Pressure at the works", "tommer", 1.8, 3, start=2),
        Slider.over("velocity", "Velocity", "fod/s", 0, 7, start=6),
    ],
    _draw_gas_main,
    _gas_main,
    scene="A main runs from a gasholder up or down a hill. Three water gauges show the pressure "
    "of the gas above the air around it, and the street lamps burn higher where that is greater.",
    units=Units(
        COLDING.name, {"m": ("fod", FOD), "m/s": ("fod/s", FOD), "Pa": ("tommer", WATER_TOMME)}
    ),
)
