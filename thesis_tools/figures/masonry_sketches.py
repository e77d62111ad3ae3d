"""Sketches of bonded walls: a group in plan, and a junction in elevation. The sheets are in metres."""

import math
from collections.abc import Collection, Mapping
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.figures._wall_outlines import outline, segment_outlines
from thesis_tools.figures.kit import (
    COMPRESSED,
    CONCRETE,
    DOWN,
    LEFT,
    LOAD,
    MASONRY,
    RESPONSE,
    RIGHT,
    UP,
    Sketch,
)
from thesis_tools.figures.style import BLACK, GREY
from thesis_tools.masonry import Segment, WallGroup, flanged_section, isolated_group
from thesis_tools.units import m

__all__ = [
    "sketch_bond",
    "sketch_flanged_section",
    "sketch_junction",
    "sketch_shear_profile",
    "sketch_wall_plan",
]

_CROSS_WALL = "#D9BE9A"
_COURSE, _BLOCK, _SLAB = 0.2, 0.3, 0.08
_LIFT = (np.nan, np.nan)


def sketch_wall_plan(
    group: WallGroup,
    *,
    openings: Mapping[int, tuple[float, str]] | None = None,
    notes: Mapping[int, str] | None = None,
    shaded: Collection[int] = (),
    interfaces: Collection[str] | None = None,
    dimensions: bool = True,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The group from above, with its segments numbered and its junctions and `interfaces` named.

    By segment number: `openings` gives the width (mm) and kind of the one that follows the segment's end,
    `notes` a text to write beside it, and `shaded` those to set apart. Lengths are written in metres.
    """
    gaps = []
    for number, (width, kind) in (openings or {}).items():
        segment = group.segments[number - 1]
        gaps.append(
            (Segment(segment.end, tuple(segment.end + width * segment.direction), segment.thickness), kind)
        )
    pieces = [*group.segments, *(gap for gap, _ in gaps)]
    ends = np.array([(piece.start, piece.end) for piece in pieces]) / m
    low, high = ends.min(axis=(0, 1)) - 0.42, ends.max(axis=(0, 1)) + 0.25
    margin = 0.5 if dimensions else 0.1
    sketch = Sketch(ax, (low[0] - margin, high[0] + margin), (low[1] - margin, high[1]), title=title)

    for gap, kind in gaps:
        _draw_opening(sketch, gap, kind)
    _draw_walls(sketch, group, dict.fromkeys(shaded, COMPRESSED))
    for number, segment in enumerate(group.segments, start=1):
        middle = (0.42 * np.array(segment.start) + 0.58 * np.array(segment.end)) / m
        sketch.bars([middle], size=17, colour=BLACK)
        sketch.bars([middle], size=15.4, colour="white")
        sketch.label(middle, str(number), size=11)
        if notes and number in notes:
            side = UP if _is_level(segment) else RIGHT
            sketch.label(middle, notes[number], side, gap=11, colour=LOAD, size=11)
    for name in group.interfaces if interfaces is None else interfaces:
        _mark_interface(sketch, group, name)
    for numeral, point in group.junctions.items():
        sketch.label(np.array(point) / m, numeral, -45, gap=12)
    for piece, (start, end) in zip(pieces, ends, strict=True) if dimensions else ():
        _dimension_outside(sketch, piece, start, end, low, high)
    return sketch.ax


def sketch_flanged_section(
    group: WallGroup,
    wall: str,
    flange_limit: float | None = 6,
    *,
    interfaces: Collection[str] = (),
    dimensions: bool = True,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The part of the group that bends with `wall`, with its neutral axis and the wind along it.

    The `dimensions`, in metres, are for a wall along x. They start from the group's first junction.
    """
    section = flanged_section(group, wall, flange_limit)
    ends = np.array([(segment.start, segment.end) for segment in group.segments]) / m
    low, high = ends.min(axis=(0, 1)), ends.max(axis=(0, 1))
    room = 1.25 if dimensions else 0.75
    sketch = Sketch(ax, (low[0] - 0.9, high[0] + 0.7), (low[1] - room, high[1] + 0.3), title=title)
    _draw_walls(sketch, group, dict.fromkeys(range(1, len(group.segments) + 1), "white"), edge=GREY)
    for strip in section.strips:
        sketch.solid(outline(strip.start, strip.end, strip.thickness), fill=COMPRESSED, edge=RESPONSE)
    along, centroid = section.direction, section.centroid / m
    across = np.array([-along[1], along[0]])
    sketch.centre_line([centroid - 0.3 * across, centroid + 1.3 * across])
    web = (
        np.array([(s.start, s.end) for s in (group.segments[n - 1] for n in group.walls[wall])]).reshape(
            -1, 2
        )
        / m
    )
    windward = web[np.argmin(web @ along)]
    sketch.force(windward - 0.08 * along, _angle(along), "$V$", length=22)
    for name in interfaces:
        _mark_interface(sketch, group, name)
    if dimensions:
        sketch.label(centroid + 1.3 * across, "neutral axis", UP, size=10.5, colour=GREY)
        origin, base = np.array(next(iter(group.junctions.values()))) / m, low[1] - 0.3
        sketch.dimension((origin[0], base), (centroid[0], base), "$x_c$", DOWN, offset=4)
        for segment in (group.segments[number - 1] for number in group.walls[wall]):
            start, end = ((point[0] / m, base) for point in (segment.start, segment.end))
            sketch.dimension(start, end, f"{segment.length / m:.2f}", DOWN, offset=30)
        root, tip = section.strips[-1].start / m, section.strips[-1].end / m
        sketch.dimension(root, tip, f"$b$ = {math.dist(root, tip):.2f}", RIGHT, offset=16)
    return sketch.ax


def sketch_junction(
    corner: WallGroup, clear_height: float, *, apart: bool = False, title: str = "", ax: Axes | None = None
) -> Axes:
    """The two walls of a corner in elevation, unfolded into one plane, under the load of one storey.

    Drawn `apart`, they are free bodies, with the evened load under them and the force T between them.
    """
    if len(corner.segments) != 2:
        raise InputError(f"a corner has two segments, but this group has {len(corner.segments)}")
    lengths, height = [segment.length / m for segment in corner.segments], clear_height / m
    loads = [segment.total_load / segment.length for segment in corner.segments]
    evened = float(isolated_group(corner, clear_height).line_load.iloc[0])
    points_per_load, gap = 26 / max(*loads, 1e-9), 0.45 * apart
    # Wall 2 is on the left, as in the plan of a corner at the origin.
    spans = (gap, gap + lengths[0]), (-lengths[1] - gap, -gap)
    start, end = spans[1][0], spans[0][1]
    headroom = max(1.1, 0.26 * (end - start))
    sketch = Sketch(
        ax, (start - (0.1 if apart else 0.6), end + 0.15), (-1.05, height + headroom), title=title
    )

    def spread(left: float, right: float, y: float, way: float, load: float, text: str, colour: str) -> None:
        size, count = load * points_per_load, max(3, round((right - left) / 0.3))
        sketch.spread_load((left, y), (right, y), way, text, lengths=(size, size), count=count, colour=colour)

    for number, ((left, right), load, fill) in enumerate(
        zip(spans, loads, (MASONRY, _CROSS_WALL), strict=True), start=1
    ):
        spread(left + 0.08, right - 0.08, height + _SLAB * (not apart), DOWN, load, f"$q_{number}$", LOAD)
        if apart:
            sketch.rectangle((left, 0), (right, height), fill=fill)
            sketch.label(((left + right) / 2, height / 2), f"wall {number}", size=11)
            spread(left + 0.08, right - 0.08, 0, UP, evened, "$q$", BLACK)
            edge, lifted = (left - 0.12, right + 0.12)[number - 1], load > evened
            sketch.arrows(
                *[(edge, height * y) for y in ((0.3, 0.7) if lifted else (0.7, 0.3))],
                colour=RESPONSE,
                width=1.8,
            )
        else:
            sketch.dimension((left, -_SLAB), (right, -_SLAB), f"$l_{number}$", DOWN, offset=12)
    if apart:
        sketch.label((0, height / 2), "$T$", colour=RESPONSE)
        return sketch.ax
    _draw_courses(sketch, start, end, height, bonded=True)
    for level in (-_SLAB, height):
        sketch.rectangle((start, level), (end, level + _SLAB), fill=CONCRETE)
    sketch.line([(0, 0), (0, height)], colour=RESPONSE, width=2, style=(0, (4, 2)))
    sketch.dimension((start, 0), (start, height), "$h$", LEFT, offset=12, level=True)
    return sketch.ax


def sketch_bond(*, bonded: bool = True, title: str = "", ax: Axes | None = None) -> Axes:
    """A few courses on each side of an interface: interlocked and carrying shear, or a straight joint."""
    width, height = 0.75, 8 * _COURSE
    sketch = Sketch(ax, (-width - 0.1, width + 0.1), (-0.45, height + 0.1), title=title)
    _draw_courses(sketch, -width, width, height, bonded=bonded)
    if bonded:
        sketch.line([(0, 0), (0, height)], colour=RESPONSE, width=2, style=(0, (4, 2)))
        sketch.arrows([(-0.2, 0.4), (0.2, 1.2)], [(-0.2, 1.2), (0.2, 0.4)], colour=RESPONSE, width=2.2)
    sketch.label((0, 0), r"$\tau_V + \tau_H$" if bonded else "no shear", DOWN, gap=6, colour=RESPONSE)
    return sketch.ax


def sketch_shear_profile(*, title: str = "", ax: Axes | None = None) -> Axes:
    """The parabola of shear stress up an interface, beside its mean."""
    heights = np.linspace(0, 1, 41)
    stresses = (2 * heights - 1) ** 2
    sketch = Sketch(ax, (-0.35, 1.25), (-0.05, 1.28), title=title, to_scale=False)
    sketch.solid([(0, 0), *zip(stresses, heights, strict=True), (0, 1)], fill=COMPRESSED, edge=RESPONSE)
    sketch.member([(0, 0), (0, 1)])
    sketch.hidden_line([(1 / 3, 0), (1 / 3, 1)], colour=BLACK)
    sketch.label((1 / 3, 0.5), "mean", RIGHT, size=11)
    sketch.dimension((0, 1), (1, 1), r"peak $\tau_V$", UP, offset=10)
    sketch.dimension((0, 0), (0, 1), "$h$", LEFT, offset=12, level=True)
    return sketch.ax


def _draw_walls(sketch: Sketch, group: WallGroup, fills: Mapping[int, str], edge: str = BLACK) -> None:
    """The group in one piece: the fills hide the inner halves of the edges. `fills` is by segment number."""
    outlines = segment_outlines(group)
    edges = [point for corners in outlines for point in (*corners, *corners[:2], _LIFT)]
    sketch.line(edges, colour=edge, width=1.8)
    for line in sketch.ax.lines:
        line.set_zorder(0.5)
    for number, corners in sorted(enumerate(outlines, start=1), key=lambda pair: pair[0] not in fills):
        sketch.solid(corners, fill=fills.get(number, MASONRY), edge="none")


def _mark_interface(sketch: Sketch, group: WallGroup, name: str) -> None:
    place = group.places[name]
    segment = group.segments[place.segment - 1]
    along = segment.direction * (1 - 2 * place.end) * segment.thickness / m
    at, across = np.array(place.point) / m + 0.85 * along, np.array([-along[1], along[0]])
    sketch.line([at - 0.65 * across, at + 0.65 * across], colour=RESPONSE, width=2.2)
    sketch.note(at + 0.65 * across, name, _angle(across + 0.7 * along), length=7, colour=RESPONSE)


def _angle(way: Array) -> float:
    return math.degrees(math.atan2(way[1], way[0]))


def _is_level(segment: Segment) -> bool:
    return bool(abs(segment.direction[0]) > abs(segment.direction[1]))


def _draw_opening(sketch: Sketch, gap: Segment, kind: str) -> None:
    start, end = np.array(gap.start), np.array(gap.end)
    a, b, c, d = outline(start, end, gap.thickness)
    if kind == "window":
        sketch.line([a, b, c, d, _LIFT, start / m, end / m], colour=GREY, width=0.8)
    else:
        sketch.hidden_line([a, b, c, d])
    middle = (start + end) / 2 / m
    sketch.label(middle, kind, UP if _is_level(gap) else LEFT, gap=7, colour=GREY, size=10.5)


def _dimension_outside(
    sketch: Sketch, piece: Segment, start: Array, end: Array, low: Array, high: Array
) -> None:
    text = f"{piece.length / m:.2f}"
    if start[1] == end[1]:
        sketch.dimension((start[0], low[1]), (end[0], low[1]), text, DOWN, offset=9)
    elif start[0] == end[0]:
        x, side = (low[0], LEFT) if start[0] < (low[0] + high[0]) / 2 else (high[0], RIGHT)
        sketch.dimension((x, start[1]), (x, end[1]), text, side, offset=9)


def _draw_courses(sketch: Sketch, left: float, right: float, height: float, *, bonded: bool) -> None:
    """Blockwork on both sides of x = 0. Where it is bonded, every other course reaches across."""
    levels = np.linspace(0, height, round(height / _COURSE) + 1)
    border, joints = [], []
    for course, (below, above) in enumerate(pairwise(levels)):
        shift = _BLOCK / 4 * (-1) ** course
        border += [(shift * bonded, below), (shift * bonded, above)]
        places = shift + _BLOCK * np.arange(math.floor(left / _BLOCK), math.ceil(right / _BLOCK) + 1)
        joints += [(left, below), (right, below), _LIFT]
        for x in places[(places > left) & (places < right) & (np.abs(places) > _BLOCK / 2)]:
            joints += [(x, below), (x, above), _LIFT]
    sketch.solid([(left, 0), *border, (left, height)], fill=_CROSS_WALL)
    sketch.solid([(right, 0), *border, (right, height)], fill=MASONRY)
    sketch.line(joints, colour="#9C8866", width=0.5)
