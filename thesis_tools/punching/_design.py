"""The studs that a connection needs."""

from dataclasses import dataclass, replace

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, unwrap
from thesis_tools._checks import common_shape, reject
from thesis_tools._errors import InputError, SolverError
from thesis_tools._roots import falling_root
from thesis_tools.punching._connection import Connection, Loads
from thesis_tools.punching._flags import LEAST_RINGS, MOST_S0, MOST_SE, MOST_SR
from thesis_tools.punching._perimeter import perimeter
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._stress import stress_on
from thesis_tools.punching._studs import FIRST_SPACING, REACH, SPACING, STUD_AREA, Studs
from thesis_tools.punching._verification import verify


@dataclass(frozen=True, eq=False)
class StudDesign:
    """The fewest `rings`, then the fewest effective studs `per_ring`, and the `studs` that they make.

    Both counts are 0 where the slab needs no studs, and where it `crushes` at the face, which no studs
    can mend.
    """

    per_ring: Floats
    rings: Floats
    studs: Studs
    crushes: bool | Mask


def design_studs(
    connection: Connection,
    loads: Loads,
    rules: Rules,
    *,
    stud_area: Floats,
    s0: Floats | None = None,
    sr: Floats | None = None,
) -> StudDesign:
    """Vertical studs of `stud_area` (mm2) that pass C' and C'' within the detailing limits.

    `s0` and `sr` (mm) default to their largest values, 0.5d and 0.75d. The studs of a ring are taken as
    evenly spread. Of any studs that `connection` already has, only `fywd` is kept.
    """
    bare, d = replace(connection, studs=None), connection.d
    area = STUD_AREA.check("stud_area", stud_area)
    s0 = FIRST_SPACING.check("s0", MOST_S0 * d if s0 is None else s0)
    sr = SPACING.check("sr", MOST_SR * d if sr is None else sr)
    fywd = connection.studs.fywd if connection.studs else None
    before = verify(replace(bare, studs=Studs(0.0, SPACING.low, SPACING.low, fywd=fywd)), loads, rules)
    sizes = {"stud_area": np.shape(area), "s0": np.shape(s0), "sr": np.shape(sr)}
    shape = common_shape(connection=connection.shape, loads=loads.shape, **sizes)
    if bare.openings and shape:
        raise InputError("with openings, studs are designed for a single case, not an array of them")
    _check_spacing("s0", s0, rules.least_s0 * d, MOST_S0 * d)
    _check_spacing("sr", sr, 0 * d, MOST_SR * d)

    crushes = np.broadcast_to(np.greater(before["face"].utilisation, 1), shape)
    needed = np.greater(before.required_steel, 0) & ~crushes

    def excess(reach: Array) -> Floats:
        return stress_on("outer", bare, loads, rules, 2 * d + reach)[1].total - before["2d"].tau_Rd

    farthest = REACH.high / 2
    reach = falling_root(excess, 0.0, needed * farthest, shape=shape, what="the reach of the studs")
    if np.any(reach >= farthest):
        raise SolverError("no ring of studs, however far out, brings the stress on C'' within the resistance")
    rings = np.maximum(np.ceil((reach - s0) / sr) + 1, LEAST_RINGS)
    last_ring = perimeter(bare, s0 + (rings - 1) * sr, trim_long_columns=rules.trim_long_columns).u
    per_ring = needed * np.ceil(np.maximum(before.required_steel * sr / area, last_ring / (MOST_SE * d)))
    studs = replace(Studs.in_rings(per_ring=per_ring, rings=rings, stud_area=area, s0=s0, sr=sr), fywd=fywd)
    return StudDesign(unwrap(per_ring), unwrap(needed * rings), studs, crushes if shape else bool(crushes))


def _check_spacing(name: str, value: Floats, least: Floats, most: Floats) -> None:
    outside = (value < least * (1 - 1e-9)) | (value > most * (1 + 1e-9))
    reject(outside, name, "{} = {:g}, but detailing allows {:g} to {:g} mm".format, value, least, most)
