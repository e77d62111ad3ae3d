"""A control perimeter as a line on the slab, to draw it and to cut it."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.punching._connection import Connection, Opening, clearance, core
from thesis_tools.punching.nbr6118 import effective_leg

OFFSET = Range(0, np.inf, "mm")

# A quarter circle in this many chords is short by under one part in a million.
_CHORDS = 360
_ON_THE_LINE = 1e-6


@dataclass(frozen=True, eq=False)
class Outline:
    """A closed chain of `points` (mm, a row each) and what becomes of each chord between them.

    A chord is `in_slab` unless it lies past a free edge, and `cut` where an opening or the middle of a
    long column takes it away. It is `effective` when it counts in u; near a free edge some chords
    count in Wp only.
    """

    points: Array
    in_slab: Mask
    cut: Mask
    effective: Mask

    @property
    def lengths(self) -> Array:
        """Length (mm) of each chord."""
        return np.asarray(np.hypot(*np.diff(self.points, axis=0).T))

    @property
    def midpoints(self) -> Array:
        """Middle (mm) of each chord."""
        return (self.points[1:] + self.points[:-1]) / 2


def outline(connection: Connection, offset: float, *, trim_long_columns: bool = False) -> Outline:
    """The contour `offset` (mm) from the face of a single column. See `perimeter` for the trimming."""
    if connection.shape or np.ndim(OFFSET.check("offset", offset)):
        raise InputError("an outline needs a single connection and a single offset, not arrays")
    half1, half2, radius = map(float, core(connection.c1, connection.c2, connection.circular))
    half, reach = np.array([half1, half2]), radius + offset
    skipped = np.array(skipped_middles(connection, trim_long_columns))
    reduced = half - np.array(effective_legs(connection))
    shaded = shadows(connection)

    points = _ring(half, reach, stations=np.array([np.zeros(2), skipped, reduced]))
    for start, sweep in shaded:
        points = _split(_split(points, start), start + sweep)

    middle = (points[1:] + points[:-1]) / 2
    edges = int(connection.free_edges)
    in_slab = np.all(middle[:, :edges] > _ON_THE_LINE - half[:edges], axis=1)
    cut = np.any(np.abs(middle) < skipped, axis=1)
    bearing = np.arctan2(middle[:, 1], middle[:, 0])
    for start, sweep in shaded:
        cut |= (bearing - start) % (2 * np.pi) < sweep
    far_from_edge = np.all(middle[:, :edges] > reduced[:edges], axis=1)
    return Outline(points, in_slab, in_slab & cut, in_slab & ~cut & far_from_edge)


def effective_legs(connection: Connection) -> tuple[Floats, Floats]:
    """Straight lengths (mm) that count beside an arc: half the side, at most 1.5d towards an edge."""
    half1, half2, _ = core(connection.c1, connection.c2, connection.circular)
    return (
        np.where(connection.free_edges > 0, effective_leg(connection.c1, connection.d), half1),
        np.where(connection.free_edges > 1, effective_leg(connection.c2, connection.d), half2),
    )


def skipped_middles(connection: Connection, trim_long_columns: bool) -> tuple[Floats, Floats]:
    """Half lengths (mm) of the middle of each side that lie over 1.5 short sides from both ends."""
    if not trim_long_columns:
        return 0.0, 0.0
    c1, c2 = connection.c1, connection.c2
    return np.maximum(c1 / 2 - 1.5 * c2, 0), np.maximum(c2 / 2 - 1.5 * c1, 0)


def near_openings(connection: Connection) -> list[Opening]:
    """The openings that cut the perimeters: those less than 8d from the column face."""
    return [hole for hole in connection.openings if clearance(connection, hole) < 8 * connection.d]


def shadows(connection: Connection) -> list[tuple[float, float]]:
    """For each opening that cuts the perimeters, the bearing where its shadow starts, and its angle (rad)."""
    return [_shadow(hole) for hole in near_openings(connection)]


def _ring(half: Array, reach: float, stations: Array) -> Array:
    """The rounded rectangle, anticlockwise, with a point on its sides at each station."""
    turn = np.linspace(0, np.pi / 2, _CHORDS + 1)
    quadrant = np.vstack(
        [
            [(half[0] + reach, x2) for x2 in np.sort(stations[:, 1])],
            half + reach * np.column_stack([np.cos(turn), np.sin(turn)]),
            [(x1, half[1] + reach) for x1 in np.sort(stations[:, 0])[::-1]],
        ]
    )
    upper = np.vstack([quadrant, quadrant[::-1] * [-1, 1]])
    points = np.vstack([upper, -upper])
    distinct: Mask = np.r_[True, np.hypot(*np.diff(points, axis=0).T) > _ON_THE_LINE]
    return points[distinct]


def _shadow(hole: Opening) -> tuple[float, float]:
    """Bearing of the first tangent from the column centre to the hole, and the angle to the second."""
    centre = complex(hole.x1, hole.x2)
    if hole.circular:
        turns = np.arcsin(hole.size1 / 2 / abs(centre)) * np.array([-1, 1])
    else:
        corners = [centre + complex(i * hole.size1, j * hole.size2) / 2 for i in (-1, 1) for j in (-1, 1)]
        turns = np.angle(np.array(corners) / centre)
    return float(np.angle(centre) + turns.min()), float(np.ptp(turns))


def _split(points: Array, bearing: float) -> Array:
    """Add the point where the ray from the column centre at `bearing` crosses the chain."""
    left = points @ np.array([-np.sin(bearing), np.cos(bearing)])
    for chord in np.flatnonzero((left[:-1] < 0) & (left[1:] > 0))[:1]:
        share = left[chord] / (left[chord] - left[chord + 1])
        return np.insert(
            points, chord + 1, points[chord] + share * (points[chord + 1] - points[chord]), axis=0
        )
    return points
