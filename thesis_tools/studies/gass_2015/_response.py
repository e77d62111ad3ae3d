"""First-order results at the columns. Each model is solved once, and its load cases are superposed."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice
from thesis_tools.stability import Floors
from thesis_tools.studies.gass_2015._inputs import Case, design_wind
from thesis_tools.studies.gass_2015._model import AS_RUN, Modelling
from thesis_tools.studies.gass_2015._storeys import solve
from thesis_tools.studies.gass_2015.geometry import levels

AXIS = {0: 0, 90: 1}


@dataclass(frozen=True, eq=False)
class Columns:
    """Design results with a row per storey, from the lowest up, for the columns P1 to P8.

    u: sway of the column's head along the wind, mm. Gravity's tiny share cancels over a floor.
    N: compression at its top, N.
    Mx, My: moments about global X and Y, N.mm, with a last axis for the base and the top. They are
    what the part above a section exerts on the part below.
    """

    u: Array
    N: Array
    Mx: Array
    My: Array

    def moments(self, wind_deg: int) -> Array:
        """The moments in the plane of that wind: My at 0 and -Mx at 90, so wind bends the base positively."""
        check_choice("wind_deg", wind_deg, AXIS)
        return self.My if wind_deg == 0 else -self.Mx


def columns(case: Case, modelling: Modelling = AS_RUN, *, amplifier: float = 1.0) -> Columns:
    """The columns' first-order response in the rebuilt model, with the wind times `amplifier`."""
    solved, loads = solve(case.storeys, case.section, modelling), case.loads
    loads[f"W{case.wind_deg}"] *= float(Range(0, 10).check("amplifier", amplifier))
    forces = np.sum([factor * solved.end_forces[name] for name, factor in loads.items()], axis=0)
    sways = np.sum([factor * solved.movements[name] for name, factor in loads.items()], axis=0)
    return column_results(sways[..., AXIS[case.wind_deg]], forces)


def column_results(u: Array, end_forces: Array) -> Columns:
    from_above = end_forces * np.array([[-1], [1]])
    return Columns(u, -from_above[..., 1, 2], from_above[..., 3], from_above[..., 4])


def floors(case: Case, modelling: Modelling = AS_RUN) -> Floors:
    """The design storey table of the rebuilt model, ready for `stability.gamma_z`."""
    response = columns(case, modelling)
    return storey_table(case, response.u, response.N)


def storey_table(case: Case, u: Array, N: Array) -> Floors:
    return Floors(levels(case.storeys), own_loads(N), design_wind(case), u.mean(axis=1))


def own_loads(N: Array) -> Array:
    """A floor's own load is what the columns below it carry, less what those above it bring."""
    loads: Array = -np.diff(N.sum(axis=1), append=0.0)
    return loads


def wind_sway(case: Case, modelling: Modelling = AS_RUN) -> tuple[Array, Array]:
    """Each floor's mean sway (mm) under the characteristic wind alone, and the mean slope of its columns."""
    heads = solve(case.storeys, case.section, modelling).movements[f"W{case.wind_deg}"].mean(axis=1)
    return (heads[:, 0], heads[:, 4]) if case.wind_deg == 0 else (heads[:, 1], -heads[:, 3])


def flexibility(case: Case, modelling: Modelling = AS_RUN) -> Array:
    """Mean sway of floor i under a unit force shared by the columns of floor j, mm/N; for `p_delta`."""
    matrix = solve(case.storeys, case.section, modelling).flexibility
    along_wind: Array = matrix[:, :, AXIS[case.wind_deg]].copy()
    return along_wind
