"""What the commands that read a spreadsheet have in common."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools.cli._arguments import READING
from thesis_tools.cli._output import check_destinations, deliver

if TYPE_CHECKING:
    from thesis_tools.your_data import Analysis


def run_analysis(arguments: argparse.Namespace, analyse: "Callable[..., Analysis]") -> int:
    from thesis_tools.tables import ReadOptions, loaded

    check_destinations(arguments)
    options = ReadOptions(**{name: getattr(arguments, name) for name in READING})
    source = loaded(sys.stdin.buffer) if arguments.file == Path("-") else arguments.file
    return deliver_analysis(arguments, analyse(source, options=options))


def deliver_analysis(arguments: argparse.Namespace, analysis: "Analysis") -> int:
    # On standard error, so that they are seen even when the table goes to a pipe.
    for label, notices in (("warning", analysis.warnings), ("left out", analysis.skipped)):
        for notice in notices:
            print(f"thesis-tools: {arguments.file}: {label}: {notice}", file=sys.stderr)
    closing = []
    if arguments.report is not None:
        # Imported only now: Matplotlib would slow down every other run.
        from thesis_tools.reports import write_report

        write_report(analysis, arguments.report)
        closing.append(f"Wrote the report to {arguments.report}.")
    deliver(
        analysis.results,
        arguments.out,
        lambda: [str(analysis), *closing],
        decimal_comma=arguments.decimal_comma,
    )
    return 0
