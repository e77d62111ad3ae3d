"""Bootstrap confidence intervals."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import stats

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.stats._samples import as_sample, label_numbers


class Interval(NamedTuple):
    """The ends of a confidence interval."""

    low: float
    high: float


def bootstrap_interval(
    values: ArrayLike,
    statistic: Callable[[Array], float] = np.mean,
    *,
    groups: ArrayLike | None = None,
    confidence: float = 0.95,
    resamples: int = 2000,
    seed: int = 0,
) -> Interval:
    """Percentile interval of `statistic`; the same seed gives the same interval.

    With `groups`, a label for each value, whole groups are drawn in place of single values.
    Use it when values of a group share their errors, as tests from one laboratory do.
    """
    sample = as_sample("values", values)
    Range(0.5, 0.999, mistaken_units={"percent": 0.01}).check("confidence", confidence)
    Range(100, 1e6).check("resamples", resamples)
    labels = np.arange(sample.size) if groups is None else _group_numbers(groups, sample.size)

    def of_draw(drawn: NDArray[np.intp]) -> float:
        times_drawn = np.bincount(drawn, minlength=labels.max() + 1)
        return statistic(np.repeat(sample, times_drawn[labels]))

    result = stats.bootstrap(
        (np.unique(labels),),
        of_draw,
        vectorized=False,
        n_resamples=resamples,
        batch=100,
        confidence_level=confidence,
        method="percentile",
        rng=np.random.default_rng(seed),
    )
    return Interval(*map(float, result.confidence_interval))


def _group_numbers(groups: ArrayLike, size: int) -> NDArray[np.intp]:
    numbers, names = label_numbers("groups", groups, size)
    if len(names) < 2:
        raise InputError("groups has one label, but at least 2 are needed")
    return numbers
