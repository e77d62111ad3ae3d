import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools import InputError
from thesis_tools.figures.bracing_sketches import sketch_space_frame
from thesis_tools.figures.coupled_wall_sketches import sketch_coupled_frame, sketch_lintel_gap
from thesis_tools.figures.masonry_sketches import sketch_flanged_section, sketch_junction, sketch_wall_plan
from thesis_tools.masonry import CoupledWalls, Segment, WallGroup

TEE = WallGroup(
    [Segment((0, 0), (-800, 0), name="web"), Segment((0, 0), (2000, 0)), Segment((0, 0), (0, 1500))]
)


@pytest.fixture
def ax():
    return Figure().subplots()


def texts(ax):
    return {text.get_text() for text in ax.texts}


def test_a_plan_names_its_segments_interfaces_and_openings(ax):
    sketch_wall_plan(TEE, openings={3: (900, "door")}, ax=ax)
    assert texts(ax) == {"1", "2", "3", "I", "I-1", "I-2", "I-3", "door", "0.80", "2.00", "1.50", "0.90"}


@pytest.mark.parametrize(("limit", "width"), [(6, "0.84"), (None, "1.50")])
def test_the_flange_is_dimensioned_as_the_section_takes_it(ax, limit, width):
    assert f"$b$ = {width}" in texts(sketch_flanged_section(TEE, "web", limit, ax=ax))


def test_only_a_corner_can_be_opened_flat(ax):
    with pytest.raises(InputError, match="two segments"):
        sketch_junction(TEE, 2720, ax=ax)


def test_the_space_frame_has_a_hinge_at_each_floor(ax):
    hinges = sketch_space_frame(TEE, [2800, 5600], ax=ax).lines[-1]
    assert hinges.get_xydata().tolist() == [[0, 2.8], [0, 5.6]]


def test_rigid_zones_run_from_each_centre_to_the_opening(ax):
    sketch_coupled_frame(CoupledWalls([3000, 2000], [1000], 500, 1), ax=ax)
    x = max(ax.lines, key=lambda line: line.get_linewidth()).get_xdata()
    assert x[np.isfinite(x)].tolist() == [1.5, 3, 4, 5]


def test_the_gap_opens_with_the_left_half_of_the_lintel_below_the_right(ax):
    sketch_lintel_gap(CoupledWalls([2000, 2000], [1000], 600, 1), ax=ax)
    left, right = (patch.get_xy()[:4, 1].mean() for patch in ax.patches if len(patch.get_xy()) == 5)
    assert 2.8 - left == pytest.approx(right - 2.8)
    assert left < 2.8


def test_the_elevation_of_a_corner_keeps_the_order_of_its_plan(ax):
    corner = WallGroup([Segment((0, 0), (2000, 0), load=15), Segment((0, 0), (0, 1000), load=6)])
    x = {
        text.get_text(): text.get_position()[0]
        for text in sketch_junction(corner, 2720, apart=True, ax=ax).texts
    }
    assert x["wall 2"] < x["$T$"] < x["wall 1"]
