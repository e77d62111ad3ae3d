"""Appendix B: the test that compares two models."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools._arrays import Array
from thesis_tools.figures.comparisons import plot_differences
from thesis_tools.figures.statistics_sketches import sketch_two_sways
from thesis_tools.stats import t_test
from thesis_tools.studies.oliveira_2009 import HEIGHTS, analyse
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer


@cache
def _sway(storeys: int) -> Array:
    return analyse(storeys, "x", "1").sway.to_numpy()


def _draw_pairing(figure: Figure, gap: float, noise: float, storeys: int) -> str:
    first = _sway(storeys)
    scatter = np.random.default_rng(0).standard_normal(storeys)
    second = first * (1 - gap / 100) + (scatter - scatter.mean()) * noise / 100 * first.mean()
    tests = {"independent": t_test(first, second, "student"), "paired": t_test(first, second, "paired")}
    left, right = figure.subplots(1, 2, width_ratios=(1, 2))
    sketch_two_sways({"Model 1": first, "an invented rival": second}, widest=first.max(), ax=left)
    plot_differences(tests, "mean difference and its 95 % interval (mm)", ax=right)
    right.set_xlim(-0.7 * first.max(), first.max())
    p_values = "   ".join(f"{name}: {_p_in_words(test.p)}" for name, test in tests.items())
    return f"{p_values}\nA test finds a difference when its interval does not cross the line at zero."


def _p_in_words(p: float) -> str:
    return f"p = {p:.4f}" if p >= 1e-4 else "p below 0.0001"


pairing_explorer = Explorer(
    _draw_pairing,
    {
        "gap": Slider("rival sways less by (%)", 1, 70, 1, 25),
        "noise": Slider("noise (% of mean sway)", 0, 100, 5, 0),
        "storeys": Choice("storeys", HEIGHTS[::-1]),
    },
    (8.4, 3.4),
)
