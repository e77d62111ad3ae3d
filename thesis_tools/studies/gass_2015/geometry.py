"""The dimensions of Gass's buildings, in mm, for the models and for the drawings."""

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.units import cm, m

SECTIONS = ("20x20", "20x40", "20x80", "80x20")
"""Column sections, in cm along X by cm along Y."""
COLUMNS = tuple(f"P{number}" for number in range(1, 9))

BAYS, BAY, WIDTH, STOREY_HEIGHT = 3, 5.7 * m, 5.4 * m, 3 * m
SLAB_DEPTH, MESH = 0.1 * m, 0.3 * m
BEAM = (20 * cm, 40 * cm)  # Inferred: the weight gives the area, and the sways give the shape.
GRID_POINTS = np.array([(BAY * line, y) for y in (WIDTH, 0) for line in range(BAYS + 1)])


def levels(storeys: int) -> Array:
    return STOREY_HEIGHT * np.arange(1.0, storeys + 1)


def column_sides(section: str) -> tuple[float, float]:
    """Along X and along Y, mm."""
    check_choice("section", section, SECTIONS)
    along_x, along_y = section.split("x")
    return float(along_x) * cm, float(along_y) * cm


def column_axes(section: str) -> Array:
    """(x, y) of P1 to P8, mm. *Inferred*: a column wider than the beams moves in, to keep the faces flush."""
    inwards = np.column_stack([np.tile([1, 0, 0, -1], 2), np.repeat([-1, 1], BAYS + 1)])
    axes: Array = GRID_POINTS + inwards * (np.array(column_sides(section)) - BEAM[0]) / 2
    return axes
