"""The command from a wheel, in an empty folder. The notebook tests use the same installation."""

import subprocess

import pytest


def output(*command, cwd):
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=True).stdout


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
