"""The options that commands share. Only the standard library is imported, so that --help answers at once."""

import argparse
from pathlib import Path
from typing import Any

from thesis_tools import InputError

FILE_HELP = "a .csv, .tsv, .txt, .xlsx, .xls or .ods file, or - for standard input"
READING = ("sheet", "decimal", "encoding", "skip_invalid", "column", "set", "ignore", "translate")
"""The options that are also the fields of `ReadOptions`."""


class Parser(argparse.ArgumentParser):
    """Refuses an option that takes one value and is given two, where argparse would keep the last."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter)
        for action in (None, "store"):
            self.register("action", action, _Once)


class _Once(argparse.Action):
    def __call__(
        self, parser: Any, namespace: argparse.Namespace, values: Any, option: str | None = None
    ) -> None:
        seen = vars(namespace).setdefault("seen", {})
        if seen.setdefault(self.dest, values) != values:
            raise InputError(
                f"{option} is given twice, as {seen[self.dest]} and {values}, but it takes one value"
            )
        setattr(namespace, self.dest, values)


def columns_help(command: str) -> str:
    """The columns of FILE, written by `make docs` from the declarations, which are slow to import."""
    path = Path(__file__).with_name("inputs") / f"{command}.txt"
    return path.read_text(encoding="utf-8") if path.exists() else ""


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
        "reading FILE", "Headers may be in English or Portuguese, in any unit: 'h (cm)'."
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
    repeated = {
        "--column": (
            "NAME=HEADER",
            "say which header holds a column, as in 'd_mm=Slab depth'; "
            "a header with no unit is in the unit that ends NAME",
        ),
        "--set": ("NAME=VALUE", "give every row a value, as in position=interior"),
        "--ignore": ("HEADER", "only pass this column through"),
        "--translate": ("NAME:OLD=NEW", "replace cells of a column, as in shape:k=circular,q=square"),
    }
    for option, (form, text) in repeated.items():
        reading.add_argument(
            option, action="append", default=[], metavar=form, help=f"{text} (may be repeated)"
        )
    add_out(parser, report=True)
