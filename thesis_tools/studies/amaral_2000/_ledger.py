"""Every printed result of the dissertation, in its order."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.amaral_2000 import _ledger_examples, _ledger_tables, _ledger_text


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_text.rows()
    yield from _ledger_tables.rows()
    yield from _ledger_examples.rows()
