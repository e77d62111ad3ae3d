"""What the user is told of a sheet: how it was read, what was assumed, and why it is refused."""

from collections.abc import Iterator

from thesis_tools.tables._checked import Checked
from thesis_tools.tables._inputs import Input
from thesis_tools.tables._reader import remedies
from thesis_tools.tables._reader.doubts import stated_above
from thesis_tools.tables._reader.reading import FileColumn, Understanding
from thesis_tools.tables._reader.sheet import Sheet

_WORDS_SHOWN = 12


def description(sheet: Sheet) -> str:
    marks = f", decimal {' and '.join(sorted(sheet.style.marks))}" if sheet.style.marks else ""
    rows = "1 row" if len(sheet.index) == 1 else f"{len(sheet.index)} rows"
    return f"{sheet.header.grid.description}{marks}, header in {sheet.header.where}, {rows}"


def how_it_was_read(sheet: Sheet, checked: Checked) -> list[str]:
    lines = []
    for name, place in sorted(sheet.places.items(), key=lambda pair: pair[1]):
        notes = [sheet.columns[name].how]
        notes += [f"{old} = {new}" for old, new in sheet.told.translations.get(name, {}).items()]
        if merged := sheet.body.merged[place]:
            notes.append(f"{merged} cell(s) take the value that they are merged with")
        lines.append(f"{sheet.headers[name]!r} -> {name}: {'; '.join(notes)}")
    for name, value in sheet.told.values.items():
        lines.append(f"{name} is set to {value} in every row: {sheet.columns[name].how}")
    if unused := [repr(name) for name in checked.table.columns if name not in sheet.columns]:
        lines.append(f"not used: {', '.join(unused)}")
    return [*lines, *(note for _, note in _defaults(sheet, checked))]


def warnings(sheet: Sheet, checked: Checked) -> Iterator[str]:
    yield from (doubt.text for doubt in sheet.doubts if not doubt.refuses)
    yield from stated_above(sheet.inputs, sheet.bindings, sheet.header.above)
    yield from (note for wanted, note in _defaults(sheet, checked) if wanted.warns)
    yield from _written_once(sheet, checked)
    for name, column in sheet.columns.items():
        wanted, header = sheet.inputs[name], sheet.headers.get(name, name)
        named = f"column {name}" if header == name else f"column {header!r}, read as {name},"
        yield from (f"{named} {remark}" for remark in column.remarks)
        yield from column.warnings
        if column.unit_assumed:
            yield (
                f"the column {header!r} read as {name} states no unit; {wanted.unit} was assumed. "
                f"State it in the header, or on the left of {remedies.column_option(wanted, header)}"
            )
        if wanted.allowed and not wanted.unit and sheet.body.merged[sheet.places.get(name, -1)]:
            yield f"{named} has merged cells, and each was counted once for every row that it covers"
    for row, cause in sheet.summaries.suspected.items():
        if sheet.data[row]:
            yield f"row {sheet.index[row]}: {cause}; it was used as data, so delete it if it is not"
    yield from (*sheet.bindings.warnings, *sheet.body.warnings)


def refusals(sheet: Sheet, checked: Checked) -> list[str]:
    found = [*sheet.bindings.problems, *_missing_columns(sheet, checked), *checked.objections]
    found += [doubt.text for doubt in sheet.doubts if doubt.refuses]
    # A fault in a value that every row was given is said once.
    for name in sheet.told.values:
        causes = [problem.cause for problem in checked.problems if problem.column == name]
        found += [f"--set {causes[0]}"] if causes and len(causes) == sheet.data.sum() else []
    return found or [f"there are no rows under the header in {sheet.header.where}"] * (len(checked) == 0)


def understanding(sheet: Sheet, checked: Checked) -> Understanding:
    used = {places[0]: (name, "") for name, places in sheet.bindings.faulty.items() if len(places) == 1}
    used |= {place: (name, sheet.bindings.sound[name].unit) for name, place in sheet.places.items()}
    doubted = {place: name for name, place in _likely_columns(sheet, checked).items()}
    doubted |= {place: name for name, places in sheet.bindings.faulty.items() for place in places}
    doubted |= {doubt.place: doubt.name for doubt in sheet.doubts}
    columns = {
        remedies.address(place, sheet.headings): FileColumn(
            *used.get(place, ("", "")),
            states_unit=bool(found.quantity),
            doubted=doubted.get(place, ""),
            examples=", ".join(sheet.body.columns[place].distinct[:3]),
        )
        for place, found in enumerate(sheet.headings)
        if found.text or any(sheet.body.columns[place].distinct)
    }
    strange = {
        name: [str(cell) for cell in dict.fromkeys(column.values) if cell not in ("", *words)][:_WORDS_SHOWN]
        for name, column in sheet.columns.items()
        if (words := sheet.inputs[name].words)
    }
    return Understanding(sheet.inputs, columns, [wanted.name for wanted in _lacking(sheet, checked)], strange)


