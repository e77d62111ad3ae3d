"""The exercises of the notebooks on the wind, the model, gamma-z and the column moments."""

from dataclasses import replace

import numpy as np

from thesis_tools.materials import Concrete
from thesis_tools.stability import Floors, Wind, gamma_z, imperfection_angle
from thesis_tools.studies._exercises import Exercise, Mistake, checker
from thesis_tools.studies.gass_2015._inputs import WIND, Case, live_loads, wind_forces
from thesis_tools.studies.gass_2015._model import CONCRETE_SLAB, Modelling
from thesis_tools.studies.gass_2015._response import columns, floors
from thesis_tools.studies.gass_2015._slips import replay
from thesis_tools.studies.gass_2015.geometry import BAY, BAYS, WIDTH, levels
from thesis_tools.units import kN, kNm, kPa, m, percent

_SLENDER = Case(4, "20x20", 1, 90)
_DEEP = Case(4, "20x80", 2, 0)
_LOW = Case(2, "20x20", 1, 90)
_ACCUMULATED = "You used the force in the columns. Use the load that each floor adds: N less the N above it."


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


def _on_the_short_face() -> Floors:
    return Floors(levels(2), 0, np.sum(list(wind_forces(2, 0).values()), axis=0), 0)


def _dead_load_of_a_floor() -> float:
    return float(floors(_SLENDER).P[0] / 1.4 - live_loads(4)[0] * BAYS * BAY * WIDTH) / kN


def _base_of_p4(amplifier: float) -> float:
    return float(columns(_DEEP, amplifier=amplifier).My[0, 3, 0]) / kNm


