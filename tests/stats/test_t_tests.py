import numpy as np
import pandas as pd
import pytest
from scipy import stats

from thesis_tools import InputError
from thesis_tools.stats import Totals, pairwise_t_tests, t_test, tukey

# Student (1908): extra hours of sleep of ten patients under two drugs.
FIRST = np.array([0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0])
SECOND = np.array([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4])


def scipy_test(kind, first=FIRST, second=SECOND, **options):
    if kind == "paired":
        return stats.ttest_rel(first, second, **options)
    return stats.ttest_ind(first, second, equal_var=kind == "student", **options)


@pytest.mark.parametrize("kind", ["student", "welch", "paired"])
@pytest.mark.parametrize("from_totals", [False, True])
def test_agrees_with_scipy(kind, from_totals):
    second = SECOND if kind == "paired" else SECOND[:7]
    samples = [Totals(len(s), s.sum(), s.var(ddof=1)) if from_totals else s for s in (FIRST, second)]
    correlation = np.corrcoef(FIRST, SECOND)[0, 1] if from_totals and kind == "paired" else None
    found, expected = t_test(*samples, kind, correlation=correlation), scipy_test(kind, second=second)
    assert (found.t, found.df, found.p) == pytest.approx((expected.statistic, expected.df, expected.pvalue))
    assert found.interval(0.9) == pytest.approx(tuple(expected.confidence_interval(0.9)))
    assert found.p_less == pytest.approx(scipy_test(kind, second=second, alternative="less").pvalue)
    assert found.p_greater == pytest.approx(scipy_test(kind, second=second, alternative="greater").pvalue)


@pytest.mark.parametrize("kind", ["student", "welch", "paired"])
@pytest.mark.parametrize("margin", [1.0, 4.0])
def test_equivalence_is_the_weaker_of_two_one_sided_tests(kind, margin):
    found = t_test(FIRST, SECOND, kind).equivalence(margin)
    above = scipy_test(kind, FIRST + margin, alternative="greater").pvalue
    below = scipy_test(kind, FIRST - margin, alternative="less").pvalue
    assert found.p == pytest.approx(max(above, below))
    assert (
        found.equivalent == (-margin < found.interval.low and found.interval.high < margin) == (margin == 4)
    )


def test_effect_size_by_hand():
    size = t_test([3, 4, 5], [1, 2, 3], "student").effect_size()
    # With 4 degrees of freedom Hedges' factor is sqrt(2 / pi).
    assert (size.d, size.g) == pytest.approx((2, 2 * np.sqrt(2 / np.pi)))
    assert t_test([2, 4, 6], [1, 2, 3], "paired").effect_size().d == pytest.approx(2)


@pytest.mark.parametrize(("kind", "truth"), [("student", -1), ("welch", -1), ("paired", -(0.5**0.5))])
def test_effect_size_interval_covers_the_truth(kind, truth):
    rng = np.random.default_rng(4)
    intervals = [
        t_test(*rng.normal([[0], [1]], 1, (2, 8)), kind).effect_size(0.8).interval for _ in range(150)
    ]
    assert np.mean([low <= truth <= high for low, high in intervals]) == pytest.approx(0.8, abs=0.07)


def test_effect_size_interval_is_continuous_where_its_method_changes():
    below, above = (t_test(Totals(8, 4 * t, 1), Totals(8, 0, 1), "student") for t in (999.99, 1000.01))
    assert below.effect_size().interval == pytest.approx(above.effect_size().interval, rel=1e-4)


def test_a_group_of_one_has_a_student_test():
    assert t_test([5], [1, 2, 3], "student").t == pytest.approx(3 / np.sqrt(1 + 1 / 3))


def test_tukey_agrees_with_scipy():
    groups = {"a": FIRST, "b": SECOND, "c": SECOND[:4] + 3}
    found, expected = tukey(groups), stats.tukey_hsd(*groups.values())
    upper = np.triu_indices(3, 1)
    assert (found["first"] + found["second"]).tolist() == ["ab", "ac", "bc"]
    assert found["p"].to_numpy() == pytest.approx(expected.pvalue[upper])
    assert found["low"].to_numpy() == pytest.approx(expected.confidence_interval().low[upper])


def test_holm_multiplies_the_smallest_p_most_and_keeps_the_order():
    third = SECOND[::-1] + 0.05
    found = pairwise_t_tests([FIRST, SECOND, third], "paired")
    p = [stats.ttest_rel(*pair).pvalue for pair in ((FIRST, SECOND), (FIRST, third), (SECOND, third))]
    assert p == sorted(p)
    assert found["p"].tolist() == pytest.approx([3 * p[0], 2 * p[1], p[2]])
    assert found["low"][0] == pytest.approx(scipy_test("paired").confidence_interval(1 - 0.05 / 3).low)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: t_test([1], [1, 2], "welch"), "group 1 has one value"),
        (lambda: t_test([1, 1], [2, 2], "welch"), "zero variance"),
        (lambda: t_test([1, 2], [1, 2, 3], "paired"), "unmatched pairs"),
        (lambda: t_test(pd.Series([1, 2]), pd.Series([1, 3], index=[1, 0]), "paired"), "different indexes"),
        (lambda: t_test([1], [2], "paired"), "one pair"),
        (lambda: t_test([1.1, 2.1, 7.1], [1, 2, 7], "paired"), "every pair differs by 0.1"),
        (lambda: t_test(Totals(3, 1, 1), Totals(3, 2, 1), "paired"), "correlation"),
        (lambda: t_test(Totals(3, 1, 1), Totals(4, 2, 1), "paired", correlation=0.5), "unmatched pairs"),
        (lambda: t_test(FIRST, SECOND, "paired", correlation=0.5), "only to a paired test on Totals"),
        (lambda: t_test(FIRST, SECOND, "pooled"), "kind = 'pooled'"),
        (lambda: t_test(FIRST, SECOND, "welch").interval(95), "percent"),
        (lambda: t_test(FIRST, SECOND, "welch").equivalence(0), "must be positive"),
        (lambda: pairwise_t_tests({"a": [1, 2], "b": [1]}, "welch"), "a against b"),
        (lambda: Totals(2.5, 1, 1), "whole number"),
        (lambda: Totals(2, 1, -1), "variance = -1"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
