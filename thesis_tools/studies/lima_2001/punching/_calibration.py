"""From the 46 samples of the annexes to the factors that Lima adopts."""

from collections.abc import Collection
from functools import lru_cache
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools.punching import POSITIONS
from thesis_tools.punching.proposals import adopted
from thesis_tools.stats import coverage, kolmogorov_smirnov, lilliefors, normal_quantile
from thesis_tools.studies.lima_2001.punching._annexes import CASES, cells, checked_slips
from thesis_tools.studies.lima_2001.punching._print import SIDES, numbers

Z = 1.28
"""Deviations from the mean to the 10 % or 90 % quantile, as the annexes round it."""

LEVEL = 0.01
BETAS = ("beta_face", "beta_2d", "beta_outer")


def samples() -> list[tuple[str, str]]:
    """The table and the quantity of each sample, in the order of the print."""
    listed = numbers("punching_samples")
    return list(zip(listed["table"], listed["quantity"], strict=True))


def calibration(slips: Collection[str] = ()) -> pd.DataFrame:
    """A row per sample, by `table` and `quantity`, recomputed with the named `SLIPS`.

    `quantile` is the mean less 1.28 deviations for an eta, where low is safe, and plus as much for a
    beta. `normal_pct` and `counted_pct` are the shares of the sample that the `adopted` factor covers.
    """
    return _calibration(checked_slips(slips)).copy()


def beta_table(slips: Collection[str] = ()) -> pd.DataFrame:
    """Table 2.10 rebuilt: the larger quantile of each position, to two decimals, raised to the next 0.1."""
    rows = {
        (position, beta): [rebuilt_beta(position, long, beta, slips) for long in (False, True)]
        for position in POSITIONS
        for beta in BETAS
    }
    index = pd.MultiIndex.from_tuples(rows, names=["position", "quantity"])
    return pd.DataFrame(list(rows.values()), index=index, columns=SIDES)


def rebuilt_beta(position: str, long: bool, beta: str, slips: Collection[str]) -> float:
    """One cell of `beta_table`; `long` is whether c1 > c2."""
    chosen = checked_slips(slips)
    quantile = max(_quantile(cells(table, chosen)[beta], beta) for table in tables_of("C", position, long))
    return float(np.ceil(10 * round(quantile, 2) - 1e-9) / 10)


def normality(slips: Collection[str] = (), level: float = LEVEL) -> pd.DataFrame:
    """The statistic `D` of each sample that varies, with its two limits at that `level`."""
    chosen, rows = checked_slips(slips), {}
    for table, quantity in samples():
        values = cells(table, chosen)[quantity]
        if np.ptp(values) > 0:
            plain, fitted = kolmogorov_smirnov(values, level), lilliefors(values, level)
            rows[table, quantity] = (plain.statistic, plain.limit, fitted.limit)
    index = pd.MultiIndex.from_tuples(rows, names=["table", "quantity"])
    return pd.DataFrame(list(rows.values()), index=index, columns=["D", "ks_limit", "lilliefors_limit"])


def tables_of(annex: str, position: str, long: bool) -> list[str]:
    return [
        name for name, case in CASES.items() if (name[0], case.position, case.long) == (annex, position, long)
    ]


@lru_cache(maxsize=64)
def _calibration(slips: frozenset[str]) -> pd.DataFrame:
    listed = samples()
    rows = [sample_summary(table, quantity, cells(table, slips)[quantity]) for table, quantity in listed]
    return pd.DataFrame(rows, index=pd.MultiIndex.from_tuples(listed, names=["table", "quantity"]))


def _quantile(values: Array, quantity: str) -> float:
    return normal_quantile(values, NormalDist().cdf(Z if quantity in BETAS else -Z))


def sample_summary(table: str, quantity: str, values: Array) -> dict[str, Any]:
    """One row of `calibration`, for the `values` of that sample."""
    case, high_is_safe = CASES[table], quantity in BETAS
    factor = adopted(case.position, quantity)[case.long]
    covered = coverage(values, factor, "below" if high_is_safe else "above")
    return {
        "case": str(case),
        "n": values.size,
        "mean": values.mean(),
        "std": values.std(ddof=1),
        "quantile": _quantile(values, quantity),
        "adopted": factor,
        "normal_pct": 100 * covered.normal,
        "counted_pct": 100 * covered.counted,
    }
