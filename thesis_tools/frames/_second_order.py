"""Equilibrium of the displaced frame, and the load at which there is none."""

import numpy as np
from scipy import sparse
from scipy.linalg import eigh
from scipy.optimize import brentq
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from thesis_tools._arrays import Array
from thesis_tools._errors import SolverError
from thesis_tools.frames._element import BarLaw, own_buckling_load
from thesis_tools.frames._factorisation import factorise
from thesis_tools.frames._model import Loading, label
from thesis_tools.frames._system import System

TOLERANCE = 1e-10
MAX_ITERATIONS = 200
# The tangent is factorised again when a correction is more than this share of the one before.
SLOW = 0.25
DENSE_EIGENPROBLEM = 60


def p_delta(system: System, loading: Loading, bowing: bool) -> tuple[Array, BarLaw]:
    """The unknowns, and the bars' law under the axial forces that those unknowns give."""
    bars, loads = system.model.bars, system.load_vector(loading)
    own_limit = own_buckling_load(bars) if bowing else np.inf
    weight = np.sqrt(system.stiffness.diagonal())
    unknowns, solve, previous = system.first_order(loading), None, np.inf
    for _ in range(MAX_ITERATIONS):
        deformations = system.deformations(unknowns)
        compression = system.compression(deformations)
        if np.any(compression >= own_limit):
            break
        law = BarLaw.of(bars, compression, bowing)
        solve = solve or factorise(system.assemble(law))
        if solve is None:
            break
        correction = solve(
            loads - system.equilibrium @ (law.forces(deformations) + law.load_forces(loading)).ravel()
        )
        change, size = np.linalg.norm(weight * correction), np.linalg.norm(weight * unknowns)
        slow = change > SLOW * previous
        # Very stiff bars raise the floor that rounding sets, and the corrections stall on it.
        if change <= TOLERANCE * size or (change >= previous and change <= 1e3 * TOLERANCE * size):
            return unknowns + correction, law
        unknowns, solve, previous = unknowns + correction, None if slow else solve, float(change)
    raise SolverError(_why_unstable(system, loading, bowing))


def _why_unstable(system: System, loading: Loading, bowing: bool) -> str:
    factor, mode, bar = buckle(system, loading, bowing)
    if factor > 1:
        return (
            "P-Delta found no stable equilibrium, because the sway keeps shifting the axial forces; "
            f"with those of first order the frame buckles at {factor:.4g} times these loads"
        )
    where = (
        f"most in {system.largest(mode)}"
        if bar is None
        else f"in {label('bar', bar, system.model.bar_names)}, between its nodes"
    )
    return f"the loads are past buckling: the frame buckles at {factor:.4g} times these loads, {where}"


def buckle(system: System, loading: Loading, bowing: bool) -> tuple[float, Array, int | None]:
    """The lowest factor on the first-order axial forces that leaves a mode with no stiffness.

    Returns it with the mode, and with the bar if that buckles alone while every node stays still.
    Stiffness is concave in the factor, so the factor at which any mode's energy vanishes is an upper
    bound. Taking the weakest mode at that bound, again and again, converges on it from above.
    """
    bars, unknowns = system.model.bars, system.first_order(loading)
    deformations = system.deformations(unknowns)
    compression = system.compression(deformations)
    movement = np.abs(system.displacements(unknowns)[bars.ends, :3]).max(axis=(1, 2))
    compression[np.abs(deformations[:, 0]) <= 1e-13 * movement] = 0
    still = np.zeros_like(unknowns)
    if compression.max() <= 1e-9 * np.abs(compression).max():
        return np.inf, still, None
    usage = compression / own_buckling_load(bars)
    own_factor = float(1 / usage.max())
    ceiling = own_factor * (1 - 1e-9 if bowing else 1e9)

    def energy(factor: float, strains: Array) -> float:
        return float(np.vdot(strains, BarLaw.of(bars, factor * compression, bowing).forces(strains)))

    # The first trial is the load at which the weakest bar would buckle in sway.
    bound, trial, mode = ceiling, own_factor / 4, still
    while unknowns.size:
        tangent = system.assemble(BarLaw.of(bars, trial * compression, bowing))
        mode = _weakest_mode(system, tangent, mode)
        strains = system.deformations(mode)
        if energy(bound, strains) < 0:
            bound = brentq(energy, 0, bound, args=(strains,), xtol=1e-300, rtol=1e-12)
        if abs(bound - trial) <= 1e-7 * bound:
            break
        trial = bound
    if bound < ceiling:
        return bound, mode, None
    return (own_factor, still, int(usage.argmax())) if bowing else (np.inf, still, None)


def _weakest_mode(system: System, tangent: sparse.csr_array, guess: Array) -> Array:
    """The mode that keeps the smallest share of its elastic stiffness."""
    elastic, size = system.stiffness, guess.size
    if size <= DENSE_EIGENPROBLEM:
        return np.ravel(eigh(tangent.toarray(), elastic.toarray(), subset_by_index=(0, 0))[1])
    # The random part keeps every mode within reach when the guess is an exact, but higher, one.
    start = np.random.default_rng(0).standard_normal(size) / np.sqrt(size * elastic.diagonal())
    inverse = LinearOperator((size, size), system.solve, dtype=float)
    try:
        # Shifted so that the wanted eigenvalue is far from zero, where a relative tolerance is no use.
        _, modes = eigsh(
            2 * elastic - tangent, 1, elastic, which="LA", v0=guess + 1e-2 * start, tol=1e-6, Minv=inverse
        )
    except ArpackError as error:
        raise SolverError(f"the buckling mode was not found: {error}") from error
    return np.asarray(modes, float).ravel()
