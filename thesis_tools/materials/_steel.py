"""Reinforcing steel."""

from dataclasses import KW_ONLY, dataclass

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import FINITE, PARTIAL_FACTOR, Range, check_choice, check_fields, shape_of_fields
from thesis_tools.materials.laws import CLASS_B_OFFSET, class_b
from thesis_tools.materials.ranges import STEEL_MODULUS, YIELD_STRESS
from thesis_tools.units import GPa, per_mille, percent

_ELONGATION = Range(5 * per_mille, 0.2, mistaken_units={"per mille": per_mille, "percent": percent})


@dataclass(frozen=True, eq=False)
class Steel:
    """A reinforcing steel, or an array of them (NBR 6118, 8.3.6).

    `fy` is the yield stress and `Es` the modulus, both in MPa; 210 GPa is the standard's default.
    `steel_class` "A" (hot-rolled) is elastic and perfectly plastic. "B" (cold-worked, NBR 6118:1978)
    leaves the elastic line at 0.7 fyd and reaches fyd with 2 per mille of permanent strain.
    `ultimate_strain` is the elongation at which a section counts as failed.
    """

    fy: Floats
    _: KW_ONLY
    Es: Floats = 210 * GPa
    gamma_s: Floats = 1.0
    steel_class: str = "A"
    ultimate_strain: Floats = 10 * per_mille

    def __post_init__(self) -> None:
        check_fields(
            self, fy=YIELD_STRESS, Es=STEEL_MODULUS, gamma_s=PARTIAL_FACTOR, ultimate_strain=_ELONGATION
        )
        check_choice("steel_class", self.steel_class, ("A", "B"))
        _ = self.shape

    @property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return shape_of_fields(self, "fy", "Es", "gamma_s", "ultimate_strain")

    @property
    def fyd(self) -> Floats:
        """Design yield stress fy / gamma_s, MPa."""
        return self.fy / self.gamma_s

    @property
    def yield_strain(self) -> Floats:
        """Strain at which the stress reaches fyd."""
        return self.fyd / self.Es + (CLASS_B_OFFSET if self.steel_class == "B" else 0.0)

    def stress(self, strain: Floats) -> Floats:
        """Stress in MPa, the same law in tension and compression."""
        strain = FINITE.check("strain", strain)
        if self.steel_class == "B":
            return unwrap(self.fyd * class_b(np.asarray(strain), self.fyd / self.Es))
        return unwrap(np.clip(self.Es * strain, -self.fyd, self.fyd))
