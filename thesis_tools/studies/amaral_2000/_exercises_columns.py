"""The exercises of the lessons for chapters 4 to 6: the slender cantilever."""

from thesis_tools.columns import Rule1978, rule_1978
from thesis_tools.sections import required_steel, rupture
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.amaral_2000._assumptions import effective_length, table_section
from thesis_tools.studies.amaral_2000._examples import audit_example, example
from thesis_tools.studies.amaral_2000._one_pass import capacities
from thesis_tools.studies.amaral_2000._relative_error import relative_error
from thesis_tools.studies.amaral_2000._tables import table_curvature
from thesis_tools.units import cm2, kNm, per_mille

_OMEGA, _NU = 0.5, 0.6
_SECTION = table_section(_OMEGA)
_FORCE = _NU * _SECTION.unit_force
_DEEPER = table_section(0, h=500)


def _mu1(model: str, slenderness: float, beta: float = 1, creep: float = 0) -> float:
    return float(capacities(_OMEGA, _NU, slenderness, beta=beta, creep=creep)[model].iloc[0])


def _in_kNm(mu: float) -> float:
    return float(mu * _SECTION.unit_moment) / kNm


def _mu2_by_rule(slenderness: float) -> float:
    rule = rule_1978(_SECTION, _FORCE, 0, effective_length(_SECTION, slenderness))
    return float(rule.second_order_moment / _SECTION.unit_moment)


def _mu_at_rupture() -> float:
    return float(rupture(_SECTION, _FORCE).moment / _SECTION.unit_moment)


def _slope(slenderness: float) -> float:
    return _NU * slenderness**2 / 120


def _mu1_at_rupture(slenderness: float) -> float:
    return _mu_at_rupture() - _slope(slenderness) * float(rupture(_SECTION, _FORCE).curvature * _SECTION.h)


def _moment_from_table_5_10() -> float:
    case = example(2)
    reading = table_curvature("5.10", 0.95, 0.88, 70)
    return case.axial_force * (2 * case.height) ** 2 / 10 * reading / case.short_side / kNm


def _weak_axis_steel(creep: float) -> float:
    return float(audit_example(2, axis="weak", creep=creep)["As_cm2"]["general"])


def _deeper_column() -> Rule1978:
    case = example(1)
    return rule_1978(_DEEPER, case.axial_force, case.moment, 2 * case.height)


COLUMN_EXERCISES = {
    "4.1": Exercise(
        lambda: _mu2_by_rule(60),
        "",
        0.001,
        "mu_2 is nu times the slenderness squared, over 120, times h/r.",
        [
            Mistake(lambda: _mu2_by_rule(80) * 60 / 80, "mu_2 grows with the square of the slenderness."),
            Mistake(lambda: _mu2_by_rule(60) * (_NU + 0.5), "Divide the curvature by nu + 0.5."),
        ],
    ),
    "4.2": Exercise(
        lambda: _mu1("general", 80, creep=2),
        "",
        0.001,
        "Set the creep to 2, and leave the other controls as they start.",
        [
            Mistake(
                lambda: _mu1("standard", 80, creep=2), "That is the standard column, not the general method."
            )
        ],
    ),
    "4.4a": Exercise(lambda: _slope(70), "", 0.1, "It is nu times the slenderness squared, over 120."),
    "4.4b": Exercise(
        lambda: _mu1("standard", 70),
        "",
        0.0015,
        "Subtract mu_2 from mu at each curvature of the table, and take the largest result.",
        [Mistake(lambda: _mu1_at_rupture(70), "That is what is left at rupture. The peak comes earlier.")],
    ),
    "4.4c": Exercise(lambda: _in_kNm(_mu1("standard", 70)), "kN.m", 2, "Multiply mu_1 by b h2 fcd."),
    "4.4d": Exercise(
        lambda: _in_kNm(_mu_at_rupture() - _mu2_by_rule(70)),
        "kN.m",
        2,
        "Subtract the rule's mu_2 from mu at rupture.",
    ),
    "5.1": Exercise(
        lambda: table_curvature("5.1", 0.95, 0.75, 80) / per_mille,
        "per mille",
        0.005,
        "The point is halfway between four cells, so average them.",
    ),
    "5.2": Exercise(
        lambda: 100 * (_mu1("one_pass", 110, beta=0) / _mu1("general", 110, beta=0) - 1),
        "%",
        1.5,
        "Divide the one-pass capacity by the general one, at beta = 0.",
        [
            Mistake(
                lambda: 100 * (1 - _mu1("general", 110, beta=0) / _mu1("one_pass", 110, beta=0)),
                "Divide the difference by the general method's value, which is the true one.",
            )
        ],
    ),
    "5.4a": Exercise(lambda: _mu1("standard", 90), "", 0.001, "Use mu and h/r of the critical point."),
    "5.4b": Exercise(lambda: _mu1_at_rupture(90), "", 0.001, "Use mu and h/r of rupture."),
    "5.4c": Exercise(
        lambda: 100 * float(relative_error(_mu1("standard", 90), _mu1_at_rupture(90))),
        "%",
        2.5,
        "Subtract (b) from (a), and divide by (b).",
        [
            Mistake(
                lambda: 100 * (1 - _mu1_at_rupture(90) / _mu1("standard", 90)),
                "Divide by the moment at rupture, not by the critical one.",
            )
        ],
    ),
    "6.1": Exercise(
        _moment_from_table_5_10,
        "kN.m",
        0.3,
        "Interpolate in nu and in omega. The effective length is 6 m, and h is 0.30 m.",
        [Mistake(lambda: _moment_from_table_5_10() / 4, "The effective length is twice the height.")],
    ),
    "6.2": Exercise(
        lambda: _weak_axis_steel(2),
        "cm2",
        2,
        "Choose Example 2, the weak axis and creep 2.",
        [Mistake(lambda: _weak_axis_steel(0), "That is the steel without creep.")],
    ),
    "6.4a": Exercise(
        lambda: float(_deeper_column().slenderness),
        "",
        0.5,
        "Use the effective length and h = 500 mm.",
        [
            Mistake(
                lambda: float(_deeper_column().slenderness) / 2, "The effective length is twice the height."
            )
        ],
    ),
    "6.4b": Exercise(
        lambda: float(_deeper_column().second_order_moment) / kNm,
        "kN.m",
        1,
        "The larger area changes nu, and nu changes the curvature.",
    ),
    "6.4c": Exercise(
        lambda: float(_deeper_column().total_moment / _DEEPER.unit_moment),
        "",
        0.003,
        "Add the applied, the accidental and the second-order moments. Divide by b h2 fcd, with h = 500 mm.",
    ),
    "6.4d": Exercise(
        lambda: float(required_steel(_DEEPER, example(1).axial_force, _deeper_column().total_moment)) / cm2,
        "cm2",
        6,
        "Read omega from the chart, and multiply it by b h fcd / fyd of the larger section.",
    ),
}
