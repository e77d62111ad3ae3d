"""The storey table that every global check starts from."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range, one_number
from thesis_tools.stability._inputs import LOAD, floor_levels, per_floor

_FACTOR = Range(0, np.inf)


@dataclass(frozen=True, init=False, eq=False)
class Floors:
    """A building in one direction, with an entry per floor from the lowest up.

    z: height above the base, mm.
    P: vertical load applied at that floor alone, N. It is not the force in the columns below.
    F: horizontal force applied at that floor, N.
    u: first-order sway under all the F, measured from the base, mm.
    """

    z: Array
    P: Array
    F: Array
    u: Array

    def __init__(self, z: ArrayLike, P: ArrayLike, F: ArrayLike, u: ArrayLike) -> None:
        levels = floor_levels(z)
        object.__setattr__(self, "z", levels)
        for name, values, allowed in (("P", P, LOAD), ("F", F, FINITE), ("u", u, FINITE)):
            object.__setattr__(self, name, per_floor(name, values, allowed, levels))

    def factored(self, *, vertical: float = 1.0, horizontal: float = 1.0) -> "Floors":
        """P times `vertical`; F and u times `horizontal`, which therefore cancels in gamma-z."""
        vertical = one_number("vertical", vertical, _FACTOR)
        horizontal = one_number("horizontal", horizontal, FINITE)
        return Floors(self.z, vertical * self.P, horizontal * self.F, horizontal * self.u)

    @property
    def storey_heights(self) -> Array:
        """Height of the storey below each floor, mm."""
        return np.diff(self.z, prepend=0.0)

    @property
    def drifts(self) -> Array:
        """Sway of each floor relative to the one below, mm."""
        return np.diff(self.u, prepend=0.0)

    @property
    def axial_forces(self) -> Array:
        """Vertical load carried by each storey: the sum of P from its floor up, N."""
        return np.cumsum(self.P[::-1])[::-1]

    @property
    def shears(self) -> Array:
        """Shear carried by each storey: the sum of F from its floor up, N."""
        return np.cumsum(self.F[::-1])[::-1]

    @property
    def overturning_moment(self) -> float:
        """M1, the sum of F z, N.mm. Lima (2001), Eq. 3.6."""
        return float(self.F @ self.z)

    @property
    def added_moment(self) -> float:
        """dM, the sum of P u, N.mm. Lima (2001), Eq. 3.5."""
        return float(self.P @ self.u)
