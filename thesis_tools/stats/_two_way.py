"""Analysis of variance with two factors, such as the mix and the age of a concrete."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError
from thesis_tools.stats._anova import FTest, share_interval
from thesis_tools.stats._assumptions import brown_forsythe
from thesis_tools.stats._bootstrap import Interval
from thesis_tools.stats._groups import VALUE, Moments, is_constant, moments
from thesis_tools.stats._pairwise import tukey_table
from thesis_tools.stats._samples import as_sample, column_of, label_numbers

_MOST_LEVELS = 100
_EMPTY_CELLS_NAMED = 5


@dataclass(frozen=True)
class Term(FTest):
    """The F test of one factor or of the interaction, with its sum of squares."""

    ss: float

    @property
    def partial_eta_squared(self) -> float:
        """This term's sum of squares, over itself plus the residual's."""
        return self.F * self.df1 / (self.F * self.df1 + self.df2)

    def partial_eta_squared_interval(self, confidence: float = 0.95) -> Interval:
        return share_interval(self, confidence)


@dataclass(frozen=True, eq=False)
class TwoWayAnova:
    """`terms` holds the tests of A, B and, where the data can show it, their interaction "A:B".

    `cells` holds the values of each pair of levels. `notes` says what the layout could not show.
    """

    factors: tuple[str, str]
    terms: Mapping[str, Term]
    ss_residual: float
    df_residual: int
    cells: Mapping[tuple[str, str], Array]
    residuals: Array
    notes: tuple[str, ...]

    @property
    def interaction(self) -> Term | None:
        return self.terms.get(":".join(self.factors))

    @property
    def means(self) -> pd.DataFrame:
        """A row for each level of the first factor and a column for each level of the second."""
        return self._grid({cell: values.mean() for cell, values in self.cells.items()})

    @property
    def counts(self) -> pd.DataFrame:
        return self._grid({cell: values.size for cell, values in self.cells.items()}).fillna(0).astype(int)

    def table(self, alpha: float = 0.05) -> pd.DataFrame:
        """The ANOVA table. With unequal counts its sums of squares do not add up to the total."""
        rows = [
            {"SS": term.ss, "df": int(term.df1), "MS": term.ss / term.df1}
            | {"F": term.F, "p": term.p, "F_critical": term.critical(alpha)}
            for term in self.terms.values()
        ]
        rows.append({"SS": self.ss_residual, "df": self.df_residual, "MS": self._noise})
        return pd.DataFrame(rows, index=[*self.terms, "residual"])

    def assumptions(self) -> pd.DataFrame:
        """`statistic` and `p` of three checks; a small p speaks against the assumption.

        `shapiro_wilk` tests that the residuals are normal. `brown_forsythe` and `bartlett` test that the
        cells have one variance: the first needs about 5 values in a cell to notice anything, and the second
        trusts normality. A check that the cells are too small for is left empty.
        """
        checks = ("shapiro_wilk", "brown_forsythe", "bartlett")
        found: dict[str, tuple[object, ...]] = dict.fromkeys(checks, (np.nan, np.nan))
        if self.df_residual >= 2:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*N > 5000.*")
                found["shapiro_wilk"] = tuple(stats.shapiro(self.residuals / np.sqrt(self._noise)))
        repeated = [values for values in self.cells.values() if values.size > 1]
        if len(repeated) > 1:
            try:
                spread = brown_forsythe(repeated)
                found["brown_forsythe"] = (spread.F, spread.p)
            except InputError:
                pass
            if not any(is_constant(values, values) for values in repeated):
                found["bartlett"] = tuple(stats.bartlett(*repeated))
        return pd.DataFrame(found, index=["statistic", "p"]).T

    def tukey(self, factor: str, confidence: float = 0.95) -> pd.DataFrame:
        """`stats.tukey` for the levels of one factor, each averaged evenly over the other factor."""
        check_choice("factor", factor, self.factors)
        means, counts = self.means, self.counts
        if factor == self.factors[1]:
            means, counts = means.T, counts.T
        if (counts == 0).any(axis=None):
            raise InputError(f"the levels of {factor} cannot be averaged evenly, because a cell is empty")
        equivalent_n = counts.shape[1] ** 2 / (1 / counts.to_numpy()).sum(axis=1)
        level_means = means.to_numpy().mean(axis=1)
        return tukey_table(
            tuple(means.index), level_means, equivalent_n, self._noise, self.df_residual, confidence
        )

    @property
    def _noise(self) -> float:
        return self.ss_residual / self.df_residual

    def _grid(self, of_cell: Mapping[tuple[str, str], float]) -> pd.DataFrame:
        rows, columns = (list(dict.fromkeys(levels)) for levels in zip(*self.cells, strict=True))
        return pd.DataFrame(
            [[of_cell.get((row, column), np.nan) for column in columns] for row in rows],
            index=pd.Index(rows, name=self.factors[0]),
            columns=pd.Index(columns, name=self.factors[1]),
        )


def two_way_anova(table: pd.DataFrame, value: str, by: Sequence[str]) -> TwoWayAnova:
    """Does the column `value` depend on each of the two columns `by`, and do their effects interact?

    The sums of squares are of type II: each factor is tested after the other, so their order does not
    matter and the counts may be unequal. With one value in every cell the interaction serves as the residual.
    """
    if isinstance(by, str) or len(by) != 2 or len({value, *by}) != 3:
        raise InputError(f"by = {by!r}, but it must name two different columns, other than {value!r}")
    first, second = by
    values = as_sample(value, column_of(table, value), at_least=4, allowed=VALUE)
    cells = _cells(values, _levels(table, first), _levels(table, second))
    each = moments(list(cells.values()))
    in_first, in_second = (
        pd.get_dummies(pd.Series(levels)).to_numpy(float) for levels in zip(*cells, strict=True)
    )

    only_first, only_second = _fit(each, in_first), _fit(each, in_second)
    both = _fit(each, np.hstack([in_first, in_second]))
    sums = {first: only_second.gain(both), second: only_first.gain(both)}
    for factor, other in ((first, second), (second, first)):
        if sums[factor][1] == 0:
            raise InputError(
                f"each level of {other} occurs with one level of {factor} only, so their effects cannot "
                "be told apart; compare by one of them"
            )

    if each.df_within:
        ss_residual, df_residual = each.pooled_variance() * each.df_within, each.df_within
        # The residual of a lone value is zero by construction, and says nothing about scatter.
        residuals = np.concatenate([cell - cell.mean() for cell in cells.values() if cell.size > 1])
        if both.df:
            sums[f"{first}:{second}"] = both.ss, both.df
    else:
        ss_residual, df_residual, residuals = both.ss, both.df, both.misfit
        if df_residual == 0 or is_constant(residuals / len(cells), values):
            raise InputError(
                "each cell has one value and the two factors fit them exactly, so there is no scatter to "
                "compare an effect with"
            )
    noise = ss_residual / df_residual
    terms = {name: Term(ss / df / noise, df, df_residual, ss) for name, (ss, df) in sums.items()}
    notes = _notes(cells, first, second, interaction_df=both.df)
    return TwoWayAnova((first, second), terms, ss_residual, df_residual, cells, residuals, notes)


@dataclass(frozen=True)
class _Fit:
    """What a model leaves unexplained of the cells' means."""

    misfit: Array
    ss: float
    df: int

    def gain(self, fuller: "_Fit") -> tuple[float, int]:
        return max(self.ss - fuller.ss, 0.0), self.df - fuller.df


