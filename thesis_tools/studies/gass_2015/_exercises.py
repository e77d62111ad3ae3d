"""The exercises of the notebooks on the wind, the model, gamma-z and the column moments."""

from dataclasses import replace

from thesis_tools.stability import Wind, gamma_z, out_of_plumb
from thesis_tools.studies._exercises import Exercise, mark
from thesis_tools.studies.gass_2015._inputs import BAY, BAYS, WIND, Case, levels
from thesis_tools.studies.gass_2015._model import CONCRETE_SLAB, Modelling
from thesis_tools.studies.gass_2015._response import columns, floors
from thesis_tools.units import kN, kNm, kPa, m, percent

_SLENDER = Case(4, "20x20", 1, 90)
_DEEP = Case(4, "20x80", 2, 0)


def check(exercise: str, answer: float | None) -> None:
    """Print whether `answer` is right for that exercise of the notebooks, such as "1.1"."""
    print(mark(_EXERCISES, exercise, answer))


def _base_moment(wind: Wind) -> float:
    z = levels(4)
    return float(wind.floor_forces(z, BAYS * BAY, 1.3, lumping="storey_top") @ z)


def _factor_that_reaches_the_limit() -> float:
    return (1 - 1 / 1.3) / gamma_z(floors(_SLENDER)).ratio


def _wind_that_cancels_gravity() -> float:
    gravity, total = (columns(_DEEP, amplifier=factor).My[0, 0, 1] for factor in (0, 1))
    return float(gravity / (gravity - total))


def _amplified_base_moment() -> float:
    amplifier = gamma_z(floors(_SLENDER)).amplifier()
    return float(abs(columns(_SLENDER, amplifier=amplifier).Mx[0, 1, 0])) / kNm


_EXERCISES = {
    "1.1": Exercise(
        lambda: float(Wind(45, "II", "A").pressure(12 * m)) / kPa,
        "kN/m2",
        0.01,
        "In category II, b = 1 and p = 0.085. Square the speed, and divide N/m2 by 1000.",
    ),
    "1.2": Exercise(
        lambda: (_base_moment(replace(WIND, cut_off=True)) / _base_moment(WIND) - 1) / percent,
        "%",
        0.05,
        "Only the ground storey's pressure changes, and half of its force goes straight to the ground.",
    ),
    "1.3": Exercise(
        lambda: out_of_plumb(12 * m, 2, edition=2014) * 1000,
        "kN",
        0.02,
        "At 12 m theta_1 is held at its minimum of 1/300; then apply the factor for n = 2.",
    ),
    "2.1": Exercise(
        lambda: float(floors(_SLENDER).P[-1] - floors(replace(_SLENDER, combination=2)).P[-1]) / kN,
        "kN",
        0.2,
        "Only the factor on Q changes, from 1.4 to 0.7, and the roof carries 1 kN/m2.",
    ),
    "2.2": Exercise(
        lambda: float(floors(_DEEP, Modelling(torsion=1)).u[-1]),
        "mm",
        0.05,
        "Pass Modelling(torsion=1) to floors, and read the last u.",
    ),
    "3.1": Exercise(
        lambda: gamma_z(floors(Case(4, "20x40", 1, 0))).value,
        "",
        0.003,
        "Subtract the force of the storey above before you multiply by the sway.",
    ),
    "3.2": Exercise(
        _factor_that_reaches_the_limit, "", 0.01, "gamma-z = 1.3 needs dM / M1 = 1 - 1/1.3, and dM follows P."
    ),
    "3.3": Exercise(
        lambda: gamma_z(floors(replace(_DEEP, combination=1), CONCRETE_SLAB)).value,
        "",
        0.002,
        "Pass CONCRETE_SLAB to floors, with combination 1 and the wind at 0 degrees.",
    ),
    "4.1": Exercise(
        _wind_that_cancels_gravity, "", 0.03, "Run with amplifier=0 to find gravity's part; the rest is wind."
    ),
    "4.2": Exercise(
        _amplified_base_moment, "kN.m", 0.2, "Use 0.95 times the correct gamma-z, and on the wind only."
    ),
}
