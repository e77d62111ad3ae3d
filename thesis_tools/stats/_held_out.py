"""Scoring a fitted method on series of tests that it has not seen."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.stats._ratios import RATIO, RatioSummary, summarise
from thesis_tools.stats._samples import as_sample, column_of, label_numbers

Predict: TypeAlias = Callable[[pd.DataFrame], ArrayLike]


@dataclass(frozen=True, eq=False)
class HeldOutScore:
    """`xi` is measured over predicted for each test, from the fit that had not seen its `series`."""

    xi: "pd.Series[float]"
    series: "pd.Series[str]"

    @property
    def summary(self) -> RatioSummary:
        """Of the tests that have a prediction."""
        return summarise(self.xi.dropna())

    @property
    def by_series(self) -> pd.DataFrame:
        each = self.xi.groupby(self.series.to_numpy(), sort=False)
        return pd.DataFrame(
            {"n": each.count(), "mean": each.mean(), "cv_pct": 100 * each.std() / each.mean()}
        )


def leave_one_series_out(
    fit: Callable[[pd.DataFrame], Predict],
    tests: pd.DataFrame,
    *,
    measured: str = "P_exp_kN",
    series: str | ArrayLike = "series",
) -> HeldOutScore:
    """Fit on all series but one, predict that one, and repeat for every series.

    `fit(training)` returns a function that predicts `measured`, in its unit, for each row of a table; NaN
    leaves a row out. That table lacks `measured` and the ratios (`xi`, `xi_*`), which would give the answer
    away. `series` is a column's name or a label for each row.
    """
    truth = as_sample(measured, column_of(tests, measured), allowed=RATIO)
    labels = column_of(tests, series) if isinstance(series, str) else series
    numbers, names = label_numbers("series", labels, len(tests))
    if len(names) < 2:
        raise InputError("series has one label, but leaving one out needs at least 2")
    answers = [name for name in tests.columns if name == measured or str(name).split("_")[0] == "xi"]
    predicted = np.full(len(tests), np.nan)
    for number, name in enumerate(names):
        unseen = numbers == number
        predict = fit(tests[~unseen].copy())
        if not callable(predict):
            raise InputError(f"fit returned {type(predict).__name__}, but it must return a function")
        predicted[unseen] = _checked(predict(tests[unseen].drop(columns=answers)), int(unseen.sum()), name)
    return HeldOutScore(
        pd.Series(truth / predicted, tests.index, name="xi"),
        pd.Series([names[number] for number in numbers], tests.index, name="series"),
    )


def _checked(predictions: ArrayLike, tests: int, series: str) -> Array:
    values = np.asarray(predictions, dtype=float).ravel()
    if values.size != tests:
        raise InputError(f"there are {values.size} prediction(s) for the {tests} test(s) of {series}")
    if (impossible := (values <= 0) | np.isinf(values)).any():
        raise InputError(
            f"a prediction for {series} is {values[impossible][0]:g}, but it must be positive and finite, "
            "or NaN to leave the test out"
        )
    return values
