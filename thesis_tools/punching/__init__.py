"""Punching of flat slabs: the checks and studs of NBR 6118, and the failure load of a test by five methods.

The formulas of each standard are in the module named after it, such as `nbr6118`.
"""

# A name imported as itself is for the other packages, and is no promise to users.
from thesis_tools.punching._connection import POSITIONS, Connection, Loads, Opening, steel_ratios
from thesis_tools.punching._design import StudDesign, design_studs
from thesis_tools.punching._flags import DETAILING as DETAILING
from thesis_tools.punching._flags import FLAGS as FLAGS
from thesis_tools.punching._methods import METHODS
from thesis_tools.punching._outline import Outline, outline
from thesis_tools.punching._outline import effective_legs as effective_legs
from thesis_tools.punching._outline import shadows as shadows
from thesis_tools.punching._perimeter import Perimeter, perimeter
from thesis_tools.punching._perimeter import closed_forms as closed_forms
from thesis_tools.punching._predictions import TESTS as TESTS
from thesis_tools.punching._predictions import chosen_methods as chosen_methods
from thesis_tools.punching._predictions import inputs_for as inputs_for
from thesis_tools.punching._predictions import lacking_inputs as lacking_inputs
from thesis_tools.punching._predictions import load_columns as load_columns
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._specimen import Specimen
from thesis_tools.punching._stress import Stress, moment_shares
from thesis_tools.punching._stress import acting_stress as acting_stress
from thesis_tools.punching._stress import side_ratios as side_ratios
from thesis_tools.punching._studs import Studs
from thesis_tools.punching._table import specimens_of as specimens_of
from thesis_tools.punching._table import verify_table
from thesis_tools.punching._table_inputs import CONNECTIONS as CONNECTIONS
from thesis_tools.punching._verification import CONTOURS as CONTOURS
from thesis_tools.punching._verification import ContourCheck, Verification, verify

__all__ = [
    "METHODS",
    "POSITIONS",
    "Connection",
    "ContourCheck",
    "Loads",
    "Opening",
    "Outline",
    "Perimeter",
    "Rules",
    "Specimen",
    "Stress",
    "StudDesign",
    "Studs",
    "Verification",
    "design_studs",
    "moment_shares",
    "outline",
    "perimeter",
    "steel_ratios",
    "verify",
    "verify_table",
]
