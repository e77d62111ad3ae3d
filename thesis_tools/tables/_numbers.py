"""Turns the columns of a table into checked numbers, gathering every problem before it raises."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array, Mask
from thesis_tools._checks import Range
from thesis_tools._errors import InputError, RowProblem


@dataclass(frozen=True)
class Unreadable:
    """Stands in a table for a cell that the reader could not make a number of."""

    text: str
    reason: str

    def complaint(self, name: str) -> str:
        return f"{name} = {self.text[:60]!r} {self.reason}"


class NumericColumns:
    """The named columns of `table` as arrays. An empty optional cell, or a rejected one, is NaN."""

    def __init__(
        self, table: pd.DataFrame, required: Mapping[str, Range], optional: Mapping[str, Range]
    ) -> None:
        _check_layout(table, required, optional)
        self._labels = table.index
        self._problems: list[tuple[int, str, str]] = []
        self._values = {
            name: self._convert(name, table[name], allowed, required=name in required)
            if name in table
            else np.full(len(table), np.nan)
            for name, allowed in {**required, **optional}.items()
        }

    def __getitem__(self, name: str) -> Array:
        return self._values[name]

    def reject(self, bad: Mask, name: str, complaint: Callable[..., str], *values: Array) -> None:
        """Record `complaint(name, *values)` for every row where `bad` holds."""
        self._problems += [
            (int(row), name, complaint(name, *(v[row] for v in values))) for row in np.flatnonzero(bad)
        ]

    def raise_problems(self) -> None:
        """Raise InputError with all that was recorded, in the order of the rows."""
        if self._problems:
            ordered = sorted(self._problems, key=lambda problem: problem[0])
            raise InputError(*(RowProblem(self._labels[row], text, name) for row, name, text in ordered))

    def _convert(self, name: str, cells: pd.Series, allowed: Range, *, required: bool) -> Array:
        values = pd.to_numeric(cells, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
        empty = (cells.isna() | cells.isin([""])).to_numpy(dtype=bool)
        text = np.isnan(values) & ~empty
        self.reject(text, name, _not_a_number, cells.to_numpy())
        impossible = allowed.excludes(values) & ~text & (required | ~empty)
        self.reject(impossible, name, allowed.complaint, values)
        return np.where(impossible, np.nan, values)


def _not_a_number(name: str, cell: object) -> str:
    if isinstance(cell, Unreadable):
        return cell.complaint(name)
    return f"{name} = {cell!r} is not a number (write decimals with a point)"


def _check_layout(table: pd.DataFrame, required: Collection[str], optional: Collection[str]) -> None:
    problems = [f"column {name} appears more than once" for name in table.columns[table.columns.duplicated()]]
    written = {_loosely(str(name)): name for name in table.columns}
    for name in (*required, *optional):
        if name in table:
            continue
        # Passing over a misspelt optional column would silently put a default in its place.
        near = written.get(_loosely(name), written.get(_loosely(name.rpartition("_")[0])))
        if near is not None:
            problems.append(
                f"column {near!r} is not recognised; if it holds {name}, give it exactly that name"
            )
        elif name in required:
            problems.append(f"column {name} is missing")
    if len(table) == 0:
        problems.append("the table has no rows")
    if problems:
        raise InputError(*problems)


def _loosely(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold()
