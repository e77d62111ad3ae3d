"""Explorers of a slender cantilever."""

from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._errors import InputError
from thesis_tools.columns import EquilibriumPath, general_method_moment, rule_1978, standard_column
from thesis_tools.figures.moment_curvature import plot_standard_column
from thesis_tools.figures.style import BLACK, BLUE, GREEN, ORANGE, PALE, PURPLE
from thesis_tools.sections import moment_curvature
from thesis_tools.studies.amaral_2000 import one_pass, table_curvature
from thesis_tools.studies.amaral_2000._assumptions import effective_length
from thesis_tools.units import per_mille
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.amaral_2000._shared import CREEP, NU, OMEGA, SLENDERNESS, loaded_section

_STEPS = 20
_STANDARD_TABLES = {0.0: ("5.1", "5.2"), 2.0: ("5.3", "5.4")}


def _draw_construction(figure: Figure, slenderness: float, nu: float, omega: float, creep: float) -> str:
    section, force = loaded_section(omega, nu, creep)
    length = float(effective_length(section, slenderness))
    ax = plot_standard_column(section, force, length, ax=figure.subplots())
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
    if critical.first_order_moment == 0:
        return "The line lies above the whole curve: the axial force alone makes this column buckle."
    return (
        f"μ₁ = {critical.first_order_moment / section.unit_moment:.3f} at h/r = "
        f"{critical.curvature * section.h / per_mille:.2f} ‰; it fails by {critical.mode}."
    )


@lru_cache(maxsize=16)
def _path(
    omega: float, nu: float, slenderness: float, beta: float, creep: float
) -> tuple[EquilibriumPath, str]:
    section, force = loaded_section(omega, nu, creep)
    length = effective_length(section, slenderness)
    failure = general_method_moment(section, force, length, moment_ratio=beta, support="cantilever")
    return failure.path(steps=_STEPS), str(failure.mode)


def _draw_limit_point(
    figure: Figure, step: int, beta: float, slenderness: float, nu: float, omega: float, creep: float
) -> str:
    section, force = loaded_section(omega, nu, creep)
    path, mode = _path(omega, nu, slenderness, beta, creep)
    curve, hers = moment_curvature(section, force), one_pass(omega, nu, slenderness, beta=beta, creep=creep)
    reach = slenderness**2 / 120
    sway = reach * curve.curvature * section.h
    standard, mu1 = (
        curve.moment / section.unit_moment - nu * sway,
        path.first_order_moment / section.unit_moment,
    )

    paths, shape, moments = figure.subplots(1, 3, width_ratios=(5, 2, 3))
    paths.plot(path.deflection / section.h, mu1, color=BLACK, label="general")
    paths.plot(sway, standard, "--", color=BLUE, label="standard column")
    paths.plot(reach * hers.curvature, hers.first_order_moment, ":", color=ORANGE, label="one-pass")
    paths.plot(path.deflection[step] / section.h, mu1[step], "o", color=BLACK, clip_on=False)
    highest = max(mu1.max(), standard.max(), hers.capacity, 0.01)
    paths.set(xlim=(0, None), ylim=(0, 1.08 * highest), xlabel="tip deflection a/h")
    paths.set(ylabel="first-order moment μ₁ at the base")
    paths.legend(loc="lower center")

    state = path.shapes[step]
    height = state.height / state.height[-1]
    first, total = state.first_order_moment / section.unit_moment, state.total_moment / section.unit_moment
    shape.plot(state.deflection / section.h, height, color=BLACK)
    widest = max(float(np.max(path.deflection / section.h)), 0.01)
    shape.set(xlim=(-0.05 * widest, 1.1 * widest), ylim=(0, 1), xlabel="deflection / h", ylabel="height / l")
    moments.fill_betweenx(height, first, total, color=PALE, label="μ₂")
    moments.plot(first, height, "--", color=BLACK, label="μ₁")
    moments.plot(total, height, color=BLACK, label="total")
    strength = float(curve.moment.max() / section.unit_moment)
    moments.axvline(strength, color=PURPLE, linestyle="-.", label="rupture")
    moments.set(xlim=(0, 1.1 * strength), ylim=(0, 1), yticks=[], xlabel="moment μ")
    moments.legend(loc="upper right", fontsize=8, framealpha=1)

    others = f"standard column {max(standard.max(), 0):.3f}, one-pass {hers.capacity:.3f}"
    if mu1.max() <= 0:
        return f"The axial force alone makes this column buckle. Largest μ₁: general 0, {others}."
    branch = (
        "rising"
        if step < path.peak
        else "falling"
        if step > path.peak and mode == "instability"
        else "failure"
    )
    return (
        f"Largest μ₁: general {mu1.max():.3f} ({mode}), {others}.\n"
        f"This state ({branch}): μ₁ = {mu1[step]:.3f}; "
        f"the base is at {100 * total[0] / strength:.0f} % of its strength."
    )


construction_explorer = Explorer(
    _draw_construction, {"slenderness": SLENDERNESS, "nu": NU, "omega": OMEGA, "creep": CREEP}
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
    (9.5, 3.8),
)
