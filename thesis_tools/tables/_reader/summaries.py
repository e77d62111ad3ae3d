"""Rows that are not data: means, deviations and totals, told by their labels or by their arithmetic.

Neither is proof alone. A group may be called Média, and the third of 30, 32 and 31 is the mean of the others.
So a label counts where names stand, and arithmetic counts in a row that is unlike its neighbours.
"""

import math
import operator
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from thesis_tools._arrays import Array, Mask
from thesis_tools.tables._reader.arithmetic import Agreement, agreements
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.numbers import is_empty, is_number
from thesis_tools.tables._spelling import unaccented

# The words for each statistic: those that can hardly be anything else, and those that can.
_WORDS = {
    "mean": (r"means?|averages?|avg|medias?|valor medio", r"med|medio|geral|overall|x ?bar(?:ra)?|x\b|μ"),
    "total": (r"(?:sub-? ?)?tota(?:l|is|ls)|soma(?:torio)?|sum", r"tot|σ|∑"),
    "standard deviation": (
        r"st(?:an)?d(?:ard)?[. ]*(?:dev(?:iation)?|error)|std|st[. ]*dev"
        r"|desv(?:io)?[. -]*(?:p(?:ad(?:rao)?)?)?",
        r"s[. ]*d|d[. ]*p|s|σ|erro padrao",
    ),
    "coefficient of variation": (r"coef\w*[. ]*(?:de |of )?var\w*|c[. ]*o?[. ]*v", r"v"),
    "variance": (r"varianc(?:e|ia)", r"var"),
    "median": (r"mediana?", r"mdn"),
    "greatest": (r"maxim[oa]|maximum", r"max"),
    "least": (r"minim[oa]|minimum", r"min"),
    "count": (r"contagem", r"count|n|amplitude|range"),
}
_ALONE = r"(?:grand |overall )?(?:{})(?: geral| value| aritmetica)?[.:= ]*(?:[(\[].*[)\]]|%)?[.:= ]*"
_SURE = {name: re.compile(_ALONE.format(sure)) for name, (sure, _) in _WORDS.items()}
_PERHAPS = {name: re.compile(_ALONE.format(perhaps)) for name, (_, perhaps) in _WORDS.items()}
_MENTIONED = {name: re.compile(rf"(?<![a-z])(?:{sure})(?![a-z\d])") for name, (sure, _) in _WORDS.items()}
_ANY = re.compile(
    "|".join(
        [
            *(each.pattern for each in _MENTIONED.values()),
            *(f"^{each.pattern}$" for each in _PERHAPS.values()),
        ]
    )
)
_DIGITS_ALIKE = bytes.maketrans(b"123456789", b"0" * 9)
_GRADES = frozenset({"alta", "baixa", "high", "low", "parcial", "partial", "fina", "grossa", "good", "poor"})
_UNLABELLED = ("mean", "total", "standard deviation")
_ROWS_TRIED, _MOST_ROWS = 12, 250


@dataclass
class Summaries:
    """Why each row, by its position, is `certain` or only `suspected` to be a summary."""

    certain: dict[int, str] = field(default_factory=dict)
    suspected: dict[int, str] = field(default_factory=dict)


class _Label(NamedTuple):
    """A cell that speaks of `statistics`, and its rows. It is `sure`, or at least stands `alone`."""

    place: int
    text: str
    rows: list[int]
    statistics: list[str]
    sure: bool
    alone: bool


def find_summaries(
    texts: Mapping[int, Cells], numbers: Sequence[Array], naming: Sequence[int], groups: Sequence[int]
) -> Summaries:
    """`texts` are the columns that may hold a label, by place, and `numbers` those that are calculated with.

    The `naming` columns are where a row's name would stand. The `groups` divide the rows into blocks.
    """
    search = _Search(texts, np.column_stack(numbers), naming, groups)
    if search.size > 1:
        search.by_label()
        search.by_arithmetic()
    return search.found


def names_a_statistic(header: str) -> bool:
    """Whether a header is a word such as Média or SD. One letter is more likely the name of a group."""
    forms = [*_SURE.values(), *_PERHAPS.values()]
    return len(header) > 1 and any(form.fullmatch(unaccented(header)) for form in forms)


