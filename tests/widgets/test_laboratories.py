import re

import pytest
from scipy import stats

from thesis_tools.widgets.leite_2019 import laboratory_explorer


@pytest.mark.parametrize("shared", [0.0, 0.1])
def test_the_intervals_catch_the_mean_as_often_as_theory_says(shared):
    caption = laboratory_explorer._render({"shared": shared})[1]
    by_test, by_laboratory = map(int, re.findall(r"(\d+) %", caption))
    claimed, true = ((shared**2 + 0.12**2) / 300) ** 0.5, (shared**2 / 15 + 0.12**2 / 300) ** 0.5
    # 2000 databases leave a standard error of about one point.
    assert by_test == pytest.approx(100 * (2 * stats.norm.cdf(1.96 * claimed / true) - 1), abs=3)
    assert by_laboratory == pytest.approx(95, abs=2)
