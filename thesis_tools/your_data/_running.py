"""Reads a source and runs a calculation on it, with every problem reported at once or its rows left out."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, Literal, TypeVar

import pandas as pd

from thesis_tools._errors import InputError, RowProblem
from thesis_tools.tables._reader.fields import Field
from thesis_tools.tables._reader.sources import Source
from thesis_tools.tables._reader.table import Reading, read, unreadable_cells
from thesis_tools.your_data._analysis import Analysis, Section

_Value = TypeVar("_Value")


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """What a file may leave open.

    `sheet` is a name, or a number from 1. `decimal` settles numbers such as 1.234. `encoding` is for text
    that is not Unicode or cp1252. `skip_invalid` runs the sound rows and lists the others.
    """

    sheet: str | int | None = None
    decimal: Literal["comma", "point"] | None = None
    encoding: str | None = None
    skip_invalid: bool = False


AS_SAVED = ReadOptions()


@dataclass(frozen=True)
class Run(Generic[_Value]):
    value: _Value
    data: pd.DataFrame
    reading: Reading
    skipped: tuple[str, ...]

    def analysis(
        self,
        kind: str,
        title: str,
        results: pd.DataFrame,
        sections: Sequence[Section],
        *,
        warnings: Sequence[str] = (),
        roles: Mapping[str, Any] | None = None,
    ) -> Analysis:
        columns = self.reading.columns.items()
        how = [f"{heading!r} -> {name}: {note}" for name, (heading, note) in columns if note]
        if unused := [repr(name) for name, (_, note) in columns if not note]:
            how.append(f"not used: {', '.join(unused)}")
        read_as = Section(f"Read as {self.reading.description}", lines=[*how, *self.reading.defaults])
        every_warning = (*self.reading.warnings, *warnings)
        return Analysis(
            results, self.data, every_warning, self.skipped, kind, title, (read_as, *sections), roles or {}
        )


def run(
    source: Source,
    fields: Sequence[Field],
    options: ReadOptions,
    calculate: Callable[[pd.DataFrame], _Value],
    *,
    together: Sequence[str] | None = None,
) -> Run[_Value]:
    """Rows that agree in the columns `together` make sense only as a whole, and are left out as one."""
    with naming_the_file(source):
        reading = read(
            source, fields, sheet=options.sheet, decimal=options.decimal, encoding=options.encoding
        )
        table, problems = reading.table, list(reading.problems)
        while True:
            bad_rows = [problem.row for problem in problems]
            sound = table[~_with_companions(table, bad_rows, together if options.skip_invalid else None)]
            if sound.empty:
                raise InputError(*_explained(problems, reading), *(["no row is left"] * options.skip_invalid))
            try:
                value = calculate(sound.infer_objects())
                break
            except InputError as error:
                in_rows = [problem for problem in error.problems if isinstance(problem, RowProblem)]
                if options.skip_invalid and len(in_rows) == len(error.problems):
                    problems += in_rows
                    continue
                others = [problem for problem in error.problems if not isinstance(problem, RowProblem)]
                found = in_rows or unreadable_cells(sound)
                raise InputError(*_explained([*problems, *found], reading), *others) from None
        if problems and not options.skip_invalid:
            raise InputError(*_explained(problems, reading))
    dragged = table.index.difference([*sound.index, *bad_rows])
    companions = [RowProblem(row, "belongs with a row that was left out") for row in dragged]
    return Run(value, sound.infer_objects(), reading, tuple(_explained([*problems, *companions], reading)))


@contextmanager
def naming_the_file(source: Source) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if isinstance(source, Path) or (isinstance(source, str) and len(source.splitlines()) == 1):
            raise InputError(*(f"{source}: {problem}" for problem in error.problems)) from None
        raise


def _with_companions(
    table: pd.DataFrame, rows: list[Hashable], together: Sequence[str] | None
) -> "pd.Series[bool]":
    bad = pd.Series(table.index.isin(rows), index=table.index)
    if together is None:
        return bad
    keys = [table[name] for name in together if name in table]
    return bad.groupby(keys, dropna=False).transform("any") if keys else bad | bool(bad.any())


def _explained(problems: Sequence[RowProblem], reading: Reading) -> list[str]:
    """In the order of the rows, each with the heading that the user wrote if it is not the standard one."""

    def explained(problem: RowProblem) -> str:
        heading = reading.columns.get(problem.column, (problem.column,))[0]
        return str(problem) if heading == problem.column else f"{problem} (column {heading!r})"

    return [explained(problem) for problem in sorted(problems, key=lambda problem: int(str(problem.row)))]
