"""Unused columns that seem to give an input, for which a default or a lesser column would stand in."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise, product

import numpy as np

from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._reader.binding import Bindings
from thesis_tools.tables._reader.cells import Cells
from thesis_tools.tables._reader.headings import Heading, heading
from thesis_tools.tables._reader.numbers import FAILED, is_empty, readings, with_unit
from thesis_tools.tables._reader.remedies import (
    address,
    column_option,
    ignore_option,
    name_for,
    quoted,
    size_of,
    unit_for,
)
from thesis_tools.tables._spelling import key, unaccented, words_in

_AS_BUILT = (
    r"exp\w*|test\w*|meas\w*|medid[oa]|real|actual|ensai\w+|obs\w*|obtid[oa]|executad[oa]"
    r"|asbuilt|insitu|inloco"
)
_MEASURED = rf"{_AS_BUILT}|medi[oa]|mean|efetiv[oa]|cyl\w*|cil\w*|\d+d?(ias|ays)?"
_NOMINAL = re.compile(
    r"f[cy][kd]|nom|proj|spec|espec|design|calc|teor|theor|pred|prev|target|alvo|class|min|max|lim"
)
_RESISTANCE = re.compile(r"^m(rd?|r[a-z]|cr|pl|n|flex)\w?$|resist|capac|fissur|crack|flex")
_NO = frozenset({"0", "n", "no", "nao", "false", "falso", "none", "sem", "nenhum", "nenhuma", "without"})
_BROKEN_NUMBER = re.compile(r"#|Err:|\W*\d")
_SAMPLE = 500


@dataclass(frozen=True)
class Doubt:
    place: int
    name: str
    text: str
    refuses: bool = False


def doubts(inputs: Inputs, bindings: Bindings, columns: Mapping[int, Cells]) -> Iterator[Doubt]:
    present = {*bindings.sound, *bindings.faulty}
    absent = [wanted for wanted in inputs if wanted.name not in present and not wanted.is_required(present)]
    for place in bindings.unused():
        found = bindings.headings[place]
        if re.fullmatch(inputs.results, found.text) and found.text:
            continue
        written = (c for c in columns[place].distinct if not is_empty(c) or c.casefold() in FAILED)
        if not (cells := list(islice(written, _SAMPLE))):
            continue
        found = replace(found, unit=found.unit or with_unit(cells[0])[1])
        header = address(place, bindings.headings)
        if alike := [wanted for wanted in absent if wanted.default and _seems_to_give(wanted, found, cells)]:
            yield _absent(place, header, alike, cells, bindings)
            continue
        if text := (
            _unheaded(place, header, absent, cells, bindings)
            or _factor(inputs, found, header, cells)
            or _omitted(inputs, place, header, cells, bindings)
        ):
            yield Doubt(place, "not used", text)
            continue
        implied = [w for w in inputs if w.follows_from and found.matches(w.follows_from)]
        if implied and set(implied) <= set(absent) and found.quantity == "length" and size_of(cells):
            names = " or ".join(wanted.name for wanted in implied)
            text = (
                f"column {header!r} was not used, but it suggests {names} (without it: {implied[0].default})"
            )
            yield Doubt(place, names, f"{text}; give that column, or add {ignore_option(header)}")
            continue
        for binding in bindings.sound.values() if size_of(cells) is not None else ():
            if (
                binding.place is None
                or not binding.wanted.quantity
                or binding.wanted.name in bindings.chosen
                or _same(columns[place], columns[binding.place])
            ):
                continue
            wanted, used = binding.wanted, bindings.headings[binding.place]
            size = (size_of(columns[binding.place].distinct) or 0) * float(binding.scale)
            of_tests = inputs.measured in present or inputs.measured == "always"
            if _rivals(wanted, used, size, found, cells, of_tests):
                option = column_option(wanted, header, found.unit or unit_for(wanted, cells))
                yield Doubt(
                    place,
                    wanted.name,
                    f"{wanted.name} was read from {used.text!r}, and {header!r} was not used"
                    f"{f' ({wanted.name} is the {wanted.meaning})' * bool(wanted.meaning)}; "
                    f"add {option} to use it instead, or {ignore_option(header)}",
                )
                break


def _unheaded(place: int, header: str, absent: list[Input], cells: Sequence[str], bindings: Bindings) -> str:
    """Numbers under no header may be anything. Before the inputs, they only count the rows."""
    lost = [wanted for wanted in absent if wanted.default and wanted.allowed and wanted.changes_result]
    among_inputs = any(b.place is not None and b.place < place for b in bindings.sound.values())
    if bindings.headings[place].text or not (lost and among_inputs and size_of(cells)):
        return ""
    return (
        f"column {header} has numbers and no header, and was not used; if it is an input, name it, as in "
        f"{column_option(lost[0], header)}, or else add {ignore_option(header)}"
    )


def _factor(inputs: Inputs, found: Heading, header: str, cells: Sequence[str]) -> str:
    if found.quantity or size_of(cells) is None or all(1 in readings(cell).values() for cell in cells):
        return ""
    for wanted in inputs:
        if found.matches(wanted.factors):
            return (
                f"column {header!r} is not 1 in every row, and was not used: {wanted.name} is taken as the "
                f"{wanted.meaning}; if that holds, add {ignore_option(header)}"
            )
    return ""


def _omitted(inputs: Inputs, place: int, header: str, cells: Sequence[str], bindings: Bindings) -> str:
    found = bindings.headings[place]
    for omission in inputs.omissions:
        other_quantity = omission.quantity and found.quantity not in (None, omission.quantity)
        if other_quantity or not found.matches(omission.header):
            continue
        others = [bindings.headings[other] for other in bindings.unused() if other != place]
        said = (unaccented(cell) for cell in cells if (key(cell).strip("0") or "0") not in _NO)
        if any(re.search(omission.cells, cell) for cell in said) and not any(
            other.matches(omission.unless) for other in others
        ):
            return (
                f"column {header!r} was not used, and {omission.consequence}; "
                f"if that is right, add {ignore_option(header)}"
            )
    return ""


def stated_above(inputs: Inputs, bindings: Bindings, rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """What holds for a whole table may stand above its header: "fy = 595 MPa", or "Circular columns"."""
    present = {*bindings.sound, *bindings.faulty}
    absent = [wanted for wanted in inputs if wanted.default and wanted.name not in present]
    for cells in rows:
        parts = [part.strip() for cell in cells for part in re.split(r"[=:;]|, ", cell) if part.strip()]
        for wanted, (text, following) in product(absent, pairwise([*parts, ""])):
            if setting := _setting(wanted, heading(text), following):
                yield (
                    f"{text[:60]!r}, above the header, seems to give {wanted.name} (without it: "
                    f"{wanted.default}); if it holds for every row, add --set {quoted(setting)}"
                )


def _setting(wanted: Input, found: Heading, following: str) -> str:
    if wanted.words and found.matches(wanted.looks_like):
        default, said = next(iter(wanted.words)), key(found.text)
        others = (choice for word, choice in wanted.choices.items() if choice != default and word in said)
        return next((f"{wanted.name}={choice}" for choice in others), "")
    number, unit = with_unit(following)
    if wanted.allowed and found.stems & wanted.keys and size_of([number]):
        return f"{name_for(wanted, unit or found.unit)}={number}"
    return ""


def _same(first: Cells, second: Cells) -> bool:
    return first.distinct == second.distinct and np.array_equal(first.codes, second.codes)


def _absent(place: int, header: str, alike: list[Input], cells: Sequence[str], bindings: Bindings) -> Doubt:
    found, wanted = bindings.headings[place], alike[0]
    options = " or ".join(column_option(each, header, found.unit or unit_for(each, cells)) for each in alike)
    names = " or ".join(each.name for each in alike)
    remedy = f"add {options} to use it, or {ignore_option(header)} to leave it out"
    if wanted.words and found.quantity:
        # A diameter implies a shape, but its cells are not one.
        remedy = f"give a column {names}, or --set {names}=VALUE, or add {ignore_option(header)}"
    # A resistance, or the characteristic value of a column that is used, may be there only for comparison.
    used = {
        stem
        for b in bindings.sound.values()
        if b.place is not None and b.wanted.question
        for stem in bindings.headings[b.place].stems
    }
    aside = any(_RESISTANCE.search(stem) or stem.replace("k", "") in used for stem in found.stems)
    if wanted.question and not aside and (found.quantity or not found.unit or wanted.words):
        return Doubt(
            place,
            names,
            f"column {header!r} looks like {names}, but {wanted.question}; {remedy}",
            refuses=True,
        )
    return Doubt(
        place,
        names,
        f"column {header!r} was not used, but it seems to give {names} (without it: {wanted.default}); "
        f"{remedy}",
    )


def _named_like(wanted: Input, found: Heading) -> bool:
    # A symbol may be followed by any words, as in "Msd about x".
    symbols = map(key, found.text.split()[:1] if wanted.question else ())
    return bool(wanted.looks_like) and any(
        re.fullmatch(wanted.looks_like, stem) for stem in (*found.stems, *symbols)
    )


def _size(wanted: Input, found: Heading, cells: Sequence[str]) -> float | None:
    """The size of the column in the input's unit, unless it is not numbers or is of another quantity."""
    size, unit = size_of(cells), found.unit_of(wanted.quantity)
    if size is None or _units.quantity_of(unit) not in (None, wanted.quantity):
        return None
    return size * float(_units.scale(unit, wanted.unit)) if _units.quantity_of(unit) else size


