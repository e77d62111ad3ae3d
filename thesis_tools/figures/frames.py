"""A space frame in 3D, as built and deflected."""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.figures._elevation import pen_up
from thesis_tools.figures.kit import DOWN, LEFT, RIGHT, Sketch
from thesis_tools.figures.style import BLACK, BLUE, GREY
from thesis_tools.frames import Buckling, BuildingFrame, Frame, Solution
from thesis_tools.units import m

__all__ = ["plot_frame", "sketch_building"]

# The largest movement is drawn at about this share of the frame's size.
_DRAWN_SHARE = 0.1
_CURVE = np.linspace(0, 1, 9)
# Where X, Y and Z go on the page: Y recedes, shortened, at 32 degrees.
_OBLIQUE = np.array([(1, 0), (0.425, 0.265), (0, 1)])
# The symbol of a fixed end: a ground line with hatching under it.
_STROKES = [((-1, 0), (1, 0)), *(((x, 0), (x - 0.45, -0.6)) for x in (-0.55, -0.05, 0.45, 0.95))]
_FIXED = Path(np.reshape(_STROKES, (-1, 2)), [Path.MOVETO, Path.LINETO] * len(_STROKES))


def plot_frame(
    frame: Frame,
    result: Solution | Buckling | None = None,
    *,
    scale: float | None = None,
    faint: ArrayLike = (),
    ax: Axes | None = None,
) -> Axes:
    """The frame, and over it the shape of `result` magnified `scale` times (by default, enough to see).

    Bars listed in `faint`, such as a slab's grillage, are drawn as hairlines. `ax` must have been made
    with `projection="3d"`; turn it with `ax.view_init`.
    """
    axes: Any = plt.figure().add_subplot(projection="3d") if ax is None else ax
    if axes.name != "3d":
        raise InputError('a frame needs axes made with projection="3d"')
    points, ends = frame.coordinates, frame.bar_ends
    built = _along(points, ends)
    is_faint = np.zeros(len(ends), bool)
    is_faint[frame.bars(faint)] = True

    shape, colour, name = built, BLACK, None
    if result is not None:
        moved = result.along_bars(_CURVE)
        if moved.shape != built.shape:
            raise InputError(f"the result has {len(moved)} bars, but this frame has {len(ends)}")
        scale = (
            _round_scale(points, moved) if scale is None else float(Range(0, np.inf).check("scale", scale))
        )
        shape, colour = built + scale * moved, BLUE
        name = "buckling mode" if isinstance(result, Buckling) else f"deflected, magnified {scale:g} times"
        _draw(axes, built[~is_faint][:, [0, -1]], color=GREY, linewidth=0.6, alpha=0.6, label="as built")
    _draw(axes, shape[is_faint][:, [0, -1]], color=colour, linewidth=0.3, alpha=0.35)
    _draw(axes, shape[~is_faint], color=colour, linewidth=1.3 if len(points) < 200 else 0.9, label=name)
    held, fixed = frame.supported[:, 2], frame.supported.all(axis=1)
    for feet, marker, size in ((fixed, _FIXED, 13), (held & ~fixed, "^", 5)):
        if feet.any():
            axes.plot(
                *points[feet].T / m, linestyle="none", marker=marker, color=BLACK, markersize=size, mew=0.9
            )
    _frame_the_view(axes, np.concatenate([built, shape]).reshape(-1, 3) / m)
    if name:
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 0.97), ncols=2, frameon=False, columnspacing=1)
    drawn: Axes = axes
    return drawn


