"""The options that would mend a refusal, and the header that a missing input most likely has."""

import difflib
from collections.abc import Mapping, Sequence
from itertools import filterfalse, islice

import numpy as np

from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input
from thesis_tools.tables._reader.headings import Heading
from thesis_tools.tables._reader.numbers import is_empty, readings, with_unit
from thesis_tools.tables._spelling import key, listed, words_in

_SAMPLE, _HEADERS_SHOWN = 50, 60


def quoted(text: str) -> str:
    """For a shell."""
    if all(letter.isalnum() or letter in "_=:,." for letter in text):
        return text
    return f'"{text}"' if "'" in text else f"'{text}'"


def address(place: int, headings: Sequence[Heading]) -> str:
    """How an option names a column: by its header, or by its number if that is blank or doubled."""
    text = headings[place].text if place < len(headings) else ""
    return text if text and sum(each.text == text for each in headings) == 1 else f"#{place + 1}"


def name_for(wanted: Input, unit: str) -> str:
    """The left side of an option, for values in that unit."""
    known = wanted.quantity and _units.quantity_of(unit) == wanted.quantity
    usual = [each for each in wanted.units if known and _units.scale(each, unit) == 1]
    return wanted.name_in(usual[0]) if usual else wanted.name


def column_option(wanted: Input, header: str, unit: str = "") -> str:
    return f"--column {quoted(f'{name_for(wanted, unit)}={header}')}"


def ignore_option(header: str) -> str:
    return f"--ignore {quoted(header)}"


def headers_listed(headings: Sequence[Heading]) -> str:
    written = [repr(each.text[:60]) for each in headings if each.text]
    more = len(written) - _HEADERS_SHOWN
    return ", ".join(written[:_HEADERS_SHOWN]) + (f" and {more} more" if more > 0 else "")


def nearest_header(name: str, headings: Sequence[Heading]) -> str:
    near = difflib.get_close_matches(name, [each.text for each in headings], 1, 0.5)
    return "".join(f" (the nearest is {text!r})" for text in near) + f"; there are {headers_listed(headings)}"


def size_of(cells: Sequence[str]) -> float | None:
    """The median size of the numbers that are not zero, if the column is mostly numbers."""
    written = [with_unit(cell)[0] for cell in islice(filterfalse(is_empty, cells), _SAMPLE)]
    numbers = [abs(float(min(found.values(), key=abs))) for found in map(readings, written) if found]
    if not written or len(numbers) < len(written) / 2:
        return None
    return float(np.median([number for number in numbers if number] or [0]))


def unit_for(wanted: Input, cells: Sequence[str]) -> str:
    """The unit in which these cells are of an ordinary size, or nothing if there is none."""
    size = size_of(cells)
    if not (wanted.quantity and wanted.usual and size):
        return wanted.unit
    low, high = wanted.usual
    units = dict.fromkeys([wanted.unit, *wanted.units])
    sizes = {unit: size * float(_units.scale(unit, wanted.unit)) for unit in units}
    fitting = [unit for unit, value in sizes.items() if low <= value <= high]
    if wanted.quantity != "length":
        return next(iter(fitting), "")
    return min(fitting, key=lambda unit: abs(np.log(sizes[unit] ** 2 / (low * high))), default="")


def suggestions(
    missing: Sequence[Input], headings: Sequence[Heading], free: Mapping[int, Sequence[str]]
) -> dict[str, int]:
    """The likeliest of the `free` columns for each missing input, and no column twice."""
    scores = [
        (_likeness(wanted, headings[place], cells), wanted.name, place)
        for wanted in missing
        for place, cells in free.items()
    ]
    chosen: dict[str, int] = {}
    for score, name, place in sorted(scores, key=lambda entry: -entry[0]):
        if score >= 0.6 and name not in chosen and place not in chosen.values():
            chosen[name] = place
    return chosen


def _likeness(wanted: Input, found: Heading, cells: Sequence[str]) -> float:
    if wanted.words and any(key(cell) in wanted.choices for cell in set(cells[:_SAMPLE])):
        return 2
    if wanted.words or (wanted.allowed and size_of(cells) is None):
        return 0
    if wanted.quantity and found.quantity not in (None, wanted.quantity):
        return 0
    # To offer a cube strength for a cylinder's, or e/h for e, would lead to a wrong answer.
    is_a_ratio = not found.quantity and any("/" in stem for stem in found.stems)
    if found.matches(wanted.unlike) or (is_a_ratio and wanted.quantity not in (None, "ratio")):
        return 0
    names = [wanted.symbol, *listed(wanted.aliases), *listed(wanted.loose_aliases)]
    spelling = max(
        (difflib.SequenceMatcher(None, key(name), stem).ratio() for name in names for stem in found.stems),
        default=0,
    )
    known = {word for word in words_in(" ".join([*names, wanted.meaning])) if len(word) > 3}
    said = {word for name in found.names for word in words_in(name)}
    starts = any(key(name) in (words_in(found.text) or [""])[:1] for name in names)
    score = max(spelling if spelling > 0.7 or not wanted.aliases else 0, 0.6 * starts) + 0.6 * len(
        known & said
    )
    if wanted.quantity and found.quantity:
        return score + 0.6
    return score if not wanted.quantity or unit_for(wanted, cells) else score / 2
