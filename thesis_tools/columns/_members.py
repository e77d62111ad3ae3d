"""A row of columns without units, under loads that grow together."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.columns._curvature_table import CurvatureTable, curve_to_tabulate
from thesis_tools.columns._curves import ALMOST_ONE, SectionCurves
from thesis_tools.columns._loaded import LoadedColumns
from thesis_tools.sections.dimensionless import Curve

Tables = tuple[CurvatureTable, CurvatureTable]

_LEAST_SHARE = 1e-10


@dataclass(frozen=True, eq=False)
class Members:
    """Columns of real `length`, in depths h, under loads that grow with one `level`.

    The first-order moments are the level times `base` and `top`. The axial force is `held_force`, whose
    `held_tables` then serve at every level; or else it is the level itself.
    """

    curves: SectionCurves
    length: Array
    base: Array
    top: Array
    cantilever: bool
    held_force: Array | None = None
    held_tables: Tables | None = None

    def holding(self, force: Array) -> Self:
        """The same columns under a constant axial force."""
        squash = self.curves.squash_force
        force = np.clip(force, 1e-7 * squash, ALMOST_ONE * squash)
        return replace(self, held_force=force, held_tables=self.tables(force))

    def take(self, cases: Any) -> Self:
        tables = self.held_tables
        return type(self)(
            self.curves.take(cases),
            self.length[cases],
            self.base[cases],
            self.top[cases],
            cantilever=self.cantilever,
            held_force=None if self.held_force is None else self.held_force[cases],
            held_tables=None if tables is None else (tables[0].take(cases), tables[1].take(cases)),
        )

    @property
    def highest_level(self) -> Array:
        """A level that is not carried, unless the column reaches its squash load."""
        fibres = self.curves.bending
        arms = np.abs(0.5 - fibres.bar_depth)
        plastic_moment = fibres.strength / 8 + np.sum((fibres.bar_force + fibres.bar_hole) * arms, axis=0)
        bending = 1.5 * plastic_moment / np.maximum(self.larger_end, 1e-30)
        if self.held_force is not None:
            return np.asarray(bending)
        uncracked_stiffness = fibres.strength * fibres.law_parameter / fibres.peak_strain / 12
        uncracked_stiffness += np.sum(fibres.bar_force * arms**2, axis=0) / fibres.elastic_strain
        euler = 10 * uncracked_stiffness / self.effective_length**2
        return np.asarray(np.minimum(np.minimum(bending, euler), ALMOST_ONE * self.curves.squash_force))

    @property
    def lowest_level(self) -> Array:
        return self.highest_level * (_LEAST_SHARE if self.held_force is None else 0)

    def tables(self, force: Array, least_moment: Array | None = None, curve: Curve | None = None) -> Tables:
        """Upright and upside down. Given a `least_moment`, the second is made only where that needs it."""
        curves = self.curves
        upright = CurvatureTable.of(curves, force, curve or curve_to_tabulate(curves, force))
        needed = ~curves.symmetric
        if least_moment is not None and not curves.separate:
            needed &= least_moment < upright.straight_moment
        if not needed.any():
            return upright, upright
        flipped, force = curves.take(needed).flipped(), force[needed]
        return upright, upright.replaced(
            needed, CurvatureTable.of(flipped, force, curve_to_tabulate(flipped, force))
        )

    def loaded(self, level: Array, curve: Curve | None = None) -> LoadedColumns:
        """The columns at that level. `curve` is that of their sections under its force, if it is known."""
        force = level if self.held_force is None else self.held_force
        moments = level * np.array([self.base, self.top])
        tables = self.held_tables or self.tables(
            force, None if self.cantilever else moments.min(axis=0), curve
        )
        return LoadedColumns.of(force, self.length, moments, tables, cantilever=self.cantilever)

    @property
    def larger_end(self) -> Array:
        return np.maximum(np.abs(self.base), np.abs(self.top))

    @property
    def effective_length(self) -> Array:
        return self.length * (2 if self.cantilever else 1)
