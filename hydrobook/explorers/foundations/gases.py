"""The explorer of "Gases"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike, NDArray

from hydrobook import modern
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Phrase, Reading, Slider
from hydrobook.figures import (
    DENSE,
    FIRE,
    GAS,
    GUIDE,
    SOLID,
    TODAY,
    Scene,
    moving_dot,
    moving_line,
)

Array = NDArray[np.float64]

_SUPPLY, _TEMPERATURE = 500, 300  # kPa and K
_THROAT, _MOUTH = 10, 22  # radii, mm
_INLET, _EXIT, _ROUNDING = -18, 44, 6  # mm along the axis, from the throat
_LOWEST = 20  # back pressure, kPa
_CHOKED = 1000 * float(  # g/s
    modern.nozzle_mass_flow(1000 * _SUPPLY, _TEMPERATURE, 0, np.pi * (_THROAT / 1000) ** 2)
)

# A gas table. Unlike the area itself, ±√ln(A/A*) rises steadily through Mach 1.
_MACH = np.concatenate([np.geomspace(0.005, 1, 3000), np.linspace(1, 2.6, 1601)[1:]])
_TABLE = modern.isentropic(_MACH)
_WIDENING = np.sign(_MACH - 1) * np.sqrt(np.abs(np.log(_TABLE.area)))
_SUBSONIC, _SUPERSONIC = -1, 1


class _Flow(NamedTuple):
    """The flow in three reaches: up to the throat, from there to any shock, and on to the exit."""

    regime: str
    x: Array  # mm
    mach: Array
    pressure: Array  # kPa
    share: float  # of the choked flow
    fast_until: float  # mm: where the supersonic reach ends


def _mach_at(area: ArrayLike, branch: int) -> Array:
    """The Mach number at which A/A* is `area`."""
    return np.asarray(np.interp(branch * np.sqrt(np.abs(np.log(area))), _WIDENING, _MACH))


def _radius(x: ArrayLike, design: float) -> Array:
    """A bell mouth, and then a cone whose start is rounded."""
    x = np.asarray(x, dtype=float)
    flare = _THROAT * (np.sqrt(np.interp(design, _MACH, _TABLE.area)) - 1)
    cone = (np.hypot(x, _ROUNDING) - _ROUNDING) / (np.hypot(_EXIT, _ROUNDING) - _ROUNDING)
    return _THROAT + np.where(x < 0, (_MOUTH - _THROAT) * (x / _INLET) ** 2, flare * cone)


def _area(x: ArrayLike, design: float) -> Array:
    """Over the throat's."""
    return (_radius(x, design) / _THROAT) ** 2


@cache
def _shocks(design: float) -> tuple[Array, Array, Array]:
    """Places for a shock; for each, the share of p₀ that it leaves, and the back pressure."""
    x = np.linspace(0, _EXIT, 441)
    kept = np.asarray(
        modern.normal_shock(_mach_at(_area(x, design), _SUPERSONIC)).stagnation_pressure
    )
    # The same flow at a lower stagnation pressure has a larger A*.
    leaving = _mach_at(_area(_EXIT, design) * kept, _SUBSONIC)
    return x, kept, _SUPPLY * kept * np.asarray(modern.isentropic(leaving).pressure)


def _share(back: ArrayLike, design: float) -> Array:
    """The flow over the choked flow, while the gas leaves at the back pressure with no loss."""
    leaving = np.interp(-np.divide(back, _SUPPLY), -np.asarray(_TABLE.pressure), _MACH)
    return np.asarray(_area(_EXIT, design) / modern.isentropic(leaving).area)


def _flow(back: float, design: float) -> _Flow:
    places, losses, backs = _shocks(design)
    shock = float(np.interp(-back, -backs, places))
    kept = float(np.interp(shock, places, losses))
    share = float(_share(back, design)) if back > backs[0] else 1
    reaches = [np.linspace(a, b, 9) for a, b in ((_INLET, 0), (0, shock), (shock, _EXIT))]
    branches, totals = [_SUBSONIC, _SUPERSONIC, _SUBSONIC], [1, 1, kept]
    regime = "choked, shock in the cone"
    if back > backs[0]:
        regime, branches = "subsonic throughout", [_SUBSONIC] * 3
    elif back < backs[-1]:
        matched = _SUPPLY * modern.isentropic(design).pressure
        regime = "choked, shocks outside" if back > matched else "choked, expands outside"
        branches[2], totals[2] = _SUPERSONIC, 1
    mach = np.concatenate(
        [
            _mach_at(_area(x, design) * total / share, branch)
            for x, total, branch in zip(reaches, totals, branches, strict=True)
        ]
    )
    pressure = _SUPPLY * np.repeat(totals, 9) * modern.isentropic(mach).pressure
    return _Flow(regime, np.concatenate(reaches), mach, pressure, share, shock)


