"""The punching load of a test by EN 1992-1-1:2004, 6.4. Units are N, mm and MPa, with no partial factor."""

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools.punching._specimen import Specimen, plain_only


def size_factor(d: Floats) -> Floats:
    """k of 6.4, at most 2."""
    return unwrap(np.minimum(1 + np.sqrt(200 / d), 2))


def v_min(d: Floats, fc: Floats) -> Floats:
    """The least resistance of a lightly reinforced slab, eq. 6.3."""
    return 0.035 * size_factor(d) ** 1.5 * fc**0.5


def v_Rdc(d: Floats, rho: Floats, fc: Floats) -> Floats:
    """Stress resisted 2d from the column, without shear reinforcement (6.4). `rho` counts up to 0.02."""
    v = 0.18 * size_factor(d) * np.cbrt(100 * np.minimum(rho, 0.02) * fc)
    return unwrap(np.maximum(v, v_min(d, fc)))


def nu(fc: Floats) -> Floats:
    """The strength reduction of concrete cracked in shear, eq. 6.6N."""
    return 0.6 * (1 - fc / 250)


def v_Rdmax(fc: Floats) -> Floats:
    """Stress at which the concrete crushes at the column face (6.4)."""
    return 0.4 * nu(fc) * fc


def failure_load(slab: Specimen) -> Floats:
    """The lesser of punching at 2d and crushing at the face; NaN unless the specimen is plain."""
    u1 = slab.u0 + 4 * np.pi * slab.d
    punching = v_Rdc(slab.d, slab.rho, slab.fck) * u1 * slab.d
    crushing = v_Rdmax(slab.fck) * slab.u0 * slab.d
    return plain_only(slab, np.minimum(punching, crushing))
