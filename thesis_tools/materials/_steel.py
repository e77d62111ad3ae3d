"""Reinforcing steel."""

from dataclasses import KW_ONLY, dataclass

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import FINITE, PARTIAL_FACTOR, Range, check_fields, common_shape
from thesis_tools.units import GPa

YIELD_STRESS = Range(150, 2000, "MPa", {"Pa": 1e-6, "kPa": 1e-3, "kgf/cm2": 0.0980665, "kN/cm2": 10})
STEEL_MODULUS = Range(100 * GPa, 300 * GPa, "MPa", {"Pa": 1e-6, "GPa": GPa, "kN/cm2": 10})


@dataclass(frozen=True, eq=False)
class Steel:
    """An elastic, perfectly plastic steel, or an array of them (NBR 6118, 8.3.6).

    `fy` is the yield stress and `Es` the modulus, both in MPa; 210 GPa is the standard's default.
    """

    fy: Floats
    _: KW_ONLY
    Es: Floats = 210 * GPa
    gamma_s: Floats = 1.0

    def __post_init__(self) -> None:
        check_fields(self, fy=YIELD_STRESS, Es=STEEL_MODULUS, gamma_s=PARTIAL_FACTOR)
        _ = self.shape

    @property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return common_shape(fy=np.shape(self.fy), Es=np.shape(self.Es), gamma_s=np.shape(self.gamma_s))

    @property
    def fyd(self) -> Floats:
        """Design yield stress fy / gamma_s, MPa."""
        return self.fy / self.gamma_s

    @property
    def yield_strain(self) -> Floats:
        """Strain at which the stress reaches fyd."""
        return self.fyd / self.Es

    def stress(self, strain: Floats) -> Floats:
        """Stress in MPa, the same law in tension and compression."""
        return unwrap(np.clip(self.Es * FINITE.check("strain", strain), -self.fyd, self.fyd))
