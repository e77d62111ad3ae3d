"""A column of cells, held so that each different cell is looked at once."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Mask


class Cells:
    """The `distinct` cells of a column, and for each row one of the `codes`, which points to its cell."""

    def __init__(self, distinct: list[str], codes: NDArray[np.intp]) -> None:
        self.distinct, self.codes = distinct, codes

    @staticmethod
    def of(cells: Sequence[str]) -> "Cells":
        column = Gatherer(typed_only=False)
        column.add(cells)
        return column.cells()

    def __getitem__(self, row: int) -> str:
        return self.distinct[int(self.codes[row])]

    def rows(self) -> list[str]:
        return list(map(self.distinct.__getitem__, self.codes.tolist()))

    def where(self, holds: Callable[[str], object]) -> Mask:
        return np.fromiter(map(holds, self.distinct), bool, len(self.distinct))[self.codes]

    def changed(self, change: Callable[[str], str]) -> "Cells":
        changed = Cells.of(list(map(change, self.distinct)))
        return Cells(changed.distinct, changed.codes[self.codes])

    def only(self, rows: Mask) -> "Cells":
        kept, codes = np.unique(self.codes[rows], return_inverse=True)
        return Cells([self.distinct[code] for code in kept.tolist()], codes)

    def fill(self, rows: slice, cell: str) -> None:
        """Leaves cells in `distinct` that are doubled or no longer used, until `tidied`."""
        self.codes[rows] = len(self.distinct)
        self.distinct.append(cell)

    def tidied(self) -> "Cells":
        return Cells.of(self.rows())

    @cached_property
    def typed(self) -> str:
        """The cells that are not stored as numbers, a line each, for a pattern to search at once."""
        return "\n".join([cell for cell in self.distinct if type(cell) is str])


class Gatherer:
    """Builds `Cells` a batch at a time. In text, where the cells are `typed_only`, it also strips them."""

    def __init__(self, *, typed_only: bool) -> None:
        self._typed_only = typed_only
        self._known: dict[Any, int] = defaultdict(count().__next__)
        self._codes: list[int] = []

    def add(self, cells: Sequence[str]) -> None:
        # A stored 1.234 and a typed one are equal as text, but need not be as numbers.
        keys: Iterable[Hashable] = cells if self._typed_only else zip(map(type, cells), cells, strict=True)
        self._codes += map(self._known.__getitem__, keys)

    def cells(self) -> Cells:
        codes = np.array(self._codes, dtype=np.intp)
        if not self._typed_only:
            return Cells([cell for _, cell in self._known], codes)
        cells = Cells(list(self._known), codes)
        return cells if list(map(str.strip, cells.distinct)) == cells.distinct else cells.changed(str.strip)
