"""The three cantilevers of chapter 6, as the author worked them and about each axis of their section."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.columns import Rule1978, column_steel, rule_1978
from thesis_tools.sections import RectangularSection, required_steel, rupture, squash_load
from thesis_tools.studies.amaral_2000._assumptions import OMEGA, STUDY, table_section
from thesis_tools.studies.amaral_2000._one_pass import capacities, one_pass
from thesis_tools.tables import bundled
from thesis_tools.units import cm2, kN, kNm, m, percent

AXES = ("as printed", "weak", "strong")

_TRAPEZOID = 0.5


@dataclass(frozen=True)
class Example:
    """A cantilever with design loads at its top, in N and mm.

    `printed_arm` is the lever arm that the dissertation gives the horizontal force.
    """

    axial_force: float
    moment: float
    horizontal_force: float
    height: float
    short_side: float
    long_side: float
    printed_arm: float

    def section(self, axis: str, creep: float = 0) -> RectangularSection:
        """The section, still without steel, for bending about its "weak" or "strong" axis."""
        check_choice("axis", axis, AXES[1:])
        b, h = (self.long_side, self.short_side) if axis == "weak" else (self.short_side, self.long_side)
        return table_section(0, creep=creep, b=b, h=h)


@cache
def example(number: int) -> Example:
    """Example 1, 2 or 3."""
    check_choice("number", number, (1, 2, 3))
    row = bundled(STUDY, "example_inputs").fillna(0).to_dict("records")[int(number) - 1]
    forces = row["N_kN"] * kN, row["M_kNm"] * kNm, row["H_kN"] * kN
    return Example(*forces, *(row[name] * m for name in ("l_m", "hx_m", "hy_m", "printed_H_arm_m")))


def working(number: int, axis: str, printed_arm: bool) -> Rule1978:
    """The 1978 rule for an example. As printed, it takes h from the weak axis."""
    case = example(number)
    moment = case.moment + case.horizontal_force * (case.printed_arm if printed_arm else case.height)
    section = case.section("strong" if axis == "strong" else "weak")
    return rule_1978(section, case.axial_force, moment, 2 * case.height)


@dataclass(frozen=True)
class ExampleColumn:
    """An example under one reading of its axes, in N and mm. Its section has no steel yet.

    `first_order_moment` includes the accidental eccentricity, `beta` is its share at the top, and
    `rule_moment` is the second-order moment of the 1978 rule.
    """

    section: RectangularSection
    section_without_creep: RectangularSection
    axial_force: float
    first_order_moment: float
    beta: float
    length: float
    rule_moment: float


def read_example(number: int, axis: str, printed_arm: bool, creep: float) -> ExampleColumn:
    """The column that `audit_example` designs."""
    check_choice("axis", axis, AXES)
    case, rule = example(number), working(number, axis, printed_arm)
    force, moment = case.axial_force, float(rule.first_order_moment)
    length, beta = 2 * case.height, float((case.moment + force * rule.accidental_eccentricity) / moment)
    if axis == "as printed":
        # A deflection le^2 / 10 (h/r) / h with the short side is that of a longer column with the long one.
        length *= math.sqrt(case.long_side / case.short_side)
        beta = _TRAPEZOID if case.horizontal_force else 1
    resisting = "weak" if axis == "weak" else "strong"
    sections = case.section(resisting, creep), case.section(resisting)
    return ExampleColumn(*sections, force, moment, beta, length, float(rule.second_order_moment))


def carried_moments(column: ExampleColumn, steel_areas: Array) -> dict[str, Array]:
    """By each method of `audit_example`, the largest first-order moment (N.mm) with those areas (mm2)."""
    section, force = column.section.with_steel_area(steel_areas), column.axial_force
    nu, slenderness = force / section.unit_force, column.length * math.sqrt(12) / section.h
    mu = capacities(section.mechanical_ratio, nu, slenderness, beta=column.beta, creep=section.concrete.creep)
    short = column.section_without_creep.with_steel_area(steel_areas)
    strength = rupture(short, np.minimum(force, squash_load(short))).moment
    names = {"standard column": "standard", "one-pass": "one_pass", "general": "general"}
    by_model = {name: mu[model].to_numpy() * section.unit_moment for name, model in names.items()}
    return {"1978 rule": np.maximum(strength - column.rule_moment, 0), **by_model}


def audit_example(
    number: int, *, axis: str = "as printed", printed_arm: bool = True, creep: float = 0
) -> pd.DataFrame:
    """The steel that an example needs by each method: `omega`, `As_cm2` and `steel_pct` of the section.

    `axis` "as printed" bends the column with h = 30 cm and resists with h = 80 cm, as the dissertation
    does; "weak" and "strong" are the two consistent readings. `printed_arm` keeps the lever arm of 3 m in
    Example 3, which is 4.5 m tall. The 1978 rule has no place for `creep`. The general method uses the
    design curve, as the dissertation does.
    """
    column = read_example(number, axis, printed_arm, creep)
    section, force, moment = column.section, column.axial_force, column.first_order_moment
    length, beta = column.length, column.beta
    areas = pd.Series(
        {
            "1978 rule": required_steel(column.section_without_creep, force, moment + column.rule_moment),
            "standard column": column_steel(section, force, moment, length, method="standard"),
            "one-pass": _one_pass_steel(section, force, moment, length, beta),
            "general": column_steel(
                section, force, moment, length, method="general", moment_ratio=beta, support="cantilever"
            ),
        }
    ).rename_axis("method")
    return pd.DataFrame(
        {
            "omega": areas * section.steel.fyd / section.unit_force,
            "As_cm2": areas / cm2,
            "steel_pct": areas / section.area / percent,
        }
    )


def _one_pass_steel(
    section: RectangularSection, force: float, moment: float, length: float, beta: float
) -> float:
    nu, mu = float(force / section.unit_force), float(moment / section.unit_moment)
    slenderness, creep = float(length * math.sqrt(12) / section.h), float(section.concrete.creep)

    def spare(omega: float) -> float:
        return one_pass(omega, nu, slenderness, beta=beta, creep=creep).capacity - mu

    return float(section.with_mechanical_ratio(brentq(spare, 0, OMEGA.high, xtol=1e-4)).steel_area)
