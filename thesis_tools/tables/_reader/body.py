"""The cells under the header, as columns, without blank rows, repeated headers and notes."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress, count

from thesis_tools._errors import RowProblem
from thesis_tools._progress import progress
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import trimmed
from thesis_tools.tables._reader.header import Header
from thesis_tools.tables._reader.headings import is_unit
from thesis_tools.tables._reader.numbers import is_empty, is_number

_NOTE = re.compile(r"#(?![A-Z/0]+[!?]?$)|\*|(fonte|source|notas?|notes?|obs)\b", re.IGNORECASE)


@dataclass
class Body:
    """`columns` holds the cells at each place of the header, and at each other place that has any.

    `rows` are the numbers of the rows, and `merged` counts the cells of each column that a merge filled.
    """

    rows: list[int] = field(default_factory=list)
    columns: dict[int, list[str]] = field(default_factory=dict)
    units_row: list[str] = field(default_factory=list)
    merged: Counter[int] = field(default_factory=Counter)
    problems: list[RowProblem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_body(header: Header, inputs: Inputs) -> Body:
    body, size = Body(), 0
    rows: dict[int, list[str]] = {}
    repeats = [trimmed(cells) for cells in header.rows.values()]
    first_cells, last_header_row = {cells[0] for cells in repeats}, header.row
    for number, cells in progress(header.grid.rows(), "reading", "rows"):
        if (
            number <= last_header_row
            or not any(cells)
            or (cells[0] in first_cells and trimmed(cells) in repeats)
        ):
            continue
        if not rows and not body.units_row and _is_units_row(cells, header, inputs):
            body.units_row = cells
            repeats.append(trimmed(cells))
            first_cells.add(cells[0])
            continue
        rows[number] = cells
        size += len(cells) - cells.count("")
        if size > limits.CELLS or len(rows) > limits.ROWS + limits.ROWS_ABOVE_HEADER:
            break
    limits.refuse_above(size, limits.CELLS, "cells")
    _drop_footnotes(rows, body)
    limits.refuse_above(len(rows), limits.ROWS, "rows")
    if header.grid.separator is not None and rows:
        _check_widths(rows, body, len(header.headings), header.grid.separator)
    body.rows, body.columns = list(rows), _columns(list(rows.values()), len(header.headings))
    _fill_merges(body, header)
    return body


def _is_units_row(cells: Sequence[str], header: Header, inputs: Inputs) -> bool:
    numeric = [wanted for wanted in inputs if wanted.allowed]
    places = [place for wanted in numeric for place in header.places.get(wanted.name, [])]
    if any(is_number(cell.strip("()[] ")) for cell in cells if cell != "1"):
        return False
    written = [cell for cell in cells if not is_empty(cell)]
    over_numbers = [cells[place] for place in places if place < len(cells) and not is_empty(cells[place])]
    if any(map(_units.quantity_of, over_numbers)) or (written and all(map(is_unit, written))):
        return not any(map(is_number, over_numbers))
    # A column that is not converted may be in any unit: words over it, with no name beside them, are one.
    unlabelled = len(written) == len(over_numbers) > 0 and not any(cell[0].isdigit() for cell in written)
    return unlabelled and not any(wanted.unit for wanted in numeric)


def _columns(rows: list[list[str]], width: int) -> dict[int, list[str]]:
    beyond = sorted(
        {
            place
            for cells in rows
            if len(cells) > width
            for place in compress(count(), cells)
            if place >= width
        }
    )
    limits.refuse_above(len(rows) * len(beyond), 10 * limits.CELLS, "cells that lie under no header")
    blank = [""] * width
    square = (cells if len(cells) == width else (cells + blank)[:width] for cells in rows)
    columns = dict(enumerate(map(list, zip(*square, strict=True)))) or {place: [] for place in range(width)}
    return columns | {
        place: [cells[place] if place < len(cells) else "" for cells in rows] for place in beyond
    }


def _fill_merges(body: Body, header: Header) -> None:
    """A merged cell stands for every row that it covers, and a merged number for every column too."""
    for merge in header.grid.merges():
        first, last = bisect_left(body.rows, merge.top), bisect_right(body.rows, merge.bottom)
        if first == last or body.rows[first] != merge.top or merge.left not in body.columns:
            continue
        cell = body.columns[merge.left][first]
        right = merge.right if is_number(cell) else merge.left
        for place in filter(body.columns.__contains__, range(merge.left, right + 1)):
            body.merged[place] += body.columns[place][first:last].count("") if cell else 0
            body.columns[place][first:last] = [cell] * (last - first)


def _drop_footnotes(rows: dict[int, list[str]], body: Body) -> None:
    wordy = []
    for number in reversed(rows):
        written = [cell for cell in rows[number] if cell]
        if (len(written) > 1 and not _NOTE.match(written[0])) or any(map(is_number, written)):
            break
        wordy.append((number, written[0]))
    # Words alone may be a specimen that lacks its numbers. A note follows a blank row, or says it is one.
    in_notes = False
    for number, text in reversed(wordy):
        in_notes = in_notes or number - 1 not in rows or bool(_NOTE.match(text))
        if in_notes:
            del rows[number]
            body.warnings.append(f"row {number} was taken for a note and not read: {text[:60]!r}")


def _check_widths(rows: dict[int, list[str]], body: Body, width: int, separator: str) -> None:
    widths = Counter(map(len, rows.values()))
    if set(widths) == {width}:
        return
    usual, short = widths.most_common(1)[0][0], []
    for number, cells in rows.items():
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
