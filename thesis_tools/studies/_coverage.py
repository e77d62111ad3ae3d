"""How much of each work the ledger really checks."""

import pandas as pd

from thesis_tools.studies._ledger import STATUSES


def status_counts(ledger: pd.DataFrame) -> pd.DataFrame:
    counts = pd.crosstab(ledger["study"], ledger["status"]).reindex(columns=STATUSES, fill_value=0)
    return counts.assign(total=counts.sum(axis=1)).rename_axis(index=None, columns=None)


def coverage(ledger: pd.DataFrame) -> pd.DataFrame:
    """For each study: the values recomputed, those of them that rest on an inferred input, and the rest."""
    recomputed = ~ledger["status"].isin(["input", "damaged"])
    kinds = {
        "recomputed": recomputed,
        "of these, on an inferred input": recomputed & (ledger["inferred"] != ""),
        "only carried": ledger["status"] == "input",
        "unreadable": ledger["status"] == "damaged",
    }
    return pd.DataFrame(kinds).groupby(ledger["study"]).sum().rename_axis(index=None)
