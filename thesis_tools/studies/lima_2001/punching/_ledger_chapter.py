"""Ledger rows of chapter 2: its tables of data, the worked slab and the comparison of editions."""

from collections.abc import Iterator
from functools import cache

from thesis_tools._arrays import Floats
from thesis_tools.punching import Rules, effective_legs, moment_shares, nbr6118, verify
from thesis_tools.punching.proposals import proposed_rules
from thesis_tools.studies._ledger import Allowance, Row, compare, given
from thesis_tools.studies.lima_2001.punching import _examples as slab
from thesis_tools.studies.lima_2001.punching._print import SIDES, records
from thesis_tools.units import cm, cm2, kN, kNcm

_UNITS = {"": 1, "MPa": 1, "cm": cm, "cm2": cm2, "kN": kN, "kN.cm": kNcm, "cm2/cm": cm, "kN/cm2": kN / cm2}
_ROUNDED = "the example rounds F and u to whole numbers, and rounds or cuts each term to 0.001 kN/cm2"


def input_rows() -> Iterator[Row]:
    for row in records("table_2_2"):
        yield compare(
            "Table 2.2",
            f"K at {row['side_ratio']}",
            row["K"],
            float(nbr6118.moment_share(float(row["side_ratio"]))),
        )
    for row in records("table_2_6"):
        for sides in SIDES:
            key = f"{row['position']} {row['quantity']} {sides}"
            yield given(
                "Table 2.6", key, row[sides], "", "the author's choice of a round value near Table A.1"
            )
    for row in records("table_2_11"):
        for name, unit in (("N_kN", "kN"), ("Mx_kNcm", "kN.cm"), ("My_kNcm", "kN.cm")):
            note = "from a finite-element model of a floor whose plan is not in the available text"
            yield given("Table 2.11", f"{row['column']} {name}", row[name], unit, note)


def example_rows() -> Iterator[Row]:
    for row in records("punching_examples"):
        column, contour, route, quantity, printed, unit = row.values()
        key = " ".join(filter(None, (column, contour, route, quantity)))
        computed = float(_quantities(column, contour, route)[quantity]) / _UNITS[unit]
        item = "Section 2.10.2" if column == "slab" else f"Example {column}"
        expect = Allowance(_tolerance(quantity, unit, float(printed)), _ROUNDED)
        yield compare(item, key, printed, computed, unit, expect)


def edition_rows() -> Iterator[Row]:
    for edition in (1978, 2000):
        rules = Rules(edition)
        for row in records("table_2_12"):
            limit = float(rules.tau_Rd2(float(row["fck_MPa"])))
            yield compare(
                "Table 2.12", f"{edition} fck {row['fck_MPa']}", row[f"tau_Rd2_{edition}_MPa"], limit, "MPa"
            )
        for row in records("table_2_13"):
            limit = float(rules.tau_Rd1(float(row["fck_MPa"]), d=18 * cm, rho=0.01))
            yield compare(
                "Table 2.13", f"{edition} fck {row['fck_MPa']}", row[f"tau_Rd1_{edition}_MPa"], limit, "MPa"
            )


def _tolerance(quantity: str, unit: str, printed: float) -> float:
    if quantity in ("net_M1", "M1_less_F_e1"):
        # A small difference of two large moments: a quarter of one per cent of P5's 11,950 kN.cm.
        return 30.0
    if unit == "MPa":
        return 0.01
    relative = abs(printed) * (0.02 if quantity == "required_steel" else 0.01)
    return max(relative, 0.001) if unit == "kN/cm2" else relative


@cache
def _quantities(column: str, contour: str, route: str) -> dict[str, Floats]:
    """All that the example prints for that contour, or for no contour, in the package's units."""
    column = slab.COLUMNS[0] if column == "slab" else column
    connection, loads = slab.example(column)
    rules = proposed_rules(*(name for name in route.split("+") if name != "rules"))
    if not contour:
        return _before_the_checks(column, rules)
    result = verify(connection, loads, rules)
    line, stress = result[contour].perimeter, result[contour].stress
    return {
        **vars(line),
        **vars(stress),
        "net_M1": stress.M1,
        "F_e1": loads.F * line.e1,
        "M1_less_F_e1": loads.M1 - loads.F * line.e1,
        "tau_Sd": stress.total,
        "tau_Rd": result[contour].tau_Rd,
        "required_steel": result.required_steel,
    }


def _before_the_checks(column: str, rules: Rules) -> dict[str, Floats]:
    connection, loads = slab.example(column)
    Asw, bottom = slab.bar_area(column, "studs"), slab.bottom_steel(column)
    return {
        "fcd": connection.fck / rules.gamma_c,
        "dx": slab.DX,
        "dy": slab.DY,
        "d": connection.d,
        "fywd": rules.fywd(connection.h),
        "least_s0": proposed_rules("first-ring").least_s0 * connection.d,
        "F": loads.F,
        "M1": loads.M1,
        "M2": loads.M2,
        "a1": effective_legs(connection)[0],
        **dict(zip(("K1", "K2"), moment_shares(connection), strict=True)),
        **dict(zip(("rho_x", "rho_y"), slab.top_ratios(column), strict=True)),
        "rho": connection.rho,
        "tau_Rd1": rules.tau_Rd1(connection.fck, connection.d, connection.rho),
        "Asw": Asw,
        "Asw_sr": Asw / slab.SR,
        "As_bottom": bottom,
        "As_fyd": loads.F * bottom / rules.collapse_steel(loads.F),
    }
