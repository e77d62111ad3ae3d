"""Lima's suggestion of an amplifier that changes with the height. It is in no standard."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice, one_number
from thesis_tools.stability._inputs import floor_levels


def amplifiers_by_height(z: ArrayLike, gamma_z: float, *, applied_to: str = "increase") -> Array:
    """An amplifier for the storey below each level of `z` (mm), from the lowest up.

    Lima (2001), 3.9.4: "1.2 gamma-z" in the lowest quarter of the height and "0.8 gamma-z" in the highest.
    A storey belongs to the quarter that holds its mid-height (*assumed*). The text has two readings:

    - "increase": 1 + 1.2 (gamma-z - 1). This is *inferred*, and it follows her Tables D.5 to D.14.
    - "whole": 1.2 gamma-z, as written. High up it gives less than first order while gamma-z is under 1.25.

    >>> amplifiers_by_height([3000, 6000, 9000, 12000], 1.2).round(2).tolist()
    [1.24, 1.2, 1.2, 1.16]
    """
    check_choice("applied_to", applied_to, ("increase", "whole"))
    levels, coefficient = floor_levels(z), one_number("gamma_z", gamma_z, Range(1, np.inf))
    mid_height = (levels - np.diff(levels, prepend=0.0) / 2) / levels[-1]
    # Rounded, so that a storey exactly on a boundary falls on the same side in any unit: the safer one.
    share = mid_height.round(9)
    factor = np.select([share <= 0.25, share > 0.75], [1.2, 0.8], default=1.0)
    amplifiers: Array = 1 + factor * (coefficient - 1) if applied_to == "increase" else factor * coefficient
    return amplifiers
