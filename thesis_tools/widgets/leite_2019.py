"""The explorers of Leite (2019): one column, and the database."""

from dataclasses import replace
from functools import cache, lru_cache

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from thesis_tools._errors import InputError
from thesis_tools.columns import Assumptions, Column, general_method, predict, ultimate_load, with_mean_laws
from thesis_tools.figures._methods import look_of
from thesis_tools.figures.columns import plot_load_paths
from thesis_tools.figures.general_method import plot_moments, plot_path
from thesis_tools.figures.ratios import plot_trend
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.stats import summarise
from thesis_tools.studies import leite_2019
from thesis_tools.studies.leite_2019._analysis import LEITE_METHODS
from thesis_tools.tables import bundled
from thesis_tools.units import GPa, kN, m, percent
from thesis_tools.widgets._controls import Choice, Slider, Span, Switch
from thesis_tools.widgets._explorer import Explorer

__all__ = ["column_explorer", "database_explorer", "general_explorer", "slenderness_explorer"]

_VARIABLES = {
    "slenderness": "slenderness",
    "fc (MPa)": "fc_MPa",
    "e/d": "e_over_d",
    "longitudinal steel (%)": "rho_l_pct",
    "ties (%)": "rho_w_pct",
}
_FACTORS = {
    "off": Assumptions(),
    "materials (1.4, 1.15)": Assumptions(gamma_c=1.4, gamma_s=1.15),
    "materials and load (1.4)": Assumptions(gamma_c=1.4, gamma_s=1.15, gamma_f=1.4),
}
_tests = cache(leite_2019.database)


def _section(b: float, h: float, cover: float, steel_area: float, fc: float) -> RectangularSection:
    concrete, steel = Concrete(fc, edition=2014), Steel(500, Es=200 * GPa)
    return RectangularSection.symmetric(
        b=b, h=h, d=h - cover, steel_area=steel_area, concrete=concrete, steel=steel
    )


def _draw_column(
    figure: Figure,
    b: float,
    h: float,
    cover: float,
    steel_area: float,
    fc: float,
    e: float,
    length: float,
    stiffness_factor: float,
) -> str:
    if cover > h / 2:
        raise InputError(f"bars {cover:g} mm from each face would pass each other in a depth of {h:g} mm")
    column = Column(_section(b, h, cover, steel_area, fc), length * m, e)
    plot_load_paths(column, LEITE_METHODS, stiffness_factor=stiffness_factor, ax=figure.subplots())
    beyond = " Above 90, curvature and stiffness are outside their scope." if column.slenderness > 90 else ""
    euler_load = column.euler_load(stiffness_factor) / kN
    return f"Slenderness {column.slenderness:.0f}; Euler load {euler_load:.0f} kN.{beyond}"


def _draw_slenderness(figure: Figure, relative_e: float, rho: float, fc: float) -> str:
    b, h = 250, 120
    section = _section(b, h, 35, rho * percent * b * h, fc)
    slenderness = np.arange(5.0, 141)
    columns = Column(section, slenderness * h / np.sqrt(12), relative_e * h)
    ax, at_90 = figure.subplots(), []
    ax.axvspan(90, 140, color="0.93", zorder=0, label="beyond the two methods' scope")
    for method in LEITE_METHODS:
        look, loads = look_of(method), np.asarray(ultimate_load(columns, method)) / kN
        ax.plot(slenderness, loads, color=look.colour, linestyle=look.line, label=look.label)
        at_90.append(f"{method} {loads[slenderness == 90].item():.0f}")
    ax.set(xlim=(0, 140), ylim=(0, None), xlabel="slenderness λ", ylabel="ultimate load (kN)")
    ax.legend(loc="lower left")
    return f"At slenderness 90, in kN: {', '.join(at_90)}."


def _draw_general(figure: Figure, length: float, e: float, ratio: float, fc: float, creep: float) -> str:
    section = _section(250, 120, 35, 470, fc)
    section = replace(section, concrete=replace(section.concrete, creep=creep))
    failure = general_method(with_mean_laws(Column(section, length * m, e)), top_eccentricity=ratio * e)
    path, (left, right) = failure.path(steps=12, stations=25), figure.subplots(1, 2, width_ratios=(3, 2))
    plot_path(path, ax=left).set_ylim(0, None)
    plot_moments(path.shapes[path.peak], ax=right)
    growth = abs(failure.total_moment / failure.first_order_moment)
    return (
        f"It fails by {failure.mode} at {failure.load / kN:.0f} kN, "
        f"when the largest moment is {growth:.2f} times the first-order one."
    )


