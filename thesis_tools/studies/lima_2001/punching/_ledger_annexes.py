"""Ledger rows of Annexes A to C, and of the factors that come from them.

`computed` always follows the rules. Whether a slip is expected to move a number is decided by replaying
the slips, and the print must then agree with that replay, or the row fails.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given
from thesis_tools.studies.lima_2001.punching._annexes import CASES, ROUNDINGS, SLIPS, cells
from thesis_tools.studies.lima_2001.punching._calibration import beta_table, calibration, tables_of
from thesis_tools.studies.lima_2001.punching._print import SIDES, file_of, records

# By the rules, with every slip, and then with each slip alone.
_VARIANTS = (frozenset[str](), frozenset(SLIPS), *(frozenset([slip]) for slip in SLIPS))
_MOST_COVERAGE = 99

_CORNER_QUANTILE = Finding(
    "erratum",
    "For the corner column with c1 <= c2 on C'', the footer of Table C.12 gives 1.02 + 1.28 x 0.0714 = 1.11, "
    "not the 1.10 of Table C.1; so beta = 1.1 covers 87 % and not 90 %, and rounding up would give 1.2",
)
_MEAN = Finding(
    "erratum",
    "The footers of Tables C.7, C.8 and C.13 give the mean of beta on C'' as 1.06, 1.01 and 1.01, "
    "but their rows average 1.065, 1.001 and 1.003",
)
_COVERAGE = Finding(
    "unexplained",
    "Most percentages are the normal probability of the safe side, capped at 99; this one is not, with or "
    "without the slips, and the annex does not say how it was found",
)
_FINDINGS = {
    ("A.8", "eta_Wp1", "quantile"): Finding(
        "erratum",
        "For the corner column with c1 > c2, the footer of Table A.8 gives 1.25 - 1.28 x 0.1562 = 1.05, "
        "not the 1.06 of Table A.1",
    ),
    ("B.6", "eta_e1", "coverage_pct"): Finding(
        "erratum",
        "Tables B.4 and B.6 hold the same values of eta_e1, yet their coverage is printed as 94 % and 97 %; "
        "the normal probability, which the other entries follow, is 93.5 %",
    ),
    ("C.12", "beta_outer", "quantile"): _CORNER_QUANTILE,
    ("C.12", "beta_outer", "coverage_pct"): _CORNER_QUANTILE,
    **{(table, "beta_outer", "mean"): _MEAN for table in ("C.7", "C.8", "C.13")},
    **{(table, "eta_Wp1", "coverage_pct"): _COVERAGE for table in ("A.3", "A.7", "A.8")},
    ("A.6", "eta_Wp2", "coverage_pct"): _COVERAGE,
    **{(table, "eta_e2", "coverage_pct"): _COVERAGE for table in ("B.4", "B.5", "B.6")},
    ("B.4", "eta_e1", "coverage_pct"): _COVERAGE,
    ("C.4", "beta_outer", "coverage_pct"): _COVERAGE,
}
# The rules give these two, though the replay does not.
_BY_RULES_ONLY = {("A.5", "eta_Wp1", "coverage_pct"), ("A.5", "eta_Wp2", "coverage_pct")}
# The replay of these four lands within 0.00001 of the half-way point, but on its far side.
_ON_THE_HALF = {
    ("A.6", "eta_Wp1", "std"),
    ("A.8", "eta_Wp1", "std"),
    ("B.3", "eta_e1", "std"),
    ("C.13", "beta_face", "std"),
}
_HALF_WAY = Allowance(0.00006, "the deviation lies half-way between two printed digits")


def cell_rows() -> Iterator[Row]:
    for table in CASES:
        variants = [cells(table, slips) for slips in _VARIANTS]
        values = {name: np.array([found[name] for found in variants]).T.tolist() for name in variants[0]}
        for index, row in enumerate(records(file_of(table))):
            case = f"{row['c1_cm']}x{row['c2_cm']} d {float(row['d_cm']):g}"
            for name, by_row in values.items():
                quantity, _, unit = name.rpartition("_") if "_cm" in name else (name, "", "")
                yield _replayed(f"Table {table}", f"{case} {quantity}", row[name], by_row[index], unit)


def summary_rows() -> Iterator[Row]:
    variants = [calibration(slips) for slips in _VARIANTS]
    for found in variants:
        found["coverage_pct"] = np.minimum(found["normal_pct"], _MOST_COVERAGE)
    statistics = ["mean", "std", "quantile", "coverage_pct"]
    values = np.stack([found[statistics].to_numpy() for found in variants], axis=-1).tolist()
    for row, by_statistic in zip(records("punching_samples"), values, strict=True):
        table, quantity = row["table"], row["quantity"]
        annex = table[0]
        coverage_table = "C.3" if annex == "C" and CASES[table].long else f"{annex}.2"
        items = (table, table, f"{annex}.1", coverage_table)
        for name, item, found in zip(statistics, items, by_statistic, strict=True):
            head = (f"Table {item}", f"{table} {quantity} {name}", row[name])
            unit = "%" if name == "coverage_pct" else ""
            which = (table, quantity, name)
            if which in _FINDINGS or which in _BY_RULES_ONLY:
                yield compare(*head, found[0], unit, _FINDINGS.get(which))
            else:
                yield _replayed(*head, found, unit, _HALF_WAY if which in _ON_THE_HALF else None)


def adopted_rows() -> Iterator[Row]:
    quantiles = calibration()["quantile"]
    for row in records("table_2_9"):
        for long, sides in enumerate(SIDES):
            tables = [*tables_of("B", "edge", bool(long)), *tables_of("B", "corner", bool(long))]
            lowest = min(quantiles[table, row["quantity"]] for table in tables)
            yield compare("Table 2.9", f"{row['quantity']} {sides}", row[sides], math.floor(10 * lowest) / 10)

    variants = [beta_table(slips) for slips in _VARIANTS]
    for row in records("table_2_10"):
        position, beta = row["position"], row["quantity"]
        for sides in SIDES:
            head = ("Table 2.10", f"{position} {beta} {sides}", row[sides])
            if position == "concentric":
                yield given(*head, "", "1 by definition: with no moment, eq. 2.27 is eq. 2.4")
                continue
            found = [float(variant[sides][position, beta]) for variant in variants]
            if (position, beta, sides) == ("corner", "beta_outer", SIDES[0]):
                yield compare(*head, found[0], "", _CORNER_QUANTILE)
            else:
                yield _replayed(*head, found, "")


def _replayed(
    item: str, key: str, printed: str, variants: list[float], unit: str, allowance: Allowance | None = None
) -> Row:
    """`variants` holds the value under each of `_VARIANTS`."""
    by_rules, replay, *alone = variants
    row = compare(item, key, printed, by_rules, unit)
    if replay == by_rules and allowance is None:
        return row
    if compare(item, key, printed, replay, unit, allowance).status == "fail":
        return replace(row, status="fail", note=f"the replay of the slips gives {replay:g}")
    if row.status == "match":
        return row
    effects = dict(zip(SLIPS, (abs(value - by_rules) for value in alone), strict=True))
    cause = max(effects, key=effects.__getitem__)
    if cause in ROUNDINGS:
        return replace(
            row, status="close", tolerance=row.tolerance + abs(replay - by_rules), note=SLIPS[cause]
        )
    return replace(row, status="erratum", note=SLIPS[cause])
