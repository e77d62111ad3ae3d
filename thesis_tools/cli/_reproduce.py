"""`thesis-tools reproduce`."""

import argparse
import textwrap

import pandas as pd

from thesis_tools.cli._output import deliver
from thesis_tools.studies import reproduce
from thesis_tools.studies._ledger import STATUSES

_LISTED = {
    "erratum": "Errata",
    "damaged": "Unreadable in the available text",
    "unexplained": "Unexplained",
    "fail": "FAILED",
}


def run(arguments: argparse.Namespace) -> int:
    ledger = reproduce(*arguments.studies)
    deliver(ledger, arguments.out, lambda: _report(ledger))
    return int((ledger["status"] == "fail").any())


def _report(ledger: pd.DataFrame) -> list[str]:
    paragraphs = []
    for status, heading in _LISTED.items():
        rows = ledger[ledger["status"] == status]
        if len(rows):
            causes = rows.groupby(["study", "item", "note"], sort=False)
            paragraphs.append("\n".join([heading, *(_cause(group) for _, group in causes)]))
    counts = pd.crosstab(ledger["study"], ledger["status"]).reindex(columns=STATUSES, fill_value=0)
    return [
        *paragraphs,
        counts.assign(total=counts.sum(axis=1)).rename_axis(index=None, columns=None).to_string(),
    ]


def _cause(rows: pd.DataFrame) -> str:
    first = rows.iloc[0]
    lines = [
        textwrap.fill(
            f"{first['study']}, {first['item']}: {first['note']}",
            100,
            initial_indent="  ",
            subsequent_indent="    ",
        )
    ]
    for row in rows.to_dict("records"):
        values = f": printed {row['printed']:g}, computed {row['computed']:.4g} {row['unit']}"
        lines.append(f"      {row['key']}{'' if pd.isna(row['printed']) else values}".rstrip())
    return "\n".join(lines)
