"""`thesis-tools design`, from a spreadsheet to the table and the calculation sheets."""

import io
import math
import re

import pandas as pd
import pytest

from thesis_tools import InputError, SolverError
from thesis_tools.columns import DESIGN_METHODS, _biaxial_path
from thesis_tools.columns._design_table import Design
from thesis_tools.your_data import analyse_design
from thesis_tools.your_data._design_sheet import design_sheet
from thesis_tools.your_data.sheets import Step

HEADER = "column,hx_cm,hy_cm,cover_cm,nx,ny,fck_MPa,Nd_kN,le_m,Mx_top_kNm,Mx_base_kNm,My_top_kNm,My_base_kNm"
INTERIOR, CORNER = "P1,50,20,4,5,2,30,1400,2.8,,,,", "P2,25,45,4.5,2,4,35,1300,4.2,90,-45,60,30"


@pytest.fixture
def design(command, tmp_path):
    """Run the command on these lines; returns the exit code, the table and standard error."""

    def run(*lines, options=()):
        path = tmp_path / "columns.csv"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        code, out, err = command("design", path, "--out", "-", *options)
        return code, pd.read_csv(io.StringIO(out)) if code == 0 else None, err

    return run


@pytest.mark.parametrize(
    ("options", "curvature", "stiffness"),
    [
        ((), [10.40, 19.12], [6.47, 14.03]),
        (("--minimum", "together"), [13.37, 19.12], [9.36, 14.03]),
        (("--minimum", "separate"), [10.38, 8.08], [6.45, 2.97]),
    ],
)
def test_the_steel_of_a_separate_program(design, options, curvature, stiffness):
    code, table, err = design(HEADER, INTERIOR, CORNER, options=options)
    assert (code, bool(err)) == (0, "separate" in options)
    assert list(table["As_curvature_cm2"]) == pytest.approx(curvature, abs=0.025)
    assert list(table["As_stiffness_cm2"]) == pytest.approx(stiffness, abs=0.025)
    assert list(table["As_min_cm2"]) == pytest.approx([0.15 * 1400 / 43.478, 4.5], abs=1e-3)
    assert list(table["simplest_method"]) == ["approximate", "approximate"]
    assert (table["As_provided_cm2"] >= table["As_curvature_cm2"]).all()


def test_a_brazilian_sheet_with_two_covers_and_gamma_n(design):
    header = "Pilar;hx (mm);hy (mm);d' (cm);d'y (cm);nx;ny;fck (MPa);Nd (kN);le (cm)"
    moments = ";Mx topo (kN.cm);Mx base (kN.cm);My topo (kN.cm);My base (kN.cm)"
    row = "P1;180;500;4,5;5;2;4;25;1190;350;1904,8;-1904,8;2857,1;-2857,1"
    _, table, err = design(header + moments, row, options=("--minimum", "together", "--apply-gamma-n"))
    assert (table["As_curvature_cm2"].item(), err) == (pytest.approx(30.40, abs=0.01), "")
    # Eight bars of 25 mm would do, but they exceed an eighth of 180 mm.
    assert table["flags"].item() == "no_bars_fit"
    assert "include gamma_n already" in design(header + moments, row)[2]


def test_methods_outside_their_range_are_computed_and_flagged(design):
    header = "hx_cm,hy_cm,cover_cm,nx,ny,fck_MPa,Nd_kN,le_m,ley_m,creep"
    rows = "30,30,4,3,3,30,600,3,9,", "30,30,4,3,3,30,600,9,3,2", "30,30,4,3,3,30,90000,3,,"
    _, table, err = design(header, *rows)
    assert list(table["simplest_method"]) == ["standard column", "standard column", "first order"]
    assert list(table["flags"]) == [
        "slenderness_above_90;creep_missing",
        "slenderness_above_90",
        "above_maximum_steel",
    ]
    assert table["As_curvature_cm2"][0] == pytest.approx(table["As_curvature_cm2"][1], rel=1e-3)
    assert table["As_general_cm2"][0] < table["As_general_cm2"][1] < table["As_general_cm2"][2] == math.inf
    assert "requires creep" in err
    assert (
        "method_not_allowed" in design(header, rows[1], options=("--method", "stiffness"))[1]["flags"].item()
    )


def test_every_bad_row_is_named_at_once(design):
    rows = (
        "A,50,20,40,5,2,30,1400,2.8,,,,",
        "B,50,20,4,2.5,1,30,-1400,280,,,,",
        "C,50,20,12,5,2,30,1,2.8,500,,,",
    )
    code, _, err = design(HEADER, *rows, INTERIOR)
    assert code == 2
    for words in (
        "cover_cm = 40",
        "nx = 2.5",
        "ny = 1",
        "Nd_kN = -1400",
        "le_m = 280",
        "half of the side",
        "off centre",
    ):
        assert words in err
    assert list(design(HEADER, *rows, INTERIOR, options=["--skip-invalid"])[1]["column"]) == ["P1"]


