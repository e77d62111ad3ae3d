"""The exercises of the five notebooks."""

from dataclasses import replace

from scipy.optimize import brentq

from thesis_tools.columns import (
    Assumptions,
    Column,
    general_method,
    predict,
    total_moment,
    ultimate_load,
    with_mean_laws,
)
from thesis_tools.sections import interaction_diagram, ultimate_state
from thesis_tools.stats import anova, summarise, t_test
from thesis_tools.studies._exercises import Exercise, mark
from thesis_tools.studies.leite_2019._database import database, specimen
from thesis_tools.units import kN, kNm, m


def check(exercise: str, answer: float | None) -> None:
    """Print whether `answer` is right for that exercise of the notebooks, such as "2.1"."""
    print(mark(_EXERCISES, exercise, answer))


def _column() -> Column:
    return specimen("Dantas (2006)", "PFN30-3")[0]


def _force_at_x_80() -> float:
    return float(ultimate_state(_column().section, 80).axial_force) / kN


def _balanced_eccentricity() -> float:
    balanced = interaction_diagram(_column().section).points["balanced"]
    return float(balanced.moment / balanced.axial_force)


def _length_that_costs_a_tenth() -> float:
    column = _column()
    target = 0.9 * ultimate_load(column, "linear")

    def excess(length: float) -> float:
        return float(ultimate_load(replace(column, length=length), "secant") - target)

    return brentq(excess, 0.5 * m, 5 * m, xtol=1) / m


def _slender_linear_unsafe_share() -> float:
    results = predict(database(), methods=["linear"])
    return summarise(results.loc[results["slenderness"] > 60, "xi_linear"]).unsafe_pct


def _high_strength_mean(edition: int) -> float:
    results = predict(database(), Assumptions(edition=edition), methods=["stiffness"])
    return summarise(results.loc[results["fc_MPa"] >= 75, "xi_stiffness"]).mean


def _load_in_double_curvature() -> float:
    return float(general_method(with_mean_laws(_column()), top_eccentricity=-15).load) / kN


def _general_unsafe_share() -> float:
    results = predict(database().query("slenderness > 60"), methods=["general"])
    return summarise(results["xi_general"]).unsafe_pct


def _share_between_series() -> float:
    results = predict(database(duplicates=False), methods=["linear"])
    return 100 * anova(dict(list(results.groupby("series")["xi_linear"]))).eta_squared


def _gap_in_stocky_columns() -> float:
    stocky = predict(database(duplicates=False).query("slenderness <= 35"), methods=["linear", "stiffness"])
    return t_test(stocky["xi_stiffness"], stocky["xi_linear"], "paired").difference


_EXERCISES = {
    "2.1": Exercise(
        _force_at_x_80, "kN", 2, "Both layers are elastic, and only the top one is inside the block."
    ),
    "2.2": Exercise(_balanced_eccentricity, "mm", 0.5, "Divide the moment at point C by its axial force."),
    "2.3": Exercise(
        _length_that_costs_a_tenth, "m", 0.05, "Find where the secant load is 0.9 times the linear one."
    ),
    "3.1": Exercise(
        lambda: float(total_moment(_column(), 700 * kN, "curvature")) / kNm,
        "kN.m",
        0.2,
        "At this load nu is above 0.5, so the curvature is below its cap.",
    ),
    "3.2": Exercise(
        lambda: float(total_moment(replace(_column(), length=2 * m), 255 * kN, "stiffness")) / (255 * kN),
        "mm",
        0.3,
        "Find the new slenderness, solve the quadratic for t, and multiply by h.",
    ),
    "4.1": Exercise(
        _slender_linear_unsafe_share, "%", 0.5, "Keep slenderness above 60, then count xi below 0.85."
    ),
    "4.2": Exercise(
        lambda: _high_strength_mean(2014), "", 0.01, "Keep fc of 75 MPa or more, then average xi_stiffness."
    ),
    "4.3": Exercise(
        lambda: _high_strength_mean(2023), "", 0.01, "Analyse again with Assumptions(edition=2023)."
    ),
    "5.1": Exercise(_load_in_double_curvature, "kN", 3, "Opposite sides mean a negative top_eccentricity."),
    "5.2": Exercise(_general_unsafe_share, "%", 0.5, "Keep slenderness above 60, then count xi below 0.85."),
    "6.1": Exercise(_share_between_series, "%", 0.5, "Group xi_linear by series, and read eta_squared."),
    "6.2": Exercise(_gap_in_stocky_columns, "", 0.003, "Keep slenderness up to 35; the test is paired."),
}
