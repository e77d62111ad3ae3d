"""Every printed result of the dissertation, in its order."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.leite_2019 import _ledger_campaigns, _ledger_database, _ledger_methods


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_campaigns.rows()
    yield from _ledger_methods.equation_rows()
    yield from _ledger_database.summary_rows()
    yield from _ledger_methods.result_rows()
    yield from _ledger_database.annex_rows()
