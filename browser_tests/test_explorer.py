"""One explorer, as a student meets it."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def explorer(reader, server):
    """Its cell is the first to be run, on a fresh kernel."""
    student = reader(server).open("leite-2019/03_standard_column.ipynb")
    cell = student.notebook.locator(".jp-CodeCell", has_text=".interact()")
    expect(cell.locator(".jp-RenderedImage img")).to_be_attached()
    # Typesetting moves the cell, and a click before that would miss it.
    expect(student.notebook.locator(".jp-RenderedMarkdown", has_text="$$")).to_have_count(0)
    cell.locator(".cm-content").click()
    student.page.keyboard.press("Control+Enter")
    expect(cell.locator(".jp-InputPrompt")).to_have_text("[1]:")
    expect(cell.locator("img")).to_have_count(1)
    return cell.locator(".widget-vbox:has(> img)")


def test_it_follows_a_drag_and_takes_a_decimal_comma(explorer):
    caption, mouse = explorer.get_by_role("status"), explorer.page.mouse
    expect(caption).to_contain_text("At slenderness 90 ")
    explorer.locator(".noUi-handle").first.hover()
    track = explorer.locator(".noUi-base").first.bounding_box()
    before = explorer.locator("img").get_attribute("src")
    mouse.down()
    mouse.move(track["x"] - 20, track["y"], steps=12)
    # The button is still held.
    expect(caption).to_contain_text("At slenderness 5 ")
    expect(explorer.locator("img")).not_to_have_attribute("src", before)
    mouse.up()

    readout = explorer.locator("input[type=text]").nth(1)
    readout.fill("0,75")
    readout.press("Enter")
    expect(readout).to_have_value("0.75")
    assert float(explorer.locator(".noUi-handle").nth(1).get_attribute("aria-valuenow")) == pytest.approx(
        0.75, abs=0.051
    )