def _seems_to_give(wanted: Input, found: Heading, cells: Sequence[str]) -> bool:
    if wanted.cells_like and any(re.search(wanted.cells_like, unaccented(cell)) for cell in cells):
        return True
    if found.matches(wanted.unlike):
        return False
    if wanted.words:
        said = [_choice(wanted, cell) for cell in cells]
        initials = {name[0] for name in wanted.choices}
        if len(cells) > 1 and {cell.casefold() for cell in cells} <= initials:
            return True
        if set(said) == {next(iter(wanted.words))} or set(map(key, cells)) <= _NO:
            return False
        return sum(map(bool, said)) >= len(said) / 2 or _named_like(wanted, found)
    if not wanted.allowed:
        return False
    if size_of(cells) is None:
        # Failed formulas, or two values in a cell, show no size. Then the header must be enough.
        says_so = _named_like(wanted, found) or found.quantity == wanted.quantity == "moment"
        return says_so and any(map(_BROKEN_NUMBER.match, cells))
    size = _size(wanted, found, cells)
    if _named_like(wanted, found):
        # A share may come as an area of steel, but φ (mm) is a bar and no coefficient.
        return bool(size if wanted.quantity else size_of(cells) and found.quantity != "length")
    if not (size and wanted.usual and _units.quantity_of(found.unit_of(wanted.quantity))):
        return False
    # Many things are lengths, so that unit alone says nothing.
    return wanted.quantity != "length" and wanted.usual[0] <= size <= wanted.usual[1]


