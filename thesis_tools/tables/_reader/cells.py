"""Numbers as people write them."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal

from thesis_tools.tables._numbers import Unreadable
from thesis_tools.tables._reader.grid import Stored

_NO_VALUE = frozenset(
    {
        "",
        "-",
        "--",
        "---",
        "–",
        "—",
        "−",
        ".",
        "?",
        "na",
        "n/a",
        "n.a.",
        "nan",
        "null",
        "none",
        "<na>",
        "#n/a",
    }
    | {"nd", "n/d", "n.d.", "#n/d", "s/d", "n/i", "sem dados", "sem valor", "missing"}
)
_THOUSANDS = {"point": ",", "comma": "."}


def _form(mark: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands} \xa0\u202f\u2009']\d{{3}})+)"
    return re.compile(rf"[+-]?(?:{whole}(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d{{1,3}})?", re.ASCII)


_FORMS = {"point": _form(".", ","), "comma": _form(",", ".")}


def is_empty(cell: str) -> bool:
    return cell.casefold() in _NO_VALUE


def readings(cell: str) -> dict[str, Decimal]:
    """The value of the cell under each decimal mark that it can have; a final % is ignored."""
    text = cell.removesuffix("%").rstrip().replace("−", "-").replace("–", "-")
    return {
        mark: Decimal(re.sub(rf"[{_THOUSANDS[mark]}\s']", "", text).replace(",", "."))
        for mark, form in _FORMS.items()
        if len(text) < 60 and form.fullmatch(text)
    }


def marks_shown(cells: Iterable[str]) -> set[str]:
    """The decimal marks proved by cells that can be read in only one way."""
    typed = {cell for cell in cells if not isinstance(cell, Stored) and not cell.isdigit()}
    return {mark for found in map(readings, typed) if len(found) == 1 for mark in found}


class NumberStyle:
    """How one file writes numbers: the mark that the user `declared`, or those its cells have `shown`."""

    def __init__(self, shown: set[str], declared: str | None) -> None:
        self.marks = {declared} if declared else shown
        self._declared = declared

    def value(self, cell: str, scale: Decimal, *, percent_scale: Decimal | None = None) -> float | Unreadable:
        """The cell times `scale`, or times `percent_scale` if it ends in %. NaN if it has no value."""
        if is_empty(cell):
            return math.nan
        found = readings(cell)
        if cell.endswith("%") and found:
            if percent_scale is None:
                return Unreadable(cell, "is a percentage, which this column is not")
            scale = percent_scale
        if not found:
            return Unreadable(cell, "is not a number")
        if mark := "point" if isinstance(cell, Stored) else self._declared:
            return (
                float(found[mark] * scale)
                if mark in found
                else Unreadable(cell, f"does not have a decimal {mark}")
            )
        if len(set(found.values())) == 1:
            return float(next(iter(found.values())) * scale)
        # 1.234 is a decimal among decimal points. Anywhere else it may be a thousand, or a slip.
        mark = "point" if "." in cell else "comma"
        if self.marks == {mark}:
            return float(found[mark] * scale)
        return Unreadable(
            cell,
            f"is ambiguous: {found['point']} with --decimal point, or {found['comma']} with --decimal comma",
        )
