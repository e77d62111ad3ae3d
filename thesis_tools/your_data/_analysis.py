"""A finished analysis, in a form that the terminal, a notebook and a report all show."""

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from thesis_tools.stats import ADEQUATE_BAND, summary_table

_BANDS = ["unsafe_pct", "adequate_pct", "conservative_pct"]
_LINES_SHOWN = 20


@dataclass(frozen=True, eq=False)
class Section:
    """A sentence or a title, with the table or the list that goes under it."""

    text: str
    table: pd.DataFrame | None = None
    number_format: str = ".2f"
    lines: Sequence[str] = ()

    def __str__(self) -> str:
        parts = [textwrap.fill(self.text, 110), *(f"  {line}" for line in self.lines)]
        if self.table is not None:
            parts.append(self.table.to_string(float_format=f"{{:{self.number_format}}}".format, na_rep=""))
        return "\n".join(parts)


@dataclass(frozen=True, eq=False, repr=False)
class Analysis:
    """What an `analyse_` function found. Print it for a short report.

    `results` is the full table. `data` is the input as it was read: converted to the standard names and
    units, and indexed by the file's row numbers. `warnings` need a look, and `skipped` says why rows were
    left out.
    """

    results: pd.DataFrame
    data: pd.DataFrame
    warnings: tuple[str, ...]
    skipped: tuple[str, ...]
    _kind: str
    _title: str
    _sections: tuple[Section, ...]
    _roles: Mapping[str, Any]
    """What the figures need to know beyond the tables, such as which column holds the values."""

    def __str__(self) -> str:
        return "\n\n".join(map(str, self._with_notices(_LINES_SHOWN)))

    def __repr__(self) -> str:
        return f"<Analysis: {self._title}, {len(self.data)} rows read, {len(self.warnings)} warning(s)>"

    def _with_notices(self, most: int | None = None) -> list[Section]:
        notices = {"Warnings": self.warnings, "Left out": self.skipped}
        listed = [Section(title, lines=_first(lines, most)) for title, lines in notices.items() if lines]
        return [*self._sections, *listed]


def _first(lines: Sequence[str], most: int | None) -> Sequence[str]:
    return (
        lines if most is None or len(lines) <= most else [*lines[:most], f"... and {len(lines) - most} more"]
    )


def ratio_sections(xi: pd.DataFrame, title: str) -> list[Section]:
    """The statistics of each column of ratios that has two values or more."""
    enough = xi.loc[:, xi.count() >= 2]
    if enough.empty:
        return [Section("No statistics: they need a test load in two rows or more.")]
    summary = summary_table(enough).sort_values("cv_pct", kind="stable")
    ranked = ", least scatter first" if len(summary) > 1 else ""
    return [Section(title + ranked, summary.drop(columns=_BANDS)), band_section(summary)]


def band_section(summary: pd.DataFrame) -> Section:
    low, high = ADEQUATE_BAND
    return Section(
        f"Share of tests with xi below {low}, from {low} to {high}, and above", summary[_BANDS], ".1f"
    )


def flag_sections(results: pd.DataFrame, meanings: Mapping[str, str]) -> list[Section]:
    counts = results["flags"].str.split(";").explode().value_counts()
    lines = [f"{counts[flag]:3d}  {flag}: {meaning}" for flag, meaning in meanings.items() if flag in counts]
    return [Section("Rows flagged (all are computed)", lines=lines)] if lines else []
