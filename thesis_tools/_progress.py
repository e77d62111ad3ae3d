"""A progress bar for long runs, on a terminal or in a notebook."""

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 1.0


def progress(items: Iterable[_Item], doing: str, unit: str, total: int | None = None) -> Iterator[_Item]:
    """Yield `items`. The bar appears only if that takes a while, and never in a pipe or a log."""
    # A script may import ipykernel without running in one.
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    in_notebook = hasattr(shell, "kernel")
    if not (in_notebook or sys.stderr.isatty()):
        yield from items
        return
    from tqdm.auto import tqdm

    with tqdm(items, doing, total, leave=False, unit=f" {unit}", delay=_QUIET_SECONDS) as bar:
        yield from bar
