"""What the plans of a slab-column connection share. Places are in cm, from the centre of the column."""

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools.figures.style import BLUE, GREEN
from thesis_tools.punching import Connection, Outline, outline, shadows
from thesis_tools.units import cm

# Darker than the palette's purple, so that it shows on a grey column.
_PLUM = "#8F2D6B"
CONTOUR_LOOKS = {"face": (_PLUM, "-", "s"), "2d": (BLUE, "--", "D"), "outer": (GREEN, "-.", "^")}
"""The colour, dashes and marker of each contour."""


def contour_offsets(connection: Connection) -> dict[str, float]:
    """The distance (mm) from the column face to each contour that the connection has."""
    offsets = {"face": 0.0, "2d": 2 * float(connection.d)}
    if connection.studs is not None:
        offsets["outer"] = offsets["2d"] + float(connection.studs.p)
    return offsets


def stroke(line: Outline, drawn: Mask) -> Array:
    """The points of the chosen chords, a row each, with NaN after each run of them."""
    ends = np.flatnonzero(drawn[:-1] & ~drawn[1:]) + 2
    touched = np.r_[drawn, False] | np.r_[False, drawn]
    return np.insert(np.where(touched[:, None], line.points, np.nan), ends, np.nan, axis=0) / cm


def ring_offsets(connection: Connection) -> Array:
    """The distance (mm) from the column face to each ring of studs, the nearest first."""
    studs = connection.studs
    if studs is None:
        return np.empty(0)
    return np.asarray(studs.p - studs.sr * np.arange(int(studs.rings)))[::-1]


def stud_places(connection: Connection, trim_long_columns: bool) -> Array:
    """The effective studs, a row each, spread evenly along their rings."""
    studs, places = connection.studs, [np.empty((0, 2))]
    if studs is None or not studs.per_ring:
        return places[0]
    for offset in ring_offsets(connection):
        ring = outline(connection, float(offset), trim_long_columns=trim_long_columns)
        lengths = ring.lengths
        # The chain opens in the slab, so start from the far side, where a free edge would be.
        order = np.roll(np.arange(lengths.size), lengths.size // 2)
        chords = order[ring.effective[order]]
        run = np.cumsum(lengths[chords])
        wanted = (np.arange(int(studs.per_ring)) + 0.5) * run[-1] / studs.per_ring
        at = np.searchsorted(run, wanted)
        start, end = ring.points[chords[at]], ring.points[chords[at] + 1]
        places.append(end - (end - start) * ((run[at] - wanted) / lengths[chords[at]])[:, None])
    return np.vstack(places) / cm


def half_sides(connection: Connection) -> Array:
    return np.array([connection.c1 / 2 / cm, connection.c2 / 2 / cm])


def slab_corners(connection: Connection, offset: float) -> tuple[Array, Array]:
    """Two corners of a piece of slab that holds the openings and the contour at `offset` (mm)."""
    half, holes = half_sides(connection), connection.openings
    centres = np.reshape([(hole.x1, hole.x2) for hole in holes], (-1, 2)) / cm
    reaches = np.reshape([(hole.size1, hole.size2) for hole in holes], (-1, 2)) / 2 / cm
    low = np.vstack([-half - offset / cm, centres - reaches]).min(axis=0)
    high = np.vstack([half + offset / cm, centres + reaches]).max(axis=0)
    margin = 0.06 * (high - low).max()
    return np.where(np.arange(2) < connection.free_edges, -half, low - margin), high + margin


def free_edge(connection: Connection, low: Array, high: Array) -> Array:
    """The line of the free edges of that piece of slab; it has no points in the interior."""
    points = np.array([(low[0], high[1]), low, (high[0], low[1])])
    return points[: (0, 2, 3)[int(connection.free_edges)]]


def shape_outline(centre: Array, half: Array, circular: bool) -> Array:
    """A column or an opening."""
    if circular:
        turns = np.linspace(0, 2 * np.pi, 73)
        return np.asarray(centre + half * np.column_stack([np.cos(turns), np.sin(turns)]))
    return np.asarray(centre + half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]))


def opening_outlines(connection: Connection) -> list[Array]:
    return [
        shape_outline(
            np.array([hole.x1, hole.x2]) / cm, np.array([hole.size1, hole.size2]) / 2 / cm, hole.circular
        )
        for hole in connection.openings
    ]


def tangents(connection: Connection, low: Array, high: Array) -> list[Array]:
    """For each opening that casts a shadow, its two tangents, drawn to the border of that piece of slab."""
    lines = []
    for first, sweep in shadows(connection):
        ways = np.array([(np.cos(bearing), np.sin(bearing)) for bearing in (first, first + sweep)])
        with np.errstate(divide="ignore"):
            lengths = np.abs(np.where(ways > 0, high, low) / ways).min(axis=1)
        lines.append(np.insert(lengths[:, None] * ways, 1, 0, axis=0))
    return lines
