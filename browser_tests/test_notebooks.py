"""Each notebook as a reader meets it."""

import io
from pathlib import Path

import pandas as pd
import pytest
from playwright.sync_api import expect

FOLDER = Path(__file__).resolve().parents[1] / "notebooks"
NOTEBOOKS = {
    path.relative_to(FOLDER).as_posix(): path.read_text(encoding="utf-8")
    for path in sorted(FOLDER.rglob("*.ipynb"))
    if ".ipynb_checkpoints" not in path.parts
}
OVERFLOWING = "elements => elements.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText)"


def move(control):
    """To the other end of a slider, or the next option."""
    if control.locator(".noUi-handle").count():
        handle = control.locator(".noUi-handle").last
        at_top = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
        track = control.locator(".noUi-base")
        track.click(position={"x": track.bounding_box()["width"] * (0.2 if at_top else 0.93), "y": 2})
    elif control.locator("select").count():
        control.locator("select").select_option(index=1)
    else:
        control.locator("input").click()


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_it_runs_and_each_figure_follows_its_first_control(run_all, name):
    page = run_all(name)
    explorers = page.locator(".widget-vbox:has(> img)")
    expect(explorers).to_have_count(NOTEBOOKS[name].count(".interact()"))
    for explorer in explorers.all():
        picture = explorer.locator("img")
        before = picture.get_attribute("src")
        move(explorer.locator(".widget-inline-hbox").first)
        expect(picture).not_to_have_attribute("src", before, timeout=30_000)
        expect(picture).to_have_count(1)
        assert explorer.evaluate_all(OVERFLOWING) == []
    assert page.locator(".jupyter-widgets .widget-label").evaluate_all(OVERFLOWING) == []
    assert page.locator("mjx-merror, .jupyter-widgets-error-widget").all_inner_texts() == []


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
