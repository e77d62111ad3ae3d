"""The figures of bending in two planes show what was computed, on the right axes."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures.biaxial import plot_biaxial_chart, plot_load_points
from thesis_tools.figures.biaxial_sketches import sketch_neutral_axis
from thesis_tools.sections import biaxial_rupture
from thesis_tools.studies.amaral_2000 import corner_column, four_bar_section


def drawn(column):
    ax = plot_load_points(column, column.check("curvature", 2500), ax=Figure().subplots())
    return {line.get_label(): line.get_xydata() for line in ax.lines}


def test_my_runs_across_the_page_and_creep_leaves_the_contour_alone():
    column = corner_column()
    lines = drawn(column)
    assert lines["base"] == pytest.approx(np.array([[35, -42]]))
    assert lines["minimum envelope"].max(axis=0) == pytest.approx([28.35 + 44.4528, 35.91])
    crept = replace(column.section, concrete=replace(column.section.concrete, creep=2))
    assert drawn(replace(column, section=crept))["resistance"] == pytest.approx(lines["resistance"])


def test_the_chart_of_plain_concrete_starts_at_the_closed_form():
    # The parabola-rectangle has 17/21 of the full block, at 99/238 of the depth of the neutral axis.
    mu = 0.4 * (0.5 - 99 / 238 * 0.4 / (0.85 * 17 / 21))
    curve = (
        plot_biaxial_chart(corner_column().section, 0.4, [0], ax=Figure().subplots()).lines[0].get_xydata()
    )
    assert curve[[0, -1]] == pytest.approx(np.array([[mu, 0], [0, mu]]), abs=1e-8)


def test_the_compressed_part_is_the_triangle_of_the_hand_calculation():
    section = four_bar_section()
    state = biaxial_rupture(section, 33 / 49 * 40_000 * 0.85 * 30 / 1.4, np.degrees(np.arctan(0.5)))
    compressed = sketch_neutral_axis(section, state, ax=Figure().subplots()).patches[1].get_xy()
    assert set(map(tuple, compressed.round())) == {(100, -200), (100, 200), (-100, 200)}
