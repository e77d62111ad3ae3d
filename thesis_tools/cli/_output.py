"""Where a subcommand's table and report go."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools import InputError

if TYPE_CHECKING:
    import pandas as pd


def check_destinations(arguments: argparse.Namespace) -> None:
    """Refuse a bad --out or --report before any long calculation."""
    from thesis_tools.tables import check_suffix

    source = getattr(arguments, "file", None)
    for option, suffixes in (("out", (".csv", ".xlsx")), ("report", (".html", ".htm"))):
        name = getattr(arguments, option, None)
        if name is None or (option, name) == ("out", "-"):
            continue
        path = Path(name)
        if source is not None and path.exists() and source.exists() and path.samefile(source):
            raise InputError(f"--{option} would overwrite the input, {source}; choose another name")
        check_suffix(path, *suffixes)
        if not path.parent.is_dir():
            raise InputError(f"cannot write {path}: there is no folder {path.parent}")


def deliver(
    table: "pd.DataFrame", out: str | None, report: Callable[[], list[str]], *, decimal_comma: bool = False
) -> None:
    """Print the paragraphs of the report and write the table to `out`; for "-", print only the table."""
    from thesis_tools.tables import csv_bytes, write_table

    if out == "-":
        sys.stdout.buffer.write(csv_bytes(table, decimal_comma=decimal_comma))
        return
    if out is not None:
        write_table(table, out, decimal_comma=decimal_comma)
    closing = (
        "Add --out FILE.csv or --out FILE.xlsx for the full table."
        if out is None
        else f"Wrote {len(table)} rows to {out}."
    )
    print(*report(), closing, sep="\n\n")
