"""The first-order analysis, storey by storey.

All floors of a building are alike, so one floor's 6,600 unknowns are condensed to the 48 movements of its
column heads. The building is then a stack of such floors and their columns. It equals the model of `build`.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.frames import Condensed, Frame
from thesis_tools.studies.gass_2015 import _inputs as given
from thesis_tools.studies.gass_2015 import geometry
from thesis_tools.studies.gass_2015._model import NODE_AREAS, WIND_FORCE, Modelling, add_columns, add_floors
from thesis_tools.studies.gass_2015.geometry import COLUMNS

_PER_FLOOR = 6 * len(COLUMNS)


@dataclass(frozen=True, eq=False)
class Solved:
    """Characteristic results in global axes, for the load cases G, Q, W0 and W90.

    movements: of the column heads, as (storey, column, direction).
    end_forces: on the columns, as (storey, column, base or top, direction).
    flexibility: mean sway of a floor under a unit force shared by the columns of another, as (i, j, X or Y).
    """

    movements: dict[str, Array]
    end_forces: dict[str, Array]
    flexibility: Array


@lru_cache(maxsize=256)
def solve(storeys: int, section: str, modelling: Modelling) -> Solved:
    floor = _floor(section, modelling)
    # The slab and the torsion do not change the columns, so a search over them reuses these.
    columns = _columns(
        section, replace(modelling, slab_modulus=given.SECANT_MODULUS, slab_poisson=0.2, torsion=1)
    )
    floor_loads = _floor_loads(floor, storeys)
    # The first rows are the feet, which are fixed.
    size = (storeys + 1) * _PER_FLOOR
    stiffness, loads = np.zeros((size, size)), {case: np.zeros(size) for case in floor_loads}
    ends = [slice(storey * _PER_FLOOR, (storey + 2) * _PER_FLOOR) for storey in range(storeys)]
    for storey, both in enumerate(ends):
        top = slice(both.start + _PER_FLOOR, both.stop)
        stiffness[both, both] += columns.stiffness
        stiffness[top, top] += floor.stiffness
        loads["G"][both] += columns.loads["G"]
        for case, vector in loads.items():
            vector[top] += floor_loads[case][storey]
    compliance = np.linalg.inv(stiffness[_PER_FLOOR:, _PER_FLOOR:])

    movements, end_forces = {}, {}
    for case, vector in loads.items():
        moved = np.r_[np.zeros(_PER_FLOOR), compliance @ vector[_PER_FLOOR:]]
        forces = np.array([columns.stiffness @ moved[both] - columns.loads.get(case, 0) for both in ends])
        movements[case] = moved.reshape(storeys + 1, len(COLUMNS), 6)[1:]
        end_forces[case] = forces.reshape(storeys, 2, len(COLUMNS), 6).swapaxes(1, 2)
    by_floor = compliance.reshape((storeys, len(COLUMNS), 6) * 2).mean(axis=(1, 4))
    flexibility = np.stack([by_floor[:, axis, :, axis] for axis in (0, 1)], axis=-1)
    return Solved(movements, end_forces, flexibility)


@lru_cache(maxsize=256)
def _floor(section: str, modelling: Modelling) -> Condensed:
    """One floor under its own weight, its walls, a unit live load and a unit force at each wind point."""
    frame = Frame()
    parts = add_floors(frame, geometry.levels(1), section, modelling)
    frame.support(parts.heads)
    frame.load_bars("walls", parts.beams, wz=-given.WALLS)
    frame.load_nodes("live", parts.grid, fz=-NODE_AREAS)
    for wind_deg, direction in WIND_FORCE.items():
        for name in given.FACADE_STRIPS[wind_deg]:
            frame.load_nodes(f"{wind_deg} {name}", parts.corners[:, COLUMNS.index(name)], **{direction: 1})
    return frame.condense(parts.heads)


@lru_cache(maxsize=32)
def _columns(section: str, modelling: Modelling) -> Condensed:
    """The eight columns of one storey: their feet, then their heads."""
    frame = Frame()
    ends = frame.add_nodes(
        [[(x, y, z) for x, y in geometry.column_axes(section)] for z in (0, geometry.STOREY_HEIGHT)]
    )
    add_columns(frame, ends[0], ends[1], section, modelling)
    frame.support(ends)
    return frame.condense(ends)


def _floor_loads(floor: Condensed, storeys: int) -> dict[str, Array]:
    """What each floor puts on its column heads, with a row per floor."""
    has_walls = np.arange(1, storeys + 1) < storeys
    loads = {
        "G": floor.loads["G"] + np.outer(has_walls, floor.loads["walls"]),
        "Q": np.outer(given.live_loads(storeys), floor.loads["live"]),
    }
    for wind_deg in WIND_FORCE:
        wind = given.applied_wind(storeys, wind_deg)
        parts = [np.outer(forces, floor.loads[f"{wind_deg} {name}"]) for name, forces in wind.items()]
        loads[f"W{wind_deg}"] = np.sum(parts, axis=0)
    return loads
