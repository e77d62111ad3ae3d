"""P-Delta by fictitious horizontal forces, floor by floor."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, Range, one_number, reject
from thesis_tools._errors import InputError, SolverError
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._inputs import per_floor, whole_number

_MOST_CYCLES = 20_000


@dataclass(frozen=True, eq=False)
class PDelta:
    """The history of the iteration. Row 0 is the first-order analysis and row k is cycle k.

    sways: sway of each floor, mm.
    fictitious_forces: what was added to the original F to get that sway, N; zero in row 0.
    base_moments: overturning moment of the original and fictitious forces together, N.mm.
    critical_factor: the multiple of the vertical loads at which the iteration stops converging.
    """

    sways: Array
    fictitious_forces: Array
    base_moments: Array
    critical_factor: float

    @property
    def cycles(self) -> int:
        """How many cycles followed the first-order analysis."""
        return len(self.sways) - 1

    @property
    def amplification(self) -> float:
        """The last base moment over the first, which is what gamma-z estimates."""
        return float(self.base_moments[-1] / self.base_moments[0])


def fictitious_forces(floors: Floors, sway: ArrayLike) -> Array:
    """Floor forces (N) that stand for the vertical loads acting on the shape `sway` (mm).

    H_i = N_i d_i / h_i - N_(i+1) d_(i+1) / h_(i+1), with the storey's axial force N, drift d and height h.
    Lima (2001), 3.5.
    """
    d = np.diff(per_floor("sway", sway, FINITE, floors.z), prepend=0.0)
    shear_below = floors.axial_forces * d / floors.storey_heights
    shear_above = np.append(shear_below[1:], 0.0)
    forces: Array = shear_below - shear_above
    return forces


def p_delta(floors: Floors, flexibility: ArrayLike | None = None, *, tolerance: float = 1e-8) -> PDelta:
    """Repeat the analysis until no floor's sway changes by more than `tolerance` of the largest sway.

    `flexibility[i, j]` is the sway of floor i under a unit force at floor j, mm/N. Without it the
    building is taken as a shear building, with the stiffness shear / drift in each storey: an
    approximation that suits frames. Raises SolverError, with the critical factor, if it diverges.
    """
    tolerance = one_number("tolerance", tolerance, Range(1e-12, 0.5))
    growth = _growth(floors, flexibility)
    critical = _critical_factor(growth)
    if critical > 1:
        sways = [floors.u]
        for sway in islice(_later_sways(floors, growth), _MOST_CYCLES):
            sways.append(sway)
            if np.abs(sway - sways[-2]).max() <= tolerance * np.abs(sway).max():
                return _history(floors, sways, critical)
    outcome = "diverges" if critical <= 1 else f"has not converged in {_MOST_CYCLES} cycles"
    raise SolverError(f"P-Delta {outcome}: the building buckles at {critical:.4g} times these vertical loads")


def p_delta_cycles(floors: Floors, cycles: int, flexibility: ArrayLike | None = None) -> PDelta:
    """Exactly `cycles` cycles of `p_delta`, to watch it converge or diverge.

    The last row is not an equilibrium; none exists unless `critical_factor` is above 1.
    """
    growth = _growth(floors, flexibility)
    with np.errstate(over="ignore", invalid="ignore"):
        later = islice(_later_sways(floors, growth), whole_number("cycles", cycles, 0))
        history = _history(floors, [floors.u, *later], _critical_factor(growth))
    if not (np.isfinite(history.sways).all() and np.isfinite(history.base_moments).all()):
        raise SolverError(
            f"the sway overflows within {cycles} cycles: the building buckles at "
            f"{history.critical_factor:.4g} times these vertical loads"
        )
    return history


def _later_sways(floors: Floors, growth: Array) -> Iterator[Array]:
    sway = floors.u
    while True:
        sway = floors.u + growth @ sway
        yield sway


def _history(floors: Floors, sways: list[Array], critical_factor: float) -> PDelta:
    forces = np.array([np.zeros_like(floors.u), *sways[:-1]]) @ _geometric_stiffness(floors)
    return PDelta(np.array(sways), forces, (floors.F + forces) @ floors.z, critical_factor)


def _geometric_stiffness(floors: Floors) -> Array:
    """`fictitious_forces` as a matrix, which multiplies the sways."""
    count = len(floors.z)
    to_drifts = np.eye(count) - np.eye(count, k=-1)
    stiffness: Array = to_drifts.T @ np.diag(floors.axial_forces / floors.storey_heights) @ to_drifts
    return stiffness


def _growth(floors: Floors, flexibility: ArrayLike | None) -> Array:
    """The matrix that turns a sway into the further sway that its fictitious forces cause."""
    if floors.overturning_moment == 0:
        raise InputError("the overturning moment M1 is zero, but P-Delta needs horizontal forces")
    if flexibility is None:
        return _shear_building(floors) @ _geometric_stiffness(floors)
    matrix: Array = np.asarray(FINITE.check("flexibility", flexibility))
    count = len(floors.z)
    if matrix.shape != (count, count):
        raise InputError(f"flexibility has shape {matrix.shape}, but it must be ({count}, {count})")
    return matrix @ _geometric_stiffness(floors)


def _shear_building(floors: Floors) -> Array:
    """The flexibility of storeys that act as springs in series, each with the stiffness shear / drift."""
    drifts, shears = floors.drifts, floors.shears
    complaint = (
        "{} has a drift of {:g} mm under a shear of {:g} N, which gives no stiffness; pass a flexibility"
    )
    reject(drifts * shears <= 0, "storey", complaint.format, drifts, shears)
    # A unit force on floor j strains the storeys below it; the floors above ride along.
    at_loaded_floor = np.cumsum(drifts / shears)
    return np.minimum.outer(at_loaded_floor, at_loaded_floor)


def _critical_factor(growth: Array) -> float:
    """The cycles converge while no shape grows by its own size, and growth is proportional to the loads."""
    radius = float(np.abs(np.linalg.eigvals(growth)).max())
    return 1 / radius if radius > 0 else np.inf
