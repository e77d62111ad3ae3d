"""Bending in two planes: the neutral axis of a section, and the check of a corner column."""

from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.columns import DESIGN_METHODS, MINIMUM_READINGS, BiaxialColumn
from thesis_tools.figures.biaxial import moment_axes, plot_load_points
from thesis_tools.figures.biaxial_sketches import sketch_end_moments, sketch_neutral_axis
from thesis_tools.figures.style import BLACK, RED
from thesis_tools.sections import BiaxialRupture, PolygonSection, biaxial_rupture, moment_contour
from thesis_tools.studies.amaral_2000 import corner_column, four_bar_section
from thesis_tools.units import cm2, kN, kNm, m, percent
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer

_SHAPES = ("rectangle 200 × 400", "square 280 × 280", "circle of 320", "L 350 × 350 × 140")


@lru_cache(maxsize=16)
def _section(shape: str, rho: float) -> PolygonSection:
    section = four_bar_section()
    concrete, steel = section.concrete, section.steel
    if shape.startswith("square"):
        section = PolygonSection.rectangle(
            280, 280, cover=40, concrete=concrete, steel=steel, deduct_bars=False
        )
    elif shape.startswith("circle"):
        section = PolygonSection.circle(320, cover=40, concrete=concrete, steel=steel, deduct_bars=False)
    elif shape.startswith("L"):
        outline = [(0, 0), (350, 0), (350, 140), (140, 140), (140, 350), (0, 350)]
        bars = [(x, y, 1) for x, y in ((40, 40), (310, 40), (310, 100), (100, 100), (100, 310), (40, 310))]
        section = PolygonSection(outline, bars, concrete, steel, deduct_bars=False)
    return section.with_steel_area(rho * percent * section.area)


@lru_cache(maxsize=64)
def _contour(shape: str, rho: float, force: float) -> BiaxialRupture:
    return moment_contour(_section(shape, rho), force * kN)


def _draw_neutral_axis(figure: Figure, direction: int, force: int, rho: float, shape: str) -> str:
    section, contour = _section(shape, rho), _contour(shape, rho, force)
    state = biaxial_rupture(section, force * kN, direction)
    left, ax = figure.subplots(1, 2)
    sketch_neutral_axis(section, state, ax=left)
    Mx, My = float(state.Mx) / kNm, float(state.My) / kNm
    moment_axes(ax).plot(contour.My / kNm, contour.Mx / kNm, color=BLACK)
    ax.plot([0, My], [0, Mx], "--o", color=RED, markevery=[1])
    ticks = range(-200, 201, 100)
    ax.set(xlim=(-210, 210), ylim=(-210, 210), xticks=ticks, yticks=ticks, aspect="equal")
    beta = round(np.degrees(np.arctan2(Mx, My))) % 360
    return (
        f"The section bends towards θ = {direction}°, and the load lies towards β = {beta}°.\n"
        f"At rupture Mx = {Mx:z.1f} and My = {My:z.1f} kN·m; the plane turns about pivot {state.pivot}."
    )


def _draw_corner_column(
    figure: Figure,
    length: float,
    force: int,
    My_top: int,
    My_base: int,
    Mx_top: int,
    Mx_base: int,
    diameter: float,
    method: str,
    minimum: str,
) -> str:
    Mx, My = (Mx_top * kNm, Mx_base * kNm), (My_top * kNm, My_base * kNm)
    section = corner_column().section
    column = BiaxialColumn(section, force * kN, length * m, Mx=Mx, My=My, minimum=minimum)
    check = column.check(method, len(section.bars) * np.pi * diameter**2 / 4)
    left, ax = figure.subplots(1, 2, width_ratios=(1.15, 1))
    sketch_end_moments(column, ax=left)
    plot_load_points(column, check, ax=ax).set(xlim=(-200, 200), ylim=(-300, 300))
    verdict = "adequate" if check.utilisation <= 1 else "not adequate"
    outcome = f"Utilisation {check.utilisation:.2f} ({check.governing})"
    if np.isinf(check.utilisation):
        outcome = "It cannot carry this force"
    return (
        f"8 φ {diameter:g} = {check.steel_area / cm2:.1f} cm². Slenderness {column.across_x.slenderness:.0f} "
        f"across x and {column.across_y.slenderness:.0f} across y.\n{outcome}: {verdict} by this method."
    )


neutral_axis_explorer = Explorer(
    _draw_neutral_axis,
    {
        "direction": Slider("direction θ (degrees)", 0, 360, 5, 25),
        "force": Slider("axial force N (kN)", 0, 1500, 50, 500),
        "rho": Slider("steel / gross area (%)", 0.4, 2.4, 0.2, 1.6),
        "shape": Choice("section (mm)", _SHAPES),
    },
    (8.6, 4),
)

corner_column_explorer = Explorer(
    _draw_corner_column,
    {
        "length": Slider("effective length (m)", 2.0, 6.4, 0.1, 4.2),
        "force": Slider("Nd (kN)", 300, 2400, 20, 1260),
        "My_top": Slider("My at the top (kN·m)", -100, 100, 1, 70),
        "My_base": Slider("My at the base (kN·m)", -100, 100, 1, 35),
        "Mx_top": Slider("Mx at the top (kN·m)", -200, 200, 2, 84),
        "Mx_base": Slider("Mx at the base (kN·m)", -200, 200, 2, -42),
        "diameter": Choice("bar diameter (mm)", (20, 10, 12.5, 16, 25)),
        "method": Choice("method", DESIGN_METHODS),
        "minimum": Choice("minimum moment", MINIMUM_READINGS),
    },
    (8.8, 3.7),
)
