"""The explorer of "Gas leaving a vessel"."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers.johansen import _gas_jet as gas
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading
from hydrobook.figures import AUTHOR, GAS, GUIDE, PAPER, TODAY, Scene, moving_line
from hydrobook.sources import johansen

_INSIDE, _KELVIN = 200, 293  # kPa and K, as in the chapter's table
_SPEED = np.sqrt(modern.AIR_GAS_CONSTANT * _KELVIN)  # √(p₀/ρ₀), m/s

# The scene is in pixels from the middle of the opening.
_LEFT, _RIGHT, _HALF, _RADIUS = -140, 172, 58, 20
_NECK, _HIS_END = 26, 60  # where the jet is narrowest, and how far we draw his
_ALONG = np.r_[np.linspace(0, _NECK, 5), np.linspace(_NECK, _RIGHT, 12)[1:]]
_ARROW = 54  # the length of an arrow for the speed √(p₀/ρ₀)


def _draw_outflow(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(-0.03, 1), ylim=(0, 0.8), xlabel="outside / inside pressure")
    ax.set(ylabel="mass flow / A √(p₀ρ₀)", yticks=[0, 0.2, 0.4, 0.6, 0.8])
    ax.axvspan(-0.03, gas.choking_ratio(), color=GAS, alpha=0.25, linewidth=0)
    ax.text(0.25, 0.05, "choked", ha="center")
    return gas.two_theories(ax, "today") | {
        "measured": moving_line(ax, gas.BAND, "Weisbach (rounded)"),
        "ratio": moving_line(ax, GUIDE),
    }


def _narrowing(x: Array, contraction: float) -> Array:
    """The radius of a round jet that has shrunk to this share of the opening by its neck."""
    to_go = 1 - np.minimum(x / _NECK, 1)
    return _RADIUS * (np.sqrt(contraction) + (1 - np.sqrt(contraction)) * to_go**2)


def _jet(scene: Scene, ratio: float, contraction: float, jet: gas.IdealJet) -> None:
    """A choked jet swells to the area that it needs at the outside pressure, if there is room."""
    neck = _RADIUS * np.sqrt(contraction)
    room = (neck / _HALF) ** 2
    needs = max(gas.expanded_flux(ratio) / jet.flux, room) ** -0.5
    beyond = np.maximum(_ALONG - _NECK, 0) / _HALF
    radius = _narrowing(_ALONG, contraction) + neck * (needs - 1) * (1 - np.exp(-(beyond**2)))
    scene.fill(gas.round_profile(_ALONG, radius), colour=PAPER)
    scene.fill(gas.round_profile(_ALONG, radius), colour=GAS, opacity=float(jet.density))
    for side in (1, -1):
        scene.line((_ALONG, side * radius), style=gas.EDGE)
        scene.arrow((110, side * radius[10] / 2), (140, side * radius[12] / 2), gas.EDGE)


def _gauges(scene: Scene, ratio: float, neck: float, ours: float, his: float) -> None:
    """The pressures, as shares of the vessel's, which is at nine tenths of each dial."""
    scene.wall((_NECK, neck), (_NECK, _HALF), width=1)
    dials = [("inside, p₀", -85, 1, None), ("in the jet", _NECK, ours, 0.9 * his)]
    for name, x, share, rival in [*dials, ("outside, pₐ", 130, ratio, None)]:
        scene.gauge((x, _HALF), 0.9 * share, rival)
        scene.label(name, (x, _HALF + 69))
        scene.label(Reading(_INSIDE * share, "kPa", places=0), (x, _HALF + 54))


def _speeds(scene: Scene, ours: gas.IdealJet, his: float) -> None:
    """Sound makes no headway against a jet that is as fast as itself."""
    rows: list[tuple[str, float, dict[str, Any]]] = [
        ("jet's speed, v", float(ours.velocity), TODAY),
        ("sound, against it", -float(ours.sound), {"color": GUIDE["color"]}),
        ("Johansen's v", his, AUTHOR),
    ]
    for row, (name, speed, style) in enumerate(rows):
        y, length = -_HALF - 16 - 17 * row, _ARROW * speed
        start = max(-length, 0)
        scene.label(name, (_LEFT, y), "left")
        scene.arrow((start, y), (start + length, y), style)
        scene.label(Reading(_SPEED * abs(speed), "m/s", places=0), (_RIGHT, y), "right")


