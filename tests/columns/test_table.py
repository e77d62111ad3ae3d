import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.columns import Assumptions, from_table, predict

ROW = {"b_mm": 250, "h_mm": 120, "d_mm": 85, "L_mm": 3000, "e_mm": 30, "fc_MPa": 34, "rho_l_pct": 2.22}


def table(*changes):
    return pd.DataFrame([ROW | change for change in changes])


def linear(tests, **assumptions):
    return predict(tests, Assumptions(**assumptions), methods=["linear"])


def test_rho_l_is_the_total_steel_over_b_d():
    assert from_table(table({}).iloc[0]).section.steel_area == pytest.approx(471.75)


def test_a_centred_load_gives_the_squash_load_with_each_partial_factor():
    results = linear(table({"e_mm": 0, "P_exp_kN": 600}), gamma_c=1.4, gamma_s=1.15, gamma_f=1.5)
    squash = (0.85 * 34 / 1.4 * (30_000 - 471.75) + 500 / 1.15 * 471.75) / 1.5 / 1000
    assert results.loc[0, "P_linear_kN"] == pytest.approx(squash)
    assert results.loc[0, "xi_linear"] == pytest.approx(600 / squash)


def test_input_columns_come_back_first_and_the_table_is_not_changed():
    tests = table({"note": "cast in May"})
    results = predict(tests)
    assert list(results.columns[:8]) == [*ROW, "note"]
    assert list(tests.columns) == [*ROW, "note"]
    assert np.isnan(results.loc[0, "xi_linear"])


def test_a_given_yield_stress_wins_over_the_assumed_one():
    results = linear(table({"fy_MPa": 420}, {}), fy=600)
    assert results["fy_used_MPa"].tolist() == [420, 600]
    assert results["flags"].tolist() == ["", "fy_assumed"]


@pytest.mark.parametrize(
    ("change", "flags"),
    [
        ({"fc_MPa": 110}, "fc_above_90"),
        ({"fc_MPa": 12}, "fc_below_20"),
        ({"L_mm": 4000}, "slenderness_above_90"),
        ({"b_mm": 100}, "weak_axis"),
        ({"rho_l_pct": 0.0222}, "low_steel"),
        ({"steel_share_at_d": 0.8}, "asymmetric_steel"),
        ({"P_exp_kN": 255_000}, "odd_test_load"),
        ({"rho_l_pct": 0, "e_mm": 70}, "plain_concrete;no_capacity"),
    ],
)
def test_a_row_outside_the_scope_is_computed_and_flagged(change, flags):
    results = linear(table({"fy_MPa": 500} | change))
    assert results.loc[0, "flags"] == flags
    assert np.isfinite(results.loc[0, "P_linear_kN"])


def test_every_impossible_value_is_named_at_once():
    with pytest.raises(InputError) as raised:
        predict(table({"b_mm": -250}, {"d_mm": 130}, {"e_mm": None}, {"fc_MPa": 34e6}, {"L_mm": "3,0"}))
    starts = [
        "b_mm = -250",
        "d_mm = 130, but with h = 120",
        "e_mm is missing",
        "fc_MPa = 3.4e+07",
        "L_mm = '3,0'",
    ]
    for row, (problem, start) in enumerate(zip(raised.value.problems, starts, strict=True)):
        assert problem.startswith(f"row {row}: {start}")
    assert raised.value.problems[3].endswith("Is it in Pa?")


def test_a_missing_or_misspelt_column_is_named():
    with pytest.raises(InputError, match="column e_mm is missing"):
        predict(table({}).drop(columns="e_mm"))
    with pytest.raises(InputError, match="fy"):
        predict(table({"fy": 420}))
