"""A corner of two bonded walls, under gravity and wind."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.kit import COMPRESSED, LEFT, RESPONSE, RIGHT, Sketch
from thesis_tools.figures.masonry_sketches import sketch_junction, sketch_wall_plan
from thesis_tools.homework._problem import Problem, Step
from thesis_tools.masonry import Segment, WallGroup, flanged_section, isolated_group, limit_state_rule
from thesis_tools.units import kN, m

_CLEAR_HEIGHT = 2720.0
# Nearer to 1 than this, a student's rounding could change the verdict.
_CLEAR_VERDICT = 0.04


def problem(rng: np.random.Generator) -> Problem:
    while True:
        thickness = float(rng.choice([140, 190]))
        web, cross = 100.0 * rng.integers(18, 41), 100.0 * rng.integers(12, 31)
        light, extra = rng.integers(16, 25) / 2, rng.integers(6, 21) / 2
        loads = (light + extra, light) if rng.random() < 0.5 else (light, light + extra)
        corner = WallGroup(
            [
                Segment((0, 0), (web, 0), thickness, float(loads[0]), name="web"),
                Segment((0, 0), (0, cross), thickness, float(loads[1])),
            ]
        )
        shear = round(rng.uniform(4, 14) * web / m) * kN
        steps, utilisation = _steps(corner, shear)
        if abs(utilisation - 1) > _CLEAR_VERDICT:
            break

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        sketch_wall_plan(corner, interfaces=["I-1"], title="in plan (lengths in m)", ax=left)
        plan, t = Sketch(left, left.get_xlim(), left.get_ylim()), thickness / m
        plan.rectangle((-t / 2, 0), (t / 2, 6 * t), fill=COMPRESSED, edge=RESPONSE)
        plan.note((t / 2, 5.5 * t), "flange, $b = 6t$", RIGHT, length=14, colour=RESPONSE)
        plan.force((web / m + 0.05, 0), LEFT, "$V$", length=20)
        sketch_junction(corner, _CLEAR_HEIGHT, title="in elevation, opened flat", ax=right)

    return Problem(
        "The shear where two masonry walls meet",
        [
            "Two bonded walls meet at a corner, and no other wall touches them. Each storey puts the loads "
            "q₁ and q₂ on them, which include their own weight. The vertical load evens out within one "
            "storey. Take the peak shear stress that it causes as 3 times the mean.",
            "The wind blows along wall 1, and gives it a shear force V. Wall 1 is the web of the section "
            "that bends, and a length b = 6 t of wall 2 is the flange. Measure all lengths along the centre "
            "lines, from the point where they cross.",
            "Check the interface I-1 by the draft revision of NBR 10837. Its limit is the characteristic "
            "strength, 0.35 MPa, divided by a partial factor of 2.5.",
            "The demand is the larger of 1.4 τV + 0.84 τH and 1.3 τV + 1.4 τH, where τV comes from the "
            "vertical load and τH from the wind.",
        ],
        [
            ("length of wall 1, l₁", f"{web / m:.2f} m"),
            ("length of wall 2, l₂", f"{cross / m:.2f} m"),
            ("thickness, t", f"{thickness / m:.2f} m"),
            ("clear height, h", f"{_CLEAR_HEIGHT / m:.2f} m"),
            ("load on wall 1, q₁", f"{loads[0]:.1f} kN/m"),
            ("load on wall 2, q₂", f"{loads[1]:.1f} kN/m"),
            ("shear force from the wind, V", f"{shear / kN:.0f} kN"),
        ],
        draw,
        "Two walls that meet at a right angle, in plan, and in elevation with a load on each.",
        steps,
        "Where the vertical load goes in bonded walls; Three models for the wind on masonry walls; "
        "Checking an interface under gravity and wind",
    )


def _steps(corner: WallGroup, shear: float) -> tuple[list[Step], float]:
    """The steps, and demand over limit."""
    gravity, section = isolated_group(corner, _CLEAR_HEIGHT), flanged_section(corner, "web")
    (l1, q1), (l2, q2) = ((wall.length / m, wall.load) for wall in corner.segments)
    t, h, V = corner.segments[0].thickness / m, _CLEAR_HEIGHT / m, shear / kN
    q, T, tau_v = float(gravity.line_load[1]), float(gravity.force["I-1"]) / kN, float(gravity.stress["I-1"])
    web_area, flange_area = section.web_area / m**2, (section.area - section.web_area) / m**2
    xc, inertia = float(section.centroid[0]) / m, section.inertia / m**4
    Q = abs(section.first_moments["I-1"]) / m**3
    tau_h = V * Q / (inertia * t) / 1000
    rule = limit_state_rule()
    first, second = (float(rule.demand(name, tau_v, tau_h)) for name in rule.conditions)
    utilisation = float(rule.utilisation(tau_v, tau_h))
    steps = [
        Step(
            "Find the load q that every metre of wall carries once the load has evened out.",
            q,
            "kN/m",
            f"q = ({q1:.1f} × {l1:.2f} + {q2:.1f} × {l2:.2f}) / ({l1:.2f} + {l2:.2f})",
            2,
        ),
        Step(
            "Find the peak shear stress τV that the vertical load puts on the interface.",
            tau_v,
            "MPa",
            f"T = |{q1:.1f} − {q:.3f}| × {l1:.2f} = {T:.2f} kN; "
            f"τV = 3 T / (t h) = 3 × {T:.2f} / ({t:.2f} × {h:.2f}) kN/m²",
            4,
        ),
        Step(
            "Take the web and the flange as one section. How far is its centroid from the centre line of "
            "wall 2?",
            xc,
            "m",
            f"flange: 6 t = {6 * t:.2f} m wide, {flange_area:.4f} m²; web: {web_area:.4f} m²; "
            f"xc = {web_area:.4f} × {l1 / 2:.2f} / ({web_area:.4f} + {flange_area:.4f})",
            3,
        ),
        Step(
            "Find the inertia I of that section, about its neutral axis, which is parallel to wall 2.",
            inertia,
            "m⁴",
            f"I = {t:.2f} × {l1:.2f}³ / 12 + {6 * t:.2f} × {t:.2f}³ / 12 "
            f"+ {web_area:.4f} × {l1 / 2 - xc:.3f}² + {flange_area:.4f} × {xc:.3f}²",
            3,
        ),
        Step(
            "Find the shear stress τH that the wind puts on the interface.",
            tau_h,
            "MPa",
            f"Q = {flange_area:.4f} × {xc:.3f} = {Q:.4f} m³; "
            f"τH = V Q / (I t) = {V:.0f} × {Q:.4f} / ({inertia:.4f} × {t:.2f}) kN/m²",
            4,
        ),
        Step(
            "Find the ratio of the demand to the limit.",
            utilisation,
            "",
            f"1.4 τV + 0.84 τH = {first:.4f} MPa; 1.3 τV + 1.4 τH = {second:.4f} MPa; "
            f"{max(first, second):.4f} / (0.35 / 2.5)",
            2,
        ),
        Step(
            "Is the interface adequate?",
            "yes" if utilisation <= 1 else "no",
            "",
            f"{utilisation:.2f} is {'below' if utilisation <= 1 else 'above'} 1",
        ),
    ]
    return steps, utilisation
