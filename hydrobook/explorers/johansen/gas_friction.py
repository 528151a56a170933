"""The explorer of "Friction in gases"."""

from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.interpolate import CubicSpline

from hydrobook import modern
from hydrobook._inputs import Array
from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers.johansen import _gas_jet as gas
from hydrobook.explorers.machinery import Choice, Explorer, Frame, Phrase, Reading, Slider
from hydrobook.figures import GAS, GUIDE, TODAY, Scene
from hydrobook.sources import johansen
from hydrobook.units import GRAVITY

# The models are run for a pipe of unit bore, with unit pressure and density in the reservoir.
_DARCY = 0.02
_BORE, _RESERVOIR, _DENSITY = 0.1, 3, 3.57  # m, bar and kg/m³, as in the chapter's iteration
_KG_PER_S = np.pi / 4 * _BORE**2 * np.sqrt(1e5 * _RESERVOIR * _DENSITY)  # for unit flux in the pipe

_RATIO = Slider.over("ratio", "Outside / vessel pressure", "", 0.03, 0.95, start=0.3)
#: The curves' points, from the least drop to the greatest. They lie closer at both ends, where a
#: flow bends most, by being even in an angle whose squared cosine is the pressure ratio.
_ANGLES = np.linspace(np.arccos(0.995**0.5), np.arccos(0.03**0.5), 20)
_RATIOS = np.cos(_ANGLES) ** 2
_WANTED = (0, *_RATIOS.tolist(), *_RATIO.values)
_SHORTEST, _LONGEST = 3, 3000  # bores
_CRITICAL = float(modern.critical_pressure_ratio(gas.K))

# The scene is in pixels from the middle of the inlet.
_TANK, _RADIUS, _NOZZLE, _RIGHT = -58, 13, 18, 258
_ZERO, _FULL = 54, 130  # where the line of pressure has its zero, and how high it starts
_SHARES = np.linspace(0, 1, 9)


class _Main(NamedTuple):
    """The flow over the nozzle's area, and the pressures at the pipe's ends."""

    flux: float
    inlet: float
    outlet: float


def _iterated(length: float, nozzle: float) -> list[_Main]:
    """His flow at each of `_RATIOS`."""
    b, m = _DARCY / (8 * GRAVITY), johansen.contraction_coefficient()
    mains = [johansen.gas_main(1, r, 1, length, 1, nozzle, b, inlet_contraction=m) for r in _RATIOS]
    area = np.pi / 4 * nozzle**2
    return [_Main(x.mass_flow / area, x.inlet_pressure, x.outlet_pressure) for x in mains]


@cache
def _his_table(nozzle: float) -> CubicSpline:
    """The same against the length, both as logarithms. It is too slow to run at every stop."""
    lengths = np.geomspace(_SHORTEST, _LONGEST, 10)
    return CubicSpline(np.log(lengths), np.log([_iterated(n, nozzle) for n in lengths]))


@cache
def _his(length: float, nozzle: float) -> CubicSpline:
    """His `_Main` against that angle."""
    if _SHORTEST <= length <= _LONGEST:
        return CubicSpline(_ANGLES, np.exp(_his_table(nozzle)(np.log(length))))
    return CubicSpline(_ANGLES, _iterated(length, nozzle))


@cache
def _today(length: float, nozzle: float, ratios: tuple[float, ...]) -> dict[float, _Main]:
    """Many ratios at once cost little more than one."""
    main = modern.main_with_nozzle(1, 1, ratios, length, 1, nozzle, _DARCY, gas_constant=1, k=gas.K)
    flux = np.asarray(main.mass_flow) / (np.pi / 4 * nozzle**2)
    rows = np.column_stack([flux, main.inlet_pressure, main.outlet_pressure])
    return {ratio: _Main(*row) for ratio, row in zip(ratios, rows.tolist(), strict=True)}


def _choking_ratio(length: float, nozzle: float) -> float:
    """The outside pressure below which today's flow grows no more."""
    main = _today(length, nozzle, _WANTED)[0]
    speed = main.flux * nozzle**2 / main.outlet  # over √(RT), so that the pipe chokes at 1
    if np.isclose(speed, 1):
        return main.outlet
    power = gas.K / (gas.K - 1)
    stagnation = main.outlet * (1 + speed**2 / (2 * power)) ** power
    return float(_CRITICAL * stagnation)


def _isothermal_line(main: _Main, nozzle: float) -> tuple[Array, Array]:
    """Shares of the pipe's length, and the pressures there, by the isothermal pipe's equation."""
    p = main.inlet + (main.outlet - main.inlet) * _SHARES
    resistance = (main.inlet**2 - p**2) / (main.flux * nozzle**2) ** 2 - 2 * np.log(main.inlet / p)
    return resistance / resistance[-1], p


def _draw_main(figure: Figure) -> dict[str, Line2D]:
    ax = figure.subplots()
    ax.set(xlim=(0, 1), ylim=(0, 0.85), xlabel="outside / vessel pressure")
    ax.set(ylabel="mass flow / Aₙ √(p₀ρ₀)", yticks=[0, 0.2, 0.4, 0.6, 0.8])
    return gas.two_theories(ax, "today (isothermal pipe)")


