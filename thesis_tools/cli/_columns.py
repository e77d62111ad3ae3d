"""`thesis-tools columns`."""

import argparse
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools import InputError
from thesis_tools.cli._analyses import deliver_analysis, run_analysis
from thesis_tools.cli._arguments import FILE_HELP, READING, add_reading_and_output
from thesis_tools.cli._output import check_destinations

if TYPE_CHECKING:
    from thesis_tools.tables import Inputs

SUMMARY = "predict the failure loads of eccentrically loaded columns"


def inputs() -> "Inputs":
    from thesis_tools.columns import COLUMN_TESTS

    return COLUMN_TESTS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help=f"{FILE_HELP} (default: Leite's database)"
    )
    parser.add_argument(
        "--fy", type=float, metavar="MPA", help="yield stress of rows that give none (default: 500)"
    )
    parser.add_argument(
        "--stiffness-factor",
        type=float,
        metavar="K",
        help="share of the gross EI in the secant method (default: 1)",
    )
    parser.add_argument(
        "--methods",
        metavar="LIST",
        help="all, which adds Eurocode 2 and ACI 318, or a comma-separated list such as "
        "general,ec2_curvature,ec2_stiffness,aci (default: linear,secant,curvature,stiffness,general)",
    )
    parser.add_argument(
        "--aci-stiffness",
        choices=("steel", "gross"),
        help="steel is 0.2 Ec Ig + Es Ise, and gross is 0.4 Ec Ig (default: steel)",
    )
    parser.add_argument(
        "--no-duplicates", action="store_true", help="count once the tests that Leite's database has twice"
    )
    add_reading_and_output(parser)


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.columns import Assumptions
    from thesis_tools.studies.leite_2019.overview import analyse_database
    from thesis_tools.your_data import analyse_columns

    options = {name: getattr(arguments, name) for name in ("fy", "stiffness_factor", "aci_stiffness")}
    assumptions = Assumptions(**{name: value for name, value in options.items() if value is not None})
    if arguments.file is not None:
        if arguments.no_duplicates:
            raise InputError("--no-duplicates applies to Leite's database only, not to a FILE")
        return run_analysis(
            arguments, partial(analyse_columns, assumptions=assumptions, methods=arguments.methods)
        )
    if given := [name for name in READING if getattr(arguments, name)]:
        raise InputError(*(f"--{name.replace('_', '-')} needs a FILE" for name in given))
    check_destinations(arguments)
    analysis = analyse_database(
        assumptions, duplicates=not arguments.no_duplicates, methods=arguments.methods
    )
    return deliver_analysis(arguments, analysis)
