"""Every printed result of the dissertation: punching, then global stability."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.lima_2001.punching import _ledger as punching
from thesis_tools.studies.lima_2001.stability import _ledger as stability


def ledger_rows() -> Iterator[Row]:
    yield from punching.ledger_rows()
    yield from stability.ledger_rows()
