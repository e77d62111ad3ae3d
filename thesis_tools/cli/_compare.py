"""`thesis-tools compare`."""

import argparse
from functools import partial

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.your_data import analyse_samples


def run(arguments: argparse.Namespace) -> int:
    choices = {name: getattr(arguments, name) for name in ("value", "by", "paired_on", "margin", "pairs")}
    return run_analysis(arguments, partial(analyse_samples, **choices))
