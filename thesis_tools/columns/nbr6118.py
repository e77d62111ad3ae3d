"""The formulas of NBR 6118:2014 and 2023 for columns, as the standard writes them.

Units are N and mm, so the constants that it gives for metres or centimetres carry their unit. No input is
checked here. `design_check` and `total_moment` put the formulas together.
"""

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools.units import cm, m, percent

GAMMA_F3 = 1.1
"""The part of the load factor that is applied after the second-order analysis, not before it (15.3.1)."""
LEAST_SIDE, FULL_SIDE = 14 * cm, 19 * cm
"""No side may be under the first, and one under the second needs gamma_n (13.2.3)."""
LEAST_LAMBDA_1 = 35
APPROXIMATE_LIMIT, COUPLED_LIMIT, SLENDERNESS_LIMIT = 90, 140, 200
"""The greatest slenderness for the two approximate methods, for the coupled one, and for any column."""
GREATEST_STEEL_RATIO = 8 * percent


def gamma_n(b: Floats) -> Floats:
    """Added factor on the design actions of a column whose smaller side `b` (mm) is under 19 cm (13.2.3)."""
    return unwrap(np.maximum(1.95 - 0.05 * b / cm, 1))


def minimum_moment(Nd: Floats, h: Floats) -> Floats:
    """M1d,min (N.mm), which stands for the imperfections of the column (11.3.3.4.3)."""
    return Nd * (0.015 * m + 0.03 * h)


def alpha_b_pinned(MB_over_MA: Floats) -> Floats:
    """alpha_b of a pinned column with no transverse load (15.8; Leite, 2019, eq. 3.7).

    MA is the larger end moment. The ratio is negative where the two stretch opposite faces.
    """
    return unwrap(np.clip(0.60 + 0.40 * MB_over_MA, 0.40, 1))


def alpha_b_cantilever(MC_over_MA: Floats) -> Floats:
    """alpha_b of a cantilever (15.8), with MA at the fixed end and MC at mid-height."""
    return unwrap(np.clip(0.80 + 0.20 * MC_over_MA, 0.85, 1))


def lambda_1(e1: Floats, h: Floats, alpha_b: Floats) -> Floats:
    """The slenderness up to which second-order effects may be left out (15.8). `e1` is MA / Nd, in mm."""
    return unwrap(np.clip((25 + 12.5 * e1 / h) / alpha_b, LEAST_LAMBDA_1, APPROXIMATE_LIMIT))


def standard_deflection(le: Floats, curvature: Floats) -> Floats:
    """e2 (mm) of the standard column, whose shape is a sine wave. The standard rounds pi^2 to 10."""
    return le**2 / 10 * curvature


def approximate_curvature(h: Floats, nu: Floats) -> Floats:
    """1/r (1/mm) of the critical section (15.8.3.3.2; Leite, 2019, eq. 3.6)."""
    return np.minimum(0.005 / (h * (nu + 0.5)), 0.005 / h)


def moment_by_curvature(M1d: Floats, Nd: Floats, le: Floats, curvature: Floats) -> Floats:
    """Md,tot (N.mm), with `M1d` for alpha_b M1d,A (15.8.3.3.2; Leite, 2019, eq. 3.5)."""
    return M1d + Nd * standard_deflection(le, curvature)


def approximate_kappa(Md_tot: Floats, Nd: Floats, h: Floats, nu: Floats) -> Floats:
    """The stiffness kappa = EI / (Ac h^2 fcd), by the standard's fit (15.8.3.3.3; Leite, 2019, eq. 3.9)."""
    return 32 * (1 + 5 * Md_tot / (h * Nd)) * nu


def moment_by_kappa(M1d: Floats, slenderness: Floats, kappa: Floats, nu: Floats) -> Floats:
    """Md,tot (N.mm), with `M1d` for alpha_b M1d,A (15.8.3.3.3 and 15.8.3.3.4; Leite, 2019, eq. 3.8).

    It is infinite where the column buckles with that stiffness.
    """
    divisor = np.asarray(1 - slenderness**2 / (120 * kappa / nu))
    return unwrap(np.where(divisor > 0, M1d / np.where(divisor > 0, divisor, 1), np.inf))


def eccentricity_by_stiffness(e1: Floats, h: Floats, slenderness: Floats) -> Floats:
    """Md,tot / Nd (mm) that satisfies both `approximate_kappa` and `moment_by_kappa` (15.8.3.3.3).

    Put the first into the second, with t = Md,tot / (Nd h). The force cancels, and leaves
    5 t^2 + B t - e1 / h = 0, whose positive root is taken in place of the usual iteration.
    """
    B = 1 - slenderness**2 / 3840 - 5 * e1 / h
    t: Floats = (-B + np.sqrt(B**2 + 20 * e1 / h)) / 10
    return t * h


def minimum_steel(Nd: Floats, fyd: Floats, Ac: Floats) -> Floats:
    """The least longitudinal steel of a column (mm2)."""
    return np.maximum(0.15 * Nd / fyd, 0.4 * percent * Ac)
