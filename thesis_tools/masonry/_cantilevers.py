"""Horizontal load shared by flanged cantilevers, which the floors make sway together."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE
from thesis_tools._errors import InputError
from thesis_tools.masonry._building import Building
from thesis_tools.masonry._flanges import FlangedSection, flanged_section
from thesis_tools.masonry._inputs import POSITIVE, listed, one_number
from thesis_tools.masonry._response import SHAPE_FACTOR, FloorLoad, Response, floor_load, response
from thesis_tools.masonry._segment import are_parallel, sine_between

# Junctions within about 8 degrees of a right angle count as square.
_SQUARE = 0.99


def flanged_cantilevers(
    building: Building,
    forces: ArrayLike,
    direction: str,
    *,
    shear_deformation: bool = False,
    flange_limit: float | None = 6,
    line_of_action: float | None = None,
) -> Response:
    """Share `forces` (N, one per floor from the lowest up) acting along "x" or "y".

    Each wall is a cantilever with its `flanged_section`, stiff only in its own plane. In pure bending it
    takes the share I / sum(I). With `shear_deformation` its shear area is the web's over 1.2, and the
    shares change from storey to storey. An interface carries V Q / (I t).

    Floors move only along the load, as in a symmetric plan. Give `line_of_action`, the y of a load along
    x or the x of a load along y (mm), to let them twist and drift sideways too.
    """
    load = floor_load(building, forces, direction, line_of_action)
    by_group = [
        [flanged_section(group, wall, flange_limit) for wall in group._runs] for group in building.groups
    ]
    sections = [section for of_group in by_group for section in of_group]
    repeats = np.array([group.repeats for group in building.groups for _ in group._runs])
    inertia, reach, web_area = np.array([(s.inertia, s.reach, s.web_area) for s in sections]).T[:, :, None]

    bending, shearing = _flexibilities(building)
    flexibility = bending / inertia[..., None] + shear_deformation * shearing / web_area[..., None]
    stiffness = np.linalg.inv(flexibility)
    levers, modes = _floor_movements(sections, load, direction)
    whole = np.einsum("w,wa,wb,wij->aibj", repeats, levers, levers, stiffness, optimize=True)
    loads = np.kron(modes[0], load.forces)
    amounts = np.linalg.solve(whole.reshape(loads.size, -1), loads).reshape(-1, building.storeys)

    shear = _from_the_top(np.einsum("wij,wj->wi", stiffness, levers @ amounts))
    moment = _from_the_top(shear) * building.storey_height
    unit_stress = [
        np.array([list(section.first_moments.values()) for section in of_group]).T
        / group._interface_thickness[:, None]
        for group, of_group in zip(building.groups, by_group, strict=True)
    ]
    return response(
        building,
        sway=modes[0] @ amounts,
        twist=modes[2] @ amounts,
        shear=shear,
        moment=moment,
        axial=np.zeros_like(shear),
        normal_stress=np.abs(moment) * reach / inertia,
        interface_stress=linalg.block_diag(*unit_stress) @ (shear / inertia),
        flags=_flags(building),
    )


def torsion_shares(inertias: ArrayLike, positions: ArrayLike, line_of_action: float) -> Array:
    """The share of a force that each of a row of parallel walls takes when it acts off centre (Hendry).

    I / sum(I) + e I x / sum(I x^2), where x and e are the distances of the wall and of the force from
    the centre of stiffness. Walls across the force are ignored; `flanged_cantilevers` counts them.
    """
    inertia = listed("inertias", inertias, POSITIVE, "wall")
    position = listed("positions", positions, FINITE, "wall", inertia.size)
    if np.ptp(position) == 0:
        raise InputError("the walls all stand in one line, so they cannot resist a twist")
    centre = np.average(position, weights=inertia)
    x, e = position - centre, one_number("line_of_action", line_of_action, FINITE) - centre
    shares: Array = inertia / inertia.sum() + e * inertia * x / (inertia @ x**2)
    return shares


def _flexibilities(building: Building) -> tuple[Array, Array]:
    """Sway at floor i for a unit force at floor j: in bending times I, and in shear times the web's area."""
    h, moduli = building.storey_height, np.asarray(building.moduli)
    under = np.tri(building.storeys)
    # The moment at mid-height of each storey; the term in h^2 / 12 completes the integral over it.
    arms = under * (building.levels[:, None] - building.levels + h / 2)
    sliding = under * h / moduli @ under.T
    return arms * h / moduli @ arms.T + sliding * h**2 / 12, sliding * SHAPE_FACTOR * 2 * (
        1 + building.poisson
    )


def _floor_movements(sections: list[FlangedSection], load: FloorLoad, direction: str) -> tuple[Array, Array]:
    """The movements of a floor that some wall resists.

    Returns what each does to each wall, and what it is made of: sway, sideways drift and twist.
    """
    along = np.array([section.direction for section in sections])
    offset = np.array([section.centroid for section in sections]) - load.pole
    turning = offset[:, 0] * along[:, 1] - offset[:, 1] * along[:, 0]
    size = max(np.abs(offset).max(), 1000.0)
    levers = np.column_stack([along[:, load.axis], along[:, 1 - load.axis], turning / size])
    levers[:, 1:] *= load.free
    _, strengths, axes = np.linalg.svd(levers, full_matrices=False)
    modes = axes[strengths > 1e-3].T
    if not np.isclose(modes[0] @ modes[0], 1, rtol=0, atol=1e-6):
        cause = "twist or slide" if np.abs(levers[:, 0]).max() > 1e-3 else "sway"
        raise InputError(f"no wall resists the {cause} that a load along {direction} causes")
    return levers @ modes, modes / np.array([[1], [1], [size]])


def _from_the_top(values: Array) -> Array:
    return np.cumsum(values[:, ::-1], axis=1)[:, ::-1]


def _flags(building: Building) -> tuple[str, ...]:
    return tuple(
        f"group {group.name} has an oblique junction, where each wall counts the other's stiffness again"
        for group in building.groups
        for pairs in [[(group.segments[a], group.segments[b]) for a, b in group._links()]]
        if any(sine_between(*pair) < _SQUARE and not are_parallel(*pair) for pair in pairs)
    )
