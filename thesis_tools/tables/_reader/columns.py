"""Turns the cells of each input into numbers or names, and keeps an account of how."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

import numpy as np

from thesis_tools._arrays import Array, Mask
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input
from thesis_tools.tables._reader import names, scales
from thesis_tools.tables._reader.binding import Binding
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.grid import UNCALCULATED
from thesis_tools.tables._reader.numbers import FAILED, UNKNOWN, NumberStyle, is_empty, with_unit
from thesis_tools.tables._reader.remedies import quoted

# As a drawing marks its datum.
_LEVEL_ZERO = re.compile(r"± ?0([.,]0+)?")


@dataclass
class Column:
    """An input as read. `faults` says, by position, why a cell was not; `remarks` follow its name."""

    values: Array | list[str]
    how: str
    faults: dict[int, str] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    unit_assumed: bool = False


def numeric_column(binding: Binding, cells: Cells, style: NumberStyle, every: list[Cells]) -> Column:
    wanted, scale = binding.wanted, binding.scale
    takes_percent = wanted.quantity == "ratio" or not wanted.unit
    values, reasons = style.parse(cells, scale, percent=takes_percent, allowed=wanted.allowed)
    settled = scales.settle_thousands(wanted, cells, values, reasons, style, scale)
    for code in list(reasons):
        if _LEVEL_ZERO.fullmatch(cells.distinct[code]):
            values[code], reasons[code] = 0, ""
        number, unit = with_unit(cells.distinct[code])
        if unit and (_units.quantity_of(unit) == wanted.quantity or unit == binding.unit):
            own = _units.scale(unit, wanted.unit) if wanted.quantity else scale
            (values[code],), unread = style.parse(Cells.of([number]), own, allowed=wanted.allowed)
            reasons[code] = unread.get(0, "")
    reasons = {code: reason for code, reason in reasons.items() if reason}
    gaps = {code: cells.distinct[code] for code in np.flatnonzero(np.isnan(values)).tolist()}
    reasons |= {code: _failure(cell) for code, cell in gaps.items() if cell.casefold() in FAILED}
    if takes_percent:
        reasons |= scales.stray_percentages(cells, values)
    column = Column(values[cells.codes], "numbers, as written")
    if wanted.default and not wanted.changes_result:
        # Without it there is only less to report.
        lost = {code for code, cell in gaps.items() if cell.casefold() in FAILED}
        reasons = {code: reason for code, reason in reasons.items() if code not in lost}
        column.remarks += _counted(cells, lost, wanted)
    elif wanted.default:
        column.remarks += _counted(
            cells, [code for code, cell in gaps.items() if cell.casefold() in UNKNOWN], wanted
        )
    column.faults = {
        row: f"{wanted.name} = {str(cells[row])[:60]!r} {reasons[cells.codes[row]]}"
        for row in np.flatnonzero(np.isin(cells.codes, list(reasons))).tolist()
    }
    doubt = settled or scales.thousands_doubt(wanted, cells, values, style, every)
    if wanted.quantity:
        column.how = f"in {wanted.unit}" if scale == 1 else f"converted from {binding.unit} (x {scale:f})"
        doubt = doubt or scales.unit_doubt(wanted, binding.unit or wanted.unit, values)
        if not binding.unit and not all(cell.endswith("%") or is_empty(cell) for cell in cells.distinct):
            column.how = f"no unit stated; {wanted.unit} assumed"
            column.unit_assumed = True
    column.remarks += [doubt] if doubt else []
    return column


def _failure(cell: str) -> str:
    if cell == UNCALCULATED:
        return "is a formula with no saved value; open the file in a spreadsheet program and save it again"
    return "is a formula that failed; mend it, or empty the cell"


def _counted(cells: Cells, codes: Collection[int], wanted: Input) -> Iterator[str]:
    for code in codes:
        yield (
            f"has {str(cells.distinct[code])!r} in {np.count_nonzero(cells.codes == code)} row(s): "
            f"{wanted.default}"
        )


def text_column(wanted: Input, cells: list[str], data: Mask) -> Column:
    """Only the rows that are `data` lend their names to the blanks below them."""
    if wanted.words:
        column = Column(*names.choices(cells, wanted))
        column.faults = _strange_words(wanted, column.values)
        unknown = sorted(cell for cell in set(cells) if cell.casefold() in UNKNOWN)
        if not wanted.required:
            column.remarks = [
                f"has {cell!r} in {cells.count(cell)} row(s): {wanted.default}" for cell in unknown
            ]
        return column
    texts = names.plain_text(cells)
    if not wanted.groups:
        return Column(texts, "text")
    rows = np.flatnonzero(data).tolist()
    kept, warnings = names.spelt_alike(texts if data.all() else [texts[row] for row in rows], wanted.name)
    filled = names.filled_down(kept)
    for row, name in zip(rows, filled, strict=True):
        texts[row] = name
    how = "text" if filled is kept else f"text; {kept.count('')} blank cell(s) take the name above"
    column = Column(texts, how, warnings=warnings)
    if wanted.required or wanted.default:
        column.warnings += names.misspelt(filled, wanted.name) or names.written_two_ways(filled, wanted.name)
        missing, initials = names.no_values(filled)
        column.remarks = [
            f"has {name!r}, which was taken for a name and not for a missing one" for name in sorted(initials)
        ]
        column.faults = {
            row: _no_name(wanted, name) for row, name in zip(rows, filled, strict=True) if name in missing
        }
    return column


def _strange_words(wanted: Input, words: Array | list[str]) -> dict[int, str]:
    strange = [word for word in dict.fromkeys(words) if word and word not in wanted.words]
    if not strange:
        return {}
    examples = [word for word in strange[:6] if word.isprintable() and "," not in word] or ["OLD"]
    remedy = quoted(f"{wanted.name}:{','.join(f'{word}=...' for word in examples)}")
    rule = f"it must be one of {', '.join(wanted.words)}; say what it means with --translate {remedy}"
    known = {"", *wanted.words}
    return {
        row: f"{wanted.name} = {word!r}, but {rule}" for row, word in enumerate(words) if word not in known
    }


def _no_name(wanted: Input, name: str) -> str:
    remedy = quoted(f"{wanted.name}:{name}=NAME")
    return f"{wanted.name} = {name!r} means no value; if it is a name, give another with --translate {remedy}"
