import json

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.columns import column_steel, coupled_column, design_check
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import BarLayer, RectangularSection, required_steel, rupture
from thesis_tools.units import cm, kN, kNm, m


def section(b=500, h=200, fck=20, cover=40, shares=(1, 1), edition=2014):
    depths = [cover + (h - 2 * cover) * share for share in np.linspace(0, 1, len(shares))]
    layers = [BarLayer(share, depth) for share, depth in zip(shares, depths, strict=True)]
    concrete, steel = Concrete(fck, edition=edition, gamma_c=1.4), Steel(500, gamma_s=1.15)
    return RectangularSection(b, h, layers, concrete, steel, deduct_bars=False)


def last_digit(printed):
    return 10.0 ** -len(repr(printed).partition(".")[2])


@pytest.mark.parametrize("number", range(7))
def test_worked_examples_of_textbooks(outside, number):
    case = json.loads(outside("nbr6118-columns/worked-examples.json").read_text())[number]
    given, printed = case["input"], case["printed"]
    shares = (3, 2, 3) if given.get("layout") == "8 bars, 3 per face" else (1, 1)
    sides = given["b_cm"] * cm, given["h_cm"] * cm
    made = section(*sides, given["fck_MPa"], given.get("d_prime_cm", 4) * cm, shares)
    force, moment = given["Nd_kN"] * kN, given["M1dA_applied_kNm"]
    top = given.get("M1dB_applied_kNm", moment)
    check = design_check(made, force, moment * kNm, given["le_cm"] * cm, top_moment=top * kNm)
    by_curvature, by_kappa = check.by_curvature, check.by_stiffness
    moments = {
        "M1d_min_kNm": check.minimum_moment,
        "Md_tot_curvature_kNm": by_curvature.total_moment,
        "Md_tot_kappa_kNm": by_kappa.total_moment,
        "MRd_kNm": rupture(made.with_steel_area(16 * np.pi * 8**2), force).moment,
    }
    others = {
        "slenderness": check.slenderness,
        "lambda1": check.lambda_1,
        "alpha_b": check.alpha_b,
        "nu": check.nu,
        "kappa": check.kappa,
        "e1_min_cm": check.minimum_moment / force / cm,
        "e2_curvature_cm": (by_curvature.total_moment - check.minimum_moment) / force / cm,
        "e2_kappa_cm": (by_kappa.total_moment - check.minimum_moment) / force / cm,
    }
    for key in moments.keys() & printed:
        assert moments[key] / kNm == pytest.approx(printed[key], rel=0.005), key
    for key in others.keys() & printed:
        assert others[key] == pytest.approx(printed[key], abs=last_digit(printed[key])), key
    for key, result in (("omega_curvature_chart", by_curvature), ("omega_kappa_chart", by_kappa)):
        if key in printed:
            omega = made.with_steel_area(result.required_steel).mechanical_ratio
            assert omega == pytest.approx(printed[key], abs=0.03), key
    if "curvature_per_m" in printed:
        # The books go on from the rounded nu that they print.
        rounded = printed["curvature_per_m"] * (printed["nu"] + 0.5) / (check.nu + 0.5)
        assert check.curvature * m == pytest.approx(rounded, abs=last_digit(printed["curvature_per_m"]))
    assert (check.simplest_method != "first order") is printed.get("second_order_needed", True)


@pytest.mark.parametrize(
    ("force", "total", "tolerance"),
    [("Nd_kN", "Md_tot_thesis_kNm", 1e-4), ("Nd_TQS_kN", "Md_tot_TQS_kNm", 0.01)],
)
def test_approximate_curvature_of_two_other_programs(outside, force, total, tolerance):
    rows = {
        name: v.to_numpy() for name, v in pd.read_csv(outside("nbr6118-columns/tqs-curvature.csv")).items()
    }
    made = section(rows["b_cm"] * cm, rows["h_cm"] * cm, rows["fck_MPa"], edition=2023)
    load, length = rows[force] * kN, rows["slenderness"] * made.h / np.sqrt(12)
    check = design_check(made, load, load * rows["e1_cm"] * cm, length)
    assert check.by_curvature.total_moment / kNm == pytest.approx(rows[total], rel=tolerance)
    assert check.approximations_allowed.all()


@pytest.mark.parametrize(
    ("base", "top", "options", "alpha_b"),
    [
        (60, 30, {}, 0.8),
        (-30, -60, {}, 0.8),
        (60, -60, {}, 0.4),
        (10, -10, {}, 1),
        (60, -60, {"transverse_load": True}, 1),
        (60, 0, {"support": "cantilever"}, 0.9),
        (60, -60, {"support": "cantilever"}, 0.85),
    ],
)
def test_alpha_b_and_lambda_1(base, top, options, alpha_b):
    check = design_check(section(), 1000 * kN, base * kNm, 4 * m, top_moment=top * kNm, **options)
    e1 = max(abs(base), abs(top))
    assert check.alpha_b == pytest.approx(alpha_b)
    assert check.lambda_1 == pytest.approx(max((25 + 12.5 * e1 / 200) / alpha_b, 35))


