"""Lets a reader see what a control changed: the axes hold still, and the starting curves stay, faintly."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator

# An axis that is outgrown grows by this factor at a time, so that it seldom has to.
_GROWTH = 1.5
# A graph that would fill less of its starting axis than this gets an axis of its own.
_LEAST_FILL = 0.3


@dataclass(frozen=True)
class Baseline:
    """One axes of an explorer, as it is before any control is moved."""

    meaning: Hashable
    views: tuple[tuple[float, float], tuple[float, float]]
    curves: list[Any]
    colours: list[Any]

    @classmethod
    def of(cls, ax: Axes) -> Self:
        lines = [
            line
            for line in ax.lines
            if line.get_linestyle() != "None" and line.get_transform() is ax.transData and _is_graph(ax)
        ]
        curves = [line.get_path().vertices for line in lines]
        return cls(_meaning(ax), (ax.get_xlim(), ax.get_ylim()), curves, [line.get_color() for line in lines])

    def apply_to(self, ax: Axes) -> None:
        # Under other labels the graph shows other quantities, and there is nothing to compare.
        if not _is_graph(ax) or _meaning(ax) != self.meaning:
            return
        if ax.get_aspect() == "auto":
            sides = (ax.xaxis, ax.get_xlim(), "xlim"), (ax.yaxis, ax.get_ylim(), "ylim")
            for (axis, view, limits), start in zip(sides, self.views, strict=True):
                if axis.get_scale() == "linear" and isinstance(axis.get_major_locator(), MaxNLocator):
                    ax.set(**{limits: held_view(start, view, tuple(axis.get_data_interval()))})
        faint = LineCollection(self.curves, colors=self.colours, alpha=0.22, linewidths=1.3, zorder=1.5)
        ax.add_collection(faint, autolim=False)


def held_view(
    start: tuple[float, float], view: tuple[float, float], data: tuple[float, ...]
) -> tuple[float, float]:
    """The limits of the `start`, widened in steps until they hold all the `data` that `view` shows."""
    (low, high), (view_low, view_high) = sorted(start), sorted(view)
    least, most, span = max(min(data), view_low), min(max(data), view_high), high - low
    if not np.isfinite(data).all() or view_high - view_low < _LEAST_FILL * span:
        return view

    def extra(overshoot: float) -> float:
        steps = math.ceil(math.log1p(max(overshoot / span - 1e-9, 0)) / math.log(_GROWTH))
        return float(span * (_GROWTH**steps - 1))

    low, high = low - extra(low - least), high + extra(most - high)
    if view_high - view_low < _LEAST_FILL * (high - low):
        return view
    return (low, high) if view[0] < view[1] else (high, low)


def _is_graph(ax: Axes) -> bool:
    return ax.axison and ax.name == "rectilinear"


def _meaning(ax: Axes) -> Hashable:
    return ax.get_xlabel(), ax.get_ylabel(), ax.get_xscale(), ax.get_yscale()
