"""Slender columns: P-M relations and the ultimate loads they predict."""

from thesis_tools.columns._capacity import ultimate_load
from thesis_tools.columns._column import Column
from thesis_tools.columns._relations import METHODS, total_moment
from thesis_tools.columns._table import Assumptions, from_table, predict, ratios

__all__ = [
    "METHODS",
    "Assumptions",
    "Column",
    "from_table",
    "predict",
    "ratios",
    "total_moment",
    "ultimate_load",
]
