"""The environments, the Binder plan, the wheel and the import layers."""

import subprocess
import sys
import tomllib
import zipfile

import pytest
import yaml
from hatchling.builders.wheel import WheelBuilder


def python(*arguments, cwd):
    return subprocess.run([sys.executable, *arguments], cwd=cwd, capture_output=True, text=True, check=False)


def test_the_two_environment_files_are_the_same(root):
    assert not (root / "binder/environment.yml").is_symlink()
    assert (root / "binder/environment.yml").read_text() == (root / "environment.yml").read_text()


def test_the_environment_lists_the_dependencies_of_pyproject(root):
    conda = yaml.safe_load((root / "environment.yml").read_text())["dependencies"]
    project = tomllib.loads((root / "pyproject.toml").read_text())["project"]
    as_on_pip = {package.replace("matplotlib-base", "matplotlib") for package in conda}
    assert as_on_pip == {"python=3.12", "pip", *project["dependencies"]}


@pytest.mark.skipif(sys.platform == "win32", reason="repo2docker does not run on Windows")
def test_binder_would_build_our_environment_and_install_the_package(root):
    plan = python("-m", "repo2docker", "--no-build", ".", cwd=root)
    # It exits 0 on a broken layout too, so read the plan.
    assert "binder/environment.yml" in plan.stdout
    assert "binder/postBuild" in plan.stdout
    assert "python=3.12" in plan.stderr


def test_imports_point_down(root):
    lint = "from importlinter.cli import lint_imports_command; lint_imports_command()"
    result = python("-c", lint, "--no-cache", cwd=root)
    assert result.returncode == 0, result.stdout
    assert "0 broken" in result.stdout


def test_help_loads_no_heavy_library(root):
    script = "import sys; from thesis_tools.cli._main import _parser; _parser(); print(*sys.modules)"
    loaded = set(python("-c", script, cwd=root).stdout.split())
    assert "thesis_tools.cli._columns" in loaded
    assert not loaded & {"numpy", "pandas", "scipy", "matplotlib"}


def test_an_unpacked_wheel_has_its_data_and_notebooks(root, tmp_path):
    (wheel,) = WheelBuilder(str(root)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    script = (
        "from pathlib import Path; from thesis_tools import _resources, cli;"
        "from thesis_tools.lab import copy_notebooks;"
        "assert not _resources.IN_CHECKOUT; copy_notebooks(Path('../copy'));"
        "cli.main(['reproduce', 'leite-2019'])"
    )
    result = python("-c", script, cwd=tmp_path / "site")
    assert "Errata" in result.stdout, result.stderr
    assert (tmp_path / "copy/leite-2019/04_database.ipynb").is_file()
