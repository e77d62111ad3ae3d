"""The exercises of the four punching notebooks."""

from dataclasses import replace

import numpy as np

from thesis_tools.punching import (
    Connection,
    ContourCheck,
    Loads,
    Opening,
    Perimeter,
    Rules,
    design_studs,
    nbr6118,
    perimeter,
    verify,
)
from thesis_tools.studies._exercises import Exercise, Mistake, checker
from thesis_tools.studies.lima_2001.punching._annexes import SLIPS, annex_table
from thesis_tools.studies.lima_2001.punching._calibration import calibration
from thesis_tools.studies.lima_2001.punching._examples import S0, SR, STUD_AREA, example
from thesis_tools.units import cm, cm2, kN, kNcm

_DRAFT, _CURRENT = Rules(2000), Rules(2023)
_EDGE_LOADS = Loads(200 * kN, 9000 * kNcm)
_THIN_SLAB = Connection("interior", 40 * cm, 40 * cm, 12 * cm, fck=35, rho=0.015)
# The first row of Table C.9. Its materials play no part.
_SMALL_EDGE = Connection("edge", 30 * cm, 20 * cm, 12 * cm, fck=30, rho=0.01)


def _column(position: str, *openings: Opening) -> Connection:
    return Connection(position, 40 * cm, 40 * cm, 15 * cm, fck=30, rho=0.01, openings=openings)


def _at_2d(connection: Connection) -> Perimeter:
    return perimeter(connection, 2 * connection.d)


def _concentric_load(connection: Connection, rules: Rules, offset_over_d: float = 2) -> float:
    """The load (kN) at which tau_Rd1 is reached."""
    d, u = connection.d, perimeter(connection, offset_over_d * connection.d).u
    return float(rules.tau_Rd1(connection.fck, d, connection.rho) * u * d) / kN


def _edge_check(loads: Loads = _EDGE_LOADS) -> ContourCheck:
    return verify(_column("edge"), loads, _DRAFT)["2d"]


def _edge_stress_under_the_whole_moment() -> float:
    F, M = _EDGE_LOADS.F, _EDGE_LOADS.M1
    return float(_edge_check(Loads(F, M + F * _at_2d(_column("edge")).e1)).tau_Sd)


def _p6_rings_under_more_load() -> float:
    connection, loads = example("P6")
    heavier = Loads(1.5 * loads.F, 1.5 * loads.M1, 1.5 * loads.M2)
    return float(design_studs(connection, heavier, _DRAFT, stud_area=STUD_AREA, s0=S0, sr=SR).rings)


def _p6_rho_without_studs(power: int = 3) -> float:
    connection, loads = example("P6")
    utilisation = verify(replace(connection, studs=None), loads, _DRAFT)["2d"].utilisation
    return float(100 * connection.rho * utilisation**power)


def _p6_larger_studs_for_strength() -> float:
    return float(np.ceil(verify(*example("P6"), _DRAFT).required_steel * 11 * cm / (0.5 * cm2)))


def _p6_larger_studs() -> float:
    return float(design_studs(*example("P6"), _DRAFT, stud_area=0.5 * cm2, s0=S0, sr=11 * cm).per_ring)


def _beta(connection: Connection, loads: Loads) -> float:
    stress = verify(connection, loads, _DRAFT)["2d"].stress
    return float(stress.total / stress.from_force)


def _small_edge_beta(eccentricity: float) -> float:
    return _beta(_SMALL_EDGE, Loads(kN, kN * eccentricity))


def _small_edge_eccentricity(beta: float) -> float:
    """The eccentricity (cm) at which that beta is exact."""
    line, K = _at_2d(_SMALL_EDGE), nbr6118.moment_share(_SMALL_EDGE.c1 / _SMALL_EDGE.c2)
    return float(line.e1 + (beta - 1) * line.Wp1 / (K * line.u)) / cm


def _p5_studs(rules: Rules) -> float:
    return float(design_studs(*example("P5"), rules, stud_area=STUD_AREA, s0=S0, sr=SR).per_ring)


def _loss_to_the_caps(rho: float = 0.025) -> float:
    return float(100 * (1 - _CURRENT.tau_Rd1(30, 12 * cm, rho) / _DRAFT.tau_Rd1(30, 12 * cm, rho)))


