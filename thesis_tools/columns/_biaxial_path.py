"""Equilibrium of a pinned column that bends both ways, followed from no load until it fails.

The unknowns are three strains at each station along the column. They must balance N, N (ex + wx) and
N (ey + wy), where the deflections w come from the curvatures by Numerov's rule. Newton's method solves for
them and the load together, while the strains of the busiest station are pushed on. That passes a limit
point, where the load itself cannot be pushed on.

Without units: strains are over eps_c2, lengths across the section over its radii of gyration, and forces
over the squash load of the concrete. Moments are ordered (My, Mx), as the eccentricities are (ex, ey).
"""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools._errors import SolverError
from thesis_tools.columns._curves import CURVES
from thesis_tools.columns.nbr6118 import GAMMA_F3
from thesis_tools.sections import PolygonSection
from thesis_tools.sections.polygon_limits import RuptureSearch
from thesis_tools.sections.polygon_stresses import Stresses

SEGMENTS = 24
_LOAD_TOLERANCE, _BALANCE_TOLERANCE = 2e-4, 1e-4
_FIRST_STEP, _SHORTEST_STEP = 0.2, 1e-9
_NEARLY_CRITICAL = 0.05
_MOST_STEPS, _MOST_ITERATIONS = 400, 12
# A section that is wholly cracked or wholly yielded has no stiffness, and Newton's method needs some.
_LEAST_STIFFNESS = 1e-9 * np.eye(3)


@dataclass(frozen=True, eq=False)
class Laws:
    """A section as it bends and as it resists, by the same rules as `SectionCurves` in one plane."""

    bending: Stresses
    resisting: Stresses
    stress_factor: float

    @classmethod
    def of(cls, section: PolygonSection, curve: str) -> "Laws":
        check_choice("curve", curve, CURVES)
        if curve == "design":
            stresses = Stresses(section)
            return cls(stresses, stresses, 1.0)
        stiffer = replace(section, concrete=section.concrete.for_deflections())
        return cls(Stresses(stiffer), Stresses(without_creep(section)), GAMMA_F3)


def without_creep(section: PolygonSection) -> PolygonSection:
    """The section whose strength counts in a design: creep adds deflection, and must not add strength."""
    return (
        replace(section, concrete=replace(section.concrete, creep=0.0)) if section.concrete.creep else section
    )


@dataclass(frozen=True, eq=False)
class State:
    """`strains` has a row per station. Each margin is 1 with no load and falls through 0 at its limit."""

    load: float
    strains: Array
    stiffness: Array
    stability: float = 1.0
    strength: float = 1.0

    @property
    def margin(self) -> float:
        return min(self.stability, self.strength)


