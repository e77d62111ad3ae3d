"""The exercises on the interaction diagram and the standard's two methods."""

from dataclasses import replace

from scipy.optimize import brentq

from thesis_tools.columns import (
    Column,
    total_moment,
    ultimate_load,
)
from thesis_tools.sections import interaction_diagram, ultimate_state
from thesis_tools.studies._exercises import Exercise
from thesis_tools.studies.leite_2019._database import specimen
from thesis_tools.units import kN, kNm, m


def _column() -> Column:
    return specimen("Dantas (2006)", "PFN30-3")[0]


def _force_at_x_80() -> float:
    return float(ultimate_state(_column().section, 80).axial_force) / kN


def _balanced_eccentricity() -> float:
    balanced = interaction_diagram(_column().section).points["balanced"]
    return float(balanced.moment / balanced.axial_force)


def _length_that_costs_a_tenth() -> float:
    column = _column()
    target = 0.9 * ultimate_load(column, "linear")

    def excess(length: float) -> float:
        return float(ultimate_load(replace(column, length=length), "secant") - target)

    return brentq(excess, 0.5 * m, 5 * m, xtol=1) / m


EXERCISES = {
    "2.1": Exercise(
        _force_at_x_80, "kN", 2, "Both layers are elastic, and only the top one is inside the block."
    ),
    "2.2": Exercise(_balanced_eccentricity, "mm", 0.5, "Divide the moment at point C by its axial force."),
    "2.3": Exercise(
        _length_that_costs_a_tenth, "m", 0.05, "Find where the secant load is 0.9 times the linear one."
    ),
    "3.1": Exercise(
        lambda: float(total_moment(_column(), 700 * kN, "curvature")) / kNm,
        "kN.m",
        0.2,
        "At this load nu is above 0.5, so the curvature is below its cap.",
    ),
    "3.2": Exercise(
        lambda: float(total_moment(replace(_column(), length=2 * m), 255 * kN, "stiffness")) / (255 * kN),
        "mm",
        0.3,
        "Find the new slenderness, solve the quadratic for t, and multiply by h.",
    ),
}
