"""Explorers of a slender cantilever."""

from functools import lru_cache
from typing import NamedTuple

from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.columns import EquilibriumPath, general_method_moment, rule_1978, standard_column
from thesis_tools.figures.moment_curvature import plot_standard_column
from thesis_tools.figures.style import BLACK, BLUE, GREEN, ORANGE, PALE, PURPLE
from thesis_tools.sections import moment_curvature
from thesis_tools.studies.amaral_2000 import effective_length, one_pass, table_curvature
from thesis_tools.units import per_mille
from thesis_tools.widgets import Explorer, Slider
from thesis_tools.widgets.amaral_2000._shared import (
    CREEP,
    NU,
    OMEGA,
    SLENDERNESS,
    draw_cantilever,
    loaded_section,
)

_STEPS = 20
_STANDARD_TABLES = {0.0: ("5.1", "5.2"), 2.0: ("5.3", "5.4")}


def _draw_construction(figure: Figure, slenderness: float, nu: float, omega: float, creep: float) -> str:
    section, force = loaded_section(omega, nu, creep)
    length = float(effective_length(section, slenderness))
    column, ax = figure.subplots(1, 2, width_ratios=(1, 2.6))
    plot_standard_column(section, force, length, ax=ax)
    by_rule = float(rule_1978(section, force, 0, length).curvature * section.h / per_mille)
    ax.axvline(by_rule, color=GREEN, linestyle=":", label="curvature of the 1978 rule")
    marks = zip(
        _STANDARD_TABLES.get(creep, ()), ("critical", "“último”"), "^s", (ORANGE, PURPLE), strict=False
    )
    shown = [by_rule]
    for table, name, marker, colour in marks:
        try:
            printed = table_curvature(table, omega, nu, slenderness) / per_mille
        except InputError:  # Outside her grid, blank or damaged: there is nothing to mark.
            continue
        ax.plot(printed, 0, marker, color=colour, markersize=9, clip_on=False, label=f"{name}, Table {table}")
        shown.append(printed)
    ax.set_xlim(0, max(ax.get_xlim()[1], 1.05 * max(shown)))
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    critical = standard_column(section, force, length)
    mu1, sway = (
        float(critical.first_order_moment / section.unit_moment),
        float(critical.second_order_moment / force),
    )
    draw_cantilever(column, section, nu, mu1, sway)
    if critical.first_order_moment == 0:
        return "The line lies above the whole curve: the axial force alone makes this column buckle."
    return (
        f"The largest μ₁ is {mu1:.3f}, at h/r = {critical.curvature * section.h / per_mille:.2f} ‰. "
        f"The column then has e = {mu1 / nu * section.h:.0f} mm and a = {sway:.0f} mm, "
        f"and fails by {critical.mode}."
    )


class _Paths(NamedTuple):
    """mu_1 against a / h by three models, with the general method's states."""

    general: EquilibriumPath
    mode: str
    standard: tuple[Array, Array]
    one_pass: tuple[Array, Array]
    strength: float


@lru_cache(maxsize=16)
def _paths(omega: float, nu: float, slenderness: float, beta: float, creep: float) -> _Paths:
    section, force = loaded_section(omega, nu, creep)
    length = effective_length(section, slenderness)
    failure = general_method_moment(section, force, length, moment_ratio=beta, support="cantilever")
    curve, hers = moment_curvature(section, force), one_pass(omega, nu, slenderness, beta=beta, creep=creep)
    mu, sway = curve.moment / section.unit_moment, slenderness**2 / 120 * curve.curvature * section.h
    return _Paths(
        general=failure.path(steps=_STEPS, stations=21),
        mode=str(failure.mode),
        standard=(sway, mu - nu * sway),
        one_pass=(slenderness**2 / 120 * hers.curvature, hers.first_order_moment),
        strength=float(mu.max()),
    )


def _draw_limit_point(
    figure: Figure, step: int, beta: float, slenderness: float, nu: float, omega: float, creep: float
) -> str:
    section, _ = loaded_section(omega, nu, creep)
    paths = _paths(omega, nu, slenderness, beta, creep)
    path, state = paths.general, paths.general.shapes[step]
    mu1 = path.first_order_moment / section.unit_moment
    standard, hers = (max(float(moments.max()), 0) for _, moments in (paths.standard, paths.one_pass))

    column, moments, graph = figure.subplots(1, 3, width_ratios=(3, 2.6, 5))
    draw_cantilever(column, section, nu, beta * mu1[step], state.deflection, pushed=beta < 1)
    column.set(aspect="auto", ylim=(0, 1.25))

    height = state.height / state.height[-1]
    first, total = state.first_order_moment / section.unit_moment, state.total_moment / section.unit_moment
    moments.fill_betweenx(height, first, total, color=PALE)
    moments.plot(first, height, "--", color=BLACK)
    moments.plot(total, height, color=BLACK)
    moments.axvline(paths.strength, color=PURPLE, linestyle="-.")
    moments.text(paths.strength, 1.15, "strength  ", color=PURPLE, ha="right")
    moments.set(
        xlim=(0, 1.1 * paths.strength), ylim=(0, 1.25), yticks=[], xlabel="μ₁ (dashed), total μ (solid)"
    )

    graph.plot(path.deflection / section.h, mu1, color=BLACK, label="general method")
    graph.plot(*paths.standard, "--", color=BLUE, label="standard column")
    graph.plot(*paths.one_pass, ":", color=ORANGE, label="one pass")
    graph.plot(path.deflection[step] / section.h, mu1[step], "o", color=BLACK, clip_on=False)
    graph.set(
        xlim=(0, None), ylim=(0, 1.08 * max(mu1.max(), standard, hers, 0.01)), xlabel="top deflection a/h"
    )
    graph.set(ylabel="first-order moment μ₁ at the base")
    graph.legend(loc="lower right")

    others = f"standard column {standard:.3f}, one pass {hers:.3f}"
    if mu1.max() <= 0:
        return f"The axial force alone makes this column buckle. Largest μ₁: general method 0, {others}."
    used = 100 * total[0] / paths.strength
    falling = step > path.peak and paths.mode == "instability"
    place = "Before the peak" if step < path.peak else "After the peak" if falling else "At failure"
    return (
        f"Largest μ₁: general method {mu1.max():.3f} ({paths.mode}), {others}.\n"
        f"{place}, μ₁ = {mu1[step]:.3f} and the base uses {used:.0f} % of its strength."
    )


construction_explorer = Explorer(
    _draw_construction, {"slenderness": SLENDERNESS, "nu": NU, "omega": OMEGA, "creep": CREEP}, (9, 3.8)
)

limit_point_explorer = Explorer(
    _draw_limit_point,
    {
        "step": Slider(f"step (failure at {_STEPS})", 0, 2 * _STEPS, 1, _STEPS),
        "beta": Slider("top / base moment β", 0.0, 1.0, 0.1, 1.0),
        "slenderness": SLENDERNESS,
        "nu": NU,
        "omega": OMEGA,
        "creep": CREEP,
    },
    (9, 3.8),
)
