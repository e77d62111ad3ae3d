"""Strain domains, stresses and M-N-1/r curves of one section, without dimensions."""

import numpy as np
from matplotlib.axes import Axes

from thesis_tools.columns import standard_column
from thesis_tools.figures.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PALE,
    RED,
    SKY,
    axes_or_new,
    require_one,
)
from thesis_tools.sections import RectangularSection, StrainState, moment_curvature
from thesis_tools.units import per_mille

__all__ = ["plot_domains", "plot_moment_curvature", "plot_standard_column", "plot_stresses"]

CURVATURE_LABEL = "curvature h/r (‰)"
_DEPTH_LABEL = "depth below the top / h"


def plot_domains(
    section: RectangularSection, state: StrainState | None = None, *, ax: Axes | None = None
) -> Axes:
    """The strain domains with their pivots A, B and C, and on them the plane of `state`."""
    require_one(section.shape)
    ax = axes_or_new(ax)
    concrete, steel = section.concrete, section.steel
    crushing, peak = float(concrete.ultimate_strain / per_mille), float(concrete.peak_strain / per_mille)
    stretch, yielding = float(-steel.ultimate_strain / per_mille), float(-steel.yield_strain / per_mille)
    d = max(float(layer.depth / section.h) for layer in section.layers)
    pivot = 1 - peak / crushing
    domains = {
        "1": [(stretch, d), (stretch, 0), (0, 0)],
        "2": [(stretch, d), (0, 0), (crushing, 0)],
        "3": [(crushing, 0), (stretch, d), (yielding, d)],
        "4": [(crushing, 0), (yielding, d), (0, d)],
        "4a": [(crushing, 0), (0, d), (0, 1)],
        "5": [(peak, pivot), (0, 1), (peak, 1)],
    }
    for corners, colour in zip(domains.values(), (GREY, SKY, GREEN, ORANGE, RED, BLUE), strict=True):
        ax.fill(*zip(*corners, strict=True), facecolor=colour, edgecolor=GREY, alpha=0.25)
    labels = (0.7 * stretch, 0.2), (0.25 * stretch, 0.35 * d), (0.5 * stretch, 0.88 * d)
    for name, (x, y) in zip("12345", (*labels, (0.65 * yielding, 0.96 * d), (0.6 * peak, 0.9)), strict=True):
        ax.text(x, y, name, ha="center", va="center")
    inside = (crushing * (1 - 0.4 * (1 + d)), 0.8 * d)
    pointer = {"arrowstyle": "->", "color": BLACK, "linewidth": 0.8, "shrinkB": 0}
    ax.annotate("4a", inside, (0.85 * crushing, inside[1]), va="center", arrowprops=pointer)
    ax.fill([peak, peak, crushing], [pivot, 0, 0], facecolor=BLUE, edgecolor=GREY, alpha=0.25)
    for name, point in {"A": (stretch, d), "B": (crushing, 0), "C": (peak, pivot)}.items():
        ax.plot(*point, "o", color=BLACK, markersize=4, clip_on=False)
        ax.annotate(name, point, xytext=(4, -11), textcoords="offset points", weight="bold")
    ax.axvline(0, color=GREY, linewidth=0.8)
    if state is not None:
        ax.plot(
            np.asarray(state.strain_at(np.array([0, section.h]))) / per_mille, [0, 1], color=BLACK, lw=2.5
        )
    ax.set(ylim=(1.04, -0.04), xlabel="strain (‰), compression positive", ylabel=_DEPTH_LABEL)
    ax.margins(x=0.08)
    ax.grid(False)
    return ax


def plot_stresses(section: RectangularSection, state: StrainState, *, ax: Axes | None = None) -> Axes:
    """The concrete's stress over fcd, and each layer's over fyd (red at yield), for the plane of `state`."""
    require_one(section.shape)
    ax = axes_or_new(ax)
    concrete, steel, depths = section.concrete, section.steel, np.linspace(0, 1, 101)
    strains = np.minimum(state.strain_at(depths * section.h), concrete.ultimate_strain)
    ax.fill_betweenx(depths, concrete.stress(strains) / concrete.fcd, facecolor=PALE, edgecolor=GREY)
    for layer in section.layers:
        stress = float(steel.stress(state.strain_at(layer.depth)) / steel.fyd)
        depth = float(layer.depth / section.h)
        ax.barh(depth, stress, height=0.035, color=RED if abs(stress) >= 1 - 1e-6 else BLUE)
        ax.text(
            -0.05 if stress >= 0 else 0.05,
            depth,
            f"{stress:.2f}",
            ha="right" if stress >= 0 else "left",
            va="center",
        )
    ax.set(xlim=(-1.1, 1.1), ylim=(1.04, -0.04), xlabel="σc/fcd (grey), σs/fyd (bars)", ylabel=_DEPTH_LABEL)
    return ax


def plot_moment_curvature(
    section: RectangularSection,
    axial_force: float,
    *,
    label: str | None = None,
    linestyle: str = "-",
    ax: Axes | None = None,
) -> Axes:
    """mu against h/r under `axial_force` (N).

    An upward triangle marks a layer at its yield strain in compression, a downward one in tension, and a
    cross rupture. With no `label` for the curve, these markers are labelled for a legend.
    """
    require_one(section.shape)
    ax = axes_or_new(ax)
    curve = moment_curvature(section, axial_force)
    x, mu = curve.curvature * section.h / per_mille, curve.moment / section.unit_moment
    colour = ax.plot(x, mu, linestyle=linestyle, label=label)[0].get_color()
    strains = np.array([curve.top_strain - curve.curvature * layer.depth for layer in section.layers])
    for sign, marker, name in ((1, "^", "yield in compression"), (-1, "v", "yield in tension")):
        at_yield = np.isclose(strains, sign * section.steel.yield_strain, rtol=1e-5, atol=0).any(axis=0) & (
            x > 0
        )
        if at_yield.any():
            ax.plot(x[at_yield], mu[at_yield], marker, color=colour, label=None if label else name)
    ax.plot(x[-1], mu[-1], "X", color=colour, markersize=8, label=None if label else "rupture")
    ax.set(xlabel=CURVATURE_LABEL, ylabel="moment μ = M/(b h² fcd)")
    return ax


def plot_standard_column(
    section: RectangularSection, axial_force: float, length: float, *, ax: Axes | None = None
) -> Axes:
    """The curve under `axial_force` (N), the second-order line for `length` (mm), and their widest gap."""
    require_one(section.shape)
    ax = axes_or_new(ax)
    curve, critical = moment_curvature(section, axial_force), standard_column(section, axial_force, length)
    x, mu = curve.curvature * section.h / per_mille, curve.moment / section.unit_moment
    second = axial_force * length**2 / 10 * curve.curvature / section.unit_moment
    ax.plot(x, mu, color=BLUE, label="resisted, μ")
    ax.plot(x[-1], mu[-1], "X", color=BLUE, markersize=8, label="rupture")
    ax.plot(x, second, "--", color=RED, label="second order, μ₂")
    ax.fill_between(x, second, mu, where=mu > second, color=PALE, interpolate=True)
    if critical.first_order_moment > 0:
        ends = np.cumsum([critical.second_order_moment, critical.first_order_moment]) / section.unit_moment
        at = float(critical.curvature * section.h / per_mille)
        ax.plot([at, at], ends, "o-", color=BLACK, markersize=4, label=f"widest gap, μ₁ = {np.ptp(ends):.3f}")
    ax.set(xlim=(0, None), ylim=(0, None), xlabel=CURVATURE_LABEL, ylabel="moment μ = M/(b h² fcd)")
    return ax
