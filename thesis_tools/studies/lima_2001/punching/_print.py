"""The print of chapter 2 and Annexes A to C."""

from functools import cache, partial

import pandas as pd

from thesis_tools.studies._printed import rows_as_printed
from thesis_tools.tables import bundled

STUDY = "lima-2001"
SIDES = ("c1_le_c2", "c1_gt_c2")
"""The two columns of Tables 2.6, 2.9 and 2.10."""


def file_of(table: str) -> str:
    return f"table_{table.lower().replace('.', '_')}"


@cache
def numbers(name: str) -> pd.DataFrame:
    """A bundled table, read once. It is shared, so callers must not change it."""
    return bundled(STUDY, name)


records = partial(rows_as_printed, STUDY)
