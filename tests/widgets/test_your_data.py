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
        (analyse_columns, "column_tests", {}, "xi_general"),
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
