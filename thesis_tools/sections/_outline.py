"""Plane geometry of polygons. A ring is an (n, 2) array of corners, whose last joins its first."""

import math
import operator
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools._checks import FINITE
from thesis_tools._errors import InputError
from thesis_tools.sections.ranges import SIDE


class Geometry(NamedTuple):
    """The gross concrete, in mm. `radii` are those of gyration along x and y.

    `edges` has a row (x0, y0, x1, y1) for each, measured from the centroid, with the concrete on its left.
    """

    area: float
    centroid: tuple[float, float]
    radii: tuple[float, float]
    edges: list[tuple[float, ...]]


def table_of(name: str, rows: object, columns: str) -> Array:
    """`rows` as a read-only array of finite numbers, with one column for each name in `columns`."""
    try:
        table = np.array(rows, dtype=float)
    except (TypeError, ValueError):
        table = np.empty(0)
    if table.ndim != 2 or table.shape[1] != len(columns.split(",")) or not len(table):
        raise InputError(f"{name} must be a list of ({columns}), with at least one entry")
    return np.asarray(FINITE.check(name, table))


def checked_ring(name: str, points: object) -> Array:
    """The corners as given, less any that repeats its neighbour, of a polygon that does not cross itself."""
    ring = table_of(name, points, "x, y")
    ring = ring[(ring != following(ring)).any(axis=1)]
    if len(ring) < 3:
        raise InputError(f"{name} has {len(ring)} different corners, but a polygon needs at least 3")
    gap = np.abs(np.subtract.outer(*2 * [np.arange(len(ring))]))
    apart = (gap > 1) & (gap < len(ring) - 1)
    if (crossings := np.argwhere(_edges_meet(ring, ring) & apart)).size:
        first, second = (_edge(ring, number) for number in crossings[0])
        raise InputError(
            f"{name} crosses itself: the edge {first} meets the edge {second}. List the corners in order"
        )
    if abs(signed_area(ring)) <= 1e-9 * np.ptp(ring, axis=0).max() ** 2:
        raise InputError(f"{name} encloses no area: its corners lie on one line")
    ring.flags.writeable = False
    return np.asarray(ring)


def check_layout(outline: Array, holes: Sequence[Array], bars: Array) -> None:
    """Raise InputError, with every problem, unless the holes and the bars lie inside the concrete."""
    SIDE.check("the width of outline", float(np.ptp(outline, axis=0).max()))
    problems = []
    for number, hole in enumerate(holes):
        if _edges_meet(hole, outline).any() or not encloses(outline, hole[:1])[0]:
            problems.append(f"holes[{number}] is not wholly inside the outline")
        for earlier, other in enumerate(holes[:number]):
            if _edges_meet(hole, other).any() or encloses(other, hole[:1])[0] or encloses(hole, other[:1])[0]:
                problems.append(f"holes[{number}] overlaps holes[{earlier}]")
    centres = bars[:, :2]
    places = {"outside the outline": ~encloses(outline, centres)}
    places |= {f"in holes[{number}]": encloses(hole, centres) for number, hole in enumerate(holes)}
    on_face = np.any([_on_edge(ring, centres) for ring in (outline, *holes)], axis=0)
    for place, misplaced in ({p: m & ~on_face for p, m in places.items()} | {"on a face": on_face}).items():
        problems += [
            f"bars[{number}] at {_point(centres[number])} is {place}, but it must be inside the concrete"
            for number in np.flatnonzero(misplaced)
        ]
    problems += [
        f"bars[{number}] has an area of {bars[number, 2]:g} mm2, but it cannot be negative"
        for number in np.flatnonzero(bars[:, 2] < 0)
    ]
    if problems:
        raise InputError(*problems)


def following(ring: Array) -> Array:
    return np.concatenate([ring[1:], ring[:1]])


def signed_area(ring: Array) -> float:
    """Positive where the corners run counterclockwise."""
    return sum(x0 * y1 - x1 * y0 for x0, y0, x1, y1 in _edges_from(ring[0].tolist(), ring)) / 2


