"""The list of studies: every subpackage whose `_ledger` module has `ledger_rows()`."""

import importlib
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from thesis_tools._checks import check_choice
from thesis_tools.studies._ledger import Row

STUDIES = tuple(
    sorted(ledger.parent.name.replace("_", "-") for ledger in Path(__file__).parent.glob("*/_ledger.py"))
)


def reproduce(*studies: str) -> pd.DataFrame:
    """Recompute the printed results of the named studies, or of all.

    A row per result: `study item key printed computed unit tolerance status note inferred weight`.
    """
    for study in studies:
        check_choice("study", study, STUDIES)
    chosen = dict.fromkeys(studies or STUDIES)
    return pd.DataFrame({"study": study, **vars(row)} for study in chosen for row in _rows(study))


def _rows(study: str) -> Iterable[Row]:
    ledger = importlib.import_module(f"thesis_tools.studies.{study.replace('-', '_')}._ledger")
    rows: Iterable[Row] = ledger.ledger_rows()
    return rows