_WIND = {
    "1.1": Exercise(
        lambda: float(Wind(45, "II", "A").pressure(12 * m)) / kPa,
        "kN/m2",
        0.01,
        "In category II, b = 1 and p = 0.085. Square the speed, and divide N/m2 by 1000.",
        [
            Mistake(
                lambda: float(WIND.pressure(12 * m)) / kPa, "That is category IV. Use b = 1 and p = 0.085."
            )
        ],
    ),
    "1.2": Exercise(
        lambda: (_base_moment(replace(WIND, cut_off=True)) / _base_moment(WIND) - 1) / percent,
        "%",
        0.05,
        "Only the ground storey's pressure changes, and half of its force goes straight to the ground.",
    ),
    "1.3": Exercise(
        lambda: imperfection_angle(12 * m, 2, edition=2014) * 1000,
        "kN",
        0.02,
        "The lean acts alone, so theta_1 is at least 1/300; then apply the factor for n = 2.",
        [
            Mistake(
                lambda: 1000 / (100 * 12**0.5) * 0.75**0.5, "The lean acts alone, so raise 1/346 to 1/300."
            ),
            Mistake(lambda: 1000 / 300, "That uses theta_1. Multiply it by the factor for n = 2."),
        ],
    ),
    "1.5a": Exercise(
        lambda: float(_on_the_short_face().F[0]) / kN,
        "kN",
        0.05,
        "The first floor takes half a storey at the pressure of 3 m, and half a storey at that of 6 m.",
    ),
    "1.5b": Exercise(
        lambda: float(_on_the_short_face().F[1]) / kN,
        "kN",
        0.05,
        "The roof takes half a storey, at the pressure of 6 m.",
        [Mistake(lambda: 2 * float(_on_the_short_face().F[1]) / kN, "The roof takes only half a storey.")],
    ),
    "1.5c": Exercise(
        lambda: 1.4 * _on_the_short_face().overturning_moment / kNm,
        "kN.m",
        0.5,
        "Multiply each force by its height, add, and apply the factor 1.4.",
        [
            Mistake(
                lambda: _on_the_short_face().overturning_moment / kNm,
                "That is the characteristic moment. Multiply it by 1.4.",
            ),
            Mistake(
                lambda: replay(Case(2, "20x20", 2, 0)).overturning_moment / kNm,
                "You exchanged the two forces. The roof has the smaller one.",
            ),
        ],
    ),
}
_MODEL = {
    "2.1": Exercise(
        lambda: float(floors(_SLENDER).P[-1] - floors(replace(_SLENDER, combination=2)).P[-1]) / kN,
        "kN",
        0.2,
        "Only the factor on Q changes, from 1.4 to 0.7, and the roof carries 1 kN/m2.",
        [Mistake(lambda: 0.7 * 2 * 17.1 * 5.4, "The roof carries 1 kN/m2. It is the floors that carry 2.")],
    ),
    "2.2": Exercise(
        lambda: float(floors(_DEEP, Modelling(torsion=1)).u[-1]),
        "mm",
        0.05,
        "Pass Modelling(torsion=1) to floors, and read the last u.",
    ),
    "2.3": Exercise(
        lambda: float(Concrete(30, edition=2014, aggregate="limestone").secant_modulus),
        "MPa",
        60,
        "Find Eci with alpha_E = 0.9, and multiply it by alpha_i.",
        [
            Mistake(
                lambda: float(Concrete(30, edition=2014, aggregate="limestone").initial_modulus),
                "That is Eci. Multiply it by alpha_i.",
            ),
            Mistake(
                lambda: float(Concrete(30, edition=2014).secant_modulus),
                "That is for granite. Limestone has alpha_E = 0.9.",
            ),
        ],
    ),
    "2.5a": Exercise(
        _dead_load_of_a_floor, "kN", 1.5, "To the roof's dead load, add the walls and eight columns of 3 m."
    ),
    "2.5b": Exercise(
        lambda: float(floors(_SLENDER).P[0]) / kN, "kN", 2.5, "Add 2 kN/m2 of live load, and multiply by 1.4."
    ),
    "2.5c": Exercise(
        lambda: float(floors(_SLENDER).P.sum()) / kN,
        "kN",
        8,
        "The ground storey carries three floors and the roof.",
        [Mistake(lambda: 4 * float(floors(_SLENDER).P[0]) / kN, "The roof is lighter than a floor.")],
    ),
}
_GAMMA_Z = {
    "3.1": Exercise(
        lambda: gamma_z(floors(Case(4, "20x40", 1, 0))).value,
        "",
        0.003,
        "Subtract the force of the storey above before you multiply by the sway.",
        [Mistake(lambda: replay(Case(4, "20x40", 1, 0)).value, _ACCUMULATED)],
    ),
    "3.2": Exercise(
        _factor_that_reaches_the_limit,
        "",
        0.01,
        "gamma-z = 1.3 needs dM / M1 = 1 - 1/1.3, and dM follows P.",
        [
            Mistake(
                lambda: 1.3 / gamma_z(floors(_SLENDER)).value,
                "It is dM / M1 that is proportional to the load, and not gamma-z.",
            )
        ],
    ),
    "3.3": Exercise(
        lambda: gamma_z(floors(replace(_DEEP, combination=1), CONCRETE_SLAB)).value,
        "",
        0.002,
        "Pass CONCRETE_SLAB to floors, with combination 1 and the wind at 0 degrees.",
    ),
    "3.5a": Exercise(
        lambda: floors(_LOW).added_moment / kNm,
        "kN.m",
        0.1,
        "The first floor adds 2125 - 790 kN. Put the sways in metres.",
        [Mistake(lambda: replay(_LOW).added_moment / kNm, _ACCUMULATED)],
    ),
    "3.5b": Exercise(
        lambda: floors(_LOW).overturning_moment / kNm,
        "kN.m",
        0.7,
        "The first floor is at 3 m and the roof at 6 m.",
        [Mistake(lambda: replay(_LOW).overturning_moment / kNm, "You exchanged the two wind forces.")],
    ),
    "3.5c": Exercise(lambda: gamma_z(floors(_LOW)).value, "", 0.002, "gamma-z = 1 / (1 - dM / M1)."),
}
_MOMENTS = {
    "4.1": Exercise(
        _wind_that_cancels_gravity,
        "",
        0.03,
        "Set gravity's part plus the factor times the wind's part to zero.",
    ),
    "4.2": Exercise(
        _amplified_base_moment,
        "kN.m",
        0.2,
        "Use 0.95 times the correct gamma-z, and on the wind only.",
        [
            Mistake(
                lambda: gamma_z(floors(_SLENDER)).amplifier() * abs(columns(_SLENDER).Mx[0, 1, 0]) / kNm,
                "You amplified gravity's part too. Multiply only the wind's.",
            )
        ],
    ),
    "4.4a": Exercise(
        lambda: _base_of_p4(0.95 * 1.2),
        "kN.m",
        0.1,
        "Multiply the wind's part by 0.95 gamma-z, and add gravity's.",
        [Mistake(lambda: 0.95 * 1.2 * _base_of_p4(1), "You amplified gravity's part too.")],
    ),
    "4.4b": Exercise(
        lambda: 2 * _base_of_p4(0) - _base_of_p4(0.95 * 1.2),
        "kN.m",
        0.1,
        "The wind's part changes its sign, and gravity's does not.",
    ),
    "4.4c": Exercise(
        lambda: (_base_of_p4(0.95 * 1.2) / _base_of_p4(1) - 1) / percent,
        "%",
        0.4,
        "Compare the larger of your two answers with the first-order moment for the same wind.",
    ),
}

check = checker(_WIND, _MODEL, _GAMMA_Z, _MOMENTS)
