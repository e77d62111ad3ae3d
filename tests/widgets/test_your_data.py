import base64
import io
import re
from datetime import UTC, datetime

import pandas as pd
import pytest

from thesis_tools.widgets.your_data import _Form
from thesis_tools.your_data import analyse_building, analyse_columns, analyse_samples, analyse_slabs

SAMPLES = {"value": "stress", "by": "model", "paired_on": "interface"}


def downloads(html):
    links = re.findall(r'download="([^"]+)" href="data:[^,]+,([^"]+)"', html)
    return {name: base64.b64decode(content) for name, content in links}


def upload(form, name, content):
    file = {"name": name, "type": "", "size": len(content), "last_modified": datetime(2026, 1, 1, tzinfo=UTC)}
    form.upload.value = (file | {"content": memoryview(content)},)


@pytest.mark.parametrize(
    ("analyse", "name", "ask", "column"),
    [
        (analyse_columns, "column_tests", {"methods": ""}, "xi_general"),
        (analyse_columns, "column_tests", {"methods": "general, aci"}, "xi_aci"),
        (analyse_slabs, "slabs", {}, "ok"),
        (analyse_building, "building", {}, "gamma_z"),
        (analyse_samples, "samples", SAMPLES, "p"),
    ],
)
def test_the_excel_template_goes_up_and_results_come_down(root, analyse, name, ask, column):
    form = _Form(analyse, root / f"notebooks/your_data/templates/{name}.csv", ask)
    upload(form, "mine.xlsx", downloads(form.widget.children[0].children[0].value)[f"{name}.xlsx"])
    results = downloads(form.output.value)
    assert pd.read_csv(io.BytesIO(results["results.csv"]))[column].notna().all()
    assert b"data:image/png" in results["report.html"]


def test_pasted_cells_with_a_problem_give_a_sentence(root):
    form = _Form(analyse_building, root / "notebooks/your_data/templates/building.csv", {})
    form.pasted.value = "z (m)\tP (kN)\tF (kN)\tu (mm)\n3\t<b>\t10\t1"
    assert "row 2: P_kN = &#x27;&lt;b&gt;&#x27; is not a number" in form.output.value


@pytest.fixture
def slabs(root):
    return _Form(analyse_slabs, root / "notebooks/your_data/templates/slabs.csv", {})


def results_of(form):
    return pd.read_csv(io.BytesIO(downloads(form.output.value)["results.csv"]))


def test_typing_all_in_the_box_of_methods_adds_the_other_codes(root):
    form = _Form(analyse_slabs, root / "notebooks/your_data/templates/slabs.csv", {"methods": ""})
    header = "position,c1_cm,c2_cm,d_cm,fck_MPa,rho_pct,fy_MPa,rs_cm,V_test_kN"
    upload(form, "mine.csv", f"{header}\ninterior,30,30,20,30,1,500,150,900\n".encode())
    assert "V_csct_kN" not in results_of(form)
    form.answers["methods"].value = "all"
    assert results_of(form)["V_csct_kN"].item() == pytest.approx(758.45, abs=0.01)


def test_the_drop_downs_show_our_reading_and_settle_what_we_cannot(slabs):
    header = "Pilar;Posição;c1 (cm);c2 (cm);Altura;fck (MPa);ρ (%);FSd (kN);Mx (kN.m);My (kN.m)"
    upload(slabs, "mine.csv", f"{header}\nP1;meio;30;30;160;30;1;380;60;30\n".encode())
    table = slabs.columns
    assert [table.meanings[name].value for name in ("Pilar", "c1 (cm)", "Mx (kN.m)")] == ["", "c1_cm", "?"]
    assert (table.units["c1 (cm)"].value, table.units["c1 (cm)"].disabled) == ("cm", True)

    table.meanings["Altura"].value = "d_cm"
    assert "has no unit" in slabs.output.value
    table.units["Altura"].value = "mm"
    table.words["position", "meio"].value = "interior"
    table.meanings["Mx (kN.m)"].value = "M1_kNm"
    assert "Not analysed" in slabs.output.value
    table.meanings["My (kN.m)"].value = "M2_kNm"
    assert results_of(slabs)["utilisation"].item() == pytest.approx(1.32, abs=0.005)
    table.meanings["My (kN.m)"].value = ""
    assert results_of(slabs)["utilisation"].item() == pytest.approx(1.18, abs=0.005)


def test_a_value_for_every_row_is_forgotten_with_the_next_file(slabs):
    file = b"c1 (cm),d (cm),fck (MPa),rho (%),F (kN)\n30,16,30,1,380\n"
    upload(slabs, "first.csv", file)
    slabs.columns.values["position"].value = "interior"
    slabs.columns.values["shape"].value = "square"
    assert results_of(slabs)["utilisation"].item() == pytest.approx(0.92, abs=0.005)
    upload(slabs, "first.csv", file)
    assert "column position is missing" in slabs.output.value


@pytest.mark.parametrize("stopped_by_the_browser", [True, False])
def test_a_file_over_the_limit_gets_a_sentence_and_clears_the_old_results(slabs, stopped_by_the_browser):
    small = b"position,c1 (cm),c2 (cm),d (cm),fck (MPa),rho (%),F (kN)\ninterior,30,30,16,30,1,380\n"
    upload(slabs, "small.csv", small)
    if stopped_by_the_browser:
        slabs.too_large.value = "1 12000000 my slabs.csv"
    else:
        upload(slabs, "my slabs.csv", bytes(12_000_000))
    slabs.skip.value = True
    assert "<h3>my slabs.csv</h3>" in slabs.output.value
    assert "it has 12.0 MB, and the limit of this form is 10 MB" in slabs.output.value
    assert (downloads(slabs.output.value), slabs.columns.widget.children) == ({}, ())
    upload(slabs, "small.csv", small)
    assert results_of(slabs)["ok"].item()
