"""alpha, gamma-z, P-Delta and the buckling factor of one regular concrete building, side by side.

Gass (2015) leaves this comparison as future work. The building is ours, and its defaults are *assumed*.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import brentq

from thesis_tools import stability
from thesis_tools._checks import Range, check_choice
from thesis_tools._errors import InputError
from thesis_tools.frames import BarSection, Buckling, BuildingFrame, Solution
from thesis_tools.materials import Concrete
from thesis_tools.stability import Floors, GammaZ, Wind
from thesis_tools.studies._exercises import Exercise, Mistake, checker
from thesis_tools.units import cm, kN, kPa, m

__all__ = ["Assessment", "Design", "check"]

_COMBINATION = stability.ultimate_combinations()[0]
_DESIGN_LOADS = {"G": _COMBINATION.dead, "Q": _COMBINATION.live, "W": _COMBINATION.wind}
_TORSION_FACTOR = 0.15


@dataclass(frozen=True, kw_only=True)
class Design:
    """Frames on every grid line, rigid floors and fixed feet; N, mm and MPa.

    bays, spans, column: along X, then along Y. beam: width, then depth.
    ground_height: of the lowest storey; the others have `storey_height`.
    dead, live: characteristic load per unit area of every floor; `dead` includes all self-weight.
    beam_factor: the share of its vertical bending inertia that a cracked beam keeps.
    column_factor: the same for both inertias of a column. aggregate: as in `Concrete`.
    """

    storeys: int = 10
    bays: tuple[int, int] = (3, 2)
    spans: tuple[float, float] = (5 * m, 5 * m)
    storey_height: float = 3 * m
    ground_height: float = 3 * m
    column: tuple[float, float] = (40 * cm, 40 * cm)
    beam: tuple[float, float] = (20 * cm, 50 * cm)
    fck: float = 30
    dead: float = 8 * kPa
    live: float = 2 * kPa
    wind: Wind = Wind(35, "IV", "B")  # noqa: RUF009
    drag: float = 1.2
    beam_factor: float = stability.stiffness_factor("beam")
    column_factor: float = stability.stiffness_factor("column")
    aggregate: str = "granite"

    def __post_init__(self) -> None:
        for name in ("bays", "spans", "column", "beam"):
            if np.shape(getattr(self, name)) != (2,):
                raise InputError(f"{name} = {getattr(self, name)!r}, but it must be a pair of numbers")
        for name, count in (("storeys", self.storeys), ("bays[0]", self.bays[0]), ("bays[1]", self.bays[1])):
            if not isinstance(count, int | np.integer) or count < 1:
                raise InputError(f"{name} = {count!r}, but it must be a whole number, at least 1")
        Range(0.05, 1).check("beam_factor", self.beam_factor)
        Range(0.05, 1).check("column_factor", self.column_factor)

    def build(self, direction: str, *, cracked: bool = True) -> BuildingFrame:
        """The frame with the cases G, Q and W, for wind along "X" or "Y". The modulus is Ecs.

        Beams keep 0.15 of their torsion constant, cracked or not.
        """
        modulus = Concrete(self.fck, edition=2014, aggregate=self.aggregate).secant_modulus
        column = BarSection.rectangle(*self.column, modulus)
        beam = BarSection.rectangle(*self.beam, modulus).scaled(J=_TORSION_FACTOR)
        if cracked:
            column, beam = (
                column.scaled(Iy=self.column_factor, Iz=self.column_factor),
                beam.scaled(Iy=self.beam_factor),
            )
        bays_x, bays_y = ([span] * count for span, count in zip(self.spans, self.bays, strict=True))
        heights = [self.ground_height] + [self.storey_height] * (self.storeys - 1)
        building = BuildingFrame(self.storeys, bays_x, bays_y, column, beam, storey_height=heights)
        building.load_floors("G", self.dead)
        building.load_floors("Q", self.live)
        building.push_floors("W", **{f"f{direction}".lower(): self._wind_forces(building, direction)})
        return building

    def _wind_forces(self, building: BuildingFrame, direction: str) -> np.ndarray:
        check_choice("direction", direction, ("X", "Y"))
        return self.wind.floor_forces(building.levels, building.plan[direction == "X"], self.drag)


@dataclass(frozen=True)
class Assessment:
    """The checks of a design for wind along "X" or "Y", each computed when first asked for.

    All but alpha use the cracked frame under 1.4 G + 1.4 Q + 0.84 W. Past buckling, those that do not
    exist raise SolverError.
    """

    design: Design
    direction: str = "X"

    @cached_property
    def building(self) -> BuildingFrame:
        """The cracked frame."""
        return self.design.build(self.direction)

    @cached_property
    def floors(self) -> Floors:
        """The design loads, and the first-order sway under the design wind."""
        design = self.design
        pressure = _COMBINATION.dead * design.dead + _COMBINATION.live * design.live
        return self._storey_table(self.building, pressure).factored(horizontal=_COMBINATION.wind)

    @cached_property
    def alpha(self) -> float:
        """From the characteristic loads and the uncracked frame."""
        gross = self.design.build(self.direction, cracked=False)
        floors = self._storey_table(gross, self.design.dead + self.design.live)
        return float(stability.alpha(floors.z[-1], floors.P.sum(), stability.equivalent_stiffness(floors)))

    @property
    def alpha_limit(self) -> float:
        """For a building braced by frames alone."""
        return stability.alpha_limit(self.design.storeys, "frames")

    @cached_property
    def gamma_z(self) -> GammaZ:
        return stability.gamma_z(self.floors)

    @cached_property
    def second_order(self) -> Solution:
        """The P-Delta analysis of the whole frame, with the bowing of its columns."""
        return self.building.p_delta(_DESIGN_LOADS)

    @property
    def p_delta(self) -> float:
        """The overturning moment on the displaced frame over M1: what gamma-z estimates."""
        sway = self._sway(self.building, self.second_order)
        return 1 + float(self.floors.P @ sway) / self.floors.overturning_moment

    @property
    def drift_growth(self) -> np.ndarray:
        """Each storey's drift by P-Delta over its first-order drift."""
        return np.diff(self._sway(self.building, self.second_order), prepend=0) / self.floors.drifts

    @cached_property
    def buckling(self) -> Buckling:
        """Under the design vertical loads, in whichever mode comes first: the wind plays no part."""
        return self.building.buckling({case: _DESIGN_LOADS[case] for case in "GQ"})

    @property
    def buckling_mode(self) -> str:
        """One of "sway along X", "sway along Y", "twist" and "local", for floors that stay in place."""
        moved = self.buckling.displacement(self.building.grid)[..., :2]
        sway, largest = np.abs(self.building.sway(self.buckling)).max(axis=0), np.abs(moved).max()
        if largest < 0.01:
            return "local"
        return f"sway along {'XY'[sway.argmax()]}" if sway.max() > largest / 2 else "twist"

    def _sway(self, building: BuildingFrame, result: Solution) -> np.ndarray:
        return building.sway(result)[:, "XY".index(self.direction)]

    def _storey_table(self, building: BuildingFrame, pressure: float) -> Floors:
        forces, sway = (
            self.design._wind_forces(building, self.direction),
            self._sway(building, building.linear("W")),
        )
        return Floors(building.levels, pressure * np.prod(building.plan), forces, sway)