def _outflow_scene(ratio: float, angle: float, ours: gas.IdealJet, his: johansen.GasJet) -> Scene:
    scene = Scene(x=(-144, 176), y=(-120, 140), height=260)
    mouth, contraction = gas.mouthpiece(angle, _RADIUS), _gas_contraction(ratio, angle)
    across, up = gas.scatter(70)
    outside = 4 + (_RIGHT - 8) * across, (_HALF - 5) * (2 * up - 1)
    scene.dots(outside, colour=GUIDE["color"], size=3, opacity=ratio)
    _jet(scene, ratio, contraction, ours)
    gas.gas_vessel(scene, _LEFT, _HALF, mouth)
    for side in (1, -1):
        scene.wall((mouth[0][0], side * _HALF), (_RIGHT, side * _HALF), width=1)
        scene.arrow((-62, side * 24), (-62 + 30 * ours.flux, side * (24 - 12 * ours.flux)))
        along = np.r_[_ALONG[:5], _HIS_END]
        scene.outline((along, side * _narrowing(along, float(his.contraction))))
    scene.label("air, ρ₀, T₀", (-98, 0))
    scene.dimension((-4, -_RADIUS + 2), (-4, _RADIUS - 2), "A", shift=(-9, 0))
    if ratio < gas.choking_ratio():
        scene.label("choked", (_NECK + 8, 0))
    _gauges(scene, ratio, _RADIUS * contraction**0.5, float(ours.pressure), float(his.pressure))
    _speeds(scene, ours, float(his.velocity))
    return scene


@cache
def _contractions(angle: float) -> tuple[float, float]:
    """His, and today's for a liquid."""
    wall = np.radians(angle)
    return float(johansen.contraction_coefficient(wall)), float(
        modern.contraction_coefficient(wall)
    )


def _gas_contraction(ratio: float, angle: float) -> float:
    """Today's, estimated from a liquid's by a balance of momentum, after Jobson and Bragg.

    The pressure on the wall falls towards the opening, which adds to the force on the jet. We take
    the whole force as that of an ideal stream with the opening's area and a fixed share of its mean
    flux. The share is the one that gives a liquid its known contraction.
    """
    if not angle:
        return 1.0
    liquid, neck = _contractions(angle)[1], max(ratio, gas.choking_ratio())
    share = np.sqrt(2 * liquid - 1) / liquid

    def force(pressure: float) -> float:
        """A stream's momentum each second and its overpressure, for unit area."""
        return float(gas.expanded_flux(pressure) ** 2 / pressure ** (1 / gas.K) + pressure - ratio)

    def contraction(pressure: float) -> float:
        return float(gas.expanded_flux(pressure) / (share * gas.expanded_flux(neck)))

    return contraction(brentq(lambda p: force(p) - contraction(p) * force(neck), neck, 1))


@cache
def _curves(angle: float) -> dict[str, tuple[Array, Array]]:
    m = _contractions(angle)[0]
    contraction = np.array([_gas_contraction(ratio, angle) for ratio in gas.RATIOS])
    return {
        "his": (gas.RATIOS, np.asarray(johansen.gas_mass_flow(1, gas.RATIOS, 1, 1, m))),
        "ours": (gas.RATIOS, contraction * gas.ideal_jet(gas.RATIOS).flux),
        "measured": gas.NOTHING if angle else gas.weisbach_band(),
    }


def _outflow(ratio: float, angle: float) -> Frame:
    m, contraction = _contractions(angle)[0], _gas_contraction(ratio, angle)
    his_jet, our_jet = johansen.gas_jet(1, ratio, 1, m), gas.ideal_jet(ratio)
    his, ours = johansen.gas_mass_flow(1, ratio, 1, 1, m), contraction * our_jet.flux
    return Frame(
        _curves(angle)
        | {"his dot": (ratio, his), "our dot": (ratio, ours), "ratio": (ratio, [0, 0.8])},
        {
            "Johansen": Reading(his, places=3),
            "Today": Reading(ours, places=3),
            "Gap": Reading(100 * (his / ours - 1), "%", places=1, signed=True),
        },
        scene=_outflow_scene(ratio, angle, our_jet, his_jet),
    )


_OPENINGS = ["rounded", "cone, wall at 30°", "cone, wall at 60°", "sharp hole"]

gas_outflow = Explorer(
    "How much air leaves the vessel?",
    [gas.RATIO, Choice("angle", "Opening", "°", [0, 30, 60, 90], 0, names=_OPENINGS)],
    _draw_outflow,
    _outflow,
    scene="A vessel blows air into a duct, with Johansen's jet in outline. Gauges read the "
    "pressure inside, in the jet and outside. Once the jet is as fast as sound it is choked: its "
    "gauge stops falling, and it swells after it has left.",
    units=JOHANSEN,
)
