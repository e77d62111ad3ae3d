"""Arguments of `thesis-tools columns`."""

import argparse
from pathlib import Path

from thesis_tools.cli._options import FILE_HELP, add_reading_and_output

SUMMARY = "predict the failure loads of eccentrically loaded columns"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "FILE needs b_mm h_mm d_mm L_mm e_mm fc_MPa rho_l_pct (total steel over b d), "
        "and may have fy_MPa P_exp_kN steel_share_at_d series specimen."
    )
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
        "--no-duplicates", action="store_true", help="count once the tests that Leite's database has twice"
    )
    add_reading_and_output(parser)
