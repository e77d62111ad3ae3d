import io
import math
import re

import pandas as pd
import pytest

from thesis_tools.cli._main import _parser
from thesis_tools.studies.lima_2001.punching import PROPOSALS

SLAB = """name,position,c1_cm,c2_cm,d_cm,fck_MPa,rho_pct,F_kN,M1_kNm,M2_kNm,h_cm,Asw_cm2,sr_cm,p_cm
P6,interior,30,40,14.75,30,0.856,461,18.38,42.03,18,5.12,10,37
P5,edge,40,30,14.75,30,0.663,249,119.5,28.69,18,2.88,10,37
P1,Corner,30,30,14.75,30,0.481,108,60.82,25.9,18,1.6,10,37
bare,interior,30,40,14.75,30,0.856,461,18.38,42.03,18,0,0,
"""
TESTS = """position,shape,c1_cm,c2_cm,d_cm,fck_MPa,rho_pct,V_test_kN,M1_kNm
interior,square,30,,20,27,1,900,
interior,circular,30,,20,27,1,700,
interior,circular,30,,20,27,1,500,100
"""


@pytest.fixture
def table(punching):
    def run(text, *options):
        code, out, err = punching(text, *options, "--out", "-")
        assert (code, err) == (0, "")
        return pd.read_csv(io.StringIO(out))

    return run


def test_limas_slab_by_the_draft(table):
    found = table(SLAB, "--edition", "2000")
    assert list(found.columns[:14]) == SLAB.splitlines()[0].split(",")
    assert list(found["tau_Sd_face_MPa"]) == pytest.approx([2.76, 4.12, 4.04, 2.76], abs=0.015)
    assert list(found["tau_Sd_2d_MPa"]) == pytest.approx([1.18, 1.43, 1.32, 1.18], abs=0.01)
    assert list(found["tau_Sd_outer_MPa"]) == pytest.approx(
        [0.64, 0.65, 0.56, math.nan], abs=0.01, nan_ok=True
    )
    assert list(found["tau_Rd_outer_MPa"][:3]) == pytest.approx([0.83, 0.76, 0.68], abs=0.01)
    assert list(found["Asw_sr_required_cm2_per_cm"][:3]) == pytest.approx([0.366, 0.286, 0.125], rel=0.02)
    assert list(found["ok"]) == [True, True, True, False]


def test_the_default_is_2023_and_a_failed_check_is_a_result(punching, table):
    assert list(table(SLAB)["ok"]) == [True, False, True, False]
    code, out, _ = punching(SLAB)
    assert code == 0
    assert "NBR 6118:2023: 2 pass, 2 fail" in out


def test_its_own_output_runs_again_to_the_same_result(punching):
    once = punching(SLAB.replace(",10,37", ",12,37"), "--out", "-")[1]
    assert "rings_far_apart" in once
    assert punching(once, "--out", "-")[1] == once


def test_a_proposal_is_applied_and_labelled_as_hers(punching, table):
    options = ("--edition", "2000", "--proposal", "beta", "--proposal", "higher-tau-rd2")
    found = table(SLAB, *options)
    assert list(found["tau_Sd_2d_MPa"][:3]) == pytest.approx([1.15, 1.45, 1.35], abs=0.01)
    assert found["tau_Rd_face_MPa"][0] == pytest.approx(6.03, abs=0.005)
    assert "Lima's (2001) own proposals" in punching(SLAB, *options)[1]


def test_the_help_names_every_proposal(capsys):
    with pytest.raises(SystemExit):
        _parser().parse_args(["punching", "--help"])
    text = "".join(capsys.readouterr().out.split())
    assert [name for name in PROPOSALS if name not in text] == []


def test_designed_studs_pass_when_they_are_fed_back(table, punching):
    designed = table(SLAB, "--design", "8")
    for name in ("Asw_cm2", "sr_cm", "p_cm"):
        designed[name] = designed[f"design_{name}"]
    again = table(designed.to_csv(index=False))
    assert again["ok"].all()
    assert again["flags"].isna().all()
    assert "3 rings of" in punching(SLAB, "--design", "8")[1]


