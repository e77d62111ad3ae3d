"""`thesis-tools compare`."""

import argparse
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from thesis_tools import InputError
from thesis_tools._arrays import Array
from thesis_tools.cli._output import deliver
from thesis_tools.stats import (
    FTest,
    TTest,
    anova,
    check_assumptions,
    paired_anova,
    pairwise_t_tests,
    t_test,
    tukey,
    welch_anova,
)
from thesis_tools.stats._groups import VALUE
from thesis_tools.tables import read_table
from thesis_tools.tables._numbers import NumericColumns

_CONTRACT = ["test", "statistic", "df1", "df2", "p"]
_DETAILS = ["first", "second", "difference", "low", "high"]
_EFFECT = ["effect", "effect_size", "effect_low", "effect_high"]
_ROWS_SHOWN = 25

_Groups = dict[str, Array]


@dataclass
class _Results:
    rows: list[dict[str, object]] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)


def run(arguments: argparse.Namespace) -> int:
    file, out = arguments.file, arguments.out
    try:
        table = read_table(file)
        if out not in (None, "-") and Path(out).exists() and file.samefile(out):
            raise InputError("--out would overwrite the input; choose another name")
        groups = _split(table, arguments.value, arguments.by, list(dict.fromkeys(arguments.paired_on)))
        results = _tests(groups, bool(arguments.paired_on), arguments.margin, arguments.pairs)
    except InputError as error:
        raise InputError(*(f"{file}: {problem}" for problem in error.problems)) from None
    for reason in results.left_out:
        print(f"thesis-tools: {file}: {reason}", file=sys.stderr)
    tests = pd.DataFrame(results.rows, columns=[*_CONTRACT, *_DETAILS, "p_less", "p_greater", *_EFFECT])
    deliver(tests, out, lambda: _report(groups, tests, arguments))
    return 0


def _split(table: pd.DataFrame, value: str, by: str, paired_on: list[str]) -> _Groups:
    """The values of each group; paired groups come with their cases in one order."""
    labels = [by, *paired_on]
    if len({value, *labels}) <= len(labels):
        raise InputError("--value, --by and --paired-on must name different columns")
    if missing := [name for name in (value, *labels) if name not in table]:
        raise InputError(
            *(f"column {name} is missing; the file has {', '.join(table.columns)}" for name in missing)
        )
    numbers = NumericColumns(table, {value: VALUE}, {})
    for name in labels:
        numbers.reject((table[name] == "").to_numpy(), name, "{} is empty".format)
    if paired_on:
        repeated = table.duplicated(labels).to_numpy()
        numbers.reject(
            repeated, " and ".join(labels), "{} repeat an earlier row, so its pair is ambiguous".format
        )
    numbers.raise_problems()
    values = pd.Series(numbers[value], index=table.index)
    if not paired_on:
        return {
            str(name): np.asarray(group, dtype=float) for name, group in values.groupby(table[by], sort=False)
        }

    wide = table[labels].assign(**{value: values}).pivot(index=paired_on, columns=by, values=value)
    wide = wide[table[by].unique()]
    gaps = wide.isna()
    if unmatched := [
        f"unmatched pair: {', '.join(paired_on)} = {case!r} "
        f"has no value for {by} = {', '.join(absent.index[absent])}"
        for case, absent in gaps[gaps.any(axis=1)].iterrows()
    ]:
        raise InputError(*unmatched)
    return {str(name): column.to_numpy() for name, column in wide.items()}


def _tests(groups: _Groups, paired: bool, margin: float | None, pairs: bool) -> _Results:
    overall = anova(groups)
    effect = ("eta_squared", overall.eta_squared, *overall.eta_squared_interval())
    results = _Results([_f_row("anova", overall) | dict(zip(_EFFECT, effect, strict=True))])
    if len(groups) == 2:
        _two_groups(results, groups, paired, margin)
    elif margin is not None:
        raise InputError(f"--margin compares two groups, but there are {len(groups)}")
    elif paired:
        results.rows.append(_f_row("paired_anova", paired_anova(groups)))
    if pairs:
        each = pairwise_t_tests(groups, "paired") if paired else tukey(groups)
        if paired:
            each = each.rename(columns={"df": "df1"}).assign(test="paired_holm")
        else:
            each = each.rename(columns={"df": "df2"}).assign(test="tukey", df1=len(groups))
        results.rows += [{str(name): cell for name, cell in row.items()} for row in each.to_dict("records")]
    return results


