"""The explorer of "Friction in liquids"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.interpolate import CubicSpline

from hydrobook import measured, modern
from hydrobook.explorers.johansen._head_lines import ENERGY, PRESSURE, add_key
from hydrobook.explorers.johansen._rivals import rivals
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Reading, Slider
from hydrobook.figures import AUTHOR, DENSE, TODAY, Scene, moving_dot
from hydrobook.sources import johansen
from hydrobook.units import GRAVITY

_LENGTHS = np.geomspace(2, 3000, 24)  # diameters
_BORE, _HEAD = 0.05, 5  # m
_AREA = np.pi / 4 * _BORE**2
_VISCOSITY = 1e-6  # m²/s
_FREE_FALL = np.sqrt(2 * GRAVITY * _HEAD)
_CASTEL_LENGTH = 2.6  # diameters

# The scene is in pixels across, and in metres above the nozzle upwards.
_INLET, _NOZZLE_LENGTH, _EDGE = 50, 16, 318
_DRAWN_BORE = 0.56
_BUMPS = np.arange(25) % 2


class _Heads(NamedTuple):
    """One theory's velocity head in the pipe, and its pressure line at the start and the end."""

    kinetic: float
    start: float
    end: float

    @classmethod
    def of(cls, speed: float, jet: float, resistance: float) -> "_Heads":
        """Both theories agree from the nozzle back to the inlet. `resistance` is fL/D."""
        kinetic = speed**2 / (2 * GRAVITY)
        end = kinetic / jet**2 - kinetic
        return cls(kinetic, end + resistance * kinetic, end)


def _draw_pipeline(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xscale="log", xlim=(1.7, 3500), ylim=(0, 1.04), xlabel="length of the pipe (diameters)")
    ax.set(ylabel="speed of the jet / √(2gH)")
    ax.set_xticks([10, 100, 1000], ["10", "100", "1000"])
    dots = {"his dot": moving_dot(ax, AUTHOR), "our dot": moving_dot(ax, TODAY)}
    return rivals(ax, "Castel, no nozzle") | dots


def _jet_ratio(nozzle: float) -> float:
    return (nozzle / 1000 / _BORE) ** 2


@cache
def _solved(nozzle: float, roughness: float) -> CubicSpline:
    """His speed in the pipe, today's, and the friction factor, against the log of L/D."""
    lengths, wall = _LENGTHS * _BORE, roughness / 1000
    ours = np.asarray(modern.pipeline_flow(_HEAD, lengths, _BORE, nozzle / 1000, wall)) / _AREA
    # He gives no a or b, so he is lent today's friction factor.
    factor = modern.friction_factor(ours * _BORE / _VISCOSITY, wall / _BORE)
    b, m = factor / (8 * GRAVITY), johansen.contraction_coefficient()
    his = johansen.pipe_velocity(_HEAD, lengths, _BORE, 0, b, m, jet_ratio=_jet_ratio(nozzle))
    return CubicSpline(np.log(_LENGTHS), np.array([his, ours, factor]), axis=1)


def _add_pipe(scene: Scene, end: float, fall: float, nozzle: float, roughness: float) -> None:
    scene.vessel(2, -0.6, _INLET, _HEAD + 0.3, level=_HEAD, outlet=(fall, _DRAWN_BORE))
    jet, tip = _DRAWN_BORE * nozzle / 1000 / _BORE, end + _NOZZLE_LENGTH
    x, axis = np.linspace(_INLET, end, len(_BUMPS)), np.linspace(fall, 0, len(_BUMPS))
    bumpy = _DRAWN_BORE - 0.14 * np.sqrt(roughness) * _BUMPS
    scene.box(tip, -jet / 2, _EDGE, jet / 2, DENSE)
    scene.pipe(np.append(x, tip), np.append(axis, 0), np.append(bumpy, jet))
    scene.label("p₁", (_INLET + 12, fall), shift=(0, -21))
    scene.label("p₂", (end - 4, 0), shift=(0, -21))
    scene.label("nozzle", (tip - 6, 0), "left", (0, -21))
    scene.label("inlet", (_INLET - 2, -0.6), "right", (0, -10))