def _defaults(sheet: Sheet, checked: Checked) -> Iterator[tuple[Input, str]]:
    for wanted in sheet.inputs:
        if wanted.default and not wanted.is_required(checked):
            if wanted.name not in checked:
                yield wanted, f"no {wanted.name} column: {wanted.default}"
            elif empty := (checked.empty(wanted.name) & sheet.data).sum():
                yield wanted, f"{wanted.name} is empty in {empty} row(s): {wanted.default}"


def _written_once(sheet: Sheet, checked: Checked) -> Iterator[str]:
    """Saved as text, a merged cell leaves its value in the first row of the table, or of each series."""
    for name in sheet.places:
        wanted = sheet.inputs[name]
        if not (wanted.default and wanted.changes_result and wanted.allowed and wanted.allowed.low > 0):
            continue
        empty = checked.empty(name)[sheet.data]
        if empty.sum() < 2 or empty[0]:
            continue
        groups = [each.name for each in sheet.inputs if each.groups and each.name in sheet.places]
        names = checked.table[groups].to_numpy()[sheet.data]
        if empty[1:][(names[1:] == names[:-1]).all(axis=1)].all():
            first = "the first row of a group" if groups else "the first row"
            yield (
                f"column {sheet.headers[name]!r} has a value only in {first}, like a merged cell (in the "
                f"{empty.sum()} empty rows, {wanted.default}); if it holds there too, fill it down"
            )


def _lacking(sheet: Sheet, checked: Checked) -> list[Input]:
    """A column that is there, with a fault of its own, is not missing as well."""
    missing = (sheet.inputs[name] for name in checked.missing)
    return [wanted for wanted in missing if not {wanted.name, wanted.unless} & sheet.bindings.faulty.keys()]


def _either(sheet: Sheet, wanted: Input) -> list[Input]:
    """It, and the input that would do in its place."""
    return (
        [wanted, sheet.inputs[wanted.unless]]
        if wanted.unless not in ("", wanted.name) and wanted.allowed
        else [wanted]
    )


def _likely_columns(sheet: Sheet, checked: Checked) -> dict[str, int]:
    sought = [each for wanted in _lacking(sheet, checked) for each in _either(sheet, wanted)]
    free = {place: sheet.body.columns[place].distinct for place in sheet.bindings.unused()}
    return remedies.suggestions(sought, sheet.headings, free)


def _missing_columns(sheet: Sheet, checked: Checked) -> list[str]:
    likely, lines = _likely_columns(sheet, checked), []
    for wanted in _lacking(sheet, checked):
        either = _either(sheet, wanted)
        line = f"{sheet.header.where}: column {wanted.name} is missing"
        line += f" ({wanted.meaning})" if wanted.meaning else ""
        line += "".join(f", and so is {other.name} ({other.meaning})" for other in either[1:])
        guesses = [_option(sheet, each, likely[each.name]) for each in either if each.name in likely]
        if guesses:
            line += f"; to read the nearest header as that, add {' or '.join(guesses)}"
        else:
            line += f"; name its header with {remedies.column_option(wanted, 'HEADER')}"
        if wanted.aliases and (wanted.words or not guesses):
            line += (
                f", or give every row one value with --set {wanted.name}={next(iter(wanted.words), 'VALUE')}"
            )
        unused = (sheet.headings[place] for place in sheet.bindings.unused() if not guesses)
        if others := [h.text for h in unused if h.quantity == wanted.quantity and h.matches(wanted.unlike)]:
            seem = " or ".join(map(repr, others[:3]))
            line += f"; it is not what {seem} seems to hold, so work it out in a new column"
        lines.append(line + (f"; {wanted.advice}" if wanted.advice else ""))
    if lines:
        headers = remedies.headers_listed(sheet.headings)
        lines[-1] += f"; the headers of the {sheet.header.grid.description.removeprefix('a ')} are {headers}"
        lines[-1] += f"; {sheet.inputs.advice}" if sheet.inputs.advice else ""
    return lines


def _option(sheet: Sheet, wanted: Input, place: int) -> str:
    unit = sheet.headings[place].unit or remedies.unit_for(wanted, sheet.body.columns[place].distinct)
    return remedies.column_option(wanted, remedies.address(place, sheet.headings), unit)
