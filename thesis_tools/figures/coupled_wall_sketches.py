"""Sketches of walls that are coupled by lintels. The sheets are in metres."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, MASONRY, RESPONSE, RIGHT, UP, Sketch
from thesis_tools.figures.style import BLACK
from thesis_tools.masonry import CoupledWalls
from thesis_tools.units import m

__all__ = ["sketch_coupled_frame", "sketch_coupled_walls", "sketch_cut_lintel", "sketch_lintel_gap"]

_LIFT = (np.nan, np.nan)


def sketch_coupled_walls(
    walls: CoupledWalls, *, symbols: bool = True, title: str = "", ax: Axes | None = None
) -> Axes:
    """The walls in elevation, with a lintel centred on each floor and a force there."""
    lefts, rights, z = _layout(walls)
    half = walls.lintel_depth / m / 2
    sketch = _sheet(walls, title, ax, symbols)
    for left, right in zip(lefts, rights, strict=True):
        sketch.rectangle((left, 0), (right, z[-1] + half), fill=MASONRY)
    for left, right in zip(rights, lefts[1:], strict=False):
        for level in z:
            sketch.rectangle((left, level - half), (right, level + half), fill=COMPRESSED)
    sketch.ground((-0.5, 0), (rights[-1] + 0.5, 0))
    sketch.arrows([(-0.1 * z[-1] - 0.3, level) for level in z], [(0, level) for level in z])
    if symbols:
        for left, right in zip(lefts, rights, strict=True):
            sketch.dimension((left, 0), (right, 0), "$l$", DOWN, offset=14)
        sketch.dimension((rights[0], 0), (lefts[1], 0), "$a$", DOWN, offset=14)
        sketch.dimension((rights[-1], 0), (rights[-1], z[0]), "$h_s$", RIGHT, offset=10, level=True)
        sketch.dimension(
            (rights[-1], z[-1] - half), (rights[-1], z[-1] + half), "$d$", RIGHT, offset=10, level=True
        )
        sketch.note(((rights[0] + lefts[1]) / 2, z[-1]), "lintel", UP, length=14)
    return sketch.ax


def sketch_coupled_frame(walls: CoupledWalls, *, title: str = "", ax: Axes | None = None) -> Axes:
    """The plane frame that stands for the walls: columns, rigid zones and lintels."""
    lefts, rights, z = _layout(walls)
    centres = walls.centres / m
    sketch = _sheet(walls, title, ax, True)
    for left, right, centre in zip(lefts, rights, centres, strict=True):
        sketch.rectangle((left, 0), (right, z[-1]), fill="#F7F0E6", edge="none")
        sketch.line([(centre, 0), (centre, z[-1])], width=1.8)
        sketch.fixed((centre, 0), width=24)

    def spans(starts: Array, ends: Array) -> list[tuple[float, float]]:
        pairs = list(zip(starts, ends, strict=True))
        return [point for level in z for a, b in pairs for point in ((a, level), (b, level), _LIFT)]

    sketch.line(spans(np.r_[centres[:-1], lefts[1:]], np.r_[rights[:-1], centres[1:]]), width=5.5)
    sketch.line(spans(rights[:-1], lefts[1:]), colour=RESPONSE, width=1.8)
    sketch.arrows(
        [(centres[0] - 0.1 * z[-1] - 0.3, level) for level in z], [(centres[0], level) for level in z]
    )
    sketch.dimension((centres[0], 0), (centres[1], 0), "$L$", DOWN, offset=14)
    sketch.note(((lefts[-1] + centres[-1]) / 2, z[-1]), "rigid zone", 60, length=14)
    return sketch.ax


def sketch_cut_lintel(walls: CoupledWalls, *, title: str = "", ax: Axes | None = None) -> Axes:
    """One storey of two walls, cut at the middle of the lintel and at the base, with the forces there."""
    lefts, rights, z = _layout(walls)
    height, half, gap = z[0], walls.lintel_depth / m / 2, 1.3
    middle = (rights[0] + lefts[1]) / 2
    sketch = Sketch(ax, (-1.5, rights[1] + gap + 0.9), (-1.6, height + 1.2), title=title, inches=(6, 3.6))
    for wall, shift, way in ((0, 0, UP), (1, gap, DOWN)):
        left, right, cut = lefts[wall] + shift, rights[wall] + shift, middle + shift
        centre = (left + right) / 2
        sketch.rectangle((left, 0), (right, height + half), fill=MASONRY)
        sketch.rectangle(((right, left)[wall], height - half), (cut, height + half), fill=COMPRESSED)
        sketch.centre_line([(centre, 0), (centre, height + half)])
        beside, rise = cut + (0.13, -0.13)[wall], (0.55, -0.55)[wall]
        sketch.arrows((beside, height - rise), (beside, height + rise), colour=RESPONSE, width=1.8)
        sketch.force((centre, 0), way + 180, "$N = T$", length=36, colour=BLACK, pull=wall == 0)
        sketch.moment((centre, 0), UP, "", radius=17, colour=BLACK)
        sketch.label((centre, 0), "$M$", 50, gap=24)
        sketch.force((centre + 0.25, -0.25), LEFT, "$F/2$", length=24, colour=BLACK)
        sketch.force(
            (left, height) if wall == 0 else (right, height), RIGHT, "$F/2$", length=20, pull=wall == 1
        )
        sketch.dimension((centre, height + half), (cut, height + half), "$L/2$", UP, offset=18)
    sketch.label((middle + gap / 2, height), "$T$", colour=RESPONSE)
    return sketch.ax


def sketch_lintel_gap(walls: CoupledWalls, *, title: str = "", ax: Axes | None = None) -> Axes:
    """One storey of two walls that bend freely, so that a gap opens where the lintel is cut."""
    lefts, rights, z = _layout(walls)
    height, half, turn, apart = z[0], walls.lintel_depth / m / 2, 0.2, 1.3
    middle, levels = (rights[0] + lefts[1]) / 2, np.linspace(0, height + half, 20)
    sketch = Sketch(ax, (-1.2, rights[1] + apart + 1.5), (-0.4, height + 1.3), title=title, inches=(6, 3))

    def bent(centre: float, x: float, heights: Array) -> Array:
        # A cantilever under a force at its top, which turns by `turn`.
        s = heights / height
        sway, slope = turn * height * (s**2 - s**3 / 3), turn * (2 * s - s**2)
        return np.column_stack([centre + sway + (x - centre), heights - (x - centre) * slope])

    tips = []
    for wall, shift in ((0, 0), (1, apart)):
        left, right, cut = lefts[wall] + shift, rights[wall] + shift, middle + shift
        centre, faces = (left + right) / 2, height + np.array([-half, half])
        sketch.solid([*bent(centre, left, levels), *bent(centre, right, levels)[::-1]], fill=MASONRY)
        root, tip = bent(centre, (right, left)[wall], faces), bent(centre, cut, faces)
        sketch.solid([*root, *tip[::-1]], fill=COMPRESSED)
        sketch.centre_line(bent(centre, centre, levels))
        sketch.ground((left - 0.2, 0), (right + 0.2, 0))
        edge = bent(centre, (left, right)[wall], z[:1])[0]
        sketch.force(edge, RIGHT, "$F/2$", length=20, pull=wall == 1)
        tips.append(tip.mean(axis=0))
        sketch.label(bent(centre, centre, levels)[-1], r"turns by $\theta$", UP, gap=12, size=11)
    (x0, low), (x1, high) = tips
    sketch.hidden_line([(x0, low), (x1 - 0.4, low), _LIFT, (x0 + 0.4, high), (x1, high)])
    between = (x0 + x1) / 2
    ends = [(between, low), (between, high)]
    sketch.arrows(ends, ends[::-1], colour=RESPONSE)
    sketch.label((between, low), "gap", DOWN, colour=RESPONSE)
    return sketch.ax


def _layout(walls: CoupledWalls) -> tuple[Array, Array, Array]:
    """The walls' left and right edges, and the floors' levels."""
    halves = np.asarray(walls.lengths) / 2
    return (walls.centres - halves) / m, (walls.centres + halves) / m, walls.levels / m


def _sheet(walls: CoupledWalls, title: str, ax: Axes | None, labelled: bool) -> Sketch:
    _, rights, z = _layout(walls)
    room = 0.15 * z[-1] if labelled else 0.03 * z[-1] + 0.5
    return Sketch(ax, (-0.1 * z[-1] - 0.5, rights[-1] + room), (-room, z[-1] + room), title=title)