def _most_storeys() -> float:
    return next(n for n in range(4, 40) if Assessment(Design(storeys=n + 1), "Y").gamma_z.flags)


def _beam_depth_for_non_sway() -> float:
    def excess(depth: float) -> float:
        return Assessment(Design(beam=(20 * cm, depth * cm))).gamma_z.value - stability.NON_SWAY_LIMIT

    return brentq(excess, 40, 120, xtol=0.01)


def _buckling_with_turned_columns() -> float:
    return Assessment(replace(Design(), column=(80 * cm, 20 * cm))).buckling.factor


_HEAVIER = Assessment(Design(live=5 * kPa))
_EXERCISES = {
    "5.1": Exercise(
        _most_storeys, "storeys", 0, "Add storeys until gamma-z along Y passes 1.3; take one off."
    ),
    "5.2": Exercise(_beam_depth_for_non_sway, "cm", 1, "Deepen the beams until gamma-z along X is 1.1."),
    "5.3": Exercise(_buckling_with_turned_columns, "", 0.03, "The buckling factor does not follow the wind."),
    "5.4": Exercise(
        lambda: Assessment(Design(aggregate="sandstone")).gamma_z.value,
        "",
        0.003,
        "Every sway is divided by 0.7, and so is dM / M1.",
        [
            Mistake(
                lambda: Assessment(Design()).gamma_z.value / 0.7, "Divide dM / M1 by 0.7, and not gamma-z."
            )
        ],
    ),
    "5.6a": Exercise(
        lambda: float(_HEAVIER.floors.P[0]) / kN, "kN", 5, "Multiply 1.4 (G + Q) by the area of a floor."
    ),
    "5.6b": Exercise(
        lambda: _HEAVIER.gamma_z.value,
        "",
        0.003,
        "The first-order sways do not change, so dM follows the load.",
    ),
    "5.6c": Exercise(
        lambda: _HEAVIER.buckling.factor, "", 0.05, "The load that buckles the frame is the same as before."
    ),
}

check = checker(_EXERCISES)
