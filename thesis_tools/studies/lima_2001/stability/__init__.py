"""Lima (2001), chapter 3 and Annex D: alpha, gamma-z and P-Delta in six real buildings."""

from thesis_tools.studies.lima_2001.stability._annex import BUILDINGS, cases, increases, levels, regression
from thesis_tools.studies.lima_2001.stability._example import (
    example,
    example_stiffness,
    gravity_sway,
    wind_forces,
)
from thesis_tools.studies.lima_2001.stability._exercises import check

__all__ = [
    "BUILDINGS",
    "cases",
    "check",
    "example",
    "example_stiffness",
    "gravity_sway",
    "increases",
    "levels",
    "regression",
    "wind_forces",
]
