"""The exercises on biaxial bending and on the corner column."""

import math
from dataclasses import replace

import numpy as np

from thesis_tools.columns import BiaxialColumn
from thesis_tools.sections import biaxial_rupture
from thesis_tools.sections.polygon_stresses import Stresses
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.amaral_2000._biaxial_cases import corner_column, four_bar_section
from thesis_tools.units import cm2, kN, kNm, m


def _corner_crushed(along_x: float, along_y: float, *, bars: bool = True) -> list[float]:
    """N (kN), My and Mx (kN.m) when the neutral axis cuts off a triangle with these sides (mm)."""
    section = four_bar_section()
    top, corner = float(section.concrete.ultimate_strain), section.outline.max(axis=0)
    gradient = top / np.array([along_x, along_y])
    stresses, plane = Stresses(section), np.array([[[top - gradient @ corner]], [[np.hypot(*gradient)]]])
    view = stresses.view(np.array([math.atan2(along_x, along_y)]))
    N, Mx, My = np.ravel(stresses.resultants(view, plane[0], plane[1], section.steel_area * bars))
    return [N / kN, My / kNm, Mx / kNm]


def _shortcut(exponent: float, *, swapped: bool = False) -> float:
    state = biaxial_rupture(four_bar_section(), _corner_crushed(200, 400)[0] * kN, np.array([90.0, 0.0]))
    resisting = np.hypot(state.Mx, state.My)[:: -1 if swapped else 1]
    return float(np.sum((np.array([100, 20]) * kNm / resisting) ** exponent))


def _elastic_direction(power: int) -> float:
    hx, hy = np.ptp(four_bar_section().outline, axis=0)
    return math.degrees(math.atan((hy / hx) ** power * math.tan(math.radians(45))))


def _triangle_at_peak_stress() -> float:
    return float(four_bar_section().concrete.peak_stress) * 200 * 300 / 2 / kN


def _double_curvature(base: float = -35 * kNm) -> BiaxialColumn:
    column = corner_column()
    return replace(column, My=(column.My[0], base))


def _taller() -> BiaxialColumn:
    return replace(corner_column(), length=5.8 * m)


def _thin_column_force(*, gamma_n: bool = True) -> float:
    section = corner_column().section
    thin = section.rectangle(160, 450, cover=40, concrete=section.concrete, steel=section.steel)
    return BiaxialColumn(thin, 1.4 * 600 * kN, 3 * m, apply_gamma_n=gamma_n).across_x.Nd / kN


def _bar_diameter() -> float:
    bars = _taller().bars_for(_taller().required_steel("stiffness"))
    return bars.diameter if bars else math.nan


BIAXIAL_EXERCISES = {
    "8.1": Exercise(
        lambda: _shortcut(1.2),
        "",
        0.005,
        "Divide each moment by its own resistance from step 4, and use equation (6).",
        [
            Mistake(lambda: _shortcut(1), "Each ratio must be raised to the power 1.2 before you add."),
            Mistake(
                lambda: _shortcut(1.2, swapped=True), "Mx goes with MRx, which is the larger resistance."
            ),
        ],
    ),
    "8.2": Exercise(
        lambda: _elastic_direction(2),
        "degrees",
        0.3,
        "Use equation (5), with hy / hx = 2.",
        [
            Mistake(lambda: _elastic_direction(1), "The ratio of the sides is squared."),
            Mistake(lambda: _elastic_direction(-2), "The ratio is hy / hx: the load leans to the long side."),
        ],
    ),
    "8.4a": Exercise(
        lambda: _corner_crushed(200, 300, bars=False)[0],
        "kN",
        1.5,
        "Use equation (4), with the area of the triangle.",
        [Mistake(_triangle_at_peak_stress, "The stress is not at its peak everywhere: multiply by 0.6735.")],
    ),
    "8.4b": Exercise(
        lambda: _corner_crushed(200, 300)[0],
        "kN",
        2,
        "Find each bar's strain, then its stress, which cannot exceed 434.8 MPa either way.",
        [Mistake(lambda: _corner_crushed(200, 300, bars=False)[0], "The bars no longer cancel each other.")],
    ),
    "8.4c": Exercise(
        lambda: _corner_crushed(200, 300)[2],
        "kN.m",
        0.7,
        "Multiply each force by its y. A pull at a negative y gives a positive moment.",
        [Mistake(lambda: _corner_crushed(200, 300)[1], "That is My. For Mx, multiply each force by its y.")],
    ),
    "9.1": Exercise(
        _thin_column_force,
        "kN",
        1,
        "Multiply by 1.4, and by γn = 1.95 − 0.05 b with b in cm.",
        [Mistake(lambda: _thin_column_force(gamma_n=False), "A side under 19 cm also needs the factor γn.")],
    ),
    "9.2": Exercise(
        lambda: _double_curvature().across_x.lambda_1,
        "",
        0.3,
        "Find αb first, with MB negative. Then use equation (3).",
        [
            Mistake(
                lambda: _double_curvature(35 * kNm).across_x.lambda_1,
                "The two moments now stretch opposite faces, so MB is negative.",
            )
        ],
    ),
    "9.4a": Exercise(
        lambda: _taller().across_x.total_moment("stiffness") / kNm,
        "kN.m",
        0.5,
        "Solve equation (6) with the new slenderness, and multiply t by Nd hx.",
        [
            Mistake(
                lambda: _taller().across_x.total_moment("curvature") / kNm,
                "That is the curvature method. The question asks for the stiffness method.",
            ),
            Mistake(
                lambda: _taller().across_x.amplified("stiffness", _taller().across_x.MA) / kNm,
                "Start from αb MA, not from MA.",
            ),
        ],
    ),
    "9.4b": Exercise(
        lambda: _taller().required_steel("stiffness") / cm2,
        "cm2",
        1.6,
        "Find μy, keep μx = 0.066, read ω from the chart of step 5, and multiply by 64.7 cm².",
    ),
    "9.4c": Exercise(
        _bar_diameter, "mm", 0.1, "Take the thinnest size in the table of step 6 that is enough."
    ),
}