def test_slenderness_decides_the_method():
    length = np.array([35, 36, 90, 91, 140, 141, 200, 201]) * 200 / np.sqrt(12)
    names = ["first order", *["approximate"] * 2, *["standard column"] * 2, *["general"] * 2, "too slender"]
    assert design_check(section(), 500 * kN, 0, length).simplest_method.tolist() == names


def test_steel_has_a_minimum_and_a_maximum():
    light, heavy = (design_check(section(), load * kN, 0, 2 * m).by_curvature for load in (300, 6000))
    assert (light.required_steel, light.steel, light.within_maximum) == (0, pytest.approx(400), True)
    assert not heavy.within_maximum


def test_the_2023_edition_asks_for_more_steel_only_above_c40():
    def steel(fck, edition):
        return required_steel(section(fck=fck, edition=edition), 100 * fck * kN * 0.6, 100 * kNm)

    assert steel(40, 2023) == steel(40, 2014)
    assert steel(50, 2023) > steel(50, 2014)


def test_asymmetric_steel_and_a_force_in_kn_are_named():
    with pytest.raises(InputError, match="asymmetric"):
        design_check(section(shares=(1, 2)), 1000 * kN, 0, 3 * m)
    with pytest.raises(InputError, match="Is the force in kN"):
        design_check(section(), 100, 50 * kNm, 3 * m)


def test_end_moments_that_save_steel_are_flagged():
    # Bastos's corner column, shortened until its end moments put lambda_1 just above its slenderness.
    made, moments = section(500, 180, 25, 45), np.array([30, 0, 20, 100]) * kNm
    check = design_check(made, 1249.5 * kN, moments, 3450, top_moment=-moments)
    assert check.by_curvature.required_steel[:2] / 100 == pytest.approx([9.7, 25.7], abs=0.05)
    assert ["end_moments_save_steel" in flags for flags in check.flags] == [True, False, False, False]
    assert design_check(section(), 1000 * kN, 30 * kNm, 2 * m).flags == ""


def test_gamma_n_is_reported_and_applied_only_on_request():
    made = section(h=np.array([250, 190, 180, 140, 120]))
    plain = design_check(made, 500 * kN, 20 * kNm, 3 * m)
    assert plain.gamma_n == pytest.approx([1, 1, 1.05, 1.25, 1.35])
    assert plain.flags.tolist() == [
        "",
        "",
        *["gamma_n_not_applied"] * 2,
        "gamma_n_not_applied;side_below_14_cm",
    ]
    applied = design_check(made, 500 * kN, 20 * kNm, 3 * m, apply_gamma_n=True)
    by_hand = design_check(made, 500 * kN * plain.gamma_n, 20 * kNm * plain.gamma_n, 3 * m)
    assert applied.by_curvature.steel == pytest.approx(by_hand.by_curvature.steel)
    assert applied.flags.tolist() == ["", "", "", "", "side_below_14_cm"]


KIMURA = section(2100, 300, 35, 39.3).with_steel_area(16 * np.pi * 8**2)


def test_the_coupled_column_of_kimura():
    coupled = coupled_column(KIMURA, 8400 * kN, 201.6 * kNm, 6 * m)
    found = coupled.resisting_moment / kNm, coupled.secant_stiffness / (kNm * m), coupled.total_moment / kNm
    # First an independent calculation by 15.3.1, then Kimura's print, whose stiffness is 2.6 % lower.
    assert found == pytest.approx((567.7, 90_500, 302.8), rel=1e-3)
    assert found == pytest.approx((568, 88_178, 307), rel=0.03)
    assert coupled.adequate is True


def test_a_coupled_column_that_buckles_or_is_squashed_is_not_adequate():
    coupled = coupled_column(KIMURA, np.array([8400, 20_000]) * kN, 200 * kNm, np.array([11, 1]) * m)
    assert coupled.total_moment.tolist() == [np.inf, np.inf]
    assert not coupled.adequate.any()
    assert coupled_column(KIMURA, 8400 * kN, 200 * kNm, 2 * m, alpha_b=0.4).total_moment == 200 * kNm


@pytest.mark.parametrize(("ratio", "alpha_b"), [(1, 1), (0.25, 0.7), (-1, 0.4)])
def test_the_steel_by_the_coupled_column_is_just_adequate(ratio, alpha_b):
    loads = 1200 * kN, 40 * kNm, np.array([2, 4, 6]) * m
    steel = column_steel(section(), *loads, method="coupled", moment_ratio=ratio)
    around = section().with_steel_area(np.array([[0.999], [1.001]]) * steel)
    assert coupled_column(around, *loads, alpha_b=alpha_b).adequate.tolist() == [[False] * 3, [True] * 3]
