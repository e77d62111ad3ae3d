"""Sketches of the horizontal actions on a building: the wind on its facade, and its out-of-plumb."""

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools.figures._elevation import draw_frame, pen_up, push_floors
from thesis_tools.figures.kit import CONCRETE, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY
from thesis_tools.stability import Wind, floor_levels
from thesis_tools.units import kN, m

__all__ = ["sketch_facade", "sketch_floor_forces", "sketch_out_of_plumb", "sketch_wind_profile"]


def sketch_wind_profile(wind: Wind, z: ArrayLike, *, title: str = "", ax: Axes | None = None) -> Axes:
    """The building with its levels `z` (mm) from the side, and the wind's pressure on it, to scale."""
    levels = floor_levels(z) / m
    top = levels[-1]
    sketch = Sketch(
        ax, (-1.35, 2.0), (-0.17 * top, 1.1 * top), title=title, inches=(3.6, 3.6), to_scale=False
    )
    draw_frame(sketch, levels, (0, 1))
    heights = np.linspace(0.5, top, 45)
    reach = np.asarray(wind.pressure(heights * m) / wind.pressure(top * m))
    sketch.line(np.column_stack([-0.06 - reach, heights]), colour=LOAD)
    push_floors(sketch, heights[::4], -0.06, reach[::4], LOAD)
    sketch.label((-0.56, top), "pressure $q$", UP, colour=LOAD)
    sketch.dimension((1, levels[-2] if len(levels) > 1 else 0), (1, top), "$h$", RIGHT, level=True)
    middle = (len(levels) - 1) // 2
    sketch.dimension((1, 0), (1, levels[middle]), f"$z_{{{middle + 1}}}$", RIGHT, level=True)
    return sketch.ax


def sketch_facade(
    z: ArrayLike, bays: ArrayLike, *, floor: int, line: int, title: str = "", ax: Axes | None = None
) -> Axes:
    """The face that the wind meets, with the tributary area of one joint.

    `bays` lists the spans, mm. The joint is on that `floor` (from 1) and column `line` (from 0).
    """
    levels, xs = floor_levels(z) / m, np.r_[0, np.cumsum(bays)] / m
    width, top, storeys = xs[-1], levels[-1], np.r_[0, levels, levels[-1]]
    sketch = Sketch(ax, (-0.2 * width, 1.1 * width), (-0.17 * top, 1.1 * top), title=title, to_scale=False)
    neighbours = np.r_[0, xs, width]
    left, right = (neighbours[line : line + 2].mean(), neighbours[line + 1 : line + 3].mean())
    low, here, high = storeys[floor - 1 : floor + 1].mean(), storeys[floor], storeys[floor : floor + 2].mean()
    sketch.rectangle((0, 0), (width, top), fill=CONCRETE, edge="none")
    sketch.rectangle((left, low), (right, high), fill=STRETCHED, edge=LOAD)
    draw_frame(sketch, levels, xs)
    sketch.bars([(xs[line], here)], size=8, colour=LOAD)
    sketch.dimension((left, high), (right, high), "", UP, offset=5)
    sketch.label(((left + xs[line]) / 2, high), "$B$", UP, gap=7)
    for start, end in ((low, here), (here, high)):
        sketch.dimension((right, start), (right, end), "$h/2$", RIGHT, offset=6, level=True)
    sketch.dimension((0, 0), (width, 0), f"{width:g} m", DOWN, offset=14)
    for number, level in enumerate(levels, start=1):
        sketch.label((0, level), "roof" if level == top else f"floor {number}", LEFT, gap=6, size=11)
    return sketch.ax


def sketch_floor_forces(
    z: ArrayLike,
    forces: ArrayLike,
    *,
    largest: float = 0.0,
    top: float = 0.0,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The horizontal force (N) at each level of `z` (mm), to scale, with its value in kN.

    `largest` (N) and `top` (mm) fix the scales, so that several sketches can be compared.
    """
    levels, values = floor_levels(z) / m, np.asarray(forces, dtype=float)
    sheet = max(levels[-1], top / m)
    sketch = Sketch(
        ax, (-2.3, 1.3), (-0.06 * sheet, 1.07 * sheet), title=title, inches=(3.6, 3.6), to_scale=False
    )
    draw_frame(sketch, levels, (0, 1))
    lengths = 1.3 * values / max(np.abs(values).max(), largest)
    push_floors(sketch, levels, -0.02, lengths, LOAD)
    for level, length, value in zip(levels, lengths, values, strict=True):
        sketch.label((-abs(length), level), f"{value / kN:.1f} kN", LEFT, colour=LOAD, size=10.5)
    return sketch.ax


def sketch_out_of_plumb(
    z: ArrayLike, *, upright: bool = False, title: str = "", ax: Axes | None = None
) -> Axes:
    """A building that was built leaning, or the `upright` one with the forces that stand for the lean."""
    levels = floor_levels(z)
    levels = levels / levels[-1]
    sketch = Sketch(ax, (-1.1, 1.7), (-0.06, 1.2), title=title, inches=(3.2, 3.0), to_scale=False)
    lean = 0.0 if upright else 0.5
    columns = [[(x, 0), (x + lean, 1)] for x in (0, 1)]
    floors = [[(lean * level, level), (1 + lean * level, level)] for level in levels]
    sketch.line(pen_up(columns + floors), colour=BLACK if upright else RESPONSE, width=2.2)
    sketch.ground((-0.15, 0), (1.15, 0))
    for level in levels:
        sketch.force((0.5 + lean * level, level), DOWN, length=20)
        sketch.label((0.5 + lean * level, level + 0.08), "$P_i$", RIGHT, colour=LOAD)
        if upright:
            sketch.force((0, level), RIGHT, r"$P_i\,\theta_a$", length=24)
    if not upright:
        sketch.hidden_line([(0, 0), (0, 1)], colour=GREY)
        sketch.line([(0, 0.88), (0.22, 0.875), (0.43, 0.86)], width=0.7)
        sketch.label((0.22, 0.88), r"$\theta_a$", UP)
    return sketch.ax
