"""Wall groups in plan, their loads, and the stresses on their interfaces."""

from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools.figures._wall_outlines import outline, segment_outlines
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, axes_or_new
from thesis_tools.masonry import GroupLoads, InterfaceRule, WallGroup, flanged_section
from thesis_tools.units import kN, m

__all__ = ["plot_demands", "plot_flanged_section", "plot_group", "plot_loads", "plot_profiles"]

_Place = Literal["best", "lower left", "lower right", "upper left", "upper right"]
_WALL = "#C8C8C8"
_LOOKS = [(BLUE, "-", "o"), (ORANGE, "--", "s"), (GREEN, "-.", "^"), (PURPLE, ":", "D")]


def plot_group(
    group: WallGroup,
    values: pd.Series | None = None,
    *,
    limit: float = np.inf,
    decimals: int = 3,
    lengths: bool = True,
    numbers: bool = False,
    ax: Axes | None = None,
) -> Axes:
    """The group in plan, with a tick and a label at each interface and the `lengths` of its segments in m.

    `values` is indexed by interface, with or without the group's name. Those above `limit` are boxed in red.
    `numbers` writes each segment's number on it.
    """
    ax = axes_or_new(ax)
    _draw_walls(ax, group)
    for name, place in group.places.items():
        segment = group.segments[place.segment - 1]
        along = segment.direction * (1 - 2 * place.end)
        across = np.array([-along[1], along[0]])
        at = (place.point + along * min(segment.thickness, segment.length / 2)) / m
        value = None if values is None else values[name if name in values else f"{group.name} {name}"]
        text, colour = name if value is None else f"{name}\n{value:.{decimals}f}", BLUE
        look: dict[str, Any] = {}
        if name in group.cuts:
            text, colour = f"{name}\ncut", BLACK
        elif value is not None and value > limit:
            colour, look = RED, {"weight": "bold", "bbox": {"fc": "white", "ec": RED, "pad": 1.2}}
        tick = at + np.outer([-1, 1], across) * 0.65 * segment.thickness / m
        ax.plot(*tick.T, color="white" if name in group.cuts else colour, lw=3 if name in group.cuts else 2)
        corner = (place.point + (along + across) * segment.thickness / 2) / m
        _label(ax, text, corner, along + across, color=colour, **look)
    if lengths:
        _label_lengths(ax, group, beside=numbers)
    for number, segment in enumerate(group.segments if numbers else (), start=1):
        place_on_it = (0.4 * np.array(segment.start) + 0.6 * np.array(segment.end)) / m
        _label(
            ax, str(number), place_on_it, np.zeros(2), bbox={"boxstyle": "circle", "fc": "white", "lw": 0.6}
        )
    return ax


def plot_flanged_section(
    group: WallGroup, wall: str, flange_limit: float | None = 6, *, ax: Axes | None = None
) -> Axes:
    """The part of the group that bends with `wall`, and its neutral axis."""
    ax, section = axes_or_new(ax), flanged_section(group, wall, flange_limit)
    _draw_walls(ax, group)
    strips = [outline(strip.start, strip.end, strip.thickness) for strip in section.strips]
    ax.add_collection(PolyCollection(strips, facecolor=BLUE, label="section"))
    (x, y), (dx, dy) = section.centroid / m, section.direction / 100
    ax.axline((x, y), (x - dy, y + dx), color=BLACK, ls="-.", lw=1, label="neutral axis")
    return ax


def plot_loads(group: WallGroup, loads: GroupLoads, *, ax: Axes | None = None) -> Axes:
    """The load on each segment as it arrives, and once the group has evened it out."""
    ax, numbers = axes_or_new(ax), loads.top.index.to_numpy()
    arriving = loads.top / [segment.length for segment in group.segments]
    ax.bar(numbers - 0.2, arriving / (kN / m), 0.4, color=ORANGE, hatch="//", ec="white", label="at the top")
    ax.bar(numbers + 0.2, loads.line_load / (kN / m), 0.4, color=BLUE, label="at the base")
    ax.set(xticks=numbers, xlabel="segment", ylabel="load of one storey (kN/m)")
    ax.margins(y=0.2)
    ax.legend(ncols=2, loc="upper center")
    return ax


