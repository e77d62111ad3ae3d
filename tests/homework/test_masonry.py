import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.homework._masonry import problem


@pytest.fixture(scope="module")
def problems():
    return [problem(np.random.default_rng(seed)) for seed in range(100)]


def givens(drawn):
    return {name.split(", ")[1]: float(value.split()[0]) for name, value in drawn.given}


def test_the_answers_follow_from_the_sheet(problems):
    for drawn in problems:
        l1, l2, t, h, q1, q2, V = (givens(drawn)[name] for name in ("l₁", "l₂", "t", "h", "q₁", "q₂", "V"))
        q = (q1 * l1 + q2 * l2) / (l1 + l2)
        tau_v = 3 * abs(q2 - q) * l2 / (t * h) / 1000
        b = 6 * t
        xc = l1**2 / 2 / (l1 + b)
        inertia = t * l1**3 / 3 + b * t**3 / 12 - t * (l1 + b) * xc**2
        tau_h = V * b * xc / inertia / 1000
        used = max(1.4 * tau_v + 0.84 * tau_h, 1.3 * tau_v + 1.4 * tau_h) / 0.14
        *numbers, verdict = (step.answer for step in drawn.steps)
        assert numbers == pytest.approx([q, tau_v, xc, inertia, tau_h, used])
        assert verdict == ("yes" if used < 1 else "no")


def test_every_problem_is_sensible_and_its_verdict_clear(problems):
    for drawn in problems:
        given, utilisation = givens(drawn), drawn.steps[5].answer
        assert min(given["q₁"], given["q₂"]) > 15 * given["t"] * given["h"], "lighter than the wall itself"
        assert given["l₂"] >= 6 * given["t"]
        assert 0.2 < utilisation < 2.5
        assert abs(utilisation - 1) > 0.03


def test_problems_differ_and_both_verdicts_are_common(problems):
    assert len({tuple(drawn.given) for drawn in problems}) == len(problems)
    assert 25 <= sum(drawn.steps[-1].answer == "yes" for drawn in problems) <= 75


def test_the_sketch_carries_the_given_lengths(problems):
    figure = Figure(figsize=(7, 3.6))
    problems[0].draw(figure)
    written = {text.get_text() for text in figure.axes[0].texts}
    assert {f"{givens(problems[0])[name]:.2f}" for name in ("l₁", "l₂")} <= written
    assert {"$V$", "flange, $b = 6t$"} <= written
