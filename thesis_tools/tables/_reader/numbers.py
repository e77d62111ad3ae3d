"""Numbers as people write them, and how one file writes them."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import Range
from thesis_tools.tables import _units
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.grid import UNCALCULATED, Stored

NOTHING = frozenset({"", "-", "--", "---", "–", "—", "−", ".", "none"})
UNKNOWN = frozenset(
    {"?", "na", "n/a", "n.a.", "nan", "null", "<na>", "nd", "n/d", "n.d.", "s/d", "n/i"}
    | {"sem dados", "sem valor", "missing"}
)
FAILED = frozenset({"#n/a", "#n/d", "#nv", UNCALCULATED.casefold()})
"""Lookups that found nothing, and formulas that were never calculated."""
_NO_VALUE = NOTHING | UNKNOWN | FAILED

_SIGN = {"point": ".", "comma": ","}
_THOUSANDS = {"point": ",", "comma": "."}
_OTHER = {"point": "comma", "comma": "point"}


def _form(mark: str) -> str:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{_THOUSANDS[mark]} \xa0\u202f\u2009']\d{{3}})+)"
    return rf"[+\-−–]?(?:{whole}(?:[{_SIGN[mark]}]\d*)?|[{_SIGN[mark]}]\d+)(?:[eE][+-]?\d{{1,3}})?[ \xa0]*%?"


def _lines(pattern: str) -> re.Pattern[str]:
    return re.compile(f"^{pattern}$", re.ASCII | re.MULTILINE)


_FORMS = {mark: re.compile(_form(mark), re.ASCII) for mark in _SIGN}
_PROOFS = {mark: _lines(f"(?=.*[.,])(?!{_form(_OTHER[mark])}$){_form(mark)}") for mark in _SIGN}
_GROUPED = {mark: _lines(rf"(?=.*\d[{_THOUSANDS[mark]}]\d{{3}}[.,]\d){_form(mark)}") for mark in _SIGN}
_PLAIN = {
    mark: re.compile(rf"-?\d{{1,20}}(?:[{sign}]\d{{1,20}})?" if sign else r"-?\d{1,20}", re.ASCII)
    for mark, sign in {**_SIGN, "": ""}.items()
}
_ALL_PLAIN = {
    mark: re.compile(rf"(?:{form.pattern})?(?:\n(?:{form.pattern})?)*+", re.ASCII)
    for mark, form in _PLAIN.items()
}
_WITH_UNIT = re.compile(r"(.*?\d)\s*([A-Za-z]\S*)")
_AMBIGUOUS = re.compile(r"[+\-−–]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)


def is_empty(cell: str) -> bool:
    return cell.casefold() in _NO_VALUE


def is_number(cell: str) -> bool:
    return len(cell) < 60 and bool(_FORMS["point"].fullmatch(cell) or _FORMS["comma"].fullmatch(cell))


def with_unit(cell: str) -> tuple[str, str]:
    """The number and the unit of a cell such as 25 cm. Any other cell comes back whole, with no unit."""
    parts = _WITH_UNIT.fullmatch(cell[:80])
    return (parts[1], parts[2]) if parts and _units.quantity_of(parts[2]) else (cell, "")


def is_ambiguous(cell: str) -> bool:
    """Whether it is like 1.234, which is a thousand to some and little more than one to others."""
    return not isinstance(cell, Stored) and bool(_AMBIGUOUS.fullmatch(cell))


def readings(cell: str) -> dict[str, Decimal]:
    """The value of the cell under each decimal mark that it can have; a final % is ignored."""
    text = cell.removesuffix("%").replace("−", "-").replace("–", "-")
    return {
        mark: Decimal(re.sub(rf"[{_THOUSANDS[mark]}\s']", "", text).replace(",", "."))
        for mark, form in _FORMS.items()
        if len(cell) < 60 and form.fullmatch(cell)
    }


def _proves(cells: Cells, mark: str) -> bool:
    """Whether some cell is a number only with that decimal mark."""
    possible = _SIGN[mark] in cells.typed or re.search(rf"[{_THOUSANDS[mark]}]\d{{3}}[.,]", cells.typed)
    return bool(possible and _PROOFS[mark].search(cells.typed))


def _groups_thousands(cells: Cells, mark: str) -> bool:
    return _THOUSANDS[mark] in cells.typed and bool(_GROUPED[mark].search(cells.typed))


@dataclass(frozen=True)
class NumberStyle:
    """The decimal `marks` of a file. They were `declared` by the user, `proven` by its cells, or only likely.

    It is `grouped` if a cell such as 3.000,5 proves that the other mark separates thousands.
    """

    marks: frozenset[str]
    declared: bool = False
    proven: bool = False
    grouped: bool = False

    @property
    def mark(self) -> str:
        return min(self.marks) if len(self.marks) == 1 else ""

    def parse(
        self,
        cells: Cells,
        scale: Decimal = Decimal(1),
        *,
        percent: bool = False,
        allowed: Range | None = None,
    ) -> tuple[Array, dict[int, str]]:
        """Each distinct cell times `scale`, or NaN, and why those that hold something could not be read."""
        if scale == 1 and _ALL_PLAIN[self.mark].fullmatch(every := "\n".join(cells.distinct)):
            lines = every.replace(",", ".").split("\n")
            if len(lines) == len(cells.distinct):
                return np.array([line or "nan" for line in lines], dtype=float), {}
        values, reasons = [], {}
        plain, unscaled = _PLAIN[self.mark].fullmatch, scale == 1
        for cell in cells.distinct:
            if plain(cell) or (type(cell) is Stored and cell[-1].isdigit()):
                text = cell.replace(",", ".")
                values.append(float(text) if unscaled else float(Decimal(text) * scale))
                continue
            value = self._value(cell, scale, percent, allowed)
            if isinstance(value, str):
                reasons[len(values)], value = value, math.nan
            values.append(value)
        return np.array(values, dtype=float), reasons

    def _value(self, cell: str, scale: Decimal, percent: bool, allowed: Range | None) -> float | str:
        if is_empty(cell):
            return math.nan
        found = readings(cell)
        if not found:
            return "is not a number"
        if cell.endswith("%"):
            if not percent:
                return "is a percentage, which this column is not"
            scale = Decimal(1)
        values = {mark: float(value * scale) for mark, value in found.items()}
        if isinstance(cell, Stored):
            return values["point"]
        if self.declared:
            return values.get(self.mark, f"does not have a decimal {self.mark}")
        if len(set(values.values())) == 1:
            return next(iter(values.values()))
        # 1.234 is a decimal among decimal points. Among decimal commas it may be a thousand, or a slip.
        own = "point" if "." in cell else "comma"
        possible = [
            mark for mark, value in values.items() if not allowed or allowed.low <= value <= allowed.high
        ]
        if self.mark and (self.mark == own or self.grouped or possible == [self.mark]):
            return values[self.mark]
        return (
            f"is ambiguous: {found['point']} with --decimal point, or {found['comma']} with --decimal comma"
        )


def style_of(
    used: Sequence[Cells], others: Iterable[Cells], separator: str | None, declared: str | None
) -> NumberStyle:
    """From the columns that are `used` as numbers, then from the `others`, and last from the separator."""
    if declared:
        return NumberStyle(frozenset([declared]), declared=True, proven=True)
    columns = [*used, *others]
    for evidence in (used, columns):
        if marks := frozenset(mark for mark in _SIGN if any(_proves(cells, mark) for cells in evidence)):
            grouped = len(marks) == 1 and any(_groups_thousands(cells, min(marks)) for cells in columns)
            return NumberStyle(marks, proven=True, grouped=grouped)
    return NumberStyle(frozenset({",": ["point"], ";": ["comma"]}.get(separator or "", [])))
