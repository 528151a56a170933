"""The explorer of "The part-full pipe"."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading, Slider
from hydrobook.figures import (
    DENSE,
    INK,
    PAPER,
    SOLID,
    TODAY,
    VARIANT,
    Scene,
    moving_dot,
    ring,
)
from hydrobook.sections import Circle, Egg, Section

# An egg with the area of a circle of diameter 1
_CIRCLE, _EGG = Circle(1), Egg(np.sqrt(np.pi / 4 / Egg(1).area(1)))
_SHAPES = {"circle": (_CIRCLE, 0.0, TODAY), "egg": (_EGG, 1.07, VARIANT)}
_FULL = modern.manning_flow(_CIRCLE, 1, 1, 1)
_FILLS = np.sin(np.linspace(0.17, np.pi / 2, 120)) ** 2
_SAME_FILLING, _SAME_FLOW = 0, 1
_LEADER = {"color": INK, "linewidth": 1}


def _stream(section: Section, depth: Array | float) -> tuple[Array, Array]:
    """The flow and the velocity by Manning, as shares of the full circle's."""
    flow = np.asarray(modern.manning_flow(section, depth, 1, 1) / _FULL)
    return flow, flow / section.area(depth) * _CIRCLE.area(1)


_EGG_MOST = _stream(_EGG, _EGG.height * _FILLS)[0].max()


def _draw_filling(figure: Figure) -> dict[str, Line2D]:
    upper, lower = figure.subplots(2, 1)
    upper.set(xlim=(0, 103), xlabel="depth / height (%)", ylim=(-0.04, 1.2), ylabel="flow")
    lower.set(xscale="log", xlim=(0.001, 1.4), xlabel="flow", ylim=(0, 1.25), ylabel="velocity")
    upper.set_title("as shares of the full circle's")
    for ax in (upper, lower):
        ax.set_yticks([0, 0.5, 1], ["0", "0.5", "1"])
    dots: dict[str, Line2D] = {}
    for name, (section, _, style) in _SHAPES.items():
        flow, speed = _stream(section, section.height * _FILLS)
        upper.plot(100 * _FILLS, flow, **style, label=name)
        lower.plot(flow, speed, **style)
        dots |= {f"{name} flow": moving_dot(upper, style), f"{name} dot": moving_dot(lower, style)}
    return dots


def _wetted(section: Section, centre: float, depth: float) -> tuple[Array, Array]:
    """The wall under water, from one edge of the surface to the other."""
    y = depth * np.sin(np.linspace(0, np.pi / 2, 24)) ** 2
    half = np.asarray(section.top_width(y)) / 2
    return centre + np.append(-half[::-1], half), np.append(y[::-1], y)


def _letter(scene: Scene, depth: float, half_angle: float) -> None:
    """Mark the circle with the letters of the derivation."""
    edge = float(_CIRCLE.top_width(depth)) / 2
    scene.line((-edge, depth), (0, 0.5), (edge, depth), style=_LEADER)
    scene.line(ring((0, 0.5), 0.08, -90 - half_angle, -90 + half_angle), style=_LEADER)
    scene.label("θ", (0, 0.35))
    turn = np.radians(half_angle + 13)
    scene.label("r", (0.3 * np.sin(turn), 0.5 - 0.3 * np.cos(turn)))
    scene.dimension((-0.58, 0), (-0.58, depth), "y", shift=(-9, 0))
    scene.line((-0.3, -0.1), (-0.06, 0.55 * depth / (1 + 2 * depth)), style=_LEADER)
    scene.label("area A", (-0.38, -0.16))
    scene.line((0.2, -0.1), (0.08, -0.01), style=_LEADER)
    scene.label("wetted perimeter P", (0.02, -0.16), "left")


def _filling_scene(depths: dict[str, float], half_angle: float) -> Scene:
    scene = Scene(x=(-0.73, 1.57), y=(-0.27, 1.46))
    scene.box(-0.73, -0.26, 1.57, 1.45, SOLID)
    for name, (section, centre, style) in _SHAPES.items():
        wall = _wetted(section, centre, float(section.height))
        wet = _wetted(section, centre, depths[name])
        scene.fill(wall, colour=PAPER)
        scene.fill(wet, colour=DENSE, opacity=0.7)
        scene.wall(wall)
        scene.line(wet, style={"color": style["color"], "linewidth": 4})
        scene.label(name, (centre, section.height), shift=(0, 12))
    _letter(scene, depths["circle"], half_angle)
    return scene


def _filling(depth: float, match: float = 0) -> Frame:
    depths = {name: depth / 100 * float(shape[0].height) for name, shape in _SHAPES.items()}
    message = ""
    if match == _SAME_FLOW:
        wanted = _stream(_CIRCLE, depths["circle"])[0]
        if wanted <= _EGG_MOST:
            depths["egg"] = float(modern.normal_depths(_EGG, wanted * _FULL, 1, 1)[0])
        else:
            depths["egg"] = float(_EGG.height)
            message = "The egg cannot carry so much on this slope. It is shown running full."
    curves, readouts = {}, {}
    for name, (section, *_) in _SHAPES.items():
        flow, speed = _stream(section, depths[name])
        curves[f"{name} flow"] = np.asarray(100 * depths[name] / section.height), flow
        curves[f"{name} dot"] = flow, speed
        readouts[f"Flow, {name}"] = Reading(flow, places=3)
        readouts[f"Velocity, {name}"] = Reading(speed, places=3)
    half_angle = float(np.degrees(_CIRCLE.wetted_perimeter(depths["circle"])))  # P = rθ, r = ½
    readouts["Angle θ"] = Reading(2 * half_angle, "°", places=0)
    return Frame(curves, readouts, message, _filling_scene(depths, half_angle))


filling = Explorer(
    "A circle and an egg of equal area, on the same slope",
    [
        Slider.over("depth", "Depth / height", "%", 4, 100, start=30),
        Choice(
            "match",
            "The egg has the same",
            "",
            [_SAME_FILLING, _SAME_FLOW],
            _SAME_FILLING,
            names=["depth / height", "flow"],
        ),
    ],
    _draw_filling,
    _filling,
    scene="A round sewer and an egg-shaped one in section, part full. In the round one, of "
    "radius r, the water has the depth y and the area A, and its wetted perimeter P subtends the "
    "angle θ at the centre.",
)
