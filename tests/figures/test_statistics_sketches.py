import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools.figures.statistics_sketches import sketch_anova, sketch_ratio, sketch_specimens
from thesis_tools.studies.leite_2019 import database


@pytest.fixture
def ax():
    return Figure().subplots()


def texts(ax):
    return [text.get_text() for text in ax.texts]


def test_each_prediction_gets_its_ratio_and_class(ax):
    sketch_ratio(100e3, {"high": 125e3, "near": 95e3, "low": 80e3}, ax=ax)
    assert {"high\nξ = 0.80\nunsafe", "near\nξ = 1.05\nadequate", "low\nξ = 1.25\nconservative"} <= set(
        texts(ax)
    )


def test_the_overall_mean_weighs_each_value_alike(ax):
    sketch_anova({"A": [6, 8], "B": [9, 10, 10, 11]}, "between", unit="MPa", ax=ax)
    assert {"A\nmean 7 MPa", "B\nmean 10 MPa", "overall\nmean 9"} <= set(texts(ax))


def test_specimens_are_drawn_to_their_own_sizes(ax):
    tests = database().groupby("series").head(1)
    sketch_specimens(tests, list(tests["series"]), ax=ax)
    sizes = [np.ptp(patch.get_xy(), axis=0) for patch in ax.patches]
    assert np.array(sizes) == pytest.approx(tests[["h_mm", "L_mm"]].to_numpy())
