"""The two errors the package raises."""


class InputError(ValueError):
    """Impossible input. `problems` holds one sentence for each thing that is wrong."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)


class SolverError(RuntimeError):
    """A solver did not converge on input that was accepted."""
