"""A straight length of wall, in plan."""

import math
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, one_number
from thesis_tools._errors import InputError
from thesis_tools.masonry._inputs import LINE_LOAD, THICKNESS, listed

Point: TypeAlias = tuple[float, float]

TOUCHING = 1.0
"""Points closer than this, in mm, are one point."""

_SHORTEST = 20.0
_COORDINATE = Range(-1e10, 1e10, "mm")


@dataclass(frozen=True)
class Segment:
    """A wall's centre line from `start` to `end`, each (x, y) in mm, with the load of one storey.

    - ``load``: along it, slab and self-weight together, N/mm (the same as kN/m).
    - ``end_loads``: at its start and its end, N; see `opening_load`.
    - ``name``: names the wall that the segment is part of.
    """

    start: Point
    end: Point
    thickness: float = 140.0
    load: float = 0.0
    end_loads: tuple[float, float] = (0.0, 0.0)
    name: str = ""

    def __post_init__(self) -> None:
        for name, allowed, each in (
            ("start", _COORDINATE, "axis"),
            ("end", _COORDINATE, "axis"),
            ("end_loads", Range(0, np.inf, "N"), "end"),
        ):
            object.__setattr__(
                self, name, tuple(listed(name, getattr(self, name), allowed, each, 2).tolist())
            )
        object.__setattr__(self, "thickness", one_number("thickness", self.thickness, THICKNESS))
        object.__setattr__(self, "load", one_number("load", self.load, LINE_LOAD))
        if self.length == 0:
            raise InputError(f"{describe(self)} has zero length")
        if self.length < _SHORTEST:
            raise InputError(
                f"{describe(self)} is {self.length:g} mm long, but it must be at least {_SHORTEST:g} mm. "
                "Are the coordinates in m, or does a wall overshoot a junction?"
            )

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Array:
        """The unit vector from start to end."""
        return np.subtract(self.end, self.start) / self.length

    @property
    def total_load(self) -> float:
        """N."""
        return self.load * self.length + sum(self.end_loads)


def describe(segment: Segment) -> str:
    return "the segment from ({:g}, {:g}) to ({:g}, {:g})".format(*segment.start, *segment.end)


def sine_between(first: Segment, second: Segment) -> float:
    (ax, ay), (bx, by) = first.direction, second.direction
    return float(abs(ax * by - ay * bx))


def are_parallel(first: Segment, second: Segment) -> bool:
    """Within what rounding the coordinates to `TOUCHING` could explain."""
    return sine_between(first, second) <= TOUCHING * (1 / first.length + 1 / second.length)
