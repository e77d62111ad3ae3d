"""The distance along a bent column between two of its moments. docs/general-method.md derives it.

Where the first-order diagram is linear, the total moment obeys M'' = -N (1/r). Its slope is the shear
V = M', and one integration shows that V^2 / 2 + N U(M) is the same at every section, with U the
complementary energy. So V is known wherever M is, and the distance is the integral of dM / V.
Distances are in depths h.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array
from thesis_tools.columns._curvature_table import TINY, CurvatureTable


@dataclass(frozen=True, eq=False)
class Stretch:
    """The part of each column from its peak moment down to the moment `end`, under the axial `force`.

    The methods take the `peak` moment and the `shear` there. That shear is 0 where the moment has a
    maximum between the ends, and need not be where the largest moment is at an end.
    """

    table: CurvatureTable
    force: Array
    end: Array

    def length(self, peak: Array, shear: Array) -> Array:
        """The length of the stretch. `peak` may have several rows, and `end` then one row or as many."""
        table, (first, end_energy) = self.table, self._end
        last = table.piece_of(peak)
        invariant = shear**2 / 2 + self.force * table.on_piece(last, peak)[1]
        # A stretch crosses only a few of the table's pieces. List those, one stretch after another.
        counts = ((last - first + 1) * (peak > self.end)).ravel()
        stretch = np.repeat(np.arange(peak.size), counts)
        first, end, end_energy, highest, peak_shear, invariant, force = (
            np.full(peak.shape, values).ravel()[stretch]
            for values in (first, self.end, end_energy, peak, shear, invariant, self.force)
        )
        piece = first + np.arange(stretch.size) - (np.cumsum(counts) - counts)[stretch]
        # The nodes at either side of each piece, numbered as in the flattened table.
        lower = piece * self.force.size + stretch % self.force.size
        upper = lower + self.force.size
        moment, energy = table.moment.ravel(), table.energy.ravel()
        # The first piece counts only from the end moment, and the last only up to the peak.
        rise = np.minimum(moment[upper], highest) - np.maximum(moment[lower], end)
        lower_shear = _shear(invariant, force, np.where(moment[lower] > end, energy[lower], end_energy))
        upper_shear = np.where(moment[upper] < highest, _shear(invariant, force, energy[upper]), peak_shear)
        lengths = _piece_length(self._k.take(lower), rise, lower_shear + upper_shear)
        return np.bincount(stretch, lengths, peak.size).reshape(peak.shape).astype(float)

    def at(self, distance: Array, peak: Array, shear: Array) -> tuple[Array, Array]:
        """Moment and curvature at each row of distances from the peak."""
        table = self.table
        moments = np.minimum(np.maximum(table.moment, self.end), peak)
        energies = np.where(table.moment > self.end, table.energy, self._end[1])
        invariant = shear**2 / 2 + self.force * table.at(peak)[1]
        shears = np.where(moments < peak, _shear(invariant, self.force, energies), shear)
        lengths = _piece_length(self._k, np.diff(moments, axis=0), shears[1:] + shears[:-1])
        to_far_side = np.cumsum(lengths[::-1], axis=0)[::-1]
        piece = np.sum(to_far_side[1:] > distance[:, None, :], axis=1), np.arange(peak.size)
        x = np.clip(distance - (to_far_side - lengths)[piece], 0, lengths[piece])
        k, start = self._k[piece], moments[1:][piece]
        # On a straight piece of the table the column is elastic, so its moment follows a sine wave:
        # M = M0 - V0 sin(k x) / k - N (1/r)0 (1 - cos(k x)) / k^2. With sinc that holds at k = 0 too.
        from_shear = shears[1:][piece] * x * np.sinc(k * x / np.pi)
        from_curvature = self.force * table.at(start)[0] * (x * np.sinc(k * x / (2 * np.pi))) ** 2 / 2
        moment = np.clip(start - from_shear - from_curvature, self.end, peak)
        return moment, table.at(moment)[0]

    @cached_property
    def _k(self) -> Array:
        """sqrt(N / EI) of each straight piece of the table."""
        return np.asarray(np.sqrt(self.force * self.table.flexibility))

    @cached_property
    def _end(self) -> tuple[NDArray[np.intp], Array]:
        """The piece of the table that holds the end moment, and the complementary energy there."""
        piece = self.table.piece_of(self.end)
        return piece, self.table.on_piece(piece, self.end)[1]


def _shear(invariant: Array, force: Array, energy: Array) -> Array:
    """V, from V^2 / 2 + N U = invariant. Only rounding can make its square negative."""
    return np.asarray(np.sqrt(2 * np.abs(invariant - force * energy)))


def _piece_length(k: Array, rise: Array, both_shears: Array) -> Array:
    """The integral of dM / V over a straight piece: (2 / k) arctan(k (M2 - M1) / (V1 + V2))."""
    return np.asarray(2 / k * np.arctan(k * rise / (both_shears + TINY)))
