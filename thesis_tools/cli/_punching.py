"""`thesis-tools punching`."""

import argparse
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.cli._arguments import FILE_HELP, add_reading_and_output

if TYPE_CHECKING:
    from thesis_tools.tables import Inputs

SUMMARY = "check slab-column connections for punching, or predict their test loads"


def inputs() -> "Inputs":
    from thesis_tools.punching import TESTS

    return TESTS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    parser.add_argument(
        "--edition",
        type=int,
        choices=(2000, 2023),
        default=2023,
        help="of NBR 6118; 2000 is the draft (default: 2023)",
    )
    parser.add_argument(
        "--proposal",
        action="append",
        default=[],
        metavar="NAME",
        help="apply one of Lima's (2001) own proposals; repeat for more: "
        "higher-tau-rd2, rho-cap, long-columns, eta, root-sum-square, beta, first-ring",
    )
    parser.add_argument("--design", type=float, metavar="MM", help="also design studs of this diameter")
    parser.add_argument(
        "--methods",
        metavar="LIST",
        help="compare methods on tests: all, or a comma-separated list of nbr, ec2, aci, mc2010, csct",
    )
    add_reading_and_output(parser)


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.your_data import analyse_slabs

    choices = {
        "edition": arguments.edition,
        "proposals": arguments.proposal,
        "stud_diameter": arguments.design,
        "methods": arguments.methods,
    }
    return run_analysis(arguments, partial(analyse_slabs, **choices))
