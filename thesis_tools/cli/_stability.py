"""`thesis-tools stability`."""

import argparse

from thesis_tools.cli._analyses import run_analysis
from thesis_tools.your_data import analyse_building


def run(arguments: argparse.Namespace) -> int:
    return run_analysis(arguments, analyse_building)
