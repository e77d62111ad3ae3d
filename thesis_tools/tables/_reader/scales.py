"""Numbers that were read without fault, but perhaps on the wrong scale."""

import re
from decimal import Decimal

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.numbers import NumberStyle, is_ambiguous, readings

_THREE_DECIMALS = re.compile(r"^-?(0|\d{4,})[.,]\d{3}$", re.MULTILINE)


def stray_percentages(cells: Cells, values: Array) -> dict[int, str]:
    """12% among numbers such as 0.13 is one of them in another format; among those like 13 it is not."""
    if "%" not in "".join(cells.distinct):
        return {}
    sizes = np.abs(values)
    marked = np.array([cell.endswith("%") for cell in cells.distinct])
    percentages, plain = marked & (sizes > 0), ~marked & (sizes > 0)
    if not (percentages.any() and plain.any()):
        return {}
    fractions = plain & (sizes < np.median(sizes[percentages]) / 10)
    if not fractions.any():
        return {}
    few_marked = percentages[cells.codes].sum() <= fractions[cells.codes].sum()
    odd, others = (percentages, fractions) if few_marked else (fractions, percentages)
    example = cells.distinct[int(np.argmax(others))]
    reason = (
        f"is on another scale than {example!r}; write the whole column with % or the whole column without"
    )
    return dict.fromkeys(map(int, np.flatnonzero(odd)), reason)


def settle_thousands(
    wanted: Input, cells: Cells, values: Array, reasons: dict[int, str], style: NumberStyle, scale: Decimal
) -> str:
    """Read cells such as 9.023 as thousands, with a remark, if a whole column of them makes sense only so.

    One such cell among decimal commas may be a slip of the finger, and stays ambiguous.
    """
    doubtful = [code for code in reasons if is_ambiguous(cells.distinct[code])]
    if not (style.proven and style.mark and wanted.usual) or style.declared or not doubtful:
        return ""
    if np.isin(cells.codes, doubtful).sum() < 2:
        return ""
    thousands = np.array([float(readings(cells.distinct[code])[style.mark] * scale) for code in doubtful])
    low, high = wanted.usual
    if not (
        np.median(np.abs(thousands)) / 1000
        < low
        <= np.abs(thousands).min()
        <= np.abs(thousands).max()
        <= high
    ):
        return ""
    values[doubtful] = thousands
    for code in doubtful:
        del reasons[code]
    cell = cells.distinct[doubtful[0]]
    return (
        f"has ambiguous cells such as {cell!r}, which was read as {readings(cell)[style.mark]} because the "
        f"file has decimal {style.mark}s; --decimal {style.mark} confirms that"
    )


def thousands_doubt(
    wanted: Input, cells: Cells, values: Array, style: NumberStyle, columns: list[Cells]
) -> str:
    """A remark if cells such as 3.000 were read as decimals, and may well be thousands."""
    sign = {"point": ".", "comma": ","}.get(style.mark)
    if style.declared or not sign or not wanted.allowed or sign not in cells.typed:
        return ""
    if not all(is_ambiguous(cell) for cell in cells.distinct if sign in cell):
        return ""
    doubtful = [place for place, cell in enumerate(cells.distinct) if sign in cell]
    if wanted.allowed.excludes(1000 * values[doubtful]).any():
        return ""
    size = float(np.median(np.abs(values[doubtful])))
    among_hundreds = size < 20 and any(len(cell) == 3 and cell.isdigit() for cell in cells.distinct)
    # Nobody writes 12.000 for twelve in one column, and plain whole numbers in all the others.
    alone = not any(re.search("[.,]", column.typed) for column in columns if column is not cells)
    only_zeros = (
        not style.proven and alone and all(cells.distinct[place].endswith("00") for place in doubtful)
    )
    likely = among_hundreds or only_zeros
    if wanted.usual:
        low, high = wanted.usual
        three_decimals_are_usual = any(_THREE_DECIMALS.search(column.typed) for column in columns)
        likely = low <= 1000 * size <= high and (likely or (size < low and not three_decimals_are_usual))
    if not likely:
        return ""
    cell, other = cells.distinct[doubtful[0]], "comma" if sign == "." else "point"
    return (
        f"is ambiguous: {cell!r} was read as {float(readings(cell)[style.mark]):g}, but it may be "
        f"{readings(cell)[other]}; add --decimal {other} if so, or --decimal {style.mark} if not"
    )


def unit_doubt(wanted: Input, unit: str, values: Array) -> str:
    """A remark if the column, or one cell, is of an unusual size, and would not be in another unit."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if (
        not (wanted.usual and wanted.quantity and wanted.allowed and sizes.size)
        or wanted.allowed.excludes(sizes).any()
    ):
        return ""
    low, high = wanted.usual
    if sizes.max() >= low / 3 and sizes.min() <= high * 3:
        # Small values are ordinary among large ones, as the sway of a first floor is.
        sizes = sizes[sizes > max(2 * high, 5 * np.median(sizes))]
    if not sizes.size:
        return ""
    written = float(np.median(sizes)) / float(_units.scale(unit, wanted.unit))
    likelier = [u for u in wanted.units if low <= written * float(_units.scale(u, wanted.unit)) <= high]
    if not likelier:
        return ""
    return f"has values such as {written:g} {unit}, which is unusual; is it in {' or '.join(likelier)}?"
