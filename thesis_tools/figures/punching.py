"""Control perimeters, utilisations, and the fit of a normal to a sample. Plans are in cm."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle
from numpy.typing import ArrayLike
from scipy.special import ndtr

from thesis_tools._errors import InputError
from thesis_tools.figures import _slab_plans as plans
from thesis_tools.figures._slab_plans import CONTOUR_LOOKS
from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE, RED, SKY, axes_or_new, require_one
from thesis_tools.punching import (
    CONTOURS,
    Connection,
    Loads,
    Rules,
    Specimen,
    Verification,
    critical_shear_crack,
    model_code_2010,
    outline,
    perimeter,
    verify,
)
from thesis_tools.stats import as_sample
from thesis_tools.units import cm, kN

__all__ = ["plot_beta", "plot_cumulative", "plot_plan", "plot_rotation", "plot_utilisation"]


def plot_plan(connection: Connection, *, trim_long_columns: bool = False, ax: Axes | None = None) -> Axes:
    """One column to scale, with its contours, studs and openings. What does not count in u is dotted."""
    ax, offsets = axes_or_new(ax), plans.contour_offsets(connection)
    for contour, offset in offsets.items():
        line = outline(connection, offset, trim_long_columns=trim_long_columns)
        found = perimeter(connection, offset, trim_long_columns=trim_long_columns)
        colour, dashes, marker = CONTOUR_LOOKS[contour]
        label = f"{CONTOURS[contour]}: u = {found.u / cm:.0f} cm"
        ax.plot(
            *plans.stroke(line, line.in_slab & ~line.effective).T,
            color=GREY,
            linestyle=":",
            linewidth=1.3,
            zorder=4,
        )
        ax.plot(
            *plans.stroke(line, line.effective).T,
            color=colour,
            linestyle=dashes,
            linewidth=2.2,
            label=label,
            zorder=5,
        )
        if connection.free_edges:
            centroid = (found.e1 / cm, found.e2 / cm)
            ax.plot(
                *centroid,
                marker,
                color=colour,
                markeredgecolor=BLACK,
                markersize=7,
                label="its centroid, at e*",
                zorder=6,
            )
    if (studs := plans.stud_places(connection, trim_long_columns)).size:
        ax.plot(*studs.T, ".", color=BLACK, markersize=5, label="effective studs", zorder=3)
    _draw_slab(ax, connection, max(offsets.values()))
    ax.set(aspect="equal", xlabel="direction 1 (cm)", ylabel="direction 2 (cm)")
    ax.grid(False)
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), handlelength=2.6)
    return ax


def plot_utilisation(result: Verification, *, ax: Axes | None = None) -> Axes:
    """tau_Sd over tau_Rd on each contour of one connection, split between the force and the moments."""
    ax, checks = axes_or_new(ax), result.contours.values()
    names = [CONTOURS[contour] for contour in result.contours]
    total = np.array([check.utilisation for check in checks])
    force = np.array([check.stress.from_force / check.tau_Rd for check in checks])
    ax.bar(names, force, 0.6, color=BLUE, label="force")
    tops = ax.bar(names, total - force, 0.6, force, color=SKY, hatch="//", edgecolor="white", label="moments")
    labels = [f"{value:.2f}" + (" fails" if value > 1 else "") for value in total]
    ax.bar_label(tops, labels, padding=3, bbox={"facecolor": "white", "edgecolor": "none", "pad": 1})
    ax.axhline(1, color=RED, linewidth=1.2)
    ax.set(ylim=(0, 1.15 * max(1, total.max())), ylabel="utilisation τSd / τRd", xlabel="contour")
    ax.legend(ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1), columnspacing=1, handlelength=1.2)
    ax.grid(False, axis="x")
    return ax


def plot_beta(
    connection: Connection, rules: Rules, *, up_to: float = 80 * cm, ax: Axes | None = None
) -> Axes:
    """The acting stress over F/(u d) on each contour of one connection, as M1/F grows `up_to` (mm)."""
    ax, eccentricity = axes_or_new(ax), np.linspace(0, up_to, 321)
    for contour, check in verify(connection, Loads(kN, kN * eccentricity), rules).contours.items():
        colour, dashes, _ = CONTOUR_LOOKS[contour]
        beta = check.tau_Sd / check.stress.from_force
        ax.plot(eccentricity / cm, beta, color=colour, linestyle=dashes, label=CONTOURS[contour])
    ax.set(xlim=(0, up_to / cm), xlabel="eccentricity M1 / F (cm)", ylabel="β = τSd / (F / u d)")
    ax.legend(loc="upper left")
    return ax


def plot_cumulative(values: ArrayLike, *, xlabel: str, ax: Axes | None = None) -> Axes:
    """The cumulative frequency of a sample and that of its fitted normal, with their largest gap D."""
    sample = np.sort(as_sample("values", values, at_least=4))
    if sample[0] == sample[-1]:
        raise InputError(f"values are {sample[0]:g} throughout, but a fitted normal needs them to vary")
    ax = axes_or_new(ax)
    mean, deviation = sample.mean(), sample.std(ddof=1)
    steps, fitted = np.arange(sample.size + 1) / sample.size, ndtr((sample - mean) / deviation)
    x = np.linspace(min(sample[0], mean - 2.5 * deviation), max(sample[-1], mean + 2.5 * deviation), 120)
    ax.step(np.r_[x[0], sample, x[-1]], np.r_[steps, 1], where="post", color=BLUE, label="sample")
    ax.plot(x, ndtr((x - mean) / deviation), color=ORANGE, linestyle="--", label="normal")
    gaps = np.array([fitted - steps[:-1], steps[1:] - fitted])
    gap, (side, at) = gaps.max(), np.unravel_index(gaps.argmax(), gaps.shape)
    ax.plot(
        [sample[at]] * 2, [fitted[at], steps[at + side]], color=BLACK, linewidth=3, label=f"D = {gap:.3f}"
    )
    ax.set(xlabel=xlabel, ylabel="cumulative frequency", ylim=(-0.02, 1.02))
    ax.legend(loc="lower right")
    return ax


def plot_rotation(slab: Specimen, *, ax: Axes | None = None) -> Axes:
    """The critical shear crack theory for one specimen: where its load meets its falling resistance."""
    require_one(slab.shape)
    ax, failure = axes_or_new(ax), float(critical_shear_crack.failure_load(slab))
    mR, b0 = model_code_2010.plastic_moment(slab), model_code_2010.control_perimeter(slab)
    loads = np.linspace(0, max(float(model_code_2010.flexural_load(slab)), failure), 200)
    psi = np.asarray(model_code_2010.rotation(loads, slab.rs, slab.d, slab.fy, mR))
    criterion = critical_shear_crack.failure_criterion(psi, slab.d, slab.dg)
    resistance = model_code_2010.V_Rc(criterion, slab.fck, b0, slab.d)
    ax.plot(psi, loads / kN, color=BLUE, label="load that causes this rotation")
    ax.plot(psi, resistance / kN, color=RED, linestyle="--", label="shear that the crack can carry")
    ax.plot(
        np.interp(failure, loads, psi),
        failure / kN,
        "o",
        color=BLACK,
        label=f"punching, {failure / kN:.0f} kN",
    )
    ax.set(xlabel="rotation of the slab ψ (rad)", ylabel="load (kN)", xlim=(0, psi[-1]), ylim=(0, None))
    ax.legend(loc="lower right")
    return ax


def _draw_slab(ax: Axes, connection: Connection, offset: float) -> None:
    low, high = plans.slab_corners(connection, offset)
    ax.add_patch(Rectangle((low[0], low[1]), high[0] - low[0], high[1] - low[1], color="0.95", zorder=0))
    if connection.free_edges:
        ax.plot(*plans.free_edge(connection, low, high).T, color=BLACK, linewidth=1.5, label="free edge")
    column = plans.shape_outline(np.zeros(2), plans.half_sides(connection), bool(connection.circular))
    ax.add_patch(Polygon(column, facecolor="0.7"))
    for hole in plans.opening_outlines(connection):
        ax.add_patch(Polygon(hole, facecolor="white", hatch="xx", edgecolor=GREY))
    for lines in plans.tangents(connection, low, high):
        ax.plot(*lines.T, color=GREY, linewidth=0.8)
    beyond_edge = 0.06 * (high - low).max() * (np.arange(2) < connection.free_edges)
    ax.set(xlim=(low[0] - beyond_edge[0], high[0]), ylim=(low[1] - beyond_edge[1], high[1]))
