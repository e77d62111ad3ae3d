"""The upload form as a reader meets it."""

import io
import shutil
from pathlib import Path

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


def test_a_stock_jupyter_refuses_a_large_file_and_asks_what_a_column_is(installed, serve, reader, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "notebooks/your_data", tmp_path / "work")
    header = "Pilar;Posição;c1 (cm);c2 (cm);d (cm);fck (MPa);ρ (%);FSd (kN);Mx (kN.m)\n"
    row = "P1;interno;30;30;16;30;1;380;60\n"
    (tmp_path / "small.csv").write_text(header + row, encoding="utf-8")
    (tmp_path / "large.csv").write_text(header + row * 400_000, encoding="utf-8")
    jupyter = (installed.with_name("python"), "-m", "jupyterlab", "--allow-root", "--ip=127.0.0.1")
    with serve(*jupyter, cwd=tmp_path / "work") as server:
        page = reader(server).open("02_slabs.ipynb").run_all().page
        form = page.locator(".thesis-upload-form")

        def upload(name):
            with page.expect_file_chooser() as chooser:
                form.locator(".widget-upload").click()
            chooser.value.set_files(tmp_path / name)

        for _ in range(2):
            upload("small.csv")
            expect(form).to_contain_text("along which side it acts")
            question = form.locator(".widget-hbox", has_text="Mx (kN.m)").locator("select").first
            question.select_option(
                index=next(
                    n
                    for n, text in enumerate(question.locator("option").all_inner_texts())
                    if text.startswith("M1")
                )
            )
            expect(form).to_contain_text("0 pass, 1 fail")
            upload("large.csv")
            expect(form).to_contain_text("The file is too large")
            expect(form).not_to_contain_text("0 pass, 1 fail")
