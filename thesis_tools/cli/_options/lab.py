"""Arguments of `thesis-tools lab`."""

import argparse
from pathlib import Path

SUMMARY = "open JupyterLab on the start page"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "directory",
        nargs="?",
        type=Path,
        metavar="DIR",
        help="copy the notebooks here first, keeping files that exist "
        "(default: none in a checkout, else ./thesis-tools-notebooks)",
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--port", type=int, help="port on localhost (default: 8888, or the next free one)")
