"""The tests that suit a set of groups, a row for each."""

from dataclasses import dataclass, field
from typing import TypeAlias

import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.stats import FTest, TTest, anova, paired_anova, pairwise_t_tests, t_test, tukey
from thesis_tools.your_data._analysis import Section

_ROWS_SHOWN = 25

STATISTICS = ["statistic", "df1", "df2", "p", "first", "second", "difference", "low", "high"]
EFFECT = ["effect", "effect_size", "effect_low", "effect_high"]

Groups: TypeAlias = dict[str, Array]


@dataclass
class Results:
    rows: list[dict[str, object]] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)

    def table(self) -> pd.DataFrame:
        return pd.DataFrame(self.rows, columns=["test", *STATISTICS, "p_less", "p_greater", *EFFECT])


def table_section(text: str, table: pd.DataFrame) -> Section:
    """The first rows of a table of statistics, under its title."""
    title = text if len(table) <= _ROWS_SHOWN else f"{text}; the first {_ROWS_SHOWN} of {len(table)} rows"
    return Section(title, table.head(_ROWS_SHOWN).rename_axis(index=None, columns=None), ".5g")


def run_tests(groups: Groups, paired: bool, margin: float | None, pairs: bool) -> Results:
    overall = anova(groups)
    effect = ("eta_squared", overall.eta_squared, *overall.eta_squared_interval())
    results = Results([f_row("anova", overall) | dict(zip(EFFECT, effect, strict=True))])
    if len(groups) == 2:
        _two_groups(results, groups, paired, margin)
    elif margin is not None:
        raise InputError(f"a margin compares two groups, but there are {len(groups)}")
    elif paired:
        results.rows.append(f_row("paired_anova", paired_anova(groups)))
    if pairs:
        each = pairwise_t_tests(groups, "paired") if paired else tukey(groups)
        if paired:
            each = each.rename(columns={"df": "df1"}).assign(test="paired_holm")
        else:
            each = each.rename(columns={"df": "df2"}).assign(test="tukey", df1=len(groups))
        results.rows += [{str(name): cell for name, cell in row.items()} for row in each.to_dict("records")]
    return results


def _two_groups(results: Results, groups: Groups, paired: bool, margin: float | None) -> None:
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


def f_row(name: str, test: FTest) -> dict[str, object]:
    return {"test": name, "statistic": test.F, "df1": test.df1, "df2": test.df2, "p": test.p}


def _t_row(name: str, test: TTest) -> dict[str, object]:
    size = test.effect_size()
    effect = ("cohen_dz" if name == "paired" else "cohen_d", size.d, *size.interval)
    return (
        {"test": name, "statistic": test.t, "df1": test.df, "p": test.p, "difference": test.difference}
        | {"p_less": test.p_less, "p_greater": test.p_greater}
        | test.interval()._asdict()
        | dict(zip(EFFECT, effect, strict=True))
    )
