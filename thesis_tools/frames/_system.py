"""A frame's equations of equilibrium, assembled and factorised once for all its loads."""

import numpy as np
from scipy import sparse

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError, SolverError
from thesis_tools.frames._constraints import constraint_map
from thesis_tools.frames._element import STRETCH, BarLaw, compatibility, span_reactions
from thesis_tools.frames._factorisation import factorise, is_singular, mechanism
from thesis_tools.frames._model import Loading, Model


class System:
    """`unknowns` are the movements left by the constraints; deformations are as in `_element`."""

    def __init__(self, model: Model) -> None:
        if not len(model.bars.length):
            raise InputError("the frame has no bars")
        self.model = model
        self.constraints, self.free = constraint_map(model)
        self.expansion = self.constraints[:, self.free]
        self.node_compatibility = compatibility(model.bars, len(model.coordinates))
        self.compatibility = self.node_compatibility @ self.expansion
        self.equilibrium = self.compatibility.T.tocsr()
        self.elastic = BarLaw.of(model.bars, np.zeros_like(model.bars.length))
        self.stiffness = self.assemble(self.elastic)
        solve = factorise(self.stiffness)
        if solve is None or is_singular(self.stiffness, solve):
            raise SolverError(
                f"the frame is a mechanism: nothing resists {self.largest(mechanism(self.stiffness))}. "
                "Look for a missing support, one release too many, or a bar far stiffer than the rest"
            )
        self.solve = solve

    def assemble(self, law: BarLaw) -> sparse.csr_array:
        stiffness: sparse.csr_array = self.equilibrium @ (law.matrix() @ self.compatibility)
        return stiffness

    def displacements(self, unknowns: Array) -> Array:
        return np.reshape(self.expansion @ unknowns, (-1, 6))

    def deformations(self, unknowns: Array) -> Array:
        return np.reshape(self.compatibility @ unknowns, (-1, 8))

    def compression(self, deformations: Array) -> Array:
        return -self.elastic.diagonal[:, STRETCH] * deformations[:, STRETCH]

    def node_loads(self, loading: Loading) -> Array:
        """Loads on nodes plus those that bars pass on as simple spans, by degree of freedom."""
        bars, loads = self.model.bars, loading.nodal.copy()
        np.subtract.at(loads[:, :3], bars.ends, span_reactions(bars, loading) @ bars.axes)
        return loads.ravel()

    def load_vector(self, loading: Loading) -> Array:
        gathered: Array = self.constraints.T @ self.node_loads(loading)
        lost = (gathered != 0) & ~self.model.supported.ravel()
        lost[self.free] = False
        for dof in np.flatnonzero(lost)[:1]:
            raise InputError(
                f"{self.model.dof_label(dof)} is loaded, but a diaphragm carries only fx, fy and mz; "
                "put the load on nodes that have bars"
            )
        return gathered[self.free]

    def first_order(self, loading: Loading) -> Array:
        held = self.equilibrium @ self.elastic.load_forces(loading).ravel()
        return self.solve(self.load_vector(loading) - held)

    def largest(self, mode: Array) -> str:
        """Name the largest movement of a mode: a translation, unless it only turns."""
        size = np.abs(self.displacements(mode))
        size[:, 3:] *= 1e-3 * self.model.bars.length.min()
        return self.model.dof_label(int(size.argmax()))
