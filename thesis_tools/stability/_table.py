"""gamma-z for a table with a row per floor."""

import numpy as np
import pandas as pd

from thesis_tools._checks import Range
from thesis_tools._errors import InputError, SolverError
from thesis_tools.stability import _gamma_z
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._inputs import HEIGHT
from thesis_tools.tables._numbers import NumericColumns
from thesis_tools.units import kN, kNm, m

_COLUMNS = {
    "z_m": Range(0, HEIGHT.high / m, "m", {"mm": 1e-3}),
    "P_kN": Range(0, 1e6, "kN", {"N": 1e-3}),
    "F_kN": Range(-1e5, 1e5, "kN", {"N": 1e-3}),
    "u_mm": Range(-1e4, 1e4, "mm"),
}
_RESULTS = ("storeys", "M1_kNm", "dM_kNm", "gamma_z", "sway", "classification", "amplifier", "flags")

FLAGS = _gamma_z.FLAGS | {
    "unstable": "dM reaches M1, so gamma-z does not exist",
    "loads_look_accumulated": "P_kN grows downwards like a column force; give each floor's own load",
    "sway_looks_small": "the top sways less than H/100000; is u_mm in metres?",
}


def gamma_z_table(table: pd.DataFrame) -> pd.DataFrame:
    """A row per case, from the columns z_m, P_kN, F_kN, u_mm and, optionally, case.

    Rows may come in any order, and one at z_m = 0 is the base. Other columns are carried over if they
    hold one value per case. An unstable case is a result: it is flagged, and its gamma_z is empty.
    """
    numbers = _checked_numbers(table)
    names = table["case"].to_numpy() if "case" in table else np.full(len(table), "all")
    cases = numbers.groupby(names, sort=False)
    results, problems = [], []
    for name, rows in cases:
        try:
            results.append(_result(_floors(rows, table.index)))
        except InputError as error:
            label = f"case {name}: " if "case" in table else ""
            problems += [label + problem for problem in error.problems]
    if problems:
        raise InputError(*problems)
    distinct = table.groupby(names, sort=False).nunique(dropna=False).max()
    carried = [name for name, count in distinct.items() if count == 1 and name not in _COLUMNS]
    first_rows = table.iloc[cases.head(1).index][carried].reset_index(drop=True)
    return first_rows.join(pd.DataFrame(results, columns=list(_RESULTS)))


def _checked_numbers(table: pd.DataFrame) -> pd.DataFrame:
    columns = NumericColumns(table, _COLUMNS, {})
    clashes = [f"column {name} is also a result; rename it" for name in _RESULTS if name in table]
    clashes += [
        f"column {name!r} is not recognised; if it holds case, give it exactly that name"
        for name in table
        if "case" not in table and str(name).strip().casefold() in ("case", "cases", "caso")
    ]
    if clashes:
        raise InputError(*clashes)
    z, u = columns["z_m"], columns["u_mm"]
    too_low = "{} = {:g}, but a floor must be at least 0.5 m above the base"
    columns.reject((z > 0) & (z * m < HEIGHT.low), "z_m", too_low.format, z)
    columns.reject((z == 0) & (np.abs(u) > 0), "u_mm", "{} = {:g}, but the base does not sway".format, u)
    if "case" in table:
        unnamed = (table["case"].isna() | table["case"].isin([""])).to_numpy(dtype=bool)
        columns.reject(unnamed, "case", "{} is missing; name it in every row".format)
    columns.raise_problems()
    return pd.DataFrame({name: columns[name] for name in _COLUMNS})


def _floors(rows: pd.DataFrame, labels: "pd.Index[int]") -> Floors:
    repeated = rows.loc[rows["z_m"].duplicated(), "z_m"]
    if len(repeated):
        raise InputError(
            *(
                f"row {label}: z_m = {z:g} appears again; give one row per floor and case"
                for label, z in zip(labels[repeated.index], repeated, strict=True)
            )
        )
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
    steps = -np.diff(floors.P)
    # Column forces grow at every storey by about one floor's load, which the roof's own load measures.
    accumulated = len(steps) >= 2 and steps.min() > 0.5 * floors.P[-1]
    holds = {
        "loads_look_accumulated": accumulated,
        "sway_looks_small": np.abs(floors.u).max() < 1e-5 * floors.z[-1],
    }
    return [flag for flag, suspect in holds.items() if suspect]
