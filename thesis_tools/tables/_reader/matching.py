"""Which heading answers which input."""

import re
from collections.abc import Sequence
from functools import lru_cache

from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._reader.headings import Heading
from thesis_tools.tables._reader.options import Instructions
from thesis_tools.tables._spelling import key, listed, words_in

_SMALL_WORDS = frozenset(["of", "the", "at", "per", "de", "do", "da", "no", "na", "por"])


def match(headings: Sequence[Heading], inputs: Inputs, told: Instructions) -> dict[str, list[int]]:
    """For each input that the header has, the places that answer it best. Two mean a doubled column."""
    found = {name: called(header, headings) for name, header in told.headers.items()}
    taken = {place for places in found.values() for place in places}
    taken.update(place for header in told.ignored for place in called(header, headings))
    free = {place: each for place, each in enumerate(headings) if each.text and place not in taken}
    for wanted in inputs:
        if wanted.name not in found:
            found[wanted.name] = _by_name(wanted, free, headings)
    taken = {place for places in found.values() for place in places}
    free = {place: each for place, each in free.items() if place not in taken}
    for wanted in inputs:
        if not found[wanted.name] and wanted.name not in told.headers:
            found[wanted.name] = _by_words(wanted, free, inputs.filler)
    return {name: places for name, places in found.items() if places}


def called(header: str, headings: Sequence[Heading]) -> list[int]:
    """The places of the column that a user names: as it is written, or loosely, or by number, as in #3."""
    places, wanted = list(enumerate(headings)), key(header)
    number = re.fullmatch(r"#(\d{1,5})", header)
    return (
        [place for place, each in places if each.is_called(header)]
        or [place for place, _ in places if number and place + 1 == int(number[1])]
        or [place for place, each in places if header in each.names]
        or [place for place, each in places if wanted and key(each.text) == wanted]
        or [place for place, each in places if wanted in each.stems]
    )


def is_loose(wanted: Input, found: Heading) -> bool:
    return bool(found.stems & wanted.loose_keys) and not found.stems & wanted.keys


def _by_name(wanted: Input, free: dict[int, Heading], headings: Sequence[Heading]) -> list[int]:
    if not (wanted.quantity or wanted.aliases):
        # The user named this column, so what they typed comes first.
        return [place for place in called(wanted.name, headings) if place in free]

    def measured(place: int) -> bool:
        return _units.quantity_of(free[place].unit_of(wanted.quantity)) == wanted.quantity

    def other_quantity(place: int) -> bool:
        return bool(free[place].quantity) and not measured(place)

    close = [place for place, each in free.items() if each.stems & wanted.keys]
    loose = [
        place for place, each in free.items() if each.stems & wanted.loose_keys and not other_quantity(place)
    ]
    if not wanted.required:
        # One letter has many meanings: p (kN/m2) is not the optional p (cm) in a wrong unit.
        close = [place for place in close if not (other_quantity(place) and len(min(free[place].stems)) == 1)]
    # E (GPa) is not a second e (mm), but a bare b beside b (mm) is a second b.
    same_quantity = [place for place in close if measured(place) or not free[place].unit]
    return same_quantity or list(filter(measured, loose)) or close or loose


def _by_words(wanted: Input, free: dict[int, Heading], filler: str) -> list[int]:
    """A header that says one of the input's names, in the right unit, and otherwise only filler."""
    names, harmless = _vocabulary(wanted, filler)

    def says_it(found: Heading) -> bool:
        fits = _units.quantity_of(found.unit_of(wanted.quantity)) == wanted.quantity
        if not fits or found.matches(wanted.unlike):
            return False
        phrases = (set(words_in(name)) for name in found.names)
        return any(words <= harmless and any(name <= words for name in names) for words in phrases)

    places = [place for place, each in free.items() if wanted.aliases and says_it(each)]
    return places if len(places) == 1 else []


@lru_cache(maxsize=256)
def _vocabulary(wanted: Input, filler: str) -> tuple[list[set[str]], set[str]]:
    names = [set(words_in(name)) - _SMALL_WORDS for name in [wanted.symbol, *listed(wanted.aliases)]]
    return names, set(words_in(f"{wanted.loose_aliases} {filler}")).union(_SMALL_WORDS, *names)
