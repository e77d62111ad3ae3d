"""One column, by the four P-M methods."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._errors import InputError
from thesis_tools.columns import Column, ultimate_load
from thesis_tools.figures._methods import look_of
from thesis_tools.figures.columns import plot_load_paths
from thesis_tools.studies.leite_2019._analysis import LEITE_METHODS
from thesis_tools.units import kN, m, percent
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.leite_2019._shared import STIFFNESS, symmetric_section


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
    plot_load_paths(column, LEITE_METHODS, stiffness_factor=stiffness_factor, ax=figure.subplots())
    beyond = " Above 90, curvature and stiffness are outside their scope." if column.slenderness > 90 else ""
    euler_load = column.euler_load(stiffness_factor) / kN
    return f"Slenderness {column.slenderness:.0f}; Euler load {euler_load:.0f} kN.{beyond}"


def _draw_slenderness(figure: Figure, relative_e: float, rho: float, fc: float) -> str:
    b, h = 250, 120
    section = symmetric_section(b, h, 35, rho * percent * b * h, fc)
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
        "stiffness_factor": STIFFNESS,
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
