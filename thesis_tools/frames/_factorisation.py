"""Factorisation of a stiffness matrix, which doubles as the test of its stability."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from scipy import sparse
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from thesis_tools._arrays import Array

Solve: TypeAlias = Callable[[Array], Array]

# Size times bandwidth squared. Below it LAPACK's dense kernels beat a general sparse factorisation.
BANDED_WORK_LIMIT = 1.5e9
# A mechanism's lowest eigenvalue, on a unit diagonal, is rounding error: about 1e-16.
SINGULAR = 1e-14


def factorise(matrix: sparse.csr_array) -> Solve | None:
    """A function that solves the symmetric system, or None if it is not positive definite."""
    if matrix.shape[0] == 0:
        return np.copy
    if matrix.diagonal().min() <= 0:
        return None
    entries = matrix.tocoo()
    size = matrix.shape[0]
    orders = [np.arange(size, dtype=np.int32), reverse_cuthill_mckee(matrix, symmetric_mode=True)]
    places = [np.argsort(order).astype(np.int32) for order in orders]
    widths = [int((place[entries.row] - place[entries.col]).max()) for place in places]
    best = int(np.argmin(widths))
    if size * widths[best] ** 2 > BANDED_WORK_LIMIT:
        return _factorise_sparse(matrix)

    order, place = orders[best], places[best]
    rows, columns = place[entries.row], place[entries.col]
    lower = rows >= columns
    band = np.zeros((widths[best] + 1, size), order="F")
    band[(rows - columns)[lower], columns[lower]] = entries.data[lower]
    try:
        factor = cholesky_banded(band, lower=True, overwrite_ab=True, check_finite=False)
    except LinAlgError:
        return None
    return lambda loads: cho_solve_banded((factor, True), loads[order], check_finite=False)[place]


def _factorise_sparse(matrix: sparse.csr_array) -> Solve | None:
    try:
        factor = splu(matrix.T, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError:
        return None
    # With no row exchanges the pivots have the signs of the eigenvalues.
    definite = np.array_equal(factor.perm_r, factor.perm_c) and factor.U.diagonal().min() > 0
    return factor.solve if definite else None


def _softest_mode(solve: Solve, diagonal: Array, iterations: int) -> tuple[Array, float]:
    """Inverse iteration: the mode, and its eigenvalue on a unit diagonal."""
    mode, eigenvalue = np.random.default_rng(0).standard_normal(diagonal.size) / np.sqrt(diagonal), 1.0
    for _ in range(iterations):
        mode = solve(diagonal * mode)
        eigenvalue = float(mode @ (diagonal * mode)) ** -0.5
        mode *= eigenvalue
    return mode, eigenvalue


def is_singular(matrix: sparse.csr_array, solve: Solve) -> bool:
    """Rounding can leave a mechanism with positive pivots; its softest mode gives it away."""
    return matrix.shape[0] > 0 and _softest_mode(solve, matrix.diagonal(), 2)[1] < SINGULAR


def mechanism(matrix: sparse.csr_array) -> Array:
    """A movement that a singular stiffness matrix does not resist."""
    diagonal = matrix.diagonal()
    if diagonal.min() <= 0:
        return np.eye(1, diagonal.size, int(diagonal.argmin())).ravel()
    solve = factorise((matrix + sparse.diags_array(1e-11 * diagonal)).tocsr())
    assert solve is not None, "an elastic stiffness matrix has no negative eigenvalue"
    return _softest_mode(solve, diagonal, 5)[0]
