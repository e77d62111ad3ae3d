"""An edge column under a force and a moment, which needs studs."""

import math

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.punching_sketches import sketch_cone, sketch_perimeters
from thesis_tools.homework._problem import Problem, Step
from thesis_tools.punching import (
    Connection,
    Loads,
    Perimeter,
    Rules,
    effective_legs,
    moment_shares,
    perimeter,
    verify,
)
from thesis_tools.units import cm, cm2, kN, kNcm, percent

_RULES = Rules(2023)
# A stud's diameter (mm), and its area in the bar tables.
_STUD, _STUD_AREA = 8, 0.5 * cm2


def problem(rng: np.random.Generator) -> Problem:
    while True:
        connection, loads, sr = _draw(rng)
        if _is_sensible(connection, loads, sr):
            break

    def draw(figure: Figure) -> None:
        section, plan = figure.subplots(1, 2)
        sketch_cone(connection, moment=True, title="section (cm)", ax=section)
        sketch_perimeters(connection, title="plan (cm)", ax=plan)

    return Problem(
        title="Punching at an edge column",
        statement=[
            "A flat slab rests on an edge column, whose outer face lies on the free edge. Side c₁ "
            "is at right angles to that edge. The column pushes on the slab with a force F and a moment M. "
            "Together they act like the force F alone, placed M/F from the centre of the column, away from "
            "the edge. Both are design values, so they already contain the safety factor.",
            f"Check the connection by NBR 6118:2023. Its studs are vertical, with a diameter of {_STUD} mm. "
            "Only the studs that face the reduced perimeter count, and they are called effective. On "
            "contour C, take the Wp of C′ and multiply it by (u* of C)/(u* of C′).",
        ],
        given=[
            ("side c₁", f"{connection.c1 / cm:g} cm"),
            ("side c₂", f"{connection.c2 / cm:g} cm"),
            ("thickness h", f"{(connection.h or 0) / cm:g} cm"),
            ("effective depth d", f"{connection.d / cm:g} cm"),
            ("concrete strength fck", f"{connection.fck:g} MPa"),
            ("ratio of top steel ρ", f"{connection.rho / percent:g} %"),
            ("force F", f"{loads.F / kN:g} kN"),
            ("moment M", f"{loads.M1 / kNcm:g} kN·cm"),
            ("spacing of the rings sr", f"{sr / cm:g} cm"),
            ("area of one stud", f"{_STUD_AREA / cm2:g} cm²"),
        ],
        draw=draw,
        sketch_description=(
            "A section and a plan of a slab on an edge column. Contour C lies on the column face, and "
            "contour C′ at twice the effective depth from it. The parts next to the free edge are dotted."
        ),
        steps=[*_geometry_steps(connection), *_stress_steps(connection, loads, sr)],
        lessons="“Punching: how much can a slab carry round a column?”, “Designing the studs of a flat slab” "
        "and “Would the slab pass today?”",
    )


def _draw(rng: np.random.Generator) -> tuple[Connection, Loads, float]:
    c1, c2 = (5 * cm * float(side) for side in rng.integers(5, 13, 2))
    h, fck = cm * float(rng.integers(18, 27)), 5.0 * float(rng.integers(5, 9))
    rho = 0.05 * percent * float(rng.integers(12, 29))
    connection = Connection("edge", c1, c2, h - 3 * cm, fck, rho, h=h)
    line, d = perimeter(connection, 2 * connection.d), connection.d
    concentric = float(_RULES.tau_Rd1(fck, d, rho) * line.u * d)
    F = 5 * kN * round(rng.uniform(1.0, 1.5) * concentric / (5 * kN))
    M = 100 * kNcm * round(rng.uniform(1.15, 1.6) * F * float(line.e1) / (100 * kNcm))
    return connection, Loads(F, M), cm * math.floor(0.75 * d / cm)


def _is_sensible(connection: Connection, loads: Loads, sr: float) -> bool:
    """No verdict, and no count of studs, may hang on a student's rounding."""
    result = verify(connection, loads, _RULES)
    studs = float(result.required_steel) * sr / _STUD_AREA
    clear_verdicts = result["face"].utilisation < 0.95 and result["2d"].utilisation > 1.1
    return bool(clear_verdicts and not result.flags and 4 < studs < 16 and 0.15 < studs % 1 < 0.85)


