"""The explorer of "Emptying a vessel"."""

from dataclasses import replace
from functools import cache

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hydrobook.explorers._authors import JOHANSEN
from hydrobook.explorers.johansen import _haque as haque
from hydrobook.explorers.johansen._gas_jet import K
from hydrobook.explorers.machinery import Explorer, Frame, Slider, WithFormer
from hydrobook.measured import HAQUE_PRESSURES

_his_run = cache(haque.his_run)


def _draw_emptying(figure: Figure) -> dict[str, Line2D]:
    return haque.draw_panels(figure, "Johansen", "today, with no heat")


def _emptying(
    time: float = haque.CLOCK.start, n: float = K, coefficient: float = haque.COEFFICIENT
) -> Frame:
    his, (ours, flow) = _his_run(n, coefficient), haque.unheated_run(coefficient)
    scene = haque.vessel_scene(time, ours, his, flow)
    haque.length_bar(scene, 38)
    scene.label("volume V, at first pᵢ, Tᵢ", ((haque.LEFT + haque.RIGHT) / 2, 10))
    frame = haque.vessel_frame(time, ours, his, scene)
    bars = {"Johansen": his.at(30).bar, "today": ours.at(30).bar, "measured": HAQUE_PRESSURES[29.8]}
    former = {f"At 30 s, {whose}": f"{bar:.0f} bar" for whose, bar in bars.items()}
    return replace(frame, readouts=WithFormer(frame.readouts, former))


vessel_emptying = Explorer(
    "Nitrogen at 150 bar, let out through a 6.35 mm orifice",
    [
        haque.CLOCK,
        Slider.over("n", "His exponent n", "", 1, K, start=K),
        Slider.over("coefficient", "Discharge coefficient", "", 0.6, 1, start=haque.COEFFICIENT),
    ],
    _draw_emptying,
    _emptying,
    scene="A steel cylinder blows a jet of nitrogen, and the gas in it thins and cools. A pressure "
    "gauge and a thermometer show today's theory, with Johansen's prediction dashed.",
    units=JOHANSEN,
)
