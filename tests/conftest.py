from pathlib import Path

import matplotlib
import pytest
from hypothesis import settings

matplotlib.use("Agg")

settings.register_profile("seeded", derandomize=True, max_examples=50, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def outside(root):
    """Other people's reference results, which are not ours to ship."""

    def path_of(name):
        path = root.parent / "shared" / "outside" / name
        if not path.exists():
            pytest.skip(f"../shared/outside/{name} is absent")
        return path

    return path_of


@pytest.fixture
def command(capsys, monkeypatch):
    """Run `thesis-tools` with these arguments; returns the exit code, standard output and standard error."""
    from thesis_tools.cli import main

    # nbval imports ipykernel, so a busy machine would add a notebook's progress bar to standard error.
    monkeypatch.setattr("thesis_tools._progress._QUIET_SECONDS", 1e9)

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return run
