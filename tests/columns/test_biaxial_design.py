"""Edge and corner columns, against Bastos's notes, an independent trial calculation and one-plane design."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.columns import (
    DESIGN_METHODS,
    BiaxialColumn,
    biaxial_general_method,
    coupled_column,
    design_check,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, RectangularSection, utilisation
from thesis_tools.units import cm2, kN, kNm

CA50 = Steel(500, gamma_s=1.15)


def column(hx, hy, cover, nx, ny, fck, Nd, le, My=(0, 0), Mx=(0, 0), creep=0, **options):
    concrete = Concrete(fck, edition=2023, gamma_c=1.4, creep=creep)
    section = PolygonSection.rectangle(
        hx, hy, cover=cover, nx=nx, ny=ny, concrete=concrete, steel=CA50, deduct_bars=False
    )
    return BiaxialColumn(section, Nd * kN, le, Mx=np.multiply(Mx, kNm), My=np.multiply(My, kNm), **options)


INTERIOR = column(500, 200, 40, 5, 2, 30, 1400, 2800)
EDGE = column(200, 700, 40, 2, 5, 25, 1554, 2800, (21.7, -21.7))
CORNER = column(180, 500, (45, 50), 2, 4, 25, 1249.5, 3500, (30, -30), (20, -20))
MADE_UP = column(250, 450, 45, 2, 4, 35, 1300, 4200, (60, 30), (90, -45))


@pytest.mark.parametrize(
    ("case", "method", "minimum", "My", "Mx", "steel"),
    [
        (INTERIOR, "curvature", "separate", 42.00, 53.20, 10.84),
        (INTERIOR, "stiffness", "separate", 42.00, 44.53, 6.40),
        (EDGE, "curvature", "separate", 59.83, 55.94, 10.92),
        (EDGE, "stiffness", "separate", 49.43, 55.94, 5.75),
        (CORNER, "curvature", "together", 58.75, 37.50, 30.52),
    ],
)
def test_bastos_13_1_1_to_13_3_1(case, method, minimum, My, Mx, steel):
    case = replace(case, minimum=minimum)
    totals = np.abs([point[:2] for point in case.check(method).points.values()]).max(axis=0)
    assert totals / kNm == pytest.approx([Mx, My], rel=0.005)
    # He reads omega from a chart.
    unit = case.section.area * case.section.concrete.fcd / CA50.fyd
    assert case.required_steel(method) / unit == pytest.approx(steel * cm2 / unit, abs=0.04)


@pytest.mark.parametrize(
    ("case", "method", "areas"),
    [
        (INTERIOR, "curvature", (10.38, 13.37, 10.40)),
        (INTERIOR, "stiffness", (6.45, 9.36, 6.47)),
        (EDGE, "curvature", (9.64, 12.17, 9.65)),
        (EDGE, "stiffness", (4.84, 7.31, 4.86)),
        (CORNER, "curvature", (26.28, 30.40, 26.30)),
        (CORNER, "stiffness", (23.86, 27.74, 23.87)),
        (MADE_UP, "curvature", (8.08, 19.12, 19.12)),
        (MADE_UP, "stiffness", (2.97, 14.03, 14.03)),
    ],
)
def test_the_three_readings_against_a_separate_program(case, method, areas):
    found = [replace(case, minimum=m).required_steel(method) for m in ("separate", "together", "envelope")]
    assert np.divide(found, cm2) == pytest.approx(areas, abs=0.025)


@pytest.mark.parametrize(("slenderness", "steel"), [(35, 9.5), (50, 12.4), (70, 20.0), (90, 34.6)])
def test_the_general_method_by_15_3_1(slenderness, steel):
    case = column(500, 200, 40, 5, 2, 25, 1200, slenderness * 200 / 12**0.5, Mx=(40, 40))
    assert case.required_steel("general") / cm2 == pytest.approx(steel, abs=0.05)


def test_the_envelope_has_no_cliff_at_lambda_1_and_the_other_readings_flag_theirs():
    shorter = replace(CORNER, length=3450)
    assert not shorter.across_x.second_order
    assert shorter.required_steel("curvature") / cm2 == pytest.approx(25.74, abs=0.025)
    assert shorter.required_steel("stiffness") / cm2 == pytest.approx(23.23, abs=0.025)
    assert (shorter.simplest_method, shorter.flags) == ("approximate", "gamma_n_not_applied")
    separate = replace(shorter, minimum="separate")
    assert separate.required_steel("curvature") / cm2 == pytest.approx(9.7, abs=0.05)
    assert separate.flags == "gamma_n_not_applied;end_moments_save_steel;separate_is_unsafe"


@settings(max_examples=12)
@given(
    st.sampled_from([200, 300, 1000]),
    st.floats(1, 3),
    st.floats(0.3, 1.1),
    st.floats(30, 90),
    st.tuples(*4 * [st.floats(-0.2, 0.2)]),
    st.sampled_from(DESIGN_METHODS),
)
# Square and slender: the two second-order moments of the bare column lie outside its ellipse.
@example(2000, 1, 0.85, 63.5, (0.04, -0.04, 0.04, -0.04), "curvature")
def test_adding_end_moments_never_saves_steel_under_the_envelope(hx, aspect, nu, slenderness, ends, method):
    hy = aspect * hx
    bare = column(hx, hy, 45, 3, 3, 30, nu * hx * hy * 30 / 1.4 / kN, slenderness * hx / 12**0.5)
    My, Mx = np.reshape(ends, (2, 2)) * bare.axial_force * [[hx], [hy]]
    assert replace(bare, Mx=Mx, My=My).required_steel(method) >= bare.required_steel(method) * 0.9995 - 0.2


def test_separate_is_the_check_in_one_plane():
    case = replace(
        EDGE,
        minimum="separate",
        section=replace(EDGE.section, concrete=replace(EDGE.section.concrete, creep=1)),
    )
    plane = RectangularSection.symmetric(
        b=700, h=200, d=160, steel_area=1500, concrete=case.section.concrete, steel=CA50, deduct_bars=False
    )
    check = design_check(plane, 1554 * kN, 21.7 * kNm, 2800, top_moment=-21.7 * kNm)
    assert case.check("stiffness").points["across x alone"].My == pytest.approx(
        check.by_stiffness.total_moment
    )
    coupled, ours = (
        coupled_column(plane, 1554 * kN, check.first_order_moment, 2800),
        case.check("coupled", 1500),
    )
    expected = coupled.resisting_moment, coupled.secant_stiffness, coupled.kappa
    assert ours.secants[0] == pytest.approx(expected, rel=1e-3)
    assert ours.points["across x alone"].My == pytest.approx(coupled.total_moment, rel=1e-3)


@pytest.mark.parametrize(("length", "creep"), [(4200, 0), (9000, 2)])
def test_the_steel_of_the_general_method_just_carries_the_load(length, creep):
    case = column(250, 450, 45, 2, 4, 35, 1300, length, (60, 30), (90, -45), creep)
    section = case.section.with_steel_area(case.required_steel("general"))
    (top_ex, ex), (top_ey, ey) = np.divide([case.My, case.Mx], case.axial_force)
    failure = biaxial_general_method(
        section, length, ex, ey, top_ex=top_ex, top_ey=top_ey, curve="deflection"
    )
    assert failure.load == pytest.approx(case.axial_force, rel=2e-3)


def test_the_utilisation_of_the_ellipse_is_that_of_its_worst_point():
    section = column(300, 300, 40, 2, 2, 30, 1500, 4000).section.with_steel_area(1200)
    a, b, ratio = BiaxialColumn(section, 1500 * kN, 4000).check("curvature").points["minimum envelope"]
    turn = np.linspace(0, np.pi / 2, 91)
    assert ratio == pytest.approx(
        utilisation(section, 1500 * kN, a * np.sin(turn), b * np.cos(turn)).max(), rel=1e-3
    )


def test_swapping_the_axes_changes_nothing():
    first = replace(MADE_UP, length_y=7000)
    second = column(450, 250, 45, 4, 2, 35, 1300, 7000, (90, -45), (60, 30), length_y=4200)
    for method in DESIGN_METHODS:
        assert second.check(method, 2000).utilisation == pytest.approx(first.check(method, 2000).utilisation)


def test_gamma_n_multiplies_the_force_and_the_moments():
    given = column(180, 500, (45, 50), 2, 4, 25, 1190, 3500, (30 / 1.05, -30 / 1.05), (20 / 1.05, -20 / 1.05))
    applied = replace(given, apply_gamma_n=True)
    assert (applied.gamma_n, applied.flags) == (pytest.approx(1.05), "")
    assert applied.check("curvature", 2000).points["top"] == pytest.approx(
        CORNER.check("curvature", 2000).points["top"]
    )


@pytest.mark.parametrize(
    ("length", "creep", "simplest", "flags"),
    [
        (2000, 0, "first order", ""),
        (5000, 0, "approximate", ""),
        (7000, 0, "standard column", "slenderness_above_90;creep_missing"),
        (11_000, 2, "general", "slenderness_above_90;slenderness_above_140"),
        (15_000, 2, "too slender", "slenderness_above_90;slenderness_above_140;slenderness_above_200"),
    ],
)
def test_what_the_slenderness_allows(length, creep, simplest, flags):
    case = column(250, 450, 45, 2, 4, 35, 600, length, creep=creep)
    assert (case.simplest_method, case.flags) == (simplest, flags)


def test_sections_that_the_standard_does_not_allow_are_flagged():
    assert column(130, 250, 30, 2, 2, 15, 100, 1000, apply_gamma_n=True).flags == (
        "side_below_14_cm;area_below_360_cm2;fc_below_20"
    )
    assert column(200, 1200, 40, 2, 3, 100, 100, 1000).flags == "wall_column;fc_above_90;bars_far_apart"


@pytest.mark.parametrize("method", DESIGN_METHODS)
def test_no_steel_and_no_hope(method):
    assert replace(INTERIOR, axial_force=300 * kN).required_steel(method) == 0
    assert replace(INTERIOR, axial_force=40_000 * kN).required_steel(method) == math.inf


@pytest.mark.parametrize(
    ("case", "steel", "bars"),
    [
        (MADE_UP, 0, "8 φ 10"),
        (MADE_UP, 1608, "8 φ 16"),
        (MADE_UP, 1609, "8 φ 20"),
        (MADE_UP, 4000, "None"),  # 32 mm is more than an eighth of 250.
        (MADE_UP, math.inf, "None"),
        (column(400, 400, 40, 2, 2, 30, 1000, 3000), 0, "4 φ 16"),  # The minimum is 640 mm2.
        (column(200, 200, 40, 5, 2, 30, 500, 3000), 0, "None"),  # 20 mm between the bars.
        (column(200, 200, 40, 3, 3, 30, 500, 3000), 3000, "None"),  # Eight of 25 mm are 9.8 %.
    ],
)
def test_commercial_bars(case, steel, bars):
    assert str(case.bars_for(steel)) == bars


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"minimum": "both"}, "'envelope', 'together', 'separate'"),
        ({"axial_force": 100}, "Is the force in kN"),
        ({"axial_force": -1}, "axial_force = -1"),
        ({"length_y": 3.5}, "length_y = 3.5.*Is it in m"),
        ({"Mx": 5.0}, r"\(top, base\)"),
        ({"section": replace(CORNER.section, bars=[(0, 100, 300)])}, "asymmetric"),
        (
            {"section": PolygonSection.circle(400, cover=40, concrete=CORNER.section.concrete, steel=CA50)},
            "rectangle",
        ),
    ],
)
def test_impossible_input_is_named(change, words):
    with pytest.raises(InputError, match=words):
        replace(CORNER, **change)
