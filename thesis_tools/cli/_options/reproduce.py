"""Arguments of `thesis-tools reproduce`."""

import argparse

from thesis_tools.cli._options import add_out

SUMMARY = "recompute the printed results and compare them with the print"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("studies", nargs="*", metavar="STUDY", help="such as leite-2019 (default: all)")
    add_out(parser)
