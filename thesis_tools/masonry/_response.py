"""What the horizontal models have in common: the load on the floors, and the form of the answer."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, check_choice, one_number
from thesis_tools._errors import InputError
from thesis_tools.masonry._building import MasonryBuilding
from thesis_tools.masonry._inputs import listed

AXES = {"x": 0, "y": 1}


@dataclass(frozen=True, eq=False)
class Response:
    """A building under horizontal load. Every table has a row per storey, numbered from 1 at the ground.

    - ``sway``: of the floor above, along the load and on its line of action, mm.
    - ``twist``: of that floor, anticlockwise, radians.
    - ``shear``, ``moment``: in the plane of each wall (one copy), at the foot of the storey, N and N mm.
      They are positive when they resist a load towards +x or +y.
    - ``axial``: in each wall, compression positive, N.
    - ``normal_stress``: the largest magnitude in each wall, MPa.
    - ``interface_stress``: the magnitude on each interface, MPa.
    - ``flags``: reasons to doubt that the model suits the plan.
    """

    sway: pd.Series
    twist: pd.Series
    shear: pd.DataFrame
    moment: pd.DataFrame
    axial: pd.DataFrame
    normal_stress: pd.DataFrame
    interface_stress: pd.DataFrame
    flags: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class FloorLoad:
    """`forces` along `axis` through the point `pole`. Unless `free`, floors move only along that axis."""

    forces: Array
    axis: int
    pole: Array
    free: bool


def floor_load(
    building: MasonryBuilding, forces: ArrayLike, direction: str, line_of_action: float | None
) -> FloorLoad:
    check_choice("direction", direction, AXES)
    axis = AXES[direction]
    pole = np.mean([segment.start for group in building.groups for segment in group.segments], axis=0)
    if line_of_action is not None:
        pole[1 - axis] = one_number("line_of_action", line_of_action, FINITE)
        for group in building.groups:
            if group.repeats > 1:
                raise InputError(
                    f"group {group.name} has repeats = {group.repeats}, but floors that twist need every "
                    "copy drawn where it stands"
                )
    checked = listed("forces", forces, FINITE, "floor", building.storeys)
    return FloorLoad(checked, axis, pole, line_of_action is not None)


def response(
    building: MasonryBuilding,
    *,
    sway: Array,
    twist: Array,
    shear: Array,
    moment: Array,
    axial: Array,
    normal_stress: Array,
    interface_stress: Array,
    flags: tuple[str, ...] = (),
) -> Response:
    """Label arrays that have a row per wall or interface and a column per storey."""
    storeys = pd.RangeIndex(1, building.storeys + 1, name="storey")
    walls = pd.Index(building.walls, name="wall")

    def by_wall(values: Array) -> pd.DataFrame:
        return pd.DataFrame(values.T, storeys, walls)

    return Response(
        pd.Series(sway, storeys),
        pd.Series(twist, storeys),
        by_wall(shear),
        by_wall(moment),
        by_wall(axial),
        by_wall(normal_stress),
        pd.DataFrame(np.abs(interface_stress).T, storeys, building.interfaces.index),
        flags,
    )
