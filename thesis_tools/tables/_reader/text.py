"""CSV, TSV and pasted text."""

import codecs
import csv
import io
import re
from functools import partial
from itertools import islice

import numpy as np

from thesis_tools._errors import InputError
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid, Rows

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LAST_LINE = "\ue000"
_MARKDOWN = re.compile(r"^(```\w*|\|?( *:?-{3,}:? *\|)+( *:?-{3,}:?)?) *$", re.MULTILINE)
_NOTHING = "\t;,| \n"


def text_grids(content: bytes, encoding: str | None) -> list[Grid]:
    text, encoding = _decode(content, encoding)
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x1a\0")
    # Twice, for the doubled carriage return that a careless program writes on Windows.
    text = text.replace("\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "```" in text or "---" in text:
        text = _MARKDOWN.sub("", text)
    text = _without_padding(text)
    _refuse_if_too_large(text)
    if "\0" in text:
        raise InputError("the file is neither text nor an .xlsx, .xls or .ods workbook")
    return [
        Grid(f"{encoding} text separated by {name}", partial(_rows, text, separator), separator=separator)
        for separator, name in _SEPARATORS.items()
    ]


def _without_padding(text: str) -> str:
    """Excel saves a row of separators for each row that was ever formatted, often a million of them."""
    end = text.find("\n", len(text.rstrip(_NOTHING)))
    return text if end < 0 else text[:end]


def _refuse_if_too_large(text: str) -> None:
    """Counting separators is quick. Only a file with too many is looked at for how much of it is empty."""
    most_rows = limits.ROWS + limits.ROWS_ABOVE_HEADER
    if text.count("\n") > most_rows:
        written = re.finditer(f"[^{_NOTHING}].*", text)
        limits.refuse_above(
            sum(1 for _ in islice(written, most_rows + 1)) - limits.ROWS_ABOVE_HEADER, limits.ROWS, "rows"
        )
    if len(text) > limits.CELLS and text.count(separator := max("\t;,", key=text.count)) > limits.CELLS:
        ends = np.frombuffer(text.encode(errors="replace"), np.uint8) == ord(separator)
        limits.refuse_above(int(np.count_nonzero(ends[1:] > ends[:-1])), limits.CELLS, "cells")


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


def _rows(text: str, separator: str) -> Rows:
    # A quote that is never closed swallows the rest of the file, and this marker with it.
    records = csv.reader(io.StringIO(f"{text}\n{_LAST_LINE}"), delimiter=separator, skipinitialspace=True)
    number = line = 0
    try:
        for number, cells in enumerate(records, start=1):
            if cells == [_LAST_LINE]:
                return
            if records.line_num > line + 1 and any(
                "\n" in cell and (_LAST_LINE in cell or cell.count(separator) >= max(len(cells), 3))
                for cell in cells
            ):
                raise InputError(f'row {number}: a quotation mark (") opens a cell and does not close it')
            line = records.line_num
            yield number, cells
    except csv.Error:
        raise InputError(
            f'row {number + 1}: a cell is too long; is a quotation mark (") left open?'
        ) from None
