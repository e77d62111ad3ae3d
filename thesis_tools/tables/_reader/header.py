"""Finds the sheet or separator, and the one or two rows of the header."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, islice, zip_longest

from thesis_tools._errors import InputError
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid, trimmed
from thesis_tools.tables._reader.headings import Heading, heading, is_unit, under
from thesis_tools.tables._reader.matching import match
from thesis_tools.tables._reader.numbers import is_empty, is_number, with_unit
from thesis_tools.tables._reader.options import Instructions
from thesis_tools.tables._spelling import key
from thesis_tools.tables._writing import unguarded

_WIDEST_HEADER = 2000


@dataclass(frozen=True)
class Header:
    """`rows` holds the cells of each of its rows, by number, and `places` where each input was found."""

    grid: Grid
    rows: dict[int, list[str]]
    headings: list[Heading]
    places: dict[str, list[int]]
    complete: bool
    merit: tuple[float, ...]
    above: list[list[str]]

    @property
    def row(self) -> int:
        return max(self.rows)

    @property
    def where(self) -> str:
        return f"row {self.row}" if len(self.rows) == 1 else f"rows {min(self.rows)} and {self.row}"


def find_header(grids: Sequence[Grid], inputs: Inputs, told: Instructions, sheet: str | int | None) -> Header:
    headers = []
    for grid in _chosen(grids, sheet):
        if header := _best_of(grid, inputs, told):
            if grid.separator and header.complete and len(header.places) > 1:
                return header
            headers.append(header)
    if not headers:
        raise InputError("the file is empty" if sheet is None else f"sheet {sheet!r} is empty")
    complete = [header for header in headers if header.grid.sheet is not None and header.complete]
    if len(complete) > 1:
        names = ", ".join(repr(header.grid.sheet) for header in complete)
        raise InputError(f"sheets {names} all have the columns needed; choose one with --sheet")
    return max(complete or headers, key=lambda header: header.merit)


def _chosen(grids: Sequence[Grid], sheet: str | int | None) -> Sequence[Grid]:
    if sheet is None:
        return grids
    if grids[0].sheet is None:
        raise InputError(f"sheet = {sheet!r}, but this is not a workbook and has no sheets")
    chosen = (
        [grid for grid in grids if grid.sheet == sheet]
        or [grid for grid in grids if key(grid.sheet or "") == key(str(sheet))]
        or [grid for number, grid in enumerate(grids, start=1) if str(number) == str(sheet)]
    )
    if not chosen:
        raise InputError(f"there is no sheet {sheet!r}; there are {', '.join(repr(g.sheet) for g in grids)}")
    return chosen


def _best_of(grid: Grid, inputs: Inputs, told: Instructions) -> Header | None:
    rows: dict[int, list[str]] = {}
    try:
        written = ((number, cells) for number, cells in grid.rows() if any(map(str.strip, cells)))
        for number, cells in islice(written, limits.ROWS_ABOVE_HEADER + 2):
            rows[number] = list(map(str.strip, cells[:_WIDEST_HEADER]))
    except InputError:
        # Text cut at the wrong separator can look malformed; the right one raises again when it is read.
        if not rows and grid.separator in (None, ","):
            raise
    best: Header | None = None
    for number, following in zip_longest(rows, list(rows)[1:]):
        cells, below = rows[number], rows.get(following or 0, [])
        words = sum(bool(cell) and not is_number(cell) for cell in cells)
        mostly_numbers = best and best.places and words < sum(map(bool, cells)) / 2
        wordless = best and (mostly_numbers or words < max(len(best.places), min(len(inputs.columns), 2)))
        if wordless and not inputs.all_numbers:
            continue
        for spanned, headings in _readings(grid, number, rows):
            places = match(headings, inputs, told)
            present = {*places, *told.values}
            complete = all(wanted.name in present for wanted in inputs if wanted.is_required(present))
            numbers = _numbers_below(headings, max(spanned), rows) if inputs.all_numbers else 0
            merit = _merit(headings, places, numbers, len(spanned))
            if grid.separator == " " and not (places and complete):
                # Any header of several words can be cut at its spaces, and some of the words may be known.
                merit = (*merit[:-1], 1.5) if len(cells) == len(below) > 1 else (-1,)
            if best is None or merit > best.merit:
                above = [rows[n] for n in rows if n < number]
                best = Header(grid, {n: rows[n] for n in spanned}, headings, places, complete, merit, above)
    return best


def _merit(
    headings: list[Heading], places: dict[str, list[int]], numbers: int, rows: int
) -> tuple[float, ...]:
    # With nothing recognised, the widest row of words is the likeliest header to show in the error.
    words = sum(bool(each.text) and not is_number(each.text) for each in headings)
    units = sum(bool(each.quantity or each.shared_unit) for each in headings) if places else 0
    # Groups that repeat their names, as A and B under each of two ages, need the row above to differ.
    names = [each.text for each in headings if each.text]
    return len(places), units, numbers, bool(numbers) and len(set(names)) == len(names), -rows, words


def _numbers_below(headings: list[Heading], row: int, rows: dict[int, list[str]]) -> int:
    """Evidence for a header that may have no words, as the ages 7, 14 and 28 have none."""
    named = [bool(each.text) or place == 0 for place, each in enumerate(headings)]
    below = (cells for number, cells in rows.items() if number > row)
    return sum(is_number(cell) for cells in below for cell in compress(cells, named))


def _readings(
    grid: Grid, number: int, rows: dict[int, list[str]]
) -> Iterator[tuple[list[int], list[Heading]]]:
    """A row as a header by itself, and as the upper of two."""
    upper, lower = rows[number], rows.get(number + 1, [])
    yield [number], [heading(unguarded(cell)) for cell in upper]
    names = [cell for cell in lower if not is_empty(cell) and not is_unit(cell)]
    if not names or any(map(is_number, upper)):
        return
    width = max(len(upper), len(lower))
    upper, lower = (cells + [""] * (width - len(cells)) for cells in (upper, lower))
    spans = _spans(grid, number, upper, lower)
    # The only numbers in a header are those that count the columns under one cell, as 1 and 2 under M.
    numbered = {place: cell for place, cell in enumerate(lower) if is_number(cell)}
    counts = all(place in spans and cell == str(place - spans[place] + 1) for place, cell in numbered.items())
    # Under a header of its own, 30 MPa is the first value.
    values = any(_is_a_value(cell) for place, cell in enumerate(lower) if place not in spans)
    if len(trimmed(upper)) > 1 and counts and len(numbered) != 1 and not values:
        yield (
            [number, number + 1],
            [
                under(
                    heading(upper[spans.get(place, place)]),
                    heading("" if is_empty(cell) else cell),
                    spans=place in spans,
                )
                for place, cell in enumerate(lower)
            ],
        )


def _is_a_value(cell: str) -> bool:
    """As "about 30 MPa" is, and "c1 cm" is not."""
    number, unit = with_unit(cell)
    return bool(unit) and not re.search(r"[^\W\d]\d+$", number)


def _spans(grid: Grid, number: int, upper: list[str], lower: list[str]) -> dict[int, int]:
    """For each column under a cell that heads several, the place of that cell."""
    merges = [merge for merge in grid.merges() if merge.top == number and merge.right > merge.left]
    if merges:
        return {place: m.left for m in merges for place in range(m.left, min(m.right + 1, len(upper)))}
    # Saved as text, a merged cell is followed by blanks.
    spans: dict[int, int] = {}
    for place in range(1, len(upper)):
        if lower[place] and lower[place - 1] and upper[place] in ("", upper[place - 1]):
            spans[place] = spans.setdefault(place - 1, place - 1)
    return spans
