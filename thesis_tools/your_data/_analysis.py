"""A finished analysis, in a form that the terminal, a notebook and a report all show."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from thesis_tools.tables import Understanding
from thesis_tools.your_data.charts import Chart
from thesis_tools.your_data.sheets import Sheet

_LINES_SHOWN = 20


@dataclass(frozen=True, eq=False)
class Section:
    """A sentence or a title, with the table or the list that goes under it. An `urgent` one must be seen."""

    text: str
    table: pd.DataFrame | None = None
    number_format: str = ".2f"
    lines: Sequence[str] = ()
    urgent: bool = False

    def __str__(self) -> str:
        parts = [textwrap.fill(self.text, 110), *(f"  {line}" for line in self.lines)]
        if self.table is not None:
            parts.append(self.table.to_string(float_format=f"{{:{self.number_format}}}".format, na_rep=""))
        return "\n".join(parts)


@dataclass(frozen=True, eq=False, repr=False)
class Analysis:
    """What an `analyse_` function found. Print it for a short report.

    `results` is the full table. `data` is the input as it was read, under the standard names and units. Their
    rows keep the file's row numbers, or a DataFrame's index. `warnings` need a look, and `skipped` says why
    rows were left out. The other fields are what a report lays out, and may change.
    """

    results: pd.DataFrame
    data: pd.DataFrame
    warnings: tuple[str, ...]
    skipped: tuple[str, ...]
    title: str
    sections: tuple[Section, ...]
    charts: tuple[Chart, ...] = ()
    understanding: Understanding | None = None
    sheets: tuple[Sheet, ...] = ()

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.outline(_LINES_SHOWN)))

    def __repr__(self) -> str:
        return f"<Analysis: {self.title}, {len(self.data)} rows read, {len(self.warnings)} warning(s)>"

    def outline(self, most: int) -> list[Section]:
        """The sections, after the `most` first warnings and rows left out."""
        notices = {"Warnings": self.warnings, "Left out": self.skipped}
        listed = [
            Section(title, lines=_first(lines, most), urgent=True)
            for title, lines in notices.items()
            if lines
        ]
        return [*listed, *self.sections]


def _first(lines: Sequence[str], most: int) -> Sequence[str]:
    return lines if len(lines) <= most else [*lines[:most], f"... and {len(lines) - most} more"]


def flag_counts(results: pd.DataFrame) -> dict[str, int]:
    counts: dict[str, int] = {}
    for cell, count in results["flags"].value_counts().items():
        for flag in str(cell).split(";"):
            counts[flag] = counts.get(flag, 0) + count
    return counts


def flag_sections(results: pd.DataFrame, meanings: Mapping[str, str]) -> list[Section]:
    counts = flag_counts(results)
    lines = [f"{counts[flag]:3d}  {flag}: {meaning}" for flag, meaning in meanings.items() if flag in counts]
    return [Section("Rows flagged (all are computed)", lines=lines)] if lines else []


def flag_warnings(results: pd.DataFrame, meanings: Mapping[str, str], *flags: str) -> list[str]:
    """A warning for each of those `flags`, which point to a mistake in the file."""
    counts = flag_counts(results)
    firsts = {flag: results.index[results["flags"].str.contains(flag)][0] for flag in flags if flag in counts}
    return [f"{counts[flag]} row(s), from row {row}: {meanings[flag]}" for flag, row in firsts.items()]
