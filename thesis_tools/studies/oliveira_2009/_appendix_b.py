"""Appendix B: the 144 comparisons of Model 1 with Model 2, from their printed totals."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from thesis_tools.stats import Kind, Totals, anova, t_test
from thesis_tools.studies._printed import last_digit
from thesis_tools.studies.oliveira_2009._print import printed_rows

RESULTS = ("F", "p", "p_one_tailed")
# Inferred from the printed p of their small samples; the text mentions only the pooled test.
UNEQUAL_VARIANCES = ("jardim_portugal", "costa_do_sol")
_LABELS = ["section", "building", "storeys", "quantity", "subject", "n"]
_TOTALS = ["sum_1", "variance_1", "sum_2", "variance_2"]


def appendix_b() -> pd.DataFrame:
    """The 143 comparisons whose totals survive, with `F`, `p` and `p_one_tailed` recomputed.

    Most totals are truncated, so each result also has the range, `_low` to `_high`, that their lost
    digits allow. The text holds two readings of each printed result: `_printed` is the one nearer to that
    range, and `_agrees` says whether it meets it. `p_one_tailed` takes the side that the data suggest.
    """
    rows = [_recompute(row) for row in printed_rows("appendix_b") if row["variance_1"]]
    return pd.DataFrame(rows).astype(
        {"storeys": int, "n": int}
        | dict.fromkeys([*_TOTALS, *(f"{name}_printed" for name in RESULTS)], float)
    )


def span(printed: str) -> tuple[float, float]:
    """The values that could print like this, whether rounded or truncated."""
    return float(printed) - last_digit(printed) / 2, float(printed) + last_digit(printed)


def nearer_reading(row: Mapping[str, str], name: str, low: float, high: float) -> tuple[str | None, bool]:
    """Of the two readings of a cell, the one nearer to the range, and whether it meets that range."""
    readings = [cell for cell in (row[f"{name}_again"], row[name]) if cell]
    if not readings:
        return None, False
    misses = [max(span(cell)[0] - high, low - span(cell)[1], 0) for cell in readings]
    return readings[int(np.argmin(misses))], min(misses) == 0


def results_and_ranges(row: Mapping[str, str]) -> dict[str, tuple[float, float, float]]:
    """For each result: its value from the totals as printed, and the lowest and highest that they allow."""
    n, (sum_1, variance_1, sum_2, variance_2) = int(row["n"]), (span(row[name]) for name in _TOTALS)
    first, second = (Totals(n, float(row[f"sum_{k}"]), float(row[f"variance_{k}"])) for k in "12")
    kind: Kind = "welch" if row["building"] in UNEQUAL_VARIANCES else "student"
    df = round(t_test(first, second, kind).df)

    def results(a: Totals, b: Totals) -> tuple[float, float, float]:
        overall, test = anova([a, b]), replace(t_test(a, b, "student"), df=df)
        return overall.F, overall.p, test.p / 2

    least, most = (
        max(sum_1[0] - sum_2[1], sum_2[0] - sum_1[1], 0),
        max(sum_1[1] - sum_2[0], sum_2[1] - sum_1[0]),
    )
    weakest = results(Totals(n, least, variance_1[1]), Totals(n, 0, variance_2[1]))
    strongest = results(Totals(n, most, variance_1[0]), Totals(n, 0, variance_2[0]))
    return {
        name: (value, min(ends), max(ends))
        for name, value, *ends in zip(RESULTS, results(first, second), weakest, strongest, strict=True)
    }


def p_values_of(F: float, row: Mapping[str, str]) -> dict[str, float]:
    """The two p that belong to a given F, with the degrees of freedom of that comparison."""
    n, variances = int(row["n"]), [float(row[f"variance_{k}"]) for k in "12"]
    gap = np.sqrt(F * n * sum(variances))
    with_that_gap = {**row, "sum_1": f"{gap:.12e}", "sum_2": "0e-20"}
    return {name: value for name, (value, _, _) in results_and_ranges(with_that_gap).items() if name != "F"}


def _recompute(row: Mapping[str, str]) -> dict[str, Any]:
    found: dict[str, Any] = {name: row[name] for name in (*_LABELS, *_TOTALS)}
    for name, (value, low, high) in results_and_ranges(row).items():
        reading, agrees = nearer_reading(row, name, low, high)
        found |= {name: value, f"{name}_low": low, f"{name}_high": high}
        found |= {f"{name}_printed": reading, f"{name}_agrees": agrees}
    return found
