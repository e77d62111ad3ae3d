"""Geometry of a section of any shape."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, one_number, whole_number
from thesis_tools._errors import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import _outline
from thesis_tools.sections.ranges import BAR_AREA, BAR_DEPTH, BARS_PER_SIDE, SIDE

_CIRCLE_SIDES = 96


@dataclass(frozen=True, eq=False, init=False)
class PolygonSection:
    """One section, bounded by the polygon `outline`, less any `holes`.

    Corners are (x, y) in mm, from any origin and in either order round the polygon. `bars` are
    (x, y, area), with the area in mm2; for plain concrete give one bar of area 0. `deduct_bars` takes out
    the concrete that the bars displace; design charts leave it in.

    Moments are taken about the `centroid` of the gross concrete, with compression positive: Mx = sum F y
    compresses the side of larger y, and My = sum F x that of larger x.
    """

    outline: Array
    bars: Array
    concrete: Concrete
    steel: Steel
    holes: tuple[Array, ...]
    _: KW_ONLY
    deduct_bars: bool

    def __init__(
        self,
        outline: ArrayLike,
        bars: ArrayLike,
        concrete: Concrete,
        steel: Steel,
        holes: Sequence[ArrayLike] = (),
        deduct_bars: bool = True,
    ) -> None:
        for name, material, kind in (("concrete", concrete, Concrete), ("steel", steel, Steel)):
            if not isinstance(material, kind) or material.shape:
                raise InputError(f"{name} must be one {kind.__name__}, not a number or an array of them")
        checked = {
            "outline": _outline.checked_ring("outline", outline),
            "holes": tuple(_outline.checked_ring(f"holes[{n}]", hole) for n, hole in enumerate(holes)),
            "bars": _outline.table_of("bars", bars, "x, y, area"),
        }
        self.__dict__.update(checked, concrete=concrete, steel=steel, deduct_bars=deduct_bars)
        _outline.check_layout(self.outline, self.holes, self.bars)
        if self.steel_area >= self.area:
            raise InputError(
                f"the bars add up to {self.steel_area:g} mm2, but the section has only {self.area:g} mm2. "
                "Is the outline in mm?"
            )

    @classmethod
    def rectangle(
        cls,
        hx: float,
        hy: float,
        *,
        cover: float | tuple[float, float],
        nx: int = 2,
        ny: int = 2,
        steel_area: float = 0.0,
        concrete: Concrete,
        steel: Steel,
        deduct_bars: bool = True,
    ) -> Self:
        """A rectangle of sides `hx` and `hy` (mm), centred on the origin, with `steel_area` (mm2) in all.

        The bars are equal and evenly spaced: `nx` along each side parallel to x and `ny` along each other
        side, corners included. `cover` (mm) runs from the faces to their centres; a pair is (in x, in y).
        """
        half = np.array([one_number("hx", hx, SIDE), one_number("hy", hy, SIDE)]) / 2
        covers = BAR_DEPTH.check("cover", cover)
        if np.shape(covers) not in ((), (2,)):
            raise InputError("cover must be one number, or a pair for x and y")
        if np.any(covers >= half):
            raise InputError(
                f"cover = {cover}, but it must be less than half of each side, {hx:g} and {hy:g} mm"
            )
        nx, ny = whole_number("nx", nx, BARS_PER_SIDE), whole_number("ny", ny, BARS_PER_SIDE)
        along_x, along_y = ([2 * bar / (count - 1) - 1 for bar in range(count)] for count in (nx, ny))
        places = [(x, y) for y in along_y for x in along_x if 1 in (abs(x), abs(y))]
        outline = half * [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        bars = _equal_bars((half - covers) * places, steel_area)
        return cls(outline, bars, concrete, steel, deduct_bars=deduct_bars)

    @classmethod
    def circle(
        cls,
        diameter: float,
        *,
        cover: float,
        count: int = 8,
        steel_area: float = 0.0,
        concrete: Concrete,
        steel: Steel,
        deduct_bars: bool = True,
    ) -> Self:
        """A circle of that `diameter` (mm), centred on the origin, with `steel_area` (mm2) in all.

        `count` equal bars are evenly spaced, the first on the x axis, with `cover` (mm) from the face to
        their centres. The outline is a polygon of 96 sides that has the area of the circle.
        """
        radius, cover = one_number("diameter", diameter, SIDE) / 2, one_number("cover", cover, BAR_DEPTH)
        if cover >= radius:
            raise InputError(f"cover = {cover:g}, but it must be less than the radius, {radius:g} mm")
        step = 2 * np.pi / _CIRCLE_SIDES
        outline = _round_a_circle(radius * np.sqrt(step / np.sin(step)), _CIRCLE_SIDES)
        places = _round_a_circle(radius - cover, whole_number("count", count, Range(3, 500)))
        return cls(outline, _equal_bars(places, steel_area), concrete, steel, deduct_bars=deduct_bars)

    @property
    def area(self) -> float:
        """Gross area, less the holes, mm2."""
        return self._area_and_centroid[0]

    @property
    def centroid(self) -> tuple[float, float]:
        """(x, y) of the centroid of the gross concrete, mm."""
        x, y = self._area_and_centroid[1]
        return float(x), float(y)

    @property
    def steel_area(self) -> float:
        """Area of all the bars, mm2."""
        return float(self.bars[:, 2].sum())

    @property
    def squash_load(self) -> float:
        """The axial force (N) under a uniform strain of eps_c2, which ends the strain domains."""
        concrete = float(self.concrete.peak_stress)
        bars = float(self.steel.stress(self.concrete.peak_strain)) - self.deduct_bars * concrete
        return concrete * self.area + bars * self.steel_area

    def with_steel_area(self, steel_area: float) -> Self:
        """The same section with `steel_area` (mm2) in all, shared among the bars as it is now.

        Bars that are all empty take equal shares.
        """
        areas = one_number("steel_area", steel_area, BAR_AREA) * bar_shares(self)
        return replace(self, bars=np.column_stack([self.bars[:, :2], areas]))

    @cached_property
    def _edges(self) -> tuple[Array, Array]:
        return _outline.directed_edges(self.outline, self.holes)

    @cached_property
    def _area_and_centroid(self) -> tuple[float, Array]:
        return _outline.area_and_centroid(*self._edges)


def bar_shares(section: PolygonSection) -> Array:
    areas = section.bars[:, 2] + (section.steel_area == 0)
    return np.asarray(areas / areas.sum())


def centred_edges(section: PolygonSection) -> tuple[Array, Array]:
    """Starts and ends of the edges, from the centroid, each with the concrete on its left."""
    starts, ends = section._edges
    return starts - section.centroid, ends - section.centroid


def _equal_bars(places: Array, steel_area: float) -> Array:
    each = one_number("steel_area", steel_area, BAR_AREA) / len(places)
    return np.column_stack([places, np.full(len(places), each)])


def _round_a_circle(radius: float, count: int) -> Array:
    angles = 2 * np.pi * np.arange(count) / count
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])
