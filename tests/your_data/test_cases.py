"""Ordinary files that are easy to misread. `cases.json` gives each one's command and what is right."""

import io
import json
from pathlib import Path

import pandas as pd
import pytest

FOLDER = Path(__file__).with_name("files") / "cases"
CASES = json.loads((FOLDER / "cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_file_gives_its_clean_twins_result_or_says_what_is_wrong(command, case):
    def run(file):
        code, out, err = command(case["args"][0], FOLDER / file, *case["args"][1:], "--out", "-")
        table = pd.read_csv(io.StringIO(out), dtype=str) if code == 0 else None
        return code, table, err.replace(str(FOLDER / file), "")

    code, table, err = run(case["file"])
    outcomes = []
    if "same_as" in case and code == 0:
        outcomes.append(table[case["compare"]].equals(run(case["same_as"])[1][case["compare"]]))
    if "refused_naming" in case:
        outcomes.append(code == 2 and case["refused_naming"] in err)
    if "warned_naming" in case:
        outcomes.append(code in (0, 2) and case["warned_naming"] in err)
    assert any(outcomes), err
    if case["file"].startswith("innocent"):
        assert err == ""


@pytest.mark.parametrize(
    "case", [case for case in CASES if "same_as" in case], ids=lambda case: case["same_as"]
)
def test_a_clean_twin_is_quiet(command, case):
    code, _, err = command(case["args"][0], FOLDER / case["same_as"], *case["args"][1:], "--out", "-")
    assert code == 0
    assert "warning" not in err
