"""Chapter 4, and the standard building's part of Appendix A: horizontal load by Models 1 and 2."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from thesis_tools.masonry import flanged_cantilevers, flanged_section, lean_angle
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare
from thesis_tools.studies.oliveira_2009._appendix_a import appendix_a
from thesis_tools.studies.oliveira_2009._ledger_example import REBUILT
from thesis_tools.studies.oliveira_2009._print import compare_text, given_text, printed_rows
from thesis_tools.studies.oliveira_2009._slips import (
    forces_of_table_4_2,
    printed_shares,
    shares_without_flange_inertia,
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
_FRAME = {"shear": 0.2, "moment": 0.6, "axial": 1.5, "normal_stress": 0.011}
_FRAME_INTERFACE = Allowance(0.006, FRAME_REASON)
_NO_FLANGE_INERTIA = "Tables 4.4 to 4.6 leave out each flange's own b t^3 / 12, which Table 4.3 includes"

_ROUNDED_DOWN = Allowance(0.006, "the printed Vk gives 0.745, which the print rounds down")
_TABLE_4_2 = Finding(
    "erratum",
    "Table 4.2 is not Table 4.1 plus the out-of-plumb force of 2.95 kN; Tables 4.4 and 4.5 and the sums "
    "of B.1.1 follow from the right values, and Tables 4.7 and 5.2 from the printed ones",
)
_SHIFTED = Finding(
    "erratum",
    "PX13 is missing from Table 4.8, so the next five walls stand one column to the left and the last "
    "column repeats PX1; the moments of Table 4.9 confirm the shift",
)
# The wall whose shears stand under each heading of Table 4.8.
BELONGS_TO = {"PX13": "PX14", "PX14": "PX15", "PX15": "PX19", "PX19": "PX20", "PX20": "PX21", "PX21": "PX1"}
_SWAPPED = Finding(
    "erratum",
    "with wind along Y, Model 1's tau_H of I-1 and I-2 in group 2 are swapped: the 0.22 m stub cannot "
    "carry the sum of the other two, and the tables for X have the right order",
)
_FLANGE_MISSED = Finding(
    "erratum",
    "with wind along Y, Model 1's tau_H of I-1 and I-3 in group 3 are both low by one amount: the print "
    "gives I-1 the first moment of segment 3 alone",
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
            yield compare("Table 4.1", key, row[column], float(value), unit, expect)
    lean = lean_angle(4 * STOREY_HEIGHT)
    yield given_text("floor_weight", "the slab reactions were in a lost figure")
    yield compare_text("lean", lean)
    yield compare_text("lean_force", lean * FLOOR_WEIGHT / kN)
    for row in printed_rows("table_4_2"):
        above = floor_forces(4, row["direction"])[int(row["storey"]) - 1 :]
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
        yield compare("Table 4.3", f"{wall} I", row["I_m4"], inertia[wall], "m4")
        yield compare("Table 4.3", f"{wall} share", row["share"], shares[wall])
    yield compare_text("total_inertia", sum(value * groups[wall].repeats for wall, value in inertia.items()))

    pair = np.array([inertia["PX3"], inertia["PX4"]])
    upside_down = Finding(
        "erratum",
        "Eqs. 6.1 and 6.3 share the load by deflection, which gives the softest wall the most; only its "
        "inverse reduces to Eq. 4.8. Printed here is Eq. 6.1 applied to two walls in bending",
    )
    as_printed = f"{printed_shares(1 / pair)[0]:.3f}"
    yield compare("Eq. 6.1", "share of PX3 beside PX4", as_printed, pair[0] / pair.sum(), "", upside_down)


def wall_rows() -> Iterator[Row]:
    slipped, shares = (
        shares_without_flange_inertia(),
        solved(4, "x", "1").shear.iloc[0] / floor_forces(4, "x").sum(),
    )
    for row in printed_rows("walls_4_storeys"):
        item, unit, storey = f"Table {row['table']}", row["unit"], int(row["storey"])
        values = getattr(solved(4, "x", row["model"]), row["quantity"]).loc[storey].abs() / _UNITS[unit]
        for wall in slipped.index:
            key, value = f"{wall} storey {storey}", values[wall]
            expect: Allowance | Finding = Allowance(_FRAME[row["quantity"]], FRAME_REASON)
            if row["model"] == "1":
                slip = abs(slipped[wall] / shares[wall] - 1) * value
                expect = Allowance(slip + (0.012 if unit == "kN.m" else 0.006), _NO_FLANGE_INERTIA)
                if (row["table"], key) == ("4.5", "PX3 storey 1"):
                    expect = Finding("erratum", f"{_NO_FLANGE_INERTIA}; the effect is negligible")
            elif row["table"] == "4.8" and wall in BELONGS_TO:
                owner = BELONGS_TO[wall]
                yield compare(item, f"{key} read as {owner}", row[wall], values[owner], unit, expect)
                expect = _SHIFTED
            yield compare(item, key, row[wall], value, unit, expect)


def interface_rows() -> Iterator[Row]:
    # Table 4.7 is worked from the shears of Table 4.2 as they are printed.
    models = {
        "1": flanged_cantilevers(standard_building(), forces_of_table_4_2(), "x"),
        "2": solved(4, "x", "2"),
    }
    for row in printed_rows("tables_4_7_4_12"):
        name, storey = row["interface"], int(row["storey"])
        stress = models[row["model"]].interface_stress[name][storey]
        expect = None if row["model"] == "1" else Allowance(0.0006, FRAME_REASON)
        yield compare(
            f"Table {row['table']}", f"{name} storey {storey}", row["tau_H_MPa"], stress, "MPa", expect
        )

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
        name, direction, model = row["interface"], row["direction"], row["model"]
        total = tau_v[name] + solved(row["storeys"], direction, model).interface_stress[name][1]
        expect: Allowance | Finding = REBUILT if model == "1" else _FRAME_INTERFACE
        if (direction, model) == ("y", "1"):
            expect = _APPENDIX_FINDINGS.get(name, expect)
        key = f"{direction} Model {model} {name} tau_V + tau_H"
        yield compare(f"Appendix {row['section']}", key, f"{row['sum']:.4f}", total, "MPa", expect)


def _gap(storeys: int, direction: str, quantity: str, wall: str) -> float:
    """How far Model 2 lies below Model 1 at the base, in %."""
    first, second = (getattr(solved(storeys, direction, model), quantity)[wall][1] for model in "12")
    return float(100 * (1 - second / first))
