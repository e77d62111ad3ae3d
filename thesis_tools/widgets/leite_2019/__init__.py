"""The explorers of Leite (2019): one column, and the database."""

from thesis_tools.widgets.leite_2019._codes import codes_explorer
from thesis_tools.widgets.leite_2019._column import column_explorer, slenderness_explorer
from thesis_tools.widgets.leite_2019._database import database_explorer
from thesis_tools.widgets.leite_2019._general import general_explorer
from thesis_tools.widgets.leite_2019._laboratories import laboratory_explorer

__all__ = [
    "codes_explorer",
    "column_explorer",
    "database_explorer",
    "general_explorer",
    "laboratory_explorer",
    "slenderness_explorer",
]
