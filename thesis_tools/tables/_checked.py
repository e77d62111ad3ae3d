"""A table held against its declared inputs, with every problem gathered before any is raised."""

import copy
import re
from collections.abc import Callable, Sequence
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Mask
from thesis_tools._checks import Range
from thesis_tools._errors import InputError, RowProblem
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._spelling import key


class Checked:
    """`table` and its inputs as arrays: `checked["d_mm"]`, in which an empty or rejected cell is NaN.

    `unread` are the cells and rows that the reader has already found fault with.
    """

    def __init__(self, table: pd.DataFrame, inputs: Inputs, unread: Sequence[RowProblem] = ()) -> None:
        self.table, self.inputs = table, inputs
        self.missing = [
            wanted.name for wanted in inputs if wanted.is_required(table) and wanted.name not in table
        ]
        self.objections: list[str] = []
        """What is wrong with the table as a whole, which leaving rows out would not mend."""
        self._values: dict[str, NDArray[Any]] = {}
        self._empty: dict[str, Mask] = {}
        self._problems: list[tuple[int, str, str]] = []
        rows = pd.Index([problem.row for problem in unread])
        places: list[int] = table.index.get_indexer(rows).tolist() if unread else []
        faults: dict[str, list[tuple[int, str, str]]] = {}
        for place, problem in zip(places, unread, strict=True):
            faults.setdefault(problem.column, []).append((place, problem.column, problem.cause))
        self._problems += faults.get("", [])
        for wanted in inputs:
            self._check(wanted, faults.get(wanted.name, []))

    def __getitem__(self, name: str) -> Array:
        return self._values[name]

    def __contains__(self, name: str) -> bool:
        return name in self.table

    def __len__(self) -> int:
        return len(self.table)

    def words(self, name: str) -> NDArray[np.str_]:
        """The choice made in each row of a column that has `words`."""
        return self._values[name]

    def empty(self, name: str) -> Mask:
        return self._empty[name]

    def given(self) -> pd.DataFrame:
        """The table, with its numeric inputs as numbers."""
        numeric = [wanted.name for wanted in self.inputs if wanted.allowed and wanted.name in self.table]
        return self.table.assign(**{name: self[name] for name in numeric})

    def rows(self, chosen: Mask | slice) -> Self:
        """Some of the rows, which must be sound. They are not checked again."""
        part = copy.copy(self)
        part.table, part._problems = self.table.iloc[chosen], []
        part._values = {name: values[chosen] for name, values in self._values.items()}
        part._empty = {name: empty[chosen] for name, empty in self._empty.items()}
        return part

    def reject(self, bad: Mask, name: str, complaint: Callable[..., str], *values: NDArray[Any]) -> None:
        """Record `complaint(name, *values)` for every row where `bad` holds."""
        self._problems += [
            (int(row), name, complaint(name, *(v[row] for v in values))) for row in np.flatnonzero(bad)
        ]

    @property
    def problems(self) -> list[RowProblem]:
        """In the order of the rows. The cells of a malformed row are not complained of one by one."""
        malformed = {row for row, name, _ in self._problems if not name}
        return [
            RowProblem(self.table.index[row], text, name)
            for row, name, text in sorted(self._problems, key=lambda problem: problem[0])
            if not name or row not in malformed
        ]

    @property
    def sound(self) -> Mask:
        return ~np.isin(np.arange(len(self)), [row for row, _, _ in self._problems])

    def apply_rules(self) -> None:
        if self.inputs.rules and not self.missing:
            self.inputs.rules(self)

    def _check(self, wanted: Input, faults: list[tuple[int, str, str]]) -> None:
        name, present = wanted.name, wanted.name in self.table
        cells = self.table[name] if present else pd.Series(np.nan, self.table.index)
        unread = np.isin(np.arange(len(self)), [row for row, _, _ in faults])
        blank = cells.isna() if cells.dtype == float else cells.isna() | cells.isin([""])
        self._empty[name] = empty = blank.to_numpy(dtype=bool) & ~unread
        self._problems += faults
        judged = ~unread & (~empty | (present and wanted.is_required(self.table)))
        if wanted.allowed:
            self._values[name] = self._numbers(name, cells, wanted.allowed, judged)
        elif wanted.words:
            self._values[name] = self._choices(wanted, cells, judged)
        else:
            self.reject(empty & judged, name, "{} is empty".format)

    def _numbers(self, name: str, cells: pd.Series, allowed: Range, judged: Mask) -> Array:
        values = pd.to_numeric(cells, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
        text = judged & np.isnan(values) & ~self._empty[name]
        self.reject(
            text, name, "{} = {!r} is not a number (write decimals with a point)".format, cells.to_numpy()
        )
        impossible = judged & ~text & allowed.excludes(values)
        # The range of a column that may hold any number is not worth stating.
        absent = impossible & np.isnan(values) & (allowed.high > 1e99)
        self.reject(absent, name, "{} is missing".format)
        self.reject(impossible & ~absent, name, allowed.complaint, values)
        return np.where(impossible, np.nan, values)

    def _choices(self, wanted: Input, cells: pd.Series, judged: Mask) -> NDArray[np.str_]:
        codes, distinct = pd.factorize(cells.astype(object).fillna(""))
        written = [str(word).strip() for word in distinct]
        choices = np.array([wanted.choices.get(key(word), "") for word in written], dtype=str)[codes]
        complaint = f"{{}} = {{!r}}, but it must be one of {', '.join(wanted.words)}"
        self.reject(judged & (choices == ""), wanted.name, complaint.format, np.array(written, object)[codes])
        return np.where(self._empty[wanted.name] & ~judged, next(iter(wanted.words)), choices)


def checked(table: pd.DataFrame | Checked, inputs: Inputs) -> Checked:
    """Check a table that has the standard names, unless that is done, and raise every problem at once."""
    if isinstance(table, Checked):
        return table
    problems = [f"column {name} appears more than once" for name in table.columns[table.columns.duplicated()]]
    for wanted in inputs:
        if wanted.name in table:
            continue
        if (near := _misnamed(wanted, table, inputs)) is not None:
            problems.append(
                f"column {near!r} is not recognised; if it holds {wanted.name}, give it exactly that name"
            )
        elif wanted.is_required(table):
            problems.append(f"column {wanted.name} is missing")
    if len(table) == 0:
        problems.append("the table has no rows")
    if problems:
        raise InputError(*problems)
    result = Checked(table, inputs)
    result.apply_rules()
    missing = [f"column {name} is missing" for name in result.missing]
    if problems := [*missing, *result.objections, *result.problems]:
        raise InputError(*problems)
    return result


def _misnamed(wanted: Input, table: pd.DataFrame, inputs: Inputs) -> object:
    """Passing over a misspelt optional column would silently put a default in its place."""
    spellings = {key(wanted.name), key(wanted.symbol)} if wanted.allowed else wanted.keys
    if not (wanted.allowed or wanted.default):
        return None
    asked = f"({wanted.looks_like})({key(wanted.unit)})?" if wanted.question and wanted.looks_like else "(?!)"
    declared = {column.name for column in inputs}
    others = (name for name in table.columns if name not in declared)
    return next(
        (name for name in others if key(str(name)) in spellings or re.fullmatch(asked, key(str(name)))), None
    )
