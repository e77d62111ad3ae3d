"""The checker of all Amaral's lessons."""

from thesis_tools.studies._exercises import checker
from thesis_tools.studies.amaral_2000._exercises_biaxial import BIAXIAL_EXERCISES
from thesis_tools.studies.amaral_2000._exercises_columns import COLUMN_EXERCISES
from thesis_tools.studies.amaral_2000._exercises_design import DESIGN_EXERCISES
from thesis_tools.studies.amaral_2000._exercises_sections import SECTION_EXERCISES

check = checker(SECTION_EXERCISES, COLUMN_EXERCISES, DESIGN_EXERCISES, BIAXIAL_EXERCISES)
