import numpy as np
import pytest
from scipy import stats

from thesis_tools import InputError
from thesis_tools.stats._normality import coverage, kolmogorov_smirnov, lilliefors, normal_quantile


def bell(n):
    return stats.norm.ppf((np.arange(n) + 0.5) / n)


def test_quantile_and_coverage_of_a_sample_with_mean_10_and_deviation_2():
    assert normal_quantile([8, 10, 12], 0.975) == pytest.approx(10 + 1.96 * 2, abs=1e-3)
    below, above = coverage([8, 10, 12], 12, "below"), coverage([8, 10, 12], 12, "above")
    assert (below.normal, below.counted) == pytest.approx((0.8413, 1), abs=1e-4)
    assert (above.normal, above.counted) == pytest.approx((0.1587, 1 / 3), abs=1e-4)


def test_a_constant_sample_is_covered_wholly_or_not_at_all():
    assert coverage([1, 1], 1.1, "below").normal == 1
    assert coverage([1, 1], 1.1, "above").normal == 0


def test_the_statistic_by_hand():
    # Half the sample lies sqrt(3)/2 deviations below the mean, where the normal has reached 0.1932.
    assert kolmogorov_smirnov([0, 0, 1, 1]).statistic == pytest.approx(0.5 - 0.1932, abs=1e-4)


@pytest.mark.parametrize(("n", "level", "limit"), [(20, 0.05, 0.294), (10, 0.01, 0.489)])
def test_limits_of_the_kolmogorov_table(n, level, limit):
    assert kolmogorov_smirnov(bell(n), level).limit == pytest.approx(limit, abs=5e-4)


@pytest.mark.parametrize("n", [20, 100, 2000])
@pytest.mark.parametrize(("level", "modified"), [(0.05, 0.895), (0.01, 1.035)])
def test_lilliefors_limits_against_stephens_1974(n, level, modified):
    expected = modified / (np.sqrt(n) - 0.01 + 0.85 / np.sqrt(n))
    assert lilliefors(bell(n), level).limit == pytest.approx(expected, rel=0.03)


def test_lilliefors_rejects_a_flat_sample_that_the_plain_test_lets_through():
    flat = np.linspace(0, 1, 500)
    assert not kolmogorov_smirnov(flat).rejected
    assert lilliefors(flat).rejected
    assert lilliefors(flat).p < 0.01 < lilliefors(bell(500)).p


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lilliefors([1, 1, 1, 1]), "need|vary"),
        (lambda: kolmogorov_smirnov([1, 2, 3]), "at least 4"),
        (lambda: lilliefors(bell(20), 5), "level = 5.*percent"),
        (lambda: normal_quantile([1, 2], 90), "probability = 90"),
        (lambda: coverage([1, 2], 1, "left"), "side = 'left'"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
