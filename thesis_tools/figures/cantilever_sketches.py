"""Sketches of a cantilever's effective length, its loads, and its plane of bending."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools.figures.kit import DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import require_one
from thesis_tools.sections import RectangularSection

__all__ = ["sketch_effective_length", "sketch_first_order_moments", "sketch_plane_of_bending"]


def sketch_effective_length(*, title: str = "", ax: Axes | None = None) -> Axes:
    """A buckled cantilever and its mirror image, which together are a pinned column of twice the length."""
    heights = np.linspace(0, 1, 31)
    sway = 0.3 * (1 - np.cos(np.pi / 2 * heights))
    sketch = Sketch(ax, (-0.65, 0.95), (-1.1, 1.4), title=title, inches=(2.6, 4))
    sketch.member(np.column_stack([sway, heights]), colour=RESPONSE)
    sketch.hidden_line(np.column_stack([sway, -heights]), colour=RESPONSE)
    sketch.centre_line([(sway[-1], -1), (sway[-1], 1)])
    sketch.fixed((0, 0), width=34)
    sketch.force((sway[-1], 1), DOWN, "$N$", length=24)
    sketch.dimension((-0.25, 0), (-0.25, 1), "$l$", LEFT, offset=6, level=True)
    sketch.dimension((sway[-1], -1), (sway[-1], 1), "$l_e = 2l$", RIGHT, offset=18)
    return sketch.ax


def sketch_first_order_moments(
    beta: float,
    *,
    height: str = "$l$",
    top: str = "",
    base: str = "",
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A straight cantilever with its loads and their moment diagram, `beta` times as wide at the top.

    `height`, `top` and `base` label the column and the two ends of the diagram.
    """
    sketch = Sketch(ax, (-0.68 if height else -0.4, 0.82), (-0.18, 1.36), title=title, inches=(3, 3.6))
    sketch.member([(0, 0), (0, 1)], colour=RESPONSE)
    sketch.fixed((0, 0), width=32)
    sketch.force((0, 1), DOWN, "$N$", length=30)
    if beta > 0:
        sketch.moment((0, 1), 20, "$M$", clockwise=True, radius=13)
    if beta < 1:
        sketch.force((0, 1), RIGHT, "$H$", length=20)
    if height:
        sketch.dimension((-0.42, 0), (-0.42, 1), height, LEFT, offset=5, level="$" in height)
    left, width = 0.38, 0.36
    sketch.solid(
        [(left, 0), (left + width, 0), (left + beta * width, 1), (left, 1)], fill=STRETCHED, edge=LOAD
    )
    sketch.label((left + width / 2, 0), base, DOWN, size=11)
    sketch.label((left + beta * width / 2, 1), top, UP, size=11)
    return sketch.ax


def sketch_plane_of_bending(
    section: RectangularSection,
    *,
    resisting_depth: float | None = None,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The section in plan, always with its short side across the page, and the way that it sways.

    The bars lie on the two faces that resist bending with the depth h of `section`, or with another
    `resisting_depth` (mm).
    """
    require_one(section.shape)
    short, long = sorted((float(section.b), float(section.h)))
    x, y, cover = short / long / 2, 0.5, 0.06
    sways_across = section.h == short
    sketch = Sketch(ax, (-0.52, 0.62), (-0.75, 0.9), title=title, inches=(2.6, 3.6))
    sketch.rectangle((-x, -y), (x, y))
    if (resisting_depth or section.h) == short:
        bars = [(side * (x - cover), at) for side in (-1, 1) for at in np.linspace(cover - y, y - cover, 7)]
    else:
        bars = [(at, side * (y - cover)) for side in (-1, 1) for at in np.linspace(cover - x, x - cover, 4)]
    sketch.bars(bars, size=5.5)
    if sways_across:
        sketch.centre_line([(0, -y - 0.06), (0, y + 0.06)])
        sketch.force((x, 0), RIGHT, length=28, pull=True, colour=RESPONSE)
        sketch.label((x + 0.19, 0), "sway", UP, gap=5, colour=RESPONSE, size=11)
    else:
        sketch.centre_line([(-x - 0.06, 0), (x + 0.06, 0)])
        sketch.force((0, y), UP, length=28, pull=True, colour=RESPONSE)
        sketch.label((0, y + 0.12), "sway", RIGHT, gap=6, colour=RESPONSE, size=11)
    across, along = ("h", "b") if sways_across else ("b", "h")
    if resisting_depth:
        across = along = ""
    sketch.dimension((-x, -y), (x, -y), "", DOWN, offset=10)
    sketch.label((0, -y), _side(across, short), DOWN, gap=16, size=11.5)
    sketch.dimension((-x, -y), (-x, y), _side(along, long), LEFT, offset=12)
    return sketch.ax


def _side(symbol: str, millimetres: float) -> str:
    return f"${symbol}$ = {millimetres:.0f} mm" if symbol else f"{millimetres:.0f} mm"