def _add_heads(scene: Scene, end: float, his: _Heads, ours: _Heads) -> None:
    x = [_INLET, _INLET + 5, end, end + _NOZZLE_LENGTH]
    jet = ours.end + ours.kinetic
    scene.line((_INLET, _HEAD), (_EDGE, _HEAD))
    scene.line(([*x[:3], _EDGE - 22], [_HEAD, ours.start + ours.kinetic, jet, jet]), style=ENERGY)
    scene.line((x, [_HEAD, ours.start, ours.end, 0]), style=PRESSURE)
    scene.outline((x, [_HEAD, his.start, his.end, 0]))
    scene.dimension((_EDGE - 4, 0.3), (_EDGE - 4, _HEAD), "H", "right", (-4, 0))


def _pipeline_scene(
    nozzle: float, roughness: float, length: float, his: _Heads, ours: _Heads
) -> Scene:
    """Heads are to scale. The length is drawn by its logarithm, and the bore much too wide."""
    scene = Scene(x=(0, 320), y=(-1.7, 6.1), height=260, stretch=True)
    end = 165 + 15.5 * np.log(length)
    fall = 1.2 * length / (length + 5)  # any will do: only the whole head sets the flow
    add_key(scene, 5.8, "Johansen's pressure")
    for share in (0.15, 0.5, 0.85):
        foot = _INLET + 5 + share * (end - _INLET - 5), (1 - share) * fall
        scene.standpipe(foot, ours.start + share * (ours.end - ours.start), _HEAD + 0.3)
    _add_pipe(scene, end, fall, nozzle, roughness)
    _add_heads(scene, end, his, ours)
    tip, speed = end + _NOZZLE_LENGTH, np.sqrt((ours.end + ours.kinetic) / _HEAD)
    scene.arrow((tip + 3, 0), (tip + 3 + 48 * speed, 0))
    scene.label("length L and bore not to scale", (_EDGE, -1.4), "right")
    return scene


def _pipeline(nozzle: float, roughness: float, length: float = 5) -> Frame:
    solved, jet, slenderness = _solved(nozzle, roughness), _jet_ratio(nozzle), length / _BORE
    his_curve, our_curve, _ = solved(np.log(_LENGTHS)) / (jet * _FREE_FALL)
    his, ours, factor = solved(np.log(slenderness))
    heads = (_Heads.of(speed, jet, factor * slenderness) for speed in (his, ours))
    open_end = np.isclose(jet, 1)
    gaps = {
        "this": his / ours,
        "shortest": his_curve[0] / our_curve[0],
        "longest": his_curve[-1] / our_curve[-1],
    }
    return Frame(
        {
            "his": (_LENGTHS, his_curve),
            "ours": (_LENGTHS, our_curve),
            "measured": (_CASTEL_LENGTH, measured.CASTEL[0].velocity) if open_end else ([], []),
            "his dot": (slenderness, his / (jet * _FREE_FALL)),
            "our dot": (slenderness, ours / (jet * _FREE_FALL)),
        },
        {"Flow, today": Reading(1000 * ours * _AREA, "L/s", places=1)}
        | {
            f"His gap, {which} pipe": Reading(100 * (ratio - 1), "%", places=1, signed=True)
            for which, ratio in gaps.items()
        },
        scene=_pipeline_scene(nozzle, roughness, length, *heads),
    )


pipeline = Explorer(
    "A 50 mm pipe with a square inlet, under 5 m of water",
    [
        Slider.over("nozzle", "Nozzle", "mm", 10, 50, start=40),
        Choice(
            "roughness",
            "Wall",
            "mm",
            [0, 0.05, 0.25, 1],
            0.05,
            names=["smooth", "steel, 0.05 mm", "cast iron, 0.25 mm", "rusty, 1 mm"],
        ),
        Slider.over("length", "Length", "m", 0.1, 150, start=5, log=True),
    ],
    _draw_pipeline,
    _pipeline,
    scene="A reservoir feeds a sloping pipe with a nozzle. The energy line and the pressure line "
    "drop at the inlet and fall straight along the pipe. Johansen's pressure line, in outline, "
    "drops further at the inlet.",
)
