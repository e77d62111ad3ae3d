"""Statistics of a test-to-prediction ratio, xi = P_exp / P_theory."""

from thesis_tools.stats._bootstrap import Interval, bootstrap_interval
from thesis_tools.stats._ratios import (
    ADEQUATE_BAND,
    RatioSummary,
    coefficient_of_variation,
    summarise,
    summary_table,
)
from thesis_tools.stats._trends import Trend, trend, trend_through_origin

__all__ = [
    "ADEQUATE_BAND",
    "Interval",
    "RatioSummary",
    "Trend",
    "bootstrap_interval",
    "coefficient_of_variation",
    "summarise",
    "summary_table",
    "trend",
    "trend_through_origin",
]
