"""Groups of values in long format."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from thesis_tools._errors import InputError, RowProblem
from thesis_tools.stats import anova, check_assumptions, welch_anova
from thesis_tools.stats._groups import VALUE
from thesis_tools.tables._numbers import NumericColumns
from thesis_tools.tables._reader.fields import Field
from thesis_tools.tables._reader.sources import Source
from thesis_tools.your_data._analysis import Analysis, Section
from thesis_tools.your_data._comparisons import EFFECT, STATISTICS, Groups, run_tests
from thesis_tools.your_data._running import AS_SAVED, ReadOptions, naming_the_file, run

_ROWS_SHOWN = 25


def analyse_samples(
    source: Source,
    *,
    value: str,
    by: str,
    paired_on: str | Sequence[str] = (),
    margin: float | None = None,
    pairs: bool = False,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Test whether the numbers in column `value` differ between the groups that column `by` names.

    `paired_on` names a case found in every group; a case with an invalid value is skipped whole. A `margin`
    tests whether two groups differ by less than it, and `pairs` compares every pair of groups.
    """
    cases = [paired_on] if isinstance(paired_on, str) else list(dict.fromkeys(paired_on))
    if len({value, by, *cases}) < 2 + len(cases):
        raise InputError("--value, --by and --paired-on must name different columns")
    labels = [Field(name, required=True, merged=True) for name in (by, *cases)]
    fields = [Field(value, "", required=True), *labels]
    done = run(source, fields, options, lambda table: _split(table, value, by, cases), together=cases or None)
    groups = done.value
    with naming_the_file(source):
        tests = run_tests(groups, bool(cases), margin, pairs)
    results = tests.table()
    sections = _findings(groups, results, f"{value} by {by}")
    if margin is not None:
        equivalence = (
            f"Equivalence: p below 0.05 says the means differ by less than {margin:g}. Its limits are 90 %."
        )
        sections.append(Section(equivalence))
    paired = Section("The values are paired: read the paired rows. The others ignore the pairing.")
    sections.append(paired if cases else _assumptions(groups))
    roles = {"value": value, "by": by, "label": done.reading.columns[value][0]}
    return done.analysis(
        "samples", "Comparison of groups", results, sections, warnings=tests.left_out, roles=roles
    )


def _split(table: pd.DataFrame, value: str, by: str, cases: list[str]) -> Groups:
    """The values of each group; paired groups come with their cases in one order."""
    labels = [by, *cases]
    numbers = NumericColumns(table[[value]], {value: VALUE}, {})
    for name in labels:
        numbers.reject((table[name] == "").to_numpy(), name, "{} is empty".format)
    if cases:
        repeated = table.duplicated(labels).to_numpy()
        numbers.reject(
            repeated, " and ".join(labels), "{} repeat an earlier row, so its pair is ambiguous".format
        )
    numbers.raise_problems()
    values = pd.Series(numbers[value], index=table.index)
    if cases:
        _require_matches(table, by, cases)
        values = values.loc[table.sort_values(cases, kind="stable").index]
    grouped = values.groupby(table[by])
    return {str(name): np.asarray(grouped.get_group(name), dtype=float) for name in table[by].unique()}


def _require_matches(table: pd.DataFrame, by: str, cases: list[str]) -> None:
    names = table[by].unique().tolist()
    incomplete = table[table.groupby(cases)[by].transform("size") < len(names)]
    problems = []
    for case, rows in incomplete.groupby(cases, sort=False):
        present = set(rows[by])
        absent = ", ".join(repr(name) for name in names if name not in present)
        named = f"{', '.join(cases)} = {', '.join(map(repr, case))}"
        problems.append(
            RowProblem(rows.index[0], f"unmatched pair: {named} has no value for {by} = {absent}")
        )
    if problems:
        raise InputError(*problems)


def _findings(groups: Groups, tests: pd.DataFrame, title: str) -> list[Section]:
    summary = pd.DataFrame(
        [(values.size, values.mean(), pd.Series(values).std()) for values in groups.values()],
        index=list(groups),
        columns=["n", "mean", "std"],
    )
    by_test = tests.set_index("test")
    tables = {
        title: summary,
        "Analysis of variance, taking the groups as independent": anova(groups).table(),
        "Tests (t-tests are two-tailed; low and high are 95 % limits)": by_test[STATISTICS].dropna(
            axis=1, how="all"
        ),
        "Effect sizes, with 95 % limits": by_test[EFFECT].dropna(),
    }
    return [
        Section(
            text if len(table) <= _ROWS_SHOWN else f"{text}; the first {_ROWS_SHOWN} of {len(table)} rows",
            table.head(_ROWS_SHOWN).rename_axis(None),
            ".5g",
        )
        for text, table in tables.items()
    ]


def _assumptions(groups: Groups) -> Section:
    def checks() -> str:
        found = check_assumptions(groups)
        return (
            f"Normal residuals (Shapiro-Wilk): p = {found.normality_p:.3g}. "
            f"Equal variances (Brown-Forsythe): p = {found.equal_variances_p:.3g}."
        )

    def welch() -> str:
        test = welch_anova(groups)
        return (
            f"Without equal variances (Welch): F = {test.F:.4g} "
            f"on {test.df1:g} and {test.df2:.4g} df, p = {test.p:.3g}."
        )

    lines = [_or_why_not(checks), *([_or_why_not(welch)] if len(groups) > 2 else [])]
    return Section(
        "Assumptions", lines=[*lines, "If the same cases appear in every group, pair them (--paired-on)."]
    )


def _or_why_not(line: Callable[[], str]) -> str:
    try:
        return line()
    except InputError as error:
        return f"Not done: {error}."
