"""The explorers of Lima (2001), chapter 3 and Annex D."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE
from thesis_tools.figures.sway import plot_cycles, plot_gauge, plot_increases
from thesis_tools.figures.sway_sketches import sketch_skyline, sketch_swayed_building
from thesis_tools.stability import (
    AMPLIFIER_LIMIT,
    NON_SWAY_LIMIT,
    Floors,
    alpha,
    alpha_limit,
    gamma_z,
    p_delta_cycles,
)
from thesis_tools.studies.lima_2001 import stability as lima
from thesis_tools.units import percent
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer

__all__ = ["amplifier_explorer", "limit_explorer", "series_explorer", "verdict_explorer"]

_DIRECTION = Choice("wind along", ["X", "Y"])
_FORCES = {
    "column_axial_pct": "column axial force",
    "column_base_pct": "column moment",
    "beam_moment_pct": "beam moment",
}
_EFFECTS = {"mean": "mean", "column force": "column_axial", "column moment": "column_moment", "beams": "beam"}
_AXES = {"γz on P-Delta": "gamma_z", "P-Delta on γz": "p_delta"}


def _draw_series(figure: Figure, direction: str, load: float, cycles: int) -> str:
    floors = lima.example(direction).factored(vertical=load)
    history = p_delta_cycles(floors, cycles)
    left, right = figure.subplots(1, 2, width_ratios=(2, 3))
    sway, forces = history.sways[-1], history.fictitious_forces[-1]
    sketch_swayed_building(floors, sway=sway, fictitious=forces, widest=3 * floors.u[-1], ax=left)
    plot_cycles(floors, history, ax=right)
    ratio = floors.added_moment / floors.overturning_moment
    estimate = f"γz = {gamma_z(floors).value:.3f}" if ratio < 1 else "γz does not exist"
    fate = "converges" if history.critical_factor > 1 else "diverges"
    return (
        f"r = {ratio:.3f} and {estimate}. P-Delta is at {history.amplification:.3f} in cycle {cycles}.\n"
        f"It {fate}: the building buckles at {load * history.critical_factor:.1f} times Lima's loads."
    )


def _draw_verdicts(figure: Figure, direction: str, load_factor: float, stiffness: float, kept: float) -> str:
    printed = lima.example(direction)
    floors = Floors(printed.z, load_factor * printed.P, printed.F, printed.u / stiffness)
    parameter = float(
        alpha(printed.z[-1], printed.P.sum(), stiffness * lima.example_stiffness(direction) / kept)
    )
    limit, coefficient = alpha_limit(len(printed.z), "frames"), gamma_z(floors)
    grid = figure.add_gridspec(2, 2, width_ratios=(1, 2.6))
    sketch_swayed_building(floors, widest=60, ax=figure.add_subplot(grid[:, 0]))
    top, bottom = figure.add_subplot(grid[0, 1]), figure.add_subplot(grid[1, 1])
    plot_gauge({"α": parameter}, {"sway from here": limit}, 0, end=1.2, ax=top)
    limits = {"sway from here": NON_SWAY_LIMIT, "very flexible from here": AMPLIFIER_LIMIT}
    plot_gauge({"γz": coefficient.value}, limits, 1, end=1.4, ax=bottom)
    verdict = "sway" if parameter > limit else "non-sway"
    accord = "agree" if coefficient.sway == (parameter > limit) else "disagree"
    return f"α says {verdict} and γz says {coefficient.classification}: they {accord}."


def _draw_amplifier(figure: Figure, building: str, direction: str) -> str:
    coefficient = lima.cases().set_index(["building", "direction"])["gamma_z"][building, direction]
    increases = lima.increases(building, direction)
    moments = 1 + increases["column_base_pct"].to_numpy() * percent
    full, reduced = (moments > share * coefficient + 1e-9 for share in (1, 0.95))
    left, right = figure.subplots(1, 2, width_ratios=(1, 4))
    sketch_skyline({building: lima.levels(building)}, shaded=full, ax=left)
    plot_increases(increases[list(_FORCES)].rename(columns=_FORCES), coefficient, ax=right)
    return (
        f"γz = {coefficient:.3f}. The column moment grows by more than γz allows in {full.sum()} of the "
        f"{len(moments)} levels (shaded).\nIt grows by more than 0.95 γz allows in {reduced.sum()}."
    )


def _draw_limit(figure: Figure, effect: str, axes: str, without: str, at: float) -> str:
    fit = lima.regression(
        _EFFECTS[effect], predict=_AXES[axes], without=None if without == "none" else without
    )
    y_name, x_name = axes.split(" on ")
    left, ax = figure.subplots(1, 2, width_ratios=(1, 1.3))
    sketch_skyline({name: lima.levels(name) for name in lima.BUILDINGS}, faint=[without], ax=left)
    x = np.linspace(0, 35, 71)
    ax.axvspan(fit.x.max(), x[-1], color="0.95", zorder=0, label="no data")
    low, high = fit.line(x) - fit.margin(x), fit.line(x) + fit.margin(x)
    ax.fill_between(x, low, high, color=BLUE, alpha=0.18, linewidth=0, label="95 % band of the line")
    ax.plot(x, fit.line(x), color=BLUE, label="least squares")
    ax.plot(x, x, "--", color=GREY, linewidth=1.3, label="γz equal to P-Delta")
    ax.plot(fit.x, fit.y, "o", color=BLACK, markersize=4, label=f"{len(fit.x)} cases")
    ax.errorbar(at, fit.line(at), fit.margin(at), fmt="D", color=ORANGE, capsize=4, label="where we read it")
    ax.set(xlim=(0, 35), ylim=(0, 45), xlabel=f"increase by {x_name} (%)", ylabel=f"increase by {y_name} (%)")
    ax.legend(loc="upper left")
    return (
        f"Slope {fit.line.slope:.3f}, R² {fit.line.r_squared:.2f}. Where {x_name} adds {at:g} %, "
        f"the line has {y_name} adding {fit.line(at):.1f} ± {fit.margin(at):.1f} %."
    )


series_explorer = Explorer(
    _draw_series,
    {
        "direction": _DIRECTION,
        "load": Slider("vertical loads (× Lima's)", 0.5, 14, 0.1, 5.0),
        "cycles": Slider("cycles", 1, 30, 1, 12),
    },
)
verdict_explorer = Explorer(
    _draw_verdicts,
    {
        "direction": Choice("wind along", ["Y", "X"]),
        "load_factor": Slider("factor on vertical loads", 1.0, 1.4, 0.05, 1.0),
        "stiffness": Slider("stiffness (× Lima's)", 0.4, 3.0, 0.05, 1.0),
        "kept": Slider("for α: cracked / gross EI", 0.4, 1.0, 0.05, 1.0),
    },
    (8.6, 3.2),
)
amplifier_explorer = Explorer(
    _draw_amplifier,
    {"building": Choice("building", lima.BUILDINGS), "direction": _DIRECTION},
    (8.6, 4),
)
limit_explorer = Explorer(
    _draw_limit,
    {
        "effect": Choice("force", list(_EFFECTS)),
        "axes": Choice("regression of", list(_AXES)),
        "without": Choice("building left out", ["none", *lima.BUILDINGS]),
        "at": Slider("read the line at (%)", 5, 34, 1, 20),
    },
    (9, 4),
)
