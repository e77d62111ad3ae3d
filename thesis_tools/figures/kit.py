"""The draughtsman's kit, from which every engineering sketch is drawn.

Places are (x, y) in the units of the thing drawn, with y up. Sizes of symbols and offsets of labels are in
points on the page, so a support looks the same on a 20 cm section and on a 50 m building. Directions are
angles in degrees, anticlockwise from the right, or `RIGHT`, `UP`, `LEFT` and `DOWN`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.transforms import ScaledTranslation

from thesis_tools._arrays import Array
from thesis_tools.figures._symbol import Strokes, Symbol
from thesis_tools.figures.style import BLACK, BLUE, GREY, RED, axes_or_new

RIGHT, UP, LEFT, DOWN = 0.0, 90.0, 180.0, 270.0

# One meaning for each colour, in every sketch.
LOAD, RESPONSE = RED, BLUE
CONCRETE, COMPRESSED, STRETCHED, MASONRY = "#E4E4E4", "#BFDDF0", "#F8D9C4", "#EBD9C3"

Point: TypeAlias = Sequence[Any] | Array
"""(x, y)"""

_HEAD_LENGTH, _HEAD_HALF_WIDTH = 7.0, 2.3
_LETTERING: dict[str, Any] = {"family": "STIXGeneral", "math_fontfamily": "stix"}


class Sketch:
    """A drawing to scale, with no axes, whose sheet spans `x` and `y`. Leave room in them for the labels."""

    def __init__(
        self,
        ax: Axes | None,
        x: Point,
        y: Point,
        *,
        title: str = "",
        inches: tuple[float, float] | None = None,
        to_scale: bool = True,
    ) -> None:
        self.ax = axes_or_new(ax, inches)
        self.ax.set_axis_off()
        self.ax.set_xlim(float(x[0]), float(x[1]))
        self.ax.set_ylim(float(y[0]), float(y[1]))
        if to_scale:
            self.ax.set_aspect("equal")
        if title:
            # Given a height, Matplotlib does not measure the hidden axes to place it.
            self.ax.set_title(title, y=1.0, fontsize=12, **_LETTERING)
            self.ax.set_anchor("N")

    def line(self, points: Any, *, colour: str = BLACK, width: float = 1.0, style: Any = "-") -> None:
        """A line through the `points`. A point of NaN lifts the pen, so that one call can draw many lines."""
        x, y = np.asarray(points, dtype=float).T
        look = {"color": colour, "linewidth": width, "linestyle": style, "solid_capstyle": "butt"}
        self.ax.add_artist(Line2D(x, y, clip_on=False, **look))

    def member(self, points: Any, *, colour: str = BLACK) -> None:
        """The axis of a bar, a beam or a column."""
        self.line(points, colour=colour, width=3.0)

    def centre_line(self, points: Any) -> None:
        self.line(points, colour=GREY, width=0.7, style=(0, (9, 3, 1.5, 3)))

    def hidden_line(self, points: Any, *, colour: str = GREY) -> None:
        """Dashes, for what lies behind, or for the shape before loading."""
        self.line(points, colour=colour, width=0.9, style=(0, (4, 3)))

    def solid(
        self, outline: Any, *, fill: str = CONCRETE, edge: str = BLACK, hatch: str = "", width: float = 1.0
    ) -> None:
        """A filled outline. `hatch="///"` marks a cut face, and `edge="none"` leaves the outline out."""
        points = np.asarray(outline, dtype=float)
        self.ax.add_artist(Polygon(points, fc=fill, ec=edge, lw=width, hatch=hatch or None, clip_on=False))

    def rectangle(self, corner: Point, opposite: Point, **look: Any) -> None:
        """A `solid` between two opposite corners."""
        (x0, y0), (x1, y1) = corner, opposite
        self.solid([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], **look)

    def bars(self, centres: Any, *, size: float = 6.0, colour: str = BLACK) -> None:
        """Reinforcing bars seen end on, or any dots, `size` points across."""
        x, y = np.asarray(centres, dtype=float).reshape(-1, 2).T
        dots = Line2D(x, y, ls="none", marker="o", ms=size, mew=0, color=colour, zorder=4, clip_on=False)
        self.ax.add_artist(dots)

    def label(
        self,
        at: Point,
        text: str,
        side: float | None = None,
        *,
        gap: float = 4.0,
        colour: str = BLACK,
        size: float = 12.0,
        upright: bool = False,
    ) -> None:
        """Text centred on a point, or `gap` points away from it on that `side`. `upright` reads upwards."""
        way = np.zeros(2) if side is None else _unit(side)
        self._write(at, text, gap * way, way, colour, size, upright)

    def note(self, at: Point, text: str, side: float, *, length: float = 24.0, colour: str = BLACK) -> None:
        """A label at the end of a thin leader line, which points at `at`."""
        self._symbol([at], lambda p: ([[p[0], p[0] + length * _unit(side)]], []), colour, 0.6)
        self.label(at, text, side, gap=length + 2, colour=colour, size=11)

    def force(
        self,
        at: Point,
        direction: float,
        text: str = "",
        *,
        length: float = 32.0,
        colour: str = LOAD,
        pull: bool = False,
    ) -> None:
        """An arrow `length` points long whose head touches `at`; with `pull`, its tail does."""
        way = _unit(direction)
        start = 0.0 if pull else -length
        self._symbol([at], lambda p: _arrows(p + start * way, p + (start + length) * way), colour, 1.5)
        if text:
            self.label(at, text, direction if pull else direction + 180, gap=length + 3, colour=colour)

    def arrows(self, tails: Any, heads: Any, *, colour: str = LOAD, width: float = 1.2) -> None:
        """One arrow or many, each between two places: for forces that are drawn to a scale."""
        ends = np.concatenate([np.reshape(tails, (-1, 2)), np.reshape(heads, (-1, 2))])
        self._symbol(ends, lambda p: _arrows(*np.split(p, 2)), colour, width)

    def spread_load(
        self,
        start: Point,
        end: Point,
        direction: float,
        text: str = "",
        *,
        lengths: tuple[float, float] = (18.0, 18.0),
        count: int = 7,
        colour: str = LOAD,
    ) -> None:
        """A distributed load on a line. Its arrows go from one of the `lengths` (points) to the other."""

        def strokes(p: Array) -> Strokes:
            heads = np.linspace(p[0], p[1], count)
            tails = heads - np.linspace(*lengths, count)[:, None] * _unit(direction)
            lines, outlines = _arrows(tails, heads)
            return [*lines, tails], outlines

        self._symbol([start, end], strokes, colour, 0.9)
        if text:
            middle = (np.asarray(start) + end) / 2
            self.label(middle, text, direction + 180, gap=max(lengths) + 3, colour=colour)

    def moment(
        self,
        at: Point,
        side: float,
        text: str = "",
        *,
        clockwise: bool = False,
        radius: float = 15.0,
        colour: str = LOAD,
    ) -> None:
        """A curved arrow round `at`, whose middle and label lie on that `side`."""
        turns = np.radians(side + np.linspace(-80, 80, 17) * (-1 if clockwise else 1))
        arc = radius * np.column_stack([np.cos(turns), np.sin(turns)])
        self._symbol(
            [at], lambda p: ([p[0] + arc[:-2]], [_head(p[0] + arc[-4], p[0] + arc[-1])]), colour, 1.5
        )
        if text:
            self.label(at, text, side, gap=radius + 4, colour=colour)

    def dimension(
        self,
        start: Point,
        end: Point,
        text: str,
        side: float,
        *,
        offset: float = 14.0,
        colour: str = BLACK,
        level: bool = False,
    ) -> None:
        """The distance between two places, on a line that runs `offset` points beyond them on that `side`.

        `UP` and `DOWN` measure across the page, and `LEFT` and `RIGHT` up it, where the text reads upwards
        unless it is kept `level`. Any other side measures square to itself.
        """
        way = _unit(side)
        ends = np.array([start, end], dtype=float)
        feet = ends + ((ends @ way).max() - ends @ way)[:, None] * way

        def strokes(p: Array) -> Strokes:
            marks, slash = p[2:] + offset * way, 3.2 * _unit(side + 45)
            witnesses = [[p[i] + min(2.5, offset) * way, marks[i] + 3 * way] for i in (0, 1)]
            return [marks, *witnesses, *([mark - slash, mark + slash] for mark in marks)], []

        self._symbol([*ends, *feet], strokes, colour, 0.7)
        upright = abs(way[0]) > 0.99 and not level
        self._write(feet.mean(axis=0), text, (offset + 4) * way, way, colour, 11.5, upright)

    def pin(self, at: Point, side: float = DOWN, *, roller: bool = False) -> None:
        """A hinged support: a triangle, with the ground on that `side`. A `roller` can slide."""
        ground = 15.0 if roller else 11.0
        triangle = np.array([(0, 0), (11, -6.5), (11, 6.5)])
        outlines = [triangle, *(_circle(2.0) + np.array([13, across]) for across in (-3.5, 3.5) if roller)]
        outlines.append(_circle(2.4))
        lines = [line + np.array([ground, 0]) for line in _hatched_ground(11.0)]
        self._turned(at, side, lines, outlines)

    def fixed(self, at: Point, side: float = DOWN, *, width: float = 26.0) -> None:
        """A built-in end: the member runs straight into hatched ground, which lies on that `side`."""
        self._turned(at, side, _hatched_ground(width / 2), [])

    def ground(self, start: Point, end: Point) -> None:
        """A ground line, hatched on the right of one who walks from `start` to `end`."""

        def strokes(p: Array) -> Strokes:
            dx, dy = p[1] - p[0]
            turn = _rotation(math.degrees(math.atan2(dy, dx)) - 90)
            return [p.mean(axis=0) + line @ turn for line in _hatched_ground(math.hypot(dx, dy) / 2)], []

        self._symbol([start, end], strokes, BLACK, 0.8)

    def _turned(self, at: Point, side: float, lines: list[Array], outlines: list[Array]) -> None:
        turn = _rotation(side)

        def strokes(p: Array) -> Strokes:
            return [p[0] + line @ turn for line in lines], [p[0] + outline @ turn for outline in outlines]

        self._symbol([at], strokes, BLACK, 0.9, fill="white")

    def _symbol(
        self, anchors: Any, strokes: Callable[[Array], Strokes], colour: str, width: float, fill: str = ""
    ) -> None:
        symbol = Symbol(anchors, strokes, colour, width, fill or colour)
        symbol.set_zorder(3)
        self.ax.add_artist(symbol)

    def _write(
        self, at: Point, text: str, shift: Array, way: Array, colour: str, size: float, upright: bool
    ) -> None:
        beside, above = (0 if abs(part) < 0.3 else int(np.sign(part)) for part in way)
        moved = ScaledTranslation(shift[0] / 72, shift[1] / 72, self.ax.figure.dpi_scale_trans)
        self.ax.text(
            float(at[0]),
            float(at[1]),
            text,
            transform=self.ax.transData + moved,
            ha=("center", "left", "right")[beside],
            va=("center", "bottom", "top")[above],
            rotation=90 if upright else 0,
            color=colour,
            fontsize=size,
            zorder=5,
            **_LETTERING,
        )


def _unit(degrees: float) -> Array:
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def _rotation(degrees: float) -> Array:
    return np.array([_unit(degrees), _unit(degrees + 90)])


def _circle(radius: float) -> Array:
    turns = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    return np.column_stack([radius * np.cos(turns), radius * np.sin(turns)])


def _hatched_ground(half_width: float) -> list[Array]:
    """Ground along the y axis, hatched towards +x."""
    starts = np.arange(-half_width, half_width - 2, 4.0)
    hatching = [np.array([(0, y), (4.5, y + 4.5)]) for y in starts]
    return [np.array([(0, -half_width), (0, half_width)]), *hatching]


def _head(behind: Array, tip: Array) -> Array:
    length = math.hypot(*(tip - behind))
    way = (tip - behind) / length * min(1.0, length / _HEAD_LENGTH)
    base, across = tip - _HEAD_LENGTH * way, _HEAD_HALF_WIDTH * np.array([-way[1], way[0]])
    # The outline is stroked too, and its sharp corner would overshoot the tip.
    return np.array([tip - 1.5 * way, base + across * 0.8, base - across * 0.8])


def _arrows(tails: Array, tips: Array) -> Strokes:
    seen = [(tail, tip) for tail, tip in zip(tails, tips, strict=True) if math.hypot(*(tip - tail)) > 1]
    heads = [_head(tail, tip) for tail, tip in seen]
    return [[tail, head[1:].mean(axis=0)] for (tail, _), head in zip(seen, heads, strict=True)], heads
