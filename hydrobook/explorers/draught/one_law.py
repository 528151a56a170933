"""The explorer of "One law for all fluids"."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.integrate import quad

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import COLDING
from hydrobook.explorers._drawing import canvas, equation
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading, Slider
from hydrobook.figures import (
    AUTHOR,
    DENSE,
    GAS,
    HOT,
    INK,
    TODAY,
    WATER,
    Scene,
    moving_dot,
    moving_line,
    strokes,
)
from hydrobook.sources import colding_draught as colding
from hydrobook.units import FOD, GRAVITY

_SLOWEST, _FASTEST = 0.1, 30  # m/s
_BORES = [10, 25, 100, 300]  # mm
_FLUIDS = {0.3: "Hot water", 1: "Water", 15: "Air", 300: "Oil"}  # mm²/s
_COLOURS = {"Air": GAS, "Oil": HOT}
_TURBULENT = 4000  # the Reynolds number from which pipe flow is taken as turbulent
_SLENDERNESS = 200  # the pipe's length over its diameter
_ENTRY_LOSS = 0.5  # today's K for a sharp edge

# In the scene: the ends of the pipe, its axis, the second tank's level, and the close-up's axis
_INLET, _OUTLET, _AXIS, _LOW, _CLOSE = 52, 262, 113, 134, 35
_ACROSS = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 21))  # r/R, crowded near the walls
_THIN = {"color": INK, "linewidth": 1}


def _regime(reynolds: float) -> str:
    if reynolds < modern.LAMINAR_LIMIT:
        return "laminar"
    return "transitional" if reynolds < _TURBULENT else "turbulent"


def _profile(regime: str, radius: Array | float) -> Array:
    """Velocity over mean velocity at r/R. Like the friction factor, it jumps at transition."""
    law = modern.laminar_profile if regime == "laminar" else modern.turbulent_profile
    return np.asarray(law(np.abs(radius)))


@cache
def _kinetic_heads(regime: str) -> float:
    """The kinetic energy that the stream carries, in velocity heads."""
    return float(quad(lambda r: 2 * r * _profile(regime, r) ** 3, 0, 1, epsabs=1e-4)[0])


def _log_share(value: float, low: float, high: float) -> float:
    return float(np.log(value / low) / np.log(high / low))


def _draw_any_fluid(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xscale="log", yscale="log", xlim=(0.08, 38), ylim=(0.005, 30))
    ax.set(xlabel="mean velocity (m/s)", ylabel="Darcy friction factor f")
    speeds = np.geomspace(_SLOWEST, _FASTEST, 40)
    his = 4 * np.asarray(colding.friction_coefficient(speeds / FOD))
    ax.plot(speeds, his, **AUTHOR, label="Colding (2), any fluid")
    return {
        "curve": moving_line(ax, TODAY, "today, this fluid and pipe"),
        "his": moving_dot(ax, AUTHOR),
        "ours": moving_dot(ax, TODAY),
    }


@cache
def _friction_curve(per_speed: float) -> tuple[Array, Array]:
    """Today's f against velocity. Two extra points keep the jump at transition upright."""
    jump = modern.LAMINAR_LIMIT / per_speed * np.array([0.999, 1.001])
    speeds = np.sort(np.append(np.geomspace(_SLOWEST, _FASTEST, 14), jump.clip(_SLOWEST, _FASTEST)))
    return speeds, np.asarray(modern.friction_factor(speeds * per_speed, 0))


def _energy_line(losses: Array) -> tuple[list[float], Array]:
    """From one surface to the other, by the losses at the inlet, the wall and the exit."""
    left = np.cumsum([0, *losses[::-1]])[::-1]
    return [6, _INLET, _INLET + 6, _OUTLET, _OUTLET + 8], _LOW + left[[0, 0, 1, 2, 3]]


def _tanks(scene: Scene, ours: Array, his: Array, bore: float, colour: str) -> None:
    """The pipe between its tanks, with each theory's three losses given in pixels."""
    level = _LOW + ours.sum()
    scene.vessel(6, 96, _INLET, 246, level, outlet=(_AXIS, bore), colour=colour)
    scene.vessel(_OUTLET, 96, 314, _LOW + 12, _LOW, inlet=(_AXIS, bore), colour=colour)
    scene.pipe([_INLET, _OUTLET], _AXIS, bore, colour)
    for share in (0.25, 0.5, 0.75):
        # A standpipe does not feel the kinetic energy, which is what the exit takes.
        foot = _INLET + 6 + share * (_OUTLET - _INLET - 6), _AXIS + bore / 2
        top = _LOW + 10 + 100 * (1 - share)
        liquid = DENSE if colour == WATER else colour
        scene.standpipe(foot, _LOW + (1 - share) * ours[1], top, liquid)
    scene.line(_energy_line(ours), style=TODAY)
    scene.outline(_energy_line(his))
    scene.line((_INLET, level), (314, level))
    scene.dimension((300, _LOW), (300, level), "H", "right", (-5, 0))
    scene.label("inlet", (_INLET + 4, 96), "left")
    scene.label(f"wall, L = {_SLENDERNESS} D", (160, 96))
    scene.label("exit", (_OUTLET - 4, 96), "right")