@lru_cache(maxsize=32)
def _results(method: str, fy: float, stiffness_factor: float, factors: str) -> pd.DataFrame:
    assumptions = replace(_FACTORS[factors], fy=fy, stiffness_factor=stiffness_factor)
    return predict(_tests(), assumptions, methods=[method])


def _draw_database(
    figure: Figure,
    method: str,
    against: str,
    series: str,
    slenderness: tuple[float, float],
    fc: tuple[float, float],
    e_over_d: tuple[float, float],
    fy: float,
    stiffness_factor: float,
    factors: str,
    duplicates: bool,
) -> str:
    results = _results(method, fy, stiffness_factor, factors)
    chosen = results[
        results["slenderness"].between(*slenderness)
        & results["fc_MPa"].between(*fc)
        & results["e_over_d"].between(*e_over_d)
        & ((results["series"] == series) | (series == "all"))
        & ((results["duplicate_of"] == "") | duplicates)
    ]
    if len(chosen) < 2:
        raise InputError(f"these filters keep {len(chosen)} test(s), and statistics need 2; widen them")
    variable, xi = _VARIABLES[against], f"xi_{method}"
    ax = figure.subplots()
    if len(chosen) < len(results):
        ax.plot(results[variable], results[xi], ".", color="0.78", markersize=3, label="filtered out")
        ax.legend(loc="upper right")
    plot_trend(chosen[variable], chosen[xi], method=method, xlabel=against, ax=ax)
    summary = summarise(chosen[xi])
    return (
        f"{summary.n} tests: mean ξ {summary.mean:.2f}, CV {summary.cv_pct:.1f} %; "
        f"{summary.unsafe_pct:.0f} % unsafe, {summary.adequate_pct:.0f} % adequate, "
        f"{summary.conservative_pct:.0f} % conservative."
    )


_STIFFNESS = Slider("secant: EI / gross EI", 0.2, 1.0, 0.05, 1.0)

column_explorer = Explorer(
    _draw_column,
    {
        "b": Slider("width b (mm)", 100, 500, 10, 250),
        "h": Slider("depth h (mm)", 80, 500, 10, 120),
        "cover": Slider("face to bar centre (mm)", 15, 60, 5, 35),
        "steel_area": Slider("total steel (mm²)", 100, 4000, 10, 470),
        "fc": Slider("fc (MPa)", 20, 90, 1, 34),
        "e": Slider("eccentricity e (mm)", 0, 200, 1, 30),
        "length": Slider("length L (m)", 0.3, 8.0, 0.1, 3.0),
        "stiffness_factor": _STIFFNESS,
    },
    (7, 4.2),
)

slenderness_explorer = Explorer(
    _draw_slenderness,
    {
        "relative_e": Slider("eccentricity e / h", 0.0, 1.0, 0.05, 0.25),
        "rho": Slider("steel / gross area (%)", 0.4, 6.0, 0.1, 1.6),
        "fc": Slider("fc (MPa)", 20, 90, 1, 34),
    },
    (7, 4.2),
)

general_explorer = Explorer(
    _draw_general,
    {
        "length": Slider("length L (m)", 0.4, 5.0, 0.1, 3.0),
        "e": Slider("eccentricity at base (mm)", 2, 120, 1, 30),
        "ratio": Slider("top / base eccentricity", -1.0, 1.0, 0.1, 1.0),
        "fc": Slider("fc (MPa)", 20, 90, 1, 34),
        "creep": Slider("creep φ", 0.0, 3.0, 0.25, 0.0),
    },
    (8.5, 3.6),
)

database_explorer = Explorer(
    _draw_database,
    {
        "method": Choice("method", ("curvature", "stiffness", "secant", "linear")),
        "against": Choice("plot against", tuple(_VARIABLES)),
        "series": Choice("series", ("all", *bundled("leite-2019", "table_4_1")["series"])),
        "slenderness": Span("slenderness", 10, 105, 1),
        "fc": Span("fc (MPa)", 10, 115, 1),
        "e_over_d": Span("e/d", 0, 1.55, 0.05),
        "fy": Slider("assumed fy (MPa)", 300, 700, 10, 500),
        "stiffness_factor": _STIFFNESS,
        "factors": Choice("partial factors", tuple(_FACTORS)),
        "duplicates": Switch("keep the 17 duplicates", True),
    },
    (8, 4),
)
