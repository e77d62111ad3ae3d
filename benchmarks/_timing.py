"""What the benchmarks share. They need Linux or macOS."""

import platform
import resource
import sys
import time
from collections.abc import Callable
from importlib.metadata import version
from typing import Any, TypeVar

Result = TypeVar("Result")
ACCURACY = 0.005


def best(job: Callable[[], Result], runs: int) -> tuple[float, Result]:
    """The shortest processor time, and the job's result."""
    times = []
    for _ in range(runs):
        start = time.process_time()
        result = job()
        times.append(time.process_time() - start)
    return min(times), result


def race(
    ours: Callable[[], Any], peers: dict[str, Callable[[], Any]], error: Callable[[Any], float], rounds: int
) -> None:
    """Time us and each setting of a peer in turns, so that a busy machine slows both alike.

    Each runs twice in its turn, because the first run finds the processor's caches filled by the other.
    A setting runs only once if it cannot count: it is too coarse, or twice as slow as one that is not.
    """
    rows, fastest = {}, float("inf")
    for name, theirs in peers.items():
        ours()
        our_time, (their_time, result) = best(ours, 1)[0], best(theirs, 1)
        if (off := error(result)) <= ACCURACY and their_time < 2 * fastest:
            for _ in range(rounds - 1):
                our_time, their_time = min(our_time, best(ours, 2)[0]), min(their_time, best(theirs, 2)[0])
            fastest = min(fastest, their_time)
        rows[name] = their_time, our_time, off
    counted = min((name for name in rows if rows[name][2] <= ACCURACY), key=rows.get, default=None)
    for name, (their_time, our_time, off) in rows.items():
        print(
            f"  {name:66} {1e3 * their_time:8.1f} ms, ours {1e3 * our_time:6.2f} ms: "
            f"{their_time / our_time:5.1f} times, off by {off:6.2%}{'  <- counts' if name == counted else ''}"
        )


def peak_megabytes() -> float:
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * bytes_per_unit / 1e6


def print_versions(*packages: str) -> None:
    print(f"Python {platform.python_version()},", ", ".join(f"{name} {version(name)}" for name in packages))
