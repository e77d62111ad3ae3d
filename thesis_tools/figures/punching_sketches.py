"""Sketches of a slab on its column: the cone, the control perimeters and the free bodies. Sizes are in cm."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools.figures import _slab_plans as plans
from thesis_tools.figures._slab_plans import CONTOUR_LOOKS
from thesis_tools.figures.kit import DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, GREY, require_one
from thesis_tools.punching import CONTOURS, Connection, Loads, effective_legs, outline, perimeter
from thesis_tools.units import cm

__all__ = [
    "sketch_cone",
    "sketch_edge_balance",
    "sketch_hanging_slab",
    "sketch_perimeters",
    "sketch_shear",
    "sketch_steel_strip",
]

_SLAB, _COLUMN, _CUT = "#F1F1F1", "#CDCDCD", "#DCEBF5"
# From the top of the slab to its top bars, where the thickness is not given.
_COVER = 3 * cm
_PEN_UP = (np.nan, np.nan)


def sketch_cone(
    connection: Connection,
    *,
    contours: Mapping[str, float] | None = None,
    notes: bool = True,
    moment: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The slab cut along direction 1, through its punching cone and any studs.

    `contours` maps a label to a distance (mm) from the column face, and replaces C, C' and C''.
    `notes` adds names and sizes, and `moment` a positive moment M beside the force.
    """
    half, d, h = _section_sizes(connection)
    rings = plans.ring_offsets(connection) / cm
    p = float(rings.max(initial=0))
    end, at_edge = half + p + 2 * h + 0.5 * d, bool(connection.free_edges)
    start, sides = (-half, [1]) if at_edge else (-end, [-1, 1])
    room = 0.09 * (end - start)
    sheet = (start - 1.2 * room, end + 1.2 * room), (-1.2 * h - (1.2 + 2 * moment) * room, h + 1.3 * room)
    sketch = Sketch(ax, *sheet, title=title, inches=(8, 3))

    sketch.rectangle((start, 0), (end, h), edge="none")
    far_top = -half if at_edge else -half - 2 * h
    sketch.solid([(-half, 0), (half, 0), (half + 2 * h, h), (far_top, h)], fill=STRETCHED, edge="none")
    _draw_column_under(sketch, half, 1.2 * h, (start, end), h)
    sketch.force((0, -1.2 * h), UP, length=22)
    sketch.label((0, -1.2 * h), "$F$", DOWN + 35, gap=11, colour=LOAD)
    if moment:
        sketch.moment((0, -1.2 * h), DOWN, "$M$", radius=32)
    sketch.line([(start + 2 * at_edge, d), (end, d)], width=2)
    for side in sides:
        sketch.line(_crack(side * half, side * 2 * h, h), width=1.1)
        if rings.size:
            sketch.hidden_line([(side * (half + p), 0), (side * (half + p + 2 * h), h)], colour=BLACK)
    _draw_stud_shafts(sketch, np.outer(sides, half + rings).ravel(), d, h)

    marks = {
        CONTOURS[name]: (r, CONTOUR_LOOKS[name][0]) for name, r in plans.contour_offsets(connection).items()
    }
    if contours is not None:
        marks = {label: (r, RESPONSE) for label, r in contours.items()}
    for label, (offset, colour) in marks.items():
        x = half + offset / cm
        sketch.line([(x, 0), (x, h + 0.3 * room)], colour=colour, width=2)
        sketch.label((x, h + 0.3 * room), label, UP, gap=2, colour=colour)

    sketch.dimension((end, 0), (end, d), f"$d$ = {d:g}" if notes else "$d$", RIGHT, offset=8)
    sketch.dimension((start, 0), (start, h), f"$h$ = {h:g}" if notes else "$h$", LEFT, offset=8)
    sketch.label((0, -0.6 * h), "column" if notes else "", size=11)
    sketch.dimension((-half, h), (half, h), "$c_1$", UP, offset=7)
    sketch.dimension((half + p, 0), (half + p + 2 * d, 0), "$2d$", DOWN, offset=10)
    if rings.size:
        sketch.dimension((half, 0), (half + p, 0), "$p$", DOWN, offset=10)
    if notes and not at_edge:
        _name_the_parts(sketch, half, d, h, rings, start)
    return sketch.ax


