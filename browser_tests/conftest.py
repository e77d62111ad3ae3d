"""JupyterLab from an installed wheel, in an empty folder, and the machine's Chromium to drive it."""

import contextlib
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
from dataclasses import dataclass
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
LAPTOP = {"width": 1366, "height": 768}
# JupyterLab hides the other tabs by a class or by a style, depending on its version.
IN_FRONT = ".jp-NotebookPanel:not(.lm-mod-hidden):not([style*='content-visibility: hidden'])"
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
def serve(tmp_path_factory):
    """Runs a command that starts JupyterLab, with settings of its own, while a `with` block lasts."""

    @contextlib.contextmanager
    def running(*command, cwd=None):
        home = tmp_path_factory.mktemp("jupyter")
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
            "PATH": f"{Path(command[0]).parent}:{os.environ['PATH']}",
            "PYTHONPATH": "",
        }
        arguments = [*command, "--no-browser", "--port", str(port)]
        work = cwd or tmp_path_factory.mktemp("work")
        with (
            (home / "log").open("w") as log,
            subprocess.Popen(arguments, cwd=work, env=os.environ | private, stderr=log) as process,
        ):
            try:
                while not listening(port):
                    assert process.poll() is None, (home / "log").read_text()
                    time.sleep(0.2)
                yield Server(f"http://127.0.0.1:{port}", token, process.pid)
            finally:
                process.terminate()

    return running


@pytest.fixture
def server(installed, serve):
    with serve(installed, "lab") as running:
        yield running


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
def reader(browser):
    """Makes a `Reader` of a server, at a laptop that reaches no other host."""
    context = browser.new_context(viewport=LAPTOP)
    context.route(re.compile(r"^https?://(?!127\.0\.0\.1[:/])"), lambda route: route.abort())
    yield lambda server: Reader(context.new_page(), server)
    context.close()


@pytest.fixture
def run_all(reader, server):
    """Opens a notebook, runs all its cells and returns the page."""
    return lambda name: reader(server).open(name).run_all().page


@dataclass(frozen=True)
class Server:
    address: str
    token: str
    pid: int


class Reader:
    """What a person does in JupyterLab. `notebook` is the tab in front."""

    def __init__(self, page, server):
        self.page, self.server = page, server
        self.notebook = page.locator(IN_FRONT)

    def open(self, name=""):
        """That notebook, or whatever the server's bare address leads to."""
        path = f"lab/tree/{name}" if name else ""
        self.page.goto(f"{self.server.address}/{path}?token={self.server.token}")
        return self.wait_for(name or "00_start_here.ipynb")

    def follow(self, link):
        name = link.get_attribute("href").partition("?")[0]
        link.click()
        return self.wait_for(name)

    def wait_for(self, name):
        tab = self.page.locator("#jp-main-dock-panel .lm-TabBar-tab.lm-mod-current")
        expect(tab).to_contain_text(Path(name).name)
        expect(self.notebook.locator(".jp-Notebook-ExecutionIndicator")).to_have_attribute(
            "data-status", "idle"
        )
        # The indicator says "idle" before there is a kernel, too.
        expect(self.page.locator("#jp-main-statusbar")).to_contain_text("| Idle")
        return self

    def run_all(self):
        prompts = self.notebook.locator(".jp-CodeCell .jp-InputPrompt", has_text="[")
        # The stored outputs go first, so that only new ones can satisfy a test.
        self.choose("Edit", "Clear Outputs of All Cells")
        expect(prompts.last).to_have_text("[ ]:")
        self.choose("Run", "Run All Cells")
        errors = self.notebook.locator("[data-mime-type='application/vnd.jupyter.stderr']")
        expect(prompts.last.filter(has_text=re.compile(r"\d")).or_(errors).first).to_be_attached(
            timeout=120_000
        )
        self.wait_for("")
        assert errors.all_inner_texts() == []
        return self

    def choose(self, menu, item):
        self.page.locator(".lm-MenuBar-itemLabel").get_by_text(menu, exact=True).click()
        self.page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()

    def kernels(self):
        """The names of the notebooks that have one."""
        sessions = self.page.request.get(
            f"{self.server.address}/api/sessions?token={self.server.token}"
        ).json()
        return {Path(session["path"]).name for session in sessions}