def _apparatus(scene: Scene, x: Array, p: Array, nozzle: float, main: _Main, ratio: float) -> None:
    """The gas is paler where it is thinner, and its arrows are longer where it is faster."""
    end = x[-1]
    tip = end + _NOZZLE * (nozzle < 1)
    scene.vessel(_TANK, -36, 0, 36, outlet=(0, 2 * _RADIUS), colour=GAS)
    for left, right, density in zip(x, x[1:], (p[:-1] + p[1:]) / 2, strict=False):
        scene.box(left, -_RADIUS, right, _RADIUS, GAS, density)
    scene.pipe([0, end], 0, 2 * _RADIUS, None)
    scene.pipe([end, tip], 0, [2 * _RADIUS, 2 * _RADIUS * nozzle], GAS, main.outlet)
    jet = gas.round_profile(np.array([tip, _RIGHT]), _RADIUS * nozzle + np.array([0, 5]))
    scene.fill(jet, colour=GAS, opacity=0.2 + 0.5 * ratio)
    for at, density in ((4, p[0]), (end / 2 - 10, np.interp(end / 2, x, p)), (end - 20, p[-1])):
        scene.arrow((at, 0), (at + 36 * main.flux * nozzle**2 / density, 0))
    scene.label("p₀", (_TANK / 2, 0))
    scene.label(Reading(_RESERVOIR, "bar", places=2), (_TANK, -48), "left")
    scene.label("Aₚ", (end / 2, 24))
    scene.label("Aₙ", (tip, 24))


def _pressure_lines(scene: Scene, x: Array, p: Array, his: _Main, ratio: float, tip: float) -> None:
    """Each falls at the inlet, along the pipe, and from its end to the outside pressure."""

    def from_tank_to_outside(x: Array, p: Array) -> tuple[Array, Array]:
        return np.r_[_TANK, -6, x, tip, _RIGHT], _ZERO + _FULL * np.r_[1, 1, p, ratio, ratio]

    scene.fill(from_tank_to_outside(x, p), ([_RIGHT, _TANK], _ZERO), colour=GAS, opacity=0.25)
    scene.line((_TANK, _ZERO), (_RIGHT, _ZERO), style=GUIDE)
    for at, pressure, name in ((0, p[0], "p₁"), (x[-1], p[-1], "p₂")):
        scene.line((at, _ZERO), (at, _ZERO + _FULL * pressure))
        scene.label(name, (at, _ZERO - 9))
    scene.line(from_tank_to_outside(x, p), style=TODAY)
    shares = 1 - (1 - _SHARES) ** 2
    six = np.asarray(johansen.gas_pipe_pressure(shares, his.inlet, his.outlet))
    scene.outline(from_tank_to_outside(x[-1] * shares, six))
    scene.label("absolute pressure", (_TANK, _ZERO + _FULL + 11), "left")
    scene.label("pₐ", (_RIGHT - 12, _ZERO - 9))
    outside = Reading(_RESERVOIR * ratio, "bar", places=2)
    scene.label(outside, (_RIGHT, -48), "right")


def _main_scene(length: float, nozzle: float, ratio: float, his: _Main, ours: _Main) -> Scene:
    scene = Scene(x=(-60, 260), y=(-56, 204), height=260)
    shares, p = _isothermal_line(ours, nozzle)
    end = 90 + 30 * np.log10(length)
    _apparatus(scene, end * shares, p, nozzle, ours, ratio)
    _pressure_lines(scene, end * shares, p, his, ratio, end + _NOZZLE)
    metres = Reading(_BORE * length, "m", digits=2)
    scene.dimension((3, -22), (end, -22), Phrase("L = ", metres), shift=(0, -11))
    scene.label("(not to scale)", (100, -48))
    limit = Reading(_RESERVOIR * _choking_ratio(length, nozzle), "bar", places=2)
    top = _RIGHT, _ZERO + _FULL + 11
    scene.label(Phrase("chokes below ", limit), top, "right", colour=TODAY["color"])
    return scene


def _gap(his: float, ours: float) -> Reading:
    return Reading(100 * (his / ours - 1), "%", places=0, signed=True)


def _main(length: float, nozzle: float, ratio: float = 0.3) -> Frame:
    spline, known = _his(length, nozzle), _today(length, nozzle, _WANTED)
    his = _Main(*spline(np.arccos(np.sqrt(ratio))))
    ours = known.get(ratio) or _today(length, nozzle, (ratio,))[ratio]
    his_curve, our_curve = spline(_ANGLES)[:, 0], [known[r].flux for r in _RATIOS]
    return Frame(
        {
            "his": (_RATIOS, his_curve),
            "ours": (_RATIOS, our_curve),
            "his dot": (ratio, his.flux),
            "our dot": (ratio, ours.flux),
        },
        {
            "Flow today": Reading(_KG_PER_S * nozzle**2 * ours.flux, "kg/s", digits=2),
            "His gap": _gap(his.flux, ours.flux),
            "His gap, least drop": _gap(his_curve[0], our_curve[0]),
            "His gap, greatest drop": _gap(his_curve[-1], our_curve[-1]),
        },
        scene=_main_scene(length, nozzle, ratio, his, ours),
    )


gas_pipeline = Explorer(
    "Air through a 100 mm pipe, with a square inlet",
    [
        _RATIO,
        Slider.over("length", "Length", "bores", _SHORTEST, _LONGEST, start=100, log=True),
        Choice(
            "nozzle", "Nozzle", "", [0.5, 0.7, 1], 1, names=["50 mm", "70 mm", "none (open end)"]
        ),
    ],
    _draw_main,
    _main,
    scene="A vessel feeds a level pipe and a nozzle. Above them the line of pressure falls at "
    "the inlet, along the pipe and at its end, with Johansen's line in outline.",
    units=JOHANSEN,
)
