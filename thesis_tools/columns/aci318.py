"""Slender columns by the moment magnifier of ACI 318-19 (6.6.4), set to predict a test.

The measured strengths stand for the specified ones. There is no strength reduction factor, sustained load,
minimum eccentricity or cap on the axial load. The formulas are known at second hand. Units are N, mm and MPa.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import check_choice
from thesis_tools.columns._capacity import load_at_diagram
from thesis_tools.columns._column import Column
from thesis_tools.materials import Concrete
from thesis_tools.sections import RectangularSection

STIFFNESSES = {"steel": "0.2 Ec Ig + Es Ise", "gross": "0.4 Ec Ig"}
"""The two stiffnesses that the code offers."""


def Ec(fc: Floats) -> Floats:
    """The modulus of concrete, MPa."""
    return unwrap(4700 * np.sqrt(fc))


def beta_1(fc: Floats) -> Floats:
    """The depth of the stress block over that of the neutral axis."""
    return unwrap(np.clip(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85))


def effective_stiffness(section: RectangularSection, stiffness: str = "steel") -> Floats:
    """(EI)eff, N.mm2, by one of `STIFFNESSES` (6.6.4)."""
    check_choice("stiffness", stiffness, STIFFNESSES)
    gross = Ec(section.concrete.fc) * section.inertia
    return 0.4 * gross if stiffness == "gross" else 0.2 * gross + section.steel.Es * section.steel_inertia


def magnified_moment(M2: Floats, P: Floats, Pc: Floats) -> Floats:
    """M2 / (1 - P / Pc), for equal end moments (6.6.4). Infinite from Pc on."""
    return np.where(Pc > P, M2 / np.where(Pc > P, 1 - P / Pc, 1), np.inf)


@dataclass(frozen=True, eq=False)
class _AciConcrete(Concrete):
    """Concrete with ACI's stress block: 0.85 fc over beta_1 times the neutral axis, crushing at 0.003."""

    @cached_property
    def block_stress(self) -> Floats:
        return 0.85 * self.fcd

    @cached_property
    def block_depth_factor(self) -> Floats:
        return beta_1(self.fc)

    @cached_property
    def ultimate_strain(self) -> Floats:
        return 0.003


def with_own_block(section: RectangularSection) -> RectangularSection:
    """The section with ACI's stress block."""
    concrete = section.concrete
    return replace(section, concrete=_AciConcrete(concrete.fc, edition=2014, gamma_c=concrete.gamma_c))


def total_moment(column: Column, load: Floats, *, stiffness: str = "steel", reduction: float = 1.0) -> Floats:
    """The total moment (N.mm). A design has a `reduction` of 0.75 on Pc, which is a safety factor."""
    Pc = np.pi**2 * effective_stiffness(column.section, stiffness) / column.length**2
    return magnified_moment(load * column.eccentricity, load, reduction * Pc)


def failure_load(column: Column, *, stiffness: str = "steel", reduction: float = 1.0) -> Floats:
    """The smallest load (N) at which `total_moment` meets the code's own interaction diagram."""
    column = replace(column, section=with_own_block(column.section))
    return load_at_diagram(
        column, lambda load: total_moment(column, load, stiffness=stiffness, reduction=reduction)
    )
