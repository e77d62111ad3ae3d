import pytest

from thesis_tools import InputError
from thesis_tools.masonry import (
    Segment,
    WallGroup,
    interacting_groups,
    isolated_group,
    isolated_walls,
    opening_load,
)

# 3 m at 16 kN/m and 1 m at 6 kN/m even out to 13.5 kN/m, so 7.5 kN crosses the corner.
CORNER = WallGroup([Segment((0, 0), (3000, 0), load=16), Segment((0, 0), (0, 1000), load=6)])


def test_a_corner_by_hand():
    loads = isolated_group(CORNER, 2500, peak_factor=2)
    assert loads.line_load.tolist() == pytest.approx([13.5, 13.5])
    assert loads.force.tolist() == pytest.approx([7500, 7500])
    assert loads.stress["I-1"] == pytest.approx(2 * 7500 / (140 * 2500))


def test_an_interface_carries_everything_beyond_it():
    corners = [(0, 1000), (0, 0), (1000, 0), (1000, 1000)]
    channel = WallGroup([Segment(*corners[k : k + 2], load=9 * (k == 0)) for k in range(3)])
    assert isolated_group(channel, 2500).force.tolist() == pytest.approx([6000, 6000, 3000, 3000])


def test_walls_of_different_thickness_even_out_their_stress():
    step = WallGroup([Segment((0, 0), (1000, 0), 100, 15), Segment((1000, 0), (2000, 0), 200, 15)])
    loads = isolated_group(step, 2500, peak_factor=1)
    assert loads.line_load.tolist() == pytest.approx([10, 20])
    assert loads.stress.tolist() == pytest.approx([0.02, 0.01])


def test_a_cut_corner_is_two_isolated_walls():
    loads = isolated_group(CORNER.cut("I-1"), 2500)
    assert loads.line_load.tolist() == pytest.approx([16, 6])
    assert isolated_walls(CORNER).tolist() == pytest.approx([16, 6])
    assert loads.force.tolist() == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(("kind", "expected"), [("window", 3500), ("door", 2500), ("gap", 1500)])
def test_an_opening_gives_half_its_load_to_each_side(kind, expected):
    assert opening_load(1000, kind, slab_load=3, wall_weight=6) == pytest.approx(expected)


def test_interaction_closes_a_share_of_the_gap_and_only_weights_keep_the_total():
    assert interacting_groups([10, 20], 0.4) == pytest.approx([12, 18])
    assert interacting_groups([10, 20], 0.4, lengths=[1, 3]) @ [1, 3] == pytest.approx(70)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: isolated_group(CORNER, 2.72), "Is it in m"),
        (lambda: interacting_groups([10, 20], 40), "percent"),
        (lambda: interacting_groups([10, 20], 0.4, lengths=[1]), "2 in all"),
        (lambda: opening_load(1000, "arch", slab_load=3, wall_weight=6), "kind = 'arch'"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