def sketch_building(
    building: BuildingFrame,
    result: Solution | Buckling | None = None,
    *,
    dimensions: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The building in an oblique view, or the shape of `result` over it, magnified enough to see.

    It is turned so that its larger sway runs across the page. Only the front, the right-hand side and the
    roof are drawn: the bars behind them would make a tangle.
    """
    grid, columns, across, receding = building.grid, building.columns, building.beams_x, building.beams_y
    names, view = "XY", _OBLIQUE
    if result is not None and np.abs(building.sway(result)).max(axis=0).argmax() == 1:
        grid, columns, receding, across = (part.swapaxes(1, 2) for part in (grid, columns, across, receding))
        names, view = "YX", _OBLIQUE[[1, 0, 2]]
    seen = columns[:, :, 0], across[:, :, 0], columns[:, -1], receding[:, -1], across[-1], receding[-1]
    bars = np.concatenate([part.ravel() for part in seen])
    points = building.coordinates
    shape = built = _along(points, building.bar_ends[bars])
    if result is not None:
        moved = result.along_bars(_CURVE)[bars]
        shape = built + _round_scale(points, moved) * moved

    flat = np.concatenate([built, shape]).reshape(-1, 3) @ view
    margin = (0.14 if dimensions else 0.09) * np.ptp(flat, axis=0).max()
    (left, low), (right, high) = flat.min(axis=0) - margin, flat.max(axis=0) + margin
    sketch = Sketch(ax, (left, right), (low, high - 0.7 * margin), title=title, inches=(5, 4.4))
    if result is not None:
        sketch.line(pen_up(built[:, [0, -1]] @ view), colour="#C4C4C4", width=0.6)
    sketch.line(pen_up(shape @ view), colour=BLACK if result is None else BLUE)
    feet, roof = points[grid[0]] @ view, points[grid[-1, 0, 0]] @ view
    for foot in (*feet[:, 0], *feet[-1, 1:]):
        sketch.fixed(foot, width=14)
    if dimensions:
        front, side = (f"{building.plan['XY'.index(name)] / m:g} m along {name}" for name in names)
        sketch.dimension(feet[0, 0], feet[-1, 0], front, DOWN)
        sketch.dimension(feet[-1, 0], feet[-1, -1], side, -58, offset=16)
        sketch.dimension(feet[0, 0], roof, f"$H$ = {building.levels[-1] / m:g} m", LEFT)
    else:
        sketch.force((feet[0, 0, 0], low + 0.3 * margin), RIGHT, names[0], length=22, colour=BLACK, pull=True)
    return sketch.ax


def _along(points: Array, ends: np.ndarray) -> Array:
    """Points along each straight bar, as (bar, point, XYZ)."""
    along: Array = points[ends[:, :1]] * (1 - _CURVE[:, None]) + points[ends[:, 1:]] * _CURVE[:, None]
    return along


def _round_scale(points: Array, moved: Array) -> float:
    """1, 2 or 5 times a power of ten."""
    largest = np.linalg.norm(moved, axis=-1).max()
    if largest == 0:
        return 1.0
    wanted = _DRAWN_SHARE * np.ptp(points, axis=0).max() / largest
    decade = 10 ** np.floor(np.log10(wanted))
    return float(decade * max(step for step in (1, 2, 5) if step == 1 or step * decade <= wanted))


def _draw(ax: Any, curves: Array, **look: Any) -> None:
    # One line broken by NaN draws many times faster than a collection of thousands.
    broken = np.concatenate([curves / m, np.full((len(curves), 1, 3), np.nan)], axis=1)
    ax.plot(*broken.reshape(-1, 3).T, **look)


def _frame_the_view(ax: Any, points: Array) -> None:
    """True proportions, with a plane frame given some depth."""
    low, high = points.min(axis=0), points.max(axis=0)
    sides = np.maximum(high - low, 0.15 * (high - low).max())
    for axis, name, centre, side in zip(
        (ax.xaxis, ax.yaxis, ax.zaxis), "XYZ", (low + high) / 2, sides, strict=True
    ):
        ax.set(**{f"{name.lower()}lim": (centre - side / 2, centre + side / 2)})
        axis.set_label_text(f"{name} (m)")
        # Matplotlib's offsets shrink with the other two sides, so a long axis needs them restored.
        crowding = np.clip(1.4 * side / (sides.sum() - side) - 1, 0, 2)
        axis.labelpad = 17 * crowding
        axis.set_tick_params(pad=6 * crowding, labelsize=9)
        axis.set_pane_color("none")
        axis.get_major_locator().set_params(nbins=max(2, round(5 * side / sides.max())), min_n_ticks=2)
    ax.set_box_aspect(sides, zoom=0.85)
    ax.view_init(elev=16, azim=-62)
    ax.grid(False)
