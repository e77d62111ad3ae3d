"""What a comparison of groups reports, however the file laid them out."""

from collections.abc import Callable, Sequence

import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.stats import anova, check_assumptions, welch_anova
from thesis_tools.your_data._analysis import Analysis, Section
from thesis_tools.your_data._comparisons import EFFECT, STATISTICS, Groups, run_tests, table_section
from thesis_tools.your_data._running import Accepted
from thesis_tools.your_data._stray_values import stray_values
from thesis_tools.your_data.charts import Boxes

_GROUPS_DRAWN = 30


def one_way_analysis(
    file: Accepted,
    groups: Groups,
    *,
    title: str,
    axes: tuple[str, str],
    pairing: str,
    margin: float | None,
    pairs: bool,
    warnings: Sequence[str] = (),
) -> Analysis:
    """`axes` name the values and the groups. `pairing` says how to pair them, and is empty if they are."""
    tests = run_tests(groups, not pairing, margin, pairs)
    results = tests.table()
    sections = _findings(groups, results, title)
    if margin is not None:
        equivalence = (
            f"Equivalence: p below 0.05 says the means differ by less than {margin:g}. Its limits are 90 %."
        )
        sections.append(Section(equivalence))
    paired = Section("The values are paired: read the paired rows. The others ignore the pairing.")
    sections.append(_assumptions(groups, pairing) if pairing else paired)
    drawn = dict(list(groups.items())[:_GROUPS_DRAWN])
    boxes = Boxes("The values, with the quartiles and extremes of each group", drawn, *axes)
    warnings = [*warnings, *stray_values(groups), *tests.left_out]
    return file.analysis("Comparison of groups", results, sections, [boxes], warnings)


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
    return [table_section(text, table) for text, table in tables.items()]


def _assumptions(groups: Groups, pairing: str) -> Section:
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
    return Section("Assumptions", lines=[*lines, pairing])


def _or_why_not(line: Callable[[], str]) -> str:
    try:
        return line()
    except InputError as error:
        return f"Not done: {error}."
