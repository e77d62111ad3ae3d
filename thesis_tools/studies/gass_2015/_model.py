"""The eight SAP2000 models, rebuilt: columns, beams, and slabs as grillages of bars."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, check_choice, check_fields
from thesis_tools.frames import BarSection, Frame
from thesis_tools.stability import stiffness_factor
from thesis_tools.studies.gass_2015 import _inputs as given
from thesis_tools.studies.gass_2015 import geometry
from thesis_tools.studies.gass_2015._inputs import SECANT_MODULUS
from thesis_tools.studies.gass_2015.geometry import BAY, BAYS, BEAM, COLUMNS, MESH, WIDTH
from thesis_tools.units import cm

Numbers = NDArray[np.intp]

_MODULUS = Range(1e3, 1e6, "MPa", {"GPa": 1e3})
_LINK = (10 * cm, 10 * cm)
_CELLS_IN_BAY, _CELLS_ACROSS = round(BAY / MESH), round(WIDTH / MESH)
# Place of P1 to P8 in the grillage: P1 to P4 on Y = WIDTH, then P5 to P8 on Y = 0.
_ALONG = np.tile(_CELLS_IN_BAY * np.arange(BAYS + 1), 2)
_ACROSS = np.repeat([_CELLS_ACROSS, 0], BAYS + 1)
# The slab that each node of the grillage carries: a whole cell inside, half on an edge.
NODE_AREAS = np.outer(
    *(np.r_[0.5, np.ones(cells - 1), 0.5] * MESH for cells in (BAYS * _CELLS_IN_BAY, _CELLS_ACROSS))
)
WIND_FORCE = {0: "fx", 90: "fy"}


@dataclass(frozen=True)
class Modelling:
    """Choices that the text leaves open or that one may wish to change. The defaults match the print.

    slab_modulus, slab_poisson: of the grillage, MPa. *Inferred*: they are those of steel.
    frame_modulus: of beams and columns, MPa; Ecs.
    torsion: share of the torsion constant that beams and slabs keep.
    shear: whether bars deform in shear (*inferred*).
    cracked: whether inertias are reduced to 0.8 in columns, 0.4 in beams and 0.3 in slabs.
    """

    slab_modulus: float = 199_948.0
    slab_poisson: float = 0.3
    frame_modulus: float = SECANT_MODULUS
    torsion: float = 0.15
    shear: bool = True
    cracked: bool = True

    def __post_init__(self) -> None:
        check_fields(self, slab_modulus=_MODULUS, frame_modulus=_MODULUS)
        check_fields(self, slab_poisson=Range(0, 0.5), torsion=Range(1e-3, 1))


AS_RUN = Modelling()
"""The model that gives the printed results."""
CONCRETE_SLAB = Modelling(slab_modulus=SECANT_MODULUS, slab_poisson=0.2)
"""The model that the text describes."""


@dataclass(frozen=True, eq=False)
class Model:
    """A `frame` with the load cases G, Q, W0 and W90, and the numbers of its parts.

    `heads` (nodes) and `columns` (bars) have a row per storey, from the lowest up, for P1 to P8.
    """

    frame: Frame
    heads: Numbers
    columns: Numbers
    beams: Numbers
    slabs: Numbers


def build(storeys: int, section: str, modelling: Modelling = AS_RUN) -> Model:
    """The loaded model of one building, such as `build(4, "20x40")`."""
    check_choice("storeys", storeys, given.STOREYS)
    frame = Frame()
    floors = add_floors(frame, geometry.levels(storeys), section, modelling)
    feet = frame.add_nodes(frame.coordinates[floors.heads[0]] * [1, 1, 0])
    frame.support(feet)
    columns = add_columns(frame, np.vstack([feet, floors.heads[:-1]]), floors.heads, section, modelling)

    # The text puts walls on every beam, but the printed column forces show none on the roof.
    frame.load_bars("G", floors.beams[:-1], wz=-given.WALLS)
    frame.load_nodes("Q", floors.grid, fz=-given.live_loads(storeys)[:, None, None] * NODE_AREAS)
    for wind_deg, direction in WIND_FORCE.items():
        for name, forces in given.applied_wind(storeys, wind_deg).items():
            frame.load_nodes(f"W{wind_deg}", floors.corners[:, COLUMNS.index(name)], **{direction: forces})
    return Model(frame, floors.heads, columns, floors.beams.ravel(), floors.slabs.ravel())


class FloorParts(NamedTuple):
    """Nodes and bars, with a row per floor. `corners` are the grid points of P1 to P8."""

    grid: Numbers
    corners: Numbers
    heads: Numbers
    beams: Numbers
    slabs: Numbers


def add_floors(frame: Frame, levels: Array, section: str, modelling: Modelling) -> FloorParts:
    """Beams, slabs and links at each level, with their weight and the finishes in the load case G."""
    sides = geometry.column_sides(section)
    _, beam, slab, link = _sections(sides, modelling)
    x, y = MESH * np.arange(BAYS * _CELLS_IN_BAY + 1), MESH * np.arange(_CELLS_ACROSS + 1)
    z, x, y = np.meshgrid(levels, x, y, indexing="ij")
    grid = frame.add_nodes(np.stack([x, y, z], axis=-1))
    corners = grid[:, _ALONG, _ACROSS]
    heads, cross_lines = _column_heads(frame, grid, section)

    shifted = heads != corners
    links = frame.add_bars(heads[shifted], corners[shifted], link)
    lengthwise, inner = grid.transpose(0, 2, 1), np.delete(grid, _ALONG, axis=1)
    beams = np.hstack([_chain(frame, lengthwise[:, [0, -1]], beam), _chain(frame, cross_lines, beam)])
    slabs = np.hstack([_chain(frame, lengthwise[:, 1:-1], slab), _chain(frame, inner, slab)])

    for bars, (b, h) in ((beams, BEAM), (links, _LINK)):
        frame.load_bars("G", bars, wz=-given.UNIT_WEIGHT * b * h)
    frame.load_nodes("G", grid, fz=-(given.FINISHES + given.UNIT_WEIGHT * geometry.SLAB_DEPTH) * NODE_AREAS)
    return FloorParts(grid, corners, heads, beams, slabs)


def add_columns(frame: Frame, feet: Numbers, heads: Numbers, section: str, modelling: Modelling) -> Numbers:
    """Columns, with their weight in the load case G."""
    sides = geometry.column_sides(section)
    columns = frame.add_bars(feet, heads, _sections(sides, modelling)[0])
    frame.load_bars("G", columns, wz=-given.UNIT_WEIGHT * sides[0] * sides[1])
    return columns


def _sections(sides: tuple[float, float], modelling: Modelling) -> tuple[BarSection, ...]:
    E, shear, torsion = modelling.frame_modulus, modelling.shear, modelling.torsion
    column, beam, slab = map(stiffness_factor, ("column", "beam", "slab")) if modelling.cracked else (1, 1, 1)
    strip = BarSection.rectangle(
        MESH, geometry.SLAB_DEPTH, modelling.slab_modulus, nu=modelling.slab_poisson, shear=shear
    )
    return (
        BarSection.rectangle(sides[0], sides[1], E, shear=shear).scaled(Iy=column, Iz=column),
        BarSection.rectangle(*BEAM, E, shear=shear).scaled(Iy=beam, J=torsion),
        strip.scaled(Iy=slab, Iz=slab, J=torsion),
        # The text calls the links rigid; ordinary bars fit the print better.
        BarSection.rectangle(*_LINK, E, shear=shear),
    )


def _column_heads(frame: Frame, grid: Numbers, section: str) -> tuple[Numbers, Numbers]:
    """The node on each column's axis, and the nodes along the beams that cross the plan."""
    shifts = geometry.column_axes(section) - geometry.GRID_POINTS
    cross_lines = grid[:, ::_CELLS_IN_BAY]
    if not np.any(shifts % MESH):
        along, across = (shifts / MESH).astype(int).T
        return grid[:, _ALONG + along, _ACROSS + across], cross_lines
    points = frame.coordinates[grid[:, _ALONG, _ACROSS]]
    points[..., :2] += shifts
    heads = frame.add_nodes(points)
    far, near = np.split(heads[..., None], 2, axis=1)
    parts = [cross_lines[..., :1], near, cross_lines[..., 1:-1], far, cross_lines[..., -1:]]
    return heads, np.concatenate(parts, axis=-1)


def _chain(frame: Frame, lines: Numbers, section: BarSection) -> Numbers:
    """Bars between the successive nodes of `lines` (floor, line, node), as a row per floor."""
    return frame.add_bars(lines[..., :-1], lines[..., 1:], section).reshape(len(lines), -1)
