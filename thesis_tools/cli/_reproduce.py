"""`thesis-tools reproduce`."""

import argparse
import textwrap
from typing import TYPE_CHECKING

from thesis_tools.cli._arguments import add_out
from thesis_tools.cli._output import check_destinations, deliver

if TYPE_CHECKING:
    import pandas as pd

    from thesis_tools.studies import Cause

_LISTED = {"erratum": "Errata", "damaged": "Unreadable in the available text", "unexplained": "Unexplained"}


SUMMARY = "recompute the printed results and compare them with the print"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("studies", nargs="*", metavar="STUDY", help="such as leite-2019 (default: all)")
    add_out(parser)


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.studies import reproduce

    check_destinations(arguments)
    ledger = reproduce(*arguments.studies)
    listed = (_LISTED if arguments.studies else {}) | {"fail": "FAILED"}
    closing = [] if arguments.studies else ["Name a study to see its errata."]
    deliver(
        ledger,
        arguments.out,
        lambda: _report(ledger, listed) + closing,
        decimal_comma=arguments.decimal_comma,
    )
    return int((ledger["status"] == "fail").any())


def _report(ledger: "pd.DataFrame", listed: dict[str, str]) -> list[str]:
    from thesis_tools.studies import causes, coverage, status_counts

    paragraphs = []
    for status, heading in listed.items():
        if found := [
            _described(cause) for cause in causes(ledger, status, examples=20 if status == "fail" else 2)
        ]:
            paragraphs.append("\n".join([heading, *found]))
    return [*paragraphs, status_counts(ledger).to_string(), coverage(ledger).to_string()]


def _described(cause: "Cause") -> str:
    title = f"{cause.study}, {cause.places}: {cause.note}"
    lines = [textwrap.fill(title, 100, initial_indent="  ", subsequent_indent="    ")]
    lines += [
        f"      {place}: printed {printed}, computed {computed}"
        for place, printed, computed in cause.examples
    ]
    if more := cause.count_of_rows - len(cause.examples):
        lines.append(f"      and {more} more")
    return "\n".join(lines)
