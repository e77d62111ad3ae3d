"""Explorers of one section, and the design chart."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from thesis_tools.columns import column_steel
from thesis_tools.figures.curvature_sketches import sketch_compressed_zone
from thesis_tools.figures.design_charts import ChartCurves, chart_curves, draw_chart
from thesis_tools.figures.moment_curvature import plot_domains, plot_moment_curvature, plot_stresses
from thesis_tools.figures.style import BLACK, BLUE, PALE, RED
from thesis_tools.sections import (
    BarLayer,
    RectangularSection,
    StrainState,
    required_steel,
    rupture,
    rupture_diagram,
    section_forces,
    squash_load,
    state_at_curvature,
)
from thesis_tools.studies.amaral_2000 import effective_length, table_section
from thesis_tools.units import per_mille, percent
from thesis_tools.widgets import Choice, Explorer, Slider
from thesis_tools.widgets.amaral_2000._shared import CREEP, NU, OMEGA, loaded_section

_STEEL_CLASS = Choice("steel class", ("A", "B"))
_COLOURS = "The section is not to scale. Its compressed concrete is blue, and yielding bars are red."


def _draw_domains(figure: Figure, nu: float, omega: float, steel_class: str) -> str:
    section = table_section(omega)
    section = replace(section, steel=replace(section.steel, steel_class=steel_class))
    drawing, left, right = figure.subplots(1, 3, width_ratios=(1.5, 3, 2.2))
    diagram = rupture_diagram(section)
    nus = np.asarray(diagram.axial_force / section.unit_force)
    right.plot(diagram.moment / section.unit_moment, nus, color=BLUE)
    right.set(xlim=(0, None), xlabel="moment μ at rupture", ylabel="axial force ν")
    if not nus.min() <= nu <= nus.max():
        sketch_compressed_zone(section, section_forces(section, 0, 0), ax=drawing).set_aspect("auto")
        plot_domains(section, ax=left).set(xlim=(-12, 5), xticks=[-10, -5, 0, 5])
        right.axhline(nu, color=RED, linestyle="--")
        return f"No plane carries ν = {nu:g}: this section takes from {nus.min():.2f} to {nus.max():.2f}."
    state = rupture(section, nu * section.unit_force)
    sketch_compressed_zone(section, state, ax=drawing).set_aspect("auto")
    plot_domains(section, state, ax=left).set(xlim=(-12, 5), xticks=[-10, -5, 0, 5])
    mu = state.moment / section.unit_moment
    right.plot(mu, nu, "o", color=BLACK, clip_on=False)
    bottom = state.strain_at(section.layers[-1].depth) / per_mille
    return (
        f"Domain {state.domain}; the limit is {state.limit}. Top face {state.top_strain / per_mille:.2f} ‰, "
        f"bottom bars {bottom:.2f} ‰, μ = {abs(mu):.3f}.\n{_COLOURS}"
    )


def _draw_section(figure: Figure, share: float, nu: float, omega: float, creep: float) -> str:
    section, force = loaded_section(omega, nu, creep)
    last = rupture(section, force)
    state = state_at_curvature(section, force, share * percent * last.curvature)
    drawing, strains, stresses, curve = figure.subplots(1, 4, width_ratios=(1.9, 2.4, 2.7, 4))
    sketch_compressed_zone(section, state, ax=drawing).set_aspect("auto")
    _plot_strains(section, state, strains)
    plot_stresses(section, state, ax=stresses).set(ylabel="", yticks=[])
    plot_moment_curvature(section, force, ax=curve)
    curvature, mu = state.curvature * section.h / per_mille, state.moment / section.unit_moment
    curve.plot(curvature, mu, "o", color=BLACK, markersize=9, fillstyle="none", clip_on=False)
    curve.set(xlim=(0, None), ylim=(0, None))
    return (
        f"h/r = {curvature:.2f} ‰, μ = {abs(mu):.3f}. "
        f"Rupture at {last.curvature * section.h / per_mille:.2f} ‰, "
        f"in domain {last.domain} ({last.limit}).\n{_COLOURS}"
    )


def _plot_strains(section: RectangularSection, state: StrainState, ax: Axes) -> None:
    faces = np.asarray(state.strain_at(np.array([0, section.h]))) / per_mille
    ax.fill_betweenx([0, 1], faces, color=PALE)
    ax.plot(faces, [0, 1], color=BLACK)
    ax.set(xlim=(min(-4, faces[1]), max(4, faces[0])), ylim=(1.04, -0.04), yticks=[], xlabel="strain (‰)")


def _chart_section(cover: float, steel_class: str, creep: float) -> RectangularSection:
    section = table_section(0, creep=creep)
    layers = [BarLayer(0, depth * section.h) for depth in (cover, 1 - cover)]
    return replace(section, layers=layers, steel=replace(section.steel, steel_class=steel_class))


@lru_cache(maxsize=32)
def _chart(cover: float, steel_class: str, creep: float, slenderness: float, method: str) -> ChartCurves:
    return chart_curves(_chart_section(cover, steel_class, creep), slenderness, method)


def _draw_chart(
    figure: Figure,
    nu: float,
    mu: float,
    cover: float,
    steel_class: str,
    slenderness: float,
    creep: float,
    method: str,
) -> str:
    section = _chart_section(cover, steel_class, creep)
    drawing, ax = figure.subplots(1, 2, width_ratios=(1, 3.6))
    draw_chart(_chart(cover, steel_class, creep, slenderness, method), ax)
    ax.plot(mu, nu, "o", color=RED)
    ax.set(xlim=(0, max(ax.get_xlim()[1], 1.05 * mu)), ylim=(0, max(ax.get_ylim()[1], 1.05 * nu)))
    actions = nu * section.unit_force, mu * section.unit_moment
    if slenderness == 0:
        area = required_steel(section, *actions)
    else:
        area = column_steel(section, *actions, effective_length(section, slenderness), method=method)
    if math.isinf(area):
        drawing.set_axis_off()
        return f"No steel that fits will carry ν = {nu:g} and μ = {mu:g}."
    section = section.with_steel_area(area)
    sketch_compressed_zone(
        section, rupture(section, min(actions[0], float(squash_load(section)))), ax=drawing
    )
    return (
        f"ν = {nu:g} and μ = {mu:g} need ω = {section.mechanical_ratio:.3f}, which with C20 is "
        f"{area / section.area / percent:.1f} % of steel.\n"
        "That section is drawn at rupture, with its yielding bars in red."
        + ("\nThe deflections come from the design curve (0.85 fcd), as in Amaral." if slenderness else "")
    )


domain_explorer = Explorer(
    _draw_domains,
    {"nu": Slider("axial force ν", -0.5, 1.35, 0.01, 0.6), "omega": OMEGA, "steel_class": _STEEL_CLASS},
    (9, 3.8),
)

section_explorer = Explorer(
    _draw_section,
    {"share": Slider("curvature (% of rupture)", 0, 100, 2, 50), "nu": NU, "omega": OMEGA, "creep": CREEP},
    (9, 3.4),
)

chart_explorer = Explorer(
    _draw_chart,
    {
        "nu": Slider("axial force ν", 0.02, 2.0, 0.02, 0.88),
        "mu": Slider("moment μ", 0.0, 0.7, 0.01, 0.26),
        "cover": Slider("bars from the face, d′/h", 0.05, 0.25, 0.01, 0.1),
        "steel_class": _STEEL_CLASS,
        "slenderness": Slider("slenderness λ", 0, 140, 5, 0),
        "creep": CREEP,
        "method": Choice("method if slender", ("standard", "general")),
    },
    (8.6, 4.4),
)
