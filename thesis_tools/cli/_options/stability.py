"""Arguments of `thesis-tools stability`."""

import argparse
from pathlib import Path

from thesis_tools.cli._options import FILE_HELP, add_reading_and_output

SUMMARY = "compute gamma-z of a building from its floor loads and sways"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "FILE has a row per floor: z_m (height above the base), P_kN and F_kN (design loads applied at that "
        "floor alone, vertical and horizontal) and u_mm (first-order sway under F, from the base). "
        "A column named case separates directions or combinations."
    )
    parser.add_argument("file", type=Path, metavar="FILE", help=FILE_HELP)
    add_reading_and_output(parser)
