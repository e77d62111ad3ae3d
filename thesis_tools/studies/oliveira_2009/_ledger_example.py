"""Chapters 2, 3 and 5: the limits, and the standard building under gravity and combined load."""

from collections.abc import Iterator

from thesis_tools.masonry import (
    MasonryBuilding,
    allowable_stress_rule,
    cut_until_safe,
    flanged_cantilevers,
    isolated_group,
    limit_state_rule,
)
from thesis_tools.studies._ledger import Allowance, Row, compare, given, resting_on
from thesis_tools.studies.oliveira_2009._print import PLAN, capped, compare_text, printed_rows
from thesis_tools.studies.oliveira_2009._slips import forces_of_table_4_2, stresses_of_table_5_6
from thesis_tools.studies.oliveira_2009._standard import (
    CLEAR_HEIGHT,
    WALL_WEIGHT,
    lengths_of_table_3_1,
    standard_building,
)
from thesis_tools.units import kN, kPa, m

_PERMANENT, _GAMMA_F, _PSI_LIVE, _PSI_WIND = 0.85, 1.4, 0.5, 0.6

_LOADS = "loads fitted to Table 5.1"
_PIECE_LEFT_OUT = "a total inertia without the 0.82 m piece cut off PX3, which raises every tau_H by 0.6 %"


def rebuilt(printed: str) -> Allowance:
    return capped(0.00015, "the plan is inferred, and so are the loads of every group but G6", printed)


def limit_rows() -> Iterator[Row]:
    yield compare_text("wind_factor_1", _GAMMA_F * _PSI_WIND)
    yield compare_text("vertical_factor_2", _GAMMA_F * (_PERMANENT + _PSI_LIVE * (1 - _PERMANENT)))
    yield compare_text("allowable_with_wind", allowable_stress_rule().conditions["with wind"][2])
    yield compare_text("design_strength", limit_state_rule().conditions["combination 1"][2])
    panels = printed_rows("tables_2_5_2_6")
    one_storey = {row["table"]: float(row["simplified_kN_cm2"]) for row in panels if row["storeys"] == "1"}
    for row in panels:
        item, key, elements = (
            f"Table {row['table']}",
            f"{row['storeys']} storeys",
            row["finite_elements_kN_cm2"],
        )
        simplified = one_storey[row["table"]] / int(row["storeys"])
        yield given(item, f"{key} finite elements", elements, "kN/cm2", "the panel is not described")
        if row["storeys"] == "1":
            yield given(
                item, f"{key} simplified", row["simplified_kN_cm2"], "kN/cm2", "the panel is not described"
            )
        else:
            yield compare(item, f"{key} simplified", row["simplified_kN_cm2"], simplified, "kN/cm2")
        note = "a gap of 2 to 4 % between stresses that are printed with only two or three digits"
        yield given(item, f"{key} difference", row["difference_pct"], "%", note)


def gravity_rows() -> Iterator[Row]:
    group = next(group for group in standard_building().groups if group.name == "G6")
    loads = isolated_group(group, CLEAR_HEIGHT)
    line_load = loads.line_load.iloc[0]
    for row, piece in zip(printed_rows("table_3_1"), lengths_of_table_3_1(), strict=True):
        computed = {
            "self_weight_kN": WALL_WEIGHT * piece.length,
            "slab_kN": (piece.load - WALL_WEIGHT) * piece.length,
            "opening_kN": sum(piece.end_loads),
            "top_kN": piece.total_load,
            "base_kN": line_load * piece.length,
        }
        for name, force in computed.items():
            key = f"segment {row['segment']}, {row['length_cm']} cm, {name}"
            yield compare("Table 3.1", key, row[name], force / kN, "kN")
    yield compare_text("group_6_length", group.length / m)
    yield compare_text("group_6_load", loads.top.sum() / kN)
    yield compare_text("group_6_line_load", line_load / (kN / m))

    mean = isolated_group(group, CLEAR_HEIGHT, peak_factor=1).stress
    yield compare_text("mean_stress_I_1", mean["I-1"] / kPa)
    for row in printed_rows("table_3_2"):
        name = row["interface"]
        for column, value in (
            ("force_kN", loads.force[name] / kN),
            ("mean_kPa", mean[name] / kPa),
            ("peak_kPa", loads.stress[name] / kPa),
            ("peak_MPa", loads.stress[name]),
        ):
            yield compare("Table 3.2", f"{name} {column}", row[column], value, column.split("_")[1])


def combined_rows() -> Iterator[Row]:
    building, forces, draft = standard_building(), forces_of_table_4_2(), limit_state_rule()
    tau_v, tau_h = (
        building.gravity_stress(),
        flanged_cantilevers(building, forces, "x").interface_stress.iloc[0],
    )
    printed = printed_rows("chapter_5")
    for row in printed:
        name = row["interface"]
        if name.startswith("G6"):
            yield compare("Table 5.1", name, row["tau_V_MPa"], tau_v[name], "MPa")
        else:
            yield given(
                "Table 5.1", name, row["tau_V_MPa"], "MPa", "the slab reactions were in a lost figure"
            )
        total, factored = tau_v[name] + tau_h[name], float(draft.demand("combination 1", tau_v[name], 0))
        cell = row["factored_tau_V_MPa"]
        gravity = [compare("Table 5.4", name, cell, factored, "MPa", rebuilt(cell))]
        yield from resting_on(
            PLAN,
            [
                compare("Table 5.2", name, row["tau_H_MPa"], tau_h[name], "MPa"),
                compare("Table 5.3", name, row["sum_MPa"], total, "MPa", rebuilt(row["sum_MPa"])),
            ],
        )
        yield from gravity if name.startswith("G6") else resting_on(_LOADS, gravity)

    redesign = cut_until_safe(building, {"x": forces}, draft)
    yield compare_text("excess_of_G6_I_2", 100 * (redesign.cuts["utilisation"].iloc[0] - 1))
    yield from _gravity_after_the_cut(redesign.building)
    yield from resting_on(f"{PLAN}; {_PIECE_LEFT_OUT}", _wind_after_the_cut(redesign.building, printed))


def _gravity_after_the_cut(building: MasonryBuilding) -> Iterator[Row]:
    draft, tau_v = limit_state_rule(), building.gravity_stress()
    for row in printed_rows("table_5_5"):
        name = row["interface"]
        factored = float(draft.demand("combination 1", tau_v[name], 0))
        yield compare("Table 5.5", f"{name} tau_V", row["tau_V_MPa"], tau_v[name], "MPa")
        yield compare("Table 5.5", f"{name} 1.4 tau_V", row["factored_tau_V_MPa"], factored, "MPa")


def _wind_after_the_cut(building: MasonryBuilding, printed: list[dict[str, str]]) -> Iterator[Row]:
    draft, tau_v, tau_h = limit_state_rule(), building.gravity_stress(), stresses_of_table_5_6()
    for row in printed:
        name = row["interface"]
        yield compare("Table 5.6", name, row["cut_tau_H_MPa"], tau_h[name], "MPa")
        for condition in draft.conditions:
            demand = float(draft.demand(condition, tau_v[name], tau_h[name]))
            cell = row[f"cut_{condition.replace(' ', '_')}_MPa"]
            yield compare("Table 5.7", f"{name} {condition}", cell, demand, "MPa", rebuilt(cell))
