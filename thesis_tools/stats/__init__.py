"""Statistics of a test-to-prediction ratio, xi = P_exp / P_theory, and tests that compare groups."""

from thesis_tools.stats._anova import Anova, FTest, anova, paired_anova, welch_anova
from thesis_tools.stats._assumptions import AssumptionChecks, check_assumptions
from thesis_tools.stats._bootstrap import Interval, bootstrap_interval
from thesis_tools.stats._groups import VALUE as VALUE
from thesis_tools.stats._groups import Totals
from thesis_tools.stats._held_out import HeldOutScore, leave_one_series_out
from thesis_tools.stats._normality import (
    Coverage,
    NormalityTest,
    coverage,
    kolmogorov_smirnov,
    lilliefors,
    normal_quantile,
)
from thesis_tools.stats._pairwise import pairwise_t_tests, tukey
from thesis_tools.stats._ranking import Ranking, rank_methods
from thesis_tools.stats._ratios import (
    ADEQUATE_BAND,
    RatioSummary,
    coefficient_of_variation,
    summarise,
    summary_table,
)
from thesis_tools.stats._samples import as_sample as as_sample
from thesis_tools.stats._t_tests import EffectSize, Equivalence, TTest, t_test
from thesis_tools.stats._t_tests import Kind as Kind
from thesis_tools.stats._trends import Trend, trend, trend_through_origin
from thesis_tools.stats._two_way import Term, TwoWayAnova, two_way_anova

__all__ = [
    "ADEQUATE_BAND",
    "Anova",
    "AssumptionChecks",
    "Coverage",
    "EffectSize",
    "Equivalence",
    "FTest",
    "HeldOutScore",
    "Interval",
    "NormalityTest",
    "Ranking",
    "RatioSummary",
    "TTest",
    "Term",
    "Totals",
    "Trend",
    "TwoWayAnova",
    "anova",
    "bootstrap_interval",
    "check_assumptions",
    "coefficient_of_variation",
    "coverage",
    "kolmogorov_smirnov",
    "leave_one_series_out",
    "lilliefors",
    "normal_quantile",
    "paired_anova",
    "pairwise_t_tests",
    "rank_methods",
    "summarise",
    "summary_table",
    "t_test",
    "trend",
    "trend_through_origin",
    "tukey",
    "two_way_anova",
    "welch_anova",
]
