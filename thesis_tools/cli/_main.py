"""Parses the command line and turns errors into exit codes."""

import argparse
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

from thesis_tools import InputError, SolverError, __version__
from thesis_tools.cli import _options


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command. 0: done; 1: a ledger row or a solver failed; 2: bad input."""
    arguments = _parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A Windows pipe may be unable to encode a specimen's name.
        sys.stdout.reconfigure(errors="replace")
    try:
        # Imported only now, so that --help does not wait for pandas and SciPy.
        code: int = importlib.import_module(f"thesis_tools.cli._{arguments.command}").run(arguments)
        sys.stdout.flush()
    except InputError as error:
        print(*(f"thesis-tools: {problem}" for problem in error.problems), sep="\n", file=sys.stderr)
        return 2
    except SolverError as error:
        print(f"thesis-tools: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has left; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return code


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="thesis-tools", description="Open the workbook, or run its analyses.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for module in pkgutil.iter_modules(_options.__path__):
        options = importlib.import_module(f"{_options.__name__}.{module.name}")
        command = commands.add_parser(
            module.name, help=options.SUMMARY, description=options.SUMMARY, allow_abbrev=False
        )
        options.add_arguments(command)
    return parser
