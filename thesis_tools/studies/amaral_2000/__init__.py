"""P. T. do Amaral (2000), M.Sc. dissertation, EESC-USP: second-order effects in compressed bars."""

from thesis_tools.studies.amaral_2000._assumptions import STUDY as STUDY
from thesis_tools.studies.amaral_2000._assumptions import effective_length as effective_length
from thesis_tools.studies.amaral_2000._assumptions import table_section
from thesis_tools.studies.amaral_2000._biaxial_cases import corner_column, four_bar_section
from thesis_tools.studies.amaral_2000._examples import AXES as AXES
from thesis_tools.studies.amaral_2000._examples import Example, audit_example, example
from thesis_tools.studies.amaral_2000._examples import carried_moments as carried_moments
from thesis_tools.studies.amaral_2000._examples import read_example as read_example
from thesis_tools.studies.amaral_2000._exercises import check
from thesis_tools.studies.amaral_2000._one_pass import OnePass, capacities, one_pass
from thesis_tools.studies.amaral_2000._relative_error import relative_error
from thesis_tools.studies.amaral_2000._search import Search, coarse_search, one_pass_search
from thesis_tools.studies.amaral_2000._tables import TABLES as TABLES
from thesis_tools.studies.amaral_2000._tables import describe as describe
from thesis_tools.studies.amaral_2000._tables import printed_table, replay_table, table_curvature

# The other names serve the explorers, and are no promise to users.
__all__ = [
    "Example",
    "OnePass",
    "Search",
    "audit_example",
    "capacities",
    "check",
    "coarse_search",
    "corner_column",
    "example",
    "four_bar_section",
    "one_pass",
    "one_pass_search",
    "printed_table",
    "relative_error",
    "replay_table",
    "table_curvature",
    "table_section",
]
