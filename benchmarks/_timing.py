"""What the benchmarks share. They need Linux or macOS."""

import platform
import resource
import sys
import time
from collections.abc import Callable
from importlib.metadata import version
from typing import TypeVar

Result = TypeVar("Result")


def best(job: Callable[[], Result], runs: int) -> tuple[float, Result]:
    """The shortest processor time, and the job's result."""
    times = []
    for _ in range(runs):
        start = time.process_time()
        result = job()
        times.append(time.process_time() - start)
    return min(times), result


def peak_megabytes() -> float:
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * bytes_per_unit / 1e6


def print_versions(*packages: str) -> None:
    print(f"Python {platform.python_version()},", ", ".join(f"{name} {version(name)}" for name in packages))
