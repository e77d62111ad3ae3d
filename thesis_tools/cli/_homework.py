"""`thesis-tools homework`."""

import argparse
import sys
from pathlib import Path

from thesis_tools.cli._arguments import FILE_HELP

SUMMARY = "write a problem sheet for each student, and the lecturer's key"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "subject", metavar="SUBJECT", help="columns, punching, stability, masonry or statistics"
    )
    parser.add_argument(
        "--students", type=Path, required=True, metavar="FILE", help=f"with a column 'student': {FILE_HELP}"
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder for the sheets and the key"
    )
    parser.add_argument("--seed", default="", help="any word or number; another seed gives other problems")
    parser.add_argument(
        "--column", action="append", default=[], metavar="student=HEADER", help="where the ids are"
    )
    parser.add_argument("--sheet", help="name or number of the sheet (default: the one with the ids)")
    parser.add_argument("--encoding", help="of a text file that is neither Unicode nor cp1252")
    parser.epilog = "A student who has the package and the seed can compute the key."


def run(arguments: argparse.Namespace) -> int:
    from thesis_tools.homework import read_students, write_homework
    from thesis_tools.tables import ReadOptions, loaded

    source = loaded(sys.stdin.buffer) if arguments.students == Path("-") else arguments.students
    options = ReadOptions(column=arguments.column, sheet=arguments.sheet, encoding=arguments.encoding)
    students = read_students(source, options)
    key = write_homework(arguments.subject, students, arguments.out, arguments.seed)
    print(
        f"Wrote {len(students)} sheet(s) to {arguments.out}. The key is {key}: do not hand it out with them."
    )
    advice = "Keep the seed to yourself." if arguments.seed else "You gave no --seed, so any student can."
    print(f"A student who has the package and the seed can compute the key. {advice}")
    return 0
