"""A file's cells, matched to the inputs and converted, but not yet held against their ranges."""

import re
from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from thesis_tools._arrays import Mask
from thesis_tools._errors import RowProblem
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import names
from thesis_tools.tables._reader.binding import bind
from thesis_tools.tables._reader.body import read_body
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.columns import numeric_column, text_column
from thesis_tools.tables._reader.doubts import doubts
from thesis_tools.tables._reader.grid import shown
from thesis_tools.tables._reader.header import find_header
from thesis_tools.tables._reader.headings import heading
from thesis_tools.tables._reader.numbers import is_number, style_of
from thesis_tools.tables._reader.options import ReadOptions, instructions
from thesis_tools.tables._reader.sources import Source, grids_of
from thesis_tools.tables._reader.summaries import Summaries, find_summaries
from thesis_tools.tables._spelling import key


class Sheet:
    """`columns` holds each input that the file or the options give, and `places` where the file has it."""

    def __init__(self, source: Source, inputs: Inputs, options: ReadOptions) -> None:
        self.inputs, self.options, self.told = inputs, options, instructions(options, inputs)
        self.header = find_header(grids_of(source, options.encoding), inputs, self.told, options.sheet)
        self.body = read_body(self.header, inputs)
        self.index, self.labels = _index(source, self.body.rows)
        self.bindings = bind(self.header, self.body, inputs, self.told)
        bound, self.headings = self.bindings.sound, self.bindings.headings
        self.places = {name: each.place for name, each in bound.items() if each.place is not None}
        self.headers = {name: self.headings[place].text for name, place in self.places.items()}
        self.doubts = list(doubts(inputs, self.bindings, self.body.columns))

        numeric = {name: self._cells(name) for name in bound if inputs[name].allowed}
        in_file = {name: cells for name, cells in numeric.items() if name in self.places}
        used = list(in_file.values())
        self.style = style_of(used, self._other_numbers(), self.header.grid.separator, options.decimal)
        self.columns = {
            # A value typed after --set need not follow the file's habits.
            name: numeric_column(
                bound[name], cells, self.style if name in in_file else style_of([cells], [], ",", None), used
            )
            for name, cells in numeric.items()
        }
        self.summaries = self._summaries(in_file)
        self.data: Mask = ~np.isin(np.arange(len(self.index)), list(self.summaries.certain))
        for name in (name for name in bound if name not in numeric):
            self.columns[name] = text_column(inputs[name], self._cells(name).rows(), self.data)

    def table(self) -> pd.DataFrame:
        """The file's columns in their order, then those that --set gives."""
        table: dict[str, object] = {}
        taken = {wanted.name for wanted in self.inputs}
        for place, cells in self.body.columns.items():
            found = self.headings[place] if place < len(self.headings) else heading("")
            if used := [name for name, at in self.places.items() if at == place]:
                table |= {name: self.columns[name].values for name in used}
            elif found.text or any(cells.distinct):
                taken.add(name := _new_name(found.text or f"unnamed_{place + 1}", taken))
                table[name] = names.passed_through(cells, found, self.style, first=not table)
        table |= {name: self.columns[name].values for name in self.told.values}
        return pd.DataFrame(table, index=self.index)

    def unread(self) -> list[RowProblem]:
        """The rows that are malformed or are not data, and the cells that could not be read."""
        remedy = "; delete the row or add --skip-invalid, or rename it if it is data"
        rows = {
            row: cause + remedy * (not self.options.skip_invalid)
            for row, cause in self.summaries.certain.items()
        }
        malformed = [problem for problem in self.body.problems if self.data[self.index.get_loc(problem.row)]]
        cells = [
            (row, cause, name)
            for name, column in self.columns.items()
            for row, cause in column.faults.items()
        ]
        return [
            *malformed,
            *(RowProblem(self.index[row], cause) for row, cause in rows.items()),
            *(RowProblem(self.index[row], cause, name) for row, cause, name in cells),
        ]

    def _cells(self, name: str) -> Cells:
        if name in self.told.values:
            return Cells([shown(self.told.values[name])], np.zeros(len(self.index), dtype=np.intp))
        cells, changes = self.body.columns[self.places[name]], self.told.translations.get(name)
        return names.translated(cells, changes) if changes else cells

    def _other_numbers(self) -> Iterator[Cells]:
        """Unused columns that show how the file writes numbers. Names such as 1.10 would mislead."""
        nothing_else_shows = self.header.grid.separator not in (",", ";")
        for place in self.bindings.unused():
            if self.headings[place].quantity or (place > 0 and nothing_else_shows) or not self.places:
                yield Cells.of([cell for cell in self.body.columns[place].distinct[:1000] if is_number(cell)])

    def _summaries(self, numeric: Mapping[str, Cells]) -> Summaries:
        if not numeric:
            return Summaries()
        numbers = {self.places[name]: np.asarray(self.columns[name].values) for name in numeric}
        texts = {place: cells for place, cells in self.body.columns.items() if place not in numbers}
        # A label may also stand in a column of numbers.
        first = min(numbers)
        for name, cells in numeric.items():
            if self.columns[name].faults or (self.places[name] == first and np.isnan(numbers[first]).any()):
                texts[self.places[name]] = cells
        named = {place: self.inputs[name] for name, place in self.places.items() if name not in numeric}
        naming = [place for place in texts if place <= first or place in named]
        groups = [place for place, wanted in named.items() if wanted.groups]
        found = find_summaries(texts, list(numbers.values()), naming, groups)
        needed = [numbers[self.places[name]] for name in numeric if self.inputs[name].is_required(numeric)]
        if len(needed) > 2:
            found.certain = dict(self._remarks(np.isnan(needed))) | found.certain
        for row in list(found.certain) if self.inputs.sparse_rows else ():
            if any(re.fullmatch(self.inputs.sparse_rows, key(cell)) for cell in self.body.row(row)):
                del found.certain[row]
        return found

    def _remarks(self, gaps: Mask) -> Iterator[tuple[int, str]]:
        """Titles and notes among the rows, and closing lines such as "gamma_z = 1.33"."""
        sparse = gaps.sum(axis=0) >= len(gaps) - 1
        last_full_row = np.flatnonzero(~sparse).max(initial=-1)
        for row in np.flatnonzero(sparse).tolist() if last_full_row >= 0 else ():
            label, *others = list(filter(None, self.body.row(row)))
            is_a_line_of_text = not others and gaps[:, row].all()
            if not any(map(str.isdigit, label)) and (
                is_a_line_of_text or (row > last_full_row and len(others) == 1)
            ):
                yield row, f"{label[:60]!r} has too few numbers for a row of data, like a title or a note"


def _index(source: Source, rows: NDArray[np.intp]) -> "tuple[pd.Index[int], pd.Index[int] | None]":
    """The labels by which rows are known, and a DataFrame's own if those cannot tell its rows apart."""
    if not isinstance(source, pd.DataFrame):
        return pd.Index(rows), None
    positions = rows - 2
    labels = source.index if len(rows) == len(source) else source.index[positions]
    if labels.is_unique and labels.nlevels == 1 and not labels.hasnans:
        return labels, None
    return pd.Index(positions), labels


def _new_name(name: str, taken: set[str]) -> str:
    numbered = (f"{name}_{n}" for n in range(2, len(taken) + 3))
    return name if name not in taken else next(new for new in numbered if new not in taken)
