"""A normal distribution fitted to a sample: its quantiles, its coverage, and whether it fits."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range, check_choice
from thesis_tools._errors import InputError
from thesis_tools.stats._samples import as_sample

_LEVEL = Range(0.001, 0.5, mistaken_units={"percent": 0.01})
_DRAWS = 9999
_LARGEST_SIMULATED = 500


@dataclass(frozen=True)
class Coverage:
    """The share of values on one side of a limit: by the fitted `normal`, and as `counted`."""

    normal: float
    counted: float


@dataclass(frozen=True)
class NormalityTest:
    """`statistic` is D, the largest gap between the two cumulative curves; above `limit` it rejects."""

    statistic: float
    limit: float
    p: float

    @property
    def rejected(self) -> bool:
        return self.statistic > self.limit


def normal_quantile(values: ArrayLike, probability: float) -> float:
    """The value below which the fitted normal has that `probability`. The deviation divides by n - 1."""
    sample = as_sample("values", values)
    z = stats.norm.ppf(
        Range(1e-12, 1 - 1e-12, mistaken_units={"percent": 0.01}).check("probability", probability)
    )
    return float(sample.mean() + z * sample.std(ddof=1))


def coverage(values: ArrayLike, limit: float, side: Literal["below", "above"]) -> Coverage:
    """How much of the sample lies on that `side` of `limit`, the limit included."""
    check_choice("side", side, ("below", "above"))
    margin = (FINITE.check("limit", limit) - as_sample("values", values)) * (1 if side == "below" else -1)
    counted = float(np.mean(margin >= 0))
    if np.ptp(margin) == 0:
        return Coverage(counted, counted)
    return Coverage(float(stats.norm.cdf(margin.mean() / margin.std(ddof=1))), counted)


def kolmogorov_smirnov(values: ArrayLike, level: float = 0.05) -> NormalityTest:
    """Test the fitted normal as if it had been chosen before seeing the sample.

    A fitted curve is closer to its sample than the true one, so this rejects too seldom: see `lilliefors`.
    """
    gap, n = _largest_gap(values)
    return NormalityTest(
        gap, float(stats.kstwo.isf(_LEVEL.check("level", level), n)), float(stats.kstwo.sf(gap, n))
    )


def lilliefors(values: ArrayLike, level: float = 0.05) -> NormalityTest:
    """The same statistic, against limits that allow for the fitting.

    They come from 9,999 seeded normal samples, so `p` is never below 0.0001.
    """
    gap, n = _largest_gap(values)
    simulated = min(n, _LARGEST_SIMULATED)
    null = _null_gaps(simulated) * _stephens(simulated) / _stephens(n)
    limit = np.quantile(null, 1 - _LEVEL.check("level", level))
    return NormalityTest(gap, float(limit), float((np.sum(null >= gap) + 1) / (_DRAWS + 1)))


def _largest_gap(values: ArrayLike) -> tuple[float, int]:
    sample = as_sample("values", values, at_least=4)
    if np.ptp(sample) == 0:
        raise InputError(f"values are {sample[0]:g} throughout, but a test of normality needs them to vary")
    fitted = stats.norm(sample.mean(), sample.std(ddof=1))
    return float(stats.ks_1samp(sample, fitted.cdf, method="asymp").statistic), sample.size


@cache
def _null_gaps(n: int) -> Array:
    # The null distribution depends on n alone, so any sample of that size serves.
    fit = stats.goodness_of_fit(stats.norm, np.arange(n), statistic="ks", n_mc_samples=_DRAWS, rng=0)
    return np.asarray(fit.null_distribution)


def _stephens(n: int) -> float:
    """D times this factor has nearly the same distribution for every n (Stephens, 1974)."""
    return float(np.sqrt(n) - 0.01 + 0.85 / np.sqrt(n))
