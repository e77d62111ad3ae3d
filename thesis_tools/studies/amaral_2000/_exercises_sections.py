"""The exercises of the lessons for chapters 2 and 3: one section, and the elastic column."""

import math
from dataclasses import replace

from scipy.optimize import brentq

from thesis_tools.columns import critical_stress, elastic_deflection, euler_load, limit_slenderness
from thesis_tools.sections import StrainState, required_steel, rupture, section_forces
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.amaral_2000._assumptions import CA_50A, table_section
from thesis_tools.units import cm2, kN, kNm, m, per_mille

_SECTION = table_section(0.5)
_CRUSHING = float(_SECTION.concrete.ultimate_strain)
_NEUTRAL_AXIS = 240
_BAR_DIAMETER, _TIE_SPACING = 20, 500
_BAR_GYRATION = _BAR_DIAMETER / 4


def _balanced_nu(depth: float) -> float:
    """With the strain at that `depth` just yielding the steel in tension."""
    curvature = (_CRUSHING + CA_50A.yield_strain) / depth
    return float(section_forces(table_section(0), _CRUSHING, curvature).axial_force / _SECTION.unit_force)


def _steel_by_chart() -> float:
    return float(required_steel(_SECTION, 2000 * kN, 200 * kNm)) / cm2


def _plane(omega: float = 0.5) -> StrainState:
    return section_forces(table_section(omega), _CRUSHING, _CRUSHING / _NEUTRAL_AXIS)


def _concrete_force() -> float:
    return float(_plane(omega=0).axial_force) / kN


def _bottom_force() -> float:
    layer = _SECTION.layers[-1]
    return float(layer.area * CA_50A.stress(_plane().strain_at(layer.depth))) / kN


def _share_that_doubles_the_moment() -> float:
    stiffness, length = 1e13, 6 * m
    critical = euler_load(stiffness, length)
    return brentq(
        lambda share: float(elastic_deflection(stiffness, length, share * critical, 1.0)) - 1, 0, 0.9
    )


def _rupture_curvature(nu: float, creep: float) -> float:
    section = table_section(0.5, creep=creep)
    return float(rupture(section, nu * section.unit_force).curvature * section.h) / per_mille


def _limit_of_a_bar() -> float:
    return float(limit_slenderness(CA_50A.Es, CA_50A.fy))


SECTION_EXERCISES = {
    "2.1": Exercise(
        lambda: float(replace(CA_50A, steel_class="B").stress(2 * per_mille)),
        "MPa",
        1,
        "The stress is above 0.7 fyd, so solve the curved branch for it.",
        [Mistake(lambda: float(CA_50A.stress(2 * per_mille)), "That is class A. Class B has left the line.")],
    ),
    "2.2": Exercise(
        lambda: _balanced_nu(float(_SECTION.layers[-1].depth)),
        "",
        0.003,
        "Put 3.5 per mille at the top and -2.07 at the bottom bars.",
        [Mistake(lambda: _balanced_nu(float(_SECTION.h)), "The -2.07 belongs at the bars, not at the face.")],
    ),
    "2.3": Exercise(
        _steel_by_chart,
        "cm2",
        3.5,
        "Find nu and mu with h = 300 mm, read omega, and turn it into an area.",
        [Mistake(lambda: _steel_by_chart() / 2, "That is one layer. Give the steel of both.")],
    ),
    "2.5a": Exercise(
        _concrete_force,
        "kN",
        6,
        "The force is 17/21 of 0.85 fcd b x.",
        [Mistake(lambda: _concrete_force() / 0.85, "The peak stress is 0.85 fcd, not fcd.")],
    ),
    "2.5b": Exercise(
        _bottom_force,
        "kN",
        3,
        "Find the strain at d2 from the triangle of strains. Tension is negative.",
        [
            Mistake(
                lambda: float(-_SECTION.layers[-1].area * CA_50A.fyd) / kN,
                "These bars have not yielded. Their stress is Es times their strain.",
            )
        ],
    ),
    "2.5c": Exercise(
        lambda: float(_plane().axial_force) / kN, "kN", 8, "Add the three forces, with their signs."
    ),
    "2.5d": Exercise(
        lambda: float(_plane().moment) / kNm,
        "kN.m",
        1.2,
        "Take moments about mid-depth. Tension below it and compression above it turn the same way.",
    ),
    "3.1": Exercise(
        _share_that_doubles_the_moment,
        "",
        0.005,
        "The moment doubles when the cosine is 1/2.",
        [
            Mistake(
                lambda: math.sqrt(_share_that_doubles_the_moment()), "That is the square root of the share."
            )
        ],
    ),
    "3.2": Exercise(
        lambda: _rupture_curvature(0.6, 2),
        "per mille",
        0.1,
        "Set the creep to 2 and read the curvature at rupture under the picture.",
        [Mistake(lambda: _rupture_curvature(0.6, 0), "That is the value without creep.")],
    ),
    "3.3": Exercise(
        lambda: _rupture_curvature(0.3, 0),
        "per mille",
        0.1,
        "The concrete carries all of nu, which gives x/h. Divide the top strain by it.",
    ),
    "3.5a": Exercise(_limit_of_a_bar, "", 0.5, "Put E and f0 in the same unit."),
    "3.5b": Exercise(
        lambda: _limit_of_a_bar() * _BAR_GYRATION,
        "mm",
        3,
        "The length is the slenderness times the radius of gyration.",
        [Mistake(lambda: _limit_of_a_bar() * _BAR_GYRATION / 2, "Between two pins, le is the whole length.")],
    ),
    "3.5c": Exercise(
        lambda: float(critical_stress(CA_50A.Es, _TIE_SPACING / _BAR_GYRATION)),
        "MPa",
        2,
        "Find the slenderness, and then the critical stress.",
    ),
}
