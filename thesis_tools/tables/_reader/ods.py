"""OpenDocument spreadsheets.

Read as a stream: the libraries load a whole sheet first, and a few bytes can repeat a cell a billion times.
"""

import zipfile
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, iterparse

from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid, stored

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{n}:1.0}}" for n in ("office", "table", "text")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")


def ods_grids(archive: zipfile.ZipFile) -> list[Grid]:
    sheets: dict[str, list[tuple[int, list[str]]]] = {}
    rows: list[tuple[int, list[str]]] = []
    number = size = 0
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                cells, repeats = _cells(element), int(element.get(f"{_TABLE}number-rows-repeated", 1))
                if cells:
                    size += repeats * len(cells)
                    limits.refuse_above(size, limits.CELLS, "cells")
                    limits.refuse_above(len(rows) + repeats - limits.ROWS_ABOVE_HEADER, limits.ROWS, "rows")
                    rows += ((number + copy + 1, cells) for copy in range(repeats))
                number += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")], rows, number = rows, [], 0
    return [
        Grid(f"sheet {name!r} of an .ods workbook", partial(_each, rows), name)
        for name, rows in sheets.items()
    ]


def _each(rows: list[tuple[int, list[str]]]) -> Iterator[tuple[int, list[str]]]:
    return iter(rows)


def _cells(row: Element) -> list[str]:
    cells: list[str] = []
    blanks = 0
    for cell in row:
        if cell.tag not in _CELLS:
            continue
        text, repeats = _shown(cell), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if text:
            limits.refuse_above(len(cells) + blanks + repeats, limits.CELLS, "cells")
            cells += [""] * blanks + [text] * repeats
        blanks = 0 if text else blanks + repeats
    return cells


def _shown(cell: Element) -> str:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    text = "\n".join(_words(paragraph) for paragraph in cell.findall(f"{_TEXT}p"))
    padded = len(text) > 1 and text.isdigit() and text.startswith("0")
    if (
        kind in ("float", "percentage", "currency")
        and value
        and not padded
        and not text.startswith(("#", "Err:"))
    ):
        return stored(float(value), percent=kind == "percentage")
    return cell.get(f"{_OFFICE}date-value", text)


def _words(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab"):
        return " "
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
