"""Geometry of a section of any shape."""

import math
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
        _check_materials(concrete, steel)
        outline = _outline.checked_ring("outline", outline)
        rings = tuple(_outline.checked_ring(f"holes[{n}]", hole) for n, hole in enumerate(holes))
        bars = _outline.table_of("bars", bars, "x, y, area")
        _outline.check_layout(outline, rings, bars)
        self.__dict__.update(concrete=concrete, steel=steel, holes=rings, deduct_bars=deduct_bars)
        self._keep(outline, bars, _outline.measure(outline, rings))

    def _keep(self, outline: Array, bars: Array, geometry: _outline.Geometry) -> None:
        """Store a layout that is known to be sound."""
        outline.flags.writeable = bars.flags.writeable = False
        self.__dict__.update(outline=outline, bars=bars, _geometry=geometry)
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
        x, y = one_number("hx", hx, SIDE) / 2, one_number("hy", hy, SIDE) / 2
        covers = BAR_DEPTH.check("cover", cover)
        if not isinstance(covers, float) and covers.shape != (2,):
            raise InputError("cover must be one number, or a pair for x and y")
        cover_x, cover_y = (covers, covers) if isinstance(covers, float) else covers
        if cover_x >= x or cover_y >= y:
            raise InputError(
                f"cover = {cover}, but it must be less than half of each side, {hx:g} and {hy:g} mm"
            )
        nx, ny = whole_number("nx", nx, BARS_PER_SIDE), whole_number("ny", ny, BARS_PER_SIDE)
        each = one_number("steel_area", steel_area, BAR_AREA) / (2 * nx + 2 * ny - 4)
        bars = [
            ((x - cover_x) * (2 * column / (nx - 1) - 1), (y - cover_y) * (2 * row / (ny - 1) - 1), each)
            for row in range(ny)
            for column in (range(nx) if row in (0, ny - 1) else (0, nx - 1))
        ]
        _check_materials(concrete, steel)
        # These bars cannot lie outside, and checking that would take half as long as solving a column.
        section, geometry = cls.__new__(cls), _outline.centred_rectangle(x, y)
        section.__dict__.update(concrete=concrete, steel=steel, holes=(), deduct_bars=deduct_bars)
        section.__dict__.update(_doubly_symmetric=True)
        section._keep(np.array([edge[:2] for edge in geometry.edges]), np.array(bars), geometry)
        return section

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
        each = one_number("steel_area", steel_area, BAR_AREA) / len(places)
        return cls(outline, [(x, y, each) for x, y in places], concrete, steel, deduct_bars=deduct_bars)

    @property
    def area(self) -> float:
        """Gross area, less the holes, mm2."""
        return geometry_of(self).area

    @property
    def centroid(self) -> tuple[float, float]:
        """(x, y) of the centroid of the gross concrete, mm."""
        return geometry_of(self).centroid

    @property
    def steel_area(self) -> float:
        """Area of all the bars, mm2."""
        return math.fsum(self.bars[:, 2].tolist())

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
    def _doubly_symmetric(self) -> bool:
        edges, bars = np.array(geometry_of(self).edges), self.bars - (*self.centroid, 0)
        # A mirror also reverses an edge.
        return all(
            _outline.same_rows(edges, edges[:, [2, 3, 0, 1]] * (x, y, x, y))
            and _outline.same_rows(bars, bars * (x, y, 1))
            for x, y in ((-1, 1), (1, -1))
        )


def geometry_of(section: PolygonSection) -> _outline.Geometry:
    geometry: _outline.Geometry = vars(section)["_geometry"]
    return geometry


def is_doubly_symmetric(section: PolygonSection) -> bool:
    """Whether the concrete and the bars are symmetric about both axes through the centroid."""
    return section._doubly_symmetric


def bar_shares(section: PolygonSection) -> Array:
    total, count = section.steel_area, len(section.bars)
    return section.bars[:, 2] / total if total else np.full(count, 1 / count)


def _check_materials(concrete: object, steel: object) -> None:
    for name, material, kind in (("concrete", concrete, Concrete), ("steel", steel, Steel)):
        if not isinstance(material, kind) or material.shape:
            raise InputError(f"{name} must be one {kind.__name__}, not a number or an array of them")


def _round_a_circle(radius: float, count: int) -> Array:
    angles = 2 * np.pi * np.arange(count) / count
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])
