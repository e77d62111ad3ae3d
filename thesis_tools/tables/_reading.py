"""Reads a clean CSV as text. Spreadsheets as they were saved go through `thesis_tools.your_data`."""

import csv
import io
from collections import Counter
from pathlib import Path

import pandas as pd

from thesis_tools._errors import InputError

_EXPECTED = "save it as CSV in UTF-8, with commas between cells and decimal points"


def read_table(path: str | Path) -> pd.DataFrame:
    """Read a comma-separated UTF-8 file whose first row names the columns.

    Every cell stays text, so a specimen named 007 or 1E5 survives; each analysis converts the
    columns it needs. The index is the row number that a spreadsheet would show.
    """
    try:
        records = list(csv.reader(io.StringIO(_text_of(Path(path)), newline=""), strict=True))
    except csv.Error as error:
        raise InputError(f"the file is not valid CSV ({error}); {_EXPECTED}") from None
    stripped = ([cell.strip() for cell in record] for record in records)
    rows = {number: cells for number, cells in enumerate(stripped, start=1) if any(cells)}
    if not rows:
        raise InputError("the file is empty")
    header = rows.pop(min(rows))
    if len(header) == 1 and any(mark in header[0] for mark in ";\t|"):
        raise InputError(f"the header is not separated by commas; {_EXPECTED}")

    problems = [
        f"column {name} appears {count} times"
        for name, count in Counter(header).items()
        if name and count > 1
    ]
    problems += [
        f"row {number}: {len(cells)} cells under a header of {len(header)}; {_EXPECTED}"
        for number, cells in rows.items()
        if len(cells) != len(header)
    ]
    if problems:
        raise InputError(*problems)
    names = [name or f"unnamed_{place}" for place, name in enumerate(header, start=1)]
    return pd.DataFrame(list(rows.values()), index=list(rows), columns=names, dtype=str)


def _text_of(path: Path) -> str:
    try:
        text = path.read_bytes().decode("utf-8-sig")
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}") from None
    except UnicodeDecodeError:
        raise InputError(f"the file is not UTF-8 text; {_EXPECTED}") from None
    if "\0" in text:
        raise InputError(f"the file is not UTF-8 text; {_EXPECTED}")
    return text
