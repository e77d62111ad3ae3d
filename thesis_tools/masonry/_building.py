"""One plan of wall groups, repeated on every storey."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice, one_number
from thesis_tools._errors import InputError
from thesis_tools.masonry._group import WallGroup
from thesis_tools.masonry._inputs import MODULUS, POISSON, STOREY_HEIGHT, listed
from thesis_tools.masonry._vertical import isolated_group
from thesis_tools.units import m

_RANGES = {
    "storey_height": STOREY_HEIGHT,
    "slab_thickness": Range(30, 600, "mm", {"m": m, "cm": 10}),
    "poisson": POISSON,
}


@dataclass(frozen=True, eq=False)
class MasonryBuilding:
    """A plan of wall groups, repeated on every storey.

    `moduli` lists E (MPa) for each storey, from the ground up, and so sets how many there are.
    An interface of the building is named by its group and its own name, such as "G6 I-2".
    """

    groups: Sequence[WallGroup]
    moduli: Sequence[float] | Array
    storey_height: float = 2800.0
    slab_thickness: float = 80.0
    poisson: float = 0.15

    def __post_init__(self) -> None:
        groups = tuple(self.groups) if isinstance(self.groups, Sequence) else (self.groups,)
        if not groups or not all(isinstance(group, WallGroup) for group in groups):
            raise InputError("groups must list one WallGroup or more; wall_groups finds them in a plan")
        object.__setattr__(self, "groups", groups)
        object.__setattr__(self, "moduli", listed("moduli", self.moduli, MODULUS, "storey"))
        for name, allowed in _RANGES.items():
            object.__setattr__(self, name, one_number(name, getattr(self, name), allowed))
        for kind, names in (("groups", [group.name for group in groups]), ("walls", self.walls)):
            name, uses = Counter(names).most_common(1)[0]
            if uses > 1:
                raise InputError(f"{uses} {kind} are named {name!r}; give each a name of its own")

    @property
    def storeys(self) -> int:
        return len(self.moduli)

    @property
    def levels(self) -> Array:
        """The height of each floor above the ground, mm."""
        return self.storey_height * np.arange(1.0, self.storeys + 1)

    @property
    def clear_height(self) -> float:
        return self.storey_height - self.slab_thickness

    @property
    def walls(self) -> tuple[str, ...]:
        return tuple(wall for group in self.groups for wall in group._runs)

    @property
    def interfaces(self) -> pd.Series:
        """How many times each interface occurs in a floor."""
        repeats = {
            f"{group.name} {name}": group.repeats for group in self.groups for name in group.interfaces
        }
        return pd.Series(repeats, dtype=int).rename_axis("interface")

    def gravity_stress(self, peak_factor: float = 3) -> pd.Series:
        """The shear stress on each interface from vertical load, MPa: `isolated_group` on every group."""
        stresses = [isolated_group(group, self.clear_height, peak_factor).stress for group in self.groups]
        return pd.Series(np.concatenate(stresses), self.interfaces.index)

    def cut(self, interface: str) -> "MasonryBuilding":
        """The building with that interface unbonded, on every storey and in every copy of its group."""
        check_choice("interface", interface, self.interfaces.index)
        owner, _, name = interface.rpartition(" ")
        return replace(
            self, groups=[group.cut(name) if group.name == owner else group for group in self.groups]
        )


def lean_angle(height: float) -> float:
    """The out-of-plumb angle, in radians, of a building `height` mm tall: 1 / (100 sqrt(H in m)).

    DIN 1053:1974; Oliveira (2009), Eq. 4.5. Each floor takes a horizontal force of its weight times this
    angle (her Eq. 4.6). Concrete buildings follow another rule, which is in `stability`.
    """
    H = one_number("height", height, Range(1 * m, 500 * m, "mm", {"m": m})) / m
    return 1 / (100 * math.sqrt(H))


Building = MasonryBuilding
out_of_plumb = lean_angle
