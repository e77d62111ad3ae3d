"""Test against prediction, for any method. `xi` tables have a column of P_exp / P per method."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools.figures.methods import look_of
from thesis_tools.figures.style import BLACK, BLUE, GREY, PALE, RED, axes_or_new
from thesis_tools.stats import ADEQUATE_BAND, summary_table, trend, trend_through_origin

__all__ = ["plot_bands", "plot_boxes", "plot_test_against_prediction", "plot_trend"]

_XI = "ξ = test load / predicted load"


def plot_test_against_prediction(
    predicted_kN: ArrayLike, measured_kN: ArrayLike, *, method: str, ax: Axes | None = None
) -> Axes:
    """The tests, the line of perfect agreement and the best line through the origin."""
    ax, look = axes_or_new(ax), look_of(method)
    line = trend_through_origin(predicted_kN, measured_kN)
    ends = np.array([0, 1.05 * max(np.max(predicted_kN), np.max(measured_kN))])
    ax.plot(predicted_kN, measured_kN, look.marker, color=look.colour, markersize=3, alpha=0.6)
    ax.plot(ends, ends, color=GREY, linewidth=1, linestyle="--", label="ξ = 1")
    ax.plot(ends, line(ends), color=BLACK, label=f"slope {line.slope:.2f}, R² {line.r_squared:.2f}")
    ax.set(xlim=ends, ylim=ends, title=look.label, xlabel="predicted load (kN)", ylabel="test load (kN)")
    ax.legend(loc="lower right")
    return ax


def plot_boxes(xi: pd.DataFrame, *, ax: Axes | None = None) -> Axes:
    """Quartiles of each method, with whiskers to the extremes, over the adequate band."""
    ax = axes_or_new(ax)
    ax.axvspan(*ADEQUATE_BAND, color=PALE, zorder=0)
    boxes = ax.boxplot(
        [values.dropna() for _, values in xi.items()],
        whis=(0, 100),
        orientation="horizontal",
        patch_artist=True,
        medianprops={"color": "white", "linewidth": 2},
        tick_labels=[look_of(method).label for method in xi.columns],
    )
    for box, method in zip(boxes["boxes"], xi.columns, strict=True):
        box.set_facecolor(look_of(method).colour)
    ax.set(xlabel=_XI, ylim=(len(xi.columns) + 0.5, 0.5))
    return ax


def plot_bands(xi: pd.DataFrame, *, ax: Axes | None = None) -> Axes:
    """The share of each method's predictions that is unsafe, adequate and conservative."""
    ax, summary = axes_or_new(ax), summary_table(xi)
    labels, start = [look_of(method).label for method in xi.columns], np.zeros(len(summary))
    for band, colour, ink in (
        ("unsafe", RED, "white"),
        ("adequate", PALE, BLACK),
        ("conservative", BLUE, "white"),
    ):
        shares = summary[f"{band}_pct"].to_numpy()
        bars = ax.barh(labels, shares, left=start, color=colour, height=0.6, label=band)
        written = [f"{share:.0f}" if share >= 5 else "" for share in shares]
        ax.bar_label(bars, written, label_type="center", color=ink, fontsize=9)
        start = start + shares
    ax.set(xlim=(0, 100), ylim=(len(labels) - 0.5, -0.5), xlabel="share of the tests (%)")
    ax.legend(ncols=3, loc="lower center", bbox_to_anchor=(0.5, 1), columnspacing=1, handlelength=1)
    ax.grid(False)
    return ax


def plot_trend(x: ArrayLike, xi: ArrayLike, *, method: str, xlabel: str, ax: Axes | None = None) -> Axes:
    """The ratios against one variable, over the adequate band, with their straight trend if x varies."""
    ax, look = axes_or_new(ax), look_of(method)
    ax.axhspan(*ADEQUATE_BAND, color=PALE, zorder=0)
    ax.plot(x, xi, look.marker, color=look.colour, markersize=3, alpha=0.6)
    title = look.label
    if np.ptp(np.asarray(x)) > 0 and np.ptp(np.asarray(xi)) > 0:
        line, ends = trend(x, xi), np.array([np.min(x), np.max(x)])
        ax.plot(ends, line(ends), color=BLACK)
        title += f" (R² {line.r_squared:.2f})"
    ax.set(title=title, xlabel=xlabel, ylabel=_XI)
    return ax
