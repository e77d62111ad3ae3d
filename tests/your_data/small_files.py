"""Small sound files, and ways to change and save them, for the tests of each kind of fault."""

import io

import openpyxl
import pytest
from odf import opendocument, table, text

from thesis_tools import InputError
from thesis_tools.your_data import (
    ReadOptions,
    analyse_samples,
)

SKIP = ReadOptions(skip_invalid=True)
SLAB = "position,c1 (cm),c2 (cm),d (cm),fck (MPa),rho (%),F (kN)", "interior,30,30,16,30,1,380"
TEST = "position,c1 (cm),c2 (cm),d (cm),fck (MPa),rho (%),Vu (kN)", "interior,30,30,16,30,1,580"
COLUMN = "b (mm),h (mm),d (mm),L (mm),e (mm),fc (MPa),rho_l (%)", "200,150,120,2000,60,35,2.5"
NOMINAL = COLUMN[0].replace("fc", "fck"), COLUMN[1]
FLOORS = "z (m);P (kN);F (kN);u (mm)"
# M1 = 3 x 10 + 6 x 20 + 9 x 10 = 240 kN.m and dM = 2 x (4 + 9 + 11) = 48 kN.m.
THREE_FLOORS, GAMMA_Z = ["3;2000;10;4", "6;2000;20;9", "9;2000;10;11"], 1.25
A, B = ["30,1", "31,5", "29,4", "33,0"], ["35,2", "33,1", "36,9", "34,4"]


def lines(*rows):
    return "\n".join(rows) + "\n"


def beside(file, header, cell):
    return lines(f"{file[0]},{header}", f"{file[1]},{cell}")


def refusal(analyse, source, **options):
    with pytest.raises(InputError) as raised:
        analyse(source, options=ReadOptions(**options))
    return str(raised.value)


def samples(source, **options):
    return analyse_samples(source, value="fc", by="mix", **options)


def group(name, values):
    return [f"{name};{number};{value}" for number, value in enumerate(values, start=1)]


def saved(book):
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def xlsx(rows, merges=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merges:
        book.active.merge_cells(cells)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    return saved(book)


def ods(rows):
    """A cell is a value, or its shown text and its attributes."""
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="data"))
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row:
            plain = value, {} if isinstance(value, str) else {"valuetype": "float", "value": value}
            shown, attributes = value if isinstance(value, tuple) else plain
            line.addElement(cell := table.TableCell(**attributes))
            cell.addElement(text.P(text=str(shown)))
    return saved(book)


def cells(file):
    return file[0].split(","), [float(cell) if cell[0].isdigit() else cell for cell in file[1].split(",")]
