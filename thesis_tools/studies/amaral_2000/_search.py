"""The author's searches for the critical and the "último" curvature, which made Tables 5.1-5.16.

Section 5.3 gives the outline. The steps, the tolerances and the 50 segments are inferred from the
printed digits.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from thesis_tools._checks import Range
from thesis_tools.materials.ranges import CREEP
from thesis_tools.studies.amaral_2000._assumptions import BETA, NU, OMEGA, SLENDERNESS, one_number
from thesis_tools.studies.amaral_2000._coarse_section import FIRST_STEP, coarse_curve
from thesis_tools.studies.amaral_2000._one_pass import HEIGHTS, WEIGHTS

_TOLERANCE = Range(1e-4, 0.1)
_SMALLEST_STEP = 1e-8
# Half the last printed digit.
_PRINTS_AS_ZERO = 5e-7

_FirstOrderMoment = Callable[[float], float | None]


@dataclass(frozen=True)
class Search:
    """What her program finds for one column. Curvatures are h/r."""

    critical: float
    ultimate: float
    """Her "último": where the search stopped, which is seldom the curvature at rupture."""
    first_order_moment: float
    """mu_1 at the critical point."""
    blank: bool
    """Whether the search found nothing worth printing."""
    trials: tuple[tuple[float, float], ...]
    """Base curvature h/r and first-order moment mu_1 of each trial that solved, up to the critical point."""


def coarse_search(
    omega: float, nu: float, slenderness: float, *, creep: float = 0, tolerance: float | None = None
) -> Search:
    """The standard column as her program solved it: a cell of Tables 5.1-5.4.

    `tolerance` defaults to hers: 0.001 for omega of 0.9 or more, otherwise 0.01.
    """
    omega, nu, slope, creep, tolerance = _checked(omega, nu, slenderness, creep, tolerance)
    curve = coarse_curve(omega, nu, creep, tolerance)

    def first_order(curvature: float) -> float | None:
        moment = curve.moment(curvature)
        return None if moment is None else moment - slope * curvature

    return _search(first_order, lambda curvature: curvature, tolerance, (FIRST_STEP,), -math.inf)


def one_pass_search(
    omega: float,
    nu: float,
    slenderness: float,
    *,
    beta: float = 1,
    creep: float = 0,
    tolerance: float | None = None,
) -> Search:
    """Her "general method" as her program solved it: a cell of Tables 5.5-5.16.

    `beta` is the first-order moment at the top over that at the base. The results are equivalent
    curvatures, which already include the factor alpha of eq. 5.22. `tolerance` is as in `coarse_search`.
    """
    omega, nu, slope, creep, tolerance = _checked(omega, nu, slenderness, creep, tolerance)
    curve = coarse_curve(omega, nu, creep, tolerance)
    shape = 1 - (1 - one_number(BETA, "beta", beta)) * HEIGHTS

    def equivalent(curvature: float) -> float:
        return float(WEIGHTS @ curve.curvatures((curve.moment(curvature) or 0.0) * shape))

    def first_order(curvature: float) -> float | None:
        moment = curve.moment(curvature)
        return None if moment is None else moment - slope * equivalent(curvature)

    # A moment below the tolerance is given no curvature, so any column at all appears to carry that much.
    return _search(first_order, equivalent, tolerance, (FIRST_STEP, FIRST_STEP / 10), tolerance)


def her_tolerance(omega: float) -> float:
    """Each table joins two runs of her program, the first ten times finer."""
    return 0.001 if omega >= 0.9 else 0.01


def _search(
    first_order: _FirstOrderMoment,
    tabulated: Callable[[float], float],
    tolerance: float,
    ultimate_steps: tuple[float, ...],
    least_moment: float,
) -> Search:
    peak, step, trials = _climb(first_order, tolerance)
    ultimate = peak
    if first_order(peak + step) is not None:
        ultimate, curvature = peak + step, peak - step
        for stride in ultimate_steps:
            while (first_order(curvature + stride) or 0) > 0:
                ultimate = curvature = curvature + stride
    critical, moment = tabulated(peak), first_order(peak) or 0.0
    blank = critical < _PRINTS_AS_ZERO or moment <= least_moment
    return Search(critical, tabulated(ultimate), moment, blank, trials)


def _climb(
    first_order: _FirstOrderMoment, tolerance: float
) -> tuple[float, float, tuple[tuple[float, float], ...]]:
    """The curvature taken for the peak of mu_1, the last step, and the trials."""
    start, step = 0.0, FIRST_STEP
    trials = []
    while True:
        # The first step of a march is never compared with its start, so it is kept even if mu_1 fell.
        peak, best, before = start, -math.inf, first_order(start) or 0.0
        while (moment := first_order(peak + step)) is not None:
            trials.append((peak + step, moment))
            if moment < best:
                break
            peak, before, best = peak + step, before if math.isinf(best) else best, moment
        flat = moment is not None and max(abs(best - moment), abs(best - before)) <= tolerance * abs(best)
        if flat or step / 5 < _SMALLEST_STEP:
            return peak, step, tuple(trials)
        start, step = max(peak - step, 0), step / 5


def _checked(
    omega: float, nu: float, slenderness: float, creep: float, tolerance: float | None
) -> tuple[float, float, float, float, float]:
    """omega, nu, the slope of mu_2 against h/r, creep and the tolerance."""
    omega, nu = one_number(OMEGA, "omega", omega), one_number(NU, "nu", nu)
    if tolerance is None:
        tolerance = her_tolerance(omega)
    slope = nu * one_number(SLENDERNESS, "slenderness", slenderness) ** 2 / 120
    return (
        omega,
        nu,
        slope,
        one_number(CREEP, "creep", creep),
        one_number(_TOLERANCE, "tolerance", tolerance),
    )
