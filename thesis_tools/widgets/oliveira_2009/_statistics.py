"""Appendix B: the test that compares two models."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.comparisons import plot_differences
from thesis_tools.figures.masonry import plot_profiles
from thesis_tools.stats import t_test
from thesis_tools.studies.oliveira_2009 import HEIGHTS, analyse
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer

_analysed = cache(analyse)


def _draw_pairing(figure: Figure, gap: float, noise: float, storeys: int) -> str:
    first = _analysed(storeys, "x", "1").sway
    scatter = np.random.default_rng(0).standard_normal(storeys)
    second = first * (1 - gap / 100) + (scatter - scatter.mean()) * noise / 100 * first.mean()
    tests = {"independent": t_test(first, second, "student"), "paired": t_test(first, second, "paired")}
    left, right = figure.subplots(1, 2)
    plot_profiles({"Model 1": first, "a made-up rival": second}, "sway (mm)", ax=left)
    plot_differences(tests, "mean difference and its 95 % interval (mm)", ax=right)
    return "   ".join(f"{name}: p = {test.p:.4f}" for name, test in tests.items())


pairing_explorer = Explorer(
    _draw_pairing,
    {
        "gap": Slider("rival sways less by (%)", 1, 70, 1, 25),
        "noise": Slider("noise (% of mean sway)", 0, 100, 5, 0),
        "storeys": Choice("storeys", HEIGHTS[::-1]),
    },
    (9, 3.4),
)
