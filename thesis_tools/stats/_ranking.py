"""Which method scatters least, and whether other test series would have given the same order."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from thesis_tools._arrays import Array
from thesis_tools._checks import Range, one_number
from thesis_tools._errors import InputError
from thesis_tools.stats._groups import CONFIDENCE
from thesis_tools.stats._ratios import RATIO
from thesis_tools.stats._samples import label_numbers

# Redrawing fewer series than this gives too few different samples to say anything.
_FEWEST_SERIES = 5
_CELLS_PER_BATCH = 2_000_000


@dataclass(frozen=True, eq=False)
class Ranking:
    """`table` has a row per method, the least scattered first.

    `n` and `left_out` count the tests with and without a ratio, and `series` the series among the first.
    `mean` and `cv_pct` come with their intervals. `gap_pct` is a method's CV less the first method's, on
    the tests that both cover; `behind` is true where its whole interval is above zero. `first_pct` is the
    share of the redrawn samples in which the method scatters least.
    """

    table: pd.DataFrame
    confidence: float
    by_series: bool

    def verdict(self, labels: Mapping[str, str] | None = None) -> str:
        """The ranking in words, claiming no more than the intervals allow."""
        ranked = self.table.dropna(subset="cv_pct")
        if len(ranked) < 2:
            return "Fewer than two methods have ratios to rank."
        names = pd.Series([(labels or {}).get(name, str(name)) for name in ranked.index], ranked.index)
        lowest = f"The lowest CV is that of {names.iloc[0]}, {ranked['cv_pct'].iloc[0]:.1f} %."
        drawn = "series" if self.by_series else "tests"
        others = ranked.iloc[1:]
        judged = others["gap_low"].notna()
        findings = {
            "These are clearly more scattered": others["behind"],
            "These cannot be told apart from it": judged & ~others["behind"],
            f"These share fewer than {_FEWEST_SERIES} {drawn} with it, which is too few to judge": ~judged,
        }
        sentences = [lowest] + [
            f"{finding}: {', '.join(names.iloc[1:][chosen])}."
            for finding, chosen in findings.items()
            if chosen.any()
        ]
        sentences.append(f"Gaps are judged by {100 * self.confidence:g} % intervals over redrawn {drawn}.")
        if not self.by_series:
            sentences.append("No series are named, so the intervals are probably too narrow.")
        if ranked["n"].nunique() > 1:
            sentences.append("The methods cover different tests; each gap uses the tests that both cover.")
        return " ".join(sentences)


def rank_methods(
    xi: pd.DataFrame,
    series: ArrayLike | None = None,
    *,
    confidence: float = 0.95,
    resamples: int = 2000,
    seed: int = 0,
) -> Ranking:
    """Rank the columns of `xi` by their CV, with percentile intervals over redrawn `series`.

    `series` has a label for each row; without it single tests are redrawn. NaN leaves a test out for that
    method. An interval that would rest on fewer than 5 series is left empty.
    """
    confidence = one_number("confidence", confidence, CONFIDENCE)
    resamples = int(one_number("resamples", resamples, Range(100, 1e6)))
    if xi.empty:
        raise InputError("xi is empty, but it must have a row for each test and a column for each method")
    ratios = xi.to_numpy(dtype=float, na_value=np.nan)
    for name, column in zip(xi.columns, ratios.T, strict=True):
        RATIO.check(str(name), np.where(np.isnan(column), 1, column))
    if isinstance(series, pd.Series) and len(series) == len(xi) and not series.index.equals(xi.index):
        raise InputError("xi and series have different indexes; align them, or pass a plain array")
    labels = np.arange(len(xi)) if series is None else label_numbers("series", series, len(xi))[0]

    own = _SeriesSums(ratios, labels)
    mean, cv = own.mean_and_cv()
    best = int(np.argmin(np.nan_to_num(cv, nan=np.inf)))
    shared = np.isfinite(ratios) & np.isfinite(ratios[:, [best]])
    rival = _SeriesSums(np.where(shared, ratios, np.nan), labels)
    leader = _SeriesSums(np.where(shared, ratios[:, [best]], np.nan), labels)
    gap = rival.mean_and_cv()[1] - leader.mean_and_cv()[1]

    batches = [
        (*own.mean_and_cv(times), rival.mean_and_cv(times)[1] - leader.mean_and_cv(times)[1])
        for times in _times_drawn(labels.max() + 1, resamples, seed)
    ]
    means, cvs, gaps = (np.vstack(drawn) for drawn in zip(*batches, strict=True))
    n = np.isfinite(ratios).sum(axis=0)
    table = pd.DataFrame({"n": n, "left_out": len(xi) - n, "series": own.series}, index=xi.columns)
    for name, value, drawn, count in (
        ("mean", mean, means, own.series),
        ("cv_pct", cv, cvs, own.series),
        ("gap_pct", gap, gaps, rival.series),
    ):
        ends = pd.DataFrame(drawn).quantile([(1 - confidence) / 2, (1 + confidence) / 2]).to_numpy()
        stem = name.removesuffix("_pct")
        table[name] = value
        table[f"{stem}_low"], table[f"{stem}_high"] = np.where(count >= _FEWEST_SERIES, ends, np.nan)
    table["behind"] = table["gap_low"] > 1e-9
    first = cvs == np.nan_to_num(cvs, nan=np.inf).min(axis=1, keepdims=True)
    wins = (first / np.maximum(first.sum(axis=1, keepdims=True), 1)).mean(axis=0)
    table["first_pct"] = np.where(own.series >= _FEWEST_SERIES, 100 * wins, np.nan)
    return Ranking(table.sort_values("cv_pct", kind="stable"), confidence, series is not None)


class _SeriesSums:
    """The count, sum and sum of squares of each series and method, from which any redrawing follows."""

    def __init__(self, ratios: Array, labels: NDArray[np.intp]) -> None:
        self.origin = pd.DataFrame(ratios).mean().to_numpy()
        about = pd.DataFrame(ratios - self.origin)
        self.n, self.sum, self.squares = (
            part.groupby(labels).sum().to_numpy(dtype=float) for part in (about.notna(), about, about**2)
        )
        self.series = np.count_nonzero(self.n, axis=0)

    def mean_and_cv(self, times_drawn: Array | None = None) -> tuple[Array, Array]:
        times = np.ones(len(self.n)) if times_drawn is None else times_drawn
        n, total, squares = times @ self.n, times @ self.sum, times @ self.squares
        with np.errstate(divide="ignore", invalid="ignore"):
            mean = self.origin + total / n
            variance = np.where(n > 1, np.maximum(squares - total**2 / n, 0) / (n - 1), np.nan)
            return mean, 100 * np.sqrt(variance) / mean


def _times_drawn(series: int, resamples: int, seed: int) -> Iterator[Array]:
    """Batches with a row per redrawn sample: how many times it holds each series."""
    rng, batch = np.random.default_rng(seed), max(_CELLS_PER_BATCH // series, 1)
    for start in range(0, resamples, batch):
        drawn = rng.integers(series, size=(min(batch, resamples - start), series))
        yield np.array([np.bincount(row, minlength=series) for row in drawn], dtype=float)
