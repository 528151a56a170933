from math import pi, sqrt

import numpy as np
import pytest
from fluids import compressible

from hydrobook.modern import isothermal_pipe_mass_flow, main_with_nozzle, nozzle_mass_flow

RT = 287.05 * 300
AREA = pi / 4 * 0.1**2


@pytest.mark.parametrize("length", [0.01, 1, 100, 2000])
def test_pipe_equals_fluids_and_chokes(length):
    critical = compressible.P_isothermal_critical_flow(1e6, 0.02, 0.1, length)
    middle = (critical + 1e6) / 2
    free = compressible.isothermal_gas(1e6 / RT, 0.02, P1=1e6, P2=middle, L=length, D=0.1)
    choked = AREA * critical / sqrt(RT)
    flows = isothermal_pipe_mass_flow(1e6, [1e6, middle, critical, 0], 300, length, 0.1, 0.02)
    assert flows == pytest.approx([0, free, choked, choked], rel=1e-9)


def test_reversed_pressures_and_wide_nozzles_are_refused():
    with pytest.raises(ValueError, match="outlet_pressure must be at most"):
        isothermal_pipe_mass_flow(1e5, 2e5, 300, 1, 0.1, 0.02)
    with pytest.raises(ValueError, match="nozzle_diameter must be at most"):
        main_with_nozzle(2e5, 300, 1e5, 1, 0.1, 0.2, 0.02)


def test_main_in_the_incompressible_limit():
    heads = 1 + (0.5 + 20) / 2**4
    expected = AREA / 4 * sqrt(2 * 1e5 / RT / heads)
    flows = main_with_nozzle([1e5 + 1, 1e5], 300, 1e5, 100, 0.1, 0.05, 0.02).mass_flow
    assert flows == pytest.approx([expected, 0], rel=1e-4)


@pytest.mark.parametrize("k", [1, 1.4])
def test_a_small_nozzle_does_not_feel_the_pipe(k):
    flow = main_with_nozzle(5e5, 300, [4e5, 0], 1, 0.1, 0.001, 0.02, k=k).mass_flow
    assert flow == pytest.approx(nozzle_mass_flow(5e5, 300, [4e5, 0], AREA / 1e4, k=k))


def test_the_pipe_of_a_main_carries_its_flow():
    random = np.random.default_rng(1)
    back, length = random.uniform(0, 1e6, 200), 10 ** random.uniform(-1, 4, 200)
    nozzle = random.choice([0.02, 0.07, 0.1], 200)
    main = main_with_nozzle(1e6, 300, back, length, 0.1, nozzle, 0.02)
    pipe = isothermal_pipe_mass_flow(
        main.inlet_pressure, main.outlet_pressure, 300, length, 0.1, 0.02
    )
    assert main.mass_flow == pytest.approx(pipe, rel=1e-6)
