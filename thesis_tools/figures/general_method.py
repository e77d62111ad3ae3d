"""What the general method finds for one column."""

from matplotlib.axes import Axes

from thesis_tools.columns import DeflectedShape, EquilibriumPath
from thesis_tools.figures.style import BLACK, PALE, axes_or_new, require_one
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
    ax, height = axes_or_new(ax), shape.height / m
    first, total = shape.first_order_moment / kNm, shape.total_moment / kNm
    ax.fill_betweenx(height, first, total, color=PALE)
    ax.plot(first, height, "--", color=BLACK, label="first order")
    ax.plot(total, height, color=BLACK, label="total")
    ax.axvline(0, color=BLACK, linewidth=0.6)
    ax.set(ylim=(0, height[-1]), xlabel="moment (kN·m)", ylabel="height (m)")
    ax.legend(ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1))
    return ax
