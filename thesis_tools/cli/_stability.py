"""`thesis-tools stability`."""

import argparse
from pathlib import Path

import pandas as pd

from thesis_tools import InputError
from thesis_tools.cli._output import deliver
from thesis_tools.stability import gamma_z_table
from thesis_tools.stability._table import FLAGS
from thesis_tools.tables import read_table

_CASES_SHOWN = 40
_DECIMALS = {"M1_kNm": 2, "dM_kNm": 2, "gamma_z": 3, "amplifier": 3}
_LEGEND = (
    "gamma_z = 1 / (1 - dM / M1), with the loads as given: no partial factor is applied.\n"
    "Up to 1.1 the frame is non-sway; up to 1.3, multiply the horizontal actions by 0.95 gamma_z (amplifier)."
)


def run(arguments: argparse.Namespace) -> int:
    file, out = arguments.file, arguments.out
    try:
        floors = read_table(file)
        if out not in (None, "-") and Path(out).exists() and file.samefile(out):
            raise InputError("--out would overwrite the input; choose another name")
        results = gamma_z_table(floors)
    except InputError as error:
        raise InputError(*(f"{file}: {problem}" for problem in error.problems)) from None
    deliver(results, out, lambda: [_cases(results), _LEGEND, *_flagged(results)])
    return 0


def _cases(results: pd.DataFrame) -> str:
    wanted = ["case", "storeys", *_DECIMALS, "classification", "flags"]
    shown = results[[name for name in wanted if name in results]].head(_CASES_SHOWN)
    formats = {name: f"{{:.{decimals}f}}".format for name, decimals in _DECIMALS.items()}
    text = shown.to_string(index=False, formatters=dict(formats.items()), na_rep="-")
    return f"Global stability, {len(shown)} of {len(results)} cases\n{text}"


def _flagged(results: pd.DataFrame) -> list[str]:
    raised = set(";".join(results["flags"]).split(";"))
    lines = [f"{flag}: {meaning}" for flag, meaning in FLAGS.items() if flag in raised]
    return ["\n".join(lines)] if lines else []
