"""Reading 3,000 and 30,000 rows, and reading and checking as many slabs, beside pandas reading the same file.

With --analyse it also predicts the columns, which is slow. The slabs go through public names only, so that
`PYTHONPATH=<another checkout> python spreadsheets.py --slabs` times an earlier release.
"""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
from _timing import best, peak_megabytes, print_versions

from thesis_tools import InputError, columns, tables
from thesis_tools.studies.leite_2019 import database
from thesis_tools.your_data import analyse_columns, analyse_slabs

SIZES = (3000, 30_000)


def column_tests(rows: int) -> pd.DataFrame:
    tests = database().sample(rows, replace=True, random_state=0)
    tests = tests[[wanted.name for wanted in columns.COLUMN_TESTS]]
    # Distinct values, so that nothing is gained by converting a repeated cell once.
    loads = (tests["P_exp_kN"] + np.arange(rows) * 1e-4).round(4)
    return tests.assign(specimen=[f"P{n}" for n in range(rows)], P_exp_kN=loads)


def slabs(rows: int) -> pd.DataFrame:
    rng = np.random.default_rng(0)
    ranges = {
        "c1_cm": (25, 60),
        "c2_cm": (25, 60),
        "d_cm": (14, 25),
        "fck_MPa": (25, 50),
        "rho_pct": (0.5, 1.8),
    }
    ranges |= {"F_kN": (200, 900), "M1_kNm": (0, 80), "M2_kNm": (0, 80)}
    names = {
        "name": [f"P{n}" for n in range(rows)],
        "position": rng.choice(["interior", "edge", "corner"], rows),
    }
    return pd.DataFrame(names | {name: rng.uniform(*ends, rows).round(2) for name, ends in ranges.items()})


def beside_pandas(doing: str, job: Callable[[], object], path: Path) -> None:
    is_csv = path.suffix == ".csv"
    ours, _ = best(job, 5 if is_csv else 1)
    peak = peak_megabytes()
    read = (lambda: pd.read_csv(path, sep=";", decimal=",")) if is_csv else lambda: pd.read_excel(path)
    peer, _ = best(read, 5 if is_csv else 1)
    print(
        f"{path.name:18} {doing:16} {ours:6.3f} s ({ours / peer:5.1f} x pandas); process peak {peak:.0f} MB"
    )


def measure(path: Path) -> None:
    if path.name.startswith("slabs"):
        beside_pandas("read and check", lambda: analyse_slabs(path), path)
        return
    beside_pandas("read", lambda: tables.read(path, columns.COLUMN_TESTS), path)
    if "--analyse" in sys.argv and path.suffix == ".csv":
        print(f"{path.name:18} {'read and predict':16} {best(lambda: analyse_columns(path), 1)[0]:6.3f} s")


def refusal(what: str, content: bytes) -> None:
    def refused() -> str:
        try:
            analyse_slabs(content)
        except InputError as error:
            return str(error)
        return "not refused"

    seconds, message = best(refused, 1)
    print(f"{what}: {seconds:.2f} s to say that {message}")


def main() -> None:
    print_versions("pandas", "openpyxl")
    kinds = [("slabs", slabs, "csv"), ("columns", column_tests, "csv"), ("columns", column_tests, "xlsx")]
    with tempfile.TemporaryDirectory() as folder:
        for name, table, suffix in kinds[:1] if "--slabs" in sys.argv else kinds:
            for rows in SIZES:
                path = Path(folder, f"{name}-{rows}.{suffix}")
                tables.write_table(table(rows), path, decimal_comma=True)
                print(
                    subprocess.check_output([sys.executable, __file__, path, *sys.argv[1:]], text=True),
                    end="",
                )
    refusal("1,100,000 rows", b"interior;30;30;16;30;1;380\n" * 1_100_000)
    refusal("31,000,000 cells", (b"1;" * 100 + b"\n") * 310_000)


if __name__ == "__main__":
    measure(Path(sys.argv[1])) if sys.argv[1:] and not sys.argv[1].startswith("--") else main()
