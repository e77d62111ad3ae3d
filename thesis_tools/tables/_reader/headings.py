"""A header cell, split into a name and a unit."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from thesis_tools.tables import _units
from thesis_tools.tables._spelling import key

_BRACKETED = re.compile(r"(.+?)[(\[]([^()\[\]]*)[)\]][\s*:¹²³]*", re.DOTALL)
_GAP = re.compile(r"(?:\s+(?:em|in)\s+(?=\S))|[\s_,/.:-]+|(?=%)")
# Saving as a Windows CSV turns each Greek letter into a question mark.
_LOST_LETTERS = "ρδ"


@dataclass(frozen=True)
class Heading:
    """`text` is as written. `names` are the ways to read it without its unit, and `stems` are their keys.

    `shared_unit` is that of a cell above which spans several columns, and may not apply to this one.
    """

    text: str
    names: tuple[str, ...]
    stems: frozenset[str]
    unit: str = ""
    shared_unit: str = ""

    @property
    def quantity(self) -> str | None:
        return _units.quantity_of(self.unit)

    def unit_of(self, quantity: str | None) -> str:
        """Its unit, if it were to hold that quantity."""
        if quantity == "ratio" and self.unit in ("-", "–"):
            return "fraction"
        # One cell may head forces and moments, and list a unit for each.
        offered = re.split(r"\s*[,;]\s*|\s+(?:e|and)\s+", self.shared_unit)
        shared = [unit for unit in offered if quantity and _units.quantity_of(unit) == quantity]
        return self.unit or (shared[0] if len(shared) == 1 else "")

    def matches(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, stem) for stem in self.stems)

    def is_called(self, text: str) -> bool:
        return self.text == " ".join(text.split())


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading:
    text = " ".join(text.split())
    name, unit = _split(text[:200])
    names = tuple(letter + name[1:] for letter in _LOST_LETTERS) if name.startswith("?") else (name,)
    return Heading(text, names, frozenset(map(key, names)) - {""}, unit)


def under(upper: Heading, lower: Heading, *, spans: bool) -> Heading:
    """The heading of a column in a header of two rows. An `upper` cell that `spans` heads several columns."""
    if not lower.text or lower.text == upper.text:
        return upper
    if not upper.text:
        return lower
    if is_unit(lower.text):
        return heading(f"{upper.text} ({lower.text.strip('()[] ')})")
    both = tuple(f"{first} {second}" for first in upper.names for second in lower.names)
    names = lower.names + both + (() if spans else upper.names)
    joined = Heading(f"{upper.text} {lower.text}", names, frozenset(map(key, names)) - {""}, lower.unit)
    return (
        replace(joined, shared_unit=upper.unit) if spans else replace(joined, unit=lower.unit or upper.unit)
    )


def is_unit(cell: str) -> bool:
    """A known unit, or any text in brackets that does not start as a number does."""
    return bool(
        _units.quantity_of(cell) or re.fullmatch(r"[(\[]\s*(?![-+−]?[.,]?\d(?!/))[^()\[\]]*[)\]]", cell)
    )


def _split(text: str) -> tuple[str, str]:
    if bracketed := _BRACKETED.fullmatch(text):
        return bracketed[1].strip(), re.sub(r"^(em|in)\s+", "", bracketed[2].strip())
    # The longest ending that is a unit, so that kN_m is a moment and not a length.
    for gap in _GAP.finditer(text):
        # A bare t is more often a subscript than a tonne.
        if gap.start() and text[gap.end() :].casefold() != "t" and _units.quantity_of(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""
