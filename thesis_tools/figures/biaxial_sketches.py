"""Sketches for bending in two planes: a section of any shape, its neutral axis, and a corner column."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.columns import BiaxialColumn
from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY, require_one
from thesis_tools.sections import BiaxialRupture, PolygonSection
from thesis_tools.units import kNm, m, per_mille

__all__ = ["sketch_column_positions", "sketch_end_moments", "sketch_neutral_axis", "sketch_polygon"]


def sketch_polygon(
    section: PolygonSection,
    *,
    load_at: tuple[float, float] | None = None,
    caption: str = "",
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The section to scale, with its axes, sides and cover. A cross marks a load at (ex, ey), in mm."""
    outline, bars = section.outline - section.centroid, section.bars[:, :2] - section.centroid
    (left, bottom), (right, top) = outline.min(axis=0), outline.max(axis=0)
    room = 0.2 * max(right - left, top - bottom)
    across, up = (left - room, right + 1.3 * room), (bottom - (1.6 if caption else 1) * room, top + room)
    sketch = Sketch(ax, across, up, title=title, inches=(3.8, 4))
    _draw_section(sketch, section)
    sketch.centre_line([(left, 0), (right, 0), (np.nan, np.nan), (0, bottom), (0, top)])
    sketch.force((right, 0), RIGHT, "$x$", length=18, colour=BLACK, pull=True)
    sketch.force((0, top), UP, "$y$", length=16, colour=BLACK, pull=True)
    sketch.dimension((left, bottom), (right, bottom), f"$h_x$ = {right - left:.0f} mm", DOWN)
    sketch.dimension((left, bottom), (left, top), f"$h_y$ = {top - bottom:.0f} mm", LEFT)
    lowest = bars[:, 1].min()
    sketch.dimension(
        (right, bottom), (right, lowest), f"{lowest - bottom:.0f} mm", RIGHT, offset=9, level=True
    )
    if caption:
        sketch.label(((left + right) / 2, bottom), caption, DOWN, gap=33)
    if load_at is not None:
        ey = load_at[1]
        _mark_load(sketch, load_at, "$N$")
        sketch.dimension((0, ey), load_at, "$e_x$", UP, offset=9, colour=LOAD)
        sketch.dimension((right, 0), (right, ey), "$e_y$", RIGHT, offset=9, colour=LOAD, level=True)
        sketch.hidden_line([load_at, (right, ey)], colour=LOAD)
    return sketch.ax


