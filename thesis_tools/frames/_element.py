"""The beam-column: exact for a constant axial force, with shear deformation by Engesser's theory.

A bar has eight deformations: its stretch, its twist, the two end slopes from the chord in each
bending plane, and the drift of the chord along y and z. `compression` is the mean axial force.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from thesis_tools._arrays import Array
from thesis_tools.frames._model import Bars, Loading

STRETCH, TWIST, SLOPES, DRIFTS = 0, 1, slice(2, 6), slice(6, 8)


def local_compatibility(length: Array) -> Array:
    """Deformations per unit end movement in local axes, as (bar, deformation, end, direction)."""
    matrix = np.zeros((len(length), 8, 2, 6))
    for deformation, direction in ((STRETCH, 0), (TWIST, 3), (6, 1), (7, 2)):
        matrix[:, deformation, :, direction] = (-1, 1)
    for end in (0, 1):
        matrix[:, 2 + end] = -matrix[:, 6] / length[:, None, None]
        matrix[:, 4 + end] = -matrix[:, 7] / length[:, None, None]
        matrix[:, 2 + end, end, 5] = 1
        matrix[:, 4 + end, end, 4] = -1
    return matrix


def compatibility(bars: Bars, nodes: int) -> sparse.csr_array:
    """The sparse map from the movements of all nodes to the deformations of all bars."""
    count = len(bars.length)
    values = (local_compatibility(bars.length).reshape(count, 32, 3) @ bars.axes).ravel()
    dofs = (6 * bars.ends[:, :, None] + np.arange(6)).reshape(count, 1, 12).astype(np.int32)
    starts = np.arange(0, values.size + 1, 12, dtype=np.int32)
    matrix = sparse.csr_array((values, np.repeat(dofs, 8, axis=1).ravel(), starts), (8 * count, 6 * nodes))
    # In an orthogonal frame most entries are zero; dropping them also uncouples the factorisation.
    matrix.eliminate_zeros()
    return matrix


def _stability_function(z: Array) -> Array:
    """(1 - u cot u) / u**2 for z = u**2, continued to tension (z < 0). It is 1/3 at zero."""
    result = 1 / 3 + z * (1 / 45 + z * (2 / 945 + z * (1 / 4725 + z * 2 / 93555)))
    # Close to zero the closed form cancels, and the series above is exact to rounding.
    for chosen, tangent in ((z > 0.01, np.tan), (z < -0.01, np.tanh)):
        u = np.sqrt(np.abs(z[chosen]))
        result[chosen] = (1 - u / tangent(u)) / z[chosen]
    return result


def _bending(length: Array, rigidity: Array, shear: Array, compression: Array) -> tuple[Array, Array, Array]:
    """End moment per unit slope at the near and the far end, and per unit uniform load with both fixed."""
    shear_reserve = 1 - compression * shear
    z = compression * length**2 / (4 * rigidity * shear_reserve)
    function = _stability_function(z)
    single_curvature = 2 * rigidity / length * (1 - z * function)
    double_curvature = 1 / (length * function / (2 * rigidity) + 2 * shear / length)
    near, far = (double_curvature + single_curvature) / 2, (double_curvature - single_curvature) / 2
    return near, far, length**2 * function / (4 * shear_reserve)


def _point_load_moments(bars: Bars, compression: Array, loading: Loading) -> Array:
    """Fixed-end moments as (load, plane, end), by solving for a joint under each load."""
    loaded = loading.point_bars
    position = np.clip(loading.point_positions, 1e-9, 1 - 1e-9)[:, None]
    left, right = position * bars.length[loaded, None], (1 - position) * bars.length[loaded, None]
    axial = compression[loaded, None]
    section = bars.bending_rigidity[loaded], bars.shear_flexibility[loaded], axial
    (near_left, far_left, _), (near_right, far_right, _) = _bending(left, *section), _bending(right, *section)
    sway_left, sway_right = (near_left + far_left) / left, (near_right + far_right) / right
    to_deflect = (2 * sway_left - axial) / left + (2 * sway_right - axial) / right
    turn_per_deflection = (sway_left - sway_right) / (near_left + near_right)
    deflection = loading.point_forces[:, 1:] / (to_deflect - (sway_left - sway_right) * turn_per_deflection)
    moments = [far_left * turn_per_deflection - sway_left, far_right * turn_per_deflection + sway_right]
    return np.stack(moments, axis=-1) * deflection[:, :, None]


@dataclass(frozen=True, eq=False)
class BarLaw:
    """The force of each deformation under given axial forces, with hinges condensed out."""

    bars: Bars
    diagonal: Array  # (bar, deformation)
    carry_over: Array  # (bar, plane): moment at one end per unit slope at the other
    near: Array
    far: Array
    uniform_load_moment: Array
    bowing_compression: Array

    @classmethod
    def of(cls, bars: Bars, compression: Array, bowing: bool = True) -> "BarLaw":
        bowing_compression = compression if bowing else np.zeros_like(compression)
        near, far, load_moment = _bending(
            bars.length[:, None], bars.bending_rigidity, bars.shear_flexibility, bowing_compression[:, None]
        )
        hinges = bars.hinges
        hinged = hinges[:, :, 0] | hinges[:, :, 1]
        held_end = near - np.divide(far**2, near, out=np.zeros_like(near), where=hinged)
        diagonal = np.empty((len(bars.length), 8))
        diagonal[:, STRETCH] = bars.axial_rigidity / bars.length
        twists_freely = bars.released[:, 0, 0] | bars.released[:, 1, 0]
        diagonal[:, TWIST] = bars.torsional_rigidity / bars.length * ~twists_freely
        diagonal[:, SLOPES] = (held_end[:, :, None] * ~hinges).reshape(-1, 4)
        diagonal[:, DRIFTS] = (-compression / bars.length)[:, None]
        return cls(bars, diagonal, far * ~hinged, near, far, load_moment, bowing_compression)

    def matrix(self) -> sparse.csr_array:
        beside = np.zeros_like(self.diagonal)
        beside[:, [2, 4]] = self.carry_over
        bands: Array = np.stack([beside.ravel(), self.diagonal.ravel(), beside.ravel()])
        return sparse.diags_array(bands, offsets=[-1, 0, 1], shape=(beside.size, beside.size)).tocsr()

    def forces(self, deformations: Array) -> Array:
        forces = self.diagonal * deformations
        forces[:, 2:6:2] += self.carry_over * deformations[:, 3:6:2]
        forces[:, 3:6:2] += self.carry_over * deformations[:, 2:6:2]
        return forces

    def fixed_end_moments(self, loading: Loading) -> Array:
        """As (bar, plane, end), before any hinge is released."""
        moments: Array = (self.uniform_load_moment * loading.uniform[:, 1:])[:, :, None] * np.array(
            [-1.0, 1.0]
        )
        if len(loading.point_bars):
            from_points = _point_load_moments(self.bars, self.bowing_compression, loading)
            np.add.at(moments, loading.point_bars, from_points)
        return moments

    def hinge_turns(self, moments: Array) -> Array:
        """The turn of each hinge that frees it of `moments`; both as (bar, plane, end)."""
        hinges, turns = self.bars.hinges, np.zeros_like(moments)
        near, far = self.near[:, :, None], self.far[:, :, None]
        other_hinged = hinges[:, :, ::-1]
        np.divide(-moments, near, out=turns, where=hinges & ~other_hinged)
        return np.divide(
            far * moments[:, :, ::-1] - near * moments,
            near**2 - far**2,
            out=turns,
            where=hinges & other_hinged,
        )

    def moments(self, slopes: Array) -> Array:
        """End moments for the slopes of the bar's own ends; both as (bar, plane, end)."""
        return self.near[:, :, None] * slopes + self.far[:, :, None] * slopes[:, :, ::-1]

    def load_forces(self, loading: Loading) -> Array:
        """The force of each deformation when the nodes are held and the bar carries its loads."""
        moments = self.fixed_end_moments(loading)
        if self.bars.released.any():
            moments = (moments + self.moments(self.hinge_turns(moments))) * ~self.bars.hinges
        forces = np.zeros_like(self.diagonal)
        forces[:, SLOPES] = moments.reshape(-1, 4)
        return forces


