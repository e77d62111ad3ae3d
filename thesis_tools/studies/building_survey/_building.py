"""One plane frame of a regular building, with its share of a core, and what P-Delta does to its members."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from thesis_tools import stability
from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_fields
from thesis_tools._errors import InputError
from thesis_tools.frames import BarSection, Frame, Solution
from thesis_tools.materials import Concrete
from thesis_tools.stability import Floors, Wind
from thesis_tools.units import cm, kPa, m

STOREY_HEIGHT = 3 * m
# Everything below is assumed, and is the same for every building.
_FRAME_SPACING, _BEAM_WIDTH, _CORE_THICKNESS, _LEAST_COLUMN = 6 * m, 25 * cm, 20 * cm, 30 * cm
_FLOOR_LOAD = 1.4 * 10 * kPa
_CONCRETE = Concrete(35, gamma_c=1.4, edition=2014)
_WIND, _DRAG, _WIND_FACTOR = Wind(35, "IV", "B"), 1.2, 0.84
# A force under this share of the building's largest of its kind is left out: near zero, ratios mean nothing.
_LEAST_SHARE = 0.2


@dataclass(frozen=True, kw_only=True)
class SurveyBuilding:
    """Equal bays on fixed feet, with rigid floors; mm.

    column_load: an inner column's design load over its area times fcd, which sizes every storey's columns.
    core: the length of a wall, 20 cm thick, that is tied to every floor; 0 for none.
    beam_factor, column_factor: the shares of EI that cracked members keep. The core counts as a column.
    """

    storeys: int = 20
    bays: int = 3
    span: float = 6 * m
    beam_depth: float = 70 * cm
    column_load: float = 0.6
    core: float = 0.0
    ground_height: float = STOREY_HEIGHT
    beam_factor: float = stability.stiffness_factor("beam")
    column_factor: float = stability.stiffness_factor("column")

    def __post_init__(self) -> None:
        for name, count in (("storeys", self.storeys), ("bays", self.bays)):
            if not isinstance(count, int | np.integer) or count < 1:
                raise InputError(f"{name} = {count!r}, but it must be a whole number, at least 1")
        length, share = Range(10 * cm, 30 * m, "mm", {"m": m, "cm": cm}), Range(0.05, 1)
        check_fields(self, span=length, beam_depth=length, ground_height=length, column_load=share)
        check_fields(self, core=Range(0, 30 * m, "mm"), beam_factor=share, column_factor=share)

    @cached_property
    def levels(self) -> Array:
        """The heights of the floors, mm."""
        return self.ground_height + STOREY_HEIGHT * np.arange(self.storeys, dtype=float)

    @cached_property
    def column_sides(self) -> Array:
        """Of each storey's square columns, mm, in steps of 5 cm."""
        load = _FLOOR_LOAD * _FRAME_SPACING * self.span * np.arange(self.storeys, 0, -1)
        side = np.sqrt(load / (self.column_load * _CONCRETE.fcd))
        return np.asarray(np.maximum(np.ceil(side / (5 * cm)) * 5 * cm, _LEAST_COLUMN))

    @cached_property
    def floors(self) -> Floors:
        """The design loads, and the first-order sway under the design wind."""
        load = _FLOOR_LOAD * _FRAME_SPACING * self.span * self.bays
        return Floors(self.levels, load, self._wind, self._model.sway(self._first_order))

    @cached_property
    def gamma_z(self) -> float:
        return float(stability.gamma_z(self.floors).value)

    @cached_property
    def amplification(self) -> pd.DataFrame:
        """What P-Delta does to the forces that the wind causes: a row for each storey and kind of force.

        `p_delta` is the storey's largest force of that kind, over the largest by first order. `height` is
        the storey's mid-height over the building's height. `counted` is False where the force is small.
        """
        first, second = (self._model.wind_forces(each) for each in (self._first_order, self._second_order))
        middles = self.levels - np.diff(self.levels, prepend=0.0) / 2
        before, after = np.array(list(first.values())), np.array(list(second.values()))
        columns = {
            "force": np.repeat(list(first), self.storeys),
            "storey": np.tile(np.arange(1, self.storeys + 1), len(first)),
            "height": np.tile(middles / self.levels[-1], len(first)),
            "p_delta": (after / before).ravel(),
            "counted": (before >= _LEAST_SHARE * before.max(axis=1, keepdims=True)).ravel(),
        }
        return pd.DataFrame(columns)

    @cached_property
    def displaced(self) -> Array:
        """Each floor's sway by P-Delta, mm."""
        return self._model.sway(self._second_order)

    @property
    def overturning(self) -> float:
        """P-Delta's amplification of the overturning moment, which is what gamma-z estimates."""
        return 1 + float(self.floors.P @ self.displaced) / self.floors.overturning_moment

    @cached_property
    def _wind(self) -> Array:
        return _WIND_FACTOR * _WIND.floor_forces(self.levels, _FRAME_SPACING, _DRAG)

    @cached_property
    def _model(self) -> "_Model":
        return _Model(self, self._wind)

    @cached_property
    def _first_order(self) -> Solution:
        return self._model.frame.linear("wind")

    @cached_property
    def _second_order(self) -> Solution:
        return self._model.frame.p_delta({"gravity": 1, "wind": 1})


