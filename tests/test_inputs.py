"""The rules that every formula follows, tried on each argument of each."""

import dataclasses
import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pint
import pytest

from hydrobook import modern
from hydrobook.sources import colding_draught as colding
from hydrobook.sources import vienna_air as vienna
from hydrobook.units import Quantity

CALLS = runpy.run_path(str(Path(__file__).with_name("calls.py")))["CALLS"]
each_argument = pytest.mark.parametrize(
    ("function", "name"), [(function, name) for function, call in CALLS.items() for name in call]
)


def call(function, **changes):
    answer = function(**CALLS[function] | changes)
    answer = dataclasses.astuple(answer) if dataclasses.is_dataclass(answer) else answer
    return answer[0] if isinstance(answer, tuple) else answer


@each_argument
def test_bad_values_are_refused_by_name(function, name):
    for bad in (np.nan, np.inf, -300, [1, np.nan], "3", None, 1j, Quantity(1, "candela")):
        with pytest.raises(ValueError, match=f"^{name} must be"):
            call(function, **{name: bad})


@each_argument
def test_sequences_broadcast(function, name):
    values = [CALLS[function][name], 1.01 * CALLS[function][name]]
    singles = [call(function, **{name: value}) for value in values]
    assert type(singles[0]) is float
    if function is modern.blowdown and name != "times":
        with pytest.raises(ValueError, match=f"{name} must be a single number"):
            call(function, **{name: values})
        return
    for kind in (list, np.array, pd.Series):
        assert call(function, **{name: kind(values)}) == pytest.approx(singles, rel=1e-7)
    assert call(function, **{name: []}).shape == (0,)


def test_shapes_that_clash_are_named():
    with pytest.raises(ValueError, match=r"reynolds \(2,\), relative_roughness \(3,\)"):
        modern.friction_factor([1e4, 1e5], [0, 0, 0])


@pytest.mark.parametrize("q", [Quantity, pint.UnitRegistry().Quantity])
def test_quantities_are_converted(q):
    draught = modern.stack_draught(q(1000, "cm"), q(126.85, "degC"), q(504, "degR"), q(1, "bar"))
    assert draught == pytest.approx(call(modern.stack_draught))
    jet = call(vienna.nozzle_velocity, length=q(320 * 0.31608, "m"), temperature=q(68, "degF"))
    assert jet == pytest.approx(call(vienna.nozzle_velocity))
    mixed = [q(26.15446, "mm"), q(2.615446, "cm")]
    for kind in (list, pd.Series):
        assert colding.chimney_height(kind(mixed), q(50, "percent")) == pytest.approx([140, 140])