class _Search:
    def __init__(
        self, texts: Mapping[int, Cells], numbers: Array, naming: Sequence[int], groups: Sequence[int]
    ) -> None:
        self.texts, self.numbers, self.naming, self.groups = texts, numbers, naming, groups
        self.size, self.found = len(numbers), Summaries()
        self.data = np.ones(self.size, dtype=bool)
        self.blank = {place: texts[place].where(operator.not_) for place in naming}
        self.starts = [self._starts(place) for place in groups]

    def by_label(self) -> None:
        certain = self.found.certain
        # A label on most rows names a group or a property. The others are kept out of each other's sums.
        labels = [label for place, cells in self.texts.items() for label in _labels(place, cells)]
        labels = sorted(
            (each for each in labels if len(each.rows) <= self.size / 2), key=lambda each: each.rows
        )
        for label in labels:
            self.data[label.rows] &= not (label.sure or len(label.rows) == 1)
        proven = [label for label in labels if self._is_summary(label)]
        for label in [*proven, *labels, *reversed(labels)]:
            # The lesser statistics stand next to a mean, with their labels in the same column.
            beside = {row for other in proven if other.place == label.place for row in other.rows}
            if label in proven or (label.alone and all({row - 1, row + 1} & beside for row in label.rows)):
                proven += [label] * (label not in proven)
                certain |= dict.fromkeys(label.rows, f"{label.text!r} looks like a summary of other rows")
        self.data[:] = True
        self.data[list(certain)] = False

    def by_arithmetic(self) -> None:
        for rows in self._odd_rows():
            self.data[rows] = False
            self._judge_odd(rows)
            self.data[[row for row in rows if row not in self.found.certain]] = True
        for rows in self._closing_rows():
            agreeing = self._agreeing(rows, _UNLABELLED) if self._agreeing(rows[:1], _UNLABELLED) else {}
            if len(agreeing) < len(rows):
                continue
            if _are_computed(agreeing) and _chance(agreeing) < 0.05:
                self.found.certain |= _described(agreeing)
                self.data[rows] = False
            elif _chance(agreeing) < (0.02 if len(rows) > 1 else 0.002):
                self.found.suspected |= _described(agreeing)

    def _judge_odd(self, rows: list[int]) -> None:
        tried = rows[:_ROWS_TRIED]
        agreeing = self._agreeing(tried, _UNLABELLED)
        if len(agreeing) >= len(tried) / 2 and _chance(agreeing) < 0.5:
            # One row can be a mean by chance, so it needs a second sign.
            sure = len(agreeing) > 1 or _chance(agreeing) < 0.02 or _are_computed(agreeing)
            verdict = self.found.certain if sure or self._has_gap(min(agreeing)) else self.found.suspected
            verdict |= _described(agreeing | self._agreeing(rows[_ROWS_TRIED:], _UNLABELLED))
        elif len(tried) > 1 and len(lesser := self._agreeing(tried, ("greatest", "least"))) == len(tried):
            self.found.suspected |= _described(lesser)
        elif self._close_their_groups(rows):
            cause = "it closes its group and is not numbered as the others are, like a summary"
            self.found.suspected |= dict.fromkeys(rows, cause)
        for row in tried:
            if self._has_gap(row) and any(self._lone(place)[row] for place in self.groups):
                self.found.suspected.setdefault(row, "it is a group by itself and has gaps, like a summary")

    def _close_their_groups(self, rows: list[int]) -> bool:
        """Whether every group ends in one of them, as it may in a statistic that we cannot compute."""
        ends = (np.append(starts[1:], self.size) - 1 for starts in self.starts if len(starts) > 1)
        return any(set(last.tolist()) <= set(rows) for last in ends)

    def _is_summary(self, label: _Label) -> bool:
        tried, column = label.rows[:_ROWS_TRIED], self.texts[label.place]
        names_rows, names_groups = label.place in self.naming, label.place in self.groups
        has_gaps = names_rows and sum(map(self._has_gap, tried)) > len(tried) / 2
        if names_groups and not has_gaps and self._takes_turns(label):
            return False
        in_a_run = any(row + 1 in label.rows for row in tried)
        odd = has_gaps or (names_rows and _among_numbers(column) and not (names_groups and in_a_run))
        agreeing = self._agreeing(tried, label.statistics)
        enough = 0.5 if odd or (label.sure and names_rows) else 0.05 if label.sure else 0.01
        if len(agreeing) > len(tried) / 2 and _chance(agreeing) < enough:
            return True
        if not names_rows or any(unaccented(other) in _GRADES for other in column.distinct[:50]):
            return False
        if not label.sure:
            return odd and not label.alone and " " in label.text
        if len(label.rows) == 1:
            # Two or three letters may be the name of a specimen, unless they close the table.
            return odd or len(label.text) > 3 or label.rows == [self.size - 1]
        # A name that a run of rows shares is a group. One that comes back among names that do not is none.
        return odd or (not in_a_run and len(column.distinct) > self.size / 2)

    def _takes_turns(self, label: _Label) -> bool:
        """Whether it is one of equal groups whose rows alternate, as low, medium and high may."""
        codes = self.texts[label.place].codes
        return bool(len(label.rows) > 1 and np.ptp(np.bincount(codes)) <= 1 and np.diff(codes).all())

    def _lone(self, place: int) -> Mask:
        """The rows that are a group by themselves."""
        codes, blank = self.texts[place].codes, self.blank[place]
        lone: Mask = (np.bincount(codes)[codes] == 1) & ~blank & ~np.append(blank[1:], False)
        return lone

    def _has_gap(self, row: int) -> bool:
        """Whether it is blank where nearly every row of data is filled."""
        gaps = [*self.blank.values(), *np.isnan(self.numbers).T]
        return any(gap[row] and gap[self.data].sum() <= 0.1 * self.data.sum() for gap in gaps)

    def _odd_rows(self) -> Iterator[list[int]]:
        """Rows unlike the rest: blank, or named where others are numbered, or a group of one."""
        for place in self.naming:
            cells, blank = self.texts[place], self.blank[place]
            # Where a name heads a block, the blanks below it are not odd.
            odd = [] if place in self.groups and blank.sum() >= self.size / 2 else [blank]
            if place in self.groups:
                odd.append(self._lone(place))
            elif _among_numbers(cells):
                odd.append(~cells.where(is_number) & ~blank)
            for mask in odd:
                rows = np.flatnonzero(mask & self.data).tolist()
                if 0 < len(rows) <= min(self.data.sum() / 2, _MOST_ROWS):
                    yield rows

    def _closing_rows(self) -> Iterator[list[int]]:
        """The last two rows of every group; then the last rows of the table, and its first."""
        for starts in (starts for starts in self.starts if 1 < len(starts) <= _MOST_ROWS):
            ends = np.append(starts[1:], self.size)
            for back in (2, 1):
                if (ends - starts).min() > back + 1 and self.data[ends - back].all():
                    yield (ends - back).tolist()
        if len(rows := np.flatnonzero(self.data)) > 3:
            yield from ([row] for row in rows[[-2, -1, 0]].tolist())

    def _starts(self, place: int) -> NDArray[np.intp]:
        named = np.flatnonzero(~self.blank[place])
        return np.extract(np.diff(self.texts[place].codes[named], prepend=-1), named)

    def _blocks(self, row: int) -> Iterator[Mask]:
        """What a row may summarise: the block or all the rows on one side of it, or a group."""
        position = np.arange(self.size)
        others = self.data & (position != row)
        for side in (position < row, position > row):
            if (near := np.flatnonzero(others & side)).size:
                nearest = near[-1] if near[0] < row else near[0]
                for edges in (np.flatnonzero(~others), *self.starts):
                    low, high = (
                        edges[edges <= nearest].max(initial=0),
                        edges[edges > nearest].min(initial=self.size),
                    )
                    yield others & side & (position >= low) & (position < high)
                yield others & side
        # A summary at the foot of the table may name its group, alone or among other words.
        said = " ".join(cells[row] for cells in self.texts.values())
        for place in self.groups:
            cells = self.texts[place]
            for code, name in enumerate(cells.distinct[:_MOST_ROWS]):
                if name and name in said:
                    yield others & (cells.codes == code)

    def _agreeing(self, rows: Iterable[int], statistics: Sequence[str]) -> dict[int, Agreement]:
        best = {}
        for row in rows:
            blocks = {block.tobytes(): block for block in self._blocks(row) if block.sum() > 1}
            found = [
                a
                for block in blocks.values()
                for a in agreements(self.numbers[row], self.numbers[block], statistics)
            ]
            if found:
                best[row] = min(found, key=lambda agreement: agreement.chance)
        return best


