import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.stability import (
    Floors,
    alpha,
    alpha_limit,
    alpha_limit_from_shape,
    equivalent_stiffness,
    equivalent_stiffness_uniform,
    shape_factor,
)
from thesis_tools.units import kN, m


@pytest.mark.parametrize(("top_sway", "EI", "expected"), [(2.086, 3.01e8, 0.76), (1.715, 3.66e8, 0.69)])
def test_lima_example_3_10_2(top_sway, EI, expected):
    stiffness = equivalent_stiffness_uniform(47.34 * m, 1 * kN / m, top_sway)
    assert stiffness / (kN * m**2) == pytest.approx(EI, abs=0.005e8)
    assert alpha(47.34 * m, 78_018 * kN, stiffness) == pytest.approx(expected, abs=0.005)


def test_a_cantilever_is_its_own_equivalent():
    EI, H, force = 2e14, 10 * m, 5 * kN
    assert equivalent_stiffness(Floors([H], 0, force, force * H**3 / (3 * EI))) == pytest.approx(EI)
    # A force at mid-height moves the top by 5 F H^3 / (48 EI).
    sways = np.array([2, 5]) * force * H**3 / (48 * EI)
    assert equivalent_stiffness(Floors([H / 2, H], 0, [force, 0], sways)) == pytest.approx(EI)


@pytest.mark.parametrize(
    ("shape", "psi", "limit"),
    [
        (lambda x: (x**4 - 4 * x**3 + 6 * x**2) / 3, 0.4, 0.7),
        (lambda x: x, 0.5, 0.6),
        (lambda x: 2 * x - x**2, 2 / 3, 0.5),
    ],
    ids=["wall", "mixed", "frame"],
)
def test_shapes_give_lima_table_3_1(shape, psi, limit):
    x = np.arange(1, 501) / 500
    computed = shape_factor(Floors(x * 500 * m, 1 * kN, 0, shape(x)))
    assert computed == pytest.approx(psi, abs=0.002)
    assert alpha_limit_from_shape(computed) == pytest.approx(limit, abs=0.05)


def test_limits():
    assert [alpha_limit(n, "walls") for n in (1, 2, 3, 4)] == [0.3, 0.4, 0.5, 0.7]
    assert [alpha_limit(9), alpha_limit(9, "frames")] == [0.6, 0.5]


def test_alpha_sweeps_arrays():
    assert alpha(10 * m, [1e6, 4e6], 1e16) == pytest.approx([0.1, 0.2])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: alpha(47 * m, 78e6, 3e8), r"kN\.m2"),
        (lambda: alpha(47, 78e6, 3e17), "Is it in m?"),
        (lambda: equivalent_stiffness_uniform(10 * m, 1, 0), "direction of the load"),
        (lambda: shape_factor(Floors([3 * m], 0, 1, 1)), "zero"),
        (lambda: alpha_limit(0), "storeys = 0"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
