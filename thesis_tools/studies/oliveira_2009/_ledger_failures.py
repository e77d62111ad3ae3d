"""Chapter 6 and the real buildings' part of Appendix A."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np
import pandas as pd

from thesis_tools.masonry import characteristic_strength, limit_state_rule
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged, given, resting_on
from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS, SUMS, appendix_a
from thesis_tools.studies.oliveira_2009._failures import (
    EFFICIENCY,
    PROPOSED_STRENGTH,
    conditions,
    every_height,
)
from thesis_tools.studies.oliveira_2009._print import (
    PLAN,
    compare_text,
    given_text,
    printed_rows,
    text_figures,
)

_LOST_PLAN = "the building's plan is lost"
# E = 800 fp, with a prism strength fp of 0.8 fbk. The 800 is inferred from the tables.
_MODULUS_PER_STRENGTH = 800 * EFFICIENCY
_ROUNDING = 0.00005
_REPEATS = "how often each group repeats, fitted to the printed counts"

_WRONG_GRAVITY = Finding(
    "erratum",
    "in A.14, Model 1's three sums for the first interface of group 1 hold a tau_V of 0.0851 MPa, where "
    "Model 2 in the same line, and every other table, has 0.0186. Along Y that interface then counts as "
    "failing in Table 6.11",
)
_COUNTED_WITH_WRONG_GRAVITY = [f"combination_{k} Model 1 peak 3 12 storeys y" for k in (1, 2)]
_NOT_ITS_SHARE = Finding(
    "unexplained",
    "Table 6.14 reads 23 (13 %). Tables 6.13 and 6.15 leave 26, and 13 % of 203 is 26 too, so the 23 is a "
    "misprint or was misread in our copy",
)
_SHORT = Finding(
    "unexplained",
    "for Model 1, the tables by direction (6.14 and 6.15; 6.17 and 6.18) together hold fewer failures than "
    "the whole building. She counts only interfaces between web and flange there, which would explain it; "
    "but her 106 and 97 such interfaces are all 203, and for Model 2 the tables do add up",
)
# Model 1's cases, by table, condition and peak factor.
_SHORT_AT = {
    ("6.14", "allowable", "3"): "16y",
    ("6.14", "allowable", "2"): "16y",
    ("6.14", "combination_1", "3"): "12x 12y 16x 16y",
    ("6.14", "combination_1", "2"): "12x 12y 16x 16y",
    ("6.14", "combination_2", "3"): "8x 12x 16x 16y",
    ("6.14", "combination_2", "2"): "8y 12x 16x",
    ("6.17", "allowable", "3"): "16y",
    ("6.17", "allowable", "2"): "16y",
    ("6.17", "combination_2", "3"): "16y",
    ("6.17", "combination_2", "2"): "16y",
}
_OTHER_DIRECTION = {"6.14": "6.15", "6.17": "6.18"}


def material_rows() -> Iterator[Row]:
    for row in printed_rows("moduli"):
        key = f"{row['storeys']} storeys, E of storey {row['storey']}"
        E = _MODULUS_PER_STRENGTH * float(row["fbk_MPa"])
        compared = compare(f"Table {row['table']}", key, row["E_MPa"], E, "MPa")
        yield from resting_on("E as 800 times the prism strength", [compared])
    for row in printed_rows("table_6_16"):
        author, specimens = row["author"], int(row["specimens"])
        yield given("Table 6.16", f"{author} mean", row["mean_MPa"], "MPa", "a measured value")
        if specimens < 6:
            # So few specimens count only through their mean.
            strength = characteristic_strength([float(row["mean_MPa"])] * specimens)
            yield compare("Table 6.16", f"{author} fvk", row["fvk_MPa"], strength, "MPa")
        else:
            strength = float(row["fvk_MPa"])
            yield given(
                "Table 6.16", f"{author} fvk", row["fvk_MPa"], "MPa", "from six results that are not printed"
            )
        design = limit_state_rule(strength).conditions["combination 1"][2]
        yield compare("Table 6.16", f"{author} fvd", row["fvd_MPa"], design, "MPa")
    vertical_factor, _, limit = limit_state_rule().conditions["combination 2"]
    yield compare_text("draft_as_allowable", limit / vertical_factor)
    yield compare_text(
        "proposed_design_strength", limit_state_rule(PROPOSED_STRENGTH).conditions["combination 2"][2]
    )


def building_rows() -> Iterator[Row]:
    for building in BUILDINGS:
        stresses = appendix_a(building)
        total = compare_text(f"{building}_interfaces", stresses.groupby("interface")["repeats"].first().sum())
        if building == "standard":
            yield total
            continue
        yield from resting_on(_REPEATS, [total])
        yield from (
            given_text(key, _LOST_PLAN) for key in text_figures() if key.startswith(building) and "gap" in key
        )
        for section, table in stresses.groupby("section", sort=False):
            yield from _section_rows(f"Appendix {section}", table)


def _section_rows(item: str, table: pd.DataFrame) -> Iterator[Row]:
    wrong_gravity = (table[["section", "interface", "model"]] == ["A.14", "G1 row 1", "1"]).all(axis=1)
    sound = table["origin"] == "sound"
    for row in table[sound | wrong_gravity].to_dict("records"):
        key, printed = (
            f"{row['direction']} Model {row['model']} {row['interface']} tau_V + tau_H",
            f"{row['sum']:.4f}",
        )
        if row["origin"] == "sound":
            yield given(item, key, printed, "MPa", _LOST_PLAN)
        else:
            # Two of the line's own sums give tau_H, whatever tau_V they hold.
            tau_h = (1.4 * row["sum"] - row["combination_1"]) / (1.4 - 0.84)
            yield compare(item, key, printed, row["tau_V_MPa"] + tau_h, "MPa", _WRONG_GRAVITY)
    complete = table[SUMS].notna().all(axis=1)
    for kind, rows, note in (
        ("incomplete", ~complete, "a sum, or the whole line, is missing from the available text"),
        (
            "impossible",
            complete & ~sound & ~wrong_gravity,
            "the line's three sums contradict one another, or the same interface's tau_V in the other tables",
        ),
    ):
        if rows.any():
            yield damaged(item, f"{rows.sum()} of {len(table)} triples, {kind}", "MPa", note)


def count_rows() -> Iterator[Row]:
    cells = {(row["table"], _key(row)): row for row in printed_rows("failures")}
    for (table, key), row in cells.items():
        item = f"Table {table}"
        if not row["count"]:
            yield damaged(item, key, "", "the cell is blank or unreadable in the available text")
        elif table in _OTHER_DIRECTION and (other := cells[_OTHER_DIRECTION[table], key]["count"]):
            yield from _remainder(row, int(other), int(cells["6.13", key]["count"]))
        elif table in (*_OTHER_DIRECTION, *_OTHER_DIRECTION.values()):
            yield given(item, key, row["count"], "", "the orientation of each interface was in a lost figure")
        else:
            count, on_the_limit = _count(row)
            expect: Allowance | Finding = Allowance(on_the_limit, "so many lie within rounding of the limit")
            if table == "6.11" and key in _COUNTED_WITH_WRONG_GRAVITY:
                expect = _WRONG_GRAVITY
            compared = [compare(item, key, row["count"], count, "", expect)]
            if row["building"] != "standard":
                yield from resting_on(_REPEATS, compared)
            else:
                yield from resting_on(PLAN, compared) if row["storeys"] == "4" else compared


def _remainder(row: Mapping[str, str], in_other_direction: int, in_table_6_13: int) -> Iterator[Row]:
    """A count for direction X, against what the whole building leaves after direction Y."""
    table, key, case = row["table"], _key(row), row["storeys"] + row["load"]
    finding = None
    if (
        row["model"] == "1"
        and case in _SHORT_AT.get((table, row["condition"], row["peak_factor"]), "").split()
    ):
        finding = _SHORT
    elif (table, key) == ("6.14", "combination_2 Model 2 peak 2 16 storeys x"):
        finding = _NOT_ITS_SHARE
    whole = in_table_6_13 if table == "6.14" else _count(row)[0]
    compared = [compare(f"Table {table}", key, row["count"], whole - in_other_direction, "", finding)]
    yield from compared if table == "6.14" else resting_on(_REPEATS, compared)


def _key(row: Mapping[str, str]) -> str:
    model = f"Model {row['model']} " if row["model"] else ""
    storeys = f"{row['storeys']} storeys " if row["storeys"] else ""
    return f"{row['condition']} {model}peak {row['peak_factor']} {storeys}{row['load']}"


@cache
def _cases(building: str) -> dict[object, np.ndarray]:
    by_case = every_height(building).groupby(["storeys", "direction", "model"])
    return {case: rows[["tau_V_MPa", "tau_H_MPa", "repeats"]].to_numpy().T for case, rows in by_case}


def _count(row: Mapping[str, str]) -> tuple[float, float]:
    """How many interfaces of Appendix A fail in that case, and how many lie on the limit."""
    rules = conditions(PROPOSED_STRENGTH) if row["table"] == "6.17" else conditions()
    rule, condition = rules[row["condition"]]
    if row["load"] == "vertical":
        tau_v, tau_h, repeats = _cases(row["building"])[8, "x", "1"] * [[1], [0], [1]]
        condition = "gravity" if "gravity" in rule.conditions else condition
    else:
        tau_v, tau_h, repeats = _cases(row["building"])[int(row["storeys"]), row["load"], row["model"]]
    excess = (
        rule.demand(condition, tau_v * int(row["peak_factor"]) / 3, tau_h) - rule.conditions[condition][2]
    )
    return float(repeats @ (excess > 0)), float(repeats @ (np.abs(excess) < _ROUNDING))