def _fit(cells: Moments, membership: Array) -> _Fit:
    """Least squares on the cells' means, each weighted by its count."""
    weight = np.sqrt(cells.n)
    effects, _, rank, _ = np.linalg.lstsq(membership * weight[:, None], cells.offset * weight, rcond=1e-9)
    misfit = cells.offset - membership @ effects
    return _Fit(misfit, float(cells.n @ misfit**2), len(misfit) - int(rank))


def _levels(table: pd.DataFrame, factor: str) -> list[str]:
    numbers, names = label_numbers(factor, column_of(table, factor), len(table))
    if len(names) < 2:
        raise InputError(f"{factor} has one level, but a factor needs at least 2")
    if len(names) > _MOST_LEVELS:
        raise InputError(
            f"{factor} has {len(names)} levels, but a factor may have {_MOST_LEVELS}. Is it a measured value?"
        )
    return [names[number] for number in numbers]


def _cells(values: Array, first: list[str], second: list[str]) -> dict[tuple[str, str], Array]:
    rows: dict[tuple[str, str], list[int]] = {}
    for row, cell in enumerate(zip(first, second, strict=True)):
        rows.setdefault(cell, []).append(row)
    return {cell: values[chosen] for cell, chosen in rows.items()}


def _notes(
    cells: Mapping[tuple[str, str], Array], first: str, second: str, interaction_df: int
) -> tuple[str, ...]:
    rows, columns = (dict.fromkeys(levels) for levels in zip(*cells, strict=True))
    empty = [f"{row} with {column}" for row in rows for column in columns if (row, column) not in cells]
    sizes = {values.size for values in cells.values()}
    notes = []
    if empty:
        more = f" and {len(empty) - _EMPTY_CELLS_NAMED} more" if len(empty) > _EMPTY_CELLS_NAMED else ""
        reach = "the tests cover only the cells that have values"
        if not interaction_df:
            reach = "too few cells are left to test the interaction, which is taken as zero"
        notes.append(
            f"{first} by {second} has no value for {', '.join(empty[:_EMPTY_CELLS_NAMED])}{more}: {reach}"
        )
    if sizes == {1}:
        notes.append(
            "each cell has one value, so the interaction cannot be told from scatter: "
            f"{first} and {second} are tested as if there were none"
        )
    elif len(sizes) > 1:
        notes.append(
            f"the cells have from {min(sizes)} to {max(sizes)} values, so each factor is tested after "
            "the other (type II), and the sums of squares do not add up to the total"
        )
    return tuple(notes)
