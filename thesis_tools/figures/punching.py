"""Control perimeters, utilisations, and the fit of a normal to a sample. Plans are in cm."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Patch, Rectangle
from numpy.typing import ArrayLike
from scipy.stats import norm

from thesis_tools._arrays import Array, Mask
from thesis_tools.figures.style import BLACK, BLUE, GREEN, GREY, ORANGE, RED, SKY, axes_or_new
from thesis_tools.punching import (
    CONTOURS,
    Connection,
    Loads,
    Outline,
    Rules,
    Verification,
    outline,
    perimeter,
    shadows,
    verify,
)
from thesis_tools.stats import as_sample, kolmogorov_smirnov
from thesis_tools.units import cm, kN

__all__ = ["plot_beta", "plot_cumulative", "plot_plan", "plot_utilisation"]

_LOOKS = {"face": (RED, "-", "s"), "2d": (BLUE, "--", "D"), "outer": (GREEN, "-.", "^")}


def plot_plan(connection: Connection, *, trim_long_columns: bool = False, ax: Axes | None = None) -> Axes:
    """One column to scale, with its contours, studs and openings. What does not count in u is dotted."""
    ax, studs = axes_or_new(ax), connection.studs
    offsets = {"face": 0.0, "2d": 2 * float(connection.d)}
    if studs is not None:
        offsets["outer"] = offsets["2d"] + float(studs.p)
    for contour, offset in offsets.items():
        line = outline(connection, offset, trim_long_columns=trim_long_columns)
        found = perimeter(connection, offset, trim_long_columns=trim_long_columns)
        colour, dashes, marker = _LOOKS[contour]
        label = f"{CONTOURS[contour]}: u = {found.u / cm:.0f} cm"
        ax.plot(
            *_stroke(line, line.in_slab & ~line.effective), color=GREY, linestyle=":", linewidth=1.3, zorder=4
        )
        ax.plot(
            *_stroke(line, line.effective),
            color=colour,
            linestyle=dashes,
            linewidth=2.2,
            label=label,
            zorder=5,
        )
        if connection.free_edges:
            centroid = (found.e1 / cm, found.e2 / cm)
            ax.plot(
                *centroid,
                marker,
                color=colour,
                markeredgecolor=BLACK,
                markersize=7,
                label="its centroid, at e*",
                zorder=6,
            )
    _draw_studs(ax, connection, trim_long_columns)
    _draw_slab(ax, connection, max(offsets.values()))
    ax.set(aspect="equal", xlabel="direction 1 (cm)", ylabel="direction 2 (cm)")
    ax.grid(False)
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), handlelength=2.6)
    return ax


def plot_utilisation(result: Verification, *, ax: Axes | None = None) -> Axes:
    """tau_Sd over tau_Rd on each contour of one connection, split between the force and the moments."""
    ax, checks = axes_or_new(ax), result.contours.values()
    names = [CONTOURS[contour] for contour in result.contours]
    total = np.array([check.utilisation for check in checks])
    force = np.array([check.stress.from_force / check.tau_Rd for check in checks])
    ax.bar(names, force, 0.6, color=BLUE, label="force")
    tops = ax.bar(names, total - force, 0.6, force, color=SKY, hatch="//", edgecolor="white", label="moments")
    labels = [f"{value:.2f}" + (" fails" if value > 1 else "") for value in total]
    ax.bar_label(tops, labels, padding=3, bbox={"facecolor": "white", "edgecolor": "none", "pad": 1})
    ax.axhline(1, color=RED, linewidth=1.2)
    ax.set(ylim=(0, 1.15 * max(1, total.max())), ylabel="utilisation τSd / τRd", xlabel="contour")
    ax.legend(ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1), columnspacing=1, handlelength=1.2)
    ax.grid(False, axis="x")
    return ax


def plot_beta(
    connection: Connection, rules: Rules, *, up_to: float = 80 * cm, ax: Axes | None = None
) -> Axes:
    """The acting stress over F/(u d) on each contour of one connection, as M1/F grows `up_to` (mm)."""
    ax, eccentricity = axes_or_new(ax), np.linspace(0, up_to, 321)
    for contour, check in verify(connection, Loads(kN, kN * eccentricity), rules).contours.items():
        colour, dashes, _ = _LOOKS[contour]
        beta = check.tau_Sd / check.stress.from_force
        ax.plot(eccentricity / cm, beta, color=colour, linestyle=dashes, label=CONTOURS[contour])
    ax.set(xlim=(0, up_to / cm), xlabel="eccentricity M1 / F (cm)", ylabel="β = τSd / (F / u d)")
    ax.legend(loc="upper left")
    return ax


def plot_cumulative(values: ArrayLike, *, xlabel: str, ax: Axes | None = None) -> Axes:
    """The cumulative frequency of a sample and that of its fitted normal, with their largest gap D."""
    ax, gap = axes_or_new(ax), kolmogorov_smirnov(values).statistic
    sample = np.sort(as_sample("values", values))
    mean, deviation = sample.mean(), sample.std(ddof=1)
    steps, fitted = np.arange(sample.size + 1) / sample.size, norm.cdf(sample, mean, deviation)
    x = np.linspace(min(sample[0], mean - 2.5 * deviation), max(sample[-1], mean + 2.5 * deviation), 120)
    ax.step(np.r_[x[0], sample, x[-1]], np.r_[steps, 1], where="post", color=BLUE, label="sample")
    ax.plot(x, norm.cdf(x, mean, deviation), color=ORANGE, linestyle="--", label="normal")
    side, at = np.unravel_index(np.argmax([fitted - steps[:-1], steps[1:] - fitted]), (2, sample.size))
    ax.plot(
        [sample[at]] * 2, [fitted[at], steps[at + side]], color=BLACK, linewidth=3, label=f"D = {gap:.3f}"
    )
    ax.set(xlabel=xlabel, ylabel="cumulative frequency", ylim=(-0.02, 1.02))
    ax.legend(loc="lower right")
    return ax


def _stroke(line: Outline, drawn: Mask) -> Array:
    """The two coordinates (cm) of the chosen chords, with a gap after each run of them."""
    ends = np.flatnonzero(drawn[:-1] & ~drawn[1:]) + 2
    touched = np.r_[drawn, False] | np.r_[False, drawn]
    return np.insert(np.where(touched[:, None], line.points, np.nan), ends, np.nan, axis=0).T / cm


def _draw_studs(ax: Axes, connection: Connection, trim_long_columns: bool) -> None:
    studs, spots = connection.studs, []
    if studs is None or not studs.per_ring:
        return
    for offset in studs.p - studs.sr * np.arange(int(studs.rings)):
        ring = outline(connection, float(offset), trim_long_columns=trim_long_columns)
        # The chain opens in the slab, so start from the far side, where a free edge would be.
        order = np.roll(np.arange(ring.lengths.size), ring.lengths.size // 2)
        chords = order[ring.effective[order]]
        run = np.cumsum(ring.lengths[chords])
        wanted = (np.arange(int(studs.per_ring)) + 0.5) * run[-1] / studs.per_ring
        at = np.searchsorted(run, wanted)
        start, end = ring.points[chords[at]], ring.points[chords[at] + 1]
        spots.append(end - (end - start) * ((run[at] - wanted) / ring.lengths[chords[at]])[:, None])
    ax.plot(*np.vstack(spots).T / cm, ".", color=BLACK, markersize=5, label="effective studs", zorder=3)


def _draw_slab(ax: Axes, connection: Connection, offset: float) -> None:
    half = np.array([connection.c1, connection.c2]) / 2 / cm
    edges, holes = int(connection.free_edges), connection.openings
    boxes = [
        (np.array([hole.x1, hole.x2]) / cm, np.array([hole.size1, hole.size2]) / 2 / cm) for hole in holes
    ]
    extent = half + offset / cm
    slab_low = np.where(np.arange(2) < edges, -half, -np.inf)
    low = np.min([np.maximum(-extent, slab_low), *(centre - size for centre, size in boxes)], axis=0)
    high = np.max([extent, *(centre + size for centre, size in boxes)], axis=0)
    margin = 0.06 * (high - low).max()
    low, high = low - margin, high + margin

    start = np.maximum(low, slab_low)
    ax.add_patch(
        Rectangle((start[0], start[1]), high[0] - start[0], high[1] - start[1], color="0.95", zorder=0)
    )
    if edges:
        corner = [(high[0], start[1])] if edges == 2 else []
        free = np.array([(start[0], high[1]), start, *corner])
        ax.plot(*free.T, color=BLACK, linewidth=1.5, label="free edge")
    ax.add_patch(_shape(np.zeros(2), half, bool(connection.circular), "0.7"))
    for hole, (centre, size) in zip(holes, boxes, strict=True):
        ax.add_patch(_shape(centre, size, hole.circular, "white")).set(hatch="xx", edgecolor=GREY)
    for first, sweep in shadows(connection):
        ends = np.hypot(*(high - low)) * np.exp(1j * np.array([first, first + sweep]))
        ax.plot(np.insert(ends.real, 1, 0), np.insert(ends.imag, 1, 0), color=GREY, linewidth=0.8)
    ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))


def _shape(centre: Array, half: Array, circular: bool, colour: str) -> Patch:
    if circular:
        return Circle((centre[0], centre[1]), half[0], facecolor=colour)
    return Rectangle((centre[0] - half[0], centre[1] - half[1]), 2 * half[0], 2 * half[1], facecolor=colour)
