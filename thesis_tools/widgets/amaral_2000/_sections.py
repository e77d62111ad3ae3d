"""Explorers of one section, and the design chart."""

import math
from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.columns import column_steel
from thesis_tools.figures.design_charts import plot_design_chart
from thesis_tools.figures.moment_curvature import plot_domains, plot_moment_curvature, plot_stresses
from thesis_tools.figures.style import BLACK, BLUE, RED
from thesis_tools.sections import BarLayer, required_steel, rupture, rupture_diagram, state_at_curvature
from thesis_tools.studies.amaral_2000 import table_section
from thesis_tools.studies.amaral_2000._assumptions import effective_length
from thesis_tools.units import per_mille, percent
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.amaral_2000._shared import CREEP, NU, OMEGA, loaded_section

_STEEL_CLASS = Choice("steel class", ("A", "B"))


def _draw_domains(figure: Figure, nu: float, omega: float, steel_class: str) -> str:
    section = table_section(omega)
    section = replace(section, steel=replace(section.steel, steel_class=steel_class))
    left, right = figure.subplots(1, 2, width_ratios=(3, 2))
    diagram = rupture_diagram(section)
    nus = np.asarray(diagram.axial_force / section.unit_force)
    right.plot(diagram.moment / section.unit_moment, nus, color=BLUE)
    right.set(xlim=(0, None), xlabel="moment μ at rupture", ylabel="axial force ν")
    if not nus.min() <= nu <= nus.max():
        plot_domains(section, ax=left)
        right.axhline(nu, color=RED, linestyle="--")
        return f"No plane carries ν = {nu:g}: this section takes from {nus.min():.2f} to {nus.max():.2f}."
    state = rupture(section, nu * section.unit_force)
    plot_domains(section, state, ax=left)
    mu = state.moment / section.unit_moment
    right.plot(mu, nu, "o", color=BLACK, clip_on=False)
    bottom = state.strain_at(section.layers[-1].depth) / per_mille
    return (
        f"Domain {state.domain}, limit: {state.limit}. Top face {state.top_strain / per_mille:.2f} ‰, "
        f"bottom bars {bottom:.2f} ‰, μ = {abs(mu):.3f}."
    )


def _draw_section(figure: Figure, share: float, nu: float, omega: float, creep: float) -> str:
    section, force = loaded_section(omega, nu, creep)
    last = rupture(section, force)
    state = state_at_curvature(section, force, share * percent * last.curvature)
    strains, stresses, curve = figure.subplots(1, 3, width_ratios=(4, 3, 4))
    plot_domains(section, state, ax=strains)
    plot_stresses(section, state, ax=stresses).set(ylabel="", yticks=[])
    plot_moment_curvature(section, force, ax=curve)
    curvature, mu = state.curvature * section.h / per_mille, state.moment / section.unit_moment
    curve.plot(curvature, mu, "o", color=BLACK, markersize=9, fillstyle="none", label="this plane")
    curve.set(xlim=(0, None), ylim=(0, None))
    curve.legend(loc="lower right", fontsize=8)
    return (
        f"h/r = {curvature:.2f} ‰, μ = {abs(mu):.3f}. "
        f"Rupture at {last.curvature * section.h / per_mille:.2f} ‰, in domain {last.domain} ({last.limit})."
    )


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
    section = table_section(0, creep=creep)
    layers = [BarLayer(0, depth * section.h) for depth in (cover, 1 - cover)]
    section = replace(section, layers=layers, steel=replace(section.steel, steel_class=steel_class))
    ax = plot_design_chart(section, slenderness=slenderness, method=method, ax=figure.subplots())
    ax.plot(mu, nu, "o", color=RED)
    ax.set(xlim=(0, max(ax.get_xlim()[1], 1.05 * mu)), ylim=(0, max(ax.get_ylim()[1], 1.05 * nu)))
    actions = nu * section.unit_force, mu * section.unit_moment
    if slenderness == 0:
        area = required_steel(section, *actions)
    else:
        area = column_steel(section, *actions, effective_length(section, slenderness), method=method)
    if math.isinf(area):
        return f"No steel that fits will carry ν = {nu:g} and μ = {mu:g}."
    omega = section.with_steel_area(area).mechanical_ratio
    share = area / section.area / percent
    return f"ν = {nu:g} and μ = {mu:g} need ω = {omega:.3f}, which with C20 is {share:.1f} % of steel."


domain_explorer = Explorer(
    _draw_domains,
    {"nu": Slider("axial force ν", -0.5, 1.35, 0.01, 0.6), "omega": OMEGA, "steel_class": _STEEL_CLASS},
)

section_explorer = Explorer(
    _draw_section,
    {"share": Slider("curvature (% of rupture)", 0, 100, 2, 50), "nu": NU, "omega": OMEGA, "creep": CREEP},
    (9.5, 3.8),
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
    (7.5, 4.8),
)
