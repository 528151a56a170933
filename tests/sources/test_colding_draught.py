import pytest

from hydrobook.sources import colding_draught as colding


def test_his_example():
    assert round(colding.chimney_height(colding.fire_draught(3, "small coal"), 2 / 3)) == 38


def test_the_neutral_plane_of_a_gas_main():
    # With no flow, (5) puts the outlet at his H₀′ = 64 Z / (1 − ρ′) below the inlet.
    assert colding.outlet_height(0, 100, 1, 0.5, 2) == -256
    assert colding.overpressure([-770, 770], 1.5) == pytest.approx([0.5, -0.5])


def test_impossible_fires():
    with pytest.raises(ValueError, match=r"density_ratio must be .* below 1"):
        colding.chimney_height(0.18, 1)
    with pytest.raises(ValueError, match=r"fuel must be one of .*coke"):
        colding.fire_draught(3, "peat")
