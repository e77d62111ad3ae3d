"""Ties each input to its column and unit, and says what is wrong with the header."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from thesis_tools._errors import InputError
from thesis_tools.tables import _units
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._reader.body import Body
from thesis_tools.tables._reader.header import Header
from thesis_tools.tables._reader.headings import Heading
from thesis_tools.tables._reader.matching import called, is_loose, match
from thesis_tools.tables._reader.numbers import is_empty, is_number, with_unit
from thesis_tools.tables._reader.options import Instructions
from thesis_tools.tables._reader.remedies import (
    address,
    column_option,
    ignore_option,
    nearest_header,
    quoted,
    unit_for,
)
from thesis_tools.tables._spelling import key

_SAMPLE = 500
_SOME_UNIT = re.compile(r"ton|lb|kg|.*/", re.IGNORECASE)


@dataclass(frozen=True)
class Binding:
    """An input at its place, or at none if --set gives it. `unit` is the one stated, and empty if assumed."""

    wanted: Input
    place: int | None
    unit: str = ""

    @property
    def scale(self) -> Decimal:
        return _units.scale(self.unit, self.wanted.unit) if self.unit and self.wanted.quantity else Decimal(1)


@dataclass
class Bindings:
    """`faulty` holds the place of each input whose column was found, but cannot be used as it is.

    `chosen` are the inputs whose column the user named.
    """

    headings: list[Heading]
    sound: dict[str, Binding]
    faulty: dict[str, list[int]]
    ignored: set[int]
    chosen: set[str]
    problems: list[str]
    warnings: list[str]

    def unused(self) -> list[int]:
        taken = {binding.place for binding in self.sound.values()}.union(self.ignored, *self.faulty.values())
        return [place for place in range(len(self.headings)) if place not in taken]


def bind(header: Header, body: Body, inputs: Inputs, told: Instructions) -> Bindings:
    below = {place: cell.strip("()[] ") for place, cell in enumerate(body.units_row)}
    below = {place: unit for place, unit in below.items() if not is_empty(unit)}
    headings = [
        replace(each, unit=each.unit or below.get(place, "")) for place, each in enumerate(header.headings)
    ]
    ignored = {place for name in told.ignored for place in called(name, headings)}
    result = Bindings(headings, {}, {}, ignored, set(told.headers), [], [])
    asked = [
        *(("--ignore", name) for name in told.ignored),
        *(("--column", name) for name in told.headers.values()),
    ]
    result.problems += [
        f"{option} names {name!r}, but there is no such header{nearest_header(name, headings)}"
        for option, name in asked
        if not called(name, headings)
    ]
    found = match(headings, inputs, told)
    for wanted in inputs:
        name = wanted.name
        places = found.get(name, [])
        if name not in told.headers:
            places = _believable(wanted, places, headings, body, told)
        if name in told.values:
            result.sound[name] = Binding(wanted, None, told.units[name] or wanted.unit)
            result.ignored.update(places)
            result.warnings += [
                f"--set {name} takes the place of column {headings[p].text!r}" for p in places
            ]
        elif places:
            try:
                result.sound[name] = _binding(wanted, places, headings, body, below, told)
            except InputError as error:
                result.faulty[name] = places
                result.problems.append(f"{header.where}: column {error}")
        elif name in told.headers:
            result.faulty[name] = []
    result.problems += _shared(result, told)
    return result


def _believable(
    wanted: Input, places: list[int], headings: list[Heading], body: Body, told: Instructions
) -> list[int]:
    """A loose name is believed only if its cells agree: a column Seção may hold 30x30, and no shape."""

    def agrees(place: int) -> bool:
        if wanted.name in told.translations or not (wanted.words or wanted.allowed):
            return True
        cells = [cell for cell in body.columns[place].distinct if not is_empty(cell)]
        if wanted.words:
            return any(key(cell) in wanted.choices for cell in cells)
        return not wanted.allowed or wanted.required or not cells or any(map(is_number, cells))

    places = [place for place in places if not is_loose(wanted, headings[place]) or agrees(place)]
    only_a_name = not (wanted.allowed or wanted.required or wanted.default)
    return places[:1] if only_a_name and all(is_loose(wanted, headings[p]) for p in places) else places


def _binding(
    wanted: Input,
    places: list[int],
    headings: list[Heading],
    body: Body,
    below: dict[int, str],
    told: Instructions,
) -> Binding:
    place, found = places[0], headings[places[0]]
    if len(places) > 1:
        both = " and ".join(repr(headings[each].text) for each in places)
        options = (
            column_option(
                wanted,
                address(each, headings),
                headings[each].unit_of(wanted.quantity) or unit_for(wanted, body.columns[each].distinct),
            )
            for each in places[:3]
        )
        raise InputError(f"{wanted.name} is doubled, as {both}; choose one, as in {' or '.join(options)}")
    if wanted.quantity is None:
        # Values that are compared as written may each carry a unit, if it is always the same one.
        is_sample = wanted.allowed and not (wanted.unit or wanted.unless or wanted.aliases or found.unit)
        units = {with_unit(cell)[1] for cell in body.columns[place].distinct[:_SAMPLE] if is_sample} - {""}
        return Binding(wanted, place, units.pop() if len(units) == 1 else found.unit)
    unit, said = found.unit_of(wanted.quantity), told.units.get(wanted.name, "")
    examples = _units.examples(wanted.quantity)
    if said and not _units.quantity_of(unit):
        return Binding(wanted, place, said)
    if not unit and all(with_unit(cell)[1] for cell in body.columns[place].distinct if not is_empty(cell)):
        return Binding(wanted, place, wanted.unit)
    remedy = column_option(wanted, address(place, headings), unit_for(wanted, body.columns[place].distinct))
    # Any of mm, cm and m is usual for a length, so none can be assumed.
    if not unit and wanted.quantity in ("length", "area"):
        raise InputError(
            f"{found.text!r} has no unit; give {examples} in the header, or on the left of {remedy}"
            + ("" if wanted.required else f", or add {ignore_option(address(place, headings))}")
        )
    if unit and _units.quantity_of(unit) != wanted.quantity:
        other = f"add {ignore_option(address(place, headings))}"
        if _SOME_UNIT.match(unit) and not found.quantity:
            # The size of the numbers cannot tell kg from N, nor a ton from a kN.
            remedy = quoted(f"{wanted.symbol}_UNIT={address(place, headings)}")
            other = f"if it is another name for a known unit, write that for UNIT in --column {remedy}"
        elif not found.quantity:
            other = f"if {unit!r} is no unit, give the unit on the left of {remedy}"
        raise InputError(
            f"{found.text!r} is in {unit!r}, which is not a known unit of {wanted.quantity}; "
            f"use {examples}, or {other}"
        )
    under = below.get(place)
    if under and (_units.quantity_of(under) != wanted.quantity or _units.scale(under, unit) != 1):
        raise InputError(f"{found.text!r} is in {unit}, but the row below it says {under}")
    return Binding(wanted, place, unit)


def _shared(result: Bindings, told: Instructions) -> list[str]:
    purposes: dict[int, list[str]] = {
        place: ["--ignore"] for name in told.ignored for place in called(name, result.headings)
    }
    for name, binding in result.sound.items():
        if binding.place is not None:
            purposes.setdefault(binding.place, []).append(name)
    # One column may well give two inputs if the user says so, as the side of a square gives c1 and c2.
    return [
        f"column {result.headings[place].text!r} was named for two purposes, {' and '.join(names)}"
        for place, names in purposes.items()
        if len(names) > 1 and not set(names) <= set(told.headers)
    ]
