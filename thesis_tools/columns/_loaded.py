"""Whether a row of columns stands under given loads, and in what shape. docs/general-method.md derives it.

The deflected shapes that fit a column's two ends form one family, ordered by their peak moment, and each
spans a certain length. The column stands if the longest of them is at least as long as it is. So nothing
iterates on the shape, and the limit point is no harder to find than any other.
"""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Self

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Floats, Mask
from thesis_tools.columns._curvature_table import CurvatureTable
from thesis_tools.columns._deflection_curve import Stretch
from thesis_tools.sections.dimensionless import limit_names

INSTABILITY = "instability"
# The longest shape is sought at the table's nodes, and then this often at thirds of the gaps beside the best.
_REFINEMENTS, _THIRDS = 2, np.array([-2, -1, 1, 2])[:, None] / 3
_HALVINGS = 20
_USUAL_RUPTURE_CURVATURE = 0.004


def usual_deflection(length: Array) -> Array:
    """A rough deflection at failure. It turns a spare moment into a force, and changes no result."""
    return _USUAL_RUPTURE_CURVATURE * length**2 / 8


@dataclass(frozen=True, eq=False)
class LoadedColumns:
    """Columns of real `length`, each under one axial `force` and the first-order moments `base` and `top`.

    A column that would fail under a negative moment is turned over, and has a `sign` of -1. Moments are
    measured as in the `table`. `peaks_at_base` marks the cantilevers whose largest moment is at the base.
    `least_peak` is the lowest peak moment of the family. `end_spare` is the moment that the weaker end has
    to spare, and `end_limit` the strain limit that it is nearing. `margin_cap` is a further bound on the
    margin, for the rare cantilever of `_without_unstable_shapes`.
    """

    force: Array
    length: Array
    cantilever: bool
    table: CurvatureTable
    sign: Array
    base: Array
    top: Array
    first_order_shear: Array
    peaks_at_base: Mask
    least_peak: Array
    end_spare: Array
    end_limit: Array
    margin_cap: Floats = np.inf

    @classmethod
    def of(
        cls,
        force: Array,
        length: Array,
        moments: Array,
        tables: tuple[CurvatureTable, CurvatureTable],
        *,
        cantilever: bool,
    ) -> Self:
        """`moments` are those of base and top, and `tables` those of the sections upright and upside down."""
        oriented = partial(cls._oriented, force, length, moments, tables, cantilever)
        usual = oriented(np.zeros(force.shape, bool))
        if not cantilever:
            return usual
        # The top moment of a cantilever may bend it one way and the lateral force the other. Where they
        # nearly cancel, a column that cannot stand leaning the first way may still stand leaning the second.
        doubtful = ~usual.peaks_at_base & (usual.margin < 0) & (usual.end_spare > 0)
        if not doubtful.any():
            return usual
        better = doubtful & (oriented(doubtful).margin > usual.margin)
        return oriented(better) if better.any() else usual

    @classmethod
    def _oriented(
        cls,
        force: Array,
        length: Array,
        moments: Array,
        tables: tuple[CurvatureTable, CurvatureTable],
        cantilever: bool,
        led_by_base: Mask,
    ) -> Self:
        upright, inverted = tables
        base, top = moments = moments - upright.straight_moment
        shear = np.abs(base - top) / length
        # The total moment is known beforehand at a pin and at a free end, but not at a fixed one.
        ends = np.array([top, top]) if cantilever else moments
        spares = upright.strength - ends.max(axis=0), inverted.strength + ends.min(axis=0)
        table, turned, peaks_at_base = upright, np.zeros(force.shape, bool), led_by_base
        if cantilever or (ends < 0).any():
            # The column bows the way of the end that has the more complementary energy.
            ends = np.clip(ends, -inverted.moment[-1], upright.moment[-1])
            energy = upright.extended(inverted).at(ends)[1]
            turned = np.where(energy[0] >= energy[1], ends[0], ends[1]) < 0
            if cantilever:
                # A top moment that opposes the lateral force governs only if its term of the invariant,
                # N U, is larger than that of the force, V^2 / 2.
                opposed = (base - top) * top < 0
                peaks_at_base = ~opposed | (shear**2 / 2 >= force * energy[1]) | led_by_base
                turned = np.where(peaks_at_base & (base != top), base < top, turned)
            table = upright.replaced(turned, inverted.take(turned))
            if (np.where(turned, -ends, ends) < 0).any():
                table = table.extended(inverted.replaced(turned, upright.take(turned)))
            table = replace(table, straight_moment=upright.straight_moment)
        sign = np.where(turned, -1.0, 1.0)
        base, top = np.minimum(np.maximum(sign * moments, table.moment[0]), table.moment[-1])
        loaded = cls(
            force=force,
            length=length,
            cantilever=cantilever,
            table=table,
            sign=sign,
            base=base,
            top=top,
            first_order_shear=shear,
            peaks_at_base=peaks_at_base,
            least_peak=np.maximum(top if cantilever else np.maximum(base, top), 0),
            end_spare=np.minimum(*spares),
            end_limit=np.where(spares[0] <= spares[1], upright.limit_position, inverted.limit_position),
        )
        return loaded._without_unstable_shapes(led_by_base) if led_by_base.any() else loaded

    @property
    def margin(self) -> Array:
        """Roughly the axial force to spare: positive where the column stands, and 0 where it just fails."""
        return np.minimum(*self._margins)

    @cached_property
    def longest(self) -> tuple[Array, Array]:
        """Peak moment and span of the longest shape."""
        peaks, spans = self._spans_at_nodes
        cases = np.arange(self.force.size)
        best = np.argmax(spans, axis=0)
        peak, span = peaks[best, cases], spans[best, cases]
        gap_below = peak - np.where(peaks < peak, peaks, self.least_peak).max(axis=0)
        gap_above = np.where(peaks > peak, peaks, peaks[-1]).min(axis=0) - peak
        for _ in range(_REFINEMENTS):
            peaks = peak + _THIRDS * np.where(_THIRDS < 0, gap_below, gap_above)
            peaks, spans = np.concatenate([[peak], peaks]), np.concatenate([[span], self.span(peaks)])
            best = np.argmax(spans, axis=0)
            step = peaks[best, cases] - peak
            peak, span = peaks[best, cases], spans[best, cases]
            gaps = np.where(step > 0, gap_above, gap_below), np.where(step < 0, gap_below, gap_above)
            gap_below, gap_above = gaps[0] / 3, gaps[1] / 3
        return peak, span

    def span(self, peak: Array) -> Array:
        """The length of the shape that has this peak moment."""
        to_base, to_top, _ = self._distances(peak, self.first_order_shear * self.peaks_at_base)
        return to_base + to_top

    def failure(self) -> tuple[NDArray[np.str_], Array]:
        """At the capacity: the mode, and the total moment of the section that governs."""
        peak, (stability, end_strength) = self.longest[0], self._margins
        at_an_end = end_strength < stability
        mode = np.where(peak < self.table.moment[-1], INSTABILITY, limit_names(self.table.limit_position))
        end = self.top if self.cantilever else np.maximum(self.base, self.top)
        moment = self.sign * np.where(at_an_end, end, peak) + self.table.straight_moment
        return np.where(at_an_end, limit_names(self.end_limit), mode), moment

    def equilibrium(self, falling: Mask, position: Array) -> tuple[Array, Array]:
        """Total moment and curvature at `position` (x / l), before the limit point or after it."""
        peak, shear = self._shape(self._fitting_shape(falling))
        to_base, to_top, base = self._distances(peak, shear)
        from_peak = np.abs(position[:, None] * (to_base + to_top) - to_base)
        stretch = Stretch(self.table, self.force, np.minimum(base, self.top))
        moment, curvature = stretch.at(from_peak, peak, shear)
        return self.sign * moment + self.table.straight_moment, self.sign * curvature

    @cached_property
    def _to_top(self) -> Stretch:
        return Stretch(self.table, self.force, self.top)

    @cached_property
    def _to_pinned_base(self) -> Stretch:
        return self._to_top if (self.base == self.top).all() else Stretch(self.table, self.force, self.base)

    def _distances(self, peak: Array, shear: Array) -> tuple[Array, Array, Array]:
        """From the peak to the base and to the top; and the total moment at the base."""
        to_top = self._to_top.length(peak, shear)
        if not self.cantilever:
            stretch = self._to_pinned_base
            return (
                to_top if stretch is self._to_top else stretch.length(peak, shear),
                to_top,
                self.base,
            )
        if self.peaks_at_base.all():
            return 0 * to_top, to_top, peak
        # A fixed base does not rotate, so the shear there is the first-order one. That gives its moment.
        base_energy = self.table.at(peak)[1] + (shear**2 - self.first_order_shear**2) / (2 * self.force)
        base = np.where(self.peaks_at_base, peak, np.minimum(self.table.moment_with(base_energy), peak))
        return Stretch(self.table, self.force, base).length(peak, shear), to_top, base

    @cached_property
    def _spans_at_nodes(self) -> tuple[Array, Array]:
        """The table's moments that could be a peak, and the spans of their shapes."""
        table, least = self.table, self.least_peak
        first = np.count_nonzero((table.moment[1:] <= least).all(axis=1))
        peaks = np.maximum(table.moment[first:], least)
        return peaks, self.span(peaks)

    @cached_property
    def _margins(self) -> tuple[Array, Array]:
        """Against failure along the column, and at an end. Both are forces, so that they join smoothly."""
        end_strength = self.end_spare / usual_deflection(self.length)
        # As in Euler's formula, the force that a column carries varies with 1 / length^2.
        carried = self.force * (self.longest[1] / self.length) ** 2
        stability = np.minimum(carried - self.force, self.margin_cap)
        return stability + np.minimum(end_strength, 0), end_strength

    def _without_unstable_shapes(self, where: Mask) -> Self:
        """For cantilevers that lean against their top moment, whose family starts with unstable shapes.

        Those get shorter as the peak grows. The column must be longer than the shortest of them.
        """
        table, cases = self.table, np.arange(self.force.size)
        least_energy = table.at(self.top)[1] - self.first_order_shear**2 / (2 * self.force)
        peaks = np.maximum(table.moment, np.minimum(table.moment_with(least_energy), table.moment[-1]))
        spans = self.span(peaks)
        lengthens = (np.diff(spans, axis=0) > 0) & (np.diff(peaks, axis=0) > 0)
        shortest = np.where(lengthens.any(axis=0), np.argmax(lengthens, axis=0), -1), cases
        cap = np.where(where, self.force * (1 - (spans[shortest] / self.length) ** 2), np.inf)
        return replace(self, least_peak=np.where(where, peaks[shortest], self.least_peak), margin_cap=cap)

    def _shape(self, index: Array) -> tuple[Array, Array]:
        """Peak moment and the shear there, of the shape that `index` picks from the family.

        From 0 to 1 the peak rises from `least_peak` to the strength. From -1 to 0 lie the short shapes,
        whose largest moment is at an end: the shear there falls from the first-order one to zero.
        """
        short, least = np.minimum(index, 0), self.least_peak
        # The span grows as the root of the peak at first, so the square makes it about linear in the index.
        peak = least + np.maximum(index, 0) ** 2 * (self.table.moment[-1] - least)
        peak += self.peaks_at_base * short * (least - self.top)
        return peak, self.first_order_shear * np.where(self.peaks_at_base, 1, -short)

    def _fitting_shape(self, falling: Mask) -> Array:
        """The index of the first shape as long as the column, or of the first such after the longest."""
        peaks, spans = (np.vstack(pair) for pair in zip(self._spans_at_nodes, self.longest, strict=True))
        peak_range = np.maximum(self.table.moment[-1] - self.least_peak, 1e-300)
        indices, long_enough = np.sqrt((peaks - self.least_peak) / peak_range), spans >= self.length
        longest = indices[-1]
        high = np.where(
            falling,
            np.min(np.where(~long_enough & (indices >= longest), indices, 1), axis=0),
            np.min(np.where(long_enough, indices, longest), axis=0),
        )
        low = np.max(np.where(indices < high, indices, -1), axis=0)
        low = np.where(falling, np.maximum(low, longest), low)

        def excess_span(index: Array) -> Array:
            to_base, to_top, _ = self._distances(*self._shape(index))
            return to_base + to_top - self.length

        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            before = (excess_span(middle) < 0) != falling
            low, high = np.where(before, middle, low), np.where(before, high, middle)
        return np.asarray(high)
