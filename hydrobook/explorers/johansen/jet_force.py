"""The explorer of "The force of a jet"."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers.machinery import Explorer, Frame, Reading, Slider
from hydrobook.figures import AUTHOR, DENSE, SOLID, TODAY, Scene, moving_dot, moving_line, ring
from hydrobook.sources import johansen

_TURNS = np.linspace(0, 180, 19)  # degrees
_BORE = 8  # mm
_OPENING = np.pi / 4 * (_BORE / 1000) ** 2
_DENSITY = 1000

# The scene is in millimetres, from the edge that splits the jet.
_MOUTH, _BEND, _VOLUME = -38, 10, 26  # the opening's place; radii of the vane and control volume
_PER_NEWTON, _PER_SPEED = 4.4, 1.1  # lengths of the arrows


def _draw_force(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 185), xticks=range(0, 181, 45), xlabel="turn of the jet (°)")
    ax.set(ylim=(0, 10.5), ylabel="force on the vane (N)")
    return {
        "ours": moving_line(ax, TODAY, "today, with no friction"),
        "his": moving_line(ax, AUTHOR, "Johansen"),
        "our dot": moving_dot(ax, TODAY),
        "his dot": moving_dot(ax, AUTHOR),
    }


@cache
def _wall_angle(contraction: float) -> float:
    """The angle between the lips and the jet that gives this contraction."""
    angles = np.linspace(np.pi, 0, 181)
    return float(np.interp(contraction, modern.contraction_coefficient(angles), angles))


def _opening(scene: Scene, contraction: float, half_jet: float) -> None:
    """The wall of a tank, its lips, and the jet as far as the vane."""
    angle, lip, back, top = _wall_angle(contraction), 6, -50, 15
    wall, root = _MOUTH - lip * np.cos(angle), _BORE / 2 + lip * np.sin(angle)
    # The root of the lips is rounded as they close to a nozzle, which has no square edge.
    rounding, t = lip * max(np.cos(angle), 0), np.linspace(0, 1, 6)
    on_lip, on_wall = rounding * (1 - t) ** 2, rounding * t**2
    x = np.array([_MOUTH, *(wall + on_lip * np.cos(angle)), wall])
    y = np.array([_BORE / 2, *(root - on_lip * np.sin(angle) + on_wall), top])
    scene.fill((x, y), (back, [top, -top]), (x[::-1], -y[::-1]))
    along = np.linspace(0, 1, 6) ** 2
    half = half_jet + (_BORE / 2 - half_jet) * (1 - along) ** 3
    x_jet, half = np.append(_MOUTH + _BORE * along, 0.3), np.append(half, half_jet)
    scene.water(x_jet, -half, half, DENSE)
    scene.wall((x, y))
    scene.wall((x, -y))


def _half_vane(scene: Scene, side: int, turn: float, thickness: float, velocity: float) -> None:
    """Half of the jet runs round the vane, and leaves the control volume in a straight line."""
    swept = np.linspace(0, turn, 10)
    heading = np.array([np.cos(turn), side * np.sin(turn)])

    def bend(radius: float) -> Array:
        return np.array([radius * np.sin(swept), side * (_BEND - radius * np.cos(swept))])

    face, surface = bend(_BEND), bend(_BEND - thickness)
    middle = (face[:, -1] + surface[:, -1]) / 2
    ahead = middle @ heading
    run = (np.sqrt(ahead**2 + (_VOLUME + 2) ** 2 - middle @ middle) - ahead) * heading
    ends = (*(face[:, -1] + run),), (*(surface[:, -1] + run),)
    scene.fill((*face,), *ends, (*surface[:, ::-1],), colour=DENSE)
    scene.wall((*face,), width=3)
    scene.arrow((*(middle + run),), (*(middle + run + _PER_SPEED * velocity * heading),))


def _vane_scene(velocity: float, contraction: float, turn: float, his: float, ours: float) -> Scene:
    scene = Scene(x=(-50, 57), y=(-41, 41), height=246)
    half_jet = _BORE / 2 * np.sqrt(contraction)
    _opening(scene, contraction, half_jet)
    swept = np.linspace(0, np.pi / 2 * np.sin(turn / 2), 7)  # the web between the two halves
    x, y = _BEND * np.sin(swept), _BEND * (1 - np.cos(swept))
    scene.water(x, -y, y, SOLID)
    for side in (1, -1):
        _half_vane(scene, side, turn, half_jet, velocity)
    scene.line(ring((0, 0), _VOLUME))
    scene.arrow((-_VOLUME, 0), (-_VOLUME + _PER_SPEED * velocity, 0))
    scene.label("control volume", (-50, 37), "left")
    scene.line((-28, 33.5), (-_VOLUME / 2, _VOLUME * np.sqrt(3) / 2))
    for force, style, side in ((ours, TODAY | {"linewidth": 3}, 1), (his, AUTHOR, -1)):
        scene.arrow((x[-1], 1.5 * side), (x[-1] + _PER_NEWTON * force, 1.5 * side), style)
        reading = Reading(force, "N", places=2)
        scene.label(reading, (57, 0), "right", (-1, 17 * side), style["color"])
    return scene


def _force(velocity: float, contraction: float, turn: float = 120) -> Frame:
    turns = np.radians(np.append(_TURNS, turn))  # the curve's, then the slider's
    jet = contraction * _OPENING
    his = np.asarray(johansen.jet_force(velocity, _OPENING, _DENSITY, rebound=turns - np.pi / 2))
    ours = np.asarray(modern.jet_force(velocity, jet, turns))
    arriving = float(modern.jet_force(velocity, jet))  # a flat plate takes it all
    forces = {
        "Momentum in, each second": arriving,
        "Momentum out, along the jet": arriving - ours[-1],
        "Force, today": ours[-1],
        "Force, Johansen": his[-1],
        "On a cup, today": ours[-2],
        "On a cup, Johansen": his[-2],
    }
    return Frame(
        {
            "his": (_TURNS, his[:-1]),
            "ours": (_TURNS, ours[:-1]),
            "his dot": (turn, his[-1]),
            "our dot": (turn, ours[-1]),
        },
        {name: Reading(force, "N", places=2) for name, force in forces.items()},
        scene=_vane_scene(velocity, contraction, turns[-1], his[-1], ours[-1]),
    )


jet_on_a_vane = Explorer(
    "A jet from an opening of 8 mm",
    [
        Slider.over("turn", "Turn of the jet", "°", 30, 180, start=120),
        Slider.over("velocity", "Speed of the jet", "m/s", 4, 10, start=8),
        Slider.over("contraction", "Contraction, Cc", "", 0.5, 1, start=1),
    ],
    _draw_force,
    _force,
    scene="A jet enters a control volume, where a vane splits it and turns both halves. Arrows "
    "show its velocity in and out, and the force on the vane by today's theory and by Johansen's.",
    units=JOHANSEN,
)
