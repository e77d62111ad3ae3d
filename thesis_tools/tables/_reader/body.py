"""The cells under the header, as columns, without blank rows, repeated headers and notes."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress, count, islice

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Mask
from thesis_tools._errors import InputError, RowProblem
from thesis_tools._progress import progress
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.cells import Cells, Gatherer
from thesis_tools.tables._reader.grid import Merge
from thesis_tools.tables._reader.header import Header
from thesis_tools.tables._reader.headings import heading, is_unit
from thesis_tools.tables._reader.numbers import is_empty, is_number

_ROWS_AT_ONCE = 200
_NOTE = re.compile(r"#(?![A-Z/0]+[!?]?$)|\*|(fonte|source|notas?|notes?|obs)\b", re.IGNORECASE)


@dataclass
class Body:
    """`columns` holds the cells at each place of the header, and at each other place that has any.

    `rows` are the numbers of the rows, and `widths` how many cells each had. `merged` counts the cells of
    each column that a merge filled.
    """

    rows: NDArray[np.intp]
    widths: NDArray[np.intp]
    columns: dict[int, Cells]
    units_row: list[str] = field(default_factory=list)
    merged: Counter[int] = field(default_factory=Counter)
    problems: list[RowProblem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def row(self, position: int) -> list[str]:
        return [cells[position] for cells in self.columns.values()]

    def keep(self, rows: Mask) -> None:
        if not rows.all():
            self.rows, self.widths = self.rows[rows], self.widths[rows]
            self.columns = {place: cells.only(rows) for place, cells in self.columns.items()}


def read_body(header: Header, inputs: Inputs) -> Body:
    body = _gathered(header)
    body.keep(~np.any([_repeats(body, cells) for cells in [[], *header.rows.values()]], axis=0))
    if len(body.rows) and _is_units_row(body.row(0), header, inputs):
        number, body.units_row = body.rows[0], body.row(0)[: len(header.headings)]
        body.keep(~_repeats(body, body.units_row) & (body.rows > number))
        for merge in (merge for merge in header.grid.merges() if merge.top == number):
            covered = body.units_row[merge.left : merge.right + 1]
            body.units_row[merge.left : merge.right + 1] = covered[:1] * len(covered)
    if any(wanted.allowed and wanted.name in header.places for wanted in inputs) or not inputs.columns:
        _drop_footnotes(body)
    limits.refuse_above(len(body.rows), limits.ROWS, "rows")
    _refuse_second_header(body, header, inputs)
    if header.grid.separator is not None and len(body.rows):
        _check_widths(body, len(header.headings), header.grid.separator)
    _fill_merges(body, header.grid.merges())
    return body


def _gathered(header: Header) -> Body:
    """Read a batch at a time, so that a file beyond the limits is refused without reading the rest."""
    width, last, size = len(header.headings), header.row, 0
    columns = [Gatherer(typed_only=header.grid.separator is not None) for _ in range(width)]
    numbers: list[int] = []
    widths: list[int] = []
    beyond: dict[int, dict[int, str]] = {}
    remaining, blank = progress(header.grid.rows(), "reading", "rows"), [""] * width
    while batch := list(islice(remaining, _ROWS_AT_ONCE)):
        if not (written := {number: cells for number, cells in batch if number > last and any(cells)}):
            continue
        rows = list(written.values())
        numbers += written
        widths += map(len, rows)
        if set(widths[-len(rows) :]) != {width}:
            for number, cells in written.items():
                for place in compress(count(width), cells[width:]):
                    beyond.setdefault(place, {})[number] = cells[place]
                    size += 1
            rows = [(cells[:width] + blank)[:width] for cells in rows]
        for column, some in zip(columns, zip(*rows, strict=True), strict=True):
            column.add(some)
            size += sum(map(bool, some))
        limits.refuse_above(size, limits.CELLS, "cells")
        limits.refuse_above(len(numbers) - limits.ROWS_ABOVE_HEADER, limits.ROWS, "rows")
    limits.refuse_above(len(numbers) * len(beyond), limits.CELLS, "cells under no header")
    gathered = {place: column.cells() for place, column in enumerate(columns)}
    for place, strays in sorted(beyond.items()):
        column = Gatherer(typed_only=header.grid.separator is not None)
        column.add([strays.get(number, "") for number in numbers])
        gathered[place] = column.cells()
    return Body(np.array(numbers, dtype=np.intp), np.array(widths, dtype=np.intp), gathered)


def _repeats(body: Body, cells: Sequence[str]) -> Mask:
    """The rows that have these cells and no others."""
    same = np.ones(len(body.rows), dtype=bool)
    for place, column in body.columns.items():
        cell = cells[place] if place < len(cells) else ""
        if cell not in column.distinct or not (same := same & column.where(cell.__eq__)).any():
            return np.zeros_like(same)
    return same


def _is_units_row(cells: Sequence[str], header: Header, inputs: Inputs) -> bool:
    numeric = [wanted for wanted in inputs if wanted.allowed]
    places = [place for wanted in numeric for place in header.places.get(wanted.name, [])]
    if any(is_number(cell.strip("()[] ")) for cell in cells if cell != "1"):
        return False
    written = [cell for cell in cells if not is_empty(cell)]
    over_numbers = [cells[place] for place in places if not is_empty(cells[place])]
    if not over_numbers and places and all(is_empty(cells[p]) for ps in header.places.values() for p in ps):
        # Only columns that are not used have anything here.
        return not written or any(map(is_unit, written))
    if any(map(_units.quantity_of, over_numbers)) or (written and all(map(is_unit, written))):
        return not any(map(is_number, over_numbers))
    # A column that is not converted may be in any unit: words over it, with no name beside them, are one.
    unlabelled = len(written) == len(over_numbers) > 0 and not any(re.match(r"[\d#]", c) for c in written)
    return unlabelled and not any(wanted.unit for wanted in numeric)


def _refuse_second_header(body: Body, header: Header, inputs: Inputs) -> None:
    """Skipping a header with other units, or another order, would misread every row under it."""
    numeric = [wanted for wanted in inputs if wanted.quantity and wanted.name in header.places]
    if len(numeric) < 2:
        return
    places = [header.places[wanted.name][0] for wanted in numeric]
    rows = np.ones(len(body.rows), dtype=bool)
    for place in places:
        if not (rows := rows & body.columns[place].where(_starts_as_a_word)).any():
            return
    for position in np.flatnonzero(rows)[: limits.ROWS_ABOVE_HEADER].tolist():
        found = [heading(body.columns[place][position]) for place in places]
        same = all(
            each.stems & header.headings[place].stems
            and _units.plain(each.unit) == _units.plain(header.headings[place].unit)
            for each, place in zip(found, places, strict=True)
        )
        known = {stem for place in places for stem in header.headings[place].stems}
        if not same and 2 * sum(bool(each.stems & known) for each in found) >= len(found):
            raise InputError(
                f"row {body.rows[position]} is a second header, unlike that in {header.where}; "
                "give the tables the same columns and units, or put each in a sheet of its own"
            )


def _starts_as_a_word(cell: str) -> bool:
    return cell[:1].isalpha()


def _fill_merges(body: Body, merges: Sequence[Merge]) -> None:
    """A merged cell stands for every row that it covers, and a merged number for every column too."""
    for merge in merges:
        first, last = np.searchsorted(body.rows, [merge.top, merge.bottom + 1]).tolist()
        if first == last or body.rows[first] != merge.top or merge.left not in body.columns:
            continue
        cell = body.columns[merge.left][first]
        right = merge.right if is_number(cell) else merge.left
        for place in filter(body.columns.__contains__, range(merge.left, right + 1) if cell else ()):
            body.merged[place] += last - first - (place == merge.left)
            body.columns[place].fill(slice(first, last), cell)
    body.columns |= {place: body.columns[place].tidied() for place in body.merged}


def _drop_footnotes(body: Body) -> None:
    wordy = []
    for position in reversed(range(len(body.rows))):
        written = [cell for cell in body.row(position) if cell]
        if (len(written) > 1 and not _NOTE.match(written[0])) or any(map(is_number, written)):
            break
        wordy.append((position, written[0]))
    # Words alone may be a specimen that lacks its numbers. A note follows a blank row, or says it is one.
    in_notes, data = False, np.ones(len(body.rows), dtype=bool)
    for position, text in reversed(wordy):
        number = body.rows[position]
        in_notes = (
            in_notes or position == 0 or body.rows[position - 1] < number - 1 or bool(_NOTE.match(text))
        )
        if in_notes:
            data[position] = False
            body.warnings.append(f"row {number} was taken for a note and not read: {text[:60]!r}")
    body.keep(data)


def _check_widths(body: Body, width: int, separator: str) -> None:
    widths, usual = body.widths, int(np.bincount(body.widths).argmax())
    # An unquoted decimal comma, or an empty cell between spaces, shifts the rest of its row.
    shifted = widths > max(width, usual) if separator == "," else (widths < width) & (separator == " ")
    for place in (place for place in body.columns if place >= width):
        shifted |= body.columns[place].where(bool)
    hint = "; with decimal commas, separate the cells by semicolons" if separator == "," else ""
    for number, cells in zip(body.rows[shifted].tolist(), widths[shifted].tolist(), strict=True):
        body.problems.append(RowProblem(number, f"{cells} cells under a header of {width}{hint}"))
    if len(short := body.rows[~shifted & (widths < max(usual, width - 1))]):
        body.warnings.append(
            f"{len(short)} row(s), from row {short[0]}, are short; their last cells count as empty"
        )