@cache
def _dye(regime: str) -> tuple[Array, Array]:
    """A sketch of a thread of dye, as x and r/R: straight, broken by bursts, or stirred."""
    if regime == "laminar":
        return np.array([30, 160]), np.zeros(2)
    along = np.linspace(0, 1, 60)
    swirl = 0.55 * np.sin(38 * along) + 0.3 * np.sin(61 * along + 1)
    reach = along**0.6 if regime == "turbulent" else np.exp(-(((along - 0.6) / 0.14) ** 2))
    return 30 + 130 * along + 5 * reach * np.cos(44 * along), reach * swirl


@cache
def _whole_profile(regime: str) -> Array:
    return _profile(regime, _ACROSS)


def _close_up(scene: Scene, regime: str, radius: float, mean: float, colour: str) -> None:
    """A piece of the pipe with dye and a profile, whose `mean` velocity is given in pixels."""
    start, y = 184, _CLOSE + radius * _ACROSS
    scene.pipe([6, 314], _CLOSE, 2 * radius, colour)
    along, across = _dye(regime)
    scene.line((along, _CLOSE + radius * across), style={"color": INK, "linewidth": 1.3})
    scene.wall((16, _CLOSE + radius), (16, _CLOSE), (30, _CLOSE), width=3)
    tips = start + mean * _whole_profile(regime)
    scene.fill((tips, y), colour=TODAY["color"], opacity=0.2)
    scene.line((tips, y), style=TODAY)
    scene.line(strokes(start, y[0], start, y[-1]), style=_THIN)
    for row in (6, 10, 14):
        scene.arrow((start, y[row]), (tips[row], y[row]), _THIN)


def _pipe_scene(
    viscosity: float, diameter: float, velocity: float, regime: str, ours: Array, his: Array
) -> Scene:
    """The losses, in m, share one scale. Sizes and speeds span too much to be in proportion."""
    fluid = _FLUIDS.get(viscosity, "")
    scene, colour = canvas(), _COLOURS.get(fluid, WATER)
    fast = _log_share(velocity, _SLOWEST, _FASTEST)
    wide = _log_share(diameter, _BORES[0], _BORES[-1])
    scale = (80 + 28 * fast) / np.linalg.norm([ours.sum(), his.sum()], 4)
    _tanks(scene, scale * ours, scale * his, 6 + 10 * wide, colour)
    equation(scene, "H", Reading(ours.sum(), "m"), (236, 252))
    note = "pressures, as air columns" if fluid == "Air" else "lengths not to scale"
    scene.label(note, (6, 253), "left")
    radius = 16 + 15 * wide
    _close_up(scene, regime, radius, 20 + 42 * fast, colour)
    above = _CLOSE + radius + 10
    scene.label(f"ν = {viscosity:g} × 10⁻⁶ m²/s", (6, above), "left")
    equation(scene, "D", Reading(diameter, "mm"), (222, above))
    return scene


def _his_losses(velocity: float, bore: float) -> Array:
    """What Colding's (1) and (2) charge to the inlet, the wall and the exit, in m."""
    speed, width = velocity / FOD, bore / FOD
    short, whole = np.asarray(colding.head_loss(speed, [0, _SLENDERNESS * width], width))
    leaving = colding.head_loss(speed, 0, width, entry_loss=0)
    return FOD * np.array([short - leaving, whole - short, leaving])


def _any_fluid(viscosity: float, diameter: float, velocity: float) -> Frame:
    per_speed = 1000 * diameter / viscosity  # from mm and mm²/s
    reynolds = velocity * per_speed
    regime = _regime(reynolds)
    ours = modern.friction_factor(reynolds, 0)
    his = 4 * colding.friction_coefficient(velocity / FOD)
    heads = np.array([_ENTRY_LOSS, ours * _SLENDERNESS, _kinetic_heads(regime)])
    losses = heads * velocity**2 / (2 * GRAVITY), _his_losses(velocity, diameter / 1000)
    return Frame(
        {"curve": _friction_curve(per_speed), "his": (velocity, his), "ours": (velocity, ours)},
        {
            "Flow": regime,
            "Reynolds number": Reading(reynolds),
            "f, Colding": Reading(his),
            "f, today": Reading(ours),
        },
        scene=_pipe_scene(viscosity, diameter, velocity, regime, *losses),
    )


any_fluid = Explorer(
    "One law for all fluids?",
    [
        Choice(
            "viscosity",
            "Fluid",
            "mm²/s",
            list(_FLUIDS),
            1,
            names=list(_FLUIDS.values()),
        ),
        Choice("diameter", "Pipe diameter", "mm", _BORES, 100),
        Slider.over("velocity", "Velocity", "m/s", _SLOWEST, _FASTEST, start=1, log=True),
    ],
    _draw_any_fluid,
    _any_fluid,
    scene="A smooth pipe with standpipes joins two tanks. The head falls at the inlet, along the "
    "wall and at the exit, by today's theory and by Colding's. A close-up shows a thread of dye "
    "and the profile of velocity: pointed in laminar flow, and blunt in turbulent flow.",
    units=COLDING,
)
