"""The general method on a flat array of columns, without dimensions. See `_curvature_table` for the idea.

The deflected shapes that fit the two ends form one family, ordered by their largest moment. Each spans a
certain length. The column stands if the longest of them is at least as long as it is, so no iteration on
the shape is needed, and the limit point is no harder to find than any other.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray
from scipy.optimize.elementwise import find_root

from thesis_tools._arrays import Array, Mask
from thesis_tools._errors import SolverError
from thesis_tools.columns._curvature_table import Table
from thesis_tools.sections._fibres import Fibres
from thesis_tools.sections._strains import CRUSHING, limit_names

INSTABILITY = "instability"
ALMOST_ONE = 1 - 1e-7
_LEVEL_TOLERANCE = 1e-6
_ZOOM = np.array([-2, -1, 1, 2])[:, None] / 3
_ZOOMS = 2
_HALVINGS = 48


@dataclass(frozen=True, eq=False)
class Members:
    """Columns under a load that grows with one `level`.

    The first-order moments are the level times `base` and `top`. The axial force is `held`, or else the
    level itself. `reach` is (l / h)^2, with l the real length.
    """

    fibres: Fibres
    mirror: Fibres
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
        symmetric = fibres.symmetric
        mirror = fibres if symmetric.all() else fibres.flipped()
        members = cls(fibres, mirror, symmetric, reach, base, top, cantilever)
        if held is None:
            return members
        held = np.clip(held, 1e-7 * fibres.squash_force, ALMOST_ONE * fibres.squash_force)
        return replace(members, held=held, held_tables=members._tables(held, np.full(held.shape, -np.inf)))

    def take(self, cases: Any) -> Self:
        tables = self.held_tables
        return type(self)(
            self.fibres.take(cases),
            self.mirror.take(cases),
            *(values[cases] for values in (self.symmetric, self.reach, self.base, self.top)),  # type: ignore[arg-type]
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
        return self.highest_level * (1e-8 if self.held is None else 0)

    def loaded(self, level: Array) -> "Loaded":
        force = level if self.held is None else self.held
        base, top = level * self.base, level * self.top
        least = np.full(level.shape, -np.inf) if self.cantilever else np.minimum(base, top)
        upright, inverted = self.held_tables or self._tables(force, least)
        return Loaded.of(self, force, base, top, upright, inverted)

    def capacity(self) -> Array:
        """The highest level carried; 0 if none is."""
        return self.level_where(lambda loaded: loaded.margin, self.lowest_level, self.highest_level)

    def level_where(self, margin: Callable[["Loaded"], Array], low: Array, high: Array) -> Array:
        """The last level at which `margin` is not negative; 0 if it is so at `low` already."""

        def at(level: Array, cases: Array) -> Array:
            members = self if cases.size == low.size else self.take(cases.astype(np.intp))
            return margin(members.loaded(level))

        tolerances = {"xrtol": _LEVEL_TOLERANCE, "xatol": 1e-14}
        result = find_root(at, (low, high), args=(np.arange(low.size),), tolerances=tolerances)
        one_signed = result.status == -1
        if not np.all(result.success | one_signed):
            raise SolverError(f"the general method did not converge on {np.sum(result.status < -1)} case(s)")
        ends = np.where(result.f_bracket[0] > 0, high, 0.0)
        found = np.where(result.f_x >= 0, result.x, result.bracket[0])
        return np.where(one_signed, ends, found)

    def _tables(self, force: Array, least_moment: Array) -> tuple[Table, Table]:
        upright = Table.of(self.fibres, force)
        upright = replace(upright, centre=np.where(self.symmetric, 0.0, upright.centre))
        needed = ~self.symmetric & (least_moment < upright.centre)
        if not needed.any():
            return upright, upright
        return upright, upright.replaced(needed, Table.of(self.mirror.take(needed), force[needed]))


@dataclass(frozen=True, eq=False)
class Loaded:
    """Columns at one level, turned by `sign` so that they fail under positive moments.

    `base` and `top` are the first-order moments, from the table's centre. `sway` is the kinetic energy
    that the slope of that diagram gives. `fixed_base` marks cantilevers whose moment peaks at the base.
    A member of the family of shapes is chosen by `stage`: from 0 to 1 its peak rises to the section's
    strength, and from -1 to 0 lie the short ones whose largest moment is at an end.
    """

    members: Members
    force: Array
    table: Table
    sign: Array
    base: Array
    top: Array
    sway: Array
    fixed_base: Mask
    spare: Array
    spare_position: Array

    @classmethod
    def of(
        cls, members: Members, force: Array, base: Array, top: Array, upright: Table, inverted: Table
    ) -> Self:
        sway = (base - top) ** 2 / (2 * force * members.reach)
        ends = np.array([top if members.cantilever else base, top]) - upright.centre
        spares = upright.moment[-1] - ends.max(axis=0), inverted.moment[-1] + ends.min(axis=0)
        spare_position = np.where(spares[0] <= spares[1], upright.position, inverted.position)
        table, turned, fixed_base = upright, np.zeros(force.shape, bool), np.zeros(force.shape, bool)
        if members.cantilever or np.any(ends < 0):
            ends = np.clip(ends, -inverted.moment[-1], upright.moment[-1])
            energy = upright.extended(inverted).at(ends)[1]
            turned = np.where(energy[0] >= energy[1], ends[0], ends[1]) < 0
            if members.cantilever:
                # A top moment that opposes the slope of the diagram rules only if it outweighs it.
                fixed_base = ((base - top) * ends[1] >= 0) | (sway >= energy[1])
                turned = np.where(fixed_base & (base != top), base < top, turned)
            table = upright.replaced(turned, inverted.take(turned))
            opposite = inverted.replaced(turned, upright.take(turned))
            if np.any(np.where(turned, -ends, ends) < 0):
                table = table.extended(opposite)
        sign = np.where(turned, -1.0, 1.0)
        base, top = np.clip(
            sign * (np.array([base, top]) - upright.centre), table.moment[0], table.moment[-1]
        )
        table = replace(table, centre=upright.centre)
        spare = np.minimum(*spares)
        return cls(members, force, table, sign, base, top, sway, fixed_base, spare, spare_position)

    @property
    def duration(self) -> Array:
        """The time that stands for the column's length."""
        return np.asarray(np.sqrt(self.force * self.members.reach))

    @cached_property
    def least_crest(self) -> Array:
        return np.maximum(self.top if self.members.cantilever else np.maximum(self.base, self.top), 0)

    @property
    def margin(self) -> Array:
        """Positive where the column stands, and about linear in the level."""
        return np.minimum(*self._margins)

    @cached_property
    def longest(self) -> tuple[Array, Array]:
        """Peak and time of the longest shape."""
        peaks = self.crests
        times = self.time(peaks)
        cases = np.arange(self.force.size)
        best = np.argmax(times, axis=0)
        peak, time = peaks[best, cases], times[best, cases]
        below = peak - np.max(np.where(peaks < peak, peaks, self.least_crest), axis=0)
        above = np.min(np.where(peaks > peak, peaks, peaks[-1]), axis=0) - peak
        for _ in range(_ZOOMS):
            peaks = peak + _ZOOM * np.where(_ZOOM < 0, below, above)
            peaks, times = np.vstack([peak, peaks]), np.vstack([time, self.time(peaks)])
            best = np.argmax(times, axis=0)
            step = peaks[best, cases] - peak
            peak, time = peaks[best, cases], times[best, cases]
            below, above = np.where(step > 0, above, below) / 3, np.where(step < 0, below, above) / 3
        return peak, time

    @property
    def crests(self) -> Array:
        """The table's moments that could be a peak."""
        first = np.min(np.sum(self.table.moment <= self.least_crest, axis=0)) - 1
        return np.maximum(self.table.moment[first:], self.least_crest)

    def time(self, peak: Array) -> Array:
        return np.add(*self.legs(peak, self.sway * self.fixed_base)[:2])

    def legs(self, peak: Array, kinetic: Array) -> tuple[Array, Array, Array]:
        """Times from the peak to the base and to the top, and the total moment at the base."""
        table, energy = self.table, self.table.at(peak)[1]
        to_top = table.time(peak, energy, kinetic, self.top)
        if not self.members.cantilever:
            same = np.array_equal(self.base, self.top)
            return to_top if same else table.time(peak, energy, kinetic, self.base), to_top, self.base
        if self.fixed_base.all():
            return 0 * to_top, to_top, peak
        base = np.where(
            self.fixed_base, peak, np.minimum(table.moment_with(energy + kinetic - self.sway), peak)
        )
        return table.time(peak, energy, kinetic, base), to_top, base

    def failure(self) -> tuple[NDArray[np.str_], Array]:
        """At the capacity: the mode, and the total moment of the section that governs."""
        peak, strength = self.longest[0], self.table.moment[-1]
        at_an_end = self._margins[1] < self._margins[0]
        mode = np.where(peak < strength, INSTABILITY, limit_names(self.table.position))
        mode = np.where(at_an_end, limit_names(self.spare_position), mode)
        squashed = self.force >= ALMOST_ONE**2 * self.members.fibres.squash_force
        end = self.top if self.members.cantilever else np.where(self.base >= self.top, self.base, self.top)
        moment = self.sign * np.where(at_an_end, end, peak) + self.table.centre
        return np.where(squashed, CRUSHING, mode), moment

    def equilibrium(self, falling: Mask, position: Array) -> tuple[Array, Array]:
        """Total moment and curvature at `position` (x / l), before the limit point or after it."""
        peak, kinetic = self._shape(self._stage(falling))
        to_base, to_top, base = self.legs(peak, kinetic)
        time = np.abs(position[:, None] * (to_base + to_top) - to_base)
        moment, curvature = self.table.after(peak, kinetic, np.minimum(base, self.top), time)
        return self.sign * moment + self.table.centre, self.sign * curvature

    @cached_property
    def _margins(self) -> tuple[Array, Array]:
        reach = self.members.reach
        # About the force that would use up the spare moment, so that the two margins join smoothly.
        strength = 8 * self.spare / (self.members.fibres.crushing_strain * reach)
        return self.longest[1] ** 2 / reach - self.force + np.minimum(strength, 0), strength

    def _shape(self, stage: Array) -> tuple[Array, Array]:
        short, crest = np.minimum(stage, 0), self.least_crest
        peak = crest + np.maximum(stage, 0) ** 2 * (self.table.moment[-1] - crest)
        peak += self.fixed_base * short * (crest - self.top)
        return peak, self.sway * np.where(self.fixed_base, 1, short**2)

    def _stage(self, falling: Mask) -> Array:
        """The first shape as long as the column, or the first such after the longest."""
        peaks = np.sort(np.vstack([self.crests, self.longest[0]]), axis=0)
        room = np.maximum(self.table.moment[-1] - self.least_crest, 1e-300)
        stages, fits = np.sqrt((peaks - self.least_crest) / room), self.time(peaks) >= self.duration
        top = np.sqrt((self.longest[0] - self.least_crest) / room)
        high = np.where(
            falling,
            np.min(np.where(~fits & (stages >= top), stages, 1), axis=0),
            np.min(np.where(fits, stages, top), axis=0),
        )
        low = np.max(np.where(stages < high, stages, -1), axis=0)
        low = np.where(falling, np.maximum(low, top), low)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            before = (np.add(*self.legs(*self._shape(middle))[:2]) < self.duration) != falling
            low, high = np.where(before, middle, low), np.where(before, high, middle)
        return high
