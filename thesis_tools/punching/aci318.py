"""The punching load of a test by ACI 318-19, 22.6.5.2. Units are N, mm and MPa, with phi = 1."""

import numpy as np

from thesis_tools._arrays import Floats
from thesis_tools.punching._specimen import Specimen, plain_only


def size_factor(d: Floats) -> Floats:
    """The size effect, which lowers the resistance of slabs deeper than 250 mm."""
    return np.minimum(np.sqrt(2 / (1 + 0.004 * d)), 1)


def critical_perimeter(slab: Specimen) -> Floats:
    """b0, at d/2 from the column and with square corners. Round a circular column it is taken as a circle."""
    return np.where(slab.circular, np.pi * (slab.c1 + slab.d), slab.u0 + 4 * slab.d)


def v_c(fc: Floats, d: Floats, b0: Floats, beta: Floats) -> Floats:
    """Stress resisted at an interior column whose long side is `beta` times its short side (22.6.5.2)."""
    basic, long_column, large_column = 0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + 40 * d / b0)
    coefficient: Floats = np.minimum(basic, np.minimum(long_column, large_column))
    return coefficient * size_factor(d) * np.minimum(np.sqrt(fc), 8.3)


def failure_load(slab: Specimen) -> Floats:
    """v_c b0 d; NaN unless the specimen is plain."""
    b0, beta = critical_perimeter(slab), np.maximum(slab.c1 / slab.c2, slab.c2 / slab.c1)
    return plain_only(slab, v_c(slab.fck, slab.d, b0, beta) * b0 * slab.d)
