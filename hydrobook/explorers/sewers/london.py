"""The explorers of "The London dispute". Their scenes are laid out in pixels."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._drawing import canvas
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider, Units, WithFormer
from hydrobook.figures import (
    AUTHOR,
    DENSE,
    GUIDE,
    INK,
    PAPER,
    SOLID,
    TODAY,
    VARIANT,
    Scene,
    Shape,
    moving_dot,
    moving_line,
    strokes,
)
from hydrobook.sections import Circle
from hydrobook.sources import colding_sewers as colding
from hydrobook.units import FOD

_FOOT, _INCH = 0.3048, 0.0254  # m
_CUBIC_FOOT_A_MINUTE = _FOOT**3 / 60  # m³/s
_ENGLISH = Units(
    "English units",
    {
        "m": ("ft", _FOOT),
        "mm": ("inches", 1000 * _INCH),
        "m/s": ("ft/s", _FOOT),
        "mm/h": ("in/h", 1000 * _INCH),
        "L/s": ("ft³/min", 1000 * _CUBIC_FOOT_A_MINUTE),
    },
)

# Close together at the flat end, where the London rule plunges
_FALLS = np.append(np.geomspace(40, 1000, 12), np.linspace(1200, 2600, 12))
_LAWS = {
    "Medworth": ("London rule", VARIANT),
    "Eytelwein": ("Eytelwein", AUTHOR),
    "Today": ("Smooth pipe", TODAY),
}
_LENGTH, _PERSON = 60, 1.7  # m: the pipe that is drawn, and the height of the figure beside it


def _draw_london(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xscale="log", xlim=(40, 3000), xlabel="the pipe falls 1 in …")
    ax.set(yscale="log", ylim=(0.09, 14), ylabel="velocity, running full (m/s)")
    ax.set_xticks([50, 100, 300, 800, 2000])
    ax.set_yticks([0.1, 0.2, 0.5, 1, 2, 5, 10])
    lines = {"fall": moving_line(ax, GUIDE)}
    for law, (label, style) in _LAWS.items():
        lines |= {law: moving_line(ax, style, label), f"{law} dot": moving_dot(ax, style)}
    return lines


def _person(scene: Scene, x: float, foot: float, height: float) -> None:
    limbs = [
        ([-0.08, 0, 0.08], [0, 0.48, 0]),
        ([0, 0], [0.48, 0.9]),
        ([-0.11, 0, 0.11], [0.5, 0.82, 0.5]),
    ]
    for across, up in limbs:
        scene.wall((x + height * np.array(across), foot + height * np.array(up)), width=3)
    scene.dots((x, foot + height - 8), size=16)


def _pipe_scene(bore: float, fall: float, speeds: dict[str, float]) -> Scene:
    """A race of dye down the pipe, stopped when the leader is near the end."""
    scene = canvas()
    ends, floor = np.array([8, 278]), 100
    metre = 140 / (1.75 + 0.8 * bore)  # upwards; the view draws back as the pipe grows
    top = floor + metre * _LENGTH / fall
    scene.ground([0, *ends, 320], [top, top, floor, floor], floor - 20)
    _person(scene, 300, floor, metre * _PERSON)
    scene.label("heights stretched", (2, 252), "left")
    scene.label(Reading(_LENGTH, "m", places=0), (118, floor - 11), "right")
    scene.label("of pipe falls", (161, floor - 11))
    scene.label(Reading(1000 * _LENGTH / fall, "mm"), (204, floor - 11), "left")

    seconds = _LENGTH / float(np.linalg.norm(list(speeds.values()), 3))
    scene.label("dye after", (255, 252), "right")
    scene.label(Reading(seconds, "s"), (260, 252), "left")
    shares = {law: speed * seconds / _LENGTH for law, speed in speeds.items()}
    fronts = {
        law: (ends[0] + s * np.ptp(ends), top + s * (floor - top)) for law, s in shares.items()
    }
    depth, (x, y) = metre * bore, fronts["Today"]
    scene.water(ends, [top, floor], [top + depth, floor + depth])
    scene.water([ends[0], x], [top, y], [top + depth, y + depth], DENSE)
    scene.pipe(ends, np.array([top, floor]) + depth / 2, depth, None)
    for row, (law, (label, style)) in zip((58, 32, 6), _LAWS.items(), strict=True):
        x, y = fronts[law]
        scene.line((x, y - 3), (x, y + depth + 3), style=style)
        scene.arrow((ends[0], row), (x, row), style)
        scene.label(label, (ends[0], row + 11), "left")
    return scene


def _speeds(diameter: float, fall: Array) -> dict[str, Array]:
    """The velocity in m/s by each law, in a full pipe of so many inches."""
    bore = diameter * _INCH
    pipe, slope = Circle(bore), 1 / fall
    area = pipe.area(bore)
    speeds = {
        "Medworth": colding.medworth_flow(diameter, slope) * _CUBIC_FOOT_A_MINUTE / area,
        "Eytelwein": colding.eytelwein_velocity(bore / 4 / FOD, slope) * FOD,
        "Today": modern.colebrook_flow(pipe, bore, slope, 0) / area,
    }
    return {law: np.asarray(speed) for law, speed in speeds.items()}


def _london(diameter: float, fall: float) -> Frame:
    bore, speeds = diameter * _INCH, _speeds(diameter, np.append(_FALLS, fall))
    now = {law: float(speed[-1]) for law, speed in speeds.items()}
    area = Circle(bore).area(bore)
    flows = {law: Reading(v * area / _CUBIC_FOOT_A_MINUTE, "ft³/min") for law, v in now.items()}
    return Frame(
        {
            **{law: (_FALLS, speed[:-1]) for law, speed in speeds.items()},
            **{f"{law} dot": (fall, speed) for law, speed in now.items()},
            "fall": ([fall, fall], [0.1, 13]),
        },
        WithFormer(
            {_LAWS[law][0]: flow for law, flow in flows.items()}
            | {"London / smooth": Reading(now["Medworth"] / now["Today"], places=2)},
            flows,
        ),
        scene=_pipe_scene(bore, fall, now),
    )


london_rule = Explorer(
    "What will the pipe carry?",
    [
        Slider.over("diameter", "Diameter", "inches", 4, 75, start=6, log=True),
        Slider.over("fall", "Fall of 1 in", "", 50, 2500, start=100, log=True),
    ],
    _draw_london,
    _london,
    scene="A full pipe on its fall, beside a person for scale. Dye has entered at the upper end, "
    "and three arrows show how far it has gone by the London rule, by Eytelwein's formula and in "
    "a perfectly smooth pipe.",
    units=_ENGLISH,
)

_RAIN = 2000 * _INCH  # mm/h: London's heaviest, two inches an hour
_WATCHED = 180  # minutes
_SPREAD = np.linspace(0, 1, 16) ** 2  # points crowd where a curve bends most
_STREET, _INVERT, _OUTFALL, _BANK, _RIVER, _OUTLET = 158, 52, 236, 250, 16, 8
_HOUSES = np.array([30, 88, 146, 204])


def _draw_storage(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(-4, _WATCHED + 4), xticks=range(0, _WATCHED + 1, 60), xlabel="time (min)")
    ax.set(ylim=(-1, 55), ylabel="flow, as rainfall (mm/h)")
    return {
        "rain": moving_line(ax, GUIDE, "rain"),
        "out": moving_line(ax, TODAY, "flow at the outfall"),
        "now": moving_dot(ax, TODAY),
    }


@cache
def _street(raining: bool) -> list[Shape]:
    """What stands still: the river, the ground, the houses and their drains, and the rain."""
    scene = canvas()
    scene.box(_BANK, 0, 320, _RIVER)
    scene.box(0, 0, _BANK, _STREET, SOLID)
    across = np.add.outer(_HOUSES, [-17, -17, 0, 17, 17]).ravel()
    houses = across, _STREET + np.tile([0, 22, 38, 22, 0], _HOUSES.size)
    scene.fill(houses, colour=SOLID)
    scene.wall((0, _STREET), houses, (_BANK, _STREET), (0, _STREET), width=1)
    scene.wall(strokes(_HOUSES, _STREET + 12, _HOUSES, _STREET + 3), width=6)
    drains = strokes(_HOUSES + 23, _STREET, _HOUSES + 23, _INVERT + _OUTLET)
    scene.line(drains, style={"color": PAPER, "linewidth": 6})
    if raining:
        x = np.arange(12, _OUTFALL, 14.5)
        tops: Array = np.resize([238.0, 226.0], x.size)
        scene.line(strokes(x, tops, x - 4, tops - 20), style={"color": DENSE})
    return scene.shapes


def _sewer(scene: Scene, bore: float, share: float, raining: bool) -> None:
    """The sewer, with this share of it filled, and the stream that leaves it."""
    crown, level, lip = _INVERT + bore, _INVERT + share * bore, _INVERT + _OUTLET
    inside = [_BANK, 6, 6, _OUTFALL, _OUTFALL, _BANK], [_INVERT, _INVERT, crown, crown, lip, lip]
    scene.fill(inside, colour=PAPER)
    scene.box(6, _INVERT, _OUTFALL, level, DENSE)
    along, thick = np.linspace(0, 1, 7), share * _OUTLET
    under = _BANK + 26 * along, _INVERT - (_INVERT - _RIVER) * along**2
    over = under[0] + 1.3 * thick * along, under[1] + thick * (1 - along**2)
    start = _OUTFALL, [_INVERT + thick, _INVERT]
    scene.fill(start, under, (over[0][::-1], over[1][::-1]), colour=DENSE)
    scene.wall(inside)
    if raining:
        drains = strokes(_HOUSES + 23, _STREET, _HOUSES + 23, level)
        scene.line(drains, style={"color": DENSE, "linewidth": 3})


def _storm_scene(minutes: float, delay: float, share: float, raining: bool) -> Scene:
    """The sewer is as tall as K is long, so the water drawn is in proportion to the volume KQ."""
    scene = canvas()
    scene.shapes += _street(raining)
    _sewer(scene, 1.5 * delay, share, raining)

    # Two arrows on one scale
    if raining:
        scene.arrow((285, 226), (285, 226 - 56), {"color": INK, "linewidth": 2})
    scene.arrow((257, 76), (257 + 56 * share, 76), TODAY)
    scene.label("rain I", (285, 252))
    scene.label(Reading(_RAIN * raining, "mm/h", places=0), (285, 236))
    scene.label("outflow Q", (285, 108))
    scene.label(Reading(_RAIN * share, "mm/h", places=0), (285, 92))
    scene.label(Reading(minutes, "min", places=0), (58, 252), "right")
    scene.label("after the first drop", (63, 252), "left")
    scene.label("the sewers hold KQ =", (150, 34), "right")
    scene.label(Reading(_RAIN * share * delay / 60, "mm", places=1), (155, 34), "left")
    scene.label("of rain over the district", (120, 17))
    return scene


def _outflow(minutes: Array | float, duration: float, delay: float) -> Array:
    """Q/I, where K dQ/dt = I − Q, and the rain I stops after `duration`."""
    wet = np.minimum(minutes, duration)
    return np.asarray(-np.expm1(-wet / delay) * np.exp((wet - minutes) / delay))


def _storage(duration: float, delay: float, time: float = 100) -> Frame:
    minutes = duration * time / 100
    times = np.append(duration * _SPREAD, duration + (_WATCHED - duration) * _SPREAD[1:])
    share, peak = (float(_outflow(t, duration, delay)) for t in (minutes, duration))
    raining = time <= 100
    return Frame(
        {
            "rain": ([0, 0, duration, duration], [0, _RAIN, _RAIN, 0]),
            "out": (times, _RAIN * _outflow(times, duration, delay)),
            "now": (minutes, _RAIN * share),
        },
        {
            "Peak outflow, share of the rain": Reading(100 * peak, "%", places=0),
            "In the sewers when it stops": Reading(100 * peak * delay / duration, "%", places=0),
        },
        scene=_storm_scene(minutes, delay, share, raining),
        regime=raining,
    )


storm_storage = Explorer(
    "A cloudburst on empty sewers",
    [
        Slider.over("duration", "The rain lasts", "min", 10, 60, start=20, log=True),
        Slider.over("delay", "Volume / outflow, K", "min", 10, 60, start=40, log=True),
        Slider.clock("time", "Time / length of the rain", "%", 300, start=100),
    ],
    _draw_storage,
    _storage,
    scene="Rain falls on a row of houses, and drains into a sewer under the street. The sewer "
    "fills while it rains, and goes on emptying into a river afterwards.",
    units=_ENGLISH,
)
