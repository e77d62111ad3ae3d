"""The exercises of the lesson on today's design check."""

from thesis_tools.columns import DesignCheck, coupled_column, design_check, nbr6118
from thesis_tools.materials import Concrete
from thesis_tools.sections import RectangularSection
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.amaral_2000._assumptions import CA_50A
from thesis_tools.units import cm2, kN, kNm, m


def _section(b: float = 500, h: float = 200, fck: float = 25) -> RectangularSection:
    concrete = Concrete(fck, edition=2023, gamma_c=1.4)
    return RectangularSection.symmetric(
        b=b, h=h, d=h - 40, steel_area=0, concrete=concrete, steel=CA_50A, deduct_bars=False
    )


def _todays_column(*, h: float = 200, top_moment: float = 20 * kNm) -> DesignCheck:
    return design_check(_section(h=h), 1200 * kN, 40 * kNm, 4 * m, top_moment=top_moment)


def _lightly_bent(moment: float = 15 * kNm) -> DesignCheck:
    """The column of exercise 7.4."""
    return design_check(_section(b=400), 900 * kN, moment, 3.5 * m, top_moment=moment / 3)


def _second_order(check: DesignCheck) -> float:
    return float(check.by_curvature.total_moment - check.equivalent_moment) / kNm


def _coupled_moment(alpha_b: float) -> float:
    section = _section().with_steel_area(16.08 * cm2)
    return float(coupled_column(section, 1200 * kN, 40 * kNm, 4.5 * m, alpha_b=alpha_b).total_moment) / kNm


DESIGN_EXERCISES = {
    "7.1": Exercise(
        lambda: float(_todays_column(top_moment=-30 * kNm).lambda_1),
        "",
        0.5,
        "Find alpha_b, and remember its lower bound.",
        [
            Mistake(
                lambda: float(nbr6118.lambda_1(40 * kNm / (1200 * kN), 200, alpha_b=0.3)),
                "alpha_b may not be less than 0.4.",
            ),
            Mistake(
                lambda: float(_todays_column(top_moment=30 * kNm).lambda_1),
                "MB stretches the opposite face, so MB / MA is negative.",
            ),
        ],
    ),
    "7.2": Exercise(
        lambda: float(_todays_column(h=250).by_curvature.total_moment) / kNm,
        "kN.m",
        0.3,
        "nu and the curvature both change with h.",
        [Mistake(lambda: 40 + _second_order(_todays_column(h=250)), "Multiply M1d,A by alpha_b.")],
    ),
    "7.4a": Exercise(
        lambda: float(_lightly_bent().first_order_moment) / kNm,
        "kN.m",
        0.1,
        "Use equation (1), with h in metres, and compare the result with MA.",
        [Mistake(lambda: 15, "MA is less than the minimum moment, so the minimum governs.")],
    ),
    "7.4b": Exercise(
        lambda: float(_lightly_bent().by_curvature.total_moment) / kNm,
        "kN.m",
        0.3,
        "Find nu, and then use equations (4) and (5).",
        [
            Mistake(
                lambda: (
                    float(nbr6118.alpha_b_pinned(1 / 3) * _lightly_bent().minimum_moment) / kNm
                    + _second_order(_lightly_bent())
                ),
                "alpha_b is 1 when the minimum moment governs.",
            ),
            Mistake(
                lambda: 15 + _second_order(_lightly_bent()), "Start from the minimum moment, not from MA."
            ),
        ],
    ),
    "7.4c": Exercise(
        lambda: float(_lightly_bent().by_curvature.steel) / cm2,
        "cm2",
        1.2,
        "Find mu, read omega from the chart of step 5, and use equation (7). The section is 40 cm wide.",
    ),
    "7.5": Exercise(
        lambda: _coupled_moment(0.8),
        "kN.m",
        0.4,
        "Use equation (8) with the same EIsec.",
        [Mistake(lambda: _coupled_moment(1), "Multiply M1d,A by alpha_b.")],
    ),
}
