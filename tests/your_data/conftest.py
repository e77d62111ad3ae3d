"""Writes rows of cells in each format. The .xls and .ods writers are not the libraries that read them."""

import csv
import io

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text


def as_xlsx(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell in (cell for row in sheet for cell in row if isinstance(cell.value, str)):
            cell.data_type = "s"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def as_xls(sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                sheet.write(r, c, cell)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def as_ods(sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row:
                kind = {"valuetype": "float", "value": value} if isinstance(value, int | float) else {}
                line.addElement(cell := table.TableCell(**kind))
                cell.addElement(text.P(text="" if value is None else str(value)))
    book.write(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.fixture(scope="session", params=[as_xlsx, as_xls, as_ods])
def workbook(request):
    return request.param


@pytest.fixture(scope="session")
def as_text():
    def write(rows, separator=",", decimal=".", end="\n"):
        cells = [[str(c).replace(".", decimal) if isinstance(c, float) else c for c in row] for row in rows]
        csv.writer(buffer := io.StringIO(), delimiter=separator, lineterminator=end).writerows(cells)
        return buffer.getvalue()

    return write