def sketch_neutral_axis(
    section: PolygonSection,
    rupture: BiaxialRupture,
    *,
    strains: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The section at rupture: its compressed part, neutral axis, and the directions of bending and load.

    With `strains`, the bars are numbered and the plane of strain is drawn beside the section.
    """
    require_one(np.shape(rupture.Mx))
    outline, bars = section.outline - section.centroid, section.bars[:, :2] - section.centroid
    turn, reach = np.radians(rupture.direction), float(np.hypot(*outline.T).max())
    along, across = np.array([np.cos(turn), np.sin(turn)]), np.array([np.sin(turn), -np.cos(turn)])
    top, bottom = float((outline @ along).max()), float((outline @ along).min())
    axis = top - float(rupture.top_strain) / max(float(rupture.curvature), 1e-30)
    base = 1.3 * reach * across
    corners = np.array([(-1.15, -1.15), (1.15, 1.15)]) * reach
    if strains:
        corners = np.vstack(
            [1.15 * outline, *(k * base + 1.3 * v * along for v, k in ((top, 1.2), (bottom, 1)))]
        )
    sketch = Sketch(ax, *np.array([corners.min(axis=0), corners.max(axis=0)]).T, title=title, inches=(5, 4.4))
    _draw_section(sketch, section, _beyond(outline, along, axis))
    if bottom < axis < top:
        start, end = (
            axis * along - 1.08 * reach * across,
            axis * along + (base if strains else 1.08 * reach * across),
        )
        sketch.line([start, end], width=1.1, style=(0, (9, 3, 1.5, 3)))
        sketch.label(start, "neutral axis", UP if start[1] > end[1] else DOWN, size=11)
    if strains:
        _draw_strains(sketch, outline, bars, rupture, along, base)
        return sketch.ax
    moment = float(np.degrees(np.arctan2(rupture.Mx, rupture.My)))
    sketch.force((0, 0), float(rupture.direction), "θ", length=30, colour=RESPONSE, pull=True)
    sketch.force((0, 0), moment, "β", length=50, pull=True)
    return sketch.ax


def sketch_compressed_triangle(a: float, b: float, *, title: str = "", ax: Axes | None = None) -> Axes:
    """A compressed corner with the sides `a` along x and `b` along y, and one strip of equal strain."""
    sketch = Sketch(ax, (-1.3 * a, 0.6 * a), (-1.1 * b, 0.25 * b), title=title, inches=(3.4, 4.4))
    sketch.solid([(0, 0), (-a, 0), (0, -b)], fill=COMPRESSED, edge="none")
    sketch.line([(-a, 0), (0, 0), (0, -b)])
    sketch.line([(-a, 0), (0, -b)], width=1.1, style=(0, (9, 3, 1.5, 3)))
    s, next_s = 0.6, 0.65
    sketch.solid([(-s * a, 0), (-next_s * a, 0), (0, -next_s * b), (0, -s * b)], fill=RESPONSE, edge="none")
    for share, text, offset in ((s, r"$s\,a$", 8), (1, "$a$", 30)):
        sketch.dimension((-share * a, 0), (0, 0), text, UP, offset=offset)
    for share, text, offset in ((s, r"$s\,b$", 8), (1, "$b$", 36)):
        sketch.dimension((0, 0), (0, -share * b), text, RIGHT, offset=offset, level=True)
    sketch.label((0, 0), "$s$ = 0", 225, gap=5, size=11)
    sketch.note((-0.25 * a, -0.75 * b), "neutral axis,\n$s$ = 1", 200, length=14)
    sketch.note((-0.32 * a, -0.32 * b), "a strip", 200, length=44, colour=RESPONSE)
    return sketch.ax


def sketch_column_positions(*, title: str = "", ax: Axes | None = None) -> Axes:
    """The corner of a floor in plan, with the beams that end at a column and so bend it."""
    sketch = Sketch(ax, (-0.45, 1.65), (-0.5, 1.65), title=title, inches=(3.6, 3.6))
    sketch.rectangle((0, 0), (1.55, 1.55), fill="#F4F4F4", edge="none")
    for line in (0, 1):
        sketch.rectangle((0, line - 0.035), (1.55, line + 0.035), edge=GREY, width=0.6)
        sketch.rectangle((line - 0.035, 0), (line + 0.035, 1.55), edge=GREY, width=0.6)
    for x, y, name in ((0, 0, "corner"), (1, 0, "edge"), (0, 1, "edge"), (1, 1, "interior")):
        sketch.rectangle((x - 0.055, y - 0.1), (x + 0.055, y + 0.1), fill=BLACK)
        if x and y:
            sketch.label((x, y + 0.1), name, 45, gap=8)
        else:
            sketch.label((x, y), name, LEFT if y else DOWN, gap=12 if y else 16)
        for ends_here, way in ((x == 0, RIGHT), (y == 0, UP)):
            if ends_here:
                sketch.force((x + 0.06 * (way == RIGHT), y + 0.1 * (way == UP)), way, length=24, pull=True)
    sketch.label((0.5, 0.5), "slab", colour=GREY)
    sketch.label((0.55, 1.035), "beam", UP, colour=GREY, gap=2)
    return sketch.ax


def sketch_end_moments(column: BiaxialColumn, *, title: str = "", ax: Axes | None = None) -> Axes:
    """The column seen from two sides, each with its first-order moments in kN.m."""
    planes = {"$M_y$": column.across_x, "$M_x$": column.across_y}
    scale = 0.3 / max(*(plane.MA for plane in planes.values()), 1.0)
    sketch = Sketch(ax, (-0.5, 1.5), (-0.3, 1.3), title=title, inches=(4.6, 3.8))
    for (symbol, plane), x, side in zip(planes.items(), (0.0, 1.0), "xy", strict=True):
        top, base = (x + scale * plane.top, 1), (x + scale * plane.base, 0)
        sketch.solid([(x, 0), base, top, (x, 1)], fill=STRETCHED, edge=LOAD)
        sketch.member([(x, 0), (x, 1)])
        for at, moment in ((top, plane.top), (base, plane.base)):
            sketch.pin((x, at[1]), LEFT if moment >= 0 else RIGHT, roller=at is top)
            text = f"{moment / kNm:z.4g}".replace("-", "−")
            sketch.label(at, text, RIGHT if moment >= 0 else LEFT, colour=LOAD, gap=5)
        sketch.force((x, 1.03), DOWN, "$N_d$", length=20)
        sketch.label((x, 0), f"{symbol} (kN·m), across $h_{side}$", DOWN, gap=16, size=11)
        sketch.label((x, 0), f"length {plane.le / m:.2f} m", DOWN, gap=31, size=11)
    return sketch.ax


def _draw_section(sketch: Sketch, section: PolygonSection, compressed: Array | None = None) -> None:
    outline = section.outline - section.centroid
    sketch.solid(outline)
    if compressed is not None and len(compressed) > 2:
        sketch.solid(compressed, fill=COMPRESSED, edge="none")
        sketch.solid(outline, fill="none")
    for hole in section.holes:
        sketch.solid(hole - section.centroid, fill="white")
    sketch.bars(section.bars[:, :2] - section.centroid, size=7 if len(section.bars) <= 14 else 4.5)


def _mark_load(sketch: Sketch, at: tuple[float, float], text: str) -> None:
    sketch.ax.plot(*at, "x", color=LOAD, markersize=8, markeredgewidth=2, clip_on=False, zorder=5)
    sketch.label(at, text, DOWN, gap=7, colour=LOAD)


def _beyond(outline: Array, along: Array, level: float) -> Array:
    """The part of a polygon that lies past `level` in the direction `along`."""
    heights, kept = outline @ along - level, []
    for here in range(len(outline)):
        before = here - 1
        if heights[before] * heights[here] < 0:
            share = heights[before] / (heights[before] - heights[here])
            kept.append(outline[before] + share * (outline[here] - outline[before]))
        if heights[here] >= 0:
            kept.append(outline[here])
    return np.array(kept)


def _draw_strains(
    sketch: Sketch, outline: Array, bars: Array, rupture: BiaxialRupture, along: Array, base: Array
) -> None:
    highest, lowest = outline[np.argmax(outline @ along)], outline[np.argmin(outline @ along)]
    top, bottom = float(highest @ along), float(lowest @ along)

    def strain(level: float) -> float:
        return float(rupture.top_strain - rupture.curvature * (top - level))

    scale = 0.24 / max(abs(strain(top)), abs(strain(bottom)))

    def foot(level: float) -> Array:
        return base + level * along

    def tip(level: float) -> Array:
        return foot(level) + scale * strain(level) * base

    axis = float(np.clip(top - strain(top) / max(float(rupture.curvature), 1e-30), bottom, top))
    for start, end, fill in ((top, axis, COMPRESSED), (axis, bottom, STRETCHED)):
        sketch.solid([foot(start), tip(start), tip(end), foot(end)], fill=fill)
    heading = float(np.degrees(np.arctan2(along[1], along[0])))
    for corner, level, side in ((highest, top, heading), (lowest, bottom, heading + 180)):
        sketch.hidden_line([corner, foot(level)])
        sketch.label(tip(level), f"{strain(level) / per_mille:z.1f} ‰".replace("-", "−"), side, size=11)
    for number, bar in enumerate(bars[np.argsort(-bars @ along)], start=1):
        sketch.label(bar, str(number), LEFT if bar[0] > 0 else RIGHT, gap=6, size=11)
        sketch.line([foot(bar @ along), tip(bar @ along)], width=1.6)
        sketch.note(foot(bar @ along), str(number), heading + 90 * np.sign(strain(bar @ along)), length=9)
    sketch.force((0, 0), heading, length=70, colour=RESPONSE, pull=True)
    sketch.force((0, 0), RIGHT, "$x$", length=70, colour=GREY, pull=True)
    arc = np.radians(np.linspace(0, heading, 12))
    sketch.line(0.3 * top * np.column_stack([np.cos(arc), np.sin(arc)]), colour=RESPONSE, width=0.8)
    middle = 0.3 * top * np.array([np.cos(arc.mean()), np.sin(arc.mean())])
    sketch.label(middle, "θ", heading / 2, gap=3, colour=RESPONSE)
