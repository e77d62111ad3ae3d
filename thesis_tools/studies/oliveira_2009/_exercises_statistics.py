"""The exercises of the lesson on Appendix B."""

from thesis_tools.stats import Totals, anova, t_test
from thesis_tools.studies._exercises import Exercise
from thesis_tools.studies.leite_2019._exercises_database import EXERCISES as _LEITE_EXERCISES
from thesis_tools.studies.oliveira_2009._standard import analyse
from thesis_tools.units import kN


def _least_margin() -> float:
    first, second = (analyse(4, "x", model).shear["PX3"] / kN for model in "12")
    return max(map(abs, t_test(first, second, "paired").interval(0.9)))


STATISTICS_EXERCISES = {
    "B.1": Exercise(
        lambda: anova([Totals(12, 1075.227, 2100.156), Totals(12, 978.856, 969.070)]).F,
        "",
        0.002,
        "With two groups of n, the sum of squares between them is (S1 - S2)^2 / 2n.",
    ),
    "B.2": Exercise(
        lambda: t_test(analyse(16, "y", "1").sway, analyse(16, "y", "2").sway, "paired").t,
        "",
        0.05,
        "Divide the mean difference by its standard error.",
    ),
    "B.3": Exercise(_least_margin, "kN", 0.02, "It is the farther end of the 90 % interval."),
    # Leite's 6.1 and 6.2 apply this appendix, and answer to these names too.
    "B.4": _LEITE_EXERCISES["6.1"],
    "B.5": _LEITE_EXERCISES["6.2"],
}
