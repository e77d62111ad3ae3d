"""A connection that was loaded to failure in a laboratory."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, Mask, unwrap
from thesis_tools._checks import FINITE, Range, check_fields, common_shape
from thesis_tools.materials.ranges import YIELD_STRESS
from thesis_tools.punching._connection import Connection
from thesis_tools.units import cm, m

SLAB_RADIUS = Range(50, 20 * m, "mm", {"cm": cm, "m": m})
AGGREGATE = Range(0, 100, "mm")
USUAL_AGGREGATE = 16.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Specimen(Connection):
    """A `Connection` under test, or an array of them; its `fck` is the measured strength.

    `fy` (MPa) is the yield stress of the top steel, and `rs` (mm) the radius at which the radial moment
    vanishes; each is NaN where it is not known. `dg` (mm) is the largest size of aggregate. `e1` and `e2`
    (mm) are the eccentricities of the load, M1/F and M2/F.
    """

    fy: Floats = np.nan
    rs: Floats = np.nan
    dg: Floats = USUAL_AGGREGATE
    e1: Floats = 0.0
    e2: Floats = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        check_fields(self, dg=AGGREGATE, e1=FINITE, e2=FINITE)
        for name, allowed in (("fy", YIELD_STRESS), ("rs", SLAB_RADIUS)):
            values = np.asarray(getattr(self, name), dtype=float)
            allowed.check(name, np.where(np.isnan(values), allowed.low, values))
            object.__setattr__(self, name, unwrap(values))
        shapes = {name: np.shape(getattr(self, name)) for name in ("fy", "rs", "dg", "e1", "e2")}
        common_shape(connection=self.shape, **shapes)

    @property
    def u0(self) -> Floats:
        """Perimeter (mm) of the column."""
        return unwrap(np.where(self.circular, np.pi * self.c1, 2 * (self.c1 + self.c2)))


def is_plain(slab: Specimen) -> Mask:
    """Whether it has an interior column, a concentric load, and neither studs nor openings."""
    no_studs = slab.studs is None or np.equal(slab.studs.Asw, 0)
    concentric = np.equal(slab.e1, 0) & np.equal(slab.e2, 0)
    return np.asarray((slab.free_edges == 0) & concentric & no_studs & (not slab.openings))


def plain_only(slab: Specimen, load: Floats) -> Floats:
    """`load`, with NaN for a specimen that is not plain."""
    return unwrap(np.where(is_plain(slab), load, np.nan))
