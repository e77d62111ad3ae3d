"""The controls that several explorers have, and the loaded section they describe."""

from thesis_tools._errors import InputError
from thesis_tools.sections import RectangularSection, squash_load
from thesis_tools.studies.amaral_2000 import table_section
from thesis_tools.widgets._controls import Slider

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
