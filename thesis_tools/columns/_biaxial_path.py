"""Equilibrium of a pinned column that bends both ways, followed from no load until it fails.

Newton's method solves for the strains and the load together, while the strains of the busiest station are
pushed on. That passes a limit point, where the load itself cannot be pushed on.
"""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._errors import SolverError
from thesis_tools.columns._biaxial_equations import BentColumn, State
from thesis_tools.sections.polygon_limits import RuptureSearch

_LOAD_TOLERANCE, _BALANCE_TOLERANCE = 2e-4, 1e-4
_FIRST_STEP, _SHORTEST_STEP = 0.2, 1e-9
_NEARLY_CRITICAL = 0.05
_MOST_STEPS, _MOST_ITERATIONS = 400, 12
# A section that is wholly cracked or wholly yielded has no stiffness, and Newton's method needs some.
_LEAST_STIFFNESS = 1e-9 * np.eye(3)


def followed_to_failure(column: BentColumn, most_load: float = np.inf, *, resistance: bool = True) -> State:
    """The first state at which a margin runs out, or at which the load reaches `most_load` (N).

    Without `resistance`, the sections are held only to the strain limits of the law that they bend by.
    """
    most = most_load / column.unit_force
    strains = np.zeros(column.first_order.shape)
    safe = State(0.0, strains, _response(column, strains)[1])
    step, beyond, distance, safe_in_a_row = _FIRST_STEP, None, np.inf, 0
    control, rates, load_rate = _direction(column, safe)
    for _ in range(_MOST_STEPS):
        # The path is concave, so no more load than this lies within the step.
        negligible = load_rate * step <= 2 * _LOAD_TOLERANCE * safe.load
        guess = safe.load + step * load_rate, safe.strains + step * rates
        trial = _balance(column, *guess, control)
        if trial is None:
            # Where a bar yields, the path may turn back at once. The stiffness just ahead shows that.
            if negligible and column.stability(guess[0], _response(column, guess[1])[1]) < 0:
                return safe._replace(stability=0.0)
            if (step := step / 2) < _SHORTEST_STEP:
                break
            continue
        trial = _with_margins(column, trial, most, resistance)
        if not negligible and _may_have_jumped(column, trial, rates):
            step /= 2
            continue
        if trial.stability > 0 and abs(trial.margin) <= _LOAD_TOLERANCE:
            return trial
        if trial.margin < 0 and negligible:
            unstable_at, broken_at = _reached(safe, trial)
            return safe._replace(stability=0.0) if unstable_at < broken_at else safe._replace(strength=0.0)
        if trial.margin < 0:
            beyond, distance, safe_in_a_row = trial, step, 0
        else:
            if beyond is not None and (safe_in_a_row := safe_in_a_row + 1) > 1:
                # Trust a state far beyond the limit less each time, or the steps would stay tiny.
                beyond = beyond._replace(stability=beyond.stability / 4, strength=beyond.strength / 4)
            earlier, safe, distance = safe, trial, distance - step
            control, rates, load_rate = _direction(column, safe)
        if beyond is None or distance <= 0:
            beyond, distance = None, np.inf
            ahead = step * min(_reached(earlier, safe)) - step
            step = min(2 * step, max(1.05 * ahead, step / 20), max(_FIRST_STEP, _largest(safe.strains) / 2))
        elif load_rate * distance <= _LOAD_TOLERANCE * safe.load:
            step = 2 * distance
        else:
            # Strength runs out smoothly, but stability can vanish in a jump.
            unstable_at, broken_at = _reached(safe, beyond)
            share = min(max(unstable_at, 0.25), 0.75) if unstable_at < 1 else 0.98
            step = distance * min(share, max(broken_at, 0.02))
    raise SolverError(
        f"no convergence on the column in biaxial bending beyond {safe.load * column.unit_force:.6g} N, "
        "which is not a limit point"
    )


def state_under(column: BentColumn, load: float) -> State:
    """The stable state under `load` (N), whatever the strength; else the last one, at a lower load."""
    state = _balance(column, load / column.unit_force, np.zeros(column.first_order.shape), None)
    if state is not None and (stability := column.stability(state.load, state.stiffness)) > _NEARLY_CRITICAL:
        return state._replace(stability=stability)
    return followed_to_failure(column, load, resistance=False)


def _may_have_jumped(column: BentColumn, trial: State, rates: Array) -> bool:
    """Near a bifurcation the path turns sharply, and a long step can land on another stable branch."""
    if trial.margin < -_LOAD_TOLERANCE or not 0 < trial.stability < _NEARLY_CRITICAL:
        return False
    ahead = _direction(column, trial)[1]
    return bool(np.vdot(ahead, rates) < 0.9 * np.linalg.norm(ahead) * np.linalg.norm(rates))


def _response(column: BentColumn, strains: Array) -> tuple[Array, Array]:
    forces, stiffness = column.section.response(strains)
    return forces, stiffness + _LEAST_STIFFNESS


def _direction(column: BentColumn, state: State) -> tuple[Array, Array, float]:
    """Which strains to push on; and how all the strains, and the load, change with them."""
    rates = np.linalg.solve(column.tangent(state.load, state.stiffness), column.levers(state.strains).ravel())
    rates = rates.reshape(-1, 3)
    sizes = np.sqrt((rates**2).sum(axis=1))
    busiest, control = sizes.argmax(), np.zeros(rates.shape)
    control[busiest] = rates[busiest] / sizes[busiest]
    return control.ravel(), rates / sizes[busiest], float(1 / sizes[busiest])


def _balance(column: BentColumn, load: float, strains: Array, control: Array | None) -> State | None:
    """Newton's method, keeping the strains along `control`, or else the load. None if it fails."""
    for _ in range(_MOST_ITERATIONS):
        (forces, stiffness), levers = _response(column, strains), column.levers(strains)
        unbalanced = load * levers - forces
        if load > 0 and _largest(unbalanced) <= _BALANCE_TOLERANCE * load:
            return State(load, strains, stiffness)
        loads = np.array([unbalanced.ravel(), levers.ravel()]).T
        try:
            correction, per_load = np.linalg.solve(column.tangent(load, stiffness), loads).T
        except np.linalg.LinAlgError:
            return None
        added = 0.0 if control is None else -float(control @ correction) / float(control @ per_load)
        load, strains = load + added, strains + (correction + added * per_load).reshape(-1, 3)
        if not _largest(strains) < 1e3:
            return None
    return None


def _with_margins(column: BentColumn, state: State, most_load: float, resistance: bool) -> State:
    laws = column.laws
    if laws.one_curve or not resistance:
        strength = 1 - column.section.strain_ratio(state.strains).max()
    else:
        levers, force = column.levers(state.strains), state.load * column.unit_force
        My, Mx = force * (levers[:, 1:] * column.section.radii).T
        spare = RuptureSearch(laws.resisting, np.full(len(Mx), force), column.steel).margin(Mx, My).min()
        strength = min(spare * laws.resisting.concrete_force / (force * _largest(levers)), 1.0)
    strength = max(min(float(strength), 1 - state.load / most_load), -1.0)
    return state._replace(stability=column.stability(state.load, state.stiffness), strength=strength)


def _largest(values: Array) -> float:
    return float(np.abs(values).max())


def _reached(first: State, second: State) -> tuple[float, float]:
    """Where stability and strength would run out, as shares of the way from one state to the other."""
    stability, strength = (
        start / (start - end) if end < start else np.inf
        for start, end in ((first.stability, second.stability), (first.strength, second.strength))
    )
    return stability, strength
