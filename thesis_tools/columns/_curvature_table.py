"""The M-N-1/r curves of a row of sections, each under one axial force, as tables with straight pieces.

As everywhere in the general method, there are no units: forces are nu, moments mu and curvatures h/r.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Mask
from thesis_tools.columns._curves import SectionCurves
from thesis_tools.sections import dimensionless
from thesis_tools.sections.dimensionless import Curve

_SAMPLES = 30
# Of the axial force. Looser than for a section alone, since the straight pieces lose far more than this.
_CLOSENESS = 3e-4
TINY = 1e-150


def curve_to_tabulate(curves: SectionCurves, force: Array, near: Curve | None = None) -> Curve:
    """The M-N-1/r curves under `force`. Those under a force `near` this one save work, as a first guess."""
    return dimensionless.curve(curves.bending, force, _SAMPLES, graded=True, closeness=_CLOSENESS, near=near)


@dataclass(frozen=True, eq=False)
class CurvatureTable:
    """`nodes` holds moment, curvature and complementary energy, each with a column per section.

    The complementary energy is the integral of the curvature over the moment. Moments rise down a column.
    They are measured from `straight_moment`, the one that causes no curvature, which is 0 for symmetric
    steel. `strength` is the largest moment allowed, and `limit_position` says which strain limit sets it.
    """

    nodes: Array
    straight_moment: Array
    strength: Array
    limit_position: Array

    @classmethod
    def of(cls, curves: SectionCurves, force: Array, curve: Curve) -> Self:
        """The rising part of `curve`, up to the strength of the section."""
        # Repeated points at no curvature differ in moment by rounding, which would read as a rigid piece.
        moment = np.maximum.accumulate((curve.moment - curve.moment[0]) * (curve.curvature > 0), axis=0)
        highest = np.argmax(moment, axis=0), np.arange(force.size)
        curvature = np.minimum(curve.curvature, curve.curvature[highest])
        energy = np.zeros_like(moment)
        np.cumsum((moment[1:] - moment[:-1]) * (curvature[1:] + curvature[:-1]) / 2, axis=0, out=energy[1:])
        softened = curvature[-1] < curve.curvature[-1]
        table = cls(
            nodes=np.array([moment, curvature, energy]),
            straight_moment=np.where(curves.symmetric, 0.0, curve.moment[0]),
            strength=moment[-1],
            limit_position=np.where(softened, dimensionless.UNIFORM_COMPRESSION, curve.position),
        )
        return table._cut_at(*curves.resistance(force)) if curves.separate else table

    @property
    def moment(self) -> Array:
        return np.asarray(self.nodes[0])

    @property
    def energy(self) -> Array:
        return np.asarray(self.nodes[2])

    @cached_property
    def flexibility(self) -> Array:
        """1 / EI of each straight piece, with EI its tangent stiffness."""
        added_moment, added_curvature = np.maximum(self.nodes[:2, 1:] - self.nodes[:2, :-1], TINY)
        return np.asarray(added_curvature / added_moment)

    def at(self, moment: Array) -> tuple[Array, Array]:
        """Curvature and complementary energy at moments within the table."""
        return self.on_piece(self.piece_of(moment), moment)

    def piece_of(self, moment: Array) -> NDArray[np.intp]:
        """The number of the straight piece that holds each moment."""
        return np.asarray((self.moment[1:-1] < moment[..., None, :]).sum(axis=-2, dtype=np.int16), np.intp)

    def on_piece(self, piece: NDArray[np.intp], moment: Array) -> tuple[Array, Array]:
        """`at`, where the pieces are known."""
        start, start_curvature, start_energy, flexibility = self._piece(piece)
        curvature = start_curvature + flexibility * (moment - start)
        return curvature, start_energy + (moment - start) * (start_curvature + curvature) / 2

    def moment_with(self, energy: Array) -> Array:
        """The positive moment that has this complementary energy."""
        passed = (self.energy[1:-1] < energy[..., None, :]) | (self.moment[1:-1] <= 0)
        start, start_curvature, start_energy, flexibility = self._piece(passed.sum(axis=-2))
        gain = np.maximum(energy - start_energy, 0)
        curvature = np.sqrt(start_curvature**2 + 2 * flexibility * gain)
        return np.asarray(start + 2 * gain / (start_curvature + curvature + TINY))

    def take(self, cases: Any) -> Self:
        return type(self)(*(values[..., cases] for values in self._arrays))

    def replaced(self, where: Mask, other: Self) -> Self:
        """This table with the sections that `where` marks taken from `other`, which has only those."""
        arrays = [values.copy() for values in self._arrays]
        for mine, theirs in zip(arrays, other._arrays, strict=True):
            mine[..., where] = theirs
        return type(self)(*arrays)

    def extended(self, upside_down: Self) -> Self:
        """With negative moments too, from the table of the sections upside down."""
        mirrored = upside_down.nodes[:, :0:-1] * np.array([-1.0, -1.0, 1.0])[:, None, None]
        return replace(self, nodes=np.concatenate([mirrored, self.nodes], axis=1))

    @property
    def _arrays(self) -> tuple[Array, ...]:
        return self.nodes, self.straight_moment, self.strength, self.limit_position

    def _piece(self, index: Any) -> tuple[Array, Array, Array, Array]:
        """Moment, curvature and energy at the start of those pieces, and their flexibility."""
        flat = index * self.strength.size + np.arange(self.strength.size)
        moment, curvature, energy = self.nodes.reshape(3, -1).take(flat, axis=1)
        return moment, curvature, energy, self.flexibility.take(flat)

    def _cut_at(self, resisting_moment: Array, limit_position: Array) -> Self:
        strength = np.minimum(resisting_moment - self.straight_moment, self.strength)
        # Near the squash load, unsymmetric steel may not resist even the straight moment: strength < 0.
        last = np.maximum(strength, 0)
        nodes = np.where(self.moment < last, self.nodes, np.array([last, *self.at(last)])[:, None])
        return type(self)(nodes, self.straight_moment, strength, limit_position)
