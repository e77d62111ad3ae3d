"""Walls that are bonded together, with their junctions and interfaces."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations
from numbers import Integral
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError
from thesis_tools.masonry._plan import Ends, as_segments, components, connected_sets, redraw
from thesis_tools.masonry._segment import Point, Segment, are_parallel

_NUMERALS = {"C": 100, "XC": 90, "L": 50, "XL": 40, "X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


class Side(NamedTuple):
    """One end of a segment: its place in `WallGroup.segments`, and 0 for the start or 1 for the end."""

    segment: int
    end: int


class InterfacePlace(NamedTuple):
    """Where an interface is: at `point`, on the start (0) or the end (1) of the segment of that number."""

    segment: int
    end: int
    point: Point
    bonded: bool


@dataclass(frozen=True)
class WallGroup:
    """Bonded segments with no closed loop. `repeats` counts the copies of the group in a floor.

    The segments are redrawn from junction to junction and numbered from 1, in the order given.
    Junctions take Roman numerals, and interface "I-2" is the vertical plane between junction I and
    segment 2: a corner has two and a T has three. A wall is a bonded run of segments in one line.
    """

    segments: Sequence[Segment]
    name: str = "G1"
    repeats: int = 1
    cuts: tuple[str, ...] = ()
    _drawn_ends: list[Ends] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.repeats, Integral) or self.repeats < 1:
            raise InputError(f"repeats = {self.repeats!r}, but it must be a whole number, at least 1")
        segments, ends = redraw(as_segments(self.segments))
        object.__setattr__(self, "segments", tuple(segments))
        object.__setattr__(self, "_drawn_ends", ends)
        object.__setattr__(self, "cuts", tuple(dict.fromkeys(self.cuts)))
        for interface in self.cuts:
            check_choice("interface", interface, self.interfaces)

    def cut(self, interface: str) -> "WallGroup":
        """The group with that interface left unbonded. Every name of a junction or interface stays."""
        return replace(self, cuts=(*self.cuts, interface))

    @property
    def interfaces(self) -> tuple[str, ...]:
        """By junction, then by segment; those that were cut are included."""
        return tuple(self._sides)

    @property
    def places(self) -> dict[str, InterfacePlace]:
        """Where each interface is, and whether the cuts have left it bonded to another wall."""
        return {
            name: InterfacePlace(side.segment + 1, side.end, self._point(side), bool(self._neighbours(side)))
            for name, side in self._sides.items()
        }

    @property
    def junctions(self) -> dict[str, Point]:
        return {name.split("-")[0]: self._point(side) for name, side in self._sides.items()}

    @property
    def walls(self) -> dict[str, tuple[int, ...]]:
        """The numbers of each wall's segments. An unnamed wall is called after them, such as "G1 2+4"."""
        return {name: tuple(place + 1 for place in places) for name, places in self._runs.items()}

    @property
    def length(self) -> float:
        """Of all the centre lines of one copy, mm."""
        return sum(segment.length for segment in self.segments)

    def _point(self, side: Side) -> Point:
        segment = self.segments[side.segment]
        return (segment.start, segment.end)[side.end]

    @cached_property
    def _sides(self) -> dict[str, Side]:
        junctions = [sides for sides in _by_node(self._drawn_ends).values() if len(sides) > 1]
        return {
            f"{_roman(number)}-{side.segment + 1}": side
            for number, sides in enumerate(junctions, start=1)
            for side in sides
        }

    @cached_property
    def _ends(self) -> list[Ends]:
        """The nodes that hold each segment: a cut end has a node to itself."""
        ends, spare = np.array(self._drawn_ends), np.max(self._drawn_ends) + 1
        for number, interface in enumerate(self.cuts):
            ends[self._sides[interface]] = spare + number
        return [(start, end) for start, end in ends.tolist()]

    @cached_property
    def _bonded(self) -> dict[int, list[Side]]:
        return _by_node(self._ends)

    def _neighbours(self, side: Side) -> list[Side]:
        """The other segment ends that are bonded to this one."""
        return [other for other in self._bonded[self._ends[side.segment][side.end]] if other != side]

    def _links(self) -> list[Ends]:
        return [(a.segment, b.segment) for sides in self._bonded.values() for a, b in combinations(sides, 2)]

    @cached_property
    def _parts(self) -> np.ndarray:
        """A label per segment, shared by those that the cuts have left bonded."""
        return components(self._links(), len(self.segments))

    @cached_property
    def _runs(self) -> dict[str, list[int]]:
        in_line = [(a, b) for a, b in self._links() if are_parallel(self.segments[a], self.segments[b])]
        labels = components(in_line, len(self.segments))
        runs = [np.flatnonzero(labels == label).tolist() for label in range(labels.max() + 1)]
        given = [next(filter(None, (self.segments[place].name for place in run)), "") for run in runs]
        uses = Counter(given)
        return {
            name
            if name and uses[name] == 1
            else f"{name or self.name} {'+'.join(str(p + 1) for p in run)}": run
            for name, run in zip(given, runs, strict=True)
        }

    @cached_property
    def _beyond(self) -> Array:
        """(interface, segment): 1 where the segment hangs from the junction through that interface."""
        hanging = np.zeros((len(self._sides), len(self.segments)))
        for row, side in enumerate(self._sides.values()):
            pending = [side] if self._neighbours(side) else []
            while pending:
                segment, end = pending.pop()
                hanging[row, segment] = 1
                pending += self._neighbours(Side(segment, 1 - end))
        return hanging

    @cached_property
    def _interface_thickness(self) -> Array:
        return np.array([self.segments[side.segment].thickness for side in self._sides.values()])


def wall_groups(plan: Iterable[Segment]) -> tuple[WallGroup, ...]:
    """Sort a plan into groups G1, G2, ... of segments whose centre lines touch or cross.

    An opening is a gap between segments. A closed loop, or two walls that overlap, is an error.
    """
    sets = connected_sets(as_segments(plan))
    return tuple(WallGroup(segments, f"G{number}") for number, segments in enumerate(sets, start=1))


def _by_node(ends: list[Ends]) -> dict[int, list[Side]]:
    sides = defaultdict(list)
    for segment, nodes in enumerate(ends):
        for end, node in enumerate(nodes):
            sides[node].append(Side(segment, end))
    return dict(sides)


def _roman(number: int) -> str:
    numeral = ""
    for letters, value in _NUMERALS.items():
        count, number = divmod(number, value)
        numeral += letters * count
    return numeral
