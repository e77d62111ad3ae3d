"""The exercises of the notebooks for chapters 2 to 6, and of today's design check."""

from dataclasses import replace

from scipy.optimize import brentq

from thesis_tools.columns import elastic_deflection, euler_load, rule_1978
from thesis_tools.sections import required_steel, rupture, section_forces
from thesis_tools.studies._exercises import Exercise, checker
from thesis_tools.studies.amaral_2000._assumptions import CA_50A, effective_length, table_section
from thesis_tools.studies.amaral_2000._examples import audit_example, example
from thesis_tools.studies.amaral_2000._exercises_design import DESIGN_EXERCISES
from thesis_tools.studies.amaral_2000._one_pass import capacities
from thesis_tools.studies.amaral_2000._tables import table_curvature
from thesis_tools.units import cm2, kN, kNm, m, per_mille


def _balanced_nu() -> float:
    section = table_section(0.5)
    crushing = section.concrete.ultimate_strain
    curvature = (crushing + CA_50A.yield_strain) / section.layers[-1].depth
    return float(section_forces(section, crushing, curvature).axial_force / section.unit_force)


def _steel_for(force: float, moment: float) -> float:
    return float(required_steel(table_section(0), force, moment)) / cm2


def _share_that_doubles_the_moment() -> float:
    stiffness, length = 1e13, 6 * m
    critical = euler_load(stiffness, length)
    return brentq(
        lambda share: float(elastic_deflection(stiffness, length, share * critical, 1.0)) - 1, 0, 0.9
    )


def _rupture_curvature(nu: float, creep: float) -> float:
    section = table_section(0.5, creep=creep)
    return float(rupture(section, nu * section.unit_force).curvature * section.h) / per_mille


def _second_order_by_rule() -> float:
    section = table_section(0.5)
    rule = rule_1978(section, 0.6 * section.unit_force, 0, effective_length(section, 60))
    return float(rule.second_order_moment / section.unit_moment)


def _excess_of_one_pass() -> float:
    result = capacities(0.5, 0.6, 110, beta=0)
    return 100 * float((result["one_pass"] / result["general"]).iloc[0] - 1)


def _moment_from_table_5_10() -> float:
    case = example(2)
    reading = table_curvature("5.10", 0.95, 0.88, 70)
    return case.axial_force * (2 * case.height) ** 2 / 10 * reading / case.short_side / kNm


_EXERCISES = {
    "2.1": Exercise(
        lambda: float(replace(CA_50A, steel_class="B").stress(2 * per_mille)),
        "MPa",
        1,
        "The stress is above 0.7 fyd, so solve the curved branch for it.",
    ),
    "2.2": Exercise(_balanced_nu, "", 0.003, "Put 3.5 per mille at the top and -2.07 at the bottom bars."),
    "2.3": Exercise(
        lambda: _steel_for(2000 * kN, 200 * kNm), "cm2", 1.5, "Find nu and mu with h = 30 cm, then omega."
    ),
    "3.1": Exercise(_share_that_doubles_the_moment, "", 0.005, "The moment doubles when the cosine is 1/2."),
    "3.2": Exercise(lambda: _rupture_curvature(0.6, 2), "per mille", 0.1, "Give the section creep=2."),
    "3.3": Exercise(
        lambda: _rupture_curvature(0.3, 0), "per mille", 0.1, "Multiply the curvature at rupture by h."
    ),
    "4.1": Exercise(
        _second_order_by_rule, "", 0.001, "mu_2 is nu times slenderness squared over 120 times h/r."
    ),
    "4.2": Exercise(
        lambda: float(capacities(0.5, 0.6, 80, creep=2)["general"].iloc[0]),
        "",
        0.001,
        "Use the general method on a section with creep=2.",
    ),
    "5.1": Exercise(
        lambda: table_curvature("5.1", 0.95, 0.75, 80) / per_mille,
        "per mille",
        0.005,
        "The point is halfway between four cells, so average them.",
    ),
    "5.2": Exercise(
        _excess_of_one_pass, "%", 1, "Divide the one-pass capacity by the general one, at beta=0."
    ),
    "6.1": Exercise(_moment_from_table_5_10, "kN.m", 0.3, "The effective length is 6 m, and h is 30 cm."),
    "6.2": Exercise(
        lambda: float(audit_example(2, axis="weak", creep=2)["As_cm2"]["general"]),
        "cm2",
        2,
        "Choose Example 2, the weak axis and creep 2.",
    ),
}

check = checker(_EXERCISES, DESIGN_EXERCISES)
