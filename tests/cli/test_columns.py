import io
import re

import pandas as pd
import pytest

HEADER = "specimen,b_mm,h_mm,d_mm,L_mm,e_mm,fc_MPa,rho_l_pct,P_exp_kN"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "tests.csv"
    path.write_text(f"{HEADER}\n007,250,120,85,3000,0,34,2.22,900\n1E5,250,120,85,3000,30,34,2.22,255\n")
    return path


def test_with_no_file_it_prints_table_4_2(command):
    code, out, err = command("columns")
    assert (code, err) == (0, "")
    assert "Table 4.2" in out
    assert "319 tests" in out
    assert re.search(r"linear +printed +0.27 +0.68 +0.85 +0.95 +1.56 +0.82 +0.24 +29.56\n +computed", out)
    assert "0.5 EI (inferred)" in out


def test_without_duplicates_it_has_302_tests(command):
    assert "302 tests" in command("columns", "--no-duplicates")[1]


def test_out_dash_writes_only_csv_with_the_input_first(command, file):
    code, out, _ = command("columns", file, "--out", "-", "--fy", 400)
    table = pd.read_csv(io.StringIO(out), dtype={"specimen": str})
    assert code == 0
    assert out.startswith(HEADER)
    assert table["specimen"].tolist() == ["007", "1E5"]
    assert table.loc[0, "P_linear_kN"] == pytest.approx((28.9 * (30_000 - 471.75) + 400 * 471.75) / 1000)


def test_out_writes_a_workbook_and_still_reports(command, file, tmp_path):
    _, out, _ = command("columns", file, "--out", tmp_path / "out.xlsx")
    assert "Wrote 2 rows" in out
    assert {"xi_stiffness", "flags"} <= set(pd.read_excel(tmp_path / "out.xlsx"))


def test_bad_input_exits_2_with_a_line_per_problem(command, file):
    file.write_text(f"{HEADER}\nA,-250,120,85,3000,30,34e6,2.22,255\nB,250,120,130,3000,,34,2.22,255\n")
    code, out, err = command("columns", file)
    assert (code, out) == (2, "")
    assert re.findall(r"tests.csv: row (\d): (\w+)", err) == [
        ("2", "b_mm"),
        ("2", "fc_MPa"),
        ("3", "e_mm"),
        ("3", "d_mm"),
    ]
    assert len(err.splitlines()) == 4


def test_the_input_is_never_overwritten(command, file):
    before = file.read_text()
    assert command("columns", file, "--out", file)[0] == 2
    assert file.read_text() == before


def test_a_missing_file_is_named(command, tmp_path):
    code, _, err = command("columns", tmp_path / "absent.csv")
    assert code == 2
    assert "absent.csv: cannot read" in err


def test_methods_chooses_the_columns_and_all_adds_the_other_codes(command, file):
    def loads(*options):
        table = pd.read_csv(io.StringIO(command("columns", file, "--out", "-", *options)[1]))
        return table.filter(regex="^P_(?!exp)").rename(columns=lambda name: name[2:-3])

    assert list(loads()) == ["linear", "secant", "curvature", "stiffness", "general"]
    assert list(loads("--methods", "all"))[5:] == ["ec2_curvature", "ec2_stiffness", "aci"]
    assert list(loads("--methods", "aci, general")) == ["aci", "general"]
    assert (
        loads("--methods", "aci", "--aci-stiffness", "gross")["aci"][1] > loads("--methods", "aci")["aci"][1]
    )
    code, _, err = command("columns", file, "--methods", "eurocode")
    assert code == 2
    assert "ec2_curvature, ec2_stiffness, aci" in err


def test_the_other_codes_are_ranked_over_laboratories_and_drawn(command, tmp_path):
    code, out, _ = command("columns", "--methods", "general,aci", "--report", tmp_path / "report.html")
    assert code == 0
    assert re.search(r"aci +not in the print .* 1.12 +0.26 +23.4", out)
    assert "over redrawn series" in out
    assert "ACI 318-19" in (tmp_path / "report.html").read_text(encoding="utf-8")
