"""A frame and its loads as plain arrays: what `Frame` collects and the solver reads."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Mask

Indices: TypeAlias = NDArray[np.intp]

DIRECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")
"""The six movements of a node, in the order of every array's last axis."""


@dataclass(frozen=True, eq=False)
class Bars:
    """A row per bar. Pairs of columns are the two bending planes: deflection along y, then along z."""

    ends: Indices
    length: Array
    axes: Array  # (bar, local axis, global component)
    axial_rigidity: Array
    torsional_rigidity: Array
    bending_rigidity: Array
    shear_flexibility: Array  # 1 / (G As), so that zero means no shear deformation
    released: Mask  # (bar, end, rotation about local x, y, z)

    @property
    def hinges(self) -> Mask:
        """Released bending moments as (bar, plane, end)."""
        return self.released[:, :, [2, 1]].transpose(0, 2, 1)


@dataclass(frozen=True, eq=False)
class Model:
    coordinates: Array
    bars: Bars
    supported: Mask  # (node, direction)
    ties: Indices  # pairs of degrees of freedom, each numbered 6 * node + direction
    diaphragms: Indices  # pairs of node and master
    node_names: Mapping[str, int]
    bar_names: Mapping[str, int]

    def node_label(self, node: int) -> str:
        x, y, z = self.coordinates[node]
        return f"{label('node', node, self.node_names)} at ({x:g}, {y:g}, {z:g}) mm"

    def dof_label(self, dof: int) -> str:
        return f"direction {DIRECTIONS[dof % 6]} of {self.node_label(dof // 6)}"


def label(kind: str, index: int, names: Mapping[str, int]) -> str:
    return next((f"{kind} {name!r}" for name, named in names.items() if named == index), f"{kind} {index}")


@dataclass(frozen=True, eq=False)
class Loading:
    """The loads of one combination. Those on bars are in local axes."""

    nodal: Array
    uniform: Array
    point_bars: Indices
    point_positions: Array
    point_forces: Array


@dataclass
class LoadCase:
    """Loads as they were given: each entry holds the nodes or bars, then a row of values for each."""

    nodal: list[tuple[Indices, Array]] = field(default_factory=list)
    uniform: list[tuple[Indices, Array]] = field(default_factory=list)
    point: list[tuple[Indices, Array, Array]] = field(default_factory=list)


def combine(model: Model, cases: list[tuple[LoadCase, float]]) -> Loading:
    nodal, uniform = np.zeros(model.supported.shape), np.zeros((len(model.bars.length), 3))
    points = [(np.empty(0, np.intp), np.empty(0), np.empty((0, 3)))]
    for case, factor in cases:
        for nodes, values in case.nodal:
            np.add.at(nodal, nodes, factor * values)
        for bars, values in case.uniform:
            np.add.at(uniform, bars, factor * values)
        points += [(bars, positions, factor * values) for bars, positions, values in case.point]
    return Loading(nodal, uniform, *(np.concatenate(column) for column in zip(*points, strict=True)))