def test_test_loads_are_predicted_without_partial_factors(table, punching, tmp_path):
    resistance = 0.182 * 2 * 3 * 200 / 1000
    square, circle = resistance * (1200 + 800 * math.pi), resistance * 1100 * math.pi
    eccentric = circle / (1 + 0.6 * 200 * math.pi / 1100)
    found = table(TESTS)
    assert list(found["V_pred_kN"]) == pytest.approx([square, circle, eccentric])
    assert list(found["xi"]) == pytest.approx([900 / square, 700 / circle, 500 / eccentric])
    code, out, _ = punching(TESTS, "--report", tmp_path / "xi.html")
    assert code == 0
    assert all(words in out for words in ("cv_pct", "unsafe_pct", "Partial factors removed"))
    assert (tmp_path / "xi.html").read_text(encoding="utf-8").count("<img") == 2


@pytest.mark.parametrize("edition", [2000, 2023])
def test_336_slabs_against_a_direct_formula_and_the_manual(table, outside, root, edition):
    slabs = pd.read_csv(outside("punching-tests/siburg-336.csv"))
    c1, c2, d, fc = slabs["c1_mm"], slabs["c2_mm"], slabs["d_mm"], slabs["fc_MPa"]
    rows = {"position": "interior", "shape": slabs["column_shape"], "c1_cm": c1 / 10, "c2_cm": c2 / 10}
    rows |= {"d_cm": d / 10, "fck_MPa": fc, "rho_pct": slabs["rho_percent"], "V_test_kN": slabs["V_test_kN"]}
    xi = table(pd.DataFrame(rows).to_csv(index=False), "--edition", edition)["xi"]

    face = (2 * (c1 + c2.fillna(c1))).where(slabs["column_shape"] != "circular", math.pi * c1)
    cap = 2 if edition == 2023 else None
    stress = (
        0.182
        * (1 + (200 / d) ** 0.5).clip(upper=cap)
        * (slabs["rho_percent"].clip(upper=cap) * fc) ** (1 / 3)
    )
    load = (stress * (face + 4 * math.pi * d) * d).clip(upper=0.27 * (1 - fc / 250) * fc * face * d)
    assert list(xi) == pytest.approx(list(1000 * slabs["V_test_kN"] / load))
    cv, unsafe = 100 * xi.std() / xi.mean(), 100 * (xi < 0.85).mean()
    row = rf"`nbr`, {edition}[^|]*\| {xi.mean():.3f} \| {cv:.1f} \(.*\) \| {unsafe:.1f} \|"
    assert re.search(row, (root / "docs" / "punching.md").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("119.5", "-119.5", "row 3: M1_kNm = -119.5 is an outward moment"),
        ("25.9", "-25.9", "row 4: M2_kNm = -25.9 is an outward moment"),
        ("28.69,18", "28.69,14.75", "row 3: d_cm = 14.75, but it must be less than the slab thickness h_cm"),
        ("edge", "side", "row 3: position = 'side'"),
        ("edge", "", "row 3: position = ''"),
        ("2.88,10", "2.88,", "row 3: sr_cm is missing"),
        ("2.88,10", "2.88,0", "row 3: sr_cm = 0"),
        ("2.88,10,37", "2.88,10,", "row 3: p_cm is missing"),
        ("edge,40,30", "edge,40,", "row 3: c2_cm is missing"),
        ("0.663", "0.00663", "row 3: rho_pct = 0.00663"),
        ("position", "place", "column position is missing"),
        ("c2_cm", "width", "column c2_cm is missing"),
        ("F_kN", "load", "column F_kN is missing"),
        ("h_cm", "V_test_kN", "both F_kN and V_test_kN"),
    ],
)
def test_bad_input_gets_one_line_that_names_it(punching, old, new, message):
    code, out, err = punching(SLAB.replace(old, new))
    assert (code, out, len(err.splitlines())) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (SLAB, ("--proposal", "gamma"), "proposal = 'gamma'"),
        (SLAB, ("--design", "0.63"), "stud diameter = 0.63"),
        (TESTS, ("--report", "xi.doc"), "must end in"),
        (TESTS, ("--design", "8"), "designed for F_kN"),
        (TESTS.replace("interior,circular", "edge,circular"), (), "only in the interior"),
    ],
)
def test_options_that_do_not_fit_are_refused(punching, text, options, message):
    code, _, err = punching(text, *options)
    assert code == 2
    assert message in err


def test_the_input_is_never_overwritten(punching, tmp_path):
    assert punching(SLAB, "--out", tmp_path / "in.csv")[0] == 2
    assert (tmp_path / "in.csv").read_text() == SLAB
