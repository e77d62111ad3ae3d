"""Steps as the dissertation appears to have taken them, inferred from its results."""

from functools import cache

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools.masonry import MasonryBuilding, Segment, WallGroup, flanged_cantilevers, flanged_section
from thesis_tools.studies.oliveira_2009._standard import STUDY, floor_forces, standard_building
from thesis_tools.tables import bundled
from thesis_tools.units import kN, m


def forces_of_table_4_2() -> Array:
    """The floor forces along X, N, that give Table 4.2's shears. Table 4.7 and chapter 5 use them."""
    shears = bundled(STUDY, "table_4_2").query("direction == 'x'")["shear_kN"].to_numpy(dtype=float)
    return -np.diff(shears, append=0.0) * kN


def stresses_of_table_5_6() -> pd.Series:
    """tau_H after the cut, MPa, with the piece that was cut off PX3 left out of the total inertia."""
    forces = forces_of_table_4_2()
    response = flanged_cantilevers(standard_building().cut("G6 I-2"), forces, "x")
    left_out = float(response.shear["PX3"][1] / forces.sum())
    return response.interface_stress.iloc[0] / (1 - left_out)


def shares_without_flange_inertia() -> pd.Series:
    """The shares along X behind Tables 4.4 and 4.5, which leave out each flange's own b t^3 / 12."""
    walls = _walls_along_x()
    return walls["lesser"] / float(walls["lesser"] @ walls["repeats"])


def stress_factor_without_flange_inertia() -> float:
    """What those shares do to every stress of Table 4.6, which is M y / sum(I)."""
    walls = _walls_along_x()
    return float(walls["inertia"] @ walls["repeats"]) / float(walls["lesser"] @ walls["repeats"])


@cache
def _walls_along_x() -> pd.DataFrame:
    walls = {}
    for group in standard_building().groups:
        for wall in (wall for wall in group.walls if wall.startswith("PX")):
            section = flanged_section(group, wall)
            own = (section.area - section.web_area) * group.segments[0].thickness ** 2 / 12
            walls[wall] = section.inertia, section.inertia - own, group.repeats
    return pd.DataFrame(walls, ["inertia", "lesser", "repeats"]).T


def costa_do_sol_sway_sum(storeys: int, direction: str) -> float:
    """The sum of Model 1's sways, m, that the building's own 16-storey results imply for another height.

    Model 1 is one cantilever whose inertia does not depend on the height. Its loads are given the
    profile of the standard building's and the size that the printed sums of shear require.
    """
    comparisons, moduli = (
        bundled(STUDY, name).query("building == 'costa_do_sol'") for name in ("appendix_b", "moduli")
    )
    sums = {(r["storeys"], r["subject"]): float(r["sum_1"]) for r in comparisons.to_dict("records")}
    any_wall = [WallGroup([Segment((0, 0), (5 * m, 0))])]

    def relative_sway(height: int) -> float:
        building = MasonryBuilding(any_wall, moduli.loc[moduli["storeys"] == height, "E_MPa"].tolist())
        response = flanged_cantilevers(building, floor_forces(height, direction), "x")
        return (
            float(response.sway.sum() / response.shear.to_numpy().sum())
            * sums[height, f"P{direction.upper()}"]
        )

    return sums[16, direction.upper()] * relative_sway(storeys) / relative_sway(16)
