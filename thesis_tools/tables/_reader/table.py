"""The one way through: from a source and the declared inputs to a checked table."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._errors import RowProblem
from thesis_tools.tables._checked import Checked
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import names, remedies
from thesis_tools.tables._reader.binding import bind
from thesis_tools.tables._reader.body import read_body
from thesis_tools.tables._reader.columns import Column, default_used, numeric_column, text_column
from thesis_tools.tables._reader.doubts import doubts
from thesis_tools.tables._reader.grid import shown
from thesis_tools.tables._reader.header import find_header
from thesis_tools.tables._reader.headings import heading
from thesis_tools.tables._reader.numbers import Cells, NumberStyle, is_number, style_of
from thesis_tools.tables._reader.options import ReadOptions, instructions
from thesis_tools.tables._reader.reading import Reading, Refusal, Understanding
from thesis_tools.tables._reader.sources import Source, grids_of
from thesis_tools.tables._reader.summaries import find_summaries

_WORDS_SHOWN = 12


def read(source: Source, inputs: Inputs, options: ReadOptions | None = None) -> Reading:
    """Raises `Refusal` if the file is wrong as a whole. The problems of single rows are in the reading."""
    file = _File(source, inputs, options or ReadOptions())
    table, unread = file.table(), file.unread()
    converted = inputs.convert(table) if inputs.convert and not file.bindings.problems else []
    checked = Checked(table, inputs, unread)
    checked.apply_rules()
    reading = file.reading(checked, converted)
    refusals = [*file.bindings.problems, *file.missing(checked), *checked.objections]
    refusals += [doubt.text for doubt in file.doubts if doubt.refuses]
    if not len(table) and not refusals:
        refusals.append(f"there are no rows under the header in {file.header.where}")
    if refusals:
        raise Refusal(*refusals, *reading.problems, understanding=reading.understanding)
    return reading


class _File:
    def __init__(self, source: Source, inputs: Inputs, options: ReadOptions) -> None:
        self.inputs, self.told = inputs, instructions(options, inputs)
        self.header = find_header(grids_of(source, options.encoding), inputs, self.told, options.sheet)
        self.body = read_body(self.header, inputs)
        self.index, self.labels = _index(source, self.body.rows)
        self.bindings = bind(self.header, self.body, inputs, self.told)
        self.places = {name: b.place for name, b in self.bindings.sound.items() if b.place is not None}
        self.doubts = list(doubts(inputs, self.bindings, self.body.columns))

        cells = {name: self._cells(name) for name in self.bindings.sound}
        numeric = {name: Cells(cells[name]) for name in cells if inputs[name].allowed}
        in_file = [column for name, column in numeric.items() if name in self.places]
        self.style = style_of(in_file, self._other_numbers(), self.header.grid.separator, options.decimal)
        self.columns: dict[str, Column] = {
            name: numeric_column(self.bindings.sound[name], column, self._style_for(name, column), in_file)
            for name, column in numeric.items()
        }
        self.not_data, self.suspected = self._rows_that_are_not_data(numeric)
        self.data: Mask = ~np.isin(np.arange(len(self.index)), list(self.not_data))
        self.columns |= {
            name: text_column(inputs[name], cells[name], self.data) for name in cells if name not in numeric
        }
        self.unused: list[str] = []

    def table(self) -> pd.DataFrame:
        """The file's columns in their order, then those that --set gives."""
        table: dict[str, object] = {}
        taken = {wanted.name for wanted in self.inputs}
        for place, cells in self.body.columns.items():
            found = self.bindings.headings[place] if place < len(self.bindings.headings) else heading("")
            if used := [name for name, at in self.places.items() if at == place]:
                table |= {name: self.columns[name].values for name in used}
            elif found.text or any(cells):
                name = _new_name(found.text or f"unnamed_{place + 1}", taken)
                table[name] = names.passed_through(cells, found, self.style, first=not table)
                taken.add(name)
                self.unused.append(name)
        table |= {name: self.columns[name].values for name in self.told.values}
        return pd.DataFrame(table, index=self.index)

    def unread(self) -> list[RowProblem]:
        positions = (
            dict(zip(self.body.rows, range(len(self.index)), strict=True)) if self.body.problems else {}
        )
        whole = {positions[int(str(problem.row))]: problem.cause for problem in self.body.problems}
        remedy = "; delete the row or add --skip-invalid, or rename it if it is data"
        whole |= {row: cause + remedy for row, cause in self.not_data.items()}
        return [RowProblem(self.index[row], cause) for row, cause in whole.items()] + [
            RowProblem(self.index[row], cause, name)
            for name, column in self.columns.items()
            for row, cause in column.faults.items()
        ]

    def missing(self, checked: Checked) -> list[str]:
        headings = self.bindings.headings
        lacking = [self.inputs[name] for name in checked.missing if name not in self.bindings.faulty]
        if any(self.inputs[name].unless in self.bindings.faulty for name in checked.missing):
            lacking = [wanted for wanted in lacking if wanted.unless not in self.bindings.faulty]
        # Either of two inputs will do where one is required unless the other is there.
        instead = {
            wanted.name: self.inputs[wanted.unless] for wanted in lacking if wanted.unless and wanted.allowed
        }
        free = {place: self.body.columns[place] for place in self.bindings.unused()}
        likely = remedies.suggestions([*lacking, *instead.values()], headings, free)
        lines = []
        for wanted in lacking:
            line = f"{self.header.where}: column {wanted.name} is missing"
            line += f" ({wanted.meaning})" if wanted.meaning else ""
            other = instead.get(wanted.name, wanted)
            line += f", and so is {other.name} ({other.meaning})" if other is not wanted else ""
            guesses = [
                (each, likely[each.name]) for each in dict.fromkeys([wanted, other]) if each.name in likely
            ]
            options = [
                remedies.column_option(
                    each,
                    remedies.address(place, headings),
                    headings[place].unit or remedies.unit_for(each, free[place]),
                )
                for each, place in guesses
            ]
            if options:
                line += f"; the nearest header would be read by {' or '.join(options)}"
            else:
                line += f"; name its header with {remedies.column_option(wanted, 'HEADER')}"
            if wanted.aliases and (wanted.words or not options):
                line += (
                    ", or give every row one value with --set "
                    f"{wanted.name}={next(iter(wanted.words), 'VALUE')}"
                )
            lines.append(line)
        if lines:
            lines[-1] += (
                f"; this row of the {self.header.grid.description} has {remedies.headers_listed(headings)}"
            )
            lines[-1] += f"; {self.inputs.advice}" if self.inputs.advice else ""
        return lines

    def reading(self, checked: Checked, converted: list[str]) -> Reading:
        headers = {name: self.bindings.headings[place].text for name, place in self.places.items()}
        defaults = {
            wanted: note
            for wanted in self.inputs
            if wanted.default and not wanted.is_required(checked.table)
            if (note := default_used(wanted, checked.empty(wanted.name) & self.data, self.columns))
        }
        account = [
            f"{header!r} -> {name}: {self._how(name)}"
            for name, header in sorted(headers.items(), key=lambda pair: self.places[pair[0]])
        ]
        account += [
            f"{name} = {value} in every row, as set: {self.columns[name].how}"
            for name, value in self.told.values.items()
        ]
        account += [f"not used: {', '.join(map(repr, self.unused))}"] if self.unused else []
        warnings = [
            *(doubt.text for doubt in self.doubts if not doubt.refuses),
            *converted,
            *(note for wanted, note in defaults.items() if wanted.warns),
            *self._column_warnings(headers),
            *(
                f"row {self.index[row]}: {cause}; it was used as data"
                for row, cause in self.suspected.items()
            ),
            *self.bindings.warnings,
            *self.body.warnings,
        ]
        marks = f", decimal {' and '.join(sorted(self.style.marks))}" if self.style.marks else ""
        description = (
            f"{self.header.grid.description}{marks}, header in {self.header.where}, {len(self.index)} rows"
        )
        return Reading(
            checked,
            description,
            headers,
            [*account, *defaults.values()],
            warnings,
            ~self.data,
            self._understanding(),
            self.labels,
        )

    def _cells(self, name: str) -> list[str]:
        if name in self.told.values:
            return [shown(self.told.values[name])] * len(self.index)
        cells = self.body.columns[self.places[name]]
        return (
            names.translated(cells, self.told.translations[name]) if name in self.told.translations else cells
        )

    def _style_for(self, name: str, cells: Cells) -> NumberStyle:
        """A value typed after --set does not follow the file's habits."""
        return self.style if name in self.places else style_of([cells], [], ",", None)

    def _other_numbers(self) -> Iterator[Cells]:
        """Unused columns that show how the file writes numbers. Names such as 1.10 would mislead."""
        for place in self.bindings.unused():
            cells = self.body.columns[place][:1000]
            hinted = self.header.grid.separator in (",", ";")
            if (self.bindings.headings[place].quantity or (place > 0 and not hinted)) or not self.places:
                yield Cells([cell for cell in cells if is_number(cell)])

    def _rows_that_are_not_data(self, numeric: Mapping[str, Cells]) -> tuple[dict[int, str], dict[int, str]]:
        measured = {self.places[name]: name for name in numeric if name in self.places}
        numbers = [np.asarray(self.columns[name].values) for name in measured.values()]
        if not numbers:
            return {}, {}
        labels = {place for name, place in self.places.items() if name not in numeric}
        first = min(measured)
        identifying = [place for place in self.body.columns if place <= first or place in labels]
        texts = {
            place: numeric[measured[place]] if place in measured else Cells(cells)
            for place, cells in self.body.columns.items()
            if place not in measured
            or self.columns[measured[place]].faults
            or (place == first and np.isnan(numbers[list(measured).index(first)]).any())
        }
        groups = [place for name, place in self.places.items() if self.inputs[name].groups]
        found = find_summaries(texts, numbers, [place for place in identifying if place in texts], groups)
        if len(numbers) > 2:
            for row in np.flatnonzero(np.isnan(numbers).all(axis=0)).tolist():
                written = [cells[row] for cells in self.body.columns.values() if cells[row]]
                if len(written) == 1 and not any(map(str.isdigit, written[0])):
                    found.certain.setdefault(
                        row, f"{written[0][:60]!r} has no numbers, so it looks like a title or a note"
                    )
        return found.certain, {
            row: cause for row, cause in found.suspected.items() if row not in found.certain
        }

    def _how(self, name: str) -> str:
        changes = self.told.translations.get(name, {})
        merged = self.body.merged[self.places[name]]
        notes = [self.columns[name].how, *(f"{old} = {new}" for old, new in changes.items())]
        return "; ".join(
            notes + [f"{merged} cell(s) take the value that they are merged with"] * bool(merged)
        )

    def _column_warnings(self, headers: Mapping[str, str]) -> Iterator[str]:
        for name, column in self.columns.items():
            wanted, header = self.inputs[name], headers.get(name, name)
            named = f"column {name}" if header == name else f"column {header!r}, read as {name},"
            yield from (f"{named} {remark}" for remark in column.remarks)
            if not wanted.allowed:
                yield from column.warnings
            elif column.warnings:
                option = remedies.column_option(wanted, header)
                yield from (
                    f"the column {header!r} read as {text}; state it in the header, or on the left of "
                    f"{option}"
                    for text in column.warnings
                )
            if (
                wanted.allowed
                and not wanted.unit
                and name in self.places
                and self.body.merged[self.places[name]]
            ):
                yield f"{named} has merged cells, and each was counted once for every row that it covers"

    def _understanding(self) -> Understanding:
        headings = self.bindings.headings
        meanings = dict.fromkeys(
            (p for p, each in enumerate(headings) if each.text or any(self.body.columns[p])), ("", "")
        )
        meanings |= {
            places[0]: (name, "") for name, places in self.bindings.faulty.items() if len(places) == 1
        }
        meanings |= {place: (name, self.bindings.sound[name].unit) for name, place in self.places.items()}
        strange = {
            name: [
                cell for cell in dict.fromkeys(column.values) if cell and cell not in self.inputs[name].words
            ][:_WORDS_SHOWN]
            for name, column in self.columns.items()
            if self.inputs[name].words and isinstance(column.values, list)
        }
        address = {place: remedies.address(place, headings) for place in meanings}
        return Understanding(
            self.inputs,
            {address[place]: meaning for place, meaning in meanings.items()},
            {address[place]: headings[place].unit for place in meanings if headings[place].quantity},
            frozenset(address[doubt.place] for doubt in self.doubts),
            {name: cells for name, cells in strange.items() if cells},
        )


def _index(source: Source, rows: list[int]) -> "tuple[pd.Index[int], pd.Index[int] | None]":
    if not isinstance(source, pd.DataFrame):
        return pd.Index(rows, dtype=int), None
    positions = np.array(rows, dtype=int) - 2
    labels = source.index[positions]
    return (
        (labels, None)
        if labels.is_unique and labels.nlevels == 1 and not labels.hasnans
        else (pd.Index(positions), labels)
    )


def _new_name(name: str, taken: set[str]) -> str:
    return next(
        new for n in range(1, len(taken) + 2) if (new := name if n == 1 else f"{name}_{n}") not in taken
    )
