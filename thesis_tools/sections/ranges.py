"""The dimensions that a section can have, for every package that checks a user's input."""

import numpy as np

from thesis_tools._arrays import Floats, Mask
from thesis_tools._checks import Range
from thesis_tools.units import m

SIDE = Range(10, 20 * m, "mm", {"m": m})
BAR_DEPTH = Range(2, 20 * m, "mm", {"m": m})
BAR_AREA = Range(0, np.inf, "mm2")
BARS_PER_SIDE = Range(2, 100)
MOST_STEEL = 0.5
"""Where a search for steel gives up: far beyond the 8 % that can be built, to show by how much it misses."""


def steel_overflows(area: Floats, depth: Floats, b: Floats, h: Floats) -> Mask:
    """Whether a layer would cross a face even if flattened to a strip of the full width."""
    return np.asarray(area / (2 * b) > np.minimum(depth, h - depth))


def misplaced_effective_depth(d: Floats, h: Floats) -> Mask:
    return np.asarray((d < h / 2) | (d > h - BAR_DEPTH.low))


def effective_depth_complaint(name: str, d: float, h: float) -> str:
    hint = ". Is it the cover, or in another unit?" if d < h / 2 else ""
    return f"{name} = {d:g}, but with h = {h:g} it must be from {h / 2:g} to {h - BAR_DEPTH.low:g} mm{hint}"
