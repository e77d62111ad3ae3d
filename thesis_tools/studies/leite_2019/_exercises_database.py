"""The exercises on the database and its statistics."""

import math

import numpy as np
import pandas as pd

from thesis_tools.columns import Assumptions, predict
from thesis_tools.stats import Anova, anova, summarise, t_test
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019._database import database

# Exercise 4.6: a method's mean and CV, and the standard deviations below the mean that leave out 5 %.
_MEAN, _CV, _Z_5 = 0.99, 0.16, 1.645
# Exercise 6.5: the standard deviations of a laboratory's shared error, and of each test's own.
_SHARED, _OWN = 0.10, 0.12


def _xi(method: str, where: str, *, edition: int = 2014, duplicates: bool = True) -> "pd.Series[float]":
    tests = database(duplicates=duplicates).query(where)
    return predict(tests, Assumptions(edition=edition), methods=[method])[f"xi_{method}"]


def _share_between_series() -> float:
    results = predict(database(duplicates=False), methods=["linear"])
    return 100 * anova(dict(list(results.groupby("series")["xi_linear"]))).eta_squared


def _gap_in_stocky_columns() -> float:
    stiffness, linear = (_xi(m, "slenderness <= 35", duplicates=False) for m in ("stiffness", "linear"))
    return t_test(stiffness, linear, "paired").difference


def _cv_of_dantas(ddof: int) -> float:
    xi = _xi("curvature", "series == 'Dantas (2006)'")
    return float(100 * np.std(xi, ddof=ddof) / xi.mean())


def _three_series() -> Anova:
    names = ("Chan (1972)", "Cho & Lee (1988)", "Kim (2007)")
    return anova([_xi("stiffness", f"series == '{name}'").head(3).round(2) for name in names])


def _fractile() -> float:
    return _MEAN - _Z_5 * _CV * _MEAN


def _standard_error(laboratories: int, tests: int) -> float:
    return math.sqrt(_SHARED**2 / laboratories + _OWN**2 / tests)


DATABASE_EXERCISES = {
    "4.1": Exercise(
        lambda: summarise(_xi("linear", "slenderness > 60")).unsafe_pct,
        "%",
        0.5,
        "Keep slenderness above 60, then count xi below 0.85.",
    ),
    "4.2": Exercise(
        lambda: _xi("stiffness", "fc_MPa >= 75").mean(),
        "",
        0.01,
        "Keep fc of 75 MPa or more, then average xi_stiffness.",
    ),
    "4.3": Exercise(
        lambda: _xi("stiffness", "fc_MPa >= 75", edition=2023).mean(),
        "",
        0.01,
        "Analyse again with Assumptions(edition=2023).",
    ),
    "4.4": Exercise(
        lambda: _cv_of_dantas(ddof=1),
        "%",
        0.5,
        "Divide each test load by its prediction, then follow equations (2) and (3).",
        [Mistake(lambda: _cv_of_dantas(ddof=0), "Divide the sum of the squares by n - 1 = 4, not by 5.")],
    ),
    "4.6a": Exercise(lambda: _CV * _MEAN, "", 0.003, "The CV is the standard deviation over the mean."),
    "4.6b": Exercise(
        _fractile,
        "",
        0.01,
        "Take 1.645 standard deviations from the mean.",
        [Mistake(lambda: 2 * _MEAN - _fractile(), "The dangerous ratios are the low ones, so subtract.")],
    ),
    "4.6c": Exercise(
        lambda: 1 / _fractile(),
        "",
        0.02,
        "Dividing a prediction by a factor multiplies its xi by that factor.",
        [Mistake(_fractile, "That would make the predictions larger. The factor is its inverse.")],
    ),
    "6.1": Exercise(_share_between_series, "%", 0.5, "Group xi_linear by series, and read eta_squared."),
    "6.2": Exercise(_gap_in_stocky_columns, "", 0.003, "Keep slenderness up to 35; the test is paired."),
    "6.3": Exercise(
        lambda: _three_series().eta_squared,
        "",
        0.01,
        "Find the two sums of squares by equation (1), then use (3).",
        [
            Mistake(
                lambda: 1 / (1 + 3 * _three_series().ss_within / _three_series().ss_between),
                "Each series' squared distance counts once for each of its 3 tests.",
            ),
            Mistake(lambda: _three_series().F, "That is F. The question asks for a share of the total."),
        ],
    ),
    "6.5a": Exercise(
        lambda: _standard_error(300, 300), "", 0.0003, "With no laboratories, both errors are divided by 300."
    ),
    "6.5b": Exercise(
        lambda: _standard_error(6, 300),
        "",
        0.001,
        "In equation (6), k is 6 and N is 300.",
        [Mistake(lambda: _standard_error(6, 50), "N is the number of all the tests, 6 x 50 = 300.")],
    ),
    "6.5c": Exercise(
        lambda: math.ceil((_standard_error(1, 5) / 0.02) ** 2),
        "",
        0.4,
        "Put N = 5 k into equation (6), solve for k, and round up to a whole laboratory.",
    ),
}
