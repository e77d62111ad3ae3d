"""The exercises on the database and its statistics."""

from thesis_tools.columns import (
    Assumptions,
    predict,
)
from thesis_tools.stats import anova, summarise, t_test
from thesis_tools.studies._exercises import Exercise
from thesis_tools.studies.leite_2019._database import database


def _slender_linear_unsafe_share() -> float:
    results = predict(database(), methods=["linear"])
    return summarise(results.loc[results["slenderness"] > 60, "xi_linear"]).unsafe_pct


def _high_strength_mean(edition: int) -> float:
    results = predict(database(), Assumptions(edition=edition), methods=["stiffness"])
    return summarise(results.loc[results["fc_MPa"] >= 75, "xi_stiffness"]).mean


def _share_between_series() -> float:
    results = predict(database(duplicates=False), methods=["linear"])
    return 100 * anova(dict(list(results.groupby("series")["xi_linear"]))).eta_squared


def _gap_in_stocky_columns() -> float:
    stocky = predict(database(duplicates=False).query("slenderness <= 35"), methods=["linear", "stiffness"])
    return t_test(stocky["xi_stiffness"], stocky["xi_linear"], "paired").difference


EXERCISES = {
    "4.1": Exercise(
        _slender_linear_unsafe_share, "%", 0.5, "Keep slenderness above 60, then count xi below 0.85."
    ),
    "4.2": Exercise(
        lambda: _high_strength_mean(2014), "", 0.01, "Keep fc of 75 MPa or more, then average xi_stiffness."
    ),
    "4.3": Exercise(
        lambda: _high_strength_mean(2023), "", 0.01, "Analyse again with Assumptions(edition=2023)."
    ),
    "6.1": Exercise(_share_between_series, "%", 0.5, "Group xi_linear by series, and read eta_squared."),
    "6.2": Exercise(_gap_in_stocky_columns, "", 0.003, "Keep slenderness up to 35; the test is paired."),
}
