"""The exercises of the lessons on walls, and the checker of the whole study."""

from dataclasses import replace

import numpy as np

from thesis_tools.masonry import (
    Segment,
    WallGroup,
    flanged_section,
    isolated_group,
    limit_state_rule,
    torsion_shares,
)
from thesis_tools.studies._exercises import Exercise, mark
from thesis_tools.studies.oliveira_2009._appendix_a import appendix_a, count_failures
from thesis_tools.studies.oliveira_2009._exercises_statistics import STATISTICS_EXERCISES
from thesis_tools.studies.oliveira_2009._standard import CLEAR_HEIGHT, THICKNESS, analyse, standard_building
from thesis_tools.units import kN, m


def check(exercise: str, answer: float | None) -> None:
    """Print whether `answer` is right for that exercise of the notebooks, such as "3.1"."""
    print(mark(_EXERCISES, exercise, answer))


def _group_6() -> WallGroup:
    return standard_building().groups[5]


def _corner_stress() -> float:
    corner = WallGroup([Segment((0, 0), (3 * m, 0), load=16), Segment((0, 0), (0, 1 * m), load=6)])
    return float(isolated_group(corner, CLEAR_HEIGHT).stress.max())


def _stress_with_a_load_on_segment_4() -> float:
    *others, last = _group_6().segments
    loaded = WallGroup([*others, replace(last, load=last.load + 5 * kN / m)])
    return float(isolated_group(loaded, CLEAR_HEIGHT).stress["I-2"])


def _stress_at_ii_4() -> float:
    section = flanged_section(_group_6(), "PX3")
    return 20 * kN * abs(section.first_moments["II-4"]) / (section.inertia * THICKNESS)


def _utilisations(direction: str, strength: float = 0.35) -> dict[str, float]:
    tau_v, tau_h = standard_building().gravity_stress(), analyse(4, direction, "1").interface_stress.max()
    return dict(
        zip(tau_v.index, np.asarray(limit_state_rule(strength).utilisation(tau_v, tau_h)), strict=True)
    )


def _least_strength_for_golden_club() -> float:
    stresses = appendix_a("golden_club").query("model == '2'")
    return float(np.max(limit_state_rule(1).utilisation(stresses["tau_V_MPa"], stresses["tau_H_MPa"])))


_EXERCISES = {
    "3.1": Exercise(
        _corner_stress, "MPa", 0.001, "Even the load out over 4 m; the short wall's gain crosses the corner."
    ),
    "3.2": Exercise(
        _stress_with_a_load_on_segment_4,
        "MPa",
        0.001,
        "The group's mean load rises too. Segments 2 and 4 are beyond I-2.",
    ),
    "4.1": Exercise(
        _stress_at_ii_4, "MPa", 0.0005, "Q is the flange's area times its distance from the centroid."
    ),
    "4.2": Exercise(
        lambda: flanged_section(_group_6(), "PX3", None).inertia / m**4,
        "m4",
        0.005,
        "The centroid moves as well.",
    ),
    "4.3": Exercise(
        lambda: 100 * float(torsion_shares([2, 1, 1], [0, 4 * m, 8 * m], 4 * m)[2]),
        "%",
        0.3,
        "The centre of stiffness is at 3 m, so e = 1 m.",
    ),
    "5.1": Exercise(
        lambda: _utilisations("y")["G6 I-3"], "", 0.01, "Work out both combinations, and take the larger."
    ),
    "5.2": Exercise(
        lambda: max(max(_utilisations(direction, 1).values()) for direction in "xy"),
        "MPa",
        0.004,
        "Find the largest demand under either wind, and multiply by the partial factor.",
    ),
    "6.1": Exercise(
        lambda: float(
            count_failures(appendix_a("jardim_portugal"), limit_state_rule(0.35, 2.0))[16, "x", "2"]
        ),
        "",
        0.5,
        "The limit is now 0.175 MPa. Count an interface that fails either combination.",
    ),
    "6.2": Exercise(
        _least_strength_for_golden_club, "MPa", 0.005, "Multiply the largest demand by the partial factor."
    ),
    **STATISTICS_EXERCISES,
}
