import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.stats import (
    bootstrap_interval,
    coefficient_of_variation,
    leave_one_series_out,
    rank_methods,
)

SERIES = np.repeat(list("abcdefghijkl"), 10)


@pytest.fixture
def xi():
    rng = np.random.default_rng(1)
    laboratory = np.repeat(rng.normal(0, 0.08, (12, 3)), 10, axis=0)
    noise = laboratory + rng.normal(0, 0.03, (120, 3))
    return pd.DataFrame(1 + noise * [3, 1, 1], columns=["wide", "one", "twin"])


def test_only_a_real_gap_is_called_one(xi):
    ranking = rank_methods(xi, SERIES)
    table = ranking.table
    assert table["cv_pct"].to_dict() == pytest.approx((100 * xi.std() / xi.mean()).to_dict())
    assert table["behind"].to_dict() == {"wide": True, "one": False, "twin": False}
    assert table["first_pct"].sum() == pytest.approx(100)
    assert "clearly more scattered: Wide. These cannot be told apart" in ranking.verdict({"wide": "Wide"})


def test_the_interval_is_that_of_scipys_bootstrap_over_series(xi):
    row = rank_methods(xi, SERIES, resamples=4000).table.loc["one"]
    expected = bootstrap_interval(xi["one"], coefficient_of_variation, groups=SERIES, seed=5)
    assert [row["cv_low"], row["cv_high"]] == pytest.approx(100 * np.array(expected), rel=0.04)
    by_test = rank_methods(xi)
    assert by_test.table.loc["one", "mean_low"] > row["mean_low"]
    assert "too narrow" in by_test.verdict()


def test_a_method_does_not_win_by_leaving_out_the_hard_tests(xi):
    easy = xi["one"].where((xi["one"] - 1).abs() < 0.06)
    table = rank_methods(pd.DataFrame({"all": xi["one"], "easy": easy, "none": np.nan}), SERIES).table
    assert list(table.index) == ["easy", "all", "none"]
    assert table["left_out"].tolist() == [easy.isna().sum(), 0, 120]
    assert table.loc["all", "gap_pct"] == pytest.approx(0)
    assert not table["behind"].any()


def test_few_series_give_no_interval(xi):
    ranking = rank_methods(xi[:30], SERIES[:30])
    assert ranking.table["cv_low"].isna().all()
    assert "too few to judge" in ranking.verdict()


def test_bad_ratios_and_labels_are_refused(xi):
    with pytest.raises(InputError, match="wide"):
        rank_methods(-xi, SERIES)
    with pytest.raises(InputError, match="a label for each"):
        rank_methods(xi, SERIES[1:])


TESTS = pd.DataFrame(
    {"series": list("aabc"), "P_exp_kN": [10.0, 20, 30, 60], "xi_general": 1.0, "h": 1}, index=[7, 7, 3, 1]
)


def test_each_series_is_predicted_from_the_others_alone():
    seen = []

    def fit(training):
        def predict(unseen):
            seen.append(list(unseen.columns))
            return np.full(len(unseen), training["P_exp_kN"].mean())

        return predict

    score = leave_one_series_out(fit, TESTS)
    assert score.xi.tolist() == pytest.approx([10 / 45, 20 / 45, 30 / 30, 60 / 20])
    assert score.xi.index.equals(TESTS.index)
    assert score.by_series["n"].to_dict() == {"a": 2, "b": 1, "c": 1}
    assert seen == [["series", "h"]] * 3


def test_nan_leaves_a_test_out():
    score = leave_one_series_out(lambda _: lambda t: np.where(t["series"] == "c", np.nan, 20), TESTS)
    assert (score.summary.n, score.summary.mean) == (3, pytest.approx(1))


@pytest.mark.parametrize(
    ("fit", "message"),
    [
        (lambda _: 3.0, "must return a function"),
        (lambda _: lambda t: [1.0], "1 prediction"),
        (lambda _: lambda t: -t["h"], "must be positive"),
    ],
)
def test_a_faulty_fit_is_named(fit, message):
    with pytest.raises(InputError, match=message):
        leave_one_series_out(fit, TESTS)