class BentColumn:
    """A column with `steel` (mm2), whose `lengths` (mm) and end eccentricities (mm) are pairs for x and y."""

    def __init__(self, laws: Laws, steel: float, lengths: Array, base: Array, top: Array) -> None:
        self.laws, self.steel, bending = laws, steel, laws.bending
        self.halved = bool(np.all(base == top))
        heights, deflections, self._root = _beam_matrices(self.halved)
        count, self.radii = len(heights), bending.radii
        self.unit_force = laws.stress_factor * bending.concrete_force
        per_length = np.concatenate([[1.0], 1 / self.radii])
        self._unit_plane, self._per_force = bending.eps_c2 * per_length, per_length / bending.concrete_force
        self._per_stiffness = np.outer(self._per_force, self._unit_plane)
        self._slenderness = lengths / self.radii * np.sqrt(bending.eps_c2)
        self._first_order = np.ones((count, 3))
        self._first_order[:, 1:] = (base + np.outer(heights, top - base)) / self.radii
        factors = np.diag([0, *self._slenderness**2])
        self._second_order = (deflections[:, None, :, None] * factors[:, None]).reshape(3 * count, 3 * count)
        rows = np.arange(3 * count).reshape(count, 3)
        self._blocks = rows[:, :, None], rows[:, None, :]

    def eccentricities(self, state: State) -> tuple[Array, Array]:
        """First-order and total, in mm: a row of (x, y) for each station from base to top."""
        both = np.array([self._first_order, self._levers(state.strains)])[..., 1:] * self.radii
        first, total = np.concatenate([both, both[:, -2::-1]], axis=1) if self.halved else both
        return first, total

    def failure(self, most_load: float = np.inf, *, resistance: bool = True) -> State:
        """The first state at which a margin runs out, or at which the load reaches `most_load` (N).

        Without `resistance`, the sections are held only to the strain limits of the law that they bend by.
        """
        most = most_load / self.unit_force
        strains = np.zeros(self._first_order.shape)
        safe = State(0.0, strains, self._response(strains)[1])
        step, beyond, distance, safe_in_a_row = _FIRST_STEP, None, np.inf, 0
        control, rates, load_rate = self._direction(safe)
        for _ in range(_MOST_STEPS):
            # The path is concave, so no more load than this lies within the step.
            negligible = load_rate * step <= 2 * _LOAD_TOLERANCE * safe.load
            guess = safe.load + step * load_rate, safe.strains + step * rates
            trial = self._balance(*guess, control)
            if trial is None:
                # Where a bar yields, the path may turn back at once. The stiffness just ahead shows that.
                if negligible and self._stability(guess[0], self._response(guess[1])[1]) < 0:
                    return replace(safe, stability=0.0)
                if (step := step / 2) < _SHORTEST_STEP:
                    break
                continue
            trial = self._with_margins(trial, most, resistance)
            if not negligible and self._may_have_jumped(trial, rates):
                step /= 2
                continue
            if trial.stability > 0 and abs(trial.margin) <= _LOAD_TOLERANCE:
                return trial
            if trial.margin < 0 and negligible:
                unstable_at, broken_at = _reached(safe, trial)
                return (
                    replace(safe, stability=0.0) if unstable_at < broken_at else replace(safe, strength=0.0)
                )
            if trial.margin < 0:
                beyond, distance, safe_in_a_row = trial, step, 0
            else:
                if beyond is not None and (safe_in_a_row := safe_in_a_row + 1) > 1:
                    # Trust a state far beyond the limit less each time, or the steps would stay tiny.
                    beyond = replace(beyond, stability=beyond.stability / 4, strength=beyond.strength / 4)
                earlier, safe, distance = safe, trial, distance - step
                control, rates, load_rate = self._direction(safe)
            if beyond is None or distance <= 0:
                beyond, distance = None, np.inf
                ahead = step * min(_reached(earlier, safe)) - step
                step = min(
                    2 * step, max(1.05 * ahead, step / 20), max(_FIRST_STEP, _largest(safe.strains) / 2)
                )
            elif load_rate * distance <= _LOAD_TOLERANCE * safe.load:
                step = 2 * distance
            else:
                # Strength runs out smoothly, but stability can vanish in a jump.
                unstable_at, broken_at = _reached(safe, beyond)
                share = min(max(unstable_at, 0.25), 0.75) if unstable_at < 1 else 0.98
                step = distance * min(share, max(broken_at, 0.02))
        raise SolverError(
            f"no convergence on the column in biaxial bending beyond {safe.load * self.unit_force:.6g} N, "
            "which is not a limit point"
        )

    def under(self, load: float) -> State:
        """The stable state under `load` (N), whatever the strength; else the last one, at a lower load."""
        state = self._balance(load / self.unit_force, np.zeros(self._first_order.shape), None)
        if (
            state is not None
            and (stability := self._stability(state.load, state.stiffness)) > _NEARLY_CRITICAL
        ):
            return replace(state, stability=stability)
        return self.failure(load, resistance=False)

    def _may_have_jumped(self, trial: State, rates: Array) -> bool:
        """Near a bifurcation the path turns sharply, and a long step can land on another stable branch."""
        if trial.margin < -_LOAD_TOLERANCE or not 0 < trial.stability < _NEARLY_CRITICAL:
            return False
        ahead = self._direction(trial)[1]
        return bool(np.vdot(ahead, rates) < 0.9 * np.linalg.norm(ahead) * np.linalg.norm(rates))

    def _levers(self, strains: Array) -> Array:
        return np.asarray(self._first_order + (self._second_order @ strains.ravel()).reshape(-1, 3))

    def _planes(self, strains: Array) -> Array:
        return np.asarray(strains * self._unit_plane)

    def _response(self, strains: Array) -> tuple[Array, Array]:
        forces, stiffness = self.laws.bending.response(self._planes(strains), self.steel)
        return forces * self._per_force, stiffness * self._per_stiffness + _LEAST_STIFFNESS

    def _tangent(self, load: float, stiffness: Array) -> Array:
        tangent: Array = -load * self._second_order
        tangent[self._blocks] += stiffness
        return tangent

    def _direction(self, state: State) -> tuple[Array, Array, float]:
        """Which strains to push on; and how all the strains, and the load, change with them."""
        rates = np.linalg.solve(
            self._tangent(state.load, state.stiffness), self._levers(state.strains).ravel()
        )
        rates = rates.reshape(-1, 3)
        sizes = np.sqrt((rates**2).sum(axis=1))
        busiest, control = sizes.argmax(), np.zeros(rates.shape)
        control[busiest] = rates[busiest] / sizes[busiest]
        return control.ravel(), rates / sizes[busiest], float(1 / sizes[busiest])

    def _balance(self, load: float, strains: Array, control: Array | None) -> State | None:
        """Newton's method, keeping the strains along `control`, or else the load. None if it fails."""
        for _ in range(_MOST_ITERATIONS):
            (forces, stiffness), levers = self._response(strains), self._levers(strains)
            unbalanced = load * levers - forces
            if load > 0 and _largest(unbalanced) <= _BALANCE_TOLERANCE * load:
                return State(load, strains, stiffness)
            loads = np.array([unbalanced.ravel(), levers.ravel()]).T
            try:
                correction, per_load = np.linalg.solve(self._tangent(load, stiffness), loads).T
            except np.linalg.LinAlgError:
                return None
            added = 0.0 if control is None else -float(control @ correction) / float(control @ per_load)
            load, strains = load + added, strains + (correction + added * per_load).reshape(-1, 3)
            if not _largest(strains) < 1e3:
                return None
        return None

    def _stability(self, load: float, stiffness: Array) -> float:
        """One less the load over the buckling load with this tangent stiffness.

        It is 0 at a limit point, and also where the column can branch off: about its weak axis under a
        load on the strong one, or from double curvature into single.
        """
        if self.laws.bending.softens and np.linalg.eigvalsh(stiffness).min() <= 0:
            return -1.0
        size = len(self._root)
        flexibility = np.linalg.inv(stiffness[1 : size + 1])[:, 1:, 1:] * np.outer(*2 * [self._slenderness])
        blocks = (self._root * flexibility.transpose(1, 2, 0)[:, :, None]) @ self._root
        growth = np.linalg.eigvalsh(blocks.transpose(0, 2, 1, 3).reshape(2 * size, 2 * size))[-1]
        return max(1 - load * float(growth), -1.0)

    def _with_margins(self, state: State, most_load: float, resistance: bool) -> State:
        laws = self.laws
        if laws.resisting is laws.bending or not resistance:
            strength = 1 - laws.bending.strain_ratio(self._planes(state.strains)).max()
        else:
            levers, force = self._levers(state.strains), state.load * self.unit_force
            My, Mx = force * (levers[:, 1:] * self.radii).T
            spare = RuptureSearch(laws.resisting, np.full(len(Mx), force), self.steel).margin(Mx, My).min()
            strength = min(spare * laws.resisting.concrete_force / (force * _largest(levers)), 1.0)
        strength = max(min(float(strength), 1 - state.load / most_load), -1.0)
        return replace(state, stability=self._stability(state.load, state.stiffness), strength=strength)


