"""A slab-column connection and its loads.

The origin is the centre of the column. Direction 1 runs along the side c1 and direction 2 along c2.
An edge column is flush with a free edge at -c1/2, and a corner column with another at -c2/2.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Floats, Mask, unwrap
from thesis_tools._checks import FINITE, Range, check_choice, check_fields, common_shape, reject
from thesis_tools._errors import InputError
from thesis_tools.materials.ranges import CONCRETE_STRENGTH
from thesis_tools.punching._studs import Studs
from thesis_tools.units import cm, m, percent

POSITIONS = ("interior", "edge", "corner")
Positions: TypeAlias = str | NDArray[np.str_]

SIDE = Range(35, 10 * m, "mm", {"cm": cm, "m": m})
DEPTH = Range(20, 3 * m, "mm", {"cm": cm, "m": m})
STEEL_RATIO = Range(0.05 * percent, 10 * percent, mistaken_units={"percent": percent})

TOO_DEEP = "{} = {:g}, but it must be less than the slab thickness, {:g}"
OUTWARD = (
    "{} = {:g} is an outward moment at a free edge, which the method does not treat; "
    "a moment that moves the reaction towards the slab is positive"
)
ROUND_AT_EDGE = "{} is circular, but circular columns are treated only in the interior position"
NOT_ROUND = "{} = {:g}, but a {kind} column has both sides equal to {:g}"


@dataclass(frozen=True)
class Opening:
    """A hole centred at (`x1`, `x2`), of `size1` by `size2`, all in mm; a circular one has equal sizes."""

    x1: float
    x2: float
    size1: float
    size2: float
    circular: bool = False

    def __post_init__(self) -> None:
        size = Range(10, 100 * m, "mm", {"m": m})
        check_fields(self, x1=FINITE, x2=FINITE, size1=size, size2=size)
        if any(np.ndim(value) for value in vars(self).values()):
            raise InputError("an Opening takes single numbers; give one Opening for each hole")
        if self.circular and self.size1 != self.size2:
            raise InputError(
                f"size2 = {self.size2:g}, but a circular opening has both equal to {self.size1:g}"
            )


@dataclass(frozen=True, eq=False)
class Connection:
    """A column of `c1` by `c2` (mm) under a slab of mean effective depth `d` (mm), or an array of them.

    `position` is "interior", "edge" or "corner"; at an edge, c1 is normal to it. `fck` is in MPa and
    `rho`, the geometric mean of the two ratios of top steel, is a fraction. A `circular` column has its
    diameter as both sides. The thickness `h` (mm) sets the stress allowed in the studs.
    """

    position: Positions
    c1: Floats
    c2: Floats
    d: Floats
    fck: Floats
    rho: Floats
    _: KW_ONLY
    h: Floats | None = None
    circular: bool | Mask = False
    studs: Studs | None = None
    openings: Sequence[Opening] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "position", _checked_positions(self.position))
        object.__setattr__(self, "openings", tuple(self.openings))
        check_fields(self, c1=SIDE, c2=SIDE, d=DEPTH, fck=CONCRETE_STRENGTH, rho=STEEL_RATIO)
        if self.h is not None:
            check_fields(self, h=DEPTH)
        _ = self.shape
        if self.h is not None:
            reject(np.greater_equal(self.d, self.h), "d", TOO_DEEP.format, self.d, self.h)
        reject(np.logical_and(self.circular, self.free_edges > 0), "the column", ROUND_AT_EDGE.format)
        reject(
            np.logical_and(self.circular, self.c1 != self.c2),
            "c2",
            lambda *values: NOT_ROUND.format(*values, kind="circular"),
            self.c2,
            self.c1,
        )
        for opening in self.openings:
            self._check_opening(opening)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        names = ("position", "c1", "c2", "d", "fck", "rho", "h", "circular")
        shapes = {name: np.shape(getattr(self, name)) for name in names}
        return common_shape(**shapes, studs=self.studs.shape if self.studs else ())

    @cached_property
    def free_edges(self) -> NDArray[np.int_]:
        """0 in the interior, 1 at an edge and 2 at a corner."""
        return _free_edges(self.position)

    def _check_opening(self, opening: Opening) -> None:
        if self.shape:
            raise InputError("openings need a single connection, not an array of them")
        if clearance(self, opening) < -1e-9:
            raise InputError(f"{opening} overlaps the column")
        beyond = (
            opening.x1 + opening.size1 / 2 <= -self.c1 / 2,
            opening.x2 + opening.size2 / 2 <= -self.c2 / 2,
        )
        if any(beyond[: int(self.free_edges)]):
            raise InputError(f"{opening} lies beyond a free edge, outside the slab")


@dataclass(frozen=True, eq=False)
class Loads:
    """The reaction `F` (N) and the unbalanced moments (N.mm) that the slab hands to the column.

    `M1` is F times its eccentricity ALONG direction 1, and `M2` likewise. Across a free edge the
    moment is positive when it moves the reaction towards the slab; elsewhere its sign does not matter.
    """

    F: Floats
    M1: Floats = 0.0
    M2: Floats = 0.0

    def __post_init__(self) -> None:
        check_fields(self, F=Range(0, np.inf, "N"), M1=FINITE, M2=FINITE)
        _ = self.shape

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        return common_shape(F=np.shape(self.F), M1=np.shape(self.M1), M2=np.shape(self.M2))


def steel_ratios(
    position: Positions, c1: Floats, c2: Floats, *, As1: Floats, d1: Floats, As2: Floats, d2: Floats
) -> tuple[Floats, Floats]:
    """Ratios of the top bars that run along directions 1 and 2; `rho` is their geometric mean.

    `As1` (mm2) lies at depth `d1` (mm), in a strip as wide as the column plus 3d to each side that has slab.
    """
    edges = _free_edges(_checked_positions(position))
    c1, c2, d1, d2 = SIDE.check("c1", c1), SIDE.check("c2", c2), DEPTH.check("d1", d1), DEPTH.check("d2", d2)
    area = Range(0, np.inf, "mm2")
    band = 3 * (d1 + d2) / 2
    width1, width2 = c2 + band * np.where(edges == 2, 1, 2), c1 + band * np.where(edges > 0, 1, 2)
    return unwrap(area.check("As1", As1) / (d1 * width1)), unwrap(area.check("As2", As2) / (d2 * width2))


def core(size1: Floats, size2: Floats, circular: bool | Mask) -> tuple[Floats, Floats, Floats]:
    """A shape as a rectangle grown by a radius: the two half sides, and the radius. A circle has no sides."""
    straight = np.where(circular, 0.0, 0.5)
    return size1 * straight, size2 * straight, size1 * (0.5 - straight)


def clearance(connection: Connection, opening: Opening) -> float:
    """Shortest distance (mm) from the column face to the opening; negative if they overlap."""
    column = core(connection.c1, connection.c2, connection.circular)
    half1, half2, radius = np.array(column) + np.array(core(opening.size1, opening.size2, opening.circular))
    gaps = np.abs([opening.x1, opening.x2]) - [half1, half2]
    return float(np.hypot(*np.maximum(gaps, 0)) + min(gaps.max(), 0) - radius)


def _checked_positions(position: Positions) -> Positions:
    names = np.array(position, dtype=str)
    for unknown in names[~np.isin(names, POSITIONS)][:1]:
        check_choice("position", str(unknown), POSITIONS)
    names.flags.writeable = False
    return names if names.ndim else str(names)


def _free_edges(position: Positions) -> NDArray[np.int_]:
    names = np.asarray(position)
    return np.asarray((names == "edge") + 2 * (names == "corner"))
