"""Groups to compare, given as raw values or as their totals."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, one_number
from thesis_tools._errors import InputError
from thesis_tools.stats._samples import as_sample

CONFIDENCE = Range(0.5, 0.9999, mistaken_units={"percent": 0.01})
ALPHA = Range(1e-6, 0.5, mistaken_units={"percent": 0.01})
# Beyond this, squares overflow.
VALUE = Range(-1e100, 1e100)


@dataclass(frozen=True)
class Totals:
    """A sample of which only the size, the sum and the variance (over n - 1) are known."""

    n: int
    sum: float
    variance: float

    def __post_init__(self) -> None:
        n = one_number("n", self.n, Range(1, np.inf))
        if not n.is_integer():
            raise InputError(f"n = {n:g}, but it must be a whole number")
        object.__setattr__(self, "n", int(n))
        object.__setattr__(self, "sum", one_number("sum", self.sum, VALUE))
        object.__setattr__(self, "variance", one_number("variance", self.variance, Range(0, VALUE.high**2)))


Sample: TypeAlias = ArrayLike | Totals
Groups: TypeAlias = Mapping[Any, Sample] | Iterable[Sample] | pd.DataFrame
"""Samples by name, a list of samples, or a table with a column for each."""


@dataclass(frozen=True)
class Moments:
    """An entry per group. `offset` is the mean less a common origin; a group of one has variance 0."""

    names: tuple[str, ...]
    n: Array
    offset: Array
    variance: Array

    @property
    def df_within(self) -> int:
        return int(np.sum(self.n - 1))

    def pooled_variance(self) -> float:
        if self.df_within == 0:
            raise InputError("every group has one value, so there is no scatter to compare a difference with")
        if not self.variance.any():
            raise InputError(
                "every group has zero variance, so there is no scatter to compare a difference with"
            )
        return float((self.n - 1) @ self.variance / self.df_within)

    def require_own_variances(self, test: str) -> None:
        for name, n in zip(self.names, self.n, strict=True):
            if n < 2:
                raise InputError(f"group {name} has one value, but {test} needs a variance from each group")


def named(groups: Groups) -> dict[str, Sample]:
    if not isinstance(groups, Iterable) or isinstance(groups, str):
        raise InputError(f"groups = {groups!r}, but it must hold a sample for each group")
    items: list[tuple[object, Any]]
    items = list(groups.items() if isinstance(groups, Mapping | pd.DataFrame) else enumerate(groups, start=1))
    samples = {str(name): sample for name, sample in items}
    if len(samples) < len(items):
        raise InputError("two groups have the same name")
    if len(samples) < 2:
        raise InputError(f"there is {'one' if samples else 'no'} group, but a comparison needs at least 2")
    return samples


def raw(name: str, sample: Sample, purpose: str = "this") -> Array:
    if isinstance(sample, Totals):
        raise InputError(f"group {name} is given as Totals, but {purpose} needs its values")
    return as_sample(f"group {name}", sample, at_least=1, allowed=VALUE)


def moments(groups: Groups) -> Moments:
    samples = named(groups)
    n, anchors, shifts, variances = np.array([_reduce(*item) for item in samples.items()]).T
    # Subtracting before averaging keeps the last digits of values such as 1000000.4.
    return Moments(tuple(samples), n, anchors - anchors[0] + shifts, variances)


def _reduce(name: str, sample: Sample) -> tuple[float, float, float, float]:
    """The size, a typical value, the mean less that value, and the variance."""
    if isinstance(sample, Totals):
        return sample.n, sample.sum / sample.n, 0.0, sample.variance if sample.n > 1 else 0.0
    values = raw(name, sample)
    shifted = values - values[0]
    varies = not is_constant(values, values)
    return values.size, values[0], float(shifted.mean()), float(shifted.var(ddof=1)) if varies else 0.0


def is_constant(values: Array, made_from: Array) -> bool:
    """Whether `values` differ by no more than the rounding of the numbers they were made from."""
    return bool(np.ptp(values) <= 4 * np.finfo(float).eps * np.abs(made_from).max())


def matched(groups: Groups) -> Array:
    """The values of paired groups, a row per case and a column per group."""
    samples = named(groups)
    columns = {name: raw(name, sample, "pairing") for name, sample in samples.items()}
    if len({values.size for values in columns.values()}) > 1:
        sizes = ", ".join(f"group {name} has {values.size}" for name, values in columns.items())
        raise InputError(f"unmatched pairs: {sizes} value(s), but each case needs one value in every group")
    labels = [sample.index for sample in samples.values() if isinstance(sample, pd.Series)]
    if any(not index.equals(labels[0]) for index in labels):
        raise InputError(
            "unmatched pairs: the series have different indexes; align them, or pass plain arrays"
        )
    table = np.column_stack(list(columns.values()))
    if len(table) < 2:
        raise InputError("there is one pair, but a paired test needs at least 2")
    return table
