"""The resultants of a polygonal section and their tangent. Shared with `columns`; no input is checked.

The concrete is integrated in the strips of `polygon_stresses`, with v along the strain gradient and u across
it. Newton's method asks for a dozen planes at a time, where NumPy's cost is in the number of calls and not in
the arithmetic. So all that is linear in a plane is tabulated once, and then found by one matrix product.

Without units: strains are over eps_c2, lengths over the radii of gyration, and forces over the squash load of
the concrete. A plane is a row of (strain at the centroid, its gradient along x, that along y). The resultants
are a row of (N, My, Mx), in the order that does work on those strains.
"""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.materials import law_parameter, laws
from thesis_tools.sections._polygon import PolygonSection, bar_shares, geometry_of, is_doubly_symmetric
from thesis_tools.sections.polygon_stresses import gauss_rule

# NumPy takes these a third more quickly than plain numbers.
_ZERO, _ONE, _TINY = np.array(0.0), np.array(1.0), np.array(1e-150)
# Takes (1, cos, sin) to the matrix that turns (1, v, u) into (1, x, y).
_TURN = np.array([np.diag([1.0, 0, 0]), np.diag([0, 1, 1]), [[0, 0, 0], [0, 0, 1], [0, -1, 0]]]).reshape(3, 9)
# Over a strip from u = 0 to its edge, the mean of u is half of that at the edge, and that of u^2 a third.
_ACROSS_A_STRIP = 1 / np.array([[1, 1, 2], [1, 1, 2], [2, 2, 3], [1, 1, 2]])


def _along_an_edge() -> Array:
    """What is linear both in an edge, (1, x0, y0, x1, y1), and in a plane followed by its (1, cos, sin).

    That is four threes: the strain, v and u at the start of the edge; their changes along it; what the strain
    at the start lacks to reach each cut (0, eps_c2, and beyond either end); and its change, once for each.
    """
    (one, x, y), none = np.eye(3), np.zeros(3)
    # Traces of strain and of gradient, so that a plane with neither is compressed and has a direction.
    strain = [one, x, y, 1e-50 * one, 1e-100 * x, 1e-100 * y]
    at_a_point = np.array([strain, [*4 * [none], x, y], [*4 * [none], y, -x]])
    start, end = at_a_point @ np.eye(5)[[0, 1, 2]], at_a_point @ np.eye(5)[[0, 3, 4]]
    unit = np.outer(np.eye(6)[3], np.eye(5)[0])
    to_the_cuts = [cut * unit - start[0] for cut in (0, 1, 1e30)]
    tables = np.concatenate([start, end - start, to_the_cuts, 3 * [end[0] - start[0]]])
    return tables.transpose(0, 2, 1).copy()


_ALONG_AN_EDGE = _along_an_edge()


