"""`thesis-tools columns`."""

import argparse
from functools import partial

from thesis_tools import InputError
from thesis_tools.cli._analyses import deliver_analysis, run_analysis
from thesis_tools.cli._output import check_destinations
from thesis_tools.columns import Assumptions
from thesis_tools.your_data import analyse_columns
from thesis_tools.your_data._database import analyse_database


def run(arguments: argparse.Namespace) -> int:
    options = {"fy": arguments.fy, "stiffness_factor": arguments.stiffness_factor}
    assumptions = Assumptions(**{name: value for name, value in options.items() if value is not None})
    if arguments.file is not None:
        if arguments.no_duplicates:
            raise InputError("--no-duplicates applies to Leite's database only, not to a FILE")
        return run_analysis(arguments, partial(analyse_columns, assumptions=assumptions))
    if any((arguments.sheet, arguments.decimal, arguments.encoding, arguments.skip_invalid)):
        raise InputError("--sheet, --decimal, --encoding and --skip-invalid need a FILE")
    check_destinations(arguments)
    return deliver_analysis(arguments, analyse_database(assumptions, duplicates=not arguments.no_duplicates))
