import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures import stability as figures
from thesis_tools.stability import Floors, Wind
from thesis_tools.units import kN, kNm, m

Z = [3 * m, 10 * m]


@pytest.fixture
def ax():
    return Figure().subplots()


def test_pressure_is_drawn_in_kn_per_m2_against_metres(ax):
    curve = figures.plot_pressure(Wind(40, "II", "A"), Z, ax=ax).lines[0]
    assert curve.get_xydata()[-1] == pytest.approx([0.613 * 1.6, 10])


def test_forces_are_drawn_in_kn(ax):
    bars = figures.plot_floor_forces(Z, [20 * kN, 10 * kN], ax=ax).patches
    assert [(bar.get_width(), bar.get_center()[1]) for bar in bars] == [(20, 3), (10, 10)]


def test_sway_starts_at_the_base(ax):
    (line,) = figures.plot_sways({"a": Floors(Z, 1, 1, [4, 9])}, ax=ax).lines
    assert line.get_xydata().tolist() == [[0, 0], [4, 3], [9, 10]]


def test_moments_run_from_base_to_top_and_break_at_each_floor(ax):
    line = figures.plot_column_moments(Z, {"a": np.array([[5, -4], [3, -2]]) * kNm}, ax=ax).lines[-1]
    gap = [np.nan, np.nan]
    np.testing.assert_array_equal(line.get_xydata(), [[5, 0], [-4, 3], gap, [3, 3], [-2, 10], gap])


def test_the_chart_of_gamma_z_widens_for_a_large_value(ax):
    figures.plot_gamma_z(["low", "tall"], {"γz": [1.05, 2.0]}, ax=ax)
    assert ax.get_xlim()[1] > 2
    assert [label.get_text() for label in ax.get_yticklabels()] == ["low", "tall"]
