"""The ledger's disagreements, gathered by their cause."""

from collections.abc import Iterator
from typing import NamedTuple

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
                _value(row["printed"], row["unit"], 8),
                _value(row["computed"], row["unit"], 5),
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


def _value(number: float, unit: str, digits: int) -> str:
    return "blank" if pd.isna(number) else f"{float(f'{number:.{digits}g}'):z.10g} {unit}".rstrip()
