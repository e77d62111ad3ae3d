"""Concrete in compression."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from thesis_tools._arrays import Floats, either, unwrap
from thesis_tools._checks import (
    FINITE,
    PARTIAL_FACTOR,
    Range,
    check_choice,
    check_fields,
    common_shape,
    reject,
    shape_of_fields,
)
from thesis_tools._errors import InputError
from thesis_tools.materials.laws import parabola, softening
from thesis_tools.materials.ranges import CONCRETE_STRENGTH, CREEP, HIGHEST_CLASS
from thesis_tools.units import per_mille

LAWS = ("parabola-rectangle", "nonlinear")
AGGREGATE_FACTORS = {
    "basalt": 1.2,
    "diabase": 1.2,
    "granite": 1,
    "gneiss": 1,
    "limestone": 0.9,
    "sandstone": 0.7,
}

_SHARE = Range(0, 1, mistaken_units={"percent": 0.01})
_LONG_TERM_FACTOR = Range(0.5, 1.25)
_STRONGEST_MEAN = 98
# Past about 125 MPa the formula would give a law that stiffens under load, and then a pole.
_LEAST_MODULUS_RATIO = 1.1


@dataclass(frozen=True, eq=False)
class Concrete:
    """A concrete, or an array of them, by NBR 6118 (`edition` 2014 or 2023).

    `fc` (MPa) is the characteristic strength in design, or the measured one for a test, where
    `gamma_c` is 1. The standard covers 20 to 90 MPa. Beyond 90 MPa the stress block and the
    modulus are extrapolated and the strains keep their values for 90 MPa.

    `law` is the stress-strain law:

    - `parabola-rectangle`, for design. It peaks at `long_term_factor` times eta_c times fcd, where
      eta_c is below 1 only in the 2023 edition, above 40 MPa.
    - `nonlinear`, for mean strengths (Eurocode 2, 2004, 3.1.5). It peaks at fcd and then softens.

    `creep` is the coefficient phi. It stretches the strain axis of either law by 1 + phi, strain
    limits included, and leaves the strength and `secant_modulus` alone.

    `aggregate` sets the factor alpha_E on the two moduli, and leaves both laws alone: 1.2 for "basalt" or
    "diabase", 1 for "granite" or "gneiss", 0.9 for "limestone" and 0.7 for "sandstone".
    """

    fc: Floats
    _: KW_ONLY
    edition: int
    gamma_c: Floats = 1.0
    law: str = "parabola-rectangle"
    creep: Floats = 0.0
    long_term_factor: Floats = 0.85
    aggregate: str = "granite"

    def __post_init__(self) -> None:
        check_fields(self, fc=CONCRETE_STRENGTH, gamma_c=PARTIAL_FACTOR, creep=CREEP)
        check_fields(self, long_term_factor=_LONG_TERM_FACTOR)
        check_choice("law", self.law, LAWS)
        check_choice("aggregate", self.aggregate, AGGREGATE_FACTORS)
        check_choice("edition", self.edition, (2014, 2023))
        _ = self.shape

    @property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return shape_of_fields(self, "fc", "gamma_c", "creep", "long_term_factor")

    @property
    def fcd(self) -> Floats:
        """Design strength fc / gamma_c, MPa."""
        return self.fc / self.gamma_c

    @cached_property
    def ultimate_strain(self) -> Floats:
        """Crushing strain eps_cu (8.2.10.1)."""
        if self.law == "nonlinear":
            gap = np.maximum(_STRONGEST_MEAN - self.fc, 0) / 100
            strain = either(self.fc <= 58, 3.5, 2.8 + 27 * gap**4)
        else:
            strain = either(self.fc <= 50, 3.5, 2.6 + 35 * self._gap_to_c90**4)
        return unwrap(strain * per_mille * (1 + self.creep))

    @cached_property
    def peak_strain(self) -> Floats:
        """Strain at which the stress peaks: eps_c2 (8.2.10.1), or eps_c1 of the non-linear law."""
        if self.law == "nonlinear":
            return self._short_term_eps_c1 * (1 + self.creep)
        strain = (2 + 0.085 * self._excess_over_c50**0.53) * per_mille * (1 + self.creep)
        # Near C90 the formula overshoots the crushing strain by a rounding error.
        return either(strain < self.ultimate_strain, strain, self.ultimate_strain)

    @property
    def peak_stress(self) -> Floats:
        """Largest stress of the law, MPa."""
        return unwrap(self.fcd if self.law == "nonlinear" else self._plateau_stress)

    @cached_property
    def block_depth_factor(self) -> Floats:
        """Depth of the rectangular stress block over that of the neutral axis (17.2.2)."""
        return unwrap(0.8 - self._excess_over_c50 / 400)

    @cached_property
    def block_stress(self) -> Floats:
        """Uniform stress of the rectangular block, MPa (17.2.2)."""
        return unwrap(self._plateau_stress * (1 - self._excess_over_c50 / 200))

    @cached_property
    def initial_modulus(self) -> Floats:
        """Eci = alpha_E 5600 sqrt(fck) up to C50, MPa (8.2.8; Gass, 2015, Eq. 5)."""
        granite = np.where(self.fc <= 50, 5600 * np.sqrt(self.fc), 21_500 * np.cbrt(self.fc / 10 + 1.25))
        return unwrap(AGGREGATE_FACTORS[self.aggregate] * granite)

    @cached_property
    def secant_modulus(self) -> Floats:
        """Ecs = alpha_i Eci, MPa (8.2.8; Gass, 2015, Eq. 14 and 15)."""
        alpha_i = np.minimum(0.8 + 0.2 * self.fc / 80, 1)
        return unwrap(alpha_i * self.initial_modulus)

    def stress(self, strain: Floats) -> Floats:
        """Stress by the chosen law, MPa. Zero in tension; a strain past crushing is refused."""
        strain = FINITE.check("strain", strain)
        reject(
            strain > self.ultimate_strain * (1 + 1e-9),
            "strain",
            "{} = {:g}, but this concrete crushes at {:g}. Strains are ratios: 2 per mille is 0.002".format,
            strain,
            self.ultimate_strain,
        )
        relative = np.maximum(strain / self.peak_strain, 0)
        if self.law == "nonlinear":
            return unwrap(self.peak_stress * softening(relative, law_parameter(self)))
        return unwrap(self.peak_stress * parabola(np.minimum(relative, 1), law_parameter(self)))

    def for_deflections(self) -> Self:
        """The stiffer law from which a design takes its deflections (NBR 6118, 15.3.1).

        It is the same parabola-rectangle, with the same creep, but it peaks at 1.10 fcd. The factor eta_c
        is left out: the sources at hand do not settle whether it applies here.
        """
        if self.law != "parabola-rectangle":
            raise InputError(
                f"law = {self.law!r}, but the curve for deflections (15.3.1) is a parabola-rectangle"
            )
        # The editions differ only in eta_c, which that of 2014 lacks.
        return replace(self, long_term_factor=1.10, edition=2014)

    @property
    def _short_term_eps_c1(self) -> Floats:
        return unwrap(np.minimum(0.7 * self.fc**0.31, 2.8) * per_mille)

    @property
    def _plateau_stress(self) -> Floats:
        brittleness = either(self.fc > 40, np.cbrt(40 / self.fc), 1.0) if self.edition >= 2023 else 1.0
        return self.long_term_factor * brittleness * self.fcd

    @property
    def _excess_over_c50(self) -> Floats:
        return either(self.fc > 50, self.fc - 50, 0.0)

    @property
    def _gap_to_c90(self) -> Floats:
        # Uncapped, the fourth power would make concrete above C90 ductile again.
        return either(self.fc < HIGHEST_CLASS, HIGHEST_CLASS - self.fc, 0.0) / 100


def law_parameter(concrete: Concrete) -> Floats:
    """The exponent n of the parabola, or the ratio of moduli k of the non-linear law."""
    if concrete.law == "nonlinear":
        mean_modulus = 22_000 * (concrete.fc / 10) ** 0.3
        ratio = 1.05 * mean_modulus * concrete._short_term_eps_c1 / concrete.fc
        return unwrap(np.maximum(ratio, _LEAST_MODULUS_RATIO))
    return either(concrete.fc <= 50, 2.0, 1.4 + 23.4 * concrete._gap_to_c90**4)


def effective_creep(creep: Floats, *, sustained_force: Floats, sustained_moment: Floats) -> Floats:
    """The creep coefficient for a load that is only partly sustained.

    `sustained_force` and `sustained_moment` are the lasting shares, from 0 to 1, of the axial force
    and of the first-order moment.
    """
    creep = CREEP.check("creep", creep)
    force = _SHARE.check("sustained_force", sustained_force)
    moment = _SHARE.check("sustained_moment", sustained_moment)
    common_shape(creep=np.shape(creep), sustained_force=np.shape(force), sustained_moment=np.shape(moment))
    return creep * force * moment
