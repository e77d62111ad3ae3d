"""What every format is turned into."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple, TypeAlias

Rows: TypeAlias = Iterator[tuple[int, list[str]]]

UNCALCULATED = "#FORMULA"
"""Stands for a formula that was saved without its value."""
_BLANKS = " \t\n\r\xa0\u200b\u202f\u2009"


class Stored(str):
    """A cell that a workbook holds as a number, so its point is a decimal point in any language."""

    __slots__ = ()


class Merge(NamedTuple):
    """Merged cells: rows by their numbers and columns by their places from 0, ends included."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass(frozen=True)
class Grid:
    """One way to see the file as rows: a sheet of a workbook, or text cut at one separator.

    `rows` starts again at each call. It gives each row with the number that a spreadsheet shows. The cells
    of a workbook come stripped of spaces, and those of text as they are.
    """

    description: str
    rows: Callable[[], Rows]
    sheet: str | None = None
    separator: str | None = None
    merges: Callable[[], Sequence[Merge]] = tuple


def shown(value: object, number_format: str = "") -> str:
    """A stored value as a cell. Of its format only a percent sign and the zeros of 007 count."""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip(_BLANKS)
    # A spreadsheet keeps 15 digits.
    text = f"{value:.15g}"
    width, percent = _meaning(number_format)
    if percent:
        return Stored(f"{Decimal(text).scaleb(2):f}%")
    return Stored(text.zfill(width) if width and text.isdigit() else text)


@lru_cache(maxsize=512)
def _meaning(number_format: str) -> tuple[int, bool]:
    # A % that is quoted, escaped, or follows _ (a space of its width) or * (a fill) does not scale the
    # number.
    active = re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format).partition(";")[0]
    return len(number_format) if re.fullmatch("00+", number_format) else 0, "%" in active


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]
