"""The equations of a pinned column that bends both ways.

The unknowns are three strains at each station along the column. They must balance N, N (ex + wx) and
N (ey + wy), where the deflections w come from the curvatures by Numerov's rule.

All is without units, as in `sections.polygon_tangent`. Moments are ordered (My, Mx), as the eccentricities
are (ex, ey).
"""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.columns._curves import CURVES
from thesis_tools.columns.nbr6118 import GAMMA_F3
from thesis_tools.sections import PolygonSection
from thesis_tools.sections.polygon_stresses import Stresses
from thesis_tools.sections.polygon_tangent import Tangent

SEGMENTS = 24
HEIGHTS = np.linspace(0, 1, SEGMENTS + 1)
Pair = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Laws:
    """A section as it bends and as it resists, by the same rules as `SectionCurves` in one plane."""

    as_it_bends: PolygonSection
    as_it_resists: PolygonSection
    stress_factor: float

    @classmethod
    def of(cls, section: PolygonSection, curve: str) -> "Laws":
        check_choice("curve", curve, CURVES)
        if curve == "design":
            return cls(section, section, 1.0)
        stiffer = replace(section, concrete=section.concrete.for_deflections())
        return cls(stiffer, without_creep(section), GAMMA_F3)

    @property
    def one_curve(self) -> bool:
        return self.as_it_bends is self.as_it_resists

    @cached_property
    def bending(self) -> Stresses:
        return Stresses(self.as_it_bends)

    @cached_property
    def resisting(self) -> Stresses:
        return Stresses(self.as_it_resists)


def without_creep(section: PolygonSection) -> PolygonSection:
    """The section whose strength counts in a design: creep adds deflection, and must not add strength."""
    return (
        replace(section, concrete=replace(section.concrete, creep=0.0)) if section.concrete.creep else section
    )


class State(NamedTuple):
    """`strains` has a row per station. Each margin is 1 with no load and falls through 0 at its limit."""

    load: float
    strains: Array
    stiffness: Array
    stability: float = 1.0
    strength: float = 1.0

    @property
    def margin(self) -> float:
        return min(self.stability, self.strength)


class BentColumn:
    """A column with `steel` (mm2), whose `lengths` (mm) and end eccentricities (mm) are pairs for x and y.

    One with equal ends is symmetric, and is `halved`: its stations run only from the base to the middle.
    """

    def __init__(self, laws: Laws, steel: float, lengths: Pair, base: Pair, top: Pair) -> None:
        self.laws, self.steel, self.halved = laws, steel, base == top
        self.section = section = Tangent(laws.as_it_bends, steel)
        self.unit_force = laws.stress_factor * section.concrete_force
        self._beam, (rx, ry), strain = _beam(self.halved), section.radii, math.sqrt(section.eps_c2)
        self.slenderness = along_x, along_y = lengths[0] / rx * strain, lengths[1] / ry * strain
        self.first_order = self._beam.end_shares.dot([(1, ex / rx, ey / ry) for ex, ey in (base, top)])
        size = self.first_order.size
        self._second_order = np.dot((along_x**2, along_y**2), self._beam.deflections).reshape(size, size)
        # Turns all the strains into the deflections of the last station, which is the middle if `halved`.
        self.middle_deflections = self._second_order[-2:]

    def eccentricities(self, state: State) -> tuple[Array, Array]:
        """First-order and total, in mm: a row of (x, y) for each station from base to top."""
        both = np.array([self.first_order, self.levers(state.strains)]).take(self._beam.whole, axis=1)
        both = both[..., 1:] * self.section.radii
        return both[0], both[1]

    def levers(self, strains: Array) -> Array:
        """What each station must resist under a unit load."""
        levers: Array = self.first_order + self._second_order.dot(strains.ravel()).reshape(-1, 3)
        return levers

    def tangent(self, load: float, stiffness: Array) -> Array:
        """The derivatives, by all the strains, of what the stations resist less what the load asks."""
        tangent: Array = self._second_order * -load
        tangent.ravel()[self._beam.blocks] += stiffness.ravel()
        return tangent

    def stability(self, load: float, stiffness: Array) -> float:
        """One less the load over the buckling load with this tangent stiffness.

        It is 0 at a limit point, and also where the column can branch off: about its weak axis under a
        load on the strong one, or from double curvature into single.
        """
        if self.section.softens and np.linalg.eigvalsh(stiffness).min() <= 0:
            return -1.0
        root, size = self._beam.root, len(self._beam.root)
        flexibility = np.linalg.inv(stiffness[1 : size + 1])[:, 1:, 1:]
        flexibility *= np.outer(self.slenderness, self.slenderness)
        blocks = (root * flexibility.transpose(1, 2, 0)[:, :, None]) @ root
        growth = np.linalg.eigvalsh(blocks.transpose(0, 2, 1, 3).reshape(2 * size, 2 * size))[-1]
        return max(1 - load * float(growth), -1.0)


class _Beam(NamedTuple):
    """The stations of a unit length."""

    end_shares: Array  # of the base's eccentricity and of the top's, at each station
    deflections: Array  # per strain: a flattened matrix for x, and one for y
    root: Array  # of the deflections per curvature, between the pins
    blocks: NDArray[np.intp]  # where the stations' own stiffnesses lie in a flattened matrix
    whole: NDArray[np.intp]  # the station that stands for each of the whole column


@cache
def _beam(halved: bool) -> _Beam:
    shifts = [np.eye(SEGMENTS - 1, SEGMENTS + 1, k) for k in range(3)]
    second_difference = (2 * shifts[1] - shifts[0] - shifts[2])[:, 1:-1] * SEGMENTS**2
    deflections = np.zeros((SEGMENTS + 1, SEGMENTS + 1))
    deflections[1:-1] = np.linalg.solve(second_difference, (shifts[0] + 10 * shifts[1] + shifts[2]) / 12)
    heights, free, whole = HEIGHTS, deflections[1:-1, 1:-1], np.arange(SEGMENTS + 1)
    if halved:
        middle = SEGMENTS // 2
        deflections[:, :middle] += deflections[:, :middle:-1]
        heights, deflections = heights[: middle + 1], deflections[: middle + 1, : middle + 1]
        # Each station but the middle one stands for two.
        weights = np.sqrt([2] * (middle - 1) + [1])
        free, whole = deflections[1:, 1:] * np.outer(weights, 1 / weights), np.minimum(whole, whole[::-1])
    values, vectors = np.linalg.eigh(free)
    return _Beam(
        end_shares=np.column_stack([1 - heights, heights]),
        deflections=np.array([np.kron(deflections, np.diag(axis)).ravel() for axis in np.eye(3)[1:]]),
        root=(vectors * np.sqrt(values)) @ vectors.T,
        blocks=np.flatnonzero(np.kron(np.eye(len(heights)), np.ones((3, 3)))),
        whole=whole,
    )
