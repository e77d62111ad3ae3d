"""The controls that several explorers have, and the section and the column that they describe."""

from matplotlib.axes import Axes

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.figures.column_sketches import sketch_cantilever
from thesis_tools.sections import RectangularSection, squash_load
from thesis_tools.studies.amaral_2000 import table_section
from thesis_tools.widgets import Slider

OMEGA = Slider("steel ω", 0.1, 1.5, 0.05, 0.5)
NU = Slider("axial force ν", 0.05, 1.5, 0.05, 0.6)
SLENDERNESS = Slider("slenderness λ", 10, 160, 5, 80)
CREEP = Slider("creep φ", 0.0, 3.0, 0.25, 0.0)


def loaded_section(omega: float, nu: float, creep: float) -> tuple[RectangularSection, float]:
    """Her section and the axial force (N) on it."""
    section = table_section(omega, creep=creep)
    most = float(squash_load(section) / section.unit_force)
    if nu >= most - 1e-9:
        raise InputError(f"with ω = {omega:g} the section is crushed at ν = {most:.2f}; lower ν or raise ω")
    return section, float(nu * section.unit_force)


def draw_cantilever(
    ax: Axes,
    section: RectangularSection,
    nu: float,
    top_mu: float,
    deflection: float | Array,
    pushed: bool = False,
) -> None:
    """The bent column to one sideways scale. `top_mu` sets the load's offset; `pushed` adds a force H."""
    h = float(section.h)
    # Only the shape is drawn, so the height is any.
    sketch_cantilever(
        1,
        max(top_mu, 0) / nu * h,
        deflection,
        lateral_load="$H$" * pushed,
        symbols=("height $l$", "$e$", "$a$"),
        numbers=False,
        widest=0.45 * h,
        ax=ax,
    )
