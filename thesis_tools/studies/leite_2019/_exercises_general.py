"""The exercises on the general method."""

import numpy as np

from thesis_tools.columns import Column, general_method, predict, with_mean_laws
from thesis_tools.sections import moment_curvature
from thesis_tools.stats import summarise
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019._database import database, specimen
from thesis_tools.units import kN, kNm, m

_LOAD = 180 * kN


def _column() -> Column:
    return with_mean_laws(specimen("Dantas (2006)", "PFN30-3")[0])


def _load(top_eccentricity: float) -> float:
    return float(general_method(_column(), top_eccentricity=top_eccentricity).load) / kN


def _general_unsafe_share() -> float:
    results = predict(database().query("slenderness > 60"), methods=["general"])
    return summarise(results["xi_general"]).unsafe_pct


def _curvature(lever_arm: float) -> float:
    curve = moment_curvature(_column().section, _LOAD, samples=400)
    rising = slice(curve.moment.argmax())
    return float(np.interp(_LOAD * lever_arm, curve.moment[rising], curve.curvature[rising]))


def _next_deflection(length: float, e: float, deflection: float) -> float:
    """One cycle of the lesson's hand calculation, in mm."""
    return length**2 / 48 * (_curvature(e) + 5 * _curvature(e + deflection))


def _first_deflection() -> float:
    """Of the column of exercise 5.5."""
    return _next_deflection(2.5 * m, 40, 0)


EXERCISES = {
    "5.1": Exercise(
        lambda: _load(-15),
        "kN",
        3,
        "Opposite sides mean a negative top_eccentricity.",
        [
            Mistake(
                lambda: _load(15), "That load is on the same side at both ends. Make the top one negative."
            )
        ],
    ),
    "5.2": Exercise(_general_unsafe_share, "%", 0.5, "Keep slenderness above 60, then count xi below 0.85."),
    "5.3": Exercise(
        lambda: _next_deflection(3 * m, 30, 11.4),
        "mm",
        0.3,
        "Find the moment at mid-height, read its curvature from the table of step 2, and use equation (3).",
        [
            Mistake(
                lambda: _curvature(30 + 11.4) * (3 * m) ** 2 / 8,
                "The curvature is smaller at the ends than in the middle, so use equation (3).",
            )
        ],
    ),
    "5.5a": Exercise(
        _first_deflection,
        "mm",
        0.2,
        "Find P e, read its curvature from the table of step 2, and use equation (2).",
        [Mistake(lambda: _first_deflection() * 8 / 10, "A uniform curvature has the divisor 8, not 10.")],
    ),
    "5.5b": Exercise(
        lambda: _LOAD * (40 + _first_deflection()) / kNm,
        "kN.m",
        0.08,
        "Use equation (1), with w from part (a).",
    ),
    "5.5c": Exercise(
        lambda: _next_deflection(2.5 * m, 40, _first_deflection()),
        "mm",
        0.3,
        "Read the curvature for the moment of part (b), and use equation (3).",
    ),
}
