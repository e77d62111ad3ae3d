"""Writes a table of results."""

import io
from pathlib import Path

import pandas as pd

from thesis_tools._errors import InputError


def write_table(table: pd.DataFrame, path: str | Path) -> None:
    """Write `table`, without its index, to a .csv (UTF-8) or .xlsx file."""
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(f"cannot write {path}: the name must end in .csv or .xlsx")
    content = csv_bytes(table) if suffix == ".csv" else _xlsx_bytes(table)
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def csv_bytes(table: pd.DataFrame) -> bytes:
    return table.to_csv(index=False, lineterminator="\n").encode()


def _xlsx_bytes(table: pd.DataFrame) -> bytes:
    from openpyxl.utils.exceptions import IllegalCharacterError

    buffer = io.BytesIO()
    with pd.ExcelWriter(buffer, engine="openpyxl") as writer:
        try:
            table.to_excel(writer, sheet_name="results", index=False, freeze_panes=(1, 0))
        except IllegalCharacterError:
            raise InputError(
                "a cell holds a control character, which .xlsx cannot store; write a .csv"
            ) from None
        for row in writer.sheets["results"].iter_rows():
            for cell in row:
                # openpyxl takes text such as =A1 for a formula, and #N/A for an error.
                if cell.data_type in ("f", "e"):
                    cell.data_type = "s"
    return buffer.getvalue()
