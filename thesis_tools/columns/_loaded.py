"""The deflected shapes of a flat array of loaded columns. See `_curvature_table` for the terms.

The shapes that fit a column's two ends form one family, ordered by their peak moment, and each spans a
certain length. The column stands if the longest of them is at least as long as it is. So nothing iterates
on the shape, and the limit point is no harder to find than any other.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Floats, Mask
from thesis_tools.columns._curvature_table import Table
from thesis_tools.sections.dimensionless import limit_names

INSTABILITY = "instability"
_ZOOM = np.array([-2, -1, 1, 2])[:, None] / 3
_ZOOMS = 2
_HALVINGS = 48
# A usual crushing curvature h/r. It only weighs one margin against the other, and moves no root.
CURVATURE_SCALE = 0.004


@dataclass(frozen=True, eq=False)
class Loaded:
    """Columns under one load, turned by `sign` so that they fail under positive moments.

    `base` and `top` are the first-order moments, from the table's centre, and `sway` is the kinetic energy
    that the slope of their diagram gives. `fixed_base` marks cantilevers whose moment peaks at the base.
    `spare` is the moment that the ends have to spare, and `cap` a further bound on the margin.

    A member of the family is chosen by its stage. From 0 to 1 its peak rises from `least_crest` to the
    section's strength; from -1 to 0 lie the short shapes whose largest moment is at an end.
    """

    force: Array
    reach: Array
    cantilever: bool
    table: Table
    sign: Array
    base: Array
    top: Array
    sway: Array
    fixed_base: Mask
    least_crest: Array
    spare: Array
    spare_position: Array
    cap: Floats = np.inf

    @classmethod
    def of(
        cls, force: Array, reach: Array, moments: Array, tables: tuple[Table, Table], *, cantilever: bool
    ) -> Self:
        """`moments` are those of base and top, and `tables` those of the section upright and upside down."""
        usual = cls._of(force, reach, moments, tables, cantilever, np.zeros(force.shape, bool))
        if not cantilever:
            return usual
        # Near the load at which its two ends cancel each other's sway, a cantilever can stay on the base's
        # family of shapes although the top moment has come to outweigh it.
        doubtful = ~usual.fixed_base & (usual.margin < 0) & (usual.spare > 0)
        if not doubtful.any():
            return usual
        better = doubtful & (cls._of(force, reach, moments, tables, True, doubtful).margin > usual.margin)
        return cls._of(force, reach, moments, tables, True, better) if better.any() else usual

    @classmethod
    def _of(
        cls,
        force: Array,
        reach: Array,
        moments: Array,
        tables: tuple[Table, Table],
        cantilever: bool,
        outweighed: Mask,
    ) -> Self:
        upright, inverted = tables
        base, top = moments = moments - upright.centre
        sway = (base - top) ** 2 / (2 * force * reach)
        ends = np.array([top, top]) if cantilever else moments
        spares = upright.moment[-1] - ends.max(axis=0), inverted.moment[-1] + ends.min(axis=0)
        table, turned, fixed_base = upright, np.zeros(force.shape, bool), outweighed
        if cantilever or np.any(ends < 0):
            ends = np.clip(ends, -inverted.moment[-1], upright.moment[-1])
            energy = upright.extended(inverted).at(ends)[1]
            turned = np.where(energy[0] >= energy[1], ends[0], ends[1]) < 0
            if cantilever:
                # A top moment that opposes the slope of the diagram rules only if it outweighs it.
                fixed_base = ((base - top) * top >= 0) | (sway >= energy[1]) | outweighed
                turned = np.where(fixed_base & (base != top), base < top, turned)
            table = upright.replaced(turned, inverted.take(turned))
            if np.any(np.where(turned, -ends, ends) < 0):
                table = table.extended(inverted.replaced(turned, upright.take(turned)))
        sign = np.where(turned, -1.0, 1.0)
        base, top = np.clip(sign * moments, table.moment[0], table.moment[-1])
        loaded = cls(
            force=force,
            reach=reach,
            cantilever=cantilever,
            table=replace(table, centre=upright.centre),
            sign=sign,
            base=base,
            top=top,
            sway=sway,
            fixed_base=fixed_base,
            least_crest=np.maximum(top if cantilever else np.maximum(base, top), 0),
            spare=np.minimum(*spares),
            spare_position=np.where(spares[0] <= spares[1], upright.position, inverted.position),
        )
        return loaded._from_first_stable(outweighed) if outweighed.any() else loaded

    @property
    def duration(self) -> Array:
        """The time that stands for the column's length."""
        return np.asarray(np.sqrt(self.force * self.reach))

    @property
    def margin(self) -> Array:
        """Positive where the column stands, and about linear in the level."""
        return np.minimum(*self._margins)

    @cached_property
    def longest(self) -> tuple[Array, Array]:
        """Peak and time of the longest shape."""
        peaks, times = self._scan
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

    def time(self, peak: Array, energy: Array | None = None) -> Array:
        to_base, to_top, _ = self.legs(peak, self.sway * self.fixed_base, energy)
        return to_base + to_top

    def legs(self, peak: Array, kinetic: Array, energy: Array | None = None) -> tuple[Array, Array, Array]:
        """Times from the peak to the base and to the top, and the total moment at the base."""
        table, energy = self.table, self.table.at(peak)[1] if energy is None else energy
        to_top = table.time(peak, energy, kinetic, self.top)
        if not self.cantilever:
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
        end = self.top if self.cantilever else np.where(self.base >= self.top, self.base, self.top)
        moment = self.sign * np.where(at_an_end, end, peak) + self.table.centre
        return mode, moment

    def equilibrium(self, falling: Mask, position: Array) -> tuple[Array, Array]:
        """Total moment and curvature at `position` (x / l), before the limit point or after it."""
        peak, kinetic = self._shape(self._stage(falling))
        to_base, to_top, base = self.legs(peak, kinetic)
        time = np.abs(position[:, None] * (to_base + to_top) - to_base)
        moment, curvature = self.table.after(peak, kinetic, np.minimum(base, self.top), time)
        return self.sign * moment + self.table.centre, self.sign * curvature

    @cached_property
    def _scan(self) -> tuple[Array, Array]:
        """The table's moments that could be a peak, and their times."""
        table, least = self.table, self.least_crest
        first = np.count_nonzero(np.all(table.moment[1:] <= least, axis=1))
        moment, _, energy = table.nodes[:, first:]
        peaks = np.maximum(moment, least)
        return peaks, self.time(peaks, np.where(moment > least, energy, table.at(least)[1]))

    @cached_property
    def _margins(self) -> tuple[Array, Array]:
        # About the force that would use up the spare moment, so that the two margins join smoothly.
        strength = 8 * self.spare / (CURVATURE_SCALE * self.reach)
        stability = np.minimum(self.longest[1] ** 2 / self.reach - self.force, self.cap)
        return stability + np.minimum(strength, 0), strength

    def _from_first_stable(self, where: Mask) -> Self:
        """There the family starts with unstable shapes, which shorten as the peak grows: leave them out."""
        table, cases = self.table, np.arange(self.force.size)
        reaching_top = np.minimum(table.moment_with(table.at(self.top)[1] - self.sway), table.moment[-1])
        peaks = np.maximum(table.moment, reaching_top)
        times = self.time(peaks)
        lengthens = (np.diff(times, axis=0) > 0) & (np.diff(peaks, axis=0) > 0)
        first = np.where(lengthens.any(axis=0), np.argmax(lengthens, axis=0), -1), cases
        cap = np.where(where, self.force - times[first] ** 2 / self.reach, np.inf)
        return replace(self, least_crest=np.where(where, peaks[first], self.least_crest), cap=cap)

    def _shape(self, stage: Array) -> tuple[Array, Array]:
        short, crest = np.minimum(stage, 0), self.least_crest
        peak = crest + np.maximum(stage, 0) ** 2 * (self.table.moment[-1] - crest)
        peak += self.fixed_base * short * (crest - self.top)
        return peak, self.sway * np.where(self.fixed_base, 1, short**2)

    def _stage(self, falling: Mask) -> Array:
        """The first shape as long as the column, or the first such after the longest."""
        peaks, times = (np.vstack(pair) for pair in zip(self._scan, self.longest, strict=True))
        room = np.maximum(self.table.moment[-1] - self.least_crest, 1e-300)
        stages, fits = np.sqrt((peaks - self.least_crest) / room), times >= self.duration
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
        return np.asarray(high)
