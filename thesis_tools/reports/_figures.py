"""The figures that go with each kind of analysis."""

import io
from collections.abc import Iterator, Mapping
from typing import TypeAlias

import pandas as pd
from matplotlib.figure import Figure

from thesis_tools.columns import ratios
from thesis_tools.figures.ratios import plot_bands, plot_boxes, plot_test_against_prediction, plot_trend
from thesis_tools.figures.style import BLACK, BLUE, RED, house_style
from thesis_tools.your_data import Analysis
from thesis_tools.your_data._slabs import names_in

_Figures: TypeAlias = Iterator[tuple[str, Figure]]
_MOST_BARS, _MOST_CURVES = 30, 7
_MARKERS = "os^Dv<>"


def pictures_of(analysis: Analysis) -> list[tuple[str, bytes]]:
    """Each figure's caption and PNG."""
    draw = {"columns": _columns, "slabs": _slabs, "building": _building, "samples": _samples}[analysis._kind]
    pictures = []
    with house_style():
        for caption, figure in draw(analysis):
            buffer = io.BytesIO()
            figure.savefig(buffer, format="png")
            pictures.append((caption, buffer.getvalue()))
    return pictures


def _literal(label: object) -> str:
    # Matplotlib would read $...$ in a user's label as a formula.
    return str(label)[:40].replace("$", r"\$")


def _columns(analysis: Analysis) -> _Figures:
    results, xi = analysis.results, ratios(analysis.results)[analysis._roles["methods"]]
    xi = xi.loc[:, xi.count() >= 2]
    if xi.empty:
        return
    yield "Test load over predicted load", _scatter_and_safety(xi)
    slenderness = results["L_mm"] * 12**0.5 / results["h_mm"]
    rows = -(-len(xi.columns) // 3)
    figure = Figure(figsize=(9, 2.9 * rows))
    axes = figure.subplots(rows, 3, sharey=True, squeeze=False).ravel()
    for ax, method in zip(axes, xi.columns, strict=False):
        known = xi[method].notna()
        plot_trend(
            slenderness[known], xi[method][known], method=method, xlabel="slenderness λ", ax=ax
        ).set_ylabel("ξ")
    for unused in axes[len(xi.columns) :]:
        unused.remove()
    yield "Trend with slenderness; the grey band is the adequate one", figure


def _scatter_and_safety(xi: pd.DataFrame) -> Figure:
    figure = Figure(figsize=(9, 1.3 + 0.4 * len(xi.columns)))
    boxes, bands = figure.subplots(1, 2)
    plot_boxes(xi, ax=boxes)
    plot_bands(xi, ax=bands)
    return figure


def _slabs(analysis: Analysis) -> _Figures:
    results = analysis.results
    if "V_test_kN" not in results:
        yield "Utilisation of the governing contour", _utilisation(results)
    elif min(results["V_test_kN"].nunique(), results["V_pred_kN"].round(6).nunique()) >= 2:
        method = analysis._roles["method"]
        yield "Test load over predicted load", _scatter_and_safety(results[["xi"]].set_axis(["ξ"], axis=1))
        figure = Figure(figsize=(9, 6.5))
        scatter, *trends = figure.subplots(2, 2).flat
        plot_test_against_prediction(results["V_pred_kN"], results["V_test_kN"], method=method, ax=scatter)
        variables: Mapping[str, str] = {"d_cm": "d (cm)", "fck_MPa": "fc (MPa)", "rho_pct": "ρ (%)"}
        for ax, (name, label) in zip(trends, variables.items(), strict=True):
            plot_trend(results[name], results["xi"], method=method, xlabel=label, ax=ax)
        yield "Test against prediction, and trends; the grey band is the adequate one", figure


def _utilisation(results: pd.DataFrame) -> Figure:
    worst = results.nlargest(_MOST_BARS, "utilisation")
    figure = Figure(figsize=(7, 1.1 + 0.3 * len(worst)))
    ax, names = figure.subplots(), names_in(worst)
    labels = [_literal(row[names[-1]] if names else f"row {number}") for number, row in worst.iterrows()]
    colours = [BLUE if ok else RED for ok in worst["ok"]]
    bars = ax.barh(range(len(worst)), worst["utilisation"], color=colours, height=0.6, tick_label=labels)
    ax.bar_label(bars, fmt="%.2f", padding=3, fontsize=9)
    ax.axvline(1, color=BLACK, linewidth=1)
    ax.set(xlabel="acting stress / resistance (above 1 fails)", ylim=(len(worst) - 0.5, -0.5), xmargin=0.12)
    return figure


def _building(analysis: Analysis) -> _Figures:
    floors = analysis.data.sort_values("z_m")
    cases = list(floors.groupby("case" if "case" in floors else lambda _: "", sort=False))
    figure = Figure(figsize=(9, 3.8))
    axes = figure.subplots(1, 3, sharey=True)
    labels = {
        "P_kN": "vertical load P (kN)",
        "F_kN": "horizontal load F (kN)",
        "u_mm": "first-order sway u (mm)",
    }
    for ax, (name, label) in zip(axes, labels.items(), strict=True):
        for (_, rows), marker in zip(cases, _MARKERS, strict=False):
            ax.plot(rows[name], rows["z_m"], marker=marker, markersize=4)
        ax.update_datalim([(0, 0)])
        ax.set_xlabel(label)
    axes[0].set_ylabel("height z (m)")
    if len(cases) > 1:
        axes[-1].legend([_literal(case) for case, _ in cases[:_MOST_CURVES]], loc="lower right")
    cut = f", first {_MOST_CURVES} cases" if len(cases) > _MOST_CURVES else ""
    yield (
        f"The floors as read{cut}. P should be each floor's own load, not the sum from the roof down",
        figure,
    )


def _samples(analysis: Analysis) -> _Figures:
    value, by = analysis._roles["value"], analysis._roles["by"]
    groups = list(analysis.data.groupby(by, sort=False)[value])[:_MOST_BARS]
    figure = Figure(figsize=(7, 1.2 + 0.4 * len(groups)))
    ax = figure.subplots()
    ax.boxplot(
        [values for _, values in groups],
        whis=(0, 100),
        orientation="horizontal",
        tick_labels=[_literal(name) for name, _ in groups],
        medianprops={"color": BLACK},
    )
    for place, (_, values) in enumerate(groups, start=1):
        ax.plot(values, [place] * len(values), "o", color=BLUE, markersize=3, alpha=0.6)
    ax.set(xlabel=_literal(analysis._roles["label"]), ylabel=_literal(by), ylim=(len(groups) + 0.5, 0.5))
    yield "The values, with the quartiles and extremes of each group", figure
