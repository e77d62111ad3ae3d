"""Concrete in compression."""

from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import (
    FINITE,
    PARTIAL_FACTOR,
    Range,
    check_choice,
    check_fields,
    common_shape,
    reject,
)
from thesis_tools.units import per_mille

CONCRETE_STRENGTH = Range(
    5, 200, "MPa", {"Pa": 1e-6, "kPa": 1e-3, "psi": 0.006895, "kgf/cm2": 0.0980665, "kN/cm2": 10}
)
LOWEST_CLASS, HIGHEST_CLASS = 20, 90


@dataclass(frozen=True, eq=False)
class Concrete:
    """A concrete, or an array of them, by NBR 6118 (`edition` 2014 or 2023).

    `fc` (MPa) is the characteristic strength in design, or the measured one for a test, where
    `gamma_c` is 1. The standard covers 20 to 90 MPa. Beyond 90 MPa the stress block and the
    modulus are extrapolated and the strains keep their values for 90 MPa.
    """

    fc: Floats
    _: KW_ONLY
    edition: int
    gamma_c: Floats = 1.0

    def __post_init__(self) -> None:
        check_fields(self, fc=CONCRETE_STRENGTH, gamma_c=PARTIAL_FACTOR)
        check_choice("edition", self.edition, (2014, 2023))
        _ = self.shape

    @property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return common_shape(fc=np.shape(self.fc), gamma_c=np.shape(self.gamma_c))

    @property
    def fcd(self) -> Floats:
        """Design strength fc / gamma_c, MPa."""
        return self.fc / self.gamma_c

    @cached_property
    def ultimate_strain(self) -> Floats:
        """Crushing strain eps_cu (8.2.10.1)."""
        return unwrap(np.where(self.fc <= 50, 3.5, 2.6 + 35 * self._gap_to_c90**4) * per_mille)

    @cached_property
    def peak_strain(self) -> Floats:
        """Strain eps_c2 at which the parabola ends (8.2.10.1)."""
        strain = (2 + 0.085 * self._excess_over_c50**0.53) * per_mille
        # Near C90 the formula overshoots the crushing strain by a rounding error.
        return unwrap(np.minimum(strain, self.ultimate_strain))

    @cached_property
    def block_depth_factor(self) -> Floats:
        """Depth of the rectangular stress block over that of the neutral axis (17.2.2)."""
        return unwrap(0.8 - self._excess_over_c50 / 400)

    @cached_property
    def block_stress(self) -> Floats:
        """Uniform stress of the rectangular block, MPa (17.2.2)."""
        return unwrap(self._peak_stress * (1 - self._excess_over_c50 / 200))

    @cached_property
    def secant_modulus(self) -> Floats:
        """Ecs with granite or gneiss aggregate, MPa (8.2.8)."""
        initial = np.where(self.fc <= 50, 5600 * np.sqrt(self.fc), 21_500 * np.cbrt(self.fc / 10 + 1.25))
        return unwrap(np.minimum(0.8 + 0.2 * self.fc / 80, 1) * initial)

    def stress(self, strain: Floats) -> Floats:
        """Parabola-rectangle law, MPa (8.2.10.1). Zero in tension; a strain past crushing is refused."""
        strain = FINITE.check("strain", strain)
        reject(
            strain > self.ultimate_strain * (1 + 1e-9),
            "strain",
            "{} = {:g}, but this concrete crushes at {:g}. Strains are ratios: 2 per mille is 0.002".format,
            strain,
            self.ultimate_strain,
        )
        exponent = np.where(self.fc <= 50, 2, 1.4 + 23.4 * self._gap_to_c90**4)
        return unwrap(self._peak_stress * (1 - (1 - np.clip(strain / self.peak_strain, 0, 1)) ** exponent))

    @property
    def _peak_stress(self) -> Floats:
        brittleness = np.minimum(np.cbrt(40 / self.fc), 1) if self.edition >= 2023 else 1.0
        return 0.85 * brittleness * self.fcd

    @property
    def _excess_over_c50(self) -> Floats:
        return np.maximum(self.fc - 50, 0)

    @property
    def _gap_to_c90(self) -> Floats:
        # Uncapped, the fourth power would make concrete above C90 ductile again.
        return np.maximum(HIGHEST_CLASS - self.fc, 0) / 100
