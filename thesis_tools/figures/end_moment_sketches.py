"""Sketches of a braced column under end moments, as a design check sees it."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import COMPRESSED, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY

_UP = (-0.27, 1.27)


def sketch_braced_column(
    bow: Array,
    base_moment: float,
    top_moment: float,
    *,
    length: str = "$l_e$",
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A pinned column under a centred force, with MA at its base and MB at its top.

    `bow` holds the deflections at even steps from base to top, as drawn on a column 1 high. A positive
    moment stretches the left face, and a positive deflection is to the left.
    """
    sketch = Sketch(ax, (-0.42, 0.46), _UP, title=title, inches=(3, 4))
    sketch.hidden_line([(0, 0), (0, 1)])
    sketch.member(np.column_stack([-bow, np.linspace(0, 1, bow.size)]), colour=RESPONSE)
    for height, push, moment, symbol in ((0, UP, base_moment, "$M_A$"), (1, DOWN, top_moment, "$M_B$")):
        sketch.pin((0, height), LEFT, roller=height == 1)
        sketch.force((0, height), push, "$N_d$", length=32)
        if moment:
            sketch.moment((0, height), RIGHT, symbol, clockwise=(moment > 0) == (height == 1), radius=14)
    sketch.dimension((0.33, 0), (0.33, 1), length, RIGHT, offset=8)
    return sketch.ax


def sketch_moment_diagram(
    first_order: Array, total: Array, *, equivalent: float, title: str = "", ax: Axes | None = None
) -> Axes:
    """The positive moments along that column, and the uniform one that stands for the first-order diagram."""
    heights, scale = np.linspace(0, 1, total.size), -0.62 / total.max()
    first, whole = (np.column_stack([scale * moment, heights]) for moment in (first_order, total))
    sketch = Sketch(ax, (-0.95, 0.2), _UP, title=title, inches=(3.6, 4))
    sketch.solid([(0, 0), *first, (0, 1)], fill=COMPRESSED, edge=RESPONSE)
    sketch.solid([*first, *whole[::-1]], fill=STRETCHED, edge=LOAD)
    sketch.member([(0, 0), (0, 1)])
    sketch.hidden_line([(scale * equivalent, 0), (scale * equivalent, 1.1)], colour=BLACK)
    sketch.label((scale * equivalent, 1.1), r"$\alpha_b\,M_A$", UP)
    sketch.dimension(first[0], (0, 0), "$M_A$", DOWN, offset=10)
    sketch.dimension(first[-1], (0, 1), "$M_B$", UP, offset=10)
    sketch.label((first[total.size // 2, 0] / 2, 0.5), "first\norder", colour=GREY, size=11)
    peak = int(np.argmax(total))
    sketch.bars(whole[peak], colour=LOAD)
    sketch.label(whole[peak], "$M_{d,tot}$", LEFT, gap=6, colour=LOAD)
    added = (first[3 * total.size // 4] + 3 * whole[3 * total.size // 4]) / 4
    sketch.note(added, "second\norder", 160, length=30, colour=GREY)
    return sketch.ax
