"""Chapter 4, and the standard building's part of Appendix A: horizontal load by Models 1 and 2."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np
import pandas as pd

from thesis_tools.masonry import flanged_cantilevers, flanged_section, lean_angle
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, resting_on
from thesis_tools.studies.oliveira_2009._appendix_a import appendix_a
from thesis_tools.studies.oliveira_2009._ledger_example import rebuilt
from thesis_tools.studies.oliveira_2009._print import PLAN, capped, compare_text, given_text, printed_rows
from thesis_tools.studies.oliveira_2009._slips import (
    forces_of_table_4_2,
    shares_without_flange_inertia,
    stress_factor_without_flange_inertia,
)
from thesis_tools.studies.oliveira_2009._standard import (
    FLOOR_WEIGHT,
    STOREY_HEIGHT,
    analyse,
    floor_forces,
    site_wind,
    standard_building,
    wind_forces,
)
from thesis_tools.units import kN, kNm, kPa, m

solved = cache(analyse)

_UNITS = {"kN": kN, "kN.m": kNm, "MPa": 1.0}
FRAME_REASON = "the plan and the arms' section are inferred, and the floors are kept from twisting"
FACADES = "the facades' widths, from Table 4.1"
DRAG = "the drag coefficients above four storeys, from Appendix B"
ARMS = "the section of the frame's arms"
_FRAME = {"shear": 0.2, "moment": 0.6, "axial": 1.5, "normal_stress": 0.011}
_NO_FLANGE_INERTIA = "shares that leave out each flange's own b t^3 / 12, unlike those of Table 4.3"

_FRAME_DIFFERS = Finding(
    "unexplained",
    "the rebuilt frame is more than 10 % from the print, mostly in the walls' axial forces, which it makes "
    "zero in PX14 and PX20. Her floors could twist and ours cannot, since the groups' positions are lost; "
    "that is the likely cause, and it cannot be tested",
)
# By table and wall, the storeys.
_FRAME_DIFFERS_AT: dict[str, dict[str, tuple[int, ...]]] = {
    "4.8": {"PX19": (3, 4)},
    "4.9": {"PX2": (4,), "PX13": (4,), "PX19": (4,)},
    "4.10": {
        "PX1": (2, 3, 4),
        "PX7": (2, 3, 4),
        "PX10": (2, 3, 4),
        **dict.fromkeys(("PX2", "PX13", "PX14", "PX19", "PX20", "PX21"), (1, 2, 3, 4)),
    },
    "4.11": {"PX19": (4,)},
}
_FRAME_DIFFERS_ALONG_X = {"G4 I-2": (12, 16), "G4 I-3": (8, 12, 16)}

_ROUNDED_DOWN = Allowance(0.006, "the printed Vk gives 0.745, which the print rounds down")
_TABLE_4_2 = Finding(
    "erratum",
    "Table 4.2 differs by up to 0.5 % from Table 4.1 plus the out-of-plumb force of 2.95 kN, which the text "
    "says it is. Tables 4.4 and 4.5 follow from that sum, and Tables 4.7 and 5.2 from Table 4.2",
    "misprint",
)
_SHIFTED = Finding(
    "erratum",
    "PX13 is missing from Table 4.8, so the next five walls stand one column to the left and the last "
    "column repeats PX1. As headed, the base shears add up to 53.5 kN of the 55.5 kN applied, and PX14 has "
    "4.34 kN beside a moment of 0.18 kN.m in Table 4.9",
)
# The wall whose shears stand under each heading of Table 4.8.
BELONGS_TO = {"PX13": "PX14", "PX14": "PX15", "PX15": "PX19", "PX19": "PX20", "PX20": "PX21", "PX21": "PX1"}
_SWAPPED = Finding(
    "erratum",
    "with wind along Y, Model 1's tau_H of I-1 and I-2 in group 2 have changed places. Table 5.2 shows "
    "segment 1 to be a stub a quarter as long as a flange, yet it is given the sum of the other two stresses",
)
_FLANGE_MISSED = Finding(
    "erratum",
    "with wind along Y, Model 1's tau_H of I-1 and I-3 in group 3 are low by one amount. Table 5.2 makes "
    "stub 1 at least 0.26 of flange 2, and it lies farther from the neutral axis, yet it is given 0.18 of "
    "that flange's stress. The printed value fits the first moment of segment 3 alone",
)
_APPENDIX_FINDINGS = {
    "G2 I-1": _SWAPPED,
    "G2 I-2": _SWAPPED,
    "G3 I-1": _FLANGE_MISSED,
    "G3 I-3": _FLANGE_MISSED,
}


def action_rows() -> Iterator[Row]:
    wind = site_wind(4)
    for floor, row in enumerate(printed_rows("table_4_1")):
        z = float(row["z_m"]) * m
        for column, value, unit in (
            ("S2", wind.s2(z), ""),
            ("Vk_m_s", wind.speed(z), "m/s"),
            ("q_kPa", wind.pressure(z) / kPa, "kPa"),
            ("Fx_kN", wind_forces(4, "x")[floor] / kN, "kN"),
            ("Fy_kN", wind_forces(4, "y")[floor] / kN, "kN"),
        ):
            key = f"storey {row['storey']} {column}"
            expect = _ROUNDED_DOWN if key == "storey 4 q_kPa" else None
            compared = [compare("Table 4.1", key, row[column], float(value), unit, expect)]
            yield from resting_on(FACADES, compared) if unit == "kN" else compared
    lean = lean_angle(4 * STOREY_HEIGHT)
    yield given_text("floor_weight", "the slab reactions were in a lost figure")
    yield compare_text("lean", lean)
    yield compare_text("lean_force", lean * FLOOR_WEIGHT / kN)
    for row in printed_rows("table_4_2"):
        wind_on_floors = [float(floor[f"F{row['direction']}_kN"]) * kN for floor in printed_rows("table_4_1")]
        above = np.array(wind_on_floors[int(row["storey"]) - 1 :]) + lean * FLOOR_WEIGHT
        moment = above @ np.arange(1, above.size + 1) * STOREY_HEIGHT
        for column, value, unit in (
            ("force_kN", above[0], "kN"),
            ("shear_kN", above.sum(), "kN"),
            ("moment_kNm", moment, "kN.m"),
        ):
            key = f"{row['direction']} storey {row['storey']} {column}"
            yield compare("Table 4.2", key, row[column], float(value) / _UNITS[unit], unit, _TABLE_4_2)


def stiffness_rows() -> Iterator[Row]:
    groups = {wall: group for group in standard_building().groups for wall in group.walls}
    inertia = {
        wall: flanged_section(g, wall).inertia / m**4 for wall, g in groups.items() if wall.startswith("PX")
    }
    shares = solved(4, "x", "1").shear.iloc[0] / floor_forces(4, "x").sum()
    for row in printed_rows("table_4_3"):
        wall = row["wall"]
        own = [compare("Table 4.3", f"{wall} I", row["I_m4"], inertia[wall], "m4")]
        yield from own if groups[wall].name == "G6" else resting_on(PLAN, own)
        yield from resting_on(PLAN, [compare("Table 4.3", f"{wall} share", row["share"], shares[wall])])
    total = sum(value * groups[wall].repeats for wall, value in inertia.items())
    yield from resting_on(PLAN, [compare_text("total_inertia", total)])


def wall_rows() -> Iterator[Row]:
    for row in printed_rows("walls_4_storeys"):
        if row["model"] == "1":
            yield from resting_on(f"{PLAN}; {_NO_FLANGE_INERTIA}", _cantilever_rows(row))
        else:
            yield from resting_on(f"{PLAN}; {ARMS}", _frame_rows(row))


def _computed(row: Mapping[str, str]) -> pd.Series:
    """The values of the walls along X for one printed line, in its unit."""
    table: pd.DataFrame = getattr(solved(4, "x", row["model"]), row["quantity"])
    return table.filter(like="PX").iloc[int(row["storey"]) - 1].abs() / _UNITS[row["unit"]]


def _cantilever_rows(row: Mapping[str, str]) -> Iterator[Row]:
    shares = solved(4, "x", "1").shear.iloc[0] / floor_forces(4, "x").sum()
    values, hers = _computed(row), shares_without_flange_inertia()
    for wall in values.index:
        factor = stress_factor_without_flange_inertia() if row["unit"] == "MPa" else hers[wall] / shares[wall]
        value = values[wall] * factor
        tolerance = 0.012 if row["unit"] == "kN.m" else 0.006
        expect = capped(tolerance, "the plan and the facades are inferred", row[wall])
        yield compare(
            f"Table {row['table']}", f"{wall} storey {row['storey']}", row[wall], value, row["unit"], expect
        )


def _frame_rows(row: Mapping[str, str]) -> Iterator[Row]:
    table, unit, values = row["table"], row["unit"], _computed(row)
    for heading in values.index:
        key, printed, wall = f"{heading} storey {row['storey']}", row[heading], heading
        if table == "4.8" and heading in BELONGS_TO:
            yield compare("Table 4.8", key, printed, values[heading], unit, _SHIFTED)
            wall = BELONGS_TO[heading]
            key = f"{key} read as {wall}"
        differs = int(row["storey"]) in _FRAME_DIFFERS_AT[table].get(wall, ())
        expect = _FRAME_DIFFERS if differs else capped(_FRAME[row["quantity"]], FRAME_REASON, printed)
        yield compare(f"Table {table}", key, printed, values[wall], unit, expect)


def interface_rows() -> Iterator[Row]:
    # Table 4.7 is worked from the shears of Table 4.2 as they are printed.
    models = {
        "1": flanged_cantilevers(standard_building(), forces_of_table_4_2(), "x"),
        "2": solved(4, "x", "2"),
    }
    for row in printed_rows("tables_4_7_4_12"):
        name, storey = row["interface"], int(row["storey"])
        stress = models[row["model"]].interface_stress[name][storey]
        printed = row["tau_H_MPa"]
        expect = None if row["model"] == "1" else capped(0.0006, FRAME_REASON, printed)
        compared = compare(f"Table {row['table']}", f"{name} storey {storey}", printed, stress, "MPa", expect)
        yield from resting_on(PLAN if row["model"] == "1" else f"{PLAN}; {ARMS}", [compared])
    yield from resting_on(f"{PLAN}; {ARMS}", _gap_rows())


def _gap_rows() -> Iterator[Row]:
    yield compare_text("PX3_shear_gap", _gap(4, "x", "shear", "PX3"), Allowance(1, FRAME_REASON))
    yield given_text("PX17_shear_gap", "only a lost figure says which wall is PX17")
    top_sways = [solved(16, "x", model).sway.iloc[-1] for model in "12"]
    yield compare_text("sway_gap_x", 100 * (1 - top_sways[1] / top_sways[0]))
    for wall, direction in (("PX3", "x"), ("PY8", "y")):
        yield compare_text(
            f"{wall}_stress_gap", _gap(16, direction, "normal_stress", wall), Allowance(2, FRAME_REASON)
        )
        yield given_text(f"{wall}_stress_gap_with_gravity", "the gravity stresses are not printed")


def appendix_rows() -> Iterator[Row]:
    tau_v = standard_building().gravity_stress()
    for row in appendix_a("standard").to_dict("records"):
        name, direction, model, printed = (
            row["interface"],
            row["direction"],
            row["model"],
            f"{row['sum']:.4f}",
        )
        total = tau_v[name] + solved(row["storeys"], direction, model).interface_stress[name][1]
        expect: Allowance | Finding = (
            rebuilt(printed) if model == "1" else capped(0.006, FRAME_REASON, printed)
        )
        if (direction, model) == ("y", "1"):
            expect = _APPENDIX_FINDINGS.get(name, expect)
        elif (direction, model) == ("x", "2") and row["storeys"] in _FRAME_DIFFERS_ALONG_X.get(name, ()):
            expect = _FRAME_DIFFERS
        key = f"{direction} Model {model} {name} tau_V + tau_H"
        compared = compare(f"Appendix {row['section']}", key, printed, total, "MPa", expect)
        yield from resting_on(f"{PLAN}; {DRAG}" + ("" if model == "1" else f"; {ARMS}"), [compared])


def _gap(storeys: int, direction: str, quantity: str, wall: str) -> float:
    """How far Model 2 lies below Model 1 at the base, in %."""
    first, second = (getattr(solved(storeys, direction, model), quantity)[wall][1] for model in "12")
    return float(100 * (1 - second / first))
