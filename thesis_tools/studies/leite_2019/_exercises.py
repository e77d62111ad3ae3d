"""The checker of all the exercises on Leite (2019)."""

from thesis_tools.studies._exercises import checker
from thesis_tools.studies.leite_2019 import (
    _exercises_codes,
    _exercises_column,
    _exercises_database,
    _exercises_general,
    _exercises_research,
)

check = checker(
    _exercises_column.EXERCISES,
    _exercises_database.DATABASE_EXERCISES,
    _exercises_general.EXERCISES,
    _exercises_codes.EXERCISES,
    _exercises_research.EXERCISES,
)
