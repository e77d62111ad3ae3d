"""Explorers of what the dissertation prints: its search, its tables and its examples."""

from functools import cache, lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools.figures.cantilever_sketches import sketch_first_order_moments, sketch_plane_of_bending
from thesis_tools.figures.moment_curvature import CURVATURE_LABEL
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED
from thesis_tools.sections import moment_curvature
from thesis_tools.studies.amaral_2000 import (
    AXES,
    STUDY,
    TABLES,
    carried_moments,
    coarse_search,
    describe,
    example,
    read_example,
    replay_table,
)
from thesis_tools.tables import bundled
from thesis_tools.units import cm2, kNm, m, per_mille, percent
from thesis_tools.widgets import Choice, Explorer, Slider, Switch
from thesis_tools.widgets.amaral_2000._shared import (
    CREEP,
    NU,
    OMEGA,
    SLENDERNESS,
    draw_cantilever,
    loaded_section,
)

_replayed = cache(replay_table)
_STEEL_AREAS = np.linspace(0, 340, 18) * cm2
_LOOKS = {
    "1978 rule": (GREEN, "-."),
    "standard column": (BLUE, "--"),
    "one-pass": (ORANGE, ":"),
    "general": (BLACK, "-"),
}


def _draw_search(
    figure: Figure,
    trials: int,
    tolerance: float | str,
    slenderness: float,
    nu: float,
    omega: float,
    creep: float,
) -> str:
    section, force = loaded_section(omega, nu, creep)
    chosen = None if isinstance(tolerance, str) else tolerance
    search = coarse_search(omega, nu, slenderness, creep=creep, tolerance=chosen)
    curve = moment_curvature(section, force, samples=400)
    curvature = curve.curvature * section.h
    mu1 = curve.moment / section.unit_moment - nu * slenderness**2 / 120 * curvature
    shown = np.array(search.trials[:trials]).reshape(-1, 2) / [per_mille, 1]
    column, whole, close = figure.subplots(1, 3, width_ratios=(2.6, 4, 3))
    latest_curvature, latest_mu1 = shown[-1] if len(shown) else (0, 0)
    sway = slenderness**2 / 120 * latest_curvature * per_mille * section.h
    draw_cantilever(column, section, nu, latest_mu1, float(sway))
    for ax in (whole, close):
        ax.plot(curvature / per_mille, mu1, color=GREY, label="exact")
        ax.plot(*shown.T, "o", color=BLUE, markersize=4, label="her trials")
        ax.plot(*shown[-1:].T, "o", color=BLACK, markersize=10, fillstyle="none", label="latest trial")
        if not search.blank:
            ax.axvline(search.critical / per_mille, color=ORANGE, linestyle="--", label="her critical")
            ax.axvline(search.ultimate / per_mille, color=PURPLE, linestyle=":", label="her “último”")
        ax.set(xlabel=CURVATURE_LABEL)
    whole.set(ylabel="first-order moment μ₁")
    figure.legend(*whole.get_legend_handles_labels(), loc="outside lower right", ncols=5)
    centre = search.critical / per_mille
    close.set(xlim=(centre - 0.4, centre + 0.4), title="near the peak")
    close.set_ylim(search.first_order_moment - 0.01, search.first_order_moment + 0.005)
    exact = f"Exact: μ₁ = {max(mu1.max(), 0):.4f} at h/r = {curvature[mu1.argmax()] / per_mille:.3f} ‰."
    if search.blank:
        return f"Her search finds no peak, so the cell is blank. {exact}"
    return (
        f"After {len(search.trials)} trials: critical h/r = {centre:.3f} ‰ "
        f"(μ₁ = {search.first_order_moment:.4f}), “último” {search.ultimate / per_mille:.3f} ‰.\n{exact}"
    )


