"""gamma-z for a table with a row per floor."""

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError, SolverError
from thesis_tools.stability import _gamma_z
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._table_inputs import FLOORS, RESULTS, cases_of
from thesis_tools.tables import Checked, checked
from thesis_tools.units import kN, kNm, m

SUSPICIONS = {
    "loads_look_accumulated": "P_kN grows downwards like a column force; give each floor's own load",
    "forces_look_accumulated": "F_kN grows downwards like a storey shear; give each floor's own force",
    "levels_look_like_elevations": "the lowest floor is several storeys above the base, from which z_m is "
    "measured; if these are levels on a site datum, add a row for the base, with no load or sway",
    "lowest_floor_looks_like_base": "the lowest floor has no horizontal force and no sway; if it is the "
    "base, measure z_m from it, or give that row no vertical load",
    "sway_looks_like_drift": "u_mm does not grow with height, like the drift of each storey; "
    "give the sway measured from the base",
    "sway_looks_small": "the top sways less than H/100000; is u_mm in metres?",
}
"""Flags that say that a column may hold another quantity than the one asked for."""
FLAGS = _gamma_z.FLAGS | {"unstable": "dM reaches M1, so gamma-z does not exist"} | SUSPICIONS


def gamma_z_table(table: pd.DataFrame | Checked) -> pd.DataFrame:
    """A row per case, from the columns z_m, P_kN, F_kN, u_mm and, optionally, case.

    Rows may come in any order, and one at z_m = 0 is the base. Other columns are carried over if they
    hold one value per case. An unstable case is a result: it is flagged, and its gamma_z is empty.
    """
    floors = checked(table, FLOORS)
    table, names = floors.table, cases_of(floors.table)
    numbers = pd.DataFrame({wanted.name: floors[wanted.name] for wanted in FLOORS if wanted.allowed})
    cases = numbers.groupby(names, sort=False)
    results, problems = [], []
    for name, rows in cases:
        try:
            results.append(_result(_floors(rows)))
        except InputError as error:
            label = f"case {name}: " if "case" in table else ""
            problems += [label + problem for problem in error.problems]
    if problems:
        raise InputError(*problems)
    distinct = table.groupby(names, sort=False).nunique(dropna=False).max()
    carried = [name for name, count in distinct.items() if count == 1 and name not in numbers]
    first_rows = table.iloc[cases.head(1).index][carried].reset_index(drop=True)
    return first_rows.join(pd.DataFrame(results, columns=list(RESULTS)))


def _floors(rows: pd.DataFrame) -> Floors:
    above = rows[rows["z_m"] > 0].sort_values("z_m")
    if above.empty:
        raise InputError("there is no floor above the base")
    return Floors(above["z_m"] * m, above["P_kN"] * kN, above["F_kN"] * kN, above["u_mm"])


def _result(floors: Floors) -> dict[str, object]:
    row: dict[str, object] = {
        "storeys": len(floors.z),
        "M1_kNm": floors.overturning_moment / kNm,
        "dM_kNm": floors.added_moment / kNm,
    }
    try:
        result = _gamma_z.gamma_z(floors)
    except SolverError:
        flags = ";".join(["unstable", *_suspicions(floors)])
        return row | {"sway": True, "classification": "unstable", "flags": flags}
    return row | {
        "gamma_z": result.value,
        "sway": result.sway,
        "classification": result.classification,
        "amplifier": np.nan if "above_1.3" in result.flags else result.amplifier(),
        "flags": ";".join([*result.flags, *_suspicions(floors)]),
    }


def _suspicions(floors: Floors) -> list[str]:
    sway, storeys = np.abs(floors.u), len(floors.z)
    holds = {
        # Column forces grow at every storey by about one floor's load, which the roof's own load measures.
        "loads_look_accumulated": _grows_downwards(floors.P, 0.5),
        # The least step of a shear is that of forces in proportion to the height: the roof's over the
        # storeys.
        "forces_look_accumulated": _grows_downwards(np.abs(floors.F), 0.9 / storeys)
        and (_grows_downwards(floors.P, 0.5) or not _follow_the_weights(floors)),
        "levels_look_like_elevations": _starts_high(floors),
        "lowest_floor_looks_like_base": storeys > 1 and floors.F[0] == sway[0] == 0,
        "sway_looks_like_drift": storeys > 2 and (sway[-1] < 0.9 * sway.max() or 0 < sway[-1] <= sway[0]),
        "sway_looks_small": sway.max() < 1e-5 * floors.z[-1],
    }
    return [flag for flag, suspect in holds.items() if suspect]


def _grows_downwards(loads: Array, share_of_roof: float) -> bool:
    steps = -np.diff(loads)
    small = np.count_nonzero(steps <= share_of_roof * loads[-1])
    # One floor may add little or nothing, as a basement takes no wind.
    but_one = small == 1 and len(steps) > 3 and steps.min() >= 0 and loads[0] > 2.5 * loads[-1]
    return len(steps) >= 2 and bool(small == 0 or but_one)


def _follow_the_weights(floors: Floors) -> bool:
    """The forces of an out-of-plumb building are a share of each floor's load, and taper as it does."""
    return bool(np.allclose(floors.F * floors.P.sum(), floors.P * floors.F.sum(), rtol=0.02))


def _starts_high(floors: Floors) -> bool:
    """A first storey that really is tall leans at least about as much as the next."""
    heights = floors.storey_heights
    lean = np.abs(floors.drifts) / heights
    if len(heights) == 1:
        # With no other storey to go by: taller than any shed, or tall and hardly leaning.
        return bool(heights[0] > 50 * m or (heights[0] > 20 * m and lean[0] < 1 / 2000))
    times = heights[0] / np.median(heights[1:])
    return bool(times > 5 or (times > 2.2 and lean[0] < 0.5 * lean[1]))
