"""Time and memory of Gass's four-storey models, building included. Run: python benchmarks/gass_2015.py

Exits 1 if a model takes a second or the process 500 MB. It needs Linux or macOS.
"""

import sys
from functools import partial

from _timing import best, peak_megabytes, print_versions

from thesis_tools.studies.gass_2015 import SECTIONS, Case, build

REPEATS = 3
MOST_SECONDS, MOST_MEGABYTES = 1.0, 500.0


def solve_four_load_cases(section: str) -> int:
    frame = build(4, section).frame
    for case in ("G", "Q", "W0", "W90"):
        frame.linear(case)
    return frame.unknowns


def p_delta(section: str) -> None:
    build(4, section).frame.p_delta(Case(4, section, 1, 90).loads)


def main() -> int:
    print_versions("numpy", "scipy")
    print(f"CPU time, best of {REPEATS}; {peak_megabytes():.0f} MB before the first model")
    linear = {section: best(partial(solve_four_load_cases, section), REPEATS)[0] for section in SECTIONS}
    memory = peak_megabytes()
    for section, seconds in linear.items():
        print(
            f"{section}: {solve_four_load_cases(section)} unknowns; build and solve G, Q and both winds "
            f"{seconds:.2f} s; build and P-Delta {best(partial(p_delta, section), REPEATS)[0]:.2f} s"
        )
    print(f"Peak memory of the process: {memory:.0f} MB linear, {peak_megabytes():.0f} MB with P-Delta")
    return int(max(linear.values()) >= MOST_SECONDS or memory >= MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
