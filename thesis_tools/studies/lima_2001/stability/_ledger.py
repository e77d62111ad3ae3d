"""Every printed result of chapter 3 and Annex D."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.lima_2001.stability._ledger_annex import annex_rows
from thesis_tools.studies.lima_2001.stability._ledger_example import example_rows


def ledger_rows() -> Iterator[Row]:
    yield from example_rows()
    yield from annex_rows()
