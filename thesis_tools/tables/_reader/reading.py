"""What reading a file gives, whether it can be used or not."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._errors import InputError, RowProblem
from thesis_tools.tables._checked import Checked
from thesis_tools.tables._inputs import Inputs


@dataclass(frozen=True)
class FileColumn:
    """A column of the file: the `name` of the input that it was taken for, if any, and in what `unit`.

    An unused one is `doubted` if it may hold the input so named.
    """

    name: str
    unit: str
    states_unit: bool
    doubted: str
    examples: str


@dataclass(frozen=True)
class Understanding:
    """How a file was understood, for a person to correct. Its `columns` go by the names that options use.

    `missing` are the inputs that it lacks, and `strange` the cells that are none of an input's choices.
    """

    inputs: Inputs
    columns: Mapping[str, FileColumn]
    missing: Sequence[str]
    strange: Mapping[str, list[str]]


class Refusal(InputError):
    """A file that cannot be used as it is, with what was understood of it."""

    def __init__(self, *problems: str, understanding: Understanding | None = None) -> None:
        super().__init__(*problems)
        self.understanding = understanding


@dataclass(frozen=True)
class Reading:
    """A file as a checked table, under the standard names and units, with the problems of its rows.

    The index holds the file's row numbers, or a DataFrame's own labels; where those repeat, it holds
    positions, and `labels` has the real ones. `headers` gives each input's header in the file, and `account`
    a line on how each was read. Rows that are `not_data` take no other row with them when they are left out.
    """

    checked: Checked
    description: str
    headers: Mapping[str, str]
    account: list[str]
    warnings: list[str]
    not_data: Mask
    understanding: Understanding
    labels: "pd.Index[int] | None" = None

    @property
    def table(self) -> pd.DataFrame:
        return self.checked.table

    @property
    def problems(self) -> list[RowProblem]:
        """Each with the header that the user wrote, if that is not the standard name."""
        return [self._with_header(problem) for problem in self.checked.problems]

    def _with_header(self, problem: RowProblem) -> RowProblem:
        header = self.headers.get(problem.column, problem.column)
        if header == problem.column:
            return problem
        return RowProblem(problem.row, f"{problem.cause} (column {header!r})", problem.column)
