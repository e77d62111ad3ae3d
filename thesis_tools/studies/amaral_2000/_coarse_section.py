"""The author's section solver (section 5.2), with its tolerances.

It exists to replay her tables; thesis_tools.sections has the converged curve. Everything here is
dimensionless and in plain floats, because a search asks for one curvature h/r at a time.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._errors import SolverError
from thesis_tools.studies.amaral_2000._assumptions import CA_50A, COVER_RATIO

FIRST_STEP = 0.0015
"""The increment of h/r with which each of her searches starts (inferred)."""

_AXIAL_TOLERANCE = 0.01
_YIELD_STRAIN = float(CA_50A.yield_strain)
_BAR_ARM = 0.5 - COVER_RATIO


def section_forces(curvature: float, depth: float, omega: float, creep: float) -> tuple[float, float]:
    """nu and mu for a neutral axis at `depth` = x/h, by eqs 5.5-5.17 with compression made positive."""
    plateau_end = _within(depth - 0.5 - 0.002 * (1 + creep) / curvature, 0.5)
    parabola_end = _within(depth - 0.5, 0.5)
    k1 = 0.5 - depth
    k2, k3 = parabola_end**2 - plateau_end**2, parabola_end - plateau_end
    k4, k5 = parabola_end**3 - plateau_end**3, parabola_end**4 - plateau_end**4
    linear, square = 850 * curvature / (1 + creep), 250 * curvature / (1 + creep)
    nu = 0.85 * (plateau_end + 0.5) - linear * (k2 / 2 + k1 * k3 + square * (k4 / 3 + k1 * k2 + k1**2 * k3))
    mu = -0.425 * (plateau_end**2 - 0.25) + linear * (
        k4 / 3 + k1 * k2 / 2 + square * (k5 / 4 + 2 * k1 * k4 / 3 + k1**2 * k2 / 2)
    )
    top = _within(curvature * (_BAR_ARM - k1) / _YIELD_STRAIN, 1)
    bottom = _within(curvature * (-_BAR_ARM - k1) / _YIELD_STRAIN, 1)
    return nu + omega * (top + bottom) / 2, mu + omega * _BAR_ARM * (top - bottom) / 2


def _within(value: float, limit: float) -> float:
    return limit if value > limit else -limit if value < -limit else value


class CoarseCurve:
    """A moment-curvature curve as her program sees it. `tolerance` applies to `curvatures` only."""

    def __init__(self, omega: float, nu: float, creep: float, tolerance: float) -> None:
        self._omega, self._nu, self._creep, self._tolerance = omega, nu, creep, tolerance
        self._moments: dict[float, float | None] = {0.0: 0.0}

    def moment(self, curvature: float) -> float | None:
        """mu at the first neutral axis that gives nu within 1 %; None past rupture."""
        curvature = round(curvature, 13)
        if curvature not in self._moments:
            self._moments[curvature] = self._solve(curvature)
        return self._moments[curvature]

    def curvatures(self, moments: Array) -> Array:
        """For each mu, the first curvature of her march whose moment is within the tolerance of it."""
        limits, curvatures = self._staircase
        return curvatures[limits.searchsorted(moments)]

    def _solve(self, curvature: float) -> float | None:
        omega, target, creep = self._omega, self._nu, self._creep
        low, high = 1 - COVER_RATIO - 0.010 / curvature, 0.0035 * (1 + creep) / curvature
        if high > 1:
            high = 0.002 * (1 + creep) / curvature + 3 / 7
        (nu_high, mu_high), (nu_low, mu_low) = (
            section_forces(curvature, x, omega, creep) for x in (high, low)
        )
        for nu, mu in ((nu_high, mu_high), (nu_low, mu_low)):
            if abs(nu - target) <= _AXIAL_TOLERANCE * target:
                return mu
        if not nu_low < target < nu_high:
            return None
        for _ in range(10_000):
            depth = low + (target - nu_low) * (high - low) / (nu_high - nu_low)
            nu, mu = section_forces(curvature, depth, omega, creep)
            if abs(nu - target) <= _AXIAL_TOLERANCE * target:
                return mu
            if nu > target:
                high, nu_high = depth, nu
            else:
                low, nu_low = depth, nu
        raise SolverError(
            f"false position stalled at h/r = {curvature:g}, omega = {omega:g}, nu = {target:g}"
        )

    @cached_property
    def _staircase(self) -> tuple[Array, Array]:
        # Her march gives one curvature to a whole interval of moments, so it is run once for all of them.
        treads = [(self._tolerance, 0.0), *self._treads(0.0, FIRST_STEP, self._tolerance, np.inf)]
        limits, curvatures = zip(*treads, strict=True)
        return np.array(limits), np.array(curvatures)

    def _treads(
        self, curvature: float, step: float, low: float, high: float
    ) -> Iterator[tuple[float, float]]:
        """(largest moment, its curvature) for the moments from `low` to `high`, in rising order.

        The march advances until it is within the tolerance. If it overshoots, it goes back one step
        and divides the step by ten.
        """
        while low < high:
            curvature += step
            moment = self.moment(curvature)
            reached = high if moment is None else min(moment + self._tolerance, high)
            if reached <= low:
                continue
            overshot = reached if moment is None else min(max(moment - self._tolerance, low), reached)
            if overshot > low and step > 1e-8:
                yield from self._treads(curvature - step, step / 10, low, overshot)
            elif overshot > low:
                yield overshot, curvature - step
            if reached > overshot:
                yield reached, curvature
            low = reached


coarse_curve = lru_cache(maxsize=128)(CoarseCurve)
