"""Chapter 4: the four methods on the database."""

from dataclasses import replace

import pandas as pd

from thesis_tools.columns import BASELINE, Assumptions, predict, ratios
from thesis_tools.stats import summary_table
from thesis_tools.studies.leite_2019._database import STUDY, database
from thesis_tools.tables import bundled

INFERRED_STIFFNESS_FACTOR = 0.5
"""Inferred, not printed: the share of the gross stiffness that gives the secant row of Table 4.2."""

LEITE_METHODS = ("linear", "secant", "curvature", "stiffness")
STATISTICS = ("min", "q1", "median", "q3", "max", "mean", "std", "cv_pct")

# The row of Table 4.2 that each computed method answers to.
PRINTED_ROW = {
    "linear": "linear",
    "secant": "secant",
    "secant_half": "secant",
    "curvature": "curvature",
    "stiffness": "stiffness",
}


def analyse(tests: pd.DataFrame | None = None, assumptions: Assumptions = BASELINE) -> pd.DataFrame:
    """`columns.predict` on `tests` (the database by default), by the four methods and one more.

    `secant_half` is the secant method with the inferred half of the gross stiffness.
    """
    tests = database() if tests is None else tests
    results = predict(tests, assumptions, methods=LEITE_METHODS)
    halved = predict(
        tests, replace(assumptions, stiffness_factor=INFERRED_STIFFNESS_FACTOR), methods=["secant"]
    )
    for pattern in ("P_{}_kN", "xi_{}"):
        secant, name = pattern.format("secant"), pattern.format("secant_half")
        results = results.drop(columns=name, errors="ignore")
        results.insert(list(results.columns).index(secant) + 1, name, halved[secant])
    return results


def table_4_2(results: pd.DataFrame | None = None) -> pd.DataFrame:
    """Table 4.2 with each printed row above its recomputed ones, indexed by method and origin."""
    computed = summary_table(ratios(analyse() if results is None else results))
    printed = bundled(STUDY, "table_4_2").set_index("method")
    rows = {}
    for method, printed_row in PRINTED_ROW.items():
        rows[printed_row, "printed"] = printed.loc[printed_row]
        rows[printed_row, "computed" if method == printed_row else "0.5 EI (inferred)"] = computed.loc[method]
    return pd.DataFrame(rows).T[list(STATISTICS)].astype(float).rename_axis(["method", "origin"])
