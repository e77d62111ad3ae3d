"""Geometry of a rectangular section."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property, reduce
from typing import Self

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, check_fields, common_shape, reject
from thesis_tools._errors import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections.ranges import (
    BAR_AREA,
    BAR_DEPTH,
    SIDE,
    effective_depth_complaint,
    misplaced_effective_depth,
    steel_overflows,
)


@dataclass(frozen=True, eq=False)
class BarLayer:
    """Bars of total `area` (mm2) at one `depth` (mm) below the top face."""

    area: Floats
    depth: Floats

    def __post_init__(self) -> None:
        check_fields(self, area=BAR_AREA, depth=BAR_DEPTH)


@dataclass(frozen=True, eq=False)
class RectangularSection:
    """A section of width `b` and depth `h` (mm, h in the plane of bending), or an array of them.

    A positive moment compresses the top face, from which the depths of the `layers` are measured.
    `deduct_bars` takes out the concrete that the bars displace; design charts leave it in.
    """

    b: Floats
    h: Floats
    layers: Sequence[BarLayer]
    concrete: Concrete
    steel: Steel
    _: KW_ONLY
    deduct_bars: bool = True

    def __post_init__(self) -> None:
        check_fields(self, b=SIDE, h=SIDE)
        object.__setattr__(self, "layers", tuple(self.layers))
        if not self.layers:
            raise InputError("layers is empty; for plain concrete give one layer of area 0")
        _ = self.shape
        for number, layer in enumerate(self.layers):
            name = f"layers[{number}]"
            reject(
                layer.depth >= self.h,
                f"{name}.depth",
                "{} = {:g}, but it must be less than h = {:g}".format,
                layer.depth,
                self.h,
            )
            reject(
                steel_overflows(layer.area, layer.depth, self.b, self.h),
                f"{name}.area",
                "{} = {:g} mm2 does not fit inside the section at depth {:g} mm".format,
                layer.area,
                layer.depth,
            )

    @classmethod
    def symmetric(
        cls,
        *,
        b: Floats,
        h: Floats,
        d: Floats,
        steel_area: Floats,
        concrete: Concrete,
        steel: Steel,
        deduct_bars: bool = True,
    ) -> Self:
        """Half of `steel_area` (mm2) at the effective depth `d` (mm) and half at h - d."""
        h, d = SIDE.check("h", h), BAR_DEPTH.check("d", d)
        half = BAR_AREA.check("steel_area", steel_area) / 2
        common_shape(h=np.shape(h), d=np.shape(d))
        reject(misplaced_effective_depth(d, h), "d", effective_depth_complaint, d, h)
        return cls(b, h, (BarLayer(half, h - d), BarLayer(half, d)), concrete, steel, deduct_bars=deduct_bars)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        layers = {
            f"layers[{number}].{name}": np.shape(getattr(layer, name))
            for number, layer in enumerate(self.layers)
            for name in ("area", "depth")
        }
        return common_shape(
            b=np.shape(self.b),
            h=np.shape(self.h),
            concrete=self.concrete.shape,
            steel=self.steel.shape,
            **layers,
        )

    @property
    def area(self) -> Floats:
        """Gross area, mm2."""
        return self.b * self.h

    @property
    def inertia(self) -> Floats:
        """Gross second moment of area in the plane of bending, mm4."""
        return self.b * self.h**3 / 12

    @property
    def steel_area(self) -> Floats:
        """Area of all the layers, mm2."""
        return sum(layer.area for layer in self.layers)

    @property
    def steel_inertia(self) -> Floats:
        """Second moment of the layers' areas about mid-depth, mm4."""
        return sum(layer.area * (layer.depth - self.h / 2) ** 2 for layer in self.layers)

    @property
    def effective_depth(self) -> Floats:
        """Depth of the deepest layer, mm."""
        return unwrap(reduce(np.maximum, (np.asarray(layer.depth) for layer in self.layers)))

    @property
    def unit_force(self) -> Floats:
        """b h fcd, in N: an axial force over this is nu."""
        return self.area * self.concrete.fcd

    @property
    def unit_moment(self) -> Floats:
        """b h^2 fcd, in N.mm: a moment over this is mu."""
        return self.unit_force * self.h

    @property
    def mechanical_ratio(self) -> Floats:
        """omega = As fyd / (b h fcd), with As the area of all the layers."""
        return self.steel_area * self.steel.fyd / self.unit_force

    def with_steel_area(self, steel_area: Floats) -> Self:
        """The same section with `steel_area` (mm2) in all, shared among the layers as it is now.

        Layers that are all empty take equal shares.
        """
        steel_area = BAR_AREA.check("steel_area", steel_area)
        common_shape(section=self.shape, steel_area=np.shape(steel_area))
        shared = zip(layer_shares(self), self.layers, strict=True)
        return replace(self, layers=[BarLayer(share * steel_area, layer.depth) for share, layer in shared])

    def with_mechanical_ratio(self, omega: Floats) -> Self:
        """`with_steel_area` for the area that gives that `mechanical_ratio`."""
        omega = Range(0, np.inf).check("omega", omega)
        common_shape(section=self.shape, omega=np.shape(omega))
        return self.with_steel_area(omega * self.unit_force / self.steel.fyd)

    def flipped(self) -> Self:
        """The same section upside down, which is how it resists negative moments."""
        return replace(self, layers=[BarLayer(layer.area, self.h - layer.depth) for layer in self.layers])


def layer_shares(section: RectangularSection) -> list[Floats]:
    empty = np.equal(section.steel_area, 0)
    total = section.steel_area + empty * len(section.layers)
    return [(layer.area + empty) / total for layer in section.layers]


def require_carried(axial_force: Floats, least: Floats, most: Floats) -> None:
    rounding = 1e-9 * (most - least)
    beyond = (axial_force < least - rounding) | (axial_force > most + rounding)
    complaint = "{} = {:g}, but the section carries only from {:g} to {:g} N".format
    reject(beyond, "axial_force", complaint, axial_force, least, most)
