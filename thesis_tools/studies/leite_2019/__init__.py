"""J. S. Leite (2019), M.Sc. dissertation, UFPA: NBR 6118:2014 against 320 eccentric column tests."""

from thesis_tools.studies.leite_2019._analysis import INFERRED_STIFFNESS_FACTOR, analyse, table_4_2
from thesis_tools.studies.leite_2019._database import annex_a, database, laboratories, specimen
from thesis_tools.studies.leite_2019._exercises import check
from thesis_tools.studies.leite_2019._exercises_database import DATABASE_EXERCISES as DATABASE_EXERCISES
from thesis_tools.studies.leite_2019._readings import table_4_2_readings

__all__ = [
    "INFERRED_STIFFNESS_FACTOR",
    "analyse",
    "annex_a",
    "check",
    "database",
    "laboratories",
    "specimen",
    "table_4_2",
    "table_4_2_readings",
]
