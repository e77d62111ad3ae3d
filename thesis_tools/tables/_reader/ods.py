"""OpenDocument spreadsheets.

Read as a stream: the libraries load a whole sheet first, and a few bytes can repeat a cell a billion times.
"""

import zipfile
from functools import partial
from xml.etree.ElementTree import Element, iterparse

from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import UNCALCULATED, Grid, Merge, Rows, shown

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{n}:1.0}}" for n in ("office", "table", "text")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")


def ods_grids(archive: zipfile.ZipFile) -> list[Grid]:
    grids: list[Grid] = []
    rows: list[tuple[int, list[str]]] = []
    merges: list[Merge] = []
    number = size = 0
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                cells, repeats = _cells(element, number + 1, merges), _count(element, "rows-repeated")
                if cells:
                    size += repeats * (len(cells) - cells.count(""))
                    limits.refuse_above(size, limits.CELLS, "cells")
                    limits.refuse_above(len(rows) + repeats - limits.ROWS_ABOVE_HEADER, limits.ROWS, "rows")
                    rows += ((number + copy + 1, cells) for copy in range(repeats))
                number += repeats
                element.clear()
            elif element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                description = f"sheet {name!r} of an .ods workbook"
                grids.append(Grid(description, partial(_each, rows), name, merges=merges.copy))
                rows, merges, number = [], [], 0
    return grids


def _each(rows: list[tuple[int, list[str]]]) -> Rows:
    return iter(rows)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _cells(row: Element, number: int, merges: list[Merge]) -> list[str]:
    cells: list[str] = []
    place = 0
    for cell in row:
        if cell.tag not in _CELLS:
            continue
        text, repeats = _shown(cell), _count(cell, "columns-repeated")
        if text:
            limits.refuse_above(place + repeats, limits.SHEET_COLUMNS, "columns")
            cells += [""] * (place - len(cells)) + [text] * repeats
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                merges.append(Merge(number, number + height - 1, place, place + width - 1))
        place += repeats
    return cells


def _shown(cell: Element) -> str:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    paragraphs = cell.findall(f"{_TEXT}p")
    text = shown("\n".join(map(_words, paragraphs)))
    # A column too narrow for its number shows ###, which is no error.
    is_error = text.startswith(("#", "Err:")) and text.strip("#")
    if kind in ("float", "percentage", "currency") and value and not is_error:
        zeros = "0" * len(text) if text.isdigit() and text.startswith("0") else ""
        return shown(float(value), "%" if kind == "percentage" else zeros)
    if cell.get(f"{_TABLE}formula") and kind is None and not paragraphs:
        return UNCALCULATED
    return cell.get(f"{_OFFICE}date-value", text)


def _words(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
