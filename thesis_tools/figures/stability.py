"""Wind, sway and moments up the height of a building, and gamma-z against its limits."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, RED, axes_or_new
from thesis_tools.stability import AMPLIFIER_LIMIT, NON_SWAY_LIMIT, Floors, Wind, floor_levels
from thesis_tools.units import kN, kNm, kPa, m

__all__ = ["plot_column_moments", "plot_floor_forces", "plot_gamma_z", "plot_pressure", "plot_sways"]

_LOOKS = ((BLUE, "o", "-"), (RED, "s", "--"), (BLACK, "x", ":"), (GREEN, "^", "-."))


def plot_pressure(wind: Wind, z: ArrayLike, *, ax: Axes | None = None) -> Axes:
    """The dynamic pressure up to the top floor, with its value at each level of `z` (mm)."""
    ax, levels = axes_or_new(ax), floor_levels(z)
    heights = np.linspace(0.5 * m, levels[-1], 200)
    ax.plot(wind.pressure(heights) / kPa, heights / m, color=BLUE)
    ax.plot(wind.pressure(levels) / kPa, levels / m, "o", color=BLUE, markersize=5)
    top = float(wind.pressure(levels[-1])) / kPa
    ax.set(xlim=(0, 1.1 * top), xlabel="dynamic pressure q (kN/m²)")
    return _up_the_height(ax, levels[-1])


def plot_floor_forces(z: ArrayLike, forces: ArrayLike, *, ax: Axes | None = None) -> Axes:
    """A labelled bar for the horizontal force (N) at each level of `z` (mm)."""
    ax, levels = axes_or_new(ax), floor_levels(z)
    thickness = 0.3 * np.diff(levels, prepend=0).min() / m
    bars = ax.barh(levels / m, np.asarray(forces) / kN, height=thickness, color=BLUE)
    ax.bar_label(bars, fmt="%.1f", padding=3, fontsize=9)
    ax.margins(x=0.15)
    ax.set_xlabel("force on the floor (kN)")
    return _up_the_height(ax, levels[-1])


def plot_sways(buildings: Mapping[str, Floors], *, ax: Axes | None = None) -> Axes:
    """The sway of each named storey table."""
    ax = axes_or_new(ax)
    for (name, floors), (colour, marker, line) in zip(buildings.items(), cycle(_LOOKS)):
        sway, height = np.r_[0, floors.u], np.r_[0, floors.z] / m
        ax.plot(sway, height, color=colour, marker=marker, linestyle=line, fillstyle="none", label=name)
    ax.set_xlabel("sway (mm)")
    ax.legend(loc="lower right")
    return _up_the_height(ax, max(floors.z[-1] for floors in buildings.values()))


def plot_column_moments(z: ArrayLike, diagrams: Mapping[str, ArrayLike], *, ax: Axes | None = None) -> Axes:
    """Named moment diagrams of one column line, each (storey, 2) in N.mm: at the base, then at the top."""
    ax, levels = axes_or_new(ax), floor_levels(z)
    gaps = np.full(len(levels), np.nan)  # The diagram jumps at each floor.
    ends = np.column_stack([np.r_[0, levels[:-1]], levels, gaps]).ravel() / m
    ax.axvline(0, color=GREY, linewidth=1)
    ax.set_yticks(np.r_[0, levels] / m)
    for (name, moments), (colour, _, line) in zip(diagrams.items(), cycle(_LOOKS)):
        ax.plot(
            np.column_stack([np.asarray(moments), gaps]).ravel() / kNm,
            ends,
            color=colour,
            linestyle=line,
            label=name,
        )
    ax.set_xlabel("moment (kN·m)")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=len(diagrams), columnspacing=1)
    return _up_the_height(ax, levels[-1])


def plot_gamma_z(names: Sequence[str], series: Mapping[str, ArrayLike], *, ax: Axes | None = None) -> Axes:
    """A row for each of `names` and a marker for each series, over the three classes of gamma-z."""
    ax, rows = axes_or_new(ax), np.arange(len(names))
    right = max(1.5, 0.03 + max(float(np.max(values)) for values in series.values()))
    edges = (1, NON_SWAY_LIMIT, AMPLIFIER_LIMIT, right)
    for place, (name, colour) in enumerate((("non-sway", GREEN), ("sway", ORANGE), ("very flexible", RED))):
        low, high = edges[place : place + 2]
        ax.axvspan(low, high, color=colour, alpha=0.1, linewidth=0)
        ax.text(
            (low + high) / 2, 1.01, name, transform=ax.get_xaxis_transform(), ha="center", va="bottom", size=9
        )
    for (name, values), (colour, marker, _) in zip(series.items(), cycle(_LOOKS)):
        ax.plot(
            values,
            rows,
            marker,
            color=colour,
            fillstyle="none",
            markersize=8,
            markeredgewidth=1.4,
            label=name,
            clip_on=False,
        )
    ax.set_yticks(rows, names)
    ax.set(
        xlim=(1, right),
        ylim=(len(names) - 0.4, -0.6),
        xlabel="amplification of the overturning moment (ratio)",
    )
    if len(series) > 1:
        ax.legend(loc="upper right")
    return ax


def _up_the_height(ax: Axes, top: float) -> Axes:
    ax.set(ylim=(0, 1.07 * top / m), ylabel="height (m)")
    return ax