def _largest(values: Array) -> float:
    return float(np.abs(values).max())


def _reached(first: State, second: State) -> tuple[float, float]:
    """Where stability and strength would run out, as shares of the way from one state to the other."""
    stability, strength = (
        start / (start - end) if end < start else np.inf
        for start, end in ((first.stability, second.stability), (first.strength, second.strength))
    )
    return stability, strength


@cache
def _beam_matrices(halved: bool) -> tuple[Array, Array, Array]:
    """For a unit length: the heights, the deflections per curvature, and the root of that between the pins.

    A column with equal ends is symmetric, and only its lower half is kept.
    """
    shifts = [np.eye(SEGMENTS - 1, SEGMENTS + 1, k) for k in range(3)]
    second_difference = (2 * shifts[1] - shifts[0] - shifts[2])[:, 1:-1] * SEGMENTS**2
    deflections = np.zeros((SEGMENTS + 1, SEGMENTS + 1))
    deflections[1:-1] = np.linalg.solve(second_difference, (shifts[0] + 10 * shifts[1] + shifts[2]) / 12)
    heights, free = np.linspace(0, 1, SEGMENTS + 1), deflections[1:-1, 1:-1]
    if halved:
        middle = SEGMENTS // 2
        deflections[:, :middle] += deflections[:, :middle:-1]
        heights, deflections = heights[: middle + 1], deflections[: middle + 1, : middle + 1]
        # Each station but the middle one stands for two.
        weights = np.sqrt([2] * (middle - 1) + [1])
        free = deflections[1:, 1:] * np.outer(weights, 1 / weights)
    values, vectors = np.linalg.eigh(free)
    return heights, deflections, (vectors * np.sqrt(values)) @ vectors.T
