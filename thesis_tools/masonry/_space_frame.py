"""Horizontal load on a space frame: a bar for each wall, and arms that join the walls at each floor."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, one_number
from thesis_tools.frames import BarSection, Frame
from thesis_tools.masonry._building import MasonryBuilding
from thesis_tools.masonry._flanges import FlangedSection, flanged_section
from thesis_tools.masonry._formulas import SHAPE_FACTOR, edge_stress, mean_shear_stress, shear_modulus
from thesis_tools.masonry._group import Side, WallGroup
from thesis_tools.masonry._response import FloorLoad, Response, floor_load, response

# A junction this close to a wall's centre, in mm, hangs from the bar itself: so short an arm would
# be too stiff to solve for.
_AT_CENTRE = 5.0


@dataclass(frozen=True, eq=False)
class _Wall:
    """`columns` is its row among the model's columns, and `arms` gives a row for each end that has one."""

    section: FlangedSection
    repeats: int
    columns: int
    arms: dict[Side, int]


class _Bars:
    """Rows of bars, one bar a storey. They enter the frame in one call, which is much quicker than many."""

    def __init__(self, building: MasonryBuilding, shear_deformation: bool) -> None:
        self._building, self._shear_deformation = building, shear_deformation
        self._ends: list[tuple[NDArray[np.intp], NDArray[np.intp]]] = []
        self._y_axes: list[Array] = []
        self._sections: list[Array] = []

    def row(self, starts: NDArray[np.intp], ends: NDArray[np.intp], y_axis: Array, section: Array) -> int:
        """Keep a row whose `section` is (A, Iy, Iz, J), and return its number. `y_axis` is in plan."""
        self._ends.append((starts, ends))
        self._y_axes.append(np.r_[y_axis, 0])
        self._sections.append(section)
        return len(self._ends) - 1

    def add_to(self, frame: Frame) -> NDArray[np.intp]:
        """The bars' numbers in the frame, as (row, storey)."""
        if not self._ends:
            return np.empty((0, self._building.storeys), np.intp)
        starts, ends = np.swapaxes(self._ends, 0, 1)
        A, Iy, Iz, J = np.transpose(self._sections)[:, :, None]
        E = np.asarray(self._building.moduli)
        shear_area = A / SHAPE_FACTOR if self._shear_deformation else None
        section = BarSection(
            E, shear_modulus(E, self._building.poisson), A, Iy, Iz, J, shear_area, shear_area
        )
        return frame.add_bars(starts, ends, section, y_axis=np.array(self._y_axes)[:, None])


def space_frame(
    building: MasonryBuilding,
    forces: ArrayLike,
    direction: str,
    *,
    shear_deformation: bool = True,
    arm_stiffness: float = 1.0,
    line_of_action: float | None = None,
) -> Response:
    """Carry `forces` (N, one per floor from the lowest up) along "x" or "y" on a frame without lintels.

    Each wall is a bar at the centre of its whole length, with no flanges. At each floor, arms reach from
    it to its junctions, where the walls share only their vertical movement. An arm bends like a beam as
    thick as its wall and one storey deep, times `arm_stiffness`; 1000 is as good as rigid.

    An interface carries the shear of the arm in its segment, over thickness by clear height. A stub
    beyond a wall's last junction has no arm, and so shows zero: a blind spot of the model, not a result.
    `line_of_action` is as in `flanged_cantilevers`. This is Model 2 of Oliveira (2009), section 4.5.2.
    """
    load = floor_load(building, forces, direction, line_of_action)
    arm_factor = one_number("arm_stiffness", arm_stiffness, Range(1e-6, 1e3))
    model = _Model(building, shear_deformation, arm_factor)
    by_group = [model.add_group(group) for group in building.groups]
    masters = model.add_floors(load)
    columns, arms = model.columns.add_to(model.frame), model.arms.add_to(model.frame)
    solution = model.frame.linear("horizontal")

    walls = [wall for of_group in by_group for wall in of_group]
    feet = np.array([solution.end_forces[columns[wall.columns], 0] / wall.repeats for wall in walls])
    area = np.array([[wall.section.area] for wall in walls])
    section_modulus = np.array([[wall.section.inertia / wall.section.reach] for wall in walls])
    axial, shear, moment = feet[..., 0], -feet[..., 1], -feet[..., 5]
    stresses = []
    for group, of_group in zip(building.groups, by_group, strict=True):
        arm_at = {side: arms[row] for wall in of_group for side, row in wall.arms.items()}
        for side, thickness in zip(group._sides.values(), group._interface_thickness, strict=True):
            force = solution.end_forces[arm_at[side], 0, 2] if side in arm_at else np.zeros(building.storeys)
            stresses.append(mean_shear_stress(force / group.repeats, thickness, building.clear_height))
    return response(
        building,
        sway=solution.displacements[masters, load.axis],
        twist=solution.displacements[masters, 5],
        shear=shear,
        moment=moment,
        axial=axial,
        normal_stress=edge_stress(axial, moment, area, section_modulus),
        interface_stress=np.reshape(stresses, (-1, building.storeys)),
    )


