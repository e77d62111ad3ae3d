"""The standard building of chapters 3 to 6, rebuilt from its printed results."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.masonry import (
    MasonryBuilding,
    Response,
    Segment,
    WallGroup,
    flanged_cantilevers,
    lean_angle,
    opening_load,
    space_frame,
)
from thesis_tools.stability import Wind
from thesis_tools.tables import bundled
from thesis_tools.units import cm, kN, m

STUDY = "oliveira-2009"
HEIGHTS = (4, 8, 12, 16)
MODELS: dict[str, Callable[[MasonryBuilding, Array, str], Response]] = {
    "1": flanged_cantilevers,
    "1C": partial(flanged_cantilevers, shear_deformation=True),
    "2": space_frame,
}

THICKNESS, STOREY_HEIGHT, CLEAR_HEIGHT = 14 * cm, 280 * cm, 272 * cm
WALL_WEIGHT = 15 * kN / m**3 * THICKNESS * CLEAR_HEIGHT
FLOOR_WEIGHT = 987.46 * kN

# Inferred from the forces of Table 4.1.
_FACADE = {"x": 7.04 * m, "y": 16.04 * m}
# Printed for 4 storeys; the others are inferred from the sums of shear in Appendix B.
_DRAG = {4: (0.85, 1.23), 8: (0.934, 1.338), 12: (0.980, 1.393), 16: (1.025, 1.439)}


def standard_building(storeys: int = 4) -> MasonryBuilding:
    """The building with 4, 8, 12 or 16 storeys. Each group is drawn once, about its own junction I.

    Only group 6 is printed. The other lengths are inferred, and so are loads that give the printed
    gravity stresses; which segments are the overloaded ones is assumed. The groups' positions are lost.
    """
    check_choice("storeys", storeys, HEIGHTS)
    moduli = bundled(STUDY, "moduli")
    chosen = moduli[(moduli["building"] == "standard") & (moduli["storeys"] == storeys)]
    return MasonryBuilding(_groups(), chosen["E_MPa"].tolist(), STOREY_HEIGHT, STOREY_HEIGHT - CLEAR_HEIGHT)


def site_wind(storeys: int) -> Wind:
    """The wind of section 4.5.1.1. Above 20 m the building is in class B."""
    return Wind(40, "IV", "A" if storeys * STOREY_HEIGHT <= 20 * m else "B", cut_off=False)


def wind_forces(storeys: int, direction: str) -> Array:
    """Table 4.1, N. The roof takes a whole storey of facade, like every other floor."""
    check_choice("storeys", storeys, HEIGHTS)
    check_choice("direction", direction, _FACADE)
    pressure = np.asarray(site_wind(storeys).pressure(STOREY_HEIGHT * np.arange(1, storeys + 1)))
    forces: Array = _DRAG[storeys]["xy".index(direction)] * pressure * _FACADE[direction] * STOREY_HEIGHT
    return forces


def floor_forces(storeys: int, direction: str) -> Array:
    """Wind plus out-of-plumb on each floor of the standard building, N, along "x" or "y"."""
    return wind_forces(storeys, direction) + lean_angle(storeys * STOREY_HEIGHT) * FLOOR_WEIGHT


def analyse(storeys: int, direction: str, model: str) -> Response:
    """The standard building by Model "1" (cantilevers), "1C" (with shear deformation) or "2" (frame)."""
    check_choice("model", str(model), MODELS)
    return MODELS[str(model)](standard_building(storeys), floor_forces(storeys, direction), direction)


def lengths_of_table_3_1() -> list[Segment]:
    """The five loaded lengths of group 6. Segment 3 is in two, with the door at its far end."""
    rows = bundled(STUDY, "table_3_1").fillna({"slab_kN_m": 0, "opening": ""}).to_dict("records")
    drawn = _drawn(_plan().query("group == 'G6'"))
    pieces: list[Segment] = []
    for previous, row in zip([None, *rows], rows, strict=False):
        whole, slab = drawn[row["segment"] - 1], row["slab_kN_m"] * kN / m
        start = pieces[-1].end if previous and previous["segment"] == row["segment"] else whole.start
        end = start + whole.direction * row["length_cm"] * cm
        width, kind = row["opening_cm"] * cm, row["opening"]
        opening = opening_load(width, kind, slab_load=slab, wall_weight=WALL_WEIGHT) if kind else 0
        pieces.append(Segment(start, tuple(end), THICKNESS, slab + WALL_WEIGHT, (0, opening), whole.name))
    return pieces


def _plan() -> pd.DataFrame:
    return bundled(STUDY, "standard_plan").fillna({"wall": ""})


def _drawn(rows: pd.DataFrame) -> list[Segment]:
    return [
        Segment((r["x0_m"] * m, r["y0_m"] * m), (r["x1_m"] * m, r["y1_m"] * m), THICKNESS, name=r["wall"])
        for r in rows.to_dict("records")
    ]


@cache
def _groups() -> tuple[WallGroup, ...]:
    plan = _plan()
    # A load spread evenly over a group does not reach its interfaces, so the floor's mean will do.
    mean_load = FLOOR_WEIGHT / (plan["repeats"] @ np.array([segment.length for segment in _drawn(plan)]))
    groups = []
    for name, rows in plan.groupby("group"):
        if name == "G6":
            segments = lengths_of_table_3_1()
        else:
            surpluses = zip(_drawn(rows), rows["surplus_kN"] * kN, strict=True)
            segments = [replace(s, load=mean_load + surplus / s.length) for s, surplus in surpluses]
        groups.append(WallGroup(segments, str(name), int(rows["repeats"].iloc[0])))
    return tuple(groups)
