"""A regular building: columns on a rectangular grid, with beams on every grid line of every floor."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range, check_choice
from thesis_tools._errors import InputError
from thesis_tools.frames._frame import Frame
from thesis_tools.frames._results import Buckling, Solution
from thesis_tools.frames._section import BarSection
from thesis_tools.units import kPa, m

SPAN = Range(0.5 * m, 100 * m, "mm", {"m": m})
FLOOR_LOAD = Range(0, 200 * kPa, "MPa", {"kN/m2": kPa})


class BuildingFrame(Frame):
    """A `Frame` with fixed feet and, unless `diaphragms` is False, floors rigid in their plane.

    `bays_x` and `bays_y` list the spans, mm. `storey_height`, `column` and `beam` hold one value, or one
    per storey from the lowest up. A rectangular column is b along X by h along Y.

    >>> from thesis_tools.units import kN, kPa, m
    >>> column, beam = BarSection.rectangle(400, 400, E=28_000), BarSection.rectangle(200, 500, E=28_000)
    >>> building = BuildingFrame(8, bays_x=[6 * m] * 3, bays_y=[5 * m] * 2, column=column, beam=beam)
    >>> building.load_floors("G", 10 * kPa)
    >>> building.push_floors("W", fx=30 * kN)
    >>> building.sway(building.p_delta({"G": 1.4, "W": 1.4})).shape
    (8, 2)

    Its parts are arrays of numbers indexed [level, line along X, line along Y]: `grid` (the nodes,
    with the ground as level 0), `columns`, `beams_x` and `beams_y`. `levels` holds the floors' heights.
    """

    def __init__(
        self,
        storeys: int,
        bays_x: ArrayLike,
        bays_y: ArrayLike,
        column: BarSection,
        beam: BarSection,
        *,
        storey_height: ArrayLike = 3 * m,
        diaphragms: bool = True,
    ) -> None:
        super().__init__()
        if not isinstance(storeys, int | np.integer) or storeys < 1:
            raise InputError(f"storeys = {storeys!r}, but it must be a whole number, at least 1")
        self._storeys = storeys
        self._bays = _spans("bays_x", bays_x), _spans("bays_y", bays_y)
        self.levels = np.cumsum(self._per_storey("storey_height", storey_height, SPAN))
        z, x, y = np.meshgrid(
            np.r_[0, self.levels], *(np.r_[0, np.cumsum(bays)] for bays in self._bays), indexing="ij"
        )
        self.grid = self.add_nodes(np.stack([x, y, z], axis=-1))
        floors, beam = self.grid[1:], self._by_storey("beam", beam)
        self.columns = self.add_bars(self.grid[:-1], floors, self._by_storey("column", column))
        self.beams_x = self.add_bars(floors[:, :-1], floors[:, 1:], beam)
        self.beams_y = self.add_bars(floors[:, :, :-1], floors[:, :, 1:], beam)
        self.support(self.grid[0])
        for floor in floors if diaphragms else ():
            self.diaphragm(floor)
        tributary = np.outer(*(np.convolve(bays, [0.5, 0.5]) for bays in self._bays))
        self._shares = tributary / tributary.sum()

    @property
    def plan(self) -> tuple[float, float]:
        """The sides along X and Y, mm."""
        return float(self._bays[0].sum()), float(self._bays[1].sum())

    def load_floors(self, case: str, pressure: ArrayLike) -> None:
        """Add a downward load per unit area (MPa; write `10 * kPa`), one value or one per floor.

        Each panel is cut at 45 degrees from its corners, and each part spread evenly along its beam.
        Self-weight is not added: include it in the pressure.
        """
        load = self._per_storey("pressure", pressure, FLOOR_LOAD)[:, None, None]
        along_x, along_y = np.meshgrid(*self._bays, indexing="ij")
        reach = np.minimum(along_x, along_y) / 2
        to_x, to_y = (load * reach * (1 - reach / span) for span in (along_x, along_y))
        for side in (slice(None, -1), slice(1, None)):
            self.load_bars(case, self.beams_x[:, :, side], wz=-to_x)
            self.load_bars(case, self.beams_y[:, side], wz=-to_y)

    def push_floors(self, case: str, *, fx: ArrayLike = 0.0, fy: ArrayLike = 0.0) -> None:
        """Add horizontal forces (N), one value or one per floor, acting through the centre of the plan."""
        along_x, along_y = self._per_storey("fx", fx, FINITE), self._per_storey("fy", fy, FINITE)
        fx, fy = (np.multiply.outer(forces, self._shares) for forces in (along_x, along_y))
        self.load_nodes(case, self.grid[1:], fx=fx, fy=fy)

    def sway(self, result: Solution | Buckling) -> Array:
        """Each floor's movement at the centre of the plan, mm, as (floor, X or Y)."""
        return np.tensordot(result.displacement(self.grid[1:])[..., :2], self._shares, ((1, 2), (0, 1)))

    def flexibility(self, direction: str) -> Array:
        """Sway of floor i under a unit force on floor j, both along "X" or "Y", in mm/N."""
        check_choice("direction", direction, ("X", "Y"))
        system, floors = self._system, np.arange(self._storeys)
        forces = np.zeros((*system.model.supported.shape, self._storeys))
        forces[self.grid[1:], "XY".index(direction), floors[:, None, None]] = self._shares
        loads = np.asarray(system.expansion.T.dot(forces.reshape(-1, self._storeys)))
        flexibility: Array = loads.T @ system.solve(loads)
        return flexibility

    def _per_storey(self, name: str, values: ArrayLike, allowed: Range) -> Array:
        checked = allowed.check(name, values)
        if np.shape(checked) not in ((), (self._storeys,)):
            raise InputError(f"{name} has shape {np.shape(checked)}, but there are {self._storeys} storeys")
        return np.broadcast_to(checked, self._storeys)

    def _by_storey(self, name: str, section: BarSection) -> BarSection:
        if not isinstance(section, BarSection):
            raise InputError(f"{name} = {section!r}, but it must be a BarSection")
        given = {key: value for key, value in vars(section).items() if value is not None}
        return replace(
            section, **{key: self._per_storey(name, v, FINITE)[:, None, None] for key, v in given.items()}
        )


Building = BuildingFrame


def _spans(name: str, given: ArrayLike) -> Array:
    if np.ndim(given) != 1 or not np.size(given):
        raise InputError(f"{name} = {given!r}, but it must list the spans, such as [6 * m, 6 * m]")
    return np.asarray(SPAN.check(name, given))
