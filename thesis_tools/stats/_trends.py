"""Least-squares straight lines."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from thesis_tools._arrays import Array, Floats
from thesis_tools._errors import InputError
from thesis_tools.stats._samples import as_sample


@dataclass(frozen=True)
class Trend:
    """The line y = intercept + slope x. Call it to evaluate it.

    `r_squared` compares the line with the mean of y, so a line forced through the origin can score below 0.
    """

    slope: float
    intercept: float
    r_squared: float

    def __call__(self, x: Floats) -> Floats:
        return self.intercept + self.slope * x


def trend(x: ArrayLike, y: ArrayLike) -> Trend:
    """The best straight line through the points."""
    x, y = _pairs(x, y)
    fit = stats.linregress(x, y)
    return _scored(float(fit.slope), float(fit.intercept), x, y)


def trend_through_origin(x: ArrayLike, y: ArrayLike) -> Trend:
    """The best line y = slope x. The largest points weigh the most."""
    x, y = _pairs(x, y)
    return _scored(float(x @ y / (x @ x)), 0.0, x, y)


def _pairs(x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
    xs, ys = as_sample("x", x), as_sample("y", y)
    if xs.size != ys.size:
        raise InputError(f"x has {xs.size} values and y has {ys.size}, but they must be pairs")
    for name, values in (("x", xs), ("y", ys)):
        if np.ptp(values) == 0:
            raise InputError(f"{name} is {values[0]:g} throughout, but a trend needs it to vary")
    return xs, ys


def _scored(slope: float, intercept: float, x: Array, y: Array) -> Trend:
    residual = np.sum((y - intercept - slope * x) ** 2)
    return Trend(slope, intercept, float(1 - residual / np.sum((y - y.mean()) ** 2)))
