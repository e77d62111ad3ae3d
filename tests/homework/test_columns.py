"""The columns problem: sensible for every student, and solvable from its printed data."""

import math

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.homework._columns import problem


@pytest.fixture(scope="module")
def problems():
    return [problem(np.random.default_rng(seed)) for seed in range(60)]


def givens(drawn):
    return [float(value.split()[0].replace("−", "-")) for _, value in drawn.given]


def test_a_student_gets_the_answers_from_the_printed_data(problems):
    for drawn in problems:
        b, h, le, fck, Nd, MA, MB = givens(drawn)
        b, h = b / 1000, h / 1000
        slenderness, alpha_b = le * math.sqrt(12) / h, 0.6 + 0.4 * MB / MA
        nu = Nd / (b * h * 1000 * fck / 1.4)
        e2 = le**2 / 10 * 0.005 / (h * max(nu + 0.5, 1))
        by_stiffness = 2 * Nd * h
        for _ in range(500):
            kappa = 32 * (1 + 5 * by_stiffness / (h * Nd)) * nu
            by_stiffness = alpha_b * MA + by_stiffness * slenderness**2 / (120 * kappa / nu)
        lambda_1 = max((25 + 12.5 * MA / (Nd * h)) / alpha_b, 35)
        minimum, by_curvature = Nd * (0.015 + 0.03 * h), alpha_b * MA + Nd * e2
        expected = [slenderness, minimum, alpha_b, lambda_1, 1000 * e2, by_curvature, by_stiffness]
        assert [step.answer for step in drawn.steps] == pytest.approx(expected)


def test_what_the_key_says_of_every_column_is_true(problems):
    for drawn in problems:
        b, h, _, fck, Nd, MA, MB = givens(drawn)
        slenderness, minimum, alpha_b, lambda_1, _, *totals = (step.answer for step in drawn.steps)
        assert b > h >= 200
        assert 0.39 < 1000 * Nd / (b * h * fck / 1.4) < 0.86
        assert 0 < abs(MB) < MA
        assert ("the same face" in drawn.statement[0]) == (MB > 0)
        assert lambda_1 < slenderness < 90
        assert 0.4 < alpha_b < 1
        assert minimum < alpha_b * MA
        assert all(MA < total < 3 * MA for total in totals)


def test_students_get_different_columns_of_both_curvatures(problems):
    assert len({tuple(drawn.given) for drawn in problems}) == len(problems)
    assert {givens(drawn)[-1] > 0 for drawn in problems} == {True, False}


def test_the_sketch_carries_the_given_moments(problems):
    figure = Figure(figsize=(7, 3.6))
    problems[0].draw(figure)
    labels = {text.get_text() for text in figure.axes[0].texts}
    assert {value for _, value in problems[0].given[-2:]} <= labels
