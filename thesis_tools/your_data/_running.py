"""Reads a source for an analysis: every problem is reported at once, or its rows are left out."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._errors import InputError
from thesis_tools.tables import Checked, Inputs, Reading, ReadOptions, Refusal, Source, loaded, read
from thesis_tools.your_data._analysis import Analysis, Section
from thesis_tools.your_data.charts import Chart
from thesis_tools.your_data.sheets import Sheet

AS_SAVED = ReadOptions()


@dataclass(frozen=True)
class Accepted:
    """The sound `rows` of a file, which need no further check."""

    rows: Checked
    reading: Reading
    kept: Mask
    skipped: tuple[str, ...]

    def analysis(
        self,
        title: str,
        results: pd.DataFrame,
        sections: Sequence[Section],
        charts: Sequence[Chart] = (),
        warnings: Sequence[str] = (),
        sheets: Sequence[Sheet] = (),
    ) -> Analysis:
        reading, data = self.reading, self.rows.table
        if reading.labels is not None:
            labels = reading.labels[self.kept]
            results = results.set_axis(labels) if results.index.equals(data.index) else results
            data = data.set_axis(labels)
        read_as = Section(f"Read as {reading.description}", lines=reading.account)
        return Analysis(
            results,
            data,
            (*reading.warnings, *warnings),
            self.skipped,
            title,
            (read_as, *sections),
            tuple(charts),
            reading.understanding,
            tuple(sheets),
        )


@contextmanager
def accepted(
    source: Source, inputs: Inputs, options: ReadOptions, *, together: Sequence[str] | None = None
) -> Iterator[Accepted]:
    """Read and check `source`. An InputError raised here, or inside the block, gets the file's name.

    Rows that agree in the columns `together` make sense only as a whole, and are left out as one.
    """
    content, understanding = loaded(source), None
    name = content if isinstance(content, Path) else getattr(source, "name", None)
    try:
        reading = read(content, inputs, options)
        understanding = reading.understanding
        yield _sound_rows(reading, options.skip_invalid, together)
    except InputError as error:
        prefix = f"{name}: " if isinstance(name, str | Path) and not isinstance(content, pd.DataFrame) else ""
        understanding = error.understanding if isinstance(error, Refusal) else understanding
        raise Refusal(
            *(prefix + problem for problem in error.problems), understanding=understanding
        ) from None


def _sound_rows(reading: Reading, skip: bool, together: Sequence[str] | None) -> Accepted:
    table, sound = reading.table, reading.checked.sound
    places = {} if sound.all() else {label: place for place, label in enumerate(table.index)}
    problems = [(places[problem.row], str(problem)) for problem in reading.problems]
    if problems and not skip:
        raise InputError(*(text for _, text in problems))
    kept = sound
    if problems and together is not None:
        bad = pd.Series(~sound & ~reading.not_data)
        keys = [table[name].to_numpy() for name in together if name in table]
        kept = sound & ~(bad.groupby(keys, dropna=False).transform("any").to_numpy() if keys else bad.any())
        dragged = (sound & ~kept).nonzero()[0].tolist()
        problems += [
            (row, f"row {table.index[row]}: belongs with a row that was left out") for row in dragged
        ]
    skipped = tuple(text for _, text in sorted(problems, key=lambda problem: problem[0]))
    if not kept.any():
        raise InputError(*skipped, "no row is left")
    return Accepted(reading.checked.rows(kept) if problems else reading.checked, reading, kept, skipped)
