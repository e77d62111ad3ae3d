"""The punching formulas of NBR 6118 (19.5), one function each. `verify` puts them together.

Lengths are in mm, forces in N and stresses in MPa. An "item" is a clause of the 2000 draft, and an equation
or table is that of Lima (2001). The functions check no input; `Connection` and `Rules` do.

The standard prints u, Wp and e* for the contour C'. Here they are written for any distance `r` from the
column face: 0 gives C, 2d gives the printed form, and 2d + p gives C''. Side `c1` lies along the
eccentricity, which at an edge is normal to that edge.
"""

import numpy as np
from numpy import pi

from thesis_tools._arrays import Floats, unwrap
from thesis_tools.units import cm

# The partial factors that the published coefficients are taken to contain.
GAMMA_C, GAMMA_S = 1.4, 1.15
# The caps of the 2023 edition.
MOST_SIZE_FACTOR, MOST_RHO = 2.0, 0.02
# Table 2.2.
SIDE_RATIOS, SHARES = (0.5, 1, 2, 3), (0.45, 0.60, 0.70, 0.80)


# Resistances


def size_factor(d: Floats) -> Floats:
    """The size effect ke, before any cap. Item 19.4.4.2; Lima, eq. 2.2."""
    return unwrap(1 + np.sqrt(20 * cm / d))


def tau_Rd1(ke: Floats, rho: Floats, fck: Floats) -> Floats:
    """Stress resisted without studs, on C' or C''. Item 19.4.4.2; Lima, eq. 2.2."""
    return unwrap(0.13 * ke * np.cbrt(100 * rho * fck))


def alpha_v(fck: Floats) -> Floats:
    """The share of its strength that cracked concrete keeps. Item 19.4.4.1; Lima, eq. 2.1."""
    return 1 - fck / 250


def tau_Rd2(fck: Floats, fcd: Floats, coefficient: float = 0.27) -> Floats:
    """Stress at which the concrete crushes on C. Item 19.4.4.1; Lima, eq. 2.1, or with 0.32 her eq. 2.16."""
    return coefficient * alpha_v(fck) * fcd


def tau_Rd3_concrete(ke: Floats, rho: Floats, fck: Floats) -> Floats:
    """The concrete's term of the resistance on C' with studs. Item 19.4.4.3; Lima, eq. 2.3."""
    return unwrap(0.10 * ke * np.cbrt(100 * rho * fck))


def tau_Rd3_studs(Asw: Floats, fywd: Floats, alpha: Floats, sr: Floats, u: Floats, d: Floats) -> Floats:
    """The studs' term, for rings of `Asw` (mm2) at `alpha` degrees. Item 19.4.4.3; Lima, eq. 2.3."""
    return unwrap(1.5 * (d / sr) * Asw * fywd * np.sin(np.radians(alpha)) / (u * d))


def required_studs(tau_Sd: Floats, concrete_term: Floats, u: Floats, fywd: Floats) -> Floats:
    """The Asw/sr (mm2/mm) of vertical studs at which tau_Rd3 equals `tau_Sd`. Lima, eq. 2.3, solved."""
    return (tau_Sd - concrete_term) * u / (1.5 * fywd)


def stud_strength(h: Floats) -> Floats:
    """fywd of studs in a slab `h` thick: short studs anchor less well. Item 19.4.4.3; Lima, after eq. 2.3."""
    return unwrap(np.interp(h, (15 * cm, 35 * cm), (300, 435)))


def collapse_steel(F: Floats, fyd: Floats, margin: float) -> Floats:
    """Bottom steel (mm2) from As fyd >= `margin` F. The margin is 1 in Lima's eq. 2.15, and 1.5 in 2023."""
    return margin * F / fyd


def tau_Rd1_1978(fck: Floats) -> Floats:
    """The limit without shear reinforcement in the 1978 edition. Lima, Table 2.13."""
    return unwrap(0.225 * np.sqrt(fck))


def tau_Rd2_1978(fck: Floats) -> Floats:
    """The upper limit in the 1978 edition. Lima, Table 2.12."""
    return unwrap(0.45 * np.sqrt(fck))


# Acting stresses