def _scene(flow: _Flow, back: float, design: float) -> Scene:
    scene = Scene(x=(-42, 78), y=(-45, 45))
    x = np.concatenate([np.linspace(_INLET, 0, 9), [2, 4, 7, 11, 20, _EXIT]])
    wall, lip = _radius(x, design), float(_radius(_EXIT, design))
    scene.box(-41, -28, _INLET, 28, GAS)
    scene.box(_EXIT, -28, 77, 28, GAS, opacity=0.1 + 0.6 * back / _SUPPLY)
    scene.water(x, -wall, wall, GAS, opacity=0.7)
    fast = flow.x[9:18]
    scene.water(fast, -_radius(fast, design), _radius(fast, design), DENSE)

    # The jet is a sketch: it narrows if the back pressure squeezes it, and swells if it is let go.
    free = flow.fast_until == _EXIT
    edge = lip * (1 + 0.3 * np.tanh(np.log(flow.pressure[-1] / back)) * np.array([0, 0.7, 1]))
    scene.water([_EXIT, 58, 77], -edge, edge, DENSE if free else GAS, opacity=0.7)
    for side in (1, -1):
        scene.water(x, side * wall, side * 28, SOLID)
        scene.wall((-41, side * 28), (_INLET, side * 28), (x, side * wall))
        scene.wall((_EXIT, side * lip), (_EXIT, side * 28), (77, side * 28))
        oblique = {"color": FIRE, "linewidth": 2}
        seen = float("shocks outside" in flow.regime)
        scene.line((_EXIT, side * lip), (77, -side * edge[-1]), style=oblique, opacity=seen)
    across = float(_radius(flow.fast_until, design))
    scene.line(
        (flow.fast_until, [-across, across]),
        style={"color": FIRE, "linewidth": 4},
        opacity=float("cone" in flow.regime),
    )

    speed = flow.mach * np.sqrt(modern.isentropic(flow.mach).temperature)  # over the supply's c
    for at, point in ((_INLET, 0), (0, 8), (_EXIT + 12, -1)):
        scene.arrow((at - 7 * speed[point], 0), (at + 7 * speed[point], 0))
    scene.gauge((-30, 28), 1)
    scene.gauge((66, 28), back / _SUPPLY)
    scene.label(f"{_SUPPLY} kPa", (-21, 38), "left")
    scene.label(Reading(back, "kPa", places=0), (57, 38), "right")
    scene.label("supply", (-30, -33))
    scene.label("throat", (0, -33))
    scene.label("chamber", (61, -33))
    scene.label(Phrase("M = ", Reading(flow.mach[8], places=2)), (0, -40))
    scene.label(Phrase("M = ", Reading(flow.mach[-1], places=2)), (36, -40))
    scene.label("exit", (36, -33))
    return scene


def _draw(figure: Figure) -> dict[str, Line2D]:
    along, rate = figure.subplots(2, 1, height_ratios=[3, 2])
    along.set(xlim=(-20, 58), xticks=[-20, 0, 20, 40], xlabel="distance from the throat (mm)")
    along.set(ylim=(0, 530), yticks=[0, 250, 500], ylabel="pressure (kPa)")
    rate.set(xlim=(0, 520), xlabel="back pressure (kPa)")
    rate.set(ylim=(0, 430), yticks=[0, 200, 400], ylabel="flow (g/s)")
    return {
        "sonic": moving_line(along, GUIDE, "pressure at Mach 1, with no loss"),
        "pressure": moving_line(along, TODAY),
        "receiver": moving_dot(along, TODAY),
        "flow": moving_line(rate, TODAY),
        "now": moving_dot(rate, TODAY),
    }


def _laval_nozzle(back: float, design: float) -> Frame:
    flow = _flow(back, design)
    choking = _shocks(design)[2][0]
    backs = _SUPPLY - (_SUPPLY - choking) * np.linspace(0, 1, 8) ** 2
    sonic = _SUPPLY * modern.critical_pressure_ratio()
    cooling = modern.isentropic(flow.mach[-1]).temperature
    return Frame(
        {
            "sonic": ([_INLET, _EXIT], [sonic, sonic]),
            "pressure": (flow.x, flow.pressure),
            "receiver": (53, back),
            "flow": ([*backs, _LOWEST], _CHOKED * np.append(_share(backs, design), 1)),
            "now": (back, _CHOKED * flow.share),
        },
        {
            "The nozzle is": flow.regime,
            "Mass flow": Reading(_CHOKED * flow.share, "g/s", places=0),
            "Exit pressure": Reading(flow.pressure[-1], "kPa", places=0),
            "Exit temperature": Reading(_TEMPERATURE * cooling, "K", places=0),
        },
        scene=_scene(flow, back, design),
    )


laval_nozzle = Explorer(
    "Air at 500 kPa and 300 K, through a throat of 20 mm",
    [
        Slider.over("back", "Back pressure", "kPa", _LOWEST, 496, start=400),
        Choice(
            "design",
            "Cone made for",
            "",
            (1.5, 2, 2.5),
            2,
            names=("Mach 1.5", "Mach 2", "Mach 2.5"),
        ),
    ],
    _draw,
    _laval_nozzle,
    scene="Air runs from a supply through a nozzle that narrows to a throat and then widens, into "
    "a chamber. As the chamber's pressure falls, a supersonic region grows from the throat. It "
    "ends in a shock, which moves down the cone and out of it.",
)
