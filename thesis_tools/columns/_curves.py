"""The curve that a column bends along, and the one that gives the strength of its sections."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from thesis_tools._arrays import Array, Mask
from thesis_tools._checks import check_choice
from thesis_tools.columns.nbr6118 import GAMMA_F3
from thesis_tools.sections import RectangularSection
from thesis_tools.sections.dimensionless import Fibres, limit_plane, limit_position

CURVES = ("design", "deflection")
ALMOST_ONE = 1 - 1e-7


@dataclass(frozen=True, eq=False)
class SectionCurves:
    """A row of sections without units. They bend as `bending` does, and are as strong as `resisting`.

    With `curve="design"` the two are one. With `curve="deflection"` (NBR 6118, 15.3.1) the analysis takes
    the stiffer concrete, divides the loads by gamma_f3, and multiplies the moments found by gamma_f3. That
    is the same as keeping the loads and multiplying every stress by gamma_f3, which is how it is done here.
    """

    bending: Fibres
    resisting: Fibres

    @classmethod
    def of(cls, section: RectangularSection, shape: tuple[int, ...], curve: str) -> Self:
        check_choice("curve", curve, CURVES)
        if curve == "design":
            fibres = Fibres.of(section, shape)
            return cls(fibres, fibres)
        stiffer = replace(section, concrete=section.concrete.for_deflections())
        # Creep adds deflection. It must not add strength, as longer strains in the bars would.
        short_term = replace(section, concrete=replace(section.concrete, creep=0.0))
        return cls(Fibres.of(stiffer, shape).stresses_times(GAMMA_F3), Fibres.of(short_term, shape))

    @property
    def separate(self) -> bool:
        return self.resisting is not self.bending

    @property
    def squash_force(self) -> Array:
        return self.resisting.squash_force

    @cached_property
    def symmetric(self) -> Mask:
        return self.bending.symmetric

    def resistance(self, force: Array) -> tuple[Array, Array]:
        """The moment at rupture under `force`, and the position of that plane along the strain limits."""
        position = limit_position(self.resisting, force)
        return self.resisting.forces(*limit_plane(self.resisting, position))[1], position

    def take(self, cases: Any) -> Self:
        bending = self.bending.take(cases)
        return type(self)(bending, self.resisting.take(cases) if self.separate else bending)

    def flipped(self) -> Self:
        bending = self.bending.flipped()
        return type(self)(bending, self.resisting.flipped() if self.separate else bending)
