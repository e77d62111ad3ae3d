"""From a path, an upload, pasted text or a DataFrame to grids. The content decides the format."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from thesis_tools._errors import InputError
from thesis_tools.tables._reader import limits
from thesis_tools.tables._reader.grid import Grid
from thesis_tools.tables._reader.ods import ods_grids
from thesis_tools.tables._reader.text import text_grids

Source: TypeAlias = str | Path | bytes | pd.DataFrame

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def grids_of(source: Source, encoding: str | None) -> list[Grid]:
    if isinstance(source, pd.DataFrame):
        return [Grid("a DataFrame", partial(_frame_rows, source))]
    if isinstance(source, str) and ("\n" in source or "\r" in source):
        source, encoding = source.encode(), None
    content = source if isinstance(source, bytes) else _content(Path(source))
    limits.refuse_above(len(content), limits.BYTES, "bytes")
    if not content.startswith((_ZIP, _OLE)):
        return text_grids(content, encoding)
    with _damage_explained():
        return [replace(grid, rows=partial(_guarded_rows, grid)) for grid in _workbook(content)]


def _content(path: Path) -> bytes:
    try:
        limits.refuse_above(path.stat().st_size, limits.BYTES, "bytes")
        with path.open("rb") as file:
            # A pipe or a device has no size to check beforehand.
            return file.read(limits.BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}") from None


def _workbook(content: bytes) -> list[Grid]:
    # Imported only for a workbook, since openpyxl is slow to load.
    from thesis_tools.tables._reader.excel import xls_grids, xlsx_grids

    if content.startswith(_OLE):
        return xls_grids(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.refuse_above(unpacked, limits.UNPACKED_BYTES, "bytes when unpacked")
        return ods_grids(archive) if "content.xml" in archive.namelist() else xlsx_grids(content)


def _guarded_rows(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    with _damage_explained():
        yield from grid.rows()


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        # The workbook libraries raise almost any type on a damaged file.
        raise InputError(
            "the file is damaged, has a password, or is not an .xlsx, .xls or .ods workbook; save it again"
        ) from error


def _frame_rows(frame: pd.DataFrame) -> Iterator[tuple[int, list[str]]]:
    from thesis_tools.tables._reader.excel import shown

    yield 1, [str(name) for name in frame.columns]
    for number, row in enumerate(frame.astype(object).itertuples(index=False), start=2):
        yield number, ["" if pd.isna(cell) else shown(cell) for cell in row]
