"""Punching of flat slabs by NBR 6118: control perimeters, the three checks and the design of studs."""

from thesis_tools.punching._connection import POSITIONS, Connection, Loads, Opening, steel_ratios
from thesis_tools.punching._design import StudDesign, design_studs
from thesis_tools.punching._outline import Outline, outline
from thesis_tools.punching._perimeter import Perimeter, perimeter
from thesis_tools.punching._rules import Rules
from thesis_tools.punching._stress import Stress, moment_shares
from thesis_tools.punching._studs import Studs
from thesis_tools.punching._table import verify_table
from thesis_tools.punching._verification import ContourCheck, Verification, verify

__all__ = [
    "POSITIONS",
    "Connection",
    "ContourCheck",
    "Loads",
    "Opening",
    "Outline",
    "Perimeter",
    "Rules",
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
