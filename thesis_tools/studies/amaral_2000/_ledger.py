"""Every printed result of the dissertation, in its order."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row, resting_on
from thesis_tools.studies.amaral_2000 import _ledger_examples, _ledger_tables, _ledger_text
from thesis_tools.studies.amaral_2000._assumptions import INFERRED_SECTION


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_text.rows()
    yield from resting_on(
        f"the steps and tolerances of her search; {INFERRED_SECTION}", _ledger_tables.rows()
    )
    yield from _ledger_examples.rows()