def _draw_table(figure: Figure, table: str) -> str:
    cells, about = _replayed(table), describe(table)
    gap, legible = (cells["h_over_r"] - cells["replayed"]).abs(), cells["damage"].isin(["", "garbled"])
    exact, near = gap <= 1e-6, gap <= 0.05 * cells["h_over_r"]
    kinds = (
        ("to the last digit", legible & exact, "s", BLUE),
        ("within 5 %", legible & near & ~exact, "o", ORANGE),
        ("further off", legible & gap.notna() & ~near & ~exact, "^", RED),
        ("lost or unreadable", ~legible, "x", BLACK),
        ("blank", legible & gap.isna(), ".", "0.75"),
    )
    # A block of six values of nu for each omega, with a gap between blocks.
    x, y = (70 * (1 - cells["omega"]) + 10 * (1 - cells["nu"])).to_numpy(), cells["slenderness"].to_numpy()
    column, ax = figure.subplots(1, 2, width_ratios=(1, 4.2))
    # The standard column takes no notice of the diagram, and her examples use it with a uniform one.
    sketch_first_order_moments(1 if about["method"] == "standard" else about["beta"], height="", ax=column)
    for name, chosen, marker, colour in kinds:
        ax.plot(x[chosen], y[chosen], marker, color=colour, markersize=5, label=name)
    ax.set_xticks(7 * np.arange(10) + 2.5, [f"{omega / 10:.1f}" for omega in range(10, 0, -1)])
    ax.set(xlim=(-1, 69), ylabel="slenderness λ", xlabel="steel ω; within a block, ν falls from 1.0 to 0.5")
    ax.grid(False)
    figure.legend(loc="outside upper center", ncols=5, handletextpad=0.1)
    model = "standard column" if about["method"] == "standard" else f"one-pass model, β = {about['beta']:g}"
    point = "critical" if about["point"] == "critical" else "“último”"
    counts = ", ".join(f"{chosen.sum()} {name}" for name, chosen, *_ in kinds)
    return (
        f"Table {table}: {point} h/r, {model}, φ = {about['creep']:g}.\n"
        f"Its cells against her search, repeated: {counts}."
    )


@lru_cache(maxsize=64)
def _carried(number: int, axis: str, printed_arm: bool, creep: float) -> dict[str, Array]:
    return carried_moments(read_example(number, axis, printed_arm, creep), _STEEL_AREAS)


@cache
def _printed_steel(number: int) -> float:
    steps = bundled(STUDY, "example_results")
    return float(steps.loc[(steps["example"] == number) & (steps["quantity"] == "As"), "printed"].iloc[-1])


def _draw_audit(figure: Figure, number: int, axis: str, true_arm: bool, creep: float) -> str:
    case = example(number)
    printed_arm = not true_arm or case.printed_arm in (0, case.height)
    column = read_example(number, axis, printed_arm, creep)
    elevation, plan, ax = figure.subplots(1, 3, width_ratios=(2.7, 2, 5))
    applied = column.first_order_moment
    sketch_first_order_moments(
        column.beta, height=f"{case.height / m:g} m", base=f"{applied / kNm:.0f} kN·m", ax=elevation
    )
    swaying = case.section("strong" if axis == "strong" else "weak")
    sketch_plane_of_bending(
        swaying, resisting_depth=case.long_side if axis == "as printed" else None, ax=plan
    )

    needed = {}
    for method, moments in _carried(number, axis, printed_arm, creep).items():
        colour, line = _LOOKS[method]
        ax.plot(_STEEL_AREAS / cm2, moments / kNm, line, color=colour, label=method)
        needed[method] = float(np.interp(applied, moments, _STEEL_AREAS))
    ax.axhline(applied / kNm, color=RED, linewidth=1)
    ax.plot(_printed_steel(number), applied / kNm, "o", color=RED, label="applied moment, printed steel")
    ax.set(
        xlim=(0, 320),
        ylim=(0, 1100),
        xlabel="total steel As (cm²)",
        ylabel="largest first-order moment (kN·m)",
    )
    ax.legend(loc="lower right", fontsize=8)
    reading = "mixed axes" if axis == "as printed" else f"{axis} axis"
    areas = ", ".join(f"{method} {area / cm2:.0f}" for method, area in needed.items())
    share = needed["general"] / column.section.area / percent
    return (
        f"Example {number}, {reading}. Steel needed, in cm²: {areas}.\n"
        f"By the general method, on the design curve, that is {share:.1f} % of the section."
    )


search_explorer = Explorer(
    _draw_search,
    {
        "trials": Slider("trials shown", 1, 60, 1, 60),
        "tolerance": Choice("tolerance", ("hers", 0.0001, 0.001, 0.01, 0.05)),
        "slenderness": SLENDERNESS,
        "nu": NU,
        "omega": OMEGA,
        "creep": CREEP,
    },
    (9, 3.8),
)

table_explorer = Explorer(_draw_table, {"table": Choice("table", TABLES)}, (9, 3))

example_auditor = Explorer(
    _draw_audit,
    {
        "number": Choice("example", (1, 2, 3)),
        "axis": Choice("axis of bending", AXES),
        "true_arm": Switch("true lever arm (Example 3)"),
        "creep": CREEP,
    },
    (9, 3.8),
)
