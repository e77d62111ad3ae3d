"""The flat slab of section 2.10 and its three columns."""

import math

from thesis_tools._checks import check_choice
from thesis_tools.punching import Connection, Loads, Studs, steel_ratios
from thesis_tools.studies.lima_2001.punching._print import numbers
from thesis_tools.units import cm, cm2, kN, kNcm

COLUMNS = ("P6", "P5", "P1")

FCK, LOAD_FACTOR = 30.0, 1.4
THICKNESS, _COVER, _BAR = 18 * cm, 2 * cm, 1.25 * cm
DX, DY = THICKNESS - _COVER - 0.5 * _BAR, THICKNESS - _COVER - 1.5 * _BAR
# The first spacing is inferred: four rings 10 cm apart end at the printed p = 37 cm.
RINGS, S0, SR = 4, 7 * cm, 10 * cm
STUD_AREA = 0.32 * cm2
"""A 6.3 mm stud as the examples count it; its true area is 0.312 cm2."""


def example(column: str) -> tuple[Connection, Loads]:
    """Column "P6" (interior), "P5" (edge) or "P1" (corner), with Lima's studs, and its design loads."""
    position, c1, c2, N, Mx, My = _reactions(column)
    studs = Studs.in_rings(
        per_ring=round(bar_area(column, "studs") / STUD_AREA), rings=RINGS, stud_area=STUD_AREA, s0=S0, sr=SR
    )
    rho = math.sqrt(math.prod(top_ratios(column)))
    connection = Connection(position, c1, c2, (DX + DY) / 2, FCK, rho, h=THICKNESS, studs=studs)
    return connection, Loads(LOAD_FACTOR * N, LOAD_FACTOR * Mx, LOAD_FACTOR * My)


def bottom_steel(column: str) -> float:
    """Area (mm2) of the bottom bars, summed over the faces of the column that they cross."""
    return bar_area(column, "bottom")


def top_ratios(column: str) -> tuple[float, float]:
    position, c1, c2, *_ = _reactions(column)
    As1, As2 = bar_area(column, "top_x"), bar_area(column, "top_y")
    along_x, along_y = steel_ratios(position, c1, c2, As1=As1, d1=DX, As2=As2, d2=DY)
    return float(along_x), float(along_y)


def bar_area(column: str, use: str) -> float:
    check_choice("column", column, COLUMNS)
    bars = numbers("punching_example_bars")
    chosen = bars[(bars["column"] == column) & (bars["use"] == use)]
    return float((chosen["count"] * chosen["area_cm2"]).sum()) * cm2


def _reactions(column: str) -> tuple[str, float, float, float, float, float]:
    check_choice("column", column, COLUMNS)
    position, c1, c2, N, Mx, My = numbers("table_2_11").set_index("column").loc[[column]].to_numpy()[0]
    return position, c1 * cm, c2 * cm, N * kN, Mx * kNcm, My * kNcm
