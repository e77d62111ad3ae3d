"""The punching load of a test by the fib Model Code 2010, 7.3.5, at level II. Units are N, mm and MPa.

The more the slab rotates, the wider its shear crack opens and the less shear it carries. The load is found
where the rising curve of load against rotation meets that falling resistance.
"""

from collections.abc import Callable

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools._roots import falling_root
from thesis_tools.punching._specimen import Specimen, plain_only
from thesis_tools.units import GPa

ES = 200 * GPa


def control_perimeter(slab: Specimen) -> Floats:
    """b0, at d/2 from the column and with round corners. A straight side is *assumed* to count up to 3d."""
    sides = 2 * (np.minimum(slab.c1, 3 * slab.d) + np.minimum(slab.c2, 3 * slab.d))
    return np.where(slab.circular, slab.u0, sides) + np.pi * slab.d


def plastic_moment(slab: Specimen) -> Floats:
    """mR (N.mm/mm), the bending strength of the slab with its top steel yielded."""
    return slab.rho * slab.fy * slab.d**2 * (1 - slab.rho * slab.fy / (2 * slab.fck))


def flexural_load(slab: Specimen) -> Floats:
    """The load at which the moment over an interior column, V/8, reaches mR."""
    return 8 * plastic_moment(slab)


def rotation(V: Floats, rs: Floats, d: Floats, fy: Floats, mR: Floats) -> Floats:
    """psi (rad) of the slab round an interior column under the load `V`, eq. 7.3-75."""
    return 1.5 * (rs / d) * (fy / ES) * (V / 8 / mR) ** 1.5


def k_dg(dg: Floats) -> Floats:
    """The factor of aggregate size: a rougher crack carries more, eq. 7.3-62."""
    return np.maximum(32 / (16 + dg), 0.75)


def k_psi(psi: Floats, d: Floats, dg: Floats) -> Floats:
    """The resistance over sqrt(fc) b0 d at the rotation `psi`, eq. 7.3-63."""
    return np.minimum(1 / (1.5 + 0.9 * k_dg(dg) * psi * d), 0.6)


def V_Rc(k: Floats, fc: Floats, b0: Floats, d: Floats) -> Floats:
    """The load that the concrete resists, for a factor `k` = k_psi, eq. 7.3-61."""
    return k * fc**0.5 * b0 * d


def load_at_criterion(slab: Specimen, criterion: Callable[[Floats, Floats, Floats], Floats]) -> Floats:
    """The load V that equals the resistance at its own rotation, for k = `criterion(psi, d, dg)`."""
    b0, mR = control_perimeter(slab), plastic_moment(slab)
    known = np.greater(mR, 0) & np.isfinite(slab.rs)

    def spare(V: Array) -> Floats:
        psi = np.where(known, rotation(V, slab.rs, slab.d, slab.fy, np.where(known, mR, np.nan)), 0)
        return V_Rc(criterion(psi, slab.d, slab.dg), slab.fck, b0, slab.d) - V

    unrotated = spare(np.zeros(()))
    load = falling_root(spare, 0.0, unrotated, shape=np.shape(unrotated), what="the punching load")
    return plain_only(slab, np.where(known, load, np.nan))


def failure_load(slab: Specimen) -> Floats:
    """Not capped at the flexural load; NaN unless the specimen is plain and has `fy` and `rs`."""
    return load_at_criterion(slab, k_psi)
