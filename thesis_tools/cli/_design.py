"""`thesis-tools design`."""

import argparse
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.cli._arguments import FILE_HELP, add_reading_and_output

if TYPE_CHECKING:
    from thesis_tools.tables import Inputs

SUMMARY = "design interior, edge and corner columns by the four methods of NBR 6118"


def inputs() -> "Inputs":
    from thesis_tools.columns import BRACED_COLUMNS

    return BRACED_COLUMNS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    parser.add_argument(
        "--minimum",
        choices=("envelope", "together", "separate"),
        default="envelope",
        help="how the minimum moment is applied: as an ellipse beside the acting moments, raising both "
        "moments at once, or raising one at a time (default: envelope)",
    )
    parser.add_argument(
        "--method",
        choices=("curvature", "stiffness", "coupled", "general"),
        help="the method that the bars and the calculation sheet follow (default: curvature up to a "
        "slenderness of 90, coupled up to 140, then general)",
    )
    parser.add_argument(
        "--edition", type=int, choices=(2014, 2023), default=2023, help="of NBR 6118 (default: 2023)"
    )
    parser.add_argument(
        "--apply-gamma-n",
        action="store_true",
        help="multiply the force and the moments by gamma_n where a side is under 19 cm (default: they "
        "include it already)",
    )
    add_reading_and_output(parser)
    parser.epilog = "--report writes a calculation sheet (memorial de cálculo) for each row."


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.your_data import analyse_design

    choices = {name: getattr(arguments, name) for name in ("minimum", "method", "edition", "apply_gamma_n")}
    return run_analysis(arguments, partial(analyse_design, **choices))
