"""Turns the cells under each heading into a column of the table, and records how."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby, pairwise, zip_longest

import numpy as np
import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError, RowProblem
from thesis_tools._progress import progress
from thesis_tools.tables._numbers import Unreadable
from thesis_tools.tables._reader.body import read_body
from thesis_tools.tables._reader.cells import NumberStyle, is_empty, marks_shown
from thesis_tools.tables._reader.fields import Field, key
from thesis_tools.tables._reader.header import Binding, bind, find_header
from thesis_tools.tables._reader.sources import Source, grids_of
from thesis_tools.tables._writing import unguarded

_MARK_BY_SEPARATOR: dict[str | None, set[str]] = {",": {"point"}, ";": {"comma"}}
_LOOKS_LIKE_A_NAME = re.compile(r"^[+]|^-?0\d|\d[eE]\d|\d{16}")


@dataclass
class Reading:
    """A table under the fields' names and units, indexed by the file's row numbers.

    A cell that could not be read is an `Unreadable`, which the analysis reports with its own complaints.
    `columns` gives, for each column of the table, its heading in the file and how it was read, if it is used.
    """

    table: pd.DataFrame
    description: str
    columns: dict[str, tuple[str, str]] = field(default_factory=dict)
    defaults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problems: list[RowProblem] = field(default_factory=list)


def read(
    source: Source,
    fields: Sequence[Field],
    *,
    sheet: str | int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Reading:
    check_choice("decimal", decimal, (None, "comma", "point"))
    header = find_header(grids_of(source, encoding), fields, sheet)
    body = read_body(header, fields)
    bindings, problems = bind(header, body.units_row, fields)
    if not body.rows and not problems:
        problems.append(f"there are no rows under the header in row {header.row}")
    names = [unguarded(heading.text) for heading in header.headings]
    written = list(zip_longest(names, *body.rows.values(), fillvalue=""))
    bound = {binding.place: binding for binding in bindings}
    if len(bound) < len(bindings):
        problems.append("one column of the file was named for two purposes")

    numeric = [written[place][1:] for place, binding in bound.items() if binding.field.unit is not None]
    shown = set().union(*map(marks_shown, numeric)) or _MARK_BY_SEPARATOR.get(header.grid.separator, set())
    style = NumberStyle(shown, decimal)
    marks = f", decimal {' and '.join(sorted(style.marks))}" if style.marks else ""
    reading = Reading(
        pd.DataFrame(index=list(body.rows)),
        f"{header.grid.description}{marks}, header in row {header.row}, {len(body.rows)} rows",
        warnings=body.warnings,
        problems=body.problems,
    )
    columns: dict[str, object] = {}
    for place, (title, *cells) in progress(enumerate(written), "converting", "columns", len(written)):
        if place in bound:
            name = bound[place].field.name
            columns[name], how = _field_column(cells, bound[place], style, reading)
        elif title or any(cells):
            name = _unused(title or f"unnamed_{place + 1}", {*columns, *(field.name for field in fields)})
            columns[name], how = _other_column(cells, style), ""
        else:
            continue
        reading.columns[name] = (title, how)
    reading.table = pd.DataFrame(columns, index=reading.table.index)
    if problems:
        raise InputError(*problems, *reading.problems, *unreadable_cells(reading.table))
    reading.defaults = [note for wanted in fields if (note := _default(wanted, reading.table))]
    return reading


def unreadable_cells(table: pd.DataFrame) -> list[RowProblem]:
    return [
        RowProblem(row, cell.complaint(str(name)), str(name))
        for name, cells in table.items()
        if cells.dtype == object
        for row, cell in cells.items()
        if isinstance(cell, Unreadable)
    ]


def _field_column(
    cells: list[str], binding: Binding, style: NumberStyle, reading: Reading
) -> tuple[object, str]:
    wanted = binding.field
    if wanted.unit is None:
        return _text_column(cells, wanted, reading.warnings)
    percent_scale = Decimal(1) if wanted.quantity == "ratio" or not wanted.unit else None
    values = _numbers(cells, style, binding.scale, percent_scale)
    if wanted.quantity is None:
        return values, "numbers, as written"
    if not binding.unit and not all(cell.endswith("%") or is_empty(cell) for cell in cells):
        reading.warnings.append(f"the column read as {wanted.name} states no unit; {wanted.unit} was assumed")
        return values, f"no unit stated; {wanted.unit} assumed"
    same = binding.scale == 1
    return values, f"in {wanted.unit}" if same else f"converted from {binding.unit} (x {binding.scale:f})"


def _numbers(
    cells: list[str], style: NumberStyle, scale: Decimal, percent_scale: Decimal | None
) -> np.ndarray:
    # A stored 1.234 and a typed one are equal as text but need not be as numbers, so the type is in the key.
    keys = [(type(cell), cell) for cell in cells]
    values = {entry: style.value(entry[1], scale, percent_scale=percent_scale) for entry in set(keys)}
    sound = all(isinstance(value, float) for value in values.values())
    return np.array([values[entry] for entry in keys], dtype=float if sound else object)


def _text_column(cells: list[str], wanted: Field, warnings: list[str]) -> tuple[list[str], str]:
    texts = [unguarded(cell) for cell in cells]
    if wanted.words:
        meanings = {text: "" if is_empty(text) else wanted.words.get(key(text), text) for text in set(texts)}
        changed = sorted(
            f"{text} = {meaning}" for text, meaning in meanings.items() if meaning not in (text, "")
        )
        return [meanings[text] for text in texts], "; ".join(["text", *changed])
    if wanted.merged:
        texts = _spelt_alike(texts, wanted.name, warnings)
    blanks = texts.count("")
    if wanted.merged and blanks and _looks_merged(texts):
        for row in range(1, len(texts)):
            texts[row] = texts[row] or texts[row - 1]
        return texts, f"text; {blanks} blank cell(s) take the name above"
    return texts, "text"


def _spelt_alike(texts: list[str], name: str, warnings: list[str]) -> list[str]:
    """Names that differ only in spaces or case take the first spelling, lest they split a group."""
    first: dict[str, str] = {}
    same = {text: first.setdefault(" ".join(text.casefold().split()), text) for text in dict.fromkeys(texts)}
    warnings += [f"{name} = {text!r} was taken for {kept!r}" for text, kept in same.items() if text != kept]
    return [same[text] for text in texts]


def _looks_merged(texts: list[str]) -> bool:
    """Whether each name heads one block. Where names repeat from row to row, a blank is a name left out."""
    blocks = [name for name, _ in groupby(filter(None, texts))]
    return (
        bool(texts[0])
        and len(blocks) == len(set(blocks))
        and not any(a == b != "" for a, b in pairwise(texts))
    )


def _other_column(cells: list[str], style: NumberStyle) -> object:
    """Numbers if every cell is plainly one and no two different cells would become the same; else text."""
    distinct = {cell for cell in cells if not is_empty(cell)}
    if distinct and not any(map(_LOOKS_LIKE_A_NAME.search, distinct)):
        values = _numbers(cells, style, Decimal(1), None)
        if values.dtype == float and len(set(values[~np.isnan(values)])) == len(distinct):
            whole = np.all(np.isnan(values) | ((values == np.round(values)) & (np.abs(values) < 1e15)))
            return pd.array(values, dtype="Int64") if whole else values
    return [unguarded(cell) for cell in cells]


def _unused(name: str, taken: set[str]) -> str:
    return next(
        new for n in range(1, len(taken) + 2) if (new := name if n == 1 else f"{name}_{n}") not in taken
    )


def _default(wanted: Field, table: pd.DataFrame) -> str:
    if not wanted.default:
        return ""
    if wanted.name not in table:
        return f"no {wanted.name} column: {wanted.default}"
    empty = int((table[wanted.name].isna() | table[wanted.name].isin([""])).sum())
    return f"{wanted.name} is empty in {empty} row(s): {wanted.default}" if empty else ""
