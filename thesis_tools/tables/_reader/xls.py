"""Workbooks of Excel 97 to 2003."""

import io
from functools import partial
from typing import Any

import xlrd

from thesis_tools.tables._reader.grid import Grid, Merge, Rows, shown, trimmed


def xls_grids(content: bytes) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [
        Grid(f"sheet {s.name!r} of an .xls workbook", partial(_rows, s), s.name, merges=partial(_merges, s))
        for s in book.sheets()
    ]


def _rows(sheet: Any) -> Rows:
    for index in range(sheet.nrows):
        yield index + 1, trimmed([_cell(sheet.book, cell) for cell in sheet.row(index)])


def _merges(sheet: Any) -> list[Merge]:
    return [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]


def _cell(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_DATE:
        return shown(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return shown(cell.value, getattr(number_format, "format_str", ""))
    return shown(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
