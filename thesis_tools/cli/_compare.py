"""`thesis-tools compare`."""

import argparse
from functools import partial
from pathlib import Path

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.cli._arguments import FILE_HELP, add_reading_and_output

SUMMARY = "test whether groups of values differ: ANOVA, t-tests and equivalence"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "FILE has a row per value (--value and --by), or a column per group (--wide).\n"
        "Groups keep the order in which they first appear, and a difference is the first less the second."
    )
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    parser.add_argument("--value", default="", metavar="COL", help="the column of numbers")
    parser.add_argument(
        "--by",
        action="append",
        default=[],
        metavar="COL",
        help="the column that names the groups; give two for a two-way ANOVA",
    )
    parser.add_argument(
        "--paired-on",
        action="append",
        default=[],
        metavar="COL",
        help="the column that names a case found in every group; repeat it if that takes several columns",
    )
    parser.add_argument(
        "--wide",
        action="extend",
        nargs="*",
        metavar="COL",
        help="each group has a column: these, or else every column of numbers but a label of the rows",
    )
    parser.add_argument("--paired", action="store_true", help="with --wide, each row is one case")
    parser.add_argument(
        "--margin",
        type=float,
        metavar="M",
        help="test whether two groups differ by less than M, in the unit of the values",
    )
    parser.add_argument(
        "--pairs",
        action="store_true",
        help="compare every pair of groups: Tukey's test, or Holm's if they are paired",
    )
    add_reading_and_output(parser)


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.your_data import analyse_samples

    choices = {
        name: getattr(arguments, name) for name in ("value", "by", "paired_on", "paired", "margin", "pairs")
    }
    wide = False if arguments.wide is None else arguments.wide
    return run_analysis(arguments, partial(analyse_samples, wide=wide, **choices))
