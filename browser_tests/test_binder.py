"""Binder's own steps, short of its image: the listed packages, postBuild, and a bare JupyterLab."""

import os
import shutil
import subprocess
import venv
from pathlib import Path

import yaml
from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[1]


def test_after_post_build_a_bare_jupyterlab_has_our_settings_and_runs_a_lesson(tmp_path, serve, reader):
    repository, programs = tmp_path / "repository", tmp_path / "env/bin"
    shutil.copytree(ROOT, repository, ignore=shutil.ignore_patterns(".*", "build", "__pycache__"))
    venv.create(tmp_path / "env", with_pip=True, symlinks=True)
    conda = yaml.safe_load((repository / "binder/environment.yml").read_text())["dependencies"]
    on_pip = [
        name.replace("matplotlib-base", "matplotlib") for name in conda if not name.startswith("python=")
    ]
    clean = os.environ | {"PATH": f"{programs}:{os.environ['PATH']}", "PYTHONPATH": ""}
    subprocess.run([programs / "pip", "install", "--quiet", "--no-compile", *on_pip], env=clean, check=True)
    subprocess.run(["bash", "binder/postBuild"], cwd=repository, env=clean, check=True)

    as_root = ["--allow-root"] if os.geteuid() == 0 else []
    with serve(programs / "jupyter-lab", "--ip=127.0.0.1", *as_root, cwd=repository) as server:
        student = reader(server).open().run_all()
        student.follow(student.notebook.locator("a[href*='02_interaction_diagram']").first).run_all()
        expect(student.notebook.locator(".widget-vbox:has(> img)")).to_be_visible()
    shipped = ROOT / "thesis_tools/lab/config/jupyter_server_config.json"
    assert (tmp_path / "env/etc/jupyter" / shipped.name).read_text() == shipped.read_text()
