"""The printed tables and the numbers in the running text."""

from functools import cache

import pandas as pd

from thesis_tools.tables import bundled

DIRECTIONS = ("X", "Y")


@cache
def table(name: str, as_text: bool = False) -> pd.DataFrame:
    """Shared between callers, so it must not be changed."""
    return bundled("lima-2001", name, as_text=as_text)


def records(name: str) -> list[dict[str, str]]:
    """The rows with their printed digits."""
    return [{str(key): cell for key, cell in row.items()} for row in table(name, True).to_dict("records")]


def quoted(quantity: str, direction: str = "") -> str:
    return _quotations()[quantity, direction]


@cache
def _quotations() -> dict[tuple[str, str], str]:
    return {(row["quantity"], row["direction"]): row["value"] for row in records("stability_text_figures")}
