"""The author's section solver, her searches and her one-pass model."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.sections import section_forces
from thesis_tools.studies.amaral_2000 import (
    capacities,
    coarse_search,
    one_pass,
    one_pass_search,
    table_section,
)
from thesis_tools.studies.amaral_2000._coarse_section import CoarseCurve
from thesis_tools.studies.amaral_2000._coarse_section import section_forces as her_forces


@given(st.floats(0.01, 1), st.floats(1e-4, 0.009), st.floats(0, 1), st.sampled_from([0, 2]))
def test_her_closed_form_is_the_integral_of_the_stresses(share, curvature, omega, creep):
    section, top = table_section(omega, creep=creep), share * 0.0035 * (1 + creep)
    state = section_forces(section, top, curvature / section.h)
    expected = state.axial_force / section.unit_force, state.moment / section.unit_moment
    assert her_forces(curvature, top / curvature, omega, creep) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("tolerance", [0.01, 0.001])
def test_the_staircase_is_the_march_done_one_moment_at_a_time(tolerance):
    curve = CoarseCurve(0.7, 0.6, 0, tolerance)

    def march(target):
        curvature, step = 0, 0.0015
        while (moment := curve.moment(curvature)) is None or abs(moment - target) > tolerance:
            if moment is None or moment > target:
                curvature, step = curvature - step, step / 10
            curvature += step
        return curvature

    targets = np.linspace(0, 0.3, 61)
    assert curve.curvatures(targets) == pytest.approx([march(target) for target in targets])


def test_one_cell_of_each_kind():
    standard, triangular = coarse_search(1, 1, 60), one_pass_search(1, 1, 60, beta=0, creep=2)
    assert (standard.critical, standard.ultimate) == pytest.approx((0.002700, 0.004188), abs=5e-7)
    assert (triangular.critical, triangular.ultimate) == pytest.approx((0.004040, 0.005332), abs=5e-7)


@pytest.mark.parametrize("search", [coarse_search, one_pass_search])
@pytest.mark.parametrize("case", [(1, 1, 120), (0.1, 1, 60)], ids=["buckles", "crushed"])
def test_a_column_with_no_capacity_is_blank(search, case):
    assert search(*case).blank


@given(st.floats(0, 3), st.floats(0.01, 3), st.floats(1, 250), st.floats(0, 4), st.floats(0, 1))
def test_the_searches_end_on_any_column(omega, nu, slenderness, creep, beta):
    for found in (
        coarse_search(omega, nu, slenderness, creep=creep),
        one_pass_search(omega, nu, slenderness, beta=beta, creep=creep, tolerance=0.01),
    ):
        assert 0 <= found.critical < 0.05
        assert 0 <= found.ultimate < 0.05


@pytest.mark.parametrize(("beta", "ratio"), [(1, 5 / 4), (0.5, 25 / 24), (0, 5 / 6)])
def test_one_pass_of_a_linear_section_is_the_elastic_cantilever(beta, ratio):
    result = one_pass(1, 0.8, 60, beta=beta)
    assert result.curvature[1] / result.base_curvature[1] == pytest.approx(ratio, rel=1e-3)


def test_one_pass_of_a_crushed_section_is_zero():
    result = one_pass(0.1, 1, 60)
    assert (result.capacity, result.critical, result.ultimate) == (0, 0, 0)


def test_one_pass_errs_on_opposite_sides_for_uniform_and_triangular_moments():
    uniform, triangular = capacities(0.5, 0.7, 80, beta=[1, 0]).to_dict("records")
    assert uniform["one_pass"] < uniform["general"] < uniform["standard"]
    assert triangular["standard"] < triangular["general"] < triangular["one_pass"]


def test_table_5_6_prints_a_curvature_for_a_column_past_its_tangent_modulus_load():
    # Uniform strain that carries nu = 1 with omega = 1: 0.85 (2u - u^2) + u 0.002 / eps_yd = 1.
    steel = 0.002 * 210_000 * 1.15 / 500
    u = min(np.roots([-0.85, 1.7 + steel, -1]))
    stiffness = (1.7 * (1 - u) / 12 + steel * 0.4**2) / 0.002
    buckling = np.sqrt(12 * np.pi**2 * stiffness)
    before, after = capacities(1, 1, [0.99 * buckling, 120], beta=0).to_dict("records")
    assert buckling < 120
    assert before["general"] > 0
    assert after["general"] == 0 < after["one_pass"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: coarse_search(0.5, 70, 80), "nu = 70.*percent"),
        (lambda: coarse_search(0.5, 0.7, [60, 80]), "slenderness is an array"),
        (lambda: coarse_search(0.5, 0.7, 80, tolerance=0), "tolerance = 0"),
        (lambda: one_pass_search(0.5, 0.7, 80, beta=-1), "beta = -1"),
        (lambda: one_pass(-1, 0.7, 80), "omega = -1"),
        (lambda: capacities([0.5, 0.6], [0.5, 0.6, 0.7], 80), "shapes"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
