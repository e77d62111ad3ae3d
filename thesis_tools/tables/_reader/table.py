"""The one way through: from a source and the declared inputs to a checked table."""

from thesis_tools.tables._checked import Checked
from thesis_tools.tables._inputs import Inputs
from thesis_tools.tables._reader import account
from thesis_tools.tables._reader.options import ReadOptions
from thesis_tools.tables._reader.reading import Reading, Refusal
from thesis_tools.tables._reader.sheet import Sheet
from thesis_tools.tables._reader.sources import Source


def read(source: Source, inputs: Inputs, options: ReadOptions | None = None) -> Reading:
    """Raises `Refusal` if the file is wrong as a whole. The problems of single rows are in the reading."""
    sheet = Sheet(source, inputs, options or ReadOptions())
    table = sheet.table()
    converted = inputs.convert(table, sheet.data) if inputs.convert else []
    checked = Checked(table, inputs, sheet.unread())
    checked.apply_rules()
    reading = Reading(
        checked,
        account.description(sheet),
        sheet.headers,
        account.how_it_was_read(sheet, checked),
        [*converted, *account.warnings(sheet, checked)],
        ~sheet.data,
        account.understanding(sheet, checked),
        sheet.labels,
    )
    if refusals := account.refusals(sheet, checked):
        in_rows = (problem for problem in reading.problems if problem.column not in sheet.told.values)
        raise Refusal(*refusals, *in_rows, understanding=reading.understanding)
    return reading