def measure(outline: Array, holes: Sequence[Array]) -> Geometry:
    """By the triangles that the edges make with one point. On a few edges, loops are quicker than NumPy."""
    rings = [outline if signed_area(outline) > 0 else outline[::-1]]
    rings += [hole if signed_area(hole) < 0 else hole[::-1] for hole in holes]
    corner = outline[0].tolist()
    area = times_x = times_y = times_xx = times_yy = 0.0
    for x0, y0, x1, y1 in _edges_from(corner, *rings):
        triangle = (x0 * y1 - x1 * y0) / 2
        area += triangle
        times_x += triangle * (x0 + x1) / 3
        times_y += triangle * (y0 + y1) / 3
        times_xx += triangle * (x0 * x0 + x0 * x1 + x1 * x1) / 6
        times_yy += triangle * (y0 * y0 + y0 * y1 + y1 * y1) / 6
    x, y = times_x / area, times_y / area
    centroid = corner[0] + x, corner[1] + y
    radii = math.sqrt(times_xx / area - x * x), math.sqrt(times_yy / area - y * y)
    return Geometry(area, centroid, radii, _edges_from(centroid, *rings))


def centred_rectangle(x: float, y: float) -> Geometry:
    """What `measure` would find for the rectangle with a corner at (`x`, `y`)."""
    edges: list[tuple[float, ...]] = [(-x, -y, x, -y), (x, -y, x, y), (x, y, -x, y), (-x, y, -x, -y)]
    return Geometry(4 * x * y, (0.0, 0.0), (x / math.sqrt(3), y / math.sqrt(3)), edges)


def _edges_from(origin: Sequence[float], *rings: Array) -> list[tuple[float, ...]]:
    edges: list[tuple[float, ...]] = []
    for ring in rings:
        corners = [(x - origin[0], y - origin[1]) for x, y in ring.tolist()]
        edges += map(operator.add, corners, corners[1:] + corners[:1])
    return edges


def same_rows(first: Array, second: Array) -> bool:
    """Whether two tables hold the same rows in any order, to a thousandth."""
    sorted_first, sorted_second = (sorted(table.round(3).tolist()) for table in (first, second))
    return sorted_first == sorted_second


def encloses(ring: Array, points: Array) -> Mask:
    """Whether a line from each point towards +x leaves the ring an odd number of times."""
    start, end = ring - points[:, None], following(ring) - points[:, None]
    upward = end[..., 1] > 0
    straddles = (start[..., 1] > 0) != upward
    return np.asarray((straddles & ((_cross(start, end) > 0) == upward)).sum(axis=1) % 2 == 1)


def _on_edge(ring: Array, points: Array) -> Mask:
    start, end = ring - points[:, None], following(ring) - points[:, None]
    in_line = np.abs(_cross(start, end)) <= 1e-12 * ((end - start) ** 2).sum(axis=-1)
    return np.asarray((in_line & ((start * end).sum(axis=-1) <= 0)).any(axis=1))


def _edges_meet(first: Array, second: Array) -> Mask:
    """For each edge of `first` and each of `second`, whether they share a point."""
    a, b, c, d = first[:, None], following(first)[:, None], second, following(second)
    straddle = (_cross(b - a, c - a) * _cross(b - a, d - a) <= 0) & (
        _cross(d - c, a - c) * _cross(d - c, b - c) <= 0
    )
    # Edges on one line straddle each other even when they are far apart.
    overlap = (np.minimum(a, b) <= np.maximum(c, d)) & (np.minimum(c, d) <= np.maximum(a, b))
    return np.asarray(straddle & overlap.all(axis=-1))


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _point(point: Array) -> str:
    return f"({point[0]:g}, {point[1]:g})"


def _edge(ring: Array, number: int) -> str:
    return f"from {_point(ring[number])} to {_point(following(ring)[number])}"
