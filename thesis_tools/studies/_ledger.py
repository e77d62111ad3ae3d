"""Rows of the ledger, and the rule that gives each its status."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from thesis_tools.studies._printed import last_digit

STATUSES = ("match", "close", "erratum", "damaged", "unexplained", "input", "fail")

# A value exactly on a tolerance must not fail for a floating-point error.
_SLACK = 1 + 1e-9


@dataclass(frozen=True)
class Row:
    """One printed result. A number that does not exist is NaN."""

    item: str
    key: str
    printed: float
    computed: float
    unit: str
    tolerance: float
    status: str
    note: str
    inferred: str = ""
    """The inferred or fitted input on which `computed` rests, if there is one."""
    weight: str = ""
    """Of an erratum: see `Finding`."""


@dataclass(frozen=True)
class Allowance:
    """A tolerance wider than the printed digits, with its reason."""

    tolerance: float
    reason: str


@dataclass(frozen=True)
class Finding:
    """A disagreement that is declared in advance, with its evidence.

    The `weight` of an erratum: it changes a "conclusion" of the work, or a "result" that a reader might use,
    or it is a "misprint" from which nothing follows.
    """

    status: Literal["erratum", "unexplained"]
    note: str
    weight: Literal["conclusion", "result", "misprint"] = "result"


def compare(
    item: str,
    key: str,
    printed: str,
    computed: float,
    unit: str = "",
    expect: Allowance | Finding | None = None,
) -> Row:
    """Hold `computed` against `printed`, whose digits set the tolerance for a match."""
    rounding = last_digit(printed) / 2
    gap = abs(computed - float(printed))
    agrees = gap <= rounding * _SLACK
    tolerance, status, note = rounding, "match" if agrees else "fail", ""
    if not math.isfinite(computed):
        note = "nothing was computed"
    elif isinstance(expect, Finding):
        status, note = (
            ("fail", f"declared {expect.status}, but it agrees") if agrees else (expect.status, expect.note)
        )
    elif isinstance(expect, Allowance) and not agrees:
        tolerance, note = expect.tolerance, expect.reason
        status = "close" if gap <= tolerance * _SLACK else "fail"
    weight = expect.weight if isinstance(expect, Finding) and status == "erratum" else ""
    return Row(item, key, float(printed), float(computed), unit, tolerance, status, note, weight=weight)


def resting_on(inferred: str, rows: Iterable[Row]) -> Iterator[Row]:
    """Mark recomputed rows as needing an input that the work does not state: one inferred or fitted."""
    for row in rows:
        both = "; ".join(filter(None, (row.inferred, inferred)))
        yield replace(row, inferred=both) if math.isfinite(row.computed) else row


def below(item: str, key: str, printed: str, computed: float, unit: str, note: str) -> Row:
    """A result of which the print gives only an upper bound."""
    status = "match" if 0 <= computed < float(printed) else "fail"
    note = f"printed as an upper bound; {note}"
    return Row(item, key, float(printed), float(computed), unit, math.nan, status, note)


def given(item: str, key: str, printed: str, unit: str, note: str) -> Row:
    """A number that is carried as data, because recomputing it needs something never printed."""
    return Row(item, key, float(printed), math.nan, unit, math.nan, "input", note)


def damaged(item: str, key: str, unit: str, note: str) -> Row:
    """A number that cannot be read in the available text."""
    return Row(item, key, math.nan, math.nan, unit, math.nan, "damaged", note)
