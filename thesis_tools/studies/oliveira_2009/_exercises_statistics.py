"""The exercises of the lesson on Appendix B."""

from thesis_tools.stats import Kind, Totals, TTest, anova, t_test
from thesis_tools.studies._exercises import Exercise, Mistake
from thesis_tools.studies.leite_2019 import DATABASE_EXERCISES, database
from thesis_tools.studies.oliveira_2009._standard import analyse
from thesis_tools.units import kN


def _second_copies(kind: Kind) -> TTest:
    """Kim and Yang's columns with more steel, against those with less."""
    loads = database().query("series == 'Kim & Yang (1993)'").set_index("specimen")["P_exp_kN"]
    designs = ("10M", "10H", "100L", "100M", "100H")
    more, less = (loads[[f"{design}{steel}-2" for design in designs]].to_numpy() for steel in "42")
    return t_test(more, less, kind)


def _least_margin() -> float:
    first, second = (analyse(4, "x", model).shear["PX3"] / kN for model in "12")
    return max(map(abs, t_test(first, second, "paired").interval(0.9)))


STATISTICS_EXERCISES = {
    "B.1": Exercise(
        lambda: anova([Totals(12, 1075.227, 2100.156), Totals(12, 978.856, 969.070)]).F,
        "",
        0.002,
        "With two groups of n, the sum of squares between them is (S1 - S2)^2 / 2n.",
        [
            Mistake(
                lambda: (1075.227 - 978.856) ** 2 / 24 / (2100.156 + 969.070),
                "The noise is the mean of the two variances, not their sum.",
            )
        ],
    ),
    "B.2": Exercise(
        lambda: t_test(analyse(16, "y", "1").sway, analyse(16, "y", "2").sway, "paired").t,
        "",
        0.05,
        "Divide the mean difference by its standard error.",
        [
            Mistake(
                lambda: t_test(analyse(16, "y", "1").sway, analyse(16, "y", "2").sway, "student").t,
                "That is the test for independent groups. Subtract floor by floor first.",
            )
        ],
    ),
    "B.3": Exercise(
        _least_margin,
        "kN",
        0.02,
        "Find the 90 % interval (the multiplier is 2.353), and take the end that is farther from zero.",
    ),
    # Leite's 6.1 and 6.2 apply this appendix, and answer to these names too.
    "B.4": DATABASE_EXERCISES["6.1"],
    "B.5": DATABASE_EXERCISES["6.2"],
    "B.7a": Exercise(
        lambda: _second_copies("paired").difference, "kN", 0.05, "Subtract pair by pair, and take the mean."
    ),
    "B.7b": Exercise(
        lambda: _second_copies("paired").t,
        "",
        0.06,
        "Find the standard deviation of the five differences, then use equation (5).",
        [
            Mistake(lambda: _second_copies("student").t, "That ignores the pairs. Use the five differences."),
            Mistake(
                lambda: _second_copies("paired").t * (5 / 4) ** 0.5,
                "In the standard deviation, divide by n - 1 = 4, not by 5.",
            ),
        ],
    ),
    "B.7c": Exercise(
        lambda: _second_copies("paired").interval().low,
        "kN",
        0.1,
        "Take 2.776 standard errors from the mean difference.",
    ),
}
