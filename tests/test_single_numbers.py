"""Plain numbers take a short way through each formula. It must end where the arrays' way does."""

import dataclasses
import inspect
import runpy
import warnings
from pathlib import Path

import numpy as np
import pytest

from hydrobook import modern
from hydrobook.sources import colding_draught, colding_sewers, johansen, vienna_air

TABLE = runpy.run_path(str(Path(__file__).with_name("calls.py")))
BROADCASTING, SYSTEMS, name_of = TABLE["BROADCASTING"], TABLE["SYSTEMS"], TABLE["name_of"]
ODD = [0, -0.0, 1, 1 + 2e-15, 1 - 2e-15, 0.5, 20, -1, np.pi, np.nan, np.inf, -np.inf]
EXTREME = [5e-324, 1e-200, 1e200, 1.7e308]


def variations(call, count, odd_values):
    """The call with its numbers scattered, and in two cases of three with one of them odd."""
    random = np.random.default_rng(0)
    numbers = [name for name, value in call.items() if isinstance(value, int | float)]
    for case in range(count):
        varied = {name: call[name] * random.lognormal(0, 0.1) for name in numbers}
        if numbers and case % 3:
            all_but_equal = [value * (1 + 2e-15) for value in varied.values()]
            choices = odd_values + all_but_equal
            varied[str(random.choice(numbers))] = choices[random.integers(len(choices))]
        yield {name: np.float64(v) if case % 2 else v for name, v in varied.items()}


def leaves(answer):
    if dataclasses.is_dataclass(answer):
        answer = dataclasses.astuple(answer)
    if isinstance(answer, tuple):
        return [leaf for part in answer for leaf in leaves(part)]
    return [] if answer is None or isinstance(answer, dict) else [answer]


def outcome(function, arguments):
    """The numbers that come back, and what is said: our warnings, and then any refusal."""
    with warnings.catch_warnings(record=True) as caught, np.errstate(all="ignore"):
        warnings.simplefilter("always")
        try:
            numbers, refusal = leaves(function(**arguments)), []
        except (ValueError, johansen.NotConverged) as error:
            numbers, refusal = [], [repr(error)]
    return numbers, [str(warning.message) for warning in caught] + refusal


@pytest.mark.parametrize("function", BROADCASTING, ids=name_of)
def test_a_number_gives_what_an_array_of_it_gives(function):
    call, answered = BROADCASTING[function], 0
    for varied in variations(call, 45, ODD + EXTREME):
        single, said = outcome(function, call | varied)
        arrays, said_of_arrays = outcome(function, call | {n: [v] for n, v in varied.items()})
        assert said == said_of_arrays, varied
        assert all(type(number) is float for number in single), varied
        np.testing.assert_allclose(single, np.ravel(arrays), rtol=1e-12, err_msg=str(varied))
        answered += bool(single)
    assert answered >= 10


@pytest.mark.parametrize("function", SYSTEMS, ids=name_of)
def test_a_system_takes_a_number_as_it_takes_an_array_with_no_dimensions(function):
    call = SYSTEMS[function]
    for varied in variations(call, 9, ODD):
        arrays = {name: np.array(value) for name, value in varied.items()}
        np.testing.assert_equal(outcome(function, call | varied), outcome(function, call | arrays))


def test_no_formula_is_left_out():
    tried = {getattr(function, "func", function) for function in BROADCASTING | SYSTEMS}
    for module in (modern, colding_draught, colding_sewers, johansen, vienna_air):
        for name in module.__all__:
            member = getattr(module, name)
            if inspect.isfunction(member) and not member.__module__.endswith(("_data", "_tables")):
                assert member in tried, name


@pytest.mark.parametrize("kind", [int, np.int64, np.int32, np.float32, np.float64])
def test_each_kind_of_number_gives_a_float(kind):
    answer = modern.friction_factor(kind(1000), kind(0))
    assert type(answer) is float
    assert answer == 64 / 1000


@pytest.mark.parametrize("bad", [True, np.True_, 10**400], ids=["bool", "np.bool", "huge"])
def test_a_truth_value_or_a_number_beyond_any_float_is_refused(bad):
    with pytest.raises(ValueError, match=r"^reynolds must be a real number"):
        modern.friction_factor(bad, 0)
