"""What Lima (2001) proposes for the final text of the standard (section 2.9)."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import check_choice
from thesis_tools.punching._connection import POSITIONS, Connection, Loads
from thesis_tools.punching._rules import Rules
from thesis_tools.tables import bundled

PROPOSALS = {
    "higher-tau-rd2": "0.32 in place of 0.27 in the crushing limit (eq. 2.16)",
    "rho-cap": "rho counts up to 0.02 (section 2.9.2)",
    "long-columns": "the middle of a long side does not count (section 2.9.3)",
    "eta": "Wp and e* on C and C'' are scaled from C' (Tables 2.6 and 2.9)",
    "root-sum-square": "the two moments of an interior column add as vectors (eq. 2.24)",
    "beta": "a constant multiplies F/(u d) in place of the moment terms (Table 2.10)",
    "first-ring": "the first ring of studs is at least 0.3d from the face (section 2.9.10)",
}
"""Lima's own proposals, by name. None is part of the 2000 draft."""


def proposed_rules(*proposals: str, edition: int = 2000) -> Rules:
    """The rules of `edition`, changed by those of Lima's `PROPOSALS` that are named."""
    changes: dict[str, dict[str, Any]] = {
        "higher-tau-rd2": {"crushing_coefficient": 0.32},
        "rho-cap": {"rho_cap": 0.02},
        "long-columns": {"trim_long_columns": True},
        "eta": {"scaling": _lima_eta},
        "root-sum-square": {"root_sum_square": True},
        "beta": {"beta": _lima_beta},
        "first-ring": {"least_s0": 0.3},
    }
    rules = Rules(edition)
    for name in proposals:
        check_choice("proposal", name, PROPOSALS)
        rules = replace(rules, **changes[name])
    return rules


@cache
def adopted(position: str, quantity: str) -> tuple[float, float]:
    """The factor that Lima adopts for c1 <= c2 and for c1 > c2."""
    if quantity.startswith("eta_e"):
        row = bundled("lima-2001", "table_2_9").set_index("quantity").loc[[quantity]]
    else:
        table = bundled("lima-2001", "table_2_6" if quantity.startswith("eta") else "table_2_10")
        row = table[(table["position"] == position) & (table["quantity"] == quantity)]
    return float(row["c1_le_c2"].item()), float(row["c1_gt_c2"].item())


def _lima_eta(connection: Connection, contour: str) -> tuple[Floats, Floats, Floats, Floats]:
    # Direction 2 reads the tables with the sides swapped, as example P6 does.
    first, second = np.greater(connection.c1, connection.c2), np.greater(connection.c2, connection.c1)
    e1, e2 = (
        _factor(connection, "eta_e1" if contour == "face" else "eta_e2", long) for long in (first, second)
    )
    if contour == "face":
        return 1.0, 1.0, e1, e2
    along_edge = np.where(first, *adopted("edge", "eta_Wp2")[::-1])
    Wp2 = np.where(connection.free_edges == 1, along_edge, _factor(connection, "eta_Wp1", second))
    return _factor(connection, "eta_Wp1", first), Wp2, e1, e2


def _lima_beta(connection: Connection, loads: Loads, contour: str) -> Floats:
    quantity = f"beta_{contour}"
    concentric = (connection.free_edges == 0) & (loads.M1 == 0) & (loads.M2 == 0)
    eccentric = _factor(connection, quantity, np.greater(connection.c1, connection.c2))
    return unwrap(np.where(concentric, adopted("concentric", quantity)[0], eccentric))


def _factor(connection: Connection, quantity: str, long: Any) -> Floats:
    table = np.array([adopted(position, quantity) for position in POSITIONS])
    return unwrap(table[connection.free_edges, np.asarray(long, dtype=int)])
