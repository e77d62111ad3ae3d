"""`thesis-tools punching`."""

import argparse
from functools import partial

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.your_data import analyse_slabs


def run(arguments: argparse.Namespace) -> int:
    choices = {
        "edition": arguments.edition,
        "proposals": arguments.proposal,
        "stud_diameter": arguments.design,
    }
    return run_analysis(arguments, partial(analyse_slabs, **choices))
