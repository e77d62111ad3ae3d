"""Sketches of masonry walls that brace a building against the wind. The sheets are in metres."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, LOAD, MASONRY, RESPONSE, RIGHT, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY
from thesis_tools.masonry import WallGroup, flanged_section
from thesis_tools.units import m

__all__ = [
    "sketch_flange_slice",
    "sketch_linked_walls",
    "sketch_space_frame",
    "sketch_storeys",
    "sketch_wall_row",
]

_LIFT = (np.nan, np.nan)
# Where a metre of depth goes on the page.
_DEPTH = np.array([-0.5, 0.36])


def sketch_storeys(
    levels: ArrayLike,
    forces: ArrayLike,
    width: float,
    *,
    tallest: float | None = None,
    largest: float | None = None,
    symbols: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A building `width` mm wide in elevation, with a force at each of its `levels` (mm) and storey 1 shaded.

    `tallest` (mm) and `largest` fix the scales of height and of force, so that buildings can be compared.
    """
    z, pushes, right = np.asarray(levels, dtype=float) / m, np.asarray(forces, dtype=float), width / m
    top = z[-1] if tallest is None else tallest / m
    reach = 0.2 * top
    arrows = reach * pushes / (largest or pushes.max())
    margins = (0.16 * top, 0.3 * top) if symbols else (0.02 * top, 0.05 * top)
    sketch = Sketch(ax, (-reach - margins[0], right + margins[1]), (-0.06 * top, 1.04 * top), title=title)
    sketch.rectangle((0, 0), (right, z[-1]), fill=MASONRY)
    sketch.rectangle((0, 0), (right, z[0]), fill=COMPRESSED)
    sketch.line([point for level in z for point in ((0, level), (right, level), _LIFT)], width=1.2)
    sketch.ground((-0.04 * top, 0), (right + 0.04 * top, 0))
    sketch.arrows(np.column_stack([-arrows, z]), np.column_stack([0 * z, z]))
    if symbols:
        for floor, (arrow, level) in enumerate(zip(arrows, z, strict=True), start=1):
            sketch.label((-arrow, level), f"$F_{{{floor}}}$", LEFT, colour=LOAD)
        sketch.label((right / 2, z[0] / 2), "storey 1", size=11)
        sketch.dimension((right, 0), (right, z[0]), "$h_s$", RIGHT, offset=10, level=True)
        sketch.dimension((right, 0), (right, z[-1]), "$H$", RIGHT, offset=36, level=True)
    return sketch.ax


