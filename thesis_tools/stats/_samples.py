"""Checks on a sample."""

import numpy as np
from numpy.typing import ArrayLike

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
