"""Bars of commercial diameters for a column's layout."""

import math
from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.columns.nbr6118 import GREATEST_STEEL_RATIO

DIAMETERS = (10.0, 12.5, 16.0, 20.0, 25.0, 32.0, 40.0)
"""The usual sizes of CA-50, in mm, from the thinnest that a column may have (18.4.2.1)."""
COARSE_AGGREGATE = 19.0
"""The largest size of the aggregate, in mm. Assumed: it is that of the usual brita 1."""


@dataclass(frozen=True)
class Bars:
    """`count` equal bars of that `diameter` (mm)."""

    count: int
    diameter: float

    @property
    def area(self) -> float:
        """Of all the bars, mm2."""
        return self.count * math.pi * self.diameter**2 / 4

    def __str__(self) -> str:
        return f"{self.count} φ {self.diameter:g}"


def greatest_diameter(b: float) -> float:
    """For a column whose smaller side is `b` (mm) (18.4.2.1)."""
    return b / 8


def least_clear_spacing(diameter: float) -> float:
    """Between the faces of two bars, mm (18.4.2.2)."""
    return max(20.0, diameter, 1.2 * COARSE_AGGREGATE)


def greatest_spacing(b: float) -> float:
    """Between the axes of neighbouring bars, mm (18.4.2.2)."""
    return min(2 * b, 400.0)


def spacings(places: Array) -> Array:
    """From each bar to the next round the section, mm. `places` are measured from its centre."""
    ordered = places[np.argsort(np.arctan2(places[:, 1], places[:, 0]))]
    return np.asarray(np.hypot(*(ordered - np.roll(ordered, 1, axis=0)).T))


def choose_bars(places: Array, hx: float, hy: float, steel_area: float) -> Bars | None:
    """The thinnest bars that give `steel_area` (mm2), or None if those are too thick for the section."""
    choices = (Bars(len(places), diameter) for diameter in DIAMETERS)
    bars = next((bars for bars in choices if bars.area >= steel_area), None)
    if bars is None:
        return None
    cover = (np.array([hx, hy]) / 2 - np.abs(places)).min()
    fits = (
        bars.diameter <= min(greatest_diameter(min(hx, hy)), 2 * cover)
        and spacings(places).min() - bars.diameter >= least_clear_spacing(bars.diameter)
        and bars.area <= GREATEST_STEEL_RATIO * hx * hy
    )
    return bars if fits else None
