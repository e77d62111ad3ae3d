"""Every printed result of the dissertation."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.gass_2015 import _ledger_gamma_z, _ledger_loads, _ledger_moments


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_loads.rows()
    yield from _ledger_gamma_z.rows()
    yield from _ledger_moments.rows()
