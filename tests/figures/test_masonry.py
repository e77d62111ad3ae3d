import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures.comparisons import plot_box_plots, plot_differences
from thesis_tools.figures.masonry import plot_demands, plot_group
from thesis_tools.masonry import Segment, WallGroup, allowable_stress_rule
from thesis_tools.stats import t_test


@pytest.fixture
def ax():
    return Figure().subplots()


def test_a_plan_labels_every_interface_and_boxes_those_that_fail(ax):
    group = WallGroup([Segment((0, 0), (3000, 0)), Segment((1000, 0), (1000, 2000))], cuts=("I-3",))
    values = pd.Series({"G1 I-1": 0.05, "G1 I-2": 0.15, "G1 I-3": 0.0})
    labels = plot_group(group, values, limit=0.1, lengths=False, ax=ax).texts
    assert [(label.get_text(), label.get_bbox_patch() is not None) for label in labels] == [
        ("I-1\n0.050", False),
        ("I-2\n0.150", True),
        ("I-3\ncut", False),
    ]


def test_points_beyond_a_limit_are_set_apart(ax):
    passing, failing = plot_demands(
        [0.1, 0.16, 0.1], [0.05, 0, 0.11], allowable_stress_rule(), ax=ax
    ).collections
    assert passing.get_offsets().tolist() == [[0.1, 0.05]]
    assert len(failing.get_offsets()) == 2
    assert ax.lines[1].get_xydata().sum(axis=1) == pytest.approx([0.2, 0.2])


def test_box_plots_tell_outliers_from_extreme_ones(ax):
    # The quartiles are 3 and 9.
    plot_box_plots({"a": [*range(11), 20, 40]}, "value", ax=ax)
    assert {line.get_marker(): list(line.get_xdata()) for line in ax.lines[-2:]} == {"o": [20], "*": [40]}


def test_a_difference_is_drawn_with_its_interval(ax):
    plot_differences({"a": t_test([2, 4, 6], [1, 2, 3], "paired")}, "gap", ax=ax)
    ends = ax.collections[0].get_segments()[0][:, 0]
    assert ends == pytest.approx(2 + np.array([-1, 1]) * 4.3027 / np.sqrt(3), abs=1e-4)
