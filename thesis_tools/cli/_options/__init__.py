"""A module per subcommand, with its `SUMMARY` and `add_arguments`; `cli/_<name>.py` runs it.

They import only the standard library, so that --help answers at once.
"""

import argparse


def add_out(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", help="write the full table to a .csv or .xlsx file, or - for CSV on standard output"
    )
