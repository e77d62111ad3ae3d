"""The printed tables and the numbers in the running text."""

from functools import cache, partial

import pandas as pd

from thesis_tools.studies._printed import rows_as_printed
from thesis_tools.tables import bundled

DIRECTIONS = ("X", "Y")


@cache
def table(name: str, as_text: bool = False) -> pd.DataFrame:
    """Shared between callers, so it must not be changed."""
    return bundled("lima-2001", name, as_text=as_text)


records = partial(rows_as_printed, "lima-2001")


def quoted(quantity: str, direction: str = "") -> str:
    return _quotations()[quantity, direction]


@cache
def _quotations() -> dict[tuple[str, str], str]:
    return {(row["quantity"], row["direction"]): row["value"] for row in records("stability_text_figures")}
