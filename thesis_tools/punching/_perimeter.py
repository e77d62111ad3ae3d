"""Length, plastic modulus and eccentricity of a control perimeter: which formula serves which column."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import common_shape
from thesis_tools._errors import InputError
from thesis_tools.punching import nbr6118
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
    legs = effective_legs(connection)
    if trim_long_columns:
        return _without_middles(connection, offset, legs)
    return closed_forms(connection, offset, legs)


def closed_forms(connection: Connection, offset: Floats, legs: tuple[Floats, Floats]) -> Perimeter:
    """The standard's formulas for each position, with the lengths a1 and a2 given in `legs`."""
    c1, c2, r = _sides_and_radius(connection, offset)
    a1, a2 = legs

    def interior() -> Perimeter:
        Wp1, Wp2 = nbr6118.Wp_interior(c1, c2, r), nbr6118.Wp_interior(c2, c1, r)
        return Perimeter(nbr6118.u_interior(c1, c2, r), Wp1, Wp2, 0.0, 0.0)

    def edge() -> Perimeter:
        Wp1, Wp2 = nbr6118.Wp1_edge(c1, c2, r), nbr6118.Wp2_edge(c1, c2, r)
        return Perimeter(nbr6118.u_edge(a1, c2, r), Wp1, Wp2, nbr6118.e_star_edge(c1, c2, a1, r), 0.0)

    def corner() -> Perimeter:
        Wp1, Wp2 = nbr6118.Wp_corner(c1, c2, r), nbr6118.Wp_corner(c2, c1, r)
        e1, e2 = nbr6118.e_star_corner(c1, a1, a2, r), nbr6118.e_star_corner(c2, a2, a1, r)
        return Perimeter(nbr6118.u_corner(a1, a2, r), Wp1, Wp2, e1, e2)

    edges, by_position = connection.free_edges, (interior, edge, corner)
    if edges.ndim == 0:
        found = np.broadcast_arrays(*vars(by_position[int(edges)]()).values(), a1)[:-1]
        return Perimeter(*(unwrap(values.copy()) for values in found))
    choices = zip(*(vars(formulas()).values() for formulas in by_position), strict=True)
    return Perimeter(*(np.choose(edges, values) for values in choices))


def _sides_and_radius(connection: Connection, offset: Floats) -> tuple[Floats, Floats, Floats]:
    """c1, c2 and r of the formulas. A circular column has no straight sides, and its radius adds to r."""
    half1, half2, radius = core(connection.c1, connection.c2, connection.circular)
    return 2 * half1, 2 * half2, offset + radius


def _without_middles(connection: Connection, offset: Floats, legs: tuple[Floats, Floats]) -> Perimeter:
    """The closed forms, less the middle of each long side. Lima (2001), section 2.9.3."""
    c1, c2, r = _sides_and_radius(connection, offset)
    gap1, gap2 = (2 * half for half in skipped_middles(connection, True))
    short_legs = np.minimum(legs[0], (c1 - gap1) / 2), np.minimum(legs[1], (c2 - gap2) / 2)
    whole, edges = closed_forms(connection, offset, short_legs), connection.free_edges
    # The sides that lie in the slab along each direction. One that ends at a free edge is a leg in u.
    sides1, sides2 = np.choose(edges, (2, 2, 1)), np.choose(edges, (2, 1, 1))
    lost = (edges == 0) * sides1 * gap1 + (edges < 2) * sides2 * gap2
    u = whole.u - lost
    return Perimeter(
        u=unwrap(u),
        Wp1=unwrap(whole.Wp1 - sides1 * gap1**2 / 4 - sides2 * gap2 * (c1 / 2 + r)),
        Wp2=unwrap(whole.Wp2 - sides2 * gap2**2 / 4 - sides1 * gap1 * (c2 / 2 + r)),
        e1=unwrap((edges > 0) * (whole.e1 * whole.u - lost * (c1 / 2 + r)) / u),
        e2=whole.e2,
    )


def _integrated(line: Outline, free_edges: int) -> Perimeter:
    counted = line.lengths * line.effective
    u = float(counted.sum())
    if u == 0:
        raise InputError("the openings leave nothing of the control perimeter")
    Wp1, Wp2 = (line.lengths * (line.in_slab & ~line.cut)) @ np.abs(line.midpoints)
    e1, e2 = counted @ line.midpoints / u * [free_edges > 0, free_edges > 1]
    return Perimeter(u, float(Wp1), float(Wp2), float(e1), float(e2))
