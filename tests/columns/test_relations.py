import json
import math

import pandas as pd
import pytest
from scipy.integrate import solve_bvp

from thesis_tools import InputError
from thesis_tools.columns import Column, total_moment
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import cm, kN, kNm


def column(b=250, h=120, length=3000, e=30, fc=34, gamma_c=1):
    concrete = Concrete(fc, edition=2014, gamma_c=gamma_c)
    section = RectangularSection.symmetric(
        b=b, h=h, d=0.8 * h, steel_area=500, concrete=concrete, steel=Steel(500)
    )
    return Column(section, length, e)


def test_secant_solves_the_differential_equation_of_the_bent_bar():
    load, stiffness = 255 * kN, 0.5 * 0.885 * 5600 * math.sqrt(34) * 250 * 120**3 / 12
    bent = solve_bvp(
        lambda _, y: [y[1], -load * 3000**2 / stiffness * y[0]],
        lambda foot, top: [foot[0] - 30, top[0] - 30],
        [0, 0.5, 1],
        [[30] * 3, [0] * 3],
        tol=1e-8,
    )
    moment = total_moment(column(), load, "secant", stiffness_factor=0.5)
    assert moment == pytest.approx(load * bent.sol(0.5)[0])


def test_secant_has_no_equilibrium_past_the_euler_load():
    assert total_moment(column(), 9 * column().euler_load(), "secant") == math.inf


def test_the_stiffness_moment_satisfies_the_standards_implicit_pair():
    load = 255 * kN
    moment, nu = total_moment(column(), load, "stiffness"), load / (250 * 120 * 34)
    kappa = 32 * (1 + 5 * moment / (120 * load)) * nu
    assert moment == pytest.approx(load * 30 / (1 - 7500 * nu / (120 * kappa)))


def test_textbook_examples(outside):
    compared = 0
    for case in json.loads(outside("nbr6118-columns/worked-examples.json").read_text()):
        given, printed = case["input"], case["printed"]
        if "M1d_min_kNm" not in printed or not printed.get("second_order_needed", True):
            continue
        load = given["Nd_kN"] * kN
        e = max(given["M1dA_applied_kNm"], printed["M1d_min_kNm"]) * kNm / load
        sizes = (given[name] * cm for name in ("b_cm", "h_cm", "le_cm"))
        designed = column(*sizes, e, given["fck_MPa"], 1.4)
        for method, key in (("curvature", "Md_tot_curvature_kNm"), ("stiffness", "Md_tot_kappa_kNm")):
            if key in printed:
                assert total_moment(designed, load, method) / kNm == pytest.approx(printed[key], rel=0.005)
                compared += 1
    assert compared == 9


def test_tqs_curvature_results(outside):
    cases = pd.read_csv(outside("nbr6118-columns/tqs-curvature.csv")).query("slenderness > 35")
    b, h, e = (cases[name].to_numpy() * cm for name in ("b_cm", "h_cm", "e1_cm"))
    designed = column(b, h, cases["slenderness"] * h / math.sqrt(12), e, cases["fck_MPa"], 1.4)
    moments = total_moment(designed, cases["Nd_TQS_kN"] * kN, "curvature") / kNm
    assert moments == pytest.approx(cases["Md_tot_TQS_kNm"].to_numpy(), rel=0.01)


def test_bad_arguments_are_named():
    with pytest.raises(InputError, match="method = 'CA'"):
        total_moment(column(), 1000, "CA")
    with pytest.raises(InputError, match="load = -1"):
        total_moment(column(), -1, "linear")
    with pytest.raises(InputError, match=r"length = 3, .* Is it in m\?"):
        column(length=3)
