"""Whether the numbers of one row are a statistic of some others."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array


def _deviation(values: Array) -> float:
    return float(values.std(ddof=1))


def _variation(values: Array) -> float:
    return _deviation(values) / (float(values.mean()) or np.nan)


STATISTICS: dict[str, Sequence[Callable[[Array], float | np.floating]]] = {
    "mean": [np.mean],
    "total": [np.sum],
    "standard deviation": [_deviation, np.std],
    "coefficient of variation": [_variation, lambda values: 100 * _variation(values)],
    "variance": [lambda values: _deviation(values) ** 2, np.var],
    "median": [np.median],
    "greatest": [np.max],
    "least": [np.min],
    "count": [len],
}
"""Each in the forms that a spreadsheet may give it."""


class Agreement(NamedTuple):
    """A row equals this `statistic` of others. `chance` is how often a row of data would do so.

    It has `more_digits` than they have if, like a computed value, it was not rounded as they were.
    """

    statistic: str
    chance: float
    more_digits: bool


def agreements(row: Array, others: Array, statistics: Iterable[str]) -> list[Agreement]:
    """The `statistics` that `row` equals in two thirds of its columns, to the digits that it shows."""
    pairs = [(value, values[np.isfinite(values)]) for value, values in zip(row, others.T, strict=True)]
    columns = [(float(value), values) for value, values in pairs if np.isfinite(value) and values.size > 1]
    found = (_agreement(name, form, columns) for name in statistics for form in STATISTICS[name])
    return [agreement for agreement in found if agreement]


def _agreement(
    name: str, statistic: Callable[[Array], float | np.floating], columns: list[tuple[float, Array]]
) -> Agreement | None:
    chance, misses, telling, more_digits = 1.0, 0, False, False
    for value, values in columns:
        own, usual = _decimals(value), max(map(_decimals, values[:20].tolist()))
        # A total or a deviation is far from the data, so it may be rounded more coarsely and still be told.
        outside = not values.min() <= value <= values.max()
        tolerance = 0.51 * 10.0 ** -(own if outside else max(own, min(usual, own + 1))) + 1e-9 * abs(value)
        if not abs(statistic(values) - value) <= tolerance:
            # A row of totals may repeat the top's height or sway, but it would add up equal loads.
            if np.ptp(values) == 0 or (misses := misses + 1) > len(columns) / 3:
                return None
        elif spread := max(_deviation(values), abs(value - float(values.mean()))):
            telling, more_digits = True, more_digits or own > usual
            chance *= min(1.0, 2 * tolerance / spread)
    return Agreement(name, chance, more_digits) if telling else None


def _decimals(value: float) -> int:
    return len(f"{value:.9f}".rstrip("0").partition(".")[2])
