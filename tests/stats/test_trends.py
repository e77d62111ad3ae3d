import pytest

from thesis_tools import InputError
from thesis_tools.stats import trend, trend_through_origin


def test_anscombes_first_set():
    x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5]
    line = trend(x, [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68])
    assert (line.slope, line.intercept, line.r_squared) == pytest.approx((0.5, 3, 0.67), abs=0.005)


def test_a_line_through_the_origin_worked_by_hand():
    line = trend_through_origin([1, 2], [3, 4])
    assert line(10) == pytest.approx(22)
    assert line.r_squared == pytest.approx(1 - (0.8**2 + 0.4**2) / 0.5)


def test_a_trend_needs_pairs_that_vary():
    with pytest.raises(InputError, match="x is 2 throughout"):
        trend([2, 2], [1, 3])
    with pytest.raises(InputError, match="must be pairs"):
        trend([1, 2, 3], [1, 3])
