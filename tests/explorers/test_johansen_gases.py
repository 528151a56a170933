"""The explorers of Johansen's gases agree with the package, and with what Weisbach measured."""

import numpy as np
import pytest

from hydrobook import explorers, modern
from hydrobook.explorers.johansen import gas_friction
from hydrobook.sources import johansen
from hydrobook.units import GRAVITY


def labels(frame):
    return [shape.text for shape in frame.scene.shapes if shape.text]


@pytest.mark.parametrize("explorer", [explorers.gas_outflow, explorers.cancelling_errors])
@pytest.mark.parametrize("ratio", [0, 0.5, 0.95])
def test_the_band_spans_his_pressures_wherever_the_slider_is(explorer, ratio):
    ratios, _ = explorer.frame(ratio=ratio).curves["measured"]
    assert (min(ratios), max(ratios)) == pytest.approx((1 / 2.1, 1 / 1.23))


def test_the_band_is_his_range_of_coefficients():
    ratios, shares = explorers.cancelling_errors.frame().curves["measured"]
    assert set(shares[ratios > 0.53].round(9)) == {0.97, 0.99}


def test_nothing_is_drawn_for_another_opening_or_gas():
    assert not np.size(explorers.gas_outflow.frame(angle=90).curves["measured"])
    assert not np.size(explorers.cancelling_errors.frame(k=1.67).curves["measured"])
    assert "measured" not in explorers.gas_pipeline.frame().curves


def test_the_vessel_starts_at_the_chapters_table():
    frame = explorers.gas_outflow.frame()
    assert frame.readouts == {"Johansen": "0.732", "Today": "0.686", "Gap": "+6.6 %"}
    assert {"105 kPa", "314 m/s", "396 m/s", "choked"} <= set(labels(frame))
    assert "choked" not in labels(explorers.gas_outflow.frame(ratio=0.53))


def contractions(angle):
    """The pressure ratios of today's curve, and its flow over that of a rounded opening."""
    ratios, flow = map(np.asarray, explorers.gas_outflow.frame(angle=angle).curves["ours"])
    return ratios, flow / modern.nozzle_mass_flow(1, 1, ratios, 1, gas_constant=1, k=1.41)


@pytest.mark.parametrize("angle", [0, 30, 60, 90])
def test_todays_jet_carries_at_least_the_static_force(angle):
    ratios, m = contractions(angle)
    neck = np.maximum(ratios, modern.critical_pressure_ratio(1.41))
    momentum = 2 * 1.41 / 0.41 * (neck ** (1 / 1.41) - neck)
    assert all(m * (momentum + neck - ratios) > 1 - ratios)


@pytest.mark.parametrize("angle", [30, 60, 90])
def test_a_jet_of_gas_widens_from_a_liquids_as_the_drop_grows(angle):
    _, m = contractions(angle)
    assert m[-1] == pytest.approx(modern.contraction_coefficient(np.radians(angle)), abs=0.001)
    assert all(np.diff(m) < 0) and m[0] < 1


def test_the_sharp_hole_is_the_chapters():
    ratios, m = contractions(90)
    assert np.interp([0, 0.53, 1], ratios, m) == pytest.approx([0.88, 0.74, 0.61], abs=0.005)
    assert explorers.gas_outflow.frame(angle=90, ratio=0).readouts["Today"] == "0.602"


def test_the_factors_into_a_vacuum_are_the_chapters():
    shares = explorers.cancelling_errors.frame(ratio=0).readouts.values()
    assert [share.value for share in shares] == pytest.approx([0.5, 1.58, 1.31, 1.03], abs=0.005)


def test_the_open_pipe_chokes_and_his_does_not():
    high, low, lower = (explorers.gas_pipeline.frame(ratio=r) for r in (0.41, 0.39, 0.1234))
    (limit,) = (text.parts[1] for text in labels(high) if text.startswith("chokes below"))
    assert 0.39 < limit.value / 3 < 0.41
    assert lower.curves["our dot"][1] == pytest.approx(low.curves["our dot"][1])
    assert lower.curves["his dot"][1] > 1.05 * low.curves["his dot"][1]
    assert low.readouts["His gap, least drop"] == "−15 %"
    assert low.readouts["His gap, greatest drop"] == "+30 %"


@pytest.mark.parametrize("length", [3, 5, 100, 1900, 10_000])
@pytest.mark.parametrize("nozzle", [0.5, 0.7, 1])
def test_his_dot_is_what_his_iteration_gives(length, nozzle):
    for ratio in np.linspace(0.05, 0.95, 19):
        main = johansen.gas_main(
            1, ratio, 1, length, 1, nozzle, 0.02 / (8 * GRAVITY), inlet_contraction=0.5**0.5
        )
        _, flux = explorers.gas_pipeline.frame(length=length, nozzle=nozzle, ratio=ratio).curves[
            "his dot"
        ]
        assert flux * np.pi / 4 * nozzle**2 == pytest.approx(main.mass_flow, rel=0.003)


def test_every_stretch_of_the_line_of_pressure_carries_the_same_flow():
    main = gas_friction._today(100, 0.7, (0.3,))[0.3]
    shares, p = gas_friction._isothermal_line(main, 0.7)
    flows = modern.isothermal_pipe_mass_flow(p[0], p[1:], 1, 100 * shares[1:], 1, 0.02, 1)
    assert flows == pytest.approx(main.flux * np.pi / 4 * 0.7**2)


@pytest.mark.parametrize("length", [3, 70, 3000])
@pytest.mark.parametrize("nozzle", [0.3, 0.7, 0.95, 1])
def test_the_flow_stops_growing_where_the_scene_says(length, nozzle):
    limit = gas_friction._choking_ratio(length, nozzle)
    ratios = 0, 0.999 * limit, 1.01 * limit
    most, below, above = (
        main.flux for main in gas_friction._today(length, nozzle, ratios).values()
    )
    assert below == pytest.approx(most, rel=1e-10)
    assert above != pytest.approx(most, rel=1e-8)
