"""A section's curvature as a piecewise-linear function of its moment, under one axial force.

With a linear first-order diagram the total moment obeys m'' = -P k(m) along the column, the equation of a
mass on a non-linear spring. Its energy is conserved, so the length between two moments is a quadrature,
and it is exact on each straight piece of the table. "Time" is that length, as x / l times sqrt(P).
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools.sections import dimensionless
from thesis_tools.sections.dimensionless import Fibres

_SAMPLES = 30
# Looser than for a section alone: the straight pieces cost a hundred times more accuracy than this.
_CLOSENESS = 3e-4
_TINY = 1e-150
# Arrays of this many numbers stay in the processor's cache.
_BLOCK = 10_000


@dataclass(frozen=True, eq=False)
class Table:
    """`nodes` holds moment, curvature and energy (the integral of k dm), each with a column per case.

    Moments rise down a column and are measured from `centre`, the moment that causes no curvature.
    `position` is where the last node lies on the strain limits.
    """

    nodes: Array
    centre: Array
    position: Array

    @classmethod
    def of(cls, fibres: Fibres, force: Array) -> Self:
        """The rising part of the curve for positive curvatures."""
        curve = dimensionless.curve(fibres, force, _SAMPLES, graded=True, closeness=_CLOSENESS)
        # Rounding must not leave a moment without curvature: a centred column would lean on that rigid piece.
        moment = np.maximum.accumulate((curve.moment - curve.moment[0]) * (curve.curvature > 0), axis=0)
        summit = np.argmax(moment, axis=0)
        curvature = np.minimum(curve.curvature, curve.curvature[summit, np.arange(force.size)])
        energy = np.zeros_like(moment)
        np.cumsum(np.diff(moment, axis=0) * (curvature[1:] + curvature[:-1]) / 2, axis=0, out=energy[1:])
        softened = curvature[-1] < curve.curvature[-1]
        position = np.where(softened, dimensionless.UNIFORM_COMPRESSION, curve.position)
        return cls(np.array([moment, curvature, energy]), curve.moment[0], position)

    @property
    def moment(self) -> Array:
        return np.asarray(self.nodes[0])

    def take(self, cases: Any) -> Self:
        return type(self)(self.nodes[..., cases], self.centre[cases], self.position[cases])

    def replaced(self, where: Mask, other: Self) -> Self:
        """This table with the cases that `where` marks taken from `other`, which has only those."""
        nodes, centre, position = self.nodes.copy(), self.centre.copy(), self.position.copy()
        nodes[..., where], centre[where], position[where] = other.nodes, other.centre, other.position
        return type(self)(nodes, centre, position)

    def extended(self, opposite: Self) -> Self:
        """With negative moments too, from the table of the section upside down."""
        mirrored = opposite.nodes[:, :0:-1] * np.array([-1.0, -1.0, 1.0])[:, None, None]
        return type(self)(np.concatenate([mirrored, self.nodes], axis=1), self.centre, self.position)

    def at(self, moment: Array) -> tuple[Array, Array]:
        """Curvature and energy at moments within the table."""
        (m, k, energy), slope = self._piece(np.sum(self.moment[1:-1] < moment[..., None, :], axis=-2))
        curvature = k + slope * (moment - m)
        return curvature, energy + (moment - m) * (k + curvature) / 2

    def moment_with(self, energy: Array) -> Array:
        """The positive moment that has this energy."""
        passed = (self.nodes[2, 1:-1] < energy[..., None, :]) | (self.moment[1:-1] <= 0)
        (m, k, start), slope = self._piece(np.sum(passed, axis=-2))
        gain = np.maximum(energy - start, 0)
        return np.asarray(m + 2 * gain / (k + np.sqrt(k * k + 2 * slope * gain) + _TINY))

    def time(self, peak: Array, peak_energy: Array, kinetic: Array, end: Array) -> Array:
        """Time to fall from `peak`, where the kinetic energy is `kinetic`, to the moment `end`.

        `peak` may have several rows, and `end` then one row or as many.
        """
        peaks, energies = np.atleast_2d(peak, peak_energy)
        moment, energy = (np.broadcast_to(a, (len(peaks), *self.moment.shape)) for a in self._above(end))
        times, count = np.empty(peaks.shape), max(_BLOCK // max(self.moment.size, 1), 1)
        falls_from = np.where(peaks > end, peaks, -np.inf)
        pieces = np.any(self.moment[:-1] < falls_from[:, None], axis=2).sum(axis=1).tolist()
        for first in range(0, len(peaks), count):
            rows = slice(first, first + count)
            used = max(pieces[rows])
            nodes = moment[rows, : used + 1], energy[rows, : used + 1], self._frequency[:used]
            times[rows] = _fall(*nodes, peaks[rows], energies[rows], kinetic)[2].sum(axis=1)
        return times.reshape(peak.shape)

    def after(self, peak: Array, kinetic: Array, end: Array, time: Array) -> tuple[Array, Array]:
        """Moment and curvature at these times into the fall from `peak` to `end`."""
        moments, speeds, times = _fall(*self._above(end), self._frequency, peak, self.at(peak)[1], kinetic)
        left = np.cumsum(times[::-1], axis=0)[::-1]
        piece = np.sum(left[1:] > time[:, None, :], axis=1), np.arange(peak.size)
        elapsed = np.clip(time - (left - times)[piece], 0, times[piece])
        start, half_turn = moments[1:][piece], self._frequency[piece] * elapsed / np.pi
        drop = speeds[1:][piece] * np.sinc(half_turn)
        drop += self.at(start)[0] * elapsed / 2 * np.sinc(half_turn / 2) ** 2
        moment = np.clip(start - drop * elapsed, end, peak)
        return moment, self.at(moment)[0]

    def _piece(self, index: Any) -> tuple[Array, Array]:
        cases = np.arange(self.centre.size)
        start, end = self.nodes[:, index, cases], self.nodes[:2, index + 1, cases]
        return start, (end[1] - start[1]) / np.maximum(end[0] - start[0], _TINY)

    @cached_property
    def _frequency(self) -> Array:
        rise, bend = np.maximum(np.diff(self.nodes[:2], axis=1), _TINY)
        return np.asarray(np.sqrt(bend / rise))

    def _above(self, end: Array) -> tuple[Array, Array]:
        """Moments and energies of the nodes, with those below `end` moved up to it."""
        end = end[..., None, :]
        energy = np.where(self.moment > end, self.nodes[2], self.at(end[..., 0, :])[1][..., None, :])
        return np.maximum(self.moment, end), energy


def _fall(
    moment: Array, energy: Array, frequency: Array, peak: Array, peak_energy: Array, kinetic: Array
) -> tuple[Array, Array, Array]:
    """Moments and speeds at the nodes, and times on the pieces, with nodes above `peak` moved down to it."""
    # This is where the general method spends its time, hence the work in place.
    peak = peak[..., None, :]
    moment = np.minimum(moment, peak)
    speed = peak_energy[..., None, :] - energy
    speed *= moment < peak
    speed += kinetic
    np.abs(speed, out=speed)
    speed *= 2
    np.sqrt(speed, out=speed)
    # For harmonic motion, the tangent of half the phase swept is frequency * rise / (v1 + v2).
    speeds = speed[..., 1:, :] + speed[..., :-1, :]
    speeds += _TINY
    time = moment[..., 1:, :] - moment[..., :-1, :]
    time *= frequency
    time /= speeds
    np.arctan(time, out=time)
    time *= 2 / frequency
    return moment, speed, time
