"""Walls in one plane, coupled by the lintels over their openings. Oliveira (2009), section 4.2.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Integral

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range, one_number
from thesis_tools._errors import InputError
from thesis_tools.frames import BarSection, Frame
from thesis_tools.masonry._formulas import SHAPE_FACTOR, edge_stress, shear_modulus
from thesis_tools.masonry._inputs import MODULUS, POISSON, STOREY_HEIGHT, THICKNESS, listed
from thesis_tools.units import m

_LENGTH = Range(200, 50 * m, "mm", {"m": m})
_RANGES = {"storey_height": STOREY_HEIGHT, "thickness": THICKNESS, "E": MODULUS, "poisson": POISSON}
# A rigid zone may turn this many times less than the lintel beside it. Far more would cost digits.
_RIGID = 1e5


@dataclass(frozen=True, eq=False)
class CoupledWalls:
    """A row of rectangular walls, with an opening between each two and a lintel over it on every floor.

    `lengths` are the walls' and `openings` the clear spans, from left to right, in mm. The lintels are as
    thick as the walls and have their modulus `E` (MPa). A `lintel_depth` of 0 leaves the walls joined only
    by the floors, which make them sway alike.
    """

    lengths: Sequence[float] | Array
    openings: Sequence[float] | Array
    lintel_depth: float
    storeys: int
    storey_height: float = 2800.0
    thickness: float = 140.0
    E: float = 2880.0
    poisson: float = 0.15

    def __post_init__(self) -> None:
        lengths = listed("lengths", self.lengths, _LENGTH, "wall")
        if lengths.size < 2:
            raise InputError("lengths lists one wall, but coupling takes two or more")
        object.__setattr__(self, "lengths", lengths)
        object.__setattr__(
            self, "openings", listed("openings", self.openings, _LENGTH, "opening", lengths.size - 1)
        )
        if not isinstance(self.storeys, Integral) or not 1 <= self.storeys <= 200:
            raise InputError(f"storeys = {self.storeys!r}, but it must be a whole number from 1 to 200")
        for name, allowed in _RANGES.items():
            object.__setattr__(self, name, one_number(name, getattr(self, name), allowed))
        depth = one_number("lintel_depth", self.lintel_depth, FINITE)
        if depth != 0:
            Range(50, self.storey_height, "mm", {"m": m}).check("lintel_depth", depth)
        object.__setattr__(self, "lintel_depth", depth)

    @property
    def centres(self) -> Array:
        """Of each wall, from the left end of the row, mm."""
        lengths = np.asarray(self.lengths)
        centres: Array = np.cumsum(lengths + np.r_[0, self.openings]) - lengths / 2
        return centres

    @property
    def areas(self) -> Array:
        """Of each wall in plan, mm2."""
        return np.multiply(self.thickness, self.lengths, dtype=float)

    @property
    def inertias(self) -> Array:
        """Of each wall about its own centre, mm4."""
        inertias: Array = self.thickness * np.asarray(self.lengths) ** 3 / 12
        return inertias

    @property
    def levels(self) -> Array:
        """The height of each floor above the ground, mm."""
        return self.storey_height * np.arange(1.0, self.storeys + 1)


@dataclass(frozen=True, eq=False)
class CoupledResponse:
    """Coupled walls under horizontal load. Every table has a row per storey, numbered from 1 at the ground.

    Walls and lintels are numbered from 1 at the left, and the signs are those of a load towards the right.

    - ``sway``: of the floor above, mm.
    - ``lintel_shear``: in the lintels of that floor, N.
    - ``axial``: in each wall, compression positive, N.
    - ``moment``: in each wall at the foot of the storey, N mm.
    - ``normal_stress``: the largest magnitude there, MPa.
    - ``coupling``: the share of the overturning moment at the base that the axial forces carry.
    """

    sway: pd.Series
    lintel_shear: pd.DataFrame
    axial: pd.DataFrame
    moment: pd.DataFrame
    normal_stress: pd.DataFrame
    coupling: float


def coupled_frame(
    walls: CoupledWalls, forces: ArrayLike, *, rigid_zones: bool = True, shear_deformation: bool = True
) -> CoupledResponse:
    """Carry `forces` (N, one per floor from the lowest up) on the plane frame that stands for the walls.

    Each wall is a column at its centre, and each lintel a beam at the level of the floor. From a wall's
    centre to its edge the beam is rigid. Without `rigid_zones` it bends from centre to centre, as it would
    in a frame of slender columns. `shear_deformation` applies to both walls and lintels.
    """
    pushes = listed("forces", forces, FINITE, "floor", walls.storeys)
    frame, centres = Frame(), walls.centres

    def nodes_at(x: Array, levels: Array) -> np.ndarray:
        nodes = frame.add_nodes(np.stack(np.broadcast_arrays(x, 0.0, levels[:, None]), axis=-1))
        frame.support(nodes, "uy rx rz")
        return nodes

    joints = nodes_at(centres, np.r_[0, walls.levels])
    frame.support(joints[0])
    section = _rectangle(walls, np.tile(walls.lengths, (walls.storeys, 1)), shear_deformation)
    columns = frame.add_bars(joints[:-1], joints[1:], section, y_axis=(0, 1, 0))
    left, right = joints[1:, :-1], joints[1:, 1:]
    frame.tie(right, left, "ux")
    if walls.lintel_depth:
        if rigid_zones:
            reach = np.asarray(walls.lengths) / 2
            edges = (
                nodes_at((centres + reach)[:-1], walls.levels),
                nodes_at((centres - reach)[1:], walls.levels),
            )
            stiffening = _RIGID * max(reach.max() / np.min(walls.openings), 1)
            rigid = _rectangle(walls, walls.lintel_depth, False).scaled(Iy=stiffening)
            frame.add_bars(left, edges[0], rigid)
            frame.add_bars(edges[1], right, rigid)
            left, right = edges
        frame.add_bars(left, right, _rectangle(walls, walls.lintel_depth, shear_deformation))
    frame.load_nodes("horizontal", joints[1:, 0], fx=pushes)
    solution = frame.linear("horizontal")
    feet = solution.end_forces[columns, 0]
    return coupled_response(walls, solution.displacements[joints[1:, 0], 0], feet[..., 0], -feet[..., 4])


def coupled_response(walls: CoupledWalls, sway: Array, axial: Array, moment: Array) -> CoupledResponse:
    """Label arrays that have a row per storey and a column per wall, and add what follows by statics."""
    storeys = pd.RangeIndex(1, walls.storeys + 1, name="storey")

    def table(values: Array, each: str) -> pd.DataFrame:
        return pd.DataFrame(values, storeys, pd.RangeIndex(1, values.shape[1] + 1, name=each))

    # A lintel carries what its floor adds to the tension of all the walls on its left.
    added_tension = np.diff(axial, axis=0, append=0.0)
    couple = float(axial[0] @ walls.centres)
    overturning = couple + float(moment[0].sum())
    stress = edge_stress(axial, moment, walls.areas, walls.areas * np.asarray(walls.lengths) / 6)
    return CoupledResponse(
        pd.Series(sway, storeys),
        table(np.cumsum(added_tension, axis=1)[:, :-1], "lintel"),
        table(axial, "wall"),
        table(moment, "wall"),
        table(stress, "wall"),
        couple / overturning if overturning else 0.0,
    )


def _rectangle(walls: CoupledWalls, depth: Array | float, shear_deformation: bool) -> BarSection:
    """The frame is plane, so only the area, Iy and the shear area play a part."""
    area = walls.thickness * depth
    inertia = area * depth**2 / 12
    shear_area = area / SHAPE_FACTOR if shear_deformation else None
    G = shear_modulus(walls.E, walls.poisson)
    return BarSection(walls.E, G, area, inertia, inertia, inertia, shear_area, shear_area)
