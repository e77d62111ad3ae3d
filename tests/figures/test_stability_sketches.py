"""The sketches on wind and sway show the numbers and the shapes of the objects that they are given."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools import InputError
from thesis_tools.figures import gass_sketches, sway_sketches, wind_sketches
from thesis_tools.figures._elevation import bent_column
from thesis_tools.figures.frames import sketch_building
from thesis_tools.stability import Floors
from thesis_tools.studies.regular_building import Assessment, Design
from thesis_tools.units import kN, m


@pytest.fixture
def ax():
    return Figure().subplots()


def words(ax):
    return {text.get_text() for text in ax.texts}


def test_a_column_with_the_tip_slope_of_a_cantilever_is_drawn_as_its_cubic():
    x, z = bent_column(np.array([2.0]), np.array([1.0]), 1.5 / 2).T
    assert x == pytest.approx((z / 2) ** 2 * (3 - z / 2) / 2)


@pytest.mark.parametrize(("floor", "line", "corners"), [(1, 1, [2, 1.5, 7, 5]), (2, 0, [0, 5, 2, 7])])
def test_the_tributary_area_reaches_half_way_to_each_neighbour(ax, floor, line, corners):
    wind_sketches.sketch_facade([3 * m, 7 * m], [4 * m, 6 * m], floor=floor, line=line, ax=ax)
    outline = ax.patches[1].get_xy()
    assert [*outline.min(axis=0), *outline.max(axis=0)] == corners


def test_a_swayed_building_carries_its_own_numbers(ax):
    floors = Floors([3 * m, 6 * m], [2000 * kN, 1000 * kN], [20 * kN, 10 * kN], [6, 9])
    sway_sketches.sketch_swayed_building(floors, labels="numbers", ax=ax)
    assert words(ax) == {"2000 kN", "1000 kN", "20.0 kN", "10.0 kN", "6.0 mm", "9.0 mm"}
    with pytest.raises(InputError, match="labels"):
        sway_sketches.sketch_swayed_building(floors, labels="all", ax=ax)


@pytest.mark.parametrize(("section", "offset"), [("20x40", "10 cm"), ("20x80", "30 cm"), ("80x20", "30 cm")])
def test_the_offset_keeps_the_outer_faces_flush(ax, section, offset):
    gass_sketches.sketch_column_offset(section, ax=ax)
    beams, column = (patch.get_xy().min(axis=0) for patch in ax.patches)
    assert column == pytest.approx(beams)
    assert offset in words(ax)


@pytest.mark.parametrize(("column", "across"), [((800, 200), "Y"), ((200, 800), "X")])
def test_a_building_is_turned_so_that_it_buckles_across_the_page(ax, column, across):
    found = Assessment(Design(storeys=4, column=column))
    assert words(sketch_building(found.building, found.buckling, ax=ax)) == {across}
