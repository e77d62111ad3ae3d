"""A flat array of columns without dimensions, and the search for the load that each carries."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from scipy.optimize.elementwise import find_root

from thesis_tools._arrays import Array, Mask
from thesis_tools._errors import SolverError
from thesis_tools.columns._curvature_table import Table
from thesis_tools.columns._loaded import CURVATURE_SCALE, Loaded
from thesis_tools.sections.dimensionless import CRUSHING, Fibres

ALMOST_ONE = 1 - 1e-7
_LEVEL_TOLERANCE = 1e-6
_FORCE_TOLERANCE = 1e-5
_ROUNDING = 1e-13
_LEAST_SHARE = 1e-10


@dataclass(frozen=True, eq=False)
class Members:
    """Columns under a load that grows with one `level`.

    The first-order moments are the level times `base` and `top`. The axial force is `held`, or else the
    level itself. `reach` is (l / h)^2, with l the real length.
    """

    fibres: Fibres
    symmetric: Mask
    reach: Array
    base: Array
    top: Array
    cantilever: bool
    held: Array | None = None
    held_tables: tuple[Table, Table] | None = None

    @classmethod
    def of(
        cls, fibres: Fibres, reach: Array, base: Array, top: Array, *, cantilever: bool, held: Array | None
    ) -> Self:
        members = cls(fibres, fibres.symmetric, reach, base, top, cantilever)
        if held is None:
            return members
        held = np.clip(held, 1e-7 * fibres.squash_force, ALMOST_ONE * fibres.squash_force)
        return replace(members, held=held, held_tables=members.tables(held, np.full(held.shape, -np.inf)))

    def take(self, cases: Any) -> Self:
        tables = self.held_tables
        return type(self)(
            self.fibres.take(cases),
            self.symmetric[cases],
            self.reach[cases],
            self.base[cases],
            self.top[cases],
            cantilever=self.cantilever,
            held=None if self.held is None else self.held[cases],
            held_tables=None if tables is None else (tables[0].take(cases), tables[1].take(cases)),
        )

    @property
    def highest_level(self) -> Array:
        """A level that is not carried, unless the column reaches its squash load."""
        fibres = self.fibres
        arms = np.abs(0.5 - fibres.bar_depth)
        plastic = fibres.strength / 8 + np.sum((fibres.bar_force + fibres.bar_hole) * arms, axis=0)
        bending = 1.5 * plastic / np.maximum(np.maximum(np.abs(self.base), np.abs(self.top)), 1e-30)
        if self.held is not None:
            return np.asarray(bending)
        stiffness = fibres.strength * fibres.law_parameter / fibres.peak_strain / 12
        stiffness += np.sum(fibres.bar_force * arms**2, axis=0) / fibres.elastic_strain
        euler = 10 * stiffness / (self.reach * (4 if self.cantilever else 1))
        return np.asarray(np.minimum(np.minimum(bending, euler), ALMOST_ONE * fibres.squash_force))

    @property
    def lowest_level(self) -> Array:
        return self.highest_level * (_LEAST_SHARE if self.held is None else 0)

    def loaded(self, level: Array) -> Loaded:
        force = level if self.held is None else self.held
        moments = level * np.array([self.base, self.top])
        least = np.full(level.shape, -np.inf) if self.cantilever else moments.min(axis=0)
        tables = self.held_tables or self.tables(force, least)
        return Loaded.of(force, self.reach, moments, tables, cantilever=self.cantilever)

    def failure(self, level: Array) -> tuple[NDArray[np.str_], Array]:
        """At the capacity: the mode, and the total moment of the section that governs."""
        loaded = self.loaded(np.maximum(level, self.lowest_level))
        mode, moment = loaded.failure()
        return np.where(loaded.force >= ALMOST_ONE**2 * self.fibres.squash_force, CRUSHING, mode), moment

    def capacity(self) -> Array:
        """The highest level carried; 0 if none is."""

        def margin(loaded: Loaded) -> Array:
            # An exact zero ends the search, a step or two before its bracket would have closed.
            negligible = (np.abs(loaded.margin) < _FORCE_TOLERANCE * loaded.force) & (self.held is None)
            return np.where(negligible, 0.0, loaded.margin)

        level = self.level_where(margin, self.highest_level)
        return np.where(level > _ROUNDING * self.fibres.squash_force, level, 0.0)

    def level_where(self, margin: Callable[[Loaded], Array], high: Array) -> Array:
        """The last level up to `high` at which `margin` is not negative; 0 if there is none."""
        lever = np.maximum(np.abs(self.base), np.abs(self.top))
        usual_margin = high * (1 + 8 * lever / (CURVATURE_SCALE * self.reach))

        def at(share: Array, cases: Array) -> Array:
            # Under a growing force the two ends are the slowest to analyse, so they are given the margins
            # they usually have. Where that is wrong, the search closes in on that end.
            if self.held is None and np.all((share == 0) | (share == 1)):
                return np.asarray(usual_margin * (1 - 1.5 * share))
            index = cases.astype(np.intp)
            return margin((self if index.size == high.size else self.take(index)).loaded(share * high[index]))

        tolerances: Any = {"xrtol": _LEVEL_TOLERANCE, "xatol": _LEAST_SHARE}
        result = find_root(at, (0.0, 1.0), args=(np.arange(high.size),), tolerances=tolerances)
        one_signed = result.status == -1
        if not np.all(result.success | one_signed):
            raise SolverError(f"the general method did not converge on {np.sum(result.status < -1)} case(s)")
        found = np.where(result.f_x >= 0, result.x, result.bracket[0])
        found = np.where((result.bracket[1] == 1) & (found > 1 - 2 * _LEVEL_TOLERANCE), 1.0, found)
        return high * np.where(one_signed, result.f_bracket[0] > 0, found)

    def tables(self, force: Array, least_moment: Array) -> tuple[Table, Table]:
        """Upright and upside down. The second is right only where `least_moment` bends that way."""
        upright = Table.of(self.fibres, force)
        upright = replace(upright, centre=np.where(self.symmetric, 0.0, upright.centre))
        needed = ~self.symmetric & (least_moment < upright.centre)
        if not needed.any():
            return upright, upright
        return upright, upright.replaced(needed, Table.of(self.fibres.take(needed).flipped(), force[needed]))
