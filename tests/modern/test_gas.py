from math import log, sqrt

import pytest
from fluids import compressible

from hydrobook.modern import compression_work, critical_pressure_ratio, nozzle_mass_flow

RT = 287.05 * 300


@pytest.mark.parametrize("k", [1.1, 1.4, 1.67])
def test_nozzle_against_the_mach_number_form(k):
    assert critical_pressure_ratio(k) == pytest.approx(compressible.P_critical_flow(1, k))
    for mach in (0.05, 0.5, 1):
        cooling = 1 + (k - 1) / 2 * mach**2
        back = 5e5 * cooling ** (-k / (k - 1))
        flow = 0.8 * 2 * back * mach * sqrt(k * cooling / RT)
        assert nozzle_mass_flow(5e5, 300, back, 2, 0.8, k=k) == pytest.approx(flow, rel=1e-10)
    assert nozzle_mass_flow(5e5, 300, [back / 2, 0], 2, 0.8, k=k) == pytest.approx([flow, flow])


@pytest.mark.parametrize("k", [1, 1 + 1e-12])
def test_isothermal_nozzle(k):
    expected = [0.8e5 * sqrt(2 * log(1.25) / RT), 1e5 / sqrt(2.718281828459 * RT)]
    assert nozzle_mass_flow(1e5, 300, [0.8e5, 0], 1, k=k) == pytest.approx(expected, rel=1e-10)


def test_small_differences_give_bernoulli():
    assert nozzle_mass_flow(1e5, 300, 1e5, 1) == 0
    assert nozzle_mass_flow(1e5, 300, 1e5 - 2**-20, 1) == pytest.approx(
        sqrt(2e5 / RT * 2**-20), rel=1e-9
    )


def test_reversed_pressures_are_refused():
    with pytest.raises(ValueError, match=r"back_pressure must be at most.* = 300000"):
        nozzle_mass_flow(2e5, 300, [1e5, 3e5], 1)
    with pytest.raises(ValueError, match="outlet_pressure must be at least"):
        compression_work(1, 2e5, 1e5)


def test_compression_work_equals_fluids():
    mole = 8.314462618 * 300 / 1e5
    adiabatic = compressible.isentropic_work_compression(T1=300, k=1.4, P1=1e5, P2=7e5, eta=1)
    isothermal = compressible.isothermal_work_compression(1e5, 7e5, 300)
    assert compression_work(mole, 1e5, 7e5, [1.4, 1]) == pytest.approx([adiabatic, isothermal])
