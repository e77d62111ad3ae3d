import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from thesis_tools import InputError
from thesis_tools.stats import Totals, anova, check_assumptions, paired_anova, t_test, welch_anova

NIST_DIGITS = {"SiRstv": 9, **{f"SmLs0{k}": 9 for k in range(1, 6)}, "SmLs07": 3}


@pytest.fixture
def groups():
    rng = np.random.default_rng(1)
    return [rng.normal(mean, std, n) for mean, std, n in ((0, 1, 8), (1, 2, 12), (0.5, 3, 5))]


@pytest.mark.parametrize(("name", "digits"), NIST_DIGITS.items())
def test_nist_certified_values(outside, name, digits):
    certified = pd.read_csv(outside("anova-nist/certified.csv"), index_col=0).loc[name]
    label, value = np.loadtxt(outside(f"anova-nist/{name}.dat"), skiprows=60, unpack=True)
    found = anova(value[label == group] for group in np.unique(label))
    assert (found.df1, found.df2) == (certified["df_between"], certified["df_within"])
    assert [found.F, found.ss_between, found.ss_within, found.eta_squared] == pytest.approx(
        certified[["F", "ss_between", "ss_within", "r_squared"]].tolist(), rel=10.0**-digits, abs=0
    )


def test_table_worked_by_hand():
    found = anova({"a": [1, 2, 3], "b": [3, 4, 5], "c": [5, 6, 7]})
    table = found.table()
    assert table["SS"].tolist() == pytest.approx([24, 6, 30])
    assert table["df"].tolist() == [2, 6, 8]
    # With 2 and 6 degrees of freedom the tail is (1 + F / 3)^-3.
    assert table.loc["between", ["F", "p", "F_critical"]].tolist() == pytest.approx(
        [12, 5**-3, 3 * (0.05 ** (-1 / 3) - 1)]
    )
    assert (found.eta_squared, found.omega_squared) == pytest.approx((24 / 30, 22 / 31))


def test_values_and_totals_agree_with_scipy(groups):
    expected = tuple(stats.f_oneway(*groups))
    for form in (groups, [Totals(len(g), g.sum(), g.var(ddof=1)) for g in groups]):
        assert (anova(form).F, anova(form).p) == pytest.approx(expected)


def test_welch_on_two_groups_is_welchs_t(groups):
    expected, found = stats.ttest_ind(*groups[:2], equal_var=False), welch_anova(groups[:2])
    assert (found.F, found.df2, found.p) == pytest.approx(
        (expected.statistic**2, expected.df, expected.pvalue)
    )


def test_welch_agrees_with_scipy(groups):
    pytest.importorskip("scipy", minversion="1.16")
    found = welch_anova(groups)
    assert (found.F, found.p) == pytest.approx(tuple(stats.f_oneway(*groups, equal_var=False)))


def test_paired_anova_is_a_two_way_layout_with_corrected_degrees_of_freedom():
    table = np.random.default_rng(2).normal(size=(9, 4)) * [1, 1, 2, 4] + [0, 1, 2, 3]
    columns = 9 * np.sum((table.mean(axis=0) - table.mean()) ** 2)
    rows = 4 * np.sum((table.mean(axis=1) - table.mean()) ** 2)
    error = np.sum((table - table.mean()) ** 2) - columns - rows
    centring = np.eye(4) - 1 / 4
    covariance = centring @ np.cov(table.T) @ centring
    epsilon = np.trace(covariance) ** 2 / (3 * np.sum(covariance**2))
    found = paired_anova(pd.DataFrame(table))
    assert (found.F, found.df1, found.df2) == pytest.approx(
        (columns / 3 / (error / 24), 3 * epsilon, 24 * epsilon)
    )
    assert paired_anova(table.T[:2]).p == pytest.approx(stats.ttest_rel(*table.T[:2]).pvalue)


def test_eta_squared_interval_covers_the_truth():
    rng = np.random.default_rng(3)
    truth = (2 / 3) / (2 / 3 + 1)
    intervals = [anova(rng.normal([[-1], [0], [1]], 1, (3, 6))).eta_squared_interval(0.8) for _ in range(200)]
    assert np.mean([low <= truth <= high for low, high in intervals]) == pytest.approx(0.8, abs=0.06)


def test_a_group_of_one_and_a_constant_group_are_fine():
    groups = [[5.0], [1, 2, 3], [4, 4]]
    assert anova(groups).p == pytest.approx(stats.f_oneway(*groups).pvalue)


def test_assumptions_agree_with_scipy(groups):
    found = check_assumptions(groups)
    assert found.equal_variances_p == pytest.approx(stats.levene(*groups, center="median").pvalue)
    assert found.normality_p == pytest.approx(
        stats.shapiro(np.concatenate([g - g.mean() for g in groups])).pvalue
    )


@pytest.mark.parametrize(
    ("test", "groups", "cause"),
    [
        (anova, [[1, 2, 3]], "there is one group"),
        (anova, [], "there is no group"),
        (anova, 3, "a sample for each group"),
        (anova, [[1], [2]], "every group has one value"),
        (anova, [[0.1] * 3, [0.3, 0.1 + 0.2]], "zero variance"),
        (anova, {"a": [1, 2], "b": []}, "group b has 0 value"),
        (anova, {"a": [1, np.nan], "b": [1, 2]}, r"group a\[1\] is missing"),
        (welch_anova, {"a": [1], "b": [1, 2]}, "group a has one value"),
        (welch_anova, {"a": [1, 2], "b": [1, 1]}, "group b has zero variance"),
        (paired_anova, [[1, 2], [1, 2, 3]], "unmatched pairs"),
        (paired_anova, [[1, 2, 3], [1.1, 2.1, 3.1]], "zero variance"),
        (check_assumptions, [Totals(3, 1, 1), [1, 2, 3]], "needs its values"),
        (check_assumptions, [[1, 2], [3, 5]], "3 or more"),
        (check_assumptions, [[1, 1, 2, 2], [3, 3, 5, 5]], "Levene's test is undefined"),
    ],
)
def test_degenerate_groups_name_the_cause(test, groups, cause):
    with pytest.raises(InputError, match=cause):
        test(groups)


SAMPLES = st.lists(st.sampled_from([0, 0.1, 0.1 + 1e-9, 1, 2, -3, 1e6]), min_size=1, max_size=4)


@given(SAMPLES, SAMPLES, st.sampled_from(["student", "welch", "paired"]))
def test_small_samples_give_numbers_or_an_error_never_nan(first, second, kind):
    try:
        overall, test = anova([first, second]), t_test(first, second, kind)
    except InputError:
        return
    size = test.effect_size()
    assert np.isfinite([overall.p, *overall.eta_squared_interval(), test.p, size.g, *size.interval]).all()
    assert size.interval.low < size.d < size.interval.high
