"""Bracketed root finding on whole arrays of cases."""

from collections.abc import Callable

import numpy as np
from scipy.optimize.elementwise import find_root

from thesis_tools._arrays import Array, Floats
from thesis_tools._errors import SolverError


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
