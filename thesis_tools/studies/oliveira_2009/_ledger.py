"""Every printed result of the dissertation, in its order."""

from collections.abc import Iterator

from thesis_tools.studies._ledger import Row
from thesis_tools.studies.oliveira_2009 import (
    _ledger_example,
    _ledger_failures,
    _ledger_statistics,
    _ledger_wind,
)


def ledger_rows() -> Iterator[Row]:
    yield from _ledger_example.limit_rows()
    yield from _ledger_example.gravity_rows()
    yield from _ledger_wind.action_rows()
    yield from _ledger_wind.stiffness_rows()
    yield from _ledger_wind.wall_rows()
    yield from _ledger_wind.interface_rows()
    yield from _ledger_example.combined_rows()
    yield from _ledger_failures.material_rows()
    yield from _ledger_failures.count_rows()
    yield from _ledger_wind.appendix_rows()
    yield from _ledger_failures.building_rows()
    yield from _ledger_statistics.example_rows()
    yield from _ledger_statistics.comparison_rows()