class _Model:
    """Builds the frame. A group that repeats is drawn once, with that many times the stiffness."""

    def __init__(self, building: MasonryBuilding, shear_deformation: bool, arm_factor: float) -> None:
        self.frame = Frame()
        self.columns, self.arms = _Bars(building, shear_deformation), _Bars(building, False)
        self._building, self._arm_factor = building, arm_factor
        self._floor_nodes: list[NDArray[np.intp]] = []

    def add_group(self, group: WallGroup) -> list[_Wall]:
        hinges: dict[int, list[NDArray[np.intp]]] = {}
        walls = [self._add_wall(group, name, hinges) for name in group._runs]
        for first, *others in hinges.values():
            for other in others:
                self.frame.tie(other, first, "uz")
        return walls

    def add_floors(self, load: FloorLoad) -> NDArray[np.intp]:
        masters = self._stack(load.pole, self._building.levels)
        for master, nodes in zip(masters, np.transpose(self._floor_nodes), strict=True):
            self.frame.diaphragm(nodes, master)
        if not load.free:
            self.frame.support(masters, ("uy rz", "ux rz")[load.axis])
        fx, fy = np.outer(np.eye(2)[load.axis], load.forces)
        self.frame.load_nodes("horizontal", masters, fx=fx, fy=fy)
        return masters

    def _add_wall(self, group: WallGroup, name: str, hinges: dict[int, list[NDArray[np.intp]]]) -> _Wall:
        section, levels = flanged_section(group, name, 0), self._building.levels
        nodes = self._stack(section.centroid, np.r_[0, levels])
        self.frame.support(nodes[0])
        self._floor_nodes.append(nodes[1:])
        cubes = sum(np.linalg.norm(strip.end - strip.start) * strip.thickness**3 for strip in section.strips)
        bar = group.repeats * np.array([section.area, cubes / 12, section.inertia, cubes / 3])
        columns = self.columns.row(nodes[:-1], nodes[1:], section.direction, bar)
        across = section.direction[::-1] * [-1, 1]

        sides = [Side(place, end) for place in group._runs[name] for end in (0, 1)]
        offset = {side: float((group._point(side) - section.centroid) @ section.direction) for side in sides}
        junctions = {
            group._ends[side.segment][side.end]: offset[side] for side in sides if group._neighbours(side)
        }
        tips = {-1: (0.0, nodes[1:]), 1: (0.0, nodes[1:])}
        arms: dict[Side, int] = {}
        for node, far in sorted(junctions.items(), key=lambda junction: abs(junction[1])):
            way = 1 if far > 0 else -1
            near, root = tips[way]
            if abs(far) > _AT_CENTRE:
                tip = self._stack(section.centroid + far * section.direction, levels)
                self._floor_nodes.append(tip)
                tips[way] = far, tip
                served = _sides_over(offset, near, far)
                thickness = group.segments[served[0].segment].thickness
                arms |= dict.fromkeys(
                    served, self.arms.row(root, tip, across, group.repeats * self._arm(thickness))
                )
            hinges.setdefault(node, []).append(tips[way][1])
        return _Wall(section, group.repeats, columns, arms)

    def _stack(self, point: Array, heights: Array) -> NDArray[np.intp]:
        return self.frame.add_nodes(np.column_stack([np.tile(point, (len(heights), 1)), heights]))

    def _arm(self, thickness: float) -> Array:
        """A, Iy, Iz and J of a beam one storey deep."""
        depth = self._building.storey_height
        cubes = depth * thickness**3
        return np.array(
            [thickness * depth, self._arm_factor * thickness * depth**3 / 12, cubes / 12, cubes / 3]
        )


def _sides_over(offset: dict[Side, float], near: float, far: float) -> list[Side]:
    """The segment ends that lie on the arm from `near` to `far` and face along it."""
    low, high = sorted((near, far))
    return [
        side
        for side, here in offset.items()
        for other in [offset[Side(side.segment, 1 - side.end)]]
        if low - _AT_CENTRE <= here <= high + _AT_CENTRE
        and min(here, other) < (low + high) / 2 < max(here, other)
    ]
