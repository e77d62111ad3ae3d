"""One column, by the methods of three codes."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools.columns import Column, aci318, eurocode2, known_methods
from thesis_tools.figures.column_sketches import sketch_pinned_column
from thesis_tools.figures.methods import look_of
from thesis_tools.units import kN, percent
from thesis_tools.widgets import Choice, Explorer, Slider
from thesis_tools.widgets.leite_2019._shared import symmetric_section

_B, _H, _COVER, _FC = 250, 120, 35, 34
_SLENDERNESS = np.arange(10.0, 121, 5)
_SHOWN = ("curvature", "ec2_curvature", "ec2_stiffness", "aci")
_ACI = {formula: name for name, formula in aci318.STIFFNESSES.items()}


def _column(slenderness: float | Array, relative_e: float, rho: float, fy: float) -> Column:
    section = symmetric_section(_B, _H, _COVER, rho * percent * _B * _H, _FC)
    section = replace(section, steel=replace(section.steel, fy=fy))
    return Column(section, slenderness * _H / np.sqrt(12), relative_e * _H)


@lru_cache(maxsize=256)
def _loads(method: str, relative_e: float, rho: float, fy: float, aci_stiffness: str) -> Array:
    record = next(known for known in known_methods(aci_stiffness=aci_stiffness) if known.name == method)
    return np.asarray(record.function(_column(_SLENDERNESS, relative_e, rho, fy)))


def _draw(figure: Figure, slenderness: int, relative_e: float, rho: float, fy: float, aci: str) -> str:
    left, ax = figure.subplots(1, 2, width_ratios=(1, 2.6))
    ax.axvline(slenderness, color="0.4", linewidth=0.8)
    marked, words = {}, []
    for method in _SHOWN:
        loads = _loads(method, relative_e, rho, fy, _ACI[aci] if method == "aci" else "steel")
        look = look_of(method)
        label = "NBR curvature" if method == "curvature" else look.label
        ax.plot(_SLENDERNESS, loads / kN, color=look.colour, linestyle=look.line, label=label)
        marked[method] = float(np.interp(slenderness, _SLENDERNESS, loads))
        words.append(f"{label}: {marked[method] / kN:.0f}")
    ax.set(xlim=(10, 120), ylim=(0, None), xlabel="slenderness λ", ylabel="failure load (kN)")
    ax.legend(loc="upper right")

    column, load = _column(slenderness, relative_e, rho, fy), marked["ec2_curvature"]
    e2 = float(eurocode2.moment_by_curvature(column, load) / load - column.eccentricity)
    sketch_pinned_column(float(column.length), relative_e * _H, e2, numbers=False, widest=130, ax=left)
    return (
        f"At slenderness {slenderness}, in kN, {'; '.join(words)}.\n"
        f"The column is drawn as EC2's curvature has it at failure, with e2 = {e2:.0f} mm."
    )


codes_explorer = Explorer(
    _draw,
    {
        "slenderness": Slider("slenderness λ", 10, 120, 5, 85),
        "relative_e": Slider("eccentricity e / h", 0.05, 1.0, 0.05, 0.25),
        "rho": Slider("steel / gross area (%)", 0.4, 6.0, 0.1, 1.6),
        "fy": Slider("fy (MPa)", 300, 700, 25, 500),
        "aci": Choice("ACI's EI", tuple(_ACI)),
    },
    (8.6, 3.8),
)
