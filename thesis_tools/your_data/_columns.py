"""Column tests."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

import numpy as np
import pandas as pd

from thesis_tools._arrays import Floats
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools._progress import progress
from thesis_tools.columns import Assumptions, Column, from_table, predict, ratios
from thesis_tools.columns._flags import FLAGS
from thesis_tools.columns._relations import LOAD_METHODS
from thesis_tools.columns._table import BASELINE
from thesis_tools.tables._reader.sources import Source
from thesis_tools.units import GPa, kN
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, ratio_sections
from thesis_tools.your_data._fields import COLUMNS
from thesis_tools.your_data._running import AS_SAVED, ReadOptions, run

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
    """
    done = run(source, COLUMNS, options, lambda table: _predict_in_batches(table, assumptions))
    results = done.value
    for name, method in (own_methods or {}).items():
        results = _with_own_method(results, name, method, assumptions)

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
    return done.analysis("columns", "Column tests", results, sections, roles={"methods": methods})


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


def _predict_in_batches(table: pd.DataFrame, assumptions: Assumptions) -> pd.DataFrame:
    # Checking the whole table first reports every problem before the long part starts.
    from_table(table, assumptions)
    starts = range(0, len(table), _ROWS_AT_ONCE)
    batches = (table.iloc[start : start + _ROWS_AT_ONCE] for start in starts)
    return pd.concat(
        predict(batch, assumptions) for batch in progress(batches, "predicting", "batches", len(starts))
    )


def _with_own_method(
    results: pd.DataFrame, name: str, method: Method, assumptions: Assumptions
) -> pd.DataFrame:
    if name in (*LOAD_METHODS, "exp"):
        raise InputError(f"own method {name!r} has a name that is taken; choose another")
    load = Range(0, np.inf, "N").check(f"the load from {name}", method(from_table(results, assumptions)))
    if np.shape(load) != (len(results),):
        raise InputError(
            f"{name} returned shape {np.shape(load)}, but it must give a load for each of {len(results)} rows"
        )
    load = np.asarray(load) / (assumptions.gamma_f * kN)
    xi = results.get("P_exp_kN", np.nan) / np.where(load > 0, load, np.nan)
    return results.assign(**{f"P_{name}_kN": load, f"xi_{name}": xi})
