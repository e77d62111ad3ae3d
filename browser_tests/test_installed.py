"""The command from a wheel, in an empty folder. The notebook tests use the same installation."""

import os
import subprocess

import pytest


def output(*command, cwd):
    clean = os.environ | {"PYTHONPATH": ""}
    return subprocess.run(command, cwd=cwd, env=clean, capture_output=True, text=True, check=True).stdout


def test_the_checkout_is_out_of_sight(installed, tmp_path):
    script = "import thesis_tools; print(thesis_tools.__file__)"
    assert output(installed.with_name("python"), "-c", script, cwd=tmp_path).startswith(
        str(installed.parents[1])
    )


@pytest.mark.parametrize(
    ("subcommand", "expected"), [("reproduce", "oliveira-2009"), ("columns", "Table 4.2")]
)
def test_it_finds_its_data(installed, tmp_path, subcommand, expected):
    assert expected in output(installed, subcommand, cwd=tmp_path)


@pytest.mark.parametrize(
    ("subcommand", "template"),
    [
        ("columns", "column_tests"),
        ("design", "column_design"),
        ("punching", "slabs"),
        ("stability", "building"),
        ("compare --wide", "samples_wide"),
    ],
)
def test_it_reports_on_its_own_templates(installed, tmp_path, subcommand, template):
    (file,) = installed.parents[1].rglob(f"templates/{template}.csv")
    name, *options = subcommand.split()
    output(installed, name, file, *options, "--report", "report.html", cwd=tmp_path)
    assert "data:image/png" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_it_writes_homework(installed, tmp_path):
    (tmp_path / "class.csv").write_text("student\nana\n")
    output(installed, "homework", "columns", "--students", "class.csv", "--out", "sheets", cwd=tmp_path)
    assert {path.name for path in tmp_path.glob("sheets/*")} == {"columns-ana.html", "key-columns.html"}
