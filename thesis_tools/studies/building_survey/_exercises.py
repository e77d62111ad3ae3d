"""The exercises of the research notebook on many buildings."""

from functools import cache

from thesis_tools.studies._exercises import Exercise, Mistake, checker
from thesis_tools.studies.building_survey._building import SurveyBuilding
from thesis_tools.studies.building_survey._findings import shortfalls
from thesis_tools.studies.building_survey._survey import Survey, survey

_EXAMPLE = SurveyBuilding()


@cache
def _small_survey() -> Survey:
    return survey(60)


def _largest_amplification() -> float:
    return float(_EXAMPLE.amplification.query("counted")["p_delta"].max())


def _shortfall(amplifier: float) -> float:
    return 100 * (1 - amplifier / _largest_amplification())


check = checker(
    {
        "E.1": Exercise(
            lambda: _shortfall(0.95 * _EXAMPLE.gamma_z),
            "%",
            0.15,
            "Find 0.95 γz, and then use equation (2).",
            [
                Mistake(
                    lambda: 100 * (_largest_amplification() / (0.95 * _EXAMPLE.gamma_z) - 1),
                    "Divide the difference by P-Delta's amplification, and not by the rule's.",
                )
            ],
        ),
        "E.3a": Exercise(
            lambda: float((_small_survey().buildings["gamma_z"] > 1.1).sum()),
            "buildings",
            0,
            "Count the rows of `buildings` whose gamma_z is above 1.1.",
        ),
        "E.3b": Exercise(
            lambda: float(
                shortfalls(_small_survey())["γz"][_small_survey().buildings["gamma_z"] > 1.1].median()
            ),
            "%",
            0.1,
            "Take the column γz of `shortfalls`, keep the same buildings, and find its median.",
        ),
    }
)
