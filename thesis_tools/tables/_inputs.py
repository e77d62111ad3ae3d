"""What a calculation asks of a table. The reader, the checks, the help and the manual all work from this."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import pandas as pd

from thesis_tools._arrays import Mask
from thesis_tools._checks import Range
from thesis_tools.tables import _units
from thesis_tools.tables._spelling import key, listed

if TYPE_CHECKING:
    from thesis_tools.tables._checked import Checked


@dataclass(frozen=True, eq=False)
class Input:
    """One column: its standard `name`, which ends in its unit, and a line of `meaning`.

    It holds numbers if it has an `allowed` range, whose unit is the column's, and otherwise text.
    """

    name: str
    meaning: str = ""
    allowed: Range | None = None
    aliases: str = ""
    """Other names, comma-separated."""
    loose_aliases: str = ""
    """Names that may mean something else, and serve only if nothing better is there."""
    required: bool = False
    unless: str = ""
    """The input whose presence makes this one optional after all. Its own name lets its cells be empty."""
    default: str = ""
    """What an empty or absent cell means."""
    warns: bool = False
    """Whether using the default is always worth a warning."""
    changes_result: bool = True
    """False if the default is only that something goes unreported."""
    words: Mapping[str, str] = field(default_factory=dict)
    """The choices of a text column, the default first, each with its other spellings, comma-separated."""
    groups: bool = False
    """Whether it names a group of rows, so that a name stands for the blank cells below it."""
    usual: tuple[float, float] | None = None
    """The size of ordinary values. It is evidence of a column's scale and meaning, never a limit."""
    looks_like: str = ""
    """A pattern for the header of a column that may hold this input, in lower case and without spaces."""
    unlike: str = ""
    """A pattern for the header of another quantity that has the same unit and size."""
    follows_from: str = ""
    """A pattern for the header of a length that implies this input, as an eccentricity implies a moment."""
    rivals: str = ""
    """A pattern for the header of a column that would contradict this one, as a second eccentricity does."""
    factors: str = ""
    """A pattern for the header of a ratio that is taken to be 1, as that of the two end eccentricities is."""
    cells_like: str = ""
    """A pattern for text that says something other than the default, as CA-60 does of a yield stress."""
    advice: str = ""
    """Added to the refusal of a file that lacks this column."""
    question: str = ""
    """If given, a look-alike of this input is refused with this question, and not only warned of."""

    @cached_property
    def unit(self) -> str:
        return self.allowed.unit if self.allowed else ""

    @cached_property
    def quantity(self) -> str | None:
        return _units.quantity_of(self.unit)

    @cached_property
    def symbol(self) -> str:
        """The name without its unit."""
        return self.name.rpartition("_")[0] or self.name if self.quantity else self.name

    @cached_property
    def keys(self) -> frozenset[str]:
        return frozenset(map(key, [self.symbol, *listed(self.aliases)])) - {""}

    @cached_property
    def loose_keys(self) -> frozenset[str]:
        return frozenset(map(key, listed(self.loose_aliases)))

    @cached_property
    def choices(self) -> dict[str, str]:
        """The choice that each spelling stands for, by its key."""
        return {
            key(word): choice for choice, words in self.words.items() for word in [choice, *listed(words)]
        }

    @property
    def heading(self) -> str:
        """As a template writes it."""
        return f"{self.symbol} ({self.unit})" if self.quantity else self.name

    @property
    def units(self) -> tuple[str, ...]:
        """The usual ones."""
        return _units.USUAL.get(self.quantity or "", ())

    def name_in(self, unit: str) -> str:
        """The name that says, on the left of an option, that a column is in `unit`, or says no unit."""
        return f"{self.symbol}_{unit.replace('%', 'pct').replace('.', '')}" if unit else self.symbol

    def is_required(self, present: "Container[str] | Checked") -> bool:
        return self.required and not (self.unless and self.unless in present)


@dataclass(frozen=True)
class Omission:
    """Something that a file may describe and the calculation has no input for, as an opening in a slab.

    An unused column describes it if its `header` and one of its `cells` match these patterns, and no other
    unused column has a header that matches `unless`. A cell that says "no" or 0 describes nothing.
    """

    header: str
    consequence: str
    cells: str = ""
    unless: str = ""
    quantity: str | None = None
    """If given, a column in the unit of another quantity is something else."""


@dataclass(frozen=True, eq=False)
class Inputs:
    """The columns of one kind of table, and the `rules` that tie them together."""

    columns: tuple[Input, ...]
    rules: "Callable[[Checked], None] | None" = None
    """Rejects rows whose cells are each possible, but not together."""
    convert: Callable[[pd.DataFrame, Mask], list[str]] | None = None
    """Mends in place what a file proves to be another quantity than the one asked for, and says so.

    Only the rows of the mask are data, and may prove it.
    """
    results: str = ""
    """A pattern for the columns that the calculation adds, which are no look-alikes when they come back."""
    filler: str = ""
    """Words that add nothing to a header in such a table, comma-separated, as "slab" in "slab thickness"."""
    measured: str = ""
    """The input that marks a table of tests, where a measured value beats a nominal one; or "always"."""
    advice: str = ""
    """Added to the refusal of a file that lacks a required column."""
    all_numbers: bool = False
    """Whether the table is columns of numbers under any names, whose header is told by what it heads."""
    omissions: tuple[Omission, ...] = ()
    sparse_rows: str = ""
    """A pattern for the label of a row that is data however few its numbers, as the base of a building is."""

    def __iter__(self) -> Iterator[Input]:
        return iter(self.columns)

    def __getitem__(self, name: str) -> Input:
        return {column.name: column for column in self.columns}[name]

    def plus(self, *more: Input) -> "Inputs":
        """With further columns, such as those that one method needs."""
        return replace(self, columns=(*self.columns, *more))


SERIES = Input(
    "series",
    "the test series or its author",
    aliases="série, séries, campaign, campanha",
    loose_aliases="author, authors, autor, autores, reference, referência, source, fonte",
    groups=True,
)


LOAD_FACTOR = Omission(
    r"(γ|gamm?a)[fgq]|loadfactor|(coef\w*|fator)(majoracao|ponderacao|decarga)",
    "no load factor is applied, so the loads must be design values already",
    cells=r"^1[.,]\d*[1-9]",
    unless=r"[fnvpgq]s?k|[gq]|.*(caracteristic|characteristic).*",
)


def specimen(loose_aliases: str) -> Input:
    aliases = "corpo de prova, espécime, specimen id, specimen name"
    return Input("specimen", "a name for the row", aliases=aliases, loose_aliases=loose_aliases)
