"""One column, by the four P-M methods."""

from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.columns import METHODS, Column, total_moment, ultimate_load
from thesis_tools.figures.column_sketches import sketch_pinned_column
from thesis_tools.figures.columns import plot_load_paths
from thesis_tools.figures.methods import look_of
from thesis_tools.sections import resisting_moment
from thesis_tools.units import kN, m, percent
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.leite_2019._shared import STIFFNESS, symmetric_section

_B, _H, _COVER = 250, 120, 35
_SLENDERNESS = np.arange(5.0, 141, 2.5)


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
    column = Column(symmetric_section(b, h, cover, steel_area, fc), length * m, e)
    left, right = figure.subplots(1, 2, width_ratios=(1, 2.6))
    plot_load_paths(column, METHODS, stiffness_factor=stiffness_factor, ax=right)
    load = ultimate_load(column, "secant", stiffness_factor=stiffness_factor)
    deflection = max(float(resisting_moment(column.section, load) / load) - e, 0)
    sketch_pinned_column(length * m, e, deflection, numbers=False, widest=70, ax=left)
    beyond = " Above 90, curvature and stiffness are outside their scope." if column.slenderness > 90 else ""
    euler_load = column.euler_load(stiffness_factor) / kN
    return (
        f"Slenderness {column.slenderness:.0f}; Euler load {euler_load:.0f} kN.{beyond}\n"
        f"The column is drawn as the secant formula has it at failure, with e2 = {deflection:z.0f} mm."
    )


def _slender_column(slenderness: float | Array, relative_e: float, rho: float, fc: float) -> Column:
    section = symmetric_section(_B, _H, _COVER, rho * percent * _B * _H, fc)
    return Column(section, slenderness * _H / np.sqrt(12), relative_e * _H)


@lru_cache(maxsize=64)
def _loads(relative_e: float, rho: float, fc: float) -> dict[str, Array]:
    columns = _slender_column(_SLENDERNESS, relative_e, rho, fc)
    return {method: np.asarray(ultimate_load(columns, method)) for method in METHODS}


def _draw_slenderness(figure: Figure, slenderness: int, relative_e: float, rho: float, fc: float) -> str:
    left, ax = figure.subplots(1, 2, width_ratios=(1, 2.6))
    ax.axvspan(90, 140, color="0.93", zorder=0, label="λ above 90")
    ax.axvline(slenderness, color="0.4", linewidth=0.8)
    marked = {}
    for method, loads in _loads(relative_e, rho, fc).items():
        look = look_of(method)
        ax.plot(_SLENDERNESS, loads / kN, color=look.colour, linestyle=look.line, label=look.label)
        marked[method] = float(np.interp(slenderness, _SLENDERNESS, loads))
    ax.set(xlim=(0, 140), ylim=(0, None), xlabel="slenderness λ", ylabel="failure load (kN)")
    ax.legend(loc="lower left")

    column = _slender_column(slenderness, relative_e, rho, fc)
    lever_arm = float(total_moment(column, marked["curvature"], "curvature")) / marked["curvature"]
    e = relative_e * _H
    sketch_pinned_column(float(column.length), e, lever_arm - e, numbers=False, widest=100, ax=left)
    loads_in_words = ", ".join(f"{method} {load / kN:.0f}" for method, load in marked.items())
    return (
        f"At slenderness {slenderness} (L = {column.length / m:.2f} m), in kN: {loads_in_words}.\n"
        f"The column is drawn as the curvature method has it at failure, with e2 = {lever_arm - e:.0f} mm."
    )


column_explorer = Explorer(
    _draw_column,
    {
        "length": Slider("length L (m)", 0.3, 8.0, 0.1, 3.0),
        "e": Slider("eccentricity e (mm)", 0, 200, 1, 30),
        "b": Slider("width b (mm)", 100, 500, 10, _B),
        "h": Slider("depth h (mm)", 80, 500, 10, _H),
        "cover": Slider("face to bar centre (mm)", 15, 60, 5, _COVER),
        "steel_area": Slider("total steel (mm²)", 100, 4000, 10, 470),
        "fc": Slider("fc (MPa)", 20, 90, 1, 34),
        "stiffness_factor": STIFFNESS,
    },
    (8.6, 4),
)

slenderness_explorer = Explorer(
    _draw_slenderness,
    {
        "slenderness": Slider("slenderness λ", 5, 140, 5, 90),
        "relative_e": Slider("eccentricity e / h", 0.0, 1.0, 0.05, 0.25),
        "rho": Slider("steel / gross area (%)", 0.4, 6.0, 0.1, 1.6),
        "fc": Slider("fc (MPa)", 20, 90, 1, 34),
    },
    (8.6, 4),
)
