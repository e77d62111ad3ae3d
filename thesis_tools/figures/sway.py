"""Gamma-z beside what it estimates: the P-Delta cycles, the forces by level, and the other checks."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from thesis_tools.figures.kit import LEFT, UP, Sketch
from thesis_tools.figures.style import BLACK, BLUE, GREEN, ORANGE, PALE, PURPLE, RED, SKY, axes_or_new
from thesis_tools.stability import Floors, PDelta, gamma_z, p_delta
from thesis_tools.units import percent

__all__ = ["plot_cycles", "plot_gauge", "plot_increases", "plot_towards_buckling"]

_LOOKS = ((BLUE, "o"), (GREEN, "s"), (PURPLE, "^"))
_AMPLIFICATION = "overturning moment / M₁"


def plot_cycles(floors: Floors, history: PDelta, *, ax: Axes | None = None) -> Axes:
    """The base moment after each cycle, beside the geometric series whose sum is gamma-z."""
    ax, steps = axes_or_new(ax), np.arange(history.cycles + 1)
    ratio = floors.added_moment / floors.overturning_moment
    ax.plot(
        steps, history.base_moments / history.base_moments[0], "o-", color=BLUE, markersize=4, label="P-Delta"
    )
    ax.plot(steps, np.cumsum(ratio**steps), "x--", color=ORANGE, markersize=5, label="geometric series")
    if ratio < 1:
        limit = gamma_z(floors).value
        ax.axhline(limit, color=BLACK, linestyle=":", linewidth=1.2, label=f"its sum, γz = {limit:.3f}")
    ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set(xlabel="cycle (0 is first order)", ylabel=_AMPLIFICATION)
    ax.legend(loc="lower right" if history.critical_factor > 1 else "upper left")
    return ax


def plot_towards_buckling(floors: Floors, *, ax: Axes | None = None) -> Axes:
    """Gamma-z and P-Delta, as a shear building, while the vertical loads grow until each runs away."""
    ax, shares = axes_or_new(ax), 1 - np.geomspace(1, 0.01, 40)
    by_p_delta, by_gamma_z = p_delta(floors).critical_factor, 1 / gamma_z(floors).ratio
    iterated = [p_delta(floors.factored(vertical=factor)).amplification for factor in by_p_delta * shares]
    for name, colour, line, critical, values in (
        ("P-Delta", BLUE, "-", by_p_delta, np.array(iterated)),
        ("γz", ORANGE, "--", by_gamma_z, 1 / (1 - shares)),
    ):
        ax.plot(critical * shares, values, line, color=colour, label=f"{name}: unbounded at {critical:.1f}")
        ax.axvline(critical, color=colour, linestyle=":", linewidth=1.2)
    ax.set(xlim=(0, None), ylim=(1, 6), xlabel="multiple of the vertical loads", ylabel=_AMPLIFICATION)
    ax.legend(loc="upper left")
    return ax


def plot_increases(increases: pd.DataFrame, coefficient: float, *, ax: Axes | None = None) -> Axes:
    """Each column of `increases` (%, indexed by level), against gamma-z (`coefficient`) and 0.95 gamma-z."""
    ax = axes_or_new(ax)
    full, reduced = (coefficient - 1) / percent, (0.95 * coefficient - 1) / percent
    for (name, values), (colour, marker) in zip(increases.items(), cycle(_LOOKS)):
        ax.plot(values, increases.index, marker=marker, color=colour, markersize=4, linewidth=1.3, label=name)
    ax.axvline(full, color=BLACK, linewidth=1.3, label="γz")
    ax.axvline(reduced, color=BLACK, linestyle="--", linewidth=1.3, label="0.95 γz")
    right = 1.12 * max(full, increases.to_numpy().max())
    ax.axvspan(full, right, color=RED, alpha=0.08, linewidth=0, label="more than γz allows")
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set(xlim=(min(0, reduced - 0.5), right), xlabel="increase over first order (%)", ylabel="level")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return ax


def draw_gauge(
    sketch: Sketch,
    level: float,
    values: Mapping[str, float | None],
    limits: Mapping[str, float],
    scale: tuple[float, float],
) -> None:
    """Bars from x = 0 to 1 on a fixed `scale`, going down from that `level`. Several fit on one sketch."""

    def place(value: float) -> float:
        return min((value - scale[0]) / (scale[1] - scale[0]), 1.0)

    for row, (name, value) in enumerate(values.items()):
        y = level - 0.5 * row
        sketch.rectangle((0, y - 0.18), (1, y + 0.18), fill="#F2F2F2", edge="none")
        end = 1.0 if value is None else place(value)
        sketch.rectangle((0, y - 0.18), (end, y + 0.18), fill=RED if value is None else SKY, edge="none")
        sketch.label((0, y), f"{name}: unstable" if value is None else f"{name} = {value:.3f}", LEFT, size=11)
    for name, limit in limits.items():
        sketch.hidden_line([(place(limit), y - 0.26), (place(limit), level + 0.26)], colour=BLACK)
        sketch.label((place(limit), level + 0.26), f"{name}: {limit:g}", UP, gap=1, size=10)


def plot_gauge(
    values: Mapping[str, float | None],
    limits: Mapping[str, float],
    start: float,
    *,
    end: float = 0.0,
    ax: Axes | None = None,
) -> Axes:
    """A bar from `start` for each named value, across the named `limits`. None is written as unstable.

    The scale runs at least to `end`.
    """
    ax = axes_or_new(ax)
    lengths = [0 if value is None else value - start for value in values.values()]
    labels = [
        f"{name}: unstable" if value is None else f"{name} = {value:.3f}" for name, value in values.items()
    ]
    ax.barh(labels, lengths, left=start, height=0.55, color=(SKY, ORANGE))
    for name, limit in limits.items():
        ax.axvline(limit, color=BLACK, linestyle="--", linewidth=1.2)
        ax.text(limit, 1.02, name, transform=ax.get_xaxis_transform(), ha="center", va="bottom", size=9)
    highest = max([*limits.values(), *(value for value in values.values() if value is not None)])
    ax.set(xlim=(start, max(end, start + 1.1 * (highest - start))), ylim=(len(values) - 0.5, -0.5))
    ax.grid(False)
    ax.spines["left"].set_color(PALE)
    return ax
