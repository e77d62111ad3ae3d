import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.masonry import (
    MasonryBuilding,
    Segment,
    WallGroup,
    flanged_section,
    isolated_group,
    wall_groups,
)

T = [Segment((0, 0), (3000, 0), name="front"), Segment((1000, 0), (1000, 2000))]
BOX = [(0, 0), (3000, 0), (3000, 2000), (0, 2000), (0, 0)]


def chain(points):
    return [Segment(points[k], points[k + 1]) for k in range(len(points) - 1)]


def test_a_wall_is_split_where_another_meets_it():
    group = WallGroup(T)
    assert [segment.length for segment in group.segments] == [1000, 2000, 2000]
    assert group.interfaces == ("I-1", "I-2", "I-3")
    assert group.junctions == {"I": (1000, 0)}
    assert group.walls == {"front": (1, 2), "G1 3": (3,)}


def test_crossing_walls_make_four_interfaces_at_any_angle():
    group = WallGroup([Segment((0, 0), (2000, 2000)), Segment((0, 1000), (3000, 1000))])
    assert len(group.interfaces) == 4
    assert group.junctions["I"] == pytest.approx((1000, 1000))


def test_openings_separate_groups():
    groups = wall_groups([T[0], Segment((3900, 0), (5000, 0)), T[1]])
    assert [(g.name, len(g.segments), len(g.interfaces)) for g in groups] == [("G1", 3, 3), ("G2", 1, 0)]


def test_lengths_in_line_become_one_segment_with_all_their_load():
    halves = [
        Segment((0, 0), (1000, 0), load=2, end_loads=(5, 7)),
        Segment((3000, 0), (1000, 0), load=4, end_loads=(11, 13)),
    ]
    (whole,) = WallGroup(halves).segments
    assert (whole.start, whole.end, whole.end_loads) == ((0, 0), (3000, 0), (5, 11))
    assert whole.total_load == pytest.approx(2000 + 8000 + 36)


def test_a_split_wall_keeps_each_end_load_at_its_end():
    group = WallGroup([Segment((0, 0), (3000, 0), end_loads=(5, 7)), T[1]])
    assert [segment.total_load for segment in group.segments] == [5, 7, 0]


def test_a_cut_keeps_the_names_and_splits_the_wall():
    group = WallGroup(T).cut("I-2")
    assert group.interfaces == ("I-1", "I-2", "I-3")
    assert group.walls == {"front 1": (1,), "front 2": (2,), "G1 3": (3,)}


def test_junctions_are_numbered_in_roman():
    comb = WallGroup(
        [Segment((0, 0), (20000, 0)), *(Segment((x, 0), (x, 900)) for x in range(1000, 15000, 1000))]
    )
    assert list(comb.junctions)[3:][::5] == ["IV", "IX", "XIV"]


@given(st.floats(0, 2 * np.pi), st.permutations(range(4)), st.lists(st.booleans(), min_size=4, max_size=4))
def test_turning_reordering_and_reversing_the_plan_changes_nothing(angle, order, reverse):
    lines = [
        ((-820, 0), (1950, 0)),
        ((0, -500), (0, 2620)),
        ((1950, 0), (1950, 1880)),
        ((0, 600), (900, 600)),
    ]
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])

    def results(ends, numbers):
        group = WallGroup([Segment(*ends[k], load=5 + 3 * k, name=f"W{k}") for k in numbers])
        inertias = [flanged_section(group, f"W{k}").inertia for k in range(4)]
        return [*inertias, *sorted(isolated_group(group, 2720).force)]

    moved = [
        (np.array(line) @ turn + 5e4)[:: -1 if flip else 1] for line, flip in zip(lines, reverse, strict=True)
    ]
    assert results(moved, order) == pytest.approx(results(lines, range(4)))


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Segment((5, 5), (5, 5)), "zero length"),
        (lambda: Segment((0, 0), (2.5, 0)), "coordinates in m"),
        (lambda: Segment((0, 0), (2500, 0), 0.14), "Is it in m"),
        (lambda: Segment((0, 0, 0), (2500, 0)), "one value per axis"),
        (lambda: Segment((0, np.nan), (2500, 0)), "missing"),
        (lambda: wall_groups(chain(BOX)), r"\(0, 2000\) to \(0, 0\) closes a loop"),
        (lambda: wall_groups([T[0], Segment((2000, 0), (4000, 0))]), "overlap"),
        (lambda: wall_groups([T[0], Segment((1000, 70), (1000, 2000))]), "not its centre line"),
        (lambda: wall_groups([]), "no segments"),
        (lambda: wall_groups([((0, 0), (1000, 0))]), "list of Segment"),
        (lambda: WallGroup([T[0], Segment((0, 900), (1000, 900))]), "do not all touch"),
        (lambda: WallGroup(T, repeats=0), "repeats = 0"),
        (lambda: WallGroup(T).cut("II-1"), "must be one of 'I-1'"),
        (lambda: MasonryBuilding([WallGroup(T), WallGroup(T)], [3000]), "2 groups are named 'G1'"),
        (lambda: MasonryBuilding(T, [3000]), "WallGroup"),
        (lambda: MasonryBuilding(wall_groups(T), [2.88]), "GPa"),
        (lambda: MasonryBuilding(wall_groups(T), []), "one value per storey"),
    ],
)
def test_an_impossible_plan_names_the_cause(build, cause):
    with pytest.raises(InputError, match=cause):
        build()
