"""Ledger rows of gamma-z: Tables 12 to 39 and Appendices B to I and L to S.

A row marked "replayed" follows the author's procedure, slips included. The others hold the right value.
"""

from collections.abc import Iterator
from itertools import chain

from thesis_tools.stability import gamma_z
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, damaged, resting_on
from thesis_tools.studies.gass_2015 import _findings
from thesis_tools.studies.gass_2015._findings import GAMMA_Z, SWAY_FLOOR, SWAY_SHARE, rebuilt
from thesis_tools.studies.gass_2015._inputs import CASES, Case
from thesis_tools.studies.gass_2015._model import CONCRETE_SLAB
from thesis_tools.studies.gass_2015._print import case_of, text_rows
from thesis_tools.studies.gass_2015._response import columns, floors
from thesis_tools.studies.gass_2015._slips import NEGATIVE_P5, replay
from thesis_tools.studies.gass_2015.geometry import COLUMNS
from thesis_tools.units import kN, kNm, m, percent

_DIFFERENCE = Allowance(0.1, "the author subtracts values that are sometimes rounded first, sometimes not")
_PADDED = Allowance(0.005, "the two decimals of Appendix A or J, padded with a zero")
_LOST = "the cell is missing from the available text"


def rows() -> Iterator[Row]:
    yield from _overturning()
    yield from resting_on(
        _findings.MODEL, chain(_results(), _comparisons(), _classes(), _columns(), _totals())
    )
    yield from resting_on("the beams' shape and the columns' positions", _concrete_slab())


def _overturning() -> Iterator[Row]:
    for row in text_rows("gamma_z"):
        case, item = case_of(row), f"Table {row.table}"
        right, hers = floors(case).overturning_moment / kNm, replay(case).overturning_moment / kNm
        swapped = _findings.SWAPPED_WIND if case.storeys == 2 else None
        yield compare(item, f"M1, {case}", row.M1_kNm, right, "kN.m", swapped)
        yield compare(item, f"M1 replayed, {case}", row.M1_kNm, hers, "kN.m", _PADDED)


def _results() -> Iterator[Row]:
    for row in text_rows("gamma_z"):
        case, item = case_of(row), f"Table {row.table}"
        right, hers = gamma_z(floors(case)), replay(case)
        overcounted = None if case in _findings.RIGHT_BY_CHANCE else _findings.COLUMN_FORCES
        added = rebuilt(SWAY_SHARE * float(row.dM_kNm))
        yield compare(
            item, f"dM, {case}", row.dM_kNm, right.added_moment / kNm, "kN.m", _findings.COLUMN_FORCES
        )
        yield compare(item, f"gamma_z, {case}", row.gamma_z, right.value, "", overcounted)
        yield compare(item, f"dM replayed, {case}", row.dM_kNm, hers.added_moment / kNm, "kN.m", added)
        yield compare(item, f"gamma_z replayed, {case}", row.gamma_z, hers.value, "", GAMMA_Z)


def _comparisons() -> Iterator[Row]:
    for row in text_rows("comparisons"):
        action = int(row.combination), int(row.wind_deg)
        first = Case(int(row.storeys_a), row.section_a, *action)
        second = Case(int(row.storeys_b), row.section_b, *action)
        a, b = replay(first).value, replay(second).value
        cells = (
            (f"gamma_z replayed, {first}", row.gamma_z_a, a, "", GAMMA_Z),
            (f"gamma_z replayed, {second}", row.gamma_z_b, b, "", GAMMA_Z),
            (f"difference replayed, {second}", row.difference_pct, abs(a - b) / percent, "%", _DIFFERENCE),
        )
        for key, cell, computed, unit, expect in cells:
            if cell == "damaged":
                yield damaged(f"Table {row.table}", key, unit, _LOST)
            elif cell:
                yield compare(f"Table {row.table}", key, cell, computed, unit, expect)


def _classes() -> Iterator[Row]:
    for row in text_rows("classes"):
        case = case_of(row)
        yield compare(
            f"Table {row.table}", f"gamma_z replayed, {case}", row.gamma_z, replay(case).value, "", GAMMA_Z
        )


def _columns() -> Iterator[Row]:
    responses = {case: columns(case) for case in CASES}
    for row in text_rows("added_moments"):
        case, place = case_of(row), (int(row.storey) - 1, COLUMNS.index(row.column))
        u, N = responses[case].u[place] / m, responses[case].N[place] / kN
        sway_error = max(SWAY_SHARE * u, SWAY_FLOOR)
        force: Allowance | Finding = _findings.AXIAL_FORCE
        product: Allowance | Finding = rebuilt(
            _rounding(row.dM_kNm) + N * sway_error + _findings.AXIAL_FORCE.tolerance * u
        )
        if case == NEGATIVE_P5 and row.column == "P5":
            force = product = _findings.NEGATIVE_P5
        item, where = f"Appendix {row.appendix}", f"wind {row.wind_deg}, {row.column}, storey {row.storey}"
        yield compare(item, f"u, {where}", row.u_m, u, "m", rebuilt(_rounding(row.u_m) + sway_error))
        yield compare(item, f"N, {where}", row.N_kN, N, "kN", force)
        yield compare(item, f"N u, {where}", row.dM_kNm, N * u, "kN.m", product)


def _rounding(cell: str) -> float:
    return 0.5 * 10.0 ** -len(cell.partition(".")[2])


def _totals() -> Iterator[Row]:
    for row in text_rows("added_totals"):
        case = case_of(row)
        total = replay(case, negative_p5=False).added_moment / kNm
        expect = _findings.NEGATIVE_P5 if case == NEGATIVE_P5 else rebuilt(SWAY_SHARE * total)
        yield compare(
            f"Appendix {row.appendix}", f"sum of N u, wind {row.wind_deg}", row.dM_kNm, total, "kN.m", expect
        )


def _concrete_slab() -> Iterator[Row]:
    """The slab's modulus is in no table, so its finding hangs on the sway that it changes most."""
    case = Case(4, "20x80", 2, 0)
    row = next(r for r in text_rows("added_moments") if case_of(r) == case and r.storey == "4")
    sway = floors(case, CONCRETE_SLAB).u[-1] / m
    key = "u with the slab as described, wind 0, roof"
    yield compare(f"Appendix {row.appendix}", key, row.u_m, sway, "m", _findings.SLAB_MODULUS)
