"""The ledger's disagreements, gathered by their cause."""

import math
from collections.abc import Hashable, Iterator, Mapping
from typing import Any, NamedTuple

import pandas as pd

_PLACES_NAMED = 6


class Cause(NamedTuple):
    study: str
    note: str
    places: str
    count_of_rows: int
    examples: list[tuple[str, str, str]]
    """The place, the printed value and the computed one, for the first few rows."""


def causes(ledger: pd.DataFrame, status: str, *, examples: int) -> Iterator[Cause]:
    for _, rows in ledger[ledger["status"] == status].groupby(["study", "note"], sort=False):
        items = rows["item"].unique().tolist()
        more = f" and {len(items) - _PLACES_NAMED} more" if len(items) > _PLACES_NAMED else ""
        shown = [
            (
                f"{row['item']}, {row['key']}",
                _as_printed(row["printed"], row),
                _as_printed(row["computed"], row),
            )
            for row in rows.head(examples).to_dict("records")
        ]
        yield Cause(
            rows["study"].iloc[0],
            rows["note"].iloc[0],
            ", ".join(items[:_PLACES_NAMED]) + more,
            len(rows),
            shown,
        )


def _as_printed(number: float, row: Mapping[Hashable, Any]) -> str:
    """With the digits of the print, which the tolerance of a declared row records."""
    if pd.isna(number):
        return "blank"
    declared = row["status"] in ("erratum", "unexplained") and row["tolerance"] > 0
    decimals = max(round(-math.log10(2 * row["tolerance"])), 0) if declared else None
    text = f"{number:.6g}" if decimals is None else f"{number:z.{decimals}f}"
    return f"{text} {row['unit']}".rstrip()
