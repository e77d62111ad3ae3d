"""Checks on a sample."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range
from thesis_tools._errors import InputError


def as_sample(name: str, values: ArrayLike, *, at_least: int = 2, allowed: Range = FINITE) -> Array:
    sample = np.atleast_1d(allowed.check(name, values))
    if sample.ndim != 1:
        raise InputError(f"{name} has shape {sample.shape}, but it must be one-dimensional")
    if sample.size < at_least:
        raise InputError(f"{name} has {sample.size} value(s), but at least {at_least} are needed")
    return sample


def column_of(table: pd.DataFrame, name: str) -> "pd.Series[Any]":
    if name not in table.columns:
        raise InputError(f"there is no column {name!r}; the table has {', '.join(map(str, table.columns))}")
    return table[name]


def label_numbers(name: str, labels: ArrayLike, size: int) -> tuple[NDArray[np.intp], list[str]]:
    """The number of each value's label, counted in order of first appearance, and the labels as text."""
    given = np.asarray(labels, dtype=object).ravel()
    if given.size != size or pd.isna(given).any():
        raise InputError(f"{name} must have a label for each of the {size} values")
    numbers, names = pd.factorize(given.astype(str))
    return numbers, [str(label) for label in names]
