"""Centre, scatter and safety of a sample of ratios."""

from dataclasses import asdict, dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.stats._samples import as_sample

ADEQUATE_BAND = (0.85, 1.15)
"""Ratios below the band are unsafe and ratios above it conservative; its ends are adequate."""

RATIO = Range(0, np.inf)


@dataclass(frozen=True)
class RatioSummary:
    """Quartiles are interpolated linearly, as spreadsheets do; `std` divides by n - 1."""

    n: int
    min: float
    q1: float
    median: float
    q3: float
    max: float
    mean: float
    std: float
    cv_pct: float
    unsafe_pct: float
    adequate_pct: float
    conservative_pct: float


def coefficient_of_variation(values: ArrayLike) -> float:
    """Sample standard deviation over the mean, as a fraction."""
    sample = as_sample("values", values)
    if sample.mean() <= 0:
        raise InputError(
            f"values have mean {sample.mean():g}, but a coefficient of variation needs a positive one"
        )
    return float(sample.std(ddof=1) / sample.mean())


def summarise(xi: ArrayLike) -> RatioSummary:
    """Summarise two or more ratios. A missing one is an error."""
    sample = as_sample("xi", xi, allowed=RATIO)
    least, q1, median, q3, most = map(float, np.quantile(sample, [0, 0.25, 0.5, 0.75, 1]))
    unsafe, conservative = sample < ADEQUATE_BAND[0], sample > ADEQUATE_BAND[1]
    return RatioSummary(
        n=sample.size,
        min=least,
        q1=q1,
        median=median,
        q3=q3,
        max=most,
        mean=float(sample.mean()),
        std=float(sample.std(ddof=1)),
        cv_pct=100 * coefficient_of_variation(sample),
        unsafe_pct=100 * float(unsafe.mean()),
        adequate_pct=100 * float((~unsafe & ~conservative).mean()),
        conservative_pct=100 * float(conservative.mean()),
    )


def summary_table(ratios: pd.DataFrame) -> pd.DataFrame:
    """A row of `summarise` for each column. Empty cells are left out, which `n` shows."""
    rows = [asdict(summarise(values.dropna())) for _, values in ratios.items()]
    return pd.DataFrame(rows, index=ratios.columns)
