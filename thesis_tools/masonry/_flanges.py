"""The section of a wall together with the flanges that its cross walls lend it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice, one_number
from thesis_tools.masonry._group import Side, WallGroup
from thesis_tools.masonry._segment import are_parallel


class Strip(NamedTuple):
    """The part of a segment, by its place in the group, that a section takes."""

    segment: int
    start: Array
    end: Array
    thickness: float


@dataclass(frozen=True, eq=False)
class FlangedSection:
    """A wall bending in its own plane. Lengths follow the centre lines, with no correction for overlaps.

    - ``direction``: unit vector along the web, pointing to +x or +y, whichever is nearer.
    - ``centroid``: (x, y) of the point where the neutral axis crosses the web, mm.
    - ``inertia``: about that axis, mm4. The product of inertia is ignored.
    - ``reach``: from that axis to the farther end of the web, mm.
    - ``first_moments``: for each interface, that of all the section beyond it, mm3.
    - ``strips``: the web and the flanges, each with its `start`, `end` and `thickness`.
    """

    direction: Array
    centroid: Array
    area: float
    web_area: float
    inertia: float
    reach: float
    first_moments: dict[str, float]
    strips: tuple[Strip, ...]


def flanged_section(group: WallGroup, wall: str, flange_limit: float | None = 6) -> FlangedSection:
    """Each bonded cross wall lends up to `flange_limit` times its thickness, on each side of the web.

    None takes the cross walls whole, and 0 leaves the bare web. Flanges of flanges never count.

    The 6 is NBR 10837:1989's. Like Oliveira (2009), section 2.2, this leaves out its further limits by the
    height of wall above the section.
    """
    check_choice("wall", wall, group._runs)
    limit = np.inf if flange_limit is None else one_number("flange_limit", flange_limit, Range(0, np.inf))
    run = group._runs[wall]
    direction = max((group.segments[place] for place in run), key=lambda segment: segment.length).direction
    direction *= np.sign(direction[np.abs(direction).argmax()])
    roots = {root for place in run for end in (0, 1) for root in group._neighbours(Side(place, end))}
    strips = [_strip(group, Side(place, 0), np.inf) for place in run]
    for root in sorted(roots):
        if root.segment not in run:
            strips += _flange(group, root, limit * group.segments[root.segment].thickness)

    places, starts, ends, thickness = map(np.array, zip(*strips, strict=True))
    origin = starts[0]
    near, far = (starts - origin) @ direction, (ends - origin) @ direction
    lengths = np.linalg.norm(ends - starts, axis=1)
    areas, middles, cosine_squared = lengths * thickness, (near + far) / 2, ((far - near) / lengths) ** 2
    centroid = np.average(middles, weights=areas)
    own = (lengths**2 * cosine_squared + thickness**2 * (1 - cosine_squared)) / 12
    first_moments = group._beyond[:, places] @ (areas * (middles - centroid))
    web = slice(len(run))
    return FlangedSection(
        direction,
        origin + centroid * direction,
        float(areas.sum()),
        float(areas[web].sum()),
        float(areas @ (own + (middles - centroid) ** 2)),
        float(np.abs(np.r_[near[web], far[web]] - centroid).max()),
        dict(zip(group.interfaces, first_moments.tolist(), strict=True)),
        tuple(strips),
    )


def _strip(group: WallGroup, root: Side, width: float) -> Strip:
    segment = group.segments[root.segment]
    start, outwards = np.array(group._point(root)), segment.direction * (1 - 2 * root.end)
    return Strip(root.segment, start, start + outwards * min(width, segment.length), segment.thickness)


def _flange(group: WallGroup, root: Side, width: float) -> Iterator[Strip]:
    """Follows the cross wall outwards, past further junctions if need be."""
    if width > 1e-6:
        segment = group.segments[root.segment]
        yield _strip(group, root, width)
        for onward in group._neighbours(Side(root.segment, 1 - root.end)):
            if are_parallel(segment, group.segments[onward.segment]):
                yield from _flange(group, onward, width - segment.length)
