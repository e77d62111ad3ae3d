"""What the general method finds for one column."""

from dataclasses import replace

from matplotlib.axes import Axes

from thesis_tools.columns import DeflectedShape, EquilibriumPath, coupled_column
from thesis_tools.columns.nbr6118 import GAMMA_F3
from thesis_tools.figures.style import BLACK, BLUE, PALE, RED, axes_or_new, require_one
from thesis_tools.sections import RectangularSection, moment_curvature
from thesis_tools.units import kN, kNm, m

__all__ = ["plot_moments", "plot_path"]


def plot_path(path: EquilibriumPath, *, ax: Axes | None = None) -> Axes:
    """Load against the largest deflection, dashed after failure."""
    require_one(path.load.shape[1:])
    ax, peak = axes_or_new(ax), path.peak
    deflection, load = abs(path.deflection), path.load / kN
    label = f"general: {load[peak]:.0f} kN"
    ax.plot(deflection[: peak + 1], load[: peak + 1], "P-", color=BLACK, markevery=[-1], label=label)
    ax.plot(deflection[peak:], load[peak:], "--", color=BLACK, linewidth=1)
    ax.set(xlim=(0, None), xlabel="largest deflection (mm)", ylabel="axial load P (kN)")
    return ax


def plot_moments(shape: DeflectedShape, *, ax: Axes | None = None) -> Axes:
    """The first-order and the total moment along the column."""
    require_one(shape.height.shape[1:])
    ax = draw_moments(shape, axes_or_new(ax))
    ax.legend(ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1))
    return ax


def draw_moments(shape: DeflectedShape, ax: Axes) -> Axes:
    """`plot_moments` without its legend, which is slow to draw."""
    height = shape.height / m
    first, total = shape.first_order_moment / kNm, shape.total_moment / kNm
    ax.fill_betweenx(height, first, total, color=PALE)
    ax.plot(first, height, "--", color=BLACK, label="first order")
    ax.plot(total, height, color=BLACK, label="total")
    ax.plot([0, 0], height[[0, -1]], color=BLACK, linewidth=0.6)
    ax.set(ylim=(0, height[-1]), xlabel="moment (kN·m)", ylabel="height (m)")
    return ax


def plot_two_curves(section: RectangularSection, axial_force: float, *, ax: Axes | None = None) -> Axes:
    """The design curve and the curve for deflections under `axial_force` (N), with the secant of 15.3.1."""
    require_one(section.shape)
    ax = axes_or_new(ax)
    stiffer = replace(section, concrete=section.concrete.for_deflections())
    curves = {
        "for deflections: 1.10 fcd, under Nd / 1.1": (
            moment_curvature(stiffer, axial_force / GAMMA_F3),
            BLUE,
        ),
        "design curve: 0.85 fcd, under Nd": (moment_curvature(section, axial_force), BLACK),
    }
    for label, (curve, colour) in curves.items():
        ax.plot(curve.curvature * m, curve.moment / kNm, color=colour, label=label)
    # The length and the moment do not enter the secant.
    coupled = coupled_column(section, axial_force, 0, 1 * m)
    strength = float(coupled.resisting_moment)
    rupture = float(curve.curvature[-1]) * m, strength / kNm
    secant = strength / GAMMA_F3 / float(coupled.secant_stiffness) * m, strength / GAMMA_F3 / kNm
    ax.plot(
        [0, secant[0]], [0, secant[1]], "--", color=RED, linewidth=1.2, label="secant: its slope is EIsec"
    )
    for point, letter, colour in ((rupture, "R", BLACK), (secant, "S", RED)):
        ax.plot(*point, "o", color=colour)
        ax.annotate(letter, point, xytext=(-12, 6), textcoords="offset points", color=colour)
    ax.set(xlim=(0, None), ylim=(0, None), xlabel="curvature 1/r (per m)", ylabel="moment (kN·m)")
    ax.legend(loc="lower right")
    return ax
