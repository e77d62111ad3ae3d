"""Static condensation: a part of a structure, seen only from the nodes that join it to the rest."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.frames._model import Indices, Loading, label
from thesis_tools.frames._system import System


class Condensed(NamedTuple):
    """If the nodes move by u, they exert `stiffness @ u - loads[case]` on the frame.

    Vectors hold ux, uy, uz, rx, ry, rz of the first node, then of the second, and so on, in global axes.
    """

    stiffness: Array
    loads: dict[str, Array]


def condense(system: System, nodes: Indices, cases: Mapping[str, Loading]) -> Condensed:
    model, law = system.model, system.elastic
    for node in nodes[~model.supported[nodes].all(axis=1)][:1]:
        raise InputError(f"{label('node', node, model.node_names)} must be supported in all six directions")
    # Move each kept direction by one unit with the others held, and let the rest of the frame follow.
    imposed = system.constraints[:, (6 * nodes[:, None] + np.arange(6)).ravel()]
    deformations = system.node_compatibility @ imposed
    forces = law.matrix() @ deformations
    coupling = system.equilibrium @ forces
    following = -system.solve(coupling.toarray())
    stiffness = (deformations.T @ forces).toarray() + coupling.T @ following

    # By virtual work, an equivalent load is the work of the real loads on that unit movement.
    loads = {}
    for name, loading in cases.items():
        on_nodes = system.node_loads(loading) - system.node_compatibility.T @ law.load_forces(loading).ravel()
        loads[name] = imposed.T @ on_nodes + (system.expansion.T @ on_nodes) @ following
    return Condensed(stiffness, loads)
