"""Saying what a column is, on the command line and from Python; and what Python may hand over."""

import io
import re
import shlex

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.figures.labels import distinct_labels
from thesis_tools.punching import Rules, verify_table
from thesis_tools.reports import write_report
from thesis_tools.your_data import (
    ReadOptions,
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)

WORDY = "Mean slab depth,Side of the column,Top slab steel ratio,Cylinder strength,Load at failure,Kind\n"
WORDY += "200,300,1,27,0.9,q\n"
MEANINGS = {
    "d_mm": "Mean slab depth",
    "c1_mm": "Side of the column",
    "rho_pct": "Top slab steel ratio",
    "fc_MPa": "Cylinder strength",
    "V_test_MN": "Load at failure",
}
XI = 900 / (0.182 * 2 * 3 * 200 * (1200 + 800 * np.pi) / 1000)
TESTS = pd.DataFrame(
    {"b_mm": 200, "h_mm": 200, "d_mm": 170, "L_mm": 1000, "e_mm": 5, "fc_MPa": [20, 30, 45], "rho_l_pct": 2}
).assign(P_exp_kN=[800, 1200, 1800])


@pytest.fixture
def punching(command, tmp_path):
    def run(*options, text=WORDY):
        (tmp_path / "in.csv").write_text(text)
        return command("punching", tmp_path / "in.csv", *options, "--out", "-")

    return run


def xi_of(out):
    return pd.read_csv(io.StringIO(out))["xi"]


def test_the_options_that_a_refusal_prints_mend_it(punching):
    code, _, err = punching()
    options = shlex.split(" ".join(re.findall(r"add (--column '[^']+')", err)))
    assert (code, len(options)) == (2, 10)
    assert "--set shape=square" in punching(*options)[2]
    code, out, err = punching(*options, "--set", "shape=square")
    assert xi_of(out).item() == pytest.approx(XI)
    assert "the tests are taken as interior" in err


@pytest.mark.parametrize(
    "options",
    [
        ReadOptions(column=MEANINGS, set={"position": "interior", "c2_m": 0.3}),
        ReadOptions(column=MEANINGS | {"c2_mm": "#2"}, set=["position=interno"]),
        ReadOptions(
            column=MEANINGS | {"shape": "kind"}, set="position=interior", translate={"shape": {"Q": "square"}}
        ),
    ],
)
def test_from_python(options):
    analysis = analyse_slabs(WORDY, options=options)
    assert (analysis.results["xi"].item(), analysis.warnings) == (pytest.approx(XI), ())


def test_a_headers_own_unit_wins_over_the_one_on_the_left():
    options = ReadOptions(column={"u_mm": "Sway X (cm)"}, ignore=["u (mm)"])
    data = analyse_building("z_m,P_kN,F_kN,Sway X (cm),u (mm)\n3,1000,10,0.5,9\n", options=options).data
    assert data[["u_mm", "u (mm)"]].to_numpy().tolist() == [[5, 9]]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--column", "d_mm"], "must have the form NAME=HEADER"),
        (["--column", "dd_cm=Kind"], "did you mean d_cm?"),
        (["--column", "d_kN=Kind"], "d is in mm, cm or m"),
        (["--column", "d_mm=Mean slab dept"], "the nearest is 'Mean slab depth'"),
        (["--ignore", "Kinds"], "there is no such header"),
        (["--column", "d_mm=Kind", "--set", "d_cm=20"], "d_cm is given twice"),
        (["--column", "shape=Kind", "--ignore", "Kind"], "two purposes"),
        (["--column", "shape=Kind"], "--translate shape:q="),
        (["--translate", "shape=square"], "must have the form NAME:OLD=NEW"),
        (["--set", "d_cm=deep"], "--set d_cm = 'deep' is not a number"),
        (["--edition", "2000", "--edition", "2023"], "--edition is given twice"),
        (["--sheet", "a", "--sheet", "b"], "--sheet is given twice"),
    ],
)
def test_a_faulty_option_is_named(punching, options, message):
    code, out, err = punching(*options)
    assert (code, out) == (2, "")
    assert message in err


