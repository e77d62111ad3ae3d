"""The search for the load level at which a column's margin runs out."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array
from thesis_tools._errors import SolverError

Margin = Callable[[Array, NDArray[np.intp]], Array]
"""Takes levels and the numbers of their cases. Gives the share of the axial force that each has to spare."""

_NARROWEST_BRACKET, _NEGLIGIBLE_LEVEL = 1e-6, 1e-14
_PLAIN_SECANT_STEPS, _MOST_STEPS = 6, 200
_SCAN_STEPS, _SCANS = 8, 6


def last_level(
    margin: Margin, guess: Array, slope: Array, low: Array, high: Array, tolerance: float
) -> Array:
    """The level from `low` to `high` at which `margin` turns negative; `low` if none above it stands.

    It is the secant method inside a bracket, from a `guess` of the level and of the margin's `slope`.
    SciPy's solvers cannot start from a guess, and each trial tabulates a curve, so trials are dear.

    It ends with one untried secant step, of at most `tolerance` times the level, from a small margin. One
    of the last two levels must stand, since a margin can come up to zero and turn back. So each trial aims
    a little too low.
    """
    found, cases = np.empty(guess.shape), np.arange(guess.size)
    level, high_fails = np.clip(guess, low, high), np.zeros(guess.shape, bool)
    level_before = spare_before = guess
    for step in range(_MOST_STEPS):
        if cases.size == 0:
            return found
        spare = margin(level, cases)
        stands = spare >= 0
        low, high, high_fails = (
            np.where(stands, level, low),
            np.where(stands, high, level),
            high_fails | ~stands,
        )
        if step > 0:
            slope = np.minimum((spare - spare_before) / (level - level_before), -1e-100)
        secant = level - spare / slope
        close = (np.abs(secant - level) <= tolerance * level) & (np.abs(spare) <= 5 * tolerance)
        settled = close & (secant <= high) & (stands | (spare_before >= 0)) & (step > 0)
        found[cases] = np.where(settled, secant, low)
        going = ~settled & (high - low > _NARROWEST_BRACKET * high + _NEGLIGIBLE_LEVEL)

        aim = np.maximum(secant - np.minimum(tolerance * level, 5 * tolerance / -slope) / 4, level / 10)
        # Where the margin has a kink or a jump the secant can crawl, so it then takes turns with halving.
        trusted = (low < aim) & (aim < high) & (step < _PLAIN_SECANT_STEPS or step % 2 == 1)
        following = np.where(trusted, aim, (low + high) / 2)
        following = np.where((aim >= high) & ~high_fails, high, following)
        cases, high_fails = cases[going], high_fails[going]
        level, level_before, spare_before, low, high = (
            a[going] for a in (following, level, spare, low, high)
        )
    raise SolverError(f"the general method did not converge on {cases.size} case(s)")


def best_level(margin: Margin, high: Array) -> Array:
    """The level up to `high` with the largest margin, by scans that close in on it."""
    cases, low = np.arange(high.size), np.zeros(high.shape)
    for _ in range(_SCANS):
        levels = np.linspace(low, high, _SCAN_STEPS + 1)
        margins = margin(levels.ravel(), np.tile(cases, len(levels))).reshape(levels.shape)
        best = np.argmax(margins, axis=0)
        low, high = levels[np.maximum(best - 1, 0), cases], levels[np.minimum(best + 1, _SCAN_STEPS), cases]
    return np.asarray(levels[best, cases])
