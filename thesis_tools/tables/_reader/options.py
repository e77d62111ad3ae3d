"""What the user says about a file."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._reader.headings import heading


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """What a file may leave open. Each option is the one of the same name on the command line.

    `sheet` is a name, or a number from 1. `decimal` settles numbers such as 1.234. `encoding` is for text
    that is not Unicode or cp1252. `skip_invalid` runs the sound rows and lists the others.

    `column={"d_mm": "Slab depth"}` says which header holds a standard column; a header with no unit is in the
    unit that ends the name. `set={"position": "interior"}` gives a value to every row. `ignore=["Mx"]` only
    passes a column through. `translate={"shape": {"k": "circular"}}` replaces cells. These four also take a
    list of texts as the command line writes them, such as `["d_mm=Slab depth"]`.
    """

    sheet: str | int | None = None
    decimal: Literal["comma", "point"] | None = None
    encoding: str | None = None
    skip_invalid: bool = False
    column: Mapping[str, str] | Sequence[str] = ()
    set: Mapping[str, object] | Sequence[str] = ()
    ignore: Sequence[str] = ()
    translate: Mapping[str, Mapping[str, str]] | Sequence[str] = ()


@dataclass
class Instructions:
    """The options, by the standard name of each input. `units` holds those that were written on the left."""

    headers: dict[str, str] = field(default_factory=dict)
    values: dict[str, object] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    translations: dict[str, dict[str, str]] = field(default_factory=dict)
    ignored: list[str] = field(default_factory=list)


def instructions(options: ReadOptions, inputs: Inputs) -> Instructions:
    check_choice("decimal", options.decimal, (None, "comma", "point"))
    told = Instructions(ignored=_texts(options.ignore))
    problems: list[str] = []
    said = [
        (option, *pair) for option in ("column", "set") for pair in _pairs(option, getattr(options, option))
    ]
    for option, left, right in dict.fromkeys(said):
        try:
            wanted, unit = _named(option, left, inputs)
        except InputError as error:
            problems += error.problems
            continue
        if wanted.name in told.units:
            problems.append(f"{wanted.name} is given twice by --column or --set; keep one")
        told.units[wanted.name] = unit
        if option == "column":
            told.headers[wanted.name] = str(right)
        else:
            told.values[wanted.name] = right
    for left, old, new in _translations(options.translate):
        name = _named("translate", left, inputs)[0].name
        if told.translations.setdefault(name, {}).setdefault(old, new) != new:
            problems.append(f"--translate gives two meanings for {old!r} in {name}; keep one")
    if problems:
        raise InputError(*problems)
    return told


def _texts(given: Sequence[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(map(str, given))


def _pairs(option: str, given: Mapping[str, object] | Sequence[str]) -> list[tuple[str, object]]:
    if isinstance(given, Mapping):
        return list(given.items())
    form = "NAME=HEADER" if option == "column" else "NAME=VALUE"
    pairs = {text: [side.strip() for side in text.split("=", 1)] for text in _texts(given)}
    if faulty := [text for text, sides in pairs.items() if len(sides) < 2 or not all(sides)]:
        raise InputError(*(f"--{option} {text!r} must have the form {form}" for text in faulty))
    return [(left, right) for left, right in pairs.values()]


def _translations(given: Mapping[str, Mapping[str, str]] | Sequence[str]) -> list[tuple[str, str, str]]:
    if isinstance(given, Mapping):
        return [(name, str(old), str(new)) for name, cells in given.items() for old, new in cells.items()]
    found = []
    for text in _texts(given):
        name, _, changes = text.partition(":")
        pieces = changes.split(",")
        # A comma that no = follows belongs to a value, as a decimal comma does.
        for change in pieces if all("=" in piece for piece in pieces) else [changes]:
            if change.count("=") != 1:
                raise InputError(f"--translate {text!r} must have the form NAME:OLD=NEW,OLD=NEW")
            old, new = change.split("=")
            found.append((name.strip(), old.strip(), new.strip()))
    return found


def _named(option: str, left: str, inputs: Inputs) -> tuple[Input, str]:
    """The input that `left` names, under any of its names, and the unit that `left` ends in."""
    written = heading(left)
    found = (
        [wanted for wanted in inputs if wanted.name == left]
        or [wanted for wanted in inputs if written.stems & wanted.keys]
        or [wanted for wanted in inputs if written.stems & wanted.loose_keys]
    )
    if not found:
        names = [wanted.name for wanted in inputs]
        near = "".join(f" (did you mean {name}?)" for name in difflib.get_close_matches(left, names, 1))
        raise InputError(f"--{option} names {left!r}{near}, but the columns are {', '.join(names)}")
    wanted = next((each for each in found if each.quantity == written.quantity), found[0])
    if wanted.quantity and written.unit and written.quantity != wanted.quantity:
        raise InputError(
            f"--{option} names {left!r}, but {wanted.symbol} is in {_units.examples(wanted.quantity)}"
        )
    return wanted, written.unit if wanted.quantity else ""
