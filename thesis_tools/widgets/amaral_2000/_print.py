"""Explorers of what the dissertation prints: its search, its tables and its examples."""

from functools import cache, lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.moment_curvature import CURVATURE_LABEL
from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE, PURPLE, RED
from thesis_tools.sections import moment_curvature
from thesis_tools.studies.amaral_2000 import audit_example, coarse_search, replay_table
from thesis_tools.studies.amaral_2000._assumptions import STUDY
from thesis_tools.studies.amaral_2000._examples import AXES
from thesis_tools.studies.amaral_2000._tables import TABLES, describe
from thesis_tools.tables import bundled
from thesis_tools.units import per_mille
from thesis_tools.widgets._controls import Choice, Slider, Switch
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.amaral_2000._shared import CREEP, NU, OMEGA, SLENDERNESS, loaded_section

_replayed = cache(replay_table)
_audited = lru_cache(maxsize=64)(audit_example)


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
    whole, close = figure.subplots(1, 2)
    for ax in (whole, close):
        ax.plot(curvature / per_mille, mu1, color=GREY, label="converged")
        ax.plot(*shown.T, "o", color=BLUE, markersize=4, label="her trials")
        ax.plot(*shown[-1:].T, "o", color=BLACK, markersize=10, fillstyle="none", label="latest trial")
        if not search.blank:
            ax.axvline(search.critical / per_mille, color=ORANGE, linestyle="--", label="her critical")
            ax.axvline(search.ultimate / per_mille, color=PURPLE, linestyle=":", label="her “último”")
        ax.set(xlabel=CURVATURE_LABEL, ylabel="first-order moment μ₁")
    whole.legend(loc="best", fontsize=8)
    centre = search.critical / per_mille
    close.set(xlim=(centre - 0.4, centre + 0.4), title="near the peak")
    close.set_ylim(search.first_order_moment - 0.01, search.first_order_moment + 0.005)
    converged = f"Converged: μ₁ = {max(mu1.max(), 0):.4f} at h/r = {curvature[mu1.argmax()]:.6f}."
    if search.blank:
        return f"Her search finds no peak, so the cell is blank. {converged}"
    return (
        f"After {len(search.trials)} trials: critical {search.critical:.6f} "
        f"(μ₁ = {search.first_order_moment:.4f}), “último” {search.ultimate:.6f}.\n{converged}"
    )


def _draw_table(figure: Figure, table: str) -> str:
    cells, about = _replayed(table), describe(table)
    gap, legible = (cells["h_over_r"] - cells["replayed"]).abs(), cells["damage"] == ""
    exact, near = gap <= 1e-6, gap <= 0.05 * cells["h_over_r"]
    kinds = (
        ("to the last digit", legible & exact, "s", BLUE),
        ("within 5 %", legible & near & ~exact, "o", ORANGE),
        ("further off", legible & gap.notna() & ~near & ~exact, "^", RED),
        ("damaged text", ~legible, "x", BLACK),
        ("blank", legible & gap.isna(), ".", "0.75"),
    )
    # A block of six values of nu for each omega, with a gap between blocks.
    x = 70 * (1 - cells["omega"]) + 10 * (1 - cells["nu"])
    ax = figure.subplots()
    for name, chosen, marker, colour in kinds:
        label = f"{name} ({chosen.sum()})"
        ax.plot(x[chosen], cells["slenderness"][chosen], marker, color=colour, markersize=6, label=label)
    ax.set_xticks(7 * np.arange(10) + 2.5, [f"{omega / 10:.1f}" for omega in range(10, 0, -1)])
    ax.set(xlim=(-1, 69), ylabel="slenderness λ", xlabel="steel ω; within a block, ν falls from 1.0 to 0.5")
    ax.grid(False)
    figure.legend(loc="outside upper center", ncols=5, handletextpad=0.1)
    model = "standard column" if about["method"] == "standard" else f"one-pass model, β = {about['beta']:g}"
    point = "critical" if about["point"] == "critical" else "“último”"
    return f"Table {table} against the replay: {point} h/r, {model}, φ = {about['creep']:g}."


def _draw_audit(figure: Figure, number: int, axis: str, true_arm: bool, creep: float) -> str:
    steel = _audited(number, axis=axis, printed_arm=not true_arm, creep=creep)
    results = bundled(STUDY, "example_results")
    printed = results.loc[(results["example"] == number) & (results["quantity"] == "As"), "printed"]
    ax = figure.subplots()
    ax.bar_label(
        ax.barh(steel.index, steel["As_cm2"], color=BLUE, height=0.6),
        fmt="%.0f",
        label_type="center",
        color="white",
    )
    ax.vlines(printed.unique(), -0.5, 3.5, color=BLACK, linestyle="--", label="printed answers")
    ax.set(xlim=(0, 320), ylim=(3.5, -0.5), xlabel="steel required As (cm²)")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    general, reading = steel.loc["general"], "mixed axes" if axis == "as printed" else f"{axis} axis"
    return (
        f"Example {number}, {reading}: the general method needs {general['As_cm2']:.0f} cm², "
        f"{general['steel_pct']:.1f} % of the section."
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
)

table_explorer = Explorer(_draw_table, {"table": Choice("table", TABLES)}, (9, 2.8))

example_auditor = Explorer(
    _draw_audit,
    {
        "number": Choice("example", (1, 2, 3)),
        "axis": Choice("axis of bending", AXES),
        "true_arm": Switch("true lever arm (Example 3)"),
        "creep": CREEP,
    },
    (8, 2.8),
)
