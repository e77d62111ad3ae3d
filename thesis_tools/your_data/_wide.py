"""Comparing groups that have a column each."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import permutations

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._errors import InputError
from thesis_tools.stats import VALUE
from thesis_tools.tables import (
    Checked,
    Input,
    Inputs,
    Reading,
    ReadOptions,
    Source,
    is_empty,
    is_number,
    loaded,
    names_a_statistic,
)
from thesis_tools.your_data._analysis import Analysis
from thesis_tools.your_data._comparisons import Groups
from thesis_tools.your_data._one_way import one_way_analysis
from thesis_tools.your_data._running import accepted

_LABEL_WORD = re.compile(
    r"n[oº]?|n[uú]m(ero|ber)?|id|cp|corpos?|prova|amostra|sample|specimen|obs|item|d[aeo]"
    r"|rep(eti[cç][aã]o|licate)?|ensaio|test|case|caso|floor|storey|pavimento|andar"
)
_REPLICATE = re.compile(r"(c\.?p|corpo de prova|specimen|rep(eti[cç][aã]o|licate)?)\W*\d+.*")
_MOST_PAIRED = 6
_CHOOSE = "name the groups after --wide"


def analyse_wide(
    source: Source, named: list[str], paired: bool, margin: float | None, pairs: bool, options: ReadOptions
) -> Analysis:
    """With no columns `named`, the groups are those that hold measurements."""
    if len(set(named)) < len(named) or len(named) == 1:
        raise InputError(f"--wide names {', '.join(named)}, but it needs two or more different columns")
    # An open file can be read only once.
    source = loaded(source) if hasattr(source, "read") else source
    names, warnings = (named, []) if named else _measured_columns(source, options)
    # A named column must be there, but groups may differ in size, so its cells may be empty.
    columns = tuple(Input(name, allowed=VALUE, required=bool(named), unless=name) for name in names)
    inputs = Inputs(columns, partial(_require_whole_rows, names=names) if paired else None, all_numbers=True)
    with accepted(source, inputs, options) as file:
        rows = file.rows
        groups = {name: rows[name][~rows.empty(name)] for name in names if name in rows}
        unit = _shared_unit(file.reading)
        return one_way_analysis(
            file,
            groups,
            title="The groups, a column of the file each",
            axes=(f"value ({unit})" if unit else "value", ""),
            pairing="" if paired else "If each row is one case, found in every group, add --paired.",
            margin=margin,
            pairs=pairs,
            warnings=[*warnings, *([] if named else _doubts(groups))],
        )


def _measured_columns(source: Source, options: ReadOptions) -> tuple[list[str], list[str]]:
    """The columns of numbers, less those that number the rows or sum them up; and what to warn of."""
    with accepted(
        source, Inputs((), all_numbers=True), replace(options, column=(), set=(), translate=())
    ) as file:
        names: list[str] = []
        warnings = []
        for place, (name, (header, cells)) in enumerate(
            zip(file.reading.understanding.columns, file.rows.table.items(), strict=True)
        ):
            written = [text for cell in cells.dropna() if not is_empty(text := str(cell))]
            # One stray word must not hide a group: it is refused once the column is read as numbers.
            if 2 * sum(map(is_number, written)) < max(len(written), 1):
                if names and any(map(is_number, written)):
                    warnings.append(
                        f"column {name!r} was left out, as most of its cells are not numbers; "
                        f"if it is a group, {_CHOOSE}"
                    )
                elif 1 < len(set(written)) <= len(written) / 2:
                    warnings.append(
                        f"column {name!r} repeats its names, as if it named the groups; "
                        "if it does, use --value and --by in place of --wide"
                    )
                continue
            if _labels_rows(name, place, written):
                continue
            # A header that comes back after each group, as SD may, is known by its place.
            doubled = name.startswith("#")
            header = re.sub(r"_\d+$", "", str(header)) if doubled else name
            if (len(names) > 1 or doubled) and names_a_statistic(header):
                warnings.append(f"column {header!r} was left out as a summary; if it is a group, {_CHOOSE}")
            else:
                names.append(name)
        if len(names) < 2:
            raise InputError(
                f"--wide needs two or more columns of measurements, but it found {len(names)} among "
                f"{', '.join(map(repr, file.reading.understanding.columns))}; {_CHOOSE}, or, if the file "
                "has a row for each value, use --value and --by"
            )
    return names, list(dict.fromkeys(warnings))


def _labels_rows(header: str, place: int, cells: list[str]) -> bool:
    numbers = pd.to_numeric(pd.Series(cells), errors="coerce").to_numpy(dtype=float)
    numbers = numbers[np.isfinite(numbers)]
    if numbers.size < len(list(filter(is_number, cells))) or (numbers % 1).any():
        return False
    counts_up = bool((np.diff(numbers) == 1).all())
    # "Sample no." is a label, but "Sample 2" is a group.
    words = re.findall(r"\w+", header.casefold().replace("c.p", "cp"))
    says_so = all(map(_LABEL_WORD.fullmatch, words))
    return says_so or (place == 0 and counts_up and numbers[0] <= 1)


def _require_whole_rows(rows: Checked, names: list[str]) -> None:
    empty = {name: rows.empty(name) for name in names if name in rows}
    used = ~np.all(list(empty.values()), axis=0)
    for name, gap in empty.items():
        rows.reject(gap & used, name, "unmatched pair: {} is empty, and --paired needs whole rows".format)


def _shared_unit(reading: Reading) -> str:
    used = (column for column in reading.understanding.columns.values() if column.name and column.states_unit)
    units = {column.name: column.unit for column in used}
    if len({unit.casefold() for unit in units.values()}) > 1:
        listed = ", ".join(f"{name} is in {unit}" for name, unit in units.items())
        raise InputError(f"the groups must share a unit, but {listed}; convert them, or {_CHOOSE}")
    return next(iter(units.values()), "")


def _made_from(columns: Array) -> Iterator[tuple[str, Array]]:
    """What a last column may have been worked out as."""
    yield "mean of the others", columns.mean(axis=0)
    yield "sum of the others", columns.sum(axis=0)
    for a, b in permutations(columns[:_MOST_PAIRED], 2):
        yield "difference of two others", a - b
        for scale in (1, 100) if b.all() else ():
            yield "ratio of two others", scale * a / b
            yield "change from one group to another", scale * (a / b - 1)
    yield "range of the others", np.ptp(columns, axis=0)


def _doubts(groups: Groups) -> Iterator[str]:
    """What was taken for a group, and may be something else."""
    if len(groups) < 2:
        return
    (first, leading), *_, (last, closing) = groups.items()
    if leading.size > 2 and not (leading % 1).any():
        others = np.concatenate(list(groups.values())[1:])
        unlike = (others % 1).any() and ((np.diff(leading) > 0).all() or (others % 1 > 0).mean() > 0.5)
        if unlike or (np.diff(leading) == 1).all():
            yield f"column {first!r} was taken for a group, but it looks like a label of the rows; {_CHOOSE}"
    if len(groups) > 2 and len({values.size for values in groups.values()}) == 1 and closing.size > 2:
        before = np.array(list(groups.values())[:-1])
        for made, values in _made_from(before):
            # A ratio is often rounded to two places, which is coarse beside its scatter.
            close = max(0.06 * values.std(), min(0.005, 0.3 * values.std()))
            if np.abs(np.abs(closing) - np.abs(values)).max() <= close:
                yield f"column {last!r} was taken for a group, but it is the {made}; {_CHOOSE}"
                break
    constant = [name for name, values in groups.items() if values.size > 2 and not np.ptp(values)]
    for name in constant if len(groups) - len(constant) > 1 else ():
        yield f"column {name!r} was taken for a group, but it has one value, like an age or a size; {_CHOOSE}"
    if all(_REPLICATE.fullmatch(name.casefold()) for name in groups):
        yield (
            f"the columns from {first!r} to {last!r} were taken for the groups, but they look like repeated "
            "tests; if each row is a group, transpose the table"
        )
    headers = pd.to_numeric(pd.Series(list(groups)).str.replace(",", "."), errors="coerce")
    if all(
        values.size and abs(header - values.mean()) <= 2 * np.ptp(values)
        for header, values in zip(headers, groups.values(), strict=True)
    ):
        yield "the first row was taken for the groups' names, but it looks like values; add a row of names"
