"""Columns of text: choices, names of groups, and columns that are only passed through."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from itertools import groupby, pairwise

import numpy as np
import pandas as pd

from thesis_tools.tables._inputs import Input
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.headings import Heading
from thesis_tools.tables._reader.numbers import FAILED, NOTHING, UNKNOWN, NumberStyle, is_empty, is_number
from thesis_tools.tables._spelling import key, unaccented, words_in
from thesis_tools.tables._writing import unguarded

_LOOKS_LIKE_A_NAME = re.compile(r"^[+]|^-?0\d|\d[eE]\d|\d{16}", re.MULTILINE)
_TRAILING_ZERO = re.compile(r"([.,])\d*0$", re.MULTILINE)
_HEADS_NAMES = re.compile(
    r"id|name|nome|label|item|cod(e|igo)|pilar|column|laje|slab|cp|pav(imento)?|floor|ref|no?"
)
_ERROR = re.compile(r"#[A-ZÚ/0]+[!?]|Err:\d+")
_MOST_GROUPS = 200
_INITIALS = re.compile(r"[A-Z]{2,4}[- ]?\d*%?")


def translated(cells: Cells, changes: Mapping[str, str]) -> Cells:
    """Letter case counts only where the changes tell two spellings apart by it."""
    by_case = {old.casefold(): new for old, new in changes.items()}
    return cells.changed(lambda cell: changes.get(cell, by_case.get(cell.casefold(), cell)))


def plain_text(cells: Sequence[str]) -> list[str]:
    return list(map(unguarded if "'" in "".join(cells) else str, cells))


def choices(cells: Sequence[str], wanted: Input) -> tuple[list[str], str]:
    """The standard word for each cell that has one, and how they were read."""
    meanings = {
        cell: "" if cell.casefold() in NOTHING | UNKNOWN else wanted.choices.get(key(cell), unguarded(cell))
        for cell in set(cells)
    }
    changed = sorted(f"{cell} = {meaning}" for cell, meaning in meanings.items() if meaning not in (cell, ""))
    return list(map(meanings.__getitem__, cells)), "; ".join(["text", *changed])


def no_values(names: Sequence[str]) -> tuple[set[str], set[str]]:
    """The names that only say that a name is missing, and those that may be initials, as NA is beside RA."""
    blanks = (UNKNOWN | FAILED | NOTHING) - {"", "none"}
    suspects = {name for name in set(names) if name.casefold() in blanks or _ERROR.fullmatch(name)}
    among_initials = any(_INITIALS.fullmatch(name) for name in set(names) - suspects)
    initials = {name for name in suspects if among_initials and _INITIALS.fullmatch(name)}
    return suspects - initials, initials


def spelt_alike(names: list[str], column: str) -> tuple[list[str], list[str]]:
    """Names that differ only in spaces, case or accents take the first spelling, lest they split a group."""
    first: dict[str, list[str]] = {}
    same = {}
    for name in dict.fromkeys(names):
        loose = " ".join(name.casefold().split())
        others = first.setdefault(" ".join(unaccented(name).split()), [])
        # Two names that are both accented, and differently, were meant to differ.
        alike = (o for o in others if o.isascii() or loose.isascii() or _composed(o) == _composed(loose))
        same[name] = next(alike, name)
        if same[name] == name:
            others.append(name)
    warnings = [f"{column} = {name!r} was taken for {kept!r}" for name, kept in same.items() if name != kept]
    return list(map(same.__getitem__, names)) if warnings else names, warnings


def misspelt(names: Sequence[str], column: str) -> list[str]:
    """A warning for each name that stands once, and is nearly that of a group of several rows."""
    counts = Counter(filter(None, names))
    lone, groups = (
        [name for name, count in counts.items() if (count == 1) == once] for once in (True, False)
    )
    if len(counts) > _MOST_GROUPS or len(lone) > len(groups):
        return []
    return [
        f"{column} = {name!r} is in one row only; if it is {group!r}, mend its spelling"
        for name in lone
        for group in [group for group in groups if _nearly(name, group)][:1]
    ]


def written_two_ways(names: Sequence[str], column: str) -> list[str]:
    """A warning for groups such as 7 and 7,0, or C30 and C 30. They stay apart, as they may be meant to."""
    distinct = list(filter(None, dict.fromkeys(names)))
    first: dict[object, str] = {}
    return [
        f"{column} = {name!r} and {other!r} were kept apart; if they are one group, write them alike"
        for name in (distinct if len(distinct) <= _MOST_GROUPS else ())
        if (other := first.setdefault(_meaning(name), name)) != name
    ]


def _meaning(name: str) -> object:
    # 1.1 and 1.10 are the first and the tenth of a series, so only whole numbers are compared.
    if whole := re.fullmatch(r"(\d{1,9})(?:[.,]0{1,2})? ?(%?)", name):
        return int(whole[1]) / (100 if whole[2] else 1)
    if re.fullmatch(r"0[.,]\d{1,9}", name):
        return float(name.replace(",", "."))
    return re.sub(r"(?<=[^\W\d])[ -](?=\d)|(?<=\d)[ -](?=[^\W\d])", "", name)


def _nearly(name: str, other: str) -> bool:
    """Mix C is not a slip for Mix A, nor C30 for C35, but Referênca is for Referência."""
    first, second = words_in(name), words_in(other)
    if len(first) != len(second):
        return key(name) == key(other)
    return all(
        a == b or (a.isalpha() and len(b) > 3 and SequenceMatcher(None, a, b).ratio() >= 0.8)
        for a, b in zip(first, second, strict=True)
    )


def _composed(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def filled_down(names: list[str]) -> list[str]:
    """Each name for the blanks below it, if each heads one block. Where names repeat, a blank is a gap."""
    if "" not in names or not names[0]:
        return names
    blocks = [name for name, _ in groupby(filter(None, names))]
    # The levels of a second factor come back in each block of the first, and every one heads blanks.
    nested = not names[-1] and not any(a and b for a, b in pairwise(names))
    if (len(blocks) != len(set(blocks)) and not nested) or any(a == b != "" for a, b in pairwise(names)):
        return names
    above = ""
    return [above := name or above for name in names]


def passed_through(column: Cells, found: Heading, style: NumberStyle, *, first: bool) -> object:
    """Numbers if every cell is plainly one, and none would lose what makes it a name; otherwise text."""
    if not all(is_empty(cell) or is_number(cell) for cell in column.distinct[:20]):
        return plain_text(column.rows())
    written = [cell for cell in column.distinct if not is_empty(cell)]
    if (
        not written
        or _LOOKS_LIKE_A_NAME.search("\n".join(written))
        or _are_labels(column, found, style, first)
    ):
        return plain_text(column.rows())
    values, unread = style.parse(column)
    if unread or (not found.quantity and len(set(values[~np.isnan(values)])) < len(set(written))):
        return plain_text(column.rows())
    whole = np.all(np.isnan(values) | ((values == np.round(values)) & (np.abs(values) < 1e15)))
    return pd.Series(values[column.codes]).astype("Int64").array if whole else values[column.codes]


def _are_labels(column: Cells, found: Heading, style: NumberStyle, first: bool) -> bool:
    """1.10 would become 1.1, which is harmless in a measurement and wrong in a name."""
    zero = _TRAILING_ZERO.search(column.typed)
    if not zero or found.unit:
        return False
    foreign = style.mark != {".": "point", ",": "comma"}[zero[1]]
    return first or foreign or any(map(_HEADS_NAMES.fullmatch, found.stems))
