"""Ledger rows of Annexes A to C, and of the factors that come from them.

`computed` always follows the rules. Whether a slip is expected to move a number is decided by replaying
the slips, and the print must then agree with that replay, or the row fails.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from statistics import NormalDist

import numpy as np

from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given, resting_on
from thesis_tools.studies.lima_2001.punching._annexes import CASES, ROUNDINGS, SLIPS, cells
from thesis_tools.studies.lima_2001.punching._calibration import BETAS, Z, beta_table, calibration, tables_of
from thesis_tools.studies.lima_2001.punching._print import SIDES, file_of, records

# By the rules, with every slip, and then with each slip alone.
_VARIANTS = (frozenset[str](), frozenset(SLIPS), *(frozenset([slip]) for slip in SLIPS))
_MOST_COVERAGE = 99
_HOW_COVERED = "how the percentages were found, which the annexes do not say"
_HOW_ROUNDED = "the way of rounding the quantiles to the adopted factors"

# The weight of each slip that matters beyond its own rows, and what it does.
_EFFECTS = {
    "whole_moment": (
        "conclusion",
        "Without it and the slip in K2, Table 2.10 would have 1.5 and 1.2 on C and C' for an edge column "
        "with c1 > c2, in place of 1.7 and 1.4. The printed factors are the safer ones",
    ),
    "edge_K2": (
        "conclusion",
        "Without it, Table 2.10 would have 1.2 and 1.1 on C' and C'' for an edge column with c1 <= c2, in "
        "place of 1.3 and 1.2. The printed factors are the safer ones",
    ),
    "leg_of_side_20": ("result", "It lowers quantiles of Table B.1 by up to 0.04; no adopted factor changes"),
}

_ROUNDED_UP = Allowance(0.01, "the last digit is one too high, as it would be if rounded upwards")
_CUT = Allowance(0.01, "the last digit is one too low, as it would be if cut short")
_KEPT_AT_1_1 = Allowance(0.1, "Table C.1 cuts the quantile to 1.10, so the factor is not raised to 1.2")
_COVERAGE = Finding(
    "unexplained",
    "Most percentages are the normal probability of the safe side, capped at 99; this one is up to 3.5 "
    "points higher, with or without the slips, and the annex does not say how it was found",
)
_EXPECTED: dict[tuple[str, str, str], Allowance | Finding] = {
    ("A.8", "eta_Wp1", "quantile"): _ROUNDED_UP,
    ("C.8", "beta_outer", "mean"): _ROUNDED_UP,
    ("C.13", "beta_outer", "mean"): _ROUNDED_UP,
    ("C.7", "beta_outer", "mean"): _CUT,
    ("C.12", "beta_outer", "quantile"): _CUT,
    **{(table, "eta_Wp1", "coverage_pct"): _COVERAGE for table in ("A.3", "A.7", "A.8")},
    ("A.6", "eta_Wp2", "coverage_pct"): _COVERAGE,
    ("B.5", "eta_e2", "coverage_pct"): _COVERAGE,
    ("C.4", "beta_outer", "coverage_pct"): _COVERAGE,
}
# The percentages that come out when they are found in another way.
_FROM_THE_QUANTILE = {("B.4", "eta_e1"), ("B.4", "eta_e2"), ("B.6", "eta_e2"), ("C.12", "beta_outer")}
_COUNTED = {("B.6", "eta_e1")}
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
            if which in _EXPECTED or which in _BY_RULES_ONLY:
                result = compare(*head, found[0], unit, _EXPECTED.get(which))
            elif name == "coverage_pct" and (table, quantity) in _FROM_THE_QUANTILE | _COUNTED:
                result = _coverage_found_otherwise(*head, found[0], row)
            else:
                result = _replayed(*head, found, unit, _HALF_WAY if which in _ON_THE_HALF else None)
            yield from resting_on(_HOW_COVERED, [result]) if name == "coverage_pct" else [result]


def _coverage_found_otherwise(
    item: str, key: str, printed: str, normal: float, sample: Mapping[str, str]
) -> Row:
    which = (sample["table"], sample["quantity"])
    summary = calibration(SLIPS).to_dict("index")[which]
    if which in _COUNTED:
        other, reason = summary["counted_pct"], "it is the share of the table's own rows on the safe side"
    else:
        to_safe_side = (summary["adopted"] - float(sample["quantile"])) * (1 if which[1] in BETAS else -1)
        other = 100 * NormalDist().cdf(Z + to_safe_side / summary["std"])
        reason = "it is the normal probability measured from the printed, rounded quantile"
    reading = compare(item, key, printed, other, "%")
    if reading.status == "fail":
        return reading
    return compare(
        item, key, printed, normal, "%", Allowance(reading.tolerance + abs(other - normal), reason)
    )


def adopted_rows() -> Iterator[Row]:
    yield from resting_on(_HOW_ROUNDED, _eccentricity_factors())
    yield from resting_on(_HOW_ROUNDED, _betas())


def _eccentricity_factors() -> Iterator[Row]:
    quantiles = calibration()["quantile"]
    for row in records("table_2_9"):
        for long, sides in enumerate(SIDES):
            tables = [*tables_of("B", "edge", bool(long)), *tables_of("B", "corner", bool(long))]
            lowest = min(quantiles[table, row["quantity"]] for table in tables)
            yield compare("Table 2.9", f"{row['quantity']} {sides}", row[sides], math.floor(10 * lowest) / 10)


def _betas() -> Iterator[Row]:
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
                yield compare(*head, found[0], "", _KEPT_AT_1_1)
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
    weight, effect = _EFFECTS.get(cause, ("misprint", "No adopted factor changes"))
    return replace(row, status="erratum", note=f"{SLIPS[cause]}. {effect}", weight=weight)
