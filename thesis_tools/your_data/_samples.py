"""Groups of values in long format."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.stats import VALUE, anova, check_assumptions, welch_anova
from thesis_tools.tables import Checked, Input, Inputs, ReadOptions, Source
from thesis_tools.your_data._analysis import Analysis, Section
from thesis_tools.your_data._comparisons import EFFECT, STATISTICS, Groups, run_tests
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data.charts import Boxes

_GROUPS_DRAWN = 30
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
    labels = [Input(name, required=True, groups=True) for name in (by, *cases)]
    rules = partial(_require_pairs, by=by, cases=cases) if cases else None
    inputs = Inputs(
        (Input(value, allowed=VALUE, required=True), *labels),
        rules,
        advice="if each group has a column of its own, use --wide",
    )
    with accepted(source, inputs, options, together=cases or None) as file:
        groups = _split(file.rows.table, value, by, cases)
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
    drawn = dict(list(groups.items())[:_GROUPS_DRAWN])
    caption = "The values, with the quartiles and extremes of each group"
    boxes = Boxes(caption, drawn, file.reading.headers.get(value, value), by)
    return file.analysis("Comparison of groups", results, sections, [boxes], tests.left_out)


def _split(table: pd.DataFrame, value: str, by: str, cases: list[str]) -> Groups:
    """The values of each group; paired groups come with their cases in one order."""
    grouped = (table.sort_values(cases, kind="stable") if cases else table).groupby(by)[value]
    return {str(name): np.asarray(grouped.get_group(name), dtype=float) for name in table[by].unique()}


def _require_pairs(values: Checked, by: str, cases: list[str]) -> None:
    labels, sound = [by, *cases], values.sound
    table = values.table[labels].reset_index(drop=True)
    repeated = table.duplicated().to_numpy() & sound
    values.reject(repeated, " and ".join(labels), "{} repeat an earlier row, so its pair is ambiguous".format)
    names = table.loc[sound, by].unique().tolist()
    table = table[table[by].isin(names) & ~table.duplicated()]
    lacking = np.full(len(values), "", dtype=object)
    for case, rows in table[table.groupby(cases)[by].transform("size") < len(names)].groupby(
        cases, sort=False
    ):
        absent = ", ".join(repr(name) for name in names if name not in set(rows[by]))
        named = f"{', '.join(cases)} = {', '.join(map(repr, case))}"
        lacking[rows.index[sound[rows.index]][:1]] = (
            f"unmatched pair: {named} has no value for {by} = {absent}"
        )
    values.reject(lacking != "", by, "{1}".format, lacking)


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
