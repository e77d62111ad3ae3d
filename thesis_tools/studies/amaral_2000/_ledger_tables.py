"""Tables 5.1-5.16 against the replay of the author's searches, cell by cell."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import pandas as pd

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged
from thesis_tools.studies.amaral_2000._search import her_tolerance
from thesis_tools.studies.amaral_2000._tables import TABLES, cell_name, describe, replay_table

_LAST_DIGIT = Allowance(1e-6, "one unit of the sixth decimal; the smallest step of her search is inferred")
_RAGGED_SHARE = 0.05
_RAGGED = "her tolerances make mu_1 ragged, and the replay stops on a nearby tooth"
_LAST_STEP = "the last steps of her search before rupture are not recovered for this table"

_DAMAGE = {
    "lost": "the row is missing from the available text",
    "malformed": "the cell is not a readable curvature in the available text",
}
# The data lists these cells because they disagree with the replay, so they cannot count as damaged.
_DOUBTFUL = Finding(
    "unexplained",
    "the cell reads as a number and disagrees with the replay. The available text has lost, mislabelled or "
    "blended rows in its block, so a misreading is likely, but the text does not show it for this cell",
)

_TIE = Finding(
    "unexplained", "two steps of the search tie in mu_1 to six decimals; the replay takes the other"
)
_OTHER_PEAK = Finding("unexplained", "the replay stops more than 5 % away, and the text shows no damage")
_UNEXPLAINED = {
    ("5.1", 0.5, 0.5, 120): _TIE,
    ("5.2", 0.5, 0.5, 120): _TIE,
    **dict.fromkeys(
        [
            ("5.5", 0.9, 0.8, 90),
            ("5.7", 0.9, 1.0, 110),
            ("5.9", 0.7, 0.8, 90),
            ("5.9", 0.7, 0.6, 110),
            ("5.9", 0.4, 0.6, 90),
            ("5.10", 0.8, 0.7, 90),
            ("5.10", 0.7, 0.8, 70),
            ("5.10", 0.7, 0.7, 80),
            ("5.11", 1.0, 0.6, 110),
            ("5.14", 0.7, 0.7, 100),
            ("5.15", 0.2, 1.0, 70),
            ("5.15", 0.2, 1.0, 80),
        ],
        _OTHER_PEAK,
    ),
}
_UNEXPLAINED_BLANKS = dict.fromkeys(
    ["5.11", "5.14"],
    Finding("unexplained", "blank at omega 0.6, nu 1.0, slenderness 60, where the replay finds mu_1 = 0.02"),
)


def rows() -> Iterator[Row]:
    for table in TABLES:
        cells = replay_table(table)
        for cell in cells.to_dict("records"):
            if cell["damage"] == "lost":
                if cell["slenderness"] == 60:
                    row_name = cell_name(cell).rpartition(",")[0]
                    yield damaged(f"Table {table}", row_name, "", _DAMAGE["lost"])
            elif cell["damage"] == "malformed":
                row = damaged(f"Table {table}", cell_name(cell), "", _DAMAGE["malformed"])
                yield replace(row, computed=cell["replayed"])
            elif not math.isnan(cell["h_over_r"]):
                printed = f"{cell['h_over_r']:.6f}"
                yield compare(
                    f"Table {table}", cell_name(cell), printed, cell["replayed"], "", _expect(table, cell)
                )
        yield _blanks(table, cells)


def _expect(table: str, cell: Mapping[Any, Any]) -> Allowance | Finding:
    if finding := _UNEXPLAINED.get((table, cell["omega"], cell["nu"], cell["slenderness"])):
        return finding
    if cell["damage"] == "garbled":
        return _DOUBTFUL
    if describe(table)["method"] == "standard":
        return _LAST_DIGIT
    return Allowance(_RAGGED_SHARE * cell["h_over_r"], _LAST_STEP if table in ("5.9", "5.10") else _RAGGED)


def _blanks(table: str, cells: pd.DataFrame) -> Row:
    """How many legible cells are blank, against how many of those the replay finds without capacity."""
    blank = cells[cells["h_over_r"].isna() & (cells["damage"] == "")]
    empty = blank["blank"]
    key = "blank cells"
    if describe(table)["method"] == "one_pass":
        # Each of two moments may be off by the tolerance, so a mu_1 of up to twice it is noise.
        empty = blank["mu_1"] <= 2 * blank["omega"].map(her_tolerance)
        key = "blank cells (mu_1 within twice her tolerance of zero)"
    return compare(
        f"Table {table}", key, str(len(blank)), float(empty.sum()), "", _UNEXPLAINED_BLANKS.get(table)
    )
