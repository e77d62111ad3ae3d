"""Inputs, templates and outputs that release 0.1.0 wrote still read whole, and give its results."""

import io
from pathlib import Path

import pandas as pd
import pytest

from thesis_tools._checks import Range
from thesis_tools.tables import Input, Inputs, read

FOLDER = Path(__file__).with_name("files") / "stored"
COMMANDS = {
    "columns": ["columns"],
    "punching": ["punching", "--design", "8"],
    "slab_tests": ["punching"],
    "stability": ["stability"],
    "compare": ["compare", "--value", "stress", "--by", "model", "--paired-on", "interface"],
}
ROW_FOR_ROW = ["columns", "punching", "slab_tests"]


def assert_as_stored(command, name, file):
    code, out, err = command(COMMANDS[name][0], FOLDER / file, *COMMANDS[name][1:], "--out", "-")
    assert (code, err) == (0, "")
    stored = pd.read_csv(FOLDER / f"{name}.out.csv").drop(columns="flags", errors="ignore")
    pd.testing.assert_frame_equal(
        pd.read_csv(io.StringIO(out))[stored.columns], stored, check_dtype=False, rtol=1e-3
    )


@pytest.mark.parametrize("name", COMMANDS)
def test_an_input_gives_the_stored_result(command, name):
    assert_as_stored(command, name, f"{name}.csv")


@pytest.mark.parametrize("ending", ["out.csv", "comma.csv", "out.xlsx"])
@pytest.mark.parametrize("name", ROW_FOR_ROW)
def test_an_output_runs_again_to_the_same_result(command, name, ending):
    assert_as_stored(command, name, f"{name}.{ending}")


@pytest.mark.parametrize("ending", ["comma.csv", "out.xlsx"])
@pytest.mark.parametrize(("name", "column"), [("stability", "gamma_z"), ("compare", "p")])
def test_a_table_of_results_is_read_whole(name, column, ending):
    stored = pd.read_csv(FOLDER / f"{name}.out.csv")
    table = read(
        FOLDER / f"{name}.{ending}", Inputs((Input(column, allowed=Range(0, 2), required=True),))
    ).table
    assert list(table.columns) == list(stored.columns)
    assert table[column].tolist() == pytest.approx(stored[column].tolist())
