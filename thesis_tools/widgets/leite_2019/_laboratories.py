"""Invented databases, to show what an error that a whole laboratory shares does to an interval."""

import numpy as np
from matplotlib.figure import Figure
from scipy import special

from thesis_tools._arrays import Array
from thesis_tools.figures.statistics_sketches import sketch_anova
from thesis_tools.figures.style import BLACK, BLUE, RED
from thesis_tools.widgets._controls import Slider
from thesis_tools.widgets._explorer import Explorer

_DATABASES, _DRAWN = 2000, 25
_MOST_LABORATORIES, _MOST_TESTS = 20, 40


def _draw_laboratories(figure: Figure, laboratories: int, tests: int, shared: float, own: float) -> str:
    rng = np.random.default_rng(0)
    # Drawn at full size and then cut, so that moving a slider adds values and keeps the others.
    errors = rng.standard_normal((2, _DATABASES, _MOST_LABORATORIES))[..., :laboratories]
    scatter = rng.standard_normal((_MOST_LABORATORIES, _MOST_TESTS))[:laboratories, :tests]
    means = 1 + shared * errors[0] + own * errors[1] / np.sqrt(tests)
    values = means[0, :, None] + own * (scatter - scatter.mean(axis=1, keepdims=True))

    n, centres = laboratories * tests, means.mean(axis=1)
    ss_between = tests * (laboratories - 1) * means.var(axis=1, ddof=1)
    ss_within = own**2 * rng.chisquare(n - laboratories, _DATABASES)
    by_test = special.stdtrit(n - 1, 0.975) * np.sqrt((ss_between + ss_within) / (n - 1) / n)
    by_laboratory = (
        special.stdtrit(laboratories - 1, 0.975) * means.std(axis=1, ddof=1) / np.sqrt(laboratories)
    )

    left, right = figure.subplots(1, 2, width_ratios=(1.1, 1))
    groups = {str(number): row for number, row in enumerate(values, start=1)}
    title = "one database: ξ in each laboratory"
    sketch_anova(groups, "none", write="nothing", limits=(0.55, 1.45), title=title, ax=left)
    for level in (0.6, 0.8, 1.0, 1.2, 1.4):
        left.text(-0.6, level, f"{level:.1f}", ha="right", va="center")
    for half, colour, width, label in (
        (by_laboratory, BLUE, 1.2, "by laboratory"),
        (by_test, RED, 3.5, "by test"),
    ):
        # A collection, since the explorer would keep a faint copy of plain lines.
        low, high = (centres - half)[:_DRAWN], (centres + half)[:_DRAWN]
        right.vlines(np.arange(1, _DRAWN + 1), low, high, color=colour, linewidth=width, label=label)
    right.axhline(1, color=BLACK, linewidth=0.8)
    right.set(xlim=(0, _DRAWN + 1), ylim=(0.8, 1.2), xlabel="database", ylabel="95 % interval of the mean ξ")
    right.legend(loc="upper center", ncols=2)

    def caught(half: Array) -> float:
        return 100 * float(np.mean(np.abs(centres - 1) <= half))

    return (
        f"In {_DATABASES} invented databases of {n} tests, the interval holds the true mean of 1:\n"
        f"{caught(by_test):.0f} % of the time by test, and {caught(by_laboratory):.0f} % by laboratory."
    )


laboratory_explorer = Explorer(
    _draw_laboratories,
    {
        "laboratories": Slider("laboratories", 3, _MOST_LABORATORIES, 1, 15),
        "tests": Slider("tests in each", 2, _MOST_TESTS, 1, 20),
        "shared": Slider("shared error (std of ξ)", 0.0, 0.2, 0.01, 0.1),
        "own": Slider("each test's own error", 0.01, 0.2, 0.01, 0.12),
    },
    (8.8, 3.6),
)
