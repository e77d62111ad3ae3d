"""Checks shared by the stability calculations."""

from numbers import Integral

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, reject
from thesis_tools._errors import InputError
from thesis_tools.units import m

HEIGHT = Range(0.5 * m, 1000 * m, "mm", {"m": m})
LOAD = Range(0, np.inf, "N")


def whole_number(name: str, value: object, least: int) -> int:
    if not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{name} = {value!r}, but it must be a whole number, at least {least}")
    return int(value)


def floor_levels(z: ArrayLike) -> Array:
    levels = np.atleast_1d(HEIGHT.check("z", z))
    if levels.ndim != 1 or levels.size == 0:
        raise InputError(f"z has shape {levels.shape}, but it must list one height per floor")
    below = np.r_[0.0, levels[:-1]]
    complaint = (
        "{} = {:g} mm is not above the floor before it, at {:g} mm; list the floors from the lowest up"
    )
    reject(levels <= below, "z", complaint.format, levels, below)
    return levels


def per_floor(name: str, values: ArrayLike, allowed: Range, z: Array) -> Array:
    """`values` with an entry for each level of `z`; one number stands for every floor."""
    checked = allowed.check(name, values)
    if np.shape(checked) not in ((), z.shape):
        raise InputError(f"{name} has shape {np.shape(checked)}, but there are {len(z)} floors")
    return np.broadcast_to(checked, z.shape)