def plot_profiles(
    profiles: Mapping[str, pd.Series], xlabel: str, *, legend: _Place | None = "best", ax: Axes | None = None
) -> Axes:
    """Up to four quantities indexed by storey, drawn up the height. `legend` is its place, if any."""
    ax = axes_or_new(ax)
    for number, (label, values) in enumerate(profiles.items()):
        colour, line, marker = _LOOKS[number % len(_LOOKS)]
        ax.plot(values, values.index, color=colour, ls=line, marker=marker, ms=4, label=label)
    ax.set(xlabel=xlabel, ylabel="storey")
    ax.set_xlim(left=min(0, *(values.min() for values in profiles.values())))
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    ax.locator_params(axis="x", nbins=5)
    if legend:
        ax.legend(loc=legend)
    return ax


def plot_demands(
    tau_v: ArrayLike, tau_h: ArrayLike, rule: InterfaceRule, *, legend: bool = True, ax: Axes | None = None
) -> Axes:
    """Each interface as a point (MPa), with the rule's conditions as lines. Points beyond a line fail."""
    ax, x, y = axes_or_new(ax), np.abs(tau_v), np.abs(tau_h)
    fails = np.asarray(rule.utilisation(x, y)) > 1
    ax.scatter(x[~fails], y[~fails], s=16, color=SKY, label="passes", clip_on=False)
    ax.scatter(x[fails], y[fails], s=30, color=RED, marker="x", label="fails", clip_on=False)
    a, b, limits = np.array(list(rule.conditions.values())).T
    top = 1.1 * max(y.max(), np.min(limits[b > 0] / b[b > 0], initial=2 * limits.max()))
    right = 1.1 * max(x.max(), np.min(limits[a > 0] / a[a > 0], initial=2 * limits.max()))
    for number, (name, (on_v, on_h, limit)) in enumerate(rule.conditions.items()):
        if not (on_v or on_h):
            continue
        # Each line runs from axis to axis, or far beyond the view, so that it is whole in any wider view.
        far = 10 * max(top, right)
        ends = (
            [0 if on_h else limit / on_v, limit / on_v if on_v else far],
            [limit / on_h if on_h else far, 0 if on_v else limit / on_h],
        )
        ax.plot(*ends, color=BLACK, lw=1.2, ls=("--", "-", ":")[number % 3], label=name)
    ax.set(xlim=(0, right), ylim=(0, top), xlabel="τV, from gravity (MPa)", ylabel="τH, from wind (MPa)")
    if legend:
        ax.legend(loc="upper right")
    return ax


def _draw_walls(ax: Axes, group: WallGroup) -> None:
    outlines = segment_outlines(group)
    ax.add_collection(PolyCollection(outlines, facecolor=_WALL))
    corners = np.concatenate(outlines)
    ax.update_datalim([corners.min(axis=0) - 0.55, corners.max(axis=0) + 0.55])
    ax.autoscale_view()
    ax.set(aspect="equal", xlabel="x (m)", ylabel="y (m)")
    ax.grid(False)


def _label(ax: Axes, text: str, at: Array, away: Array, **look: Any) -> None:
    x, y = np.sign(away.round(1)).astype(int)
    look |= {"ha": ("center", "left", "right")[x], "va": ("center", "bottom", "top")[y]}
    note = ax.annotate(text, tuple(at), (3 * x, 3 * y), textcoords="offset points", size=8, **look)
    note.set_in_layout(False)


def _label_lengths(ax: Axes, group: WallGroup, beside: bool) -> None:
    """Beyond the tip of a segment with a free end; otherwise on the segment, or `beside` it."""
    held = {(place.segment, place.end) for place in group.places.values()}
    for number, segment in enumerate(group.segments, start=1):
        text, free = f"{segment.length / m:.2f}", [end for end in (1, 0) if (number, end) not in held]
        if free and segment.length > 4 * segment.thickness:
            tip = np.array((segment.start, segment.end)[free[0]])
            _label(ax, text, tip / m, segment.direction * (2 * free[0] - 1), color=GREY)
        elif not free:
            middle = np.add(segment.start, segment.end) / 2 / m
            away = beside * segment.direction[::-1] * [1, -1]
            at = middle + away * segment.thickness / m
            _label(ax, text, at, away, color=GREY, bbox={"fc": "white", "ec": "none", "pad": 1})
