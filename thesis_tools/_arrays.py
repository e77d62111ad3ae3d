"""Array types shared by the calculations."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Floats: TypeAlias = float | Array
"""One number, or an array of them with an entry per case."""


def unwrap(values: Floats) -> Floats:
    """Return a plain float where there is one case, so that it prints as one."""
    return float(values) if np.ndim(values) == 0 else values