def _second_row_of_a3(column: str) -> float:
    return float(annex_table("A.3")[column].iloc[1])


_RULES = {
    "2a.1": Exercise(
        lambda: _concentric_load(_column("interior"), _DRAFT),
        "kN",
        2,
        "Multiply tau_Rd1 by u and d; 1 MPa is 0.1 kN/cm2.",
        [
            Mistake(lambda: 10 * _concentric_load(_column("interior"), _DRAFT), "1 MPa is 0.1 kN/cm2."),
            Mistake(
                lambda: float(_DRAFT.tau_Rd2(30)) * 160 * cm * 15 * cm / kN,
                "That is the load that crushes the concrete on C. Contour C' fails first.",
            ),
            Mistake(
                lambda: _concentric_load(_column("interior"), _DRAFT, 1), "C' lies 2d from the face, not d."
            ),
        ],
    ),
    "2a.2": Exercise(
        lambda: float(_at_2d(_column("corner")).u) / cm,
        "cm",
        0.5,
        "Two legs of length a, and a quarter circle of radius 2d.",
        [
            Mistake(
                lambda: float(nbr6118.u_corner(40, 40, 30)), "Only the length a of each straight side counts."
            ),
            Mistake(
                lambda: float(nbr6118.u_corner(22.5, 22.5, 30)), "a is the smaller of 1.5d and half the side."
            ),
        ],
    ),
    "2a.3": Exercise(
        lambda: float(_at_2d(_column("interior", Opening(70 * cm, 0, 40 * cm, 40 * cm))).u) / cm,
        "cm",
        0.5,
        "The two tangents pass through the near corners of the hole, which lie on C'.",
    ),
    "2a.5a": Exercise(
        lambda: float(_at_2d(_column("edge")).u) / cm,
        "cm",
        0.5,
        "Two legs of length a, the inner side, and two quarter circles of radius 2d.",
        [
            Mistake(
                lambda: float(nbr6118.u_edge(40, 40, 30)),
                "Only the length a of each side towards the edge counts.",
            )
        ],
    ),
    "2a.5b": Exercise(
        lambda: float(_at_2d(_column("edge")).e1) / cm,
        "cm",
        0.15,
        "Add length times arm for pieces 1, 2 and 3, and divide by their total length.",
        [
            Mistake(
                lambda: float(_at_2d(_column("edge")).Wp1 / _at_2d(_column("edge")).u) / cm,
                "Piece 4 counts in Wp, but not in e*.",
            )
        ],
    ),
    "2a.5c": Exercise(
        lambda: float(_at_2d(_column("edge")).Wp1) / cm2,
        "cm2",
        15,
        "Use the formula of Wp1 for an edge column, with r = 30 cm.",
        [
            Mistake(
                lambda: float(nbr6118.Wp_interior(40, 40, 30)), "That is the formula of an interior column."
            ),
            Mistake(
                lambda: float(_at_2d(_column("edge")).e1 * _at_2d(_column("edge")).u) / cm2,
                "Wp takes the whole contour, up to the free edge. Add piece 4.",
            ),
        ],
    ),
    "2a.5d": Exercise(
        lambda: float(_edge_check().tau_Sd),
        "MPa",
        0.01,
        "Add F/(u* d) and K (M - F e*)/(Wp d), with K = 0.60.",
        [
            Mistake(_edge_stress_under_the_whole_moment, "Subtract F e* from the moment first."),
            Mistake(lambda: float(_edge_check().stress.from_force), "Add the stress from the moment."),
        ],
    ),
}
_WORKED_SLAB = {
    "2b.1": Exercise(
        _p6_rho_without_studs,
        "%",
        0.05,
        "The resistance grows with the cube root of rho.",
        [Mistake(lambda: _p6_rho_without_studs(1), "The resistance grows only with the cube root of rho.")],
    ),
    "2b.2": Exercise(_p6_rings_under_more_load, "", 0, "Scale both moments too, and look at C''."),
    "2b.3": Exercise(lambda: _beta(*example("P5")), "", 0.01, "Divide the whole stress on C' by F/(u* d)."),
    "2b.5a": Exercise(
        _p6_larger_studs_for_strength,
        "",
        0,
        "Multiply the Asw/sr of step 4 by the new spacing, divide by the area of a stud, and round up.",
    ),
    "2b.5b": Exercise(
        lambda: float(perimeter(example("P6")[0], S0 + 2 * 11 * cm).u) / cm,
        "cm",
        0.6,
        "Three rings have two gaps between them. The ring is a contour with r = p.",
        [
            Mistake(
                lambda: float(nbr6118.u_interior(30, 40, 7 + 3 * 11)),
                "Three rings have only two gaps between them.",
            )
        ],
    ),
    "2b.5c": Exercise(
        _p6_larger_studs,
        "",
        0,
        "Divide the length of the last ring by 2d, round up, and compare with part (a).",
        [
            Mistake(
                _p6_larger_studs_for_strength, "So few studs would be more than 2d apart on the last ring."
            )
        ],
    ),
}
_EDITIONS = {
    "2c.1": Exercise(
        _loss_to_the_caps,
        "%",
        0.3,
        "Both caps apply: the size factor and rho.",
        [
            Mistake(
                lambda: _loss_to_the_caps(0.02), "That is the cap on the size factor alone. Cap rho too."
            ),
            Mistake(lambda: 100 - _loss_to_the_caps(), "That is the share that remains. How much is lost?"),
        ],
    ),
    "2c.2": Exercise(
        lambda: _p5_studs(_CURRENT),
        "",
        0,
        "Find the Asw/sr that C' needs, and round the studs up.",
        [Mistake(lambda: _p5_studs(_DRAFT), "That is enough by the draft. Cap ke at 2, and round up.")],
    ),
    "2c.3": Exercise(
        lambda: float(_CURRENT.collapse_steel(1.2 * 500 * kN)) / cm2,
        "cm2",
        0.1,
        "As fyd must reach 1.5 times 1.2 times the characteristic reaction.",
        [
            Mistake(
                lambda: float(_DRAFT.collapse_steel(1.2 * 500 * kN)) / cm2, "2023 asks for 1.5 F, not F."
            ),
            Mistake(lambda: 1.5 * 1.2 * 500 / 50, "Use the design strength of the steel, fyk / 1.15."),
        ],
    ),
    "2c.5a": Exercise(
        lambda: _concentric_load(_THIN_SLAB, _DRAFT), "kN", 2, "Multiply tau_Rd1, with no cap, by u and d."
    ),
    "2c.5b": Exercise(
        lambda: _concentric_load(_THIN_SLAB, _CURRENT),
        "kN",
        2,
        "Only the size factor changes.",
        [Mistake(lambda: _concentric_load(_THIN_SLAB, _DRAFT), "In 2023 the size factor is at most 2.")],
    ),
    "2c.5c": Exercise(
        lambda: _concentric_load(_THIN_SLAB, Rules(1978), 0.5),
        "kN",
        2,
        "The limit is 0.225 times the square root of fck, on a contour with r = d/2.",
        [
            Mistake(
                lambda: _concentric_load(_THIN_SLAB, Rules(1978)), "Use the contour at d/2, not that at 2d."
            )
        ],
    ),
}
_CALIBRATION = {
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
        [
            Mistake(
                lambda: float(calibration(SLIPS)["quantile"]["C.11", "beta_face"]), "That is with every slip."
            )
        ],
    ),
    "A.3": Exercise(
        lambda: _second_row_of_a3("eta_Wp1"),
        "",
        0.01,
        "Find u and Wp for r = 24 and r = 49 cm, and divide the ratio of the Wp by the ratio of the u.",
        [Mistake(lambda: _second_row_of_a3("Wp1_outer_ratio"), "Now divide by the ratio of the perimeters.")],
    ),
    "A.5a": Exercise(
        lambda: _small_edge_beta(50 * cm),
        "",
        0.01,
        "Put e = 50 cm in the formula of beta.",
        [
            Mistake(
                lambda: _small_edge_beta(50 * cm + float(_at_2d(_SMALL_EDGE).e1)),
                "Subtract e* from the eccentricity. This is the slip of Table C.9.",
            )
        ],
    ),
    "A.5b": Exercise(lambda: _small_edge_eccentricity(1.4), "cm", 0.3, "Solve the formula of beta for e."),
    "A.5c": Exercise(lambda: _small_edge_eccentricity(1.2), "cm", 0.3, "Solve the formula of beta for e."),
}

check = checker(_RULES, _WORKED_SLAB, _EDITIONS, _CALIBRATION)
