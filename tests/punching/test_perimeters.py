"""Closed forms against line integrals, and the cuts against hand geometry."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.punching import POSITIONS, Connection, Opening, outline, perimeter

sides, depths = st.floats(100, 2000), st.floats(60, 500)
offsets = st.just(0.0) | st.floats(10, 2000)
WALLED_IN = [Opening(300, 0, 200, 9000), Opening(0, 300, 9000, 200)]


def column(position="interior", c1=400, c2=400, d=150, **more):
    return Connection(position, c1, c2, d, fck=30, rho=0.01, **more)


def integrals(line, free_edges):
    counted, whole = line.lengths * line.effective, line.lengths * (line.in_slab & ~line.cut)
    centroid = counted @ line.midpoints / counted.sum() * [free_edges > 0, free_edges > 1]
    return [counted.sum(), *(whole @ np.abs(line.midpoints)), *centroid]


@pytest.mark.parametrize("position", POSITIONS)
@given(c1=sides, c2=sides, d=depths, offset=offsets, trim=st.booleans())
def test_every_closed_form_is_its_line_integral(position, c1, c2, d, offset, trim):
    connection = column(position, c1, c2, d)
    closed = perimeter(connection, offset, trim_long_columns=trim)
    line = outline(connection, offset, trim_long_columns=trim)
    assert list(vars(closed).values()) == pytest.approx(integrals(line, POSITIONS.index(position)), rel=1e-5)


@given(c1=sides, c2=sides, offset=offsets)
def test_the_outline_is_closed_and_keeps_its_distance_from_the_column(c1, c2, offset):
    points = outline(column(c1=c1, c2=c2), offset).points
    assert points[0] == pytest.approx(points[-1], abs=1e-5)
    assert np.hypot(*np.maximum(np.abs(points) - [c1 / 2, c2 / 2], 0).T) == pytest.approx(offset, abs=1e-6)


@given(diameter=sides, d=depths)
def test_a_circular_column_has_a_circle_and_the_square_of_its_diameter(diameter, d):
    connection = column("interior", diameter, diameter, d, circular=True)
    expected = [math.pi * (diameter + 4 * d), (diameter + 4 * d) ** 2, (diameter + 4 * d) ** 2, 0, 0]
    assert list(vars(perimeter(connection, 2 * d)).values()) == pytest.approx(expected)
    assert integrals(outline(connection, 2 * d), 0) == pytest.approx(expected, rel=1e-5)


def test_a_long_column_keeps_one_and_a_half_short_sides_at_each_end():
    long = column(c1=1200, c2=200)
    assert perimeter(long, 300, trim_long_columns=True).u == pytest.approx(2 * (600 + 200) + 600 * math.pi)
    stocky = column(c1=600, c2=200)
    assert perimeter(stocky, 300, trim_long_columns=True).u == perimeter(stocky, 300).u


def test_an_opening_takes_what_lies_between_its_tangents():
    # The tangents pass through (1000, +-200), so they cut the side at x = 500 over 200 mm.
    whole, cut = perimeter(column(), 300), perimeter(column(openings=[Opening(1150, 0, 300, 400)]), 300)
    assert cut.u == pytest.approx(whole.u - 200, rel=1e-5)
    assert cut.Wp1 == pytest.approx(whole.Wp1 - 200 * 500, rel=1e-5)
    assert cut.Wp2 == pytest.approx(whole.Wp2 - 200 * 50, rel=1e-5)


@given(bearing=st.floats(-math.pi, math.pi))
def test_a_round_hole_shades_the_same_arc_of_a_circle_in_any_direction_and_only_once(bearing):
    hole = Opening(800 * math.cos(bearing), 800 * math.sin(bearing), 800, 800, circular=True)
    found = perimeter(column(circular=True, openings=[hole, hole]), 300)
    assert found.u == pytest.approx(1000 * math.pi * 300 / 360, rel=1e-5)


def test_an_opening_in_front_of_an_edge_column_draws_the_centroid_back():
    whole = perimeter(column("edge"), 300)
    cut = perimeter(column("edge", openings=[Opening(1150, 0, 300, 400)]), 300)
    assert cut.e1 == pytest.approx((whole.u * whole.e1 - 200 * 500) / (whole.u - 200), rel=1e-5)


@pytest.mark.parametrize(("gap", "cuts"), [(1199, True), (1200, False)])
def test_only_an_opening_nearer_than_8d_counts(gap, cuts):
    holed = column(openings=[Opening(200 + gap + 150, 0, 300, 300)])
    assert (perimeter(holed, 300).u < perimeter(column(), 300).u - 1) is cuts


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: column(openings=[Opening(300, 0, 300, 300)]), "overlaps the column"),
        (lambda: column("edge", openings=[Opening(-600, 0, 300, 300)]), "beyond a free edge"),
        (lambda: column(d=np.array([150, 160]), openings=[Opening(900, 0, 300, 300)]), "single connection"),
        (lambda: Opening(900, 0, 300, 200, circular=True), "size2 = 200"),
        (lambda: outline(column(d=np.array([150, 160])), 300), "single connection"),
        (lambda: perimeter(column(), -1), "offset = -1"),
        (lambda: perimeter(column("corner", openings=WALLED_IN), 300), "leave nothing"),
    ],
)
def test_impossible_geometry_is_named(build, message):
    with pytest.raises(InputError, match=message):
        build()