class _Model:
    """The frame in the X-Z plane. Gravity acts at the joints, and none of it on the core."""

    def __init__(self, building: SurveyBuilding, wind: Array) -> None:
        frame = self.frame = Frame()
        heights, modulus = np.r_[0, building.levels], _CONCRETE.secant_modulus
        lines = building.span * np.arange(building.bays + 1 + bool(building.core))
        z, x = np.meshgrid(heights, lines, indexing="ij")
        nodes = self.nodes = frame.add_nodes(np.stack([x, 0 * x, z], axis=-1))
        joints, sides = nodes[:, : building.bays + 1], building.column_sides[:, None]

        column = BarSection.rectangle(sides, sides, modulus).scaled(Iz=building.column_factor)
        beam = BarSection.rectangle(_BEAM_WIDTH, building.beam_depth, modulus).scaled(Iy=building.beam_factor)
        self.columns = frame.add_bars(joints[:-1], joints[1:], column)
        self.beams = frame.add_bars(joints[1:, :-1], joints[1:, 1:], beam)
        self.core = None
        if building.core:
            wall = BarSection.rectangle(building.core, _CORE_THICKNESS, modulus)
            self.core = frame.add_bars(nodes[:-1, -1], nodes[1:, -1], wall.scaled(Iz=building.column_factor))
        frame.support(nodes[0])
        frame.support(nodes[1:], "uy rx rz")
        frame.tie(nodes[1:, 1:], np.broadcast_to(nodes[1:, :1], nodes[1:, 1:].shape), "ux")

        widths = building.span * np.convolve(np.ones(building.bays), [0.5, 0.5])
        frame.load_nodes("gravity", joints[1:], fz=-_FLOOR_LOAD * _FRAME_SPACING * widths)
        frame.load_nodes("wind", nodes[1:, 0], fx=wind)

    def sway(self, solution: Solution) -> Array:
        return solution.displacement(self.nodes[1:, 0])[:, 0]

    def wind_forces(self, solution: Solution) -> dict[str, Array]:
        """The largest force of each kind in each storey.

        The frame is symmetric, so gravity gives a member and its mirror image opposite moments and the same
        axial force. Their mean moment, and half the difference of their axial forces, are due to the wind.
        """
        moments = solution.global_end_forces[:, :, 4]
        beams, columns, axial = (
            moments[self.beams],
            moments[self.columns],
            solution.axial_forces[self.columns],
        )
        forces = {
            "beam moment": (beams + beams[:, ::-1, ::-1]) / 2,
            "column moment": (columns + columns[:, ::-1]) / 2,
            "column axial force": (axial - axial[:, ::-1]) / 2,
        }
        if self.core is not None:
            forces["core moment"] = moments[self.core][:, None]
        return {name: np.abs(values).max(axis=(1, 2)) for name, values in forces.items()}
