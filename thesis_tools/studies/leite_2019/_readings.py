"""Table 4.2 under each way of reading what the text leaves open."""

from dataclasses import replace

import pandas as pd

from thesis_tools._arrays import Floats
from thesis_tools.columns import from_table, ultimate_load
from thesis_tools.stats import summary_table
from thesis_tools.studies.leite_2019._analysis import INFERRED_STIFFNESS_FACTOR, STATISTICS
from thesis_tools.studies.leite_2019._database import STUDY, database
from thesis_tools.tables import bundled
from thesis_tools.units import kN

_ON_THE_SCALE_OF_XI = ["min", "q1", "median", "q3", "max", "mean", "std"]

_LABELS = {
    "linear": ("linear", ""),
    "secant": ("secant", "gross EI, as stated"),
    "secant_0.7": ("secant", "0.7 EI"),
    "secant_0.6": ("secant", "0.6 EI"),
    "secant_half": ("secant", "0.5 EI"),
    "secant_d": ("secant", "I = b d³/12"),
    "curvature": ("curvature", ""),
    "stiffness": ("stiffness", ""),
}


def predicted_kN(tests: pd.DataFrame, *, deduct_bars: bool) -> pd.DataFrame:
    """A column for each method, and for each reading of the secant method's stiffness.

    Section 2.1.1 deducts the concrete that the bars displace. Section 3.1, which sets out the model
    for the database, does not.
    """
    column = from_table(tests)
    column = replace(column, section=replace(column.section, deduct_bars=deduct_bars))
    stiffness_factors: dict[str, Floats] = {
        "secant_0.7": 0.7,
        "secant_0.6": 0.6,
        "secant_half": INFERRED_STIFFNESS_FACTOR,
        "secant_d": ((tests["d_mm"] / tests["h_mm"]) ** 3).to_numpy(),
    }
    loads = {
        name: ultimate_load(column, method, stiffness_factor=stiffness_factors.get(name, 1.0)) / kN
        for name, (method, _) in _LABELS.items()
    }
    return pd.DataFrame(loads, index=tests.index)


def table_4_2_readings() -> pd.DataFrame:
    """Table 4.2 with the displaced concrete deducted and not, and with five stiffnesses for the secant row.

    `gap` is the mean distance from the printed row over its seven statistics on the scale of xi.
    """
    tests = database()
    printed = bundled(STUDY, "table_4_2").set_index("method")[_ON_THE_SCALE_OF_XI]
    summaries = {
        bars: summary_table(predicted_kN(tests, deduct_bars=deduct).rdiv(tests["P_exp_kN"], axis=0))
        for bars, deduct in (("deducted", True), ("not deducted", False))
    }
    rows = {
        (*label, bars): summary.loc[name, list(STATISTICS)]
        for name, label in _LABELS.items()
        for bars, summary in summaries.items()
    }
    table = pd.DataFrame(rows).T.rename_axis(["method", "stiffness", "displaced concrete"])
    gaps = table[_ON_THE_SCALE_OF_XI].sub(printed, level="method", axis=0).abs()
    return table.assign(gap=gaps.mean(axis=1))
