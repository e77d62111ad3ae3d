"""Which kernels are freed, and which are left alone."""

import shutil
import time
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[1]
SETTINGS = ROOT / "thesis_tools/lab/config/jupyter_server_config.json"
FIRST, SECOND = "02_interaction_diagram.ipynb", "03_standard_column.ipynb"


def test_a_closed_lesson_is_freed_but_not_an_idle_open_one_nor_the_readers_own(reader, server):
    student = reader(server).open(f"leite-2019/{FIRST}")
    own = {"path": "mine.ipynb", "name": "mine.ipynb", "type": "notebook", "kernel": {"name": "python3"}}
    headers = {"Authorization": f"token {server.token}"}
    assert student.page.request.post(f"{server.address}/api/sessions", data=own, headers=headers).ok
    student.follow(student.notebook.locator(f"a[href*='{SECOND}']").last)
    student.choose("File", "Close Tab")
    if (discard := student.page.get_by_role("button", name="Discard")).count():
        discard.click()
    assert SECOND in student.kernels()
    for _ in range(90):
        if SECOND not in student.kernels():
            break
        time.sleep(2)
    assert student.kernels() == {FIRST, "mine.ipynb"}


def test_a_lesson_whose_kernel_made_way_runs_again_as_the_start_page_says(installed, serve, reader, tmp_path):
    shutil.copytree(ROOT / "notebooks", tmp_path / "work")
    jupyter = (installed.with_name("python"), "-m", "jupyterlab", "--allow-root", "--ip=127.0.0.1")
    settings = (f"--config={SETTINGS}", "--LessonKernels.allowed_megabytes=0")
    with serve(*jupyter, *settings, cwd=tmp_path / "work") as server:
        student = reader(server).open(f"leite-2019/{FIRST}")
        for _ in range(2):
            student.follow(student.notebook.locator("a[href*='.ipynb']").last)
        assert FIRST not in student.kernels()
        student.page.locator(".lm-TabBar-tab", has_text=FIRST).click()
        expect(student.notebook.get_by_text("No Kernel")).to_be_visible()
        student.choose("Run", "Restart Kernel and Run All Cells…")
        expect(student.notebook.locator(".widget-vbox:has(> img)")).to_be_attached()
