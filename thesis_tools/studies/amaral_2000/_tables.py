"""Tables 5.1-5.16, as printed and as replayed."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from thesis_tools._checks import Range, check_choice
from thesis_tools._errors import InputError
from thesis_tools.studies.amaral_2000._assumptions import STUDY, one_number
from thesis_tools.studies.amaral_2000._search import Search, coarse_search, one_pass_search
from thesis_tools.tables import bundled

TABLES = tuple(f"5.{number}" for number in range(1, 17))
CELL = ["omega", "nu", "slenderness"]
_GRID = {"omega": (Range(0.1, 1), 0.1), "nu": (Range(0.5, 1), 0.1), "slenderness": (Range(60, 120), 10)}
_NOTES = ("suspect", "damage", "text")
_WHY_REFUSED = {"": "blank", "garbled": "probably damaged in the available text"}


def printed_table(table: str) -> pd.DataFrame:
    """One of Tables "5.1" to "5.16", a row per cell. `h_over_r` is missing where it is blank or lost."""
    check_choice("table", table, TABLES)
    cells = bundled(STUDY, f"table_{table.replace('.', '_')}")
    notes = {name: cells[name].astype(object).where(cells[name].notna(), "") for name in _NOTES}
    return cells.assign(source_line=cells["source_line"].astype("Int64"), **notes)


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


def table_curvature(table: str, omega: float, nu: float, slenderness: float) -> float:
    """h/r by linear interpolation in a printed table, as in her examples.

    A reading that needs a blank, a damaged or a doubtful cell is refused.
    """
    cells = printed_table(table)
    weights = np.ones(len(cells))
    for (name, (allowed, spacing)), value in zip(_GRID.items(), (omega, nu, slenderness), strict=True):
        distance = np.abs(cells[name].to_numpy() - one_number(allowed, name, value)) / spacing
        weights *= np.maximum(1 - distance, 0)
    needed = cells[weights > 1e-9]
    for cell in needed[needed["h_over_r"].isna() | (needed["damage"] != "")].to_dict("records"):
        state = _WHY_REFUSED.get(cell["damage"], "damaged in the available text")
        raise InputError(f"Table {table} is {state} at {cell_name(cell)}")
    return float(weights[weights > 1e-9] @ needed["h_over_r"].to_numpy())


def cell_name(cell: Mapping[Any, Any]) -> str:
    return f"omega {cell['omega']:.1f}, nu {cell['nu']:.1f}, slenderness {cell['slenderness']:.0f}"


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


@cache
def _search(omega: float, nu: float, slenderness: float, beta: float | None, creep: float) -> Search:
    """One search serves a table of critical values and its companion of "último" ones."""
    if beta is None:
        return coarse_search(omega, nu, slenderness, creep=creep)
    return one_pass_search(omega, nu, slenderness, beta=beta, creep=creep)
