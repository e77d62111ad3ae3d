"""The exercises of the lesson on today's design check."""

from thesis_tools.columns import DesignCheck, design_check
from thesis_tools.materials import Concrete
from thesis_tools.sections import RectangularSection
from thesis_tools.studies._exercises import Exercise
from thesis_tools.studies.amaral_2000._assumptions import CA_50A
from thesis_tools.units import kN, kNm, m


def _todays_column(*, h: float = 200, top_moment: float = 20 * kNm) -> DesignCheck:
    concrete = Concrete(25, edition=2023, gamma_c=1.4)
    section = RectangularSection.symmetric(
        b=500, h=h, d=h - 40, steel_area=0, concrete=concrete, steel=CA_50A, deduct_bars=False
    )
    return design_check(section, 1200 * kN, 40 * kNm, 4 * m, top_moment=top_moment)


DESIGN_EXERCISES = {
    "7.1": Exercise(
        lambda: float(_todays_column(top_moment=-30 * kNm).lambda_1),
        "",
        0.5,
        "Find alpha_b, and remember its lower bound.",
    ),
    "7.2": Exercise(
        lambda: float(_todays_column(h=250).by_curvature.total_moment) / kNm,
        "kN.m",
        0.3,
        "nu and the curvature both change with h.",
    ),
}
