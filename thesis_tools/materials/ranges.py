"""The values that a material's properties can take, for every package that checks a user's input."""

from thesis_tools._checks import Range
from thesis_tools.units import GPa

CONCRETE_STRENGTH = Range(
    5, 200, "MPa", {"Pa": 1e-6, "kPa": 1e-3, "psi": 0.006895, "kgf/cm2": 0.0980665, "kN/cm2": 10}
)
CREEP = Range(0, 6)
YIELD_STRESS = Range(150, 2000, "MPa", {"Pa": 1e-6, "kPa": 1e-3, "kgf/cm2": 0.0980665, "kN/cm2": 10})
STEEL_MODULUS = Range(100 * GPa, 300 * GPa, "MPa", {"Pa": 1e-6, "GPa": GPa, "kN/cm2": 10})

# NBR 6118 covers the classes C20 to C90. Other concrete is computed and flagged.
LOWEST_CLASS, HIGHEST_CLASS = 20, 90
