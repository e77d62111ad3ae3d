"""The printed tables, by case."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools.stability import Floors
from thesis_tools.studies.gass_2015._inputs import Case
from thesis_tools.studies.gass_2015._response import storey_table
from thesis_tools.studies.gass_2015.geometry import COLUMNS
from thesis_tools.tables import bundled
from thesis_tools.units import kN, kNm

STUDY = "gass-2015"


def printed(name: str, case: Case) -> pd.DataFrame:
    """The rows for `case` in a table of data/gass-2015, without the columns that name the case."""
    table = _table(name)
    keys = {key: value for key, value in vars(case).items() if key in table}
    chosen = (table[list(keys)] == pd.Series(keys)).all(axis=1)
    return table[chosen].drop(columns=list(keys)).reset_index(drop=True)


@cache
def printed_floors(case: Case) -> Floors:
    """The design storey table from the appendices alone, with no model.

    Sways are printed to 0.1 mm, which is too coarse, so they are recovered as the printed N u over N.
    """
    N, products = (_by_storey(case, name) for name in ("N_kN", "dM_kNm"))
    sways = products.sum(axis=1, keepdims=True) * kNm / (N.sum(axis=1, keepdims=True) * kN)
    return storey_table(case, sways, N * kN)


def printed_axial_forces(case: Case) -> Array:
    """The size of each column's axial force in the appendices, N, as (storey, column)."""
    return _by_storey(case, "N_kN") * kN


@cache
def _by_storey(case: Case, name: str) -> Array:
    """Magnitudes, which undoes the minus signs of Appendix P."""
    rows = printed("added_moments", case).pivot(index="storey", columns="column", values=name)
    return rows[list(COLUMNS)].abs().to_numpy(dtype=float)


@cache
def _table(name: str) -> pd.DataFrame:
    return bundled(STUDY, name)


def text_rows(name: str) -> Iterator[Any]:
    """The rows of a table with every cell as it is printed."""
    return bundled(STUDY, name, as_text=True).itertuples(index=False)


def case_of(row: Any) -> Case:
    return Case(int(row.storeys), row.section, int(row.combination), int(row.wind_deg))
