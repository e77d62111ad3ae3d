"""A section's curvature as a piecewise-linear function of its moment, under one axial force.

With a linear first-order diagram the total moment obeys m'' = -P k(m) along the column, the equation of a
mass on a non-linear spring. Its energy is conserved, so the length between two moments is a quadrature,
and it is exact on each straight piece of the table. "Time" is that length, as x / l times sqrt(P).
"""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask
from thesis_tools.sections import _planes
from thesis_tools.sections._fibres import Fibres

_SAMPLES = 36
_TINY = 1e-150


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
        curve = _planes.curve(fibres, force, _SAMPLES, graded=True)
        moment = np.maximum.accumulate(curve.moment - curve.moment[0], axis=0)
        summit = np.argmax(moment, axis=0)
        curvature = np.minimum(curve.curvature, curve.curvature[summit, np.arange(force.size)])
        energy = np.zeros_like(moment)
        np.cumsum(np.diff(moment, axis=0) * (curvature[1:] + curvature[:-1]) / 2, axis=0, out=energy[1:])
        softened = curvature[-1] < curve.curvature[-1]
        position = np.where(softened, _planes.UNIFORM_COMPRESSION, curve.position)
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

    def time(self, peak: Array, peak_energy: Array, kinetic: Floats, end: Array) -> Array:
        """Time to fall from `peak`, where the kinetic energy is `kinetic`, to the moment `end`."""
        return np.asarray(self._fall(peak, peak_energy, kinetic, end)[-1].sum(axis=-2))

    def after(self, peak: Array, kinetic: Array, end: Array, time: Array) -> tuple[Array, Array]:
        """Moment and curvature at these times into the fall from `peak` to `end`."""
        moments, speeds, frequencies, times = self._fall(peak, self.at(peak)[1], kinetic, end)
        left = np.cumsum(times[::-1], axis=0)[::-1]
        piece = np.sum(left[1:] > time[:, None, :], axis=1), np.arange(peak.size)
        elapsed = np.clip(time - (left - times)[piece], 0, times[piece])
        start, half_turn = moments[1:][piece], frequencies[piece] * elapsed / np.pi
        drop = speeds[1:][piece] * np.sinc(half_turn)
        drop += self.at(start)[0] * elapsed / 2 * np.sinc(half_turn / 2) ** 2
        moment = np.clip(start - drop * elapsed, end, peak)
        return moment, self.at(moment)[0]

    def _piece(self, index: Any) -> tuple[Array, Array]:
        cases = np.arange(self.centre.size)
        start, end = self.nodes[:, index, cases], self.nodes[:2, index + 1, cases]
        return start, (end[1] - start[1]) / np.maximum(end[0] - start[0], _TINY)

    def _fall(self, peak: Array, peak_energy: Array, kinetic: Floats, end: Array) -> tuple[Array, ...]:
        m, k, energy = self.nodes
        frequency = np.sqrt(np.maximum(k[1:] - k[:-1], _TINY) / np.maximum(m[1:] - m[:-1], _TINY))
        energy = np.where(m > end[..., None, :], energy, self.at(end)[1][..., None, :])
        peak, peak_energy = peak[..., None, :], peak_energy[..., None, :]
        moment = np.minimum(np.maximum(m, end[..., None, :]), peak)
        gained = (peak_energy - energy) * (moment < peak) + np.atleast_1d(kinetic)[..., None, :]
        speed = np.sqrt(2 * np.maximum(gained, 0))
        rise = moment[..., 1:, :] - moment[..., :-1, :]
        # For harmonic motion, the tangent of half the phase swept is frequency * rise / (v1 + v2).
        half_phase = np.arctan(frequency * rise / (speed[..., 1:, :] + speed[..., :-1, :] + _TINY))
        return moment, speed, frequency, half_phase * (2 / frequency)
