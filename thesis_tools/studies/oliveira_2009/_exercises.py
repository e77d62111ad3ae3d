"""The checker of the study's notebooks."""

from thesis_tools.studies._exercises import checker
from thesis_tools.studies.oliveira_2009._exercises_checks import CHECK_EXERCISES
from thesis_tools.studies.oliveira_2009._exercises_statistics import STATISTICS_EXERCISES
from thesis_tools.studies.oliveira_2009._exercises_walls import WALL_EXERCISES

check = checker(WALL_EXERCISES, CHECK_EXERCISES, STATISTICS_EXERCISES)
