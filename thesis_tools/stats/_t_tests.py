"""The difference between two means: is it zero, how large is it, and is it small enough not to matter?"""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from scipy import special, stats

from thesis_tools._checks import FINITE, Range, check_choice, one_number
from thesis_tools._errors import InputError
from thesis_tools.stats._bootstrap import Interval
from thesis_tools.stats._groups import (
    ALPHA,
    CONFIDENCE,
    Moments,
    Sample,
    Totals,
    is_constant,
    matched,
    moments,
)
from thesis_tools.stats._noncentral import t_noncentrality

Kind: TypeAlias = Literal["student", "welch", "paired"]


@dataclass(frozen=True)
class EffectSize:
    """A difference in standard deviations: Cohen's `d`, its interval, and Hedges' less biased `g`."""

    d: float
    interval: Interval
    g: float


@dataclass(frozen=True)
class Equivalence:
    """Two one-sided tests (TOST). A small `p` says that the difference lies within the margin.

    `t` is the statistic of the weaker test. `interval` has confidence 1 - 2 alpha: it lies inside the
    margin exactly when `p` is below alpha.
    """

    t: float
    p: float
    interval: Interval
    equivalent: bool


@dataclass(frozen=True)
class TTest:
    """`difference` is the first mean less the second; `spread` is the standard deviation that scales it."""

    difference: float
    standard_error: float
    df: float
    spread: float

    @property
    def t(self) -> float:
        return self.difference / self.standard_error

    @property
    def p(self) -> float:
        """Two-tailed."""
        return float(2 * stats.t.sf(abs(self.t), self.df))

    @property
    def p_greater(self) -> float:
        """One-tailed, for the claim made beforehand that the first mean is the greater."""
        return float(stats.t.sf(self.t, self.df))

    @property
    def p_less(self) -> float:
        """One-tailed, for the claim made beforehand that the first mean is the smaller."""
        return float(stats.t.cdf(self.t, self.df))

    def critical(self, alpha: float = 0.05, *, tails: int = 2) -> float:
        check_choice("tails", tails, (1, 2))
        return float(stats.t.isf(one_number("alpha", alpha, ALPHA) / tails, self.df))

    def interval(self, confidence: float = 0.95) -> Interval:
        """For the difference."""
        return self._interval((1 - one_number("confidence", confidence, CONFIDENCE)) / 2)

    def effect_size(self, confidence: float = 0.95) -> EffectSize:
        """The difference over `spread`, with an interval from the noncentral t distribution.

        `spread` is the pooled standard deviation (Student), the root of the mean variance (Welch, where
        the interval is approximate) or the standard deviation of the differences (paired).
        """
        scale, d = self.standard_error / self.spread, self.difference / self.spread
        low, high = t_noncentrality(self.t, self.df, confidence)
        unbiased = special.poch((self.df - 1) / 2, 0.5) / math.sqrt(self.df / 2)
        return EffectSize(d, Interval(low * scale, high * scale), float(d * unbiased))

    def equivalence(self, margin: float, alpha: float = 0.05) -> Equivalence:
        """Is the difference within plus or minus `margin`, in the unit of the values?"""
        margin, alpha = one_number("margin", margin, FINITE), one_number("alpha", alpha, ALPHA)
        if margin <= 0:
            raise InputError(f"margin = {margin:g}, but it must be positive")
        t = (margin - abs(self.difference)) / self.standard_error
        p = float(stats.t.sf(t, self.df))
        return Equivalence(t, p, self._interval(alpha), p < alpha)

    def _interval(self, tail: float) -> Interval:
        half = float(stats.t.isf(tail, self.df)) * self.standard_error
        return Interval(self.difference - half, self.difference + half)


def t_test(first: Sample, second: Sample, kind: Kind, *, correlation: float | None = None) -> TTest:
    """Compare two samples, each given as its values or its `Totals`.

    "student": independent, with one variance. "welch": independent, each with its own variance.
    "paired": the same cases in the same order. Totals do not show how pairs move together, so a
    paired test on them needs their `correlation` as well.
    """
    check_choice("kind", kind, ("student", "welch", "paired"))
    from_totals = isinstance(first, Totals) or isinstance(second, Totals)
    if correlation is not None and not (kind == "paired" and from_totals):
        raise InputError("correlation applies only to a paired test on Totals")
    if kind == "paired" and not from_totals:
        return _paired(first, second)
    both = moments([first, second])
    if kind == "paired":
        return _paired_totals(both, correlation)
    difference = float(both.offset[0] - both.offset[1])
    pooled = both.pooled_variance()
    if kind == "student":
        return TTest(difference, math.sqrt(pooled * np.sum(1 / both.n)), both.df_within, math.sqrt(pooled))
    both.require_own_variances("Welch's test")
    squared_errors = both.variance / both.n
    df = 1 / np.sum((squared_errors / squared_errors.sum()) ** 2 / (both.n - 1))
    return TTest(difference, math.sqrt(squared_errors.sum()), float(df), math.sqrt(both.variance.mean()))


def _paired(first: Sample, second: Sample) -> TTest:
    table = matched([first, second])
    differences = table[:, 0] - table[:, 1]
    variance = 0.0 if is_constant(differences, table) else float(differences.var(ddof=1))
    return _of_differences(float(differences.mean()), variance, len(differences))


def _paired_totals(both: Moments, correlation: float | None) -> TTest:
    if correlation is None:
        raise InputError("a paired test needs the values, or with Totals the correlation between the pairs")
    correlation = one_number("correlation", correlation, Range(-1, 1))
    if both.n[0] != both.n[1]:
        raise InputError(f"unmatched pairs: the groups have {both.n[0]:g} and {both.n[1]:g} values")
    both.require_own_variances("a paired test")
    s1, s2 = np.sqrt(both.variance)
    variance = (s1 - s2) ** 2 + 2 * (1 - correlation) * s1 * s2
    return _of_differences(float(both.offset[0] - both.offset[1]), float(variance), int(both.n[0]))


def _of_differences(mean: float, variance: float, n: int) -> TTest:
    if variance == 0:
        raise InputError(
            f"every pair differs by {mean:g}: the differences have zero variance, so t is undefined"
        )
    return TTest(mean, math.sqrt(variance / n), n - 1, math.sqrt(variance))
