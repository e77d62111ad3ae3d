"""A building frame in elevation, for the sketches on global stability to add their loads and labels to."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools.figures.kit import RESPONSE, Sketch
from thesis_tools.figures.style import BLACK

_ALONG = np.linspace(0, 1, 9)


def pen_up(curves: ArrayLike) -> Array:
    """Many curves, as (curve, point, 2), joined into one line for `Sketch.line`."""
    points = np.asarray(curves, dtype=float)
    return np.concatenate([points, np.full((len(points), 1, 2), np.nan)], axis=1).reshape(-1, 2)


def bent_column(levels: Array, shift: Array, slopes: ArrayLike = 0.0) -> Array:
    """A column on x = 0 with a fixed foot, through the `shift` and the slope at each level.

    With no load between floors, each storey is a cubic.
    """
    z, x = np.r_[0.0, levels], np.r_[0.0, shift]
    slope, h, t = np.r_[0.0, np.broadcast_to(slopes, levels.shape)][:, None], np.diff(z)[:, None], _ALONG
    across = x[:-1, None] + np.diff(x)[:, None] * t**2 * (3 - 2 * t)
    across += h * t * (1 - t) * (slope[:-1] * (1 - t) - slope[1:] * t)
    return np.column_stack([across.ravel(), (z[:-1, None] + h * t).ravel()])


def draw_frame(
    sketch: Sketch, levels: Array, lines: ArrayLike, shift: ArrayLike = 0.0, slopes: ArrayLike = 0.0
) -> None:
    """Columns on the `lines`, with fixed feet. A frame that has moved is drawn over its first position."""
    xs, moved = np.asarray(lines, dtype=float), np.broadcast_to(np.asarray(shift, dtype=float), levels.shape)
    colour, width = RESPONSE if moved.any() else BLACK, 2.2 if len(levels) < 7 else 1.4
    if moved.any():
        sketch.hidden_line([(xs[0], 0), (xs[0], levels[-1])])
    column = bent_column(levels, moved, slopes)
    floors = [[(xs[0] + x, z), (xs[-1] + x, z)] for x, z in zip(moved, levels, strict=True)]
    columns = [column + np.array([x, 0]) for x in xs]
    sketch.line(np.vstack([pen_up(columns), pen_up(floors)]), colour=colour, width=width)
    margin = 0.15 * (xs[-1] - xs[0]) / (len(xs) - 1)
    sketch.ground((xs[0] - margin, 0), (xs[-1] + margin, 0))


def push_floors(sketch: Sketch, levels: Array, face: ArrayLike, lengths: Array, colour: str) -> None:
    """An arrow at each level, to the left of `face`. A negative length points away from the building."""
    near = np.broadcast_to(np.asarray(face, dtype=float), levels.shape)
    far = near - np.abs(lengths)
    tails, heads = np.where(lengths >= 0, far, near), np.where(lengths >= 0, near, far)
    sketch.arrows(np.column_stack([tails, levels]), np.column_stack([heads, levels]), colour=colour)
