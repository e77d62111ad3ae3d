"""Supports, ties and diaphragms, as a map from the unknowns to every degree of freedom."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from thesis_tools._arrays import Mask
from thesis_tools._errors import InputError
from thesis_tools.frames._model import Indices, Model

IN_PLANE, OUT_OF_PLANE = np.array([0, 1, 5]), np.array([2, 3, 4])


def constraint_map(model: Model) -> tuple[sparse.csr_array, Indices]:
    """Each degree of freedom in terms of the independent ones, and those of them that are unknown."""
    on_bars = np.zeros(len(model.coordinates), bool)
    on_bars[model.bars.ends] = True
    _refuse_disconnected(model, on_bars)

    supported = model.supported.ravel()
    matrix, follows = _diaphragm_map(model)
    for dof in np.flatnonzero(supported & follows)[:1]:
        raise InputError(
            f"{model.dof_label(dof)} is supported, but it follows a diaphragm; support the master instead"
        )
    leader = _tie_leaders(model, matrix, follows)
    matrix = matrix[leader]
    independent = ~follows & (leader == np.arange(leader.size))
    # A master may itself follow something. Each squaring doubles the length of chain resolved.
    for _ in range(leader.size.bit_length() + 1):
        if independent[matrix.indices].all():
            break
        matrix = matrix @ matrix
    else:
        dof = matrix.indices[~independent[matrix.indices]][0]
        raise InputError(f"{model.dof_label(dof)} follows itself through a loop of diaphragms and ties")

    # A master with no bars has nothing to move out of its plane.
    idle = np.zeros(model.supported.shape, bool)
    masters = model.diaphragms[:, 1]
    idle[masters[~on_bars[masters], None], OUT_OF_PLANE] = True
    idle.ravel()[model.ties] = False
    return matrix, np.flatnonzero(independent & ~supported & ~idle.ravel())


def _refuse_disconnected(model: Model, on_bars: Mask) -> None:
    connected = on_bars.copy()
    connected[model.diaphragms] = True
    connected[model.ties // 6] = True
    loose = np.flatnonzero(~connected)
    if loose.size:
        more = [f"and {loose.size - 5} more nodes are disconnected"] if loose.size > 5 else []
        complaint = "{} is disconnected: no bar, tie or diaphragm reaches it"
        raise InputError(*(complaint.format(model.node_label(node)) for node in loose[:5]), *more)


def _diaphragm_map(model: Model) -> tuple[sparse.csr_array, Mask]:
    size = model.supported.size
    nodes, masters = model.diaphragms.T
    dx, dy, _ = (model.coordinates[nodes] - model.coordinates[masters]).T
    following = (6 * nodes[:, None] + IN_PLANE).ravel()
    follows = np.zeros(size, bool)
    follows[following] = True
    own = np.flatnonzero(~follows)
    rows = np.concatenate([own, following, 6 * nodes, 6 * nodes + 1])
    columns = np.concatenate([own, (6 * masters[:, None] + IN_PLANE).ravel(), *[6 * masters + 5] * 2])
    values = np.concatenate([np.ones(size), -dy, dx])
    matrix = sparse.csr_array((values, (rows.astype(np.int32), columns.astype(np.int32))), (size, size))
    matrix.eliminate_zeros()
    return matrix, follows


def _tie_leaders(model: Model, diaphragms: sparse.csr_array, follows: Mask) -> Indices:
    """The degree of freedom that each one copies: in a tied group, one already held or led."""
    size, supported = follows.size, model.supported.ravel()
    if not len(model.ties):
        return np.arange(size)
    links = sparse.csr_array((np.ones(len(model.ties)), tuple(model.ties.T)), (size, size))
    _, group = connected_components(links, directed=False)
    order = np.lexsort((~supported, ~follows, group))
    leader = order[np.searchsorted(group[order], group)]

    bound = np.flatnonzero((follows | supported) & follows[leader])
    disagreement = abs(diaphragms[bound] - diaphragms[leader[bound]]).sum(axis=1)
    for dof in bound[disagreement > 1e-6][:1]:
        raise InputError(
            f"{model.dof_label(dof)} is tied to {model.node_label(leader[dof] // 6)}, but a diaphragm "
            "or a support already governs each of them; remove the tie"
        )
    return np.where(supported, np.arange(size), leader)
