"""What the solutions on Johansen's gases say in words holds for every set."""

import numpy as np
import pytest

from hydrobook import exercises, modern
from hydrobook.exercises.johansen import gas_friction, gas_outflow, trial


def solved(exercise):
    return [exercise.solve(**numbers.data) for numbers in exercise.sets]


def test_the_leak_is_that_of_the_package():
    for v in solved(gas_outflow.a_leak_in_the_workshop):
        flow = modern.nozzle_mass_flow(
            v["inside"] * 1e3, v["kelvin"], v["atmosphere"] * 1e3, v["area"] / 1e6
        )
        assert v["answer"] == pytest.approx(1000 * flow)


def test_his_pressure_half_way_along_is_named_as_his():
    for n, v in enumerate(solved(gas_friction.half_way_along)):
        assert "his (6)" in exercises.check("Half way along", v["by_six"], numbers=n).message


def test_a_vacuum_pump_adds_nothing_to_the_vent_line():
    for v in solved(gas_friction.a_vent_line):
        pipe = v["kelvin"], v["length"], v["bore"] / 1000, v["friction"]
        flows = modern.fanno_pipe_mass_flow(v["inlet"] * 1e5, [v["outside"] * 1e5, 0], *pipe)
        assert v["choked"]
        assert flows == pytest.approx(v["answer"])


def test_the_invented_flux_is_worst_when_level_and_beats_johansens():
    for v in solved(trial.your_own_wrong_theory):
        assert v["answer"] == pytest.approx(100 * (np.sqrt(0.5) / v["choked"] - 1))
        assert v["answer"] < v["his"]
