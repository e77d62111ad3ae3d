"""Reads one column of names exactly as written. In a list of people, no row is a note, a unit or a total."""

import shlex

from thesis_tools._errors import InputError
from thesis_tools.tables._inputs import Input, Inputs
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import trimmed
from thesis_tools.tables._reader.header import find_header
from thesis_tools.tables._reader.options import ReadOptions, instructions
from thesis_tools.tables._reader.sources import Source, grids_of


def read_names(source: Source, wanted: Input, options: ReadOptions) -> dict[int, str]:
    """The cell of each row that has anything in it, by the row's number."""
    inputs = Inputs((wanted,))
    grids = [grid for grid in grids_of(source, options.encoding) if grid.separator != " "]
    told = instructions(options, inputs)
    header = find_header(grids, inputs, told, options.sheet)
    if len(header.headings) == 1 and header.grid.separator:
        # Left whole, the header "student,n" passes for one name with its unit.
        splitting = [grid for grid in grids if str(grid.separator) in header.rows[header.row][0]]
        header = find_header(splitting or grids, inputs, told, options.sheet)
    places = header.places.get(wanted.name, [])
    if len(places) != 1:
        texts = [each.text for each in header.headings if each.text]
        option = shlex.quote(f"{wanted.name}={header.headings[places[0]].text if places else texts[0]}")
        raise InputError(
            f"{'more than one' if places else 'no'} column is headed {wanted.name}. The headers in "
            f"{header.where} are {', '.join(map(repr, texts))}. "
            f"Say which one it is, as in --column {option}"
        )
    # In a file of one column, the comma of "Silva, Ana" separates nothing.
    joiner = f"{header.grid.separator} " if header.grid.separator and len(header.headings) == 1 else ""
    names = {}
    for number, written in header.grid.rows():
        cells = list(map(str.strip, written))
        if number > header.row and any(cells) and trimmed(cells) != trimmed(header.rows[header.row]):
            names[number] = (
                joiner.join(trimmed(cells)) if joiner else "".join(cells[places[0] : places[0] + 1])
            )
            limits.refuse_above(len(names), limits.ROWS, "rows")
    return names
