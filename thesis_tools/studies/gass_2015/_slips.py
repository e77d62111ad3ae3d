"""The author's procedure, replayed. None of this is gamma-z: that is `stability.gamma_z`."""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.stability import Floors, GammaZ
from thesis_tools.studies.gass_2015._inputs import Case, design_wind
from thesis_tools.studies.gass_2015._print import printed_axial_forces, printed_floors
from thesis_tools.studies.gass_2015._response import columns, own_loads
from thesis_tools.studies.gass_2015.geometry import COLUMNS, levels

NEGATIVE_P5 = Case(4, "20x80", 1, 0)


def replay(
    case: Case, *, column_forces: bool = True, swapped_wind: bool = True, negative_p5: bool = True
) -> GammaZ:
    """The printed "gamma-z", from the rebuilt model. With all three slips off it is the correct one.

    column_forces: dM takes each column's accumulated force, where the floor's own load belongs.
    swapped_wind: M1 of the two-storey buildings exchanges the forces of floor and roof (Appendix A).
    negative_p5: column P5 enters one sum with a minus sign (Appendix P).
    """
    response = columns(case)
    N = _signed(case, response.N, negative_p5)
    added = N * response.u if column_forces else own_loads(N) * response.u.mean(axis=1)
    overturning = _wind(case, swapped_wind) @ levels(case.storeys)
    return GammaZ(float(overturning), float(added.sum()), case.storeys)


def floors_with_slips(case: Case, *, column_forces: bool, swapped_wind: bool, negative_p5: bool) -> Floors:
    """The storey table that the slips of `replay` amount to, from the appendices alone."""
    N = _signed(case, printed_axial_forces(case), negative_p5)
    loads = N.sum(axis=1) if column_forces else own_loads(N)
    return Floors(levels(case.storeys), loads, _wind(case, swapped_wind), printed_floors(case).u)


def _signed(case: Case, N: Array, negative_p5: bool) -> Array:
    signs = [-1 if negative_p5 and case == NEGATIVE_P5 and name == "P5" else 1 for name in COLUMNS]
    signed: Array = N * np.array(signs)
    return signed


def _wind(case: Case, swapped: bool) -> Array:
    return design_wind(case)[::-1] if swapped and case.storeys == 2 else design_wind(case)


def amplifier_as_printed(case: Case) -> float:
    """0.95 times the printed "gamma-z", applied whatever the class, even where it is below 1."""
    return 0.95 * round(replay(case).value, 3)
