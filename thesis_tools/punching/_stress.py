"""The acting shear stress on a contour: how the terms of the force and the moments add up."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools.punching import nbr6118
from thesis_tools.punching._connection import Connection, Loads
from thesis_tools.punching._perimeter import Perimeter, perimeter
from thesis_tools.punching._rules import Rules


@dataclass(frozen=True, eq=False)
class Stress:
    """The acting stress `total` and its terms, in MPa.

    `M1` and `M2` (N.mm) are the moments left once the eccentricity of the perimeter has taken its part.
    """

    total: Floats
    from_force: Floats
    from_M1: Floats
    from_M2: Floats
    M1: Floats
    M2: Floats


def moment_shares(connection: Connection) -> tuple[Floats, Floats]:
    """K1 and K2: the share of each moment that shear carries. Past the table's ends they stay constant."""
    first, second = side_ratios(connection)
    return nbr6118.moment_share(first), nbr6118.moment_share(second)


def side_ratios(connection: Connection) -> tuple[Floats, Floats]:
    """The ratios for which K1 and K2 are read. Along a free edge it is c2/(2 c1): Lima (2001), eq. 2.11."""
    c1, c2 = connection.c1, connection.c2
    return c1 / c2, c2 / c1 / np.where(connection.free_edges == 1, 2, 1)


def stress_on(
    contour: str, connection: Connection, loads: Loads, rules: Rules, offset: Floats
) -> tuple[Perimeter, Stress]:
    """The perimeter as `rules` take it, and the stress on it."""
    line = _ruled_perimeter(contour, connection, rules, offset)
    stress = acting_stress(connection, loads, line, moment_shares(connection), rules.root_sum_square)
    if rules.beta is None:
        return line, stress
    total = unwrap(rules.beta(connection, loads, contour) * stress.from_force)
    return line, Stress(total, stress.from_force, total - stress.from_force, 0 * total, stress.M1, stress.M2)


def acting_stress(
    connection: Connection,
    loads: Loads,
    line: Perimeter,
    shares: tuple[Floats, Floats],
    root_sum_square: bool = False,
) -> Stress:
    """tau_Sd on `line`, for the `shares` K1 and K2. Lima (2001), eqs. 2.7, 2.8, 2.11 and 2.24."""
    d, edges = connection.d, connection.free_edges
    M1 = nbr6118.net_moment(np.abs(loads.M1), loads.F, line.e1)
    M2 = nbr6118.net_moment(np.abs(loads.M2), loads.F, line.e2)
    force = nbr6118.stress_from_force(loads.F, line.u, d)
    first = nbr6118.stress_from_moment(shares[0], M1, line.Wp1, d)
    second = nbr6118.stress_from_moment(shares[1], M2, line.Wp2, d)
    # A circle has no axes of its own, so only the resultant moment can matter.
    resultant = np.logical_or(connection.circular, root_sum_square & (edges == 0))
    moments = np.where(resultant, np.hypot(first, second), first + second)
    # A corner column is checked once for each free edge, and the worse check governs.
    moments = np.where(edges == 2, np.maximum(first, second), moments)
    return Stress(*map(unwrap, (force + moments, force, first, second, M1, M2)))


def _ruled_perimeter(contour: str, connection: Connection, rules: Rules, offset: Floats) -> Perimeter:
    own = perimeter(connection, offset, trim_long_columns=rules.trim_long_columns)
    scaled_face = contour == "face" and rules.face_modulus == "scaled"
    if contour == "2d" or not (scaled_face or rules.scaling):
        return own
    base = perimeter(connection, 2 * connection.d, trim_long_columns=rules.trim_long_columns)
    if rules.scaling is None:
        Wp1, Wp2 = (nbr6118.Wp_face(own.u, base.u, Wp) for Wp in (base.Wp1, base.Wp2))
        return Perimeter(own.u, Wp1, Wp2, own.e1, own.e2)
    ratio = own.u / base.u
    properties = zip(rules.scaling(connection, contour), (base.Wp1, base.Wp2, base.e1, base.e2), strict=True)
    return Perimeter(own.u, *(unwrap(factor * ratio * value) for factor, value in properties))
