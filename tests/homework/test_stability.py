"""The homework on wind and gamma-z, worked again from the printed givens alone."""

import re
from itertools import accumulate

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.homework._stability import problem

PROBLEMS = [problem(np.random.default_rng(seed)) for seed in range(200)]


def givens(drawn):
    return [[float(number) for number in re.findall(r"[\d.]+", value)] for _, value in drawn.given]


def by_calculator(drawn):
    (h,), (B,), (v0,), (b, Fr, p), (Ca,), N, (k,) = givens(drawn)
    q = [0.613 * (v0 * b * Fr * (floor * h / 10) ** p) ** 2 / 1000 for floor in (1, 2, 3, 4)] + [0]
    F = [Ca * B * h / 2 * (q[i] + q[i + 1]) for i in range(4)]
    M1 = 0.84 * sum(force * floor * h for floor, force in enumerate(F, start=1))
    drifts = [0.84 * sum(F[i:]) / k for i in range(4)]
    gamma_z = 1 / (1 - sum(n * d / 1000 for n, d in zip(N, drifts, strict=True)) / M1)
    return [
        q[3],
        F[2],
        M1,
        [*accumulate(drifts)][-1],
        gamma_z,
        0.95 * gamma_z,
        1 / (1 - N[0] / (k * h * 1000)),
    ]


def test_the_key_follows_from_the_sheet():
    for drawn in PROBLEMS:
        assert [step.answer for step in drawn.steps] == pytest.approx(by_calculator(drawn), rel=1e-6)


def test_every_frame_is_a_sway_frame_well_clear_of_the_limits_and_of_buckling():
    for drawn in PROBLEMS:
        (h,), (width,), *_ = givens(drawn)
        *_, sway, gamma_z, _, ground_storey = (step.answer for step in drawn.steps)
        assert max(4 * h, width) < 20, "class A"
        assert 1.12 < gamma_z < 1.25
        assert gamma_z < ground_storey < 1.4
        assert 4 * h * 1000 / sway > 250


def test_students_get_different_numbers_and_a_sketch():
    assert len({tuple(drawn.given) for drawn in PROBLEMS}) == len(PROBLEMS)
    figure = Figure()
    PROBLEMS[0].draw(figure)
    assert [ax.get_title() for ax in figure.axes] == ["the wind", "the swayed frame"]
