"""The two errors the package raises."""

from collections.abc import Hashable
from typing import Self


class InputError(ValueError):
    """Impossible input. `problems` holds one sentence for each thing that is wrong."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)


class SolverError(RuntimeError):
    """A solver did not converge on input that was accepted."""


class RowProblem(str):
    """One of an InputError's problems that lies in one row of a table, so that the row can be left out."""

    row: Hashable
    column: str
    cause: str

    def __new__(cls, row: Hashable, text: str, column: str = "") -> Self:
        problem = super().__new__(cls, f"row {row}: {text}")
        problem.row, problem.column, problem.cause = row, column, text
        return problem

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)
