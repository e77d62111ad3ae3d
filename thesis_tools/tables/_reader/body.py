"""The rows under the header: which are data, and which are units, notes or malformed."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from thesis_tools._errors import RowProblem
from thesis_tools._progress import progress
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.cells import readings
from thesis_tools.tables._reader.fields import Field
from thesis_tools.tables._reader.grid import Stored
from thesis_tools.tables._reader.header import Header, is_units_row

_NOTE = re.compile(r"[#*]|(fonte|source|notas?|notes?|obs)\b", re.IGNORECASE)
_SUMMARY = re.compile(
    r"(total|totais|soma|sum|mean|average|m[eé]dia|std|standard deviation|desvio[- ]padr[aã]o|cv|cov):?",
    re.IGNORECASE,
)


@dataclass
class Body:
    rows: dict[int, list[str]] = field(default_factory=dict)
    units_row: list[str] = field(default_factory=list)
    problems: list[RowProblem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_body(header: Header, fields: Sequence[Field]) -> Body:
    body, size = Body(), 0
    names = _trimmed([heading.text for heading in header.headings])
    for number, raw in progress(header.grid.rows(), "reading", "rows"):
        size += len(raw)
        limits.refuse_above(size, limits.CELLS, "cells")
        limits.refuse_above(len(body.rows), limits.ROWS + 1, "rows")
        cells = [cell if isinstance(cell, Stored) else cell.strip(" \t\n\r\xa0\u200b") for cell in raw]
        if number <= header.row or not any(cells) or _trimmed(cells) in (names, _trimmed(body.units_row)):
            continue
        if not body.rows and not body.units_row and is_units_row(cells, header, fields):
            body.units_row = cells
        else:
            body.rows[number] = cells
    _drop_footnotes(body)
    _refuse_summaries(body)
    limits.refuse_above(len(body.rows), limits.ROWS, "rows")
    if header.grid.separator is not None and body.rows:
        _check_widths(body, len(header.headings), header.grid.separator)
    return body


def _trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def _drop_footnotes(body: Body) -> None:
    wordy = []
    for number in reversed(body.rows):
        written = [cell for cell in body.rows[number] if cell]
        if (len(written) > 1 and not _NOTE.match(written[0])) or any(map(readings, written)):
            break
        wordy.append((number, written[0]))
    # Words alone may be a specimen that lacks its numbers. A note follows a blank row, or says it is one.
    in_notes = False
    for number, text in reversed(wordy):
        in_notes = in_notes or number - 1 not in body.rows or bool(_NOTE.match(text))
        if in_notes:
            del body.rows[number]
            body.warnings.append(f"row {number} was taken for a note and not read: {text[:60]!r}")


def _refuse_summaries(body: Body) -> None:
    """A closing row of totals or means would pass for one more test, floor or group."""

    def label(cells: list[str]) -> str:
        return next(filter(None, cells))

    for number in reversed(body.rows):
        name = label(body.rows[number])
        # A name that several rows share is a group, as "média" is among "alta" and "baixa".
        if not _SUMMARY.fullmatch(name) or sum(label(cells) == name for cells in body.rows.values()) > 1:
            return
        cause = f"{name!r} looks like a summary of the rows above; delete the row, or rename it if it is data"
        body.problems.append(RowProblem(number, cause))


def _check_widths(body: Body, width: int, separator: str) -> None:
    usual = Counter(map(len, body.rows.values())).most_common(1)[0][0]
    short = []
    for number, cells in body.rows.items():
        # An unquoted decimal comma, or an empty cell between spaces, shifts the rest of its row.
        shifted = (
            len(cells) > max(width, usual) if separator == "," else separator == " " and len(cells) < width
        )
        if shifted or any(cells[width:]):
            hint = "; with decimal commas, separate the cells by semicolons" if separator == "," else ""
            body.problems.append(RowProblem(number, f"{len(cells)} cells under a header of {width}{hint}"))
        elif len(cells) < usual or len(cells) < width - 1:
            short.append(number)
    if short:
        body.warnings.append(
            f"{len(short)} row(s), from row {short[0]}, are short; their last cells count as empty"
        )