class Tangent:
    """A section whose bars add up to `steel` (mm2), ready for Newton's method."""

    def __init__(self, section: PolygonSection, steel: float) -> None:
        concrete, geometry = section.concrete, geometry_of(section)
        self.radii, self.eps_c2 = geometry.radii, float(concrete.peak_strain)
        peak_stress, fyd = float(concrete.peak_stress), float(section.steel.fyd)
        self.concrete_force = peak_stress * geometry.area
        self.softens, self._parameter = concrete.law == "nonlinear", float(law_parameter(concrete))
        self.crushing = float(concrete.ultimate_strain) / self.eps_c2
        self.tearing = float(section.steel.ultimate_strain) / self.eps_c2
        self.yielding = fyd / float(section.steel.Es) / self.eps_c2
        self._rule = gauss_rule(3 if self._parameter == 2 else 5, 5 if self.softens else 2)

        (rx, ry), (x, y) = geometry.radii, geometry.centroid
        edges = np.array([(1, x0 / rx, y0 / ry, x1 / rx, y1 / ry) for x0, y0, x1, y1 in geometry.edges])
        self.corners, self._edges = edges[:, :3], (edges @ _ALONG_AN_EDGE).reshape(-1, 6)
        self._across_a_strip = _ACROSS_A_STRIP * (-rx * ry / geometry.area)

        self.bars = np.array([(1, (bx - x) / rx, (by - y) / ry) for bx, by, _ in section.bars.tolist()])
        self._class_b, self._deduct_bars = section.steel.steel_class == "B", section.deduct_bars
        self._concrete_over_steel = peak_stress / fyd
        self._elastic_strain = np.array(self.yielding)
        omega = steel * fyd / self.concrete_force
        self.steel_stiffness, self.doubly_symmetric = omega / self.yielding, is_doubly_symmetric(section)
        self._bar_forces = self.bars * (bar_shares(section) * omega)[:, None]
        self._bar_stiffness = (self._bar_forces[:, :, None] * self.bars[:, None]).reshape(-1, 9)

    def response(self, planes: Array) -> tuple[Array, Array]:
        """The resultants, and their derivatives by the strains, for each row of `planes`."""
        count = len(planes)
        known = np.empty((6, count))
        known[:3], known[3] = planes.T, 1.0
        angle = np.arctan2(known[2], known[1])
        np.cos(angle, known[4])
        np.sin(angle, known[5])
        edges = self._edges.dot(known).reshape(12, -1)
        cuts = np.minimum(np.maximum(edges[6:9] / (edges[9:] + _TINY), _ZERO), _ONE)
        # The axes are now Gauss point, and edge by plane. A length has the sign of the edge's rise.
        rule = self._rule.dot(cuts)
        along, length = rule[: len(rule) // 2], rule[len(rule) // 2 :]
        points = edges[:3, None] + along * edges[3:6, None]
        area = length * points[2] * np.abs(edges[4])
        stress, modulus = self._concrete(points[0])

        # One product gives both: the tangent in its first three rows, and the resultants in the last.
        points[0] = 1.0
        weights = np.empty((4, *area.shape))
        np.multiply(points, area * modulus, weights[:3])
        np.multiply(area, stress, weights[3])
        both = weights.reshape(4, -1, count).transpose(2, 0, 1) @ points.reshape(3, -1, count).T
        turn = known[3:].T.dot(_TURN).reshape(count, 3, 3)
        both = (both * self._across_a_strip) @ turn

        stress, modulus = self._steel(planes.dot(self.bars.T))
        stiffness = turn.transpose(0, 2, 1) @ both[:, :3]
        stiffness += modulus.dot(self._bar_stiffness).reshape(count, 3, 3)
        return both[:, 3] + stress.dot(self._bar_forces), stiffness

    def strain_ratio(self, planes: Array) -> Array:
        """For each plane, the largest of the strains at the three pivots, each over its limit."""
        concrete, bars = self.corners.dot(planes.T), self.bars.dot(planes.T)
        top, bottom = concrete.max(axis=0), concrete.min(axis=0)
        # A law that softens finds its own limit under near-uniform strain, and needs no pivot C.
        at_c = (bottom + (top - bottom) / self.crushing) * (not self.softens)
        return np.asarray(np.max([-bars.min(axis=0) / self.tearing, top / self.crushing, at_c], axis=0))

    def pivot_rows(self) -> Array:
        """The strain ratio is the largest product of these with a plane. The bars' rows come first.

        Only for a law with a plateau and a `doubly_symmetric` section, whose extreme strains mirror.
        """
        at_b = 1 / self.crushing
        at_c = np.array((1, 2 * at_b - 1, 2 * at_b - 1))
        return np.concatenate((self.bars / -self.tearing, self.corners * at_b, self.corners * at_c))

    def _concrete(self, strain: Array) -> tuple[Array, Array]:
        """Stress and modulus, in compression. Past crushing, where only trials go, the stress stays put."""
        if self.softens:
            within = np.minimum(np.maximum(strain, _ZERO), self.crushing)
            slope = laws.softening_slope(within, self._parameter) * (strain <= self.crushing)
            return laws.softening(within, self._parameter), slope
        return laws.parabola_and_slope(np.minimum(strain, _ONE), self._parameter)

    def _steel(self, strain: Array) -> tuple[Array, Array]:
        """Stress and modulus over fyd, less those of the concrete that a bar displaces."""
        if self._class_b:
            real = strain * self.eps_c2, self._elastic_strain * self.eps_c2
            stress, modulus = laws.class_b(*real), laws.class_b_slope(*real) * self.eps_c2
        else:
            elastic = self._elastic_strain
            stress, modulus = laws.class_a(strain, elastic), laws.class_a_slope(strain, elastic)
        if self._deduct_bars:
            displaced, share = self._concrete(strain), (strain >= _ZERO) * self._concrete_over_steel
            return stress - share * displaced[0], modulus - share * displaced[1]
        return stress, modulus
