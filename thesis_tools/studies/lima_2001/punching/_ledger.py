"""Every printed result of chapter 2 and Annexes A to C."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.lima_2001.punching import _ledger_annexes, _ledger_chapter


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_chapter.input_rows()
    yield from _ledger_annexes.adopted_rows()
    yield from _ledger_chapter.example_rows()
    yield from _ledger_chapter.edition_rows()
    yield from _ledger_annexes.summary_rows()
    yield from _ledger_annexes.cell_rows()
