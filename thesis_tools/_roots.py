"""Bracketed root finding on whole arrays of cases."""

from collections.abc import Callable

import numpy as np
from scipy.optimize.elementwise import find_root

from thesis_tools._arrays import Array, Floats
from thesis_tools._errors import SolverError

_MOST_STEPS = 120


def falling_root(
    function: Callable[[Array], Floats], low: Floats, high: Floats, *, shape: tuple[int, ...], what: str
) -> Array:
    """Find where `function` falls through zero between `low` and `high`, for each case.

    A case that is not positive at `low` gives `low`; one not negative at `high` gives `high`.
    """
    lows, highs = (np.broadcast_to(end, shape).astype(float) for end in (low, high))
    at_low, at_high = (np.broadcast_to(function(end), shape) for end in (lows, highs))
    roots = np.where(at_low <= 0, lows, highs).ravel()
    cases = np.flatnonzero(~((at_low <= 0) | (at_high >= 0)))
    if cases.size == 0:
        return roots.reshape(shape)

    def unconverged_only(trial: Array, active: Array) -> Array:
        # SciPy drops cases as they converge, but `function` always takes them all.
        index = active.astype(np.intp)
        roots[index] = trial
        return np.broadcast_to(function(roots.reshape(shape)), shape).ravel()[index]

    bracket = (lows.ravel()[cases], highs.ravel()[cases])
    result = find_root(unconverged_only, bracket, args=(cases,), tolerances={"xrtol": 1e-12})
    if not np.all(result.success):
        failed = cases[~result.success]
        raise SolverError(f"no convergence on {what} in {failed.size} case(s), first at index {failed[0]}")
    roots[cases] = result.x
    return roots.reshape(shape)


def rising_root(
    function: Callable[[Array], Array],
    low: Floats,
    high: Floats,
    *,
    start: Array,
    slope: Floats,
    tolerance: float,
    what: str,
) -> tuple[Array, Array]:
    """Find where `function` rises through zero, from a guess at the root and at the slope there.

    Secant steps, kept inside the bracket by halving it. The ends are never evaluated, and a step costs a
    tenth of one of `falling_root`, so this suits searches that are nested or repeated from a good guess.
    The last call of `function` is at the roots. Returns them, and the slopes to start a like search with.
    """
    root, value = start, function(start)
    narrow, slopes = 1e-12 * (high - low), np.full(value.shape, slope, dtype=float)
    for step in range(_MOST_STEPS):
        low, high = np.where(value < 0, root, low), np.where(value > 0, root, high)
        done = (np.abs(value) <= tolerance) | (high - low <= narrow)
        if done.all():
            return root, slopes
        trial = root - value / slopes
        # On a kink or a flat stretch the secant can crawl, so a slow search halves every other time.
        inside = (trial > low) & (trial < high) & (step < 8 or step % 2 == 1)
        trial = np.where(done, root, np.where(inside, trial, (low + high) / 2))
        trial_value = function(trial)
        rise, run = trial_value - value, trial - root
        np.divide(rise, run, out=slopes, where=rise * run > 0)
        root, value = trial, trial_value
    raise SolverError(f"no convergence on {what}")
