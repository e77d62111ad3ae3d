"""JupyterLab from an installed wheel, in an empty folder, and the machine's Chromium to drive it."""

import json
import os
import re
import shutil
import site
import socket
import subprocess
import sys
import sysconfig
import time
import venv
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
LAPTOP = {"width": 1366, "height": 768}
# Every cell is put in the page, and nothing asks the network for news.
SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """Runs `thesis-tools` from a wheel in an environment of its own, which borrows only the dependencies."""
    folder = tmp_path_factory.mktemp("installed")
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True
    )
    venv.create(folder / "env", symlinks=True)
    python = folder / "env/bin/python"
    pip = [sys.executable, "-m", "pip", "--python", python, "install", "--quiet", "--no-deps", "--no-index"]
    subprocess.run([*pip, *folder.glob("*.whl")], check=True)
    # A path in a .pth file does not bring its own .pth files, so the editable checkout stays out of sight.
    packages = Path(sysconfig.get_path("purelib", vars={"base": folder / "env"}))
    (packages / "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    (folder / "env/share").symlink_to(Path(sys.prefix) / "share")
    (folder / "env/etc").symlink_to(Path(sys.prefix) / "etc")
    return folder / "env/bin/thesis-tools"


@pytest.fixture(scope="session")
def server(installed, tmp_path_factory):
    """The address of JupyterLab and its token."""
    home, work = tmp_path_factory.mktemp("jupyter"), tmp_path_factory.mktemp("work")
    for name, values in SETTINGS.items():
        file = home / "CONFIG/lab/user-settings/@jupyterlab" / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(values))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    private = {f"JUPYTER_{name}_DIR": str(home / name) for name in ("CONFIG", "DATA", "RUNTIME")}
    private |= {
        "JUPYTER_TOKEN": (token := os.urandom(16).hex()),
        "PATH": f"{installed.parent}:{os.environ['PATH']}",
    }
    command = [installed, "lab", "--no-browser", "--port", str(port)]
    with (
        (home / "log").open("w") as log,
        subprocess.Popen(command, cwd=work, env=os.environ | private, stderr=log) as process,
    ):
        try:
            while not listening(port):
                assert process.poll() is None, (home / "log").read_text()
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}", token
        finally:
            process.terminate()


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="session")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "install Chromium, or set CHROMIUM to the path of the program"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"])


@pytest.fixture
def run_all(browser, server):
    """Opens a notebook, runs all its cells and returns the page."""
    address, token = server
    context = browser.new_context(viewport=LAPTOP)
    context.route(re.compile(r"^https?://(?!127\.0\.0\.1[:/])"), lambda route: route.abort())

    def run(name):
        page = context.new_page()
        workspace = re.sub(r"\W", "", name)
        page.goto(f"{address}/lab/workspaces/{workspace}/tree/{name}?token={token}")
        expect(page.get_by_text("(ipykernel) | Idle")).to_be_visible()
        prompts = page.locator(".jp-CodeCell .jp-InputPrompt")
        # The stored outputs go first, so that only new ones can satisfy the test.
        choose(page, "Edit", "Clear Outputs of All Cells")
        expect(prompts.last).to_have_text("[ ]:")
        choose(page, "Run", "Run All Cells")
        errors = page.locator("[data-mime-type='application/vnd.jupyter.stderr']")
        expect(prompts.last.filter(has_text=re.compile(r"\d")).or_(errors).first).to_be_attached()
        assert errors.all_inner_texts() == []
        return page

    yield run
    headers = {"Authorization": f"token {token}"}
    for session in context.request.get(f"{address}/api/sessions", headers=headers).json():
        context.request.delete(f"{address}/api/sessions/{session['id']}", headers=headers)
    context.close()


def choose(page, menu, item):
    page.locator(".lm-MenuBar-itemLabel").get_by_text(menu, exact=True).click()
    page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()
