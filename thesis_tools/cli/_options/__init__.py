"""A module per subcommand, with its `SUMMARY` and `add_arguments`; `cli/_<name>.py` runs it.

They import only the standard library, so that --help answers at once.
"""

import argparse
from pathlib import Path

FILE_HELP = "a .csv, .tsv, .txt, .xlsx, .xls or .ods file, or - for standard input"


def add_out(parser: argparse.ArgumentParser, *, report: bool = False) -> None:
    output = parser.add_argument_group("output")
    output.add_argument(
        "--out", help="write the full table to a .csv or .xlsx file, or - for CSV on standard output"
    )
    output.add_argument("--decimal-comma", action="store_true", help="write CSV for a Brazilian Excel")
    if report:
        output.add_argument(
            "--report", type=Path, metavar="FILE.html", help="write one page with tables and figures"
        )


def add_reading_and_output(parser: argparse.ArgumentParser) -> None:
    reading = parser.add_argument_group(
        "reading FILE", "Headers may be in English or Portuguese and in other units, as in 'h (cm)'."
    )
    reading.add_argument(
        "--sheet", help="name or number of the sheet (default: the one with the columns needed)"
    )
    reading.add_argument(
        "--decimal", choices=("comma", "point"), help="the decimal mark, to settle numbers like 1.234"
    )
    reading.add_argument("--encoding", help="of a text file that is neither Unicode nor cp1252")
    reading.add_argument(
        "--skip-invalid", action="store_true", help="run the sound rows, and list the others"
    )
    add_out(parser, report=True)
