"""One column, by the general method."""

from dataclasses import replace

from matplotlib.figure import Figure

from thesis_tools.columns import Column, general_method, with_mean_laws
from thesis_tools.figures.column_sketches import sketch_pinned_column
from thesis_tools.figures.general_method import draw_moments, plot_path
from thesis_tools.units import kN, m
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer
from thesis_tools.widgets.leite_2019._shared import symmetric_section


def _draw_general(figure: Figure, length: float, e: float, ratio: float, fc: float, creep: float) -> str:
    section = symmetric_section(250, 120, 35, 470, fc)
    section = replace(section, concrete=replace(section.concrete, creep=creep))
    failure = general_method(with_mean_laws(Column(section, length * m, e)), top_eccentricity=ratio * e)
    path = failure.path(steps=10, stations=25)
    shape = path.shapes[path.peak]
    left, middle, right = figure.subplots(1, 3, width_ratios=(1.25, 1.1, 2))
    sketch_pinned_column(
        length * m, e, shape.deflection, top_eccentricity=ratio * e, numbers=False, widest=70, ax=left
    )
    draw_moments(shape, middle).set(ylabel="", yticks=[], xlabel="moment at failure (kN·m)")
    # Level with the drawn column, and on the side that the moment stretches.
    middle.set(ylim=(-0.24 * length, 1.26 * length), xlim=middle.get_xlim()[::-1])
    middle.spines["left"].set_visible(False)
    plot_path(path, ax=right).set_ylim(0, None)
    growth = abs(failure.total_moment / failure.first_order_moment)
    return (
        f"It fails by {failure.mode} at {failure.load / kN:.0f} kN, "
        f"when the largest moment is {growth:.2f} times the first-order one.\n"
        "The middle drawing has the first-order moment dashed, and the total moment solid."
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
    (8.8, 3.8),
)
