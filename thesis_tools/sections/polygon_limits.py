"""Searches among the rupture planes of a polygonal section. Shared with `columns`; no input is checked.

One number, the position, runs through the pivots of NBR 6118, 17.2.2: from 0 (uniform tension) to 1 the
plane turns about A, up to 2 about B, and up to 3 (uniform compression) about C.

Angles are searched on the section scaled by its radii of gyration, where a long rectangle becomes a square
and the moment points nearly where the strain gradient does. There a moment is the complex number
My / rx + i Mx / ry, over the squash load of the concrete.
"""

from collections.abc import Callable

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools._roots import rising_root
from thesis_tools.sections.polygon_stresses import Stresses, View

Moments = np.ndarray[tuple[int, ...], np.dtype[np.complex128]]
NO_MOMENT = 1e-9
"""A scaled moment below this is rounding."""


def limit_plane(stresses: Stresses, view: View, position: Array) -> tuple[Array, Array]:
    """The strain at the centroid and the curvature of the rupture planes at those positions."""
    eps_cu, eps_c2, eps_su = stresses.eps_cu, stresses.eps_c2, stresses.eps_su
    h, d = view.top - view.bottom, view.top - view.lowest_bar
    about_a, about_c = np.minimum(position, 1), np.maximum(position - 2, 0)
    # About B, the neutral axis moves evenly from where A leaves it to the bottom.
    first_depth = d * (eps_cu / (eps_cu + eps_su))
    depth = first_depth + (position - about_a - about_c) * (h - first_depth)
    curvature = eps_cu / depth * about_a * (1 - about_c)
    top = about_a * (eps_cu + eps_su) - eps_su - about_c * (eps_cu - eps_c2)
    return top - curvature * view.top, curvature