def _geometry_steps(connection: Connection) -> list[Step]:
    c1, c2, d = (float(size) / cm for size in (connection.c1, connection.c2, connection.d))
    a, r, line = float(effective_legs(connection)[0]) / cm, 2 * d, perimeter(connection, 2 * connection.d)
    u = float(line.u) / cm
    shared = f"{c1:g} × {c2:g}/2 + {c2:g} × {r:g} + 2 × {r:g}² + π × {r:g} × {c1:g}/2"
    return [
        Step(
            "Find the reduced perimeter u* of contour C′.",
            u,
            "cm",
            f"a = min(1.5d, c₁/2) = {a:g} cm; r = 2d = {r:g} cm; "
            f"u* = 2a + c₂ + πr = 2 × {a:g} + {c2:g} + π × {r:g}",
        ),
        Step(
            "Find the eccentricity e* of that perimeter.",
            float(line.e1) / cm,
            "cm",
            f"e* = (c₁a − a² + c₁c₂/2 + c₂r + 2r² + πrc₁/2)/u* = "
            f"({c1:g} × {a:g} − {a:g}² + {shared})/{u:.2f}",
            2,
        ),
        Step(
            "Find the plastic modulus Wp of contour C′.",
            float(line.Wp1) / cm2,
            "cm²",
            f"Wp = c₁²/2 + c₁c₂/2 + c₂r + 2r² + πrc₁/2 = {c1:g}²/2 + {shared}",
            0,
        ),
    ]


def _stress_steps(connection: Connection, loads: Loads, sr: float) -> list[Step]:
    result, slab = verify(connection, loads, _RULES), (connection.fck, connection.d, connection.rho)
    face, base = result["face"], result["2d"]
    K, d, F = moment_shares(connection)[0], connection.d / cm, loads.F / kN
    fywd, required = _RULES.fywd(connection.h), float(result.required_steel)
    studs = required * sr / _STUD_AREA

    def acting(line: Perimeter) -> str:
        return (
            f"τSd = F/(u*d) + K(M − Fe*)/(Wp d) = 10 × [{F:g}/({line.u / cm:.2f} × {d:g}) + {K:.3f} × "
            f"({loads.M1 / kNcm:g} − {F:g} × {line.e1 / cm:.2f})/({line.Wp1 / cm2:.0f} × {d:g})]"
        )

    return [
        Step(
            "Find the acting stress τSd on C′.",
            float(base.tau_Sd),
            "MPa",
            f"c₁/c₂ = {connection.c1 / connection.c2:.3f} gives K = {K:.3f}; {acting(base.perimeter)}",
            3,
        ),
        Step(
            "Find the resistance τRd1 without studs. In your working, say whether studs are needed.",
            float(base.tau_Rd),
            "MPa",
            f"ke = min(1 + √(20/{d:g}), 2) = {_RULES.size_factor(connection.d):.3f}; τRd1 = 0.13 ke "
            f"∛({connection.rho / percent:g} × {connection.fck:g}). It is below τSd, so studs are needed",
            3,
        ),
        Step(
            "Find the acting stress τSd on contour C. In your working, say whether the concrete crushes.",
            float(face.tau_Sd),
            "MPa",
            f"With r = 0, u* = {face.perimeter.u / cm:g} cm and e* = {face.perimeter.e1 / cm:.2f} cm; "
            f"the scaled Wp is {face.perimeter.Wp1 / cm2:.0f} cm²; {acting(face.perimeter)}. It is below "
            f"τRd2 = 0.27 (1 − fck/250) fck/1.4 = {face.tau_Rd:.2f} MPa, so the concrete does not crush",
            2,
        ),
        Step(
            "How many effective studs does each ring need, for the strength of C′?",
            math.ceil(studs),
            "studs",
            f"fywd = 300 + 6.75 (h − 15) = {fywd:.2f} MPa; Asw/sr = ({base.tau_Sd:.3f} − "
            f"{_RULES.tau_Rd3(*slab):.3f}) × {base.perimeter.u / cm:.2f}/(1.5 × {fywd:.2f}) = "
            f"{required / cm:.3f} cm²/cm; times {sr / cm:g}/{_STUD_AREA / cm2:g} is {studs:.2f}, rounded up",
            0,
        ),
    ]
