"""Sketches of the buildings of Gass (2015): the plan, a column's offset, and the frame in elevation."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._checks import check_choice
from thesis_tools.figures._elevation import bent_column, draw_frame, pen_up, push_floors
from thesis_tools.figures.kit import CONCRETE, DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.style import BLACK, PALE
from thesis_tools.studies import gass_2015
from thesis_tools.studies.gass_2015 import AS_RUN, COLUMNS, Case, Model, Modelling, geometry
from thesis_tools.units import cm, m

__all__ = ["sketch_column_offset", "sketch_elevation", "sketch_long_side", "sketch_plan"]

_LENGTH, _WIDTH, _BEAM = geometry.BAYS * geometry.BAY / m, geometry.WIDTH / m, geometry.BEAM[0] / m
_LINES = np.linspace(0, _LENGTH, geometry.BAYS + 1)


def sketch_plan(
    section: str,
    *,
    winds: tuple[int, ...] = (0, 90),
    labels: bool = True,
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """A floor with columns of that `section`, to scale, and an arrow for each of the `winds`."""
    across, up = ((-4.2, 20.3), (-3.9, 8.4)) if labels else ((-3.6, 17.8), (-3.8, 6.2))
    sketch = Sketch(ax, across, up, title=title, inches=(7, 3.6))
    half = _BEAM / 2
    sketch.rectangle((-half, -half), (_LENGTH + half, _WIDTH + half), fill="#BDBDBD", width=0.6)
    for start, end in pairwise(_LINES):
        sketch.rectangle((start + half, half), (end - half, _WIDTH - half), fill="#F4F4F4", width=0.6)
    sides = np.array(geometry.column_sides(section)) / m
    for name, centre in zip(COLUMNS, geometry.column_axes(section) / m, strict=True):
        sketch.rectangle(centre - sides / 2, centre + sides / 2, fill=BLACK)
        if labels:
            side = 315 if centre[1] > _WIDTH / 2 else 45
            last = centre[0] > _LENGTH - 1
            sketch.label(centre, name, 180 - side if last else side, gap=8, size=11)
    if 0 in winds:
        sketch.force((-0.4, _WIDTH / 2), RIGHT, length=28)
        sketch.label((-2.2, _WIDTH / 2), "wind at 0°" if labels else "", UP, colour=LOAD, size=11)
    if 90 in winds:
        sketch.force((_LENGTH / 2, -0.4), UP, "wind at 90°" if labels else "", length=28)
    if labels:
        for start, end in pairwise(_LINES):
            sketch.dimension((start, _WIDTH), (end, _WIDTH), f"{end - start:g} m", UP)
        sketch.dimension((_LENGTH, 0), (_LENGTH, _WIDTH), f"{_WIDTH:g} m", RIGHT)
        for way, name in ((RIGHT, "X"), (UP, "Y")):
            sketch.force((-2.6, -3), way, name, length=18, colour=BLACK, pull=True)
    return sketch.ax


def sketch_column_offset(section: str = "20x80", *, title: str = "", ax: Axes | None = None) -> Axes:
    """The corner at P5 in plan, with the column's axis set in from the axes of the beams."""
    sides, centre = np.array(geometry.column_sides(section)) / m, geometry.column_axes(section)[4] / m
    half, reach = _BEAM / 2, 1.25
    sketch = Sketch(ax, (-0.85, 1.5), (-0.5, 1.4), title=title, inches=(3.8, 3.2))
    beams = [(-half, -half), (reach, -half), (reach, half), (half, half), (half, reach), (-half, reach)]
    sketch.solid(beams, fill=CONCRETE, width=0.6)
    sketch.rectangle(centre - sides / 2, centre + sides / 2, fill=STRETCHED)
    sketch.centre_line([(reach + 0.1, 0), (0, 0), (0, reach + 0.1)])
    sketch.member([(0, 0), centre], colour=RESPONSE)
    sketch.bars([centre, (0, 0)], size=6)
    offset = float(np.abs(centre).max()) * m / cm
    sketch.dimension((0, 0), centre, f"{offset:g} cm", LEFT if centre[1] else DOWN, offset=18, level=True)
    sketch.note(centre, "axis of the column", 20, length=28)
    sketch.note(centre / 2, "this piece twists", 10, length=30, colour=RESPONSE)
    sketch.note((0, 1.05), "cross beam", RIGHT, length=22)
    sketch.note((0.85, 0), "long beam", DOWN, length=16)
    return sketch.ax