def _two_groups(results: _Results, groups: _Groups, paired: bool, margin: float | None) -> None:
    first, second = groups.values()
    tests = {"student": t_test(first, second, "student")}
    if lone := [name for name, values in groups.items() if values.size == 1]:
        results.left_out.append(f"no welch row: group {lone[0]} has one value, and so no variance of its own")
    else:
        tests["welch"] = t_test(first, second, "welch")
    if paired:
        tests["paired"] = t_test(first, second, "paired")
    names: dict[str, object] = dict(zip(("first", "second"), groups, strict=True))
    results.rows += [_t_row(kind, test) | names for kind, test in tests.items()]
    if margin is not None:
        # The last test is the one that suits the data best.
        kind, test = tests.popitem()
        within = test.equivalence(margin)
        row = {"test": f"equivalence_{kind}", "statistic": within.t, "df1": test.df, "p": within.p}
        results.rows.append(row | names | {"difference": test.difference} | within.interval._asdict())


def _f_row(name: str, test: FTest) -> dict[str, object]:
    return {"test": name, "statistic": test.F, "df1": test.df1, "df2": test.df2, "p": test.p}


def _t_row(name: str, test: TTest) -> dict[str, object]:
    size = test.effect_size()
    effect = ("cohen_dz" if name == "paired" else "cohen_d", size.d, *size.interval)
    return (
        {"test": name, "statistic": test.t, "df1": test.df, "p": test.p, "difference": test.difference}
        | {"p_less": test.p_less, "p_greater": test.p_greater}
        | test.interval()._asdict()
        | dict(zip(_EFFECT, effect, strict=True))
    )


def _report(groups: _Groups, tests: pd.DataFrame, arguments: argparse.Namespace) -> list[str]:
    summary = pd.DataFrame(
        [(values.size, values.mean(), pd.Series(values).std()) for values in groups.values()],
        index=list(groups),
        columns=["n", "mean", "std"],
    )
    shown = tests.set_index("test")[[*_CONTRACT[1:], *_DETAILS]].dropna(axis=1, how="all")
    effects = tests.set_index("test")[_EFFECT].dropna()
    paragraphs = [
        f"{arguments.value} by {arguments.by}\n{_plain(summary)}",
        f"Analysis of variance, taking the groups as independent\n{_plain(anova(groups).table())}",
        f"Tests (t-tests are two-tailed; low and high are 95 % limits)\n{_plain(shown)}",
        f"Effect sizes, with 95 % limits\n{_plain(effects)}",
    ]
    if arguments.margin is not None:
        paragraphs.append(
            f"Equivalence: p below 0.05 says the means differ by less than {arguments.margin:g}. "
            "Its limits are 90 %."
        )
    if arguments.paired_on:
        return [*paragraphs, "The values are paired: read the paired rows. The others ignore the pairing."]
    return [*paragraphs, _assumptions(groups)]


def _assumptions(groups: _Groups) -> str:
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
    return "\n".join([*lines, "If the same cases appear in every group, add --paired-on."])


def _or_why_not(line: Callable[[], str]) -> str:
    try:
        return line()
    except InputError as error:
        return f"Not done: {error}."


def _plain(table: pd.DataFrame) -> str:
    text = table.head(_ROWS_SHOWN).rename_axis(None).to_string(float_format="{:.5g}".format, na_rep="")
    return text if len(table) <= _ROWS_SHOWN else f"{text}\n... and {len(table) - _ROWS_SHOWN} more"
