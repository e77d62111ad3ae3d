"""The twenty tables of Annexes A to C, by the rules of chapter 2 or with the slips of their spreadsheets."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array, Floats
from thesis_tools._checks import check_choice
from thesis_tools.punching import (
    Connection,
    Loads,
    Perimeter,
    acting_stress,
    closed_forms,
    effective_legs,
    side_ratios,
)
from thesis_tools.punching.nbr6118 import Wp_face, moment_share
from thesis_tools.studies.lima_2001.punching._print import file_of, numbers
from thesis_tools.units import cm, cm2, kN, kNcm

INPUTS = ("c1_cm", "c2_cm", "d_cm", "p_cm", "F_kN", "M1_kNcm", "M2_kNcm")


@dataclass(frozen=True)
class Case:
    """What a table samples: the position, whether c1 > c2, and how many moments act."""

    position: str
    long: bool
    moments: int

    def __str__(self) -> str:
        loading = ("", ", one moment", ", two moments")[self.moments]
        return f"{self.position}{loading}, c1 {'>' if self.long else '≤'} c2"


_PAIRS = (
    ("A", 3, "interior", 0),
    ("A", 5, "edge", 0),
    ("A", 7, "corner", 0),
    ("B", 3, "edge", 0),
    ("B", 5, "corner", 0),
    ("C", 4, "interior", 1),
    ("C", 6, "interior", 2),
    ("C", 8, "edge", 1),
    ("C", 10, "edge", 2),
    ("C", 12, "corner", 2),
)
CASES = {
    f"{annex}.{first + long}": Case(position, long, moments)
    for annex, first, position, moments in _PAIRS
    for long in (False, True)
}

SLIPS = {
    "whole_moment": (
        "Tables C.9 and C.11 keep the whole of M1 wherever it exceeds F e*, while eq. 2.8, Tables C.8 and "
        "C.10 and example P5 subtract F e* from it"
    ),
    "edge_K2": (
        "Tables C.10 and C.11 take the side ratio c2/(2 c1) itself as K2, while eq. 2.11 and example P5 "
        "read K2 for that ratio from Table 2.2"
    ),
    "corner_K2": (
        "Tables C.12 and C.13 take the side ratio c2/c1 itself as K2, up to 3, instead of reading K2 for "
        "that ratio from Table 2.2"
    ),
    "leg_of_side_20": (
        "For c1 = 20 cm and d = 22 cm the annexes use a = 18 cm, and Table C.13 does so for c2 = 20 cm; "
        "the rule gives half the side, 10 cm"
    ),
    "leg_of_side_125": (
        "For the 125 x 25 cm column and d = 12 cm the annexes use a = 28 cm, but a cannot exceed 1.5d, 18 cm"
    ),
    "legs_of_C9_C11": (
        "In 27 rows each of Tables C.9 and C.11, a is not the lesser of 1.5d and c1/2, which Table B.4 has "
        "for the same columns"
    ),
    "short_side_ratio": "Annex C shortens the side ratio to two decimals before it reads K",
    "short_pi": "The annexes take pi as 3.1416",
}
"""Where the spreadsheets of the annexes depart from chapter 2, by name."""

ROUNDINGS = ("short_side_ratio", "short_pi")


def printed_table(table: str) -> pd.DataFrame:
    """One of Tables A.3 to A.8, B.3 to B.6 and C.4 to C.13, as printed."""
    check_choice("table", table, CASES)
    return numbers(file_of(table)).copy()


def annex_table(table: str, slips: Collection[str] = ()) -> pd.DataFrame:
    """That table recomputed from its inputs and unrounded: by the rules, but for the named `SLIPS`."""
    check_choice("table", table, CASES)
    printed, found = numbers(file_of(table)), cells(table, checked_slips(slips))
    return pd.DataFrame({name: found.get(name, printed[name]) for name in printed.columns})


def checked_slips(slips: Collection[str]) -> frozenset[str]:
    names = [slips] if isinstance(slips, str) else slips
    for name in names:
        check_choice("slip", name, SLIPS)
    return frozenset(names)


@lru_cache(maxsize=512)
def cells(table: str, slips: frozenset[str]) -> dict[str, Array]:
    """The computed columns of a table, in its units."""
    printed = numbers(file_of(table))
    connection, loads, p = _inputs(table)
    legs, shares = _legs(table, connection, slips), _shares(table, connection, slips)
    face, base, outer = (
        _contour(connection, offset, legs, slips) for offset in (0.0, 2 * connection.d, 2 * connection.d + p)
    )
    face = replace(face, Wp1=Wp_face(face.u, base.u, base.Wp1), Wp2=Wp_face(face.u, base.u, base.Wp2))

    found = {"a1_cm": legs[0] / cm, "a2_cm": legs[1] / cm, "K1": shares[0], "K2": shares[1]}
    for contour, line in {"face": face, "2d": base, "outer": outer}.items():
        for name, value in vars(line).items():
            unit, size = ("cm2", cm2) if name.startswith("Wp") else ("cm", cm)
            found[f"{name}_{contour}_{unit}"] = value / size
            if f"{name}_{contour}_ratio" in printed:
                found[f"{name}_{contour}_ratio"] = value / getattr(base, name)
        if loads is not None:
            found[f"beta_{contour}"] = _beta(table, connection, loads, line, shares, slips)
    for eta, (name, contour) in _ETAS.items():
        if eta in printed:
            found[eta] = found[f"{name}_{contour}_ratio"] / found[f"u_{contour}_ratio"]
    return {name: np.asarray(found[name]) for name in printed.columns if name not in INPUTS}


_ETAS = {
    "eta_Wp1": ("Wp1", "outer"),
    "eta_Wp2": ("Wp2", "outer"),
    "eta_e1": ("e1", "face"),
    "eta_e2": ("e1", "outer"),
}


@lru_cache(maxsize=len(CASES))
def _inputs(table: str) -> tuple[Connection, Loads | None, Array]:
    printed = numbers(file_of(table))
    c1, c2, d, p = (printed[name].to_numpy(dtype=float) * cm for name in INPUTS[:4])
    # The annexes compute no resistance, so any concrete and steel serve.
    connection = Connection(CASES[table].position, c1, c2, d, fck=30, rho=0.01)
    units = zip(INPUTS[4:], (kN, kNcm, kNcm), strict=True)
    actions = [printed[name].to_numpy(dtype=float) * unit for name, unit in units if name in printed]
    return connection, Loads(*actions) if actions else None, p


def _contour(
    connection: Connection, r: Floats, legs: tuple[Floats, Floats], slips: frozenset[str]
) -> Perimeter:
    line, edges = closed_forms(connection, r, legs), int(connection.free_edges)
    if "short_pi" not in slips:
        return line
    # In every formula pi multiplies the length of the arcs, with half a side as its lever arm.
    longer = (4, 2, 1)[edges] * (3.1416 - np.pi) * r / 2
    u, more1, more2 = line.u + longer, longer * connection.c1 / 2, longer * connection.c2 / 2
    e1, e2 = (edges > 0) * (line.e1 * line.u + more1) / u, (edges > 1) * (line.e2 * line.u + more2) / u
    return Perimeter(u, line.Wp1 + more1, line.Wp2 + more2, e1, e2)


def _legs(table: str, connection: Connection, slips: frozenset[str]) -> tuple[Floats, Floats]:
    a1, a2 = effective_legs(connection)
    c1, c2, d = connection.c1, connection.c2, connection.d
    if CASES[table].position == "interior":
        return a1, a2
    if "leg_of_side_20" in slips:
        a1 = np.where((c1 == 20 * cm) & (d == 22 * cm), 18 * cm, a1)
        if table == "C.13":
            a2 = np.where((c2 == 20 * cm) & (d == 22 * cm), 18 * cm, a2)
    if "leg_of_side_125" in slips:
        a1 = np.where((c1 == 125 * cm) & (d == 12 * cm), 28 * cm, a1)
    if "legs_of_C9_C11" in slips and table in ("C.9", "C.11"):
        # No rule gives these, so they are read from the print.
        written = numbers(file_of(table))["a1_cm"].to_numpy(dtype=float) * cm
        a1 = np.where(np.abs(written - a1) > 0.5 * cm, written, a1)
    return a1, a2


def _shares(table: str, connection: Connection, slips: frozenset[str]) -> tuple[Floats, Floats]:
    first, second = side_ratios(connection)
    position = CASES[table].position
    if "short_side_ratio" in slips:
        first = np.floor(100 * first + 0.5) / 100
        if position == "interior":
            second = np.floor(100 * second + 1e-9) / 100
    return moment_share(first), second if f"{position}_K2" in slips else moment_share(second)


def _beta(
    table: str,
    connection: Connection,
    loads: Loads,
    line: Perimeter,
    shares: tuple[Floats, Floats],
    slips: frozenset[str],
) -> Floats:
    if "whole_moment" in slips and table in ("C.9", "C.11"):
        line = replace(line, e1=np.where(loads.F * line.e1 < loads.M1, 0.0, line.e1))
    stress = acting_stress(connection, loads, line, shares)
    return stress.total / stress.from_force
