"""Tables 5.1-5.16, as printed and as replayed."""

from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools.studies.amaral_2000._assumptions import STUDY
from thesis_tools.studies.amaral_2000._search import Search, coarse_search, one_pass_search
from thesis_tools.tables import bundled

TABLES = tuple(f"5.{number}" for number in range(1, 17))
CELL = ["omega", "nu", "slenderness"]


def printed_table(table: str) -> pd.DataFrame:
    """One of Tables "5.1" to "5.16", a row per cell. `h_over_r` is missing where it is blank or lost."""
    check_choice("table", table, TABLES)
    cells = bundled(STUDY, f"table_{table.replace('.', '_')}")
    notes = {name: cells[name].astype(object).where(cells[name].notna(), "") for name in _NOTES}
    return cells.assign(line=cells["line"].astype("Int64"), **notes)


def replay_table(table: str) -> pd.DataFrame:
    """The printed table with the result of her search beside each cell.

    It adds `replayed` (h/r), `mu_1` (at the critical point) and `blank` (whether the search finds nothing).
    """
    cells, about = printed_table(table), describe(table)
    beta = about["beta"] if about["method"] == "one_pass" else None
    searches = [_search(*cell, beta, about["creep"]) for cell in cells[CELL].itertuples(index=False)]
    return cells.assign(
        replayed=np.array([getattr(search, about["point"]) for search in searches]),
        mu_1=[search.first_order_moment for search in searches],
        blank=[search.blank for search in searches],
    )


@cache
def describe(table: str) -> dict[str, Any]:
    """The table's row of tables.csv."""
    row = bundled(STUDY, "tables", as_text=True).set_index("table").loc[table].to_dict()
    return {
        "method": row["method"],
        "point": row["point"],
        "beta": float(row["beta"] or "nan"),
        "creep": float(row["creep"]),
    }


_NOTES = ("suspect", "damage", "text")


@cache
def _search(omega: float, nu: float, slenderness: float, beta: float | None, creep: float) -> Search:
    """One search serves a table of critical values and its companion of "último" ones."""
    if beta is None:
        return coarse_search(omega, nu, slenderness, creep=creep)
    return one_pass_search(omega, nu, slenderness, beta=beta, creep=creep)
