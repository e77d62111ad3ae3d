"""What an analysis asks of a table, and which header answers it."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from thesis_tools.tables._reader import units

_GREEK = str.maketrans({"ρ": "rho", "δ": "delta", "ℓ": "l", "’": "'", "′": "'", "´": "'"})


def key(text: str) -> str:
    """A name without case, accents, spaces or punctuation. The prime of d' and the slash of e/d stay."""
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_GREEK)).casefold().translate(_GREEK)
    return "".join(letter for letter in letters if letter.isalnum() or letter in "'/")


@dataclass(frozen=True)
class Field:
    """A column, by the `name` that the analysis knows. It holds numbers in `unit`, or text if that is None.

    `aliases` and `loose_aliases` are comma-separated; a loose one serves only if nothing better is there.
    `words` translates the values of a text column. `merged` lets a name stand for the blank cells below it.
    `default` says what an empty or absent optional column means.
    """

    name: str
    unit: str | None = None
    aliases: str = ""
    loose_aliases: str = ""
    required: bool = False
    default: str = ""
    merged: bool = False
    words: Mapping[str, str] = field(default_factory=dict)

    @property
    def quantity(self) -> str | None:
        return units.quantity_of(self.unit) if self.unit else None


@dataclass(frozen=True)
class Heading:
    """A header cell, split into its name and its unit."""

    text: str
    stem: str
    unit: str


def heading(text: str) -> Heading:
    if bracketed := re.fullmatch(r"(.+?)[(\[]([^()\[\]]*)[)\]][\s*:]*", text[:200], flags=re.DOTALL):
        return Heading(text, key(bracketed[1]), bracketed[2].strip())
    # The longest ending that is a unit, so that kN_m is a moment and not a length.
    for cut in re.finditer(r"[\s_,/.-]+|(?=%)", text[:200]):
        if cut.start() and units.quantity_of(text[cut.end() :]):
            return Heading(text, key(text[: cut.start()]), text[cut.end() :])
    return Heading(text, key(text), "")


def candidates(wanted: Field, headings: Sequence[Heading]) -> list[int]:
    """The places of the headings that answer `wanted` best; more than one means a doubled column."""
    if wanted.quantity is None and not wanted.aliases:
        # The user named this column, so what they typed comes first.
        exact = [place for place, found in enumerate(headings) if found.text == wanted.name]
        whole = [place for place, found in enumerate(headings) if key(found.text) == key(wanted.name) != ""]
        return (
            exact
            or whole
            or [place for place, found in enumerate(headings) if found.stem == key(wanted.name) != ""]
        )

    def named(names: str) -> list[int]:
        keys = {key(name) for name in names.split(",")} - {""}
        return [place for place, found in enumerate(headings) if found.stem in keys]

    def measured(places: list[int]) -> list[int]:
        return [p for p in places if units.quantity_of(headings[p].unit) == wanted.quantity]

    close, loose = named(f"{heading(wanted.name).stem},{wanted.aliases}"), named(wanted.loose_aliases)
    # E (GPa) is not a second e (mm), but a bare b beside b (mm) is a second b.
    same_quantity = [p for p in close if p in measured(close) or not headings[p].unit]
    return same_quantity or measured(loose) or close or loose
