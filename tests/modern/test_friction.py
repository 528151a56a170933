from decimal import Decimal

import fluids
import numpy as np
import pytest

from hydrobook.modern import friction_factor


def test_turbulent_flow_equals_fluids():
    reynolds, roughness = np.meshgrid(
        np.geomspace(2300, 1e12, 60), [0, *np.geomspace(1e-8, 0.5, 30)]
    )
    expected = np.vectorize(fluids.Clamond)(reynolds, roughness)
    np.testing.assert_allclose(friction_factor(reynolds, roughness), expected, rtol=1e-12)


def to_28_digits(reynolds, roughness):
    """Colebrook's equation as he wrote it, by substituting 1/√f until it stands still."""
    rough, smooth = Decimal(roughness) / Decimal("3.7"), Decimal("2.51") / Decimal(reynolds)
    previous, root = 0, Decimal(7)
    while abs(root - previous) > 1e-20:
        previous, root = root, -2 * (rough + smooth * root).log10()
    return float(root**-2)


@pytest.mark.filterwarnings("error")
def test_the_root_is_good_to_the_last_digits_for_any_number_or_array():
    pipes = np.meshgrid(
        [*np.geomspace(2300, 1e9, 25), 1e15, 1e40, 1e150, 1.7e308],
        [0, 1e-100, *np.geomspace(1e-8, 0.5, 12)],
    )
    expected = np.vectorize(to_28_digits)(*pipes)
    np.testing.assert_allclose(friction_factor(*pipes), expected, rtol=1e-15)
    np.testing.assert_allclose(np.vectorize(friction_factor)(*pipes), expected, rtol=1e-15)


def test_transition():
    assert friction_factor(2299.9, 0.01) == 64 / 2299.9
    assert friction_factor(2300, 0.01) == pytest.approx(fluids.Colebrook(2300, 0.01))


@pytest.mark.parametrize("name", ["friction_mckeon2004_smooth", "friction_stanton_pannell1914"])
def test_smooth_pipe_measurements(measurements, name):
    data = measurements(name).query("Re < 2000 or Re > 4000")
    error = np.abs(friction_factor(data.Re, 0) / data.f_darcy - 1)
    assert error.median() < 0.05  # the accuracy usually claimed for Moody's smooth-pipe line


def test_a_long_broadcast_array_keeps_its_order():
    reynolds = np.geomspace(10, 2000, 3 * 17001).reshape(3, -1).T
    np.testing.assert_array_equal(friction_factor(reynolds, [0, 0.01, 0.02]), 64 / reynolds)
    assert friction_factor([], 0).shape == (0,)


@pytest.mark.parametrize("bad", [np.nan, np.inf, -0.01, 0.6])
def test_one_bad_value_in_a_long_array_is_named(bad):
    roughness = np.full(50_000, 1e-4)
    roughness[31_000] = bad
    with pytest.raises(ValueError, match=f"relative_roughness = {bad}"):
        friction_factor(1e5, roughness)
