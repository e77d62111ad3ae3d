"""What the analyses of tests share: the score xi = test load / predicted load, and a user's own methods."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools.stats import ADEQUATE_BAND, rank_methods, summary_table
from thesis_tools.your_data._analysis import Section

_BANDS = ["unsafe_pct", "adequate_pct", "conservative_pct"]


def scored(xi: pd.DataFrame) -> pd.DataFrame:
    """The columns of ratios that have two values or more."""
    return xi.loc[:, xi.count() >= 2]


def ratio_sections(xi: pd.DataFrame, title: str) -> list[Section]:
    if (enough := scored(xi)).empty:
        return [Section("No statistics: they need a test load in two rows or more.")]
    summary = summary_table(enough).sort_values("cv_pct", kind="stable")
    ranked = ", least scatter first" if len(summary) > 1 else ""
    return [Section(title + ranked, summary.drop(columns=_BANDS)), band_section(summary)]


def ranking_sections(xi: pd.DataFrame, series: pd.Series | None, labels: Mapping[str, str]) -> list[Section]:
    """The methods' CVs with their intervals over `series`, and what those allow one to claim."""
    if len((enough := scored(xi)).columns) < 2:
        return []
    named = series is not None and series.notna().any()
    # Tests with no series count as one more series.
    groups = (
        series.astype(object).fillna("(none)").astype(str).to_numpy()
        if series is not None and named
        else None
    )
    ranking = rank_methods(enough, groups)
    shown = ranking.table[["n", "left_out", "cv_pct", "cv_low", "cv_high", "gap_pct", "gap_low", "gap_high"]]
    title = "Ranking by CV, with 95 % intervals; gap is the CV less the first method's, on their shared tests"
    table = [Section(title, shown, ".1f")] if shown["cv_low"].notna().any() else []
    return [*table, Section(ranking.verdict(labels))]


def band_section(summary: pd.DataFrame) -> Section:
    low, high = ADEQUATE_BAND
    return Section(
        f"Share of tests with xi below {low}, from {low} to {high}, and above", summary[_BANDS], ".1f"
    )


def own_load_warnings(name: str, loads: Array, reference: Array) -> list[str]:
    """Doubts about the `loads` from a user's method. `reference` holds another method's. Both are in N.

    NaN says that a row is outside the method's scope.
    """
    warnings = []
    if np.isnan(loads).all():
        warnings.append(f"{name} gave no load for any row, so it is missing from the statistics")
    comparable = (loads > 0) & (reference > 0)
    if comparable.any() and (times := float(np.median(reference[comparable] / loads[comparable]))) > 50:
        warnings.append(
            f"the loads from {name} are about {times:.0f} times smaller than the others; "
            "a method must return N, and these look like kN"
        )
    return warnings
