"""Reads a CSV as text, for a caller who will convert it."""

from collections import Counter
from pathlib import Path

import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.tables._reader.sources import grids_of


def read_table(path: str | Path) -> pd.DataFrame:
    """Read a comma-separated file, or the first sheet of a workbook, whose first row names the columns.

    Every cell stays text, so a specimen named 007 or 1E5 survives; each analysis converts the
    columns it needs. The index is the row number that a spreadsheet would show.
    """
    grid = next(grid for grid in grids_of(Path(path), None) if grid.separator in (",", None))
    stripped = ((number, list(map(str.strip, cells))) for number, cells in grid.rows())
    rows = {number: cells for number, cells in stripped if any(cells)}
    if not rows:
        raise InputError("the file is empty")
    header = rows.pop(min(rows))
    if len(header) == 1 and any(mark in header[0] for mark in ";\t|"):
        raise InputError("the header is not separated by commas; thesis_tools.your_data reads such files")
    problems = [f"column {name} appears {n} times" for name, n in Counter(header).items() if name and n > 1]
    problems += [
        f"row {number}: {len(cells)} cells under a header of {len(header)}"
        for number, cells in rows.items()
        if len(cells) > len(header) or (grid.separator and len(cells) < len(header))
    ]
    if problems:
        raise InputError(*problems)
    names = [name or f"unnamed_{place}" for place, name in enumerate(header, start=1)]
    padded = [cells + [""] * (len(names) - len(cells)) for cells in rows.values()]
    return pd.DataFrame(padded, index=list(rows), columns=names, dtype=str)
