"""The exercises of the four punching notebooks."""

from dataclasses import replace

import numpy as np

from thesis_tools.punching import Connection, Loads, Opening, Rules, design_studs, perimeter, verify
from thesis_tools.studies._exercises import Exercise, mark
from thesis_tools.studies.lima_2001.punching._annexes import annex_table
from thesis_tools.studies.lima_2001.punching._calibration import calibration
from thesis_tools.studies.lima_2001.punching._examples import S0, SR, STUD_AREA, example
from thesis_tools.units import cm, cm2, kN


def check(exercise: str, answer: float | None) -> None:
    """Print whether `answer` is right for that exercise of the notebooks, such as "2a.1"."""
    print(mark(_EXERCISES, exercise, answer))


def _column(position: str, *openings: Opening) -> Connection:
    return Connection(position, 40 * cm, 40 * cm, 15 * cm, fck=30, rho=0.01, openings=openings)


def _concentric_capacity() -> float:
    return 1 / float(verify(_column("interior"), Loads(1 * kN), Rules(2000)).utilisation)


def _p6_rings_under_more_load() -> float:
    connection, loads = example("P6")
    heavier = Loads(1.5 * loads.F, 1.5 * loads.M1, 1.5 * loads.M2)
    return float(design_studs(connection, heavier, Rules(2000), stud_area=STUD_AREA, s0=S0, sr=SR).rings)


def _p6_rho_without_studs() -> float:
    connection, loads = example("P6")
    utilisation = verify(replace(connection, studs=None), loads, Rules(2000))["2d"].utilisation
    return float(100 * connection.rho * utilisation**3)


def _p5_beta() -> float:
    stress = verify(*example("P5"), Rules(2000))["2d"].stress
    return float(stress.total / stress.from_force)


def _p5_studs_in_2023() -> float:
    return float(design_studs(*example("P5"), Rules(2023), stud_area=STUD_AREA, s0=S0, sr=SR).per_ring)


def _loss_to_the_caps() -> float:
    old, new = (Rules(edition).tau_Rd1(30, 12 * cm, 0.025) for edition in (2000, 2023))
    return float(100 * (1 - new / old))


_EXERCISES = {
    "2a.1": Exercise(_concentric_capacity, "kN", 2, "Multiply tau_Rd1 by u and d; 1 MPa is 0.1 kN/cm2."),
    "2a.2": Exercise(
        lambda: float(perimeter(_column("corner"), 30 * cm).u) / cm,
        "cm",
        0.5,
        "Two legs of length a, and a quarter circle of radius 2d.",
    ),
    "2a.3": Exercise(
        lambda: float(perimeter(_column("interior", Opening(70 * cm, 0, 40 * cm, 40 * cm)), 30 * cm).u) / cm,
        "cm",
        0.5,
        "The two tangents pass through the near corners of the hole, which lie on C'.",
    ),
    "2b.1": Exercise(_p6_rho_without_studs, "%", 0.05, "The resistance grows with the cube root of rho."),
    "2b.2": Exercise(_p6_rings_under_more_load, "", 0, "Scale both moments too, and look at C''."),
    "2b.3": Exercise(_p5_beta, "", 0.01, "Divide the whole stress on C' by F/(u* d)."),
    "2c.1": Exercise(_loss_to_the_caps, "%", 0.3, "Both caps apply: the size factor and rho."),
    "2c.2": Exercise(_p5_studs_in_2023, "", 0, "Find the Asw/sr that C' needs, and round the studs up."),
    "2c.3": Exercise(
        lambda: float(Rules(2023).collapse_steel(1.2 * 500 * kN)) / cm2,
        "cm2",
        0.1,
        "As fyd must reach 1.5 times 1.2 times the characteristic reaction.",
    ),
    "A.1": Exercise(
        lambda: float(np.quantile(annex_table("C.12")["beta_2d"], 0.9)),
        "",
        0.01,
        "Take the 0.9 quantile of the values themselves, not of a fitted normal.",
    ),
    "A.2": Exercise(
        lambda: float(calibration(["whole_moment"])["quantile"]["C.11", "beta_face"]),
        "",
        0.01,
        "Keep only the slip whole_moment, and add 1.28 deviations to the mean.",
    ),
}
