"""Checks of what an analysis of variance takes for granted."""

import warnings
from dataclasses import dataclass

import numpy as np
from scipy import stats

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.stats._anova import FTest, anova
from thesis_tools.stats._groups import Groups, is_constant, moments, named, raw


@dataclass(frozen=True)
class AssumptionChecks:
    """A small p speaks against the assumption. No test can show that the values are independent.

    `normality_p` is Shapiro and Wilk's test of the residuals, approximate above 5000 values.
    `equal_variances_p` is Levene's test about the medians (Brown and Forsythe).
    """

    normality_p: float
    equal_variances_p: float


def check_assumptions(groups: Groups) -> AssumptionChecks:
    """Test whether the groups scatter normally, and equally, about their own means."""
    samples = {name: raw(name, sample, "a check of assumptions") for name, sample in named(groups).items()}
    spread = np.sqrt(moments(samples).pooled_variance())
    # The residual of a lone value is zero by construction, and says nothing about scatter.
    informative = [values - values[0] for values in samples.values() if values.size > 1]
    if len(informative) < 2 or max(map(len, informative)) < 3:
        raise InputError(
            "checking the assumptions needs one group of 3 or more values and another of 2 or more"
        )
    equal_variances = brown_forsythe(informative)
    residuals = np.concatenate([values - values.mean() for values in informative])
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*N > 5000.*")
        normality = stats.shapiro(residuals / spread)
    return AssumptionChecks(float(normality.pvalue), equal_variances.p)


def brown_forsythe(samples: list[Array]) -> FTest:
    """Levene's test about the medians: an ANOVA of each value's distance from its group's median."""
    distances = [np.abs(values - np.median(values)) for values in samples]
    if all(map(is_constant, distances, samples)):
        raise InputError(
            "in each group all values are equally far from the median, so Levene's test is undefined"
        )
    return anova(distances)
