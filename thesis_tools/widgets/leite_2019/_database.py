"""The database of column tests, filtered."""

from dataclasses import replace
from functools import cache, lru_cache

import pandas as pd
from matplotlib.figure import Figure

from thesis_tools._errors import InputError
from thesis_tools.columns import Assumptions, known_methods, predict
from thesis_tools.figures.ratios import plot_trend
from thesis_tools.figures.statistics_sketches import sketch_specimens
from thesis_tools.stats import summarise
from thesis_tools.studies import leite_2019
from thesis_tools.tables import bundled
from thesis_tools.widgets._controls import Choice, Slider, Span, Switch
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.leite_2019._shared import STIFFNESS

_VARIABLES = {
    "slenderness": "slenderness",
    "fc (MPa)": "fc_MPa",
    "e/d": "e_over_d",
    "longitudinal steel (%)": "rho_l_pct",
    "ties (%)": "rho_w_pct",
}
_FACTORS = {
    "off": Assumptions(),
    "materials (1.4, 1.15)": Assumptions(gamma_c=1.4, gamma_s=1.15),
    "materials and load (1.4)": Assumptions(gamma_c=1.4, gamma_s=1.15, gamma_f=1.4),
}
_LEITES = ("curvature", "stiffness", "secant", "linear")
_tests = cache(leite_2019.database)


@lru_cache(maxsize=32)
def _results(method: str, fy: float, stiffness_factor: float, factors: str) -> pd.DataFrame:
    assumptions = replace(_FACTORS[factors], fy=fy, stiffness_factor=stiffness_factor)
    return predict(_tests(), assumptions, methods=[method])


def _draw_database(
    figure: Figure,
    method: str,
    against: str,
    series: str,
    slenderness: tuple[float, float],
    fc: tuple[float, float],
    e_over_d: tuple[float, float],
    fy: float,
    stiffness_factor: float,
    factors: str,
    duplicates: bool,
) -> str:
    results = _results(method, fy, stiffness_factor, factors)
    chosen = results[
        results["slenderness"].between(*slenderness)
        & results["fc_MPa"].between(*fc)
        & results["e_over_d"].between(*e_over_d)
        & ((results["series"] == series) | (series == "all"))
        & ((results["duplicate_of"] == "") | duplicates)
    ]
    variable, xi = _VARIABLES[against], f"xi_{method}"
    left_out = int(chosen[xi].isna().sum())
    chosen = chosen.dropna(subset=xi)
    if len(chosen) < 2:
        raise InputError(f"these filters keep {len(chosen)} test(s), and statistics need 2; widen them")
    left, ax = figure.subplots(1, 2, width_ratios=(1, 2.6))
    extremes = chosen.loc[[chosen[xi].idxmin(), chosen[xi].idxmax()]]
    labels = [
        f"{word}\nξ = {ratio:.2f}" for word, ratio in zip(("lowest", "highest"), extremes[xi], strict=True)
    ]
    sketch_specimens(extremes, labels, tallest=results["L_mm"].max(), upright=False, ax=left)
    if len(chosen) < len(results):
        ax.plot(results[variable], results[xi], ".", color="0.78", markersize=3, label="filtered out")
        ax.legend(loc="upper right")
    plot_trend(chosen[variable], chosen[xi], method=method, xlabel=against, ax=ax)
    summary = summarise(chosen[xi])
    note = f" ({left_out} left out)" if left_out else ""
    lowest, highest = extremes["series"] + " " + extremes["specimen"]
    return (
        f"{summary.n} tests{note}: mean ξ {summary.mean:.2f}, CV {summary.cv_pct:.1f} %; "
        f"{summary.unsafe_pct:.0f} % unsafe, {summary.adequate_pct:.0f} % adequate, "
        f"{summary.conservative_pct:.0f} % conservative.\n"
        f"Drawn: the lowest ξ, {lowest}, and the highest, {highest}."
    )


database_explorer = Explorer(
    _draw_database,
    {
        "method": Choice(
            "method", tuple(dict.fromkeys((*_LEITES, *(method.name for method in known_methods()))))
        ),
        "against": Choice("plot against", tuple(_VARIABLES)),
        "series": Choice("series", ("all", *bundled("leite-2019", "table_4_1")["series"])),
        "slenderness": Span("slenderness", 10, 105, 1),
        "fc": Span("fc (MPa)", 10, 115, 1),
        "e_over_d": Span("e/d", 0, 1.55, 0.05),
        "fy": Slider("assumed fy (MPa)", 300, 700, 10, 500),
        "stiffness_factor": STIFFNESS,
        "factors": Choice("partial factors", tuple(_FACTORS)),
        "duplicates": Switch("keep the 17 duplicates", True),
    },
    (8.8, 3.8),
)
