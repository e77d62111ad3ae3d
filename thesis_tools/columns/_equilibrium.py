"""The equilibrium method: show that one load is carried, without finding the critical one."""

from dataclasses import dataclass

import numpy as np
from scipy.integrate import cumulative_trapezoid

from thesis_tools._arrays import Array, Floats, Mask, flat
from thesis_tools._checks import Range, common_shape, reject
from thesis_tools.columns._column import COMPRESSION, Column
from thesis_tools.columns._general import MOMENT_RATIO, largest, problem_of
from thesis_tools.columns.nbr6118 import standard_deflection
from thesis_tools.sections import StrainState, section_forces
from thesis_tools.sections.dimensionless import Fibres

_STATIONS = 101


@dataclass(frozen=True, eq=False)
class EquilibriumTrial:
    """One trial plane. `internal_eccentricity` is its M / N and `external_eccentricity` is e1 + e2, in mm.

    `proves_safety` is true where the plane carries at least the load, at that eccentricity or more.
    Where it is false nothing is proved: another plane may do.
    """

    state: StrainState
    internal_eccentricity: Floats
    external_eccentricity: Floats
    proves_safety: bool | Mask


def equilibrium_trial(
    column: Column, load: Floats, top_strain: Floats, curvature: Floats
) -> EquilibriumTrial:
    """Try a plane of strain (curvature in 1/mm) on the standard column under `load` (N).

    The plane must be within the strain limits. One that is not in net compression has no internal
    eccentricity; 0 is given.
    """
    section, load = column.section, COMPRESSION.check("load", load)
    state = section_forces(section, top_strain, curvature)
    common_shape(column=column.shape, load=np.shape(load), plane=np.shape(state.moment))
    shape = np.shape(state.moment)
    limit = Fibres.of(section, shape).top_limit(flat(state.curvature * section.h, shape)).reshape(shape)
    complaint = "{} = {:g}, but with so little curvature the limit is {:g}".format
    reject(state.top_strain > limit * (1 + 1e-7), "top_strain", complaint, state.top_strain, limit)
    internal = state.moment / np.where(state.axial_force > 0, state.axial_force, np.inf)
    external = column.eccentricity + standard_deflection(column.length, state.curvature)
    safe = np.asarray((state.axial_force >= load) & (internal >= external))
    return EquilibriumTrial(
        state, internal if shape else float(internal), external, safe if safe.ndim else bool(safe)
    )


def successive_deflections(
    column: Column, load: Floats, *, moment_ratio: Floats = 1.0, support: str = "pinned", cycles: int = 30
) -> Array:
    """The largest deflection (mm) after each cycle of moments, curvatures and deflections under `load` (N).

    The first cycle has the first-order moments only. The sequence settles if the load is below that of
    `general_method`; it is infinite from the cycle in which a section cannot carry its moment.
    `moment_ratio` is the top moment over the base moment. The first axis counts the cycles.
    """
    section, load = column.section, COMPRESSION.check("load", load)
    ratio, cycles = (
        MOMENT_RATIO.check("moment_ratio", moment_ratio),
        int(Range(1, 10_000).check("cycles", cycles)),
    )
    shape = common_shape(column=column.shape, load=np.shape(load), moment_ratio=np.shape(ratio))
    base = load * column.eccentricity / section.unit_moment
    problem = problem_of(section, shape, column.length, base, base * ratio, support, None)
    force = flat(load / section.unit_force, shape)
    position = np.linspace(0, 1, _STATIONS)[:, None]
    history = np.empty((cycles, int(np.prod(shape))))
    for cases, members in problem.batches():
        squash = members.curves.squash_force
        upright, inverted = members.tables(np.minimum(force[cases], squash))
        table = upright.extended(inverted)
        first_order = members.base + position * (members.top - members.base) - table.straight_moment
        moment, failed = first_order, force[cases] > squash
        for cycle in range(cycles):
            failed |= np.any((moment > table.moment[-1]) | (moment < table.moment[0]), axis=0)
            curvature = table.at(np.clip(moment, table.moment[0], table.moment[-1]))[0]
            slope = cumulative_trapezoid(curvature, position[:, 0], axis=0, initial=0)
            offset = members.length**2 * cumulative_trapezoid(slope, position[:, 0], axis=0, initial=0)
            lever = (1 if members.cantilever else position) * offset[-1] - offset
            history[cycle, cases] = np.where(failed, np.inf, largest(offset if members.cantilever else lever))
            moment = first_order + force[cases] * lever
    return np.asarray(history.reshape(cycles, *shape) * section.h)
