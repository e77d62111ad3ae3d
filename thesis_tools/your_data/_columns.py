"""Column tests."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

import numpy as np
import pandas as pd

from thesis_tools._arrays import Floats
from thesis_tools._progress import progress
from thesis_tools.columns import (
    BASELINE,
    COLUMN_TESTS,
    FLAGS,
    LOAD_METHODS,
    Assumptions,
    Column,
    from_table,
    predict,
    ratios,
)
from thesis_tools.methods import own_records
from thesis_tools.tables import Checked, ReadOptions, Source
from thesis_tools.units import GPa, kN
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, flag_warnings
from thesis_tools.your_data._ratios import own_loads, ratio_sections, scored
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data.charts import Chart, Panels, Ratios, Trend

Method: TypeAlias = Callable[[Column], Floats]

_ROWS_SHOWN = 12
_ROWS_AT_ONCE = 1024


def analyse_columns(
    source: Source,
    assumptions: Assumptions = BASELINE,
    *,
    own_methods: Mapping[str, Method] | None = None,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Predict the failure load of each column by every method, and score the methods against the tests.

    Each of `own_methods` takes a `Column` that holds all the rows as arrays, and returns their loads in N.
    It may return NaN for a row outside its scope, which leaves that row out of its statistics.
    """
    own = own_records(own_methods, (*LOAD_METHODS, "exp"))
    with accepted(source, COLUMN_TESTS, options) as file:
        results = _predict_in_batches(file.rows, assumptions)
    warnings = flag_warnings(results, FLAGS, "odd_test_load")
    for method in own:
        returned = method.function(from_table(file.rows, assumptions))
        load, remarks = own_loads(method.name, returned, results["P_linear_kN"].to_numpy() * kN)
        load = load / (assumptions.gamma_f * kN)
        xi = file.rows["P_exp_kN"] / np.where(load > 0, load, np.nan)
        results = results.assign(**{f"P_{method.name}_kN": load, f"xi_{method.name}": xi})
        warnings += remarks

    methods = [*LOAD_METHODS, *(own_methods or {})]
    loads = [f"P_{method}_kN" for method in methods]
    shown = results[[name for name in ("series", "specimen", "P_exp_kN") if name in results] + loads]
    sections = [
        Section(
            f"Loads in kN, {min(len(shown), _ROWS_SHOWN)} of {len(shown)} rows",
            shown.head(_ROWS_SHOWN).rename(columns=lambda name: name.removeprefix("P_").removesuffix("_kN")),
            ".1f",
        ),
        *ratio_sections(ratios(results)[methods], "xi = P_exp / P_predicted"),
        assumed(assumptions),
        *flag_sections(results, FLAGS),
    ]
    return file.analysis("Column tests", results, sections, ratio_charts(results, methods), warnings)


def ratio_charts(results: pd.DataFrame, methods: Sequence[str]) -> list[Chart]:
    if (xi := scored(ratios(results)[list(methods)])).empty:
        return []
    slenderness = results["L_mm"] * 12**0.5 / results["h_mm"]
    trends = [Trend(method, "slenderness λ", slenderness, xi[method]) for method in xi.columns]
    return [
        Ratios("Test load over predicted load", xi),
        Panels("Trend with slenderness; the grey band is the adequate one", trends),
    ]


def assumed(assumptions: Assumptions) -> Section:
    factors = (assumptions.gamma_c, assumptions.gamma_s, assumptions.gamma_f)
    safety = "gamma_c {:g}, gamma_s {:g}, gamma_f {:g}".format(*factors)
    return Section(
        f"Assumed: fy = {assumptions.fy:g} MPa where none is given; Es = {assumptions.Es / GPa:g} GPa; "
        f"pinned ends; {'no partial factors' if factors == (1, 1, 1) else safety}; "
        f"secant with {assumptions.stiffness_factor:g} x gross EI; "
        f"stress block of NBR 6118:{assumptions.edition}; "
        "general with the non-linear concrete law of Eurocode 2, no creep and no imperfection."
    )


def _predict_in_batches(tests: Checked, assumptions: Assumptions) -> pd.DataFrame:
    starts = range(0, len(tests), _ROWS_AT_ONCE)
    batches = (tests.rows(slice(start, start + _ROWS_AT_ONCE)) for start in starts)
    return pd.concat(
        predict(batch, assumptions) for batch in progress(batches, "predicting", "batches", len(starts))
    )
