import json

import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools._checks import FINITE
from thesis_tools.columns import predict
from thesis_tools.stats import anova
from thesis_tools.tables import Input, Inputs, read
from thesis_tools.your_data import (
    ReadOptions,
    _columns,
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)

TESTS = pd.DataFrame(
    {"b_mm": 200, "h_mm": 200, "d_mm": 170, "L_mm": 1000, "e_mm": 5, "fc_MPa": [20, 30, 40], "rho_l_pct": 2}
).assign(P_exp_kN=[800, 1200, 1600])


def test_the_report_says_how_each_column_was_read_and_what_was_assumed():
    report = str(analyse_columns(TESTS.assign(b_mm=20).rename(columns={"b_mm": "b (cm)"})))
    assert "'b (cm)' -> b_mm: converted from cm (x 10)" in report
    assert "no fy_MPa column" in report
    assert "fy = 500 MPa where none is given" in report


def test_batches_give_the_table_of_one_run(monkeypatch):
    monkeypatch.setattr(_columns, "_ROWS_AT_ONCE", 2)
    loads = analyse_columns(TESTS).results.filter(like="P_").to_numpy()
    assert loads == pytest.approx(predict(TESTS).filter(like="P_").to_numpy())


def test_an_own_method_is_ranked_with_the_others():
    analysis = analyse_columns(TESTS, own_methods={"mine": lambda c: c.section.area * c.section.concrete.fc})
    assert analysis.results["xi_mine"].tolist() == [1, 1, 1]
    ranking = str(analysis).split("least scatter first\n")[1].splitlines()
    assert ranking[1].startswith("mine")


@pytest.mark.parametrize(
    ("name", "method", "message"),
    [
        ("linear", lambda c: c.length, "choose another"),
        ("a", lambda c: 5, "each of 3 rows"),
        ("a", lambda c: -c.length, "at least 0"),
    ],
)
def test_a_faulty_own_method_is_named(name, method, message):
    with pytest.raises(InputError, match=message):
        analyse_columns(TESTS, own_methods={name: method})


def test_slabs_in_portuguese():
    rows = "".join(f"{word};300;300;0,15;3;1,1;20\n" for word in ("Interno", "BORDA", "de canto"))
    results = analyse_slabs(f"Posição;c1 (mm);c2 (mm);d (m);fck (kN/cm2);ρ (%);Fsd (tf)\n{rows}").results
    assert results["position"].tolist() == ["interior", "edge", "corner"]
    assert results["tau_Sd_face_MPa"].iloc[0] == pytest.approx(20 * 9806.65 / (1200 * 150))


@pytest.mark.parametrize("order", [1, -1])
def test_floors_from_the_ground_up_or_the_roof_down(order):
    floors = [f"{3 * n};1000;10;{0.2 * n:.1f}".replace(".", ",") for n in range(1, 5)][::order]
    analysis = analyse_building("\n".join(["Cota (m);P (kN);F (kN);Deslocamento (cm)", *floors]))
    assert analysis.results["gamma_z"].item() == pytest.approx(1 / (1 - 20 / 300))
    assert analysis.warnings == ()


def test_accumulated_floor_loads_get_a_warning():
    floors = "".join(f"{3 * n},{1000 * (5 - n)},10,{2 * n}\n" for n in range(1, 5))
    (warning,) = analyse_building(f"z_m,P_kN,F_kN,u_mm\n{floors}").warnings
    assert "each floor's own load" in warning


def test_the_published_anova_from_the_untouched_file(outside):
    published = pd.read_csv(outside("brazilian-files/dados-anova.csv"))
    assert len(published) == 4
    for row in published.itertuples():
        found = analyse_samples(
            outside(f"brazilian-files/{row.file}"), value=row.response, by=row.factor
        ).results
        computed = found.loc[0, ["df1", "df2", "statistic", "p"]].tolist()
        assert computed == pytest.approx([row.df_between, row.df_within, row.F, row.p], rel=1e-4)


def test_the_published_means_and_sum_of_squares_from_a_workbook(outside):
    published = json.loads(outside("brazilian-files/laurindo-anova.json").read_text())
    file, options = outside(f"brazilian-files/{published['file']}"), ReadOptions(sheet=published["sheet"])
    data = analyse_samples(file, value=published["response"], by="traco", options=options).data
    groups = dict(list(data.groupby("traco")[published["response"]]))
    assert groups["rico"].mean() == pytest.approx(published["means"]["rico"], abs=0.005)
    assert anova(groups).table().loc["between", "SS"] == pytest.approx(189.69, abs=0.005)


@pytest.mark.parametrize(
    ("file", "column", "rows", "first"),
    [
        ("ExemploDadosFatorial.csv", "altura", 24, 26.2),
        ("DadosExemploDIC.csv", "Massa fresca da raiz", 140, 0.0872),
        ("Specimen_DadosEmBruto_3.csv", "Esforço à tracção", 311, -0.0009),
    ],
)
def test_real_exports(outside, file, column, rows, first):
    values = read(
        outside(f"brazilian-files/{file}"), Inputs((Input(column, allowed=FINITE, required=True),))
    ).table[column]
    assert (len(values), values.iloc[0], values.dtype) == (rows, first, float)


def test_samples_with_any_unit_under_the_header_and_a_group_spelt_three_ways():
    rows = "mix;age\n;days\nMix A;1\nmix a;2\nMix\xa0A;3\nMix B;5\nMix B;7\n"
    analysis = analyse_samples(rows, value="age", by="mix")
    assert analysis.results.loc[0, ["statistic", "df1", "df2"]].tolist() == pytest.approx([14.4, 1, 3])
    assert "mix = 'mix a' was taken for 'Mix A'" in analysis.warnings
