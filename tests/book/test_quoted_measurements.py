"""The published values that the chapters quote are the published ones."""

from pathlib import Path

import pytest

from hydrobook.sources.colding_draught import friction_coefficient
from hydrobook.units import FOD


def chapter(name):
    return (Path(__file__).parents[2] / "chapters" / f"{name}.ipynb").read_text("utf-8")


@pytest.mark.parametrize(
    ("fluid", "reynolds"), [("Water", 52200), ("Air", 7490), ("Thick oil", 60.6)]
)
def test_stanton_and_pannell(measurements, fluid, reynolds):
    runs = measurements("friction_stanton_pannell1914")
    runs = runs[(runs.fluid == fluid) & ~runs.Re.between(2000, 4000)]
    ratio = 4 * friction_coefficient(runs.velocity_cm_s / 100 / FOD) / runs.f_darcy
    run = runs[runs.Re == reynolds].iloc[0]
    text = chapter("draught/one-law")
    assert f"({run.velocity_cm_s / 100:g}, {run.Re:g}, {run.f_darcy:g})" in text
    assert f"{ratio.median():.2f} for {fluid.lower().replace('thick', 'the')}" in text
    assert ratio[run.name] == pytest.approx(ratio.median(), abs=0.01)


def test_castel(measurements):
    tube = measurements("nozzle_castel_conical_water").iloc[0]
    assert f"1 / {tube.Cd}**2" in chapter("draught/one-law")
    assert f"1 / {tube.Cd}**2" in chapter("air/pipes")


def test_weisbach(measurements):
    ranges = measurements("orifice_weisbach_air_ranges").set_index("opening")
    tube = ranges.loc["short cylindrical mouthpiece"].tolist()
    assert str(tube) in chapter("draught/one-law")
    assert "{:.2f} and {:.2f}".format(*ranges.loc["conoidal mouthpiece"]) in chapter(
        "air/wind-reservoir"
    )
    assert "{:.2f} to {:.2f}".format(*ranges.loc["conical converging mouthpiece"]) in chapter(
        "air/pipes"
    )


def test_haque(measurements):
    data, text = measurements("blowdown_haque1992"), chapter("air/wind-reservoir")
    for point in data[data.quantity == "pressure"].iloc[[1, 3, 6]].itertuples():
        assert f"{point.time_s}: {point.value}" in text
    coldest = data.groupby("quantity").value.min()
    assert f"between {coldest.T_gas_low:.0f} and {coldest.T_gas_high:.0f} K" in text
