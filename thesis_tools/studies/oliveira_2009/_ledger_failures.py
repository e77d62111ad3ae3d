"""Chapter 6 and the real buildings' part of Appendix A."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from thesis_tools.masonry import limit_state_rule
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged, given
from thesis_tools.studies.oliveira_2009._appendix_a import BUILDINGS, appendix_a
from thesis_tools.studies.oliveira_2009._failures import PROPOSED_STRENGTH, conditions, every_height
from thesis_tools.studies.oliveira_2009._print import compare_text, given_text, printed_rows, text_figures

_LOST_PLAN = "the building's plan is lost"
# E = 800 fp, with a prism strength fp of 0.8 fbk. The 800 is inferred from the tables.
_MODULUS_PER_STRENGTH = 800 * 0.8
_MEAN_OVER_CHARACTERISTIC = 1.2
_ROUNDING = 0.00005

_WRONG_GRAVITY = Finding(
    "erratum",
    "in A.14, Model 1's first interface of group 1 is combined with a tau_V of 0.0851 MPa, where every other "
    "table has 0.0186; along Y its 4 copies are then counted as failures in Table 6.11",
)
_FINDINGS = {
    ("6.11", "combination_1 Model 1 peak 3 12 storeys y"): _WRONG_GRAVITY,
    ("6.11", "combination_2 Model 1 peak 3 12 storeys y"): _WRONG_GRAVITY,
    ("6.14", "combination_2 Model 2 peak 2 16 storeys x"): Finding(
        "erratum",
        "Table 6.14 has 23 where Tables 6.13 and 6.15 leave 26, and its own 13 % is 26 of 203; "
        "shown here with the 31 of Table 6.15 added",
    ),
}
_HALVES = {"6.14": "6.15", "6.17": "6.18"}
_CAPTIONS = Finding(
    "erratum",
    "Tables 6.14, 6.15, 6.17 and 6.18 are captioned by the wind's direction, but each has both winds. They "
    "seem to split the interfaces by orientation (106 + 97 is all 203), so this is about half of one count",
)
_SHORT = Finding(
    "unexplained",
    "for Model 1, Tables 6.14 and 6.15 together count fewer failures than Table 6.13; for Model 2 as many",
)


def material_rows() -> Iterator[Row]:
    for row in printed_rows("moduli"):
        key = f"{row['storeys']} storeys, E of storey {row['storey']}"
        yield compare(
            f"Table {row['table']}", key, row["E_MPa"], _MODULUS_PER_STRENGTH * float(row["fbk_MPa"]), "MPa"
        )
    for row in printed_rows("table_6_16"):
        author, strength = row["author"], float(row["mean_MPa"]) / _MEAN_OVER_CHARACTERISTIC
        yield given("Table 6.16", f"{author} mean", row["mean_MPa"], "MPa", "a measured value")
        if int(row["specimens"]) < 6:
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
        yield compare_text(f"{building}_interfaces", stresses.groupby("interface")["repeats"].first().sum())
        if building == "standard":
            continue
        yield from (
            given_text(key, _LOST_PLAN) for key in text_figures() if key.startswith(building) and "gap" in key
        )
        for section, table in stresses.groupby("section", sort=False):
            sound = table[table["origin"] == "sound"]
            for row in sound.to_dict("records"):
                key = f"{row['direction']} Model {row['model']} {row['interface']} tau_V + tau_H"
                yield given(f"Appendix {section}", key, f"{row['sum']:.4f}", "MPa", _LOST_PLAN)
            if len(sound) < len(table):
                note = "these triples of sums are missing from the available text, or do not agree"
                yield damaged(
                    f"Appendix {section}", f"{len(table) - len(sound)} of {len(table)} triples", "MPa", note
                )


def count_rows() -> Iterator[Row]:
    cells = {(row["table"], _key(row)): row for row in printed_rows("failures")}
    for (table, key), row in cells.items():
        item = f"Table {table}"
        if not row["count"]:
            yield damaged(item, key, "", "the cell is blank or unreadable in the available text")
        elif table not in (*_HALVES, *_HALVES.values()):
            yield _count(item, key, row["count"], row, _FINDINGS.get((table, key)))
        else:
            yield given(item, key, row["count"], "", "the orientation of each interface was in a lost figure")
            other = cells[_HALVES[table], key]["count"] if table in _HALVES else ""
            both = (
                f"Tables {table} + {_HALVES.get(table)}",
                key,
                str(int(row["count"]) + int(other or 0)),
                row,
            )
            if other and row["model"] == "2":
                yield _count(*both, _FINDINGS.get((table, key)))
            elif (table, key) == ("6.14", "combination_2 Model 1 peak 3 16 storeys y"):
                yield _count(*both, _SHORT)
    worst = cells["6.14", "combination_2 Model 2 peak 3 16 storeys x"]
    yield _count("Table 6.14", f"{_key(worst)}, as captioned", worst["count"], worst, _CAPTIONS)


def _key(row: Mapping[str, str]) -> str:
    model = f"Model {row['model']} " if row["model"] else ""
    storeys = f"{row['storeys']} storeys " if row["storeys"] else ""
    return f"{row['condition']} {model}peak {row['peak_factor']} {storeys}{row['load']}"


@cache
def _cases(building: str) -> dict[object, np.ndarray]:
    by_case = every_height(building).groupby(["storeys", "direction", "model"])
    return {case: rows[["tau_V_MPa", "tau_H_MPa", "repeats"]].to_numpy().T for case, rows in by_case}


def _count(item: str, key: str, printed: str, row: Mapping[str, str], finding: Finding | None) -> Row:
    rule, condition = conditions(*([PROPOSED_STRENGTH] if row["table"] in ("6.17", "6.18") else []))[
        row["condition"]
    ]
    if row["load"] == "vertical":
        tau_v, tau_h, repeats = _cases(row["building"])[8, "x", "1"] * [[1], [0], [1]]
        condition = "gravity" if "gravity" in rule.conditions else condition
    else:
        tau_v, tau_h, repeats = _cases(row["building"])[int(row["storeys"]), row["load"], row["model"]]
    excess = (
        rule.demand(condition, tau_v * int(row["peak_factor"]) / 3, tau_h) - rule.conditions[condition][2]
    )
    on_the_limit = Allowance(
        repeats @ (np.abs(excess) < _ROUNDING), "so many lie within rounding of the limit"
    )
    return compare(item, key, printed, repeats @ (excess > 0), "", finding or on_the_limit)
