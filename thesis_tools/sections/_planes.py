"""The strain planes that carry a given axial force, in the terms of `_fibres`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools._errors import SolverError
from thesis_tools.sections._fibres import Fibres

# A position along the strain limits runs from 0 through domain 1, domain 2, domains 3 to 4a, and domain 5.
STEEL_LIMIT_ENDS, UNIFORM_COMPRESSION = 2.0, 4.0

# A root this close takes one last Newton step, unchecked, which squares the error.
_TOLERANCE = 2e-6
_MOST_STEPS = 200
_PLAIN_NEWTON_STEPS = 12
_NUDGE = 1e-8

_Residual = Callable[..., tuple[Array, Array]]


@dataclass(frozen=True, eq=False)
class Curve:
    """Moment-curvature curves, a column per case, with the `position` on the limits at which each ends.

    `sampled_top` is `top` without the yield points.
    """

    curvature: Array
    top: Array
    moment: Array
    position: Array
    sampled_top: Array

    def take(self, cases: Any) -> Self:
        return type(self)(*(values[..., cases] for values in vars(self).values()))

    def put(self, cases: Any, other: Self) -> None:
        """Overwrite those cases with `other`."""
        for name, values in vars(self).items():
            values[..., cases] = getattr(other, name)


def limit_plane(fibres: Fibres, position: Array) -> tuple[Array, Array]:
    """Top strain and curvature at a position along the strain limits."""
    crushing, elongation, deepest = fibres.crushing_strain, fibres.elongation, fibres.deepest
    stretched_top = (position - 1) * np.where(position < 1, elongation, crushing)
    first_axis = deepest * crushing / (crushing + elongation)
    axis = first_axis + (1 - first_axis) * np.maximum(position - 2, 0)
    crushed = np.where(position < 3, crushing / axis, crushing * np.maximum(4 - position, 0))
    steel_governs = position < STEEL_LIMIT_ENDS
    curvature = np.where(steel_governs, (stretched_top + elongation) / deepest, crushed)
    return np.where(steel_governs, stretched_top, fibres.top_limit(crushed)), curvature


def limit_position(
    fibres: Fibres, force: Array, closeness: float = _TOLERANCE, guess: Array | None = None
) -> Array:
    """Where along the limits the axial force is `force`, or the nearer end."""
    if guess is None:
        corners = fibres.force(*limit_plane(fibres, np.arange(5.0)[:, None] + 0 * force))
        start = np.sum(corners[1:4] < force, axis=0)
        below, above = (corners[start + side, np.arange(force.size)] for side in (0, 1))
        force = np.clip(force, below, np.maximum(below, above))
        guess = start + (force - below) / np.maximum(above - below, 1e-300)
        low, high = start + 0.0, start + 1.0
    else:
        low, high = np.zeros(force.shape), np.full(force.shape, UNIFORM_COMPRESSION)

    def residual(fibres: Fibres, position: Array, force: Array) -> tuple[Array, Array]:
        here, behind = fibres.force(*limit_plane(fibres, np.array([position, position - _NUDGE])))
        return here - force, (here - behind) / _NUDGE

    tolerance = closeness * (np.abs(force) + fibres.bar_force.sum(axis=0))
    return _rising_root(residual, fibres, guess, low, high, tolerance, force)


def top_strain(
    fibres: Fibres, force: Array, curvature: Array, guess: Array | None = None, closeness: float = _TOLERANCE
) -> Array:
    """The top strain that carries `force` at a curvature not beyond rupture."""
    low = np.maximum(curvature * fibres.deepest - fibres.elongation, np.where(force >= 0, 0.0, -1.0))
    high = np.maximum(fibres.top_limit(curvature), low)
    if guess is None:
        guess = curvature / 2 + force / _initial_stiffness(fibres)

    def residual(fibres: Fibres, top: Array, force: Array, curvature: Array) -> tuple[Array, Array]:
        return fibres.force(top, curvature) - force, fibres.axial_stiffness(top, curvature)

    steel = fibres.bar_force.sum(axis=0) * np.minimum(curvature / fibres.elastic_strain, 1)
    tolerance = closeness * (np.abs(force) + steel)
    return _rising_root(residual, fibres, np.clip(guess, low, high), low, high, tolerance, force, curvature)


def curve(
    fibres: Fibres,
    force: Array,
    samples: int,
    *,
    graded: bool,
    closeness: float = _TOLERANCE,
    near: Curve | None = None,
) -> Curve:
    """`samples` planes from no curvature to rupture, and two more per layer for its yield points.

    `graded` crowds the planes towards the small curvatures at which a lightly loaded section cracks.
    `closeness` is the relative error in the force from which one last Newton step is trusted. `near` is
    the same curve under a similar compression, which gives better first guesses.
    """
    position = limit_position(fibres, force, closeness, near.position if near else None)
    last_top, last_curvature = limit_plane(fibres, position)
    share = np.linspace(0, 1, samples)[:, None]
    axial_strain = force / _initial_stiffness(fibres)
    if graded:
        grading = np.arcsinh(np.maximum(last_curvature / (2 * axial_strain), 1e-3))
        share = np.sinh(share * grading) / np.sinh(grading)
    curvature = share * last_curvature
    guess = near.sampled_top if near else axial_strain + (last_top - axial_strain) * share
    top = sampled_top = top_strain(fibres, force, curvature, guess, closeness)

    kink_guess, kink_curvature = _yield_points(fibres, force, top, curvature)
    top = np.concatenate([top, top_strain(fibres, force, kink_curvature, kink_guess, closeness)])
    curvature = np.concatenate([curvature, kink_curvature])
    order = np.argsort(curvature, axis=0, kind="stable"), np.arange(force.size)
    top, curvature = top[order], curvature[order]
    return Curve(curvature, top, fibres.forces(top, curvature)[1], position, sampled_top)


def _initial_stiffness(fibres: Fibres) -> Array:
    concrete = fibres.strength * fibres.law_parameter / fibres.peak_strain
    return np.asarray(concrete + fibres.bar_force.sum(axis=0) / fibres.elastic_strain)


def _yield_points(fibres: Fibres, force: Array, top: Array, curvature: Array) -> tuple[Array, Array]:
    """The planes at which each layer first passes its yield strain, each way; else the first plane."""
    depth = np.concatenate([fibres.bar_depth, fibres.bar_depth])
    strain = np.repeat([1.0, -1.0], len(fibres.bar_depth))[:, None] * fibres.yield_strain
    beyond = top[:, None] - curvature[:, None] * depth > strain
    after = np.argmax(beyond != beyond[0], axis=0)
    found, cases = after > 0, np.arange(force.size)
    low, high = curvature[np.maximum(after - 1, 0), cases], curvature[after, cases]

    def excess(trial: Array) -> Array:
        # Planes that pivot on the yielding bar do not feel its kink, so false position converges at once.
        pivoted = np.minimum(strain + trial * depth, 1.05 * fibres.crushing_strain)
        return fibres.force(pivoted, trial) - force

    at_low, at_high = excess(np.array([low, high]))
    for step in range(3):
        gap = at_low - at_high
        trial = low + (high - low) * np.clip(at_low / np.where(gap == 0, np.inf, gap), 0, 1)
        if step < 2:
            at_trial = excess(trial)
            same_side = (at_trial > 0) == (at_low > 0)
            low, at_low = np.where(same_side, trial, low), np.where(same_side, at_trial, at_low)
            high, at_high = np.where(same_side, high, trial), np.where(same_side, at_high, at_trial)
    return np.where(found, strain + trial * depth, top[0]), trial


def _rising_root(
    residual: _Residual, fibres: Fibres, x: Array, low: Array, high: Array, tolerance: Array, *data: Array
) -> Array:
    """Newton's method inside a bracket. SciPy's solvers take no slope, and this is the innermost loop."""
    roots = np.empty(x.shape)
    unsolved: Any = None
    finest = 1e-15 * (high - low)
    for step in range(_MOST_STEPS):
        value, slope = residual(fibres, x, *data)
        low, high = np.where(value < 0, x, low), np.where(value < 0, high, x)
        active: Mask = ~((np.abs(value) <= tolerance) | (high - low <= finest + 1e-15 * np.abs(x)))
        count = np.count_nonzero(active)
        newton = x - value / np.maximum(slope, 1e-100)
        trusted = (newton > low) & (newton < high)
        if step >= _PLAIN_NEWTON_STEPS and step % 2:
            trusted &= ~active
        x = np.where(trusted, newton, np.where(active, (low + high) / 2, x))
        if count == 0 or (x.size > 200 and count < x.size / 2):
            roots[... if unsolved is None else unsolved] = x
            if count == 0:
                return roots
            left = np.nonzero(active)
            unsolved = left if unsolved is None else tuple(index[left] for index in unsolved)
            fibres = fibres.take(left[-1])
            x, low, high, tolerance, finest, *rest = (
                np.broadcast_to(values, active.shape)[left]
                for values in (x, low, high, tolerance, finest, *data)
            )
            data = tuple(rest)
    raise SolverError(f"no convergence on the strain plane at {count} point(s)")
