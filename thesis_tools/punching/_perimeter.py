"""Length, plastic modulus and eccentricity of a control perimeter (NBR 6118, 19.5.2)."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import common_shape
from thesis_tools._errors import InputError
from thesis_tools.punching._connection import Connection, core
from thesis_tools.punching._outline import (
    OFFSET,
    Outline,
    effective_legs,
    near_openings,
    outline,
    skipped_middles,
)


@dataclass(frozen=True, eq=False)
class Perimeter:
    """What the checks need of one contour.

    `u` (mm) is its effective length, the reduced u* beside a free edge. `e1` and `e2` (mm) place the
    centroid of that length across each free edge, and are 0 where there is none. `Wp1` and `Wp2` (mm2)
    sum the distances from the column centre along each direction over the WHOLE contour in the slab.
    """

    u: Floats
    Wp1: Floats
    Wp2: Floats
    e1: Floats
    e2: Floats


def perimeter(connection: Connection, offset: Floats, *, trim_long_columns: bool = False) -> Perimeter:
    """The contour `offset` (mm) from the column face: 0 for C, 2d for C' and p + 2d for C''.

    Openings within 8d take away what lies in their shadow, seen from the column centre.
    `trim_long_columns` takes away the middle of a side more than three times as long as the other.
    """
    offset = OFFSET.check("offset", offset)
    common_shape(connection=connection.shape, offset=np.shape(offset))
    if near_openings(connection):
        line = outline(connection, offset, trim_long_columns=trim_long_columns)  # type: ignore[arg-type]
        return _integrated(line, int(connection.free_edges))
    reach = offset + core(connection.c1, connection.c2, connection.circular)[2]
    return closed_forms(
        connection,
        reach,
        arc=np.pi * reach / 2,
        legs=effective_legs(connection),
        skipped=skipped_middles(connection, trim_long_columns),
    )


def closed_forms(
    connection: Connection,
    reach: Floats,
    *,
    arc: Floats,
    legs: tuple[Floats, Floats],
    skipped: tuple[Floats, Floats] = (0.0, 0.0),
) -> Perimeter:
    """Add up the quarter circles, of radius `reach` and length `arc`, and the straight legs beside them."""
    half1, half2, _ = core(connection.c1, connection.c2, connection.circular)
    edges = connection.free_edges
    arcs = np.choose(edges, (4, 2, 1))
    # An edge column keeps both its sides along direction 1, and one along direction 2.
    halves1, halves2 = np.choose(edges, (4, 4, 2)), np.choose(edges, (4, 2, 2))
    whole1, whole2 = half1 - skipped[0], half2 - skipped[1]
    leg1, leg2 = _trimmed(legs[0], half1, skipped[0]), _trimmed(legs[1], half2, skipped[1])

    def along(leg: Floats, half: Floats) -> Floats:
        return leg * (half - leg / 2)

    def across(leg: Floats, half: Floats) -> Floats:
        return leg * (half + reach)

    def round_(half: Floats) -> Floats:
        return arc * half + reach**2

    quadrant = leg1 + leg2 + arc
    return Perimeter(
        u=unwrap(arcs * quadrant),
        Wp1=unwrap(halves1 * along(whole1, half1) + halves2 * across(whole2, half1) + arcs * round_(half1)),
        Wp2=unwrap(halves2 * along(whole2, half2) + halves1 * across(whole1, half2) + arcs * round_(half2)),
        e1=unwrap((edges > 0) * (along(leg1, half1) + across(leg2, half1) + round_(half1)) / quadrant),
        e2=unwrap((edges > 1) * (along(leg2, half2) + across(leg1, half2) + round_(half2)) / quadrant),
    )


def _trimmed(leg: Floats, half: Floats, skipped: Floats) -> Floats:
    return np.where(np.greater(skipped, 0), np.minimum(leg, half - skipped), leg)


def _integrated(line: Outline, free_edges: int) -> Perimeter:
    counted = line.lengths * line.effective
    u = float(counted.sum())
    if u == 0:
        raise InputError("the openings leave nothing of the control perimeter")
    Wp1, Wp2 = (line.lengths * (line.in_slab & ~line.cut)) @ np.abs(line.midpoints)
    e1, e2 = counted @ line.midpoints / u * [free_edges > 0, free_edges > 1]
    return Perimeter(u, float(Wp1), float(Wp2), float(e1), float(e2))
