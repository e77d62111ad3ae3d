"""Comparing groups of values: the choices that a user makes, and files with a row for each value."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.stats import VALUE
from thesis_tools.tables import Checked, Input, Inputs, ReadOptions, Source
from thesis_tools.your_data._analysis import Analysis
from thesis_tools.your_data._comparisons import Groups
from thesis_tools.your_data._one_way import one_way_analysis
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data._two_way import two_way_analysis
from thesis_tools.your_data._wide import analyse_wide

_IF_WIDE = "if each group has a column of its own, use --wide"


def analyse_samples(
    source: Source,
    *,
    value: str = "",
    by: str | Sequence[str] = (),
    paired_on: str | Sequence[str] = (),
    wide: bool | str | Sequence[str] = False,
    paired: bool = False,
    margin: float | None = None,
    pairs: bool = False,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Test whether the numbers in column `value` differ between the groups that column `by` names.

    Two columns in `by` give a two-way ANOVA. `paired_on` names a case found in every group; a case with an
    invalid value is skipped whole. If each group has a column of its own, `wide` names those columns, or is
    True for all that hold measurements, and `paired` makes each row one case. A `margin` tests whether two
    groups differ by less than it, and `pairs` compares every pair of groups.
    """
    factors, cases = _names(by), list(dict.fromkeys(_names(paired_on)))
    if wide is not False:
        if value or factors or cases:
            raise InputError(
                "--wide reads a column for each group, so it takes no --value, --by or --paired-on; "
                "to pair the values of each row, add --paired"
            )
        return analyse_wide(source, [] if wide is True else _names(wide), paired, margin, pairs, options)
    _check_choices(value, factors, cases, paired, margin)
    labels = [Input(name, required=True, groups=True) for name in (*factors, *cases)]
    rules = partial(_require_pairs, by=factors[0], cases=cases) if cases else None
    inputs = Inputs((Input(value, allowed=VALUE, required=True), *labels), rules, advice=_IF_WIDE)
    with accepted(source, inputs, options, together=cases or None) as file:
        if len(factors) == 2:
            return two_way_analysis(file, value, factors, pairs)
        return one_way_analysis(
            file,
            _split(file.rows.table, value, factors[0], cases),
            title=f"{value} by {factors[0]}",
            axes=(file.reading.headers.get(value, value), factors[0]),
            pairing="" if cases else "If the same cases appear in every group, pair them (--paired-on).",
            margin=margin,
            pairs=pairs,
        )


def _names(given: str | Sequence[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(map(str, given))


def _check_choices(
    value: str, factors: list[str], cases: list[str], paired: bool, margin: float | None
) -> None:
    if not (value and factors):
        raise InputError(
            f"name the column of numbers with --value and that of the groups with --by; {_IF_WIDE}"
        )
    if paired:
        raise InputError("--paired goes with --wide; here, name the column of the cases with --paired-on")
    if len({value, *factors, *cases}) < 1 + len(factors) + len(cases):
        raise InputError("--value, --by and --paired-on must name different columns")
    if len(factors) > 2:
        raise InputError(f"--by is given {len(factors)} times, but an analysis takes one factor or two")
    if len(factors) == 2 and (cases or margin is not None):
        raise InputError("a two-way analysis takes independent values, and no --paired-on or --margin")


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
