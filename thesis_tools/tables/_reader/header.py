"""Finds the sheet or separator, the header row, and the column and unit of each field."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice

from thesis_tools._errors import InputError
from thesis_tools.tables._reader import limits, units
from thesis_tools.tables._reader.cells import is_empty, readings
from thesis_tools.tables._reader.fields import Field, Heading, candidates, heading, key
from thesis_tools.tables._reader.grid import Grid

_WIDEST_HEADER = 2000


@dataclass(frozen=True)
class Header:
    grid: Grid
    row: int
    headings: list[Heading]
    found: frozenset[str]


@dataclass(frozen=True)
class Binding:
    """A field at its place. `scale` converts from the `unit` stated, which is empty if it was assumed."""

    field: Field
    place: int
    unit: str
    scale: Decimal


def find_header(grids: Sequence[Grid], fields: Sequence[Field], sheet: str | int | None) -> Header:
    headers = [header for grid in _chosen(grids, sheet) if (header := _best_row(grid, fields))]
    if not headers:
        raise InputError("the file is empty" if sheet is None else f"sheet {sheet!r} is empty")
    required = {field.name for field in fields if field.required}
    complete = [header for header in headers if header.grid.sheet is not None and required <= header.found]
    if len(complete) > 1:
        names = ", ".join(repr(header.grid.sheet) for header in complete)
        raise InputError(f"sheets {names} all have the columns needed; choose one with --sheet")
    return max(complete or headers, key=_merit)


def is_units_row(cells: Sequence[str], header: Header, fields: Sequence[Field]) -> bool:
    places = [p for field in fields if field.unit is not None for p in candidates(field, header.headings)]
    written = [cells[place] for place in places if place < len(cells) and not is_empty(cells[place])]
    # A column that is not converted may be in any unit: words over it, with no name beside them, are one.
    unlabelled = sum(not is_empty(cell) for cell in cells) == len(written)
    any_unit = unlabelled and all(not field.unit for field in fields)
    return not any(map(readings, written)) and any(
        any_unit or units.quantity_of(cell) or cell[0] + cell[-1] in ("()", "[]") for cell in written
    )


def bind(
    header: Header, units_row: Sequence[str], fields: Sequence[Field]
) -> tuple[list[Binding], list[str]]:
    """The fields that the header has, and what is wrong with it."""
    below = [cell.strip("()[] ") for cell in units_row] + [""] * len(header.headings)
    below = ["" if is_empty(unit) else unit for unit in below]
    headings = [
        Heading(h.text, h.stem, h.unit or unit) for h, unit in zip(header.headings, below, strict=False)
    ]
    bindings, problems, missing = [], [], []
    for field in fields:
        places = candidates(field, headings)
        if len(places) > 1:
            both = " and ".join(repr(headings[place].text) for place in places)
            problems.append(
                f"row {header.row}: column {field.name} is doubled, as {both}; keep or rename one"
            )
        elif places:
            try:
                bindings.append(_in_its_unit(field, places[0], headings[places[0]], below[places[0]]))
            except InputError as error:
                problems.append(f"row {header.row}: column {headings[places[0]].text!r} {error}")
        elif field.required:
            missing.append(f"row {header.row}: column {field.name} is missing")
    if missing:
        names = ", ".join(repr(h.text[:40]) for h in islice((h for h in headings if h.text), 30))
        missing[-1] += f"; this row of the {header.grid.description} has {names}"
    return bindings, problems + missing


def _in_its_unit(field: Field, place: int, found: Heading, below: str) -> Binding:
    if field.quantity is None:
        return Binding(field, place, found.unit, Decimal(1))
    sizes, examples = units.SIZES[field.quantity], units.EXAMPLES[field.quantity]
    if not found.unit:
        # Any of mm, cm and m is usual for a length, so none can be assumed.
        if field.quantity in ("length", "area"):
            raise InputError(f"has no unit; add {examples}, as in '{found.text} ({field.unit})'")
        return Binding(field, place, "", Decimal(1))
    size = sizes.get(units.plain(found.unit))
    if size is None:
        raise InputError(
            f"is in {found.unit!r}, which is not a known unit of {field.quantity}; use {examples}"
        )
    if below and sizes.get(units.plain(below)) != size:
        raise InputError(f"is in {found.unit}, but the row below it says {below}")
    # Decimal arithmetic makes 8.5 cm exactly the 85 mm of a clean file.
    return Binding(field, place, found.unit, Decimal(f"{size / sizes[units.plain(field.unit or '')]:.14g}"))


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


def _best_row(grid: Grid, fields: Sequence[Field]) -> Header | None:
    best = None
    try:
        for number, cells in islice(grid.rows(), limits.ROWS_ABOVE_HEADER + 1):
            texts = [" ".join(cell.split()) for cell in cells[:_WIDEST_HEADER]]
            if not any(texts) or (best and sum(not readings(text) for text in texts) < len(best.found)):
                continue
            headings = [heading(text) for text in texts]
            header = Header(
                grid, number, headings, frozenset(f.name for f in fields if candidates(f, headings))
            )
            if best is None or _merit(header) > _merit(best):
                best = header
    except InputError:
        # Text cut at the wrong separator can look malformed; the right one raises again when it is read.
        if best is None and grid.separator in (None, ","):
            raise
    return best


def _merit(header: Header) -> tuple[int, int]:
    # With nothing recognised, the widest row of words is the likeliest header to show in the error.
    words = sum(bool(h.text) and not readings(h.text) for h in header.headings)
    return len(header.found), 0 if header.grid.separator == " " else words
