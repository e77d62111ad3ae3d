"""The upload form as a reader meets it."""

import io

import pandas as pd
import pytest
from playwright.sync_api import expect


def test_an_upload_is_analysed_and_its_results_download(run_all, tmp_path):
    saved = tmp_path / "ensaios.csv"
    rows = ["Pilar;b (cm);h (cm);d (cm);L (m);e (mm);fc;Taxa (%)", "<b>nº 1;25;12;8,5;1;0;34;2,22"]
    saved.write_bytes("\r\n".join(rows).encode("cp1252"))
    page = run_all("your_data/01_column_tests.ipynb")
    with page.expect_file_chooser() as chooser:
        page.locator(".widget-upload").click()
    chooser.value.set_files(saved)
    expect(page.locator(".widget-html td", has_text="<b>nº 1")).to_be_visible()
    with page.expect_download() as download:
        page.locator("a[download='results.xlsx']").click()
    results = pd.read_excel(io.BytesIO(download.value.path().read_bytes()))
    assert results["P_linear_kN"].item() == pytest.approx((28.9 * (30_000 - 471.75) + 500 * 471.75) / 1000)
    assert "P_mine_kN" in results
