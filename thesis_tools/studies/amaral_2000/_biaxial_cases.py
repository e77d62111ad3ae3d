"""The section and the column of the lessons on bending in two planes, which go beyond the dissertation."""

import math

from thesis_tools.columns import BiaxialColumn
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection
from thesis_tools.units import kN, kNm, m


def four_bar_section() -> PolygonSection:
    """200 by 400 mm of C30, with a 20 mm bar 40 mm from each corner: small enough to integrate by hand."""
    return _rectangle(200, 400, 30, cover=40, ny=2).with_steel_area(4 * math.pi * 20**2 / 4)


def corner_column() -> BiaxialColumn:
    """A made-up corner column of 250 by 450 mm and C35, with four bars on each long side, yet to be sized."""
    section = _rectangle(250, 450, 35, cover=45, ny=4)
    return BiaxialColumn(section, 1260 * kN, 4.2 * m, Mx=(84 * kNm, -42 * kNm), My=(70 * kNm, 35 * kNm))


def _rectangle(hx: float, hy: float, fck: float, *, cover: float, ny: int) -> PolygonSection:
    concrete, steel = Concrete(fck, edition=2023, gamma_c=1.4), Steel(500, gamma_s=1.15)
    return PolygonSection.rectangle(
        hx, hy, cover=cover, ny=ny, concrete=concrete, steel=steel, deduct_bars=False
    )
