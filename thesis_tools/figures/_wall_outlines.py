"""The corners of walls in plan, in metres."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools.masonry import WallGroup
from thesis_tools.units import m


def outline(start: ArrayLike, end: ArrayLike, thickness: float) -> Array:
    a, b = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
    half = (b - a)[::-1] * [-1, 1] / np.linalg.norm(b - a) * thickness / 2
    corners: Array = np.array([a + half, b + half, b - half, a - half]) / m
    return corners


def segment_outlines(group: WallGroup) -> list[Array]:
    """A bonded end is drawn on to the far face, to fill the corner."""
    bonded = {(place.segment, place.end) for place in group.places.values() if place.bonded}
    outlines = []
    for number, segment in enumerate(group.segments, start=1):
        back, on = (((number, end) in bonded) * segment.thickness / 2 * segment.direction for end in (0, 1))
        outlines.append(outline(segment.start - back, segment.end + on, segment.thickness))
    return outlines
