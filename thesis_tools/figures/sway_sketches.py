"""Sketches of a building that sways: the displaced storey, its fictitious forces, and the whole frame.

Sways are magnified, as in any textbook, but keep their proportions to each other.
"""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools._checks import check_choice
from thesis_tools.figures._elevation import bent_column, draw_frame, pen_up, push_floors
from thesis_tools.figures.kit import CONCRETE, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREEN, GREY
from thesis_tools.stability import Floors, floor_levels
from thesis_tools.units import kN, m

__all__ = [
    "sketch_equivalent_cantilever",
    "sketch_fictitious_force",
    "sketch_second_order_effect",
    "sketch_skyline",
    "sketch_storey",
    "sketch_swayed_building",
]

FICTITIOUS = GREEN
# On a sheet where the building is 1 wide: the largest sway and the longest arrow that are drawn.
_SWAY, _ARROW = 0.55, 0.7
# Its left and right edges, and its top as a share of the height, by the kind of labels.
_SHEETS = {"none": (-0.75, 1.7, 1.04), "symbols": (-0.9, 2.45, 1.14), "numbers": (-1.3, 2.0, 1.0)}


def sketch_storey(
    storey: Floors, *, fictitious: bool = False, title: str = "", ax: Axes | None = None
) -> Axes:
    """A building of one `storey`, displaced; or upright, with a `fictitious` force for its weight."""
    sketch = Sketch(ax, (-1.15, 2.05), (-0.42, 1.62), title=title, inches=(4.2, 3.0))
    sway, level = 0.0 if fictitious else 0.26, np.array([1.0])
    draw_frame(sketch, level, (0, 1.3), sway)
    sketch.force((sway, 1), RIGHT, f"$F$ = {storey.F[0] / kN:g} kN" if not fictitious else "$F$", length=30)
    if fictitious:
        sketch.force((1.3, 1), RIGHT, length=24, colour=FICTITIOUS, pull=True)
        sketch.label((1.5, 1), "$F^* = P\\,u\\,/\\,h$", UP, gap=7, colour=FICTITIOUS)
        sketch.dimension((0.65, 0), (0.65, 1), "$h$", RIGHT, offset=0, level=True)
        sketch.moment((0.65, 0), DOWN, "$(F + F^*)\\,h$", colour=BLACK, radius=15)
        return sketch.ax
    sketch.force((0.65 + sway, 1), DOWN, f"$P$ = {storey.P[0] / kN:g} kN", length=30)
    sketch.centre_line([(0.65, 0), (0.65, 1)])
    sketch.dimension((0.65, 0.78), (0.65 + sway, 0.78), "", DOWN, offset=0)
    sketch.centre_line([(0.65 + sway, 0.72), (0.65 + sway, 1)])
    sketch.label((0.68, 0.72), f"$u$ = {storey.u[0]:g} mm", -60, size=11.5, gap=2)
    sketch.dimension((1.6, 0), (1.6, 1), f"$h$ = {storey.z[0] / m:g} m", RIGHT, offset=8)
    sketch.moment((0.65, 0), DOWN, "$F\\,h + P\\,u$", colour=BLACK, radius=15)
    return sketch.ax


def sketch_fictitious_force(*, couples: bool = False, title: str = "", ax: Axes | None = None) -> Axes:
    """Two storeys cut apart at floor i: with their axial forces, or with the `couples` that replace them."""
    sketch = Sketch(ax, (-1.25, 1.75), (-0.5, 3.45), title=title, inches=(3.6, 4.2), to_scale=False)
    storeys = (("i", 0.0, 0.0, 0.42), ("i+1", 1.95, 0.42, 0.7))
    for index, low, start, end in storeys:
        foot, head = ((0.2, low), (0.2, low + 1)) if couples else ((start, low), (end, low + 1))
        sketch.member([foot, head], colour=BLACK if couples else RESPONSE)
        sketch.dimension((-0.85, low), (-0.85, low + 1), f"$h_{{{index}}}$", LEFT, offset=4, level=True)
        if couples:
            sketch.force(head, RIGHT, f"$V^*_{{{index}}}$", length=30, colour=FICTITIOUS, pull=True)
            sketch.force(foot, LEFT, f"$V^*_{{{index}}}$", length=30, colour=FICTITIOUS, pull=True)
            continue
        sketch.hidden_line([foot, (start, low + 1)])
        sketch.dimension((start, low + 1), head, "", UP, offset=0)
        sketch.label((start, low + 1), f"$d_{{{index}}}$", LEFT)
        for at, way, side in ((head, DOWN, 0.2), (foot, UP, -0.2)):
            sketch.force(at, way, length=24)
            sketch.label((at[0], at[1] + side), f"$N_{{{index}}}$", RIGHT, colour=LOAD)
    sketch.centre_line([(-0.5, 1.475), (1.0, 1.475)])
    sketch.label((1.0, 1.475), "floor $i$", RIGHT)
    return sketch.ax


