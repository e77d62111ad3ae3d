"""Intervals for an effect size, found by inverting a noncentral distribution."""

from collections.abc import Callable

import numpy as np
from scipy import stats
from scipy.optimize import brentq

from thesis_tools._checks import one_number
from thesis_tools._errors import SolverError
from thesis_tools.stats._bootstrap import Interval
from thesis_tools.stats._groups import CONFIDENCE

# Beyond this statistic the numerator's own scatter is negligible, and SciPy's series stop converging.
_HUGE_T, _HUGE_F = 1e3, 1e6


def t_noncentrality(t: float, df: float, confidence: float) -> Interval:
    tail = _tail(confidence)
    size = abs(t)
    if size > _HUGE_T:
        low, high = size * np.sqrt(stats.chi2.ppf([tail, 1 - tail], df) / df)
    else:
        step = float(np.sqrt(1 + size**2 / (2 * df)))

        def below(shift: float) -> float:
            # Far in a tail SciPy may answer NaN; the side says which tail it is.
            share = float(stats.nct.cdf(size, df, shift))
            return float(shift < size) if np.isnan(share) else share

        low, high = (_invert(below, share, size - 8 * step, size + 8 * step) for share in (1 - tail, tail))
    return Interval(float(low), float(high)) if t >= 0 else Interval(-float(high), -float(low))


def f_noncentrality(F: float, df1: float, df2: float, confidence: float) -> Interval:
    tail = _tail(confidence)
    if F > _HUGE_F:
        return Interval(*(float(F * df1 * stats.chi2.ppf(share, df2) / df2) for share in (tail, 1 - tail)))

    def below(shift: float) -> float:
        return float(stats.ncf.cdf(F, df1, df2, shift) if shift else stats.f.cdf(F, df1, df2))

    ceiling = (np.sqrt(F * df1 * stats.chi2.isf(tail / 10, df2) / df2) + 8) ** 2
    low, high = (
        0.0 if below(0) <= share else _invert(below, share, 0, ceiling) for share in (1 - tail, tail)
    )
    return Interval(low, high)


def _tail(confidence: float) -> float:
    return (1 - one_number("confidence", confidence, CONFIDENCE)) / 2


def _invert(below: Callable[[float], float], share: float, low: float, high: float) -> float:
    try:
        return float(brentq(lambda shift: below(shift) - share, low, high, xtol=1e-10))
    except (ValueError, RuntimeError):
        raise SolverError("the interval of the effect size was not found") from None
