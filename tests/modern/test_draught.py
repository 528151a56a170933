import pytest
from fluids import ATMOSPHERE_1976

from hydrobook.modern import stack_draught


@pytest.mark.parametrize(("inside", "outside"), [(400, 273), (290, 310), (300, 300)])
def test_draught_is_the_difference_of_two_weights(inside, outside):
    weight = [9.80665 * 30 * ATMOSPHERE_1976.density(t, 9e4) for t in (outside, inside)]
    assert stack_draught(30, inside, outside, 9e4) == pytest.approx(weight[0] - weight[1], rel=1e-4)
