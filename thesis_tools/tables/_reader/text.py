"""CSV, TSV and pasted text."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from functools import partial

from thesis_tools._errors import InputError
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LAST_LINE = "\ue000"


def text_grids(content: bytes, encoding: str | None) -> list[Grid]:
    text, encoding = _decode(content, encoding)
    lines = max(text.count("\n"), text.count("\r"))
    limits.refuse_above(lines - limits.ROWS_ABOVE_HEADER, limits.ROWS, "rows")
    limits.refuse_above(max(map(text.count, "\t;,")), limits.CELLS, "cells")
    text = re.sub("\r+\n", "\n", text.replace("\ufeff", "").rstrip("\x1a\0")) if text else text
    if "\0" in text:
        raise InputError("the file is neither text nor an .xlsx, .xls or .ods workbook")
    return [
        Grid(f"{encoding} text separated by {name}", partial(_rows, text, separator), separator=separator)
        for separator, name in _SEPARATORS.items()
    ]


def _decode(content: bytes, encoding: str | None) -> tuple[str, str]:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    start = content[:200]
    if marked is None and start.count(0) > len(start) / 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    known = encoding or marked
    for name in [known] if known else ["utf-8", "cp1252"]:
        try:
            return content.decode(name), name
        except UnicodeError:
            continue
        except LookupError:
            raise InputError(f"encoding = {name!r} is not known; try utf-8, cp1252 or mac-roman") from None
    raise InputError(
        f"the file is not {known or 'utf-8 or cp1252'} text; save it as CSV UTF-8, or give --encoding"
    )


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # A quote that is never closed swallows the rest of the file, and this marker with it.
    records = csv.reader(
        io.StringIO(f"{text}\n{_LAST_LINE}", newline=None), delimiter=separator, skipinitialspace=True
    )
    number = 0
    try:
        for number, cells in enumerate(records, start=1):
            if cells == [_LAST_LINE]:
                return
            if any(
                "\n" in cell and (_LAST_LINE in cell or cell.count(separator) >= max(len(cells), 3))
                for cell in cells
            ):
                raise InputError(f'row {number}: a quotation mark (") opens a cell and does not close it')
            yield number, cells
    except csv.Error:
        raise InputError(
            f'row {number + 1}: a cell is too long; is a quotation mark (") left open?'
        ) from None
