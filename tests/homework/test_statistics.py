import numpy as np
import pytest
from matplotlib.figure import Figure
from scipy import stats

from thesis_tools.homework._statistics import problem

PROBLEMS = 150


@pytest.fixture(scope="module")
def problems():
    return [problem(np.random.default_rng(seed)) for seed in range(PROBLEMS)]


def givens(drawn):
    *samples, F, t = (text for _, text in drawn.given)
    return np.array([text.removesuffix(" MPa").split("; ") for text in samples], float), float(F), float(t)


def test_every_problem_is_sensible_and_both_verdicts_occur(problems):
    for drawn in problems:
        strengths, critical, _ = givens(drawn)
        assert 4 < strengths.min() < strengths.max() < 25
        assert abs(drawn.steps[3].answer / critical - 1) > 0.1
    assert len({tuple(drawn.given) for drawn in problems}) == PROBLEMS
    assert 0.25 < np.mean([drawn.steps[4].answer == "yes" for drawn in problems]) < 0.75


def test_the_key_follows_from_the_given_text(problems):
    for drawn in problems[:25]:
        x, critical_F, critical_t = givens(drawn)
        mean, between, within, F, verdict, error, low = (step.answer for step in drawn.steps)
        overall, pair = stats.f_oneway(*x), stats.ttest_ind(x[1], x[0])
        assert mean == pytest.approx(x.mean())
        assert within == pytest.approx(((x.T - x.mean(axis=1)) ** 2).sum())
        assert between + within == pytest.approx(((x - x.mean()) ** 2).sum())
        assert pytest.approx(overall.statistic) == F
        assert (verdict == "yes") == (overall.pvalue < 0.05) == (critical_F < F)
        assert error == pytest.approx((x[1].mean() - x[0].mean()) / pair.statistic)
        assert low == pytest.approx(pair.confidence_interval().low, abs=1e-3)
        assert critical_t == pytest.approx(stats.t.isf(0.025, pair.df), abs=5e-4)


def test_the_sketch_has_a_dot_for_each_block(problems):
    figure = Figure(figsize=(7, 3.6))
    problems[0].draw(figure)
    (dots,) = (line for line in figure.axes[0].lines if line.get_marker() == "o")
    assert dots.get_ydata() == pytest.approx(givens(problems[0])[0].ravel())
