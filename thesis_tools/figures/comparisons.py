"""Figures for the tests that compare groups."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike
from scipy import stats

from thesis_tools.figures.labels import distinct_labels, literal
from thesis_tools.figures.style import BLACK, BLUE, GREY, ORANGE, PALE, RED, SKY, axes_or_new
from thesis_tools.stats import FTest, TTest, TwoWayAnova, as_sample

__all__ = ["plot_box_plots", "plot_differences", "plot_f_test", "plot_two_factors"]

_MOST_IN_LEGEND = 14


def plot_box_plots(groups: Mapping[str, ArrayLike], xlabel: str, *, ax: Axes | None = None) -> Axes:
    """Tukey's box plots: the quartiles, whiskers to the last value within 1.5 box lengths, and the mean.

    A value beyond the whiskers is a circle, and one more than 3 box lengths from the box is a star.
    """
    ax = axes_or_new(ax)
    samples = [as_sample(f"group {name}", values, at_least=1) for name, values in groups.items()]
    parts = ax.boxplot(
        samples,
        tick_labels=distinct_labels(groups),
        orientation="horizontal",
        widths=0.55,
        showmeans=True,
        showfliers=False,
        patch_artist=True,
        boxprops={"facecolor": SKY, "edgecolor": BLUE},
        medianprops={"color": BLACK},
        meanprops={"marker": "D", "markersize": 4, "markerfacecolor": ORANGE, "markeredgecolor": BLACK},
    )
    for row, values in enumerate(samples, start=1):
        q1, q3 = np.quantile(values, [0.25, 0.75])
        outside = np.maximum(q1 - values, values - q3)
        extreme = outside > 3 * (q3 - q1)
        for chosen, marker in (((outside > 1.5 * (q3 - q1)) & ~extreme, "o"), (extreme, "*")):
            ax.plot(values[chosen], np.full(chosen.sum(), row), marker, color=GREY, mfc="none", ms=5)
    ax.set(xlabel=xlabel, ylim=(len(samples) + 0.6, 0.4))
    ax.legend(
        [parts["medians"][0], parts["means"][0]],
        ["median", "mean"],
        ncols=2,
        loc="lower right",
        bbox_to_anchor=(1, 1),
    )
    return ax


def plot_differences(
    tests: Mapping[str, TTest],
    xlabel: str,
    *,
    confidence: float = 0.95,
    margin: float | None = None,
    ax: Axes | None = None,
) -> Axes:
    """The difference of each test with its interval, over a band of plus or minus `margin`."""
    ax = axes_or_new(ax)
    if margin is not None:
        ax.axvspan(-margin, margin, color=PALE, zorder=0)
    ax.axvline(0, color=BLACK, lw=1)
    for row, test in enumerate(tests.values()):
        half = test.interval(confidence).high - test.difference
        ax.errorbar(test.difference, row, xerr=half, fmt="o", ms=4, color=BLUE, capsize=4)
    ax.set_yticks(range(len(tests)), distinct_labels(tests))
    ax.set(xlabel=xlabel, ylim=(len(tests) - 0.4, -0.6))
    return ax


def plot_f_test(test: FTest, alpha: float = 0.05, *, ax: Axes | None = None) -> Axes:
    """The values of F that chance gives when the means are equal, with the observed one and its tail."""
    ax, critical = axes_or_new(ax), test.critical(alpha)
    F = np.linspace(0, 1.5 * max(critical, test.F), 401)[1:]
    density = stats.f.pdf(F, test.df1, test.df2)
    ax.plot(F, density, color=BLUE)
    ax.fill_between(F, density, where=F >= test.F, color=SKY, label=f"area beyond it: p = {test.p:.3f}")
    observed = ax.axvline(test.F, color=RED, label=f"observed F = {test.F:.2f}")
    limit = ax.axvline(critical, color=BLACK, ls="--", lw=1.2, label=f"critical F = {critical:.2f}")
    ax.set(xlim=(0, F[-1]), ylim=(0, min(1.1 * density.max(), 1)), xlabel="F", ylabel="probability density")
    ax.legend(handles=[observed, ax.collections[-1], limit])
    return ax


def plot_two_factors(result: TwoWayAnova, ylabel: str, *, ax: Axes | None = None) -> Axes:
    """The mean of each cell among its values, with a line for each level of the second factor.

    Parallel lines mean that the factors do not interact. An empty cell breaks its line.
    """
    ax, means = axes_or_new(ax), result.means
    shifts = np.linspace(-1, 1, means.shape[1]) * min(0.03 * means.shape[1], 0.25)
    lines = []
    for (level, line), shift, marker in zip(means.items(), shifts, cycle("osD^v"), strict=False):
        x = np.arange(len(means)) + shift
        lines += ax.plot(x, line, marker=marker)
        for place, row in zip(x, means.index, strict=True):
            values = result.cells.get((row, str(level)), np.empty(0))
            ax.plot(np.full(values.size, place), values, ".", color=lines[-1].get_color(), alpha=0.4)
    slanted = sum(map(len, means.index)) > 50
    ax.set_xticks(
        range(len(means)),
        distinct_labels(means.index),
        rotation=30 if slanted else 0,
        ha="right" if slanted else "center",
    )
    ax.set(xlabel=literal(result.factors[0]), ylabel=literal(ylabel), xlim=(-0.5, len(means) - 0.5))
    if len(lines) <= _MOST_IN_LEGEND:
        names = distinct_labels(means.columns)
        ax.legend(lines, names, title=literal(result.factors[1]), loc="upper left", bbox_to_anchor=(1, 1))
    return ax