def sketch_perimeters(
    connection: Connection,
    *,
    dimensions: bool = True,
    pieces: bool = False,
    trim_long_columns: bool = False,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The plan, with the contours, studs and openings. What does not count in the perimeter is dotted.

    `pieces` numbers the straight and curved parts of C', and marks its centroid beside a free edge.
    """
    require_one(connection.shape)
    offsets, half = plans.contour_offsets(connection), plans.half_sides(connection)
    low, high = plans.slab_corners(connection, max(offsets.values()))
    room = (0.14 if dimensions else 0.02) * (high - low).max()
    sheet = [(low[i] - room, high[i] + room) for i in (0, 1)]
    sketch = Sketch(ax, *sheet, title=title, inches=(4.6, 4.2))
    sketch.rectangle(low, high, fill=_SLAB, edge="none")
    sketch.solid(plans.shape_outline(np.zeros(2), half, bool(connection.circular)), fill=_COLUMN, edge=GREY)
    for hole in plans.opening_outlines(connection):
        sketch.solid(hole, fill="white", edge=GREY, hatch="xx")
    for lines in plans.tangents(connection, low, high):
        sketch.line(lines, colour=GREY, width=0.7)
    if connection.free_edges:
        sketch.line(plans.free_edge(connection, low, high), width=1.6)
    if (studs := plans.stud_places(connection, trim_long_columns)).size:
        for offset in plans.ring_offsets(connection):
            ring = outline(connection, float(offset), trim_long_columns=trim_long_columns)
            sketch.line(plans.stroke(ring, ring.effective), colour=GREY, width=0.6)
        sketch.bars(studs, size=3.5)

    for name, offset in offsets.items():
        line, colour = (
            outline(connection, offset, trim_long_columns=trim_long_columns),
            CONTOUR_LOOKS[name][0],
        )
        if (left_out := line.in_slab & ~line.effective).any():
            sketch.line(plans.stroke(line, left_out), colour=colour, width=1.4, style=":")
        sketch.line(plans.stroke(line, line.effective), colour=colour, width=2.2)
        _name_contour(sketch, connection, name, offset / cm)
    if dimensions:
        _dimension_plan(sketch, connection, low, high)
    if pieces:
        _number_pieces(sketch, connection, low, high)
    return sketch.ax


def sketch_shear(
    connection: Connection, *, from_moment: bool, title: str = "", ax: Axes | None = None
) -> Axes:
    """The slab inside C' as a free body, seen from the side: under the force, or under the moment."""
    half, d, h = _section_sizes(connection)
    end = half + 2 * d
    sketch = Sketch(ax, (-1.2 * end, 1.2 * end), (-h - 0.6 * end, h + 0.55 * end), title=title, inches=(4, 3))
    sketch.rectangle((-end, 0), (end, h), fill=_CUT, edge="none")
    _draw_column_under(sketch, half, h, (-end, end), h)
    sketch.line([(-end, 0), (-end, h), _PEN_UP, (end, 0), (end, h)], colour=RESPONSE, width=2.2)
    sketch.centre_line([(0, -h), (0, h)])
    # The arrows lie on the cut face. Above the slab they would be read as a floor load.
    x = np.linspace(-0.88 * end, 0.88 * end, 10)
    rise = np.where(from_moment & (x < 0), 0.38 * h, -0.38 * h)
    sketch.arrows(np.column_stack([x, h / 2 - rise]), np.column_stack([x, h / 2 + rise]), colour=RESPONSE)
    if from_moment:
        sketch.label((-end / 2, h), r"$\tau_M$, up", UP, colour=RESPONSE)
        sketch.label((end / 2, h), r"$\tau_M$, down", UP, colour=RESPONSE)
        sketch.moment((0, -h), DOWN, "$K\\,M$", radius=17)
    else:
        sketch.label((0, h), r"$\tau_F$, on the cut face", UP, colour=RESPONSE)
        sketch.force((0, -h), UP, "$F$", length=22)
    return sketch.ax


def sketch_edge_balance(
    connection: Connection, loads: Loads, *, title: str = "", ax: Axes | None = None
) -> Axes:
    """An edge column from the side: the reaction at e = M/F, and the resultant of an even stress at e*."""
    half, d, h = _section_sizes(connection)
    end, e = half + 2 * d, float(loads.M1 / loads.F) / cm
    centroid, width = float(perimeter(connection, 2 * connection.d).e1) / cm, half + max(end, e)
    sheet = (-half - 0.15 * width, max(end, e) + 0.15 * width), (-h - 0.35 * width, h + 0.4 * width)
    sketch = Sketch(ax, *sheet, title=title, inches=(4.4, 4))
    sketch.rectangle((-half, 0), (end, h), edge="none")
    _draw_column_under(sketch, half, h, (-half, end), h)
    sketch.line([(end, 0), (end, h)], colour=RESPONSE, width=2.2)
    sketch.label((end, h / 2), CONTOURS["2d"], RIGHT, colour=RESPONSE)
    sketch.label((-half, 0), "free edge", LEFT, size=11, upright=True)
    sketch.centre_line([(0, -h), (0, h)])
    sketch.force((centroid, h), DOWN, r"$\tau_F\,u^*d = F$", length=42, colour=RESPONSE)
    sketch.dimension((0, h), (centroid, h), f"$e^*$ = {centroid:.1f}", UP, offset=14, colour=RESPONSE)
    sketch.hidden_line([(half, -h), (e, -h)], colour=LOAD)
    sketch.force((e, -h), UP, "$F$", length=42)
    sketch.dimension((0, -h), (e, -h), f"$e = M_1/F$ = {e:.1f}", DOWN, offset=22, colour=LOAD)
    return sketch.ax


def sketch_steel_strip(
    connection: Connection, direction: int, bars: int, *, title: str = "", ax: Axes | None = None
) -> Axes:
    """The plan of the strip whose top `bars`, running along `direction` 1 or 2, count in rho."""
    require_one(connection.shape)
    half, band, across = plans.half_sides(connection), 3 * float(connection.d) / cm, 2 - direction
    low, high = plans.slab_corners(connection, band * cm)
    room = 0.15 * (high - low).max()
    sketch = Sketch(ax, (low[0] - room, high[0]), (low[1] - room, high[1]), title=title, inches=(4, 4))

    def place(along: float, sideways: float) -> tuple[float, float]:
        return (along, sideways) if direction == 1 else (sideways, along)

    near, far = max(-half[across] - band, low[across]), half[across] + band
    first, last = low[1 - across], high[1 - across]
    sketch.rectangle(low, high, fill=_SLAB, edge="none")
    sketch.rectangle(place(first, near), place(last, far), fill=STRETCHED, edge="none")
    sketch.rectangle(-half, half, fill=_COLUMN, edge=GREY)
    if connection.free_edges:
        sketch.line(plans.free_edge(connection, low, high), width=1.6)
    spread = near + (np.arange(bars) + 0.5) * (far - near) / bars
    sketch.line([point for at in spread for point in (place(first, at), place(last, at), _PEN_UP)], width=0.8)
    stations = [near, -half[across], half[across], far]
    texts = ("$3d$", f"$c_{across + 1}$", "$3d$")
    for start, end, text in zip(stations, stations[1:], texts, strict=False):
        if end > start:
            sketch.dimension(place(first, start), place(first, end), text, LEFT if across else DOWN, offset=8)
    return sketch.ax


def sketch_hanging_slab(connection: Connection, *, title: str = "", ax: Axes | None = None) -> Axes:
    """An interior connection after punching: the top bars have torn out, and the bottom bars hold."""
    half, d, h = _section_sizes(connection)
    drop, cover, end = 0.6 * h, h - d, half + 4.5 * h
    sketch = Sketch(ax, (-1.05 * end, 1.05 * end), (-2.1 * h, 2.1 * h), title=title, inches=(8, 2.2))
    sketch.solid([(-half, 0), (half, 0), (half + 2 * h, h), (-half - 2 * h, h)], fill=STRETCHED)
    sketch.rectangle((-half, -1.8 * h), (half, 0), fill=_COLUMN)
    top = np.array([(0, d), (half + 2 * d, d), (half + 3.8 * h, d - drop), (end, d - drop)])
    bottom = np.array(
        [(0, cover), (half + 2 * cover, cover), (half + 1.3 * h, cover - drop), (end, cover - drop)]
    )
    slab = np.array([(half + 0.2 * h, -drop), (end, -drop), (end, h - drop), (half + 2.2 * h, h - drop)])
    for side in ((-1, 1), (1, 1)):
        sketch.solid(slab * side)
        sketch.line(top * side, width=1.6)
        sketch.line(bottom * side, colour=RESPONSE, width=2.6)
        sketch.force(np.array([end - 0.3 * h, h - drop]) * side, DOWN, length=22)
    sketch.note(top[1:3].mean(axis=0), "the top bars tear out", UP, length=22)
    sketch.note(bottom[2], "the bottom bars hold the slab", DOWN + 45, length=24, colour=RESPONSE)
    return sketch.ax


def _section_sizes(connection: Connection) -> tuple[float, float, float]:
    """Half the column, the effective depth and the thickness, in cm."""
    require_one(connection.shape)
    h = connection.d + _COVER if connection.h is None else connection.h
    return float(connection.c1) / 2 / cm, float(connection.d) / cm, float(h) / cm


def _draw_column_under(
    sketch: Sketch, half: float, height: float, slab: tuple[float, float], h: float
) -> None:
    """The column, and the faces of a slab that spans between those two places."""
    start, end = slab
    sketch.rectangle((-half, -height), (half, 0), fill=_COLUMN, edge="none")
    underside = [(start, 0), (-half, 0), (-half, -height), (half, -height), (half, 0), (end, 0)]
    free_face = [(start, 0)] if start == -half else []
    sketch.line([*underside, _PEN_UP, *free_face, (start, h), (end, h)])


def _crack(foot: float, run: float, rise: float) -> Array:
    share = np.linspace(0, 1, 15)
    jags = 0.03 * rise * np.r_[0, np.resize([1, -1], 13), 0]
    return np.column_stack([foot + run * share, rise * share + jags])


def _draw_stud_shafts(sketch: Sketch, places: Array, d: float, h: float) -> None:
    foot, top, head = 0.5 * (h - d), (d + h) / 2, 0.07 * h
    stud = [
        (-head, foot),
        (head, foot),
        _PEN_UP,
        (0, foot),
        (0, top),
        _PEN_UP,
        (-head, top),
        (head, top),
        _PEN_UP,
    ]
    if places.size:
        sketch.line(np.vstack([np.add(stud, (x, 0)) for x in places]), width=1.8)


def _name_the_parts(sketch: Sketch, half: float, d: float, h: float, rings: Array, start: float) -> None:
    sketch.note((start + 0.3 * d, d), "top bars", UP, length=20)
    if rings.size < 2:
        sketch.note((-half - h, h / 2), "crack", DOWN - 25, length=30)
        sketch.note((-half - 0.5 * h, 0.62 * h), "cone", UP, length=26)
        return
    sketch.note((-half - rings[-1], (d + h) / 2), "stud", UP, length=17)
    sketch.dimension((-half - rings[0], 0), (-half, 0), "$s_0$", DOWN, offset=10)
    sketch.dimension((-half - rings[1], 0), (-half - rings[0], 0), "$s_r$", DOWN, offset=10)


def _name_contour(sketch: Sketch, connection: Connection, name: str, offset: float) -> None:
    """C is named inside the column, and the others just outside their rounded corners."""
    half, colour = plans.half_sides(connection), CONTOUR_LOOKS[name][0]
    diagonal = np.full(2, np.sqrt(0.5))
    corner = (half * diagonal if connection.circular else half) + offset * diagonal
    if name == "face":
        sketch.label(corner, CONTOURS[name], 225, colour=colour, size=11)
    else:
        sketch.label(corner, CONTOURS[name], 45, gap=3, colour=colour)
        if connection.studs:
            _clear_behind_last_label(sketch)


def _clear_behind_last_label(sketch: Sketch) -> None:
    sketch.ax.texts[-1].set_bbox({"facecolor": _SLAB, "edgecolor": "none", "pad": 0.5})


def _dimension_plan(sketch: Sketch, connection: Connection, low: Array, high: Array) -> None:
    (half1, half2), r = plans.half_sides(connection), 2 * float(connection.d) / cm
    p = 0.0 if connection.studs is None else float(connection.studs.p) / cm
    _witnessed(sketch, (-half1, -half2), (half1, -half2), f"$c_1$ = {2 * half1:g}", DOWN, low[1])
    _witnessed(sketch, (-half1, -half2), (-half1, half2), f"$c_2$ = {2 * half2:g}", LEFT, low[0])
    _witnessed(
        sketch, (half1 + p, half2), (half1 + p + r, half2), "$2d$" if p else f"$2d$ = {r:g}", UP, high[1]
    )
    if p:
        _witnessed(sketch, (half1, half2), (half1 + p, half2), "$p$", UP, high[1])
    if connection.free_edges:
        sketch.label((low[0], (half2 + high[1]) / 2), "free edge", LEFT, size=11, upright=True, colour=GREY)
    if connection.free_edges == 2:
        sketch.label(((half1 + high[0]) / 2, low[1]), "free edge", DOWN, size=11, colour=GREY)


def _witnessed(
    sketch: Sketch,
    start: tuple[float, float],
    end: tuple[float, float],
    text: str,
    side: float,
    border: float,
) -> None:
    """A dimension outside the slab, whose thin lines reach back to the two places."""
    feet = [(x, border) if side in (UP, DOWN) else (border, y) for x, y in (start, end)]
    sketch.line([start, feet[0], _PEN_UP, end, feet[1]], colour=GREY, width=0.5)
    sketch.dimension(feet[0], feet[1], text, side, offset=7)


def _number_pieces(sketch: Sketch, connection: Connection, low: Array, high: Array) -> None:
    (half1, half2), r, edges = (
        plans.half_sides(connection),
        2 * float(connection.d) / cm,
        connection.free_edges,
    )
    a1, a2 = (float(leg) / cm for leg in effective_legs(connection))
    top, right, bend = half2 + r, half1 + r, r * np.sqrt(0.5)
    on_arc = (half1 + r * np.cos(np.radians(70)), half2 + r * np.sin(np.radians(70)))
    sketch.centre_line([(0, low[1]), (0, high[1]), _PEN_UP, (low[0], 0), (high[0], 0)])
    sketch.bars(
        [(half1 - a1, top), (half1, top), (right, half2), (right, half2 - a2)], size=5, colour=RESPONSE
    )
    numbered = [("①", (half1 - a1 / 2, top), DOWN), ("②", on_arc, 250)]
    numbered.append(("③", (right, half2 - a2 / 2), LEFT))
    if edges:
        numbered.append(("④", (-a1 / 2, top), DOWN))
        _witnessed(
            sketch, (half1 - a1, top), (half1, top), f"${'a_1' if edges == 2 else 'a'}$ = {a1:g}", UP, high[1]
        )
        line = perimeter(connection, r * cm)
        centroid = (line.e1 / cm, line.e2 / cm)
        sketch.ax.plot(*centroid, "+", color=RESPONSE, markersize=9, markeredgewidth=1.6)
        sketch.dimension((0, centroid[1]), centroid, "$e^*$", DOWN, offset=9, colour=RESPONSE)
        if edges == 2:
            _clear_behind_last_label(sketch)
    else:
        _witnessed(sketch, (0, -half2 - r), (half1 + bend, -half2 - bend), "$x$", UP, -half2 - bend)
    if edges == 2:
        numbered.append(("⑤", (right, -a2 / 2), LEFT))
        _witnessed(sketch, (right, half2 - a2), (right, half2), f"$a_2$ = {a2:g}", RIGHT, high[0])
    for number, at, side in numbered:
        sketch.label(at, number, side, size=14, colour=RESPONSE)