class RuptureSearch:
    """A row of cases, each an axial `force` (N) and an area of `steel` (mm2), on one outline.

    Each search starts from the answers of the last. A force beyond the limits is taken at the limit.
    """

    def __init__(self, stresses: Stresses, force: Array, steel: Floats) -> None:
        self.stresses, self.given_force = stresses, force
        self.set_steel(steel)
        concrete = np.where(self.force > 0, self.force / self.most, 0.0)
        self.position = np.interp(concrete, [0, 0.15, 0.8, 1], [0.85, 1.05, 2, 2.95])[None]
        self.force_slope: Floats = 0.5
        self.turn: Floats = 0.0
        self.turn_slope: Floats = 1.0

    def set_steel(self, steel: Floats) -> None:
        self.steel = steel
        self.least, self.most = self.stresses.force_limits(steel)
        self.force = np.clip(self.given_force, self.least, self.most)

    @property
    def overload(self) -> Array:
        """How far each force lies beyond the limits, over the squash load of the concrete."""
        return np.abs(self.given_force - self.force) / self.stresses.concrete_force

    def planes(self, view: View) -> tuple[Array, Array]:
        """The rupture planes that carry the forces, one along each direction of the view."""
        stresses, span = self.stresses, self.most - self.least
        plane: list[Array] = []

        def excess(position: Array) -> Array:
            plane[:] = limit_plane(stresses, view, position)
            return (stresses.axial_force(view, plane[0], plane[1], self.steel) - self.force) / span

        # At a limit many planes may carry the force, as on the plateau of both laws: take the uniform one.
        start = np.where(self.force >= self.most, 3.0, np.where(self.force <= self.least, 0.0, self.position))
        self.position, self.force_slope = rising_root(
            excess, 0.0, 3.0, start=start, slope=self.force_slope, tolerance=1e-10, what="a rupture plane"
        )
        return plane[0], plane[1]

    def scaled(self, Mx: Floats, My: Floats) -> Moments:
        rx, ry = self.stresses.radii * self.stresses.concrete_force
        return np.asarray(My / rx + 1j * (Mx / ry), dtype=complex)

    def moments(self, scaled_angle: Array) -> tuple[Array, Array]:
        """Mx and My at rupture, for a gradient at that angle on the scaled section."""
        view = self.stresses.view(true_angle(self.stresses, scaled_angle))
        _, Mx, My = self.stresses.resultants(view, *self.planes(view), self.steel)
        return Mx[0], My[0]

    def centre(self) -> Moments:
        """The moment under the uniform strain that carries each force. It lies inside the contour."""
        stresses = self.stresses
        x, y = stresses.steel_centroid
        if abs(self.scaled(y, x)) * stresses.concrete_force < 1e-12:
            return np.zeros(self.force.shape, dtype=complex)

        def excess(strain: Array) -> Array:
            force = stresses.area * stresses.concrete_stress(strain) + self.steel * stresses.bar_stress(
                strain
            )
            return (force - self.force) / (self.most - self.least)

        start, ends = np.zeros(self.force.shape), (-stresses.eps_su, stresses.eps_c2)
        strain, _ = rising_root(
            excess, *ends, start=start, slope=500, tolerance=1e-12, what="a uniform strain"
        )
        bars = self.steel * stresses.bar_stress(strain)
        return self.scaled(bars * y, bars * x)

    def leave_centre(self, centre: Moments, heading: Array) -> tuple[Array, Array]:
        """How far the contour is from its `centre` at the angle `heading`, and the gradient's angle there."""
        # Bending adds a moment that does positive work, so the gradient is within 90 degrees of it.
        distance, self.turn, self.turn_slope = self._along_ray(
            centre, heading, -np.pi / 2, np.pi / 2, self.turn, self.turn_slope
        )
        return distance, heading + self.turn

    def margin(self, Mx: Floats, My: Floats) -> Array:
        """Positive where the section carries the force with these moments, and continuous through zero."""
        centre = self.centre()
        acting = self.scaled(Mx, My) - centre
        return np.asarray(self.leave_centre(centre, np.angle(acting))[0] - np.abs(acting) - self.overload)

    def utilisation(self, Mx: Array, My: Array) -> Array:
        """Acting over resisting moment. Infinite beyond the limits; NaN where the contour has no origin."""
        acting, centre = self.scaled(Mx, My), self.centre()
        heading = np.angle(acting)
        resisting, angle = self.leave_centre(centre, heading)
        if np.any(centre):
            back = heading + np.angle(-centre * np.exp(-1j * heading))
            to_contour, back_angle = self.leave_centre(centre, back)
            enclosed = (np.abs(centre) < to_contour) | (np.abs(centre) <= NO_MOMENT)
            # From the centre, the point sought lies between the origin and the ray's own direction.
            start, other = angle - heading, np.where(enclosed, back_angle, angle) - heading
            low, high = np.minimum(start, other), np.maximum(start, other)
            resisting = np.where(
                enclosed, self._along_ray(0 * centre, heading, low, high, start, 1.0)[0], np.nan
            )
        ratio = np.abs(acting) / np.maximum(resisting, NO_MOMENT)
        exhausted = (resisting <= NO_MOMENT) & (np.abs(acting) > NO_MOMENT)
        return np.where(exhausted | (self.overload > NO_MOMENT), np.inf, ratio)

    def _along_ray(
        self, origin: Moments, heading: Array, low: Floats, high: Floats, start: Floats, slope: Floats
    ) -> tuple[Array, Array, Array]:
        """Turn the gradient away from `heading` until the moment, seen from `origin`, points that way."""
        found = np.zeros(heading.shape, dtype=complex)

        def miss(turn: Array) -> Array:
            found[:] = (self.scaled(*self.moments(heading + turn)) - origin) * np.exp(-1j * heading)
            # Near a limit the contour shrinks to a point, and rounding hides the angle.
            return np.where(np.hypot(found.imag, np.minimum(found.real, 0)) > NO_MOMENT, np.angle(found), 0.0)

        first = np.full(heading.shape, start, dtype=float)
        turn, slope = rising_root(
            miss, low, high, start=first, slope=slope, tolerance=1e-7, what="a neutral axis"
        )
        return np.abs(found), turn, slope


def true_angle(stresses: Stresses, scaled_angle: Array) -> Array:
    """The direction of a gradient on the real section, from that on the scaled one."""
    rx, ry = stresses.radii
    return np.asarray(np.arctan2(np.sin(scaled_angle) / ry, np.cos(scaled_angle) / rx))


def in_batches(stresses: Stresses, job: Callable[..., Array], *cases: Array, planes: int = 1) -> Array:
    """Run `job` on slices of the rows of `cases`, small enough to stay in the cache; join the last axis."""
    size = max(4096 // (planes * len(stresses.starts)), 1)
    slices = [slice(start, start + size) for start in range(0, max(len(cases[0]), 1), size)]
    return np.concatenate([job(*(values[part] for values in cases)) for part in slices], axis=-1)
