"""Appendix A: the two stresses behind each printed triple of sums, and who fails under a rule."""

from functools import cache

import numpy as np
import pandas as pd

from thesis_tools._checks import Range, check_choice
from thesis_tools.masonry import InterfaceRule
from thesis_tools.studies.oliveira_2009._standard import STUDY, standard_building
from thesis_tools.tables import bundled

BUILDINGS = {
    "standard": "standard building",
    "golden_club": "Golden Club",
    "jardim_portugal": "Jardim Portugal",
    "costa_do_sol": "Costa do Sol",
}
SUMS = ["sum", "combination_1", "combination_2"]
FACTORS = np.array([[1, 1], [1.4, 0.84], [1.3, 1.4]])
SOUND = 0.00012
"""The largest residual, MPa, that rounding three sums to four decimals is allowed to explain."""

_CASE = ["storeys", "direction", "model"]
_SERIES = ["interface", "direction", "model"]


def appendix_a(building: str) -> pd.DataFrame:
    """The stresses in storey 1: a row for each interface, height, direction and model.

    `building` is "standard", "golden_club", "jardim_portugal" or "costa_do_sol". `tau_V_MPa` and
    `tau_H_MPa` are solved from the three printed sums, and `origin` says how:

    - "sound": the three sums agree with one another and with the interface's other rows.
    - "two sums": one is unreadable, and the other two agree. One row has only "one sum".
    - "scaled": the row is lost, and tau_H is inferred from the same interface at the other heights.

    `repeats` is inferred for the three real buildings.
    """
    check_choice("building", building, BUILDINGS)
    return _solved(building).copy()


def count_failures(
    stresses: pd.DataFrame, rule: InterfaceRule, condition: str | None = None, *, peak_factor: float = 3
) -> pd.Series:
    """How many interfaces of `appendix_a` fail a condition of `rule`, or any, by height, wind and model.

    The printed tau_V has a peak factor of 3; another factor rescales it.
    """
    tau_v = stresses["tau_V_MPa"] * Range(1, 10).check("peak_factor", peak_factor) / 3
    failing = np.asarray(rule.utilisation(tau_v, stresses["tau_H_MPa"], condition)) > 1
    return stresses.assign(failing=failing * stresses["repeats"]).groupby(_CASE)["failing"].sum()


@cache
def _solved(building: str) -> pd.DataFrame:
    table = _triples(building)
    sums = table[SUMS].to_numpy()
    solved = sums @ np.linalg.pinv(FACTORS).T
    table["residual_MPa"] = np.abs(solved @ FACTORS.T - sums).max(axis=1)
    # Gravity is the same in every table, so each interface has up to 16 readings of it.
    consistent = table["residual_MPa"] < SOUND
    table["tau_V_MPa"] = (
        pd.Series(solved[:, 0]).where(consistent).groupby(table["interface"]).transform("median")
    )
    sound = consistent & ((solved[:, 0] - table["tau_V_MPa"]).abs() < 3 * SOUND)

    from_each = (sums - np.outer(table["tau_V_MPa"], FACTORS[:, 0])) / FACTORS[:, 1]
    other = np.roll(from_each, 1, axis=1)
    agreeing = pd.DataFrame((from_each + other) / 2).where(
        (np.abs(from_each - other) < SOUND) & (other > -SOUND)
    )
    read = pd.Series(from_each.mean(axis=1)).where(sound, agreeing.mean(axis=1)).clip(lower=0)
    # One interface of Costa do Sol has a single legible sum, which the balance of its junction confirms.
    never_read = read.groupby([table[name] for name in _SERIES]).transform("count") == 0
    lone = never_read & (table["storeys"] == table["storeys"].min())
    read = read.mask(lone, pd.Series(from_each[:, 0]))
    table["tau_H_MPa"] = read.fillna(_scaled(table.assign(tau=read)))
    table["origin"] = np.select([sound, lone, read.notna()], ["sound", "one sum", "two sums"], "scaled")
    return table


def _triples(building: str) -> pd.DataFrame:
    printed, groups = (bundled(STUDY, name) for name in ("appendix_a", "appendix_a_groups"))
    rows = printed[printed["building"] == building].merge(groups[["building", "group", "repeats"]])
    rows["interface"] = "G" + rows["group"].astype(str) + " row " + rows["row"].astype(str)
    if building == "standard":
        names = zip(rows["interface"].unique(), standard_building().interfaces.index, strict=True)
        rows["interface"] = rows["interface"].map(dict(names))
    by_model = [
        rows.assign(model=model, **{name: rows[f"model_{model}_{name}_MPa"] for name in SUMS})
        for model in "12"
    ]
    return pd.concat(by_model, ignore_index=True)[["section", *_CASE, "interface", "repeats", *SUMS]]


def _scaled(table: pd.DataFrame) -> pd.Series:
    """tau_H as the interface's own level times that of its table. In Model 1 the two factors are exact."""
    same_interface = [table[name] for name in _SERIES]
    same_table = [table[name] for name in _CASE]
    complete = table["tau"].groupby(same_interface).transform("count") == table["storeys"].nunique()
    level = table["tau"].where(complete).groupby(same_table).transform("mean")
    return level * (table["tau"] / level).groupby(same_interface).transform("median")