def _labels(place: int, cells: Cells) -> Iterator[_Label]:
    # Thousands of numbered names have only a few shapes, once their digits are all made alike.
    shapes = "\0".join(cells.distinct).encode(errors="replace").translate(_DIGITS_ALIKE).decode().split("\0")
    speaking = {shape for shape in set(shapes) if len(shape) < 60 and _ANY.search(unaccented(shape))}
    codes = [code for code, shape in enumerate(shapes) if shape in speaking] if speaking else []
    spoken = [(code, cells.distinct[code], unaccented(shapes[code])) for code in codes[: _MOST_ROWS + 1]]
    # Hundreds of different names with such a word are a scheme of naming.
    for code, cell, spelling in spoken if len(spoken) <= _MOST_ROWS else []:
        sure, perhaps = (
            [name for name, form in forms.items() if form.fullmatch(spelling)] for forms in (_SURE, _PERHAPS)
        )
        mentioned = [name for name, form in _MENTIONED.items() if form.search(spelling)]
        rows = np.flatnonzero(cells.codes == code).tolist()
        yield _Label(place, cell, rows, sure or perhaps or mentioned, bool(sure), bool(sure or perhaps))


def _chance(agreeing: Mapping[int, Agreement]) -> float:
    return math.prod(agreement.chance for agreement in agreeing.values())


def _are_computed(agreeing: Mapping[int, Agreement]) -> bool:
    return any(agreement.more_digits for agreement in agreeing.values())


def _described(agreeing: Mapping[int, Agreement]) -> dict[int, str]:
    return {
        row: f"its numbers are the {agreement.statistic} of other rows, so it looks like a summary"
        for row, agreement in agreeing.items()
    }


def _among_numbers(cells: Cells) -> bool:
    sample = cells.codes[:: max(1, len(cells.codes) // 100)]
    written = Counter(is_number(cell) for code in sample if not is_empty(cell := cells.distinct[code]))
    return written[True] > written[False]
