"""How long a reader waits: for each explorer's controls, for --help, and for the whole ledger.

With arguments, only the explorers whose names contain one of them are timed.
"""

import importlib
import io
import pkgutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from functools import partial

from _timing import best, print_versions
from matplotlib.figure import Figure

from thesis_tools import widgets
from thesis_tools.widgets import Explorer, Slider, Span


def explorers() -> Iterator[tuple[str, Explorer]]:
    for found in pkgutil.iter_modules(widgets.__path__):
        if not found.name.startswith("_"):
            for name, value in vars(importlib.import_module(f"thesis_tools.widgets.{found.name}")).items():
                if isinstance(value, Explorer):
                    yield f"{found.name}.{name}", value


def moves(explorer: Explorer) -> Iterator[dict[str, object]]:
    """Each control in turn, to settings not seen before, so that no cache answers for it."""
    for name, control in explorer._controls.items():
        if isinstance(control, Slider):
            near = (control.value - control.step, control.value + control.step)
            values = [value for value in near if control.low <= value <= control.high]
        elif isinstance(control, Span):
            values = [(control.low, control.high - control.step)]
        else:
            values = [value for value in control.ends if value != control.value][:2]
        yield from ({name: value} for value in values)


def plain_matplotlib() -> None:
    figure = Figure(figsize=(9, 4), layout="constrained")
    figure.subplots().plot([0, 1])
    figure.savefig(io.BytesIO(), format="png")


def waited(*arguments: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "thesis_tools", *arguments], check=True, capture_output=True)
    return time.perf_counter() - start


def report(name: str, times: Sequence[float], peer: Sequence[float]) -> None:
    median = statistics.median(times)
    ratio = median / statistics.median(peer)
    print(f"{name:42} median {median:.3f} s ({ratio:4.2f} x), slowest {max(times):.2f} s")


def main() -> None:
    print_versions("matplotlib", "numpy")
    print("The ratio is to Matplotlib saving a figure of one line, timed between the moves.")
    every_move, every_peer = [], []
    for name, explorer in explorers():
        if sys.argv[1:] and not any(part in name for part in sys.argv[1:]):
            continue
        explorer._render({})
        turns = [(partial(explorer._render, move), plain_matplotlib) for move in moves(explorer)]
        times, peer = zip(*([best(job, 1)[0] for job in turn] for turn in turns), strict=True)
        report(name, times, peer)
        every_move += times
        every_peer += peer
    report(f"all {len(every_move)} moves", every_move, every_peer)
    if sys.argv[1:]:
        return
    print(f"thesis-tools --help {min(waited('--help') for _ in range(3)):.2f} s")
    print(f"thesis-tools reproduce {waited('reproduce'):.1f} s")


if __name__ == "__main__":
    main()
