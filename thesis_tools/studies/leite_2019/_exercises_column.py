"""The exercises on the interaction diagram and on the standard's two methods."""

from dataclasses import replace

from scipy.optimize import brentq

from thesis_tools.columns import Column, total_moment, ultimate_load
from thesis_tools.sections import interaction_diagram, resisting_moment, ultimate_state
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019._database import specimen
from thesis_tools.units import kN, kNm, m


def _column(length: float = 3 * m, eccentricity: float = 30) -> Column:
    return replace(specimen("Dantas (2006)", "PFN30-3")[0], length=length, eccentricity=eccentricity)


def _force_at(neutral_axis: float, *, deduct_bars: bool = True) -> float:
    section = replace(_column().section, deduct_bars=deduct_bars)
    return float(ultimate_state(section, neutral_axis).axial_force) / kN


def _balanced_eccentricity() -> float:
    balanced = interaction_diagram(_column().section).points["balanced"]
    return float(balanced.moment / balanced.axial_force)


def _length_that_costs_a_tenth() -> float:
    target = 0.9 * ultimate_load(_column(), "linear")

    def excess(length: float) -> float:
        return float(ultimate_load(_column(length), "secant") - target)

    return brentq(excess, 0.5 * m, 5 * m, xtol=1) / m


def _moment(column: Column, load_in_kN: float, method: str) -> float:
    return float(total_moment(column, load_in_kN * kN, method)) / kNm


def _stiffness_eccentricity(length: float) -> float:
    return _moment(_column(length), 255, "stiffness") * kNm / (255 * kN)


def _at_the_cap(column: Column, load_in_kN: float) -> float:
    """The curvature method's moment if the curvature were always 0.005 / h, as it is under a small load."""
    return _moment(column, 1, "curvature") * load_in_kN


def _without_the_cap(column: Column, load_in_kN: float) -> float:
    """The curvature method's deflection (mm), if its upper limit is forgotten."""
    nu = load_in_kN * kN / column.section.unit_force
    return float(column.length**2 / 10 * 0.005 / (column.section.h * (nu + 0.5)))


def _curvature_deflection(column: Column, load_in_kN: float) -> float:
    return _moment(column, load_in_kN, "curvature") * kNm / (load_in_kN * kN) - float(column.eccentricity)


_FIRST_ORDER_ONLY = "That is the first-order moment, P e. Add the effect of the deflection."

EXERCISES = {
    "2.1": Exercise(
        lambda: _force_at(80),
        "kN",
        2,
        "Both layers are elastic, and only layer 1 is inside the block.",
        [Mistake(lambda: _force_at(80, deduct_bars=False), "Subtract 0.85 fc from the stress of layer 1.")],
    ),
    "2.2": Exercise(
        _balanced_eccentricity,
        "mm",
        0.5,
        "Divide the moment at point C by its axial force.",
    ),
    "2.3": Exercise(
        _length_that_costs_a_tenth, "m", 0.05, "Find where the secant load is 0.9 times the linear one."
    ),
    "2.5a": Exercise(
        lambda: float(_column(4 * m).euler_load()) / kN,
        "kN",
        3,
        "Use equation (6), with L = 4000 mm and the same EI.",
        [Mistake(lambda: float(_column().euler_load()) / kN * 3 / 4, "The length is squared.")],
    ),
    "2.5b": Exercise(
        lambda: _moment(_column(4 * m), 255, "secant"),
        "kN.m",
        0.1,
        "Use equation (7). The angle is in radians: check your calculator's mode.",
        [
            Mistake(
                lambda: _moment(_column(), 255, "linear"), "That is just P e. Is your calculator in radians?"
            )
        ],
    ),
    "3.1": Exercise(
        lambda: _moment(_column(), 700, "curvature"),
        "kN.m",
        0.2,
        "Find ν first, then the curvature by (4), and e2 by (2).",
        [
            Mistake(
                lambda: _at_the_cap(_column(), 700),
                "ν is above 0.5 here, so the curvature is below its limit.",
            ),
            Mistake(lambda: _moment(_column(), 700, "linear"), _FIRST_ORDER_ONLY),
        ],
    ),
    "3.2": Exercise(
        lambda: _stiffness_eccentricity(2 * m),
        "mm",
        0.3,
        "Find the new slenderness, solve equation (8) for t, and multiply by h.",
        [
            Mistake(
                lambda: _stiffness_eccentricity(2 * m) - 30, "That is e2 alone. The question asks for e + e2."
            ),
            Mistake(
                lambda: _stiffness_eccentricity(3 * m), "That is the 3 m column. The slenderness has changed."
            ),
        ],
    ),
    "3.4a": Exercise(
        lambda: _curvature_deflection(_column(2.5 * m, 20), 300),
        "mm",
        0.3,
        "Find ν, then the curvature by (4), and e2 by (2).",
        [
            Mistake(
                lambda: _without_the_cap(_column(2.5 * m, 20), 300),
                "ν is below 0.5, so the curvature stops at its limit, 0.005 / h.",
            )
        ],
    ),
    "3.4b": Exercise(
        lambda: _moment(_column(2.5 * m, 20), 300, "curvature"),
        "kN.m",
        0.1,
        "Use equation (1), with e = 20 mm.",
        [Mistake(lambda: _moment(_column(2.5 * m, 20), 300, "linear"), _FIRST_ORDER_ONLY)],
    ),
    "3.4c": Exercise(
        lambda: (
            _moment(_column(2.5 * m, 20), 300, "curvature")
            / (float(resisting_moment(_column().section, 300 * kN)) / kNm)
        ),
        "",
        0.025,
        "Read the resisting moment at P = 300 kN from the black curve, and divide your moment by it.",
    ),
}