def sketch_linked_walls(
    lengths: Sequence[float],
    levels: ArrayLike,
    *,
    shear: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """Cantilever walls of those `lengths` (mm), which the floors link, as they bend or as they `shear`."""
    floors = np.r_[0, np.asarray(levels, dtype=float) / m]
    height, tip = floors[-1], 0.13 * floors[-1]
    widths = np.array(lengths) / m
    centres = np.cumsum(widths + 1.6) - widths / 2 - 1.6

    def moved(centre: float, offset: float, z: Array) -> Array:
        # The shapes of a cantilever under a uniform load. In shear its sections stay level.
        s = z / height
        sway = 2 * s - s**2 if shear else (s**4 - 4 * s**3 + 6 * s**2) / 3
        slope = 0 * s if shear else (4 * s**3 - 12 * s**2 + 12 * s) / 3 * tip / height
        return np.column_stack([centre + offset + tip * sway, z - offset * slope])

    right = centres[-1] + widths[-1] / 2
    sketch = Sketch(ax, (-1.9, right + tip + 0.3), (-0.8, height + 1.7), title=title)
    z = np.linspace(0, height, 25)
    for centre, half in zip(centres, widths / 2, strict=True):
        sketch.hidden_line(
            [(centre - half, 0), (centre - half, height), (centre + half, height), (centre + half, 0)]
        )
        sketch.ax.lines[-1].set_zorder(0.5)
        sketch.solid([*moved(centre, -half, z), *moved(centre, half, z)[::-1]], fill=MASONRY)
        for ends in zip(moved(centre, -half, floors), moved(centre, half, floors), strict=True):
            sketch.line(ends, width=0.7)
    for k in range(len(widths) - 1):
        lefts, rights = (
            moved(centres[k], widths[k] / 2, floors[1:]),
            moved(centres[k + 1], -widths[k + 1] / 2, floors[1:]),
        )
        sketch.line(
            [point for pair in zip(lefts, rights, strict=True) for point in (*pair, _LIFT)], width=1.6
        )
        _hinges(sketch, [*lefts, *rights])
    for point in moved(centres[0], -widths[0] / 2, floors[1:]):
        sketch.force(point, RIGHT, length=20)
    sketch.ground((-0.5, 0), (right + 0.5, 0))
    return sketch.ax


def sketch_space_frame(
    group: WallGroup, levels: ArrayLike, *, title: str = "", ax: Axes | None = None
) -> Axes:
    """The bars that stand for a group: a column in each wall, and arms to hinges at the junctions."""
    floors = np.asarray(levels, dtype=float) / m

    def seen(point: ArrayLike, z: float) -> Array:
        x, y = np.asarray(point) / m
        # The plan is stretched, or the bars of so slender a group would hide one another.
        on_the_page: Array = np.array([1.7 * x, z]) + 1.7 * y * _DEPTH
        return on_the_page

    corners = np.array([seen(point, 0) for s in group.segments for point in (s.start, s.end)])
    low, high = corners.min(axis=0), corners.max(axis=0)
    sketch = Sketch(ax, (low[0] - 1.4, high[0] + 1.6), (-0.8, floors[-1] + 1.7), title=title)
    for segment in group.segments:
        sketch.line([seen(segment.start, 0), seen(segment.end, 0)], colour=MASONRY, width=6)
    for wall, numbers in group.walls.items():
        centre = flanged_section(group, wall, 0).centroid
        junctions = {
            place.point for place in group.places.values() if place.segment in numbers and place.bonded
        }
        ends = [(seen(centre, z), seen(point, z), _LIFT) for z in floors for point in junctions]
        arms = np.array(ends).reshape(-1, 2)
        sketch.line(arms, width=2.6)
        sketch.line([seen(centre, 0), seen(centre, floors[-1])], colour=RESPONSE, width=1.8)
        sketch.fixed(seen(centre, 0), width=16)
    hinges = [seen(point, z) for point in group.junctions.values() for z in floors]
    _hinges(sketch, hinges)
    if hinges:
        sketch.note(hinges[len(floors) - 1], "hinge", 70, length=12)
        sketch.note(arms[-3:-1].mean(axis=0), "arm", 50, length=14)
        sketch.note(seen(centre, floors[0] / 2), "bar", RIGHT, length=22, colour=RESPONSE)
    return sketch.ax


def sketch_flange_slice(*, title: str = "", ax: Axes | None = None) -> Axes:
    """A short height of flange, cut free from its web, with the three vertical forces on it."""
    sketch = Sketch(ax, (-1.5, 2.1), (-1.0, 1.8), title=title, inches=(3.4, 2.6))
    sketch.rectangle((-1.4, 0), (-0.55, 1), fill="white", edge=GREY)
    sketch.label((-0.97, 0.5), "web", colour=GREY, size=11)
    sketch.rectangle((0.2, 0), (1.3, 1), fill=COMPRESSED, edge=RESPONSE)
    sketch.label((0.75, 0.5), "flange", size=11)
    sketch.force((0.75, 1), DOWN, "$N$", length=24, colour=BLACK)
    sketch.force((0.75, 0), UP, r"$N + \Delta N$", length=34, colour=BLACK)
    sketch.arrows([(0.07, 0.9), (-0.43, 0.1)], [(0.07, 0.1), (-0.43, 0.9)], colour=RESPONSE, width=1.8)
    sketch.label((-0.18, 1), r"$\tau_H$", UP, colour=RESPONSE)
    sketch.dimension((1.3, 0), (1.3, 1), r"$\Delta z$", RIGHT, offset=10, level=True)
    return sketch.ax


def sketch_wall_row(
    inertias: ArrayLike,
    positions: ArrayLike,
    line_of_action: float,
    *,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A floor in plan, on parallel walls at those `positions` (mm), under a force that is off centre."""
    x, inertia = np.asarray(positions, dtype=float) / m, np.asarray(inertias, dtype=float)
    centre, force = float(np.average(x, weights=inertia)), line_of_action / m
    halves = 0.85 * np.cbrt(inertia / inertia.max())
    sketch = Sketch(ax, (x.min() - 1, x.max() + 1), (-2.7, 2.4), title=title, inches=(5.5, 2.8))
    sketch.rectangle((x.min() - 0.4, -1.3), (x.max() + 0.4, 1.3), fill="white", edge=GREY)
    for number, (at, half) in enumerate(zip(x, halves, strict=True), start=1):
        sketch.rectangle((at - 0.1, -half), (at + 0.1, half), fill=MASONRY)
        sketch.label(
            (at + 0.1, 0), f"$I_{number}$", RIGHT if at < x.max() else LEFT, gap=3 if at < x.max() else 11
        )
    sketch.centre_line([(centre, -1.6), (centre, 1.6)])
    sketch.force((force, -1.3), UP, "$F$", length=30)
    sketch.dimension((centre, -1.3), (force, -1.3), "$e$", DOWN, offset=16)
    sketch.dimension((centre, 1.3), (x[-1], 1.3), f"$s_{x.size}$", UP, offset=10)
    sketch.label((centre, 1.65), "centre of stiffness", LEFT, colour=GREY, size=10.5)
    return sketch.ax


def _hinges(sketch: Sketch, points: Sequence[Array]) -> None:
    sketch.bars(points, size=6.5)
    sketch.bars(points, size=4.3, colour="white")
