"""Array types shared by the calculations."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Floats: TypeAlias = float | Array
"""One number, or an array of them with an entry per case."""
Names: TypeAlias = str | NDArray[np.str_]
"""One name, or an array of them with an entry per case."""


def unwrap(values: Floats) -> Floats:
    """Return a plain float where there is one case, so that it prints as one."""
    return float(values) if isinstance(values, float) or np.ndim(values) == 0 else values


def either(condition: bool | Mask, if_true: Floats, if_false: Floats) -> Floats:
    """As `np.where`, but ten times quicker on one case, and then a plain number."""
    if isinstance(condition, bool):
        return if_true if condition else if_false
    return np.where(condition, if_true, if_false)


def flat(values: Floats, shape: tuple[int, ...]) -> Array:
    """One entry per case of that shape, in a row."""
    return np.full(shape, values, dtype=float).ravel()


def shaped_names(names: NDArray[np.str_], shape: tuple[int, ...]) -> Names:
    """Give the last axis that shape; a plain string where there is one case."""
    names = names.reshape(names.shape[:-1] + shape)
    return str(names) if names.ndim == 0 else names
