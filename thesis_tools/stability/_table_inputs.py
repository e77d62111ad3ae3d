"""The columns of a table with a row per floor."""

import numpy as np
import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._checks import Range
from thesis_tools.stability._inputs import HEIGHT
from thesis_tools.tables import LOAD_FACTOR, Checked, Input, Inputs, Omission
from thesis_tools.units import m

RESULTS = ("storeys", "M1_kNm", "dM_kNm", "gamma_z", "sway", "classification", "amplifier", "flags")
_LOADS_AND_SWAY = ["P_kN", "F_kN", "u_mm"]
_DEAD = r"gk?|pgk?|dl|.*(permanente|dead|pesoproprio).*"
_LIVE = r"qk?|pqk?|ll|sc|.*(sobrecarga|acidental|variavel|live|imposed).*"
_CHARACTERISTIC = r"[pnfhw]h?k|.*ch?aracteristic.*"


def cases_of(table: pd.DataFrame) -> np.ndarray:
    return table["case"].to_numpy() if "case" in table else np.full(len(table), "all")


def _rules(floors: Checked) -> None:
    floors.objections += [f"column {name} is also a result; rename it" for name in RESULTS if name in floors]
    z, u = floors["z_m"], floors["u_mm"]
    too_low = "{} = {:g}, but a floor must be at least 0.5 m above the base"
    floors.reject((z > 0) & (z * m < HEIGHT.low), "z_m", too_low.format, z)
    sways = "{} = {:g}, but the base does not sway; if the base is lower, add its row, with no load or sway"
    floors.reject((z == 0) & (np.abs(u) > 0), "u_mm", sways.format, u)
    if "case" in floors:
        floors.reject(floors.empty("case"), "case", "{} is missing; name it in every row".format)
    levels = pd.DataFrame({"case": cases_of(floors.table), "z": np.where(floors.sound, z, np.nan)})
    again = (
        "{} = {:g} appears again; give one row per floor and case, with its height above the base and not "
        "the height of its storey (--column case=HEADER names the column of cases)"
    )
    floors.reject((levels.duplicated() & levels["z"].notna()).to_numpy(), "z_m", again.format, z)


def _from_the_base(table: pd.DataFrame, data: Mask) -> list[str]:
    """Turn levels on a site datum into heights, in each case whose lowest row is plainly the base."""
    if not {"z_m", *_LOADS_AND_SWAY} <= set(table):
        return []
    levels, cases = table["z_m"].to_numpy(copy=True), cases_of(table)
    P, F, u = (table[name].to_numpy(copy=True) for name in _LOADS_AND_SWAY)
    bases = []
    for rows in pd.Series(levels).groupby(cases, sort=False).indices.values():
        ordered = np.asarray(rows)[np.argsort(levels[rows])]
        ordered = ordered[np.isfinite(levels[ordered]) & data[ordered]]
        if len(ordered) < 2 or np.nan_to_num(u[lowest := ordered[0]]) != 0:
            continue
        unloaded = not np.nan_to_num([P[lowest], F[lowest]]).any()
        # A first floor that is held by basement walls does not sway either, but it stands one storey up.
        far = not 0 < levels[lowest] < 2.5 * np.median(np.diff(levels[ordered]))
        if unloaded or levels[lowest] == 0 or (far and u[lowest] == 0):
            bases.append(float(levels[lowest]))
            levels[rows] = np.round(levels[rows] - levels[lowest], 9)
            P[lowest], F[lowest], u[lowest] = np.nan_to_num([P[lowest], F[lowest], 0])
    table["z_m"], table["P_kN"], table["F_kN"], table["u_mm"] = levels, P, F, u
    return [
        f"the lowest row, at level {base:g} m, does not sway, so it was taken for the base and z_m is "
        "measured from it"
        for base in dict.fromkeys(bases)
        if base
    ]


FLOORS = Inputs(
    (
        Input(
            "case",
            "a name for each direction or combination",
            aliases="cases, caso",
            loose_aliases="combination, combinação, direction, direção",
            default="one case",
            groups=True,
        ),
        Input(
            "z_m",
            "height of the floor above the base",
            Range(0, HEIGHT.high / m, "m", {"mm, or on a site datum with no row for the base": 1e-3}),
            "cota, elevation",
            "height, altura, h, level, nível",
            required=True,
            usual=(2, 300),
        ),
        Input(
            "P_kN",
            "design vertical load applied at that floor alone",
            Range(0, 1e6, "kN", {"N": 1e-3}),
            "Pd, vertical load, carga vertical, força vertical",
            "peso, weight",
            required=True,
            usual=(50, 100_000),
            unlike=f"{_DEAD}|{_LIVE}|{_CHARACTERISTIC}",
        ),
        Input(
            "F_kN",
            "design horizontal force applied at that floor alone",
            Range(-1e5, 1e5, "kN", {"N": 1e-3}),
            "Fd, Fh, horizontal load, carga horizontal, força horizontal",
            "H, vento, wind",
            required=True,
            usual=(1, 3000),
            unlike=rf"{_DEAD}|{_LIVE}|{_CHARACTERISTIC}|.*(shear|cortante).*",
        ),
        Input(
            "u_mm",
            "first-order sway under the horizontal forces, measured from the base",
            Range(-1e4, 1e4, "mm"),
            "displacement, deslocamento, desloc",
            "delta, sway, a, d",
            required=True,
            usual=(0.3, 500),
            unlike=r".*(2a?ordem|segundaordem|(2nd|second)order|drift|relativ).*",
        ),
    ),
    _rules,
    convert=_from_the_base,
    filler="floor, pavimento, andar, piso, horizontal, lateral, design, cálculo, force",
    omissions=(
        Omission(
            _LIVE,
            "P_kN is taken as the floor's whole design load, live load included",
            # A small q is the pressure of the wind.
            cells=r"^(\d\d|[1-9]\.\d{3})",
            unless=_DEAD,
            quantity="force",
        ),
        Omission(
            r".*(desaprumo|notional|outofplumb).*",
            "F_kN is taken as the floor's whole horizontal force",
            unless=r".*(vento|wind).*",
            quantity="force",
        ),
        LOAD_FACTOR,
    ),
    sparse_rows=r"base|fundac\w+|terreo|baldrames?|foundations?|footings?|ground(floor|level)?",
)
