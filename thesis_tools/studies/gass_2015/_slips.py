"""The author's procedure, replayed. None of this is gamma-z: that is `stability.gamma_z`."""

from thesis_tools._arrays import Array
from thesis_tools.stability import GammaZ
from thesis_tools.studies.gass_2015._inputs import COLUMNS, Case, design_wind, levels
from thesis_tools.studies.gass_2015._response import columns, own_loads

NEGATIVE_P5 = Case(4, "20x80", 1, 0)


def replay(
    case: Case, *, column_forces: bool = True, swapped_wind: bool = True, negative_p5: bool = True
) -> GammaZ:
    """The printed "gamma-z", from the rebuilt model. With all three slips off it is the correct one.

    column_forces: dM takes each column's accumulated force, where the floor's own load belongs.
    swapped_wind: M1 of the two-storey buildings exchanges the forces of floor and roof (Appendix A).
    negative_p5: column P5 enters one sum with a minus sign (Appendix P).
    """
    forces = design_wind(case)
    if swapped_wind and case.storeys == 2:
        forces = forces[::-1]
    added = added_moments(case, column_forces=column_forces, negative_p5=negative_p5)
    return GammaZ(float(forces @ levels(case.storeys)), float(added.sum()), case.storeys)


def added_moments(case: Case, *, column_forces: bool, negative_p5: bool) -> Array:
    """Each floor's share of dM, N.mm."""
    response = columns(case)
    N = response.N.copy()
    if negative_p5 and case == NEGATIVE_P5:
        N[:, COLUMNS.index("P5")] *= -1
    shares: Array = (N * response.u).sum(axis=1) if column_forces else own_loads(N) * response.u.mean(axis=1)
    return shares


def amplifier_as_printed(case: Case) -> float:
    """0.95 times the printed "gamma-z", applied whatever the class, even where it is below 1."""
    return 0.95 * round(replay(case).value, 3)
