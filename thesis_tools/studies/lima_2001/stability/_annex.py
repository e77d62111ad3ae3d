"""Annex D: gamma-z against what P-Delta added to the forces of five buildings."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats

from thesis_tools._arrays import Array, Floats, unwrap
from thesis_tools._checks import FINITE, check_choice
from thesis_tools.stats import Trend, trend
from thesis_tools.studies.lima_2001.stability._print import DIRECTIONS, records, table
from thesis_tools.units import m, percent

BUILDINGS = ("Orlando Maia II", "Roma", "Vela Branca I", "Fontana di Trevi", "Multiplus")
FORCES = ["column_axial_pct", "column_base_pct", "column_top_pct", "beam_shear_pct", "beam_moment_pct"]
_STOREYS = ("garage", "playground", "first", "typical", "roof")
EFFECTS = ("mean", "column_axial", "column_moment", "beam")


def increases(building: str, direction: str) -> pd.DataFrame:
    """The percentage that P-Delta adds to five forces, by level from the lowest up.

    `building` is one of `BUILDINGS` (Tables D.5 to D.14) or "example" (Tables 3.7 and 3.8).
    """
    check_choice("building", building, (*BUILDINGS, "example"))
    check_choice("direction", direction, DIRECTIONS)
    rows = table("stability_increases")
    chosen = rows[(rows["building"] == building) & (rows["direction"] == direction)]
    return chosen.set_index("level")[FORCES].sort_index()


def levels(building: str) -> Array:
    """The height of each level of one of `BUILDINGS`, mm, from the storeys of Table D.1."""
    check_choice("building", building, BUILDINGS)
    row = next(row for row in records("table_d_1") if row["building"] == building)
    heights = [float(row[f"{kind}_h_m"]) for kind in _STOREYS for _ in range(int(row[f"{kind}_count"] or 0))]
    return np.cumsum(np.array(heights) * m)


def cases() -> pd.DataFrame:
    """A row per building and direction: `gamma_z`, its increase in %, and the mean increases of P-Delta.

    The three kinds of force are those of Table D.3. `mean_pct` is that of Table D.4, which agrees
    with the tables by level.
    """
    found = table("table_d_3").drop(columns="source_line")
    found.insert(2, "gamma_z", table("table_d_2")["gamma_z"])
    found.insert(3, "gamma_z_pct", (found["gamma_z"] - 1) / percent)
    return found.assign(mean_pct=(table("table_d_4")["p_delta"] - 1) / percent)


@dataclass(frozen=True, eq=False)
class Regression:
    """A least-squares `line` through the increases `x` and `y`, in %."""

    x: Array
    y: Array
    line: Trend

    def margin(self, at: ArrayLike) -> Floats:
        """Half the width of the line's 95 % confidence band, taking the points as independent."""
        count, spread = len(self.x), self.x - self.x.mean()
        variance = np.sum((self.y - self.line(self.x)) ** 2) / (count - 2)
        leverage = 1 / count + (FINITE.check("at", at) - self.x.mean()) ** 2 / (spread @ spread)
        return unwrap(stats.t.ppf(0.975, count - 2) * np.sqrt(variance * leverage))


def regression(effect: str = "mean", *, predict: str = "gamma_z", without: str | None = None) -> Regression:
    """Section D.3: the increase by "gamma_z" on that by "p_delta", or the reverse; `predict` names y.

    `effect` is "mean", "column_axial", "column_moment" or "beam". `without` leaves out one building.
    The default axes are *inferred*: the figures are lost, and they come closest to the text.
    """
    check_choice("effect", effect, EFFECTS)
    check_choice("predict", predict, ("gamma_z", "p_delta"))
    check_choice("without", without, (None, *BUILDINGS))
    rows = cases()
    rows = rows[rows["building"] != without]
    x, y = rows[f"{effect}_pct"].to_numpy(float), rows["gamma_z_pct"].to_numpy(float)
    if predict == "p_delta":
        x, y = y, x
    return Regression(x, y, trend(x, y))
