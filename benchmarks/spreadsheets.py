"""Time and memory of reading and analysing 3,000 and 30,000 columns, beside pandas reading the same file."""

import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd
from _timing import best, peak_megabytes, print_versions

from thesis_tools.studies.leite_2019 import database
from thesis_tools.tables import write_table
from thesis_tools.tables._reader.table import read
from thesis_tools.your_data import analyse_columns
from thesis_tools.your_data._fields import COLUMNS


def write_tests(rows: int, path: Path) -> None:
    tests = database().sample(rows, replace=True, random_state=0)
    tests = tests[[field.name for field in COLUMNS]].assign(specimen=[f"P{n}" for n in range(rows)])
    # Distinct values, so that nothing is gained by converting a repeated cell once.
    tests["P_exp_kN"] = (tests["P_exp_kN"] + [n * 1e-4 for n in range(rows)]).round(4)
    write_table(tests, path, decimal_comma=True)


def measure(path: Path) -> None:
    analysing, _ = best(lambda: analyse_columns(path), 1)
    peak = peak_megabytes()
    reading, _ = best(lambda: read(path, COLUMNS), 2)
    is_csv = path.suffix == ".csv"
    peer, _ = best(lambda: pd.read_csv(path, sep=";", decimal=",") if is_csv else pd.read_excel(path), 2)
    print(
        f"{path.name:11} read {reading:5.2f} s ({reading / peer:4.1f} x pandas); "
        f"read and analyse {analysing:5.2f} s; process peak {peak:.0f} MB"
    )


def main() -> None:
    print_versions("pandas", "openpyxl")
    with tempfile.TemporaryDirectory() as folder:
        for suffix in ("csv", "xlsx"):
            for rows in (3000, 30_000):
                write_tests(rows, path := Path(folder, f"{rows}.{suffix}"))
                print(subprocess.check_output([sys.executable, __file__, path], text=True), end="")


if __name__ == "__main__":
    measure(Path(sys.argv[1])) if sys.argv[1:] else main()
