"""Parses the command line and turns errors into exit codes."""

import argparse
import importlib
import io
import os
import sys
import textwrap
from collections.abc import Sequence

from thesis_tools import InputError, SolverError, __version__
from thesis_tools.cli._arguments import Parser, columns_help

# Each has a module, `_<name>.py`, with its SUMMARY, add_arguments(parser) and run(arguments), and inputs() if
# it reads declared columns. A module imports the calculations inside its functions, so that --help answers at
# once.
COMMANDS = (
    "lab",
    "reproduce",
    "columns",
    "design",
    "punching",
    "stability",
    "compare",
    "homework",
)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command. 0: done; 1: a ledger row or a solver failed; 2: bad input."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A Windows pipe may be unable to encode a specimen's name.
        sys.stdout.reconfigure(errors="replace")
    try:
        arguments = _parser().parse_args(argv)
        code: int = arguments.run(arguments)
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
    parser = Parser(prog="thesis-tools", description="Open the workbook, or run its analyses.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in COMMANDS:
        module = importlib.import_module(f"thesis_tools.cli._{name}")
        command = commands.add_parser(
            name, help=module.SUMMARY, description=textwrap.fill(module.SUMMARY, 78)
        )
        module.add_arguments(command)
        paragraphs = [textwrap.fill(command.epilog or "", 78), columns_help(name)]
        command.epilog = "\n\n".join(filter(None, paragraphs))
        command.set_defaults(run=module.run)
    return parser
