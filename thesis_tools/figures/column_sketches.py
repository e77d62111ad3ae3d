"""Sketches of a column in elevation: pinned or cantilever, bent, and cut free.

Sideways distances are magnified, as in any textbook, but keep their proportions to each other.
"""

from typing import Literal

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import DOWN, LEFT, RESPONSE, RIGHT, UP, Sketch
from thesis_tools.figures.style import BLACK

__all__ = ["sketch_cantilever", "sketch_free_body", "sketch_pinned_column"]

# On a sheet where the column is 1 high: the widest that a lever arm is drawn, and the sheet's own limits.
_LEVER_ARM = 0.30
_ACROSS, _UP = (-0.52, 0.46), (-0.24, 1.26)
_INCHES = (3.2, 4.0)
_CUT = 0.62


def sketch_pinned_column(
    length: float,
    eccentricity: float,
    deflection: float | Array,
    *,
    top_eccentricity: float | None = None,
    load: str = "$P$",
    symbols: tuple[str, str, str] = ("$L$", "$e$", "$e_2$"),
    numbers: bool = True,
    widest: float | None = None,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A pinned column of that `length` (mm), bent by a load at that `eccentricity` (mm).

    `deflection` (mm) is the mid-height value of a sine wave, or the values at even steps from base to top.
    `symbols` name the length, the eccentricity and the deflection; `numbers` adds the first two's values.
    `widest` (mm) fixes the sideways scale, so that several sketches can be compared.
    """
    bow = np.asarray(deflection, dtype=float)
    bow = bow if bow.ndim else bow * np.sin(np.linspace(0, np.pi, 41))
    top = eccentricity if top_eccentricity is None else top_eccentricity
    scale = _sideways_scale(max(abs(eccentricity), abs(top)) + np.abs(bow).max(), widest)
    heights = np.linspace(0, 1, bow.size)

    sketch = Sketch(ax, _ACROSS, _UP, title=title, inches=_INCHES)
    sketch.hidden_line([(0, 0), (0, 1)])
    sketch.centre_line([(scale * eccentricity, 0), (scale * top, 1)])
    sketch.member(np.column_stack([-scale * bow, heights]), colour=RESPONSE)
    for height, arm, push in ((0, eccentricity, UP), (1, top, DOWN)):
        sketch.member([(0, height), (scale * arm, height)])
        sketch.pin((0, height), LEFT, roller=height == 1)
        sketch.force((scale * arm, height), push, load, length=26)
    sketch.dimension(
        (0.3, 0), (0.3, 1), _named(symbols[0], length, numbers), RIGHT, offset=8, level=not numbers
    )
    if eccentricity:
        sketch.dimension((0, 0.07), (scale * eccentricity, 0.07), "", UP, offset=0)
        sketch.label((scale * eccentricity / 2, 0.07), symbols[1], UP)
    if numbers:
        sketch.label((0, -0.13), _named(symbols[1], eccentricity, numbers), LEFT, gap=6, size=11.5)
    if (peak := int(np.argmax(np.abs(bow)))) and symbols[2]:
        bulge = (-scale * bow[peak], heights[peak])
        sketch.dimension(bulge, (0, heights[peak]), "", UP, offset=0)
        sketch.label(bulge, symbols[2], LEFT if bow[peak] > 0 else RIGHT, gap=7)
    return sketch.ax


def sketch_cantilever(
    length: float,
    eccentricity: float,
    deflection: float | Array,
    *,
    load: str = "$N$",
    lateral_load: str = "",
    symbols: tuple[str, str, str] = ("$L$", "$e$", "$a$"),
    numbers: bool = True,
    widest: float | None = None,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A column fixed at its base and free at its top, bent by a load at that `eccentricity` (mm).

    `deflection` (mm) is the top value of a quarter wave, or the values at even steps from base to top.
    `lateral_load` labels a horizontal force at the top. The rest is as in `sketch_pinned_column`.
    """
    sway = np.asarray(deflection, dtype=float)
    sway = sway if sway.ndim else sway * (1 - np.cos(np.linspace(0, np.pi / 2, 41)))
    scale = 1.3 * _sideways_scale(abs(eccentricity) + np.abs(sway).max(), widest)
    tip, arm_end = (scale * sway[-1], 1), (scale * (sway[-1] + eccentricity), 1)

    sketch = Sketch(ax, (-0.4, 0.58), _UP, title=title, inches=_INCHES)
    sketch.hidden_line([(0, 0), (0, 1)])
    sketch.member(np.column_stack([scale * sway, np.linspace(0, 1, sway.size)]), colour=RESPONSE)
    sketch.member([tip, arm_end])
    sketch.fixed((0, 0), width=38)
    sketch.force(arm_end, DOWN, load, length=30)
    if lateral_load:
        sketch.force(tip, RIGHT, lateral_load, length=22 + 150 * max(tip[0], 0))
    sketch.dimension(
        (-0.24, 0), (-0.24, 1), _named(symbols[0], length, numbers), LEFT, offset=6, level=not numbers
    )
    if sway[-1]:
        sketch.dimension((0, 1), tip, symbols[2], UP, offset=10)
    if eccentricity:
        sketch.dimension(tip, arm_end, symbols[1], DOWN, offset=12)
        if numbers:
            sketch.label((0, -0.1), _named(symbols[1], eccentricity, numbers), DOWN, size=11.5)
    return sketch.ax


def sketch_free_body(
    eccentricity: float,
    deflection: float,
    *,
    support: Literal["pinned", "cantilever"] = "pinned",
    load: str = "$P$",
    moment: str = "$M$",
    symbols: tuple[str, str, str] = ("$x$", "$e$", "$w$"),
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The loaded end of a bent column, cut free, with the force and the moment that hold it at the cut.

    It is the lower part of a pinned column, or the upper part of a cantilever. `deflection` (mm) is the
    column's largest. `symbols` name the distance to the cut, the eccentricity and the offset of the cut.
    """
    scale = _sideways_scale(eccentricity + deflection, None)
    along = np.linspace(0, _CUT if support == "cantilever" else 0.42, 25)
    # Seen from its loaded end, a cantilever is half of a pinned column of twice its length.
    offset = -scale * deflection * np.sin(np.pi * along / (2 if support == "cantilever" else 1))
    heights, inward, outward = (along, UP, DOWN) if support == "pinned" else (-along, DOWN, UP)
    cut, arm_end = (offset[-1], heights[-1]), (scale * eccentricity, 0)

    sketch = Sketch(
        ax, (-0.42, 0.42), (heights.min() - 0.3, heights.max() + 0.3), title=title, inches=_INCHES
    )
    sketch.hidden_line([(0, 0), (0, cut[1])])
    sketch.centre_line([arm_end, (arm_end[0], cut[1])])
    sketch.member(np.column_stack([offset, heights]), colour=RESPONSE)
    sketch.member([(0, 0), arm_end])
    sketch.force(arm_end, inward, load, length=28)
    sketch.force(cut, outward, load, length=44, colour=BLACK)
    sketch.moment(cut, LEFT, moment, clockwise=support == "pinned", radius=15, colour=BLACK)
    sketch.dimension(cut, (0, cut[1]), symbols[2], inward, offset=25)
    sketch.dimension((0, cut[1]), (arm_end[0], cut[1]), symbols[1], inward, offset=25)
    sketch.dimension(arm_end, (arm_end[0], cut[1]), symbols[0], RIGHT, offset=20, level=True)
    return sketch.ax


def _sideways_scale(lever_arm: float, widest: float | None) -> float:
    return _LEVER_ARM / max(lever_arm, widest or 0, 1e-9)


def _named(symbol: str, millimetres: float, numbers: bool) -> str:
    return f"{symbol} = {millimetres:.0f} mm" if numbers else symbol
