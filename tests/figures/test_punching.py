import math

import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures.punching import plot_beta, plot_cumulative, plot_plan, plot_utilisation
from thesis_tools.punching import Connection, Opening, Rules, verify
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
