"""`thesis-tools stability`."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.cli._arguments import FILE_HELP, add_reading_and_output

if TYPE_CHECKING:
    from thesis_tools.tables import Inputs

SUMMARY = "compute gamma-z of a building from its floor loads and sways"


def inputs() -> "Inputs":
    from thesis_tools.stability import FLOORS

    return FLOORS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    add_reading_and_output(parser)


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.your_data import analyse_building

    return run_analysis(arguments, analyse_building)
