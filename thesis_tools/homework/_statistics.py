"""Do three suppliers' blocks differ? A one-way ANOVA, and the interval of one difference."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.figures.statistics_sketches import sketch_anova
from thesis_tools.homework._problem import Problem, Step
from thesis_tools.stats import anova, t_test

_SUPPLIERS = ("A", "B", "C")
# A student's rounding must not be able to turn the verdict.
_CLEAR_MARGIN = 0.15


def problem(rng: np.random.Generator) -> Problem:
    strengths = _strengths(rng)
    result, pair = anova(strengths), t_test(strengths["B"], strengths["A"], "student")
    n, critical_F, critical_t = len(strengths["A"]), round(result.critical(), 2), round(pair.critical(), 3)
    means = {name: float(np.mean(values)) for name, values in strengths.items()}
    squares = {name: float(np.var(values) * n) for name, values in strengths.items()}
    overall, half_width = float(np.mean(list(means.values()))), critical_t * pair.standard_error
    differ = critical_F < result.F

    def draw(figure: Figure) -> None:
        groups = {f"supplier {name}": values for name, values in strengths.items()}
        title = (
            "Each dot is a block, and its arrow starts at its supplier's mean (solid line).\n"
            "The dashed line is the overall mean."
        )
        sketch_anova(groups, "within", write="nothing", title=title, ax=figure.subplots())

    steps = [
        Step(
            "Find the mean strength of each supplier. Give the overall mean as your answer.",
            overall,
            "MPa",
            f"({' + '.join(f'{mean:.3f}' for mean in means.values())}) / 3",
            2,
        ),
        Step(
            "Find the sum of squares between the suppliers.",
            result.ss_between,
            "MPa²",
            f"{n} × [{' + '.join(f'({mean:.3f} − {overall:.3f})²' for mean in means.values())}]",
            2,
        ),
        Step(
            "Find the sum of squares within the suppliers.",
            result.ss_within,
            "MPa²",
            "Σ (strength − its supplier's mean)² = " + " + ".join(f"{ss:.3f}" for ss in squares.values()),
            2,
        ),
        Step(
            "Find the degrees of freedom between and within the suppliers. Give F as your answer.",
            result.F,
            "",
            f"({result.ss_between:.3f} / {result.df1:g}) / ({result.ss_within:.3f} / {result.df2:g})",
            2,
        ),
        Step(
            "Compare F with the critical F. Do these strengths show that the suppliers differ?",
            "yes" if differ else "no, which does not show that they are equal",
            "",
            f"F = {result.F:.2f} is {'above' if differ else 'below'} the critical {critical_F:.2f}",
        ),
        Step(
            "Before crushing any block, the builder had planned to compare B with A. Leave out supplier C, "
            "and find the variance s² within A and B together. Give the standard error of the difference "
            "between their means as your answer.",
            pair.standard_error,
            "MPa",
            f"s² = ({squares['A']:.3f} + {squares['B']:.3f}) / {pair.df:g} = {pair.spread**2:.4f}; "
            f"SE = √(s² × 2 / {n})",
            3,
        ),
        Step(
            "Find the 95 % confidence interval for the mean of B minus the mean of A. Give its lower end.",
            pair.difference - half_width,
            "MPa",
            f"({means['B']:.3f} − {means['A']:.3f}) − {critical_t:.3f} × {pair.standard_error:.3f}",
            2,
        ),
    ]
    return Problem(
        "Do three suppliers' blocks differ?",
        [
            f"A builder buys concrete blocks from three suppliers, takes {n} blocks at random from each, and "
            "crushes them. The strengths below are invented for this problem.",
            "Assume that the blocks are independent, and that their strengths follow a normal (bell-shaped) "
            "curve with the same standard deviation for every supplier. Keep three decimals in the means.",
        ],
        [
            *(
                (f"strengths of supplier {name}", "; ".join(f"{value:.1f}" for value in values) + " MPa")
                for name, values in strengths.items()
            ),
            ("critical F at 5 %", f"{critical_F:.2f}"),
            ("critical t at 5 %, two-tailed, for two suppliers", f"{critical_t:.3f}"),
        ],
        draw,
        "The strength of each block as a dot, in three groups, with an arrow from its supplier's mean.",
        steps,
        "Do two sets of results really differ?",
    )


def _strengths(rng: np.random.Generator) -> dict[str, list[float]]:
    """Blocks that scatter by about a tenth, from suppliers that may or may not differ."""
    while True:
        typical, n = rng.uniform(8, 16), int(rng.choice([4, 5]))
        means = typical * (1 + rng.uniform(-0.15, 0.15, len(_SUPPLIERS)))
        values = np.round(means[:, None] * (1 + 0.09 * rng.standard_normal((len(means), n))), 1)
        if values.std(axis=1).min() < 0.3 or np.diff(np.sort(values.mean(axis=1))).min() < 0.15:
            continue
        test = anova(list(values))
        if abs(test.F / test.critical() - 1) > _CLEAR_MARGIN:
            return dict(zip(_SUPPLIERS, values.tolist(), strict=True))
