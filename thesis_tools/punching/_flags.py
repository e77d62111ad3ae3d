"""Flags on connections that can be computed but break a detailing limit or deserve a second look."""

import numpy as np

from thesis_tools._arrays import Floats, Mask
from thesis_tools.materials.ranges import HIGHEST_CLASS, LOWEST_CLASS
from thesis_tools.punching._connection import Connection, Loads
from thesis_tools.punching._perimeter import perimeter
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._stress import side_ratios
from thesis_tools.punching.nbr6118 import SIDE_RATIOS
from thesis_tools.units import m

LEAST_RINGS = 3
# Largest spacings, over d: face to first ring, ring to ring, and along the last ring.
MOST_S0, MOST_SR, MOST_SE = 0.5, 0.75, 2.0

DETAILING = {
    "few_rings": "fewer than three rings of studs",
    "first_ring_far": "the first ring is over 0.5d from the face",
    "first_ring_near": "the first ring is nearer the face than the chosen minimum",
    "rings_far_apart": "the rings are over 0.75d apart",
    "studs_far_apart": "the outer studs are over 2d apart, so part of C'' should not count",
}
FLAGS = DETAILING | {
    "light_studs": "so few studs that tau_Rd3 is below the resistance without them",
    "fywd_assumed": "no thickness was given, so the studs work at the stress of a thin slab",
    "fck_below_20": "concrete weaker than the standard covers",
    "fck_above_90": "concrete stronger than the standard covers",
    "long_column": "one side is over three times the other, so the whole perimeter may not work",
    "K_beyond_table": "a moment acts along a side ratio above 3, where K is held at 0.80",
    "thick_slab": "d is over 1 m; are the lengths in the right unit?",
    "odd_test_load": "V_test_kN is over 5 times or under a fifth of the prediction; is it in kN?",
    "dg_assumed": "no size of aggregate was given, so mc2010 and csct take 16 mm",
    "flexure_mc2010": "the load by mc2010 is above the flexural load 8 mR, and is not capped",
    "flexure_csct": "the load by csct is above the flexural load 8 mR, and is not capped",
}


def scope_flags(connection: Connection, loads: Loads, rules: Rules) -> dict[str, Mask]:
    c1, c2 = connection.c1, connection.c2
    first, second = (np.greater(ratio, SIDE_RATIOS[-1]) for ratio in side_ratios(connection))
    return {
        "fck_below_20": np.less(connection.fck, LOWEST_CLASS),
        "fck_above_90": np.greater(connection.fck, HIGHEST_CLASS),
        "long_column": _over(np.maximum(c1 / c2, c2 / c1), 3) & (not rules.trim_long_columns),
        "K_beyond_table": (first & (loads.M1 != 0)) | (second & (loads.M2 != 0)),
        "thick_slab": np.greater(connection.d, 1 * m),
    }


def stud_flags(connection: Connection, rules: Rules) -> dict[str, Mask]:
    """The detailing limits. Those that need `s0` or `per_ring` pass if nothing shows them broken."""
    studs, d = connection.studs, connection.d
    if studs is None:
        return {}
    s0 = studs.p - (studs.rings - 1) * studs.sr if studs.s0 is None else studs.s0
    flags = {
        "few_rings": np.less(studs.rings, LEAST_RINGS),
        "first_ring_far": _over(s0, MOST_S0 * d),
        "first_ring_near": _over(rules.least_s0 * d, s0) & (studs.s0 is not None),
        "rings_far_apart": _over(studs.sr, MOST_SR * d),
        "fywd_assumed": np.asarray(connection.h is None and studs.fywd is None),
    }
    if studs.per_ring is not None:
        last_ring = perimeter(connection, studs.p, trim_long_columns=rules.trim_long_columns).u
        flags["studs_far_apart"] = _over(last_ring, MOST_SE * d * studs.per_ring)
    return {name: applies & (studs.Asw > 0) for name, applies in flags.items()}


def _over(value: Floats, limit: Floats) -> Mask:
    # A value set exactly on its limit must not fail for a floating-point error.
    return np.asarray(value > limit * (1 + 1e-9))
