"""Design charts: the moment mu that goes with each axial force nu and steel omega, and the steel needed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice
from thesis_tools.columns import DesignCheck, design_check, general_method_moment, standard_column
from thesis_tools.figures.methods import look_of
from thesis_tools.figures.style import BLUE, GREY, PALE, axes_or_new, require_one
from thesis_tools.sections import RectangularSection, rupture, squash_load
from thesis_tools.units import cm2, percent

__all__ = ["plot_design_chart", "plot_design_check"]

_OMEGAS = (0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4)
_SLENDERNESS = Range(0, 250)


@dataclass(frozen=True, eq=False)
class ChartCurves:
    """A row of `nus` and of `mus` for each omega."""

    omegas: Sequence[float]
    nus: Array
    mus: Array
    slender: bool


def plot_design_chart(
    section: RectangularSection,
    *,
    slenderness: float = 0,
    method: str = "standard",
    omegas: Sequence[float] = _OMEGAS,
    ax: Axes | None = None,
) -> Axes:
    """A curve per omega for the layout and the materials of `section`, whose own steel area is ignored.

    With no `slenderness` the moment is that of the section at rupture. Otherwise it is the largest
    first-order moment by `method`: "standard" column, or "general" under a uniform moment. Both bend along
    the design curve, and not the stiffer one of NBR 6118, 15.3.1.
    """
    ax = draw_chart(chart_curves(section, slenderness, method, omegas), axes_or_new(ax))
    ax.minorticks_on()
    ax.grid(which="minor", linewidth=0.4)
    return ax


def chart_curves(
    section: RectangularSection, slenderness: float, method: str, omegas: Sequence[float] = _OMEGAS
) -> ChartCurves:
    """The numbers of `plot_design_chart`, for whoever draws one chart many times."""
    require_one(section.shape)
    check_choice("method", method, ("standard", "general"))
    length = _SLENDERNESS.check("slenderness", slenderness) * section.h / math.sqrt(12)
    family = section.with_mechanical_ratio(np.array(omegas, dtype=float))
    shares = np.linspace(1e-6, 1, 100 if slenderness == 0 else 32)[:, None]
    force = shares * squash_load(family)
    if slenderness == 0:
        moment = rupture(family, force).moment
    elif method == "standard":
        moment = standard_column(family, force, length).first_order_moment
    else:
        moment = general_method_moment(family, force, length).first_order_moment
    nus, mus = np.asarray(force / section.unit_force), np.asarray(moment / section.unit_moment)
    return ChartCurves(omegas, nus.T, mus.T, slender=slenderness > 0)


def draw_chart(curves: ChartCurves, ax: Axes) -> Axes:
    points = []
    box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
    for omega, nu, mu in zip(curves.omegas, curves.nus, curves.mus, strict=True):
        end = np.flatnonzero(mu > 1e-9).max(initial=0) + 2
        points.append((mu[:end], nu[:end]))
        at = 0.15 * nu[:end].max()
        ax.text(np.interp(at, nu, mu), at, f"{omega:g}", ha="center", va="center", fontsize=9, bbox=box)
    ax.plot(*(values for curve in points for values in curve), color=BLUE, linewidth=1.2)
    name = "first-order moment μ₁" if curves.slender else "moment μ"
    highest = max(nu.max() for _, nu in points)
    ax.set(xlim=(0, None), ylim=(0, 1.03 * highest), title="the number on each curve is ω")
    ax.set(xlabel=f"{name} = M/(b h² fcd)", ylabel="axial force ν = N/(b h fcd)")
    return ax


def plot_design_check(
    section: RectangularSection,
    axial_force: float,
    moment: float,
    *,
    top_moment: float | None = None,
    ax: Axes | None = None,
) -> Axes:
    """The steel that `design_check` asks of a pinned column, at every slenderness up to 90."""
    require_one(section.shape)
    check = design_check(section, axial_force, moment, lengths_to_chart(section), top_moment=top_moment)
    ax = draw_design_check(section, check, axes_or_new(ax))
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax


def lengths_to_chart(section: RectangularSection) -> Array:
    return np.asarray(np.linspace(10, 90, 161) * section.h / math.sqrt(12))


def draw_design_check(section: RectangularSection, check: DesignCheck, ax: Axes) -> Axes:
    """The steel of a `check` that was made at `lengths_to_chart`."""
    ax.axvspan(0, np.max(check.lambda_1), color=PALE, alpha=0.6, linewidth=0, label="up to λ₁: first order")
    for method, result in (("curvature", check.by_curvature), ("stiffness", check.by_stiffness)):
        look = look_of(method)
        ax.plot(
            check.slenderness, result.steel / cm2, color=look.colour, linestyle=look.line, label=look.label
        )
    most = float(8 * percent * section.area / cm2)
    ax.axhline(most, color=GREY, linestyle=":", label="8 % of the section")
    ax.set(xlim=(10, 90), ylim=(0, 1.1 * most), xlabel="slenderness λ", ylabel="total steel As (cm²)")
    return ax
