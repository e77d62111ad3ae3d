"""Checks shared by the masonry calculations."""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.units import GPa, cm, kPa, m

STOREY_HEIGHT = Range(1 * m, 10 * m, "mm", {"m": m, "cm": cm})
LINE_LOAD = Range(0, 5000, "N/mm (the same as kN/m)", {"N/m": 1e-3})
THICKNESS = Range(50, 2 * m, "mm", {"m": m, "cm": cm})
MODULUS = Range(200, 1e5, "MPa", {"GPa": GPa, "kPa": kPa, "Pa": 1e-6})
POISSON = Range(0, 0.5)
SHEAR_STRENGTH = Range(0.01, 5, "MPa", {"kPa": kPa})
MATERIAL_FACTOR = Range(1, 5)
POSITIVE = Range(1e-9, np.inf)


def listed(name: str, values: object, allowed: Range, each: str, size: int | None = None) -> Array:
    """A one-dimensional array with a value for `each` thing, of which there may have to be `size`."""
    checked = np.atleast_1d(allowed.check(name, values))
    if checked.ndim != 1 or checked.size == 0 or size not in (None, checked.size):
        count = "" if size is None else f", {size} in all"
        raise InputError(f"{name} has shape {checked.shape}, but it must list one value per {each}{count}")
    return checked
