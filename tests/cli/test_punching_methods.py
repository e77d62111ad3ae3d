"""`punching --methods`, and a method of one's own."""

import io

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.cli._main import _parser
from thesis_tools.punching import METHODS, Rules, verify_table
from thesis_tools.your_data import analyse_slabs

NAMES = ["nbr", "ec2", "aci", "mc2010", "csct"]
# The first three were worked by another program. The rest are at an edge, eccentric, or without rs.
TESTS = """position,shape,c1_cm,c2_cm,d_cm,fck_MPa,rho_pct,fy_MPa,rs_cm,dg_mm,M1_kNm,V_test_kN
interior,square,30,,20,30,1,500,150,,,900
interior,rectangular,70,25,13,75,2.2,500,120,10,,850
interior,circular,15,,30,25,1.2,500,200,32,,1000
edge,square,30,,20,30,1,500,150,16,,400
interior,square,30,,20,30,1,500,150,16,100,600
interior,square,30,,20,30,1,500,,16,,800
"""
LOADS = [
    [839.97, 830.74, 722.99, 660.79, 758.45],
    [888.44, 878.68, 760.97, 627.24, 719.94],
    [858.83, 763.41, 667.22, 980.39, 1145.94],
]


def table_of(run):
    code, out, _ = run
    assert code == 0
    return pd.read_csv(io.StringIO(out))


def test_each_method_adds_its_load_and_ratio_where_it_applies(punching):
    found = table_of(punching(TESTS, "--methods", "all", "--out", "-"))
    loads, xi = found[[f"V_{name}_kN" for name in NAMES]], found[[f"xi_{name}" for name in NAMES]]
    assert loads[:3].to_numpy() == pytest.approx(np.array(LOADS), rel=1e-4)
    assert xi[:3].to_numpy() == pytest.approx([[900], [850], [1000]] / np.array(LOADS), rel=1e-4)
    assert loads.count().tolist() == xi.count().tolist() == [6, 4, 4, 3, 3]
    assert found["V_nbr_kN"].to_numpy() == pytest.approx(found["V_pred_kN"].to_numpy())
    assert found["flags"].str.contains("dg_assumed", na=False).tolist() == [True] + [False] * 5


def test_the_report_counts_what_each_method_leaves_out(punching, tmp_path):
    code, out, _ = punching(TESTS, "--methods", "ec2,csct", "--report", tmp_path / "report.html")
    assert code == 0
    for text in (out, (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert "ec2: 2 outside its scope" in text
        assert "csct: 1 without rs_cm, 2 outside its scope" in text
        assert "too few to judge" in " ".join(text.split())


def test_a_method_that_lacks_a_whole_column_is_warned_of_and_the_others_run(punching):
    without = pd.read_csv(io.StringIO(TESTS)).drop(columns=["fy_MPa", "rs_cm"]).to_csv(index=False)
    run = punching(without, "--methods", "all", "--out", "-")
    assert "mc2010 predicts no row: 6 without fy_MPa or rs_cm" in run[2]
    assert table_of(run).filter(like="xi_").count().tolist() == [6, 4, 4, 0, 0]


def test_the_edition_reaches_nbr(punching):
    found = table_of(punching(TESTS, "--methods", "nbr", "--edition", "2000", "--out", "-"))
    uncapped = (1 + (20 / 13) ** 0.5) / 2 * (2.2 / 2) ** (1 / 3)
    assert found["V_nbr_kN"][1] == pytest.approx(888.44 * uncapped, rel=1e-4)


def test_without_methods_their_columns_are_neither_read_nor_added(punching):
    found = table_of(punching(TESTS.replace(",120,10,", ",unknown,10,"), "--out", "-"))
    assert found["rs_cm"][1] == "unknown"
    assert list(found.filter(regex="^(V_|xi)")) == ["V_test_kN", "V_pred_kN", "xi"]


def test_its_own_output_runs_again_to_the_same_result(punching):
    once = punching(TESTS, "--methods", "all", "--out", "-")[1]
    assert punching(once, "--methods", "all", "--out", "-")[1] == once


@pytest.mark.parametrize(
    ("text", "methods", "message"),
    [
        (TESTS, "bs8110", "one or more of nbr, ec2"),
        (TESTS.replace("V_test_kN", "F_kN"), "all", "compared on tests"),
        (TESTS.replace(",150,,", ",1.5,,"), "csct", "Is it in m?"),
    ],
)
def test_refusals(punching, text, methods, message):
    code, _, err = punching(text, "--methods", methods)
    assert code == 2
    assert message in err


def test_the_help_names_every_method(capsys):
    with pytest.raises(SystemExit):
        _parser().parse_args(["punching", "--help"])
    assert ", ".join(method.name for method in METHODS) in " ".join(capsys.readouterr().out.split())


def test_verify_table_takes_methods():
    found = verify_table(pd.read_csv(io.StringIO(TESTS)), Rules(2023), methods=["csct"])
    assert found["V_csct_kN"][0] == pytest.approx(758.45, rel=1e-4)


def test_an_own_method_is_scored_beside_nbr_within_its_scope():
    def mine(slab):
        return np.where(slab.circular, np.nan, slab.u0 * slab.d * slab.fy / 100)

    analysis = analyse_slabs(TESTS, own_methods={"mine": mine})
    assert analysis.results["V_mine_kN"].iloc[:3].tolist() == pytest.approx([1200, 1235, np.nan], nan_ok=True)
    assert analysis.results["xi_mine"].iloc[0] == pytest.approx(0.75)
    assert "mine: 1 outside its scope" in str(analysis)
    assert "xi_nbr" in analysis.results


def test_faults_of_an_own_method_are_named():
    assert "look like kN" in analyse_slabs(TESTS, own_methods={"mine": lambda slab: 4 * slab.d}).warnings[-1]
    for own, message in (({"pred": abs}, "taken"), ({"mine": lambda slab: 1.0}, "a load for each of 6")):
        with pytest.raises(InputError, match=message):
            analyse_slabs(TESTS, own_methods=own)


def test_siburgs_slabs_are_ranked_over_their_series_as_the_manual_says(outside, root):
    rows = pd.read_csv(outside("punching-tests/siburg-336.csv"))
    analysis = analyse_slabs(rows.assign(rs_m=rows["load_ring_m"] / 2), methods="all")
    xi = analysis.results[[f"xi_{name}" for name in NAMES]]
    assert xi.mean().round(3).tolist() == [1.157, 1.176, 1.468, 1.215, 1.058]
    assert (100 * xi.std() / xi.mean()).round(1).tolist() == [17.9, 18.1, 25.4, 14.1, 14.2]
    flagged = [
        analysis.results["flags"].str.contains(flag).sum() for flag in ("dg_assumed", "_mc2010", "_csct")
    ]
    assert flagged == [132, 10, 26]
    assert "cannot be told apart from it: critical shear crack" in " ".join(str(analysis).split())
    manual = (root / "docs" / "punching.md").read_text(encoding="utf-8")
    ranking = next(section.table for section in analysis.sections if section.text.startswith("Ranking"))
    for name, row in ranking.iterrows():
        assert (
            f"| {xi[f'xi_{name}'].mean():.3f} | {row.cv_pct:.1f} ({row.cv_low:.1f} to {row.cv_high:.1f}) |"
            in manual
        )
