"""Writes results whole or not at all, and so that a spreadsheet takes no text for a formula."""

import io
import os
import re
import secrets
from pathlib import Path

import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools._progress import progress

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_HARMLESS = re.compile(r"-+|[+-]\d+([.,]\d+)?")
_XLSX_ROWS, _XLSX_COLUMNS = 1_048_575, 16_384


def write_table(table: pd.DataFrame, path: str | Path, *, decimal_comma: bool = False) -> None:
    """Write `table`, without its index, to a .csv (UTF-8) or .xlsx file.

    `decimal_comma` writes the CSV that a Brazilian Excel opens: semicolons, and a byte-order mark.
    """
    path = Path(path)
    check_suffix(path, ".csv", ".xlsx")
    is_csv = path.suffix.lower() == ".csv"
    write_whole(path, csv_bytes(table, decimal_comma=decimal_comma) if is_csv else xlsx_bytes(table))


def check_suffix(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        raise InputError(f"cannot write {path}: the name must end in {' or '.join(suffixes)}")


def write_whole(path: Path, content: bytes) -> None:
    """A failure or Ctrl-C leaves what was at `path` as it was."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as file:
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def csv_bytes(table: pd.DataFrame, *, decimal_comma: bool = False) -> bytes:
    safe = table.rename(columns=_guarded)
    for place, kind in enumerate(table.dtypes):
        if not pd.api.types.is_numeric_dtype(kind):
            safe.isetitem(place, table.iloc[:, place].map(_guarded).to_numpy())
    if decimal_comma:
        return safe.to_csv(index=False, sep=";", decimal=",", lineterminator="\r\n").encode("utf-8-sig")
    return safe.to_csv(index=False, lineterminator="\n").encode()


def _guarded(cell: object) -> object:
    risky = isinstance(cell, str) and _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell)
    return f"'{cell}" if risky else cell


def unguarded(cell: str) -> str:
    """Undo the apostrophe that `csv_bytes` puts before text that looks like a formula."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else str(cell)


def xlsx_bytes(table: pd.DataFrame) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    if len(table) > _XLSX_ROWS or len(table.columns) > _XLSX_COLUMNS:
        raise InputError("the table is larger than an .xlsx sheet; write a .csv")
    book = Workbook(write_only=True)
    sheet = book.create_sheet("results")
    sheet.freeze_panes = "A2"

    def cell_of(value: object) -> object:
        if not isinstance(value, str):
            return None if pd.isna(value) else value
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        # openpyxl takes text such as =A1 for a formula, and #N/A for an error.
        cell.data_type = "s"
        return cell if value else None

    sheet.append([cell_of(name) for name in table.columns])
    for row in progress(table.itertuples(index=False, name=None), "writing", "rows", len(table)):
        sheet.append([cell_of(value) for value in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