def sketch_elevation(
    case: Case,
    modelling: Modelling = AS_RUN,
    *,
    scale: float = 0.0,
    amplifier: float = 1.0,
    marked: str = "",
    title: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The frame in the plane of the wind, with its characteristic sway magnified `scale` times.

    The wind is multiplied by `amplifier`. `marked` names a column to pick out. Floors are drawn straight.
    """
    levels, axis = geometry.levels(case.storeys) / m, case.wind_deg // 90
    places = geometry.column_axes(case.section)[:, axis] / m
    sway, slopes = (scale * amplifier * part for part in gass_2015.wind_sway(case, modelling))
    shift, width = sway / m, places.max()
    # Room for the arrows, and for a sway that may be far wider than the building.
    right = max(width + shift[-1] + 0.5, width + 4.5)
    sketch = Sketch(ax, (-4.2, right), (-1.6, levels[-1] + 1.0), title=title, inches=(4.5, 3.6))
    draw_frame(sketch, levels, np.unique(places), shift, slopes)
    forces = np.sum(list(gass_2015.wind_forces(case.storeys, case.wind_deg).values()), axis=0)
    reach = 4 * np.tanh(amplifier / 2) * forces / forces.max()
    push_floors(sketch, levels, places.min() + shift - 0.1, reach, LOAD)
    if marked:
        x = places[COLUMNS.index(marked)]
        sketch.line(bent_column(levels, shift, slopes) + np.array([x, 0]), colour=BLACK, width=4)
        sketch.label((x, 0), marked, DOWN, gap=8, size=11)
    return sketch.ax


def sketch_long_side(model: Model, load: str, *, title: str = "", ax: Axes | None = None) -> Axes:
    """Columns P1 to P4 and their beams under the `load` case "G" or "W0", with the movement magnified."""
    check_choice("load", load, ("G", "W0"))
    points, ends = model.frame.coordinates, model.frame.bar_ends
    beams = model.beams[(points[ends[model.beams], 1] > geometry.WIDTH - 1).all(axis=1)]
    bars, along = np.r_[model.columns[:, :4].ravel(), beams], np.linspace(0, 1, 9)
    built = np.linspace(points[ends[bars, 0]], points[ends[bars, 1]], len(along), axis=1)[..., ::2] / m
    moved = model.frame.linear(load).along_bars(along)[bars][..., ::2]
    scale = (1.0 if load == "G" else 1.4) / np.abs(moved).max()
    levels = points[model.heads[:, 0], 2] / m

    sketch = Sketch(ax, (-2.4, _LENGTH + 2), (-1.8, levels[-1] + 1.8), title=title, inches=(4.7, 3.6))
    sketch.line(pen_up(built[:, [0, -1]]), colour=PALE)
    sketch.line(pen_up(built + scale * moved), colour=RESPONSE, width=1.8)
    for name, x in zip(COLUMNS, points[model.heads[0, :4], 0] / m, strict=False):
        sketch.fixed((x, 0))
        sketch.label((x, 0), name, DOWN, gap=8, size=11)
    if load == "G":
        sketch.spread_load(
            (0, levels[-1] + 0.2), (_LENGTH, levels[-1] + 0.2), DOWN, lengths=(14, 14), count=13
        )
    else:
        push_floors(sketch, levels, -0.1, np.full(len(levels), 2.0), LOAD)
    return sketch.ax
