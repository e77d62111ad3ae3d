"""Ledger rows of section 4.7: Tables 40 to 47 and Appendices T and U.

The amplified forces and moments are replayed with the author's own factors.
"""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, resting_on
from thesis_tools.studies.gass_2015 import _findings
from thesis_tools.studies.gass_2015._inputs import CASES, applied_wind
from thesis_tools.studies.gass_2015._print import case_of, text_rows
from thesis_tools.studies.gass_2015._response import columns
from thesis_tools.studies.gass_2015._slips import NEGATIVE_P5, amplifier_as_printed, replay
from thesis_tools.studies.gass_2015.geometry import COLUMNS
from thesis_tools.units import kN, kNm


def rows() -> Iterator[Row]:
    yield from resting_on(_findings.MODEL, chain(_factors(), _moments(), _amplified_forces()))


def _factors() -> Iterator[Row]:
    for row in text_rows("amplifiers"):
        yield from _replayed_factor(f"Table {row.table}", row)


def _replayed_factor(item: str, row: Any) -> Iterator[Row]:
    case = case_of(row)
    yield compare(item, f"gamma_z replayed, {case}", row.gamma_z, replay(case).value, "", _findings.GAMMA_Z)
    yield compare(item, f"0.95 gamma_z replayed, {case}", row.factor, amplifier_as_printed(case))


def _moments() -> Iterator[Row]:
    responses = {
        case: {"first": columns(case), "amplified": columns(case, amplifier=amplifier_as_printed(case))}
        for case in CASES
    }
    for row in text_rows("column_moments"):
        case = case_of(row)
        place = int(row.storey) - 1, COLUMNS.index(row.column), ("base", "top").index(row.end)
        for order, response in responses[case].items():
            for name, moments in (("My", response.My), ("Mx", response.Mx)):
                key = f"{name} {order}, {case}, {row.column}, storey {row.storey} {row.end}"
                cell = getattr(row, f"{name}_{order}_kNm")
                expect = _amplified_my(row) if (name, order) == ("My", "amplified") else _findings.MOMENT
                yield compare(row.source, key, cell, moments[place] / kNm, "kN.m", expect)


def _amplified_my(row: Any) -> Allowance | Finding:
    case, place = case_of(row), (int(row.storey), row.end)
    if case == _findings.EXTRA_FORCE_CASE and place in _findings.MOVED_BY_EXTRA_FORCE:
        return _findings.EXTRA_FORCE
    if (row.source, case, row.column, place) == ("Appendix U", NEGATIVE_P5, "P1", (1, "base")):
        return _findings.SIGN_IN_U
    return _findings.MOMENT


def _amplified_forces() -> Iterator[Row]:
    factors = {case: amplifier_as_printed(case) for case in CASES}
    for row in text_rows("appendix_t"):
        case = case_of(row)
        if row.node == "1":
            yield from _replayed_factor("Appendix T", row)
        force = factors[case] * applied_wind(case.storeys, case.wind_deg)[row.column][int(row.floor) - 1]
        yield compare(
            "Appendix T", f"new Fa replayed, {case}, node {row.node}", row.F_amplified_kN, force / kN, "kN"
        )
