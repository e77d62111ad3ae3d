"""Which groups differ: every pair, with p corrected for the number of pairs."""

from itertools import combinations

import numpy as np
import pandas as pd
from scipy import stats

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice, one_number
from thesis_tools._errors import InputError
from thesis_tools.stats._groups import CONFIDENCE, Groups, moments, named
from thesis_tools.stats._t_tests import Kind, t_test


def tukey(groups: Groups, confidence: float = 0.95) -> pd.DataFrame:
    """Tukey's comparisons of independent groups with one variance (Tukey-Kramer where sizes differ).

    A row per pair: `first second difference low high statistic df p`. The statistic is the studentised
    range q. The intervals all hold together with the given confidence.
    """
    each = moments(groups)
    return tukey_table(each.names, each.offset, each.n, each.pooled_variance(), each.df_within, confidence)


def tukey_table(
    labels: tuple[str, ...], means: Array, n: Array, variance: float, df: int, confidence: float
) -> pd.DataFrame:
    """`tukey` from the means, with the variance of one value known on `df` degrees of freedom."""
    confidence = one_number("confidence", confidence, CONFIDENCE)
    k = len(labels)
    first, second = np.triu_indices(k, 1)
    difference = means[first] - means[second]
    error = np.sqrt(variance / 2 * (1 / n[first] + 1 / n[second]))
    half = stats.studentized_range.ppf(confidence, k, df) * error
    q = np.abs(difference) / error
    names = np.array(labels)
    return pd.DataFrame(
        {
            "first": names[first],
            "second": names[second],
            "difference": difference,
            "low": difference - half,
            "high": difference + half,
            "statistic": q,
            "df": df,
            "p": np.clip(stats.studentized_range.sf(q, k, df), 0, 1),
        }
    )


def pairwise_t_tests(groups: Groups, kind: Kind, confidence: float = 0.95) -> pd.DataFrame:
    """A `t_test` for each pair, where Tukey's does not apply: unequal variances, or paired groups.

    The columns are those of `tukey`. `p` has Holm's correction and the intervals have Bonferroni's,
    which is a little stricter.
    """
    check_choice("kind", kind, ("student", "welch", "paired"))
    confidence = one_number("confidence", confidence, CONFIDENCE)
    samples = named(groups)
    pairs = list(combinations(samples, 2))
    rows = []
    for first, second in pairs:
        try:
            test = t_test(samples[first], samples[second], kind)
        except InputError as error:
            raise InputError(f"{first} against {second}: {error}") from None
        low, high = test._interval((1 - confidence) / 2 / len(pairs))
        rows.append((first, second, test.difference, low, high, test.t, test.df, test.p))
    table = pd.DataFrame(
        rows, columns=["first", "second", "difference", "low", "high", "statistic", "df", "p"]
    )
    ascending = table["p"].sort_values()
    return table.assign(p=(ascending * np.arange(len(pairs), 0, -1)).cummax().clip(upper=1))
