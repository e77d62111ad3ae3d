"""Lima (2001), chapter 2 and Annexes A to C: punching by the 2000 draft of NBR 6118, and her proposals."""

# A name imported as itself is for the explorers, and is no promise to users.
from thesis_tools.punching.proposals import PROPOSALS, proposed_rules
from thesis_tools.studies.lima_2001.punching._annexes import CASES as CASES
from thesis_tools.studies.lima_2001.punching._annexes import SLIPS, annex_table, printed_table
from thesis_tools.studies.lima_2001.punching._calibration import LEVEL as LEVEL
from thesis_tools.studies.lima_2001.punching._calibration import beta_table, calibration, normality
from thesis_tools.studies.lima_2001.punching._calibration import rebuilt_beta as rebuilt_beta
from thesis_tools.studies.lima_2001.punching._calibration import sample_summary as sample_summary
from thesis_tools.studies.lima_2001.punching._calibration import samples as samples
from thesis_tools.studies.lima_2001.punching._examples import COLUMNS as COLUMNS
from thesis_tools.studies.lima_2001.punching._examples import S0 as S0
from thesis_tools.studies.lima_2001.punching._examples import STUD_AREA as STUD_AREA
from thesis_tools.studies.lima_2001.punching._examples import bottom_steel, example
from thesis_tools.studies.lima_2001.punching._exercises import check

__all__ = [
    "PROPOSALS",
    "SLIPS",
    "annex_table",
    "beta_table",
    "bottom_steel",
    "calibration",
    "check",
    "example",
    "normality",
    "printed_table",
    "proposed_rules",
]
