"""The characteristic strength of masonry from a few tested specimens."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools.masonry._inputs import listed
from thesis_tools.units import kPa

_FEWEST_FOR_STATISTICS = 6
# Assumed, like the estimate that they bound. The lower bound is by the number of specimens.
_MOST_OF_THE_MEAN = 0.85
_LEAST_OF_THE_WEAKEST = {6: 0.89, 7: 0.91, 8: 0.93, 10: 0.96, 12: 0.98, 14: 1.00, 16: 1.02}


def characteristic_strength(results: ArrayLike) -> float:
    """The characteristic strength, MPa, from the strength of each specimen, MPa.

    Oliveira (2009), section 6.3.1: with fewer than six specimens it is the mean over 1.2, after BS 5628.

    With six or more she names NBR 8798:1985, but prints no formula. That branch is *assumed*: an estimate
    from the weaker half of the results, and at most 0.85 of the mean. No standard was consulted for it and
    no printed result checks it, so it is for teaching, not for accepting masonry.
    """
    strengths = np.sort(listed("results", results, Range(0.01, 100, "MPa", {"kPa": kPa}), "specimen"))
    mean = float(strengths.mean())
    if strengths.size < _FEWEST_FOR_STATISTICS:
        return mean / 1.2
    return min(_from_the_weaker_half(strengths), _MOST_OF_THE_MEAN * mean)


def _from_the_weaker_half(ascending: Array) -> float:
    """2 (f1 + ... + f(m-1)) / (m - 1) - f(m), with m = n / 2, and no less than a set share of f1.

    An odd sample leaves out its strongest result.
    """
    half = ascending[: ascending.size // 2]
    share = np.interp(ascending.size, list(_LEAST_OF_THE_WEAKEST), list(_LEAST_OF_THE_WEAKEST.values()))
    return float(max(2 * half[:-1].mean() - half[-1], share * half[0]))
