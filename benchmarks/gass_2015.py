"""Time and memory of Gass's four-storey models, building included. Run: python benchmarks/gass_2015.py

Exits 1 if a model takes a second or the process 500 MB. It needs Linux or macOS.
"""

import platform
import resource
import sys
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import scipy

from thesis_tools.studies.gass_2015 import SECTIONS, Case, build

REPEATS = 3
MOST_SECONDS, MOST_MEGABYTES = 1.0, 500.0


def best_time(job: Callable[[], object]) -> float:
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def peak_megabytes() -> float:
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * bytes_per_unit / 1e6


def solve_four_load_cases(section: str) -> int:
    frame = build(4, section).frame
    for case in ("G", "Q", "W0", "W90"):
        frame.linear(case)
    return frame.unknowns


def p_delta(section: str) -> None:
    build(4, section).frame.p_delta(Case(4, section, 1, 90).loads)


def main() -> int:
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, SciPy {scipy.__version__}")
    print(f"CPU time, best of {REPEATS}; {peak_megabytes():.0f} MB before the first model")
    linear = {section: best_time(partial(solve_four_load_cases, section)) for section in SECTIONS}
    memory = peak_megabytes()
    for section, seconds in linear.items():
        print(
            f"{section}: {solve_four_load_cases(section)} unknowns; build and solve G, Q and both winds "
            f"{seconds:.2f} s; build and P-Delta {best_time(partial(p_delta, section)):.2f} s"
        )
    print(f"Peak memory of the process: {memory:.0f} MB linear, {peak_megabytes():.0f} MB with P-Delta")
    return int(max(linear.values()) >= MOST_SECONDS or memory >= MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
