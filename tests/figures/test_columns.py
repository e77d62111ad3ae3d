"""nbval does not compare pictures, so these read the numbers back from the axes."""

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures.columns import plot_load_paths
from thesis_tools.figures.ratios import plot_bands, plot_trend
from thesis_tools.studies.leite_2019 import specimen


def test_the_linear_path_has_the_eccentricity_as_slope_and_ends_on_the_diagram():
    column, _ = specimen("Dantas (2006)", "PFN30-3")
    diagram, path = plot_load_paths(column, ["linear"], ax=Figure().subplots()).lines
    moments, loads = path.get_data()
    assert moments == pytest.approx(0.030 * loads)
    assert np.interp(loads[-1], diagram.get_ydata(), diagram.get_xdata()) == pytest.approx(
        moments[-1], rel=1e-3
    )


def test_bands_are_stacked_shares():
    bars = plot_bands(pd.DataFrame({"mine": [0.5, 1, 1, 2]}), ax=Figure().subplots()).patches
    assert [(bar.get_x(), bar.get_width()) for bar in bars] == [(0, 25), (25, 50), (75, 25)]


def test_a_trend_is_drawn_only_where_x_varies():
    sloped = plot_trend([0, 1, 2], [1, 2, 3], method="mine", xlabel="x", ax=Figure().subplots())
    assert sloped.lines[1].get_xydata() == pytest.approx(np.array([[0, 1], [2, 3]]))
    assert len(plot_trend([1, 1], [1, 2], method="mine", xlabel="x", ax=Figure().subplots()).lines) == 1
