import json

import numpy as np
import pandas as pd
import pytest
from fluids import Clamond
from scipy import stats

from hydrobook import lab
from hydrobook.cli import main

RIG = dict(diameter=0.02, length=2, viscosity=1e-6)


def table(speeds, friction):
    speeds = np.asarray(speeds)
    return pd.DataFrame(
        {"v (m/s)": speeds, "Head loss (m)": friction * 100 * speeds**2 / (2 * 9.80665)}
    )


def test_each_law_uses_only_its_own_rows():
    fast = np.linspace(0.3, 4, 8)
    friction = np.array([Clamond(2e4 * v, 0.005) for v in fast])
    result = lab.fit(
        table([0.02, 0.05, 0.15, *fast], np.array([0.16, 0.064, 0.5, *friction])), **RIG
    )
    assert result.rows.regime[:4].tolist() == ["laminar", "laminar", "transitional", "turbulent"]
    assert result.roughness.value == pytest.approx(1e-4)
    assert (result.laminar_ratio.value, result.laminar_ratio.rows) == (pytest.approx(1), 2)
    line = stats.linregress(1 / fast, friction)
    assert result.alpha.value == pytest.approx(line.intercept)
    assert result.beta.high == pytest.approx(line.slope + stats.t.ppf(0.975, 6) * line.stderr)


def test_the_roughness_interval_covers_the_truth():
    random, fast = np.random.default_rng(0), np.linspace(0.3, 4, 6)
    friction = np.array([Clamond(2e4 * v, 0.002) for v in fast])
    walls = [
        lab.fit(table(fast, friction * random.lognormal(0, 0.03, 6)), **RIG).roughness
        for _ in range(100)
    ]
    assert 88 <= sum(wall.low < 4e-5 < wall.high for wall in walls) <= 99


def test_impossible_friction_is_pointed_out():
    low, high = (lab.fit(table([1, 2, 3], f), **RIG) for f in (0.005, 5))
    assert low.roughness.value == 0
    assert "below that of a perfectly smooth" in low.notes[0]
    assert high.roughness is None


def test_aguaclara_is_laminar(measurements):
    result = lab.fit(measurements("aguaclara_tube_headloss"), "1/8 in", "2 m", "22 °C")
    assert (result.roughness, result.alpha, result.laminar_ratio.rows) == (None, None, 20)
    # Its last row, with water's 0.9565 mm²/s
    assert result.reynolds[-1] == pytest.approx(
        4 * 148e-6 / 60 / (np.pi * 0.003175 * 0.9565e-6), rel=1e-3
    )


@pytest.fixture
def command(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table([1, 0, 2, 3], 0.03).to_csv("lab.csv", index=False)

    def run(options, file="lab.csv"):
        status = main(["fit", file, "--diameter", "20mm", "--length", "2m", *options.split()])
        return status, *capsys.readouterr()

    return run


def test_json_is_alone_on_standard_output(command):
    status, out, err = command("--json --density 800kg/m3 --viscosity 1.6mPa.s")
    assert status == 0
    assert json.loads(out)["reynolds"] == pytest.approx([1e4, 2e4, 3e4])
    assert json.loads(out)["friction_factor"] == pytest.approx([0.03] * 3)
    assert "line 3 left out: the velocity is zero" in err


def test_the_command_always_says_how_it_read_the_file(command):
    _, out, err = command("--json --temperature 20degC")
    how, report = json.loads(out)["how"], command("--temperature 20degC")[1]
    assert any("Head loss (m)" in sentence for sentence in how)
    assert all(sentence in err and sentence in report for sentence in how)


def test_tolerances_give_error_bars(command):
    options = "--temperature 20degC --diameter-tolerance 0.6mm --velocity-tolerance 2%"
    found = json.loads(command(f"{options} --json")[1])
    assert found["friction_factor_uncertainty"] == pytest.approx([0.03 * 0.05] * 3)
    assert found["dominant"] == ["velocity"] * 3
    assert "The velocity dominates in 3 of 3 rows" in command(options)[1]


def test_two_flow_meters_leave_the_bore_its_fifth_power():
    meters = {"Flow A (L/min)": [10, 15, None, None], "Flow B (L/min)": [None, None, 20, 25]}
    frame = pd.DataFrame(meters | {"Head loss (mm)": [95, 193, 321, 476]})
    result = lab.fit(frame, "16mm", "1.5m", "20degC", tolerances={"diameter": "1%"})
    assert result.pipes[0].budget[0].effect == pytest.approx(0.05)


def test_a_plot_overwrites_nothing_unasked(command, tmp_path):
    (tmp_path / "a.png").write_text("mine")
    assert "--overwrite" in command("--temperature 68F --plot a.png")[2]
    assert (tmp_path / "a.png").read_text("utf-8") == "mine"
    assert "Colebrook roughness" in command("--temperature 68F --plot a.png --overwrite")[1]
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "--temperature"),
        ("--temperature 20", "known unit"),
        ("--temperature 20K", "liquid water"),
        ("--temperature 20degC --diameter 2kg", "--diameter must be"),
        ("--temperature 20degC --diameter 1e-200m", "--diameter is out of range"),
        ("--temperature 20degC --length 1m**9**9**9", "--length"),
        ("--temperature 20degC --head-unit s", "--head-unit"),
        ("--temperature 20degC --encoding zip", "--encoding"),
        ("--temperature 20degC --plot no/such.png", "cannot write"),
        ("--temperature 20degC --plot lab.csv --overwrite", "itself"),
        ("--viscosity 1cP", "--density"),
    ],
)
def test_bad_options(command, options, message):
    status, out, err = command(options)
    assert (status, out) == (1, "")
    assert message in err


def test_a_missing_file(command):
    assert "cannot read" in command("--temperature 20degC", "none.csv")[2]
