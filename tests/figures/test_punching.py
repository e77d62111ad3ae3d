import math
from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures import punching_sketches as sketches
from thesis_tools.figures.punching import (
    plot_beta,
    plot_cumulative,
    plot_plan,
    plot_rotation,
    plot_utilisation,
)
from thesis_tools.punching import Connection, Opening, Rules, Specimen, verify
from thesis_tools.studies.lima_2001.punching import example


def curve(ax, label):
    return next(line for line in ax.lines if line.get_label().startswith(label)).get_xydata()


def drawn_length(points):
    return np.nansum(np.hypot(*np.diff(points, axis=0).T))


def test_the_plan_of_p5_is_to_scale_with_the_printed_perimeters():
    ax = plot_plan(example("P5")[0], ax=Figure().subplots())
    assert ax.get_aspect() == 1
    assert [drawn_length(curve(ax, name)) for name in ("C:", "C′", "C″")] == pytest.approx(
        [70, 163, 279], abs=0.5
    )
    studs = curve(ax, "effective studs")
    assert len(studs) == 4 * 9
    assert studs[:, 0].max() == pytest.approx(20 + 37)


def test_an_opening_leaves_a_gap_in_the_line():
    holed = Connection("interior", 400, 400, 150, 30, 0.01, openings=[Opening(0, 1150, 400, 300)])
    ax = plot_plan(holed, ax=Figure().subplots())
    assert drawn_length(curve(ax, "C′")) == pytest.approx(160 + 60 * math.pi - 20, abs=0.01)


def test_the_bars_of_p6_are_its_printed_ratios():
    force, moments = plot_utilisation(verify(*example("P6"), Rules(2000)), ax=Figure().subplots()).containers
    assert force.datavalues[0] == pytest.approx(2.23 / 5.09, abs=0.002)
    assert (force.datavalues + moments.datavalues)[[0, 2]] == pytest.approx(
        [2.76 / 5.09, 0.64 / 0.83], abs=0.01
    )


def test_beta_leaves_one_at_the_printed_eccentricity():
    points = curve(plot_beta(example("P5")[0], Rules(2000), ax=Figure().subplots()), "C′")
    assert points[points[:, 1] == 1, 0].max() == pytest.approx(33.68, abs=0.25)


def test_the_marked_gap_is_the_statistic():
    gap = curve(plot_cumulative([0, 0, 1, 1], xlabel="x", ax=Figure().subplots()), "D")
    assert np.ptp(gap[:, 1]) == pytest.approx(0.5 - 0.1932, abs=1e-4)


def texts(ax):
    return [text.get_text() for text in ax.texts]


def sheet():
    return Figure().subplots()


def test_the_sketched_plan_of_p5_has_the_printed_perimeter_and_centroid():
    bare = replace(example("P5")[0], studs=None)
    ax = sketches.sketch_perimeters(bare, pieces=True, ax=sheet())
    solid = [drawn_length(line.get_xydata()) for line in ax.lines if line.get_linewidth() > 2]
    assert solid == pytest.approx([70, 163], abs=0.5)
    centroid = next(line for line in ax.lines if line.get_marker() == "+")
    assert centroid.get_xydata()[0] == pytest.approx([33.68, 0], abs=0.005)
    assert {"$a$ = 20", "$c_1$ = 40", "$2d$ = 29.5", "④"} <= set(texts(ax))


def test_a_thin_line_joins_the_studs_of_each_ring():
    ax = sketches.sketch_perimeters(example("P6")[0], dimensions=False, ax=sheet())
    thin = [drawn_length(line.get_xydata()) for line in ax.lines if line.get_linewidth() < 1]
    assert thin == pytest.approx([140 + 2 * math.pi * r for r in (7, 17, 27, 37)], abs=0.01)


def test_the_section_puts_each_contour_at_its_distance_from_the_face():
    ax = sketches.sketch_cone(example("P6")[0], ax=sheet())
    places = {text.get_text(): text.get_position()[0] for text in ax.texts}
    assert [places[name] - 15 for name in ("C", "C′", "C″")] == pytest.approx([0, 29.5, 37 + 29.5])


def test_the_edge_free_body_has_both_eccentricities():
    assert {"$e^*$ = 33.7", "$e = M_1/F$ = 48.0"} <= set(
        texts(sketches.sketch_edge_balance(*example("P5"), ax=sheet()))
    )


@pytest.mark.parametrize(
    ("column", "direction", "width"), [("P6", 1, 128.5), ("P6", 2, 118.5), ("P5", 2, 84.25)]
)
def test_the_strip_of_top_bars_has_its_printed_width(column, direction, width):
    strip = sketches.sketch_steel_strip(example(column)[0], direction, 7, ax=sheet()).patches[1]
    assert np.ptp(strip.get_xy()[:, 2 - direction]) == pytest.approx(width)


def test_the_dot_of_the_shear_crack_theory_is_where_the_curves_cross():
    slab = Specimen("interior", 300, 300, 200, 30, 0.01, fy=500, rs=1500)
    rising, falling, dot = (line.get_xydata() for line in plot_rotation(slab, ax=sheet()).lines)
    for points in (rising, falling):
        assert np.interp(dot[0, 0], *points.T) == pytest.approx(758.45, rel=1e-3)
