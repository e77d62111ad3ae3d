"""What an analysis returns."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools.frames._element import SLOPES, BarLaw, local_compatibility, span_reactions
from thesis_tools.frames._model import Indices, Loading, Model
from thesis_tools.frames._selection import select
from thesis_tools.frames._system import System

POSITION = Range(0, 1, "(a share of the bar's length)")


@dataclass(frozen=True, eq=False)
class _Shape:
    displacements: Array
    _model: Model = field(repr=False)
    _slopes: Array = field(repr=False)  # of each bar's own ends from its chord: (bar, plane, end)
    _uniform: Array = field(repr=False)

    def displacement(self, nodes: ArrayLike) -> Array:
        """The rows of `displacements` for nodes given by name or number."""
        return self.displacements[self._nodes(nodes)]

    def along_bars(self, positions: ArrayLike) -> Array:
        """Global translations (mm) at `positions` from 0 to 1 along each bar, as (bar, position, XYZ).

        For drawing: between the nodes it is the first-order curve of the end slopes and the uniform load.
        """
        at, bars = np.ravel(POSITION.check("positions", positions)), self._model.bars
        length, arch = bars.length[:, None, None], at * (1 - at)
        rigidity, shear = bars.bending_rigidity[:, :, None], bars.shear_flexibility[:, :, None]
        start, end = self._slopes[:, :, :1], self._slopes[:, :, 1:]
        s_curve = (start + end) * (1 - 2 * at) / (1 + 12 * rigidity * shear / length**2)
        sag = self._uniform[:, 1:, None] * length * (length**2 * arch / (12 * rigidity) + shear)
        across = length * arch * (start - end + s_curve + sag) / 2
        moved = self.displacements[bars.ends, :3]
        chord = moved[:, :1] * (1 - at)[:, None] + moved[:, 1:] * at[:, None]
        curves: Array = chord + across.transpose(0, 2, 1) @ bars.axes[:, 1:]
        return curves

    def _nodes(self, nodes: ArrayLike) -> Indices:
        return select("node", nodes, self._model.node_names, len(self.displacements))


@dataclass(frozen=True, eq=False)
class Solution(_Shape):
    """The response to one combination, in N, mm and radians. Index the arrays by node or bar number.

    - `displacements` (node, 6): ux, uy, uz, rx, ry, rz in global axes.
    - `reactions` (node, 6): what the supports exert on the frame, global; zero where there is none.
    - `end_forces` (bar, 2, 6): the forces and moments that the start and end nodes exert on the bar,
      in its local axes as built. `global_end_forces` holds the same in global axes.
    - `axial_forces` (bar, 2): at the start and the end, compression positive.
    """

    reactions: Array
    end_forces: Array

    @cached_property
    def global_end_forces(self) -> Array:
        return (self.end_forces.reshape(-1, 4, 3) @ self._model.bars.axes).reshape(-1, 2, 6)

    @cached_property
    def axial_forces(self) -> Array:
        return np.column_stack([self.end_forces[:, 0, 0], -self.end_forces[:, 1, 0]])

    def reaction(self, nodes: ArrayLike) -> Array:
        """The rows of `reactions` for nodes given by name or number."""
        return self.reactions[self._nodes(nodes)]

    def end_force(self, bars: ArrayLike) -> Array:
        """The rows of `end_forces` for bars given by name or number."""
        return self.end_forces[select("bar", bars, self._model.bar_names, len(self.end_forces))]


@dataclass(frozen=True, eq=False)
class Buckling(_Shape):
    """`factor` times the loads buckles the frame; it is infinite if they compress nothing.

    `displacements` (node, 6) is the mode, scaled to a largest translation of 1 mm along the bars.
    If one bar buckles between nodes that stay still, `bar` is its number and the mode is zero.
    """

    factor: float
    bar: int | None


def _own_slopes(law: BarLaw, deformations: Array, fixed_end_moments: Array | float) -> Array:
    slopes = deformations[:, SLOPES].reshape(-1, 2, 2)
    return slopes + law.hinge_turns(law.moments(slopes) + fixed_end_moments)


def solution(system: System, loading: Loading, unknowns: Array, law: BarLaw) -> Solution:
    model, deformations = system.model, system.deformations(unknowns)
    forces = law.forces(deformations) + law.load_forces(loading)
    end_forces = (forces[:, None] @ local_compatibility(model.bars.length).reshape(-1, 8, 12)).reshape(
        -1, 2, 6
    )
    end_forces[:, :, :3] += span_reactions(model.bars, loading)
    unbalanced = system.node_compatibility.T @ forces.ravel() - system.node_loads(loading)
    reactions = np.where(model.supported, (system.constraints.T @ unbalanced).reshape(-1, 6), 0.0)
    slopes = _own_slopes(law, deformations, law.fixed_end_moments(loading))
    return Solution(system.displacements(unknowns), model, slopes, loading.uniform, reactions, end_forces)


def buckling(system: System, factor: float, mode: Array, bar: int | None) -> Buckling:
    displacements = system.displacements(mode)
    slopes = _own_slopes(system.elastic, system.deformations(mode), 0.0)
    unloaded = np.zeros((len(slopes), 3))
    moved = _Shape(displacements, system.model, slopes, unloaded).along_bars(np.linspace(0, 1, 5)).ravel()
    largest = moved[np.abs(moved).argmax()] or 1.0
    return Buckling(displacements / largest, system.model, slopes / largest, unloaded, factor, bar)
