"""A calculation sheet (memorial de cálculo), as data. `thesis_tools.reports` lays it out.

In any of its texts but the title, `_{...}` is a subscript and `^{...}` a superscript.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from thesis_tools.your_data.charts import Chart


class Step(NamedTuple):
    quantity: str
    formula: str
    numbers: str
    result: str
    clause: str = ""


@dataclass(frozen=True, eq=False)
class Part:
    """A numbered part of a sheet: sentences, then a table, then a figure; any may be absent."""

    title: str
    text: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    headings: Sequence[str] = Step._fields
    chart: Chart | None = None
    urgent: bool = False


@dataclass(frozen=True, eq=False)
class Sheet:
    """`parts` writes the sheet when it is called, since most runs ask for no report."""

    title: str
    parts: Callable[[], Sequence[Part]]