def sketch_swayed_building(
    floors: Floors,
    *,
    sway: ArrayLike | None = None,
    fictitious: ArrayLike | None = None,
    labels: str = "none",
    widest: float = 0.0,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The building of a storey table, displaced by its `u` or by another `sway` (mm), with the wind to scale.

    `fictitious` forces (N) are drawn on the lee side.
    `labels` is "none", "symbols", or "numbers" for a low building. `widest` (mm) fixes the scale.
    """
    check_choice("labels", labels, ("none", "symbols", "numbers"))
    levels, u = floors.z / m, floors.u if sway is None else np.asarray(sway, dtype=float)
    top, shift = levels[-1], _SWAY * u / max(np.abs(u).max(), widest, 1e-9)
    if labels == "numbers":
        shift /= 2
    left, right, above = _SHEETS[labels]
    if fictitious is not None:
        right += _ARROW
    sketch = Sketch(
        ax,
        (left, right),
        (-0.05 * top, above * top + (labels == "numbers") * levels[0]),
        title=title,
        inches=(4, 4),
        to_scale=False,
    )
    draw_frame(sketch, levels, (0, 1), shift)

    added = np.zeros_like(levels) if fictitious is None else np.asarray(fictitious, dtype=float)
    per_newton = _ARROW / max(np.abs(floors.F).max(), np.abs(added).max(), 1e-9)
    push_floors(sketch, levels, shift - 0.02, per_newton * floors.F, LOAD)
    if added.any():
        push_floors(sketch, levels, shift + 1.04 + per_newton * np.abs(added), per_newton * added, FICTITIOUS)
    if labels == "numbers":
        _draw_loads(sketch, levels, shift, floors.P)
        for level, x, force, moved in zip(levels, shift, floors.F, u, strict=True):
            at = (x - per_newton * abs(force), level)
            sketch.label(at, f"{force / kN:.1f} kN", LEFT, colour=LOAD, size=11)
            sketch.label((x + 1, level), f"{moved:.1f} mm", RIGHT, colour=RESPONSE, size=11)
    if labels == "symbols":
        i = int(0.6 * len(levels))
        sketch.label((shift[i] - per_newton * abs(floors.F[i]), levels[i]), "$F_i$", LEFT, colour=LOAD)
        sketch.force((shift[i] + 0.4, levels[i]), DOWN, length=max(13, 130 / len(levels)))
        sketch.label((shift[i] + 0.42, levels[i]), "$P_i$", 40, colour=LOAD, size=11, gap=2)
        sketch.dimension((0, top), (shift[-1], top), f"$u_{{{len(levels)}}}$", UP, offset=8)
        sketch.dimension((1, 0), (1 + shift[i], levels[i]), "$z_i$", RIGHT, offset=16, level=True)
        sketch.dimension((2.0, 0), (2.0, top), f"$H$ = {top:g} m", RIGHT, offset=8)
    return sketch.ax


def _draw_loads(sketch: Sketch, levels: np.ndarray, shift: np.ndarray, loads: np.ndarray) -> None:
    reach = np.diff(levels, prepend=0).min() * (0.25 + 0.6 * np.abs(loads) / np.abs(loads).max())
    x = shift + 0.24
    sketch.arrows(np.column_stack([x, levels + reach]), np.column_stack([x, levels]), width=1.5)
    for at, level, load in zip(x, levels, loads, strict=True):
        sketch.label((at, level), f"{load / kN:.0f} kN", 40, gap=6, colour=LOAD, size=10.5)


def sketch_equivalent_cantilever(bracing: str = "walls", *, title: str = "", ax: Axes | None = None) -> Axes:
    """A cantilever under a uniform wind, which bends like "walls" or shears like "frames"."""
    check_choice("bracing", bracing, ("walls", "frames"))
    x = np.linspace(0, 1, 41)
    shape = x**2 * (6 - 4 * x + x**2) / 3 if bracing == "walls" else x * (2 - x)
    sketch = Sketch(ax, (-0.75, 1.05), (-0.08, 1.2), title=title, inches=(3, 3.4), to_scale=False)
    curve, mean = np.column_stack([_SWAY * shape, x]), _SWAY * float(np.trapezoid(shape, x))
    sketch.solid([*curve, (0, 1)], fill=CONCRETE, edge="none")
    sketch.hidden_line([(0, 0), (0, 1)])
    sketch.member(curve, colour=RESPONSE)
    sketch.fixed((0, 0), width=38)
    sketch.spread_load((-0.08, 0.02), (-0.08, 1), RIGHT, "$w$", count=9)
    sketch.dimension((0, 1), (_SWAY, 1), "$a$", UP, offset=8)
    sketch.dimension((0.75, 0), (0.75, 1), "$H$", RIGHT, offset=6, level=True)
    sketch.centre_line([(mean, 0.1), (mean, 1)])
    sketch.dimension((0, 0.86), (mean, 0.86), r"$\psi\,a$", UP, offset=0)
    return sketch.ax


def sketch_skyline(
    buildings: Mapping[str, ArrayLike],
    *,
    faint: Collection[str] = (),
    shaded: Sequence[bool] | np.ndarray = (),
    top: float = 0.0,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """Named buildings side by side, each from its levels (mm). Only their heights are to scale.

    `shaded` marks storeys of the first one, from the lowest up. `top` (mm) fixes the scale.
    """
    levels = {name: floor_levels(z) / m for name, z in buildings.items()}
    sheet, count = max(top / m, *(z[-1] for z in levels.values())), len(levels)
    across = (-0.25, 1.5 * count - 0.25) if count > 1 else (-0.6, 1.6)
    sketch = Sketch(ax, across, (-0.16 * sheet, 1.08 * sheet), title=title, inches=(7, 3.6), to_scale=False)
    first = np.r_[0, next(iter(levels.values()))]
    for storey in np.flatnonzero(shaded):
        sketch.rectangle((0, first[storey]), (1, first[storey + 1]), fill=STRETCHED, edge="none")
    for place, (name, z) in enumerate(levels.items()):
        x, colour = 1.5 * place, "#C8C8C8" if name in faint else BLACK
        bars = [[(x + side, 0), (x + side, z[-1])] for side in (0, 1)] + [[(x, h), (x + 1, h)] for h in z]
        sketch.line(pen_up(bars), colour=colour)
        sketch.label((x + 0.5, 0), name.replace(" ", "\n", 1), DOWN, gap=9, colour=colour, size=10)
        sketch.label((x + 0.5, z[-1]), f"{z[-1]:.0f} m", UP, colour=colour, size=10)
    sketch.ground((-0.2, 0), (1.5 * count - 0.3, 0))
    return sketch.ax


def sketch_second_order_effect(kind: str, *, title: str = "", ax: Axes | None = None) -> Axes:
    """The movement behind a "global", a "local" or a "localised" second-order effect."""
    check_choice("kind", kind, ("global", "local", "localised"))
    sketch = Sketch(ax, (-0.5, 1.7), (-0.25, 3.75), title=title, inches=(2.8, 3.2), to_scale=False)
    levels, t = np.array([1.0, 2.0, 3.0]), np.linspace(0, 1, 31)
    if kind == "global":
        draw_frame(sketch, levels, (0, 1), (0.22, 0.38, 0.46))
        sketch.force((0.96, 3), DOWN, length=24)
    elif kind == "local":
        straight = [bent_column(levels, np.zeros(3)), bent_column(levels[:1], np.zeros(1)) + np.array([1, 0])]
        for curve in (*straight, [(1, 2), (1, 3)], pen_up([[(0, z), (1, z)] for z in levels])):
            sketch.line(curve, width=2.2)
        sketch.ground((-0.14, 0), (1.14, 0))
        sketch.hidden_line([(1, 1), (1, 2)])
        sketch.member(np.column_stack([1 + 0.2 * np.sin(np.pi * t) ** 2, 1 + t]), colour=RESPONSE)
        sketch.force((1, 3), DOWN, length=24)
    else:
        # A wall seen at an angle, whose more compressed edge bulges out of its plane.
        edge = np.column_stack([1 + 0.2 * np.sin(np.pi * t) ** 2, 2.75 * t])
        sketch.solid([*edge, (0, 3.1), (0, 0.35)])
        sketch.hidden_line([(1, 0), (1, 2.75)], colour=GREY)
        sketch.member(edge, colour=RESPONSE)
        sketch.label((0.5, 1.55), "a wall,\nseen at\nan angle", size=10)
        sketch.label((1.2, 1.375), "bows\nout of\nplane", RIGHT, colour=RESPONSE, size=10)
        sketch.ground((-0.1, 0.385), (1.1, -0.035))
        sketch.spread_load((0, 3.1), (1, 2.75), DOWN, lengths=(8, 36), count=6)
    return sketch.ax
