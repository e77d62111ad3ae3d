"""Slender columns by Eurocode 2 (EN 1992-1-1:2004, 5.8), set to predict a test.

The measured strengths stand for the characteristic and the mean ones. There is no creep, imperfection,
minimum eccentricity or limit on slenderness. The formulas are known at second hand. Units are N, mm and MPa.
"""

from dataclasses import replace

import numpy as np

from thesis_tools._arrays import Floats
from thesis_tools.columns._capacity import load_at_diagram
from thesis_tools.columns._column import Column
from thesis_tools.sections import RectangularSection

N_BAL = 0.4
"""The relative axial force at which the section resists the largest moment."""


def Kr(n: Floats, omega: Floats) -> Floats:
    """The share of the yield curvature that is left under the relative axial force `n` (5.8.8)."""
    n_u = 1 + omega
    return np.minimum((n_u - n) / (n_u - N_BAL), 1)


def nominal_curvature(Kr: Floats, fyd: Floats, Es: Floats, d: Floats) -> Floats:
    """1/r (1/mm) of the critical section (5.8.8)."""
    return Kr * (fyd / Es) / (0.45 * d)


def Ecm(fcm: Floats) -> Floats:
    """The secant modulus of concrete, MPa."""
    return 22_000 * (fcm / 10) ** 0.3


def Kc(fck: Floats, n: Floats, slenderness: Floats) -> Floats:
    """The share k1 k2 of the concrete's gross stiffness that counts (5.8.7)."""
    k1, k2 = np.sqrt(fck / 20), np.minimum(n * slenderness / 170, 0.2)
    return np.asarray(k1 * k2)


def nominal_stiffness(Kc: Floats, Ecd: Floats, Ic: Floats, Es: Floats, Is: Floats) -> Floats:
    """EI, N.mm2 (5.8.7)."""
    return Kc * Ecd * Ic + Es * Is


def magnified_moment(M0: Floats, N: Floats, NB: Floats) -> Floats:
    """M0 (1 + beta / (NB / N - 1)), with beta = pi^2 / 8 for a uniform moment (5.8.7).

    It is infinite from the buckling load NB on.
    """
    beta = np.pi**2 / 8
    return np.where(N < NB, M0 * (1 + beta * N / np.where(N < NB, NB - N, 1)), np.inf)


def with_own_block(section: RectangularSection, alpha_cc: float = 1.0) -> RectangularSection:
    """The section with Eurocode 2's stress block: that of NBR 6118:2014, with `alpha_cc` in place of 0.85."""
    concrete = replace(section.concrete, edition=2014, law="parabola-rectangle", creep=0.0)
    return replace(section, concrete=replace(concrete, long_term_factor=alpha_cc))


def moment_by_curvature(column: Column, load: Floats, *, c: float = 10.0) -> Floats:
    """The total moment (N.mm) by nominal curvature. The deflection is (1/r) L^2 / `c`."""
    section, steel = column.section, column.section.steel
    reduction = Kr(load / section.unit_force, section.mechanical_ratio)
    curvature = nominal_curvature(reduction, steel.fyd, steel.Es, section.effective_depth)
    return load * (column.eccentricity + curvature * column.length**2 / c)


def moment_by_stiffness(column: Column, load: Floats, *, gamma_cE: float = 1.0) -> Floats:
    """The total moment (N.mm) by nominal stiffness, which grows with the load. `gamma_cE` divides Ecm."""
    section, fc = column.section, column.section.concrete.fc
    share = Kc(fc, load / section.unit_force, column.slenderness)
    EI = nominal_stiffness(
        share, Ecm(fc) / gamma_cE, section.inertia, section.steel.Es, section.steel_inertia
    )
    return magnified_moment(load * column.eccentricity, load, NB=np.pi**2 * EI / column.length**2)


def load_by_curvature(column: Column, *, c: float = 10.0, alpha_cc: float = 1.0) -> Floats:
    """The smallest load (N) at which `moment_by_curvature` meets the code's own interaction diagram."""
    column = replace(column, section=with_own_block(column.section, alpha_cc))
    return load_at_diagram(column, lambda load: moment_by_curvature(column, load, c=c), kink_nu=N_BAL)


def load_by_stiffness(column: Column, *, gamma_cE: float = 1.0, alpha_cc: float = 1.0) -> Floats:
    """The smallest load (N) at which `moment_by_stiffness` meets the code's own interaction diagram."""
    column = replace(column, section=with_own_block(column.section, alpha_cc))
    return load_at_diagram(column, lambda load: moment_by_stiffness(column, load, gamma_cE=gamma_cE))
