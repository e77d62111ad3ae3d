"""`thesis-tools columns`."""

import argparse
from collections import Counter
from pathlib import Path

import pandas as pd

from thesis_tools import InputError
from thesis_tools.cli._output import deliver
from thesis_tools.columns import Assumptions, predict, ratios
from thesis_tools.columns._flags import FLAGS
from thesis_tools.columns._relations import LOAD_METHODS
from thesis_tools.stats import ADEQUATE_BAND, summary_table
from thesis_tools.studies import leite_2019
from thesis_tools.studies.leite_2019._database import DATA_FLAGS
from thesis_tools.tables import read_table
from thesis_tools.units import GPa

_ROWS_SHOWN = 12
_BANDS = ["unsafe_pct", "adequate_pct", "conservative_pct"]


def run(arguments: argparse.Namespace) -> int:
    options = {"fy": arguments.fy, "stiffness_factor": arguments.stiffness_factor}
    assumptions = Assumptions(**{name: value for name, value in options.items() if value is not None})
    if arguments.file is None:
        results = _predict_database(not arguments.no_duplicates, assumptions)
        findings = _table_4_2
    else:
        if arguments.no_duplicates:
            raise InputError("--no-duplicates applies to Leite's database only, not to a FILE")
        results = _predict_file(arguments.file, arguments.out, assumptions)
        findings = _predictions
    deliver(
        results, arguments.out, lambda: [*findings(results), _assumed(assumptions), *_flag_counts(results)]
    )
    return 0


def _predict_database(duplicates: bool, assumptions: Assumptions) -> pd.DataFrame:
    tests = leite_2019.database(duplicates=duplicates)
    results, general = (
        leite_2019.analyse(tests, assumptions),
        predict(tests, assumptions, methods=["general"]),
    )
    for pattern in ("P_{}_kN", "xi_{}"):
        last, name = pattern.format("stiffness"), pattern.format("general")
        results.insert(list(results.columns).index(last) + 1, name, general[name])
    return results


def _predict_file(file: Path, out: str | None, assumptions: Assumptions) -> pd.DataFrame:
    try:
        table = read_table(file)
        if out not in (None, "-") and Path(str(out)).exists() and file.samefile(str(out)):
            raise InputError("--out would overwrite the input; choose another name")
        return predict(table, assumptions)
    except InputError as error:
        raise InputError(*(f"{file}: {problem}" for problem in error.problems)) from None


def _table_4_2(results: pd.DataFrame) -> list[str]:
    title = f"Leite (2019), Table 4.2: xi = P_exp / P_predicted for {len(results)} tests (the print has 320)"
    table, summary = leite_2019.table_4_2(results), summary_table(ratios(results))
    general = pd.concat({"general": summary.loc[["general"], table.columns].set_axis(["not in the print"])})
    return [title, _plain(pd.concat([table, general]), 2), _bands(summary)]


def _predictions(results: pd.DataFrame) -> list[str]:
    wanted = ["series", "specimen", "P_exp_kN", *(f"P_{method}_kN" for method in LOAD_METHODS)]
    shown = results[[name for name in wanted if name in results]].head(_ROWS_SHOWN)
    title = f"Predicted loads, {len(shown)} of {len(results)} rows"
    paragraphs = [f"{title}\n{_plain(shown, 1)}"]
    xi = ratios(results)[list(LOAD_METHODS)]
    enough = xi.loc[:, xi.count() >= 2]
    if enough.empty:
        return [*paragraphs, "No statistics: they need P_exp_kN in two rows or more."]
    summary = summary_table(enough)
    return [
        *paragraphs,
        f"xi = P_exp / P_predicted\n{_plain(summary.drop(columns=_BANDS), 2)}",
        _bands(summary),
    ]


def _bands(summary: pd.DataFrame) -> str:
    low, high = ADEQUATE_BAND
    return (
        f"Share of tests with xi below {low}, from {low} to {high}, and above\n{_plain(summary[_BANDS], 1)}"
    )


def _plain(table: pd.DataFrame, decimals: int) -> str:
    unnamed = table.rename_axis([None] * table.index.nlevels)
    return unnamed.to_string(float_format=f"{{:.{decimals}f}}".format, na_rep="")


def _assumed(assumptions: Assumptions) -> str:
    return (
        f"Assumed: fy = {assumptions.fy:g} MPa where none is given; Es = {assumptions.Es / GPa:g} GPa; "
        f"secant with {assumptions.stiffness_factor:g} x gross EI;\n"
        f"pinned ends; stress block of NBR 6118:{assumptions.edition}; no partial factors;\n"
        "general with the non-linear concrete law of Eurocode 2, no creep and no imperfection."
    )


def _flag_counts(results: pd.DataFrame) -> list[str]:
    counts = Counter(flag for cell in results["flags"] for flag in cell.split(";"))
    lines = [
        f"{counts[flag]:5d}  {flag}: {meaning}"
        for flag, meaning in (FLAGS | DATA_FLAGS).items()
        if counts[flag]
    ]
    return ["\n".join(["Rows flagged (all are computed)", *lines])] if lines else []
