"""The punching load of a test by the critical shear crack theory (Muttoni, 2008). Units are N, mm and MPa.

The Model Code 2010 is built on this theory. Here the two share the perimeter and the curve of load against
rotation, and differ in the failure criterion: the theory's follows the mean of the tests.
"""

from thesis_tools._arrays import Floats
from thesis_tools.punching._specimen import Specimen
from thesis_tools.punching.model_code_2010 import load_at_criterion


def failure_criterion(psi: Floats, d: Floats, dg: Floats) -> Floats:
    """The resistance over sqrt(fc) b0 d. The crack's width goes with psi d, and its roughness with `dg`."""
    return 0.75 / (1 + 15 * psi * d / (16 + dg))


def failure_load(slab: Specimen) -> Floats:
    """Not capped at the flexural load; NaN unless the specimen is plain and has `fy` and `rs`."""
    return load_at_criterion(slab, failure_criterion)
