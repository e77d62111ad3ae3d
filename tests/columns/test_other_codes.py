"""Eurocode 2 and ACI 318-19. The expected values come from a separate implementation of their formulas."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.columns import (
    Assumptions,
    Column,
    aci318,
    eurocode2,
    from_table,
    predict,
    ratios,
    ultimate_load,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.methods import Method
from thesis_tools.sections import BarLayer, RectangularSection, interaction_diagram
from thesis_tools.stats import summarise
from thesis_tools.studies.leite_2019 import database
from thesis_tools.units import kN
from thesis_tools.your_data import analyse_columns

CODES = ["ec2_curvature", "ec2_stiffness", "aci"]
TESTS = database()


def column(b, h, d, length, e, fc, fy, area, edition=2014):
    materials = {"concrete": Concrete(fc, edition=edition), "steel": Steel(fy, Es=200_000)}
    return Column(RectangularSection.symmetric(b=b, h=h, d=d, steel_area=area, **materials), length, e)


@pytest.mark.parametrize("edition", [2014, 2023])
@pytest.mark.parametrize(
    ("given", "loads"),
    [
        ((250, 120, 85, 3000, 30, 34, 500, 471), [173.17, 110.88, 178.86]),
        ((300, 200, 165, 3600, 40, 70, 500, 990), [1292.34, 885.42, 1062.15]),
    ],
)
def test_two_columns_whatever_the_edition_of_nbr(given, loads, edition):
    assert [ultimate_load(column(*given, edition), code) / kN for code in CODES] == pytest.approx(
        loads, rel=1e-4
    )


@pytest.mark.parametrize(
    ("load", "mean", "cv"),
    [
        (aci318.failure_load, 1.118, 23.4),
        (eurocode2.load_by_curvature, 1.026, 24.3),
        (eurocode2.load_by_stiffness, 1.255, 42.9),
        (partial(aci318.failure_load, stiffness="gross"), 1.046, 16.7),
        (partial(aci318.failure_load, reduction=0.75), 1.236, 31.1),
        (partial(eurocode2.load_by_curvature, alpha_cc=0.85), 1.133, 24.5),
        (partial(eurocode2.load_by_curvature, c=8), 1.125, 33.8),
        (partial(eurocode2.load_by_stiffness, gamma_cE=1.2), 1.344, 51.0),
    ],
)
def test_leites_tests_under_each_option(load, mean, cv):
    summary = summarise(TESTS["P_exp_kN"] * kN / load(from_table(TESTS)))
    assert (round(summary.mean, 3), round(summary.cv_pct, 1)) == (mean, cv)


@pytest.mark.parametrize(("fy", "cv"), [(400, 19.0), (600, 29.4)])
def test_the_nominal_curvature_leans_on_the_assumed_yield_stress(fy, cv):
    xi = predict(TESTS, Assumptions(fy=fy), methods=["ec2_curvature"])["xi_ec2_curvature"]
    assert round(summarise(xi).cv_pct, 1) == cv


@pytest.mark.parametrize(
    ("code", "block", "moment"),
    [
        ("ec2_curvature", eurocode2.with_own_block, eurocode2.moment_by_curvature),
        ("ec2_stiffness", eurocode2.with_own_block, eurocode2.moment_by_stiffness),
        ("aci", aci318.with_own_block, aci318.total_moment),
    ],
)
def test_the_load_is_the_first_crossing_of_a_densely_sampled_diagram(code, block, moment):
    random = np.random.default_rng(7).uniform
    h = random(100, 600, 400)
    sizes = 300, h, h * random(0.7, 0.95, 400), h * random(3, 45, 400), h * random(0.1, 1, 400) ** 3
    made = column(*sizes, random(15, 110, 400), random(250, 700, 400), 300 * h * random(0.002, 0.06, 400))
    diagram = interaction_diagram(block(made.section), samples=1500)
    force = np.maximum(diagram.axial_force, 0)
    first = np.argmax((force > 0) & (moment(made, force) > diagram.moment), axis=0), np.arange(400)
    load = ultimate_load(made, code)
    assert np.all((force[first[0] - 1, first[1]] <= load * (1 + 1e-9)) & (load <= force[first] * (1 + 1e-9)))


@pytest.mark.parametrize("code", CODES)
def test_plain_centred_and_unsymmetric_columns_have_a_load(code):
    made = column(250, 120, 85, np.array([[600], [3000]]), np.array([0, 10, 100]), 34, 500, 0)
    lopsided = replace(made.section, layers=[BarLayer(600, 35), BarLayer(0, 85)])
    for case in (made, replace(made, section=lopsided)):
        loads = ultimate_load(case, code)
        assert np.all((loads >= 0) & (loads < 34 * 250 * 120 + 500 * 600))
        assert loads[0, 1] > 500 * kN


def test_an_option_that_does_not_exist_is_named():
    with pytest.raises(InputError, match="aci_stiffness = 'cracked'"):
        Assumptions(aci_stiffness="cracked")


def test_a_record_is_left_out_where_it_lacks_an_input_or_is_out_of_scope():
    def stocky_only(column):
        return np.where(column.slenderness < 30, ultimate_load(column, "linear"), np.nan)

    record = Method("stocky", "stocky only", "a made-up rule", stocky_only, needs=("fy_MPa",))
    inputs = ["series", "b_mm", "h_mm", "d_mm", "L_mm", "e_mm", "fc_MPa", "rho_l_pct", "fy_MPa", "P_exp_kN"]
    tests = TESTS[inputs].assign(fy_MPa=np.where(np.arange(len(TESTS)) % 2, 500, np.nan))
    lacking, slender = tests["fy_MPa"].isna(), tests["L_mm"] * 12**0.5 / tests["h_mm"] >= 30
    analysis = analyse_columns(tests, methods=["aci", record])
    assert ratios(analysis.results)["stocky"].isna().tolist() == (lacking | slender).tolist()
    lines = [line for section in analysis.sections for line in section.lines]
    assert f"stocky: {lacking.sum()} without fy_MPa, {(slender & ~lacking).sum()} outside its scope" in lines
    assert "stocky: a made-up rule" in lines
    assert list(ratios(analyse_columns(tests, methods=[record]).results)) == ["stocky"]
    with pytest.raises(InputError, match="taken"):
        predict(tests, methods=["aci", replace(record, name="aci")])


def test_the_method_of_the_architecture_page_reaches_the_report(root, tmp_path, monkeypatch):
    page = (root / "docs/architecture.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    exec(page.partition("## Adding a method")[2].partition("```python")[2].partition("```")[0], {})
    report = (tmp_path / "cracked.html").read_text(encoding="utf-8")
    assert "cracked: 16 outside its scope" in report
    assert "secant, 0.4 EI" in report