def test_siburgs_workbook_runs_untouched_by_the_command_in_the_manual(command, outside, root):
    manual = (root / "docs/spreadsheets.md").read_text(encoding="utf-8").replace("\\\n", "")
    options = shlex.split(re.search(r"thesis-tools punching Daten_Siburg.xlsx(.*)", manual)[1])
    code, out, _ = command("punching", outside("punching-tests/Daten_Siburg.xlsx"), *options, "--out", "-")
    assert (code, len(xi_of(out)), round(xi_of(out).mean(), 3)) == (0, 336, 1.157)


def test_warnings_open_the_report(tmp_path):
    analysis = analyse_slabs(WORDY, options=ReadOptions(column=MEANINGS, set={"shape": "square"}))
    write_report(analysis, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert str(analysis).startswith("Warnings\n  no position column")
    assert page.index("taken as interior") < page.index("Read as")


def test_a_table_given_straight_to_the_calculation_does_not_lose_its_moments():
    slab = {
        "position": "interior",
        "c1_cm": 30,
        "c2_cm": 30,
        "d_cm": 16,
        "fck_MPa": 30,
        "rho_pct": 1,
        "F_kN": 380,
    }
    with pytest.raises(InputError, match="'Mx_kNm' is not recognised"):
        verify_table(pd.DataFrame([slab | {"Mx_kNm": 60}]), Rules(2023))


@pytest.mark.parametrize(
    "index",
    [
        pd.RangeIndex(3),
        pd.Index(["c", "a", "b"], name="id"),
        pd.Index([7, 7, 1]),
        pd.MultiIndex.from_tuples(["ax", "ay", "bx"]),
    ],
)
def test_a_dataframe_keeps_its_index(index):
    tests = TESTS.set_axis(index)
    analysis = analyse_columns(tests)
    assert analysis.results.index.equals(index)
    assert analysis.data.index.equals(index)
    assert tests.assign(fc=analysis.results["fc_MPa"])["fc"].tolist() == [20, 30, 45]


def test_a_row_of_a_dataframe_is_named_by_its_label():
    tests = TESTS.set_axis(["c", "a", "b"]).assign(d_mm=[170, 210, 170])
    analysis = analyse_columns(tests, options=ReadOptions(skip_invalid=True))
    assert (analysis.results.index.tolist(), analysis.skipped[0][:11]) == (["c", "b"], "row a: d_mm")


@pytest.mark.parametrize("mode", ["r", "rb"])
def test_an_open_file(tmp_path, mode):
    (path := tmp_path / "floors.csv").write_text("z_m,P_kN,F_kN,u_mm\n3,1000,10,x\n")
    with path.open(mode) as file, pytest.raises(InputError, match=r"floors\.csv: row 2: u_mm"):
        analyse_building(file)
    assert analyse_building(io.StringIO("z_m,P_kN,F_kN,u_mm\n3,1000,10,6")).results["gamma_z"].item() == 1.25


def squash(column):
    return column.section.area * column.section.concrete.fc


def test_an_own_method_may_leave_rows_out_and_is_warned_of_kilonewtons():
    methods = {
        "weak": lambda c: np.where(c.section.concrete.fc < 40, squash(c), np.nan),
        "kN": lambda c: squash(c) / 1000,
    }
    analysis = analyse_columns(TESTS, own_methods=methods)
    assert analysis.results["xi_weak"].tolist() == pytest.approx([1, 1, np.nan], nan_ok=True)
    assert analysis.results["xi_linear"].notna().all()
    (warning,) = analysis.warnings
    assert warning.startswith("the loads from kN are")


def test_names_with_dollar_signs_are_drawn(tmp_path):
    name = "R$ 5 (10%) a R$ 9"
    floors = pd.DataFrame({"case": [name, "_b"], "z_m": 3, "P_kN": 1000, "F_kN": 10, "u_mm": 6})
    values = pd.DataFrame({name: [name, name, "b", "b"], f"{name}!": [1, 2, 4, 7]})
    for analysis in (
        analyse_columns(TESTS, own_methods={name: squash}),
        analyse_building(floors),
        analyse_samples(values, value=f"{name}!", by=name),
    ):
        write_report(analysis, tmp_path / "report.html")
        assert "<img" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_long_names_stay_distinct():
    start = "Concreto com substituição parcial do agregado miúdo por resíduo de "
    names = [f"{start}vidro", f"{start}borracha", f"{start}A, {start}", f"{start}B, {start}"]
    labels = distinct_labels(names)
    assert len(set(labels)) == 4
    assert labels[0].endswith("vidro")
    assert max(label.count("\n") for label in labels) == 1
