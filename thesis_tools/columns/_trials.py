"""Trial loads on a row of columns, until the one that each just carries is found."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Floats
from thesis_tools.columns import nbr6118
from thesis_tools.columns._curvature_table import curve_to_tabulate
from thesis_tools.columns._curves import ALMOST_ONE
from thesis_tools.columns._loaded import LoadedColumns, usual_deflection
from thesis_tools.columns._members import Members
from thesis_tools.columns._search import best_level, last_level
from thesis_tools.sections.dimensionless import CRUSHING, Curve

_ROUNDING = 1e-13
# The strain planes that give the first guess: the top strain over crushing, and h over the neutral axis.
_TOP_STRAINS = np.array([0.1, 0.2, 0.35, 0.5, 0.7, 1.0])[:, None]
_GRADIENTS = np.array([0.02, 0.5, 1, 1.5, 2.2, 3.2, 5, 12])[:, None, None]


class Trials:
    """Loads `members` at one level after another. Each trial's curves are the first guess for the next.

    `margin` is a force that turns negative at the level sought: by default, where a column fails.
    """

    def __init__(
        self, members: Members, margin: Callable[[LoadedColumns], Array] = lambda loaded: loaded.margin
    ) -> None:
        self._members, self._margin = members, margin
        self._everyone = np.arange(members.length.size)
        self._last_curves: Curve | None = None
        # Under a held force one table serves every trial, so a closer search costs little.
        self._tolerance = 2e-4 if members.held_force is None else 2e-6

    def capacity(self) -> Array:
        """The highest level carried; 0 if none is."""
        members = self._members
        low, high = members.lowest_level, members.highest_level
        if members.held_tables is None:
            guess, slope = _standard_column_guess(members, high)
        else:
            low, high = self._bracket_under_held_force(high)
            guess = low + members.held_tables[0].strength / np.maximum(members.larger_end, 1e-30) / 2
            slope = _usual_slope(members, guess)
        level = last_level(self._spare_share, guess, slope, low, high, self._tolerance)
        least = np.maximum(members.lowest_level, _ROUNDING * members.curves.squash_force)
        return np.where(level > least, level, 0.0)

    def last_level(self, high: Array) -> Array:
        """The level up to `high` at which the margin turns negative."""
        members, guess = self._members, 0.9 * high
        slope = _usual_slope(members, guess)
        return last_level(self._spare_share, guess, slope, members.lowest_level, high, self._tolerance)

    def failure(self, level: Array) -> tuple[NDArray[np.str_], Array]:
        """At the capacity: the mode, and the total moment of the section that governs."""
        members = self._members
        # The last trial was so close to the capacity that its curves still serve.
        loaded = members.loaded(np.maximum(level, members.lowest_level), self._last_curves)
        mode, moment = loaded.failure()
        return np.where(loaded.force >= ALMOST_ONE**2 * members.curves.squash_force, CRUSHING, mode), moment

    def _spare_share(self, level: Array, cases: NDArray[np.intp]) -> Array:
        loaded = self._loaded(level, cases)
        return self._margin(loaded) / loaded.force

    def _loaded(self, level: Array, cases: NDArray[np.intp]) -> LoadedColumns:
        members = self._members if np.array_equal(cases, self._everyone) else self._members.take(cases)
        if members.held_force is not None:
            return members.loaded(level)
        if self._last_curves is None:
            curves = self._last_curves = curve_to_tabulate(members.curves, level)
        else:
            curves = curve_to_tabulate(members.curves, level, near=self._last_curves.take(cases))
            self._last_curves.put(cases, curves)
        return members.loaded(level, curves)

    def _bracket_under_held_force(self, high: Array) -> tuple[Array, Array]:
        """A level that stands and one that does not; both 0 where none stands.

        Most columns stand best with no moment. Unsymmetric steel bends a column under a centred force, so
        that column may stand only with a moment that straightens it.
        """
        low = np.zeros(high.shape)
        stands = self._spare_share(low, self._everyone) >= 0
        bent = np.flatnonzero(~stands & ~self._members.curves.symmetric)
        if bent.size:
            low[bent] = best_level(lambda level, among: self._spare_share(level, bent[among]), high[bent])
            stands[bent] = self._spare_share(low[bent], bent) >= 0
        return low * stands, high * stands


def _usual_slope(members: Members, level: Array) -> Array:
    """A higher level uses up the margin through the moments, and through the force unless that is held."""
    through_moments = members.larger_end / usual_deflection(members.length)
    if members.held_force is None:
        return -(1 + through_moments) / np.maximum(level, 1e-100)
    return -through_moments / members.held_force


def _standard_column_guess(members: Members, high: Array) -> tuple[Array, Array]:
    """The load, and the slope of the margin there, from strain planes that balance the standard column."""
    fibres, larger = members.curves.bending, members.larger_end
    equivalent = larger * nbr6118.alpha_b_pinned(members.base * members.top / np.maximum(larger**2, 1e-300))
    top = _TOP_STRAINS * fibres.crushing_strain
    curvature = _GRADIENTS * top
    force, moment = fibres.forces(top, curvature)
    deflection = nbr6118.standard_deflection(members.effective_length, curvature)

    def load(deflection: Floats) -> Array:
        spare = moment - force * np.maximum(equivalent + deflection, larger)
        # For each top strain, the force at which the spare moment passes through zero.
        crosses = (spare[:-1] < 0) & (spare[1:] >= 0)
        share = spare[:-1] / np.where(crosses, spare[:-1] - spare[1:], 1)
        balanced = crosses * (force[:-1] + share * (force[1:] - force[:-1]))
        return np.asarray(np.maximum(balanced, force[:-1] * (spare[:-1] >= 0)).max(axis=(0, 1)))

    # The margin is a share of length^2, so a column whose length^2 is a tenth less gives its slope.
    guess = load(deflection)
    gain = load(0.9 * deflection) - guess
    guess = np.where(guess > 0, np.minimum(guess, high), high / 10)
    return guess, np.where(gain > 0, -0.1 / np.maximum(gain, 1e-100), _usual_slope(members, guess))
