"""Excel workbooks, in the usual format or the Strict one, which differ only in their namespaces.

Read as a stream. openpyxl's own stream drops merged cells, cannot open Strict files, and takes a formula that
has no saved value for an empty cell.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache, partial
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from thesis_tools.tables._reader.grid import UNCALCULATED, Grid, Merge, Rows, shown

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)["']""")
_ESCAPE = re.compile("_x([0-9A-F]{4})_")
_CHUNK = 1 << 20


def xlsx_grids(archive: zipfile.ZipFile) -> list[Grid]:
    book = _Workbook(archive)
    return [
        Grid(
            f"sheet {name!r} of an .xlsx workbook",
            partial(book.rows, part),
            name,
            merges=cache(partial(book.merges, part)),
        )
        for name, part in book.sheets.items()
    ]


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        (main,) = self._related("", "officeDocument").values()
        book, parts = fromstring(archive.read(main)), self._related(main, "worksheet")
        self.sheets = {
            sheet.attrib["name"]: parts[link]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.attrib.items()
            if attribute.endswith("}id") and link in parts
        }
        from_1904 = any(each.get("date1904") in ("1", "true") for each in book.iterfind("{*}workbookPr"))
        self._epoch = MAC_EPOCH if from_1904 else WINDOWS_EPOCH
        self._texts = [
            _text(item)
            for part in self._related(main, "sharedStrings").values()
            for item in self._each(part, "si")
        ]
        formats = [code for part in self._related(main, "styles").values() for code in self._formats(part)]
        self._styles = {str(n): (code, is_date_format(code)) for n, code in enumerate(formats)}

    def rows(self, part: str) -> Rows:
        number = 0
        for row in self._each(part, "row"):
            number, place = int(row.get("r", number + 1)), -1
            namespace = row.tag.removesuffix("row")
            cells: list[str] = []
            for cell in row:
                address = cell.get("r")
                place = column_index_from_string(address.rstrip("0123456789")) - 1 if address else place + 1
                if len(cell) and (text := self._cell(cell, namespace)):
                    cells += [""] * (place - len(cells))
                    cells.append(text)
            if cells:
                yield number, cells

    def merges(self, part: str) -> list[Merge]:
        # They are listed after the last row, and searching for them is far quicker than parsing the rows.
        found, tail = set(), b""
        with self._archive.open(part) as sheet:
            while chunk := sheet.read(_CHUNK):
                found.update(_MERGE.findall(tail + chunk))
                tail = chunk[-100:]
        corners = ([n or 0 for n in range_boundaries(cells.decode())] for cells in found)
        return sorted(Merge(top, bottom, left - 1, right - 1) for left, top, right, bottom in corners)

    def _cell(self, cell: Element, namespace: str) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(f"{namespace}v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind(f"{namespace}is")))
        if not value:
            return UNCALCULATED if kind != "str" and cell.find(f"{namespace}f") is not None else ""
        if kind == "s":
            return self._texts[int(value)]
        if kind != "n":
            return shown(value == "1" if kind == "b" else value)
        number_format, is_date = self._styles.get(cell.get("s", "0"), ("", False))
        if is_date and 0 <= float(value) < 2.9e6:
            return shown(from_excel(float(value), self._epoch))
        return shown(float(value), number_format)

    def _related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of that kind to which `part` links, by the name of the link."""
        folder, name = posixpath.split(part)
        links = fromstring(self._archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in links
            if link.attrib["Type"].endswith(f"/{kind}")
        }

    def _formats(self, part: str) -> list[str]:
        styles = fromstring(self._archive.read(part))
        own = styles.iterfind("{*}numFmts/{*}numFmt")
        codes = BUILTIN_FORMATS | {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in own}
        return [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("{*}cellXfs/{*}xf")]

    def _each(self, part: str, name: str) -> Iterator[Element]:
        ending = f"}}{name}"
        with self._archive.open(part) as content:
            for _, element in iterparse(content):
                if element.tag.endswith(ending):
                    yield element
                    element.clear()


def _text(item: Element) -> str:
    """Plain text, or the runs of text that has a subscript or other formatting."""
    pieces = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]
    text = "".join(piece.text or "" for piece in pieces)
    return shown(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))