def span_reactions(bars: Bars, loading: Loading) -> Array:
    """Local end forces of each bar's loads on simple supports, as (bar, end, component)."""
    reactions = np.repeat(-loading.uniform[:, None, :] * bars.length[:, None, None] / 2, 2, axis=1)
    shares = np.column_stack([1 - loading.point_positions, loading.point_positions])
    np.add.at(reactions, loading.point_bars, -shares[:, :, None] * loading.point_forces[:, None, :])
    return reactions


def own_buckling_load(bars: Bars) -> Array:
    """The compression at which each bar buckles between its two nodes, with those held still."""
    hinge_count = bars.hinges.sum(axis=2)
    z = np.where(hinge_count == 0, np.pi**2, np.pi**2 / 4)
    propped = hinge_count == 1
    if propped.any():
        # tan u = u / (1 + s u**2), s being the shear flexibility; a contraction on its first branch.
        s = (4 * bars.bending_rigidity * bars.shear_flexibility / bars.length[:, None] ** 2)[propped]
        u = np.full(s.shape, 4.4934)
        for _ in range(20):
            u = np.pi + np.arctan(u / (1 + s * u**2 / 4))
        z[propped] = u**2 / 4
    euler = 4 * z * bars.bending_rigidity / bars.length[:, None] ** 2
    loads: Array = (euler / (1 + euler * bars.shear_flexibility)).min(axis=1)
    return loads
