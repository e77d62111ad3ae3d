"""Stress resultants of a flat array of sections, without dimensions and without checks.

Forces are nu, moments mu about mid-depth, curvatures h/r (never negative) and depths z/h. A strain plane
is its `top` strain and its curvature. Cases lie along the last axis of every array.
"""

from dataclasses import dataclass, fields, replace
from functools import cache, cached_property
from typing import Any, Self

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, flat
from thesis_tools.materials import law_parameter, laws
from thesis_tools.sections._rectangular import RectangularSection

_RIDGE_POINTS = 17
_RIDGE_HALVINGS = 16


@dataclass(frozen=True, eq=False)
class Fibres:
    """`bar_` arrays have a row per layer: a bar's yield force, and the peak force of what it displaces.

    `top_limits` has the largest top strain at curvatures evenly spaced from 0 to `crushing_strain`.
    """

    strength: Array
    peak_strain: Array
    crushing_strain: Array
    law_parameter: Array
    elastic_strain: Array
    yield_strain: Array
    elongation: Array
    bar_depth: Array
    bar_force: Array
    bar_hole: Array
    top_limits: Array
    softens: bool
    quadratic: bool
    cold_worked: bool
    deducts: bool

    @classmethod
    def of(cls, section: RectangularSection, shape: tuple[int, ...]) -> Self:
        concrete, steel = section.concrete, section.steel
        strength = flat(concrete.peak_stress / concrete.fcd, shape)
        areas = np.array([flat(layer.area / section.area, shape) for layer in section.layers])
        peak, crushing = flat(concrete.peak_strain, shape), flat(concrete.ultimate_strain, shape)
        softens, parameter = concrete.law == "nonlinear", flat(law_parameter(concrete), shape)
        fibres = cls(
            strength=strength,
            peak_strain=peak,
            crushing_strain=crushing,
            law_parameter=parameter,
            elastic_strain=flat(steel.fyd / steel.Es, shape),
            yield_strain=flat(steel.yield_strain, shape),
            elongation=flat(steel.ultimate_strain, shape),
            bar_depth=np.array([flat(layer.depth / section.h, shape) for layer in section.layers]),
            bar_force=areas * flat(steel.fyd / concrete.fcd, shape),
            bar_hole=areas * strength,
            top_limits=np.array([peak, crushing]),
            softens=softens,
            quadratic=not softens and bool(np.all(parameter == 2)),
            cold_worked=steel.steel_class == "B",
            deducts=section.deduct_bars,
        )
        return replace(fibres, top_limits=fibres._ridge()) if softens else fibres

    def take(self, cases: Any) -> Self:
        values = ((field.name, getattr(self, field.name)) for field in fields(self))
        taken: dict[str, Any] = {name: v[..., cases] for name, v in values if isinstance(v, np.ndarray)}
        return replace(self, **taken)

    def flipped(self) -> Self:
        fibres = replace(self, bar_depth=1 - self.bar_depth)
        return replace(fibres, top_limits=fibres._ridge()) if self.softens else fibres

    def stresses_times(self, factor: float) -> Self:
        """The same sections with every stress multiplied by `factor`, at the same strains."""
        forces = {name: factor * getattr(self, name) for name in ("strength", "bar_force", "bar_hole")}
        return replace(self, **forces)

    @cached_property
    def deepest(self) -> Array:
        return np.asarray(self.bar_depth.max(axis=0))

    @property
    def symmetric(self) -> Mask:
        order = np.argsort(self.bar_depth, axis=0)
        depth, force = (np.take_along_axis(a, order, axis=0) for a in (self.bar_depth, self.bar_force))
        mirrored = np.abs(depth + depth[::-1] - 1) < 1e-12
        return np.asarray(np.all(mirrored & (np.abs(force - force[::-1]) <= 1e-12 * force), axis=0))

    @cached_property
    def squash_force(self) -> Array:
        return self.force(self.top_limits[0], 0.0)

    @property
    def tensile_force(self) -> Array:
        return self.force(-self.elongation, 0.0)

    def top_limit(self, curvature: Array) -> Array:
        """The largest top strain that a plane of that curvature may have."""
        last = len(self.top_limits) - 1
        position = np.minimum(curvature / self.crushing_strain, 1) * last
        below, cases = np.minimum(position.astype(np.intp), last - 1), np.arange(len(self.strength))
        low, high = self.top_limits[below, cases], self.top_limits[below + 1, cases]
        return np.asarray(low + (position - below) * (high - low))

    def force(self, top: Array, curvature: Floats) -> Array:
        return self._resultants(top, curvature, with_moment=False)[0]

    def forces(self, top: Array, curvature: Floats) -> tuple[Array, Array]:
        """Axial force and moment."""
        return self._resultants(top, curvature, with_moment=True)

    def axial_stiffness(self, top: Array, curvature: Floats) -> Array:
        """Slope of the axial force against the top strain."""
        spread = np.maximum(curvature, 1e-10)
        faces = self._concrete(self._relative(top)) - self._concrete(self._relative(top - spread))
        stiffness = self.strength * faces / spread
        steel_slope = laws.class_b_slope if self.cold_worked else laws.class_a_slope
        strain = self._bar_strains(top, curvature)
        bars = self.bar_force * steel_slope(strain, self.elastic_strain)
        if self.deducts:
            at = self._relative(strain), self._parameter
            slope = laws.softening_slope(*at) if self.softens else laws.parabola_and_slope(*at)[1]
            bars -= self.bar_hole / self.peak_strain * slope * (strain > 0)
        return np.asarray(stiffness + bars.sum(axis=-2))

    def _bar_strains(self, top: Array, curvature: Floats) -> Array:
        """The layers run along the last axis but one."""
        return np.asarray(top[..., None, :] - np.atleast_1d(curvature)[..., None, :] * self.bar_depth)

    def _resultants(self, top: Array, curvature: Floats, *, with_moment: bool) -> tuple[Array, Array]:
        # The curved part of the law acts from `start` to `end`; above it lies the plateau, if any.
        spread = np.maximum(curvature, 1e-100)
        end = _within_depth(top / spread)
        start = 0.0 if self.softens else _within_depth((top - self.peak_strain) / spread)
        upper = self._relative(top)
        drop, thickness = upper - self._relative(top - curvature), end - start
        points, weights = _gauss(2 if self.quadratic else 5)
        stresses = self._concrete(upper - np.multiply.outer(points, drop)).reshape(points.size, -1)
        mean, lever = (weights @ stresses).reshape(2, *drop.shape)
        force = moment = self.strength * (start + thickness * mean)
        if with_moment:
            about_top = start * start / 2 + thickness * (start * mean + thickness * lever)
            moment = force / 2 - self.strength * about_top
        steel = laws.class_b if self.cold_worked else laws.class_a
        strain = self._bar_strains(top, curvature)
        bars = self.bar_force * steel(strain, self.elastic_strain)
        if self.deducts:
            bars -= self.bar_hole * self._concrete(self._relative(strain))
        if with_moment:
            moment = moment + (bars * (0.5 - self.bar_depth)).sum(axis=-2)
        return force + bars.sum(axis=-2), moment

    @property
    def _parameter(self) -> Floats:
        return 2.0 if self.quadratic else self.law_parameter

    def _relative(self, strain: Array) -> Array:
        relative = np.maximum(strain / self.peak_strain, 0.0)
        return relative if self.softens else np.minimum(relative, 1.0)

    def _concrete(self, relative: Array) -> Array:
        if self.quadratic:
            return relative * (2 - relative)
        return (laws.softening if self.softens else laws.parabola)(relative, self.law_parameter)

    def _ridge(self) -> Array:
        """Softening concrete can make the axial force peak before the top crushes. The limit is that peak."""
        curvature = np.linspace(0, 1, _RIDGE_POINTS)[:, None] * self.crushing_strain
        limits = np.broadcast_to(self.crushing_strain, curvature.shape).copy()
        peaks_early = np.any(self.axial_stiffness(limits, curvature) <= 0, axis=1)
        curvature = curvature[peaks_early]
        top = np.broadcast_to(self.peak_strain, curvature.shape)
        step = self.crushing_strain - self.peak_strain
        for _ in range(_RIDGE_HALVINGS):
            step = step / 2
            top = top + step * (self.axial_stiffness(top + step, curvature) > 0)
        limits[peaks_early] = np.where(top + 1.5 * step >= self.crushing_strain, self.crushing_strain, top)
        return limits


def _within_depth(depth: Array) -> Array:
    return np.minimum(np.maximum(depth, 0.0), 1.0)


@cache
def _gauss(count: int) -> tuple[Array, Array]:
    """Points from 0 to 1, and a row of weights each for a mean and a first moment."""
    points, weights = np.polynomial.legendre.leggauss(count)
    points = (points + 1) / 2
    return points, np.array([weights, weights * points]) / 2
