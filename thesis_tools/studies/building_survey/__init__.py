"""Lima's (2001) open questions on gamma-z as an amplifier, put to many elastic buildings of our own."""

from thesis_tools.studies.building_survey._building import SurveyBuilding
from thesis_tools.studies.building_survey._exercises import check
from thesis_tools.studies.building_survey._findings import (
    fit_by_height,
    increase_ratios,
    safe_ranges,
    shortfalls,
    stiffness_effects,
    with_rule,
)
from thesis_tools.studies.building_survey._survey import Survey, survey
from thesis_tools.studies.building_survey._survey import amplifiers as amplifiers

__all__ = [
    "Survey",
    "SurveyBuilding",
    "check",
    "fit_by_height",
    "increase_ratios",
    "safe_ranges",
    "shortfalls",
    "stiffness_effects",
    "survey",
    "with_rule",
]