@pytest.mark.parametrize(
    ("more", "code", "words"),
    [
        ("Mx (kN.m)", 2, "Mx_top_kNm and Mx_base_kNm"),
        ("My_top_kNm", 0, "no My_base_kNm"),
        ("phi", 0, "creep"),
    ],
)
def test_a_column_that_would_be_lost_is_not_passed_over(design, more, code, words):
    found, _, err = design(f"hx_cm,hy_cm,cover_cm,nx,ny,fck_MPa,Nd_kN,le_m,{more}", "30,30,4,2,2,30,600,3,2")
    assert (found, words in err) == (code, True)


def test_a_clear_cover_is_warned_of_and_a_characteristic_force_refused(design):
    row = "30,30,3,2,2,30,600,3"
    assert "centres of the bars" in design("hx_cm,hy_cm,cobrimento (cm),nx,ny,fck_MPa,Nd_kN,le_m", row)[2]
    assert design("hx_cm,hy_cm,cover_cm,nx,ny,fck_MPa,Nk_kN,le_m", row)[0] == 2


def test_its_own_results_can_be_read_back(design):
    first = design(HEADER, CORNER)[1]
    _, second, err = design(*first.to_csv(index=False).splitlines())
    pd.testing.assert_frame_equal(first, second)
    assert err == ""


def test_a_solver_that_fails_names_the_row(monkeypatch):
    monkeypatch.setattr(_biaxial_path, "_MOST_ITERATIONS", 0)
    with pytest.raises(SolverError, match="row 2"):
        analyse_design(f"{HEADER}\n{CORNER}\n")
    with pytest.raises(InputError, match="'envelope'"):
        analyse_design(f"{HEADER}\n{CORNER}\n", minimum="all")


def test_the_report_has_a_sheet_for_each_row_even_a_hopeless_one(command, tmp_path):
    path, page = tmp_path / "columns.csv", tmp_path / "sheet.html"
    path.write_text(f"{HEADER}\n{CORNER}\n<P3>_{{a}},20,20,4,2,2,20,90000,9,,,,\n")
    assert command("design", path, "--report", page, "--out", tmp_path / "results.xlsx")[0] == 0
    sound, hopeless = page.read_text(encoding="utf-8").split("<article")[1:]
    assert sound.count("<img") == 2
    for words in (
        "48.00 + 1300.0 × 4.2² / 10 × 0.02000",
        "93.86 kN·m",
        "15.8.3.3.2",
        "(15.3.1)",
        "19.12 cm²",
        "8 φ 20",
        "93.86 / (2812.5 × 0.25)",
        "(450 − 2 × 45) / 3",
        f"{math.hypot(90, 60):.2f}",
        "is adequate",
    ):
        assert words in sound
    assert "&lt;P3&gt;_{a}" in hopeless
    assert "NOT adequate" in hopeless
    assert "32.00 cm², the greatest allowed" in hopeless


@pytest.mark.parametrize("minimum", ["envelope", "together"])
def test_the_numbers_of_each_step_give_its_result(minimum):
    rows = f"{HEADER},creep\nP,18,30,4,2,3,60,500,4.2,30,-8,6,3,1\n"
    found = analyse_design(rows, minimum=minimum, apply_gamma_n=True).sheets[0].parts.args[0]
    signs = {"×": "*", "−": "-", "²": "**2", ";": ",", "π": "3.14159", "^{1/3}": "**(1/3)"}
    for method in DESIGN_METHODS[:3]:
        check = found.column.check(method, found.bars.area)
        parts = design_sheet(Design(found.column, found.steel, method, found.bars, check))
        steps = [row for part in parts for row in part.rows if isinstance(row, Step)]
        sums = [
            step
            for step in steps
            if re.match(r"[\d(]|m(ax|in)\(", step.numbers) and not re.search("[<>≤≥]", step.numbers)
        ]
        assert len(sums) > 25
        for step in sums:
            expression = re.sub("|".join(map(re.escape, signs)), lambda sign: signs[sign[0]], step.numbers)
            assert eval(expression) == pytest.approx(float(step.result.split()[0]), rel=0.006), step


@pytest.mark.parametrize(
    ("row", "method", "deciding"),
    [
        ("P,25,45,4.5,2,4,35,1300,4.2,90,-45,60,30,", "curvature", "between the ends"),
        ("P,50,20,4,5,2,30,1400,2.8,,,,,", "curvature", "minimum envelope"),
        ("P,20,50,4,2,5,50,900,5.8,30,-60,25,10,1.5", "general", "stability"),
    ],
)
def test_the_sheet_names_what_decides_the_steel(row, method, deciding):
    parts = analyse_design(f"{HEADER},creep\n{row}\n", method=method).sheets[0].parts()
    assert [step[3] for part in parts for step in part.rows if step[0] == "deciding check"] == [deciding]
