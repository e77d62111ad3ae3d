"""The figures that an analysis may list, as data. `thesis_tools.reports` draws each of them."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools.columns import BiaxialCheck, BiaxialColumn
from thesis_tools.columns.detailing import Bars as ChosenBars
from thesis_tools.stats import TwoWayAnova


@dataclass(frozen=True, eq=False)
class Chart:
    caption: str


@dataclass(frozen=True, eq=False)
class Ratios(Chart):
    """The spread of each column of `xi`, and its shares that are unsafe, adequate and conservative."""

    xi: pd.DataFrame


@dataclass(frozen=True, eq=False)
class Trend:
    """A panel of the ratios `xi` of one method against `x`. Rows with NaN are left out."""

    method: str
    xlabel: str
    x: pd.Series
    xi: pd.Series


@dataclass(frozen=True, eq=False)
class Agreement:
    """A panel of the test loads against those that one method predicts, in kN."""

    method: str
    predicted: pd.Series
    measured: pd.Series


@dataclass(frozen=True, eq=False)
class Panels(Chart):
    panels: Sequence[Trend | Agreement]


@dataclass(frozen=True, eq=False)
class Bars(Chart):
    """A bar for each name, in red where it is `failing`, with a line at the `limit`."""

    names: Sequence[object]
    values: Sequence[float]
    failing: Sequence[bool]
    xlabel: str
    limit: float = 1.0


@dataclass(frozen=True, eq=False)
class Profiles(Chart):
    """A panel for each of the `labels`' columns against the column `height`, with a line for each table."""

    tables: Mapping[Hashable, pd.DataFrame]
    labels: Mapping[str, str]
    height: str
    ylabel: str


@dataclass(frozen=True, eq=False)
class Boxes(Chart):
    """The values of each group, with its quartiles and extremes."""

    groups: Mapping[str, ArrayLike]
    xlabel: str
    ylabel: str


@dataclass(frozen=True, eq=False)
class Interaction(Chart):
    """The mean of each cell of a two-way analysis, with a line for each level of its second factor."""

    anova: TwoWayAnova
    ylabel: str


@dataclass(frozen=True, eq=False)
class DrawnColumn(Chart):
    """The section to scale, beside the column's two diagrams of first-order moments."""

    column: BiaxialColumn
    bars: ChosenBars | None


@dataclass(frozen=True, eq=False)
class LoadPoints(Chart):
    """The points of a check inside the Mx-My contour."""

    column: BiaxialColumn
    check: BiaxialCheck
