"""Analysis of variance with one factor."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from thesis_tools._checks import one_number
from thesis_tools._errors import InputError
from thesis_tools.stats._bootstrap import Interval
from thesis_tools.stats._groups import ALPHA, Groups, is_constant, matched, moments
from thesis_tools.stats._noncentral import f_noncentrality


@dataclass(frozen=True)
class FTest:
    """A ratio of mean squares, with the degrees of freedom of its numerator and denominator."""

    F: float
    df1: float
    df2: float

    @property
    def p(self) -> float:
        return float(stats.f.sf(self.F, self.df1, self.df2))

    def critical(self, alpha: float = 0.05) -> float:
        """The F above which equal means are rejected at the level `alpha`."""
        return float(stats.f.isf(one_number("alpha", alpha, ALPHA), self.df1, self.df2))


def share_interval(test: FTest, confidence: float) -> Interval:
    """For the share of the variance that the tested effect explains, from the noncentral F distribution."""
    n = test.df1 + test.df2 + 1
    ends = f_noncentrality(test.F, test.df1, test.df2, confidence)
    return Interval(*(shift / (shift + n) for shift in ends))


@dataclass(frozen=True)
class Anova(FTest):
    """The F test of independent groups, with the sums of squares behind it."""

    ss_between: float
    ss_within: float

    @property
    def eta_squared(self) -> float:
        """The share of the total sum of squares that lies between the groups."""
        return self.ss_between / (self.ss_between + self.ss_within)

    @property
    def omega_squared(self) -> float:
        """`eta_squared` less its small-sample bias. It is negative when F is below 1."""
        noise = self.ss_within / self.df2
        return (self.ss_between - self.df1 * noise) / (self.ss_between + self.ss_within + noise)

    def eta_squared_interval(self, confidence: float = 0.95) -> Interval:
        """For the population's share, from the noncentral F distribution."""
        return share_interval(self, confidence)

    def table(self, alpha: float = 0.05) -> pd.DataFrame:
        """The ANOVA table. Cells that have no meaning are empty."""
        between = {"SS": self.ss_between, "df": int(self.df1), "MS": self.ss_between / self.df1}
        within = {"SS": self.ss_within, "df": int(self.df2), "MS": self.ss_within / self.df2}
        total = {"SS": self.ss_between + self.ss_within, "df": int(self.df1 + self.df2)}
        verdict = {"F": self.F, "p": self.p, "F_critical": self.critical(alpha)}
        return pd.DataFrame([between | verdict, within, total], index=["between", "within", "total"])


def anova(groups: Groups) -> Anova:
    """Do independent groups with one variance have one mean? Each group is its values or its `Totals`."""
    each = moments(groups)
    noise = each.pooled_variance()
    ss_between = float(each.n @ (each.offset - np.average(each.offset, weights=each.n)) ** 2)
    df1 = len(each.names) - 1
    return Anova(ss_between / df1 / noise, df1, each.df_within, ss_between, noise * each.df_within)


def welch_anova(groups: Groups) -> FTest:
    """`anova` for groups whose variances differ (Welch, 1951)."""
    each = moments(groups)
    each.require_own_variances("Welch's ANOVA")
    if not each.variance.all():
        name = each.names[int(each.variance.argmin())]
        raise InputError(f"group {name} has zero variance, but Welch's ANOVA divides by it")
    k, weights = len(each.names), each.n / each.variance
    between = weights @ (each.offset - np.average(each.offset, weights=weights)) ** 2 / (k - 1)
    imbalance = np.sum((1 - weights / weights.sum()) ** 2 / (each.n - 1)) / (k**2 - 1)
    return FTest(float(between / (1 + 2 * (k - 2) * imbalance)), k - 1, float(1 / (3 * imbalance)))


def paired_anova(groups: Groups) -> FTest:
    """`anova` for groups measured on the same cases, in the same order (repeated measures).

    Both degrees of freedom carry Greenhouse and Geisser's correction, so the differences between
    groups need not have equal variances. With two groups, F is the square of the paired t.
    """
    table = matched(groups)
    n, k = table.shape
    within_case = table - table[:, :1]
    within_case -= within_case.mean(axis=1, keepdims=True)
    effects = within_case.mean(axis=0)
    residuals = within_case - effects
    if all(is_constant(column - table[:, 0], table) for column in table.T):
        raise InputError("the differences between groups are the same in every case: they have zero variance")
    scatter = np.linalg.svd(residuals, compute_uv=False) ** 2
    df1 = float(1 / np.sum((scatter / scatter.sum()) ** 2))
    F = (n * effects @ effects / (k - 1)) / (scatter.sum() / ((k - 1) * (n - 1)))
    return FTest(float(F), df1, df1 * (n - 1))
