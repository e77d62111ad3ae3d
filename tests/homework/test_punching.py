"""Each drawn problem, worked again from its printed data alone."""

import math

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.homework._punching import problem


@pytest.fixture(scope="module")
def problems():
    return [problem(np.random.default_rng(seed)) for seed in range(150)]


def test_every_problem_is_sensible_and_its_key_follows_from_its_data(problems):
    for drawn in problems:
        c1, c2, h, d, fck, rho, F, M, sr, area = (float(text.split()[0]) for _, text in drawn.given)
        a, K = min(1.5 * d, c1 / 2), np.interp(c1 / c2, (0.5, 1, 2, 3), (0.45, 0.6, 0.7, 0.8))
        # Half the contour, as lengths and lever arms.
        lengths = np.array([a, math.pi * d, c2 / 2])
        arms = np.array([c1 / 2 - a / 2, c1 / 2 + 4 * d / math.pi, c1 / 2 + 2 * d])
        u, e = 2 * lengths.sum(), lengths @ arms / lengths.sum()
        Wp = 2 * (c1**2 / 4 + lengths[1:] @ arms[1:])
        acting = 10 * (F / u + K * (M - F * e) / Wp) / d
        v = min(1 + math.sqrt(20 / d), 2) * (rho * fck) ** (1 / 3)
        u0 = 2 * a + c2
        e0 = (2 * a * arms[0] + c2 * c1 / 2) / u0
        face = 10 * (F / u0 + K * (M - F * e0) / (Wp * u0 / u)) / d
        studs = (acting - 0.10 * v) * u / (1.5 * (300 + 6.75 * (h - 15))) * sr / area

        expected = [u, e, Wp, acting, 0.13 * v, face, math.ceil(studs)]
        assert [step.answer for step in drawn.steps] == pytest.approx(expected)
        assert F * e < M
        assert acting > 1.1 * 0.13 * v
        assert face < 0.95 * 0.27 * (1 - fck / 250) * fck / 1.4
        assert sr <= 0.75 * d
        assert rho <= 2
        assert math.ceil(0.992 * studs) == math.ceil(1.008 * studs)


def test_students_get_different_problems(problems):
    assert len({tuple(drawn.given) for drawn in problems}) == len(problems)


def test_the_sketch_carries_the_problems_own_sizes(problems):
    figure = Figure(figsize=(7, 3.6))
    problems[0].draw(figure)
    side = dict(problems[0].given)["side c₁"].removesuffix(" cm")
    assert f"$c_1$ = {side}" in [text.get_text() for ax in figure.axes for text in ax.texts]
