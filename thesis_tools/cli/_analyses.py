"""What the subcommands that read a spreadsheet have in common."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from thesis_tools.cli._output import check_destinations, deliver
from thesis_tools.tables._reader import limits
from thesis_tools.your_data import Analysis, ReadOptions


def run_analysis(arguments: argparse.Namespace, analyse: Callable[..., Analysis]) -> int:
    check_destinations(arguments)
    options = ReadOptions(
        sheet=arguments.sheet,
        decimal=arguments.decimal,
        encoding=arguments.encoding,
        skip_invalid=arguments.skip_invalid,
    )
    source = sys.stdin.buffer.read(limits.BYTES + 1) if arguments.file == Path("-") else arguments.file
    return deliver_analysis(arguments, analyse(source, options=options))


def deliver_analysis(arguments: argparse.Namespace, analysis: Analysis) -> int:
    # On standard error, so that they are seen even when the table goes to a pipe.
    for label, notices in (("warning", analysis.warnings), ("left out", analysis.skipped)):
        for notice in notices:
            print(f"thesis-tools: {arguments.file}: {label}: {notice}", file=sys.stderr)
    paragraphs = [str(analysis)]
    if arguments.report is not None:
        # Imported only now: Matplotlib would slow down every other run.
        from thesis_tools.reports import write_report

        write_report(analysis, arguments.report)
        paragraphs.append(f"Wrote the report to {arguments.report}.")
    deliver(analysis.results, arguments.out, lambda: paragraphs, decimal_comma=arguments.decimal_comma)
    return 0
