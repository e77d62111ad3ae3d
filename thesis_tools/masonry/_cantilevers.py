"""Horizontal load shared by flanged cantilevers, which the floors make sway together."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, one_number
from thesis_tools._errors import InputError
from thesis_tools.masonry._building import MasonryBuilding
from thesis_tools.masonry._flanges import FlangedSection, flanged_section
from thesis_tools.masonry._formulas import (
    SHAPE_FACTOR,
    beam_shear_stress,
    edge_stress,
    shear_modulus,
    stiffness_shares,
    twisting_shares,
)
from thesis_tools.masonry._inputs import POSITIVE, listed
from thesis_tools.masonry._response import FloorLoad, Response, floor_load, response
from thesis_tools.masonry._segment import are_parallel, sine_between

# Junctions within about 8 degrees of a right angle count as square.
_SQUARE = 0.99


def flanged_cantilevers(
    building: MasonryBuilding,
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
    shares change from storey to storey. An interface carries V Q / (I t). These are Models 1 and 1C of
    Oliveira (2009), sections 4.5.1 and 6.2.2.

    Floors move only along the load, as in a symmetric plan. Give `line_of_action`, the y of a load along
    x or the x of a load along y (mm), to let them twist and drift sideways too.
    """
    load = floor_load(building, forces, direction, line_of_action)
    by_group = [
        [flanged_section(group, wall, flange_limit) for wall in group._runs] for group in building.groups
    ]
    sections = [section for of_group in by_group for section in of_group]
    repeats = np.array([group.repeats for group in building.groups for _ in group._runs])
    area, web_area, inertia, reach = np.array([(s.area, s.web_area, s.inertia, s.reach) for s in sections]).T[
        :, :, None
    ]

    # Each wall's flexibility and stiffness relate the forces on its floors to their sways.
    flexibility = _bending_flexibility(building) / inertia[..., None]
    if shear_deformation:
        flexibility = flexibility + _shear_flexibility(building) / web_area[..., None]
    stiffness = np.linalg.inv(flexibility)

    # The floors are rigid: add up the walls (w) for each pair of movements (a, b) and of floors (i, j).
    wall_sway_per_movement, movements = _floor_movements(sections, load, direction)
    building_stiffness = np.einsum(
        "w,wa,wb,wij->aibj", repeats, wall_sway_per_movement, wall_sway_per_movement, stiffness, optimize=True
    )
    loads = np.kron(movements[0], load.forces)
    moved = np.linalg.solve(building_stiffness.reshape(loads.size, -1), loads).reshape(-1, building.storeys)

    shear = _from_the_top(np.einsum("wij,wj->wi", stiffness, wall_sway_per_movement @ moved))
    moment = _from_the_top(shear) * building.storey_height
    return response(
        building,
        sway=movements[0] @ moved,
        twist=movements[2] @ moved,
        shear=shear,
        moment=moment,
        axial=np.zeros_like(shear),
        normal_stress=edge_stress(0, moment, area, inertia / reach),
        interface_stress=_interface_stresses(building, by_group, shear),
        flags=_flags(building),
    )


def torsion_shares(inertias: ArrayLike, positions: ArrayLike, line_of_action: float) -> Array:
    """The share of a force that each of a row of parallel walls takes when it acts off centre (Hendry).

    I / sum(I) + e I x / sum(I x^2), where x and e are the distances of the wall and of the force from
    the centre of stiffness. Walls across the force are ignored; `flanged_cantilevers` counts them.
    Oliveira (2009), Eqs. 4.8 and 4.14.
    """
    inertia = listed("inertias", inertias, POSITIVE, "wall")
    position = listed("positions", positions, FINITE, "wall", inertia.size)
    if np.ptp(position) == 0:
        raise InputError("the walls all stand in one line, so they cannot resist a twist")
    centre = np.average(position, weights=inertia)
    x, e = position - centre, one_number("line_of_action", line_of_action, FINITE) - centre
    return stiffness_shares(inertia) + twisting_shares(inertia, x, e)


def _bending_flexibility(building: MasonryBuilding) -> Array:
    """Sway at floor i for a unit force at floor j, times I: the integral of m_i m_j / E up the wall.

    At the top of a uniform wall it is H^3 / (3 E), the first term of Oliveira (2009), Eq. 4.7.
    """
    h, E = building.storey_height, np.asarray(building.moduli)
    is_under = np.tri(building.storeys)
    mid_storey_moment = is_under * (building.levels[:, None] - building.levels + h / 2)
    # The term in h^2 / 12 allows for the moment's change within a storey.
    flexibility: Array = mid_storey_moment * h / E @ mid_storey_moment.T
    flexibility += h**2 / 12 * (is_under * h / E @ is_under.T)
    return flexibility


def _shear_flexibility(building: MasonryBuilding) -> Array:
    """The same for shear deformation, times the area: 1.2 H / G at the top, the second term of Eq. 4.7."""
    G, is_under = shear_modulus(np.asarray(building.moduli), building.poisson), np.tri(building.storeys)
    flexibility: Array = is_under * SHAPE_FACTOR * building.storey_height / G @ is_under.T
    return flexibility


def _interface_stresses(
    building: MasonryBuilding, by_group: list[list[FlangedSection]], shear: Array
) -> Array:
    """A row per interface. Each adds up what the shear in every wall of its group does to it."""
    wall_shears, stresses = iter(shear), []
    for group, sections in zip(building.groups, by_group, strict=True):
        stress = np.zeros((len(group.interfaces), building.storeys))
        for section in sections:
            Q = np.array(list(section.first_moments.values()))[:, None]
            stress += beam_shear_stress(
                next(wall_shears), Q, section.inertia, group._interface_thickness[:, None]
            )
        stresses.append(stress)
    return np.concatenate(stresses)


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


def _flags(building: MasonryBuilding) -> tuple[str, ...]:
    return tuple(
        f"group {group.name} has an oblique junction, where each wall counts the other's stiffness again"
        for group in building.groups
        for pairs in [[(group.segments[a], group.segments[b]) for a, b in group._links()]]
        if any(sine_between(*pair) < _SQUARE and not are_parallel(*pair) for pair in pairs)
    )
