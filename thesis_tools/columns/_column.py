"""A pinned column with the same eccentricity at both ends."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from thesis_tools._arrays import Floats
from thesis_tools._checks import Range, check_fields, common_shape, reject
from thesis_tools.sections import RectangularSection
from thesis_tools.sections.dimensionless import Fibres
from thesis_tools.units import m

LENGTH = Range(30, 200 * m, "mm", {"m": m})
ECCENTRICITY = Range(0, 100 * m, "mm")
COMPRESSION = Range(1e-6, np.inf, "N")
MOMENT = Range(0, np.inf, "N.mm")
SUPPORTS = ("pinned", "cantilever")
STIFFNESS_FACTOR = Range(0.01, 2, mistaken_units={"percent": 0.01})


@dataclass(frozen=True, eq=False)
class Column:
    """A column, or an array of them, of effective `length` (mm).

    The load acts at `eccentricity` (mm) from mid-depth, towards the top face, at both ends.
    """

    section: RectangularSection
    length: Floats
    eccentricity: Floats

    def __post_init__(self) -> None:
        check_fields(self, length=LENGTH, eccentricity=ECCENTRICITY)
        _ = self.shape

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return common_shape(
            section=self.section.shape, length=np.shape(self.length), eccentricity=np.shape(self.eccentricity)
        )

    @property
    def slenderness(self) -> Floats:
        """Length over the radius of gyration of the gross section, in the plane of bending."""
        return self.length * math.sqrt(12) / self.section.h

    def euler_load(self, stiffness_factor: Floats = 1.0) -> Floats:
        """Elastic buckling load (N) with EI = `stiffness_factor` times Ecs times the gross inertia."""
        factor = STIFFNESS_FACTOR.check("stiffness_factor", stiffness_factor)
        return (
            math.pi**2 * factor * self.section.concrete.secant_modulus * self.section.inertia / self.length**2
        )


def require_symmetric(section: RectangularSection) -> None:
    lopsided = ~Fibres.of(section, section.shape).symmetric.reshape(section.shape)
    reject(lopsided, "section", "{} has asymmetric steel, but the approximate methods need symmetry".format)
