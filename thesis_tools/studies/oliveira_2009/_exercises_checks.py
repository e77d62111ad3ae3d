"""The exercises on the codes' limits and on the tested strengths."""

import numpy as np

from thesis_tools.masonry import (
    InterfaceRule,
    aci530_rule,
    allowable_stress_rule,
    bs5628_rule,
    characteristic_strength,
    limit_state_rule,
)
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.oliveira_2009._appendix_a import FACTORS, appendix_a, count_failures
from thesis_tools.studies.oliveira_2009._standard import analyse, standard_building

_SPECIMENS = [1.12, 0.95, 1.30, 1.02, 1.21, 1.06]
_OTHER_COMBINATION = "That is combination 1. Combination 2 asks for more here."
_NO_PARTIAL_FACTOR = "That is the design strength. Multiply it by the partial factor, 2.5."


def _utilisations(direction: str, strength: float = 0.35, condition: str | None = None) -> dict[str, float]:
    tau_v, tau_h = standard_building().gravity_stress(), analyse(4, direction, "1").interface_stress.max()
    used = limit_state_rule(strength).utilisation(tau_v, tau_h, condition)
    return dict(zip(tau_v.index, np.asarray(used), strict=True))


def _least_strength_uncut() -> float:
    return max(max(_utilisations(direction, 1).values()) for direction in "xy")


def _used(rule: InterfaceRule, condition: str | None = None) -> float:
    return float(rule.utilisation(0.07, 0.06, condition))


def _failures_of_jardim_portugal(partial_factor: float) -> float:
    rule = limit_state_rule(0.35, partial_factor)
    return float(count_failures(appendix_a("jardim_portugal"), rule)[16, "x", "2"])


def _least_strength_for_golden_club() -> float:
    stresses = appendix_a("golden_club").query("model == '2'")
    return float(np.max(limit_state_rule(1).utilisation(stresses["tau_V_MPa"], stresses["tau_H_MPa"])))


def _from_two_sums() -> tuple[float, float]:
    tau_v, tau_h = np.linalg.solve(FACTORS[:2], [0.1500, 0.1764])
    return float(tau_v), float(tau_h)


CHECK_EXERCISES = {
    "5.1": Exercise(
        lambda: _utilisations("y")["G6 I-3"],
        "",
        0.01,
        "Work out both combinations, take the larger, and divide it by 0.14 MPa.",
        [Mistake(lambda: _utilisations("y", condition="combination 1")["G6 I-3"], _OTHER_COMBINATION)],
    ),
    "5.2": Exercise(
        _least_strength_uncut,
        "MPa",
        0.004,
        "Find the largest demand under either wind, and multiply by the partial factor.",
        [Mistake(lambda: _least_strength_uncut() / 2.5, _NO_PARTIAL_FACTOR)],
    ),
    "5.4a": Exercise(
        lambda: _used(allowable_stress_rule()),
        "",
        0.01,
        "Add the two stresses, with no factors.",
        [Mistake(lambda: _used(allowable_stress_rule()) * 4 / 3, "With wind the limit is 0.20 MPa.")],
    ),
    "5.4b": Exercise(
        lambda: _used(limit_state_rule()),
        "",
        0.01,
        "Work out both combinations, and take the larger.",
        [Mistake(lambda: _used(limit_state_rule(), "combination 1"), _OTHER_COMBINATION)],
    ),
    "5.4c": Exercise(
        lambda: _used(aci530_rule(6.4)),
        "",
        0.01,
        "The allowable stress is the least of three values.",
        [Mistake(lambda: _used(aci530_rule(6.4, grouted=True)), "The third value, v = 0.26 MPa, is lower.")],
    ),
    "5.4d": Exercise(
        lambda: _used(bs5628_rule("block", "ii")),
        "",
        0.01,
        "Work out all three combinations, and take the largest.",
        [
            Mistake(
                lambda: _used(bs5628_rule("block", "ii"), "all three"),
                "Permanent load with wind asks for more than all three loads together.",
            )
        ],
    ),
    "6.1": Exercise(
        lambda: _failures_of_jardim_portugal(2.0),
        "",
        0.5,
        "The limit is now 0.175 MPa. Count an interface that fails either combination.",
        [Mistake(lambda: _failures_of_jardim_portugal(2.5), "That is the count with a factor of 2.5.")],
    ),
    "6.2": Exercise(
        _least_strength_for_golden_club,
        "MPa",
        0.005,
        "Multiply the largest demand by the partial factor.",
        [Mistake(lambda: _least_strength_for_golden_club() / 2.5, _NO_PARTIAL_FACTOR)],
    ),
    "6.3": Exercise(
        lambda: characteristic_strength(_SPECIMENS),
        "MPa",
        0.006,
        "Sort the results first, and use the three weakest.",
        [
            Mistake(lambda: float(np.mean(_SPECIMENS)) / 1.2, "The mean over 1.2 is for fewer than six."),
            Mistake(lambda: 0.85 * float(np.mean(_SPECIMENS)), "That is only the upper bound."),
        ],
    ),
    "6.5a": Exercise(
        lambda: _from_two_sums()[1], "MPa", 0.0005, "Take the second sum from 1.4 times the first."
    ),
    "6.5b": Exercise(
        lambda: float(FACTORS[2] @ _from_two_sums()), "MPa", 0.001, "Find τV from the first sum."
    ),
    "6.5c": Exercise(
        lambda: float(limit_state_rule(1).utilisation(*_from_two_sums())),
        "MPa",
        0.005,
        "Take the larger of the two combinations.",
        [Mistake(lambda: float(FACTORS[2] @ _from_two_sums()), _NO_PARTIAL_FACTOR)],
    ),
}
