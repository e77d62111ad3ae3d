"""What every format is turned into."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal


class Stored(str):
    """A cell that a workbook holds as a number, so its point is a decimal point in any language."""

    __slots__ = ()


def stored(value: float, *, percent: bool = False) -> Stored:
    """A spreadsheet shows 15 digits. A cell formatted as a percentage reads as it is shown."""
    text = f"{value:.15g}"
    return Stored(f"{Decimal(text).scaleb(2):f}%" if percent else text)


@dataclass(frozen=True)
class Grid:
    """One way to see the file as rows: a sheet of a workbook, or text cut at one separator.

    `rows` starts again at each call, and gives each row with the number that a spreadsheet shows.
    """

    description: str
    rows: Callable[[], Iterator[tuple[int, list[str]]]]
    sheet: str | None = None
    separator: str | None = None
