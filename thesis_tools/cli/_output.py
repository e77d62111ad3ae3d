"""Where a subcommand's table and report go."""

import sys
from collections.abc import Callable

import pandas as pd

from thesis_tools.tables import write_table
from thesis_tools.tables._writing import csv_bytes


def deliver(table: pd.DataFrame, out: str | None, report: Callable[[], list[str]]) -> None:
    """Print the paragraphs of the report and write the table to `out`; for "-", print only the table."""
    if out == "-":
        sys.stdout.buffer.write(csv_bytes(table))
        return
    if out is not None:
        write_table(table, out)
    closing = (
        "Add --out FILE.csv or --out FILE.xlsx for the full table."
        if out is None
        else f"Wrote {len(table)} rows to {out}."
    )
    print(*report(), closing, sep="\n\n")
