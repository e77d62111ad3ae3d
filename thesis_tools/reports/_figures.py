"""Draws the charts that an analysis lists."""

import io
from functools import singledispatch

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.biaxial import plot_load_points
from thesis_tools.figures.biaxial_sketches import sketch_end_moments, sketch_polygon
from thesis_tools.figures.comparisons import plot_two_factors
from thesis_tools.figures.labels import distinct_labels, literal
from thesis_tools.figures.ratios import plot_bands, plot_boxes, plot_test_against_prediction, plot_trend
from thesis_tools.figures.style import BLACK, BLUE, RED, house_style
from thesis_tools.your_data import Analysis, charts

_MARKERS = "os^Dv<>"


def pictures_of(analysis: Analysis) -> list[tuple[str, bytes]]:
    """Each figure's caption and PNG."""
    return [(chart.caption, png_of(chart)) for chart in analysis.charts]


def png_of(chart: charts.Chart) -> bytes:
    buffer = io.BytesIO()
    with house_style():
        draw(chart).savefig(buffer, format="png")
    return buffer.getvalue()


@singledispatch
def draw(chart: charts.Chart) -> Figure:
    raise TypeError(f"nothing draws a {type(chart).__name__}")


@draw.register
def _ratios(chart: charts.Ratios) -> Figure:
    figure = Figure(figsize=(9, 1.3 + 0.4 * len(chart.xi.columns)))
    boxes, bands = figure.subplots(1, 2)
    plot_boxes(chart.xi, ax=boxes)
    plot_bands(chart.xi, ax=bands)
    return figure


@draw.register
def _panels(chart: charts.Panels) -> Figure:
    across = 2 if len(chart.panels) in (2, 4) else 3
    down = -(-len(chart.panels) // across)
    figure = Figure(figsize=(9, 3 * down))
    trends = None
    for place, panel in enumerate(chart.panels, start=1):
        if isinstance(panel, charts.Agreement):
            ax, known = (
                figure.add_subplot(down, across, place),
                panel.predicted.notna() & panel.measured.notna(),
            )
            plot_test_against_prediction(
                panel.predicted[known], panel.measured[known], method=panel.method, ax=ax
            )
        else:
            trends, known = (
                figure.add_subplot(down, across, place, sharey=trends),
                panel.xi.notna() & panel.x.notna(),
            )
            plot_trend(panel.x[known], panel.xi[known], method=panel.method, xlabel=panel.xlabel, ax=trends)
            trends.set_ylabel("ξ")
    return figure


@draw.register
def _bars(chart: charts.Bars) -> Figure:
    labels = distinct_labels(chart.names)
    figure = Figure(figsize=(7, 1.1 + (0.4 if any("\n" in label for label in labels) else 0.3) * len(labels)))
    ax, colours = figure.subplots(), [RED if failing else BLUE for failing in chart.failing]
    bars = ax.barh(range(len(labels)), chart.values, color=colours, height=0.6, tick_label=labels)
    ax.bar_label(bars, fmt="%.2f", padding=3, fontsize=9)
    ax.axvline(chart.limit, color=BLACK, linewidth=1)
    ax.set(xlabel=chart.xlabel, ylim=(len(labels) - 0.5, -0.5), xmargin=0.12)
    return figure


@draw.register
def _profiles(chart: charts.Profiles) -> Figure:
    figure = Figure(figsize=(9, 3.8))
    axes = figure.subplots(1, len(chart.labels), sharey=True, squeeze=False)[0]
    for ax, (name, label) in zip(axes, chart.labels.items(), strict=True):
        for rows, marker in zip(chart.tables.values(), _MARKERS, strict=False):
            ax.plot(rows[name], rows[chart.height], marker=marker, markersize=4)
        ax.update_datalim([(0, 0)])
        ax.set_xlabel(label)
    axes[0].set_ylabel(chart.ylabel)
    if len(chart.tables) > 1:
        figure.legend(axes[0].lines, distinct_labels(chart.tables), loc="outside right upper")
    return figure


@draw.register
def _boxes(chart: charts.Boxes) -> Figure:
    figure = Figure(figsize=(7, 1.2 + 0.4 * len(chart.groups)))
    ax, groups = figure.subplots(), [np.asarray(values) for values in chart.groups.values()]
    labels = distinct_labels(chart.groups)
    ax.boxplot(
        groups, whis=(0, 100), orientation="horizontal", tick_labels=labels, medianprops={"color": BLACK}
    )
    for place, values in enumerate(groups, start=1):
        ax.plot(values, [place] * len(values), "o", color=BLUE, markersize=3, alpha=0.6)
    ax.set(xlabel=literal(chart.xlabel), ylabel=literal(chart.ylabel), ylim=(len(groups) + 0.5, 0.5))
    return figure


@draw.register
def _interaction(chart: charts.Interaction) -> Figure:
    figure = Figure(figsize=(7.5, 4))
    plot_two_factors(chart.anova, chart.ylabel, ax=figure.subplots())
    return figure


@draw.register
def _drawn_column(chart: charts.DrawnColumn) -> Figure:
    figure = _laid_out_by_hand(8, 3.5)
    left, right = figure.add_axes((0.02, 0.03, 0.44, 0.92)), figure.add_axes((0.48, 0.03, 0.5, 0.94))
    sketch_polygon(chart.column.section, caption=f"{chart.bars} mm" if chart.bars else "", ax=left)
    sketch_end_moments(chart.column, ax=right)
    return figure


@draw.register
def _load_points(chart: charts.LoadPoints) -> Figure:
    figure = _laid_out_by_hand(7, 3.9)
    plot_load_points(chart.column, chart.check, ax=figure.add_axes((0.11, 0.13, 0.58, 0.84)))
    return figure


def _laid_out_by_hand(width: float, height: float) -> Figure:
    """For figures that a report draws once per row: automatic layout would draw each of them twice."""
    figure = Figure(figsize=(width, height))
    figure.set_layout_engine("none")
    return figure