def stress_from_force(F: Floats, u: Floats, d: Floats) -> Floats:
    """The reaction spread evenly over the contour. Item 19.4.3; Lima, eq. 2.4."""
    return F / (u * d)


def stress_from_moment(K: Floats, M: Floats, Wp: Floats, d: Floats) -> Floats:
    """The stress that the share K of a moment (N.mm) adds. Item 19.4.3.2; Lima, eq. 2.5."""
    return K * M / (Wp * d)


def moment_share(side_ratio: Floats) -> Floats:
    """K for c1/c2, constant past the ends of the table. Item 19.4.3.2; Lima, Table 2.2 and section 2.9.4."""
    return unwrap(np.interp(side_ratio, SIDE_RATIOS, SHARES))


def net_moment(M: Floats, F: Floats, e_star: Floats) -> Floats:
    """The moment (N.mm) left once the reaction has moved to the centroid of u*. Lima, after eq. 2.8."""
    return unwrap(np.maximum(M - F * e_star, 0))


# Lengths of the contours


def effective_leg(c: Floats, d: Floats) -> Floats:
    """The length a that counts of a side `c` that runs towards a free edge. Lima, after Table 2.3."""
    return unwrap(np.minimum(1.5 * d, 0.5 * c))


def u_interior(c1: Floats, c2: Floats, r: Floats) -> Floats:
    """Four sides and four quarter circles. Lima, Table 2.1."""
    return 2 * (c1 + c2) + 2 * pi * r


def u_edge(a: Floats, c2: Floats, r: Floats) -> Floats:
    """The reduced perimeter u*: two legs, the inner side and two quarter circles. Lima, Table 2.3."""
    return 2 * a + c2 + pi * r


def u_corner(a1: Floats, a2: Floats, r: Floats) -> Floats:
    """The reduced perimeter u*: two legs and one quarter circle. Lima, Table 2.4."""
    return a1 + a2 + pi * r / 2


# Plastic moduli (mm2), over the whole contour, up to any free edge


def Wp_interior(c1: Floats, c2: Floats, r: Floats) -> Floats:
    """Lima, eq. 2.6 and Table 2.5. For the other direction, swap the sides."""
    return c1**2 / 2 + c1 * c2 + 2 * c2 * r + 4 * r**2 + pi * r * c1


def Wp1_edge(c1: Floats, c2: Floats, r: Floats) -> Floats:
    """For an eccentricity normal to the free edge. Lima, eq. 2.10 and Table 2.5."""
    return c1**2 / 2 + c1 * c2 / 2 + c2 * r + 2 * r**2 + pi * r * c1 / 2


def Wp2_edge(c1: Floats, c2: Floats, r: Floats) -> Floats:
    """For an eccentricity along the free edge. Lima, eq. 2.12 and Table 2.5."""
    return c2**2 / 4 + c1 * c2 + 2 * c1 * r + 2 * r**2 + pi * r * c2 / 2


def Wp_corner(c1: Floats, c2: Floats, r: Floats) -> Floats:
    """Lima, eq. 2.14 and Table 2.5. For the other direction, swap the sides."""
    return c1**2 / 4 + c1 * c2 / 2 + c2 * r + r**2 + pi * r * c1 / 4


def Wp_face(u_face: Floats, u: Floats, Wp: Floats) -> Floats:
    """Wp on C, from `u` and `Wp` of C'. The draft gives none; Lima, eqs. 2.20 and 2.21."""
    return u_face / u * Wp


# Eccentricities of the reduced perimeters, from the column centre


def e_star_edge(c1: Floats, c2: Floats, a: Floats, r: Floats) -> Floats:
    """Item 19.4.3.4; Lima, eq. 2.9 and Table 2.7."""
    return (c1 * a - a**2 + c1 * c2 / 2 + c2 * r + 2 * r**2 + pi * r * c1 / 2) / u_edge(a, c2, r)


def e_star_corner(c1: Floats, a1: Floats, a2: Floats, r: Floats) -> Floats:
    """Along side c1. Item 19.4.3.4; Lima, eq. 2.13 and Table 2.8."""
    return (c1 * a1 - a1**2 + a2 * c1 + 2 * a2 * r + 2 * r**2 + pi * r * c1 / 2) / (2 * u_corner(a1, a2, r))