def _choice(wanted: Input, cell: str) -> str:
    words = [key(cell), *words_in(cell)]
    whole = (wanted.choices[word] for word in words if word in wanted.choices)
    shortened = (
        choice
        for word in words[:1]
        if len(word) > 2
        for name, choice in wanted.choices.items()
        if name.startswith(word)
    )
    return next(whole, "") or next(shortened, "")


def _rivals(
    wanted: Input, used: Heading, size: float, found: Heading, cells: Sequence[str], of_tests: bool
) -> bool:
    """Whether an unused column repeats a used one: measured and not nominal, or at the other end."""
    other = _size(wanted, found, cells)
    if other is None or (found.unit and not found.quantity):
        return False
    if found.matches(wanted.unlike):
        return False
    if found.matches(wanted.rivals):
        return True
    if not (size and other) or any(map(_NOMINAL.search, found.stems)):
        return False
    near = not found.quantity or abs(np.log(other / size)) < np.log(2.5)
    names = "|".join(map(re.escape, wanted.keys | wanted.loose_keys | used.stems))
    # Beside a design value, a mean strength is ordinary. Only a header that says "measured" is a rival.
    after, before = (f"({_MEASURED})?", _MEASURED) if of_tests else (f"({_AS_BUILT})", _AS_BUILT)
    is_measured = found.matches(f"({names})(m|j)?{after}|({before})({names})")
    is_numbered = found.matches(rf"({names})\d")
    beats_nominal = (
        of_tests
        and bool(found.quantity)
        and wanted.quantity == "stress"
        and any(map(_NOMINAL.search, used.stems))
    )
    return bool(near and ((is_measured and not is_numbered) or beats_nominal))
