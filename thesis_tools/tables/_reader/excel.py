"""Excel workbooks. Cells read as Excel shows them, but with every stored digit."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any

import openpyxl
import xlrd

from thesis_tools.tables._reader.grid import Grid, stored


def xlsx_grids(content: bytes) -> list[Grid]:
    with warnings.catch_warnings():
        # They concern styles and extensions, which play no part here.
        warnings.simplefilter("ignore", UserWarning)
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    return [
        Grid(f"sheet {s.title!r} of an .xlsx workbook", partial(_xlsx_rows, s), s.title)
        for s in book.worksheets
    ]


def xls_grids(content: bytes) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [
        Grid(f"sheet {s.name!r} of an .xls workbook", partial(_xls_rows, s), s.name) for s in book.sheets()
    ]


def _xlsx_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs declare a wrong size, which would cut the table short.
    sheet.reset_dimensions()
    for number, row in enumerate(sheet.iter_rows(), start=1):
        yield number, ["" if cell.value is None else shown(cell.value, cell.number_format) for cell in row]


def _xls_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    for index in range(sheet.nrows):
        yield index + 1, [_xls_cell(sheet.book, cell) for cell in sheet.row(index)]


def _xls_cell(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_DATE:
        return shown(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return shown(cell.value, getattr(number_format, "format_str", ""))
    return shown(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)


def shown(value: object, number_format: str | None = "") -> str:
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if not number_format or number_format == "General":
        return stored(value)
    if re.fullmatch("00+", number_format) and float(value).is_integer():
        return f"{int(value):0{len(number_format)}d}"
    # A quoted or escaped % is only a label: it does not scale the number.
    return stored(value, percent="%" in re.sub(r'"[^"]*"|\\.', "", number_format))
