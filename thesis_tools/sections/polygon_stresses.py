"""The resultants of a plane of strain on a polygonal section. Shared with `columns`; no input is checked.

Seen along the strain gradient, the stress depends on one coordinate, v. Green's theorem turns the integral
over the area into one round the edges: each bit of edge carries a strip that runs across, from u = 0 to the
edge, and the strips that lie outside the concrete cancel. Each edge is cut where the strain is 0 and
eps_c2, so that Gauss's rule meets only smooth pieces of the law.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from thesis_tools._arrays import Array, Floats
from thesis_tools.materials import law_parameter, laws
from thesis_tools.sections._polygon import PolygonSection, bar_shares, geometry_of


@dataclass(frozen=True, eq=False)
class View:
    """A section seen along several directions, which are the last axis. v points along each, u to its left.

    An edge runs from (`v`, `u`), its lower end, by (`rise`, `run`). `weight` is its rise with the sign that
    Green's theorem gives it. `top` and `bottom` bound the concrete.
    """

    cos: Array
    sin: Array
    v: Array
    u: Array
    rise: Array
    run: Array
    weight: Array
    bar_v: Array
    bar_u: Array
    top: Array
    bottom: Array
    lowest_bar: Array


class Stresses:
    """A section whose concrete follows the parabola-rectangle, ready to be integrated many times.

    A plane is the `strain` at the centroid and the `curvature` (1/mm, not negative) along the direction of
    a `View`; both have the axes (planes, directions). `steel` is the area of all the bars (mm2), which may
    differ from one direction to the next.
    """

    def __init__(self, section: PolygonSection) -> None:
        concrete, steel = section.concrete, section.steel
        self.area, self.deduct_bars = section.area, section.deduct_bars
        geometry = geometry_of(section)
        edges, self.radii = np.array(geometry.edges), np.array(geometry.radii)
        self.starts, self.ends = edges[:, :2], edges[:, 2:]
        self.bars, self.shares = section.bars[:, :2] - section.centroid, bar_shares(section)
        self.peak_stress, self.fyd = float(concrete.peak_stress), float(steel.fyd)
        self.eps_c2, self.eps_cu = float(concrete.peak_strain), float(concrete.ultimate_strain)
        self.eps_su, self.elastic_strain = float(steel.ultimate_strain), self.fyd / float(steel.Es)
        self.exponent = float(law_parameter(concrete))
        self.steel_law = laws.class_b if steel.steel_class == "B" else laws.class_a
        self.rule = gauss_rule(3 if self.exponent == 2 else 5, 2)
        self.points = np.concatenate([self.starts, self.ends, self.bars])

    @cached_property
    def steel_centroid(self) -> Array:
        return self.shares @ self.bars

    @property
    def concrete_force(self) -> float:
        return self.peak_stress * self.area

    def force_limits(self, steel: Floats) -> tuple[Floats, Floats]:
        """The axial forces (N) of uniform tension and of uniform compression at rupture."""
        stretched, squashed = self._limit_stresses
        return stretched * steel, self.concrete_force + squashed * steel

    @cached_property
    def _limit_stresses(self) -> list[float]:
        return list(self.bar_stress(np.array([-self.eps_su, self.eps_c2])))

    def view(self, angle: Array) -> View:
        """`angle` is in radians, counterclockwise from x."""
        cos, sin, edges = np.cos(angle), np.sin(angle), len(self.starts)
        x, y = self.points[:, :1, None], self.points[:, 1:, None]
        v, u = x * cos + y * sin, y * cos - x * sin
        v_start, v_end, u_start, u_end = v[:edges], v[edges : 2 * edges], u[:edges], u[edges : 2 * edges]
        weight, bar_v = v_start - v_end, v[2 * edges :]
        falls = weight > 0
        u_low = np.where(falls, u_end, u_start)
        return View(
            cos=cos,
            sin=sin,
            v=np.minimum(v_start, v_end),
            u=u_low,
            rise=np.abs(weight),
            run=u_start + u_end - 2 * u_low,
            weight=weight,
            bar_v=bar_v,
            bar_u=u[2 * edges :],
            top=v_start.max(axis=0),
            bottom=v_start.min(axis=0),
            lowest_bar=bar_v.min(axis=0),
        )

    def concrete_stress(self, strain: Array) -> Array:
        """Past crushing, where only a solver's trials go, the stress stays at its last value."""
        relative = np.minimum(np.maximum(strain / self.eps_c2, 0), 1)
        return self.peak_stress * laws.parabola(relative, self.exponent)

    def bar_stress(self, strain: Array) -> Array:
        stress = self.fyd * self.steel_law(strain, self.elastic_strain)
        return stress - self.concrete_stress(strain) if self.deduct_bars else stress

    def axial_force(self, view: View, strain: Array, curvature: Array, steel: Floats) -> Array:
        _, _, area, strains = self._strips(view, strain, curvature)
        bars = self.shares[:, None, None] * self.bar_stress(strain + curvature * view.bar_v)
        return np.asarray((area * self.concrete_stress(strains)).sum(axis=(0, 1)) + steel * bars.sum(axis=0))

    def resultants(
        self, view: View, strain: Array, curvature: Array, steel: Floats
    ) -> tuple[Array, Array, Array]:
        """N, Mx and My."""
        along, u, area, strains = self._strips(view, strain, curvature)
        strips = area * self.concrete_stress(strains)
        edges = strips.sum(axis=0)
        bars = self.shares[:, None, None] * steel * self.bar_stress(strain + curvature * view.bar_v)
        times_v = (edges * view.v + (strips * along).sum(axis=0) * view.rise).sum(axis=0)
        times_v += (bars * view.bar_v).sum(axis=0)
        times_u = (strips * u).sum(axis=(0, 1)) / 2 + (bars * view.bar_u).sum(axis=0)
        force = edges.sum(axis=0) + bars.sum(axis=0)
        return force, view.sin * times_v + view.cos * times_u, view.cos * times_v - view.sin * times_u

    def _strips(self, view: View, strain: Array, curvature: Array) -> tuple[Array, Array, Array, Array]:
        """By (Gauss point, edge, plane, direction): the place along the edge, u there, area and strain."""
        low, change = strain + curvature * view.v, np.maximum(curvature * view.rise, 1e-200)
        cuts = np.ones((3, *low.shape))
        cuts[0], cuts[1] = -low, self.eps_c2 - low
        cuts[:2] = np.minimum(np.maximum(cuts[:2], 0), change) / change
        along, length = (self.rule @ cuts.reshape(3, -1)).reshape(2, len(self.rule) // 2, *low.shape)
        u = view.u + along * view.run
        return along, u, length * view.weight * u, low + along * change


@cache
def gauss_rule(rising: int, beyond: int) -> Array:
    """Turns (where the strain is 0, where it is eps_c2, 1) along an edge into Gauss points, then weights."""
    points, weights = [], []
    for piece, count in enumerate((rising, beyond)):
        start, end = np.eye(3)[piece : piece + 2]
        roots, shares = np.polynomial.legendre.leggauss(count)
        points.append(start + np.outer((1 + roots) / 2, end - start))
        weights.append(np.outer(shares / 2, end - start))
    return np.concatenate(points + weights)
