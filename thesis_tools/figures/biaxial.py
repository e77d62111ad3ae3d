"""The Mx-My contour of a section, with a column's load points, and the design chart made of such contours.

My runs across the page and Mx up it, so that a point lies where the load does on the drawn section.
"""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from thesis_tools._arrays import Floats
from thesis_tools.columns import BiaxialCheck, BiaxialColumn, without_creep
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, axes_or_new
from thesis_tools.sections import PolygonSection, moment_contour
from thesis_tools.units import kN, kNm

__all__ = ["plot_biaxial_chart", "plot_contours", "plot_load_points"]

_MARKS = (("^", GREEN), ("v", PURPLE), ("o", RED), ("s", ORANGE))


def plot_contours(section: PolygonSection, axial_force: Floats, *, ax: Axes | None = None) -> Axes:
    """The contour under each `axial_force` (N), with both moments to one scale."""
    ax, forces = moment_axes(axes_or_new(ax, (5.5, 4.6))), np.atleast_1d(axial_force)
    contour = moment_contour(section, forces, samples=145)
    lines = ax.plot(contour.My / kNm, contour.Mx / kNm)
    for line, force, style in zip(lines, forces, ("-", "--", "-.", ":") * len(lines), strict=False):
        line.set(label=f"N = {force / kN:.0f} kN", linestyle=style)
    ax.set_aspect("equal")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax


def plot_load_points(column: BiaxialColumn, check: BiaxialCheck, *, ax: Axes | None = None) -> Axes:
    """The points of a `check` of the column, and the contour that must enclose them."""
    ax = moment_axes(axes_or_new(ax, (6.6, 4.2)))
    section, Nd = column.section.with_steel_area(check.steel_area), column.across_x.Nd
    if Nd <= section.squash_load:
        contour = moment_contour(without_creep(section), Nd, samples=97)
        ax.fill(contour.My / kNm, contour.Mx / kNm, color="#F3F3F3", zorder=0)
        ax.plot(contour.My / kNm, contour.Mx / kNm, color=BLACK, label="resistance")
    marks, turn = iter(_MARKS), np.linspace(0, 2 * np.pi, 73)
    for name, (Mx, My, _) in check.points.items():
        if not np.isfinite(Mx + My):
            continue
        if name == "minimum envelope":
            ax.plot(
                My / kNm * np.cos(turn), Mx / kNm * np.sin(turn), "--", color=BLUE, linewidth=1.4, label=name
            )
        else:
            marker, colour = next(marks)
            ax.plot(My / kNm, Mx / kNm, marker, color=colour, markersize=7, label=name)
    if ax.get_legend_handles_labels()[0]:
        ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax


def plot_biaxial_chart(
    section: PolygonSection, nu: float, omegas: Sequence[float], *, ax: Axes | None = None
) -> Axes:
    """A quarter of the contour for each omega = As fyd / (Ac fcd), under nu = N / (Ac fcd).

    The moments are mu_x = Mx / (Ac hy fcd) and mu_y = My / (Ac hx fcd), where hx and hy are the sides.
    """
    ax, (hx, hy) = axes_or_new(ax, (5.4, 5.2)), np.ptp(section.outline, axis=0)
    unit = section.area * float(section.concrete.fcd)
    for omega in omegas:
        reinforced = section.with_steel_area(omega * unit / float(section.steel.fyd))
        contour = moment_contour(reinforced, nu * unit, samples=161)
        mu_y, mu_x = np.asarray(contour.My)[:41] / (unit * hx), np.asarray(contour.Mx)[:41] / (unit * hy)
        ax.plot(mu_y, mu_x, color=BLACK, linewidth=1.1)
        place = np.argmin(np.abs(np.arctan2(mu_x, mu_y) - 0.9))
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        ax.text(mu_y[place], mu_x[place], f"{omega:g}", ha="center", va="center", fontsize=9, bbox=box)
    ax.set(xlim=(0, None), ylim=(0, None), xlabel="$μ_y$", ylabel="$μ_x$", aspect="equal")
    ax.set_title(f"ν = {nu:.3f}; the number on each curve is ω")
    ax.minorticks_on()
    ax.grid(which="minor", linewidth=0.4)
    ax.grid(which="major", color="0.75")
    return ax


def moment_axes(ax: Axes) -> Axes:
    ax.set(xlabel="$M_y$ (kN·m)", ylabel="$M_x$ (kN·m)")
    for through_origin in (ax.axhline, ax.axvline):
        through_origin(0, color=GREY, linewidth=0.6)
    return ax
